package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.Published;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.model.internal.inflow.Source;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One year of the record, for the whole cascade. The figures of a failed year are NaN. */
public record RecordYear(
        @Published("year") int year,
        @Published("status") String status,
        @Published("net_energy_mwh") double netEnergyMwh,
        @Published("firm_power_mw") double firmPowerMw,
        @Published("spill_hm3") double spillHm3,
        @Published("year_type") @Nullable String yearType) {
    /** Of the run's first scenario, in the mode of the given series, oldest first. */
    static List<RecordYear> read(RunFolder run, SeriesKey lead) throws IOException {
        return Row.readAll(
                        SweepTables.YEARS,
                        run.files(
                                SweepTables.YEARS.name(),
                                chunk -> chunk.firstScenario() == 0 && chunk.firstRealization() == 0))
                .stream()
                .filter(row -> row.text("scenario").equals(lead.scenario())
                        && row.text("mode").equals(Table.label(lead.mode()))
                        && row.text("source").equals(Table.label(Source.HISTORICAL)))
                .map(row -> new RecordYear(
                        (int) row.count("year"),
                        row.text("status"),
                        row.number(Metric.NET_ENERGY_MWH.column()),
                        row.number(Metric.FIRM_POWER_MW.column()),
                        row.number(Metric.SPILL_HM3.column()),
                        row.isNull("year_type") ? null : row.text("year_type")))
                .sorted(Comparator.comparingInt(RecordYear::year))
                .toList();
    }
}
