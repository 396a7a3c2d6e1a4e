package hydrosweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.rules.DamRule;
import hydrosweep.model.internal.operate.rules.Rules;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Shortfall;
import hydrosweep.model.schedule.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules on random networks. For a long run: {@code -Dhydrosweep.ruleNetworks=10000}. */
class RandomRulesTest {
    private static final int NETWORKS = Integer.getInteger("hydrosweep.ruleNetworks", 150);
    private static final int YEARS = 2;
    private static final Set<Obligation> SERVED_BY_RIVER =
            Set.of(Obligation.UNMET_LOSS, Obligation.MIN_RELEASE, Obligation.WITHDRAWAL, Obligation.SPILL_MIN);

    private static RandomNetwork network(int seed) {
        StepLength step = seed % 50 == 0 ? StepLength.DAY : seed % 10 == 0 ? StepLength.WEEK : StepLength.MONTH;
        return new RandomNetwork(seed, seed % 7 == 3 ? 12 : 5, step);
    }

    /** Guides reach past the limits, and targets past the turbines. */
    private static Rules rules(RandomNetwork network, int seed) {
        Dice dice = new Dice(~seed);
        List<String> blocks = network.options.blocks().ids();
        DoubleFunction<Seasonal> flow = mostM3s -> blocks.isEmpty() || dice.chance(0.6)
                ? Dice.monthly(() -> dice.uniform(0, mostM3s))
                : Seasonal.byBlock(blocks.stream()
                        .collect(Collectors.toMap(id -> id, id -> Seasonal.constant(dice.uniform(0, mostM3s)))));
        Map<String, DamRule> dams = new HashMap<>();
        for (Reservoir dam : network.cascade().reservoirs()) {
            double mostHm3 = dam.storageMaxHm3().max();
            double topM3s = dam.turbineMaxM3s().max();
            dams.put(
                    dam.id(),
                    new DamRule(
                            dice.chance(0.3)
                                    ? DamRule.USUAL.guideHm3()
                                    : Dice.monthly(() -> dice.uniform(
                                            0.8 * dam.storageMinHm3().min(), 1.1 * mostHm3)),
                            flow.apply(dice.chance(0.4) ? 0 : topM3s * dice.logUniform(0.1, 1.5)),
                            dice.chance(0.7) ? null : Curve.polynomial(-0.1 * topM3s, topM3s / mostHm3)));
        }
        Map<String, Seasonal> links = new HashMap<>();
        network.links.stream()
                .filter(link -> dice.chance(0.4))
                .forEach(link -> links.put(
                        link.id(), flow.apply(Math.min(1000, 1.5 * link.maxM3s().max()))));
        return Rules.of(dams, links);
    }

    private static Scenario scenario(InventedRiver river, Options options, Rules rules) {
        return Rivers.scenario(
                river,
                new Operation(List.of(Mode.CASCADE), options, Horizon.RULES, ForecastKind.AVERAGE, 1).withRules(rules));
    }

    private static Trace firstYears(Scenario scenario) {
        return new Trace(
                Source.HISTORICAL, 0, Traces.of(scenario).historical().years().subList(0, YEARS));
    }

    private static List<Outcome> operate(Scenario scenario, Mode mode, Trace trace) {
        return new TraceSolver(scenario, Traces.of(scenario)::forecast)
                .solve(mode, trace).stream().map(SolvedYear::outcome).toList();
    }

    private record Result(int seed, Status status, String failure, List<Shortfall> avoidable) {}

    private static Stream<Result> results(int seed) {
        RandomNetwork network = network(seed);
        Scenario scenario = scenario(network, network.options, rules(network, seed));
        Cascade cascade = scenario.cascade();
        Mode mode = seed % 9 == 8 ? Mode.SINGLE : Mode.CASCADE;
        return operate(scenario, mode, firstYears(scenario)).stream()
                .map(year -> new Result(
                        seed,
                        year.status(),
                        year.failure().orElse(""),
                        year.shortfalls().stream()
                                .filter(miss -> mode == Mode.CASCADE
                                        && SERVED_BY_RIVER.contains(miss.obligation())
                                        && !mayGiveWay(miss, network, cascade)
                                        && hasWaterFor(cascade.point(miss.element()), cascade, year, miss.step()))
                                .toList()));
    }

    @Test
    void everyYearPassesTheAuditAndNoneGoesShortBelowAStoreWithWater() {
        List<Result> results = IntStream.range(0, NETWORKS)
                .parallel()
                .boxed()
                .flatMap(RandomRulesTest::results)
                .toList();

        assertThat(results)
                .filteredOn(result ->
                        result.status() == Status.FAILED || !result.avoidable().isEmpty())
                .isEmpty();
        for (Status status : List.of(Status.SOLVED, Status.SHORTFALL)) {
            assertThat(results).filteredOn(result -> result.status() == status).hasSizeGreaterThan(NETWORKS / 5);
        }
    }

