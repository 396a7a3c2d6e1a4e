package hydrosweep.model;

import static hydrosweep.model.SmallDams.MWH_PER_HM3;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.SmallNetwork.tariff;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Limits on the joint power of plants, worked by hand. */
class GroupsTest {
    private static final Group LINE = Group.of("line", List.of("a", "b"));

    private static Options revenueAt(Seasonal price) {
        return Options.defaults().withObjective(Objective.REVENUE).withPrices(Prices.seasonal(price));
    }

    @Test
    void aSharedLineGoesToThePlantThatEarnsMoreThoughNoWaterJoinsThem() {
        Outcome outcome = network(
                        runOfRiver("a"), runOfRiver("b").pricePerMwh(Prices.seasonal(constant(50))), runOfRiver("c"))
                .with(LINE.withMaxMw(constant(10)))
                .with(revenueAt(constant(10)))
                .inflow("a", 40)
                .inflow("b", 20)
                .inflow("c", 40)
                .solve();

        assertMisses(outcome);
        assertThat(outcome.energyMwh(1)).isCloseTo(20 * MWH_PER_HM3, within(0.01));
        assertThat(outcome.energyMwh(0)).isCloseTo(7200 - 20 * MWH_PER_HM3, within(0.01));
        assertThat(outcome.energyMwh(2)).isCloseTo(40 * MWH_PER_HM3, within(0.01));
    }

    @Test
    void theMaximumHoldsInEachBlock() {
        Outcome outcome = network(dam("a"), dam("b"))
                .with(LINE.withMaxMw(constant(10)))
                .with(tariff(100, 20))
                .inflow("a", 15)
                .inflow("b", 15)
                .solve();

        assertThat(outcome.objective()).isCloseTo(3600 * 100 + (30 * MWH_PER_HM3 - 3600) * 20, withinPercentage(1e-4));
    }

    @Test
    void theMinimumKeepsWaterForACheapMonth() {
        Outcome outcome = network(dam("a"), runOfRiver("b"))
                .with(LINE.withMinMw(constant(2.18)))
                .with(revenueAt(months(100, 10)))
                .inflow("a", 40, 0)
                .inflow("b", 0, 3)
                .solve();

        assertMisses(outcome);
        // 2.18 MW take 7.2 hm³, of which b has 3.
        assertSeries(outcome.schedule()::turbineHm3, 0, 35.8, 4.2);
    }

    @Test
    void whatIsMissingOfTheMinimumIsInMwh() {
        Outcome outcome = network(runOfRiver("a"), runOfRiver("b"))
                .with(LINE.withMinMw(constant(5)))
                .inflow("a", 6, 20)
                .inflow("b", 4, 0)
                .solve();

        assertMisses(outcome, "line GROUP_MIN 0: 1420.0");
        assertThat(outcome.shortfalls().get(0).missingHm3()).isZero();
        assertThat(outcome.flowShortfallHm3()).isZero();
    }

    @Test
    void theLimitsAreOnTheGeneratorsAndNotNetOfPumping() {
        Outcome outcome = network(runOfRiver("a"), runOfRiver("b"))
                .with(Junction.builder("well"))
                .with(pump("well", "a", 50).liftM(20))
                .with(LINE.withMaxMw(constant(2.18)))
                .inflow("well", 30)
                .solve();

        assertSeries(outcome.schedule()::turbineHm3, 0, 7.2);
    }
}
