package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.cascade.YearCalendar;
import java.time.Month;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a study wants from its inflow files.
 *
 * @param sites in the order that the record is to have: the cascade's
 * @param calendar the study's; its step length does not matter here
 * @param period null for all whole years
 * @param start null unless the study is an outlook
 */
public record InflowRequest(
        List<InflowSite> sites,
        YearCalendar calendar,
        FlowKind kind,
        Gaps gaps,
        @Nullable YearSpan period,
        @Nullable Start start) {

    public InflowRequest(
            List<InflowSite> sites, YearCalendar calendar, FlowKind kind, Gaps gaps, @Nullable YearSpan period) {
        this(sites, calendar, kind, gaps, period, null);
    }

    /** The first month of the years that the files and the period name. */
    Month typedFirstMonth() {
        return start == null ? calendar.firstMonth() : start.typed().firstMonth();
    }

    /**
     * The first month of an outlook.
     *
     * @param latest whether it is wherever the record ends
     * @param typed the study's own calendar, by which the user still names years
     */
    public record Start(YearMonth month, boolean latest, YearCalendar typed) {
        /** Years of twelve months from the start. */
        public YearCalendar calendar() {
            return YearCalendar.of(month.getMonth(), typed.monthLength(), typed.stepLength());
        }

        public int firstYear() {
            return calendar().yearOf(month.atDay(1));
        }

        public boolean movesYears() {
            return month.getMonth() != typed.firstMonth();
        }
    }
    /**
     * The place where a local inflow enters, and the series that give it.
     *
     * @param downstream the id of the next site, for total flows
     * @param columns weights by heading, site name or "column 3", in the study's order; empty for the default, which
     *     is the id, or the flow column of a file that no other reservoir reads
     * @param catchmentKm2 on which a depth falls; null if the study gives none
     */
    public record InflowSite(
            String id,
            @Nullable String downstream,
            TableFile file,
            InflowUnit unit,
            Map<String, Double> columns,
            Combine combine,
            @Nullable Double catchmentKm2) {
        /** By the name of each series, what its volume in the unit is multiplied by. */
        public Map<String, Double> weights() {
            double areaKm2 = unit.isDepth() ? Objects.requireNonNull(catchmentKm2) : 1;
            Map<String, Double> weights = new LinkedHashMap<>(columns.isEmpty() ? Map.of(id, 1.0) : columns);
            weights.replaceAll((name, weight) -> weight * areaKm2);
            return weights;
        }

        public boolean lacksCatchment() {
            return unit.isDepth() && catchmentKm2 == null;
        }

        /** An ensemble has no gauges to splice, so such a site has its id there. */
        public InflowSite ofEnsemble(TableFile ensemble, InflowUnit ensembleUnit) {
            return new InflowSite(
                    id,
                    downstream,
                    ensemble,
                    ensembleUnit,
                    combine == Combine.FIRST ? Map.of() : columns,
                    Combine.SUM,
                    catchmentKm2);
        }
    }

    /** How several series make one inflow. */
    public enum Combine {
        SUM,
        /** The first that has a value. */
        FIRST
    }

    /** The first and last year of the record. */
    public record YearSpan(int firstYear, int lastYear) {}

    /** Whether a site's flow leaves out, or includes, that of the reservoirs above it. */
    public enum FlowKind {
        LOCAL,
        TOTAL
    }

    /** What becomes of a gap inside the record. */
    public enum Gaps {
        REFUSE,
        INTERPOLATE,
        SKIP_YEAR
    }
}
