package hydrosweep.jobs.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.BackcastTables.Covered;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.statistics.Pairs.Pair;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Observations.CalibrationYears;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.schedule.Mode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterFactorsTest {
    private static final SeriesKey RECORD = new SeriesKey("base", Mode.CASCADE, Source.HISTORICAL);

    /** From the year 1. */
    private static Pairs pairs(double[] observed, double... modelled) {
        return new Pairs(IntStream.range(0, observed.length)
                .mapToObj(year -> new Pair(year + 1, year + 1, observed[year], modelled[year]))
                .toList());
    }

    @Test
    void biasScatterAndCorrelationAreAsWorkedByHand() {
        // The errors are 2, −2, 6 and 2. About their means, the sides are −15 −5 5 15 and −15 −9 9 15.
        Pairs pairs = pairs(new double[] {10, 20, 30, 40, 50}, 12, 18, 36, 42, Double.NaN);

        assertThat(pairs.bias()).isEqualTo(2);
        assertThat(pairs.share(pairs.bias())).isEqualTo(0.08);
        assertThat(pairs.scatter()).isCloseTo(Math.sqrt(32.0 / 3), within(1e-12));
        assertThat(pairs.rootMeanSquareError()).isCloseTo(Math.sqrt(12), within(1e-12));
        assertThat(pairs.correlation()).isCloseTo(540 / Math.sqrt(500 * 612), within(1e-12));
        assertThat(pairs.covered()).isEqualTo(new Covered(4, 1, 1, 4));
    }

    @Test
    void theWholeHasOnlyThePeriodsThatAllHave() {
        Pairs whole = Pairs.sum(List.of(pairs(new double[] {1, 2, 3}, 4, 5, 6), pairs(new double[] {10, 20}, 40, 50)));

        assertThat(whole.observed()).containsExactly(11, 22);
        assertThat(whole.modelled()).containsExactly(44, 55);
        assertThat(whole.covered().leftOut()).isEqualTo(1);
    }

    @Test
    void likeYearsGiveTheTextbookPredictionInterval() {
        MeterFactor factor = MeterFactor.fit(pairs(new double[] {70, 80, 90}, 100, 100, 100));
        MeteredYears years = new MeteredYears(factor, new double[] {100, Double.NaN}, new double[] {-30, Double.NaN});

        // 90% of Student's t with 2 degrees of freedom lies below 1.885618, and s is 10.
        assertThat(years.meanMwh()).isEqualTo(80 - 30);
        assertThat(years.exceededMwh(90)).isCloseTo(50 - 1.885618 * 10 * Math.sqrt(1 + 1 / 3.0), within(1e-4));
    }

    @Test
    void twoYearsGiveAMeanButNoLevels() {
        MeterFactor factor = MeterFactor.fit(pairs(new double[] {70, 90}, 100, 100));
        MeteredYears years = new MeteredYears(factor, new double[] {100, 200}, new double[2]);

        assertThat(years.meanMwh()).isEqualTo(120);
        assertThat(years.exceededMwh(90)).isNaN();
    }

    @Test
    void theOtherYearsCheckTheFactorAndNeverMoveIt() {
        Calibration row = new MeterFactors(
                        Map.of("dam", pairs(new double[] {80, 160, 110, 90}, 100, 200, 150, 100)),
                        new CalibrationYears(1, 2))
                .rows(RECORD, Operation.Horizon.RULES, (id, years) -> 0.9)
                .get(1);

        assertThat(row.factor()).isCloseTo(0.8, within(1e-12));
        assertThat(row.impliedEfficiency()).isCloseTo(0.72, within(1e-12));
        assertThat(row.checkYears()).isEqualTo(2);
        assertThat(row.plainBias()).isCloseTo(0.25, within(1e-12));
        assertThat(row.plainError()).isCloseTo(Math.sqrt((1600 + 100) / 2.0) / 100, within(1e-12));
        assertThat(row.calibratedBias()).isCloseTo(0, within(1e-12));
        assertThat(row.calibratedError()).isCloseTo(0.1, within(1e-12));
    }

    /**
     * Two plants whose errors have a correlation of 0.8. Each trial fits a fresh period, and counts fresh years. The
     * meter follows the model's ups and downs in full, by a fifth, or twice over.
     */
    @ParameterizedTest
    @CsvSource({
        "3, 0.2, 0.1, 1",
        "3, 0.02, 0.08, 1",
        "4, 0.1, 0.1, 1",
        "6, 0.2, 0.05, 1",
        "15, 0.25, 0.04, 0.2",
        "15, 0.08, 0.04, 2"
    })
    void theCalibratedP90IsExceededInNineFreshYearsOfTen(int fitted, double spread, double noise, double followed) {
        int trials = 300;
        Random random = new Random(fitted);
        double[] wetness = random.doubles(20)
                .map(unused -> Math.exp(spread * random.nextGaussian()))
                .toArray();
        double[] levels = MathArrays.scale(1 / StatUtils.mean(wetness), wetness);
        Supplier<double[]> year = () -> {
            double level = levels[random.nextInt(levels.length)];
            double common = Math.sqrt(0.8) * random.nextGaussian();
            DoubleSupplier read = () ->
                    (1 + followed * (level - 1)) * (1 + noise * (common + Math.sqrt(0.2) * random.nextGaussian()));
            return new double[] {level, 0.8 * 300 * read.getAsDouble(), 0.95 * 200 * read.getAsDouble()};
        };
        double[] exceeded = new double[2];
        double meanFactor = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<double[]> years = Stream.generate(year).limit(fitted).toList();
            IntFunction<double[]> column =
                    at -> years.stream().mapToDouble(each -> each[at]).toArray();
            MeterFactors factors = new MeterFactors(
                    new TreeMap<>(Map.of(
                            "a", pairs(column.apply(1), MathArrays.scale(300, column.apply(0))),
                            "b", pairs(column.apply(2), MathArrays.scale(200, column.apply(0))))),
                    new CalibrationYears(1, fitted));
            MeterFactor a = Objects.requireNonNull(factors.of("a"));
            double sum = 300 * a.value()
                    + 200 * Objects.requireNonNull(factors.of("b")).value();
            meanFactor += a.value() / trials;
            double[] none = new double[levels.length];
            double ofPlant = new MeteredYears(a, MathArrays.scale(300, levels), none).exceededMwh(90);
            double ofWhole = new MeteredYears(factors.ofSum(), MathArrays.scale(sum, levels), none).exceededMwh(90);
            for (double[] fresh : Stream.generate(year).limit(100).toList()) {
                exceeded[0] += fresh[1] > ofPlant ? 1.0 / trials : 0;
                exceeded[1] += fresh[1] + fresh[2] > ofWhole ? 1.0 / trials : 0;
            }
        }

        assertThat(meanFactor).isCloseTo(0.8, withinPercentage(1));
        assertThat(exceeded[0]).as("at the plant").isBetween(88.0, 92.0);
        assertThat(exceeded[1]).as("for the whole").isBetween(88.0, 92.0);
    }
}
