package hydrosweep.jobs.internal.schema;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Shortfall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the next row is about: a year and, as far as its table goes, an element, a step, a block or a shortfall in it. */
final class RowCursor {
    final SeriesKey series;
    final List<String> seriesLabels;
    final Cascade cascade;
    final int realization;
    final int year;
    final Outcome outcome;

    /** Null where years have no types. */
    final @Nullable String yearType;

    /** Negative for the whole cascade. */
    int reservoir;

    Element element = Element.CASCADE;

    /** The reservoirs of a group. */
    int[] members = {};

    FlowPath path = FlowPath.TURBINE;
    int step;
    int block;
    int shortfallIndex;

    RowCursor(SeriesKey series, List<String> seriesLabels, Scenario scenario, int realization, SolvedYear solved) {
        this.series = series;
        this.seriesLabels = seriesLabels;
        cascade = scenario.cascade();
        this.realization = realization;
        year = solved.year();
        outcome = solved.outcome();
        yearType = scenario.operation().options().yearTypes() == null
                ? null
                : outcome.steps().yearType(0);
    }

    Flows flows() {
        return outcome.flows();
    }

    Shortfall shortfall() {
        return outcome.shortfalls().get(shortfallIndex);
    }
}
