package hydrosweep.model.internal.optimise.bound;

import static hydrosweep.model.internal.optimise.bound.Extremes.max;
import static hydrosweep.model.internal.optimise.bound.Extremes.min;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.WaterBalance;

/** For each node, ranges that hold in every schedule which meets the obligations. */
final class FeasibleRanges {
    final double[] leastStorageHm3;
    final double[] mostStorageHm3;

    /** The release when the storage does not change. */
    final double[] leastThroughHm3;

    final double[] mostThroughHm3;

    FeasibleRanges(Horizon horizon) {
        int reservoirs = horizon.reservoirs;
        int nodes = horizon.nodes.length;
        leastStorageHm3 = new double[nodes];
        mostStorageHm3 = new double[nodes];
        leastThroughHm3 = new double[nodes];
        mostThroughHm3 = new double[nodes];
        WaterBalance driest = new WaterBalance(horizon);
        WaterBalance wettest = new WaterBalance(horizon);
        for (int index = 0; index < reservoirs; index++) {

            for (int node = index; node < nodes; node += reservoirs) {
                ReservoirStep limits = horizon.nodes[node];

                leastThroughHm3[node] = driest.outflowHm3(node, 0, limits.withdrawalHm3, limits.evaporation.mostHm3());
                mostThroughHm3[node] = wettest.outflowHm3(node, 0, limits.withdrawalHm3, limits.evaporation.leastHm3());
                leastStorageHm3[node] = horizon.owedStorageHm3(node, index);
                double filled = horizon.beforeHm3(mostStorageHm3, node) + mostGainHm3(limits, node);
                mostStorageHm3[node] = max(leastStorageHm3[node], min(limits.storageMaxHm3, filled));
            }
            for (int node = nodes - reservoirs + index; node >= 0; node -= reservoirs) {
                ReservoirStep limits = horizon.nodes[node];
                int before = node - reservoirs;
                if (before >= 0) {
                    double needed = leastStorageHm3[node] - mostGainHm3(limits, node);
                    leastStorageHm3[before] = min(mostStorageHm3[before], max(leastStorageHm3[before], needed));
                }
                double least = leastThroughHm3[node] + horizon.beforeHm3(leastStorageHm3, node) - mostStorageHm3[node];
                double most = mostThroughHm3[node] + horizon.beforeHm3(mostStorageHm3, node) - leastStorageHm3[node];
                driest.route(node, index, max(least, limits.outlets.leastReleaseHm3));
                wettest.route(node, index, min(most, limits.outlets.turbineMaxHm3 + limits.outlets.mostSpillHm3));
            }
        }
    }

    private double mostGainHm3(ReservoirStep limits, int node) {
        return mostThroughHm3[node] - limits.outlets.leastReleaseHm3;
    }
}
