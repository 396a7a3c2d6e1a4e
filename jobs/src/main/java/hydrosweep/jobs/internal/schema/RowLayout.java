package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.RowWriter;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.MetricSource.Grain;
import hydrosweep.model.schedule.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One of the {@link SweepTables}, with each column's source beside its name. */
final class RowLayout {
    interface CellWriter {
        void write(RowCursor at, RowWriter row);
    }

    /** Unless a cell is known in a failed year, it is null there. */
    private record Cell(Column column, CellWriter writer, boolean knownIfFailed) {}

    final Table table;
    private final CellWriter[] ofSolvedYear;
    private final CellWriter[] ofFailedYear;

    private RowLayout(Table table, List<Cell> cells) {
        this.table = table;
        ofSolvedYear = cells.stream().map(Cell::writer).toArray(CellWriter[]::new);
        CellWriter empty = (at, row) -> row.empty();
        ofFailedYear = cells.stream()
                .map(cell -> cell.knownIfFailed() ? cell.writer() : empty)
                .toArray(CellWriter[]::new);
    }

    void write(RowCursor at, RowWriter row) throws IOException {
        for (CellWriter cell : at.outcome.status() == Status.FAILED ? ofFailedYear : ofSolvedYear) {
            cell.write(at, row);
        }
        row.endRow();
    }

    static void write(RowWriter row, MetricUnit unit, double value) {
        if (unit.isWhole() && Double.isNaN(value)) {
            row.empty();
        } else if (unit.isWhole()) {
            row.integer((int) value);
        } else {
            row.number(value);
        }
    }

    /** Takes the columns that have a fixed place, in their order. */
    static final class Order {
        private final Grain grain;
        private final List<Cell> cells = new ArrayList<>();

        Order(Grain grain) {
            this.grain = grain;
        }

        Order then(Column column, CellWriter writer) {
            cells.add(new Cell(column, writer, true));
            return this;
        }

        Order then(Metric... metrics) {
            Arrays.stream(metrics).map(this::cell).forEach(cells::add);
            return this;
        }

        List<Column> columns() {
            return cells.stream().map(Cell::column).toList();
        }

        /** Ends with the other metrics that have a column in this table. */
        RowLayout thenNewerMetrics() {
            Arrays.stream(Metric.values())
                    .filter(metric -> metric.source.columns.containsKey(grain))
                    .map(this::cell)
                    .filter(cell -> !cells.contains(cell))
                    .forEach(cells::add);
            return new RowLayout(new Table(Table.label(grain), columns()), cells);
        }

        private Cell cell(Metric metric) {
            return new Cell(
                    metric.unit().isWhole() ? Column.integer(metric.column()) : Column.number(metric.column()),
                    Objects.requireNonNull(metric.source.columns.get(grain), metric.column()),
                    metric.source.knownIfFailed);
        }
    }
}
