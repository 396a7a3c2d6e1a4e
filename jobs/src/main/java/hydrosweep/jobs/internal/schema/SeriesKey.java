package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Mode;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** Names a series: the years over which a figure is taken. */
public record SeriesKey(
        @Published("scenario") String scenario,
        @Published("mode") Mode mode,
        @Published("source") Source source) implements Serializable {
    private static final List<Source> FULLEST_FIRST = List.of(Source.SYNTHETIC, Source.HISTORICAL, Source.AVERAGE);

    /** Within a scenario: cascade before single mode, then the ensemble, the record and the average year. */
    public static final Comparator<SeriesKey> LEAD_FIRST =
            Comparator.comparing(SeriesKey::mode).thenComparingInt(series -> FULLEST_FIRST.indexOf(series.source()));

    public SeriesKey onRecord() {
        return new SeriesKey(scenario, mode, Source.HISTORICAL);
    }

    /** The scenario, mode and source as the tables spell them. */
    public List<String> labels() {
        return List.of(scenario, Table.label(mode), Table.label(source));
    }
}
