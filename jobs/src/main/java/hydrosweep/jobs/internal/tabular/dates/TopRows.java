package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rows that may be headings, before it is known where the data starts. */
final class TopRows {
    static final int SEARCHED_COLUMNS = 600;

    private final Grid grid;
    private final List<List<String>> headingRows = new ArrayList<>();

    TopRows(Grid grid, TableOptions options) {
        this.grid = grid;
        if (!options.columnNames().isEmpty()) {
            headingRows.add(options.columnNames());
        }
        for (int row : Matrices.topRows(grid, options)) {
            if (grid.width(row) > 1
                    && (!grid.isComment(row) || (row + 1 < grid.rowCount() && !grid.isComment(row + 1)))) {
                headingRows.add(grid.cells(row).subList(0, Math.min(grid.width(row), SEARCHED_COLUMNS)));
            }
        }
    }

    List<List<String>> all() {
        return headingRows;
    }

    int givenColumn(String name, String key) {
        for (List<String> headings : headingRows) {
            List<String> hits =
                    Headings.numbered(name) >= 0 || Numbers.whole(name) > 0 ? List.of() : Names.matches(name, headings);
            if (!hits.isEmpty()) {
                return headings.indexOf(hits.get(0));
            }
        }
        int number = Math.max(Headings.numbered(name), Numbers.whole(name) - 1);
        if (number < 0 || number >= grid.columnCount()) {
            throw grid.refusal(0, key + " names " + Words.quote(name) + ", but there is no such column");
        }
        return number;
    }

    boolean headed(int column, Predicate<String> test) {
        return headingRows.stream()
                .anyMatch(headings ->
                        column < headings.size() && isWord(headings.get(column)) && test.test(headings.get(column)));
    }

    static int indexOf(List<String> headings, Predicate<String> test) {
        return IntStream.range(0, headings.size())
                .filter(column -> isWord(headings.get(column)) && test.test(headings.get(column)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && !Numbers.isDigit(cell.charAt(0));
    }
}
