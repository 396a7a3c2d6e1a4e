package hydrosweep.model.cascade;

import java.io.Serializable;
import java.time.Month;
import org.jspecify.annotations.Nullable;

/** A dam with its reservoir and power plant. */
public final class Reservoir implements RiverPoint, Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private final double storageStartHm3;
    private final double storageEndHm3;
    private final String name;
    private final @Nullable String downstream;
    private final Seasonal storageMinHm3;
    private final Seasonal storageMaxHm3;
    private final Curve levelM;
    private final Curve tailwaterM;
    private final Seasonal turbineMaxM3s;
    private final Seasonal mustRunM3s;
    private final Seasonal spillMinM3s;
    private final Seasonal spillMaxM3s;
    private final Seasonal minReleaseM3s;
    private final Seasonal withdrawalM3s;
    private final Seasonal capacityMw;
    private final Seasonal availability;
    private final Seasonal evaporationMm;
    private final @Nullable Prices pricePerMwh;
    private final Curve areaKm2;
    private final double efficiency;
    private final double headLossM;
    private final double losses;
    private final @Nullable String turbineTo;
    private final double travelTimeH;
    private final @Nullable String returnTo;
    private final double returnShare;
    private final boolean orInflow;
    private final @Nullable Curve efficiencyByHead;
    private final @Nullable Curve efficiencyByFlow;
    private final @Nullable Curve turbineMaxM3sByHead;
    private final @Nullable Curve headLossMByFlow;
    private final boolean backwater;
    private final Seasonal storageLeft;
    private final @Nullable Seasonal pondageHm3;

    Reservoir(ReservoirBuilder from) {
        id = from.id;
        storageStartHm3 = from.storageStartHm3;
        storageEndHm3 = from.storageEndHm3;
        name = from.name;
        downstream = from.downstream;
        storageMinHm3 = required(from.storageMinHm3, "storageMinHm3");
        storageMaxHm3 = required(from.storageMaxHm3, "storageMaxHm3");
        levelM = required(from.levelM, "levelM");
        tailwaterM = required(from.tailwaterM, "tailwaterM");
        turbineMaxM3s = from.turbineMaxM3s == null && from.turbineMaxM3sByHead != null
                ? Seasonal.constant(mostAtAnyHead(from.turbineMaxM3sByHead))
                : required(from.turbineMaxM3s, "turbineMaxM3s");
        mustRunM3s = from.mustRunM3s;
        spillMinM3s = from.spillMinM3s;
        spillMaxM3s = from.spillMaxM3s;
        minReleaseM3s = from.minReleaseM3s;
        withdrawalM3s = from.withdrawalM3s;
        capacityMw = from.capacityMw;
        availability = from.availability;
        evaporationMm = from.evaporationMm;
        pricePerMwh = from.pricePerMwh;
        areaKm2 = from.areaKm2;
        efficiency = from.efficiency;
        headLossM = from.headLossM;
        losses = from.losses;
        turbineTo = from.turbineTo;
        travelTimeH = from.travelTimeH;
        returnTo = from.returnTo;
        returnShare = from.returnShare;
        orInflow = from.orInflow;
        efficiencyByHead = from.efficiencyByHead;
        efficiencyByFlow = from.efficiencyByFlow;
        turbineMaxM3sByHead = from.turbineMaxM3sByHead;
        headLossMByFlow = from.headLossMByFlow;
        backwater = from.backwater;
        storageLeft = from.storageLeft;
        pondageHm3 = from.pondageHm3;
    }

    private double mostAtAnyHead(Curve byHead) {
        if (!(storageMinHm3.min() <= storageMaxHm3.max())) {
            return Double.NaN;
        }

        double fullHeadM = levelM.internalShape().maxOn(storageMinHm3.min(), storageMaxHm3.max()) - tailwaterM.at(0);
        return Double.isFinite(fullHeadM)
                ? Math.max(0, byHead.internalShape().maxOn(0, Math.max(0, fullHeadM)))
                : Double.NaN;
    }

    private static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new IllegalArgumentException("A reservoir needs " + name);
        }
        return value;
    }

    /** Starts a reservoir, which needs both storage limits, a level, a tailwater and a turbine maximum. */
    public static ReservoirBuilder builder(String id) {
        return new ReservoirBuilder(id);
    }

    @Override
    public String id() {
        return id;
    }

    /** The storage at the start of a year that ends in the given month. Default: that month's maximum. */
    public double storageStartHm3(Month lastMonth) {
        return Double.isNaN(storageStartHm3) ? storageMaxHm3.in(lastMonth) : storageStartHm3;
    }

    /** The storage owed at the end of a year that ends in the given month. Default: the start. */
    public double storageEndHm3(Month lastMonth) {
        return Double.isNaN(storageEndHm3) ? storageStartHm3(lastMonth) : storageEndHm3;
    }

    /** The storage before a horizon, after sediment. Default: the maximum at the end of its first year. */
    public double storageBeforeHm3(Steps horizon) {
        return surveyedStartHm3(horizon) * storageLeft.at(horizon, 0);
    }

    /** The storage owed after a horizon, after sediment. Default: the start, or a maximum that has fallen below it. */
    public double storageAfterHm3(Steps horizon) {
        int last = horizon.count() - 1;
        double owedHm3 = Double.isNaN(storageEndHm3) ? surveyedStartHm3(horizon) : storageEndHm3;
        return (storageMaxHm3.varies() ? Math.min(owedHm3, storageMaxHm3.at(horizon, last)) : owedHm3)
                * storageLeft.at(horizon, last);
    }

    private double surveyedStartHm3(Steps horizon) {
        return Double.isNaN(storageStartHm3)
                ? storageMaxHm3.at(horizon, (storageMaxHm3.varies() ? horizon.endOfYear(0) : horizon.count()) - 1)
                : storageStartHm3;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable String downstream() {
        return downstream;
    }

    /** The seasonal minimum. Its lowest month is a hard limit; the rest is an obligation. */
    public Seasonal storageMinHm3() {
        return storageMinHm3;
    }

    /** The most that may be stored at a step's end. */
    public Seasonal storageMaxHm3() {
        return storageMaxHm3;
    }

    /** The water level, by storage in hm³. */
    public Curve levelM() {
        return levelM;
    }

    /** The level below the plant, by total release in m³/s. */
    public Curve tailwaterM() {
        return tailwaterM;
    }

    /** The most that the turbines take when all are in service. Default with a curve: its top, up to the full head. */
    public Seasonal turbineMaxM3s() {
        return turbineMaxM3s;
    }

    /** The least flow owed through the turbines. Default 0. */
    public Seasonal mustRunM3s() {
        return mustRunM3s;
    }

    /** The flow owed past the turbines. Default 0. */
    public Seasonal spillMinM3s() {
        return spillMinM3s;
    }

    /** The most that should be spilled. Default: no limit. */
    public Seasonal spillMaxM3s() {
        return spillMaxM3s;
    }

    /** The least release owed, turbined and spilled together; with {@link #turbineTo}, spilled. Default 0. */
    @Override
    public Seasonal minReleaseM3s() {
        return minReleaseM3s;
    }

    @Override
    public Seasonal withdrawalM3s() {
        return withdrawalM3s;
    }

    /** The installed capacity. Default: no limit. */
    public Seasonal capacityMw() {
        return capacityMw;
    }

    /** The share of turbine flow and capacity in service. Default 1. */
    public Seasonal availability() {
        return availability;
    }

    /** The net depth lost in each month; negative where rain exceeds it. Default 0. */
    public Seasonal evaporationMm() {
        return evaporationMm;
    }

    /** The plant's own prices; null where the cascade's apply. */
    public @Nullable Prices pricePerMwh() {
        return pricePerMwh;
    }

    /** The water surface, by storage in hm³. Default 0. */
    public Curve areaKm2() {
        return areaKm2;
    }

    /** The share of hydraulic power that becomes electric. Default 0.9. */
    public double efficiency() {
        return efficiency;
    }

    /** The head lost in the waterways. Default 0. */
    public double headLossM() {
        return headLossM;
    }

    /** The share of energy lost to station use and transmission. Default 0. */
    public double losses() {
        return losses;
    }

    /** The id of the point that the turbines discharge into, where that is not the river below; or null. The minimum release is then owed by spill alone, and the tailwater sees the turbine flow alone. */
    public @Nullable String turbineTo() {
        return turbineTo;
    }

    @Override
    public double travelTimeH() {
        return travelTimeH;
    }

    @Override
    public @Nullable String returnTo() {
        return returnTo;
    }

    @Override
    public double returnShare() {
        return returnShare;
    }

    @Override
    public boolean orInflow() {
        return orInflow;
    }

    /** The efficiency by net head in m, in place of the constant; or null. */
    public @Nullable Curve efficiencyByHead() {
        return efficiencyByHead;
    }

    /** The efficiency by turbine flow in m³/s, in place of the constant; or null. */
    public @Nullable Curve efficiencyByFlow() {
        return efficiencyByFlow;
    }

    /** The turbine maximum by net head in m, where below 0 counts as 0; or null. */
    public @Nullable Curve turbineMaxM3sByHead() {
        return turbineMaxM3sByHead;
    }

    /** The head loss by turbine flow in m³/s, on top of the constant; or null. */
    public @Nullable Curve headLossMByFlow() {
        return headLossMByFlow;
    }

    /** Whether the level of the reservoir that the turbines discharge into can raise the tailwater. Default false. */
    public boolean backwater() {
        return backwater;
    }

    /** The share of the surveyed volume that sediment leaves at every level. Storages and curves are given as surveyed. Default 1. */
    public Seasonal storageLeft() {
        return storageLeft;
    }

    /** The volume by which a day's flows may be moved between blocks; null for the step's active storage. */
    public @Nullable Seasonal pondageHm3() {
        return pondageHm3;
    }
}
