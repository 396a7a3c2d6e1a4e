package hydrosweep.model.internal.optimise.formulate;

import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Plant;
import hydrosweep.model.internal.physics.Pool;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.Arrays;

/** The typical magnitudes of a problem, by reservoir. Every tolerance is a share of one of them. */
public final class Scales {
    /** A junction counts with this share of the greatest head, so that its water is never worthless. */
    private static final double JUNCTION_HEAD = 0.05;

    /** The share of its capacity with which a pump counts where its water may go round. */
    private static final double PUMP_USE = 0.3;

    /** The share of its storage with which a reservoir counts that can only spill. */
    private static final double SPILLWAY_USE = 0.01;

    /** A step's outflow. */
    public final double[] flowHm3;

    /** A change of storage. */
    final double[] storageHm3;

    /** The energy of a hm³ through this plant and all below it. */
    final double[] mwhPerHm3;

    /** The objective's gain from a hm³ through this plant and all below it. */
    public final double[] turbinedWorthPerHm3;

    /** The same as if every reservoir had turbines, so that it is never 0. */
    private final double[] worthPerHm3;

    private final double topWorthPerHm3;
    public final double topMwhPerHm3;
    final double stepEnergyMwh;
    final double meanWeightPerMwh;

    public Scales(Horizon horizon) {
        int count = horizon.reservoirs;
        RiverSystem system = horizon.system;
        double[] localHm3 = new double[count];
        double[] weights = new double[count];
        double[] demandsHm3 = new double[count];
        double[][] mostHm3 = Plan.zeros(system.pathCount, count);
        double[] turbinesHm3 = mostHm3[Path.TURBINE];
        double months = 0;
        double weightSum = 0;
        for (int step = 0, node = 0; step < horizon.steps; step++) {
            months += horizon.nodes[node].months;
            for (int index = 0; index < count; index++, node++) {
                ReservoirStep limits = horizon.nodes[node];
                Outlets outlets = limits.outlets;
                localHm3[index] += Math.abs(horizon.inflowHm3[node]);
                turbinesHm3[index] += outlets.turbineMaxHm3;
                demandsHm3[index] +=
                        Math.abs(limits.evaporation.mostHm3()) + limits.withdrawalHm3 + outlets.leastReleaseHm3;
                for (int link = 0; link < outlets.links.length; link++) {
                    mostHm3[Path.FIRST_LINK + link][index] += outlets.links[link].mostHm3();
                    demandsHm3[index] += outlets.links[link].leastHm3();
                }
                for (Outlets block : limits.blocks) {
                    weights[index] += block.share * Math.abs(block.weightPerMwh);
                    weightSum += block.share * Math.abs(block.weightPerMwh);
                }
            }
        }
        int dams = 0;
        double topHeadM = 0;
        for (int index = 0; index < count; index++) {
            dams += system.isJunction[index] ? 0 : 1;
            topHeadM = Math.max(topHeadM, system.plants[index].fullHeadM);
            // A reservoir counts with its share of a year's use, as far as its turbines and links could draw on it.
            double outletsHm3 =
                    turbinesHm3[index] == 0 ? SPILLWAY_USE * system.pools[index].activeHm3() * months / 12 : 0;
            for (double[] byReservoir : mostHm3) {
                outletsHm3 += byReservoir[index];
            }
            localHm3[index] += Math.min(system.pools[index].activeHm3() * months / 12, outletsHm3);
        }
        meanWeightPerMwh = weightSum > 0 ? weightSum / (dams * horizon.steps) : 1;
        flowHm3 = flowsHm3(system, localHm3, demandsHm3, mostHm3);
        storageHm3 = new double[count];
        double[] ownMwh = new double[count];
        double[] ownWorth = new double[count];
        double[] ownTurbined = new double[count];
        for (int index = 0; index < count; index++) {
            double leastHm3 = horizon.steps * (1e-6 * system.pools[index].highestHm3 + 1e-9)
                    + 1e-3 * turbinesHm3[index]
                    + demandsHm3[index];
            flowHm3[index] = Math.max(flowHm3[index], leastHm3);
        }
        raiseToFeeders(system, flowHm3, mostHm3);
        double energy = 0;
        for (int index = 0; index < count; index++) {
            Pool pool = system.pools[index];
            Plant plant = system.plants[index];
            flowHm3[index] /= horizon.steps;
            double monthlyHm3 = flowHm3[index] * horizon.steps / months;
            storageHm3[index] = Math.max(Math.min(pool.activeHm3(), 6 * monthlyHm3), 1e-2 * flowHm3[index]);
            energy += plant.energyMwh(flowHm3[index], plant.fullHeadM);
            boolean junction = system.isJunction[index];
            double weight =
                    junction ? meanWeightPerMwh : Math.max(weights[index] / horizon.steps, 1e-2 * meanWeightPerMwh);
            ownMwh[index] = plant.energyMwh(1, junction ? JUNCTION_HEAD * topHeadM : plant.fullHeadM);
            ownWorth[index] = ownMwh[index] * weight;
            ownTurbined[index] = plant.mwhPerHm3(plant.fullHeadM) * weight;
        }
        stepEnergyMwh = energy;
        mwhPerHm3 = system.bestWayDown(ownMwh);
        worthPerHm3 = system.bestWayDown(ownWorth);
        turbinedWorthPerHm3 = system.bestWayDown(ownTurbined);
        topWorthPerHm3 = greatest(worthPerHm3);
        topMwhPerHm3 = greatest(mwhPerHm3);
    }

