package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Form;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.ModelCalendar;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.DateText.DateOrder;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The date of each row of data, and the rows that were left out for having none. */
public final class RowDates {

    private final Grid grid;
    private final TableOptions options;
    private final DateColumns columns;
    private final @Nullable DateText[] texts;
    private final @Nullable LocalDate[] dates;
    private final int[] seconds;
    /** As written, which in a year of 360 days may be past the end of February. */
    private final byte[] daysOfMonth;

    private final boolean thirtyDayMonths;
    private final int[] rows;
    private final List<Integer> leftOut;
    private final DataRows data;
    private final List<String> guesses = new ArrayList<>();

    RowDates(Grid grid, TableOptions options, DateColumns columns, Problems problems) {
        this.grid = grid;
        this.options = options;
        this.columns = columns;
        texts = new DateText[grid.rowCount()];
        dates = new LocalDate[grid.rowCount()];
        seconds = new int[grid.rowCount()];
        daysOfMonth = new byte[grid.rowCount()];
        int[] candidates = Grids.candidateRows(grid, options);
        parse(candidates);
        data = new DataRows(grid, columns, texts);
        int[] dated = data.among(candidates);
        DateReading reading = settle(dated);
        thirtyDayMonths = options.modelCalendar() == null
                ? hasThirtyDayMonths(dated, reading)
                : options.modelCalendar() == ModelCalendar.THIRTY_DAYS;
        CellErrors errors = new CellErrors(grid.file(), problems);
        for (int row : dated) {
            DateText text = texts[row];
            dates[row] = text == null ? null : reading.date(text);
            if (text != null && thirtyDayMonths && dates[row] == null) {
                dates[row] = reading.endOfFebruary(text);
            }
            daysOfMonth[row] = (byte) (text == null ? 0 : reading.day(text));
            if (text != null && dates[row] == null && data.hasValues(row)) {
                errors.add(
                        grid.line(row),
                        () -> "the date " + Words.quote(columns.text(grid, row)) + " does not exist"
                                + (reading.orderMatters()
                                        ? " with " + reading.guesses().get(0)
                                        : ""));
            }
        }
        rows = Arrays.stream(dated).filter(row -> dates[row] != null).toArray();
        if (rows.length == 0) {
            errors.finish("wrong dates");
            throw grid.refusal(0, "has no row with both a date and a number");
        }
        leftOut = data.sortOutUndated(candidates, rows, errors);
        errors.finish("wrong dates");
        refuseSwappedDays(reading);
        readTimes(problems);
    }

    /** A 30 February with a value, and no 31st of any month. */
    private boolean hasThirtyDayMonths(int[] dated, DateReading reading) {
        boolean found = false;
        for (int row : dated) {
            DateText text = Objects.requireNonNull(texts[row]);
            if (reading.date(text) == null) {
                found |= reading.day(text) == 30 && reading.endOfFebruary(text) != null && data.hasValues(row);
            } else if (Objects.requireNonNull(reading.date(text)).getDayOfMonth() == 31) {
                return false;
            }
        }
        return found;
    }

    private void parse(int[] candidates) {
        Map<String, Optional<DateText>> known = new HashMap<>();

        DateColumns.Across across = columns.across();
        // A yearbook writes the year once: in a title, or in the first of its rows.
        int impliedYear = -1;
        for (int row : candidates) {
            String first = grid.cell(row, columns.columns().get(0));
            int year = impliedYear;
            int at = row;

            if (across == null || row > across.headingRow()) {
                texts[row] = columns.form() == Form.DAY || first.isEmpty()
                        ? columns.read(grid, row, year)
                        : known.computeIfAbsent(
                                        columns.text(grid, row),
                                        unused -> Optional.ofNullable(columns.read(grid, at, year)))
                                .orElse(null);
            }
            DateText text = texts[row];

            if (columns.form() == Form.DAY
                    && text == null
                    && grid.numberCount(row) < 3
                    && DateColumns.yearIn(grid.joined(row)) > 0) {
                impliedYear = DateColumns.yearIn(grid.joined(row));
            } else if (text != null && (columns.form() == Form.PARTS || columns.form() == Form.YEAR)) {
                impliedYear = text.year(DateOrder.YMD).value();
            }
        }
    }

    private DateReading settle(int[] dated) {
        // Rows with the same text share one object, which is far quicker to tell apart than its value.
        Set<DateText> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<DateText> distinct = Arrays.stream(dated)
                .mapToObj(row -> Objects.requireNonNull(texts[row]))
                .filter(seen::add)
                .toList();
        boolean written = columns.form() == Form.TEXT || columns.form() == Form.LOOSE_PARTS;
        DateReading reading = DateReading.settle(
                distinct, written ? options.dateOrder() : DateOrder.YMD, options.twoDigitYearsFrom(), (text, why) -> {
                    int row = Arrays.stream(dated)
                            .filter(candidate -> text.equals(texts[candidate]))
                            .findFirst()
                            .orElseThrow();
                    return grid.refusal(grid.line(row), Words.quote(columns.text(grid, row)) + " " + why);
                });
        if (reading.fillsCentury() && options.twoDigitYearsFrom() == null) {
            throw grid.refusal(
                    0, "its two-digit years take all hundred values; set two_digit_years_from to the first year");
        }
        reading.guesses().stream()
                .filter(guess -> written || !guess.startsWith("date_order"))
                .forEach(guesses::add);
        return reading;
    }

