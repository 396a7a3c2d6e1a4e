package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.diagram.RiverMap;
import hydrosweep.jobs.internal.report.diagram.RiverSvg;
import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.DerivedTables.StatisticRow;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.schema.ReservoirTables;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the page says of junctions, links, groups and blocks, and its diagrams. */
final class NetworkPage {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_CHARACTERS_OF_DIAGRAMS = 300_000;
    private static final Set<Metric> MEANS =
            Set.of(Metric.FLOW_M3S, Metric.VOLUME_HM3, Metric.WITHDRAWAL_HM3, Metric.PUMPING_MWH);

    private final PageTables page;
    private final RunFolder run;
    private final Places places;

    private NetworkPage(PageTables page) {
        this.page = page;
        run = page.run;
        places = page.places;
    }

    /** Gives the junctions and links their indices in the page, so it comes before all that refers to them. */
    static void add(PageTables page) throws IOException {
        NetworkPage network = new NetworkPage(page);
        Map<Table, Map<String, List<Row>>> rows = new HashMap<>();
        for (Table table : NetworkTables.ALL) {
            Map<String, List<Row>> byScenario = page.rowsByScenario(table);
            network.describe(table, byScenario);
            rows.put(table, byScenario);
        }
        network.addMeans();
        network.addDiagrams(
                Objects.requireNonNull(rows.get(NetworkTables.JUNCTIONS)),
                Objects.requireNonNull(rows.get(NetworkTables.LINKS)));
    }

    /** Scenarios with the same river share one. The page fills in the flows. */
    private void addDiagrams(Map<String, List<Row>> junctions, Map<String, List<Row>> links) throws IOException {
        Map<String, List<Row>> dams = page.rowsByScenario(ReservoirTables.RESERVOIRS);
        Map<RiverMap, List<Integer>> scenarios = new LinkedHashMap<>();
        for (String scenario : places.shownScenarios()) {
            RiverMap map = RiverMap.of(
                    dams.getOrDefault(scenario, List.of()),
                    junctions.getOrDefault(scenario, List.of()),
                    links.getOrDefault(scenario, List.of()));
            scenarios.computeIfAbsent(map, unused -> new ArrayList<>()).add(places.scenario(scenario));
        }
        PageTable table = page.table("diagrams", "scenarios", "rivers");
        int characters = 0;
        for (Map.Entry<RiverMap, List<Integer>> shared : scenarios.entrySet()) {
            if (characters > page.limit(MOST_CHARACTERS_OF_DIAGRAMS)) {
                page.omit("The page has diagrams of the first scenarios only.");
                return;
            }
            List<String> rivers = shared.getKey().separateRivers().stream()
                    .map(river -> RiverSvg.of(river, "", part -> ""))
                    .toList();
            characters += rivers.stream().mapToInt(String::length).sum();
            table.add(shared.getValue(), rivers);
        }
    }

    /** A group's dams decide what the page draws, so groups are never left out. */
    private void describe(Table table, Map<String, List<Row>> byScenario) {
        PageTable pageTable = page.table(
                table.name(), table.columns().stream().map(Column::name).toList());
        for (String scenario : places.shownScenarios()) {
            List<Row> rows = byScenario.getOrDefault(scenario, List.of());
            if (!table.equals(NetworkTables.GROUPS) && !hasRoom(pageTable, rows.size())) {
                break;
            }
            for (Row row : rows) {
                if (table.equals(NetworkTables.JUNCTIONS) || table.equals(NetworkTables.LINKS)) {
                    places.enter(row.text("element"));
                }
                pageTable.add(Stream.concat(
                                Stream.of(places.scenario(scenario)),
                                table.columns().stream().skip(1).map(column -> row.value(column.name())))
                        .toArray());
            }
        }
    }

    private void addMeans() throws IOException {
        PageTable pageTable = page.byPlace("network_means", "metric", "mean", "min", "max");
        Set<String> stored = run.tables();
        if (Stream.of(NetworkTables.JUNCTIONS, NetworkTables.LINKS)
                .map(Table::name)
                .noneMatch(stored::contains)) {
            return;
        }
        Map<Integer, List<StatisticRow>> bySeries = run
                .rows(
                        DerivedTables.STATISTICS,
                        row -> !row.kind().hasPlants()
                                && MEANS.contains(row.metric())
                                && places.series(row.series().labels()) >= 0)
                .stream()
                .collect(Collectors.groupingBy(
                        row -> places.series(row.series().labels()), TreeMap::new, Collectors.toList()));
        for (List<StatisticRow> rows : bySeries.values()) {
            if (!hasRoom(pageTable, rows.size())) {
                return;
            }
            for (StatisticRow row : rows) {
                PagePlace place = places.placeOf(row.series(), row.reservoir());
                pageTable.add(
                        place.series(), place.reservoir(), row.metric().column(), row.mean(), row.min(), row.max());
            }
        }
    }

    private boolean hasRoom(PageTable pageTable, int rows) {
        boolean fits = pageTable.size() == 0 || pageTable.size() + rows <= page.limit(MOST_ROWS);
        if (!fits) {
            page.omit("The page has the junctions, links and blocks of the first scenarios only.");
        }
        return fits;
    }
}
