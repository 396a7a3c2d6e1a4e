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
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.SmallNetwork.tariff;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pumps and pumped storage, worked by hand. */
class PumpsTest {
    private static final double PUMP_MWH_PER_HM3 = 340.625;

    private static ReservoirBuilder upper() {
        return dam("upper").downstream("vault");
    }

    private static ReservoirBuilder vault() {
        return dam("vault").levelM(Curve.constant(100)).turbineMaxM3s(constant(0));
    }

    /** A plant with water in the first month alone, beside pumped storage without inflow. */
    private static SmallNetwork besideARiver() {
        return network(upper(), vault(), runOfRiver("weir"))
                .with(pump("vault", "upper", 50))
                .inflow("weir", 50, 0);
    }

    @Test
    void pumpedStoragePumpsAtNightAndEveryFigureIsNetOfIt() {
        Outcome outcome = network(upper().losses(0.1), vault())
                .with(link("pump", "vault", "upper", 40).pumpEfficiency(0.8))
                .with(tariff(100, 20))
                .solve();

        double madeMwh = 20 * MWH_PER_HM3;
        double usedMwh = 20 * PUMP_MWH_PER_HM3;
        assertMisses(outcome);
        assertSeries((link, block) -> outcome.flows().linkHm3(link, 0, block), 0, 0, 20);
        assertSeries((dam, block) -> outcome.flows().turbineHm3(dam, 0, block), 0, 20, 0);
        assertSeries(outcome.flows()::liftM, 0, 100);
        assertThat(outcome.energyMwh()).isCloseTo(madeMwh, within(0.01));
        assertThat(outcome.pumpingMwh()).isCloseTo(usedMwh, within(0.01));
        assertThat(outcome.pumpingMwh(0)).as("the dam that it fills pays").isEqualTo(outcome.pumpingMwh());
        assertThat(outcome.netEnergyMwh()).isCloseTo(0.9 * madeMwh - usedMwh, within(0.01));
        assertThat(outcome.firmPowerMw()).isCloseTo((madeMwh - usedMwh) / 720, CLOSE);
        assertThat(List.of(
                        outcome.objective(),
                        outcome.revenue().orElseThrow(),
                        outcome.revenue(0).orElseThrow(),
                        outcome.schedule().revenue(0, 0)))
                .allSatisfy(money -> assertThat(money).isCloseTo(100 * madeMwh - 20 * usedMwh, within(1.0)));
    }

    @Test
    void aPumpStandsWhereItsOwnPriceEatsTheSpread() {
        // A hm³ earns 21,800 at the peak, so pumping pays up to a price of 64.
        Outcome outcome = network(upper(), vault())
                .with(pump("vault", "upper", 40).pricePerMwh(Prices.seasonal(months(65, 65))))
                .with(tariff(100, 20))
                .solve();

        assertThat(outcome.pumpingMwh()).isCloseTo(0, within(0.01));
    }

    @Test
    void waterBelowAPumpIsWorthItsEnergyLessThePumping() {
        Outcome outcome = network(runOfRiver("a"))
                .with(Junction.builder("well"))
                .with(pump("well", "a", 50).liftM(20))
                .inflow("well", 30)
                .solve();

        double netMwhPerHm3 = MWH_PER_HM3 - PUMP_MWH_PER_HM3 / 5;
        assertThat(outcome.objective()).isCloseTo(30 * netMwhPerHm3, within(0.01));
        assertThat(outcome.flows().junctionWaterValuePerHm3(0, 0)).isCloseTo(netMwhPerHm3, within(0.01));
    }

    @Test
    void firmPowerIsSoughtNetOfPumping() {
        Outcome outcome = besideARiver()
                .with(Options.defaults().withObjective(Objective.FIRM))
                .solve();

        // The weir's energy less the pumping in the first month equals what the pumped water makes in the second.
        double pumpedHm3 = 50 * MWH_PER_HM3 / (PUMP_MWH_PER_HM3 + MWH_PER_HM3);
        assertThat(outcome.objective()).isCloseTo(pumpedHm3 * MWH_PER_HM3 / 720, CLOSE);
        assertThat(outcome.firmPowerMw()).isCloseTo(outcome.objective(), CLOSE);
    }

    @Test
    void firmPowerThatIsOwedPumpsNoMoreThanItMust() {
        Outcome outcome =
                besideARiver().with(Options.defaults().withFirmPowerMw(5)).solve();

        assertMisses(outcome);
        assertThat(outcome.pumpingMwh()).isCloseTo(3600 / MWH_PER_HM3 * PUMP_MWH_PER_HM3, within(0.05));
    }

    @Test
    void pumpingThatIsOwedCountsAgainstFirmPower() {
        Outcome outcome = network(runOfRiver("a"))
                .with(Junction.builder("well"))
                .with(pump("well", null, 8).minM3s(flowOf(8)))
                .with(Options.defaults().withFirmPowerMw(5))
                .inflow("a", 20)
                .inflow("well", 8)
                .solve();

        // 3600 MWh are owed, 4360 made and 2725 used.
        assertMisses(outcome, "null FIRM_POWER 0: 1965.0");
    }
}
