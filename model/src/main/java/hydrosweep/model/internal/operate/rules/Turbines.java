package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Plant;
import hydrosweep.model.internal.physics.Topology;
import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * What the plants can take in the step at hand. Two of their limits depend on points that are decided later: the level
 * that backs up to a plant, and what the others of its group make. Those are assumed, and corrected after each sweep.
 */
final class Turbines {
    private static final double ROUNDING = 1e-12;

    /** The share by which a limit that was assumed may be passed. */
    private static final double TOLERANCE = 1e-8;

    /** After so many corrections, the level below is not going to settle. */
    private static final int SWEEPS_TO_SETTLE = 12;

    private final Present present;
    private final Plan plan;

    /** By point: the storage that it is taken to end with, for the backwater above it. */
    private final double[] assumedHm3;

    /** By cell. */
    private final double[] allowedMwh;

    private final double[] allowedHm3;
    private int corrections;

    Turbines(Present present) {
        this.present = present;
        plan = present.plan;
        assumedHm3 = new double[present.points];
        allowedMwh = new double[present.points * present.blocks];
        allowedHm3 = new double[allowedMwh.length];
    }

    void reset() {
        System.arraycopy(present.beforeHm3, 0, assumedHm3, 0, assumedHm3.length);
        Arrays.fill(allowedMwh, Double.POSITIVE_INFINITY);
        Arrays.fill(allowedHm3, Double.POSITIVE_INFINITY);
        corrections = 0;
    }

    /** The most that they can take, up to a volume, beside a spill. */
    double besideHm3(int point, int block, double afterHm3, double upToHm3, double spillHm3) {
        return mostHm3(point, block, afterHm3, upToHm3, spillHm3, 0);
    }

    /** The most that they can take of a release, whose rest is spilled. */
    double ofReleaseHm3(int point, int block, double afterHm3, double upToHm3, double releaseHm3) {
        return mostHm3(point, block, afterHm3, upToHm3, 0, releaseHm3);
    }

    private double mostHm3(int point, int block, double afterHm3, double upToHm3, double spillHm3, double releaseHm3) {
        double topHm3 = Math.min(
                upToHm3,
                Math.min(present.limits[point].blocks[block].turbineMaxHm3, allowedHm3[present.cell(point, block)]));
        if (topHm3 <= 0) {
            return 0;
        }
        double limitHm3 = limitHm3(point, block, afterHm3, topHm3, Math.max(spillHm3, releaseHm3 - topHm3));
        if (limitHm3 >= topHm3) {
            return topHm3;
        }
        UnivariateFunction roomHm3 =
                hm3 -> limitHm3(point, block, afterHm3, hm3, Math.max(spillHm3, releaseHm3 - hm3)) - hm3;
        // Unless the head or the efficiency moves with the turbine flow, there is nothing to solve.
        if (limitHm3 > 0 && Math.abs(roomHm3.value(limitHm3)) <= ROUNDING * limitHm3) {
            return limitHm3;
        }
        double trickleHm3 = ROUNDING * topHm3;
        double mostHm3 = Roots.before(roomHm3, trickleHm3, topHm3);
        return mostHm3 > trickleHm3 ? mostHm3 : 0;
    }

    /** At the head and the efficiency of some flows. Turbines that would make nothing stand still. */
    private double limitHm3(int point, int block, double afterHm3, double turbineHm3, double spillHm3) {
        Outlets outlets = present.limits[point].blocks[block];
        Plant plant = outlets.head.plant;
        int below = present.system.backwaterFrom[point];
        double headM = outlets.head.atM(
                plant.headStorageHm3(present.beforeHm3[point], afterHm3),
                below < 0 ? 0 : plant.headStorageHm3(present.beforeHm3[below], assumedHm3[below]),
                turbineHm3,
                spillHm3);
        double energyMwh = outlets.head.energyMwh(turbineHm3, headM);
        return headM <= 0 || energyMwh <= 0
                ? 0
                : Math.min(
                        outlets.mostTurbineHm3(headM, turbineHm3),
                        allowedMwh[present.cell(point, block)] * turbineHm3 / energyMwh);
    }

    /** Takes the levels that a sweep has given. Returns whether another is needed. */
    boolean correctBackwater() {
        if (!present.system.has(Feature.BACKWATER)) {
            return false;
        }
        boolean moved = false;
        for (int below : present.system.backwaterFrom) {
            if (below >= 0) {
                moved |= Math.abs(plan.storageHm3[below] - assumedHm3[below]) > present.roundingHm3;
                assumedHm3[below] = plan.storageHm3[below];
            }
        }
        return moved && (++corrections <= SWEEPS_TO_SETTLE || lowerToLimits());
    }

    /** Where flow and level chase each other, the flow gives way, by more each time. Returns whether any did. */
    private boolean lowerToLimits() {
        double kept = Math.max(0, 1 - Math.scalb(TOLERANCE, corrections - SWEEPS_TO_SETTLE));
        boolean lowered = false;
        for (int cell = 0; cell < allowedHm3.length; cell++) {
            int point = cell / present.blocks;
            double turbineHm3 = plan.turbineHm3[cell];
            if (turbineHm3 > 0 && present.system.backwaterFrom[point] >= 0) {
                double limitHm3 =
                        limitHm3(point, cell % present.blocks, plan.storageHm3[point], turbineHm3, plan.spillHm3[cell]);
                if (turbineHm3 > (1 + TOLERANCE) * limitHm3) {
                    allowedHm3[cell] = kept * limitHm3;
                    lowered = true;
                }
            }
        }
        return lowered;
    }

    /** Curtails the plants of a group that makes too much, given their energy. Returns whether there was one. */
    boolean curtailGroup() {
        for (int last = 0; last < present.points; last++) {
            Topology.Members[] groups = present.system.groups[last];
            for (int group = 0; group < groups.length; group++) {
                boolean curtailed = false;
                for (int block = 0; block < present.blocks; block++) {
                    double mostMwh = present.limits[last].blocks[block].groups[group].mostMwh();
                    curtailed |= curtail(groups[group].reservoirs(), block, mostMwh);
                }
                if (curtailed) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Each gives up the same share of what it makes beyond its must-run flow, and only then of that. */
    private boolean curtail(int[] members, int block, double mostMwh) {
        double madeMwh = 0;
        double sumAllowedMwh = 0;
        double mustMwh = 0;
        for (int member : members) {
            madeMwh += plan.energyMwh[present.cell(member, block)];
            sumAllowedMwh += allowedMwh[present.cell(member, block)];
            mustMwh += mustRunMwh(member, block);
        }
        if (!(Math.min(madeMwh, sumAllowedMwh) > (1 + TOLERANCE) * mostMwh)) {
            return false;
        }
        for (int member : members) {
            int cell = present.cell(member, block);
            double ownMwh = mustRunMwh(member, block);
            double shareMwh = mustMwh > mostMwh
                    ? ownMwh * mostMwh / mustMwh
                    : ownMwh + (plan.energyMwh[cell] - ownMwh) * (mostMwh - mustMwh) / (madeMwh - mustMwh);
            allowedMwh[cell] = Math.min(allowedMwh[cell], shareMwh);
        }
        return true;
    }

    private double mustRunMwh(int point, int block) {
        int cell = present.cell(point, block);
        double owedHm3 = present.limits[point].blocks[block].leastTurbineHm3;
        return plan.energyMwh[cell] * (owedHm3 >= plan.turbineHm3[cell] ? 1 : owedHm3 / plan.turbineHm3[cell]);
    }
}
