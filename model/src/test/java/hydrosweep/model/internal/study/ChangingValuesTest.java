package hydrosweep.model.internal.study;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallDams.series;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.SmallNetwork;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.GeneratorKind;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Values by year, type of year and date, and water on the way, in whole traces and worked by hand. */
class ChangingValuesTest {
    private static final YearCalendar CALENDAR =
            YearCalendar.of(Month.JANUARY, MonthLength.THIRTY_DAYS, StepLength.MONTH);
    private static final Seasonal UNSCALED = constant(1);

    /** A year is dry if January brings less than 15 hm³. */
    private static final Options TYPED = Options.defaults()
            .withYearTypes(
                    YearTypes.of("a", Set.of(Month.JANUARY), Map.of("dry", 15.0, "wet", Double.POSITIVE_INFINITY)));

    /** A study whose record begins in 2001, with inflow at its first site alone. */
    private static final class Run {
        private final SmallNetwork network;
        private final double[][] recordHm3;
        private Seasonal scale = UNSCALED;
        private Integer firstYear;
        private Horizon horizon = Horizon.YEAR;

        Run(SmallNetwork network, double[]... recordHm3) {
            this.network = network;
            this.recordHm3 = recordHm3;
        }

        Run scaled(Seasonal value) {
            scale = value;
            return this;
        }

        Run from(int year) {
            firstYear = year;
            return this;
        }

        Run over(Horizon value) {
            horizon = value;
            return this;
        }

        List<Outcome> solve(Function<Traces, Trace> which) {
            Cascade cascade = network.cascade();
            List<InflowYear> years = new ArrayList<>();
            for (double[] inflowHm3 : recordHm3) {
                double[][] localHm3 = new double[cascade.sites().size()][12];
                localHm3[0] = inflowHm3;
                years.add(new InflowYear(2001 + years.size(), CALENDAR.steps(2001 + years.size()), localHm3));
            }
            InflowRecord record = new InflowRecord(CALENDAR, years);
            Scenario scenario = new Scenario(
                    "base",
                    "base",
                    List.of(),
                    cascade,
                    CALENDAR,
                    new Inflows(record, scale, false, record.yearNames(), true),
                    new Operation(List.of(Mode.CASCADE), network.options(), horizon, ForecastKind.AVERAGE, 6),
                    new Ensemble(1, 3, GeneratorKind.BOOTSTRAP, 1, null, firstYear),
                    new Targets(null, null));
            Traces traces = Traces.of(scenario);
            return new TraceSolver(scenario, traces::forecast, mode -> Policies.of(scenario, traces, mode, () -> {}))
                    .solve(Mode.CASCADE, which.apply(traces)).stream()
                            .map(SolvedYear::outcome)
                            .toList();
        }

        /** What the first dam turbines in each year's January. */
        void assertJanuaries(Function<Traces, Trace> which, double... expectedHm3) {
            List<Outcome> years = solve(which);
            assertThat(years).hasSize(expectedHm3.length);
            assertSeries((dam, year) -> years.get(year).schedule().turbineHm3(dam, 0), 0, expectedHm3);
        }
    }

    private static Trace synthetic(Traces traces) {
        return traces.synthetic(1);
    }

    private static double[] steady(double monthlyHm3) {
        return DoubleStream.generate(() -> monthlyHm3).limit(12).toArray();
    }

    /** Three equal years of 20 hm³ a month, so that every synthetic year is the same too. */
    private static Run steadyRun(ReservoirBuilder dam) {
        return new Run(network(dam), steady(20), steady(20), steady(20));
    }

    /** A dry year and a wet one. The dry one owes 1 hm³ a month, and the wet one 5. */
    private static Run typedRun() {
        Seasonal owed = Seasonal.byYearType(Map.of("dry", flowOf(1), "wet", flowOf(5)));
        return new Run(network(runOfRiver("a").withdrawalM3s(owed)).with(TYPED), steady(10), steady(30));
    }

    @ParameterizedTest
    @EnumSource(Horizon.class)
    void aGrowingDemandGoesOnIntoTheSyntheticYears(Horizon horizon) {
        Seasonal demand = Seasonal.byYear(Map.of(2002, flowOf(0), 2007, flowOf(10)));
        Run run = steadyRun(runOfRiver("a").withdrawalM3s(demand)).over(horizon);

        run.assertJanuaries(Traces::historical, 20, 20, 18);
        run.assertJanuaries(ChangingValuesTest::synthetic, 16, 14, 12);
        run.assertJanuaries(Traces::average, 16);
        run.from(2006).assertJanuaries(ChangingValuesTest::synthetic, 12, 10, 10);
        run.assertJanuaries(Traces::average, 12);
    }

