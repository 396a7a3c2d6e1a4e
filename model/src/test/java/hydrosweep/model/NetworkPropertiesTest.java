package hydrosweep.model;

import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.pump;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Status;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** What must hold of any network's optimum, on random networks. */
class NetworkPropertiesTest {
    private static final double SHARE = 1e-5;

    private static final int STARTS = 32;

    private final SoftAssertions softly = new SoftAssertions();
    private int checks;

    /** Reports every seed that breaks the property, and fails if the property seldom applied. */
    private void onNetworks(BiConsumer<Integer, RandomNetwork> property) {
        for (int seed = 0; seed < Rivers.COUNT; seed++) {
            property.accept(seed, new RandomNetwork(seed, 3, StepLength.MONTH));
        }
        softly.assertAll();
        assertThat(checks).isGreaterThan(Rivers.COUNT / 12);
    }

    private static Outcome best(InventedRiver river, Options options) {
        return Rivers.optimise(river, Mode.CASCADE, options.withStarts(STARTS));
    }

    /** With pumping or negative prices the objective may be near 0, so the accuracy goes by the energy too. */
    private static double accuracy(Outcome outcome, Options options) {
        double perMwh = switch (options.objective()) {
            case ENERGY -> 1;
            case REVENUE -> 60;
            case FIRM -> 1.0 / 8760;
        };
        return SHARE * Math.max(Math.abs(outcome.objective()), perMwh * outcome.energyMwh()) + 1e-9;
    }

    private void assertUnchanged(int seed, InventedRiver river, Options options, Supplier<Outcome> changed) {
        Outcome before = best(river, options);
        // Where starts disagree, either form may come upon the better local optimum.
        if (before.status() == Status.SOLVED && before.bestStart() == 1) {
            checks++;
            Outcome after = changed.get();
            softly.assertThat(after.status()).as("seed " + seed).isEqualTo(Status.SOLVED);
            softly.assertThat(after.objective())
                    .as("seed " + seed)
                    .isCloseTo(before.objective(), within(accuracy(before, options)));
        }
    }

    @Test
    void oneBlockChangesNothing() {
        onNetworks((seed, network) -> {
            if (network.options.blocks().ids().isEmpty()) {
                Options oneBlock = network.options.withBlocks(Blocks.of(List.of("all"), List.of()));
                assertUnchanged(seed, network, network.options, () -> best(network, oneBlock));
            }
        });
    }

    @Test
    void blocksWithEqualPricesChangeNothingOnPlantsWithoutCurves() {
        Blocks blocks = Blocks.of(List.of("peak", "day", "night"), List.of(months(0.3, 0.1, 0.2), constant(0.45)));
        onNetworks((seed, unused) -> {
            RandomRiver river = new RandomRiver(seed, 3);
            river.dams.forEach(dam -> dam.tailwaterM(Curve.constant(100)));
            assertUnchanged(seed, river, river.options, () -> best(river, river.options.withBlocks(blocks)));
        });
    }

    @Test
    void aJunctionPutIntoARiverChangesNothing() {
        onNetworks((seed, network) -> assertUnchanged(seed, network, network.options, () -> {
            ReservoirBuilder dam = network.dams.get(seed % network.dams.size());
            network.junctions.add(Junction.builder("added")
                    .downstream(dam.build().downstream())
                    .hasInflow(seed % 2 == 0));
            dam.downstream("added");
            return best(network, network.options);
        }));
    }

    @Test
    void aLinkOfNoCapacityChangesNothing() {
        onNetworks((seed, network) -> assertUnchanged(seed, network, network.options, () -> {
            List<RiverPoint> points = network.cascade().points();
            String top = points.get(0).id();
            String bottom = points.get(points.size() - 1).id();
            Link.Builder link = top.equals(bottom)
                    ? link("added", top, null, 0)
                    : seed % 2 == 0 ? link("added", top, bottom, 0) : pump(bottom, top, 0);
            network.links.add(link.build());
            return best(network, network.options);
        }));
    }

    @Test
    void aLargerLinkNeverLowersTheOptimum() {
        onNetworks((seed, network) -> {
            Outcome before = Rivers.optimise(network, Mode.CASCADE, network.options);
            if (before.status() == Status.SOLVED && !network.links.isEmpty()) {
                checks++;
                network.links.replaceAll(NetworkPropertiesTest::enlarged);
                Outcome after = best(network, network.options);
                softly.assertThat(after.status()).as("seed " + seed).isEqualTo(Status.SOLVED);
                softly.assertThat(after.objective())
                        .as("seed " + seed)
                        .isGreaterThanOrEqualTo(before.objective() - accuracy(before, network.options));
            }
        });
    }

    private static Link enlarged(Link link) {
        Link.Builder larger = Link.builder(link.id(), link.from(), link.maxM3s().map(flowM3s -> 1.5 * flowM3s))
                .to(link.to())
                .minM3s(link.minM3s())
                .travelTimeH(link.travelTimeH())
                .pricePerMwh(link.pricePerMwh());
        link.pumpEfficiency().ifPresent(larger::pumpEfficiency);
        link.liftM().ifPresent(larger::liftM);
        return larger.build();
    }

