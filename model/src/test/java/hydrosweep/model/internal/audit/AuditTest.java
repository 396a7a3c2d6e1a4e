package hydrosweep.model.internal.audit;

import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallDams.solve;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Shortfall;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit passes a sound outcome, and names the rule when one figure or one limit is changed. */
class AuditTest {
    private static final double[][] INFLOW_HM3 = {{20, 200}, {0, 0}};

    /** The upper dam turbines 50 hm³ in both steps, holds 17 hm³ after the first, and spills 64 in the second. */
    private static final Outcome SOUND =
            solve(Mode.CASCADE, Options.defaults(), List.of(upper(), runOfRiver("b")), INFLOW_HM3);

    private static ReservoirBuilder upper() {
        return dam("a").downstream("b")
                .withdrawalM3s(flowOf(2))
                .areaKm2(Curve.constant(10))
                .evaporationMm(Seasonal.constant(100));
    }

    private static List<String> faults(ReservoirBuilder upper, Options options, Outcome outcome) {
        Cascade cascade = Cascade.of(List.of(upper.build(), runOfRiver("b").build()));
        return new Audit(cascade, options)
                .faults(List.of(new InflowYear(0, SOUND.steps(), INFLOW_HM3)), List.of(outcome), false, true)
                .get(0);
    }

    @Test
    void aSoundOutcomePasses() {
        assertThat(faults(upper(), Options.defaults(), SOUND)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "storageHm3, 0.01, 'a, step 1: the water balance'",
        "storageHm3, 0.01, 'a, step 2: the water balance'",
        "storageHm3, NaN, 'a, step 1: the water balance'",
        "spillHm3, 0.01, 'b, step 1: the water balance'",
        "spillHm3, -1e-9, 'a, step 1: the sign of the flows'",
        "turbineHm3, 0.01, 'a, step 1: the turbine maximum'",
        "withdrawalHm3, 0.01, 'a, step 1: the withdrawal'",
        "evaporationHm3, 0.01, 'a, step 1: the evaporation'",
        "unmetLossHm3, 0.01, 'a, step 1: the obligation UNMET_LOSS'",
        "headM, 0.01, 'a, step 1: the head'",
        "energyMwh, 0.1, 'a, step 1: the energy'",
        "energyMwh, NaN, 'a, step 1: the energy'"
    })
    void aDoctoredFigureIsCaught(String column, double change, String fault) {
        assertThat(faults(upper(), Options.defaults(), Doctored.inSchedule(SOUND, column, change)))
                .contains(fault);
    }

    static Stream<Arguments> stricterDams() {
        return Stream.of(
                Arguments.of(upper().storageStartHm3(49), "1: the water balance"),
                Arguments.of(upper().storageMaxHm3(Seasonal.constant(99)), "2: the storage maximum"),
                Arguments.of(upper().storageMinHm3(Seasonal.constant(18)), "1: the lowest storage"),
                Arguments.of(upper().availability(Seasonal.constant(0.99)), "1: the turbine maximum"),
                Arguments.of(upper().capacityMw(Seasonal.constant(15)), "1: the capacity"),
                Arguments.of(upper().spillMaxM3s(flowOf(63)), "2: the obligation SPILL_MAX"),
                Arguments.of(upper().minReleaseM3s(flowOf(51)), "1: the obligation MIN_RELEASE"),
                Arguments.of(upper().spillMinM3s(flowOf(1)), "1: the obligation SPILL_MIN"),
                Arguments.of(upper().withdrawalM3s(flowOf(3)), "1: the obligation WITHDRAWAL"),
                Arguments.of(upper().mustRunM3s(flowOf(51)), "1: the obligation MUST_RUN"),
                Arguments.of(upper().storageMinHm3(months(18)), "1: the obligation STORAGE"),
                Arguments.of(upper().storageEndHm3(101), "2: the obligation STORAGE"));
    }

    @ParameterizedTest
    @MethodSource("stricterDams")
    void aBrokenLimitIsCaught(ReservoirBuilder stricter, String fault) {
        assertThat(faults(stricter, Options.defaults(), SOUND)).contains("a, step " + fault);
    }

    @Test
    void missingFirmPowerIsCaught() {
        assertThat(faults(upper(), Options.defaults().withFirmPowerMw(31), SOUND))
                .contains("cascade, step 1: the obligation FIRM_POWER");
    }

    private record Miss(Obligation obligation, int reservoir, int step, double missingHm3, double missingMwh)
            implements Shortfall {
        @Override
        public String element() {
            return "a";
        }
    }

    @Test
    void aShortfallMustBeListedAtItsTrueSize() {
        Outcome listed = Doctored.replacing(SOUND, "shortfalls", List.of(new Miss(Obligation.SPILL_MIN, 0, 0, 1, 0)));

        assertThat(faults(upper().spillMinM3s(flowOf(1)), Options.defaults(), listed))
                .isEmpty();
        assertThat(faults(upper().spillMinM3s(flowOf(2)), Options.defaults(), listed))
                .containsExactly("a, step 1: a listed shortfall");
    }
}
