package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.ensemble.EnsembleFiles;
import hydrosweep.jobs.internal.input.inflow.CleanCsv;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Traces;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes an ensemble a realization at a time, in the form that a study reads back to the very same numbers. */
final class EnsembleWriter {
    /** Small row groups let each executor read little more than its own realizations. */
    private static final int VALUES_OF_A_ROW_GROUP = 1 << 18;

    private final Traces traces;
    private final int realizations;
    private final Seasonal scale;
    private final boolean scaled;
    private final List<Column> columns = new ArrayList<>();

    EnsembleWriter(Scenario scenario, Traces traces, int realizations) {
        this.traces = traces;
        this.realizations = realizations;
        scale = scenario.inflows().scale();
        scaled = !scale.equals(Seasonal.constant(1));
        Stream.of("realization", "year", "step", "month").map(Column::integer).forEach(columns::add);
        scenario.cascade().sites().forEach(site -> columns.add(Column.number(EnsembleFiles.heading(site.id()))));
        if (scaled) {
            columns.add(Column.number(EnsembleFiles.SCALE));
        }
    }

    void writeCsv(OutputStream stream) throws IOException {
        try (BufferedWriter text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
                CSVPrinter csv = new CSVPrinter(
                        text,
                        CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            csv.printRecord(columns.stream().map(Column::name).map(CleanCsv::asText));
            // Numbers need no quoting, and the printer would double the time.
            StringBuilder line = new StringBuilder();
            forEachRow((key, values) -> {
                line.setLength(0);
                for (int part : key) {
                    line.append(part).append(',');
                }
                for (double value : values) {
                    line.append(value).append(',');
                }
                line.setCharAt(line.length() - 1, '\n');
                text.append(line);
            });
        }
    }

    void writeParquet(OutputStream stream) throws IOException {
        try (TableWriter table = new TableWriter(new Table("ensemble", columns), stream)) {
            int[] inGroup = {0};
            forEachRow((key, values) -> {
                for (int part : key) {
                    table.integer(part);
                }
                for (double value : values) {
                    table.number(value);
                }
                table.endRow();
                inGroup[0] += values.length;
                if (inGroup[0] >= VALUES_OF_A_ROW_GROUP) {
                    table.endSection();
                    inGroup[0] = 0;
                }
            });
        }
    }

    private interface StepSink {
        void accept(int[] key, double[] values) throws IOException;
    }

    private void forEachRow(StepSink sink) throws IOException {
        for (int realization = 1; realization <= realizations; realization++) {
            for (InflowYear year : traces.synthetic(realization).years()) {
                double[][] localHm3 = year.localHm3();
                double[] values = new double[localHm3.length + (scaled ? 1 : 0)];
                for (int step = 0; step < year.steps().count(); step++) {
                    for (int site = 0; site < localHm3.length; site++) {
                        values[site] = localHm3[site][step];
                    }
                    if (scaled) {
                        values[localHm3.length] = scale.at(year.steps(), step);
                    }
                    int month = year.steps().month(step).getValue();
                    sink.accept(new int[] {realization, year.year(), step + 1, month}, values);
                }
            }
        }
    }
}