    /** With blocks, a withdrawal that returns upstream may be cut further than it must be, as the manual says. */
    private static boolean mayGiveWay(Shortfall miss, RandomNetwork network, Cascade cascade) {
        RiverPoint point = cascade.point(miss.element());
        return miss.obligation() == Obligation.WITHDRAWAL
                && network.options.blocks().count() > 1
                && point.returnTo() != null
                && cascade.points().indexOf(cascade.point(point.returnTo()))
                        <= cascade.points().indexOf(point);
    }

    /** Up the river without travel, and past no spill limit. */
    private static boolean hasWaterFor(RiverPoint point, Cascade cascade, Outcome year, int step) {
        if (point instanceof Reservoir dam) {
            if (dam.spillMaxM3s().min() < Double.POSITIVE_INFINITY) {
                return false;
            }
            if (dam.storageMinHm3().min() < dam.storageMaxHm3().max()) {
                return year.schedule().storageHm3(cascade.indexOf(dam.id()), step)
                        > 1.001 * dam.storageMinHm3().max() + 1e-6;
            }
        }
        return cascade.points().stream()
                .anyMatch(above -> point.id().equals(above.downstream())
                        && above.travelTimeH() == 0
                        && hasWaterFor(above, cascade, year, step));
    }

    @Test
    void laterInflowsChangeNoEarlierDecision() {
        int changedLater = 0;
        for (int seed = 1; seed <= 15; seed++) {
            RandomNetwork network = network(seed);
            Scenario scenario = scenario(network, network.options, rules(network, seed));
            int dams = network.dams.size();
            int steps = network.steps.count();
            int known = 1 + 5 * seed % (steps - 1);
            Trace usual = firstYears(scenario);
            InflowYear last = usual.years().get(1);
            InflowYear wetter = last.scaled(step -> step < known ? 1 : 3);

            List<Outcome> before = operate(scenario, Mode.CASCADE, usual);
            List<Outcome> after = operate(
                    scenario,
                    Mode.CASCADE,
                    new Trace(Source.HISTORICAL, 0, List.of(usual.years().get(0), wetter)));

            assertThat(Rivers.decisions(after.get(0), dams, steps))
                    .isEqualTo(Rivers.decisions(before.get(0), dams, steps));
            assertThat(Rivers.decisions(after.get(1), dams, known))
                    .isEqualTo(Rivers.decisions(before.get(1), dams, known));
            changedLater +=
                    Rivers.decisions(after.get(1), dams, steps).equals(Rivers.decisions(before.get(1), dams, steps))
                            ? 0
                            : 1;
        }
        assertThat(changedLater).isGreaterThan(10);
    }

    @Test
    void theStoragesOfAnOptimumGiveBackItsEnergy() {
        int compared = 0;
        for (int seed = 0; seed < Rivers.COUNT; seed++) {
            RandomRiver river = new RandomRiver(seed, 3);
            Trace year = Rivers.trace(river, 1);
            Outcome best = Rivers.solver(river, river.options, Horizon.YEAR)
                    .solve(Mode.CASCADE, year)
                    .get(0)
                    .outcome();
            if (best.status() == Status.SOLVED && turbinesAllItCan(river.cascade(), best)) {
                Map<String, DamRule> guides = new HashMap<>();
                for (int dam = 0; dam < river.cascade().size(); dam++) {
                    double[] byMonth = new double[12];
                    for (int step = 0; step < 12; step++) {
                        byMonth[best.steps().month(step).getValue() - 1] =
                                best.schedule().storageHm3(dam, step);
                    }
                    guides.put(
                            river.cascade().reservoir(dam).id(),
                            new DamRule(Seasonal.byMonth(byMonth), Seasonal.constant(0), null));
                }
                Outcome replayed = operate(
                                scenario(river, river.options, Rules.of(guides, Map.of())), Mode.CASCADE, year)
                        .get(0);

                assertThat(replayed.energyMwh())
                        .as("seed " + seed)
                        .isCloseTo(best.energyMwh(), within(1e-6 * best.energyMwh()));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(Rivers.COUNT / 10);
    }

    /** Beyond its bypass flow, it spills only from a full pool past full turbines. */
    private static boolean turbinesAllItCan(Cascade cascade, Outcome outcome) {
        Schedule schedule = outcome.schedule();
        Steps steps = outcome.steps();
        return IntStream.range(0, cascade.size())
                .allMatch(dam -> IntStream.range(0, 12).allMatch(step -> {
                    Reservoir reservoir = cascade.reservoir(dam);
                    double bypassHm3 = Units.volumeHm3(reservoir.spillMinM3s().at(steps, step), steps.seconds(step));
                    return schedule.spillHm3(dam, step) <= (1 + 1e-9) * bypassHm3
                            || (schedule.storageHm3(dam, step)
                                            >= reservoir.storageMaxHm3().at(steps, step)
                                    && (schedule.atTurbineMax(dam, step) || schedule.atCapacity(dam, step)));
                }));
    }
}
