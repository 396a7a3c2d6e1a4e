package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DatePattern;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its dates.
 *
 * @param columns in the order that the form names
 * @param timeColumn -1 without one
 * @param across the months, days or hours that head a matrix's columns; null if each row has one date
 * @param pattern null unless the study gives one
 * @param monthOne what a month numbered 1 is
 */
public record DateColumns(
        Form form,
        List<Integer> columns,
        int timeColumn,
        @Nullable Across across,
        @Nullable DatePattern pattern,
        Month monthOne) {
    private static final Pattern YEAR_SPAN = Pattern.compile("(\\d{4}) ?[-/–] ?(\\d\\d|\\d{4})");
    private static final Pattern YEAR = Pattern.compile("(?<![\\d.,/-])(1[6-9]|2[01])\\d\\d(?![\\d/-]|[.,]\\d)");

    /** What the columns hold. */
    enum Form {
        TEXT,
        /** As {@code date_pattern} says. */
        PATTERN,
        /** Such as 196610, or a spreadsheet's serial. */
        NUMBER,
        /** Year, month and perhaps day. */
        PARTS,
        /** Two or three parts in an order that is yet to be settled. */
        LOOSE_PARTS,
        YEAR_AND_WEEK,
        YEAR_AND_DAY,
        /** The year of a row of months, and perhaps the day in them. */
        YEAR,
        /** The day in a row of months; the year is in a title above. */
        DAY
    }

    /**
     * The value columns of a matrix.
     *
     * @param numbers the month, the day or the second of the day of each column
     */
    public record Across(TimeStep step, int headingRow, List<Integer> columns, List<Integer> numbers) {
        boolean months() {
            return step == TimeStep.MONTH;
        }

        boolean days() {
            return step == TimeStep.DAY;
        }

        /** January unless the months run round from another. */
        Month firstMonth() {
            boolean round =
                    IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(i - 1) % 12 + 1);
            return months() && round ? Month.of(numbers.get(0)) : Month.JANUARY;
        }
    }

    DateColumns(Form form, List<Integer> columns) {
        this(form, columns, null);
    }

    DateColumns(Form form, List<Integer> columns, @Nullable Across across) {
        this(form, columns, -1, across, null, Month.JANUARY);
    }

    public List<Integer> all() {
        return timeColumn < 0
                ? columns
                : Stream.concat(columns.stream(), Stream.of(timeColumn)).toList();
    }

    /** The row's date cells as they are written. */
    public String text(Grid grid, int row) {
        return columns.size() == 1
                ? grid.cell(row, columns.get(0))
                : columns.stream().map(column -> grid.cell(row, column)).collect(Collectors.joining(" "));
    }

    /** The row's date, or null; a row of months is dated in January. The year stands in for one that the row lacks. */
    @Nullable
    DateText read(Grid grid, int row, int impliedYear) {
        String first = grid.cell(row, columns.get(0));
        String second = columns.size() > 1 ? grid.cell(row, columns.get(1)) : "";
        return switch (form) {
            case TEXT -> DateText.parse(first);
            case PATTERN -> Objects.requireNonNull(pattern).parse(text(grid, row));
            case NUMBER -> DateText.parseNumber(first, grid.serialZero());
            case LOOSE_PARTS ->
                DateText.parse(columns.stream()
                        .map(column -> part(grid.cell(row, column)))
                        .collect(Collectors.joining("/")));
            case PARTS ->
                parts(
                        first,
                        impliedYear,
                        month(second, monthOne),
                        columns.size() > 2 ? grid.cell(row, columns.get(2)) : null);
            case YEAR -> parts(first, columns.size() > 1 ? impliedYear : -1, 1, columns.size() > 1 ? second : null);
            case DAY -> parts("", impliedYear, 1, first);
            case YEAR_AND_WEEK, YEAR_AND_DAY -> counted(year(first), Numbers.whole(second));
        };
    }

    private static String part(String cell) {
        return cell.isEmpty() ? "?" : cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    private static @Nullable DateText parts(String yearCell, int impliedYear, int month, @Nullable String dayCell) {
        int year = yearCell.isEmpty() ? impliedYear : year(yearCell);
        int day = dayCell == null ? -1 : Numbers.whole(dayCell);
        if (year < 0 || month < 0 || (dayCell != null && day < 0)) {
            return null;
        }
        return DateText.ofParts(year, year < 100 && yearCell.length() < 4 ? 2 : 4, month, day);
    }

    private @Nullable DateText counted(int year, int count) {
        if (year < 1
                || count < 1
                || count > (form == Form.YEAR_AND_WEEK ? 53 : Year.of(year).length())) {
            return null;
        }
        // A week is held as the day of that number, until it is known how weeks are counted.
        return DateText.of(LocalDate.ofYearDay(year, count));
    }

    /** The year of 1967, WY 1967 or 1967*, the first year of 1966-67; else -1. */
    public static int year(String cell) {
        Matcher span = YEAR_SPAN.matcher(cell);
        if (span.matches()) {
            int first = Integer.parseInt(span.group(1));
            int second = Integer.parseInt(span.group(2));
            return second == first + 1 || second == (first + 1) % 100 ? first : -1;
        }
        int year = Numbers.whole(cell);
        year = year >= 0 ? year : Numbers.whole(cell.replaceAll("(?i)^wy ?|\\*+$", ""));
        return year <= 9999 ? year : -1;
    }

    public static boolean isYearSpan(String cell) {
        return cell.length() > 6 && YEAR_SPAN.matcher(cell).matches();
    }

    /** The only year that a title names, or -1. */
    static int yearIn(String title) {
        List<String> years = YEAR.matcher(title)
                .results()
                .map(match -> match.group())
                .distinct()
                .toList();
        return years.size() == 1 ? Integer.parseInt(years.get(0)) : -1;
    }

    /** The calendar's month of a number or a name; else -1. */
    static int month(String cell, Month monthOne) {
        int number = Numbers.whole(cell);
        Month month =
                number < 0 ? MonthNames.parse(cell) : number >= 1 && number <= 12 ? monthOne.plus(number - 1L) : null;
        return month == null ? number : month.getValue();
    }
}
