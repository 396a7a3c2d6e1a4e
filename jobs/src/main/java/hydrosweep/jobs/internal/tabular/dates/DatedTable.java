package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Form;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.ModelCalendar;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.Edge;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.grid.UndatedRows;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A table whose dates have been found: gives the date of any of its values. */
public final class DatedTable {
    private final Body body;
    private final DateColumns columns;
    private final RowDates dates;
    private final YearLabels years;
    private final boolean isoWeeks;
    private final int[] numberByColumn;
    private final Month studyStart;
    private final List<String> roles;

    private DatedTable(Grid grid, TableOptions options, DateColumns columns, Month studyStart, Problems problems) {
        this.columns = columns;
        this.studyStart = studyStart;
        dates = new RowDates(grid, options, columns, problems);
        body = new Body(grid, options, dates.rows(), columns.all());
        new MonthColumns(body, columns, dates).check(problems);
        years = YearLabels.of(body, columns, dates, studyStart);
        isoWeeks = columns.form() == Form.YEAR_AND_WEEK
                && years.equals(YearLabels.CALENDAR)
                && Arrays.stream(dates.rows()).anyMatch(row -> dates.date(row).getDayOfYear() == 53);
        numberByColumn = new int[grid.columnCount() + options.columnNames().size()];
        Across across = columns.across();
        for (int i = 0; across != null && i < across.columns().size(); i++) {
            numberByColumn[across.columns().get(i)] = across.numbers().get(i);
        }
        int lastRow = dates.rows()[dates.rows().length - 1];
        body.checkWidths(
                row -> across != null
                        && across.step() != TimeStep.HOUR
                        && (across.months()
                                ? row == lastRow && grid.origin() != Grid.Origin.RAGGED
                                : grid.width(row)
                                                > across.columns()
                                                        .get(dates.date(row).lengthOfMonth() - 1)
                                        || grid.origin() != Grid.Origin.RAGGED),
                problems);
        boolean counted = columns.form() == Form.YEAR_AND_WEEK || columns.form() == Form.YEAR_AND_DAY;
        if (counted
                && studyStart != Month.JANUARY
                && options.yearStarts() == null
                && years.equals(YearLabels.CALENDAR)) {
            problems.warning(
                    grid.file(),
                    body.headings().line(),
                    "its weeks or days are counted from January, though the study's year starts in"
                            + " another month; set year_starts beside the file to confirm or change that");
        }
        for (int row : dates.leftOut()) {
            String label = columns.text(grid, row);
            if (label.matches("\\d.*")
                    && !Vocabulary.isSummary(grid.joined(row))
                    && !label.matches("\\d{4} ?[-–] ?\\d{4}.*")
                    && grid.numberCount(row) >= Math.max(2, body.numberColumns().size())) {
                problems.warning(
                        grid.file(),
                        grid.line(row),
                        "has numbers, but is left out, as " + Words.quote(label) + " is no date");
            }
            if (row < lastRow && body.headings().areRearrangedIn(row)) {
                throw grid.refusal(
                        grid.line(row), "the headings come again in another order; give all rows the same columns");
            }
        }
        roles = across == null || across.step() == TimeStep.HOUR
                ? List.of()
                : new MatrixRoles(this, across).assign(problems);
    }

    public static boolean hasDates(Grid grid, TableOptions options) {
        return options.firstDate() != null
                ? UndatedRows.hasValues(grid, options)
                : new DateFinder(grid, options).find() != null || Matrices.rowOfDates(grid, options) >= 0;
    }

