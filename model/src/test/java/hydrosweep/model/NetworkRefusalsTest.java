package hydrosweep.model;

import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.steps;
import static hydrosweep.model.SmallNetwork.byHalf;
import static hydrosweep.model.SmallNetwork.halves;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A library user's mistakes in a network are refused by name. */
class NetworkRefusalsTest {
    private static final Seasonal BY_BLOCK = byHalf(constant(1), constant(1));
    private static final Seasonal BY_TYPE = Seasonal.byYearType(Map.of("dry", constant(1), "wet", constant(2)));
    private static final Seasonal ENDLESS = constant(Double.POSITIVE_INFINITY);

    private static void assertRefused(SmallNetwork network, String message) {
        assertThatIllegalArgumentException().isThrownBy(network::solve).withMessageContaining(message);
    }

    private static SmallNetwork twoDams() {
        return network(dam("a").downstream("b"), dam("b"));
    }

    private static Options typesAt(String id, String driest) {
        return Options.defaults()
                .withYearTypes(
                        YearTypes.of(id, Set.of(Month.MAY), Map.of(driest, 1.0, "wet", Double.POSITIVE_INFINITY)));
    }

    @Test
    void impossibleReservoirsAreRefused() {
        Curve curve = Curve.constant(0.9);
        assertRefused(network(dam("a").travelTimeH(-1)), "a needs a travel time that is finite and 0 or more");
        assertRefused(network(dam("a").travelTimeH(1e9)), "a needs a travel time from 0 to 8760 hours");
        assertRefused(network(dam("a").returnTo("a").returnShare(30)), "a return share from 0 to 1, not 30.0");
        assertRefused(network(dam("a").returnShare(0.3)), "a needs a point to which its return share goes");
        assertRefused(network(dam("a").storageLeft(constant(0))), "storage left above 0, up to 1, not 0.0");
        assertRefused(network(dam("a").storageLeft(constant(80))), "storage left above 0, up to 1, not 80.0");
        assertRefused(network(dam("a").pondageHm3(constant(-1))), "a needs a pondage of 0 or more");
        assertRefused(
                network(dam("a").efficiencyByFlow(curve).efficiencyByHead(curve)), "by head or by flow, not both");
        assertRefused(
                network(dam("a").downstream("j").backwater(true)).with(Junction.builder("j")),
                "a needs a reservoir below its turbines to have backwater");
    }

    @Test
    void storageLimitsThatCrossInALaterYearAreRefusedThen() {
        Seasonal shrinking = Seasonal.byYear(Map.of(2001, constant(100), 2011, constant(0)));
        SmallNetwork network = network(dam("a").storageMinHm3(constant(20)).storageMaxHm3(shrinking));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> network.solve(Mode.CASCADE, steps(1).inYear(2010)))
                .withMessage("a needs a storage maximum at or above its minimum in JANUARY of 2010, not 10.0");
    }

    @Test
    void impossibleJunctionsAndGroupsAreRefused() {
        Group group = Group.of("g", List.of("a"));
        assertRefused(twoDams().with(Junction.builder("j").minReleaseM3s(constant(-1))), "j needs a minimum release");
        assertRefused(twoDams().with(Junction.builder("j").withdrawalM3s(ENDLESS)), "j needs a withdrawal");
        assertRefused(twoDams().with(group.withMinMw(ENDLESS)), "g needs a least power that is finite");
        assertRefused(twoDams().with(group.withMaxMw(constant(-1))), "g needs a greatest power of 0 or more");
    }

    @Test
    void impossibleLinksAreRefused() {
        assertRefused(twoDams().with(link("l", "a", "b", -1)), "l needs a greatest flow of 0 or more");
        assertRefused(twoDams().with(link("l", "a", "b", 1).minM3s(ENDLESS)), "l needs a least flow");
        assertRefused(twoDams().with(link("l", "a", "b", 1).travelTimeH(Double.NaN)), "l needs a travel time");
        assertRefused(twoDams().with(link("l", "a", "b", 1).liftM(5)), "l needs a pump efficiency to have a lift");
        assertRefused(twoDams().with(pump("a", "a", 1)), "pump needs two different ends");
        assertRefused(twoDams().with(pump("b", "a", Double.POSITIVE_INFINITY)), "a greatest flow that is finite");
        assertRefused(twoDams().with(pump("b", "a", 1).pumpEfficiency(87)), "efficiency above 0, up to 1, not 87.0");
        assertRefused(twoDams().with(pump("b", "a", 1).liftM(-5)), "pump needs a lift that is finite and 0 or more");
        assertRefused(
                twoDams()
                        .with(Junction.builder("j"))
                        .with(link("l", "j", "a", 1).pumpEfficiency(0.9)),
                "l needs a lift, since it does not pump from one reservoir to another");
    }

    @Test
    void aValueNamesTheBlocksAndTypesOfTheOptions() {
        Options threeBlocks = Options.defaults()
                .withBlocks(Blocks.of(List.of("peak", "day", "night"), List.of(constant(0.2), constant(0.3))));
        assertRefused(network(dam("a").mustRunM3s(BY_BLOCK)), "does not go by block, since the options have none");
        assertRefused(network(dam("a").mustRunM3s(BY_TYPE)), "does not go by type of year");
        assertRefused(
                network(dam("a").mustRunM3s(BY_TYPE)).with(typesAt("a", "arid")),
                "a needs a must-run flow for each type of year of [arid, wet], not for [dry, wet]");
        assertRefused(
                network(dam("a")).with(threeBlocks.withPrices(Prices.seasonal(BY_BLOCK))),
                "The cascade needs a price for each block of [peak, day, night], not for [night, peak]");
        assertRefused(network(dam("a")).with(typesAt("nowhere", "dry")), "none has the id nowhere");
    }

    @Test
    void whatBelongsToTheStepCannotGoByBlock() {
        for (ReservoirBuilder dam : List.of(
                dam("a").storageMinHm3(BY_BLOCK),
                dam("a").storageMaxHm3(BY_BLOCK),
                dam("a").storageLeft(BY_BLOCK),
                dam("a").evaporationMm(BY_BLOCK),
                dam("a").pondageHm3(BY_BLOCK))) {
            assertRefused(network(dam).with(halves()), "for the whole step, not by block");
        }
        assertRefused(
                network(dam("a")).with(halves().withBlocks(Blocks.of(List.of("peak", "night"), List.of(BY_BLOCK)))),
                "a block's share for the whole step");
    }

    @Test
    void revenueNeedsAPumpsPrice() {
        Prices own = Prices.seasonal(constant(50));
        assertRefused(
                network(dam("a").downstream("b").pricePerMwh(own), dam("b").pricePerMwh(own))
                        .with(pump("b", "a", 1))
                        .with(Options.defaults().withObjective(Objective.REVENUE)),
                "The revenue objective needs a price for pump");
    }

    @Test
    void damByDamIsRefusedWithItsReason() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> twoDams().with(link("l", "a", "b", 1)).solve(Mode.SINGLE, steps(1)))
                .withMessage("This cascade cannot be run dam by dam: no dam alone can decide the flow of the link l");
    }

    @Test
    void aJunctionWithoutInflowTakesNone() {
        assertRefused(
                twoDams().with(Junction.builder("j").hasInflow(false)).inflow("j", 1),
                "The junction j was built without inflow");
        assertRefused(twoDams().with(Junction.builder("j")).inflow("a", 1, 1).inflow("j", 1), "j needs 2 finite");
    }
}
