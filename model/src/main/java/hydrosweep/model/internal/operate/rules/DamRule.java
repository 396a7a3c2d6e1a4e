package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rule of one dam. Its storages are as surveyed, like the dam's limits.
 *
 * @param guideHm3 the storage to reach; infinite for the maximum
 * @param targetM3s the release to keep up
 * @param targetM3sByStorage in its place, a curve of the storage at the step's start
 */
public record DamRule(
        Seasonal guideHm3, Seasonal targetM3s, @Nullable Curve targetM3sByStorage) implements Serializable {
    /** Keeps the reservoir full. */
    public static final DamRule USUAL =
            new DamRule(Seasonal.constant(Double.POSITIVE_INFINITY), Seasonal.constant(0), null);

    public boolean hasGuide() {
        return guideHm3.min() < Double.POSITIVE_INFINITY;
    }

    public boolean hasTarget() {
        return targetM3sByStorage != null || targetM3s.max() > 0;
    }

    /** The guide at the end of each step. Unless it is dated, it runs straight from one month's end to the next. */
    public double[] guideByStepHm3(Steps steps) {
        double[] hm3 = new double[steps.count()];
        Arrays.setAll(hm3, step -> guideHm3.at(steps, step));
        if (guideHm3.min() == guideHm3.max() || !guideHm3.datedYears().isEmpty()) {
            return hm3;
        }
        double earlierHm3 = hm3[steps.endOfYear(0) - 1];
        for (int first = 0, last = 0; first < hm3.length; first = ++last) {
            int days = steps.days(first);
            while (last + 1 < hm3.length && steps.month(last + 1) == steps.month(first)) {
                days += steps.days(++last);
            }
            for (int step = first, passed = 0; step < last; step++) {
                passed += steps.days(step);
                hm3[step] = earlierHm3 + (hm3[last] - earlierHm3) * passed / days;
            }
            earlierHm3 = hm3[last];
        }
        return hm3;
    }
}
