package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a grid that hold data, with their headings; reads numbers from them. */
public final class Body {
    private final Grid grid;
    private final TableOptions options;
    private final int[] rows;
    private final int[] sample;
    private final List<Integer> numberColumns;
    private final List<Integer> otherColumns;
    private final Headings headings;
    private final Set<Character> decimalMarks = new TreeSet<>();
    private @Nullable Character tableDecimal;
    /** Kept, since each of thousands of realizations asks for it. */
    private @Nullable List<String> rowsAccount;

    /** The key columns hold dates, and so no values. There is at least one row. */
    public Body(Grid grid, TableOptions options, int[] rows, List<Integer> keyColumns) {
        this.grid = grid;
        this.options = options;
        this.rows = rows;
        this.sample = Grids.sample(rows);
        List<Integer> numeric = IntStream.range(0, grid.columnCount())
                .filter(column -> !keyColumns.contains(column) && holdsNumbers(grid, options, sample, column))
                .boxed()
                .toList();
        this.headings = Headings.above(grid, options, rows[0], keyColumns, numeric, usualWidth(grid, sample));
        this.numberColumns = numeric.stream()
                .filter(column -> column.equals(numeric.get(0)) || !isPastTable(column))
                .toList();
        Set<Integer> ofNumbers = Set.copyOf(numberColumns);
        otherColumns = IntStream.range(0, grid.columnCount())
                .filter(column -> !ofNumbers.contains(column))
                .boxed()
                .toList();
    }

    /** Whether a column has no heading, and hardly a cell. */
    boolean isPastTable(int column) {
        return headings.over(column).isEmpty()
                && Arrays.stream(sample)
                                .filter(row -> !grid.cell(row, column).isEmpty())
                                .count()
                        <= Math.min(2, sample.length / 4);
    }

    private static boolean holdsNumbers(Grid grid, TableOptions options, int[] sample, int column) {
        int balance = 0;
        for (int row : sample) {
            String text = grid.cell(row, column);
            if (!text.isEmpty()) {
                balance += Numbers.isNumber(text) ? 1 : GapCodes.isGap(text, options) ? 0 : -1;
            }
        }
        return balance > 0;
    }

    private static int usualWidth(Grid grid, int[] sample) {
        return Arrays.stream(sample).map(grid::width).sorted().toArray()[sample.length / 2];
    }

    public Grid grid() {
        return grid;
    }

    public TableOptions options() {
        return options;
    }

    public int[] rows() {
        return rows;
    }

    public Headings headings() {
        return headings;
    }

    public List<Integer> numberColumns() {
        return numberColumns;
    }

    /** Those of dates, words or nothing. */
    public List<Integer> otherColumns() {
        return otherColumns;
    }

    /** Whether a column repeats a few whole numbers or words, as one of sites or of codes does. */
    public boolean holdsLabels(int column) {
        Set<String> distinct =
                Arrays.stream(sample).mapToObj(row -> grid.cell(row, column)).collect(Collectors.toSet());
        return distinct.size() <= Math.max(2, sample.length / 4)
                && distinct.stream()
                        .noneMatch(text -> Numbers.isNumber(text) && (text.contains(".") || text.contains(",")));
    }

    /** Lines on the format, and on what became of each line of the file. */
    public List<String> account(String layout) {
        if (rowsAccount == null) {
            rowsAccount = rowsAccount(layout);
        }
        return Stream.concat(Stream.of(description()), rowsAccount.stream()).toList();
    }

    private List<String> rowsAccount(String layout) {
        int first = rows[0];
        int[] others = IntStream.range(first, grid.rowCount())
                .filter(row -> Arrays.binarySearch(rows, row) < 0)
                .toArray();
        List<String> lines = new ArrayList<>(List.of(
                (headings.line() > 0 ? "headings on line " + headings.line() : "no headings") + ", data from line "
                        + grid.line(first) + " to " + grid.line(rows[rows.length - 1]) + layout + "; "
                        + Words.count(rows.length, "row")
                        + (first > (headings.line() > 0 ? 1 : 0) ? ", with " + first + " above them" : "")));
        if (others.length > 0) {
            lines.add("left out, as no data: " + Words.count(others.length, "row") + ": "
                    + Words.list(Arrays.stream(others)
                            .mapToObj(row -> "line " + grid.line(row) + " " + Words.quote(grid.firstText(row)))
                            .toList()));
        }
        if (!options.where().isEmpty()) {
            lines.add("left out by where: " + Words.count(rows.length - rowsWhere().length, "row"));
        }
        return lines;
    }

