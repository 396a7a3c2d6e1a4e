package hydrosweep.model.internal.optimise.shortfall;

import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Penalties;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.formulate.Scales;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.schedule.Obligation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The obligations whose least miss is settled, the most binding first, and runs of the solver that keep to them.
 *
 * <p>Penalties large enough to outrank each other would compound past a double's precision. But the schedules that
 * miss the least of an obligation are those that lie on the bounds which were active when it was minimised. So later
 * runs are charged for leaving those bounds, the penalties stay moderate, and one rises only if a run still gives up
 * what it guards.
 */
final class Priorities {
    /** Each obligation's penalty is a factor above the next one's. */
    private static final double OPEN_FACTOR = 2;

    private static final double HELD_FACTOR = 3;
    private static final double OVER_OBJECTIVE = 30;
    private static final double RISE = 30;

    /** For another try where the penalties hide the objective in rounding. They still rise if they must. */
    private static final double MILDER = 0.1;

    private static final double HIGHEST_PENALTY = 1e8;
    private static final int ATTEMPTS = 5;
    private static final double HELD_WITHIN = 1e-6;

    /** An obligation that is settled, with the fall in its miss for one more hm³ at each node. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Held(Obligation obligation, double least, double[] reliefPerHm3) {}

    /** A run's plan, and the bounds that were active if it minimised a miss. */
    record Run(Plan plan, Goal goal, Penalties penalties, BitSet active) {}

    private final LocalSolver solver;
    private final Scales scales;
    private final double roundingHm3;
    private final List<Held> held = new ArrayList<>();
    private BitSet heldBounds = new BitSet();

    /** By place among the held: how far its penalty has had to rise. */
    private double[] rises = new double[Obligation.values().length];

    private boolean settled;

    Priorities(LocalSolver solver, Problem problem) {
        this.solver = solver;
        scales = new Scales(problem);
        Arrays.fill(rises, 1);
        roundingHm3 = 1e-7 * Arrays.stream(scales.flowHm3).min().orElseThrow()
                + 1e-9 * Arrays.stream(scales.flowHm3).max().orElseThrow();
    }

    /** Ends the settling. Starts must not learn from each other, so later runs keep their rises to themselves. */
    void close() {
        settled = true;
    }

    /** Makes up for the last held obligation's penalty, which a run has just shown to be too low. */
    void raiseLastPenalty() {
        rises[held.size() - 1] *= RISE;
    }

    void holdInFull(Obligation obligation) {
        held.add(new Held(obligation, 0, new double[0]));
    }

    /** Holds an obligation at the least miss that a run has reached. */
    void holdAt(Problem problem, Obligation obligation, Run least) {
        double missed = Misses.total(problem, least.plan(), obligation);
        if (excess(obligation, missed, 0) <= 1) {
            holdInFull(obligation);
        } else if (least.goal() == Goal.OBLIGATIONS) {
            held.add(new Held(obligation, missed, waterValues(least)));
            heldBounds = least.active();
        } else {
            held.add(new Held(obligation, missed, new double[0]));
        }
    }

    boolean missesAny() {
        return held.stream().anyMatch(each -> each.least() > 0);
    }

    /** Whether a plan misses more of an obligation than another amount, beyond what is allowed. */
    boolean exceeds(Problem problem, Plan plan, Obligation obligation, double amount) {
        return excess(obligation, Misses.total(problem, plan, obligation), amount) > 1;
    }

    /** A plan's worst excess over a least miss, as a multiple of what is allowed. */
    double breach(Problem problem, Plan plan) {
        return held.stream().mapToDouble(each -> excess(problem, plan, each)).reduce(0, Math::max);
    }

    /**
     * Runs with rising penalties until all that is held is kept, and else returns the run that came nearest.
     *
     * @param open the obligations that are not yet held, and that the run is to meet as far as it easily can
     * @param chargesStorage whether missing storage costs its charge
     */
    @Nullable
    Run run(Problem problem, Goal goal, List<Obligation> open, boolean chargesStorage, Guess guess) {
        // The obligations must outweigh the charge, as they do the objective.
        double unitCost = chargesStorage
                ? Math.max(1, Arrays.stream(problem.chargePerHm3()).max().orElseThrow() / scales.topWorth(Goal.VALUE))
                : 1;
        Run run = withRisingPenalties(problem, goal, open, chargesStorage, guess, unitCost);
        return run != null || goal == Goal.OBLIGATIONS
                ? run
                : withRisingPenalties(problem, goal, open, chargesStorage, guess, MILDER * unitCost);
    }

