package hydrosweep.model;

import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants whose efficiency, limit, tailwater and pool are not constant, worked by hand. */
class PlantCurvesTest {
    @Test
    void anEfficiencyThatFallsWithFlowLevelsTheReleases() {
        // 0.9 less 0.01 for each hm³ a month.
        Outcome outcome = SmallDams.solve(dam("a").efficiencyByFlow(Curve.polynomial(0.9, -0.02592)), 40, 0);

        assertThat(outcome.schedule().turbineHm3(0, 1)).isCloseTo(20, within(0.01));
        assertThat(outcome.energyMwh()).isCloseTo(2.725 * 0.7 * 40 * 100, within(0.01));
    }

    @Test
    void theEfficiencyAndTheTurbineMaximumGoByTheNetHead() {
        ReservoirBuilder dam = runOfRiver("a")
                .headLossM(20)
                .efficiencyByHead(Curve.polynomial(0.5, 0.0025))
                .turbineMaxM3sByHead(Curve.polynomial(0, 0.5 / 2.592));

        Outcome outcome = SmallDams.solve(dam, 60);

        assertThat(outcome.turbineHm3(0)).isCloseTo(40, within(1e-3));
        assertThat(outcome.energyMwh()).isCloseTo(2.725 * 0.7 * 40 * 80, within(0.1));
        assertThat(outcome.schedule().atTurbineMax(0, 0)).isTrue();
    }

    @Test
    void belowTheHeadAtWhichTheCurveEndsThePlantStands() {
        Outcome outcome = SmallDams.solve(runOfRiver("a").turbineMaxM3sByHead(Curve.polynomial(-110, 1)), 20);

        assertMisses(outcome);
        assertThat(outcome.spillHm3()).isCloseTo(20, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"110, 89.99975", "100, 99.95", "50, 99.99995"})
    void theTailwaterIsTheHigherOfItsCurveAndTheReservoirBelow(double belowM, double headM) {
        Outcome outcome = network(
                        runOfRiver("a").downstream("gorge").backwater(true),
                        runOfRiver("b").levelM(Curve.constant(belowM)).tailwaterM(Curve.constant(0)))
                .with(Junction.builder("gorge").downstream("b"))
                .inflow("a", 10)
                .solve();

        assertThat(outcome.schedule().headM(0, 0)).isCloseTo(headM, within(1e-6));
    }

    @Test
    void sedimentShrinksEveryStorageAndKeepsTheLevels() {
        ReservoirBuilder silted = dam("a").storageLeft(constant(0.5))
                .levelM(Curve.polynomial(150, 1))
                .areaKm2(Curve.polynomial(0, 0.4))
                .evaporationMm(months(100));

        Schedule schedule = SmallDams.solve(silted, 120, 0).schedule();

        assertThat(schedule.startStorageHm3(0)).isEqualTo(25);
        assertSeries(schedule::storageHm3, 0, 50, 25);
        assertSeries(schedule::levelM, 0, 250, 200);
        // The mean storage of 37.5 hm³ was 75 hm³ in the survey.
        assertSeries(schedule::headM, 0, 125, 125);
        assertSeries(schedule::evaporationHm3, 0, 3, 0);
        assertSeries(schedule::spillHm3, 0, 42, 0);
    }
}