    /** The first few rows below the data. */
    public List<Headings.Text> footnotes() {
        return IntStream.range(rows[rows.length - 1] + 1, grid.rowCount())
                .limit(options.lastLine() == null ? 20 : 0)
                .mapToObj(row -> new Headings.Text(grid.line(row), grid.joined(row)))
                .toList();
    }

    /** The rows that the key where lets through. */
    public int[] rowsWhere() {
        int[] kept = rows;
        for (Map.Entry<String, String> condition : options.where().entrySet()) {
            int column = headings.require(condition.getKey(), "where");
            Set<String> present = new LinkedHashSet<>();
            Arrays.stream(kept).forEach(row -> present.add(grid.cell(row, column)));
            Set<String> wanted = condition.getValue().isEmpty()
                    ? Set.of("")
                    : Set.copyOf(Names.matches(condition.getValue(), present));
            kept = Arrays.stream(kept)
                    .filter(row -> wanted.contains(grid.cell(row, column)))
                    .toArray();
            if (kept.length == 0) {
                throw grid.refusal(
                        headings.line(),
                        "where asks for " + Words.quote(condition.getValue()) + " in column " + headings.name(column)
                                + ", which holds " + Words.quoteAll(List.copyOf(present)));
            }
        }
        return kept;
    }

    /**
     * Refuses rows in which a cell too many or too few may have moved values into other columns.
     *
     * @param mayStopEarly whether a row is one that can be short, as February's days are
     */
    public void checkWidths(IntPredicate mayStopEarly, Problems problems) {
        if (!numberColumns.isEmpty()) {
            new RowWidths(this, usualWidth(grid, sample)).check(mayStopEarly, problems);
        }
    }

    /** The cells' numbers, with NaN for a gap. Other text adds an error and gives 0, so as not to come again as a gap. */
    public double[] values(Cells cells, Problems problems) {
        Character given = options.decimal();
        char decimal = given == null ? DecimalMarks.of(cells, this::sampledNumbers) : given;
        double[] values = new double[cells.count()];
        CellErrors errors = new CellErrors(grid.file(), problems);
        boolean marked = false;
        for (int index = 0; index < values.length; index++) {
            String text = cells.text(index);
            boolean typed = cells.isTypedNumber(index);
            values[index] = Numbers.parse(text, typed ? '.' : decimal);
            marked |= !typed && (text.indexOf('.') > 0 || text.indexOf(',') > 0);
            if (Double.isNaN(values[index]) && !GapCodes.isGap(text, options)) {
                values[index] = 0;
                errors.add(
                        cells.line(index),
                        () -> cells.label() + ": " + Words.quote(text)
                                + (Numbers.isNumber(text)
                                        ? " is no number with a decimal " + markName(decimal)
                                                + "; correct it, or set the key decimal"
                                        : " is no number; correct it, or list it in missing_values if it marks a gap"));
            }
        }
        errors.finish("cells of " + cells.label() + " that are no numbers");
        if (given == null) {
            DecimalMarks.refuseStrays(cells, values, decimal, problems);
        }
        if (marked) {
            decimalMarks.add(decimal);
        }
        return values;
    }

    /** A column's numbers in all rows, by the decimal mark of the whole table, with NaN for anything else. */
    public double[] valuesOrGaps(int column) {
        if (tableDecimal == null) {
            tableDecimal =
                    Objects.requireNonNullElseGet(options.decimal(), () -> DecimalMarks.likeliest(sampledNumbers()));
        }
        char decimal = tableDecimal;
        return Arrays.stream(rows)
                .mapToDouble(
                        row -> Numbers.parse(grid.cell(row, column), grid.isTypedNumber(row, column) ? '.' : decimal))
                .map(value -> GapCodes.isMissing(value, options) ? Double.NaN : value)
                .toArray();
    }

    private Cells sampledNumbers() {
        int width = numberColumns.size();
        int count = sample.length * width;
        return new Cells(
                grid,
                "",
                IntStream.range(0, count).map(i -> sample[i / width]).toArray(),
                IntStream.range(0, count).map(i -> numberColumns.get(i % width)).toArray());
    }

    /** The format, with the decimal marks of the values read so far. */
    private String description() {
        return grid.description()
                + decimalMarks.stream()
                        .map(mark -> ", decimal " + markName(mark))
                        .collect(Collectors.joining());
    }

    private static String markName(char decimal) {
        return decimal == '.' ? "point" : "comma";
    }
}
