package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the rows in which a cell too many or too few may have moved values into other columns. */
final class RowWidths {
    /** So many short rows are the habit of a program that leaves out empty last cells, and no slip. */
    private static final int HABIT = 3;

    private static final double SLACK = 2;

    private final Body body;
    private final Grid grid;
    private final int usual;
    /** Up to the last column of numbers. */
    private final int least;

    private final Map<Integer, DoubleSummaryStatistics> fullRowsByColumn = new HashMap<>();

    RowWidths(Body body, int usual) {
        this.body = body;
        this.usual = usual;
        grid = body.grid();
        least = Math.min(usual, Collections.max(body.numberColumns()) + 1);
    }

    void check(IntPredicate mayStopEarly, Problems problems) {
        if (grid.origin() == Grid.Origin.PLACED) {
            noteStrays(problems);
            return;
        }
        CellErrors errors = new CellErrors(grid.file(), problems);
        refuseLongRows(errors);
        int[] shortRows = Arrays.stream(body.rows())
                .filter(row -> grid.width(row) < least
                        && grid.width(row) > body.numberColumns().get(0)
                        && !mayStopEarly.test(row))
                .toArray();
        boolean padded = body.options().padRows();
        for (int row : shortRows) {
            if (!padded && !lacksLastCells(row, shortRows.length >= HABIT)) {
                errors.add(
                        grid.line(row),
                        () -> "has " + grid.width(row) + " cells, fewer than the " + usual
                                + " columns, so a value may be in the wrong one; write NA for a missing value,"
                                + " or set pad_rows: true if short rows lack only their last cells");
            }
        }
        if (errors.finish("rows of the wrong length") && shortRows.length > 0 && !padded) {
            problems.warning(
                    grid.file(),
                    grid.line(shortRows[0]),
                    "has " + Words.count(shortRows.length, "row") + " with fewer than " + usual
                            + " cells, taken to lack the last ones; if so, set pad_rows: true");
        }
    }

    /** In a spreadsheet, a number just past the table is a note, or the end of a row that was pushed aside. */
    private void noteStrays(Problems problems) {
        int past = IntStream.range(0, grid.columnCount())
                .filter(column -> column > Collections.max(body.numberColumns()) && body.isPastTable(column))
                .findFirst()
                .orElse(grid.columnCount());
        Arrays.stream(body.rows())
                .filter(row -> grid.isNumber(row, past))
                .findFirst()
                .ifPresent(row -> problems.warning(
                        grid.file(),
                        grid.line(row),
                        Words.quote(grid.cell(row, past)) + " stands in column " + (past + 1)
                                + ", past the table, and is passed over; check that the row's cells have not moved"));
    }

    private void refuseLongRows(CellErrors errors) {
        int named = body.headings().width();
        boolean ragged = grid.origin() == Grid.Origin.RAGGED;
        int most = named > 0 && (!ragged || named < usual) ? named : usual;
        for (int row : body.rows()) {
            int width = grid.width(row);
            boolean spills =
                    width > most && IntStream.range(most, width).anyMatch(column -> grid.isNumber(row, column));
            // With a separator at the end of every line, the number too many takes the place of the last, empty cell.
            spills |= width > usual && usual > least && grid.isNumber(row, least) && !ragged;
            if (spills) {
                errors.add(
                        grid.line(row),
                        () -> "has " + width + " cells, more than the " + (width > most ? most : usual)
                                + " columns, so a value may be in the wrong one; quote a number that holds the separator, or give each column a heading");
            }
        }
    }

    /** Between spaces any cell may be the blank one. Else each number must suit its column, and in a slip not the next. */
    private boolean lacksLastCells(int row, boolean habit) {
        int last = grid.width(row) - 1;
        return grid.origin() == Grid.Origin.SEPARATED
                && body.numberColumns().stream()
                        .allMatch(column -> column > last || !grid.isNumber(row, column) || suits(row, column, column))
                && (habit || IntStream.range(last + 1, least).noneMatch(column -> suits(row, last, column)));
    }

    private boolean suits(int row, int cell, int column) {
        DoubleSummaryStatistics full = fullRowsByColumn.computeIfAbsent(
                column,
                unused -> Arrays.stream(body.rows())
                        .filter(other -> grid.width(other) >= least)
                        .mapToDouble(other -> number(other, column))
                        .filter(Double::isFinite)
                        .summaryStatistics());
        double value = number(row, cell);
        return value >= Math.min(full.getMin() / SLACK, full.getMin() * SLACK)
                && value <= Math.abs(full.getMax()) * SLACK;
    }

    private double number(int row, int column) {
        return Numbers.parseEither(grid.cell(row, column));
    }
}
