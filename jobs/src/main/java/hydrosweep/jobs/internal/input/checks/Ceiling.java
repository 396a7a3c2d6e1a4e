package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.model.cascade.Seasonal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a key's value should never pass.
 *
 * @param parts the values that the limit is made from
 * @param hard whether passing it is an error, and not just a shortfall
 */
record Ceiling(Key<Seasonal> key, String name, List<Seasonal> parts, ToDoubleFunction<Occasion> limit, boolean hard) {
    /** Means of days and lines between years differ by rounding where what was typed is equal. */
    private static final double ROUNDING = 1e-12;

    /** One value, which is an error to pass. */
    static Ceiling of(Key<Seasonal> key, String name, Seasonal limit) {
        return new Ceiling(key, name, List.of(limit), when -> when.of(limit), true);
    }

    /** Reports the first occasion, if any, on which the key's value passes it. */
    boolean isPassed(Settings keys) {
        Seasonal value = keys.has(key) ? keys.find(key) : null;
        if (value == null) {
            return false;
        }
        List<Seasonal> all = Stream.concat(Stream.of(value), parts.stream()).toList();
        boolean varies = all.stream().anyMatch(Seasonal::varies);
        Predicate<Occasion> passed = when -> when.of(value) > limit.applyAsDouble(when) * (varies ? 1 + ROUNDING : 1);
        Occasion first = Occasion.of(keys, all).filter(passed).findFirst().orElse(null);
        if (first == null) {
            return false;
        }
        String fault = "is " + keys.show(key, first.of(value))
                + (Occasion.of(keys, all).allMatch(passed) ? "" : first.shown()) + ", above " + name + " "
                + keys.show(key, limit.applyAsDouble(first));
        if (hard) {
            keys.placeOf(key).error(fault);
        } else {
            keys.placeOf(key)
                    .warning(fault + ", so every " + (all.stream().anyMatch(Seasonal::changesWithYear) ? "such " : "")
                            + "year will be a shortfall");
        }
        return true;
    }
}