    private @Nullable Run withRisingPenalties(
            Problem problem, Goal goal, List<Obligation> open, boolean chargesStorage, Guess guess, double unitCost) {
        double[] tried = rises.clone();
        Run nearest = null;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Penalties penalties = penalties(goal, open, chargesStorage, tried, unitCost);
            Plan plan = solver.solveElastic(problem, scales, goal, penalties, guess);
            if (plan == null && attempt == 0 && Arrays.stream(tried).anyMatch(rise -> rise > 1)) {
                // Penalties that rose in earlier runs can hide this one's goal in rounding, so they rise afresh.
                Arrays.fill(tried, 1);
                continue;
            }
            if (plan == null) {
                break;
            }
            plan.breach = breach(problem, plan);
            if (nearest == null || plan.breach < nearest.plan().breach) {
                nearest = new Run(
                        plan,
                        goal,
                        penalties,
                        goal == Goal.OBLIGATIONS ? active(problem, plan, open.get(0)) : heldBounds);
            }
            if (plan.breach <= 1) {
                rises = settled ? rises : tried;
                break;
            }
            int broken = 0;
            while (excess(problem, plan, held.get(broken)) <= 1) {
                broken++;
            }
            tried[broken] *= RISE;
        }
        return nearest;
    }

    /** The last open obligation costs more than any objective, and each one before it, open or held, costs more. */
    private Penalties penalties(
            Goal goal, List<Obligation> open, boolean chargesStorage, double[] risen, double unitCost) {
        Map<Obligation, Double> costs = new EnumMap<>(Obligation.class);

        double cost = goal == Goal.OBLIGATIONS ? 1 : OVER_OBJECTIVE * unitCost;
        for (int place = open.size() - 1; place >= 0; place--) {
            costs.put(open.get(place), cost);
            cost *= goal == Goal.OBLIGATIONS ? OVER_OBJECTIVE : OPEN_FACTOR;
        }
        double onHeldBounds = cost;
        for (int place = held.size() - 1; place >= 0; place--) {
            cost = Math.min(cost * risen[place], HIGHEST_PENALTY);
            costs.put(held.get(place).obligation(), cost);
            cost *= held.get(place).least() > 0 ? HELD_FACTOR : 1;
        }
        return new Penalties(costs, heldBounds, onHeldBounds, chargesStorage);
    }

    /** A bound is worth holding only if leaving it would break the obligation's allowance. */
    private BitSet active(Problem problem, Plan plan, Obligation obligation) {
        return solver.activeBounds(allowanceHm3(Misses.total(problem, plan, obligation) * hm3PerUnit(obligation)));
    }

    /** What a hm³ adds to a run's own goal, without the penalties on the misses that it would lessen. */
    double[] waterValues(Run run) {
        double[] values = run.plan().waterValuePerHm3.clone();
        for (Held each : held) {
            double cost = scales.topWorth(run.goal()) * run.penalties().of(each.obligation());
            for (int node = 0; node < each.reliefPerHm3().length; node++) {
                values[node] -= cost * each.reliefPerHm3()[node];
            }
        }
        return values;
    }

    private double excess(Problem problem, Plan plan, Held each) {
        return excess(each.obligation(), Misses.total(problem, plan, each.obligation()), each.least());
    }

    /** A miss beyond a least, as a multiple of what is allowed. */
    private double excess(Obligation obligation, double missed, double least) {
        double unit = hm3PerUnit(obligation);
        return unit * (missed - least) / allowanceHm3(unit * least);
    }

    private double allowanceHm3(double leastHm3) {
        return HELD_WITHIN * leastHm3 + roundingHm3;
    }

    private double hm3PerUnit(Obligation obligation) {
        return obligation.isOfPower() ? 1 / scales.topMwhPerHm3 : 1;
    }
}
