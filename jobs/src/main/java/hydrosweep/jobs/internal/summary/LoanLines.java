package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.LoanTables.Window;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.model.internal.study.StatisticsSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** The text summary's table of means over years in a row. */
final class LoanLines {

    /** With fewer, a P99 lies between the two lowest values. */
    private static final int FEWEST_FOR_P99 = 100;

    private LoanLines() {}

    /** Whether the study has windows of its own, or years that differ. */
    static boolean areAskedFor(Summary summary) {
        return summary.windows().stream()
                        .anyMatch(window ->
                                !StatisticsSettings.USUAL.windowsYears().contains(window.windowYears()))
                || summary.findings().stream().anyMatch(finding -> finding.topic() == Topic.VALUES_BY_YEAR);
    }

    /** None where the lead has too few years in a row. */
    static List<String> of(Summary summary, EnergyScale scale) {
        List<Window> windows = summary.windows().stream()
                .filter(window -> window.series().equals(summary.lead())
                        && !Double.isNaN(window.p90().value()))
                .toList();
        if (windows.isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                List.of("Means of years in a row", "Years", "P50", "P90", SummaryText.RANGE, "P99", SummaryText.RANGE));
        MoneyScale money = MoneyScale.forLargest(
                summary.headline(summary.lead(), null).orElseThrow().mean(Metric.NET_REVENUE));
        for (Window window : windows) {
            rows.add(
                    window.metric() == Metric.NET_REVENUE
                            ? row("Net revenue" + money.unit(), window, money::format, money::format)
                            : row("Net energy in " + scale.unit(), window, scale::format, scale::format));
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(Wording.aligned(rows));
        lines.addAll(Wording.wrap(
                "",
                "They are a year's figures, for the whole cascade"
                        + (summary.calibrated().isEmpty() ? "." : ", and are not calibrated.")
                        + projection(summary)));
        return lines;
    }

    private static String projection(Summary summary) {
        if (summary.projection().isEmpty()) {
            return "";
        }
        long count = summary.projection().get(0).count();
        return " The projection table has each year by itself"
                + (count < FEWEST_FOR_P99
                        ? ", but " + Wording.counted(count, "realization") + " cannot show its P99."
                        : ".");
    }

    private static List<String> row(
            String label, Window window, DoubleFunction<String> value, Function<Interval, String> range) {
        return List.of(
                label,
                Integer.toString(window.windowYears()),
                value.apply(window.p50().value()),
                value.apply(window.p90().value()),
                range.apply(window.p90().wider()),
                value.apply(window.p99().value()),
                range.apply(window.p99().wider()));
    }
}
