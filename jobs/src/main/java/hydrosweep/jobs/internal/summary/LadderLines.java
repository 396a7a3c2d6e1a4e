package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.BackcastTables.Basis;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The text summary's ladder, and its advice on what to quote. */
final class LadderLines {
    private static final int MOST_RUNGS = 20;

    private LadderLines() {}

    static List<String> of(Summary summary, EnergyScale scale, DoubleFunction<String> power) {
        List<Rung> ladder = summary.ladder();
        if (ladder.isEmpty()) {
            return List.of();
        }
        Rung top = ladder.get(0);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Scenario", "Mean", "Change", "P90", "Shortfall", "Revenue", "Dependable MW", "Failed"));
        for (Rung rung : ladder) {
            if (rung.rung() <= MOST_RUNGS || rung.basis() == Basis.CALIBRATED) {
                rows.add(List.of(
                        Ladder.label(rung),
                        rung.series().scenario(),
                        scale.format(rung.meanMwh()),
                        Double.isNaN(rung.againstTop()) ? "" : Wording.change(rung.againstTop()),
                        scale.format(rung.p90Mwh()),
                        percent(rung.shortfallShare()),
                        Double.isNaN(rung.revenue()) ? "" : Wording.number(rung.revenue()),
                        Double.isNaN(rung.firmPowerMw()) ? "" : power.apply(rung.firmPowerMw()),
                        rung.failedYears() == 0 ? "" : fixed((double) rung.failedYears(), 0)));
            }
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.add("The ladder, in net " + scale.unit() + " a year: "
                + Table.label(top.series().mode()) + " mode, "
                + Wording.years(top.series(), top.years() + top.failedYears()));
        lines.addAll(Wording.aligned(rows));
        int unshown = ladder.size() + 1 - rows.size();
        lines.add("Means allow for the change in storage. Shortfall is the share of years with a miss.");
        if (unshown > 0) {
            lines.add("The ladder table has " + counted(unshown, "more rung") + ".");
        }
        summary.findings().stream()
                .filter(finding -> finding.topic() == Topic.FORESIGHT)
                .forEach(advice -> lines.addAll(Wording.wrap("", advice.text())));
        return lines;
    }
}
