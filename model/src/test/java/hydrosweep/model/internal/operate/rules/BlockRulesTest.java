package hydrosweep.model.internal.operate.rules;

import static hydrosweep.model.SmallDams.CLOSE;
import static hydrosweep.model.SmallDams.assertSeries;
import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.runOfRiver;
import static hydrosweep.model.SmallNetwork.assertMisses;
import static hydrosweep.model.SmallNetwork.byHalf;
import static hydrosweep.model.SmallNetwork.halves;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.SmallNetwork.tariff;
import static hydrosweep.model.cascade.Seasonal.constant;
import static hydrosweep.model.internal.study.Ruled.ruled;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.SmallNetwork;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.internal.study.Ruled;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import org.junit.jupiter.api.Test;

/** Rules within a step's hours, worked by hand. Each of the two blocks can turbine 25 hm³. */
class BlockRulesTest {
    private static void assertTurbined(Outcome outcome, int dam, double peakHm3, double nightHm3) {
        assertSeries((at, block) -> outcome.flows().turbineHm3(at, 0, block), dam, peakHm3, nightHm3);
    }

    private static Ruled alone(ReservoirBuilder dam, Options options) {
        return ruled(network(dam).with(options));
    }

    @Test
    void theDearestHoursComeFirstOrElseTheFirstBlock() {
        assertTurbined(alone(dam("a"), tariff(80, 20)).guide("a", 20).run(), 0, 25, 5);
        assertTurbined(alone(dam("a"), tariff(20, 80)).guide("a", 20).run(), 0, 5, 25);
        assertTurbined(alone(dam("a"), halves()).target("a", flowOf(30)).run(), 0, 25, 5);
    }

    @Test
    void pondageAndObligationsLimitThePeak() {
        assertTurbined(
                alone(dam("a").pondageHm3(constant(0.1)), tariff(80, 20))
                        .guide("a", 20)
                        .run(),
                0,
                18,
                12);
        assertTurbined(
                alone(dam("a").minReleaseM3s(flowOf(16)), tariff(80, 20))
                        .guide("a", 20)
                        .run(),
                0,
                22,
                8);
    }

    @Test
    void aTargetByBlockIsKeptInEach() {
        assertTurbined(
                alone(dam("a"), tariff(80, 20))
                        .target("a", byHalf(flowOf(4), flowOf(20)))
                        .run(),
                0,
                2,
                10);
    }

    @Test
    void aFixedPoolPassesThePeakOnAndIsServedInEveryBlock() {
        SmallNetwork network = network(dam("a").downstream("b"), runOfRiver("b").minReleaseM3s(flowOf(12)))
                .with(tariff(80, 20));
        Outcome outcome = ruled(network).guide("a", 30).run();

        assertTurbined(outcome, 0, 14, 6);
        assertTurbined(outcome, 1, 14, 6);
        assertMisses(outcome);
    }

    @Test
    void aFloodSpillsEvenly() {
        Outcome outcome =
                ruled(network(dam("a")).with(tariff(80, 20)).inflow("a", 120)).run();

        assertSeries((dam, block) -> outcome.flows().spillHm3(dam, 0, block), 0, 10, 10);
    }

    /** A hm³ makes 218 MWh and takes 340.625 to pump. */
    private static Outcome pumpedStorage(Options options, double lowerHm3, double inflowHm3) {
        return ruled(network(
                                dam("upper").downstream("lower").storageStartHm3(100),
                                dam("lower").turbineMaxM3s(constant(0)).storageStartHm3(lowerHm3))
                        .with(pump("lower", "upper", 80))
                        .with(options)
                        .inflow("upper", inflowHm3))
                .run();
    }

    private static void assertPumped(Outcome outcome, double peakHm3, double nightHm3) {
        assertSeries((link, block) -> outcome.flows().linkHm3(link, 0, block), 0, peakHm3, nightHm3);
    }

    @Test
    void pumpedStoragePumpsAtNightWhatThePeakCanUse() {
        Outcome outcome = pumpedStorage(tariff(80, 20), 50, 0);

        assertPumped(outcome, 0, 25);
        assertTurbined(outcome, 0, 25, 0);
        assertThat(outcome.revenue().orElseThrow()).isCloseTo(25 * (218 * 80 - 340.625 * 20), CLOSE);
        assertPumped(pumpedStorage(tariff(80, 20), 50, 10), 0, 15);
    }

    @Test
    void itStandsStillWhereThatDoesNotPay() {
        assertPumped(pumpedStorage(tariff(30, 20), 50, 0), 0, 0);
        assertPumped(pumpedStorage(halves(), 50, 0), 0, 0);
    }
}
