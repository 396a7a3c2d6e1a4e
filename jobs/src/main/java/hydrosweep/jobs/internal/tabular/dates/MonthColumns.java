package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Form;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks where a table's numbered months may be counted from the start of a water year, and not from January. */
record MonthColumns(Body body, DateColumns columns, RowDates dates) {
    static boolean areNumbered(Body body, DateColumns columns) {
        Across across = columns.across();
        Grid grid = body.grid();
        if (across != null && across.months()) {
            return across.headingRow() >= 0
                    && grid.cell(across.headingRow(), across.columns().get(0)).matches("\\p{L}*\\d+");
        }
        return columns.columns().size() > 1
                && grid.isNumber(body.rows()[0], columns.columns().get(1));
    }

    void check(Problems problems) {
        TableOptions options = body.options();
        boolean parts = columns.form() == Form.PARTS || columns.form() == Form.LOOSE_PARTS;
        if (options.monthOne() != null) {
            return;
        }
        if (parts && options.dateColumns().isEmpty()) {
            refuseSecondColumn();
        }
        Month start = options.yearStarts();
        Across across = columns.across();
        if (start != null
                && start != Month.JANUARY
                && areNumbered(body, columns)
                && (across != null && across.months()
                                ? across.firstMonth()
                                : parts ? YearLabels.firstMonthByOrder(dates) : null)
                        == Month.JANUARY) {
            problems.warning(
                    body.grid().file(),
                    body.headings().line(),
                    "each of its years runs from month 1, which is taken to be January; to confirm, set month_one: jan."
                            + " If 1 is the year's first month, set month_one: "
                            + Words.spelling(start).substring(0, 3));
        }
    }

    /** Another column that goes round with the month, but from another start. */
    private void refuseSecondColumn() {
        int[] rows = Grids.sample(body.rows());
        int month = columns.columns().stream()
                .filter(column -> offset(rows, column) == 0)
                .findFirst()
                .orElse(-1);
        if (month < 0
                || Arrays.stream(rows)
                                .map(row -> dates.date(row).getMonthValue())
                                .distinct()
                                .count()
                        < 12) {
            return;
        }
        Headings headings = body.headings();
        int year = columns.columns().stream()
                .filter(column -> column != month
                        && Arrays.stream(rows)
                                .allMatch(row -> body.grid().cell(row, column).isEmpty()
                                        || DateColumns.year(body.grid().cell(row, column)) % 100
                                                == dates.date(row).getYear() % 100))
                .findFirst()
                .orElse(columns.columns().get(0));
        boolean countsWaterYear =
                headings.any(year, Vocabulary::isWaterYear) && YearLabels.firstMonthByOrder(dates) == Month.JANUARY;
        for (int other = 0; other < body.grid().columnCount(); other++) {
            boolean plain = headings.any(month, Vocabulary::isMonth)
                    && !headings.any(other, Vocabulary::isMonth)
                    && !countsWaterYear;
            // Flows that happen to run from 1 to 12 are the only values that the table has.
            boolean values = body.numberColumns().equals(List.of(other)) || headings.any(other, Vocabulary::isFlow);
            if (!plain && !values && offset(rows, other) > 0) {
                throw body.grid()
                        .refusal(
                                headings.line(),
                                "the month may be in " + headings.describe(List.of(other)) + " or in "
                                        + headings.describe(List.of(month))
                                        + ", which differ; name the one in which 1 is January: set "
                                        + cure(year, other, month) + " or " + cure(year, month, month));
            }
        }
    }

    private String cure(int year, int month, int monthFound) {
        return Stream.concat(
                        Stream.of(year, month),
                        columns.columns().stream().filter(day -> day != year && day != monthFound))
                .map(body.headings()::key)
                .collect(Collectors.joining(", ", "date_columns: [", "]"));
    }

    /** By how many months a column is ahead of the dates in every row; -1 if it holds anything else. */
    private int offset(int[] rows, int column) {
        int[] offsets = Arrays.stream(rows)
                .map(row -> {
                    int month = DateColumns.month(body.grid().cell(row, column), Month.JANUARY);
                    return month < 1 || month > 12
                            ? -1
                            : Math.floorMod(month - dates.date(row).getMonthValue(), 12);
                })
                .distinct()
                .toArray();
        return offsets.length == 1 ? offsets[0] : -1;
    }
}
