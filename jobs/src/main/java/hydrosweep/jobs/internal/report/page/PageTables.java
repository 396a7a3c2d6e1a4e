package hydrosweep.jobs.internal.report.page;

import com.google.gson.stream.JsonWriter;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page's data while it is gathered, with a sentence for whatever is left out. */
final class PageTables {
    final RunFolder run;
    final Places places;
    final PlaceReader reader;
    final NumberLists lists = new NumberLists();

    private final double share;
    private final Map<String, PageTable> byName = new LinkedHashMap<>();
    private final Set<String> omitted = new LinkedHashSet<>();

    /** @param share of the usual limits on what is embedded */
    PageTables(RunFolder run, Places places, double share) {
        this.run = run;
        this.places = places;
        this.share = share;
        reader = new PlaceReader(run, places);
        omitted.addAll(places.rules());
    }

    int limit(int usual) {
        return (int) (usual * share);
    }

    void omit(String sentence) {
        omitted.add(sentence);
    }

    PageTable table(String name, String... columns) {
        return table(name, List.of(columns));
    }

    PageTable table(String name, List<String> columns) {
        return byName.computeIfAbsent(name, unused -> new PageTable(columns));
    }

    /** One whose rows begin with a place. */
    PageTable byPlace(String name, String... columns) {
        return table(
                name,
                Stream.concat(Stream.of("series", "reservoir"), Stream.of(columns))
                        .toList());
    }

    /** Adds a row to such a table, if the page has figures for its place. */
    void addAt(PageTable table, SeriesKey series, @Nullable String reservoir, @Nullable Object... cells) {
        Places.PagePlace place = places.placeOf(series, reservoir);
        if (places.withFigures().containsKey(place)) {
            table.add(Stream.concat(Stream.of(place.series(), place.reservoir()), Arrays.stream(cells))
                    .toArray());
        }
    }

    void put(String name, PageTable table) {
        byName.put(name, table);
    }

    /** Keeps the points of the most wanted places, each whole, as far as so many fit. */
    void putFitting(String name, Points points, int usualPoints, String what) {
        if (!points.keepFirst(places.withCharts(), limit(usualPoints))) {
            omit("The page has " + what + " only for the first scenarios and the largest dams.");
        }
        put(name, points.toPageTable(lists::indexOfPrecise));
    }

    /** The rows of the page's scenarios: the base's, then in the page's order. */
    Map<String, List<Row>> rowsByScenario(Table table) throws IOException {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        groups.put(run.manifest().scenarios().get(0).name(), new ArrayList<>());
        places.shownScenarios().forEach(name -> groups.put(name, new ArrayList<>()));
        List<Location> files = run.files(table.name());
        if (!files.isEmpty()) {
            try (TableReader rows = TableReader.open(table, files)) {
                int scenario = rows.indexOf("scenario");
                while (rows.next()) {
                    List<Row> group = groups.get(rows.text(scenario));
                    if (group != null) {
                        group.add(Row.of(rows));
                    }
                }
            }
        }
        return groups;
    }

    /** It is safe inside a script element. */
    String json() throws IOException {
        omitted.forEach(table("omitted", "text")::add);
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        // Escapes < and >, so that no name can end the script element.
        json.setHtmlSafe(true);
        json.beginObject().name("tables").beginObject();
        for (Map.Entry<String, PageTable> table : byName.entrySet()) {
            table.getValue().write(json.name(table.getKey()));
        }
        lists.write(json.endObject().name("lists"));
        json.endObject().flush();
        return text.toString();
    }
}
