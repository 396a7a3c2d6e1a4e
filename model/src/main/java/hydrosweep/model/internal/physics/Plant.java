package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.curve.Piecewise;
import hydrosweep.model.internal.units.Units;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reservoir's turbines and generators, and the curves that give their head. Storages here are as surveyed. */
public final class Plant {
    /** Shares of the turbines' flow, between which the head is taken at its best. */
    private static final double[] FLOW_SLICES = {0, 0.5, 0.8, 0.9, 0.95, 0.98, 0.995, 1};

    /** More than any flood. */
    private static final double ANY_FLOW_M3S = 1e8;

    /** With an efficiency curve: at full head, or at the best flow. */
    public final double mwhPerHm3M;

    /** Whether it can make energy at any time. Water past a plant that cannot is worth nothing there. */
    public final boolean hasTurbines;

    /** The reservoir's level less the constant head loss. */
    public final Piecewise headwater;

    public final Piecewise headwaterSlope;
    public final Piecewise tailwater;
    public final boolean flatTailwater;
    public final double stillTailwaterM;
    public final double largestTurbineM3s;

    /** The greatest head at any storage and any release up to the turbines' maximum; at least 1 mm. */
    public final double fullHeadM;

    /** The level's mean rise for each hm³. */
    public final double meanSlopeMPerHm3;

    /** Whether the turbines' water goes elsewhere than the spill. */
    public final boolean isDiverted;

    /** Whether {@link Generation} is its energy. */
    public final boolean isPlain;

    final Piecewise level;
    final double constantLossM;
    final @Nullable Piecewise efficiencyByHead;
    final @Nullable Piecewise efficiencyByFlow;
    final @Nullable Piecewise turbineMaxByHead;
    final @Nullable Piecewise headLossByFlow;
    final boolean hasCurves;
    final boolean levelRises;

    /** The share of a step's starting storage in the storage that gives its head. */
    final double shareOfBefore;

    /** At the best efficiency; infinite unless the head falls as the flow rises, and stays within the full one. */
    private final double mostMwhPerHm3M;

    final HeadDerivatives scratch = new HeadDerivatives();

    Plant(Reservoir reservoir, Pool pool, double shareOfBefore) {
        this.shareOfBefore = shareOfBefore;
        hasTurbines = hasTurbines(reservoir);
        level = reservoir.levelM().internalShape();
        constantLossM = reservoir.headLossM();
        headwater = level.plusLine(-constantLossM, 0);
        headwaterSlope = headwater.derivative();
        tailwater = reservoir.tailwaterM().internalShape();
        flatTailwater = tailwater.isConstant();
        stillTailwaterM = tailwater.at(0);
        largestTurbineM3s = reservoir.turbineMaxM3s().max();
        fullHeadM = Math.max(
                1e-3, headwater.maxOn(pool.lowestHm3, pool.highestHm3) - tailwater.minOn(0, largestTurbineM3s));
        meanSlopeMPerHm3 = pool.activeHm3() > 0
                ? Math.abs(headwater.at(pool.highestHm3) - headwater.at(pool.lowestHm3)) / pool.activeHm3()
                : 0;
        levelRises = headwaterSlope.minOn(pool.lowestHm3, pool.highestHm3) >= 0;
        efficiencyByHead = shape(reservoir.efficiencyByHead());
        efficiencyByFlow = shape(reservoir.efficiencyByFlow());
        turbineMaxByHead = shape(reservoir.turbineMaxM3sByHead());
        headLossByFlow = shape(reservoir.headLossMByFlow());
        hasCurves = efficiencyByHead != null
                || efficiencyByFlow != null
                || turbineMaxByHead != null
                || headLossByFlow != null;
        isDiverted = reservoir.turbineTo() != null;
        isPlain = !hasCurves && !isDiverted && !reservoir.backwater() && !pool.silts;
        double efficiency = efficiencyByHead != null
                ? efficiencyByHead.at(fullHeadM)
                : efficiencyByFlow != null ? efficiencyByFlow.maxOn(0, largestTurbineM3s) : reservoir.efficiency();
        mwhPerHm3M = Units.MWH_PER_HM3_M * (hasCurves ? Math.max(1e-3, efficiency) : efficiency);
        boolean headFalls = !pool.silts
                && tailwater.derivative().minOn(0, ANY_FLOW_M3S) >= 0
                && (headLossByFlow == null
                        || (headLossByFlow.at(0) >= 0
                                && headLossByFlow.derivative().minOn(0, largestTurbineM3s) >= 0));
        mostMwhPerHm3M = !headFalls
                ? Double.POSITIVE_INFINITY
                : efficiencyByHead == null ? mwhPerHm3M : Units.MWH_PER_HM3_M * efficiencyByHead.maxOn(0, fullHeadM);
    }

    /** An energy that no turbined volume up to a given one can pass, at any storage and spill. */
    double mostEnergyMwh(double turbineHm3, double m3sPerHm3) {
        double mostHm3M = 0;
        for (int slice = 1; slice < FLOW_SLICES.length; slice++) {
            double flowM3s = FLOW_SLICES[slice - 1] * turbineHm3 * m3sPerHm3;
            double lostM =
                    tailwater.at(flowM3s) - stillTailwaterM + (headLossByFlow == null ? 0 : headLossByFlow.at(flowM3s));
            mostHm3M = Math.max(mostHm3M, FLOW_SLICES[slice] * turbineHm3 * (fullHeadM - lostM));
        }
        return Double.isFinite(mostMwhPerHm3M) ? mostMwhPerHm3M * mostHm3M : mostMwhPerHm3M;
    }

    private static @Nullable Piecewise shape(@Nullable Curve curve) {
        return curve == null ? null : curve.internalShape();
    }

    private static boolean hasTurbines(Reservoir reservoir) {
        List<Seasonal> factors = List.of(reservoir.turbineMaxM3s(), reservoir.availability(), reservoir.capacityMw());
        return Arrays.stream(Month.values())
                .anyMatch(month ->
                        factors.stream().allMatch(factor -> (factor.varies() ? factor.max() : factor.in(month)) > 0));
    }

    /** Energy = 2.725 · efficiency · turbined volume · head. {@link Head#energyMwh} follows an efficiency curve. */
    public double energyMwh(double turbineHm3, double headM) {
        return mwhPerHm3M * turbineHm3 * headM;
    }

    /** What the turbines would make of a hm³ at a head, and at their best flow. */
    public double mwhPerHm3(double headM) {
        if (!hasTurbines || headM <= 0) {
            return 0;
        }
        return efficiencyByHead == null
                ? energyMwh(1, headM)
                : Units.MWH_PER_HM3_M * Math.max(0, efficiencyByHead.at(headM)) * headM;
    }

    /** The storage that gives a step's head. */
    public double headStorageHm3(double beforeHm3, double afterHm3) {
        return afterHm3 + shareOfBefore * (beforeHm3 - afterHm3);
    }
}
