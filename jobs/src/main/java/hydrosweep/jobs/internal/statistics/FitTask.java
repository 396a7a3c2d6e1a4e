package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.BackcastTables.By;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.BackcastTables.MonthPair;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.sketch.Sample;
import hydrosweep.jobs.internal.statistics.Pairs.Pair;
import hydrosweep.jobs.internal.store.Segment;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How well a scenario's record follows the observations, and the months that are compared. */
record FitTask(List<Segment> segments) implements StatisticsTask {

    @Override
    public List<Record> rows(Study study) throws IOException {
        MeteredRecord record = new MeteredRecord(study, segments.get(0));
        Map<String, Pairs> energy = record.energyByMonth();
        Map<String, Pairs> storage = record.storageByMonth();
        List<Record> rows = new ArrayList<>();
        addFits(study, Metric.ENERGY_MWH, By.YEAR, record.energyByYear(), rows);
        addFits(study, Metric.ENERGY_MWH, By.MONTH, energy, rows);
        addFits(study, Metric.STORAGE_HM3, By.YEAR, record.storageByYear(), rows);
        addFits(study, Metric.STORAGE_HM3, By.MONTH, storage, rows);
        for (Reservoir reservoir : scenario(study).cascade().reservoirs()) {
            addMonths(
                    series(study),
                    reservoir.id(),
                    byPeriod(energy.get(reservoir.id())),
                    byPeriod(storage.get(reservoir.id())),
                    rows);
        }
        return rows;
    }

    private void addFits(Study study, Metric metric, By by, Map<String, Pairs> byReservoir, List<Record> rows) {
        // A plant that shares no period with the model would leave the whole none.
        Map<String, Pairs> summed = new LinkedHashMap<>(byReservoir);
        summed.values().removeIf(pairs -> pairs.count() == 0);
        if (!summed.isEmpty()) {
            rows.add(fit(study, null, String.join(", ", summed.keySet()), metric, by, Pairs.sum(summed.values())));
        }
        byReservoir.forEach((id, pairs) -> rows.add(fit(study, id, id, metric, by, pairs)));
    }

    private Fit fit(Study study, @Nullable String reservoir, String plants, Metric metric, By by, Pairs pairs) {
        Sample observed = new Sample(pairs.observed());
        Sample modelled = new Sample(pairs.modelled());
        return new Fit(
                series(study),
                scenario(study).operation().horizon(),
                reservoir,
                plants,
                metric,
                by,
                pairs.covered(),
                observed.mean(),
                modelled.mean(),
                observed.std(),
                modelled.std(),
                pairs.bias(),
                pairs.scatter(),
                pairs.share(pairs.bias()),
                pairs.share(pairs.scatter()),
                pairs.correlation());
    }

    private static Map<Integer, Pair> byPeriod(@Nullable Pairs pairs) {
        return pairs == null ? Map.of() : pairs.all().stream().collect(Collectors.toMap(Pair::period, pair -> pair));
    }

    private static void addMonths(
            SeriesKey series, String id, Map<Integer, Pair> energy, Map<Integer, Pair> storage, List<Record> rows) {
        SortedMap<Integer, Pair> either = new TreeMap<>(energy);
        either.putAll(storage);
        either.forEach((period, any) -> {
            Pair none = any.with(Double.NaN, Double.NaN);
            Pair made = energy.getOrDefault(period, none);
            Pair held = storage.getOrDefault(period, none);
            rows.add(new MonthPair(
                    series.scenario(),
                    series.mode(),
                    id,
                    any.year(),
                    Period.of(MeteredRecord.monthOf(any)),
                    made.observed(),
                    made.modelled(),
                    held.observed(),
                    held.modelled()));
        });
    }
}