    /** Over the whole horizon. The most of each path is by path, then reservoir. */
    private static double[] flowsHm3(RiverSystem system, double[] localHm3, double[] demandsHm3, double[][] mostHm3) {
        double[] flowHm3 = byGravity(system, localHm3.clone(), mostHm3);
        if (!system.has(Feature.LINK) && !system.has(Feature.RETURN_FLOW)) {
            return flowHm3;
        }
        double[] circlingHm3 = new double[system.size];
        for (int index = 0; index < system.size; index++) {
            if (system.returnTo[index] >= 0) {
                localHm3[system.returnTo[index]] +=
                        system.reservoirs[index].returnShare() * Math.min(flowHm3[index], demandsHm3[index]);
            }
            for (int link = Path.FIRST_LINK; link < system.paths[index].length; link++) {
                Path path = system.paths[index][link];
                if (path.isPump() && path.to() >= 0) {
                    localHm3[path.to()] += Math.min(PUMP_USE * mostHm3[link][index], flowHm3[index]);
                    circlingHm3[path.to()] += PUMP_USE * mostHm3[link][index];
                    circlingHm3[index] += PUMP_USE * mostHm3[link][index];
                }
            }
        }
        byGravity(system, localHm3, mostHm3);
        Arrays.setAll(flowHm3, index -> Math.max(localHm3[index], circlingHm3[index]));
        return flowHm3;
    }

    private static double[] byGravity(RiverSystem system, double[] flowHm3, double[][] mostHm3) {
        for (int index = 0; index < system.size; index++) {
            Path[] paths = system.paths[index];
            system.sendDown(flowHm3, index, index, flowHm3[index]);
            for (int path = 0; path < paths.length; path++) {
                int to = paths[path].to();
                if (to >= 0 && to != system.downstream[index] && !paths[path].isPump()) {
                    flowHm3[to] += Math.min(flowHm3[index], mostHm3[path][index]);
                }
            }
        }
        return flowHm3;
    }

    /** A dry junction has no size of its own, and a dry dam little. Neither may be lost in the rounding of what feeds it. */
    private static void raiseToFeeders(RiverSystem system, double[] flowHm3, double[][] mostHm3) {
        double greatestHm3 = greatest(flowHm3);
        for (int index = 0; index < system.size; index++) {
            flowHm3[index] = Math.max(flowHm3[index], system.isJunction[index] ? 1e-4 * greatestHm3 : 0);
            for (int path = 0; path < system.paths[index].length; path++) {
                int to = system.paths[index][path].to();
                if (to >= 0 && (path >= Path.FIRST_LINK || system.isJunction[to] || system.isJunction[index])) {
                    flowHm3[to] = Math.max(
                            flowHm3[to],
                            0.1
                                    * (path == Path.SPILL
                                            ? flowHm3[index]
                                            : Math.min(flowHm3[index], mostHm3[path][index])));
                }
            }
        }
    }

    private static double greatest(double[] values) {
        double greatest = 0;
        for (double value : values) {
            greatest = Math.max(greatest, value);
        }
        return greatest;
    }

    /** The worth to a goal of a hm³ in a reservoir. */
    double worth(Goal goal, int reservoir) {
        return switch (goal) {
            case VALUE -> worthPerHm3[reservoir];
            case FIRM_POWER -> mwhPerHm3[reservoir];
            case OBLIGATIONS -> 1;
        };
    }

    /** The greatest worth to a goal of a hm³. */
    public double topWorth(Goal goal) {
        return switch (goal) {
            case VALUE -> topWorthPerHm3;
            case FIRM_POWER -> topMwhPerHm3;
            case OBLIGATIONS -> 1;
        };
    }
}
