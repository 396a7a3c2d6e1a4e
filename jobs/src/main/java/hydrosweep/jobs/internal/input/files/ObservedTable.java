package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DateColumns;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SiteFinder;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of what was observed at some of a study's reservoirs: a column for each, or rows that name them. */
final class ObservedTable {
    private final Body body;
    private final SiteFinder finder;

    ObservedTable(
            Body body, List<Integer> dateColumns, DateColumns.@Nullable Across across, Predicate<String> isQuantity) {
        this.body = body;
        finder = new SiteFinder(body, body.rowsWhere(), dateColumns, across, isQuantity);
    }

    ObservedTable(DatedTable table, Predicate<String> isQuantity) {
        this(table.body(), table.columns().all(), table.columns().across(), isQuantity);
    }

    /** The cells of each reservoir that the table has. It warns of any expected that it lacks, and of rows that name none. */
    Map<String, Cells> byReservoir(List<String> ids, List<String> expected, String quantity, Problems problems) {
        Grid grid = body.grid();
        Map<String, Cells> found = new LinkedHashMap<>();
        BitSet used = new BitSet();
        for (String id : ids) {
            Cells named = finder.named(id);
            Cells cells = named == null && ids.size() == 1 ? finder.sole() : named;
            if (cells != null) {
                IntStream.range(0, cells.count()).map(cells::row).forEach(used::set);
                found.put(id, cells);
            }
        }
        if (found.isEmpty()) {
            throw grid.refusal(body.headings().line(), "names none of the study's reservoirs; " + finder.offer());
        }
        List<String> absent =
                expected.stream().filter(id -> !found.containsKey(id)).toList();
        if (!absent.isEmpty()) {
            problems.warning(
                    grid.file(), 0, "has no " + quantity + " for " + Words.list(absent) + "; " + finder.offer());
        }
        int[] unused =
                Arrays.stream(body.rowsWhere()).filter(row -> !used.get(row)).toArray();
        if (unused.length > 0) {
            problems.warning(
                    grid.file(),
                    grid.line(unused[0]),
                    "names no reservoir of the study, and is left out"
                            + (unused.length > 1 ? "; so are " + (unused.length - 1) + " more rows" : ""));
        }
        return found;
    }

    /**
     * The unit of some cells: that of the study, which the file must not contradict, or else the file's.
     *
     * @param unitsIn finds the units that a text names
     * @param choices what a message offers
     */
    String unit(Cells cells, @Nullable String given, Function<String, Stream<String>> unitsIn, String choices) {
        Function<List<Headings.Text>, List<String>> named = texts -> texts.stream()
                .map(Headings.Text::text)
                .flatMap(unitsIn)
                .distinct()
                .toList();
        List<String> atValues = named.apply(UnitCheck.atValues(body, cells));
        List<String> stated = atValues.isEmpty() ? named.apply(body.headings().titles()) : atValues;
        int line = body.headings().line();
        for (Headings.Text heading :
                atValues.isEmpty() ? SeriesColumn.unitTexts(body, cells) : List.<Headings.Text>of()) {
            if (HeadingUnits.multiplier(heading.text()) != null || HeadingUnits.unitLike(heading.text()) != null) {
                throw body.grid()
                        .refusal(
                                heading.line(),
                                Words.quote(heading.text())
                                        + " has a unit or a multiplier that is not understood; write the unit in full, as "
                                        + choices + UnitCheck.OVERRIDE);
            }
        }
        if (given == null && stated.size() != 1) {
            throw body.grid().refusal(line, "does not give one unit; set unit to " + choices);
        }
        if (given != null
                && !stated.isEmpty()
                && !stated.contains(given)
                && body.options().checkUnit()) {
            throw body.grid()
                    .refusal(
                            line,
                            "gives the unit as " + String.join(" and ", stated) + ", but the study's unit is " + given
                                    + "; "
                                    + (stated.size() == 1 && choices.contains(stated.get(0))
                                            ? "set unit: " + stated.get(0)
                                            : stated.size() == 1 ? "convert it to " + choices : "correct the unit")
                                    + UnitCheck.OVERRIDE);
        }
        return given == null ? stated.get(0) : given;
    }

    /** Null after adding errors, whether they were thrown or added. */
    static <T> @Nullable T unlessFaulty(Supplier<T> reader, Problems problems) {
        int errors = problems.errorCount();
        try {
            T read = reader.get();
            return problems.errorCount() == errors ? read : null;
        } catch (InputException refusal) {
            problems.addAll(refusal);
            return null;
        }
    }

    /** From that of its first row to that of its last, with a value or without. */
    static List<YearMonth> monthsOf(DatedSeries series) {
        YearMonth last = YearMonth.from(series.listed().end().minusDays(1));
        return Stream.iterate(
                        YearMonth.from(series.listed().first()),
                        month -> !month.isAfter(last),
                        month -> month.plusMonths(1))
                .toList();
    }

    /** That of the day or of its month; NaN where there is none. */
    static double valueOn(DatedSeries series, LocalDate day) {
        return day.isBefore(series.first()) || !day.isBefore(series.end())
                ? Double.NaN
                : series.value(series.index(day));
    }

    /** How a series was understood. */
    static String account(String id, DatedSeries series, String unit, int monthsKept) {
        int leftOut = monthsOf(series).size() - monthsKept;
        return "  " + id + ": " + series.account("in " + unit) + "; months used: " + monthsKept
                + (leftOut == 0 ? "" : ", left out for gaps: " + leftOut) + series.details();
    }

    static List<String> account(DatedTable table, String quantity) {
        return account(table.body().grid(), table.account(), quantity);
    }

    static List<String> account(Grid grid, List<String> ofTable, String quantity) {
        List<String> lines = new ArrayList<>(List.of(grid.file() + ": observed " + quantity));
        ofTable.forEach(line -> lines.add("  " + line));
        return lines;
    }
}
