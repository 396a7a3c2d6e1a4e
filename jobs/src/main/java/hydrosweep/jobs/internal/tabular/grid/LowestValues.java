package hydrosweep.jobs.internal.tabular.grid;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tallies the lowest of any number of flows, to tell whether they are codes for gaps. Real negative flows vary. */
public final class LowestValues {
    private static final double FAR = 3;
    private static final int MOST_CODES = 3;

    /** The lowest few negative values. */
    private final TreeMap<Double, Long> counts = new TreeMap<>();

    private double leastOther = Double.POSITIVE_INFINITY;

    public void add(double value) {
        if (value < 0) {
            counts.merge(value, 1L, Long::sum);
            if (counts.size() > MOST_CODES + 1) {
                counts.pollLastEntry();
            }
        } else if (value < leastOther) {
            leastOther = value;
        }
    }

    /** The only negative value with its count; null if there is none, or several. */
    Map.@Nullable Entry<Double, Long> onlyNegative() {
        return counts.size() == 1 ? counts.firstEntry() : null;
    }

    /** False for a constant loss. */
    boolean hasOthers() {
        return leastOther < Double.POSITIVE_INFINITY;
    }

    /** A small difference of two gauges may round to the same -0.1 twice, but then there are small values beside it. */
    public List<Double> repeatedCodes() {
        if (counts.isEmpty() || Collections.max(counts.values()) < 2) {
            return List.of();
        }
        double lowest = counts.firstKey();
        if (counts.size() == 1) {
            return hasOthers() && (lowest <= -1 || leastOther > -lowest) ? List.of(lowest) : List.of();
        }
        if (counts.size() <= MOST_CODES
                && hasOthers()
                && leastOther > 1
                && counts.keySet().stream().allMatch(value -> value == Math.rint(value))
                && Collections.min(counts.values()) > 1) {
            return List.copyOf(counts.keySet());
        }
        return counts.firstEntry().getValue() > 2 && lowest < FAR * Objects.requireNonNull(counts.higherKey(lowest))
                ? List.of(lowest)
                : List.of();
    }
}
