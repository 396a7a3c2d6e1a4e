package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import java.util.Arrays;

/** Applies the rule at one point, given what the others send. A junction is a dam without storage or turbines. */
final class PointRule {
    /** For what is found by repeating a decision. */
    private static final int MOST_REPEATS = 30;

    /** By point. */
    final Claims[] claims;

    /** Of the point last decided: what can leave it at most, which is below 0 if a loss finds no water. */
    double mostLeavingHm3;

    /** Whether that was too little for its obligations. */
    boolean isShort;

    private final Present present;
    private final Aims aims;
    private final Routing routing;
    private final Obligations obligations;
    private final LinkRules links;
    private final Pondage pondage;
    private final Dispatch dispatch;

    /** The point's storage at the step's start, and all that arrives. */
    private double waterHm3;

    private double leavingHm3;

    PointRule(
            Present present,
            Aims aims,
            Routing routing,
            Obligations obligations,
            LinkRules links,
            Turbines turbines,
            Pondage pondage) {
        this.present = present;
        this.aims = aims;
        this.routing = routing;
        this.obligations = obligations;
        this.links = links;
        this.pondage = pondage;
        dispatch = new Dispatch(present, turbines, links, pondage);
        claims = new Claims[present.points];
        Arrays.setAll(claims, point -> new Claims(present, pondage));
    }

    void decide(int point) {
        waterHm3 = present.beforeHm3[point] + routing.gatherHm3(point, pondage);
        mostLeavingHm3 = leavingHm3(point, present.limits[point].lowestHm3);
        double afterHm3 = present.beforeHm3[point];
        // A claim may be limited by the turbines, whose head depends on the storage that the claim leaves.
        for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
            obligations.assumedHm3 = afterHm3;
            obligations.usedAssumption = false;
            afterHm3 = storageAfterHm3(point);
            if (!obligations.usedAssumption || Math.abs(afterHm3 - obligations.assumedHm3) <= present.roundingHm3) {
                break;
            }
        }
        Plan plan = present.plan;
        plan.storageHm3[point] = afterHm3;
        plan.withdrawalHm3[point] = claims[point].withdrawalHm3;
        plan.evaporationHm3[point] = present.limits[point].evaporation.volumeHm3(present.beforeHm3[point], afterHm3);
        dispatch.deal(point, afterHm3, leavingHm3 - claims[point].withdrawalHm3, claims[point]);
    }

    /** All that is released, sent or withdrawn, if the step ends with a storage. */
    private double leavingHm3(int point, double afterHm3) {
        return waterHm3 - afterHm3 - present.limits[point].evaporation.volumeHm3(present.beforeHm3[point], afterHm3);
    }

    private double storageAfterHm3(int point) {
        ReservoirStep limits = present.limits[point];
        Claims own = claims[point];
        double guideHm3 = aims.guideHm3(point);
        double aboveGuideHm3 = leavingHm3(point, guideHm3);

        // Obligations may draw the storage down to the lowest, and targets down to the step's minimum.
        grantObligations(point);
        grantTargets(point, Math.min(mostLeavingHm3, leavingHm3(point, limits.storageMinHm3)), aboveGuideHm3);
        double neededHm3 = own.neededHm3();
        leavingHm3 = neededHm3;
        if (neededHm3 > aboveGuideHm3) {
            return limits.evaporation.depthM == 0
                    ? Math.max(limits.lowestHm3, Math.min(guideHm3, waterHm3 - neededHm3))
                    : Roots.ofFalling(hm3 -> leavingHm3(point, hm3) - neededHm3, limits.lowestHm3, guideHm3);
        }

        // What lies above the guide leaves as far as it can be used, and what lies above the maximum in any case.
        double afterHm3 = Roots.ofFalling(
                hm3 -> leavingHm3(point, hm3)
                        - Math.max(neededHm3, own.withdrawalHm3 + dispatch.usefulHm3(point, hm3, own)),
                guideHm3,
                limits.storageMaxHm3);
        leavingHm3 = Math.max(neededHm3, afterHm3 == guideHm3 ? aboveGuideHm3 : leavingHm3(point, afterHm3));
        return afterHm3;
    }

    private void grantObligations(int point) {
        Claims own = claims[point];
        own.clear();
        double unmetHm3 = Math.max(0, own.neededHm3() - mostLeavingHm3);
        present.plan.unmetLossHm3[point] = unmetHm3;
        obligations.grantAll(point, own, mostLeavingHm3 + unmetHm3);
        isShort = own.isShort || unmetHm3 > 0;
    }

    /** A target in some blocks is not worth a greater release in the others, which too little pondage would force. */
    private void grantTargets(int point, double aboveMinimumHm3, double aboveGuideHm3) {
        Claims own = claims[point];
        double anywayHm3 = Math.max(own.neededHm3(), aboveGuideHm3);
        double offeredHm3 = aboveMinimumHm3;
        for (int repeat = 0; offeredHm3 >= own.neededHm3(); repeat++) {
            claimTargets(point, offeredHm3);
            offeredHm3 = Math.max(anywayHm3, own.sumHm3());
            if (repeat == MOST_REPEATS || own.neededHm3() <= offeredHm3 + present.roundingHm3) {
                return;
            }
            grantObligations(point);
        }
    }

    /** The dam's own first, then those of its links. */
    private void claimTargets(int point, double offeredHm3) {
        Claims own = claims[point];
        double stepHm3 = 0;
        double mostSpillHm3 = present.limits[point].outlets.mostSpillHm3;
        for (int block = 0; block < present.blocks; block++) {
            if (aims.targetsBlocks(point)) {
                obligations.claim(point, present.release, block, aims.targetHm3(point, block), true, own, offeredHm3);
            } else {
                stepHm3 += aims.targetHm3(point, block);
            }
        }
        if (stepHm3 > mostSpillHm3) {
            double carriedHm3 = 0;
            for (int block = 0; block < present.blocks; block++) {
                carriedHm3 += obligations.carriedHm3(point, present.release, block, stepHm3, true, own);
            }
            stepHm3 = Math.min(stepHm3, carriedHm3);
        }
        own.raiseStepRelease(stepHm3, offeredHm3);
        for (int path = Path.FIRST_LINK; path < present.system.paths[point].length; path++) {
            for (int block = 0; block < present.blocks; block++) {
                obligations.claim(point, path, block, links.targetHm3(point, path, block), true, own, offeredHm3);
            }
        }
    }
}
