package hydrosweep.jobs.internal.input.checks;

import static hydrosweep.jobs.internal.input.keys.Figures.rounded;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.EFFICIENCY;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.HEAD_LOSS;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.TURBINE_MAX;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds curves of a plant that are impossible or unlikely at the heads and flows that it works at. */
final class PlantCurveChecks {
    private static final double ROUNDING = 1e-9;

    /** How far past its ends a table may be used without a word, as a share of its span. */
    private static final double NEAR_TABLE = 0.5;

    private final Settings keys;

    /** The x values at which a curve is used. */
    private record Span(double from, double to, String unit) {
        String shown() {
            return "from " + rounded(from) + " to " + rounded(to) + " " + unit;
        }
    }

    private PlantCurveChecks(Settings keys) {
        this.keys = keys;
    }

    /** False after an error. */
    static boolean hold(TypedReservoir typed) {
        Reservoir plant = typed.reservoir();
        PlantCurveChecks checks = new PlantCurveChecks(typed.keys());
        Span flows = new Span(0, plant.turbineMaxM3s().max(), "m3/s");
        double fullHeadM = PlantRating.headM(plant, plant.storageMaxHm3().max(), 0);
        Span heads =
                new Span(Math.min(fullHeadM, Math.max(0, PlantRating.of(plant).lowHeadM())), fullHeadM, "m of head");
        checks.covers(TURBINE_MAX, plant.turbineMaxM3sByHead(), heads, heads.from());
        checks.covers(HEAD_LOSS, plant.headLossMByFlow(), flows, flows.to());
        checks.covers(EFFICIENCY, plant.efficiencyByHead(), heads, heads.from());
        checks.covers(EFFICIENCY, plant.efficiencyByFlow(), flows, flows.to());
        return checks.headLoss(plant.headLossMByFlow(), flows)
                && checks.efficiency(plant.efficiencyByHead(), heads)
                && checks.efficiency(plant.efficiencyByFlow(), flows);
    }

    /** Makers' tables rightly leave out the smallest flows, and seldom reach the extremes of head. */
    private void covers(Key<?> key, @Nullable Curve curve, Span span, double from) {
        double[] x = curve == null ? new double[0] : curve.tableX();
        if (x.length > 0 && CurveChecks.outside(x, from, span.to()) > NEAR_TABLE) {
            keys.placeOf(key)
                    .warning("is used " + span.shown() + ", but its table runs "
                            + new Span(x[0], x[x.length - 1], span.unit()).shown()
                            + ". Extend the table, or check x_unit and the order of its columns");
        }
    }

    private boolean headLoss(@Nullable Curve curve, Span flows) {
        double leastM = curve == null ? 0 : curve.internalShape().minOn(flows.from(), flows.to());
        return leastM >= -ROUNDING
                || belowZero(HEAD_LOSS, Objects.requireNonNull(curve), flows, rounded(leastM) + " m");
    }

    private boolean efficiency(@Nullable Curve curve, Span span) {
        if (curve == null) {
            return true;
        }
        double most = curve.internalShape().maxOn(span.from(), span.to());
        double least = curve.internalShape().minOn(span.from(), span.to());
        if (most > 1 + ROUNDING || most <= 0) {
            keys.placeOf(EFFICIENCY)
                    .error("reaches " + rounded(most) + " where the plant works, " + span.shown()
                            + "; it must be a share from 0 to 1. Write 90% as 0.9, and let the curve cover that range");
            return false;
        }
        if (most < LimitChecks.LOWEST_LIKELY_EFFICIENCY) {
            keys.placeOf(EFFICIENCY)
                    .warning("is at most " + rounded(most) + " " + span.shown() + "; most plants reach 0.8 to 0.95");
        }
        return least >= -ROUNDING || belowZero(EFFICIENCY, curve, span, rounded(least));
    }

    /** A sound table that only its continuation or its fit takes below 0 gets a warning. False after an error. */
    private boolean belowZero(Key<?> key, Curve curve, Span span, String least) {
        String fault = "falls to " + least + " where the plant works, " + span.shown() + "; it must be 0 or more. ";
        boolean soundTable = Arrays.stream(curve.tableY()).min().orElse(-1) >= 0;
        if (soundTable) {
            keys.placeOf(key).warning(fault + "Extend the table to " + rounded(span.from()) + " " + span.unit());
        } else {
            keys.placeOf(key).error(fault + "Check its numbers; coefficients start with the constant");
        }
        return soundTable;
    }
}
