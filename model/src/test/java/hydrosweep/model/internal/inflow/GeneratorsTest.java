package hydrosweep.model.internal.inflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorsTest {
    private static final int DRAWS = 4000;
    private static final InflowRecord RIVER = Records.lognormal(3, 60, 1);

    /** The same year of many realizations: independent draws, so the usual standard errors hold. */
    private static List<InflowYear> independent(InflowRecord record, GeneratorKind kind, int year) {
        Hydrology hydrology = Records.hydrology(record);
        return IntStream.rangeClosed(1, DRAWS)
                .mapToObj(number -> hydrology.draw(kind, 7, number, year + 1).get(year))
                .toList();
    }

    private static void assertMeansKept(InflowRecord record, List<InflowYear> drawn, int site) {
        for (int month = 0; month < 12; month++) {
            double[] values = Records.month(drawn, site, month);
            double error = Math.sqrt(StatUtils.variance(values) / DRAWS);
            assertThat(StatUtils.mean(values))
                    .isCloseTo(StatUtils.mean(Records.month(record.years(), site, month)), within(4 * error + 1e-9));
        }
    }

    private static double correlation(double[] left, double[] right) {
        return new PearsonsCorrelation().correlation(left, right);
    }

    @ParameterizedTest
    @EnumSource
    void monthlyMeansAreTheRecordsFromTheFirstYearOn(GeneratorKind kind) {
        assertMeansKept(RIVER, independent(RIVER, kind, 0), 0);
        assertMeansKept(RIVER, independent(RIVER, kind, 9), 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"PAR", "KIRSCH"})
    void aKnownProcessIsRecoveredAcrossTheYearsEnd(GeneratorKind kind) {
        int years = 1000;
        double[][] scores = Records.normals(2, years, 0.7, 0.6, 2);
        InflowRecord record = Records.of(Records.MONTHS, 2, years, (s, y, m) -> 100 + 10 * scores[s][12 * y + m]);
        List<InflowYear> first = independent(record, kind, 0);
        List<InflowYear> second = independent(record, kind, 1);
        // Four standard errors of the record and the draws together; that of a correlation is (1 − ρ²)/√n.
        double errors = 4 * Math.sqrt(1.0 / years + 1.0 / DRAWS);

        double[] october = Records.month(second, 0, 0);
        assertThat(correlation(october, Records.month(first, 0, 11))).isCloseTo(0.7, within(0.51 * errors));
        assertThat(correlation(october, Records.month(second, 0, 1))).isCloseTo(0.7, within(0.51 * errors));
        assertThat(correlation(october, Records.month(second, 1, 0))).isCloseTo(0.6, within(0.64 * errors));
        assertThat(Math.sqrt(StatUtils.variance(october))).isCloseTo(10, within(10 * errors / Math.sqrt(2)));
    }

    @Test
    void parCarriesDroughtFromYearToYear() {
        // A slow process under much noise: next to nothing passes from one month to the next alone.
        double[] slow = Records.normals(1, 300, 0.98, 0, 3)[0];
        Random random = new Random(4);
        InflowRecord record =
                Records.of(Records.MONTHS, 1, 300, (s, y, m) -> 100 + 5 * slow[12 * y + m] + 8 * random.nextGaussian());
        assertThat(annualLagOne(record.years())).isGreaterThan(0.6);
        assertThat(annualLagOne(Records.hydrology(record).draw(GeneratorKind.PAR, 1, 1, DRAWS)))
                .isCloseTo(annualLagOne(record.years()), within(3 * Math.sqrt((1 - 0.36) / 300)));
    }

    private static double annualLagOne(List<InflowYear> years) {
        double[] totals = years.stream().mapToDouble(InflowYear::totalHm3).toArray();
        return correlation(Arrays.copyOf(totals, totals.length - 1), Arrays.copyOfRange(totals, 1, totals.length));
    }

    @Test
    void parReachesBeyondTheRecordButNotBelowZero() {
        double[] observed = Records.month(RIVER.years(), 0, 5);
        double[] drawn = Records.month(independent(RIVER, GeneratorKind.PAR, 0), 0, 5);
        assertThat(StatUtils.min(drawn)).isPositive().isLessThan(0.9 * StatUtils.min(observed));
        assertThat(StatUtils.max(drawn)).isGreaterThan(1.1 * StatUtils.max(observed));
    }

    @Test
    void bootstrapDrawsRunsOfObservedYears() {
        InflowRecord numbered = Records.of(Records.MONTHS, 1, 27, (site, year, month) -> year);
        double[] drawn = Records.month(Records.hydrology(numbered).draw(GeneratorKind.BOOTSTRAP, 1, 1, 300), 0, 0);
        for (int year = 0; year < drawn.length; year += 3) {
            assertThat(drawn[year + 2]).isEqualTo((drawn[year] + 2) % 27);
        }
        assertThat(Arrays.stream(drawn).distinct()).hasSize(27);
    }

    @ParameterizedTest
    @EnumSource
    void aRealizationDependsOnlyOnItsSeedAndNumber(GeneratorKind kind) {
        Hydrology used = Records.hydrology(RIVER);
        double[] other = Records.month(used.draw(kind, 1, 4, 10), 0, 0);
        double[] trace = Records.month(used.draw(kind, 1, 5, 10), 0, 0);
        assertThat(Records.month(Records.hydrology(RIVER).draw(kind, 1, 5, 30), 0, 0))
                .startsWith(trace);
        assertThat(trace).isNotEqualTo(other);
        assertThat(Records.month(used.draw(kind, 2, 4, 10), 0, 0))
                .isNotEqualTo(trace)
                .isNotEqualTo(other);
    }

    /** A gauge, a multiple of it, no inflow, a stream that runs dry, a reach that loses water, a constant month. */
    private static InflowRecord awkward(int years) {
        double[][] scores = Records.normals(4, years, 0.6, 0.4, 5);
        return Records.of(Records.MONTHS, 6, years, (site, year, month) -> switch (site) {
            case 0 -> 100 * Math.exp(0.4 * scores[0][12 * year + month]);
            case 1 -> 30 * Math.exp(0.4 * scores[0][12 * year + month]);
            case 2 -> 0;
            case 3 -> Math.max(0, 10 * scores[1][12 * year + month] - 2);
            case 4 -> Math.rint(8 * scores[2][12 * year + month]);
            default -> month == 3 ? 5 : 50 + 5 * scores[3][12 * year + month];
        });
    }

    @ParameterizedTest
    @EnumSource
    void awkwardSitesKeepTheirNature(GeneratorKind kind) {
        InflowRecord record = awkward(50);
        List<InflowYear> drawn = independent(record, kind, 1);
        for (int month = 0; month < 12; month++) {
            double[] gauge = Records.month(drawn, 0, month);
            assertThat(Records.month(drawn, 1, month))
                    .containsExactly(Arrays.stream(gauge).map(v -> 0.3 * v).toArray(), within(1e-9));
            assertThat(Records.month(drawn, 2, month)).containsOnly(0);
            assertThat(StatUtils.min(Records.month(drawn, 3, month))).isZero();
            assertThat(StatUtils.min(Records.month(drawn, 4, month))).isNegative();
        }
        assertThat(Records.month(drawn, 5, 3)).containsOnly(5);
        for (int site = 0; site < 6; site++) {
            assertMeansKept(record, drawn, site);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theUnitChangesNothing(GeneratorKind kind) {
        for (int years : new int[] {8, 50}) {
            InflowRecord record = awkward(years);
            Seasonal acreFeet = Seasonal.constant(810.713194);
            InflowRecord converted = new InflowRecord(
                    record.calendar(),
                    record.years().stream()
                            .map(year -> year.scaled(step -> acreFeet.at(year.steps(), step)))
                            .toList());
            InflowYear expected =
                    Records.hydrology(record).draw(kind, 1, 1, 20).get(19).scaled(step -> acreFeet.max());
            InflowYear actual =
                    Records.hydrology(converted).draw(kind, 1, 1, 20).get(19);
            for (int site = 0; site < 6; site++) {
                assertThat(actual.localHm3()[site]).containsExactly(expected.localHm3()[site], within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PAR", "KIRSCH"})
    void aReachNeverLosesMoreThanFlowsIntoIt(GeneratorKind kind) {
        double[][] scores = Records.normals(2, 30, 0.5, 0, 6);
        InflowRecord record = Records.of(Records.MONTHS, 2, 30, (site, year, month) -> {
            double above = 10 * Math.exp(scores[0][12 * year + month]);
            return site == 0 ? above : -Math.min(above, 5 * Math.exp(scores[1][12 * year + month]));
        });
        for (InflowYear year : Records.hydrology(record).draw(kind, 1, 1, 200)) {
            assertThat(StatUtils.min(River.of(Records.series(2)).totals(year.localHm3())[1]))
                    .isNotNegative();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PAR", "KIRSCH"})
    void aLocalInflowThatWasNegativeOnceDriesUpNoRiver(GeneratorKind kind) {
        double[][] scores = Records.normals(2, 60, 0.5, 0.3, 9);
        InflowRecord record = Records.of(
                Records.MONTHS,
                2,
                60,
                (site, year, month) -> site == 1 && year == 4 * month
                        ? -60
                        : (site == 0 ? 200 : 100) * Math.exp(0.25 * scores[site][12 * year + month]));
        ToDoubleFunction<InflowYear> leastTotal =
                year -> StatUtils.min(River.of(Records.series(2)).totals(year.localHm3())[1]);
        double leastOnRecord =
                record.years().stream().mapToDouble(leastTotal).min().orElseThrow();

        List<InflowYear> drawn = Records.hydrology(record).draw(kind, 1, 1, 10_000);

        assertThat(drawn.stream().mapToDouble(leastTotal).min().orElseThrow())
                .isBetween(0.05 * leastOnRecord, leastOnRecord);
        assertThat(StatUtils.min(Records.month(drawn, 1, 5))).isNegative();
    }

    @ParameterizedTest
    @EnumSource(names = {"PAR", "KIRSCH"})
    void aConstantFlowStaysConstantInLeapYears(GeneratorKind kind) {
        YearCalendar calendar = Records.DAYS.withStepLength(StepLength.MONTH);
        InflowRecord record = Records.of(
                calendar,
                1,
                12,
                (site, year, month) ->
                        0.864 * calendar.steps(Records.FIRST_YEAR + year).days(month));
        for (InflowYear year : Records.hydrology(record).draw(kind, 1, 1, 24)) {
            assertThat(year.localHm3()[0][4] / year.steps().days(4)).isCloseTo(0.864, within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PAR", "KIRSCH"})
    void moreSitesThanYearsAreRepairedAndSaidToBe(GeneratorKind kind) {
        InflowRecord record = Records.lognormal(12, 6, 7);
        assertThat(Records.hydrology(record).repairs(kind))
                .singleElement()
                .asString()
                .contains("repaired", "dam");
        assertMeansKept(record, independent(record, kind, 5), 11);
        assertThat(Records.hydrology(RIVER).repairs(kind)).isEmpty();
    }
}
