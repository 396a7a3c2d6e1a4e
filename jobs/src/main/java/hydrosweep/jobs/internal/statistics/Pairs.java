package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.BackcastTables.Covered;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.sketch.Sample;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Observed values beside modelled ones. A period that lacks either is left out of every figure, and counted. */
record Pairs(List<Pair> all) {
    /** Of the mean: a smaller standard deviation is the solver's rounding. */
    private static final double CONSTANT = 1e-6;

    /** @param period any number that tells it from the others */
    record Pair(int period, int year, double observed, double modelled) {
        boolean isKnown() {
            return !Double.isNaN(observed + modelled);
        }

        Pair with(double otherObserved, double otherModelled) {
            return new Pair(period, year, otherObserved, otherModelled);
        }
    }

    /** Known only in the periods that all the parts have. */
    static Pairs sum(Collection<Pairs> parts) {
        Map<Integer, List<Pair>> byPeriod = parts.stream()
                .flatMap(part -> part.all.stream())
                .collect(Collectors.groupingBy(Pair::period, TreeMap::new, Collectors.toList()));
        return new Pairs(byPeriod.values().stream()
                .map(own -> own.get(0)
                        .with(
                                own.size() < parts.size()
                                        ? Double.NaN
                                        : own.stream()
                                                .mapToDouble(Pair::observed)
                                                .sum(),
                                own.stream().mapToDouble(Pair::modelled).sum()))
                .toList());
    }

    Pairs inYears(IntPredicate wanted) {
        return new Pairs(all.stream().filter(pair -> wanted.test(pair.year())).toList());
    }

    Pairs withModelled(DoubleUnaryOperator change) {
        return new Pairs(all.stream()
                .map(pair -> pair.with(pair.observed(), change.applyAsDouble(pair.modelled())))
                .toList());
    }

    Stream<Pair> known() {
        return all.stream().filter(Pair::isKnown);
    }

    int count() {
        return (int) known().count();
    }

    Covered covered() {
        List<Integer> years = known().map(Pair::year).sorted().toList();
        return new Covered(
                years.size(),
                all.size() - years.size(),
                years.isEmpty() ? null : years.get(0),
                years.isEmpty() ? null : years.get(years.size() - 1));
    }

    double[] observed() {
        return known().mapToDouble(Pair::observed).toArray();
    }

    double[] modelled() {
        return known().mapToDouble(Pair::modelled).toArray();
    }

    private double[] errors() {
        return known().mapToDouble(pair -> pair.modelled() - pair.observed()).toArray();
    }

    double bias() {
        return StatUtils.mean(errors());
    }

    double scatter() {
        return new Sample(errors()).std();
    }

    double rootMeanSquareError() {
        return Math.sqrt(StatUtils.sumSq(errors()) / count());
    }

    /** Pearson's; NaN for fewer than three pairs, or where either side is constant. */
    double correlation() {
        return count() > 2 && varies(observed()) && varies(modelled())
                ? new PearsonsCorrelation().correlation(observed(), modelled())
                : Double.NaN;
    }

    static boolean varies(double[] values) {
        Sample sample = new Sample(values);
        return sample.std() > CONSTANT * Math.abs(sample.mean());
    }

    /** Of the observed mean. */
    double share(double amount) {
        return Comparison.share(amount, StatUtils.mean(observed()));
    }
}
