package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.Provenance;
import hydrosweep.jobs.internal.schema.ReservoirTables;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the page says of the study itself: its scenarios, reservoirs and provenance. */
final class StudyTables {

    private static final int MOST_RESERVOIR_ROWS = 1000;
    private static final int MOST_CURVE_POINTS = 15_000;
    private static final int MOST_GIVEN_POINTS = 100;
    private static final int MOST_CHARACTERS_OF_A_LIST = 120_000;

    private final PageTables page;
    private final RunFolder run;
    private final Places places;
    private final Set<String> scenarios;
    private final List<Map.Entry<String, String>> settings;

    private StudyTables(PageTables page) {
        this.page = page;
        run = page.run;
        places = page.places;
        settings = Provenance.settings(run.manifest());
        scenarios = new HashSet<>(places.shownScenarios());
        // The base scenario's curves and validation stand for those of every scenario that shares them.
        scenarios.add(run.manifest().scenarios().get(0).name());
    }

    static void add(PageTables page, List<Row> scenarioRows) throws IOException {
        StudyTables study = new StudyTables(page);
        study.addScenarios(scenarioRows);
        study.addReservoirs();
        study.addLevelCurves(page.lists);
        study.addProvenance();
    }

    private void addScenarios(List<Row> rows) {
        List<String> paths = rows.get(0).cells().keySet().stream()
                .filter(name -> ScenarioTable.TABLE.columns().stream()
                        .noneMatch(fixed -> fixed.name().equals(name)))
                .toList();
        PageTable pageTable = page.table(
                "scenarios",
                "id",
                "name",
                "variant",
                "horizon",
                "objective",
                "step",
                "realizations",
                "year_days",
                "point");
        for (Row row : rows) {
            String name = row.text("scenario");
            if (scenarios.contains(name)) {
                pageTable.add(
                        places.scenario(name),
                        name,
                        row.text("variant"),
                        row.text("horizon"),
                        row.text("objective"),
                        row.text("step"),
                        row.count("realizations"),
                        row.number("year_days"),
                        name.equals(row.text("variant"))
                                ? null
                                : paths.stream().map(row::value).toList());
            }
        }
        // The table has the paths in the order of the grid, and the study says how many move together.
        PageTable axes = page.table("axes", "first", "paths", "in_base");
        int first = 0;
        if (run.manifest().study().get("grid") instanceof List<?> grid) {
            for (Object axis : grid) {
                int until = Math.min(paths.size(), first + (axis instanceof Map<?, ?> together ? together.size() : 1));
                axes.add(first, paths.subList(first, until), first < until ? inBase(paths.get(first)) : Double.NaN);
                first = until;
            }
        }
        PageTable series = page.table("series", "scenario", "mode", "source");
        places.allSeries().forEach(key -> series.add(places.scenario(key.get(0)), key.get(1), key.get(2)));
        PageTable reservoirs = page.table("reservoir_ids", "id");
        places.allReservoirs().forEach(reservoirs::add);
    }

    /** The base scenario's value at a path; NaN unless it is a plain number. */
    private double inBase(String path) {
        return settings.stream()
                .filter(setting ->
                        setting.getKey().equals(path) && setting.getValue().matches("-?\\d+(\\.\\d+)?"))
                .mapToDouble(setting -> Double.parseDouble(setting.getValue()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private List<List<Row>> rowsByScenario(Table table) throws IOException {
        return page.rowsByScenario(table).values().stream()
                .map(rows -> rows.stream()
                        .filter(row -> places.reservoir(row.text("reservoir")) >= 0)
                        .toList())
                .toList();
    }

    private void addReservoirs() throws IOException {
        List<String> own = ReservoirTables.RESERVOIRS.columns().stream()
                .skip(2)
                .map(Column::name)
                .toList();
        PageTable pageTable = page.table(
                "reservoirs",
                Stream.concat(Stream.of("scenario", "reservoir"), own.stream()).toArray(String[]::new));
        for (List<Row> rows : rowsByScenario(ReservoirTables.RESERVOIRS)) {
            if (pageTable.size() > 0 && pageTable.size() + rows.size() > page.limit(MOST_RESERVOIR_ROWS)) {
                break;
            }
            for (Row row : rows) {
                pageTable.add(Stream.concat(
                                Stream.of(
                                        places.scenario(row.text("scenario")), places.reservoir(row.text("reservoir"))),
                                own.stream().map(row::value))
                        .toArray());
            }
        }
    }

    /** A curve that does not fit has a row without points, so that the base scenario's is not shown in its place. */
    private void addLevelCurves(NumberLists lists) throws IOException {
        PageTable pageTable = page.table("level_curves", "scenario", "reservoir", "kind", "storage_hm3[]", "level_m[]");
        int points = 0;
        for (List<Row> rows : rowsByScenario(ReservoirTables.LEVEL_CURVES)) {
            Map<List<String>, List<Row>> curves = rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> List.of(row.text("scenario"), row.text("reservoir"), row.text("kind")),
                            LinkedHashMap::new,
                            Collectors.toList()));
            for (Map.Entry<List<String>, List<Row>> curve : curves.entrySet()) {
                List<Row> shown = points > page.limit(MOST_CURVE_POINTS) ? List.of() : evenlyThinned(curve.getValue());
                points += shown.size();
                List<String> key = curve.getKey();
                pageTable.add(
                        places.scenario(key.get(0)),
                        places.reservoir(key.get(1)),
                        key.get(2),
                        lists.indexOf(shown, row -> row.number("storage_hm3")),
                        lists.indexOfPrecise(shown.stream()
                                .mapToDouble(row -> row.number("level_m"))
                                .toArray()));
            }
        }
    }

    private List<Row> evenlyThinned(List<Row> points) {
        if (points.size() <= MOST_GIVEN_POINTS) {
            return points;
        }
        page.omit("A level curve shows at most " + MOST_GIVEN_POINTS + " of its given points, evenly spread.");
        return IntStream.range(0, MOST_GIVEN_POINTS)
                .mapToObj(index -> points.get(index * (points.size() - 1) / (MOST_GIVEN_POINTS - 1)))
                .toList();
    }

    private void addProvenance() {
        Manifest manifest = run.manifest();
        addPairs("run", Provenance.ofRun(manifest));
        addPairs("inputs", Provenance.inputs(manifest));
        addPairs("settings", settings);
        addPairs(
                "notes",
                manifest.notes().stream().map(note -> Map.entry("", note)).toList());
    }

    private void addPairs(String name, List<Map.Entry<String, String>> pairs) {
        PageTable pageTable = page.table(name, "key", "value");
        int characters = 0;
        for (Map.Entry<String, String> pair : pairs) {
            characters += pair.getKey().length() + pair.getValue().length();
            if (characters > page.limit(MOST_CHARACTERS_OF_A_LIST)) {
                page.omit("The page has the first " + pageTable.size() + " lines of the " + name + "; " + Manifest.FILE
                        + " has all.");
                return;
            }
            pageTable.add(pair.getKey(), pair.getValue());
        }
    }
}
