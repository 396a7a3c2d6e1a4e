package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.curve.Piecewise;

/** The water that a reservoir holds: its range of storage, and its area. */
public final class Pool {
    /** The least minimum and the greatest maximum at any time. */
    public final double lowestHm3;

    public final double highestHm3;
    public final Piecewise area;
    public final boolean areaBends;
    /** Whether sediment takes any of the volumes here, which are as surveyed. */
    public final boolean silts;

    public final double smallestAreaKm2;
    public final double largestAreaKm2;

    Pool(Reservoir reservoir) {
        lowestHm3 = reservoir.storageMinHm3().min();
        highestHm3 = reservoir.storageMaxHm3().max();
        silts = reservoir.storageLeft().min() != 1 || reservoir.storageLeft().max() != 1;
        area = reservoir.areaKm2().internalShape();
        areaBends = !area.derivative().isConstant();
        smallestAreaKm2 = area.minOn(lowestHm3, highestHm3);
        largestAreaKm2 = area.maxOn(lowestHm3, highestHm3);
    }

    public double activeHm3() {
        return highestHm3 - lowestHm3;
    }
}
