package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.study.Observations.CalibrationYears;
import hydrosweep.model.internal.study.Operation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The factors of a scenario's metered plants. Their errors go together, so the whole has a scatter of its own. */
final class MeterFactors {
    private final CalibrationYears span;
    private final Map<String, Pairs> years = new LinkedHashMap<>();
    private final Map<String, MeterFactor> factors = new LinkedHashMap<>();
    private final Pairs plainSum;
    private final Pairs calibratedSum;

    MeterFactors(Map<String, Pairs> energyByYear, CalibrationYears span) {
        this.span = span;
        List<Pairs> calibrated = new ArrayList<>();
        energyByYear.forEach((id, pairs) -> {
            if (fitted(pairs).count() > 0) {
                MeterFactor factor = MeterFactor.fit(fitted(pairs));
                years.put(id, pairs);
                factors.put(id, factor);
                calibrated.add(pairs.withModelled(mwh -> factor.value() * mwh));
            }
        });
        plainSum = Pairs.sum(years.values());
        calibratedSum = Pairs.sum(calibrated);
    }

    /** No factor turns nothing into something, so a year in which the model makes nothing is left out. */
    private Pairs fitted(Pairs all) {
        return all.inYears(span::contains).withModelled(mwh -> mwh > 0 ? mwh : Double.NaN);
    }

    /** Null for a plant without a year to fit. */
    @Nullable
    MeterFactor of(@Nullable String id) {
        return factors.get(id);
    }

    /** For the sum of the plants' energies, each of which has its factor already. */
    MeterFactor ofSum() {
        return MeterFactor.fit(fitted(calibratedSum)).withValue(1);
    }

    /** The whole, then each plant. */
    List<Calibration> rows(SeriesKey series, Operation.Horizon horizon, ToDoubleBiFunction<String, Pairs> efficiency) {
        List<Calibration> rows = new ArrayList<>();
        if (!factors.isEmpty()) {
            rows.add(row(series, horizon, null, plainSum, calibratedSum, Double.NaN));
        }
        years.forEach((id, plain) -> {
            double factor = Objects.requireNonNull(of(id)).value();
            rows.add(row(
                    series,
                    horizon,
                    id,
                    plain,
                    plain.withModelled(mwh -> factor * mwh),
                    efficiency.applyAsDouble(id, fitted(plain))));
        });
        return rows;
    }

    private Calibration row(
            SeriesKey series,
            Operation.Horizon horizon,
            @Nullable String id,
            Pairs plain,
            Pairs calibrated,
            double efficiency) {
        Pairs own = fitted(calibrated);
        MeterFactor left = MeterFactor.fit(own);
        double factor = StatUtils.sum(calibrated.inYears(span::contains).modelled())
                / StatUtils.sum(plain.inYears(span::contains).modelled());
        Pairs plainChecks = plain.inYears(year -> !span.contains(year));
        Pairs checks = calibrated.inYears(year -> !span.contains(year));
        return new Calibration(
                series,
                horizon,
                id,
                id == null ? String.join(", ", factors.keySet()) : id,
                fitted(plain).covered(),
                factor,
                new Interval(factor * (1 - left.margin()), factor * (1 + left.margin())),
                factor * efficiency,
                own.share(own.scatter()),
                1 + left.trend(),
                checks.count(),
                plainChecks.share(plainChecks.bias()),
                plainChecks.share(plainChecks.rootMeanSquareError()),
                checks.share(checks.bias()),
                checks.share(checks.rootMeanSquareError()));
    }
}
