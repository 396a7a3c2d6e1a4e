package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Given;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Measure;
import hydrosweep.jobs.internal.input.keys.Seasonals;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The kinds of value of a storage, for which a water level may stand. */
final class StorageLevels {
    private static final double LARGEST_STORAGE_HM3 = 1e8;

    private StorageLevels() {}

    /** In hm³; NaN if faulty. */
    static ValueKind<Seasonal> seasonalStorage(Key<Curve> levelKey, Seasonals.Scope scope) {
        return ValueKind.of(
                Seasonals.seasonal(Range.ANY).schema(),
                given ->
                        Seasonals.read(given, rangeOf(given), scope, Double.NaN).map(toStorage(given, levelKey)));
    }

    /** In hm³; NaN if faulty. */
    static ValueKind<Double> storage(Key<Curve> levelKey) {
        return ValueKind.of(
                ValueKinds.number(Range.ANY).schema(),
                given -> toStorage(given, levelKey).applyAsDouble(given.value().number(rangeOf(given))));
    }

    private static boolean isLevel(Given given) {
        return given.unit().measuresTheSameAs(Measure.LENGTH.metric());
    }

    private static Range rangeOf(Given given) {
        return isLevel(given) ? Range.ANY : Range.NOT_NEGATIVE;
    }

    private static DoubleUnaryOperator toStorage(Given given, Key<Curve> levelKey) {
        if (!isLevel(given)) {
            return typed -> typed * given.unit().factor();
        }
        Curve level = given.siblings().find(levelKey);
        Problems problems = given.value().problems();
        int errors = problems.errorCount();
        return typed -> {
            // A dated series would otherwise be refused once for each day.
            if (level == null || Double.isNaN(typed) || problems.errorCount() > errors) {
                return Double.NaN;
            }
            double storageHm3 = storageAt(level, typed * given.unit().factor());
            if (Double.isNaN(storageHm3)) {
                given.value()
                        .error("is " + Figures.exact(typed) + " " + given.unit().label()
                                + ", which the level curve does not rise to at any storage from 0 up. Check the curve"
                                + " and its units, or give a storage");
            }
            return storageHm3;
        };
    }

    /** Searches outward from the table, because a fitted polynomial may reach the level again far from it. */
    static double storageAt(Curve level, double levelM) {
        double[] x = level.tableX();
        double low = x.length > 0 && level.at(x[0]) <= levelM ? Math.max(0, x[0]) : 0;
        double high = x.length == 0 ? 0 : level.at(x[0]) > levelM ? x[0] : x[x.length - 1];
        while (level.at(high) < levelM && high < LARGEST_STORAGE_HM3) {
            low = high;
            high = 1.05 * Math.max(high, 1e-3);
        }
        double found = level.internalShape().inverse(levelM, low, high);
        double storageHm3 = Arrays.stream(x)
                .filter(point -> Math.abs(level.at(point) - levelM) <= 1e-12 * Math.abs(levelM))
                .findFirst()
                .orElse(found);
        boolean reached = Math.abs(level.at(storageHm3) - levelM) < 1e-6 && storageHm3 >= 0;
        return reached && !level.internalShape().isConstant() ? storageHm3 : Double.NaN;
    }
}
