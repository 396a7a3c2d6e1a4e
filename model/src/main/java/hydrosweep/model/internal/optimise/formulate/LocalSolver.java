package hydrosweep.model.internal.optimise.formulate;

import hydrosweep.model.internal.nlp.Basin;
import hydrosweep.model.internal.nlp.InteriorPoint;
import hydrosweep.model.internal.nlp.Program;
import hydrosweep.model.internal.nlp.Strategy;
import hydrosweep.model.internal.nlp.Termination;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Quantities;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one guess to a local optimum. It keeps the solver's work arrays, so it serves one thread. */
public final class LocalSolver {
    public record Optimum(Problem problem, Plan plan, Basin basin) {}

    private final Program program = new Program();
    private final InteriorPoint method = new InteriorPoint(program);
    private @Nullable Quantities quantities;
    private Termination lastFailure = Termination.LOCALLY_INFEASIBLE;

    /** With the obligations as hard bounds: the clean plan, or null if that needs the elastic ones. */
    public @Nullable Plan solveHard(Problem problem, Goal goal, Guess guess, Strategy strategy) {
        return solveHard(problem, goal, guess, strategy, null);
    }

    /** The same, but a run that enters the basin of a known optimum of this problem and goal gives that one's plan. */
    public @Nullable Plan solveHard(
            Problem problem, Goal goal, Guess guess, Strategy strategy, @Nullable Optimum known) {
        if (!Formulation.allowsHardBounds(problem)) {
            return null;
        }
        Plan plan = solve(problem, new Scales(problem), goal, null, guess, strategy, known);
        return plan == null || Formulation.drownsBoundTurbines(problem, plan) ? null : plan;
    }

    /** What {@link #solveHard} has just found. */
    public Optimum lastOptimum(Problem problem, Plan plan) {
        return new Optimum(problem, plan, method.basin());
    }

    /** With the obligations as penalties. It tries each strategy until one converges. */
    public @Nullable Plan solveElastic(Problem problem, Scales scales, Goal goal, Penalties penalties, Guess guess) {
        for (Strategy strategy : Strategy.values()) {
            Plan plan = solve(problem, scales, goal, penalties, guess, strategy, null);
            if (plan != null) {
                return plan;
            }
        }
        return null;
    }

    private @Nullable Plan solve(
            Problem problem,
            Scales scales,
            Goal goal,
            @Nullable Penalties penalties,
            Guess guess,
            Strategy strategy,
            @Nullable Optimum known) {
        if (quantities == null || !quantities.hasRoomFor(problem)) {
            quantities = new Quantities(problem.system, problem.nodes.length);
        }
        new Formulation(program, quantities, problem, scales, goal, penalties, guess).write();
        Termination termination =
                method.solve(strategy, guess.barrier(), guess.margin(), known == null ? null : known.basin());
        if (known != null && termination == Termination.IN_BASIN) {
            return known.plan();
        }
        if (termination != Termination.OPTIMAL) {
            lastFailure = termination;
            return null;
        }
        Plan plan = Cleaner.read(program, quantities, problem, scales);
        plan.objective = goal.objective(problem, plan);
        return plan;
    }

    /** By reservoir: what one more hm³ at the start would add to the last plan. It is inflow, and it also gives head. */
    public double[] startValuesPerHm3(Problem problem, Plan last) {
        int[] starts = Objects.requireNonNull(quantities).start;
        double[] costs = program.slopesByArgument();
        double[] values = new double[problem.reservoirs];
        Arrays.setAll(values, reservoir -> last.waterValuePerHm3[reservoir] - costs[starts[reservoir]]);
        return values;
    }

    /** See {@link InteriorPoint#operations}. */
    public long operations() {
        return method.operations();
    }

    /** Why the last run that gave no plan stopped. */
    public Termination lastFailure() {
        return lastFailure;
    }

    /** The bounds that the last answer lies on, and would lose more than the given cost by leaving. */
    public BitSet activeBounds(double leastCost) {
        return method.activeBounds(leastCost);
    }
}
