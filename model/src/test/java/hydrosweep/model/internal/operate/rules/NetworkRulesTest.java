package hydrosweep.model.internal.operate.rules;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.MWH_PER_HM3;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.flowsOf;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallDams.series;
import static hydrosweep.model.SmallDams.steps;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.cascade.Seasonal.constant;
import static hydrosweep.model.internal.study.Ruled.ruled;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.SmallNetwork;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Rules in a network, worked by hand. */
class NetworkRulesTest {
    private static Junction.Builder gauge(double owedHm3) {
        return Junction.builder("gauge").minReleaseM3s(flowOf(owedHm3));
    }

    private static double turbineHm3(Outcome outcome, SmallNetwork network, String id) {
        return outcome.turbineHm3(network.cascade().indexOf(id));
    }

    private static SmallNetwork twoStoresAbove(Junction.Builder gauge, double startHm3) {
        return network(
                        dam("a").downstream("gauge").storageStartHm3(startHm3),
                        dam("b").downstream("gauge").storageStartHm3(20))
                .with(gauge);
    }

    private static void assertTurbined(Outcome outcome, SmallNetwork network, double aHm3, double bHm3) {
        assertThat(turbineHm3(outcome, network, "a")).isCloseTo(aHm3, CLOSE);
        assertThat(turbineHm3(outcome, network, "b")).isCloseTo(bHm3, CLOSE);
    }

    @Test
    void aStoreServesThePointsBelowAfterTheirOwnInflowsAndLosses() {
        SmallNetwork network = network(
                        dam("a").downstream("b"),
                        runOfRiver("b")
                                .downstream("gauge")
                                .evaporationMm(constant(100))
                                .areaKm2(Curve.constant(30))
                                .withdrawalM3s(flowOf(4)))
                .with(gauge(20).hasInflow(true))
                .inflow("gauge", 6);
        Outcome outcome = ruled(network).run();

        assertTurbined(outcome, network, 21, 14);
        assertMisses(outcome);
        assertMisses(
                ruled(network).run(Mode.SINGLE, steps(1)),
                "b UNMET_LOSS 0: 3.0",
                "b WITHDRAWAL 0: 4.0",
                "gauge MIN_RELEASE 0: 14.0");
    }

    @Test
    void itServesNothingPastTheNextStore() {
        Outcome outcome = ruled(network(
                        dam("a").downstream("b"), dam("b").storageStartHm3(5).minReleaseM3s(flowOf(20))))
                .run();

        assertMisses(outcome, "b MIN_RELEASE 0: 15.0");
    }

    @Test
    void storesShareWhatTheirRulesLeaveLackingByTheirActiveStorage() {
        SmallNetwork network = twoStoresAbove(gauge(20), 60);

        assertTurbined(ruled(network).run(), network, 15, 5);
        assertTurbined(ruled(network).target("b", flowOf(12)).run(), network, 6, 14);
        assertTurbined(ruled(network).target("a", flowOf(25)).run(), network, 25, 0);
    }

    @Test
    void aStoreThatRunsDryLeavesTheRestToAnotherAndKeepsItsWithdrawal() {
        SmallNetwork network = network(
                        dam("a").downstream("gauge").withdrawalM3s(flowOf(48)), dam("b").downstream("gauge"))
                .with(gauge(20));
        Outcome outcome = ruled(network).run();

        assertTurbined(outcome, network, 2, 18);
        assertMisses(outcome);
    }

    @Test
    void prioritiesHoldAcrossPlaces() {
        SmallNetwork network =
                network(dam("a").downstream("gauge").withdrawalM3s(flowOf(40))).with(gauge(20));

        assertMisses(ruled(network).run(), "a WITHDRAWAL 0: 10.0");
        network.with(Options.defaults().withPriorities(List.of(Obligation.WITHDRAWAL)));
        assertMisses(ruled(network).run(), "gauge MIN_RELEASE 0: 10.0");
    }

    @Test
    void aReturnFlowCountsTowardsWhatIsOwedBelow() {
        SmallNetwork network = network(dam("a").downstream("farms"))
                .with(Junction.builder("farms")
                        .downstream("gauge")
                        .withdrawalM3s(flowOf(10))
                        .returnTo("gauge")
                        .returnShare(0.3))
                .with(gauge(20));

        assertSeries(ruled(network).run().schedule()::turbineHm3, 0, 27);
    }

    @Test
    void onlyWhatIsReallyWithdrawnReturnsUpstream() {
        SmallNetwork network = network(
                dam("a").downstream("b"),
                dam("b").storageStartHm3(8)
                        .withdrawalM3s(flowOf(20))
                        .returnTo("a")
                        .returnShare(0.5));

        assertSeries(ruled(network).run().schedule()::storageHm3, 0, 54);
    }

    @Test
    void aDivertedPlantSpillsForItsRiverAndTurbinesForItsOutlet() {
        SmallNetwork network = network(dam("a").downstream("gauge").turbineTo("outlet"))
                .with(gauge(5))
                .with(Junction.builder("outlet").withdrawalM3s(flowOf(12)));
        Schedule schedule = ruled(network).run().schedule();

        assertSeries(schedule::spillHm3, 0, 5);
        assertSeries(schedule::turbineHm3, 0, 12);
    }

