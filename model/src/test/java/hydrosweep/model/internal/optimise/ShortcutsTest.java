package hydrosweep.model.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.RandomRiver;
import hydrosweep.model.Rivers;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.nlp.Strategy;
import hydrosweep.model.internal.optimise.bound.UpperBound;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.shortcuts.FloodSeason;
import hydrosweep.model.internal.optimise.shortcuts.PassThrough;
import hydrosweep.model.internal.optimise.starts.SeededGuess;
import hydrosweep.model.internal.optimise.starts.Starts;
import hydrosweep.model.internal.physics.Plan;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The closed form and the flood season against the solver on the whole horizon. */
class ShortcutsTest {
    /** A random river without the features that rule the shortcuts out. */
    private static Problem plainProblem(int seed) {
        RandomRiver river = new RandomRiver(seed, 5);
        for (ReservoirBuilder dam : river.dams) {
            Reservoir was = dam.build();
            dam.storageMaxHm3(Seasonal.constant(was.storageMaxHm3().max()))
                    .storageStartHm3(was.storageMaxHm3().max())
                    .turbineMaxM3s(Seasonal.constant(1.5 * was.turbineMaxM3s().max()))
                    .capacityMw(Seasonal.constant(1.5 * was.capacityMw().max()))
                    .tailwaterM(Curve.constant(100))
                    .evaporationMm(Seasonal.constant(0))
                    .spillMinM3s(Seasonal.constant(0));
        }
        return RiverProblems.of(river);
    }

    private static Plan onWholeHorizon(Problem problem, Guess guess) {
        return new LocalSolver().solveHard(problem, Goal.VALUE, guess, Strategy.MONOTONE);
    }

    @Test
    void aFeatureThatIsNotListedSwitchesOffTheShortcutsAndTheBound() {
        Problem plain = IntStream.range(0, 100)
                .mapToObj(ShortcutsTest::plainProblem)
                .filter(problem -> PassThrough.of(problem) != null
                        && PassThrough.of(problem).optimum(problem) != null)
                .findFirst()
                .orElseThrow();
        Plan plan = PassThrough.of(plain).optimum(plain);
        double[] endValue = new double[plain.reservoirs];
        endValue[0] = 1;
        Problem valued = plain.between(plain.nodes, plain.inflow, plain.startHm3, plain.endHm3, endValue);

        assertThat(new UpperBound(plain.system).of(plain, plan, Goal.VALUE)).isGreaterThanOrEqualTo(plan.objective);
        assertThat(PassThrough.of(valued)).isNull();
        assertThat(new UpperBound(plain.system).of(valued, plan, Goal.VALUE)).isNaN();
    }

    @Test
    void theClosedFormIsWhatTheSolverFinds() {
        int compared = 0;
        for (int seed = 0; seed < 5 * Rivers.COUNT; seed++) {
            Problem problem = plainProblem(seed);
            PassThrough ideal = PassThrough.of(problem);
            Plan closed = ideal == null ? null : ideal.optimum(problem);
            Plan solved = closed == null ? null : onWholeHorizon(problem, Guess.central(problem));
            if (solved != null) {
                compared++;
                assertThat(closed.objective)
                        .as("seed " + seed)
                        .isCloseTo(solved.objective, within(1e-6 * closed.objective + 1e-6));
            }
        }
        assertThat(compared).isGreaterThan(Rivers.COUNT / 5);
    }

    @Test
    void aFloodSeasonGivesAnOptimumOfTheWholeHorizon() {
        SoftAssertions softly = new SoftAssertions();
        int compared = 0;
        for (int seed = 0; seed < 10 * Rivers.COUNT; seed++) {
            Problem problem = plainProblem(seed);
            PassThrough ideal = PassThrough.of(problem);
            if (ideal == null || ideal.optimum(problem) != null || FloodSeason.of(problem, ideal) == null) {
                continue;
            }
            Plan season = new Starts(new LocalSolver(), problem, Goal.VALUE, null, null, false).result(0);
            // Where there are several local optima, the season's need only be as good as one of them.
            double[] whole = IntStream.range(0, 4)
                    .mapToObj(start -> onWholeHorizon(
                            problem, start == 0 ? Guess.central(problem) : SeededGuess.of(problem, start)))
                    .filter(plan -> plan != null)
                    .mapToDouble(plan -> plan.objective)
                    .sorted()
                    .toArray();
            if (whole.length > 0) {
                compared++;
                softly.assertThat(season.objective).as("seed " + seed).isGreaterThan(whole[0] * (1 - 1e-5));
            }
        }
        softly.assertAll();
        assertThat(compared).isGreaterThan(Rivers.COUNT / 2);
    }
}
