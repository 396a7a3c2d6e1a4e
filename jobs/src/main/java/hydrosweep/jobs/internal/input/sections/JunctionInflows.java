package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.inflow.InflowFiles;
import hydrosweep.jobs.internal.input.keys.ElementList;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.Month;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which junctions have an inflow: those that say where it is, and those that the record's file names. */
public final class JunctionInflows {
    private final @Nullable Settings inflows;
    private final Month firstMonth;

    /** The columns that inflow keys name, by the id that reads each. */
    private final Map<String, String> readerByColumn = new HashMap<>();

    /** Every name that an inflow may be read by. */
    private final Set<String> read = new HashSet<>();

    /** The keys are those of the study's inflows, and of all its reservoirs and junctions. */
    public JunctionInflows(@Nullable Settings inflows, List<Settings> points, Month firstMonth) {
        this.inflows = inflows;
        this.firstMonth = firstMonth;
        for (Settings point : points) {
            String id = ElementList.idOf(point.whole().node());
            read.add(id);
            YamlNode columns = point.has(InflowSource.COLUMNS)
                    ? point.placeOf(InflowSource.COLUMNS).node()
                    : null;
            namesIn(columns).forEach(name -> readerByColumn.put(name, id));
        }
        read.addAll(readerByColumn.keySet());
        read.remove("");
    }

    /** As typed, so that a fault in them is told once, by their own reader. */
    private static Collection<String> namesIn(@Nullable YamlNode columns) {
        if (columns instanceof YamlNode.Sequence list) {
            return list.items().stream().map(YamlNode::text).toList();
        }
        return columns instanceof YamlNode.Mapping map
                ? map.entries().keySet()
                : columns == null ? List.of() : List.of(columns.text());
    }

    boolean has(String id, Settings keys) {
        if (InflowSource.isGiven(keys)) {
            return !InflowSource.namesNone(keys);
        }
        TableFile file = inflows == null || id.isEmpty() ? null : InflowKeys.file(inflows);
        InflowFiles.Offer offer =
                file == null ? null : keys.files().inflows().offer(file, firstMonth, id, read, keys.problems());
        if (offer == null) {
            return false;
        }
        String cure = "; say which column it has with inflow_columns, or that it has none with inflow_columns: []";
        if (offer.found()) {
            if (readerByColumn.containsKey(id)) {
                keys.whole()
                        .warning(
                                "takes the inflow under its id, which " + readerByColumn.get(id) + " takes too" + cure);
            }
            return true;
        }
        if (!offer.unread().isEmpty()) {
            keys.whole()
                    .warning("has no inflow, though the inflow file has " + Words.quoteAll(offer.unread())
                            + ", which nothing reads" + cure);
        }
        return false;
    }
}
