package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.internal.units.Units;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each column of numbers beside a matrix's months or days a role. One that has none may be a month, with all the
 * others moved by one.
 */
final class MatrixRoles {
    /** Published totals are often made from values with more digits. */
    private static final double TOLERANCE = 0.01;

    private static final double ROUNDING = 0.5;
    /** Twelve cells' rounding seldom adds up to more than this many times that of one. */
    private static final double ROUNDINGS_IN_SUM = 7;

    private static final Set<String> PARTS =
            Words.set("season seasonal summer winter spring autumn monsoon percent pct");
    private static final String NO_ROLE = "holds numbers that are no month, year, site or total";

    private final DatedTable table;
    private final Body body;
    private final Grid grid;
    private final Across across;
    private final int[] rows;
    private final Map<Integer, double[]> valuesByColumn = new HashMap<>();

    /** What a row's summary may be. */
    private enum Summary {
        SUM("sum"),
        MEAN("mean"),
        MEAN_BY_DAYS("mean"),
        VOLUME("volume"),
        MEAN_FLOW("mean flow"),
        HIGHEST("highest"),
        LOWEST("lowest");

        private final String noun;

        Summary(String noun) {
            this.noun = noun;
        }
    }

    MatrixRoles(DatedTable table, Across across) {
        this.table = table;
        this.across = across;
        body = table.body();
        grid = body.grid();
        rows = body.rows();
    }

    /** Each column with its role, for the account. */
    List<String> assign(Problems problems) {
        List<String> roles = new ArrayList<>();
        List<Integer> others = body.numberColumns().stream()
                .filter(column -> !across.columns().contains(column))
                .toList();
        if (across.months()) {
            refuseTotalAsMonth();
        }
        for (int column : others) {
            roles.add(body.headings().describe(List.of(column)) + " " + role(column, problems));
        }
        return roles;
    }

    private String role(int column, Problems problems) {
        Headings headings = body.headings();
        boolean before = column < across.columns().get(0);
        boolean total = headings.first(
                        column,
                        heading -> Vocabulary.isTotal(heading)
                                && !isOfPart(heading)
                                && !(before && Vocabulary.isYear(heading)))
                && !headingsAreMoved();
        boolean headed = !headings.over(column).isEmpty() && !headingsAreMoved();
        if (before && !total && isWhole(column) && (!headingsAreMoved() || endsAsItsHeadings())) {
            return "is a label";
        }
        int key = table.columns().columns().get(0);
        if ((before && column < key && !total)
                || Arrays.stream(rows).allMatch(row -> grid.cell(row, column).equals(grid.cell(row, key)))) {
            return "is passed over";
        }
        if (before && !headed) {
            throw unexplained(column, NO_ROLE);
        }
        if (headed && !total) {
            return "is passed over";
        }
        // A total that is the highest of its months comes of months that are cumulative.
        Summary best = Collections.min(
                total ? EnumSet.range(Summary.SUM, Summary.MEAN_FLOW) : EnumSet.allOf(Summary.class),
                Comparator.comparingInt(summary -> misfits(column, summary).length));
        int[] misfits = misfits(column, best);
        int whole = wholeRows(column).length;
        String parts = " of its " + Words.spelling(across.step()) + "s";
        if (misfits.length * 2 > whole && isProportional(column)) {
            return "is the total" + parts + " in another unit";
        }
        if (misfits.length * 2 > whole && !headed) {
            throw unexplained(column, NO_ROLE);
        }
        if (across.months() && column == Collections.max(across.columns()) + 1 && misfits.length * 2 <= whole) {
            refuseMovedRows(column, best, problems);
        }
        if (misfits.length > 0) {
            int index = misfits[0];
            Summary shown = misfits.length * 2 <= whole
                    ? best
                    : headings.first(column, Vocabulary::isMean) ? Summary.MEAN : Summary.SUM;
            problems.warning(
                    grid.file(),
                    grid.line(rows[index]),
                    headings.describe(List.of(column)) + " is " + Words.plain(values(column)[index]) + ", but the "
                            + shown.noun + parts
                            + " is " + Words.rounded(summary(index, shown)) + "; they disagree in " + misfits.length
                            + " of "
                            + Words.count(whole, "row") + ". The " + Words.spelling(across.step())
                            + "s are used; check them");
        }
        return "agrees with the " + best.noun + parts + " in " + (whole - misfits.length) + " of "
                + Words.count(whole, "whole row");
    }

    /** Such as "Total Apr-Jul", "Dry season mean" or "% of average". */
    private static boolean isOfPart(String heading) {
        List<Month> months = Words.split(heading).stream()
                .map(MonthNames::parse)
                .filter(Objects::nonNull)
                .toList();
        return heading.contains("%")
                || Words.hasAny(heading, PARTS)
                || (months.size() == 2 && months.get(1).plus(1) != months.get(0));
    }

