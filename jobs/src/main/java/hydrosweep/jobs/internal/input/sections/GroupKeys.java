package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.Measure.POWER;
import static hydrosweep.jobs.internal.input.keys.Seasonals.byBlockToo;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The keys of an entry of {@code groups}. */
public final class GroupKeys {
    static final KeySet KEYS = new KeySet("group");

    private static final Key<String> ID = KEYS.add(PointKeys.id("group"));
    private static final Key<Value> RESERVOIRS = KEYS.add(
            key("reservoirs", ValueKinds.unread(ValueKinds.wordList(ValueKinds.SCALAR)), "The ids of its reservoirs")
                    .required("the ids of its reservoirs"));
    private static final Key<Seasonal> MAX =
            KEYS.add(key("max", POWER, byBlockToo(Range.LIMIT), "The most that its plants make together")
                    .byDefault(".inf"));
    public static final Key<Seasonal> MIN =
            KEYS.add(key("min", POWER, byBlockToo(Range.NOT_NEGATIVE), "The power that they owe together")
                    .byDefault("0"));

    /** A group with the places where its values were typed. */
    public record TypedGroup(Group group, Settings keys) {}

    private GroupKeys() {}

    /** It has only those of its members that are among the reservoirs' ids. */
    public static TypedGroup read(Settings keys, List<String> reservoirs) {
        Value list = keys.find(RESERVOIRS);
        List<Value> named =
                list == null ? List.of() : reservoirs.contains(list.node().text()) ? list.items() : list.words();
        if (list != null && named.isEmpty()) {
            list.refuse("the ids of its reservoirs, such as [upper, lower]");
        }
        Set<String> members = new LinkedHashSet<>();
        for (Value member : named) {
            String id = member.text();
            if (!id.isEmpty() && !reservoirs.contains(id)) {
                member.error("is " + Spelling.quoted(id) + ", which is no reservoir's id. "
                        + Spelling.advice(id, reservoirs));
            } else if (!id.isEmpty() && !members.add(id)) {
                member.error("names " + id + " a second time; keep one");
            }
        }
        Group group = Group.of(Objects.requireNonNullElse(keys.find(ID), ""), List.copyOf(members))
                .withMinMw(keys.get(MIN))
                .withMaxMw(keys.get(MAX));
        keys.finish();
        return new TypedGroup(group, keys);
    }
}