    @Test
    void theScaleMayDriftWithTheYears() {
        Run run = steadyRun(runOfRiver("a")).scaled(Seasonal.byYear(Map.of(2002, UNSCALED, 2006, constant(0.6))));

        run.assertJanuaries(Traces::historical, 20, 20, 18);
        run.assertJanuaries(ChangingValuesTest::synthetic, 16, 14, 12);
        run.from(2005).assertJanuaries(Traces::average, 14);
    }

    @ParameterizedTest
    @EnumSource(Horizon.class)
    void aDryYearOwesLessThanAWetOne(Horizon horizon) {
        Run run = typedRun().over(horizon);

        run.assertJanuaries(Traces::historical, 10 - 1, 30 - 5);
        run.assertJanuaries(Traces::average, 20 - 5);
        for (Outcome year : run.solve(ChangingValuesTest::synthetic)) {
            boolean dry = year.schedule().inflowHm3(0, 0) < 15;
            assertThat(year.steps().yearType(11)).isEqualTo(dry ? "dry" : "wet");
            assertThat(year.schedule().withdrawalHm3(0, 11)).isCloseTo(dry ? 1 : 5, CLOSE);
        }
    }

    @Test
    void theTypeIsTakenAfterTheScaleUnlessTheScaleGoesByType() {
        Seasonal byType = Seasonal.byYearType(Map.of("dry", constant(1.6), "wet", UNSCALED));

        typedRun().scaled(constant(1.6)).assertJanuaries(Traces::historical, 16 - 5, 48 - 5);
        typedRun().scaled(byType).assertJanuaries(Traces::historical, 16 - 1, 30 - 5);
    }

    @Test
    void aLibraryUsersYearsAreTypedByTheNaturalFlowOfAllAbove() {
        Seasonal owed = Seasonal.byYearType(Map.of("dry", flowOf(1), "wet", flowOf(5)));
        double[] aboveHm3 = new double[24];
        aboveHm3[0] = 4;
        aboveHm3[12] = 5;

        Outcome outcome = network(runOfRiver("a").withdrawalM3s(owed))
                .with(Junction.builder("above").downstream("a"))
                .with(TYPED)
                .inflow("above", aboveHm3)
                .inflow("a", DoubleStream.generate(() -> 10).limit(24).toArray())
                .solve(Mode.CASCADE, Steps.join(List.of(CALENDAR.steps(2001), CALENDAR.steps(2002))));

        assertSeries((dam, year) -> outcome.schedule().withdrawalHm3(dam, 12 * year + 6), 0, 1, 5);
    }

    @Test
    void aDatedOutageFallsInTheYearThatItNamesRecordedOrSynthetic() {
        LocalDate first = LocalDate.of(2001, 1, 1);
        double[] available = first.datesUntil(first.plusYears(6))
                .mapToDouble(day -> day.getYear() % 3 == 1 && day.getDayOfYear() <= 25 ? 0 : 1)
                .toArray();
        Run run = steadyRun(runOfRiver("a").availability(Seasonal.daily(first, available)));

        // In January of 2002 and 2005, the turbines run on 6 of 31 days.
        run.assertJanuaries(Traces::historical, 20, 50 * 6 / 31.0, 20);
        run.assertJanuaries(ChangingValuesTest::synthetic, 20, 50 * 6 / 31.0, 20);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTINUOUS", "ROLLING"})
    void sedimentBuildsUpAlongATrace(Horizon horizon) {
        Seasonal left = Seasonal.byYear(Map.of(2001, UNSCALED, 2003, constant(0.6)));
        Run run = steadyRun(runOfRiver("a").storageLeft(left)).over(horizon);

        // The fixed pool of 50 hm³ gives up 10 at each new year.
        run.assertJanuaries(Traces::historical, 20, 30, 30);
        assertThat(run.solve(Traces::historical)).extracting(Outcome::status).containsOnly(Status.SOLVED);
    }

    /** A quarter of a month passes between a and b. */
    @ParameterizedTest
    @CsvSource({"ROLLING, false, 40", "ROLLING, true, 30", "CONTINUOUS, false, 32", "CONTINUOUS, true, 32"})
    void rollingStartsWithNaturalFlowInTheRiversAndCarriesWaterForward(
            Horizon horizon, boolean byLink, double firstHm3) {
        SmallNetwork network = byLink
                ? network(runOfRiver("a").turbineMaxM3s(constant(0)), runOfRiver("b"))
                        .with(link("canal", "a", "b", 50).travelTimeH(180))
                : network(runOfRiver("a").downstream("b").travelTimeH(180), runOfRiver("b"));
        double[] first = series(40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20);

        List<Outcome> years = new Run(network, first, steady(8)).over(horizon).solve(Traces::historical);

        assertSeries(years.get(0).schedule()::turbineHm3, 1, firstHm3, 10, 0);
        assertSeries(years.get(1).schedule()::turbineHm3, 1, 5 + 6, 8);
    }
}
