package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the row that heads a table's columns with months, days, years or dates. */
final class Matrices {
    private static final int SEARCHED_ROWS = 150;
    private static final int MONTHS = 12;
    private static final int DAYS = 31;
    private static final int HOURS = 24;
    private static final String INITIALS = "JFMAMJJASOND";
    private static final List<String> ROMAN =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}*)(\\d\\d?)");
    private static final Set<String> MONTH_PREFIXES = Set.of("", "m", "month", "mes", "ay");
    private static final Set<String> DAY_PREFIXES =
            Set.of("", "d", "day", "dia", "gun", "j", "jour", "tag", "q", "flow", "vazao", "value");

    private Matrices() {}

    /** The rows where headings may be. */
    static int[] topRows(Grid grid, TableOptions options) {
        Integer given = options.headerLine();
        if (given != null) {
            return IntStream.range(0, grid.rowCount())
                    .filter(row -> grid.line(row) == given)
                    .limit(1)
                    .toArray();
        }
        int firstLine = Objects.requireNonNullElse(options.firstLine(), 0);
        int from = IntStream.range(0, grid.rowCount())
                .filter(row -> !grid.isComment(row) && grid.line(row) >= firstLine)
                .findFirst()
                .orElse(0);
        return IntStream.range(
                        Math.max(0, from - (firstLine > 0 ? 5 : 1)), Math.min(grid.rowCount(), from + SEARCHED_ROWS))
                .toArray();
    }

    static @Nullable Across months(Grid grid, TableOptions options) {
        if (!options.columnNames().isEmpty()) {
            return months(options.columnNames(), -1, true, options);
        }
        for (int row : topRows(grid, options)) {
            // A row of data may happen to run from 1 to 12, but does not begin with a word.
            Across found = grid.width(row) < MONTHS
                    ? null
                    : months(
                            withCorner(grid, row),
                            row,
                            options.layout() == TableLayout.YEAR_BY_MONTH
                                    || grid.cells(row).stream().limit(3).anyMatch(Vocabulary::isYear),
                            options);
            if (found != null) {
                return grid.origin() == Grid.Origin.RAGGED ? fromTheRight(grid, options, found) : found;
            }
        }
        Month first = options.yearStarts();
        return options.layout() == TableLayout.YEAR_BY_MONTH && grid.columnCount() > MONTHS && first != null
                ? inTurn(first, -1, yearColumn(grid, options) + 1)
                : null;
    }

    /**
     * Cut at spaces, "Gauge name" puts the months one column too far right. If the headings end with the months or with
     * one total, they are counted from that end.
     */
    private static Across fromTheRight(Grid grid, TableOptions options, Across months) {
        int row = months.headingRow();
        int[] widths = Arrays.stream(Grids.sample(Grids.candidateRows(grid, options)))
                .filter(data -> data > row && grid.numberCount(data) >= MONTHS)
                .map(grid::width)
                .sorted()
                .toArray();
        int excess = widths.length == 0 ? 0 : grid.width(row) - widths[widths.length - 1];
        List<String> after = grid.cells(row)
                .subList(Math.min(grid.width(row), Collections.max(months.columns()) + 1), grid.width(row));
        boolean pinned = after.isEmpty() || (after.size() == 1 && Vocabulary.isTotal(after.get(0)));
        return excess > 0 && pinned && months.columns().get(0) > excess
                ? new Across(
                        months.step(),
                        row,
                        months.columns().stream().map(column -> column - excess).toList(),
                        months.numbers())
                : months;
    }

    /** Without headings the months follow the year, before which a gauge's number may stand. */
    private static int yearColumn(Grid grid, TableOptions options) {
        int[] rows = Grids.sample(Grids.candidateRows(grid, options));
        return IntStream.range(0, grid.columnCount() - MONTHS)
                .filter(column -> {
                    int[] years = Arrays.stream(rows)
                            .map(row -> DateColumns.year(grid.cell(row, column)))
                            .filter(year -> year > 1500 && year < 2500)
                            .toArray();
                    return years.length * 2 > rows.length
                            && Arrays.stream(years).anyMatch(year -> year == years[0] + 1 || year == years[0] - 1);
                })
                .findFirst()
                .orElse(0);
    }

    private static List<String> withCorner(Grid grid, int row) {
        List<String> cells = grid.cells(row);
        return Headings.lacksCorner(cells) && row + 1 < grid.rowCount() && grid.width(row + 1) == cells.size() + 1
                ? Stream.concat(Stream.of(""), cells.stream()).toList()
                : cells;
    }

    private static @Nullable Across months(
            List<String> headings, int row, boolean mayBeNumbered, TableOptions options) {
        Across initials = initials(headings, row);
        if (initials != null) {
            return initials;
        }
        Map<Integer, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            Month named = heading.isEmpty() || Numbers.isDigit(heading.charAt(0))
                    ? null
                    : monthIn(Names.withoutUnit(heading));
            int month = named != null
                    ? named.getValue()
                    : mayBeNumbered ? Math.max(numbered(heading, MONTH_PREFIXES), ROMAN.indexOf(heading) + 1) : -1;
            if (month > MONTHS) {
                return null;
            }
            if (month > 0 && named == null && options.monthOne() != null) {
                month = options.monthOne().plus(month - 1L).getValue();
            }
            if (month > 0 && columns.putIfAbsent(month, column) != null && columns.size() == MONTHS) {
                // A second set of months is another site or quantity, and nothing says which is meant.
                return null;
            }
        }
        return columns.size() == MONTHS
                ? new Across(TimeStep.MONTH, row, List.copyOf(columns.values()), List.copyOf(columns.keySet()))
                : null;
    }

    /** That of "Jan", or of "Netgen January". */
    private static @Nullable Month monthIn(String heading) {
        List<String> words = Words.split(heading);
        Month whole = MonthNames.parse(heading);
        return whole != null
                        || words.size() != 2
                        || !(Vocabulary.isEnergy(words.get(0))
                                || Vocabulary.isFlow(words.get(0))
                                || Vocabulary.isPrice(words.get(0)))
                ? whole
                : MonthNames.parse(words.get(1));
    }

    /** Such as O N D J F M A M J J A S. */
    private static @Nullable Across initials(List<String> headings, int row) {
        String letters = headings.stream()
                .map(heading ->
                        heading.length() == 1 ? heading.toUpperCase(Locale.ROOT).substring(0, 1) : " ")
                .collect(Collectors.joining());
        for (Month first : Month.values()) {
            int start =
                    letters.indexOf(INITIALS.repeat(2).substring(first.getValue() - 1, first.getValue() - 1 + MONTHS));
            if (start >= 0) {
                return inTurn(first, row, start);
            }
        }
        return null;
    }

    private static Across inTurn(Month first, int row, int firstColumn) {
        return new Across(
                TimeStep.MONTH,
                row,
                IntStream.range(firstColumn, firstColumn + MONTHS).boxed().toList(),
                IntStream.range(0, MONTHS)
                        .mapToObj(i -> first.plus(i).getValue())
                        .toList());
    }

    static @Nullable Across days(Grid grid, TableOptions options, int[] figures) {
        for (int row : grid.columnCount() > DAYS ? topRows(grid, options) : new int[0]) {
            Map<Integer, Integer> columns = new TreeMap<>();
            for (int column = 0; column < grid.width(row); column++) {
                int day = numbered(grid.cell(row, column), DAY_PREFIXES);
                if (day > 0) {
                    columns.putIfAbsent(day, column);
                }
            }
            if (columns.keySet().equals(IntStream.rangeClosed(1, DAYS).boxed().collect(Collectors.toSet()))) {
                int last = Objects.requireNonNull(columns.get(DAYS));
                // Five months in twelve have no 31st; a 31st site has a flow in all.
                long without = Arrays.stream(figures)
                        .filter(data -> !(Numbers.parse(grid.cell(data, last).replace(',', '.'), '.') > 0))
                        .count();
                boolean days = options.layout() == TableLayout.MONTH_BY_DAY || without * 4 > figures.length;
                return days
                        ? new Across(TimeStep.DAY, row, List.copyOf(columns.values()), List.copyOf(columns.keySet()))
                        : null;
            }
        }
        return null;
    }

    static @Nullable Across hours(Grid grid, TableOptions options) {
        boolean given = options.layout() == TableLayout.DAY_BY_HOUR;
        boolean sought = given || (options.layout() == null && grid.columnCount() > HOURS);
        for (int row : sought ? topRows(grid, options) : new int[0]) {
            TimesOfDay times = new TimesOfDay(grid.cells(row));
            List<Integer> columns = IntStream.range(0, grid.width(row))
                    .filter(column -> given
                            ? times.second(grid.cell(row, column)) >= 0
                            : TimesOfDay.headsHour(grid.cell(row, column)))
                    .boxed()
                    .toList();
            List<Integer> seconds = columns.stream()
                    .map(column -> times.second(grid.cell(row, column)))
                    .toList();
            if (Set.copyOf(seconds).size() >= (given ? 2 : HOURS)
                    && !seconds.contains(-1)
                    && DateText.parse(grid.cell(row, 0)) == null) {
                return new Across(TimeStep.HOUR, row, columns, seconds);
            }
        }
        if (given) {
            throw grid.refusal(0, "has no headings for the hours of a day, which layout: day-by-hour needs");
        }
        return null;
    }

    /** The first row that is mostly dates, or years over rows of months; else -1. */
    static int rowOfDates(Grid grid, TableOptions options) {
        long monthRows = IntStream.range(0, Math.min(grid.rowCount(), SEARCHED_ROWS))
                .filter(row -> MonthNames.parse(grid.cell(row, 0)) != null)
                .count();
        for (int row : topRows(grid, options)) {
            List<String> cells = grid.cells(row);
            long dates =
                    cells.stream().filter(cell -> DateText.parse(cell) != null).count();
            long years = cells.stream()
                    .map(DateColumns::year)
                    .filter(year -> year > 1500 && year < 2500)
                    .count();
            if ((dates >= MONTHS && dates * 2 > cells.size()) || (monthRows >= MONTHS && years * 2 >= cells.size())) {
                return row;
            }
        }
        return -1;
    }

    private static int numbered(String heading, Set<String> prefixes) {
        Matcher match = NUMBERED.matcher(
                heading.length() > 10 || heading.contains(".") || heading.contains(",") ? "" : Words.key(heading));
        return match.matches() && prefixes.contains(match.group(1)) ? Integer.parseInt(match.group(2)) : -1;
    }
}
