package hydrosweep.model;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.byHalf;
import static hydrosweep.model.SmallNetwork.halves;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.tariff;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Shortfall;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What junctions, links and groups owe, "or the inflow", and the order of obligations, worked by hand. */
class NetworkObligationsTest {
    private static Options first(Obligation obligation) {
        return Options.defaults().withPriorities(List.of(obligation));
    }

    @Test
    void orInflowAsksAtMostForTheNaturalFlowOfAllAbove() {
        Outcome outcome = network(
                        dam("a").downstream("b"),
                        dam("b").spillMinM3s(flowOf(20)).orInflow(true))
                .inflow("a", 4, 40, 1)
                .inflow("b", 1, 0, -3)
                .solve();

        assertMisses(outcome);
        assertSeries(outcome.schedule()::spillHm3, 1, 5, 20, 0);
    }

    @Test
    void orInflowCapsEachObligationForItself() {
        Outcome outcome = network(runOfRiver("a"))
                .with(Junction.builder("town")
                        .minReleaseM3s(flowOf(20))
                        .withdrawalM3s(flowOf(20))
                        .orInflow(true))
                .inflow("town", 5, 45)
                .solve();

        assertMisses(outcome, "town WITHDRAWAL 0: 5.0");
        assertSeries(outcome.flows()::junctionWithdrawalHm3, 0, 0, 20);
    }

    @Test
    void orInflowIsARateInEveryBlock() {
        Outcome outcome = network(
                        dam("a").mustRunM3s(byHalf(flowOf(0), flowOf(40))).orInflow(true))
                .with(tariff(100, 20))
                .inflow("a", 10)
                .solve();

        assertMisses(outcome);
        assertThat(outcome.flows().turbineHm3(0, 0, 1)).isCloseTo(5, CLOSE);
    }

    @Test
    void orInflowCapsAWithdrawalInEachBlockBeforeItsMeanIsTaken() {
        Outcome outcome = network(
                        dam("a").withdrawalM3s(byHalf(flowOf(40), flowOf(2))).orInflow(true))
                .with(halves())
                .inflow("a", 10)
                .solve();

        assertMisses(outcome);
        assertSeries(outcome.schedule()::withdrawalHm3, 0, 5 + 1);
    }

    @Test
    void thePrioritiesDecideWhoGoesShort() {
        SmallNetwork network = network(runOfRiver("a").minReleaseM3s(flowOf(6)).withdrawalM3s(flowOf(6)))
                .with(link("canal", "a", null, 6).minM3s(flowOf(6)))
                .inflow("a", 10);

        assertMisses(network.solve(), "a WITHDRAWAL 0: 2.0", "canal LINK_MIN 0: 6.0");
        assertMisses(
                network.with(first(Obligation.WITHDRAWAL)).solve(), "a MIN_RELEASE 0: 2.0", "canal LINK_MIN 0: 6.0");
        assertMisses(network.with(first(Obligation.LINK_MIN)).solve(), "a MIN_RELEASE 0: 2.0", "a WITHDRAWAL 0: 6.0");
    }

    @Test
    void thePrioritiesHoldInACascadeOfDamsAlone() {
        SmallNetwork network = network(runOfRiver("a").spillMinM3s(flowOf(6)).mustRunM3s(flowOf(6)))
                .inflow("a", 10);

        assertMisses(network.solve(), "a MUST_RUN 0: 2.0");
        assertMisses(network.with(first(Obligation.MUST_RUN)).solve(), "a SPILL_MIN 0: 2.0");
    }

    @Test
    void aGroupsLeastPowerCanBeRankedAboveWater() {
        // 2.18 MW take 7.2 hm³.
        SmallNetwork network = network(runOfRiver("a").withdrawalM3s(flowOf(6)))
                .with(Group.of("line", List.of("a")).withMinMw(constant(2.18)))
                .inflow("a", 10);

        assertMisses(network.solve(), "line GROUP_MIN 0: 697.6");
        assertMisses(network.with(first(Obligation.GROUP_MIN)).solve(), "a WITHDRAWAL 0: 3.2");
    }

    @Test
    void aJunctionOwesItsReleaseAndItsLosses() {
        Outcome outcome = network(runOfRiver("a"))
                .with(Junction.builder("gorge").downstream("a").minReleaseM3s(flowOf(10)))
                .inflow("gorge", 4, -3)
                .solve();

        assertMisses(outcome, "gorge MIN_RELEASE 0: 6.0", "gorge UNMET_LOSS 1: 3.0", "gorge MIN_RELEASE 1: 10.0");
        assertThat(outcome.shortfalls()).extracting(Shortfall::reservoir).containsOnly(-1);
        assertSeries(outcome.flows()::junctionUnmetLossHm3, 0, 0, 3);
        assertThat(outcome.flowShortfallHm3()).isCloseTo(19, CLOSE);
    }

    @Test
    void aDamGivesUpItsStorageForAJunctionBelow() {
        Outcome outcome = network(dam("a").downstream("town"))
                .with(Junction.builder("town").hasInflow(false).withdrawalM3s(flowOf(60)))
                .solve();

        assertMisses(outcome, "town WITHDRAWAL 0: 10.0", "a STORAGE 0: 50.0");
    }

    @Test
    void aMissIsOneRowSummedOverTheBlocksAndASurplusInOneMakesUpForNone() {
        Outcome outcome = network(runOfRiver("a").minReleaseM3s(byHalf(flowOf(30), flowOf(2))))
                .with(Junction.builder("intake"))
                .with(link("canal", "intake", null, 20).minM3s(byHalf(flowOf(20), flowOf(10))))
                .with(halves())
                .inflow("a", 10)
                .inflow("intake", 4)
                .solve();

        assertMisses(outcome, "a MIN_RELEASE 0: 10.0", "canal LINK_MIN 0: 11.0");
    }
}
