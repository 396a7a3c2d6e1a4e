package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands above the data: the rows of headings, best first, and the titles. */
public final class Headings {
    private static final int MOST_ROWS = 200;
    private static final Pattern BY_NUMBER = Pattern.compile("col(?:umn)? ?([1-9]\\d{0,4})");

    private record HeadingRow(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A row of units, or of the column widths that the USGS puts below its headings. */
        boolean namesNothing(List<Integer> columns) {
            return columns.stream()
                    .map(this::cell)
                    .allMatch(cell -> Names.withoutUnit(cell).isEmpty()
                            || cell.matches("\\d+[snd]")
                            || (InflowUnit.parse(cell) != null && cell.length() > 2));
        }

        /** Whether this is "UK,,LK," right above "level,flow,level,flow": each name at the start of an equal group. */
        boolean isMergedOver(HeadingRow below, List<Integer> keyColumns) {
            List<Integer> named = IntStream.range(0, cells.size())
                    .filter(column ->
                            !keyColumns.contains(column) && !cell(column).isEmpty())
                    .boxed()
                    .toList();
            return line < below.line()
                    && named.size() > 1
                    && !below.cell(named.get(0)).isEmpty()
                    && named.stream().allMatch(column -> below.cell(column).equals(below.cell(named.get(0))))
                    && Collections.frequency(below.cells(), below.cell(named.get(0))) == named.size();
        }

        /** Each name repeated over the blanks that follow it, the last as far as the one before it. */
        HeadingRow spread() {
            int[] named = IntStream.range(0, cells.size())
                    .filter(column -> !cell(column).isEmpty())
                    .toArray();
            List<String> spread = new ArrayList<>(cells.subList(0, named[named.length - 1] + 1));
            for (int column = named[0] + 1; column < spread.size(); column++) {
                spread.set(column, spread.get(column).isEmpty() ? spread.get(column - 1) : spread.get(column));
            }
            spread.addAll(Collections.nCopies(
                    named[named.length - 1] - named[named.length - 2] - 1, spread.get(spread.size() - 1)));
            return new HeadingRow(line, spread);
        }

        long labels(List<Integer> columns) {
            return columns.stream().filter(column -> !cell(column).isEmpty()).count();
        }
    }

    /** A heading or a title. */
    public record Text(int line, String text) {}

    private final Grid grid;
    private final List<HeadingRow> rows;
    private final List<Text> titles;
    private final List<Integer> numberColumns;
    private @Nullable List<Integer> parameterColumns;

    private Headings(Grid grid, List<HeadingRow> rows, List<Text> titles, List<Integer> numberColumns) {
        this.grid = grid;
        this.rows = rows;
        this.titles = titles;
        this.numberColumns = numberColumns;
    }

    static Headings above(
            Grid grid,
            TableOptions options,
            int firstRow,
            List<Integer> keyColumns,
            List<Integer> numberColumns,
            int width) {
        List<HeadingRow> found = new ArrayList<>();
        Integer givenLine = options.headerLine();
        int top = Math.max(0, firstRow - MOST_ROWS);
        for (int row = firstRow - 1; row >= top; row--) {
            boolean lastComment = row == firstRow - 1 && grid.width(row) == width && width > 1;
            if (givenLine == null ? !grid.isComment(row) || lastComment : grid.line(row) == givenLine) {
                found.add(new HeadingRow(grid.line(row), overData(grid, row, keyColumns, width)));
            }
        }
        if (givenLine == null && firstRow > 0 && endsListOfKeys(grid, firstRow - 1, width)) {
            found.clear();
        }
        found.sort(Comparator.<HeadingRow, Boolean>comparing(row -> row.namesNothing(numberColumns))
                .thenComparingLong(row -> -row.labels(numberColumns)));

        List<HeadingRow> rows = new ArrayList<>();
        for (HeadingRow row : found) {
            // "Station, UK" above a wider table is a title, though UK stands over a column.
            long labels = row.labels(numberColumns);
            if (labels * 2 > numberColumns.size() || (rows.isEmpty() && (labels > 0 || numberColumns.isEmpty()))) {
                rows.add(row);
            } else if (!rows.isEmpty() && row.isMergedOver(rows.get(0), keyColumns)) {
                rows.add(row.spread());
            }
        }
        List<Text> titles = new ArrayList<>();
        for (int row = top; row < firstRow; row++) {
            int line = grid.line(row);
            List<String> cells = rows.stream().anyMatch(heading -> heading.line() == line)
                    ? prose(grid, row, width)
                    : grid.cells(row);
            titles.add(new Text(line, String.join(" ", cells)));
        }
        if (!options.columnNames().isEmpty()) {
            rows = List.of(new HeadingRow(0, options.columnNames()));
        }
        return new Headings(grid, rows, titles, numberColumns);
    }

    /** Whether a row such as "data,last,2019-09-30" or "Values:" ends a list of keys and values, and so heads nothing. */
    private static boolean endsListOfKeys(Grid grid, int row, int width) {
        String first = grid.cell(row, 0);
        boolean likeTheOneAbove = row > 0 && !first.isEmpty() && first.equals(grid.cell(row - 1, 0));
        return grid.origin() == Grid.Origin.SEPARATED
                && (DateText.parse(grid.cell(row, width)) != null
                        || (likeTheOneAbove && DateText.parse(grid.cell(row, width - 1)) != null)
                        || (width == 2
                                && first.endsWith(":")
                                && grid.cell(row, 1).isEmpty()));
    }

    /** What a row of headings says besides: its corner cell, and anything past the data. */
    private static List<String> prose(Grid grid, int row, int width) {
        List<String> cells = grid.cells(row);
        return Stream.concat(Stream.of(cells.get(0)), cells.stream().skip(Math.max(1, width)))
                .toList();
    }

