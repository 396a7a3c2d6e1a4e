package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.schedule.Objective;
import java.io.Serializable;
import java.time.Month;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the water left after a month is worth, by wetness class, as the numbers of a table. It names reservoirs by their
 * ids, so another study of the same river can use it.
 */
public record Policy(List<Term> terms, Training training) implements Serializable {
    public static final int WETNESS_CLASSES = Wetness.CLASSES;

    /**
     * One number of a policy.
     *
     * @param river the id of the last point of the part that is operated together
     * @param month null if it holds in all, as the others are where they do not apply
     * @param wetness from 1, the driest class
     */
    public record Term(
            String kind,
            String river,
            @Nullable Month month,
            @Nullable Integer wetness,
            @Nullable String reservoir,
            @Nullable String otherReservoir,
            double value)
            implements Serializable {}

    /**
     * How a policy came about.
     *
     * @param year whose values it was trained for; null where none change
     * @param rounds the most that any river took
     * @param lastChange by what share the water values moved in the last round, on the river where that is most
     * @param settled whether that share is small enough
     * @param solves of one step each
     * @param failedSolves those that did not converge, and were left out of the fit
     */
    public record Training(
            Objective objective,
            double caution,
            @Nullable Integer year,
            int rounds,
            double lastChange,
            boolean settled,
            long solves,
            long failedSolves)
            implements Serializable {}

    /**
     * What a policy gives for one more hm³ in a reservoir at a month's end, with all of its river equally full.
     *
     * @param fullness the share of the active storage, from 0 to 1
     */
    public record WaterValue(
            Month month, int wetness, String reservoir, double fullness, double storageHm3, double perHm3) {}
}
