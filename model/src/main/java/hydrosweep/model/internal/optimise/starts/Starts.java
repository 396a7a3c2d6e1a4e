package hydrosweep.model.internal.optimise.starts;

import hydrosweep.model.internal.nlp.Strategy;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.shortcuts.FloodSeason;
import hydrosweep.model.internal.optimise.shortcuts.PassThrough;
import hydrosweep.model.internal.optimise.shortcuts.WaterBudget;
import hydrosweep.model.internal.optimise.shortfall.Rationing;
import hydrosweep.model.internal.physics.Plan;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The numbered starts of one problem. The first settles whether the obligations can be met; after that each start's
 * result depends on its number alone, so starts may run anywhere and in any order.
 */
public final class Starts {
    /** A found firm power leaves no room at all, so it is eased by these shares until the energy can be maximised. */
    private static final double[] FIRM_EASINGS = {1e-7, 1e-6, 1e-5};

    /** Later starts search the whole horizon, even where the first needed only its flood season. */
    private static final int STARTS_IN_SEASON = 3;

    private final LocalSolver solver;
    private final Problem problem;
    private final Goal goal;
    private final @Nullable Function<Problem, @Nullable Plan> damByDam;
    private final @Nullable Plan first;
    private @Nullable Rationing rationing;
    private @Nullable FloodSeason season;
    private final boolean stopsInBasin;
    private LocalSolver.@Nullable Optimum firstOptimum;

    /**
     * @param warm the first start's guess, where a similar problem was just solved
     * @param damByDam gives the second start's guess; null for a single reservoir, or where that has no meaning
     * @param stopsInBasin whether a later start ends as soon as it is heading for the first one's optimum
     */
    public Starts(
            LocalSolver solver,
            Problem problem,
            Goal goal,
            @Nullable Guess warm,
            @Nullable Function<Problem, @Nullable Plan> damByDam,
            boolean stopsInBasin) {
        this.stopsInBasin = stopsInBasin;
        this.solver = solver;
        this.problem = problem;
        this.goal = goal;
        this.damByDam = damByDam;
        PassThrough ideal = goal == Goal.VALUE ? PassThrough.of(problem) : null;
        Plan plan = ideal == null ? null : ideal.optimum(problem);
        plan = plan == null && ideal != null ? solveSeason(ideal) : plan;
        first = plan != null ? plan : solveFirst(warm);
    }

    /**
     * Starts within this share of each other have found the same optimum. Days and weeks have countless optima that
     * differ only in which of two like days takes a spill.
     */
    double sameWithin() {
        return Refinement.appliesTo(problem) ? 1e-4 : 2e-6;
    }

    /** The result of a start, from 0; null if it did not converge. */
    public @Nullable Plan result(int start) {
        if (start == 0) {
            return first;
        }
        if (season == null || start >= STARTS_IN_SEASON) {
            return laterStart(problem, start);
        }
        Plan plan = laterStart(season.problem, start);
        return plan == null ? null : firstOptimum != null && plan == firstOptimum.plan() ? first : season.inWhole(plan);
    }

    private @Nullable Plan laterStart(Problem posed, int start) {
        Plan alone = start == 1 && damByDam != null ? damByDam.apply(posed) : null;
        if (alone == null) {
            return solveFrom(posed, goal, SeededGuess.of(posed, start), first == null);
        }
        Plan together = solveFrom(posed, goal, Guess.near(alone), first == null);
        // The polish could end in an optimum that is worse than its own start.
        if (goal != Goal.VALUE || alone.fallsShort || problem.firmMw > 0 || !isBelow(together, alone)) {
            return together;
        }
        // That matters only where the first start is no better, and the second try can take very long.
        if (first != null && posed.steps == problem.steps && Search.beats(first.merit(), alone.merit())) {
            return together;
        }
        Plan close = solveFrom(posed, goal, Guess.at(alone), true);
        if (!isBelow(close, alone)) {
            return close;
        }
        // A dam's own water values leave out the plants below it, so the nearest cascade optimum gives them.
        Plan nearest = close != null ? close : together;
        if (nearest == null) {
            return null;
        }
        alone.takeMultipliersOf(nearest);
        return alone;
    }

