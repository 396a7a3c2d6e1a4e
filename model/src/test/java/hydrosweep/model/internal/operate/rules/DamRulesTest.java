package hydrosweep.model.internal.operate.rules;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.MWH_PER_HM3;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.flowsOf;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.series;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.cascade.Seasonal.constant;
import static hydrosweep.model.internal.study.Ruled.ruled;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.SmallNetwork;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.study.Ruled;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One dam's rule, worked by hand. It holds 0 to 100 hm³, starts at 50, and turbines up to 50 a month. */
class DamRulesTest {
    private static Ruled alone(ReservoirBuilder dam, double... inflowHm3) {
        return ruled(network(dam).inflow("a", inflowHm3));
    }

    private static void assertFlows(Outcome outcome, double[] turbineHm3, double[] spillHm3, double[] storageHm3) {
        assertSeries(outcome.schedule()::turbineHm3, 0, turbineHm3);
        assertSeries(outcome.schedule()::spillHm3, 0, spillHm3);
        assertSeries(outcome.schedule()::storageHm3, 0, storageHm3);
    }

    @Test
    void itReleasesToTheGuideButSpillsNothingForIt() {
        Outcome outcome =
                alone(dam("a"), 10, 80, 0, 0).guide("a", months(40, 40, 40, 70)).run();

        assertFlows(outcome, series(20, 50, 30, 0), series(0, 0, 0, 0), series(40, 70, 40, 40));
        assertThat(outcome.energyMwh()).isCloseTo(100 * MWH_PER_HM3, CLOSE);
        assertMisses(outcome);
    }

    @Test
    void theBypassFlowLeavesBesideFullTurbines() {
        Outcome outcome =
                alone(dam("a").spillMinM3s(flowOf(5)), 40).guide("a", 0).run();

        assertFlows(outcome, series(50), series(5), series(35));
    }

    @Test
    void aGreaterTargetIsReleasedEvenPastTheTurbines() {
        Outcome outcome = alone(dam("a"), 10, 70, 30)
                .guide("a", 40)
                .target("a", flowsOf(30, 60, 5))
                .run();

        assertFlows(outcome, series(30, 50, 30), series(0, 10, 0), series(30, 40, 40));
    }

    @Test
    void aTargetByStorageIsReadAtTheStepsStart() {
        Outcome outcome = alone(dam("a"), 0, 20, 0)
                .target("a", Curve.polynomial(0, 0.4 / 2.592))
                .run();

        assertFlows(outcome, series(20, 12, 15.2), series(0, 0, 0), series(30, 38, 22.8));
    }

    @Test
    void neitherGuideNorTargetDrawsBelowTheStepsMinimum() {
        Outcome outcome = alone(dam("a").storageMinHm3(months(35, 60, 20)), 0, 10, 0)
                .guide("a", 0)
                .target("a", flowOf(40))
                .run();

        assertFlows(outcome, series(15, 0, 25), series(0, 0, 0), series(35, 45, 20));
        assertMisses(outcome, "a STORAGE 1: 15.0");
    }

    @Test
    void anObligationDrawsDownToTheLowestStorage() {
        Outcome outcome = alone(dam("a").storageMinHm3(months(40, 40)).minReleaseM3s(flowOf(30)), 0, 0)
                .run();

        assertFlows(outcome, series(30, 20), series(0, 0), series(20, 0));
        assertMisses(outcome, "a STORAGE 0: 20.0", "a STORAGE 1: 40.0", "a MIN_RELEASE 1: 10.0");
    }

    @Test
    void whatWouldPassTheMaximumLeavesAndNoEndStorageIsOwed() {
        Outcome outcome =
                alone(dam("a").storageMaxHm3(months(100, 100, 30)), 40, 80, 0).run();

        assertFlows(outcome, series(0, 50, 50), series(0, 20, 20), series(90, 100, 30));
        assertMisses(outcome);
        assertThat(outcome.borrowedEnergyMwh()).isZero();
        assertThat(outcome.schedule().waterValuePerHm3(0, 0)).isNaN();
        assertThat(outcome.starts()).isZero();
        assertThat(outcome.upperBound()).isEmpty();
    }

