package hydrosweep.model;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.MWH_PER_HM3;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where water goes, worked by hand: diversions, links, returns and travel time. */
class DiversionsTest {
    @Test
    void withADiversionTheRiverIsOwedBySpillAndTheTailwaterSeesTheTurbinesAlone() {
        // The tailwater rises 1 m for each 10 hm³ a month.
        ReservoirBuilder diverting = runOfRiver("a")
                .downstream("gorge")
                .turbineTo("b")
                .minReleaseM3s(flowOf(10))
                .tailwaterM(Curve.polynomial(100, 0.2592));

        Outcome outcome = network(diverting, runOfRiver("b"))
                .with(Junction.builder("gorge").downstream("b"))
                .inflow("a", 40)
                .solve();

        assertSeries(outcome.schedule()::turbineHm3, 0, 30);
        assertSeries(outcome.schedule()::headM, 0, 97);
        assertSeries(outcome.schedule()::turbineHm3, 1, 40);
        assertThat(outcome.flows().riverHm3(0, 0, 0)).isCloseTo(10, CLOSE);
        assertThat(outcome.spillHm3()).as("a junction's flow is no spill").isCloseTo(10, CLOSE);
    }

    @Test
    void aTunnelTakesWhatTheRiverIsNotOwedUpToItsCapacity() {
        Outcome outcome = network(runOfRiver("a"))
                .with(Junction.builder("intake").minReleaseM3s(flowOf(8)))
                .with(link("tunnel", "intake", "a", 15))
                .inflow("intake", 30, 20)
                .solve();

        assertSeries((link, step) -> outcome.flows().linkHm3(link, step, 0), 0, 15, 12);
        assertSeries((junction, step) -> outcome.flows().riverHm3(junction, step, 0), 0, 15, 8);
        assertSeries(outcome.flows()::junctionInflowHm3, 0, 30, 20);
        assertThat(outcome.flows().junctionWaterValuePerHm3(0, 0)).isCloseTo(0, CLOSE);
        assertThat(outcome.flows().junctionWaterValuePerHm3(0, 1)).isCloseTo(MWH_PER_HM3, withinPercentage(1e-3));
        assertThat(outcome.inflowHm3()).isEqualTo(50);
        assertThat(outcome.flows().liftM(0, 0)).isNaN();
    }

    @Test
    void whatReturnsIsAShareOfWhatIsReallyWithdrawn() {
        Outcome outcome = network(
                        runOfRiver("a")
                                .downstream("b")
                                .withdrawalM3s(flowOf(20))
                                .returnTo("b")
                                .returnShare(0.25),
                        runOfRiver("b"))
                .inflow("a", 30, 8)
                .solve();

        assertSeries(outcome.schedule()::turbineHm3, 1, 10 + 5, 2);
        assertMisses(outcome, "a WITHDRAWAL 1: 12.0");
    }

    @ParameterizedTest
    @CsvSource({"0, 40, 0, 20", "180, 35, 10, 15", "720, 20, 40, 0", "900, 15, 35, 10", "2340, 35, 10, 15"})
    void aReleaseArrivesShiftedAndWrapsAroundTheHorizon(double travelH, double first, double second, double third) {
        SmallNetwork byRiver = network(runOfRiver("a").downstream("b").travelTimeH(travelH), runOfRiver("b"));
        SmallNetwork byLink = network(runOfRiver("a").turbineMaxM3s(constant(0)), runOfRiver("b"))
                .with(link("canal", "a", "b", 50).travelTimeH(travelH));

        for (SmallNetwork network : List.of(byRiver, byLink)) {
            Outcome outcome = network.inflow("a", 40, 0, 20).solve();

            assertSeries(outcome.schedule()::turbineHm3, network.cascade().indexOf("b"), first, second, third);
        }
    }

    @Test
    void waterIsWorthWhatItEarnsWhenItArrives() {
        Outcome outcome = network(
                        runOfRiver("a")
                                .turbineMaxM3s(constant(0))
                                .downstream("b")
                                .travelTimeH(180),
                        runOfRiver("b"))
                .with(Options.defaults().withObjective(Objective.REVENUE).withPrices(Prices.seasonal(months(100, 20))))
                .inflow("a", 10, 10)
                .solve();

        assertThat(outcome.schedule().waterValuePerHm3(0, 0))
                .isCloseTo(MWH_PER_HM3 * (0.75 * 100 + 0.25 * 20), withinPercentage(1e-3));
        assertThat(outcome.schedule().waterValuePerHm3(0, 1))
                .isCloseTo(MWH_PER_HM3 * (0.75 * 20 + 0.25 * 100), withinPercentage(1e-3));
    }

    /** The turbines of a lead to a plant of half the efficiency, and its spill to another. */
    private static SmallNetwork fork(ReservoirBuilder a) {
        return network(
                a.downstream("spilled").turbineTo("turbined"),
                runOfRiver("spilled"),
                runOfRiver("turbined").efficiency(0.4));
    }

    @Test
    void borrowedEnergyFollowsTheTurbinesPath() {
        SmallNetwork network = fork(dam("a").mustRunM3s(flowOf(10)));
        Cascade cascade = network.cascade();

        Outcome outcome = network.solve();

        assertMisses(outcome, "a STORAGE 0: 10.0");
        assertThat(outcome.borrowedEnergyMwh(cascade.indexOf("turbined"))).isCloseTo(10 * 109, within(0.01));
        assertThat(outcome.borrowedEnergyMwh(cascade.indexOf("spilled"))).isZero();
        assertThat(outcome.borrowedEnergyMwh()).isCloseTo(10 * (218 + 109), within(0.01));
        assertThat(outcome.storageChangeMwh()).isCloseTo(-10 * (218 + 109), within(0.01));
        assertThat(outcome.netEnergyMwh()).isCloseTo(0, within(0.01));
    }

    @Test
    void storedEnergyFollowsItTooAtTheHeadHalfwayDown() {
        SmallNetwork network = fork(dam("a").storageMinHm3(constant(10)).levelM(Curve.polynomial(150, 1)));

        Schedule schedule = network.solve().schedule();

        // 40 hm³ lie above the lowest storage. Halfway, at 30 hm³, the head is 80 m.
        assertThat(schedule.storedEnergyMwh(network.cascade().indexOf("a"), 0))
                .isCloseTo(40 * (0.8 * 218 + 109), within(0.01));
        assertThat(schedule.storedEnergyMwh(network.cascade().indexOf("turbined"), 0))
                .isZero();
    }
}
