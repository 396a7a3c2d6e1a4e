package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.EconomicsTables.Worth;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.inflow.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;

/** The text summary's present values: a line for each scenario. */
final class EconomicsLines {

    private static final int MOST_SCENARIOS = 20;

    private final Summary summary;
    private final List<Worth> all;
    private final List<Worth> shown;
    private final MoneyScale money;
    private final List<String> lines = new ArrayList<>(List.of(""));

    private EconomicsLines(Summary summary) {
        this.summary = summary;
        Map<String, Worth> leads = new LinkedHashMap<>();
        for (Worth worth : summary.economics()) {
            leads.merge(
                    worth.series().scenario(),
                    worth,
                    BinaryOperator.minBy(Comparator.comparing(Worth::series, SeriesKey.LEAD_FIRST)));
        }
        all = List.copyOf(leads.values());
        shown = all.subList(0, Math.min(MOST_SCENARIOS, all.size()));
        money = MoneyScale.forLargest(shown.stream()
                .flatMapToDouble(worth -> DoubleStream.of(
                        worth.capitalCost(), Math.abs(worth.meanNpv().value())))
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    /** None for a study without economics. */
    static List<String> of(Summary summary) {
        if (summary.economics().isEmpty()) {
            return List.of();
        }
        EconomicsLines text = new EconomicsLines(summary);
        text.addValues();
        text.addDifferences();
        text.addNotes();
        return text.lines;
    }

    private void addValues() {
        Worth first = shown.get(0);
        lines.add("Net present value" + money.unit() + ": " + terms(first));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Capital", "Mean", SummaryText.RANGE, "P90", "Above 0", "Cost/MWh", "Failed"));
        for (Worth worth : shown) {
            rows.add(List.of(
                    label(worth),
                    money.format(worth.capitalCost()),
                    money.format(worth.meanNpv().value()),
                    money.format(worth.meanNpv().wider()),
                    money.format(worth.p90Npv().value()),
                    chance(worth.chancePositive()),
                    cost(worth.levelisedCost()),
                    worth.failedTraces() == 0 ? "" : Wording.counted(worth.failedTraces(), "trace")));
        }
        lines.addAll(Wording.aligned(rows));
    }

    private void addDifferences() {
        List<List<String>> rows = new ArrayList<>();
        boolean againstBase = shown.stream()
                .allMatch(worth -> worth.reference() == null
                        || worth.reference().equals(summary.lead().scenario()));
        rows.add(List.of(
                "Less " + (againstBase ? "base's" : "what stands") + ", trace by trace",
                "Mean",
                SummaryText.RANGE,
                "P90",
                "Above 0",
                "Cost/added MWh",
                "Against"));
        for (Worth worth : shown) {
            if (worth.pairedTraces() > 0) {
                rows.add(List.of(
                        label(worth),
                        Wording.signed(
                                money.format(worth.meanDifference().value()),
                                worth.meanDifference().value()),
                        money.format(worth.meanDifference().wider()),
                        money.format(worth.p90OfDifference().value()),
                        chance(worth.chanceAboveBase()),
                        cost(worth.addedLevelisedCost()),
                        againstBase ? "" : Objects.toString(worth.reference())));
            }
        }
        if (rows.size() > 1) {
            lines.add("");
            lines.addAll(Wording.aligned(rows));
        }
    }

    private void addNotes() {
        lines.addAll(Wording.wrap(
                "",
                "Costs per MWh are levelised. Only the inflows vary: prices and costs are taken as given."
                        + (shown.stream().anyMatch(worth -> worth.reference() != null && hasOtherTerms(worth))
                                ? " Both sides of a difference have the rate of its line."
                                : "")
                        + (summary.calibrated().isEmpty() ? "" : " These figures are not calibrated.")
                        + (all.size() > shown.size()
                                ? " The economics table has "
                                        + Wording.counted(all.size() - shown.size(), "more scenario") + "."
                                : "")));
        shown.stream()
                .filter(this::hasOtherTerms)
                .forEach(worth -> lines.addAll(Wording.wrap("* ", worth.series().scenario() + ": " + terms(worth))));
    }

    private boolean hasOtherTerms(Worth worth) {
        return !terms(worth).equals(terms(shown.get(0)));
    }

    private String label(Worth worth) {
        return worth.series().scenario() + (hasOtherTerms(worth) ? " *" : "");
    }

    /** Such as {@code cascade mode, 100 synthetic traces of 40 years, at 7%}. */
    private static String terms(Worth worth) {
        SeriesKey series = worth.series();
        return Table.label(series.mode()) + " mode, "
                + (series.source() == Source.SYNTHETIC
                        ? Wording.counted(worth.traces() + worth.failedTraces(), "synthetic trace") + " of "
                        : "the record's ")
                + Wording.counted(worth.lifeYears(), "year") + ", at " + Wording.percent(worth.discountRate());
    }

    private static String chance(double share) {
        return Double.isNaN(share) ? "" : Wording.percent(share);
    }

    private static String cost(double perMwh) {
        return perMwh > 0 ? Wording.fixed(perMwh, 1) : "";
    }
}
