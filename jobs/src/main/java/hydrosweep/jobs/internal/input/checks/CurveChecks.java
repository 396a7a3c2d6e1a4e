package hydrosweep.jobs.internal.input.checks;

import static hydrosweep.jobs.internal.input.keys.Figures.rounded;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.AREA;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.CAPACITY;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.LEVEL;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.TAILWATER;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.curve.Piecewise;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Finds curves that are impossible or unlikely where a reservoir uses them, and a plant that does not fit them. */
public final class CurveChecks {
    /** How far past its ends a table may be used without a word, as a share of its span. */
    private static final double NEAR_TABLE = 0.1;

    private static final double LOOSE_FIT = 0.1;
    private static final double HIGHEST_HEAD_M = 2000;
    private static final double ROUNDING_M = 1e-6;

    private final Settings keys;
    private final Reservoir reservoir;
    private final double lowHm3;
    private final double highHm3;

    private CurveChecks(TypedReservoir typed) {
        this.keys = typed.keys();
        this.reservoir = typed.reservoir();
        this.lowHm3 = reservoir.storageMinHm3().min();
        this.highHm3 = reservoir.storageMaxHm3().max();
    }

    public static void check(TypedReservoir typed) {
        CurveChecks checks = new CurveChecks(typed);
        if (!typed.curvesRead() || !(checks.lowHm3 <= checks.highHm3)) {
            return;
        }
        Reservoir reservoir = typed.reservoir();
        if (checks.coversStorage(AREA, reservoir.areaKm2())) {
            checks.area();
        }
        double turbinesM3s = reservoir.turbineMaxM3s().max();
        if (turbinesM3s == 0 && reservoir.turbineMaxM3sByHead() != null) {
            typed.keys()
                    .placeOf(ReservoirKeys.TURBINE_MAX)
                    .warning("is 0 at every head that the plant has. Check that head comes first, and its unit");
        }
        if (checks.coversStorage(LEVEL, reservoir.levelM())
                && checks.levelRises()
                && turbinesM3s > 0
                && checks.tailwater(turbinesM3s)
                && checks.head(turbinesM3s)
                && PlantCurveChecks.hold(typed)) {
            checks.capacity();
        }
    }

    /** False after an error. */
    private boolean coversStorage(Key<Curve> key, Curve curve) {
        double[] x = curve.tableX();
        if (x.length == 0) {
            return true;
        }
        double outside = outside(x, lowHm3, highHm3);
        if (outside > NEAR_TABLE) {
            String fault = "is used from " + rounded(lowHm3) + " to " + rounded(highHm3)
                    + " hm3, but its table runs from " + rounded(x[0]) + " to " + rounded(x[x.length - 1]) + " hm3. ";
            if (outside(curve.tableY(), lowHm3, highHm3) <= NEAR_TABLE) {
                String swapped = "Its second column fits the storage limits, so the columns seem swapped: storage"
                        + " comes first";
                if (outside > 1) {
                    keys.placeOf(key).error(fault + swapped);
                    return false;
                }
                keys.placeOf(key).warning(fault + swapped);
            } else {
                keys.placeOf(key).warning(fault + "Extend the table, or check x_unit and that storage comes first");
            }
        }
        checkFit(key, curve);
        return true;
    }

