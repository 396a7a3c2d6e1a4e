package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.Measure.FLOW;
import static hydrosweep.jobs.internal.input.keys.Seasonals.byBlockToo;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.TEXT;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.TEXT_OR_BLANK;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.number;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.internal.ranges.ReservoirQuantity;
import java.util.Objects;

/** The keys of a junction, all of which a reservoir has too. */
public final class PointKeys {
    static final KeySet KEYS = new KeySet("river-point");

    static final Key<String> ID = KEYS.add(id("point"));
    static final Key<String> NAME =
            KEYS.add(key("name", TEXT_OR_BLANK, "The name in reports").otherwise("the id"));
    public static final Key<String> DOWNSTREAM =
            KEYS.add(key("downstream", TEXT_OR_BLANK, "The id of the next reservoir or junction down the river"));
    static final Key<Double> TRAVEL_TIME = KEYS.add(travelTime("The hours that the river takes to downstream"));
    public static final Key<Seasonal> MIN_RELEASE = KEYS.add(
            key("min_release", FLOW, byBlockToo(ReservoirQuantity.MIN_RELEASE.range()), "Owed to the river below")
                    .byDefault("0"));
    public static final Key<Seasonal> WITHDRAWAL = KEYS.add(
            key("withdrawal", FLOW, byBlockToo(ReservoirQuantity.WITHDRAWAL.range()), "Owed to users off the river")
                    .byDefault("0"));
    public static final Key<String> RETURN_TO = KEYS.add(
            key("return_to", TEXT_OR_BLANK, "The id of the point at which a part of the withdrawal comes back"));
    static final Key<Double> RETURN_SHARE =
            KEYS.add(key("return_share", number(Range.SHARE), "The part of the withdrawal that comes back")
                    .otherwise("required with return_to"));
    static final Key<Boolean> OR_INFLOW =
            KEYS.add(key("or_inflow", ValueKinds.TRUTH, "Whether each flow owed here is at most the natural flow here")
                    .byDefault("false"));

    static {
        KEYS.addAll(InflowSource.KEYS);
    }

    private PointKeys() {}

    /** The key by which any element is named. */
    static Key<String> id(String noun) {
        return key("id", TEXT, "A short name for the " + noun + ", unique in the study")
                .required("its short name");
    }

    /** A year is the shortest horizon, and no river takes as long. */
    static Key<Double> travelTime(String help) {
        ValueKind<Double> hours = number(Range.NOT_NEGATIVE);
        return key(
                        "travel_time_h",
                        ValueKind.of(hours.schema(), given -> {
                            double typed = Objects.requireNonNull(hours.read(given));
                            if (typed > StudyLimits.TRAVEL_HOURS) {
                                given.value().refuse("in hours, and at most " + StudyLimits.TRAVEL_HOURS);
                            }
                            return typed;
                        }),
                        help)
                .byDefault("0");
    }

    /** Each of the two keys of a return flow needs the other. */
    static void requireWholeReturn(Settings keys) {
        if (keys.find(RETURN_TO) != null) {
            keys.require(RETURN_SHARE, "the part of the withdrawal that comes back, such as 0.3");
        } else if (Objects.requireNonNullElse(keys.find(RETURN_SHARE), 0.0) > 0) {
            keys.require(RETURN_TO, "the reservoir or junction at which return_share comes back");
        }
    }

    public static TypedJunction junction(Settings keys, JunctionInflows inflows) {
        String id = Objects.requireNonNullElse(keys.find(ID), "");
        InflowSource source = InflowSource.read(keys, true);
        Junction junction = Junction.builder(id)
                .name(Objects.requireNonNullElse(keys.find(NAME), id))
                .downstream(keys.find(DOWNSTREAM))
                .travelTimeH(keys.get(TRAVEL_TIME))
                .minReleaseM3s(keys.get(MIN_RELEASE))
                .withdrawalM3s(keys.get(WITHDRAWAL))
                .returnTo(keys.find(RETURN_TO))
                .returnShare(Objects.requireNonNullElse(keys.find(RETURN_SHARE), 0.0))
                .orInflow(keys.get(OR_INFLOW))
                .hasInflow(inflows.has(id, keys))
                .build();
        requireWholeReturn(keys);
        keys.finish();
        return new TypedJunction(junction, keys, source);
    }
}
