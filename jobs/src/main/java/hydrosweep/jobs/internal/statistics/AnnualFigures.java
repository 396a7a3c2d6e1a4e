package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.Aggregation;
import hydrosweep.jobs.internal.schema.DerivedTables.Exceedance;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.sketch.Sample;
import hydrosweep.model.internal.inflow.Source;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows that come from one annual metric at one place. */
final class AnnualFigures {
    private static final double[] CURVE_PERCENTS = DoubleStream.concat(
                    IntStream.rangeClosed(0, 100).asDoubleStream(), DoubleStream.of(0.1, 0.5, 99.5, 99.9))
            .sorted()
            .toArray();

    private final FigureRows sink;
    private final Metric metric;
    private final Annual annual;
    private final Sample sample;

    AnnualFigures(FigureRows sink, Metric metric, Annual annual) {
        this.sink = sink;
        this.metric = metric;
        this.annual = annual;
        sample = annual.sample();
    }

    /**
     * Adds the rows.
     *
     * @param record the same metric over the whole record; null where that was not solved
     */
    void add(@Nullable Annual record, @Nullable Double targetMwh, Function<long[], Optional<Resamples>> resampling) {
        // Some horizons have no gap at all, whereas a series that wholly failed keeps its rows.
        if (sample.count() == 0 && sink.years() > 0) {
            return;
        }
        sink.statistic(Period.YEAR, metric, sample);
        if (metric.has(Aggregation.LOSS)) {
            sink.risk(metric, Figure.MEAN, sample.mean());
            sink.risk(metric, Figure.CHANCE, annual.chance());
        }
        if (metric.has(Aggregation.YIELD)) {
            boolean synthetic = sink.series().source() == Source.SYNTHETIC;
            addYield(
                    synthetic ? resampling.apply(annual.keys()) : Optional.empty(),
                    record == null || sample.count() == 0
                            ? Optional.empty()
                            : resampling.apply(record.keys()).map(draws -> new RecordUncertainty(record, draws)));
        }
        if (metric == Metric.NET_ENERGY_MWH && sink.representative()) {
            addCurve();
        }
        if (metric == Metric.NET_ENERGY_MWH && sink.element().kind() == ElementKind.CASCADE && targetMwh != null) {
            sink.target(metric, annual.spellsBelow(targetMwh));
        }
    }

    private void addYield(Optional<Resamples> realizations, Optional<RecordUncertainty> record) {
        addWithIntervals(Figure.MEAN, sample.mean(), draws -> draws.means(annual.values()), realizations, record);
        sink.risk(metric, Figure.MIN, sample.quantile(0));
        sink.risk(metric, Figure.MAX, sample.quantile(1));
        if (sink.representative()) {
            addLevel(Figure.P50, 50, realizations, record);
            addLevel(Figure.P90, 90, realizations, record);
            addLevel(Figure.P99, 99, realizations, record);
            sink.risk(metric, Figure.WORST_5_PERCENT_MEAN, sample.meanOfLowest(5));
            sink.risk(metric, Figure.WORST_10_PERCENT_MEAN, sample.meanOfLowest(10));
            sink.risk(metric, Figure.P90_OF_10_YEAR_MEANS, annual.p90OfDecades());
        }
    }

    private void addLevel(
            Figure figure, int percent, Optional<Resamples> realizations, Optional<RecordUncertainty> record) {
        addWithIntervals(
                figure,
                sample.exceeded(percent),
                draws -> draws.quantiles(annual.values(), sample, (100 - percent) / 100.0),
                realizations,
                record);
    }

    private void addWithIntervals(
            Figure figure,
            double value,
            Function<Resamples, double[]> resampled,
            Optional<Resamples> realizations,
            Optional<RecordUncertainty> record) {
        Interval sampling = realizations
                .map(draws -> draws.interval(value, resampled.apply(draws)))
                .map(interval -> sample.ranked(0) >= 0 ? interval.atLeast(0) : interval)
                .orElse(Interval.NONE);
        sink.risk(
                metric,
                figure,
                value,
                sampling,
                record.map(length -> length.of(value, sample)).orElse(Interval.NONE));
    }

    /** A short series gives a point for each year. */
    private void addCurve() {
        int last = (int) sample.count() - 1;
        boolean everyYear = last < CURVE_PERCENTS.length;
        for (int point = 0; point <= Math.min(last, CURVE_PERCENTS.length - 1); point++) {
            double percent = everyYear ? 100.0 * point / last : CURVE_PERCENTS[point];
            double mwh = everyYear ? sample.ranked(last - point) : sample.exceeded(percent);
            sink.rows()
                    .add(new Exceedance(
                            sink.series(),
                            sink.element().id(),
                            percent,
                            mwh,
                            sink.failedYears(),
                            sink.element().kind()));
        }
    }
}
