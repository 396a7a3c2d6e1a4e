package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.DerivedTables.Backcast;
import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.sketch.YearKeys;
import hydrosweep.jobs.internal.store.Segment;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Observed generation beside a historical series. */
record BackcastTask(List<Segment> segments) implements StatisticsTask {
    @Override
    public List<Record> rows(Study study) throws IOException {
        Cascade cascade = scenario(study).cascade();
        SeriesKey series = series(study);
        Years years = new Years(
                segments,
                List.of(Metric.ENERGY_MWH, Metric.NET_ENERGY_MWH),
                Element.of(cascade, ElementKind.RESERVOIR));
        List<YearEnergy> observations = study
                .observed()
                .wholeYears(scenario(study).calendar())
                .stream()
                .filter(observed -> cascade.indexOf(observed.reservoirId()) >= 0)
                .sorted(Comparator.comparingInt((YearEnergy observed) -> cascade.indexOf(observed.reservoirId()))
                        .thenComparingInt(YearEnergy::year))
                .toList();
        List<Record> rows = new ArrayList<>();
        for (YearEnergy observed : observations) {
            int reservoir = cascade.indexOf(observed.reservoirId());
            int year = Arrays.binarySearch(years.keys(), YearKeys.key(0, observed.year()));
            double netMwh = year < 0 ? Double.NaN : years.values(reservoir, Metric.NET_ENERGY_MWH)[year];
            rows.add(new Backcast(
                    series.scenario(),
                    series.mode(),
                    observed.reservoirId(),
                    observed.year(),
                    observed.energyMwh(),
                    year < 0 ? Double.NaN : years.values(reservoir, Metric.ENERGY_MWH)[year],
                    netMwh,
                    netMwh > 0 ? observed.energyMwh() / netMwh : Double.NaN));
        }
        return rows;
    }
}
