package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.report.page.KeptTraces.TraceKey;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schedules of the chosen years, step by step. */
final class KeptYears {
    private static final List<Metric> METRICS = List.of(
            Metric.HEAD_M,
            Metric.TURBINE_HM3,
            Metric.SPILL_HM3,
            Metric.ENERGY_MWH,
            Metric.STORAGE_HM3,
            Metric.INFLOW_HM3);

    /** The average year is year 0. */
    record Year(List<String> series, int realization, int year) {
        TraceKey trace() {
            return new TraceKey(series.get(0), realization);
        }
    }

    private record ReservoirYear(Year year, int reservoir) {}

    /** The values are those of the metrics. The average year has no dates. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Step(@Nullable LocalDate start, int month, double hours, double[] values) {}

    interface YearVisitor {
        void visit(Year year, TableReader row);
    }

    private final RunFolder run;
    private final Places places;
    private final KeptTraces traces;
    private final Map<TraceKey, Set<Integer>> taken = new HashMap<>();
    private final Map<ReservoirYear, List<Step>> schedules = new LinkedHashMap<>();
    private final Set<Year> shortfalls = new HashSet<>();

    KeptYears(RunFolder run, Places places, KeptTraces traces) throws IOException {
        this.run = run;
        this.places = places;
        this.traces = traces;
        int own = SweepTables.YEAR_KEY.size();
        List<String> columns = Stream.concat(
                        Stream.of("reservoir", "start_date", "month", "hours"),
                        METRICS.stream().map(Metric::column))
                .toList();
        read(SweepTables.SCHEDULES, columns, (year, row) -> {
            int reservoir = places.reservoir(row.text(own));
            if (reservoir >= 0) {
                double[] values = new double[METRICS.size()];
                Arrays.setAll(values, metric -> row.number(own + 4 + metric));
                schedules
                        .computeIfAbsent(new ReservoirYear(year, reservoir), unused -> new ArrayList<>())
                        .add(new Step(
                                (LocalDate) row.value(own + 1),
                                ResultTables.PERIODS.indexOf(row.text(own + 2)),
                                row.number(own + 3),
                                values));
            }
        });
        if (!schedules.isEmpty()) {
            read(SweepTables.YEARS, List.of("status"), (year, row) -> {
                if (row.text(own).equals("shortfall")) {
                    shortfalls.add(year);
                }
            });
        }
    }

    /** Visits the rows of the chosen years. The asked columns follow the key. */
    void read(Table table, List<String> columns, YearVisitor visitor) throws IOException {
        List<Location> files = run.files(table.name(), traces::wantsFrom);
        if (files.isEmpty()) {
            return;
        }
        String[] names = Stream.concat(SweepTables.YEAR_KEY.stream().map(Column::name), columns.stream())
                .toArray(String[]::new);
        try (TableReader row = TableReader.open(table, files, names)) {
            Year year = new Year(List.of("", "", ""), 0, 0);
            boolean wanted = false;
            boolean wantsMore = false;
            while (row.next()) {
                if (!isAt(year, row)) {
                    year = new Year(List.of(row.text(0), row.text(1), row.text(2)), row.integer(3), row.integer(4));
                    wanted = take(year);
                    wantsMore = traces.wantsLater(year.trace()) || year.year() < traces.firstYear(year.trace());
                }
                if (wanted) {
                    visitor.visit(year, row);
                } else if (!wantsMore) {
                    row.hurryThroughSection();
                }
            }
        }
    }

    private static boolean isAt(Year year, TableReader row) {
        return row.integer(4) == year.year()
                && row.integer(3) == year.realization()
                && row.text(2).equals(year.series().get(2))
                && row.text(1).equals(year.series().get(1))
                && row.text(0).equals(year.series().get(0));
    }

    /** Both modes get the same years. */
    private boolean take(Year year) {
        TraceKey trace = year.trace();
        if (traces.years(trace) == 0 || year.year() < traces.firstYear(trace)) {
            return false;
        }
        Set<Integer> years = taken.computeIfAbsent(trace, unused -> new HashSet<>());
        if (years.size() < traces.years(trace)) {
            years.add(year.year());
        }
        return years.contains(year.year());
    }

    /** A null year is any. */
    boolean has(TraceKey trace, @Nullable Integer year) {
        return schedules.keySet().stream()
                .map(ReservoirYear::year)
                .anyMatch(kept -> kept.trace().equals(trace) && (year == null || kept.year() == year));
    }

    /** The years in the page, a year in two modes counting once. */
    long count() {
        return schedules.keySet().stream()
                .map(key -> Map.entry(key.year().trace(), key.year().year()))
                .distinct()
                .count();
    }

    /** A step's day counts from 1970. */
    PageTable toPageTable(NumberLists lists) {
        List<String> columns = new ArrayList<>(List.of(
                "series", "reservoir", "realization", "year", "shortfall", "total_mwh", "day[]", "month[]", "hours[]"));
        METRICS.forEach(metric -> columns.add(metric.column() + "[]"));
        PageTable pageTable = new PageTable(columns);
        int energy = METRICS.indexOf(Metric.ENERGY_MWH);
        schedules.forEach((key, steps) -> {
            Year year = key.year();
            List<Object> row = new ArrayList<>(List.of(
                    places.series(year.series()),
                    key.reservoir(),
                    year.realization(),
                    year.year(),
                    shortfalls.contains(year),
                    steps.stream().mapToDouble(step -> step.values()[energy]).sum(),
                    lists.indexOfCounts(steps.stream()
                            .mapToDouble(step -> step.start() == null
                                    ? Double.NaN
                                    : (double) step.start().toEpochDay())
                            .toArray()),
                    lists.indexOf(steps, Step::month),
                    lists.indexOf(steps, Step::hours)));
            IntStream.range(0, METRICS.size())
                    .forEach(metric -> row.add(lists.indexOf(steps, step -> step.values()[metric])));
            pageTable.add(row.toArray());
        });
        return pageTable;
    }
}
