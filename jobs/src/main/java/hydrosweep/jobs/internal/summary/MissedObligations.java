package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.ShortfallTotal;
import hydrosweep.jobs.internal.schema.Period;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Names the obligations that a series misses most often: where, when and by how much. */
final class MissedObligations {
    private static final int LISTED = 3;

    private MissedObligations() {}

    static String listed(List<ShortfallTotal> all) {
        List<ShortfallTotal> totals = all.stream()
                .filter(total -> total.period() == Period.YEAR)
                .sorted(Comparator.comparingLong(ShortfallTotal::years).reversed())
                .toList();
        return totals.stream().limit(LISTED).map(total -> missed(total, all)).collect(Collectors.joining("; "))
                + (totals.size() > LISTED ? "; and " + (totals.size() - LISTED) + " more" : "");
    }

    private static String missed(ShortfallTotal total, List<ShortfallTotal> all) {
        Month month = all.stream()
                .filter(other -> other.obligation() == total.obligation()
                        && Objects.equals(other.reservoir(), total.reservoir())
                        && other.period() != Period.YEAR)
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
