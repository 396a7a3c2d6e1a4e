package hydrosweep.model.internal.optimise.shortfall;

import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.formulate.StorageCharge;
import hydrosweep.model.internal.optimise.shortcuts.WaterBudget;
import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.schedule.Obligation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least that a problem must miss of each flow obligation, the most binding first, and the best plans that
 * miss no more. Storage is kept in full where every obligation on water can be, and is else left to its {@link
 * StorageCharge}.
 *
 * <p>It begins with a run for the objective, with every obligation elastic. What that run meets needs no run of its
 * own, and where its misses turn out to be the least, it is the answer.
 */
public final class Rationing {
    /** Other guesses, for where evaporation or power makes the least miss depend on the start. */
    private static final double[] OTHER_FULLNESSES = {1, 0, 0.5};

    private final Priorities priorities;
    private final boolean thorough;

    /** It owes no power until the water is settled. */
    private Problem problem;

    private boolean chargesStorage = true;
    private boolean lowersStorage;

    /** A schedule that misses no more than it must. */
    private @Nullable Plan witness;

    private @Nullable Plan first;

    private Rationing(LocalSolver solver, Problem problem, boolean thorough) {
        this.problem = problem.withFirmMw(0);
        this.thorough = thorough;
        priorities = new Priorities(solver, problem);
    }

    /**
     * Settles every obligation; null if the solver fails.
     *
     * @param thorough whether a least miss is sought from several starts
     */
    public static @Nullable Rationing of(LocalSolver solver, Problem problem, Goal goal, boolean thorough) {
        Rationing rationing = new Rationing(solver, problem, thorough);
        rationing.first = rationing.settleWater();
        if (rationing.first != null && (goal == Goal.FIRM_POWER || problem.firmMw > 0)) {
            rationing.first = rationing.settlePower(rationing.first, goal, problem.firmMw);
        }
        rationing.priorities.close();
        return rationing.first == null ? null : rationing;
    }

    /** The first start's plan. */
    public Plan first() {
        return Objects.requireNonNull(first);
    }

    /** The best plan without power. */
    private @Nullable Plan settleWater() {
        List<Obligation> open = new ArrayList<>(Misses.possible(problem));
        boolean owesStorage = open.remove(Obligation.STORAGE);
        Priorities.Run candidate = best(Goal.VALUE, open);
        while (!open.isEmpty()) {
            Obligation next = open.remove(0);
            if (candidate != null && candidate.plan().breach <= 1 && isMet(candidate, next)) {
                priorities.holdInFull(next);
                continue;
            }
            if (!holdAtLeast(next, candidate)) {
                return null;
            }
            if (candidate == null || priorities.breach(problem, candidate.plan()) > 1) {
                if (candidate != null && witness != null && !priorities.exceeds(problem, witness, next, 0)) {
                    priorities.raiseLastPenalty();
                }
                candidate = best(Goal.VALUE, open);
            }
        }
        if (owesStorage && !priorities.missesAny() && canKeepStorage(candidate)) {
            chargesStorage = false;
            priorities.holdInFull(Obligation.STORAGE);
            candidate = candidate != null && isMet(candidate, Obligation.STORAGE) ? candidate : best(Goal.VALUE, open);
        }
        chargesStorage &= owesStorage;
        return finished(problem, candidate);
    }

    private boolean canKeepStorage(Priorities.@Nullable Run candidate) {
        if (candidate != null && isMet(candidate, Obligation.STORAGE)) {
            return true;
        }
        Priorities.Run least = WaterBudget.isOverdrawn(problem) ? null : leastMiss(Obligation.STORAGE, null);
        witness = least == null ? witness : least.plan();
        return least != null && isMet(least, Obligation.STORAGE);
    }

    /** Firm power is never made of borrowed water: it gets no storage that the plan without it keeps. */
    private @Nullable Plan settlePower(Plan withoutPower, Goal goal, double firmMw) {
        witness = withoutPower;
        if (chargesStorage) {
            lowersStorage = true;
            chargesStorage = false;
            problem = problem.owingStorageOf(withoutPower);
            priorities.holdInFull(Obligation.STORAGE);
        }
        problem = problem.withFirmMw(firmMw);
        if (firmMw > 0 && !holdAtLeast(Obligation.FIRM_POWER, null)) {
            return null;
        }
        return finished(problem, best(goal, List.of()));
    }