    @Test
    void waterIsConservedWithAnyTravelTime() {
        onNetworks((seed, network) -> {
            Dice dice = new Dice(seed);
            network.dams.forEach(dam -> dam.travelTimeH(dice.logUniform(0.1, 8760)));
            network.junctions.forEach(junction -> junction.travelTimeH(dice.logUniform(0.1, 8760)));
            Cascade cascade = network.cascade();
            Outcome outcome = Rivers.optimise(network, Mode.CASCADE, network.options.withStarts(1));
            assertThat(outcome.failure()).as("seed " + seed).isEmpty();
            double lostHm3 = IntStream.range(0, network.steps.count())
                    .mapToDouble(step -> lostHm3(cascade, outcome, step))
                    .sum();
            double sizeHm3 = Math.abs(outcome.inflowHm3())
                    + cascade.reservoirs().stream()
                            .mapToDouble(dam -> dam.storageMaxHm3().max())
                            .sum();

            checks++;
            softly.assertThat(outcome.inflowHm3() - lostHm3)
                    .as("seed " + seed)
                    .isCloseTo(outcome.storageChangeHm3(), within(1e-6 * sizeHm3));
        });
    }

    /** All that leaves the network in a step, by any path. */
    private static double lostHm3(Cascade cascade, Outcome outcome, int step) {
        Schedule schedule = outcome.schedule();
        Flows flows = outcome.flows();
        double lostHm3 = 0;
        for (int index = 0; index < cascade.size(); index++) {
            Reservoir dam = cascade.reservoir(index);
            lostHm3 += (1 - dam.returnShare()) * schedule.withdrawalHm3(index, step)
                    + schedule.evaporationHm3(index, step)
                    - schedule.unmetLossHm3(index, step);
            if (dam.downstream() == null) {
                lostHm3 += schedule.spillHm3(index, step)
                        + (dam.turbineTo() == null ? schedule.turbineHm3(index, step) : 0);
            }
        }
        for (int index = 0; index < cascade.junctions().size(); index++) {
            Junction junction = cascade.junctions().get(index);
            lostHm3 += (1 - junction.returnShare()) * flows.junctionWithdrawalHm3(index, step)
                    - flows.junctionUnmetLossHm3(index, step);
            for (int block = 0;
                    junction.downstream() == null && block < flows.blocks().count();
                    block++) {
                lostHm3 += flows.riverHm3(index, step, block);
            }
        }
        for (int index = 0; index < cascade.links().size(); index++) {
            for (int block = 0;
                    cascade.links().get(index).to() == null
                            && block < flows.blocks().count();
                    block++) {
                lostHm3 += flows.linkHm3(index, step, block);
            }
        }
        return lostHm3;
    }

    /** Without "or the inflow", where more inflow would also change what is owed. */
    @Test
    void waterValuesMatchFiniteDifferencesAwayFromKinks() {
        onNetworks((seed, network) -> {
            network.dams.forEach(dam -> dam.orInflow(false));
            network.junctions.forEach(junction -> junction.orInflow(false));
            if (network.options.objective() != Objective.FIRM) {
                network.cascade().sites().forEach(site -> checkWaterValue(seed, network, site.id(), seed % 12));
            }
        });
    }

    private void checkWaterValue(int seed, RandomNetwork network, String id, int step) {
        Cascade cascade = network.cascade();
        Optimiser optimiser = Optimiser.of(cascade, network.options.withStarts(1));
        Map<String, double[]> inflows = network.inflowsHm3(0);
        Outcome middle = optimiser.optimise(Mode.CASCADE, network.steps, inflows);
        if (middle.status() != Status.SOLVED || middle.inflowHm3() <= 0) {
            return;
        }
        double nudgeHm3 = 1e-4 * middle.inflowHm3();
        inflows.get(id)[step] += nudgeHm3;
        Outcome wetter = optimiser.optimise(Mode.CASCADE, network.steps, inflows);
        inflows.get(id)[step] -= 2 * nudgeHm3;
        Outcome drier = optimiser.optimise(Mode.CASCADE, network.steps, inflows);

        double gain = (wetter.objective() - middle.objective()) / nudgeHm3;
        double loss = (middle.objective() - drier.objective()) / nudgeHm3;
        double accuracy = 2e-3 * Math.abs(middle.objective()) / middle.inflowHm3();
        if (drier.status() == Status.SOLVED && Math.abs(gain - loss) < accuracy) {
            checks++;
            double value = cascade.point(id) instanceof Junction junction
                    ? middle.flows()
                            .junctionWaterValuePerHm3(cascade.junctions().indexOf(junction), step)
                    : middle.schedule().waterValuePerHm3(cascade.indexOf(id), step);
            softly.assertThat(value).as("seed " + seed + ", " + id).isCloseTo((gain + loss) / 2, within(accuracy));
        }
    }
}
