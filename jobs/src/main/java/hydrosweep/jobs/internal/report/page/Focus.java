package hydrosweep.jobs.internal.report.page;

import org.jspecify.annotations.Nullable;

/**
 * What goes into a report first, where the run has more than fits.
 *
 * @param scenario null for the base scenario
 * @param realization whose schedules come first; 0 is the record
 * @param year of that trace, from which its schedules start; null for its first
 */
public record Focus(
        @Nullable String scenario,
        int realization,
        @Nullable Integer year) {
    public static final Focus BASE = new Focus(null, 0, null);
}
