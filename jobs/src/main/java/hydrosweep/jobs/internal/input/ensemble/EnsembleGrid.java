package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file from {@code generate} that was saved again, as a workbook or in another form of text. It is held in memory. */
final class EnsembleGrid implements EnsembleRows.RowSource {
    private static final long serialVersionUID = 1L;

    private final transient Body body;
    private final transient Map<Integer, double[]> numbersByColumn = new HashMap<>();

    private EnsembleGrid(Body body) {
        this.body = body;
    }

    /** Null unless its first row heads years and steps. */
    static @Nullable EnsembleGrid of(TableFile file, InputFiles files) {
        Grid grid = Grids.read(file, files, sheet -> DatedTable.hasDates(sheet, file.options()));
        int[] rows = Grids.candidateRows(grid, file.options());
        return rows.length > 1 && EnsembleTimeline.isNumbered(grid.cells(rows[0]))
                ? new EnsembleGrid(new Body(grid, file.options(), Arrays.copyOfRange(rows, 1, rows.length), List.of()))
                : null;
    }

    @Override
    public List<String> headings() {
        return body.grid().cells(Grids.candidateRows(body.grid(), body.options())[0]);
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public long rowsPerSeek() {
        return 1;
    }

    @Override
    public EnsembleRows open(long position) {
        return new Rows((int) position - 1);
    }

    private double[] numbers(int column) {
        Problems problems = new Problems();
        double[] numbers = body.values(
                Cells.ofColumn(body.grid(), "column " + body.headings().name(column), body.rows(), column), problems);
        problems.throwIfErrors();
        return numbers;
    }

    private final class Rows implements EnsembleRows {
        private int index;

        Rows(int before) {
            index = before;
        }

        @Override
        public boolean next() {
            return ++index < body.rows().length;
        }

        @Override
        public long position() {
            return index;
        }

        @Override
        public String text(int column) {
            return body.grid().cell(body.rows()[index], column);
        }

        @Override
        public double number(int column) {
            return numbersByColumn.computeIfAbsent(column, EnsembleGrid.this::numbers)[index];
        }

        @Override
        public InputException fault(String message) {
            return body.grid().refusal(body.grid().line(body.rows()[index]), message);
        }

        @Override
        public void close() {}
    }
}