    /** A spreadsheet's row that lost or gained a cell has its total in the last month, or one column too far. */
    private void refuseMovedRows(int total, Summary summary, Problems problems) {
        BitSet misfits = new BitSet();
        Arrays.stream(misfits(total, summary)).forEach(misfits::set);
        CellErrors errors = new CellErrors(grid.file(), problems);
        for (int index = 0; index < rows.length; index++) {
            int at = index;
            double othersSum = across.columns().stream()
                    .filter(column -> column < total - 1)
                    .mapToDouble(column -> values(column)[at])
                    .filter(Double::isFinite)
                    .sum();
            boolean left = summary == Summary.SUM
                    && grid.cell(rows[index], total).isEmpty()
                    && othersSum > 0
                    && values(total - 1)[index] >= (1 - TOLERANCE) * othersSum;
            boolean right = grid.isNumber(rows[index], total + 1)
                    && !body.numberColumns().contains(total + 1)
                    && (misfits.get(index) || Double.isNaN(summary(index, summary) + values(total)[index]));
            if (left || right) {
                errors.add(
                        grid.line(rows[index]),
                        () -> "seems to have its total one column too far " + (left ? "left" : "right")
                                + ", so its months may have moved; put each under its heading");
            }
        }
        errors.finish("rows that have moved");
    }

    /** Cut at spaces, a heading of two words puts the later ones over the wrong columns. */
    private boolean headingsAreMoved() {
        return across.headingRow() >= 0
                && grid.separator() == ' '
                && grid.width(across.headingRow())
                        > Arrays.stream(rows).map(grid::width).max().orElseThrow();
    }

    /** Whether both the rows and their headings end with a month, or both with something else. */
    private boolean endsAsItsHeadings() {
        List<String> headings = grid.cells(across.headingRow());
        return (grid.width(rows[0]) == Collections.max(across.columns()) + 1)
                == (MonthNames.parse(headings.get(headings.size() - 1)) != null);
    }

    private void refuseTotalAsMonth() {
        int last = Collections.max(across.columns());
        int first = last - across.columns().size();
        int[] known = IntStream.range(0, rows.length)
                .filter(index -> values(last)[index] > 0)
                .toArray();
        long totals = Arrays.stream(first < 0 ? new int[0] : known)
                .filter(index -> Math.abs(IntStream.range(first, last)
                                        .mapToDouble(column -> values(column)[index])
                                        .sum()
                                - values(last)[index])
                        <= TOLERANCE * values(last)[index])
                .count();
        if (totals * 2 > known.length) {
            throw unexplained(last, "would be a month, but is the sum of the twelve before it");
        }
    }

    private InputException unexplained(int column, String fault) {
        return grid.refusal(
                grid.line(rows[0]),
                "column " + (column + 1) + " " + fault + ", so the months may be in other columns than they seem;"
                        + " name each of the " + grid.width(rows[0])
                        + " columns with column_names, such as [year, site, jan, feb, ...]");
    }

    private boolean isWhole(int column) {
        return Arrays.stream(rows)
                .mapToObj(row -> grid.cell(row, column))
                .allMatch(cell -> !Numbers.isNumber(cell) || Numbers.whole(cell) >= 0);
    }

    /** Whether it keeps step with sums that differ, as a volume or a depth does with mean flows. */
    private boolean isProportional(int column) {
        int[] whole = Arrays.stream(wholeRows(column))
                .filter(index -> summary(index, Summary.SUM) > 0)
                .toArray();
        DoubleSummaryStatistics sums = Arrays.stream(whole)
                .mapToDouble(index -> summary(index, Summary.SUM))
                .summaryStatistics();
        DoubleSummaryStatistics ratios = Arrays.stream(whole)
                .mapToDouble(index -> values(column)[index] / summary(index, Summary.SUM))
                .summaryStatistics();
        // Months of different lengths, and rounding, move the ratio by a few percent.
        return whole.length > 2 && sums.getMax() > 1.2 * sums.getMin() && ratios.getMax() < 1.05 * ratios.getMin();
    }

    private int[] wholeRows(int column) {
        return IntStream.range(0, rows.length)
                .filter(index -> !Double.isNaN(values(column)[index] + summary(index, Summary.SUM)))
                .toArray();
    }

    private int[] misfits(int column, Summary summary) {
        return Arrays.stream(wholeRows(column))
                .filter(index -> {
                    double stated = values(column)[index];
                    double rounding = stated == Math.rint(stated) ? ROUNDING : ROUNDING / 10;
                    if (summary == Summary.SUM
                            && across.columns().stream().allMatch(part -> !(values(part)[index] % 1 > 0))) {
                        rounding += ROUNDINGS_IN_SUM * ROUNDING;
                    }
                    return Math.abs(summary(index, summary) - stated) > TOLERANCE * Math.abs(stated) + rounding;
                })
                .toArray();
    }

    /** NaN if the row has a gap. A volume is in hm³ of flows in m³/s, and a mean flow the reverse. */
    private double summary(int index, Summary summary) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        double seconds = 0;
        double volumeHm3 = 0;
        for (int column : across.columns()) {
            LocalDate date = table.date(rows[index], column);
            if (date != null) {
                double own = (double) DateText.SECONDS_PER_DAY * (across.months() ? date.lengthOfMonth() : 1);
                values.accept(values(column)[index]);
                seconds += own;
                volumeHm3 += Units.volumeHm3(values(column)[index], own);
            }
        }
        return switch (summary) {
            case SUM -> values.getSum();
            case MEAN -> values.getAverage();
            case MEAN_BY_DAYS -> Units.flowM3s(volumeHm3, seconds);
            case VOLUME -> volumeHm3;
            case MEAN_FLOW -> Units.flowM3s(values.getSum(), seconds);
            case HIGHEST -> values.getMax();
            case LOWEST -> values.getMin();
        };
    }

    /** Faults in them are told when a site's values are read. */
    private double[] values(int column) {
        return valuesByColumn.computeIfAbsent(column, unused -> body.valuesOrGaps(column));
    }
}
