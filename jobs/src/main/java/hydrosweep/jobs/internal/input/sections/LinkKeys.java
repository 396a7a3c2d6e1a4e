package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.Measure.FLOW;
import static hydrosweep.jobs.internal.input.keys.Seasonals.byBlockToo;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.TEXT;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.TEXT_OR_BLANK;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.number;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Measure;
import hydrosweep.jobs.internal.input.keys.Seasonals;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of an entry of {@code links}. */
public final class LinkKeys {
    static final KeySet KEYS = new KeySet("link");

    private static final Key<String> ID = KEYS.add(PointKeys.id("link"));
    static final Key<String> FROM =
            KEYS.add(key("from", TEXT, "The id of the reservoir or junction that it takes water from")
                    .required("the reservoir or junction that it takes water from"));
    public static final Key<String> TO = KEYS.add(
            key("to", TEXT_OR_BLANK, "The id of the one that it leads to").otherwise("out of the river"));
    public static final Key<Seasonal> MAX =
            KEYS.add(key("max", FLOW, byBlockToo(Range.LIMIT), "The most that it carries")
                    .required("the most that it carries"));
    public static final Key<Seasonal> MIN =
            KEYS.add(key("min", FLOW, byBlockToo(Range.NOT_NEGATIVE), "The flow that it owes")
                    .byDefault("0"));
    public static final Key<Seasonal> TARGET =
            KEYS.add(key("target", FLOW, byBlockToo(Range.LIMIT, 0), "With horizon rules: the flow to keep up")
                    .otherwise("what pays"));
    private static final Key<Double> TRAVEL_TIME = KEYS.add(PointKeys.travelTime("The hours that its water takes"));
    public static final Key<Double> PUMP_EFFICIENCY =
            KEYS.add(key("pump_efficiency", number(Range.SHARE), "From wire to water, which makes it a pump")
                    .otherwise("no pump"));
    public static final Key<Double> LIFT =
            KEYS.add(key("lift", Measure.LENGTH, number(Range.ANY), "The height that a pump lifts the water")
                    .otherwise("the difference of the two levels"));
    private static final Key<Prices> PRICE =
            KEYS.add(key("price_per_mwh", Seasonals.PRICES, "What a pump pays").otherwise("the study's"));

    /** A link with the places where its values were typed. */
    public record TypedLink(Link link, @Nullable Seasonal targetM3s, Settings keys) {}

    private LinkKeys() {}

    public static TypedLink read(Settings keys) {
        Link.Builder link = Link.builder(
                        Objects.requireNonNullElse(keys.find(ID), ""),
                        Objects.requireNonNullElse(keys.find(FROM), ""),
                        Objects.requireNonNullElse(keys.find(MAX), Seasonal.constant(Double.NaN)))
                .to(keys.find(TO))
                .minM3s(keys.get(MIN))
                .travelTimeH(keys.get(TRAVEL_TIME))
                .pricePerMwh(keys.find(PRICE));
        Optional.ofNullable(keys.find(PUMP_EFFICIENCY)).ifPresent(link::pumpEfficiency);
        Optional.ofNullable(keys.find(LIFT)).ifPresent(link::liftM);
        if (keys.has(LIFT) || keys.has(PRICE)) {
            keys.require(PUMP_EFFICIENCY, "without which it is no pump, and has no lift or price");
        }
        Seasonal targetM3s = keys.find(TARGET);
        keys.finish();
        return new TypedLink(link.build(), targetM3s, keys);
    }
}
