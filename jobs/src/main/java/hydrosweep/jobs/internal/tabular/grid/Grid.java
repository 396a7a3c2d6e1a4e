package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a table as trimmed text, without its empty rows. Millions of cells share one buffer. */
public final class Grid {
    /** How the cells were told apart, which decides what can have gone wrong with them. */
    public enum Origin {
        SEPARATED,
        /** By spaces, with columns that do not line up: a missing cell moves those after it. */
        RAGGED,
        /** By a workbook's or Parquet's own structure, or by columns that line up. */
        PLACED
    }

    private final Location file;
    private final Origin origin;
    private final char separator;
    private final String description;
    private final StringBuilder text = new StringBuilder();
    private final BitSet typedNumbers = new BitSet();
    private int[] cellEnds = new int[256];
    private int[] rowEnds = new int[64];
    private int[] lines = new int[64];
    private int cellCount;
    private int rowCount;
    private int columnCount;
    private int rowTextStart;
    private LocalDate serialZero = DateText.SERIAL_ZERO;
    private @Nullable Grid transposedFrom;

    /** An empty grid. The separator is 0 for a file that is not text. */
    Grid(Location file, Origin origin, char separator, String description) {
        this.file = file;
        this.origin = origin;
        this.separator = separator;
        this.description = description;
    }

    void add(String cell) {
        if (cellCount == Limits.TABLE_CELLS || text.length() > Limits.TABLE_BYTES) {
            throw tooLarge(file);
        }
        if (cellCount == cellEnds.length) {
            cellEnds = Arrays.copyOf(cellEnds, Math.min(Limits.TABLE_CELLS, cellCount * 2));
        }
        text.append(clean(cell));
        cellEnds[cellCount++] = text.length();
    }

    /** Adds a number that the file stores as one, so that its point is known to be a decimal point. */
    void addNumber(String number) {
        typedNumbers.set(cellCount);
        add(number.endsWith(".0") ? number.substring(0, number.length() - 2) : number);
    }

    void copy(Grid from, int row, int column) {
        String cell = from.cell(row, column);
        if (!cell.isEmpty() && from.isTypedNumber(row, column)) {
            addNumber(cell);
        } else {
            add(cell);
        }
    }

    void endRow(int line) {
        int firstCell = firstCell(rowCount);
        if (text.length() == rowTextStart) {
            cellCount = firstCell;
            return;
        }
        if (cellCount - firstCell > Limits.TABLE_COLUMNS) {
            throw new InputException(file, line, "has more than the limit of " + Limits.TABLE_COLUMNS + " columns");
        }
        if (rowCount == rowEnds.length) {
            rowEnds = Arrays.copyOf(rowEnds, rowCount * 2);
            lines = Arrays.copyOf(lines, rowCount * 2);
        }
        columnCount = Math.max(columnCount, cellCount - firstCell);
        rowTextStart = text.length();
        lines[rowCount] = line;
        rowEnds[rowCount++] = cellCount;
    }

    static InputException tooLarge(Location file) {
        return new InputException(
                file,
                0,
                "holds more than the limit of " + Limits.TABLE_CELLS / 1_000_000 + " million cells or "
                        + Limits.megabytes(Limits.TABLE_BYTES) + " once unpacked");
    }

    /** Drops padding, visible or not, and the wrappers with which spreadsheets keep a cell as text. */
    private static String clean(String cell) {
        int from = 0;
        int until = cell.length();
        while (from < until && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < until && isPadding(cell.charAt(until - 1))) {
            until--;
        }
        if (until - from > 2 && cell.startsWith("=\"", from) && cell.charAt(until - 1) == '"') {
            return cell.substring(from + 2, until - 1);
        }
        if (until - from > 1 && cell.charAt(from) == '\'') {
            return cell.substring(from + 1, cell.charAt(until - 1) == '\'' ? until - 1 : until);
        }
        return cell.substring(from, until);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** A row of dates and those of some rows that are below it, as columns. */
    public Grid transposed(int firstRow, int[] dataRows) {
        BitSet kept = new BitSet();
        Arrays.stream(dataRows).filter(row -> row > firstRow).forEach(kept::set);
        kept.set(firstRow);
        if ((long) rowCount * columnCount > Limits.TABLE_CELLS) {
            throw tooLarge(file);
        }
        Grid turned = new Grid(file, Origin.PLACED, separator, description + ", dates across the top");
        for (int column = 0; column < columnCount; column++) {
            for (int row = 0; row < rowCount; row++) {
                if (kept.get(row)) {
                    turned.copy(this, row, column);
                } else {
                    turned.add("");
                }
            }
            turned.endRow(lines[firstRow]);
        }
        turned.serialZero = serialZero;
        turned.transposedFrom = this;
        return turned;
    }

    private int firstCell(int row) {
        return row == 0 ? 0 : rowEnds[row - 1];
    }

    /** Empty past the end of the row. */
    public String cell(int row, int column) {
        if (column >= width(row)) {
            return "";
        }
        int index = firstCell(row) + column;
        return text.substring(index == 0 ? 0 : cellEnds[index - 1], cellEnds[index]);
    }

    public List<String> cells(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** The row's text, for reading as a title. */
    public String joined(int row) {
        return String.join(" ", cells(row)).strip();
    }

    /** The first cell that is not blank. */
    String firstText(int row) {
        return cells(row).stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    boolean isTypedNumber(int row, int column) {
        return column < width(row) && typedNumbers.get(firstCell(row) + column);
    }

    public boolean isNumber(int row, int column) {
        return Numbers.isNumber(cell(row, column));
    }

    public int numberCount(int row) {
        return (int) IntStream.range(0, width(row))
                .filter(column -> isNumber(row, column))
                .count();
    }

    /** A lone # heads a column of row numbers, and #N/A is a spreadsheet's error. */
    public boolean isComment(int row) {
        String first = cell(row, 0);
        boolean heading = first.equals("#") && origin == Origin.SEPARATED && width(row) > 1;
        return first.startsWith("#") && !heading && !first.equals("#N/A");
    }

    public int width(int row) {
        return rowEnds[row] - firstCell(row);
    }

    public int line(int row) {
        return lines[row];
    }

    int line(int row, int column) {
        return transposedFrom == null ? lines[row] : transposedFrom.line(column);
    }

    public int rowCount() {
        return rowCount;
    }

    public int columnCount() {
        return columnCount;
    }

    public Location file() {
        return file;
    }

    public Origin origin() {
        return origin;
    }

    /** 0 for a file that is not text. */
    public char separator() {
        return separator;
    }

    public String description() {
        return description;
    }

    /** The day from which a date that is stored as a plain number counts. */
    public LocalDate serialZero() {
        return serialZero;
    }

    void countSerialsFrom(LocalDate day) {
        serialZero = day;
    }

    public InputException refusal(int line, String message) {
        return new InputException(file, line, message);
    }
}
