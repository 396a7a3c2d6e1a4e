package hydrosweep.model.internal.optimise.bound;

import static hydrosweep.model.internal.optimise.bound.Extremes.max;
import static hydrosweep.model.internal.optimise.bound.Extremes.min;

import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.BalanceRows;
import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Plant;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * A bound that no schedule can beat, by Lagrangian relaxation: water is bought and sold at a plan's water values, and
 * each node then makes the most profit that it can on its own. This holds for any values, converged or not; good ones
 * make it tight.
 */
public final class UpperBound {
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
            Feature.FIRM_POWER);

    /** Each node's range of storage is cut into this many slices, on which the level is taken as straight. */
    private static final int SLICES = 4;

    private static final double ROUNDING = 1e-12;

    private final Envelopes[] envelopes;

    public UpperBound(RiverSystem system) {
        envelopes = new Envelopes[system.size];
        Arrays.setAll(envelopes, index -> new Envelopes(system.pools[index], system.plants[index]));
    }

    public static boolean supports(Feature feature) {
        return SUPPORTED.contains(feature);
    }

    /** In the unit of the goal's objective; NaN for a problem with a feature that is not supported. */
    public double of(Problem problem, Plan plan, Goal goal) {
        if (!problem.hasOnly(SUPPORTED)) {
            return Double.NaN;
        }
        int reservoirs = problem.reservoirs;
        int nodes = problem.nodes.length;
        double[] value = plan.waterValuePerHm3;
        double[] price = new double[nodes];
        // What a hm³ of each end storage earns, and the part of that which is left to the node whose head it makes.
        double[] storageGain = new double[nodes];
        double[] headGain = new double[nodes];
        double sum = 0;
        double firmHours = 0;
        for (int step = 0, node = 0; step < problem.steps; step++) {
            firmHours += max(0, plan.firmPremium[node]) * problem.nodes[node].hours;
            for (int reservoir = 0; reservoir < reservoirs; reservoir++, node++) {
                ReservoirStep limits = problem.nodes[node];
                double worth = (goal == Goal.VALUE ? limits.outlets.weightPerMwh : 0) + max(0, plan.firmPremium[node]);
                double rent = max(0, min(worth, plan.capacityRent[node]));
                price[node] = worth - rent;
                sum += rent > 0 ? rent * limits.outlets.capacityMwh : 0;
                double depthM = limits.evaporation.depthM;
                double lossHm3 = depthM * envelopes[reservoir].areaForLeastLossKm2(value[node] * depthM);
                sum -= value[node] * (BalanceRows.constantHm3(problem, node) + lossHm3);
                headGain[node] =
                        problem.system.shareOfBefore == 0 ? 0 : -price[node] * plan.energyByStorage(problem, node);
                double lossByStorage = depthM * envelopes[reservoir].areaSlope / 2;
                double byBefore = value[node] * (1 - lossByStorage) - problem.system.shareOfBefore * headGain[node];
                storageGain[node] =
                        -value[node] * (1 + lossByStorage) - (1 - problem.system.shareOfBefore) * headGain[node];
                if (step == 0) {
                    sum += byBefore * problem.startHm3[reservoir];
                } else {
                    storageGain[node - reservoirs] += byBefore;
                }
            }
        }
        FeasibleRanges ranges = new FeasibleRanges(problem);
        for (int step = 0, node = 0; step < problem.steps; step++) {
            for (int reservoir = 0; reservoir < reservoirs; reservoir++, node++) {
                double moved = gainToMove(problem, ranges, storageGain, node, step);
                headGain[node] += moved;
                storageGain[node] -= (1 - problem.system.shareOfBefore) * moved;
                if (step == 0) {
                    sum -= problem.system.shareOfBefore * moved * problem.startHm3[reservoir];
                } else {
                    storageGain[node - reservoirs] -= problem.system.shareOfBefore * moved;
                }
                int below = problem.system.downstream[reservoir];
                double costPerHm3 = value[node] - (below < 0 ? 0 : value[node - reservoir + below]);
                sum += nodeProfit(problem, ranges, node, reservoir, price[node], costPerHm3, headGain[node]);
            }
        }
        for (int node = 0; node < nodes; node++) {
            sum += storageGain[node] * (storageGain[node] > 0 ? ranges.mostStorageHm3 : ranges.leastStorageHm3)[node];
        }
        double bound = goal == Goal.VALUE ? sum - firmHours * problem.firmMw : sum / firmHours;
        return bound + ROUNDING * Math.abs(bound);
    }

    /**
     * A storage that presses on a limit can lend that pressure to a node, which is then less free to pretend that
     * its head is elsewhere. With the head at mean storage, both storages must press the same way.
     */
    private static double gainToMove(Problem problem, FeasibleRanges ranges, double[] storageGain, int node, int step) {
        if (problem.system.shareOfBefore == 0) {
            return storageGain[node];
        }
        int before = node - problem.reservoirs;
        if (step == 0) {
            return storageGain[node];
        }
        if (ranges.leastStorageHm3[node] == ranges.mostStorageHm3[node]) {
            return 2 * storageGain[before];
        }
        // This node is the last that can use the storage before; half of the one after is left for the next.
        double fromBefore = 2 * storageGain[before];
        double fromAfter = storageGain[node];
        return fromBefore * fromAfter <= 0 ? 0 : Math.abs(fromBefore) < Math.abs(fromAfter) ? fromBefore : fromAfter;
    }

    /** The most of price · energy − cost · release + gain · head storage. */
    private double nodeProfit(
            Problem problem,
            FeasibleRanges ranges,
            int node,
            int index,
            double price,
            double costPerHm3,
            double gainPerHm3) {
        Plant plant = problem.system.plants[index];
        Outlets limits = problem.nodes[node].outlets;
        double share = problem.system.shareOfBefore;
        double perBefore = 1 / share;
        double perAfter = 1 / (1 - share);
        double leastBefore = problem.beforeHm3(ranges.leastStorageHm3, node);
        double mostBefore = problem.beforeHm3(ranges.mostStorageHm3, node);
        double leastAfter = ranges.leastStorageHm3[node];
        double mostAfter = ranges.mostStorageHm3[node];
        double bottom = leastAfter + share * (leastBefore - leastAfter);
        double top = mostAfter + share * (mostBefore - mostAfter);
        int slices = top > bottom ? SLICES : 1;
        double width = (top - bottom) / slices;
        double bulgeM = envelopes[index].levelBulge * width * width;
        double best = Double.NEGATIVE_INFINITY;
        double lowLevelM = plant.headwater.at(bottom);
        for (int slice = 0; slice < slices; slice++) {
            double low = bottom + slice * width;
            double high = low + width;
            double highLevelM = plant.headwater.at(high);
            // The head storage is before − (1 − share) · drawn, and also after + share · drawn.
            double leastDrawn = (leastBefore - high) * perAfter;
            double mostDrawn = (mostBefore - low) * perAfter;
            if (share > 0) {
                leastDrawn = max(leastDrawn, (low - mostAfter) * perBefore);
                mostDrawn = min(mostDrawn, (high - leastAfter) * perBefore);
            }
            double least = max(limits.leastReleaseHm3, ranges.leastThroughHm3[node] + leastDrawn);
            double most = min(limits.turbineMaxHm3 + limits.mostSpillHm3, ranges.mostThroughHm3[node] + mostDrawn);
            // A slice out of reach is kept at its least release: dropping it could turn rounding into a false bound.
            most = max(least, most);
            double perHm3M = price * plant.mwhPerHm3M;
            double atLow = releaseProfit(
                    plant, envelopes[index], limits, least, most, perHm3M, lowLevelM + bulgeM, costPerHm3);
            double atHigh = width == 0
                    ? atLow
                    : releaseProfit(
                            plant, envelopes[index], limits, least, most, perHm3M, highLevelM + bulgeM, costPerHm3);
            best = Math.max(best, Math.max(atLow + gainPerHm3 * low, atHigh + gainPerHm3 * high));
            lowLevelM = highLevelM;
        }
        return best;
    }

    /** The most of worth · turbined · (level − tailwater) − cost · release, for a release from least to most. */
    private static double releaseProfit(
            Plant plant,
            Envelopes lines,
            Outlets limits,
            double least,
            double most,
            double worth,
            double levelM,
            double cost) {
        if (worth < 0) {
            // Energy that costs money: only a head below zero could earn from it.
            double lowestHeadM = lines.lowestHeadwaterM - plant.tailwater.maxOn(0, limits.head.m3sPerHm3 * most);
            return worth * lowestHeadM * (lowestHeadM < 0 ? limits.turbineMaxHm3 : limits.leastTurbineHm3)
                    - cost * (cost > 0 ? least : most);
        }
        return plant.flatTailwater
                ? profitAtHead(limits, least, most, worth * (levelM - plant.stillTailwaterM), cost)
                : profitOverTailwater(plant, lines, limits, least, most, worth, levelM, cost);
    }

    /** At a fixed head the turbines take all they can or the least they must, and the spillway likewise. */
    private static double profitAtHead(Outlets limits, double least, double most, double earned, double cost) {
        double bypass = limits.leastSpillHm3;
        double fullRelease = limits.turbineMaxHm3 + bypass;
        double release = cost <= 0 ? most : earned <= cost || fullRelease < least ? least : min(fullRelease, most);
        return (earned > 0 ? earned * (min(release, fullRelease) - bypass) : 0) - cost * release;
    }

    private static double profitOverTailwater(
            Plant plant,
            Envelopes lines,
            Outlets limits,
            double least,
            double most,
            double worth,
            double levelM,
            double cost) {
        double best = -cost * (cost > 0 ? least : most);
        double rate = limits.head.m3sPerHm3;
        double hm3PerM3s = 1 / rate;
        double bypass = limits.leastSpillHm3;
        double fullRelease = limits.turbineMaxHm3 + bypass;
        int last = lines.tailSlopes.length - 1;
        int i = 0;
        while (i < last && lines.tailEndsM3s[i + 1] < rate * least) {
            i++;
        }
        for (double from = least; ; i++) {
            double end = lines.tailEndsM3s[i + 1] * hm3PerM3s;
            double to = i == last || most < end ? most : end;
            double head =
                    levelM - (to > end ? plant.tailwater.minOn(rate * from, rate * to) : lines.tailInterceptsM[i]);
            double earned = worth * head;
            double fall = worth * lines.tailSlopes[i] * rate;
            // Up to full turbines the profit is a parabola in the release, and beyond them a line.
            double knee = fullRelease < from ? from : fullRelease < to ? fullRelease : to;
            double rise = earned - cost + fall * bypass;
            double release = rise <= 2 * fall * from ? from : rise >= 2 * fall * knee ? knee : rise / (2 * fall);
            if (fall < 0) {
                best = Math.max(best, profitOfRelease(knee, fullRelease, bypass, earned, fall, cost));
                release = from;
            }
            double profit = profitOfRelease(release, fullRelease, bypass, earned, fall, cost);
            best = profit > best ? profit : best;
            if (to > knee) {
                best = Math.max(best, profitOfRelease(to, fullRelease, bypass, earned, fall, cost));
            }
            if (to == most) {
                break;
            }
            from = to;
        }
        return best;
    }

    private static double profitOfRelease(
            double release, double fullRelease, double bypass, double earned, double fall, double cost) {
        return ((release < fullRelease ? release : fullRelease) - bypass) * (earned - fall * release) - cost * release;
    }
}
