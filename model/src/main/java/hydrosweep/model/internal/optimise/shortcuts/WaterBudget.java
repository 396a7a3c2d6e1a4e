package hydrosweep.model.internal.optimise.shortcuts;

import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.WaterBalance;
import java.util.EnumSet;
import java.util.Set;

/** A quick test that spares the solver from finding out that a dry year cannot meet its obligations. */
public final class WaterBudget {
    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.FALLING_LEVEL,
            Feature.CURVED_TAILWATER,
            Feature.EVAPORATION,
            Feature.CAPACITY,
            Feature.SEASONAL_STORAGE_MIN,
            Feature.SEASONAL_STORAGE_MAX,
            Feature.LEAST_TURBINE_FLOW,
            Feature.LEAST_SPILL,
            Feature.MOST_SPILL,
            Feature.LEAST_RELEASE,
            Feature.WITHDRAWAL,
            Feature.VARYING_PRICE,
            Feature.NEGATIVE_PRICE,
            Feature.FIRM_POWER,
            Feature.END_VALUE);

    private WaterBudget() {}

    /**
     * Whether, at some reservoir, all the water at and above it cannot cover its least releases and the storages owed.
     * That proves a shortfall. A year that passes may still have one.
     */
    public static boolean isOverdrawn(Problem problem) {
        if (!problem.hasOnly(SUPPORTED)) {
            return false;
        }
        RiverSystem system = problem.system;
        WaterBalance natural = new WaterBalance(problem);
        double[] heldHm3 = system.addAllAbove(problem.startHm3.clone());
        double[] owedHm3 = new double[system.size];
        double[] roomHm3 = new double[system.size];
        for (int first = 0; first < problem.nodes.length; first += system.size) {
            for (int reservoir = 0; reservoir < system.size; reservoir++) {
                owedHm3[reservoir] = problem.owedStorageHm3(first + reservoir, reservoir);
                roomHm3[reservoir] = problem.nodes[first + reservoir].storageMaxHm3;
            }
            system.addAllAbove(owedHm3);
            system.addAllAbove(roomHm3);
            for (int reservoir = 0, node = first; reservoir < system.size; reservoir++, node++) {
                ReservoirStep limits = problem.nodes[node];

                double gain = natural.outflowHm3(node, 0, limits.withdrawalHm3, limits.evaporation.leastHm3());
                natural.route(node, reservoir, gain);
                heldHm3[reservoir] =
                        Math.min(roomHm3[reservoir], heldHm3[reservoir] + gain - limits.outlets.leastReleaseHm3);
                if (heldHm3[reservoir] < owedHm3[reservoir] - 1e-9 * roomHm3[reservoir]) {
                    return true;
                }
            }
        }
        return false;
    }
}
