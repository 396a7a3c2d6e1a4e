package hydrosweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No year fails on random networks. For a long run: {@code -Dhydrosweep.randomYears=50000}. */
class RandomNetworksTest {
    private static final int YEARS = Integer.getInteger("hydrosweep.randomYears", 100);
    private static final int YEARS_PER_NETWORK = 2;

    /** Of the kinds that take longer. */
    private static final int NETWORKS = Math.max(10, YEARS / 50);

    /** An outcome with an audit fault has the status FAILED. */
    private record Result(String name, Status status, Optional<String> failure) {
        Result(String name, Outcome outcome) {
            this(name, outcome.status(), outcome.failure());
        }
    }

    private static <T> List<T> onSeeds(int count, Function<Integer, Stream<T>> work) {
        return IntStream.range(0, count).parallel().boxed().flatMap(work).toList();
    }

    private static void assertNoneFailed(List<Result> results) {
        assertThat(results.stream()
                        .filter(result -> result.status() == Status.FAILED)
                        .map(result -> result.name() + ": " + result.failure().orElseThrow()))
                .isEmpty();
    }

    private static Mode modeOf(RandomNetwork network, int seed) {
        boolean allowed = RiverSystem.whyNotDamByDam(network.cascade()).isEmpty() && network.options.firmPowerMw() == 0;
        return allowed && seed % 3 == 2 ? Mode.SINGLE : Mode.CASCADE;
    }

    private static Scenario scenario(RandomNetwork network, Horizon horizon) {
        return Rivers.scenario(
                network, new Operation(List.of(Mode.CASCADE), network.options, horizon, ForecastKind.AVERAGE, 6));
    }

    private static Stream<Result> solveYears(RandomNetwork network, int seed, int count) {
        Optimiser optimiser = Optimiser.of(network.cascade(), network.options);
        Mode mode = modeOf(network, seed);
        return IntStream.range(0, count)
                .mapToObj(year -> new Result(
                        "seed " + seed + ", year " + year + ", " + mode,
                        optimiser.optimise(mode, network.steps, network.inflowsHm3(year))));
    }

    @Test
    void everyYearEndsInAScheduleThatPassesTheAudit() {
        List<Result> results = onSeeds(
                YEARS / YEARS_PER_NETWORK,
                seed -> solveYears(
                        new RandomNetwork(seed, seed % 25 == 0 ? 12 : 5, StepLength.MONTH), seed, YEARS_PER_NETWORK));

        assertNoneFailed(results);
        for (Status status : List.of(Status.SOLVED, Status.SHORTFALL)) {
            assertThat(results).filteredOn(result -> result.status() == status).hasSizeGreaterThan(YEARS / 5);
        }
    }

    /** Dry points with no size of their own, groups on their limit, and a small dam below a large one. */
    @ParameterizedTest
    @CsvSource({"353, 4", "1425, 12", "10138, 5", "13397, 5", "19052, 5"})
    void hardYearsAreSolved(int seed, int mostDams) {
        assertNoneFailed(solveYears(new RandomNetwork(seed, mostDams, StepLength.MONTH), seed, YEARS_PER_NETWORK)
                .toList());
    }

    @Test
    void weeklyStepsNeverFailEither() {
        assertNoneFailed(onSeeds(NETWORKS, seed -> solveYears(new RandomNetwork(seed, 4, StepLength.WEEK), seed, 1)));
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTINUOUS", "ROLLING"})
    void longerHorizonsNeverFailEither(Horizon horizon) {
        assertNoneFailed(onSeeds(NETWORKS, seed -> {
            RandomNetwork network = new RandomNetwork(seed, 4, StepLength.MONTH);
            Scenario scenario = scenario(network, horizon);
            Traces traces = Traces.of(scenario);
            Trace trace =
                    new Trace(Source.HISTORICAL, 0, traces.historical().years().subList(0, 3));
            Mode mode = modeOf(network, seed);
            return new TraceSolver(scenario, traces::forecast)
                    .solve(mode, trace).stream()
                            .map(year -> new Result("seed " + seed + ", " + year.year() + ", " + mode, year.outcome()));
        }));
    }

    /** Training takes a second or more, so these are few. */
    @Test
    void policiesAreTrainedAndNeverFailEither() {
        assertNoneFailed(onSeeds(Math.max(2, YEARS / 500), seed -> {
            RandomNetwork network =
                    new RandomNetwork(seed, YEARS > 100 ? 5 : 2, seed % 4 == 1 ? StepLength.WEEK : StepLength.MONTH);
            Options options = network.options.objective() == Objective.FIRM
                    ? network.options.withObjective(Objective.ENERGY)
                    : network.options;
            Scenario scenario = Rivers.scenario(
                    network, new Operation(List.of(Mode.CASCADE), options, Horizon.POLICY, ForecastKind.AVERAGE, 6));
            Traces traces = Traces.of(scenario);
            Mode mode = modeOf(network, seed);
            Policy policy = Policies.of(scenario, traces, mode, () -> {});
            assertThat(policy.training().failedSolves())
                    .as("seed " + seed)
                    .isLessThanOrEqualTo(policy.training().solves() / 100);
            return new TraceSolver(scenario, traces::forecast, unused -> policy)
                    .solve(mode, traces.historical()).stream()
                            .map(year -> new Result("seed " + seed + ", " + year.year() + ", " + mode, year.outcome()));
        }));
    }

    /** A bound that fails its own check is withheld, so a missing one counts as too low. */
    @Test
    void theBoundFromOneStartIsNeverBelowAnyOther() {
        record Bounded(int seed, double bound, double best) {}
        IntFunction<RandomNetwork> small = seed -> new RandomNetwork(seed, 4, StepLength.MONTH);
        int[] covered = IntStream.iterate(0, seed -> seed + 1)
                .filter(seed -> TraceSolver.featuresWithoutBound(scenario(small.apply(seed), Horizon.YEAR))
                        .isEmpty())
                .limit(25 + NETWORKS)
                .toArray();

        List<Bounded> bounded = onSeeds(covered.length, index -> {
            RandomNetwork network = small.apply(covered[index]);
            Outcome first = Rivers.optimise(network, Mode.CASCADE, network.options.withStarts(1));
            if (first.status() != Status.SOLVED) {
                return Stream.empty();
            }
            Outcome best = Rivers.optimise(network, Mode.CASCADE, network.options.withStarts(8));
            return Stream.of(new Bounded(covered[index], first.upperBound().orElse(Double.NaN), best.objective()));
        });

        assertThat(bounded)
                .hasSizeGreaterThan(covered.length / 5)
                .filteredOn(year -> !(year.bound() >= year.best() - 1e-7 * Math.abs(year.best())))
                .isEmpty();
    }
}