    /** How far a range reaches past the values, as a share of their span. */
    static double outside(double[] values, double from, double to) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Math.max(range.getMin() - from, to - range.getMax()) / (range.getMax() - range.getMin());
    }

    private void checkFit(Key<Curve> key, Curve curve) {
        DoubleSummaryStatistics y = Arrays.stream(curve.tableY()).summaryStatistics();
        double miss = FitError.of(curve).largest();
        if (miss > Math.max(ROUNDING_M, LOOSE_FIT * (y.getMax() - y.getMin()))) {
            keys.placeOf(key)
                    .warning("misses a point of its table by " + rounded(miss) + (key.equals(AREA) ? " km2" : " m")
                            + ". Check the points, or leave out fit to pass through them");
        }
    }

    private boolean levelRises() {
        Curve level = reservoir.levelM();
        double[] x = level.tableX();
        double[] y = level.tableY();
        for (int i = 1; i < x.length; i++) {
            if (y[i] < y[i - 1]) {
                keys.placeOf(LEVEL)
                        .error("falls from " + keys.show(LEVEL, y[i - 1]) + " to "
                                + keys.show(LEVEL, y[i]) + " as storage grows to " + rounded(x[i])
                                + " hm3; a level must rise with storage");
                return false;
            }
        }
        if (falls(level, lowHm3, highHm3)) {
            keys.placeOf(LEVEL)
                    .error("falls somewhere between the storage limits, " + rounded(lowHm3) + " and "
                            + rounded(highHm3) + " hm3; a level must rise with storage. "
                            + (x.length > 0
                                    ? "Lower fit, or leave it out"
                                    : "The coefficients start with the constant"));
            return false;
        }
        return true;
    }

    private static boolean falls(Curve curve, double from, double to) {
        return curve.internalShape().derivative().minOn(from, to) * (to - from) < -ROUNDING_M;
    }

    private void area() {
        Piecewise area = reservoir.areaKm2().internalShape();
        double least = area.minOn(lowHm3, highHm3);
        if (least < -1e-9) {
            keys.placeOf(AREA).error("is " + rounded(least) + " km2 within the storage limits; it must be 0 or more");
            return;
        }
        // A slice of 1 hm3 that is 1 m thick has an area of 1 km2.
        double impliedKm2 = (highHm3 - lowHm3)
                / (reservoir.levelM().at(highHm3) - reservoir.levelM().at(lowHm3));
        double givenKm2 = area.at((lowHm3 + highHm3) / 2);
        if (Double.isFinite(impliedKm2) && impliedKm2 > 0 && givenKm2 > 50 * impliedKm2) {
            keys.placeOf(AREA)
                    .warning("is " + rounded(givenKm2) + " km2 at mid storage, but the level curve implies "
                            + rounded(impliedKm2) + " km2. Check its unit");
        }
    }

    private boolean tailwater(double turbinesM3s) {
        Curve tailwater = reservoir.tailwaterM();
        double[] x = tailwater.tableX();
        if (x.length > 0) {
            checkFit(TAILWATER, tailwater);
            if (outside(x, turbinesM3s, turbinesM3s) > NEAR_TABLE) {
                keys.placeOf(TAILWATER)
                        .warning("has a table from " + rounded(x[0]) + " to " + rounded(x[x.length - 1])
                                + " m3/s, but the turbines take " + rounded(turbinesM3s)
                                + " m3/s. Extend the table, or check x_unit and that flow comes first");
            }
        }
        if (tailwater.at(turbinesM3s) < tailwater.at(0) - ROUNDING_M) {
            keys.placeOf(TAILWATER).warning("falls as the release grows; a river rises with its flow");
        }
        return Double.isFinite(reservoir.headLossM());
    }

    private boolean head(double turbinesM3s) {
        Piecewise tailwater = reservoir.tailwaterM().internalShape();
        double levelM = reservoir.levelM().at(lowHm3);
        double lowestTailM = tailwater.minOn(0, turbinesM3s);
        double idleLossM = PlantRating.headLossM(reservoir, 0);
        double idleHeadM = levelM - lowestTailM - idleLossM;
        double busyHeadM = levelM - tailwater.maxOn(0, turbinesM3s) - PlantRating.headLossM(reservoir, turbinesM3s);
        double fullHeadM = reservoir.levelM().at(highHm3) - lowestTailM;
        if (!(idleHeadM > 0)) {
            keys.placeOf(TAILWATER)
                    .error("leaves a head of " + rounded(idleHeadM) + " m at the lowest storage (level "
                            + rounded(levelM) + " m, tailwater " + rounded(lowestTailM) + " m, head loss "
                            + rounded(idleLossM) + " m); it must be above 0. Check that both levels have"
                            + " one datum and unit, and that each table has x first");
            return false;
        }
        if (busyHeadM <= 0) {
            keys.placeOf(TAILWATER)
                    .warning("leaves a head of " + rounded(busyHeadM)
                            + " m at the lowest storage with the turbines wide open");
        } else if (fullHeadM > HIGHEST_HEAD_M) {
            keys.placeOf(LEVEL)
                    .warning("gives a head of " + rounded(fullHeadM) + " m, more than any plant has. Check the units"
                            + " and datums of the level and the tailwater, and the order of any coefficients");
        }
        return true;
    }

    private void capacity() {
        double capacityMw = reservoir.capacityMw().max();
        PlantRating plant = PlantRating.of(reservoir);
        double ratio = capacityMw / plant.hydraulicMw();
        if (Double.isFinite(capacityMw) && (ratio > 1.5 || ratio < 0.5)) {
            keys.placeOf(CAPACITY)
                    .warning("is " + rounded(capacityMw) + " MW, but "
                            + rounded(reservoir.turbineMaxM3s().max()) + " m3/s through the full head of "
                            + rounded(plant.fullHeadM()) + " m makes " + rounded(plant.hydraulicMw())
                            + " MW. Check the units, and that both count all the turbines");
        }
    }
}
