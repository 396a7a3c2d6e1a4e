package hydrosweep.model;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.schedule.Options;

/** Refuses the values that no junction, link, group or block can have. */
final class NetworkChecks {
    private NetworkChecks() {}

    static void check(Cascade cascade, Options options) {
        for (Junction junction : cascade.junctions()) {
            ReservoirChecks.checkQuantities(junction.asEmptyReservoir(), new Needs(junction.id(), options));
        }
        for (Link link : cascade.links()) {
            checkLink(link, cascade, new Needs(link.id(), options));
        }
        for (Group group : cascade.groups()) {
            Needs needs = new Needs(group.id(), options);
            needs.inRange("a least power", group.minMw(), Range.NOT_NEGATIVE);
            needs.inRange("a greatest power", group.maxMw(), Range.LIMIT);
        }
        checkOptions(cascade, options);
    }

    private static void checkLink(Link link, Cascade cascade, Needs needs) {
        needs.inRange("a least flow", link.minM3s(), Range.NOT_NEGATIVE);
        needs.inRange("a greatest flow", link.maxM3s(), link.isPump() ? Range.NOT_NEGATIVE : Range.LIMIT);
        needs.travelTime(link.travelTimeH());
        needs.require(!link.from().equals(link.to()), "two different ends");
        if (!link.isPump()) {
            needs.require(
                    link.liftM().isEmpty() && link.pricePerMwh() == null,
                    "a pump efficiency to have a lift or a price");
            return;
        }
        needs.positiveShare("a pump efficiency", link.pumpEfficiency().orElseThrow());
        link.liftM().ifPresent(liftM -> needs.inRange("a lift", Seasonal.constant(liftM), Range.NOT_NEGATIVE));
        String to = link.to();
        needs.require(
                link.liftM().isPresent()
                        || (cascade.indexOf(link.from()) >= 0 && to != null && cascade.indexOf(to) >= 0),
                "a lift, since it does not pump from one reservoir to another");
        needs.price(link.pricePerMwh());
    }

    private static void checkOptions(Cascade cascade, Options options) {
        Needs needs = new Needs("The cascade", options);
        Prices prices = options.prices();
        if (prices != null) {
            needs.price(prices);
        }
        for (Seasonal share : options.blocks().sharesButLast()) {
            needs.ofWholeStep("a block's share", share);
            needs.knownNames("a block's share", share);
        }
        YearTypes types = options.yearTypes();
        if (types != null) {
            needs.require(
                    cascade.points().stream().anyMatch(point -> point.id().equals(types.at())),
                    "a reservoir or junction for its types of year, and none has the id " + types.at());
        }
    }
}