    /** Adds errors about single rows, and throws those that leave nothing to read. */
    public static DatedTable read(TableFile file, InputFiles files, Month studyStart, Problems problems) {
        TableOptions options = file.options();
        Grid grid = Grids.read(file, files, sheet -> hasDates(sheet, options));
        String firstDate = options.firstDate();
        if (firstDate != null) {
            UndatedRows.Dated counted = UndatedRows.dated(grid, options, firstDate);
            return new DatedTable(
                    counted.grid(),
                    options,
                    new DateColumns(Form.TEXT, List.of(counted.dateColumn())),
                    studyStart,
                    problems);
        }
        DateColumns columns = options.layout() == TableLayout.TRANSPOSED ? null : new DateFinder(grid, options).find();
        boolean mayTurn = options.layout() == null || options.layout() == TableLayout.TRANSPOSED;
        int top = mayTurn && (columns == null || grid.columnCount() > grid.rowCount())
                ? Matrices.rowOfDates(grid, options)
                : -1;
        if (top >= 0) {
            Grid turned = grid.transposed(top, Grids.candidateRows(grid, options));
            DateColumns turnedColumns = new DateFinder(turned, options.withoutLines()).find();
            if (turnedColumns != null) {
                return new DatedTable(turned, options.withoutLines(), turnedColumns, studyStart, problems);
            }
        }
        if (columns == null) {
            throw withoutDates(grid, options);
        }
        return new DatedTable(grid, options, columns, studyStart, problems);
    }

    /** Offers the keys that can help a table of its shape. */
    private static InputException withoutDates(Grid grid, TableOptions options) {
        int[] rows = Grids.candidateRows(grid, options);
        if (Arrays.stream(rows).allMatch(row -> grid.joined(row).chars().noneMatch(Character::isDigit))) {
            return grid.refusal(0, "has no rows of data");
        }
        int row = rows[rows.length / 2];
        if (grid.width(row) > 1
                && grid.width(row) <= 12
                && Arrays.stream(rows)
                                        .filter(each -> Math.abs(DateColumns.year(grid.cell(each, 0)) - 2000) < 200)
                                        .map(each -> DateColumns.year(grid.cell(each, 0)))
                                        .distinct()
                                        .count()
                                * 2
                        > rows.length) {
            return grid.refusal(
                    grid.line(row),
                    "has years but no months or days; a price or another value for each year goes into the study, as by_year");
        }
        String undated = "if it has none, give the first value's date as first_date"
                + (options.timeStep() == null ? ", and its time_step" : "");
        return grid.refusal(
                grid.line(row),
                "no dates were found in rows such as " + Words.quote(String.join(" | ", grid.cells(row))) + " ("
                        + grid.description() + "); "
                        + (grid.width(row) == 1 && grid.isNumber(row, 0)
                                ? undated
                                : "say how they are written with date_pattern, in which y is the year, M the month and d the day,"
                                        + " or where they are with date_columns or separator; " + undated)
                        + (grid.width(row) > 12
                                ? ". Years by months without headings need layout: year-by-month and year_starts"
                                : ""));
    }

    /** The first month of the study's years. */
    public Month studyStart() {
        return studyStart;
    }

    public Body body() {
        return body;
    }

    public DateColumns columns() {
        return columns;
    }

    public RowDates rowDates() {
        return dates;
    }

    /** Null for a day that its month does not have. */
    public @Nullable LocalDate date(int row, int column) {
        LocalDate date = dates.date(row);
        Across across = columns.across();
        if (columns.form() == Form.YEAR_AND_WEEK) {
            int week = date.getDayOfYear();
            return isoWeeks
                    ? DateText.isoWeek(date.getYear(), week)
                    : years.firstDay(date.getYear()).plusWeeks(week - 1L);
        }
        if (columns.form() == Form.YEAR_AND_DAY) {
            return years.firstDay(date.getYear()).plusDays(date.getDayOfYear() - 1L);
        }
        if (across == null && years.equals(YearLabels.CALENDAR)) {
            return date;
        }
        int month = across != null && across.months() ? numberByColumn[column] : date.getMonthValue();
        int day = across != null && across.days() ? numberByColumn[column] : date.getDayOfMonth();
        return DateReading.dateOrNull(years.calendarYear(date.getYear(), month), month, day);
    }

    /** The second of the day at which a value is stamped, up to 25:00. */
    public int second(int row, int column) {
        Across across = columns.across();
        return across != null && across.step() == TimeStep.HOUR ? numberByColumn[column] : dates.second(row);
    }

    /** That of the key, or else of 30 February if it has one. */
    public ModelCalendar statedCalendar() {
        return Objects.requireNonNullElse(
                body.options().modelCalendar(),
                dates.hasThirtyDayMonths() ? ModelCalendar.THIRTY_DAYS : ModelCalendar.STANDARD);
    }

