package hydrosweep.model.internal.audit;

import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallNetwork.byHalf;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.SmallNetwork.tariff;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.SmallNetwork;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit passes a network's sound outcome, and names the rule when one figure or one limit is changed. */
class NetworkAuditTest {
    private static final Outcome SOUND = new Scheme().network().solve();

    /** Both dams peak at 25 hm³, and the pump runs at night and takes 10 hm³ back up. */
    private static final class Scheme {
        final ReservoirBuilder a = dam("a").downstream("gorge")
                .turbineTo("b")
                .withdrawalM3s(flowOf(4))
                .returnTo("b")
                .returnShare(0.5);
        final ReservoirBuilder b = dam("b").levelM(Curve.constant(100)).tailwaterM(Curve.constant(70));
        final Junction.Builder gorge =
                Junction.builder("gorge").downstream("b").travelTimeH(180).withdrawalM3s(flowOf(1));
        Link.Builder pump = link("pump", "b", "a", 20).pumpEfficiency(0.8);
        Group line = Group.of("line", List.of("a", "b"));
        Options options = tariff(100, 20);
        boolean stepByStep;

        SmallNetwork network() {
            return SmallNetwork.network(a, b)
                    .with(gorge)
                    .with(pump)
                    .with(line)
                    .with(options)
                    .inflow("a", 19, 19)
                    .inflow("gorge", 5, 13);
        }

        List<String> faults(Outcome outcome) {
            SmallNetwork network = network();
            List<InflowYear> years = List.of(new InflowYear(0, SOUND.steps(), network.localHm3()));
            return new Audit(network.cascade(), options)
                    .faults(years, List.of(outcome), stepByStep, true)
                    .get(0);
        }
    }

    @Test
    void aSoundOutcomePasses() {
        assertThat(new Scheme().faults(SOUND)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "riverHm3, 0.01, gorge, the water balance",
        "riverHm3, 0.01, gorge, the pondage",
        "riverHm3, 0.01, b, the water balance",
        "riverHm3, -100, gorge, the sign of the flows",
        "junctionWithdrawalHm3, 0.01, gorge, the withdrawal",
        "junctionUnmetLossHm3, 0.01, gorge, the obligation UNMET_LOSS",
        "linkHm3, 0.01, a, the water balance",
        "linkHm3, 0.01, b, the water balance",
        "linkHm3, -0.01, pump, the sign of the flows",
        "linkHm3, NaN, pump, the link's maximum",
        "liftM, 0.01, pump, the lift",
        "pumpingMwh, 0.1, pump, the pumping energy",
        "pumpingMwh, 0.1, a, the total pumping",
        "turbineHm3, 0.01, a, the turbine maximum",
        "turbineHm3, 0.01, a, the total turbine flow",
        "spillHm3, 0.01, a, the total spill",
        "headM, 0.01, a, the head",
        "headM, 0.01, a, the mean head",
        "energyMwh, 0.1, a, the energy",
        "energyMwh, 0.1, a, the total energy"
    })
    void aDoctoredFlowIsCaught(String column, double change, String element, String rule) {
        assertThat(new Scheme().faults(Doctored.inFlows(SOUND, column, change)))
                .contains(element + ", step 1: " + rule);
    }

    private static Arguments breach(String element, String rule, Consumer<Scheme> change) {
        return Arguments.of(element + ", step 1: " + rule, change);
    }

