package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.sketch.Sample;
import hydrosweep.jobs.internal.store.Segment;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A series' net energy with the factors, beside that without.
 *
 * @param fitted the record of the scenario whose factors it takes; null if there is none
 * @param pieces its reservoirs, as many at a time as fit in memory
 */
record CalibrationTask(List<Segment> segments, @Nullable Segment fitted, List<List<Element>> pieces)
        implements StatisticsTask {
    private static final List<Metric> METRICS = List.of(Metric.NET_ENERGY_MWH, Metric.PUMPING_MWH);

    @Override
    public List<Record> rows(Study study) throws IOException {
        double[] netMwh = new Years(segments, METRICS, List.of(Element.CASCADE)).values(0, Metric.NET_ENERGY_MWH);
        if (fitted == null) {
            return List.of(row(study, null, netMwh, Double.NaN, null));
        }
        MeteredRecord record = new MeteredRecord(study, fitted);
        MeterFactors factors = new MeterFactors(
                record.energyByYear(), Objects.requireNonNull(study.observed().calibration()));
        List<Record> rows = new ArrayList<>();
        double[] plainSumMwh = new double[netMwh.length];
        double[] calibratedSumMwh = new double[netMwh.length];
        boolean anyFactor = false;
        for (List<Element> plants : pieces) {
            Years years = new Years(segments, METRICS, plants);
            for (int plant = 0; plant < plants.size(); plant++) {
                String id = plants.get(plant).id();
                double[] ownMwh = years.values(plant, Metric.NET_ENERGY_MWH);
                MeterFactor factor = factors.of(id);
                if (factor == null) {
                    rows.add(row(study, id, ownMwh, Double.NaN, null));
                    continue;
                }
                // The meter counts what is generated, so the factor leaves pumping alone.
                double[] madeMwh = MathArrays.ebeAdd(ownMwh, years.values(plant, Metric.PUMPING_MWH));
                rows.add(row(
                        study,
                        id,
                        ownMwh,
                        factor.value(),
                        new MeteredYears(factor, madeMwh, MathArrays.ebeSubtract(ownMwh, madeMwh))));
                plainSumMwh = MathArrays.ebeAdd(plainSumMwh, madeMwh);
                calibratedSumMwh = MathArrays.ebeAdd(calibratedSumMwh, MathArrays.scale(factor.value(), madeMwh));
                anyFactor = true;
            }
        }
        rows.add(
                0,
                row(
                        study,
                        null,
                        netMwh,
                        anyFactor ? new Sample(calibratedSumMwh).mean() / new Sample(plainSumMwh).mean() : Double.NaN,
                        anyFactor
                                ? new MeteredYears(
                                        factors.ofSum(), calibratedSumMwh, MathArrays.ebeSubtract(netMwh, plainSumMwh))
                                : null));
        if (fitted.scenario() == segments.get(0).scenario() && series(study).source() == Source.HISTORICAL) {
            rows.addAll(factors.rows(series(study), scenario(study).operation().horizon(), record::efficiency));
        }
        return rows;
    }

    private Calibrated row(
            Study study, @Nullable String id, double[] plainMwh, double factor, @Nullable MeteredYears metered) {
        Sample plain = new Sample(plainMwh);
        SeriesKey series = series(study);
        boolean levels =
                !StatisticsTask.picked(scenario(study), series.source()) && plain.count() >= Resamples.FEWEST_YEARS;
        return new Calibrated(
                series,
                scenario(study).operation().horizon(),
                id,
                metered == null || fitted == null
                        ? null
                        : study.scenarios().get(fitted.scenario()).name(),
                factor,
                plain.count(),
                plainMwh.length - plain.count(),
                plain.mean(),
                levels ? plain.exceeded(50) : Double.NaN,
                levels ? plain.exceeded(90) : Double.NaN,
                metered == null ? Double.NaN : metered.meanMwh(),
                levels && metered != null ? metered.exceededMwh(50) : Double.NaN,
                levels && metered != null ? metered.exceededMwh(90) : Double.NaN);
    }
}
