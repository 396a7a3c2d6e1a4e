package hydrosweep.jobs.internal.report;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.Places.PagePlace;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.DerivedTables.StatisticRow;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the page says of junctions, links, groups and blocks. */
final class NetworkPage {
    private static final int MOST_ROWS = 2000;
    private static final Set<Metric> MEANS =
            Set.of(Metric.FLOW_M3S, Metric.VOLUME_HM3, Metric.WITHDRAWAL_HM3, Metric.PUMPING_MWH);

    private final RunFolder run;
    private final Places places;
    private final int mostRows;
    private final List<String> rules;
    private final Map<String, PageTable> pageTables = new LinkedHashMap<>();

    private NetworkPage(RunFolder run, Places places, double share, List<String> rules) {
        this.run = run;
        this.places = places;
        this.rules = rules;
        mostRows = (int) (MOST_ROWS * share);
    }

    /** Gives the junctions and links their indices in the page, so it comes before all that refers to them. */
    static Map<String, PageTable> read(RunFolder run, Places places, double share, List<String> rules)
            throws IOException {
        NetworkPage page = new NetworkPage(run, places, share, rules);
        for (Table table : NetworkTables.ALL) {
            page.describe(table);
        }
        page.addMeans();
        return page.pageTables;
    }

    /** A group's dams decide what the page draws, so groups are never left out. */
    private void describe(Table table) throws IOException {
        PageTable pageTable =
                new PageTable(table.columns().stream().map(Column::name).toList());
        Map<String, List<Row>> byScenario =
                run.rows(table).stream().collect(Collectors.groupingBy(row -> row.text("scenario")));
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
        pageTables.put(table.name(), pageTable);
    }

    private void addMeans() throws IOException {
        PageTable pageTable = new PageTable("series", "reservoir", "metric", "mean", "min", "max");
        pageTables.put("network_means", pageTable);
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
        boolean fits = pageTable.size() == 0 || pageTable.size() + rows <= mostRows;
        if (!fits) {
            rules.add("The page has the junctions, links and blocks of the first scenarios only.");
        }
        return fits;
    }
}