    /** Moves headings over their columns where the first names a date of several cells, or row numbers have none. */
    private static List<String> overData(Grid grid, int row, List<Integer> keyColumns, int width) {
        List<String> cells = new ArrayList<>(grid.cells(row));
        cells.set(0, cells.get(0).replaceFirst("^#+\\s*", ""));
        int lacking = width - cells.size();
        if (grid.origin() != Grid.Origin.PLACED
                && lacking > 0
                && keyColumns.contains(lacking)
                && Vocabulary.isDate(cells.get(0))
                && (cells.size() == 1 || !Vocabulary.isDate(cells.get(1)))) {
            cells.addAll(0, Collections.nCopies(lacking, ""));
        } else if (lacking == 1 && keyColumns.contains(0) && lacksCorner(cells)) {
            cells.add(0, "");
        }
        // Cut at spaces, "Upper Dam" would put every later heading over the wrong column.
        return grid.origin() == Grid.Origin.RAGGED && cells.size() > width + 1
                ? List.of()
                : trimmedToData(grid, cells, width);
    }

    private static List<String> trimmedToData(Grid grid, List<String> cells, int width) {
        boolean extra = grid.origin() == Grid.Origin.RAGGED && cells.size() > width;
        return extra && !Vocabulary.isFlag(cells.get(width)) ? List.of() : cells;
    }

    /** The columns of a name: as it is written, else in any case and spacing, else without unit or leading zeros. */
    public List<Integer> find(String name) {
        for (Function<String, String> form : Names.FORMS) {
            String wanted = form.apply(name);
            for (int index = 0; index < rows.size() && !wanted.isEmpty(); index++) {
                HeadingRow row = rows.get(index);
                boolean main = index == 0;
                List<Integer> hits = IntStream.range(0, row.cells().size())
                        .filter(column ->
                                form.apply(row.cell(column)).equals(wanted) && (main || numberColumns.contains(column)))
                        .boxed()
                        .toList();
                if (!hits.isEmpty()) {
                    return hits;
                }
            }
        }
        int numbered = numbered(name);
        return numbered >= 0 && numbered < grid.columnCount() ? List.of(numbered) : List.of();
    }

    /** The index of "column 3", or -1. */
    public static int numbered(String name) {
        Matcher number = BY_NUMBER.matcher(Words.fold(name));
        return number.matches() ? Integer.parseInt(number.group(1)) - 1 : -1;
    }

    /** The one column that a key of the study names, by heading or by number. */
    public int require(String name, String key) {
        List<Integer> hits = find(name);
        if (hits.isEmpty()) {
            hits = find("column " + name);
        }
        if (hits.size() != 1) {
            throw grid.refusal(
                    line(),
                    key + " is " + Words.quote(name) + ", but " + (hits.isEmpty() ? "no" : "more than one")
                            + " column has that name; the columns are "
                            + describe(IntStream.range(0, grid.columnCount())
                                    .boxed()
                                    .toList()));
        }
        return hits.get(0);
    }

    public List<Text> over(int column) {
        return rows.stream()
                .filter(row -> !row.cell(column).isEmpty())
                .map(row -> new Text(row.line(), row.cell(column)))
                .toList();
    }

    public boolean any(int column, Predicate<String> test) {
        return over(column).stream().map(Text::text).anyMatch(test);
    }

    /** Unlike {@link #any}, passes over the titles that happen to stand above a column. */
    public boolean first(int column, Predicate<String> test) {
        return over(column).stream().limit(1).map(Text::text).anyMatch(test);
    }

    /** Those that say what each row measures. */
    public List<Integer> parameterColumns() {
        if (parameterColumns == null) {
            parameterColumns = IntStream.range(0, grid.columnCount())
                    .filter(column -> first(column, Vocabulary::isParameter))
                    .boxed()
                    .toList();
        }
        return parameterColumns;
    }

    /** Whether a row of data repeats these headings, but over other columns. */
    public boolean areRearrangedIn(int row) {
        List<String> main = rows.isEmpty()
                ? List.of()
                : rows.get(0).cells().stream().map(Words::key).toList();
        List<String> other = grid.cells(row).stream().map(Words::key).toList();
        return other.stream()
                                .filter(cell -> !cell.isEmpty() && main.contains(cell))
                                .count()
                        > 1
                && numberColumns.stream()
                        .anyMatch(column -> column < main.size()
                                && !main.get(column).isEmpty()
                                && other.contains(main.get(column))
                                && !Words.key(grid.cell(row, column)).equals(main.get(column)));
    }

    public List<Text> titles() {
        return titles;
    }

    /** The heading in quotes, or else the column's number. */
    public String name(int column) {
        List<Text> texts = over(column);
        return texts.isEmpty()
                ? String.valueOf(column + 1)
                : Words.quote(texts.get(0).text());
    }

    /** How a key of the study names the column. */
    public String key(int column) {
        return Words.value(over(column).stream()
                .map(Text::text)
                .filter(text -> text.length() < 50 && find(text).equals(List.of(column)))
                .findFirst()
                .orElse("column " + (column + 1)));
    }

    public String describe(List<Integer> columns) {
        return Words.list(columns.stream()
                .map(column -> over(column).isEmpty() ? "column " + (column + 1) : name(column))
                .toList());
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Of the main row; 0 without one. */
    public int line() {
        return rows.isEmpty() ? 0 : rows.get(0).line();
    }

    int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** A table copied from a web page, or written by R, has no heading over its years. */
    public static boolean lacksCorner(List<String> headings) {
        return headings.size() >= 12
                && headings.stream().limit(12).allMatch(heading -> MonthNames.parse(heading) != null);
    }
}
