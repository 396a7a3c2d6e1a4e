package hydrosweep.model;

import static hydrosweep.model.SmallDams.MWH_PER_HM3;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallNetwork.byHalf;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.tariff;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Blocks of hours, worked by hand. */
class PeakHoursTest {
    private static void assertTurbined(Outcome outcome, int dam, int step, double... byBlockHm3) {
        assertSeries((at, block) -> outcome.flows().turbineHm3(at, step, block), dam, byBlockHm3);
    }

    private static Outcome peaking(ReservoirBuilder dam) {
        return network(dam).with(tariff(100, 20)).inflow("a", 30).solve();
    }

    @Test
    void thePeakIsFilledFirstAndMoreWaterIsWorthTheNightsPrice() {
        Outcome outcome = peaking(dam("a"));

        assertTurbined(outcome, 0, 0, 25, 5);
        assertThat(outcome.flows().hours(0, 1)).isEqualTo(360);
        assertThat(outcome.schedule().atTurbineMax(0, 0)).isTrue();
        assertThat(outcome.schedule().waterValuePerHm3(0, 0)).isCloseTo(20 * MWH_PER_HM3, within(0.1));
    }

    @Test
    void pondageLimitsWhatIsMovedEachDay() {
        Outcome outcome = peaking(dam("a").pondageHm3(constant(0.1)));

        assertTurbined(outcome, 0, 0, 15 + 3, 15 - 3);
        assertThat(outcome.schedule().waterValuePerHm3(0, 0)).isCloseTo(60 * MWH_PER_HM3, within(0.1));
        assertTurbined(peaking(dam("a").pondageHm3(constant(0))), 0, 0, 15, 15);
        assertTurbined(peaking(runOfRiver("a")), 0, 0, 15, 15);
    }

    @Test
    void aFixedPoolPassesAPeakStraightOnAndAPondBelowLevelsItForTheRiver() {
        Outcome outcome = network(
                        dam("a").downstream("b"), runOfRiver("b").downstream("c"), dam("c").minReleaseM3s(flowOf(28)))
                .with(tariff(100, 20))
                .inflow("a", 30)
                .solve();

        assertTurbined(outcome, 1, 0, 25, 5);
        assertTurbined(outcome, 2, 0, 16, 14);
    }

    @Test
    void eachBlockHasTheHeadOfItsOwnFlow() {
        // 1 m is lost for each 10 hm³ a month: 5 m at the peak and 1 m at night.
        Outcome outcome = peaking(dam("a").headLossMByFlow(Curve.polynomial(0, 0.2592)));

        assertSeries((dam, block) -> outcome.flows().headM(dam, 0, block), 0, 95, 99);
        assertSeries(outcome.schedule()::headM, 0, (25 * 95 + 5 * 99) / 30.0);
    }

    @Test
    void aWithdrawalByBlockIsItsMeanOverTheHours() {
        Outcome outcome = peaking(runOfRiver("a").withdrawalM3s(byHalf(flowOf(12), flowOf(0))));

        assertSeries(outcome.schedule()::withdrawalHm3, 0, 6);
        assertTurbined(outcome, 0, 0, 12, 12);
    }

    @Test
    void hourlyPricesAreDealtIntoTheBlocksTheDearestFirst() {
        double[] hourOfDay =
                IntStream.range(0, 8760).mapToDouble(hour -> hour % 24).toArray();
        Options options = Options.defaults()
                .withBlocks(Blocks.of(List.of("peak", "night"), List.of(constant(0.25))))
                .withObjective(Objective.REVENUE)
                .withPrices(Prices.seasonal(Seasonal.hourly(LocalDate.of(2001, 1, 1), hourOfDay)));

        Outcome outcome = network(dam("a")).with(options).inflow("a", 20).solve();

        // The six dearest hours of a day cost 18 to 23, and the rest 0 to 17.
        assertThat(outcome.objective()).isCloseTo(MWH_PER_HM3 * (12.5 * 20.5 + 7.5 * 8.5), withinPercentage(1e-4));
    }

    @Test
    void waterThatTravelsIntoAnEmptyBlockArrivesInTheOthers() {
        Options options = Options.defaults()
                .withBlocks(Blocks.of(List.of("peak", "day", "night"), List.of(months(0.5, 0), constant(0.25))));

        Outcome outcome = network(runOfRiver("a").downstream("b").travelTimeH(720), runOfRiver("b"))
                .with(options)
                .inflow("a", 16, 0)
                .solve();

        assertTurbined(outcome, 0, 0, 8, 4, 4);
        assertTurbined(outcome, 1, 1, 0, 4 + 2, 4 + 6);
    }
}
