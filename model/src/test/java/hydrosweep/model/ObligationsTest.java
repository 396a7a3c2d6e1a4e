package hydrosweep.model;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.MWH_PER_HM3;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.flowsOf;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallDams.series;
import static hydrosweep.model.SmallDams.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Shortfall;
import hydrosweep.model.schedule.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hand-worked cases of each obligation, of their order, and of borrowed water. */
class ObligationsTest {
    private static final List<Obligation> FLOWS =
            List.of(Obligation.MIN_RELEASE, Obligation.SPILL_MIN, Obligation.WITHDRAWAL, Obligation.MUST_RUN);

    static List<Obligation> flows() {
        return FLOWS;
    }

    static Stream<Arguments> seniorAndJunior() {
        return FLOWS.stream()
                .flatMap(senior -> FLOWS.stream()
                        .filter(junior -> senior.compareTo(junior) < 0)
                        .map(junior -> Arguments.of(senior, junior)));
    }

    private static ReservoirBuilder owing(ReservoirBuilder dam, Obligation obligation, double... hm3) {
        return switch (obligation) {
            case MIN_RELEASE -> dam.minReleaseM3s(flowsOf(hm3));
            case SPILL_MIN -> dam.spillMinM3s(flowsOf(hm3));
            case WITHDRAWAL -> dam.withdrawalM3s(flowsOf(hm3));
            case MUST_RUN -> dam.mustRunM3s(flowsOf(hm3));
            default -> throw new IllegalArgumentException(obligation + " is not a flow");
        };
    }

    private static void assertMissesOnly(Outcome outcome, Obligation obligation, int reservoir, int step, double hm3) {
        assertThat(outcome.status()).isEqualTo(Status.SHORTFALL);
        assertThat(outcome.upperBound()).isEmpty();
        assertThat(outcome.shortfalls())
                .extracting(Shortfall::obligation, Shortfall::reservoir, Shortfall::step)
                .containsExactly(tuple(obligation, reservoir, step));
        assertThat(outcome.shortfalls().get(0).missingHm3()).isCloseTo(hm3, CLOSE);
        boolean ofStorage = obligation == Obligation.STORAGE;
        assertThat(outcome.storageShortfallHm3()).isCloseTo(ofStorage ? hm3 : 0, CLOSE);
        assertThat(outcome.flowShortfallHm3()).isCloseTo(ofStorage ? 0 : hm3, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"MIN_RELEASE, 10", "SPILL_MIN, 0", "WITHDRAWAL, 0", "MUST_RUN, 10"})
    void aFlowIsMetWhenTheWaterAllows(Obligation obligation, double turbinedFirstHm3) {
        Outcome outcome = solve(owing(dam("a"), obligation, 10), 0, 30);

        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertSeries(outcome.schedule()::storageHm3, 0, 40, 50);
        assertSeries(outcome.schedule()::turbineHm3, 0, turbinedFirstHm3, 20);
    }

    @ParameterizedTest
    @MethodSource("flows")
    void aFlowThatTakesEveryDropIsStillMet(Obligation obligation) {
        assertThat(solve(owing(dam("a"), obligation, 10, 10), 0, 20).status()).isEqualTo(Status.SOLVED);
    }

    @ParameterizedTest
    @MethodSource("flows")
    void aFlowMissesOnlyWhatIsLacking(Obligation obligation) {
        assertMissesOnly(solve(owing(runOfRiver("a"), obligation, 10, 10), 12, 7), obligation, 0, 1, 3);
    }

    @ParameterizedTest
    @MethodSource("seniorAndJunior")
    void waterIsKeptForTheMoreBindingFlow(Obligation senior, Obligation junior) {
        ReservoirBuilder dam = dam("a").storageStartHm3(14).storageEndHm3(0);

        assertMissesOnly(solve(owing(owing(dam, junior, 10, 0), senior, 0, 10), 0, 0), junior, 0, 0, 6);
    }

    @ParameterizedTest
    @MethodSource("flows")
    void everyFlowGoesBeforeTheEndStorage(Obligation obligation) {
        assertMissesOnly(solve(owing(dam("a"), obligation, 10), 0, 4), Obligation.STORAGE, 0, 1, 6);
    }

    @Test
    void oneHm3OfASeniorFlowOutranksManyOfAJuniorOne() {
        // Released early, the same 10 hm³ would meet the must-run flows of three plants.
        List<ReservoirBuilder> dams = List.of(
                dam("a").downstream("b").storageStartHm3(10).storageEndHm3(0).withdrawalM3s(flowsOf(0, 10)),
                runOfRiver("b").downstream("c").mustRunM3s(flowsOf(10)),
                runOfRiver("c").downstream("d").mustRunM3s(flowsOf(10)),
                runOfRiver("d").mustRunM3s(flowsOf(10)));

        Outcome outcome = solve(Mode.CASCADE, Options.defaults(), dams, series(0, 0));

        assertThat(outcome.shortfalls()).extracting(Shortfall::obligation).containsOnly(Obligation.MUST_RUN);
        assertThat(outcome.flowShortfallHm3()).isCloseTo(30, CLOSE);
    }

    @Test
    void aLossThatFindsNoWaterIsUnmet() {
        assertMissesOnly(solve(runOfRiver("a"), 5, -3), Obligation.UNMET_LOSS, 0, 1, 3);
        ReservoirBuilder drying = runOfRiver("a").areaKm2(Curve.constant(20)).evaporationMm(Seasonal.constant(100));
        assertMissesOnly(solve(drying, 0.5), Obligation.UNMET_LOSS, 0, 0, 1.5);
    }

