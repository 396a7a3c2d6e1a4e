package hydrosweep.jobs.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.schema.DerivedTables.PowerDuration;
import hydrosweep.jobs.internal.schema.DerivedTables.Risk;
import hydrosweep.jobs.internal.schema.DerivedTables.RuleCurve;
import hydrosweep.jobs.internal.schema.DerivedTables.ShortfallTotal;
import hydrosweep.jobs.internal.schema.DerivedTables.StatisticRow;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.sketch.StepTallies;
import hydrosweep.jobs.internal.statistics.InventedYears.Missed;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Shortfall;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StepFiguresTest {
    private static final SeriesKey SERIES = new SeriesKey("base", Mode.CASCADE, Source.SYNTHETIC);

    private Scenario scenario = InventedYears.scenario(StepLength.MONTH);
    private StepTallies tallies = new StepTallies(scenario);

    private void add(int realization, int year, IntToDoubleFunction powerMw, Shortfall... shortfalls) {
        tallies.add(realization, InventedYears.year(scenario, year, powerMw, shortfalls));
    }

    private <R> Stream<R> rows(Class<R> type) {
        return StepFigures.of(scenario, SERIES, tallies).stream()
                .filter(type::isInstance)
                .map(type::cast);
    }

    private double risk(@Nullable String reservoir, Metric metric, Figure figure) {
        return rows(Risk.class)
                .filter(row ->
                        Objects.equals(row.reservoir(), reservoir) && row.metric() == metric && row.figure() == figure)
                .findFirst()
                .orElseThrow()
                .value();
    }

    private StatisticRow statistic(@Nullable String reservoir, Period period, Metric metric) {
        return rows(StatisticRow.class)
                .filter(row ->
                        Objects.equals(row.reservoir(), reservoir) && row.metric() == metric && row.period() == period)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void firmPowerIsHeldInNineteenMonthsOfTwentyAndTheRestIsSecondary() {
        // Of 60 months, three are at 10 MW, nine at 60 MW and 48 at 100 MW.
        add(1, 1, step -> step < 3 ? 10 : 60);
        for (int year = 2; year <= 5; year++) {
            add(1, year, step -> 100);
        }

        assertThat(risk("upper", Metric.POWER_MW, Figure.FIRM)).isEqualTo(60);
        assertThat(risk(null, Metric.POWER_MW, Figure.FIRM)).isEqualTo(120);
        assertThat(risk(null, Metric.SECONDARY_ENERGY_MWH, Figure.MEAN)).isEqualTo(80 * 48 * 720 / 5.0);
        assertThat(rows(PowerDuration.class))
                .contains(
                        new PowerDuration(SERIES, null, 80, 200, 0, ElementKind.CASCADE),
                        new PowerDuration(SERIES, null, 81, 120, 0, ElementKind.CASCADE),
                        new PowerDuration(SERIES, null, 96, 20, 0, ElementKind.CASCADE));
    }

    @Test
    void negativePowerAndRevenueKeepTheirSignInTheHistograms() {
        for (int year = 1; year <= 1300; year++) {
            int powerMw = year - 1000;
            add(1, year, step -> powerMw);
        }

        StatisticRow revenue = statistic("upper", Period.MAR, Metric.REVENUE);
        assertThat(revenue.mean()).isCloseTo(50 * -349.5 * 720, within(0.1));
        assertThat(revenue.min()).isEqualTo(50 * -999 * 720);
        assertThat(risk("upper", Metric.POWER_MW, Figure.FIRM)).isCloseTo(-934, within(934 / 1024.0));
    }

    @Test
    void monthsAndRuleCurvesOfElevenYears() {
        for (int year = 1; year <= 11; year++) {
            int powerMw = 10 * year;
            add(1, year, step -> powerMw);
        }
        add(1, 12, step -> Double.NaN);

        StatisticRow march = statistic(null, Period.MAR, Metric.ENERGY_MWH);
        assertThat(march.count()).isEqualTo(11);
        assertThat(march.failedYears()).isEqualTo(1);
        assertThat(march.mean()).isEqualTo(2 * 60 * 720);
        assertThat(march.p90Exceedance()).isEqualTo(2 * 20 * 720);
        assertThat(statistic("lower", Period.MAR, Metric.REVENUE).max()).isEqualTo(50 * 110 * 720);
        assertThat(rows(RuleCurve.class)).contains(new RuleCurve(SERIES, "upper", Period.MAR, 10, 22, 1202.2, 1));
    }

    @Test
    void daysAreSummedToMonthsWhichEndWithTheirLastDay() {
        scenario = InventedYears.scenario(StepLength.DAY);
        tallies = new StepTallies(scenario);
        add(1, 1, step -> 100);

        assertThat(statistic("upper", Period.FEB, Metric.ENERGY_MWH).mean()).isCloseTo(100 * 720, within(1e-6));
        assertThat(statistic(null, Period.FEB, Metric.SPILL_HM3).mean()).isEqualTo(2 * 2 * 28);
        assertThat(statistic("upper", Period.FEB, Metric.STORAGE_HM3).mean()).isEqualTo(100 + 58);
        assertThat(statistic("upper", Period.FEB, Metric.WATER_VALUE_PER_HM3).mean())
                .isEqualTo((31 + 58) / 2.0);
    }

    @Test
    void spellsBelowThePowerTargetCrossYearsButNotTraces() {
        add(1, 1, step -> step >= 10 ? 60 : 75);
        add(1, 2, step -> step < 3 || step == 11 ? 60 : 75);
        add(2, 1, step -> step < 4 ? 30 : 75);

        assertThat(risk(null, Metric.POWER_MW, Figure.RELIABILITY)).isCloseTo(26 / 36.0, within(1e-12));
        assertThat(risk(null, Metric.POWER_MW, Figure.RESILIENCE)).isEqualTo(2 / 9.0);
        assertThat(risk(null, Metric.POWER_MW, Figure.VULNERABILITY))
                .isCloseTo((6 * 0.2 + 4 * 0.6) / 10, within(1e-12));
        assertThat(risk(null, Metric.POWER_MW, Figure.LONGEST_RUN)).isEqualTo(5);
    }

    @Test
    void shortfallsAreCountedByObligationReservoirAndMonth() {
        add(
                1,
                1,
                step -> 1,
                new Missed(Obligation.MIN_RELEASE, 1, 7, 3, 0),
                new Missed(Obligation.MIN_RELEASE, 1, 8, 4, 0));
        add(1, 2, step -> 1, new Missed(Obligation.MIN_RELEASE, 1, 7, 1, 0));
        add(1, 3, step -> 1, new Missed(Obligation.FIRM_POWER, -1, 0, 0, 500));
        add(1, 4, step -> 1);

        double none = Double.NaN;
        assertThat(risk(null, Metric.SHORTFALL, Figure.CHANCE)).isEqualTo(0.75);
        assertThat(risk("lower", Metric.SHORTFALL, Figure.CHANCE)).isEqualTo(0.5);
        assertThat(risk("upper", Metric.SHORTFALL, Figure.CHANCE)).isZero();
        assertThat(rows(ShortfallTotal.class))
                .hasSize(5)
                .contains(
                        new ShortfallTotal(
                                SERIES,
                                "lower",
                                Obligation.MIN_RELEASE,
                                Period.YEAR,
                                2,
                                4,
                                7,
                                none,
                                none,
                                0,
                                ElementKind.RESERVOIR),
                        new ShortfallTotal(
                                SERIES,
                                "lower",
                                Obligation.MIN_RELEASE,
                                Period.AUG,
                                2,
                                2,
                                3,
                                none,
                                none,
                                0,
                                ElementKind.RESERVOIR),
                        new ShortfallTotal(
                                SERIES,
                                null,
                                Obligation.FIRM_POWER,
                                Period.JAN,
                                1,
                                none,
                                none,
                                500,
                                500,
                                0,
                                ElementKind.CASCADE));
    }

    @Test
    void storedPiecesGiveTheSameRowsWhereverTheyAreCut() throws IOException {
        Random random = new Random(1);
        List<SolvedYear> years = new ArrayList<>();
        for (int index = 0; index < 1500; index++) {
            double wetness = random.nextInt(50) == 0 ? Double.NaN : 80 + 30 * random.nextGaussian();
            Shortfall[] missed = wetness < 40
                    ? new Shortfall[] {new Missed(Obligation.STORAGE, 0, 11, 40 - wetness, 0)}
                    : new Shortfall[0];
            years.add(InventedYears.year(scenario, 1 + index % 30, step -> wetness + step, missed));
            tallies.add(1 + index / 30, years.get(index));
        }

        for (int length : new int[] {7, 1300}) {
            StepTallies merged = new StepTallies(scenario);
            for (int from = 0; from < years.size(); from += length) {
                StepTallies piece = new StepTallies(scenario);
                for (int index = from; index < Math.min(years.size(), from + length); index++) {
                    piece.add(1 + index / 30, years.get(index));
                }
                merged.merge(piece.toBytes());
            }
            assertThat(StepFigures.of(scenario, SERIES, merged)).isEqualTo(StepFigures.of(scenario, SERIES, tallies));
        }
    }

    @Test
    void damagedTalliesAreRefused() {
        add(1, 1, step -> 1);
        byte[] stored = tallies.toBytes();
        stored[stored.length / 2] ^= 1;

        assertThatThrownBy(() -> new StepTallies(scenario).merge(stored)).hasMessageContaining("damaged");
    }
}