    @Test
    void aStoreThatIsAllButEmptyServesItsRiverFromItsTurbines() {
        SmallNetwork network = network(dam("a").downstream("gauge").turbineTo("outlet"))
                .with(gauge(20))
                .with(Junction.builder("outlet"));

        assertSeries(ruled(network).guide("a", 0.01).run().schedule()::spillHm3, 0, 20);
    }

    /** A quarter arrives a month late, and none is on its way at the start. */
    @Test
    void aShortTravelTimeIsMadeUpWithinTheStep() {
        Outcome outcome = ruled(network(dam("a").downstream("gauge").travelTimeH(180))
                        .with(gauge(9))
                        .inflow("a", 0, 0))
                .run();

        assertSeries(outcome.schedule()::turbineHm3, 0, 12, 9 / 0.75 - 3 / 0.75);
        assertMisses(outcome);
    }

    @Test
    void aLongTravelTimeGetsASteadyFlowThatComesLate() {
        Outcome outcome = ruled(network(dam("a").downstream("gauge").travelTimeH(1080))
                        .with(gauge(8))
                        .inflow("a", 0, 0, 0, 0))
                .run();

        assertSeries(outcome.schedule()::turbineHm3, 0, 8, 8, 8, 8);
        assertMisses(outcome, "gauge MIN_RELEASE 0: 8.0", "gauge MIN_RELEASE 1: 4.0");
    }

    private static SmallNetwork intake(double... inflowHm3) {
        return network(runOfRiver("a"))
                .with(Junction.builder("weir").hasInflow(true).minReleaseM3s(flowOf(4)))
                .with(link("tunnel", "weir", "a", 60))
                .inflow("weir", inflowHm3);
    }

    private static void assertLink(Outcome outcome, double... expectedHm3) {
        assertSeries((link, step) -> outcome.flows().linkHm3(link, step, 0), 0, expectedHm3);
    }

    @Test
    void aTunnelTakesWhatTheRiverIsNotOwedAsFarAsThePlantCanUseIt() {
        assertLink(ruled(intake(3, 30, 100)).run(), 0, 26, 50);
    }

    @Test
    void aLinkWithATargetCarriesThatAfterTheObligations() {
        assertLink(
                ruled(intake(30, 100, 100))
                        .linkTarget("tunnel", flowsOf(40, 10, 80))
                        .run(),
                26,
                10,
                60);
    }

    @Test
    void aLinkThatLeavesOrPassesAPlantByCarriesWhatItOwes() {
        for (String to : Arrays.asList(null, "gauge")) {
            SmallNetwork network = network(runOfRiver("a").downstream("gauge"))
                    .with(gauge(0))
                    .with(Junction.builder("weir").hasInflow(true).downstream("a"))
                    .with(link("canal", "weir", to, 20).minM3s(flowOf(5)))
                    .inflow("weir", 30);

            assertLink(ruled(network).run(), 5);
        }
    }

    @Test
    void aLinkFromAStoreTakesWhatItsTurbinesCannotAndRelievesItsSpillway() {
        SmallNetwork fed = network(dam("a"), runOfRiver("b"))
                .with(link("tunnel", "a", "b", 15))
                .inflow("a", 30, 60, 80);
        SmallNetwork relieved = network(runOfRiver("a").spillMaxM3s(flowOf(5)))
                .with(link("canal", "a", null, 20))
                .inflow("a", 53, 65);

        assertLink(ruled(fed).guide("a", 50).run(), 0, 10, 15);
        assertLink(ruled(relieved).run(), 0, 10);
    }

    @Test
    void aPumpServesAnObligationWithTheWaterThatItsSourceHas() {
        SmallNetwork network = network(dam("a").storageStartHm3(20))
                .with(Junction.builder("town").withdrawalM3s(flowOf(15)))
                .with(pump("a", "town", 30))
                .inflow("a", 0, 0);
        Outcome outcome = ruled(network).run();

        assertLink(outcome, 15, 5);
        assertMisses(outcome, "town WITHDRAWAL 1: 10.0");
    }

    /** The head is 300 m − the level of b, which is 200 m + its mean storage. With Q = 20 that is 40 m. */
    @Test
    void backwaterCountsAtTheLevelThatTheReleaseRaises() {
        SmallNetwork network = network(
                dam("a").downstream("b")
                        .levelM(Curve.constant(300))
                        .backwater(true)
                        .turbineMaxM3sByHead(Curve.interpolated(series(0, 100), series(0, 50 / 2.592))),
                dam("b").levelM(Curve.polynomial(200, 1)));

        assertTurbined(ruled(network).guide("a", 0).run(), network, 20, 0);
    }

    @Test
    void aGroupIsCurtailedProRataBeyondItsMustRunAndStoresKeepTheWater() {
        SmallNetwork network = network(dam("a").mustRunM3s(flowOf(10)), dam("b"))
                .with(Group.of("line", List.of("a", "b")).withMaxMw(constant(40 * MWH_PER_HM3 / 720)));
        Outcome outcome = ruled(network).guide("a", 0).guide("b", 30).run();

        assertTurbined(outcome, network, 30, 10);
        assertThat(outcome.spillHm3()).isZero();
    }
}