    @Test
    void aLossBelowGoesBeforeTheSpillMaximumAbove() {
        List<ReservoirBuilder> dams =
                List.of(dam("a").downstream("b").turbineMaxM3s(flowOf(1)).spillMaxM3s(flowOf(0)), runOfRiver("b"));

        Outcome outcome = solve(Mode.CASCADE, Options.defaults(), dams, series(10), series(-5));

        assertMissesOnly(outcome, Obligation.SPILL_MAX, 0, 0, 4);
    }

    @Test
    void aSpillMaximumMovesSpillToEarlierMonths() {
        ReservoirBuilder dam = dam("a").spillMaxM3s(flowOf(20));

        assertSeries(solve(dam, 50, 130).schedule()::spillHm3, 0, 10, 20);
        assertMissesOnly(solve(dam, 0, 200), Obligation.SPILL_MAX, 0, 1, 30);
    }

    @Test
    void theSpillMaximumGoesBeforeTheMinimumRelease() {
        ReservoirBuilder dam =
                dam("a").turbineMaxM3s(flowOf(4)).spillMaxM3s(flowOf(0)).minReleaseM3s(flowOf(10));

        assertMissesOnly(solve(dam, 20), Obligation.MIN_RELEASE, 0, 0, 6);
    }

    @Test
    void aSeasonalMinimumIsAnObligationAndBorrowsNothing() {
        Outcome outcome = solve(dam("a").storageMinHm3(months(70, 0)), 5, 20);

        assertMissesOnly(outcome, Obligation.STORAGE, 0, 0, 15);
        assertThat(outcome.borrowedEnergyMwh()).isZero();
    }

    @Test
    void theLowestMinimumIsNeverBroken() {
        ReservoirBuilder dam = dam("a").storageMinHm3(Seasonal.constant(45)).storageEndHm3(45);

        assertMissesOnly(solve(dam.minReleaseM3s(flowOf(8)), 0), Obligation.MIN_RELEASE, 0, 0, 3);
    }

    @Test
    void borrowedWaterIsChargedThroughEveryDamBelow() {
        List<ReservoirBuilder> dams = List.of(
                dam("a").downstream("b").minReleaseM3s(flowOf(30)).losses(0.1),
                runOfRiver("b").levelM(Curve.constant(150)));

        Outcome outcome = solve(Mode.CASCADE, Options.defaults(), dams, series(10));

        assertMissesOnly(outcome, Obligation.STORAGE, 0, 0, 20);
        assertThat(outcome.energyMwh()).isCloseTo(30 * (218 + 109), within(0.01));
        assertThat(outcome.borrowedEnergyMwh()).isCloseTo(20 * (218 + 109), within(0.01));
        assertThat(outcome.borrowedEnergyMwh(1)).isCloseTo(20 * 109, within(0.01));
        assertThat(outcome.netEnergyMwh(0)).isCloseTo(10 * 218 * 0.9, within(0.01));
        assertThat(outcome.netEnergyMwh()).isCloseTo(10 * (218 * 0.9 + 109), within(0.01));
    }

    @Test
    void aMinimumReleaseIsSpilledWhereAFloodDrownsTheTurbines() {
        // The tailwater rises by 1 m for each hm³ in a month, so 150 hm³ leave a head of −50 m.
        ReservoirBuilder dam =
                runOfRiver("a").tailwaterM(Curve.polynomial(100, 2.592)).minReleaseM3s(flowOf(5));

        Outcome outcome = solve(dam, 10, 150);

        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertSeries(outcome.schedule()::turbineHm3, 0, 10, 0);
        assertSeries(outcome.schedule()::spillHm3, 0, 0, 150);
    }

    @Test
    void aMinimumReleaseIsSpilledAsFarAsTheCapacityCannotTakeIt() {
        ReservoirBuilder dam = runOfRiver("a")
                .capacityMw(Seasonal.constant(4 * MWH_PER_HM3 / 720))
                .minReleaseM3s(flowOf(5));

        Outcome outcome = solve(dam, 10);

        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertSeries(outcome.schedule()::turbineHm3, 0, 4);
    }

    @Test
    void aDamWorkingAloneCanLeaveTheOneBelowShort() {
        List<ReservoirBuilder> dams =
                List.of(dam("a").downstream("b"), runOfRiver("b").minReleaseM3s(flowOf(5)));

        assertMissesOnly(solve(Mode.SINGLE, Options.defaults(), dams, series(20, 0)), Obligation.MIN_RELEASE, 1, 0, 5);
        assertThat(solve(Mode.CASCADE, Options.defaults(), dams, series(20, 0)).status())
                .isEqualTo(Status.SOLVED);
    }

    @Test
    void firmPowerIsOwedInEveryStepButNotFromTheEndStorage() {
        Options owing = Options.defaults().withFirmPowerMw(10 * MWH_PER_HM3 / 720);

        assertSeries(solve(owing, dam("a"), 0, 0, 45).schedule()::turbineHm3, 0, 10, 10, 25);
        List<Shortfall> misses = solve(owing, dam("a"), 4).shortfalls();
        assertThat(misses)
                .extracting(Shortfall::obligation, Shortfall::reservoir)
                .containsExactly(tuple(Obligation.FIRM_POWER, -1));
        assertThat(misses.get(0).missingMwh()).isCloseTo(6 * MWH_PER_HM3, within(0.01));
    }
}
