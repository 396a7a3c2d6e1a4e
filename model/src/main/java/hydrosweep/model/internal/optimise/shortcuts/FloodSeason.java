package hydrosweep.model.internal.optimise.shortcuts;

import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Plan;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The steps around a flood, as a problem of their own. Where passing the inflow through is ideal and only a flood
 * prevents it, the reservoirs stay full for the rest of the horizon, unless the water values at the season's ends say
 * that it would pay to draw down earlier or to refill later.
 */
public final class FloodSeason {
    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.CAPACITY,
            Feature.SEASONAL_STORAGE_MIN,
            Feature.LEAST_TURBINE_FLOW,
            Feature.MOST_SPILL,
            Feature.LEAST_RELEASE,
            Feature.WITHDRAWAL);

    private final Problem whole;
    private final PassThrough ideal;
    private final int from;
    private final int until;

    /** The season alone, from full reservoirs to full reservoirs. */
    public final Problem problem;

    private FloodSeason(Problem whole, PassThrough ideal, int from, int until) {
        this.whole = whole;
        this.ideal = ideal;
        this.from = from;
        this.until = until;
        int first = from * whole.reservoirs;
        int end = until * whole.reservoirs;
        problem = whole.withSteps(
                Arrays.copyOfRange(whole.nodes, first, end), Arrays.copyOfRange(whole.inflowHm3, first, end));
    }

    /** Begins early enough for each flooded plant's turbines to empty the storage at and above it. Null if no use. */
    public static @Nullable FloodSeason of(Problem whole, PassThrough ideal) {
        if (ideal.runsDry || !whole.hasOnly(SUPPORTED)) {
            return null;
        }
        int reservoirs = whole.reservoirs;
        double[] activeHm3 = new double[reservoirs];
        int from = ideal.firstBroken;
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            activeHm3[reservoir] += whole.system.pools[reservoir].activeHm3();
            whole.system.sendDown(activeHm3, reservoir, reservoir, activeHm3[reservoir]);
            double roomHm3 = 0;
            int step = ideal.afterLastBroken;
            while (step > 0 && (step > ideal.firstBroken || roomHm3 > 0)) {
                step--;
                roomHm3 = Math.max(
                        0, Math.min(activeHm3[reservoir], roomHm3 - ideal.spareHm3[step * reservoirs + reservoir]));
            }
            from = Math.min(from, step);
        }
        // With the head taken at a step's end, a slow drawdown costs less than a quick one, so it begins earlier.
        int lead = whole.system.shareOfBefore == 0 ? 1 : 0;
        return between(whole, ideal, from - lead, ideal.afterLastBroken);
    }

    private static @Nullable FloodSeason between(Problem whole, PassThrough ideal, int from, int until) {
        return from <= 0 && until >= whole.steps
                ? null
                : new FloodSeason(whole, ideal, Math.max(0, from), Math.min(whole.steps, until));
    }

    /** This season if its plan is also an optimum of the whole; else a longer one, or null for the whole horizon. */
    public @Nullable FloodSeason checked(Plan plan) {
        int reservoirs = whole.reservoirs;
        boolean earlier = false;
        boolean later = false;
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            int last = plan.storageHm3.length - reservoirs + reservoir;
            double outside = ideal.plan.waterValuePerHm3[reservoir];
            double rounding = 1e-5 * outside;
            // The gain from a hm³ more of each full storage at the season's ends, which must not be below 0.
            if (from > 0) {
                double byHeads = gainByHead(whole, ideal.plan, (from - 1) * reservoirs + reservoir, false)
                        + gainByHead(problem, plan, reservoir, true);
                earlier |= plan.waterValuePerHm3[reservoir] - outside + byHeads < -rounding && hasStorage(reservoir);
            }
            if (until < whole.steps) {
                double byHeads = gainByHead(problem, plan, last, false)
                        + gainByHead(whole, ideal.plan, until * reservoirs + reservoir, true);
                later |= outside - plan.waterValuePerHm3[last] + byHeads < -rounding && hasStorage(reservoir);
            }
        }
        int growth = Math.max(1, (until - from) / 2);
        return earlier || later
                ? between(whole, ideal, earlier ? from - growth : from, later ? until + growth : until)
                : this;
    }

    private boolean hasStorage(int reservoir) {
        return whole.system.pools[reservoir].activeHm3() > 0;
    }

    /** What a node gains through its head from a hm³ more in the storage before it, or after it. */
    private static double gainByHead(Problem problem, Plan plan, int node, boolean ofBefore) {
        double worthPerMwh = problem.nodes[node].outlets.weightPerMwh - plan.capacityRent[node];
        return (ofBefore ? problem.system.shareOfBefore : 1 - problem.system.shareOfBefore)
                * worthPerMwh
                * plan.energyByStorage(problem, node);
    }

    /** The season's plan, with the inflow passed through before and after it. */
    public Plan inWhole(Plan season) {
        int reservoirs = whole.reservoirs;
        Plan plan = new Plan(whole);
        plan.copyNodes(0, ideal.plan, 0, whole.nodes.length);
        plan.copyNodes(from * reservoirs, season, 0, problem.nodes.length);
        plan.objective = whole.valueOf(plan);
        return plan;
    }
}
