package hydrosweep.jobs.internal.input.keys;

import hydrosweep.jobs.internal.input.keys.Measure.Unit;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;

/**
 * A key's value, as typed or by default.
 *
 * @param unit the one that the key's name ends in
 * @param siblings the map that it is in
 */
public record Given(Value value, Unit unit, Key<?> key, Settings siblings) {
    /** The keys under this one. */
    public Settings open(KeySet keys) {
        return siblings.open(keys, value.section());
    }

    /** A value nested in this one. */
    Given part(Value inner) {
        return new Given(inner, unit, key, siblings);
    }

    /** Whether it is a map with this key. */
    boolean has(String name) {
        return value.node() instanceof YamlNode.Mapping map && map.entries().containsKey(name);
    }

    public boolean isMap() {
        return value.node() instanceof YamlNode.Mapping;
    }
}
