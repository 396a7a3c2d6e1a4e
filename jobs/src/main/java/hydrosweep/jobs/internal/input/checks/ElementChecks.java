package hydrosweep.jobs.internal.input.checks;

import static hydrosweep.jobs.internal.input.keys.Figures.exact;
import static hydrosweep.jobs.internal.input.keys.Figures.rounded;

import hydrosweep.jobs.internal.input.sections.GroupKeys;
import hydrosweep.jobs.internal.input.sections.GroupKeys.TypedGroup;
import hydrosweep.jobs.internal.input.sections.LinkKeys;
import hydrosweep.jobs.internal.input.sections.LinkKeys.TypedLink;
import hydrosweep.jobs.internal.input.sections.PointKeys;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.TypedNetwork;
import hydrosweep.jobs.internal.input.sections.TypedPoint;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;

/** Finds limits of links and groups that contradict each other, and water that would run uphill. */
public final class ElementChecks {
    /** A tailwater may lie this far below the pool that it runs into: levels are surveyed and rounded apart. */
    private static final double NEAR_M = 1;

    private final Cascade cascade;
    private final Levels levels;
    private final Problems problems;

    private ElementChecks(Cascade cascade, Problems problems) {
        this.cascade = cascade;
        this.levels = new Levels(cascade);
        this.problems = problems;
    }

    /** Levels are compared only if each element is sound by itself, since its faults would echo there. */
    public static void check(TypedNetwork network, boolean soundElements, Problems problems) {
        for (TypedLink typed : network.links()) {
            Ceiling.of(LinkKeys.MIN, "the maximum", typed.link().maxM3s()).isPassed(typed.keys());
        }
        for (TypedGroup typed : network.groups()) {
            Ceiling.of(GroupKeys.MIN, "the maximum", typed.group().maxMw()).isPassed(typed.keys());
        }
        Cascade cascade = network.cascade();
        if (cascade == null || !soundElements || isPlainRiver(cascade)) {
            return;
        }
        ElementChecks checks = new ElementChecks(cascade, problems);
        network.reservoirs().forEach(checks::outlet);
        network.points().values().forEach(checks::returnFlow);
        for (TypedLink typed : network.links()) {
            if (typed.link().isPump()) {
                new PumpChecks(cascade, typed).check();
            } else {
                checks.byGravity(typed);
            }
        }
        network.groups().forEach(checks::owedPower);
    }

    private static boolean isPlainRiver(Cascade cascade) {
        return cascade.junctions().isEmpty()
                && cascade.links().isEmpty()
                && cascade.groups().isEmpty()
                && cascade.reservoirs().stream()
                        .noneMatch(dam -> dam.backwater() || dam.turbineTo() != null || dam.returnTo() != null);
    }

    private void outlet(TypedReservoir typed) {
        Reservoir dam = typed.reservoir();
        String to = dam.turbineTo();
        int pool = cascade.reservoirAtOrBelow(to == null ? dam.downstream() : to);
        if (dam.backwater()) {
            Value place = typed.keys().placeOf(ReservoirKeys.BACKWATER).reportingTo(problems);
            if (pool < 0) {
                place.error(
                        "is true, but no reservoir lies below the turbines to raise the tailwater. Leave it out, or name that reservoir with downstream or turbine_to");
            } else if (to == null && Levels.emptyM(cascade.reservoir(pool)) >= Levels.fullM(dam)) {
                place.error("leaves no head: "
                        + rise(dam.id(), cascade.reservoir(pool).id()) + ". Check that both levels have one datum");
            }
        }
        if (to == null) {
            return;
        }
        Value place = typed.keys().placeOf(ReservoirKeys.TURBINE_TO).reportingTo(problems);
        if (levels.lowestM(to) > Levels.fullM(dam)) {
            place.error("lifts water without a pump: " + rise(dam.id(), to)
                    + ". Check the id, and that all levels have one datum");
        } else if (!dam.backwater() && levels.lowestM(to) > Levels.highestTailwaterM(dam) + NEAR_M) {
            place.warning("lifts water without a pump, from a tailwater of " + rounded(Levels.highestTailwaterM(dam))
                    + " m to at least " + rounded(levels.lowestM(to)) + " m at " + to
                    + ", so that head is counted twice. Raise tailwater_m, or set backwater to true");
        }
    }

    private String rise(String from, String to) {
        return from + " is at " + rounded(levels.highestM(from)) + " m at most, and " + to + " at "
                + rounded(levels.lowestM(to)) + " m at least";
    }

    /** Users may well pump it there, with power that is their own affair. */
    private void returnFlow(TypedPoint typed) {
        String to = typed.point().returnTo();
        if (to != null && levels.lowestM(to) > levels.highestM(typed.id())) {
            typed.keys()
                    .placeOf(PointKeys.RETURN_TO)
                    .reportingTo(problems)
                    .warning("lifts water at no cost: " + rise(typed.id(), to) + ". Check the id");
        }
    }

    private void byGravity(TypedLink typed) {
        String from = typed.link().from();
        String to = typed.link().to();
        if (to == null) {
            return;
        }
        String cure = ". Give it a pump_efficiency, or check from and to, and that all levels have one datum";
        if (levels.lowestM(to) > levels.highestM(from)) {
            typed.keys().whole().error("lifts water without a pump: " + rise(from, to) + cure);
        } else if (levels.lowestM(to) > levels.belowPlantsM(from) + NEAR_M) {
            typed.keys()
                    .whole()
                    .warning("lifts water without a pump: " + from + " lies below a tailwater of "
                            + rounded(levels.belowPlantsM(from)) + " m, and " + to + " is at "
                            + rounded(levels.lowestM(to)) + " m at least" + cure);
        }
    }

    private void owedPower(TypedGroup typed) {
        double mostMw = typed.group().reservoirs().stream()
                .mapToDouble(id -> PlantRating.mostMw(cascade.reservoir(cascade.indexOf(id))))
                .sum();
        double owedMw = typed.group().minMw().max();
        if (owedMw > mostMw) {
            typed.keys()
                    .placeOf(GroupKeys.MIN)
                    .warning("reaches " + exact(owedMw) + " MW, above the " + rounded(mostMw)
                            + " MW that its plants can make. Expect shortfalls, or check the value");
        }
    }
}
