package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.ShortfallTotal;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Obligation;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Names the obligations that a series misses: where, when and by how much. */
final class MissedObligations {
    private static final int LISTED = 3;
    private static final double MUCH_MORE = 1.5;

    /** Someone goes without a missed flow, while missed storage is only borrowed. */
    private static final Comparator<ShortfallTotal> GRAVEST_FIRST = Comparator.comparing(
                    (ShortfallTotal total) -> total.obligation() == Obligation.STORAGE)
            .thenComparing(total -> total.obligation().isOfPower())
            .thenComparingDouble(total -> -missing(total));

    private record Worse(String scenario, List<ShortfallTotal> totals) {}

    private MissedObligations() {}

    static String listed(List<ShortfallTotal> all) {
        return first(ofYears(all).map(total -> missed(total, all)).toList(), "; ");
    }

    /** What scenarios miss that base does not, or far less. The series that was spoken of is left out. */
    static String beyondBase(Results results, SeriesKey spokenOf) {
        Scenario base = results.study().base();
        List<String> scenarios = results.study().scenarios().stream()
                .skip(1)
                .filter(scenario -> !scenario.name().equals(spokenOf.scenario()))
                .flatMap(scenario -> results.lead(scenario).stream())
                .map(series -> worse(results, series, new SeriesKey(base.name(), series.mode(), series.source())))
                .filter(worse -> !worse.totals().isEmpty())
                .sorted(Comparator.comparing(worse -> worse.totals().get(0), GRAVEST_FIRST))
                .map(worse -> worse.scenario() + " misses "
                        + first(
                                worse.totals().stream()
                                        .map(MissedObligations::briefly)
                                        .toList(),
                                ", "))
                .toList();
        return scenarios.isEmpty() ? "" : " Unlike base, or much more than it: " + first(scenarios, "; ") + ".";
    }

    private static Worse worse(Results results, SeriesKey series, SeriesKey base) {
        // Where base has no such series, nothing is known to be worse.
        return new Worse(
                series.scenario(),
                results.years(base) == 0
                        ? List.of()
                        : ofYears(results.shortfalls(series))
                                .filter(total -> missing(total) / (double) results.years(series)
                                        > MUCH_MORE
                                                * ofYears(results.shortfalls(base))
                                                        .filter(other -> same(total, other))
                                                        .mapToDouble(MissedObligations::missing)
                                                        .sum()
                                                / (double) results.years(base))
                                .toList());
    }

    private static Stream<ShortfallTotal> ofYears(List<ShortfallTotal> all) {
        return all.stream().filter(total -> total.period() == Period.YEAR).sorted(GRAVEST_FIRST);
    }

    private static double missing(ShortfallTotal total) {
        return total.meanMissing() * (double) total.years();
    }

    private static boolean same(ShortfallTotal one, ShortfallTotal other) {
        return one.obligation() == other.obligation() && Objects.equals(one.reservoir(), other.reservoir());
    }

    private static String first(List<String> items, String separator) {
        return Wording.first(items, LISTED, separator);
    }

    private static String briefly(ShortfallTotal total) {
        return Wording.obligation(total.obligation()) + owner(total) + " (" + counted(total.years(), "year") + ", by "
                + Wording.amount(total.meanMissing(), total.unit()) + (total.years() == 1 ? ")" : " on average)");
    }

    private static String missed(ShortfallTotal total, List<ShortfallTotal> all) {
        Month month = all.stream()
                .filter(other -> same(total, other) && other.period() != Period.YEAR)
                .max(Comparator.comparingLong(ShortfallTotal::years).thenComparingDouble(ShortfallTotal::meanMissing))
                .map(worst -> worst.period().month())
                .orElseThrow();
        String mean = Wording.amount(total.meanMissing(), total.unit());
        String most = Wording.amount(total.maxMissing(), total.unit());
        return Wording.obligation(total.obligation()) + owner(total)
                + " in " + counted(total.years(), "year") + ", mostly in "
                + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ", by " + mean
                + (total.years() == 1 ? "" : " on average and " + most + " at worst");
    }

    private static String owner(ShortfallTotal total) {
        return switch (total.kind()) {
            case CASCADE -> "";
            case RESERVOIR, JUNCTION -> " at " + total.reservoir();
            case GROUP, LINK -> " of " + Table.label(total.kind()) + " " + total.reservoir();
        };
    }
}
