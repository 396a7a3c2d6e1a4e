package hydrosweep.jobs.internal.input.checks;

import static hydrosweep.jobs.internal.input.keys.Figures.rounded;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.LinkKeys;
import hydrosweep.jobs.internal.input.sections.LinkKeys.TypedLink;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.internal.units.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds a pump that is not fully described, or that would make energy from nothing. */
record PumpChecks(Cascade cascade, TypedLink typed) {
    /** At so many flows a plant is tried for its best yield. */
    private static final int FLOWS_TRIED = 20;

    private static final double ROUNDING_M = 1e-6;

    void check() {
        Link pump = typed.link();
        Settings keys = typed.keys();
        if (pump.maxM3s().max() == Double.POSITIVE_INFINITY) {
            keys.placeOf(LinkKeys.MAX).error("has no limit, but a pump needs one; give the most that it lifts");
        }
        if (pump.pumpEfficiency().orElseThrow() == 0) {
            keys.placeOf(LinkKeys.PUMP_EFFICIENCY)
                    .error("is 0; give a share such as 0.87, or leave it out for a link without a pump");
        } else if (liftHolds(pump, keys)) {
            roundTrip(pump, keys);
        }
    }

    private boolean liftHolds(Link pump, Settings keys) {
        if (pump.liftM().isPresent()) {
            if (pump.liftM().getAsDouble() < 0) {
                keys.placeOf(LinkKeys.LIFT).refuse("0 or more, or the pump would make energy from nothing");
            }
            return pump.liftM().getAsDouble() >= 0;
        }
        if (pump.to() == null
                || !(cascade.point(pump.from()) instanceof Reservoir from)
                || !(cascade.point(pump.to()) instanceof Reservoir to)) {
            keys.whole()
                    .error(
                            "lacks lift_m, which a pump needs unless it runs from one reservoir to another: only they have levels");
            return false;
        }
        if (Levels.emptyM(to) < Levels.fullM(from) - ROUNDING_M) {
            keys.whole()
                    .error("would make energy from nothing: its lift is below 0 when " + from.id() + " is at "
                            + rounded(Levels.fullM(from)) + " m and " + to.id() + " at " + rounded(Levels.emptyM(to))
                            + " m. Check from and to, and that both levels have one datum; or give lift_m");
            return false;
        }
        return true;
    }

    /** Compares, with all pools full and with all at their lowest, what the pump uses with what its water gives back. */
    private void roundTrip(Link pump, Settings keys) {
        for (boolean full : List.of(true, false)) {
            ToDoubleFunction<Reservoir> levelM = full ? Levels::fullM : Levels::emptyM;
            double usedM = usedM(pump, levelM);
            double backM = bestWayBackM(pump, levelM);
            if (backM > usedM + ROUNDING_M) {
                keys.whole()
                        .error("would make energy from nothing: with the pools " + (full ? "full" : "at their lowest")
                                + ", it uses " + rounded(Units.MWH_PER_HM3_M * usedM)
                                + " MWh to lift 1 hm3, which gives " + rounded(Units.MWH_PER_HM3_M * backM)
                                + " MWh on its way back to " + pump.from()
                                + ". Check lift_m, the efficiencies, and the tailwaters on that way");
                return;
            }
        }
    }

    /** The energy that a link uses, as a head; NaN for a pump without a lift. */
    private double usedM(Link link, ToDoubleFunction<Reservoir> levelM) {
        if (!link.isPump()) {
            return 0;
        }
        double liftM = link.liftM()
                .orElseGet(() -> link.to() != null
                                && cascade.point(link.from()) instanceof Reservoir from
                                && cascade.point(link.to()) instanceof Reservoir to
                        ? levelM.applyAsDouble(to) - levelM.applyAsDouble(from)
                        : Double.NaN);
        return liftM < 0 ? Double.NaN : liftM / link.pumpEfficiency().orElseThrow();
    }

    /** The most energy, as a head, that water yields from the pump's outlet to its intake; minus infinity if it never returns. */
    private double bestWayBackM(Link pump, ToDoubleFunction<Reservoir> levelM) {
        Map<String, Double> bestM = new HashMap<>();
        reach(bestM, pump.to(), 0);
        List<RiverPoint> points = cascade.points();
        List<Link> others = cascade.links().stream()
                .filter(link -> !link.id().equals(pump.id()))
                .toList();
        // Each pass runs down all rivers and along all links. The way back passes no link twice.
        boolean grew = true;
        for (int pass = 0; grew && pass <= others.size(); pass++) {
            for (RiverPoint point : points) {
                Double hereM = bestM.get(point.id());
                if (hereM != null && !point.id().equals(pump.from())) {
                    reach(bestM, point.downstream(), hereM);
                    if (point instanceof Reservoir dam && dam.turbineMaxM3s().max() > 0) {
                        String outlet = dam.turbineTo() == null ? dam.downstream() : dam.turbineTo();
                        reach(bestM, outlet, hereM + yieldM(dam, outlet, levelM));
                    }
                }
            }
            grew = false;
            for (Link link : others) {
                Double hereM = bestM.get(link.from());
                // A way that meets either end of the pump again is another pump's loop.
                if (hereM != null && !link.from().equals(pump.from()) && !Objects.equals(link.to(), pump.to())) {
                    grew |= reach(bestM, link.to(), hereM - usedM(link, levelM));
                }
            }
        }
        return bestM.getOrDefault(pump.from(), Double.NEGATIVE_INFINITY);
    }

    private static boolean reach(Map<String, Double> bestM, @Nullable String id, double yieldM) {
        boolean better = id != null && yieldM > bestM.getOrDefault(id, Double.NEGATIVE_INFINITY);
        if (better) {
            bestM.put(id, yieldM);
        }
        return better;
    }

    /** Efficiency times head, at the flow where that is highest. */
    private double yieldM(Reservoir dam, @Nullable String outlet, ToDoubleFunction<Reservoir> levelM) {
        int pool = dam.backwater() ? cascade.reservoirAtOrBelow(outlet) : -1;
        double backwaterM = pool < 0 ? Double.NEGATIVE_INFINITY : levelM.applyAsDouble(cascade.reservoir(pool));
        double bestM = 0;
        for (int tried = 0; tried <= FLOWS_TRIED; tried++) {
            double flowM3s = dam.turbineMaxM3s().max() * tried / FLOWS_TRIED;
            double headM = levelM.applyAsDouble(dam)
                    - Math.max(backwaterM, dam.tailwaterM().at(flowM3s))
                    - PlantRating.headLossM(dam, flowM3s);
            bestM = Math.max(bestM, Math.max(0, headM) * PlantRating.efficiency(dam, headM, flowM3s));
        }
        return bestM;
    }
}
