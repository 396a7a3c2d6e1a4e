package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Form;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of data from the titles, totals and notes around them, some of which have dates too. */
final class DataRows {
    private static final int MOST_HISTORY_ROWS = 30;

    private final Grid grid;
    private final DateColumns columns;
    private final @Nullable DateText[] texts;

    /** The texts are by row. */
    DataRows(Grid grid, DateColumns columns, @Nullable DateText[] texts) {
        this.grid = grid;
        this.columns = columns;
        this.texts = texts;
    }

    int[] among(int[] candidates) {
        return withoutStationHistory(withoutDatedTitles(candidates));
    }

    /** A date without numbers, above the headings or below everything, tells when the file was made. */
    private int[] withoutDatedTitles(int[] candidates) {
        int first = 0;
        int index = 0;
        while (index < candidates.length && (texts[candidates[index]] == null || !hasNumbers(candidates[index]))) {
            index++;
            first = texts[candidates[index - 1]] == null ? index : first;
        }
        int until = candidates.length;
        while (until > index && (texts[candidates[until - 1]] == null || !hasNumbers(candidates[until - 1]))) {
            until--;
        }
        // Rows that carry straight on with their values blank are still data.
        boolean carriesOn = false;
        while (until < candidates.length
                && until > index
                && texts[candidates[until]] != null
                && grid.line(candidates[until]) == grid.line(candidates[until - 1]) + 1
                && (grid.width(candidates[until]) > columns.columns().size()
                        || carriesOn
                        || isDated(candidates, until + 1))
                && resembles(columns.text(grid, candidates[until]), columns.text(grid, candidates[until - 1]))) {
            carriesOn = true;
            until++;
        }
        return index == candidates.length
                ? new int[0]
                : Arrays.stream(candidates, first, until)
                        .filter(row -> texts[row] != null)
                        .toArray();
    }

    private boolean isDated(int[] candidates, int index) {
        return index < candidates.length && texts[candidates[index]] != null;
    }

    /** Among the "Key: value" lines above the data, a few dates of another form tell when a gauge was moved. */
    private int[] withoutStationHistory(int[] dated) {
        int from = 0;
        for (int index = 1; index <= Math.min(MOST_HISTORY_ROWS, dated.length / 2); index++) {
            String data = columns.text(grid, dated[index]);
            if (dated[index] > dated[index - 1] + 1
                    && grid.cell(dated[index] - 1, 0).endsWith(":")
                    && Arrays.stream(dated, 0, index)
                            .allMatch(row -> Math.abs(columns.text(grid, row).length() - data.length()) > 2)) {
                from = index;
            }
        }
        return Arrays.copyOfRange(dated, from, dated.length);
    }

    /** The totals and notes among the rows of data. A row of numbers whose date is mistyped is an error. */
    List<Integer> sortOutUndated(int[] candidates, int[] rows, CellErrors errors) {
        List<Integer> leftOut = new ArrayList<>();
        int first = rows[0];
        int last = rows[rows.length - 1];
        for (int row : candidates) {
            if (texts[row] != null) {
                continue;
            }
            String text = columns.text(grid, row).strip();
            boolean inside = row > first && row < last;
            boolean beside = row == first - 1 || row == last + 1;
            boolean startsAsDate = !text.isEmpty()
                    && Numbers.isDigit(text.charAt(0))
                    && text.chars().filter(Character::isLetter).count() < 2
                    && !(columns.form() == Form.TEXT && DateColumns.year(text) > 0);
            boolean likeItsNeighbour = beside && resembles(text, columns.text(grid, row < first ? first : last));
            if (((inside && startsAsDate) || likeItsNeighbour) && hasValues(row) && columns.form() != Form.DAY) {
                errors.add(
                        grid.line(row),
                        () -> Words.quote(text) + " is no date like " + Words.quote(columns.text(grid, first))
                                + "; correct it, or start the line with # to leave it out");
            } else if (row > first) {
                leftOut.add(row);
            }
        }
        return leftOut;
    }

    /** Whether a text is another but for a slip or two. */
    private static boolean resembles(String text, String date) {
        long same = IntStream.range(0, Math.min(text.length(), date.length()))
                .filter(i -> text.charAt(i) == date.charAt(i)
                        || (Numbers.isDigit(text.charAt(i)) && Numbers.isDigit(date.charAt(i))))
                .count();
        return Math.abs(text.length() - date.length()) <= 1 && same >= Math.max(3, date.length() - 1);
    }

    private boolean hasNumbers(int row) {
        return otherCells(row).anyMatch(Numbers::isNumber);
    }

    /** Tables that give every month 31 days fill the spare ones with codes. */
    boolean hasValues(int row) {
        return otherCells(row).anyMatch(cell -> Numbers.isNumber(cell) && !cell.startsWith("-99"));
    }

    private Stream<String> otherCells(int row) {
        List<Integer> own = columns.all();
        return IntStream.range(0, grid.width(row))
                .filter(column -> !own.contains(column))
                .mapToObj(column -> grid.cell(row, column));
    }
}
