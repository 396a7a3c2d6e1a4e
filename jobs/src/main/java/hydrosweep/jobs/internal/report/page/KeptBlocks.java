package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The net power of each dam in each block and month of the years whose schedules are in the page. */
final class KeptBlocks {
    private static final int MONTHS = 12;

    private record Key(KeptYears.Year year, int reservoir, String block) {}

    private final Map<KeptYears.Year, Map<Integer, Integer>> monthsOfSteps = new HashMap<>();

    /** January first, as are the hours. */
    private final Map<Key, double[]> energiesMwh = new LinkedHashMap<>();

    private final Map<Key, double[]> hours = new HashMap<>();
    private final Places places;

    KeptBlocks(RunFolder run, Places places, KeptYears years) throws IOException {
        this.places = places;
        if (!run.tables().contains(NetworkTables.BLOCKS.name())) {
            return;
        }
        int own = SweepTables.YEAR_KEY.size();
        years.read(
                SweepTables.SCHEDULES,
                List.of("step", "month"),
                (year, row) -> monthsOfSteps
                        .computeIfAbsent(year, unused -> new HashMap<>())
                        .put(row.integer(own), ResultTables.PERIODS.indexOf(row.text(own + 1)) - 1));
        Map<List<String>, String> payers = run.rows(NetworkTables.LINKS).stream()
                .filter(link -> !link.isNull("charged_to"))
                .collect(Collectors.toMap(
                        link -> List.of(link.text("scenario"), link.text("element")), link -> link.text("charged_to")));
        years.read(
                SweepTables.FLOWS, List.of("element", "path", "block", "step", "hours", "energy_mwh"), (year, row) -> {
                    boolean plant = row.text(own + 1).equals("turbine");
                    String dam = plant
                            ? row.text(own)
                            : payers.get(List.of(year.trace().scenario(), row.text(own)));
                    if (dam != null && places.reservoir(dam) >= 0 && !row.isNull(own + 2)) {
                        Key key = new Key(year, places.reservoir(dam), row.text(own + 2));
                        int month = Objects.requireNonNull(
                                monthsOfSteps.getOrDefault(year, Map.of()).get(row.integer(own + 3)));
                        byMonth(hours, key)[month] += plant ? row.number(own + 4) : 0;
                        byMonth(energiesMwh, key)[month] += row.number(own + 5);
                    }
                });
    }

    private static double[] byMonth(Map<Key, double[]> sums, Key key) {
        return sums.computeIfAbsent(key, unused -> new double[MONTHS]);
    }

    PageTable toPageTable(NumberLists lists) {
        PageTable pageTable = new PageTable("series", "reservoir", "realization", "year", "block", "power_mw[]");
        energiesMwh.forEach((key, mwh) -> {
            double[] powerMw = new double[MONTHS];
            Arrays.setAll(powerMw, month -> mwh[month] / byMonth(hours, key)[month]);
            KeptYears.Year year = key.year();
            pageTable.add(
                    places.series(year.series()),
                    key.reservoir(),
                    year.realization(),
                    year.year(),
                    key.block(),
                    lists.indexOf(powerMw));
        });
        return pageTable;
    }
}
