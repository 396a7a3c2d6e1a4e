package hydrosweep.jobs.internal.input.keys;

import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A list of maps that each have an id, by which paths and messages name them: {@code reservoirs.upper.efficiency}. Its
 * value is the entries, which are empty if it is faulty.
 *
 * @param noun what a message calls one entry
 * @param fewest 0 or 1
 * @param mayBeFile whether a file's path may stand for the list, which is put in its place before it is read
 */
public record ElementList(String noun, KeySet keys, int fewest, int most, boolean mayBeFile)
        implements ValueKind<List<Value>> {
    /** Empty if the entry has none. */
    public static String idOf(YamlNode entry) {
        return entry instanceof YamlNode.Mapping map
                        && map.entries().get("id") instanceof YamlNode.Scalar id
                        && id.text().matches("\\P{Cntrl}+")
                ? id.text()
                : "";
    }

    @Override
    public List<Value> read(Given given) {
        Value list = given.value();
        if (!(list.node() instanceof YamlNode.Sequence entries)
                || entries.items().size() < fewest) {
            // A file's name is still here only if reading that file has failed, and said why.
            if (!(mayBeFile && list.node() instanceof YamlNode.Scalar)
                    || list.node().isEmpty()) {
                list.refuse("a list in which each " + noun + " starts with \"- id:\""
                        + (mayBeFile ? ", or the path of a file with one" : ""));
            }
            return List.of();
        }
        if (entries.items().size() > most) {
            list.error("has " + entries.items().size() + " entries; the limit is " + most);
            return List.of();
        }
        List<Value> items = list.items();
        Map<String, Value> byId = new HashMap<>();
        for (Value entry : items) {
            String id = idOf(entry.node());
            Value namesake = id.isEmpty() ? null : byId.putIfAbsent(id, entry);
            if (namesake != null) {
                entry.error("has the id " + id + ", as has the " + noun + " on line "
                        + namesake.node().place().line() + "; each needs its own");
            }
        }
        return items;
    }

    /** The keys of one entry. */
    public Settings open(Value entry, Settings study) {
        String id = idOf(entry.node());
        String path = entry.path();
        return study.open(
                keys, entry.section(id.isEmpty() ? path : path.substring(0, path.lastIndexOf('[')) + "." + id));
    }

    @Override
    public JsonSchema schema() {
        JsonSchema list =
                JsonSchema.listOf(keys.schema()).with("minItems", fewest).with("maxItems", most);
        return mayBeFile ? JsonSchema.anyOf(list, JsonSchema.type("string")) : list;
    }
}
