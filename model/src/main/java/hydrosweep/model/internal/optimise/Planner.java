package hydrosweep.model.internal.optimise;

import hydrosweep.model.internal.optimise.bound.UpperBound;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.starts.Search;
import hydrosweep.model.internal.optimise.starts.Starts;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.WaterBalance;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the best plan for a river system, as a cascade or dam by dam. */
public final class Planner {
    private static final OptionalInt ONE_START = OptionalInt.of(1);

    private interface PartSolver {
        /** The nodes are the part's, by their numbers in the whole. */
        @Nullable
        Plan solve(int part, Problem posed, int[] nodes);
    }

    private final RiverSystem system;
    public final Goal goal;
    private final LocalSolver solver;

    /** The rivers that are solved apart, each with starts of its own; or this planner alone. */
    private final List<Planner> searches;

    private final boolean worksDamByDam;

    /** Made when first needed. */
    private List<Planner> ofReservoirs = List.of();

    private @Nullable UpperBound upperBound;

    public Planner(RiverSystem system, Options options) {
        this(
                system,
                options.objective() == Objective.FIRM ? Goal.FIRM_POWER : Goal.VALUE,
                new LocalSolver(),
                system.separateRivers(options));
    }

    private Planner(RiverSystem system, Goal goal, LocalSolver solver, List<int[]> rivers) {
        this.system = system;
        this.goal = goal;
        this.solver = solver;
        searches = rivers.size() > 1 ? planners(rivers.stream()) : List.of(this);
        worksDamByDam = system.size > 1 && system.whyNotDamByDam().isEmpty();
    }

    /**
     * The best plan; null if none was found, and {@link #failure} then says why.
     *
     * @param warm where the first start begins, or null
     * @param bounded whether an upper bound is wanted
     */
    public @Nullable Plan plan(Mode mode, Problem problem, OptionalInt count, @Nullable Guess warm, boolean bounded) {
        if (mode == Mode.SINGLE) {
            return damByDam(problem, count, warm);
        }
        if (searches.size() > 1) {
            return inParts(
                    searches,
                    problem,
                    bounded,
                    (river, posed, nodes) -> searches.get(river)
                            .plan(mode, posed, count, warm == null ? null : warm.atNodes(nodes), bounded));
        }
        Starts starts = starts(problem, warm, count.isEmpty());
        Plan best = Search.best(starts, count, system.size > 1 ? 3 : 2, bound(problem, bounded));
        return goal == Goal.FIRM_POWER && best != null ? withMostEnergy(problem, starts, best) : best;
    }

    public long operations() {
        return solver.operations();
    }

    public String failure() {
        return "no start of the solver converged (" + solver.lastFailure().reason() + ")";
    }

    /** The merits of some starts, which are numbered search by search; NaN where one failed. */
    public double[] merits(Problem problem, int startsEach, int from, int until) {

        double[] merits = new double[until - from];
        for (int next = from; next < until; ) {
            int index = next / startsEach;
            RiverSystem river = searches.get(index).system;
            int[] nodes = problem.nodesOf(river);
            Problem posed = searches.size() == 1
                    ? problem
                    : problem.part(river, nodes, new WaterBalance(problem).inflowAt(nodes));
            Starts starts = searches.get(index).starts(posed, null, false);
            for (; next < Math.min(until, (index + 1) * startsEach); next++) {
                Plan plan = starts.result(next % startsEach);
                merits[next - from] = plan == null ? Double.NaN : plan.merit();
            }
        }
        return merits;
    }

    /** What {@link #plan} gives in cascade mode, from the {@link #merits} of all starts. */
    public @Nullable Plan replay(Problem problem, double[] merits) {
        int each = merits.length / searches.size();
        return each == merits.length
                ? Search.replay(starts(problem, null, false), merits, bound(problem, true))
                : inParts(
                        searches,
                        problem,
                        true,
                        (river, posed, nodes) -> searches.get(river)
                                .replay(posed, Arrays.copyOfRange(merits, river * each, (river + 1) * each)));
    }

    private Starts starts(Problem problem, @Nullable Guess warm, boolean stopsInBasin) {
        // The greatest firm power is sought whatever is owed; what it then lacks is reported as a shortfall.
        Problem posed = goal == Goal.FIRM_POWER ? problem.withFirmMw(0) : problem;
        return new Starts(
                solver,
                posed,
                goal,
                warm,
                worksDamByDam ? part -> damByDam(part, ONE_START, null) : null,
                stopsInBasin);
    }

    private ToDoubleFunction<Plan> bound(Problem problem, boolean wanted) {
        return plan -> {
            // The closed form brings its own bound, which ends the search.
            if (!Double.isNaN(plan.upperBound) || !wanted) {
                return plan.upperBound;
            }
            if (plan.fallsShort && !Misses.list(problem, plan, 0, problem.steps).isEmpty()) {
                return Double.NaN;
            }
            if (upperBound == null) {
                upperBound = new UpperBound(system);
            }
            return upperBound.of(problem, plan, goal);
        };
    }

    private static @Nullable Plan withMostEnergy(Problem problem, Starts starts, Plan firm) {
        Plan plan = starts.mostEnergyAt(firm);
        if (plan != null) {
            plan.objective = plan.firmMw(problem, 0, problem.steps);
            plan.upperBound = Search.checkedBound(firm.upperBound, plan.objective);
            plan.starts = firm.starts;
            plan.bestStart = firm.bestStart;
            plan.ofFirmPower = firm;
        }
        return plan;
    }

    private @Nullable Plan damByDam(Problem problem, OptionalInt count, @Nullable Guess warm) {
        ofReservoirs = ofReservoirs.isEmpty()
                ? planners(IntStream.range(0, system.size).mapToObj(index -> new int[] {index}))
                : ofReservoirs;
        return inParts(
                ofReservoirs,
                problem,
                false,
                (reservoir, posed, nodes) -> ofReservoirs
                        .get(reservoir)
                        .plan(Mode.CASCADE, posed, count, warm == null ? null : warm.atNodes(nodes), false));
    }

    private List<Planner> planners(Stream<int[]> parts) {
        return parts.map(members -> new Planner(system.part(members), goal, solver, List.of()))
                .toList();
    }

    /** Each part takes what those above it released, and does the best for itself. */
    private @Nullable Plan inParts(List<Planner> parts, Problem problem, boolean bounded, PartSolver method) {
        Plan all = new Plan(problem);
        Plan[] rivers = new Plan[system.size];
        all.upperBound = 0;
        WaterBalance balance = new WaterBalance(problem);
        for (int index = 0; index < parts.size(); index++) {
            Planner part = parts.get(index);
            int[] nodes = problem.nodesOf(part.system);
            Problem posed = problem.part(part.system, nodes, balance.inflowAt(nodes));
            Plan own = method.solve(index, posed, nodes);
            if (own == null) {
                return null;
            }
            all.setAt(nodes, own);
            for (int reservoir : part.system.numbersInWhole) {
                rivers[reservoir] = own;
                for (int step = 0; step < problem.steps; step++) {
                    balance.sendAll(all, step, reservoir);
                }
            }
            all.upperBound += own.upperBound;
            all.fallsShort |= own.fallsShort;
            all.starts = Math.max(all.starts, own.starts);
            all.bestStart = Math.max(all.bestStart, own.bestStart);
        }
        all.objective = goal.objective(problem, all);
        all.upperBound = bounded ? Search.checkedBound(all.upperBound, all.objective) : Double.NaN;
        all.rivers = bounded ? rivers : null;
        return all;
    }
}
