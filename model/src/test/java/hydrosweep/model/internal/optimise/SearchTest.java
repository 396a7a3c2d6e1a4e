package hydrosweep.model.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.RandomRiver;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.starts.Search;
import hydrosweep.model.internal.optimise.starts.Starts;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What the search makes of a faulty bound, and of a dam-by-dam schedule that no other start reaches. */
class SearchTest {
    private static final int AGREEING = 3;

    private static final Problem PROBLEM = solvable();

    private static Problem solvable() {
        for (int seed = 0; ; seed++) {
            Problem problem = RiverProblems.of(new RandomRiver(seed, 3, 4, 1));
            Plan alone = new Planner(problem.system, Options.defaults())
                    .plan(Mode.SINGLE, problem, OptionalInt.of(1), null, false);
            if (alone != null && !alone.fallsShort && problem.system.downstream[0] >= 0) {
                return problem;
            }
        }
    }

    private static Starts starts(Function<Problem, Plan> damByDam) {
        return new Starts(new LocalSolver(), PROBLEM, Goal.VALUE, null, damByDam, false);
    }

    private static Plan bestWithBoundAt(double shareOfObjective) {
        return Search.best(starts(null), OptionalInt.empty(), AGREEING, plan -> shareOfObjective * plan.objective);
    }

    @Test
    void aBoundBelowTheObjectiveProvesNothingAndIsNotGiven() {
        Plan plan = bestWithBoundAt(0.9999);

        assertThat(plan.upperBound).isNaN();
        assertThat(plan.starts).isGreaterThanOrEqualTo(AGREEING);
    }

    @Test
    void aBoundThatMeetsTheObjectiveWithinRoundingEndsTheSearch() {
        Plan plan = bestWithBoundAt(1 - 1e-9);

        assertThat(plan.upperBound).isEqualTo(plan.objective);
        assertThat(plan.starts).isOne();
    }

    @Test
    void aDamByDamScheduleThatWinsGetsTheCascadesWaterValues() {
        Planner planner = new Planner(PROBLEM.system, Options.defaults());
        Plan alone = planner.plan(Mode.SINGLE, PROBLEM, OptionalInt.of(1), null, false);
        double ownValue = alone.waterValuePerHm3[0];
        alone.objective *= 2;
        Starts starts = starts(posed -> alone);
        double cascadeValue = starts.result(0).waterValuePerHm3[0];

        assertThat(starts.result(1)).isSameAs(alone);
        assertThat(ownValue).isLessThan(0.95 * cascadeValue);
        assertThat(alone.waterValuePerHm3[0]).isCloseTo(cascadeValue, withinPercentage(0.1));
    }
}
