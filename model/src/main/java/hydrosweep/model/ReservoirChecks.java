package hydrosweep.model;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.internal.ranges.ReservoirQuantity;
import hydrosweep.model.schedule.Options;
import java.time.Month;

/** Refuses the values that no reservoir can have. */
final class ReservoirChecks {
    private ReservoirChecks() {}

    static void check(Reservoir reservoir, Cascade cascade, Options options) {
        Needs needs = new Needs(reservoir.id(), options);
        checkStorage(reservoir, needs);
        checkQuantities(reservoir, needs);
        needs.positiveShare("an efficiency", reservoir.efficiency());
        needs.require(
                reservoir.efficiencyByHead() == null || reservoir.efficiencyByFlow() == null,
                "an efficiency by head or by flow, not both");
        String outlet = reservoir.turbineTo() == null ? reservoir.downstream() : reservoir.turbineTo();
        needs.require(
                !reservoir.backwater() || cascade.reservoirAtOrBelow(outlet) >= 0,
                "a reservoir below its turbines to have backwater");
        needs.price(reservoir.pricePerMwh());
    }

    /** Also for a junction, as an empty reservoir. */
    static void checkQuantities(Reservoir reservoir, Needs needs) {
        for (ReservoirQuantity quantity : ReservoirQuantity.values()) {
            if (!quantity.mayGoByBlock()) {
                needs.ofWholeStep(quantity.noun(), quantity.of(reservoir));
            }
            needs.inRange(quantity.noun(), quantity.of(reservoir), quantity.range());
        }
        needs.travelTime(reservoir.travelTimeH());
        needs.require(
                reservoir.returnShare() == 0 || reservoir.returnTo() != null, "a point to which its return share goes");
    }

    private static void checkStorage(Reservoir reservoir, Needs needs) {
        checkOfStep("a storage minimum", reservoir.storageMinHm3(), needs);
        checkOfStep("a storage maximum", reservoir.storageMaxHm3(), needs);
        checkOfStep("a share of storage left", reservoir.storageLeft(), needs);
        needs.positiveShare("a share of storage left", reservoir.storageLeft().min());
        needs.positiveShare("a share of storage left", reservoir.storageLeft().max());
        if (!storageVaries(reservoir)) {
            for (Month month : Month.values()) {
                checkLimits(
                        reservoir.storageMinHm3().in(month),
                        reservoir.storageMaxHm3().in(month),
                        month.name(),
                        needs);
                checkEnds(reservoir.storageStartHm3(month), reservoir.storageEndHm3(month), needs);
            }
        }
    }

    /** Limits that depend on more than the month can only be compared at a step. */
    static void checkVaryingStorage(Reservoir reservoir, Steps steps, Options options) {
        if (storageVaries(reservoir)) {
            Needs needs = new Needs(reservoir.id(), options);
            for (int step = 0; step < steps.count(); step++) {
                checkLimits(
                        reservoir.storageMinHm3().at(steps, step),
                        reservoir.storageMaxHm3().at(steps, step),
                        steps.month(step) + " of " + steps.year(step),
                        needs);
            }
            checkEnds(reservoir.storageBeforeHm3(steps), reservoir.storageAfterHm3(steps), needs);
        }
    }

    private static boolean storageVaries(Reservoir reservoir) {
        return reservoir.storageMinHm3().varies() || reservoir.storageMaxHm3().varies();
    }

    private static void checkOfStep(String noun, Seasonal values, Needs needs) {
        needs.ofWholeStep(noun, values);
        needs.inRange(noun, values, Range.ANY);
    }

    private static void checkLimits(double leastHm3, double mostHm3, String when, Needs needs) {
        needs.number("a storage maximum at or above its minimum in " + when, mostHm3, most -> most >= leastHm3);
    }

    private static void checkEnds(double startHm3, double endHm3, Needs needs) {
        needs.number("a finite start storage", startHm3, Double::isFinite);
        needs.number("a finite end storage", endHm3, Double::isFinite);
    }
}
