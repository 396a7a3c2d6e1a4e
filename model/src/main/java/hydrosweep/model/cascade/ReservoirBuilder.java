package hydrosweep.model.cascade;

import org.jspecify.annotations.Nullable;

/** Collects the values of a {@link Reservoir}, where each is described. */
public final class ReservoirBuilder {
    final String id;
    double storageStartHm3 = Double.NaN;
    double storageEndHm3 = Double.NaN;
    String name;

    @Nullable
    String downstream;

    @Nullable
    Seasonal storageMinHm3;

    @Nullable
    Seasonal storageMaxHm3;

    @Nullable
    Curve levelM;

    @Nullable
    Curve tailwaterM;

    @Nullable
    Seasonal turbineMaxM3s;

    Seasonal mustRunM3s = Seasonal.constant(0);
    Seasonal spillMinM3s = Seasonal.constant(0);
    Seasonal spillMaxM3s = Seasonal.constant(Double.POSITIVE_INFINITY);
    Seasonal minReleaseM3s = Seasonal.constant(0);
    Seasonal withdrawalM3s = Seasonal.constant(0);
    Seasonal capacityMw = Seasonal.constant(Double.POSITIVE_INFINITY);
    Seasonal availability = Seasonal.constant(1);
    Seasonal evaporationMm = Seasonal.constant(0);

    @Nullable
    Prices pricePerMwh;

    Curve areaKm2 = Curve.constant(0);
    double efficiency = 0.9;
    double headLossM = 0;
    double losses = 0;

    @Nullable
    String turbineTo;

    double travelTimeH;

    @Nullable
    String returnTo;

    double returnShare;
    boolean orInflow;

    @Nullable
    Curve efficiencyByHead;

    @Nullable
    Curve efficiencyByFlow;

    @Nullable
    Curve turbineMaxM3sByHead;

    @Nullable
    Curve headLossMByFlow;

    boolean backwater;
    Seasonal storageLeft = Seasonal.constant(1);

    @Nullable
    Seasonal pondageHm3;

    ReservoirBuilder(String id) {
        this.id = id;
        this.name = id;
    }

    public ReservoirBuilder name(String value) {
        name = value;
        return this;
    }

    public ReservoirBuilder downstream(@Nullable String value) {
        downstream = value;
        return this;
    }

    public ReservoirBuilder storageMinHm3(Seasonal value) {
        storageMinHm3 = value;
        return this;
    }

    public ReservoirBuilder storageMaxHm3(Seasonal value) {
        storageMaxHm3 = value;
        return this;
    }

    public ReservoirBuilder levelM(Curve value) {
        levelM = value;
        return this;
    }

    public ReservoirBuilder tailwaterM(Curve value) {
        tailwaterM = value;
        return this;
    }

    public ReservoirBuilder turbineMaxM3s(Seasonal value) {
        turbineMaxM3s = value;
        return this;
    }

    public ReservoirBuilder mustRunM3s(Seasonal value) {
        mustRunM3s = value;
        return this;
    }

    public ReservoirBuilder spillMinM3s(Seasonal value) {
        spillMinM3s = value;
        return this;
    }

    public ReservoirBuilder spillMaxM3s(Seasonal value) {
        spillMaxM3s = value;
        return this;
    }

    public ReservoirBuilder minReleaseM3s(Seasonal value) {
        minReleaseM3s = value;
        return this;
    }

    public ReservoirBuilder withdrawalM3s(Seasonal value) {
        withdrawalM3s = value;
        return this;
    }

    public ReservoirBuilder capacityMw(Seasonal value) {
        capacityMw = value;
        return this;
    }

    public ReservoirBuilder availability(Seasonal value) {
        availability = value;
        return this;
    }

    public ReservoirBuilder evaporationMm(Seasonal value) {
        evaporationMm = value;
        return this;
    }

    public ReservoirBuilder pricePerMwh(@Nullable Prices value) {
        pricePerMwh = value;
        return this;
    }

    public ReservoirBuilder areaKm2(Curve value) {
        areaKm2 = value;
        return this;
    }

    public ReservoirBuilder efficiency(double value) {
        efficiency = value;
        return this;
    }

    public ReservoirBuilder headLossM(double value) {
        headLossM = value;
        return this;
    }

    public ReservoirBuilder losses(double value) {
        losses = value;
        return this;
    }

    public ReservoirBuilder storageStartHm3(double value) {
        storageStartHm3 = value;
        return this;
    }

    public ReservoirBuilder storageEndHm3(double value) {
        storageEndHm3 = value;
        return this;
    }

    public ReservoirBuilder turbineTo(@Nullable String value) {
        turbineTo = value;
        return this;
    }

    public ReservoirBuilder travelTimeH(double value) {
        travelTimeH = value;
        return this;
    }

    public ReservoirBuilder returnTo(@Nullable String value) {
        returnTo = value;
        return this;
    }

    public ReservoirBuilder returnShare(double value) {
        returnShare = value;
        return this;
    }

    public ReservoirBuilder orInflow(boolean value) {
        orInflow = value;
        return this;
    }

    public ReservoirBuilder efficiencyByHead(@Nullable Curve value) {
        efficiencyByHead = value;
        return this;
    }

    public ReservoirBuilder efficiencyByFlow(@Nullable Curve value) {
        efficiencyByFlow = value;
        return this;
    }

    public ReservoirBuilder turbineMaxM3sByHead(@Nullable Curve value) {
        turbineMaxM3sByHead = value;
        return this;
    }

    public ReservoirBuilder headLossMByFlow(@Nullable Curve value) {
        headLossMByFlow = value;
        return this;
    }

    public ReservoirBuilder backwater(boolean value) {
        backwater = value;
        return this;
    }

    public ReservoirBuilder storageLeft(Seasonal value) {
        storageLeft = value;
        return this;
    }

    public ReservoirBuilder pondageHm3(@Nullable Seasonal value) {
        pondageHm3 = value;
        return this;
    }

    public Reservoir build() {
        return new Reservoir(this);
    }
}
