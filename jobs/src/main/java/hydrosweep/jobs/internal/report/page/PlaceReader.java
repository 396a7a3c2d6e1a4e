package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks the rows of a table that belong to some places. */
final class PlaceReader {
    private static final int SCENARIO = 0;
    private static final int MODE = 1;
    private static final int SOURCE = 2;
    private static final int RESERVOIR = 3;

    /** Takes a row, whose asked columns are the reader's first. */
    interface PlaceVisitor {
        void visit(PagePlace place, TableReader row);
    }

    private final RunFolder run;
    private final Places places;

    PlaceReader(RunFolder run, Places places) {
        this.run = run;
        this.places = places;
    }

    /** Reads a derived table. */
    void derived(Table table, Set<PagePlace> wanted, List<String> columns, PlaceVisitor visitor) throws IOException {
        read(run.files(table.name()), table, idColumn(table), wanted, columns, visitor);
    }

    /** Reads the record's rows of a table of years, and hardly any of the ensemble's. */
    void record(Table table, Set<PagePlace> wanted, List<String> columns, PlaceVisitor visitor) throws IOException {
        record(table, idColumn(table), wanted, columns, visitor);
    }

    /** The same, with the rows of all elements at the place of their cascade. */
    void recordOfCascades(Table table, Set<PagePlace> wanted, List<String> columns, PlaceVisitor visitor)
            throws IOException {
        record(table, Optional.empty(), wanted, columns, visitor);
    }

    private void record(
            Table table, Optional<String> idColumn, Set<PagePlace> wanted, List<String> columns, PlaceVisitor visitor)
            throws IOException {
        List<List<String>> series = places.allSeries();
        boolean byReservoir = idColumn.isPresent();
        Set<PagePlace> ofRecord = wanted.stream()
                .filter(place -> series.get(place.series()).get(SOURCE).equals("historical"))
                .filter(place -> (place.reservoir() != Places.CASCADE) == byReservoir)
                .collect(Collectors.toSet());
        Set<Integer> scenarios = ofRecord.stream()
                .map(place -> places.scenario(series.get(place.series()).get(SCENARIO)))
                .collect(Collectors.toSet());
        List<Location> files = run.files(
                table.name(),
                chunk -> chunk.firstRealization() == 0
                        && IntStream.rangeClosed(chunk.firstScenario(), chunk.lastScenario())
                                .anyMatch(scenarios::contains));
        read(files, table, idColumn, ofRecord, columns, visitor);
    }

    private static Optional<String> idColumn(Table table) {
        return Stream.of("reservoir", "element")
                .filter(name -> table.columns().contains(Column.text(name)))
                .findFirst();
    }

    private void read(
            List<Location> files,
            Table table,
            Optional<String> idColumn,
            Set<PagePlace> wanted,
            List<String> columns,
            PlaceVisitor visitor)
            throws IOException {
        if (files.isEmpty()) {
            return;
        }
        boolean byReservoir = idColumn.isPresent();
        boolean hasSections = SweepTables.ALL.contains(table);
        List<String> names = new ArrayList<>(columns);
        names.addAll(List.of("scenario", "mode", "source"));
        idColumn.ifPresent(names::add);
        int key = columns.size();
        try (TableReader reader = TableReader.open(table, files, names.toArray(String[]::new))) {
            List<String> series = List.of("", "", "");
            String reservoir = "";
            PagePlace place = null;
            while (reader.next()) {
                String rowReservoir = byReservoir ? reader.text(key + RESERVOIR) : "";
                if (!reader.text(key + SCENARIO).equals(series.get(SCENARIO))
                        || !reader.text(key + MODE).equals(series.get(MODE))
                        || !reader.text(key + SOURCE).equals(series.get(SOURCE))
                        || !rowReservoir.equals(reservoir)) {
                    series = List.of(reader.text(key + SCENARIO), reader.text(key + MODE), reader.text(key + SOURCE));
                    reservoir = rowReservoir;
                    PagePlace found = new PagePlace(
                            places.series(series), reservoir.isEmpty() ? Places.CASCADE : places.reservoir(reservoir));
                    place = wanted.contains(found) ? found : null;
                }
                if (place != null) {
                    visitor.visit(place, reader);
                } else if (hasSections && series.get(SOURCE).equals("synthetic")) {
                    reader.hurryThroughSection();
                }
            }
        }
    }
}
