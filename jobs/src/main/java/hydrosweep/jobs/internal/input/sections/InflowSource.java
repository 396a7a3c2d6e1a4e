package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;

import hydrosweep.jobs.internal.input.inflow.InflowRequest.Combine;
import hydrosweep.jobs.internal.input.keys.Given;
import hydrosweep.jobs.internal.input.keys.JsonSchema;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.LayoutKeys;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.internal.ranges.Range;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a reservoir or a junction says about its own inflow.
 *
 * @param columns weights by column; empty for the default
 * @param faulty whether the inflow cannot be read for a fault in these keys
 */
public record InflowSource(
        Map<String, Double> columns,
        Combine combine,
        @Nullable Double catchmentKm2,
        OwnFile own,
        boolean faulty) {
    /** What is null is as in the study's {@code inflows}. */
    public record OwnFile(
            @Nullable Location location,
            @Nullable TableOptions options,
            @Nullable InflowUnit unit) {}

    private static final KeySet GAUGE = new KeySet("inflow-file");
    private static final Key<Location> GAUGE_FILE =
            GAUGE.add(key("file", ValueKinds.FILE, "The gauge's file").required("the gauge's file"));

    static {
        GAUGE.addAll(LayoutKeys.KEYS);
    }

    private static final Key<InflowUnit> GAUGE_UNIT = GAUGE.add(
            key("unit", ValueKinds.INFLOW_UNIT, "The unit of its numbers").otherwise("inflows.unit"));

    static final KeySet KEYS = new KeySet("inflow-source");
    public static final Key<Map<String, Double>> COLUMNS = KEYS.add(key(
                    "inflow_columns",
                    ValueKinds.ofValue(
                            JsonSchema.anyOf(
                                    JsonSchema.oneOrListOf(ValueKinds.SCALAR),
                                    JsonSchema.mapOf(
                                            ValueKinds.number(Range.ANY).schema())),
                            InflowSource::weights),
                    "A column's heading; a list of them, summed; or a weight for each")
            .otherwise("the id"));
    private static final Key<Combine> COMBINE = KEYS.add(key(
                    "inflow_combine",
                    ValueKinds.choice(Combine.class),
                    "Whether several columns are summed, or the first that has a value is taken")
            .byDefault("sum"));
    public static final Key<Double> CATCHMENT = KEYS.add(key(
                    "catchment_km2",
                    ValueKinds.number(Range.POSITIVE),
                    "The area of an inflow that is given as a depth, such as mm/day")
            .otherwise("none"));
    private static final Key<OwnFile> FILE = KEYS.add(key(
                    "inflow_file",
                    ValueKind.of(JsonSchema.anyOf(ValueKinds.FILE.schema(), GAUGE.schema()), InflowSource::ownFile),
                    "The file of this inflow: a path, or a map with a unit and layout of its own")
            .otherwise("inflows.file"));

    /** A junction may say that it has none. */
    static InflowSource read(Settings keys, boolean mayHaveNone) {
        int errors = keys.problems().errorCount();
        if (!mayHaveNone && namesNone(keys)) {
            keys.placeOf(COLUMNS)
                    .error("names no column. For a dam with no inflow of its own, give any column the weight 0");
        }
        return new InflowSource(
                Objects.requireNonNullElse(keys.find(COLUMNS), Map.of()),
                keys.get(COMBINE),
                keys.find(CATCHMENT),
                Objects.requireNonNullElse(keys.find(FILE), new OwnFile(null, null, null)),
                keys.problems().errorCount() > errors);
    }

    /** Whether the keys say that there is no column. */
    static boolean namesNone(Settings keys) {
        Map<String, Double> columns = keys.find(COLUMNS);
        return columns != null && columns.isEmpty();
    }

    /** Whether the keys say anything about the inflow. */
    static boolean isGiven(Settings keys) {
        return KEYS.keys().stream().anyMatch(keys::has);
    }

    private static OwnFile ownFile(Given given) {
        if (!given.isMap()) {
            return new OwnFile(ValueKinds.FILE.read(given), null, null);
        }
        Settings keys = given.open(GAUGE);
        TableOptions options = LayoutKeys.options(keys, true);
        InflowUnit unit = keys.find(GAUGE_UNIT);
        keys.finish();
        return new OwnFile(keys.find(GAUGE_FILE), options, unit);
    }

    private static Map<String, Double> weights(Value value) {
        Map<String, Double> weights = new LinkedHashMap<>();
        if (value.node() instanceof YamlNode.Mapping) {
            value.section().entries().forEach((name, weight) -> weights.put(name, weight.number(Range.ANY)));
        } else if (value.node() instanceof YamlNode.Sequence) {
            for (Value name : value.items()) {
                if (weights.put(name.text(), 1.0) != null) {
                    name.error("names a column a second time; for a weight, write {name: 2}");
                }
            }
        } else {
            weights.put(value.text(), 1.0);
        }

        return weights;
    }
}
