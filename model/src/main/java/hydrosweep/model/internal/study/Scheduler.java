package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.audit.Audit;
import hydrosweep.model.internal.inflow.Forecast;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.operate.Rolling;
import hydrosweep.model.internal.operate.Simulation;
import hydrosweep.model.internal.optimise.Planner;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.starts.SeededGuess;
import hydrosweep.model.internal.outcome.PlanOutcome;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.time.Month;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Years of inflow in, audited outcomes out. It keeps work objects, so it serves one thread. */
public final class Scheduler {
    private static final int MOST_CACHED_CALENDARS = 512;

    private final Options options;
    private final RiverSystem system;
    private final Goal goal;
    private final Planner planner;
    private final Audit audit;

    /** Synthetic years share the record's calendars, so few are ever seen. */
    private final IdentityHashMap<Steps, ReservoirStep[]> limitsByCalendar = new IdentityHashMap<>();

    public Scheduler(Cascade cascade, Options options) {
        this.options = options;
        system = new RiverSystem(cascade, options.headAt());
        goal = options.objective() == Objective.FIRM ? Goal.FIRM_POWER : Goal.VALUE;
        planner = new Planner(system, goal);
        audit = new Audit(cascade, options);
    }

    long operations() {
        return planner.operations();
    }

    /** One year alone. In cascade mode it gets an upper bound. */
    public Outcome year(Mode mode, InflowYear year, int realization) {
        Problem problem = problem(List.of(year), realization);
        return alone(problem, planner.plan(mode, problem, options.starts(), null, true), year);
    }

    /** The starts of all of a year's searches in cascade mode; 0 if their number is left to the search. */
    int startCount() {
        return options.starts().orElse(0) * planner.searchCount(options.firmPowerMw());
    }

    /** The merits of some of those starts; NaN where one failed. */
    public double[] merits(InflowYear year, int realization, int from, int until) {
        return planner.merits(
                problem(List.of(year), realization), options.starts().orElseThrow(), from, until);
    }

    /** What {@link #year} gives in cascade mode, from the merits of all its starts. */
    Outcome replay(InflowYear year, int realization, double[] merits) {
        Problem problem = problem(List.of(year), realization);
        return alone(problem, planner.replay(problem, merits), year);
    }

    /** The years as one horizon, with an outcome for each. */
    List<Outcome> continuous(Mode mode, List<InflowYear> years, int realization) {
        Problem problem = problem(years, realization);
        Plan plan = planner.plan(mode, problem, options.starts(), null, false);
        if (plan != null) {
            plan.upperBound = Double.NaN;
        }
        return byYear(problem, plan, years, problem.steps, " on the whole trace", false);
    }

    /**
     * The years operated step by step on a forecast.
     *
     * @param typicalYear in monthly steps; its water values price the water left at the end of each lookahead
     */
    List<Outcome> rolling(
            Mode mode,
            List<InflowYear> years,
            int realization,
            Forecast forecast,
            int lookaheadSteps,
            InflowYear typicalYear) {
        Problem problem = problem(years, realization);
        double[][] values = Rolling.waterValues(planner, mode, problem(List.of(typicalYear), 0), typicalYear.steps());
        Rolling operator = new Rolling(
                planner,
                new Rolling.Settings(mode, options.starts(), forecast, lookaheadSteps, values),
                problem,
                Steps.join(years.stream().map(InflowYear::steps).toList()));
        Simulation done = Simulation.run(problem, operator);
        String where = " at step " + (done.stepsDone() + 1) + " of the trace, where rolling operation stopped";
        return byYear(problem, done.plan(), years, done.stepsDone(), where, true);
    }

    private Outcome alone(Problem problem, @Nullable Plan plan, InflowYear year) {
        return byYear(problem, plan, List.of(year), problem.steps, "", false).get(0);
    }

    private List<Outcome> byYear(
            Problem problem,
            @Nullable Plan plan,
            List<InflowYear> years,
            int stepsDone,
            String whereFailed,
            boolean stepByStep) {
        List<Outcome> outcomes = new ArrayList<>(years.size());
        int firstStep = 0;
        for (InflowYear year : years) {
            if (plan != null && firstStep + year.steps().count() <= stepsDone) {
                outcomes.add(PlanOutcome.of(problem, goal, plan, year.steps(), firstStep));
            }
            firstStep += year.steps().count();
        }
        List<List<String>> faults = audit.faults(years, outcomes, stepByStep);
        firstStep = 0;
        for (int index = 0; index < years.size(); index++) {
            Steps steps = years.get(index).steps();
            if (index >= faults.size()) {
                outcomes.add(PlanOutcome.failed(problem, goal, planner.failure() + whereFailed, steps, firstStep));
            } else if (!faults.get(index).isEmpty()) {
                outcomes.set(index, PlanOutcome.failed(problem, goal, failure(faults.get(index)), steps, firstStep));
            }
            firstStep += steps.count();
        }
        return outcomes;
    }

    private static String failure(List<String> faults) {
        String others = faults.size() == 1 ? "" : " (and " + (faults.size() - 1) + " more)";
        return "the schedule failed the audit at " + faults.get(0) + others;
    }

    private Problem problem(List<InflowYear> years, int realization) {
        int nodes = 0;
        for (InflowYear year : years) {
            nodes += year.steps().count() * system.size;
        }
        ReservoirStep[] limits = years.size() == 1 ? limits(years.get(0).steps()) : new ReservoirStep[nodes];
        double[] inflowHm3 = new double[nodes];
        int first = 0;
        for (InflowYear year : years) {
            int steps = year.steps().count();
            if (years.size() > 1) {
                System.arraycopy(limits(year.steps()), 0, limits, first, steps * system.size);
            }
            for (int reservoir = 0; reservoir < system.size; reservoir++) {
                for (int step = 0; step < steps; step++) {
                    inflowHm3[first + step * system.size + reservoir] = year.localHm3()[reservoir][step];
                }
            }
            first += steps * system.size;
        }
        Steps lastYear = years.get(years.size() - 1).steps();
        Month lastMonth = lastYear.month(lastYear.count() - 1);
        double[] startHm3 = new double[system.size];
        double[] endHm3 = new double[system.size];
        for (int reservoir = 0; reservoir < system.size; reservoir++) {
            startHm3[reservoir] = system.reservoirs[reservoir].storageStartHm3(lastMonth);
            endHm3[reservoir] = system.reservoirs[reservoir].storageEndHm3(lastMonth);
        }
        return new Problem(
                new Horizon(system, limits, inflowHm3, startHm3, endHm3, options.firmPowerMw()),
                SeededGuess.seed(options.seed(), realization, years.get(0).year()));
    }

    private ReservoirStep[] limits(Steps steps) {
        ReservoirStep[] limits = limitsByCalendar.get(steps);
        if (limits == null) {
            if (limitsByCalendar.size() == MOST_CACHED_CALENDARS) {
                limitsByCalendar.clear();
            }
            limits = ReservoirStep.of(system, options, steps);
            limitsByCalendar.put(steps, limits);
        }
        return limits;
    }
}
