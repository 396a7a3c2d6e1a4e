package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;

/** Dates the values of a file that has no dates, from {@code first_date}. Every line counts, so none may be in doubt. */
public final class UndatedRows {
    private final Grid grid;
    private final TableOptions options;
    private final LocalDateTime first;
    private final TimeStep step;

    private UndatedRows(Grid grid, TableOptions options, String firstDate) {
        this.grid = grid;
        this.options = options;
        boolean month = firstDate.length() == "1966-10".length();
        first = LocalDateTime.parse(
                month ? firstDate + "-01T00:00" : firstDate.contains("T") ? firstDate : firstDate + "T00:00");
        TimeStep given = options.timeStep();
        if (given == null && !month) {
            throw grid.refusal(0, "first_date needs time_step beside it: hour, day, week, ten-days or month");
        }
        step = Objects.requireNonNullElse(given, TimeStep.MONTH);
    }

    /** A grid, with the column that was added to it. */
    public record Dated(Grid grid, int dateColumn) {}

    public static Dated dated(Grid grid, TableOptions options, String firstDate) {
        return new UndatedRows(grid, options, firstDate).dated();
    }

    public static boolean hasValues(Grid grid, TableOptions options) {
        return Arrays.stream(Grids.candidateRows(grid, options))
                        .filter(row -> grid.isNumber(row, 0))
                        .count()
                > 1;
    }

    private Dated dated() {
        int[] rows = dataRows();
        boolean wrapped = options.layout() == TableLayout.WRAPPED;
        int width = wrapped ? 1 : Arrays.stream(rows).map(grid::width).max().orElseThrow();
        checkWidths(rows, wrapped);
        Grid dated = new Grid(grid.file(), Grid.Origin.PLACED, grid.separator(), grid.description());
        int count = 0;
        for (int row = 0; row < grid.rowCount(); row++) {
            boolean data = Arrays.binarySearch(rows, row) >= 0;
            int length = data && wrapped ? filledWidth(row) : data ? width : grid.width(row);
            for (int column = 0; column < length; column++) {
                dated.copy(grid, row, column);
                if (data && (wrapped || column == length - 1)) {
                    dated.add(date(count++, row));
                    dated.endRow(grid.line(row));
                }
            }
            if (!data) {
                dated.add("");
                dated.endRow(grid.line(row));
            }
        }
        return new Dated(dated, width);
    }

    private int[] dataRows() {
        int[] rows = Arrays.stream(Grids.candidateRows(grid, options))
                .filter(this::holdsValues)
                .toArray();
        if (Arrays.stream(rows).allMatch(row -> grid.numberCount(row) == 0)) {
            throw grid.refusal(
                    0, "has no lines that start with a number; leave first_date out if it has dates of its own");
        }
        int top = grid.line(rows[0]);
        if (grid.numberCount(rows[0]) == 0 && options.firstLine() == null && options.headerLine() == null) {
            throw grid.refusal(
                    top,
                    Words.quote(grid.joined(rows[0])) + " may be the first value or a heading; set first_line: " + top
                            + " or header_line: " + top);
        }
        for (int row = rows[0] + 1; row <= rows[rows.length - 1]; row++) {
            boolean blank = grid.line(row) > grid.line(row - 1) + 1;
            if (blank || !(grid.isComment(row) || holdsValues(row))) {
                throw grid.refusal(
                        grid.line(row) - (blank ? 1 : 0),
                        "has no value, so the dates of the lines below are in doubt; write NA for a gap, or remove the line."
                                + " first_line and last_line say where the values are");
            }
        }
        return rows;
    }

    private boolean holdsValues(int row) {
        String cell = grid.firstText(row);
        return Numbers.isNumber(cell) || GapCodes.isGap(cell, options);
    }

    private void checkWidths(int[] rows, boolean wrapped) {
        boolean pairs = !wrapped
                && grid.separator() == ','
                && options.separator() == null
                && grid.columnCount() == 2
                && (rows[0] == 0 || grid.width(rows[0] - 1) == 1)
                && Arrays.stream(rows).allMatch(row -> grid.joined(row).matches("-?\\d+( \\d+)?"));
        if (pairs) {
            throw grid.refusal(
                    grid.line(rows[0]),
                    "its commas may be decimal marks or separators; set decimal: comma or separator: comma");
        }
        int usual = grid.width(rows[rows.length / 2]);
        for (int row : wrapped || options.padRows() ? new int[0] : rows) {
            if (grid.width(row) != usual && grid.numberCount(row) != grid.numberCount(rows[rows.length / 2])) {
                throw grid.refusal(
                        grid.line(row),
                        "has " + Words.count(grid.width(row), "cell") + " where other lines have " + usual
                                + "; set first_line if the values start further down, or layout: wrapped if one series runs on along the lines");
            }
        }
    }

    private int filledWidth(int row) {
        int width = grid.width(row);
        while (grid.cell(row, width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private String date(int index, int row) {
        ModelCalendar calendar = Objects.requireNonNullElse(options.modelCalendar(), ModelCalendar.STANDARD);
        YearMonth month = YearMonth.from(first);
        long day = calendar.firstDay(month) + first.getDayOfMonth() - 1;
        int third = Math.min(2, (first.getDayOfMonth() - 1) / 10) + index;
        String date = switch (step) {
            case HOUR ->
                calendar.shown(day + (first.getHour() + index) / 24) + " "
                        + first.toLocalTime().plusHours(index);
            case DAY -> calendar.shown(day + index);
            case WEEK -> first.toLocalDate().plusWeeks(index).toString();
            case TEN_DAYS ->
                month.plusMonths(third / 3).atDay(third % 3 * 10 + 1).toString();
            case MONTH -> month.plusMonths(index).toString();
        };
        if (date.indexOf('-') > "9999".length()) {
            throw grid.refusal(grid.line(row), "would be dated after the year 9999; check first_date and time_step");
        }
        return date;
    }
}
