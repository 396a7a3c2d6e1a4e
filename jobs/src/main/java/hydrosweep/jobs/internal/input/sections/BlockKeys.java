package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.Seasonals.seasonal;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.TEXT;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of an entry of {@code blocks}. */
public final class BlockKeys {
    static final KeySet KEYS = new KeySet("block");

    private static final Key<String> ID =
            KEYS.add(key("id", TEXT, "A short name, unique among the blocks").required("its short name"));
    public static final Key<Seasonal> SHARE =
            KEYS.add(key("share", seasonal(Range.SHARE), "Its share of a step's hours")
                    .otherwise("required, but the last takes the rest"));

    private BlockKeys() {}

    /** Null if faulty. */
    public static @Nullable Blocks read(List<Settings> entries) {
        List<String> ids = new ArrayList<>();
        List<Seasonal> shares = new ArrayList<>();
        for (Settings keys : entries) {
            ids.add(Objects.requireNonNullElse(keys.find(ID), ""));
            Seasonal share = keys.find(SHARE);
            if (ids.size() < entries.size()) {
                keys.require(SHARE, "its share of the hours; only the last block takes the rest");
                shares.add(Objects.requireNonNullElse(share, Seasonal.constant(Double.NaN)));
            }
            keys.finish();
        }
        if (ids.contains("")
                || Set.copyOf(ids).size() < ids.size()
                || shares.stream().anyMatch(share -> Double.isNaN(share.min()))) {
            return null;
        }
        return ids.isEmpty() ? Blocks.none() : Blocks.of(ids, shares);
    }
}
