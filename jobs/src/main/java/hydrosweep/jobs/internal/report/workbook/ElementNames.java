package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.schema.ReservoirTables;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the report calls each element. */
final class ElementNames {
    static final String CASCADE = "Whole cascade";

    private final Map<String, String> byId = new HashMap<>();

    /** Of a column that names elements. */
    final String heading;

    ElementNames(RunFolder run) throws IOException {
        run.rows(ReservoirTables.RESERVOIRS).forEach(row -> byId.putIfAbsent(row.text("reservoir"), row.text("name")));
        int dams = byId.size();
        run.rows(NetworkTables.JUNCTIONS).forEach(row -> byId.putIfAbsent(row.text("element"), row.text("name")));
        run.rows(NetworkTables.LINKS).forEach(row -> byId.putIfAbsent(row.text("element"), row.text("element")));
        run.rows(NetworkTables.GROUPS)
                .forEach(row -> byId.putIfAbsent(row.text("element"), "Group " + row.text("element")));
        heading = byId.size() > dams ? "Element" : "Dam";
        Map<String, Long> uses =
                byId.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        byId.replaceAll((id, name) -> uses.getOrDefault(name, 0L) > 1 ? name + " (" + id + ")" : name);
    }

    /** Null is the whole cascade. */
    String of(@Nullable String id) {
        return id == null ? CASCADE : byId.getOrDefault(id, id);
    }
}