    private static boolean isBelow(@Nullable Plan plan, Plan other) {
        return plan == null || Search.beats(other.merit(), plan.merit());
    }

    /** The most energy at the firm power of the given plan, or null. */
    public @Nullable Plan mostEnergyAt(Plan firm) {
        for (double easing : FIRM_EASINGS) {
            Problem posed = problem.withFirmMw(Math.max(0, firm.objective * (1 - easing)));
            Plan plan = solveFrom(posed, Goal.VALUE, Guess.central(posed), false);
            plan = plan != null ? plan : solveFrom(posed, Goal.VALUE, Guess.near(firm), true);
            if (plan != null) {
                return plan;
            }
        }
        // As a hard limit the firm power can defeat the solver, which still gets there by penalties.
        Problem posed = problem.withFirmMw(Math.max(0, firm.objective * (1 - FIRM_EASINGS[0])));
        Rationing settled = Rationing.of(solver, posed, Goal.VALUE, true);
        return settled == null ? null : settled.optimise(posed.firmMw, Goal.VALUE, Guess.near(firm));
    }

    /** Solves the flood season alone, longer and longer until that is enough; null if it takes the whole horizon. */
    private @Nullable Plan solveSeason(PassThrough ideal) {
        FloodSeason tried = FloodSeason.of(problem, ideal);
        while (tried != null) {
            Plan plan = solver.solveHard(tried.problem, goal, firstGuess(tried.problem), Strategy.PREDICTOR_CORRECTOR);
            FloodSeason next = plan == null ? null : tried.checked(plan);
            if (plan != null && next == tried) {
                season = tried;
                remember(tried.problem, plan);
                return tried.inWhole(plan);
            }
            tried = next;
        }
        return null;
    }

    private @Nullable Plan solveFirst(@Nullable Guess warm) {
        if (!WaterBudget.isOverdrawn(problem)) {
            Plan plan = solver.solveHard(
                    problem, goal, warm != null ? warm : firstGuess(problem), Strategy.PREDICTOR_CORRECTOR);
            if (plan != null) {
                remember(problem, plan);
                return plan;
            }
        }
        rationing = Rationing.of(solver, problem, goal, warm == null);
        return rationing == null ? null : rationing.first();
    }

    private void remember(Problem posed, Plan plan) {
        firstOptimum = stopsInBasin ? solver.lastOptimum(posed, plan) : null;
    }

    private Guess firstGuess(Problem posed) {
        if (Refinement.appliesTo(posed)) {
            Refinement refinement = new Refinement(posed);
            Plan byMonth = solver.solveHard(
                    refinement.monthly, goal, Guess.central(refinement.monthly), Strategy.PREDICTOR_CORRECTOR);
            if (byMonth != null) {
                return refinement.guess(byMonth);
            }
        }
        return Guess.central(posed);
    }

    private @Nullable Plan solveFrom(Problem posed, Goal aim, Guess guess, boolean persist) {
        if (rationing != null) {
            // A start may not buy its objective with a greater miss than the first start's.
            Plan plan = rationing.optimise(posed.firmMw, aim, guess);
            return plan == null || (!persist && first != null && plan.breach > Math.max(1, first.breach)) ? null : plan;
        }
        boolean known = firstOptimum != null && firstOptimum.problem() == posed && aim == goal;
        Plan plan = solver.solveHard(posed, aim, guess, Strategy.PREDICTOR_CORRECTOR, known ? firstOptimum : null);
        return plan != null || !persist ? plan : solver.solveHard(posed, aim, guess, Strategy.MONOTONE);
    }
}
