package hydrosweep.model.internal.ranges;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import java.util.Objects;
import java.util.function.Function;

/** The numbers of a reservoir whose range depends on no other. */
@SuppressWarnings("ImmutableEnumChecker")
public enum ReservoirQuantity {
    TURBINE_MAX("a turbine flow", Range.NOT_NEGATIVE, Reservoir::turbineMaxM3s),
    MUST_RUN("a must-run flow", Range.NOT_NEGATIVE, Reservoir::mustRunM3s),
    SPILL_MIN("a spill minimum", Range.NOT_NEGATIVE, Reservoir::spillMinM3s),
    MIN_RELEASE("a minimum release", Range.NOT_NEGATIVE, Reservoir::minReleaseM3s),
    WITHDRAWAL("a withdrawal", Range.NOT_NEGATIVE, Reservoir::withdrawalM3s),
    HEAD_LOSS("a head loss", Range.NOT_NEGATIVE, reservoir -> Seasonal.constant(reservoir.headLossM())),
    SPILL_MAX("a spill maximum", Range.LIMIT, Reservoir::spillMaxM3s),
    CAPACITY("a capacity", Range.LIMIT, Reservoir::capacityMw),
    AVAILABILITY("an availability", Range.SHARE, Reservoir::availability),
    LOSSES("losses", Range.SHARE, reservoir -> Seasonal.constant(reservoir.losses())),
    EVAPORATION("an evaporation", Range.ANY, Reservoir::evaporationMm),
    PONDAGE(
            "a pondage",
            Range.LIMIT,
            reservoir -> Objects.requireNonNullElse(reservoir.pondageHm3(), Seasonal.constant(0))),
    TRAVEL_TIME("a travel time", Range.NOT_NEGATIVE, reservoir -> Seasonal.constant(reservoir.travelTimeH())),
    RETURN_SHARE("a return share", Range.SHARE, reservoir -> Seasonal.constant(reservoir.returnShare()));

    private final String noun;
    private final Range range;
    private final Function<Reservoir, Seasonal> values;

    ReservoirQuantity(String noun, Range range, Function<Reservoir, Seasonal> values) {
        this.noun = noun;
        this.range = range;
        this.values = values;
    }

    public Range range() {
        return range;
    }

    public Seasonal of(Reservoir reservoir) {
        return values.apply(reservoir);
    }

    /** With its article, such as "an availability". */
    public String noun() {
        return noun;
    }

    /** Whether it may differ between the blocks of a step. */
    public boolean mayGoByBlock() {
        return this != EVAPORATION && this != PONDAGE;
    }
}