    /** Whether its days are counted through the year, without months. */
    public boolean countsDays() {
        return columns.form() == Form.YEAR_AND_DAY;
    }

    /** The number of a value's day in a calendar; empty for a day that the calendar does not have. */
    public OptionalLong day(int row, int column, ModelCalendar calendar) {
        Across across = columns.across();
        boolean dayAcross = across != null && across.days();
        LocalDate date = date(
                row,
                across != null && dayAcross && calendar != ModelCalendar.STANDARD
                        ? across.columns().get(0)
                        : column);
        if (date == null || calendar == ModelCalendar.STANDARD) {
            return date == null ? OptionalLong.empty() : OptionalLong.of(date.toEpochDay());
        }
        if (countsDays()) {
            YearMonth first = YearMonth.from(years.firstDay(dates.date(row).getYear()));
            long day = calendar.firstDay(first) + dates.date(row).getDayOfYear() - 1;
            return day < calendar.firstDay(first.plusYears(1)) ? OptionalLong.of(day) : OptionalLong.empty();
        }
        int day = dayAcross ? numberByColumn[column] : dates.dayOfMonth(row);
        YearMonth month = YearMonth.from(date);
        return day <= calendar.length(month)
                ? OptionalLong.of(calendar.firstDay(month) + day - 1)
                : OptionalLong.empty();
    }

    /** Whether a row's values are dated to the day, and not only to the month. */
    public boolean hasDays(int row) {
        Across across = columns.across();
        return dates.hasDay(row) || (across != null && across.days());
    }

    /** Refuses a column that stands beside dates of its own, as when gauges' tables are pasted side by side. */
    public void requireDatesFor(Cells cells) {
        Grid grid = body.grid();
        int main = columns.columns().get(0);
        int row = cells.row(0);
        int other = body.otherColumns().stream()
                .filter(column ->
                        column <= cells.column(0) && (column == main || DateText.parse(grid.cell(row, column)) != null))
                .max(Comparator.naturalOrder())
                .orElse(-1);
        if (other < 0
                || other == main
                || columns.form() != Form.TEXT
                || !body.options().dateColumns().isEmpty()
                || body.numberColumns().stream()
                        .noneMatch(column -> column > Math.min(main, other) && column < Math.max(main, other))) {
            return;
        }
        for (int index = 0; index < cells.count(); index++) {
            if (!cells.text(index).isEmpty()
                    && !grid.cell(cells.row(index), other).equals(grid.cell(cells.row(index), main))) {
                throw grid.refusal(
                        cells.line(index),
                        cells.label() + " stands beside other dates than those of column " + (main + 1)
                                + "; give it an inflow_file of its own with date_columns: column " + (other + 1));
            }
        }
    }

    /** Lines on the format, the dates and what was left out. */
    public List<String> account() {
        Grid grid = body.grid();
        int[] rows = dates.rows();
        Across across = columns.across();
        List<String> lines = new ArrayList<>(
                body.account(across == null ? "" : ", a column for each " + Words.spelling(across.step())));
        List<String> guesses = new ArrayList<>(dates.guesses());
        guesses.addAll(years.guesses());
        if (body.options().datesMark() == Edge.END) {
            guesses.add("the end of its period");
        }
        if (columns.form() == Form.YEAR_AND_WEEK) {
            guesses.add(isoWeeks ? "ISO weeks" : "52 weeks from the year's first day");
        }
        int firstColumn =
                across == null ? columns.columns().get(0) : across.columns().get(0);
        lines.add((body.options().firstDate() != null
                        ? "dates counted from first_date: " + Words.quote(grid.cell(rows[0], 0))
                        : "dates in " + body.headings().describe(columns.all()) + ": "
                                + Words.quote(columns.text(grid, rows[0])))
                + (across == null ? " is " : " begins with ")
                + shown(date(rows[0], firstColumn), hasDays(rows[0]))
                + (guesses.isEmpty() ? "" : " (" + String.join(", ", guesses) + ")"));
        lines.addAll(roles);
        return lines;
    }

    public static String shown(@Nullable LocalDate date, boolean withDay) {
        return date == null || withDay
                ? String.valueOf(date)
                : YearMonth.from(date).toString();
    }
}