    static Stream<Arguments> otherSchemes() {
        Seasonal atPeak = byHalf(flowOf(12), flowOf(0));
        Seasonal atNight = byHalf(flowOf(0), flowOf(12));
        return Stream.of(
                breach("b", "the water balance", scheme -> scheme.gorge.travelTimeH(170)),
                breach("b", "the water balance", scheme -> scheme.stepByStep = true),
                breach("b", "the water balance", scheme -> scheme.a.returnShare(0.6)),
                breach("gorge", "the water balance", scheme -> scheme.a.turbineTo(null)),
                breach("a", "the water balance", scheme -> scheme.a.storageLeft(constant(0.99))),
                breach("a", "the storage maximum", scheme -> scheme.a.storageLeft(constant(0.4))),
                breach(
                        "a",
                        "the lowest storage",
                        scheme -> scheme.a
                                .storageStartHm3(90)
                                .storageMinHm3(Seasonal.byYear(Map.of(2001, constant(60), 2002, constant(0))))),
                breach("a", "the pondage", scheme -> scheme.a.pondageHm3(constant(0.5))),
                breach("a", "the energy", scheme -> scheme.a.efficiencyByHead(Curve.polynomial(0, 0.0081))),
                breach("a", "the energy", scheme -> scheme.a.efficiencyByFlow(Curve.polynomial(0.8, 1e-5))),
                breach("a", "the head", scheme -> scheme.a.headLossMByFlow(Curve.polynomial(0, 1e-3))),
                breach("a", "the head", scheme -> scheme.a.backwater(true)),
                breach("a", "the turbine maximum", scheme -> scheme.a.turbineMaxM3sByHead(Curve.polynomial(0, 0.19))),
                breach(
                        "a",
                        "the turbine maximum",
                        scheme -> scheme.a.availability(byHalf(constant(0.99), constant(1)))),
                breach("a", "the capacity", scheme -> scheme.a.capacityMw(constant(15))),
                breach("a", "the withdrawal", scheme -> scheme.a.withdrawalM3s(byHalf(flowOf(4), flowOf(3)))),
                breach("a", "the obligation MIN_RELEASE", scheme -> scheme.a.minReleaseM3s(atPeak)),
                breach("a", "the obligation MUST_RUN", scheme -> scheme.a.mustRunM3s(atNight)),
                breach("gorge", "the obligation MIN_RELEASE", scheme -> scheme.gorge.minReleaseM3s(atPeak)),
                breach("gorge", "the obligation WITHDRAWAL", scheme -> scheme.gorge.withdrawalM3s(flowOf(2))),
                breach("pump", "the obligation LINK_MIN", scheme -> scheme.pump.minM3s(atPeak)),
                breach("pump", "the link's maximum", scheme -> scheme.pump = pump("b", "a", 19)),
                breach("pump", "the pumping energy", scheme -> scheme.pump.pumpEfficiency(0.81)),
                breach("pump", "the lift", scheme -> scheme.pump.liftM(101)),
                breach("line", "the group's maximum", scheme -> scheme.line = scheme.line.withMaxMw(constant(16))),
                breach("line", "the obligation GROUP_MIN", scheme -> scheme.line = scheme.line.withMinMw(constant(1))),
                // The generators make more than 7 MW, and the pump takes 4.7 of them.
                breach(
                        "cascade",
                        "the obligation FIRM_POWER",
                        scheme -> scheme.options = scheme.options.withFirmPowerMw(7)),
                breach(
                        "a",
                        "a block without hours",
                        scheme -> scheme.options =
                                scheme.options.withBlocks(Blocks.of(List.of("peak", "night"), List.of(constant(0))))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("otherSchemes")
    void aBrokenRuleIsCaught(String fault, Consumer<Scheme> change) {
        Scheme scheme = new Scheme();
        change.accept(scheme);

        assertThat(scheme.faults(SOUND)).contains(fault);
    }

    @Test
    void orInflowExcusesOnlyWhatLiesAboveTheNaturalFlow() {
        Scheme scheme = new Scheme();
        scheme.a.mustRunM3s(byHalf(flowOf(60), flowOf(0)));
        assertThat(scheme.faults(SOUND)).contains("a, step 1: the obligation MUST_RUN");

        scheme.a.orInflow(true);
        assertThat(scheme.faults(SOUND)).isEmpty();

        scheme.a.mustRunM3s(flowOf(60));
        assertThat(scheme.faults(SOUND)).contains("a, step 1: the obligation MUST_RUN");
    }
}