    /** A spreadsheet that expects the other order converts the dates up to the 12th wrongly, and leaves the rest text. */
    private void refuseSwappedDays(DateReading reading) {
        if (!reading.orderMatters() || !columns.form().equals(Form.TEXT)) {
            return;
        }
        int converted = -1;
        int turns = 0;
        for (int index = 0; index < rows.length; index++) {
            boolean iso =
                    Objects.requireNonNull(texts[rows[index]]).fields().get(0).digits() == 4;
            if (iso != date(rows[index]).getDayOfMonth() <= 12) {
                return;
            }
            converted = iso && converted < 0 ? rows[index] : converted;
            if (index > 1
                    && date(rows[index]).isAfter(date(rows[index - 1]))
                            != date(rows[index - 1]).isAfter(date(rows[index - 2]))) {
                turns++;
            }
        }
        if (converted >= 0 && turns > 2) {
            throw grid.refusal(
                    grid.line(converted),
                    "the dates up to the 12th of each month were converted by a spreadsheet,"
                            + " with day and month swapped, and the others left as text; use the original file");
        }
    }

    private void readTimes(Problems problems) {
        int column = columns.timeColumn();
        if (column >= 0) {
            readTimeColumn(column, problems);
        }
        for (int row : rows) {
            DateText text = Objects.requireNonNull(texts[row]);
            seconds[row] = column < 0 ? text.second() : seconds[row];
            ZoneId zone = options.timeZone();
            ZoneOffset offset = text.offset();
            if (zone != null && offset != null) {
                LocalDateTime local = DateText.inZone(date(row), seconds[row] / 60, offset, zone);
                dates[row] = local.toLocalDate();
                daysOfMonth[row] = (byte) local.getDayOfMonth();
                seconds[row] = local.toLocalTime().toSecondOfDay() + seconds[row] % 60;
            }
        }
    }

    private void readTimeColumn(int column, Problems problems) {
        Map<LocalDate, Set<String>> cellsByDay = new HashMap<>();
        Arrays.stream(rows)
                .forEach(row -> cellsByDay
                        .computeIfAbsent(date(row), day -> new HashSet<>())
                        .add(grid.cell(row, column)));
        TimesOfDay times = new TimesOfDay(
                cellsByDay.values().stream().flatMap(Set::stream).distinct().toList());
        Map<Set<String>, Map<String, Integer>> secondsByCells = new HashMap<>();
        Map<LocalDate, Map<String, Integer>> secondsByDay = new HashMap<>();
        CellErrors errors = new CellErrors(grid.file(), problems);
        for (int row : rows) {
            String cell = grid.cell(row, column);
            int second = secondsByDay
                    .computeIfAbsent(
                            date(row),
                            day -> secondsByCells.computeIfAbsent(
                                    Objects.requireNonNull(cellsByDay.get(day)), cells -> {
                                        if (TimesOfDay.overlap(cells)) {
                                            errors.add(
                                                    grid.line(row),
                                                    () -> "the hours of " + day + " overlap: "
                                                            + Words.quoteAll(cells.stream()
                                                                    .sorted()
                                                                    .toList()) + "; give each hour one value");
                                        }
                                        return times.secondsOfDay(cells);
                                    }))
                    .getOrDefault(cell, -1);
            if (second < 0 && options.timeColumn() != null) {
                errors.add(
                        grid.line(row),
                        () -> Words.quote(cell) + " is no time of day; write it as 13:00, 13 or 13 - 14");
            }
            seconds[row] = Math.max(0, second);
        }
        errors.finish("wrong times");
    }

    int[] rows() {
        return rows;
    }

    LocalDate date(int row) {
        return Objects.requireNonNull(dates[row]);
    }

    int second(int row) {
        return seconds[row];
    }

    int dayOfMonth(int row) {
        return daysOfMonth[row];
    }

    boolean hasThirtyDayMonths() {
        return thirtyDayMonths;
    }

    boolean hasDay(int row) {
        return Objects.requireNonNull(texts[row]).hasDay();
    }

    /** Refuses a time whose step depends on a zone that the study does not give. */
    public void checkZone(int row, boolean monthly) {
        ZoneOffset offset = Objects.requireNonNull(texts[row]).offset();
        if (options.timeZone() == null
                && offset != null
                && DateText.mayBeNextStep(date(row), seconds[row] / 60, offset, monthly)) {
            throw grid.refusal(grid.line(row), DateText.asksForZone(columns.text(grid, row), offset));
        }
    }

    List<Integer> leftOut() {
        return leftOut;
    }

    List<String> guesses() {
        return guesses;
    }
}
