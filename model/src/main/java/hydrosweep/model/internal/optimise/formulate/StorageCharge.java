package hydrosweep.model.internal.optimise.formulate;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import java.util.Arrays;

/**
 * What missing storage costs in a year that cannot meet every obligation. It is charged and not ranked, because the
 * least miss at any cost would spill whole lakes to save a trace of evaporation.
 */
public final class StorageCharge {
    /** Well above 1, so that turbining owed water does not pay even at a better head. */
    private static final double TIMES_ITS_WORTH = 3;

    private StorageCharge() {}

    /** By reservoir: three times the worth of a hm³ through its plant and all below, each at its highest price. */
    static double[] perHm3(Horizon horizon) {
        ReservoirStep[] nodes = horizon.nodes;
        // Turbines run even at a price of 0, and must not empty a reservoir that owes its water.
        double largestWeight = 0;
        for (ReservoirStep node : nodes) {
            largestWeight = Math.max(largestWeight, Math.abs(node.outlets.weightPerMwh));
        }
        double leastWeight = PowerRows.LEAST_WEIGHT * (largestWeight > 0 ? largestWeight : 1);
        double[] charge = new double[horizon.reservoirs];
        double[] owedHm3 = new double[charge.length];
        Arrays.setAll(owedHm3, index -> horizon.owedStorageHm3(nodes.length - charge.length + index, index));
        for (int index = 0; index < charge.length; index++) {
            double highestWeight = leastWeight;
            for (int node = index; node < nodes.length; node += charge.length) {
                for (Outlets block : nodes[node].blocks) {
                    highestWeight =
                            block.hours > 0 && block.weightPerMwh > highestWeight ? block.weightPerMwh : highestWeight;
                }
            }
            // A plant counts if it is in service in the horizon's first year or in its last.
            charge[index] = TIMES_ITS_WORTH
                    * highestWeight
                    * Math.max(
                            horizon.mwhPerStoredHm3(0, index, owedHm3),
                            horizon.mwhPerStoredHm3(horizon.steps - 1, index, owedHm3));
        }
        return horizon.system.bestWayDown(charge);
    }

    /** For a hm³ missing at a node's end: by the month, and in full at the last step. */
    static double atNode(Problem problem, int node, int reservoir) {
        return problem.chargePerHm3()[reservoir] * (problem.isLast(node) ? 1 : problem.nodes[node].months);
    }

    public static double of(Problem problem, Plan plan) {
        double sum = 0;
        for (int node = 0; node < problem.nodes.length; node++) {
            int reservoir = node % problem.reservoirs;
            double missingHm3 = problem.owedStorageHm3(node, reservoir) - plan.storageHm3[node];
            sum += atNode(problem, node, reservoir) * Math.max(0, missingHm3);
        }
        return sum;
    }
}
