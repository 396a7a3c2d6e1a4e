package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.ReservoirStep;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Storage limits for steps shorter than a month. A limit may jump from one day to the next, which monthly water values
 * do not foresee, so the operator approaches it in the month before.
 */
public final class Glide {
    private Glide() {}

    /** The limits of successive steps, with the largest jump of each reservoir spread over a month. */
    static ReservoirStep[] of(ReservoirStep[] limits, int reservoirs) {
        ReservoirStep[] eased = limits.clone();
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            double fallHm3 = largestRise(limits, reservoirs, reservoir, node -> -node.storageMaxHm3);
            double riseHm3 = largestRise(limits, reservoirs, reservoir, node -> node.storageMinHm3);
            for (int node = limits.length - 2 * reservoirs + reservoir; node >= 0; node -= reservoirs) {
                ReservoirStep next = eased[node + reservoirs];
                eased[node] = within(
                        limits[node],
                        next.storageMinHm3 - riseHm3 * next.months,
                        next.storageMaxHm3 + fallHm3 * next.months);
            }
        }
        return eased;
    }

    /** A year's monthly limits as such an operator meets them: each month ends within the next one's too. */
    public static ReservoirStep[] atMonthEnds(ReservoirStep[] limits, int reservoirs) {
        ReservoirStep[] tighter = new ReservoirStep[limits.length];
        Arrays.setAll(tighter, node -> {
            ReservoirStep next = limits[(node + reservoirs) % limits.length];
            return within(limits[node], next.storageMinHm3, next.storageMaxHm3);
        });
        return tighter;
    }

    /** The node's own limits come first. */
    private static ReservoirStep within(ReservoirStep own, double minHm3, double maxHm3) {
        double mostHm3 = Math.min(own.storageMaxHm3, Math.max(own.storageMinHm3, maxHm3));
        return own.withStorageBetween(Math.max(own.storageMinHm3, Math.min(mostHm3, minHm3)), mostHm3);
    }

    /** Within any month. */
    private static double largestRise(
            ReservoirStep[] limits, int reservoirs, int reservoir, ToDoubleFunction<ReservoirStep> limit) {
        int apart = reservoirs * (int) Math.round(1 / limits[0].months);
        double largest = 0;
        for (int node = reservoir; node < limits.length; node += reservoirs) {
            largest = Math.max(
                    largest,
                    limit.applyAsDouble(limits[node]) - limit.applyAsDouble(limits[Math.max(reservoir, node - apart)]));
        }
        return largest;
    }
}
