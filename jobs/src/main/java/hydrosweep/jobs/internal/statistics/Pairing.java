package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.Aggregation;
import hydrosweep.jobs.internal.schema.DerivedTables.Against;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.sketch.Sample;
import hydrosweep.model.schedule.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The years that a series shares with its reference, and the differences over them. */
final class Pairing {
    private final SeriesKey series;
    private final Against against;
    private final Years own;
    private final Years reference;
    private final boolean representative;
    private final int[] ownYears;
    private final int[] referenceYears;
    private final Optional<Resamples> resamples;
    private long shortfalls;
    private long referenceShortfalls;
    private long failed;
    private long referenceFailed;

    Pairing(SeriesKey series, Against against, Years own, Years reference, boolean picked) {
        this.series = series;
        this.against = against;
        this.own = own;
        this.reference = reference;
        IntStream.Builder ours = IntStream.builder();
        IntStream.Builder theirs = IntStream.builder();
        int other = 0;
        for (int year = 0; year < own.count(); year++) {
            while (other < reference.count() && reference.keys()[other] < own.keys()[year]) {
                other++;
            }
            if (other < reference.count()
                    && reference.keys()[other] == own.keys()[year]
                    && admit(own.status(year), reference.status(other))) {
                ours.add(year);
                theirs.add(other);
            }
        }
        ownYears = ours.build().toArray();
        referenceYears = theirs.build().toArray();
        representative = !picked && ownYears.length >= Resamples.FEWEST_YEARS;
        resamples = representative
                ? Resamples.of(Arrays.stream(ownYears)
                        .mapToLong(year -> own.keys()[year])
                        .toArray())
                : Optional.empty();
    }

    /** Counts a shared year, and says whether it is compared. */
    private boolean admit(Status ours, Status theirs) {
        shortfalls += ours == Status.SHORTFALL ? 1 : 0;
        referenceShortfalls += theirs == Status.SHORTFALL ? 1 : 0;
        failed += ours == Status.FAILED ? 1 : 0;
        referenceFailed += theirs == Status.FAILED ? 1 : 0;
        // A reservoir that leaves the one below short can make more energy, which is no measure of coordination.
        return against == Against.SINGLE
                ? ours == Status.SOLVED && theirs == Status.SOLVED
                : ours != Status.FAILED && theirs != Status.FAILED;
    }

    /** Empty where either side lacks the metric, as revenue without prices. */
    Optional<Comparison> compare(Element element, int position, int referencePosition, Metric metric) {
        double[] ours = pick(own.values(position, metric), ownYears);
        double[] theirs = pick(reference.values(referencePosition, metric), referenceYears);
        double[] differences = new double[ours.length];
        Arrays.setAll(differences, year -> ours[year] - theirs[year]);
        Sample sample = new Sample(differences);
        if (sample.count() < differences.length) {
            return Optional.empty();
        }
        Sample ourSample = new Sample(ours);
        Sample theirSample = new Sample(theirs);
        boolean withP90 = representative
                && (element.kind() == ElementKind.CASCADE || element.kind() == ElementKind.GROUP)
                && metric.has(Aggregation.YIELD);
        double p90 = withP90 ? ourSample.exceeded(90) - theirSample.exceeded(90) : Double.NaN;
        Interval p90Interval = resamples
                .filter(draws -> withP90)
                .map(draws -> {
                    double[] moved = draws.quantiles(ours, ourSample, 0.1);
                    double[] fixed = draws.quantiles(theirs, theirSample, 0.1);
                    Arrays.setAll(moved, resample -> moved[resample] - fixed[resample]);
                    return draws.interval(p90, moved);
                })
                .orElse(Interval.NONE);
        double overallReference = new Sample(reference.values(referencePosition, metric)).mean();
        double overall = new Sample(own.values(position, metric)).mean() - overallReference;
        return Optional.of(new Comparison(
                series,
                against,
                element.id(),
                metric,
                differences.length,
                ourSample.mean(),
                theirSample.mean(),
                sample.mean(),
                Comparison.share(sample.mean(), theirSample.mean()),
                resamples
                        .map(draws -> draws.interval(sample.mean(), draws.means(differences)))
                        .orElse(Interval.NONE),
                p90,
                p90Interval,
                shortfalls,
                referenceShortfalls,
                failed,
                referenceFailed,
                own.count() - own.failed(),
                reference.count() - reference.failed(),
                overall,
                Comparison.share(overall, overallReference),
                element.kind()));
    }

    private static double[] pick(double[] values, int[] years) {
        double[] picked = new double[years.length];
        Arrays.setAll(picked, index -> values[years[index]]);
        return picked;
    }
}
