package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Settles whether a point or a comma is the decimal mark. Only a number such as 1,234 can be read both ways. */
final class DecimalMarks {
    private static final int TELLING_COUNT = 12;
    private static final int STRAY_FACTOR = 50;
    private static final int ENOUGH_EVIDENCE = 200;

    private int points;
    private int commas;
    private int wholes;
    private int doubtful;
    private int doubtfulEndingInZero;
    private int firstDoubtful = -1;

    private DecimalMarks() {}

    /**
     * The mark of some cells: by themselves, else by the rest of their table.
     *
     * @throws InputException if it matters and nothing tells
     */
    static char of(Cells cells, Supplier<Cells> wholeTable) {
        DecimalMarks own = count(cells);
        if (own.points + own.commas > 0 || own.doubtful == 0) {
            // A slip of the pen is no evidence against a whole column of numbers such as 1.234.
            boolean slip = own.points + own.commas == 1 && own.doubtful >= TELLING_COUNT && own.wholes == 0;
            return slip ? own.doubtfulMark(cells) : own.majority();
        }
        DecimalMarks table = count(wholeTable.get());
        if ((table.points == 0) != (table.commas == 0)) {
            return table.majority();
        }
        char mark = own.doubtfulMark(cells);
        Grid grid = cells.grid();
        if (mark == '.' && grid.separator() == ',') {
            return '.';
        }
        if (mark == ',' && grid.separator() == ';' && own.wholes == 0) {
            return ',';
        }
        // Fixed decimals would leave no whole numbers, and trimmed ones no zero at the end.
        if (own.wholes >= TELLING_COUNT && own.doubtfulEndingInZero > 1) {
            return mark == '.' ? ',' : '.';
        }
        if (mark == '.' && own.wholes == 0 && (grid.separator() != ';' || statesCodeWithPoint(grid))) {
            return '.';
        }
        String text = cells.text(own.firstDoubtful);
        throw grid.refusal(
                cells.line(own.firstDoubtful),
                cells.label() + ": " + Words.quote(text) + " may be "
                        + text.replace(',', '.') + " or " + text.replace(String.valueOf(mark), "")
                        + ", and no other number tells; set decimal: point or decimal: comma");
    }

    /** For a check, which must not stop to ask. */
    static char likeliest(Cells cells) {
        DecimalMarks marks = count(cells);
        if (marks.points + marks.commas > 0 || marks.doubtful == 0) {
            return marks.majority();
        }
        char mark = marks.doubtfulMark(cells);
        return marks.wholes < TELLING_COUNT ? mark : mark == '.' ? ',' : '.';
    }

    /** Among numbers such as 98,5 a typed 103.500 would be a thousand times too large. */
    static void refuseStrays(Cells cells, double[] values, char decimal, Problems problems) {
        char other = decimal == '.' ? ',' : '.';
        List<Integer> grouped = new ArrayList<>();
        double largest = 0;
        for (int index = 0; index < values.length; index++) {
            if (Math.abs(values[index]) >= 1000
                    && !cells.isTypedNumber(index)
                    && cells.text(index).indexOf(other) > 0
                    && !Double.isNaN(Numbers.parse(cells.text(index), other))) {
                grouped.add(index);
            } else if (Math.abs(values[index]) > largest && !GapCodes.isCode(values[index])) {
                largest = Math.abs(values[index]);
            }
        }
        CellErrors errors = new CellErrors(cells.grid().file(), problems);
        for (int index : grouped.size() * 10 < values.length ? grouped : List.<Integer>of()) {
            if (Math.abs(values[index]) > STRAY_FACTOR * largest && !GapCodes.isCode(values[index])) {
                errors.add(
                        cells.line(index),
                        () -> cells.label() + ": " + Words.quote(cells.text(index)) + " would be "
                                + Words.plain(values[index])
                                + ", far above the other values; correct its mark, or set the key decimal if it is right");
            }
        }
        errors.finish("numbers with a doubtful mark");
    }

    /** As in "missing values are indicated by -999.000". */
    private static boolean statesCodeWithPoint(Grid grid) {
        return IntStream.range(0, grid.rowCount())
                .takeWhile(grid::isComment)
                .anyMatch(row -> grid.joined(row).contains("-999.0"));
    }

    private char majority() {
        return commas > points ? ',' : '.';
    }

    private char doubtfulMark(Cells cells) {
        return cells.text(firstDoubtful).contains(",") ? ',' : '.';
    }

    private static DecimalMarks count(Cells cells) {
        DecimalMarks marks = new DecimalMarks();
        for (int index = 0; index < cells.count() && marks.points + marks.commas < ENOUGH_EVIDENCE; index++) {
            if (!cells.isTypedNumber(index)) {
                marks.add(cells.text(index), index);
            }
        }
        return marks;
    }

    private void add(String text, int index) {
        double withPoint = Numbers.parse(text, '.');
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            wholes += withPoint > 0 ? 1 : 0;
            return;
        }
        double withComma = Numbers.parse(text, ',');
        if (text.equals("-999.000")) {
            points++;
        } else if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            points += Double.isNaN(withPoint) ? 0 : 1;
            commas += Double.isNaN(withComma) ? 0 : 1;
        } else {
            firstDoubtful = doubtful++ == 0 ? index : firstDoubtful;
            doubtfulEndingInZero += text.endsWith("0") ? 1 : 0;
        }
    }
}