    private boolean holdAtLeast(Obligation obligation, Priorities.@Nullable Run candidate) {
        Priorities.Run least = leastMiss(obligation, candidate);
        if (least != null) {
            witness = least.plan();
            priorities.holdAt(problem, obligation, least);
        }
        return least != null;
    }

    private boolean isMet(Priorities.Run run, Obligation obligation) {
        return !priorities.exceeds(problem, run.plan(), obligation, 0);
    }

    /** The best run from a central guess, or else from a schedule that misses no more than it must. */
    private Priorities.@Nullable Run best(Goal goal, List<Obligation> open) {
        Priorities.Run run = priorities.run(problem, goal, open, chargesStorage, Guess.central(problem));
        if (witness == null || (run != null && run.plan().breach <= 1)) {
            return run;
        }
        Priorities.Run second = priorities.run(problem, goal, open, chargesStorage, Guess.near(witness));
        return run == null || (second != null && second.plan().breach < run.plan().breach) ? second : run;
    }

    /** The best schedule near a guess among those that miss no more than they must; null if none is found. */
    public @Nullable Plan optimise(double firmMw, Goal goal, Guess guess) {
        Problem posed = problem.withFirmMw(firmMw);
        return finished(posed, priorities.run(posed, goal, List.of(), chargesStorage, guess));
    }

    private @Nullable Plan finished(Problem posed, Priorities.@Nullable Run run) {
        if (run == null) {
            return null;
        }
        Plan plan = run.plan();
        System.arraycopy(priorities.waterValues(run), 0, plan.waterValuePerHm3, 0, posed.nodes.length);
        plan.fallsShort = plan.breach > 1 || priorities.missesAny() || chargesStorage || lowersStorage;
        plan.storageCharge = chargesStorage ? StorageCharge.of(posed, plan) : 0;
        return plan;
    }

    /** The run that misses the least of an obligation. Starts go on until two agree, of which a candidate may be one. */
    private Priorities.@Nullable Run leastMiss(Obligation obligation, Priorities.@Nullable Run candidate) {
        Priorities.Run best = minimise(obligation, Guess.central(problem));
        boolean agreed = best != null && candidate != null && agree(best, candidate, obligation);
        for (double fullness : OTHER_FULLNESSES) {
            if (best != null && (agreed || !thorough || isMet(best, obligation) || !dependsOnStart(best.plan()))) {
                break;
            }
            Priorities.Run other = minimise(obligation, Guess.filledTo(problem, fullness));
            agreed = best != null && other != null && agree(best, other, obligation);
            if (best == null
                    || (other != null
                            && other.plan().breach <= Math.max(1, best.plan().breach)
                            && missesMore(best, other, obligation))) {
                best = other;
            }
        }
        if (candidate == null
                || candidate.plan().breach > 1
                || (best != null && !missesMore(best, candidate, obligation))) {
            return best;
        }
        Priorities.Run polished = minimise(obligation, Guess.near(candidate.plan()));
        return polished == null || polished.plan().breach > 1 || missesMore(polished, candidate, obligation)
                ? candidate
                : polished;
    }

    private Priorities.@Nullable Run minimise(Obligation obligation, Guess guess) {
        return priorities.run(problem, Goal.OBLIGATIONS, List.of(obligation), false, guess);
    }

    private boolean agree(Priorities.Run one, Priorities.Run other, Obligation obligation) {
        return !missesMore(one, other, obligation) && !missesMore(other, one, obligation);
    }

    private boolean missesMore(Priorities.Run one, Priorities.Run other, Obligation obligation) {
        return priorities.exceeds(problem, one.plan(), obligation, Misses.total(problem, other.plan(), obligation));
    }

    /** A least miss is the global one unless a curved equation has a multiplier in it. */
    private boolean dependsOnStart(Plan least) {
        for (int node = 0; node < problem.nodes.length; node++) {
            boolean curvedLoss = problem.nodes[node].evaporation.depthM != 0
                    && problem.system.pools[node % problem.reservoirs].areaBends;
            if ((curvedLoss && Math.abs(least.waterValuePerHm3[node]) > 1e-6) || least.firmPremium[node] > 1e-9) {
                return true;
            }
        }
        // These features have curved rows whose multipliers a plan does not keep.
        return problem.system.has(Feature.GROUP_LIMIT)
                || problem.system.has(Feature.PLANT_CURVE)
                || Arrays.stream(least.capacityRent).anyMatch(rent -> rent > 1e-9);
    }
}
