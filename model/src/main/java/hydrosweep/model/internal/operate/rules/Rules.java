package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.cascade.Seasonal;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * How the dams and links of a cascade are operated. Those that are not named have the defaults.
 *
 * @param dams by id
 * @param linkTargetsM3s by id
 */
public record Rules(Map<String, DamRule> dams, Map<String, Seasonal> linkTargetsM3s) implements Serializable {
    public static final Rules NONE = of(Map.of(), Map.of());

    public static Rules of(Map<String, DamRule> dams, Map<String, Seasonal> linkTargetsM3s) {
        return new Rules(new TreeMap<>(dams), new TreeMap<>(linkTargetsM3s));
    }

    /** A series of one year, which reaches into two calendar years at most, is a curve that repeats. */
    public static boolean isHistory(Seasonal value) {
        return value.datedYears().size() > 2;
    }

    /** Every value that may vary. */
    public Stream<Seasonal> values() {
        return Stream.concat(
                dams.values().stream().flatMap(rule -> Stream.of(rule.guideHm3(), rule.targetM3s())),
                linkTargetsM3s.values().stream());
    }
}
