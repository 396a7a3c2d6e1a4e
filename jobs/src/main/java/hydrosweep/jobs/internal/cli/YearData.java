package hydrosweep.jobs.internal.cli;

import com.google.gson.stream.JsonWriter;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.workbook.TableExport;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.schema.YearRows;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A solved year for a program: the very rows that a run writes for it. */
final class YearData {
    private YearData() {}

    static void writeCsv(OneYear year, Table table, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        List<String> names = table.columns().stream().map(Column::name).toList();
        csv.printRecord(names);
        for (Row row : rows(year, table)) {
            csv.printRecord(names.stream().map(name -> TableExport.csvCell(row.value(name))));
        }
        csv.flush();
    }

    /** An object with a list of rows for each table of the sweep. */
    static void writeJson(OneYear year, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject();
        for (Table table : SweepTables.ALL) {
            json.name(table.name()).beginArray();
            for (Row row : rows(year, table)) {
                json.beginObject();
                for (Column column : table.columns()) {
                    write(json.name(column.name()), row.value(column.name()));
                }
                json.endObject();
            }
            json.endArray();
        }
        json.endObject().flush();
        out.write('\n');
    }

    private static void write(JsonWriter json, @Nullable Object value) throws IOException {
        if (value instanceof Number number) {
            json.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else {
            json.value(value == null ? null : value.toString());
        }
    }

    private static List<Row> rows(OneYear year, Table table) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<Mode, SolvedYear> mode : year.byMode().entrySet()) {
            rows.addAll(YearRows.of(
                            year.scenario(),
                            mode.getKey(),
                            year.trace().source(),
                            year.trace().realization(),
                            mode.getValue())
                    .getOrDefault(table, List.of()));
        }
        return rows;
    }
}
