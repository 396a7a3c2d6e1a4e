package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.units.Units;

/** A plant's head and energy in each block, and its limits. */
final class PlantChecks {
    /** Of the turbines' top flow, where their maximum goes by head. */
    private static final double HEAD_LIMIT_TOLERANCE = 1e-5;

    /** Rounds the corner at which the reservoir below takes over from the tailwater curve. */
    private static final double BACKWATER_ROUNDING_M = 0.1;

    private final AuditedYear year;
    private final int dam;
    private final Reservoir reservoir;
    private final double slackHm3;

    PlantChecks(AuditedYear year, int dam, double slackHm3) {
        this.year = year;
        this.dam = dam;
        this.slackHm3 = slackHm3;
        reservoir = year.paths.points[dam];
    }

    static double mwhPerHm3M(Reservoir reservoir, double turbineM3s, double headM) {
        Curve byHead = reservoir.efficiencyByHead();
        Curve byFlow = reservoir.efficiencyByFlow();
        return Units.MWH_PER_HM3_M
                * (byHead != null ? byHead.at(headM) : byFlow != null ? byFlow.at(turbineM3s) : reservoir.efficiency());
    }

    void check() {
        for (int block = 0; block < year.blocks; block++) {
            for (int step = 0; step < year.stepCount; step++) {
                if (year.hm3PerM3s(step, block) > 0) {
                    checkBlock(step, block);
                } else {
                    require(step, year.energyMwh(dam, step, block) == 0, "a block without hours");
                }
            }
        }
    }

    private void checkBlock(int step, int block) {
        double hm3PerM3s = year.hm3PerM3s(step, block);
        double turbineHm3 = year.turbineHm3(dam, step, block);
        double turbineM3s = turbineHm3 / hm3PerM3s;
        double tailraceM3s = year.paths.turbineTo[dam] < 0 ? year.riverHm3(dam, step, block) / hm3PerM3s : turbineM3s;
        double headM = year.levelM(dam, step) - tailwaterM(step, tailraceM3s) - headLossM(turbineM3s);
        double slackM = Audit.TOLERANCE * (Math.abs(headM) + 1);
        require(step, Math.abs(headM - year.headM(dam, step, block)) <= slackM, "the head");

        double energyMwh = year.energyMwh(dam, step, block);
        double mwhPerM = mwhPerHm3M(reservoir, turbineM3s, headM) * turbineHm3;
        require(step, Math.abs(energyMwh - mwhPerM * headM) <= Math.abs(mwhPerM) * slackM, "the energy");

        double available = year.value(reservoir.availability(), step, block);
        double mostHm3 = available * turbineMaxM3s(step, block, headM) * hm3PerM3s;
        require(step, turbineHm3 <= mostHm3 + slackHm3, "the turbine maximum");
        double mostMwh = available * year.value(reservoir.capacityMw(), step, block) * year.hours(step, block);
        require(step, energyMwh <= 0 || energyMwh <= (1 + Audit.TOLERANCE) * mostMwh, "the capacity");
    }

    private double tailwaterM(int step, double flowM3s) {
        double ownM = reservoir.tailwaterM().at(flowM3s);
        int below = year.paths.backwaterFrom[dam];
        if (below < 0) {
            return ownM;
        }
        double belowM = year.levelM(below, step);
        return (ownM + belowM + Math.hypot(ownM - belowM, BACKWATER_ROUNDING_M)) / 2;
    }

    private double headLossM(double turbineM3s) {
        Curve byFlow = reservoir.headLossMByFlow();
        return reservoir.headLossM() + (byFlow == null ? 0 : byFlow.at(turbineM3s));
    }

    private double turbineMaxM3s(int step, int block, double headM) {
        double topM3s = year.value(reservoir.turbineMaxM3s(), step, block);
        Curve byHead = reservoir.turbineMaxM3sByHead();
        return byHead == null
                ? topM3s
                : Math.min(topM3s, Math.max(0, byHead.at(headM)) + HEAD_LIMIT_TOLERANCE * topM3s);
    }

    private void require(int step, boolean holds, String rule) {
        year.require(reservoir.id(), step, holds, rule);
    }
}
