package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.input.inflow.CleanCsv;
import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a table, or some of its rows, as CSV or as a workbook, with every digit and in constant memory. */
public final class TableExport {
    private interface CellsSink {
        void add(@Nullable Object[] cells) throws IOException;
    }

    private final String name;
    private final List<Location> files;
    private final List<Column> columns;
    private final RowFilter filter;
    private final long rows;

    /** @param conditions each COLUMN=VALUE */
    public TableExport(RunFolder run, String name, List<String> conditions) throws IOException {
        Set<String> tables = run.tables();
        if (!tables.contains(name)) {
            throw new InputException(
                    run.location(),
                    0,
                    "has no table " + Spelling.quoted(name) + ". It has " + String.join(", ", tables));
        }
        this.name = name;
        files = run.files(name);
        try (TableReader reader = TableReader.open(files)) {
            columns = reader.columns();
        }
        filter = new RowFilter(conditions, columns);
        rows = conditions.isEmpty() ? TableReader.countRows(files) : countPassing(files, filter);
    }

    private static long countPassing(List<Location> files, RowFilter filter) throws IOException {
        long count = 0;
        try (TableReader reader = TableReader.open(files, filter.columns().toArray(String[]::new))) {
            Predicate<TableReader> passes = filter.on(reader);
            while (reader.next()) {
                count += passes.test(reader) ? 1 : 0;
            }
        }
        filter.checkAllSeen();
        return count;
    }

    public long rows() {
        return rows;
    }

    public void writeCsv(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        CSVPrinter csv = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        CellsSink sink = cells -> {
            for (Object cell : cells) {
                csv.print(csvCell(cell));
            }
            csv.println();
        };
        sink.add(columns.stream().map(Column::name).toArray());
        copy(sink);
        csv.flush();
    }

    /** Refuses, before it writes anything, a table that is too long for a sheet. */
    public void writeWorkbook(OutputStream out) throws IOException {
        if (rows > Sheet.MOST_ROWS) {
            throw new InputException("The table " + name + " has " + Wording.counted(rows, "row")
                    + (filter.columns().isEmpty() ? "" : " that pass --where") + ", and a sheet holds "
                    + Wording.fixed(Sheet.MOST_ROWS, 0)
                    + ". Export it to a .csv file, or choose rows, as with --where source=historical");
        }
        List<Sheet.Heading> headings = columns.stream()
                .map(column -> Sheet.Heading.text(
                        column.name(),
                        Math.max(TableSheet.width(column), column.name().length() + 4)))
                .toList();
        Book.write(out, book -> {
            try (Sheet sheet = new Sheet(book, name, headings, TableSheet.keyCount(columns))) {
                copy(sheet::add);
            }
        });
    }

    private void copy(CellsSink sink) throws IOException {
        try (TableReader reader = TableReader.open(files)) {
            Predicate<TableReader> passes = filter.on(reader);
            @Nullable Object[] cells = new Object[columns.size()];
            while (reader.next()) {
                if (passes.test(reader)) {
                    Arrays.setAll(cells, reader::value);
                    sink.add(cells);
                }
            }
        }
    }

    /** A table's cell as CSV has it: a number in plain decimals, and text that no spreadsheet runs as a formula. */
    public static @Nullable Object csvCell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Wording.plain(number);
        }
        return value instanceof String text ? CleanCsv.asText(text) : value;
    }
}