    @Test
    void shortWaterGoesByThePriorities() {
        SmallNetwork network = network(
                dam("a").minReleaseM3s(flowOf(30)).withdrawalM3s(flowOf(40)).mustRunM3s(flowOf(35)));

        assertMisses(ruled(network).run(), "a WITHDRAWAL 0: 20.0", "a MUST_RUN 0: 5.0");
        network.with(Options.defaults().withPriorities(List.of(Obligation.WITHDRAWAL)));
        assertMisses(ruled(network).run(), "a MIN_RELEASE 0: 20.0", "a MUST_RUN 0: 25.0");
    }

    @Test
    void aSpillLimitHoldsBackTargetsAndLesserObligationsButNoFlood() {
        Outcome outcome = alone(dam("a").spillMaxM3s(flowOf(5)).minReleaseM3s(flowsOf(0, 70)), 60, 60, 110)
                .target("a", flowsOf(80))
                .run();

        assertFlows(outcome, series(50, 50, 50), series(5, 5, 20), series(55, 60, 100));
        assertMisses(outcome, "a MIN_RELEASE 1: 15.0", "a SPILL_MAX 2: 15.0");
    }

    @Test
    void orInflowOwesNoMoreThanComes() {
        Outcome outcome =
                alone(dam("a").minReleaseM3s(flowOf(30)).orInflow(true), 10, 40).run();

        assertFlows(outcome, series(10, 30), series(0, 0), series(50, 60));
    }

    /** 100 mm on 2 km² for each hm³ take a fifth of the mean storage: 50 − 23 − (50 + 20) / 10 = 20. */
    @Test
    void evaporationGoesByTheMeanStorageAndMayFindNoWater() {
        Outcome outcome = alone(dam("a").evaporationMm(constant(100)).areaKm2(Curve.polynomial(0, 2)), 0, -25)
                .target("a", flowOf(23))
                .run();

        assertFlows(outcome, series(23, 0), series(0, 0), series(20, 0));
        assertMisses(outcome, "a UNMET_LOSS 1: 7.0");
    }

    /** A head of 100 m + mean storage. With Q = 20 it is 140 m, and makes 2.18 × 20 × 140 MWh. */
    @Test
    void theCapacityLimitsTheDrawAtTheHeadThatItLeaves() {
        Outcome outcome = alone(
                        dam("a").levelM(Curve.polynomial(200, 1)).capacityMw(constant(2.18 * 20 * 140 / 720)), 0)
                .guide("a", 0)
                .run();

        assertFlows(outcome, series(20), series(0), series(30));
    }

    /** The head is 100 m − Q, and the turbines take half of that in hm³: Q = 100 / 3. */
    @Test
    void curvesOfThePlantAreSolvedTogether() {
        ReservoirBuilder dam = dam("a").headLossMByFlow(Curve.polynomial(0, 2.592))
                .turbineMaxM3sByHead(Curve.interpolated(series(0, 100), series(0, 50 / 2.592)));

        assertFlows(alone(dam, 0).guide("a", 0).run(), series(100.0 / 3), series(0), series(50.0 / 3));
    }

    @Test
    void guideAndCurveAreAsSurveyedUnderSediment() {
        Ruled silted = alone(dam("a").storageLeft(constant(0.5)), 0);

        assertFlows(silted.guide("a", 20).run(), series(15), series(0), series(10));
        assertFlows(silted.target("a", Curve.polynomial(0, 0.4 / 2.592)).run(), series(20), series(0), series(5));
    }

    @Test
    void owedPowerIsReportedButNotReleasedFor() {
        Outcome outcome = ruled(network(dam("a")).with(Options.defaults().withFirmPowerMw(10)))
                .target("a", flowOf(10))
                .run();

        assertMisses(outcome, "null FIRM_POWER 0: 5020.0");
    }

    @Test
    void aGuideByMonthRunsStraightBetweenMonthEnds() {
        Steps days = YearCalendar.of(Month.JANUARY, MonthLength.CALENDAR, StepLength.DAY)
                .steps(2001);
        Seasonal guideHm3 = Seasonal.byMonth(81, 53, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50);
        double[] inflowHm3 = new double[365];
        Arrays.fill(inflowHm3, 1.5);
        Schedule schedule = alone(dam("a").turbineMaxM3s(flowOf(500)), inflowHm3)
                .guide("a", guideHm3)
                .run(Mode.CASCADE, days)
                .schedule();

        assertSeries((dam, at) -> schedule.storageHm3(dam, 10 * at), 0, 51, 61, 71, 81, 71, 61);
    }
}
