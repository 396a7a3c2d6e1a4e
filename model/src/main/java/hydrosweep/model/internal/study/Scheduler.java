package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.audit.Audit;
import hydrosweep.model.internal.inflow.Forecast;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.EndValues;
import hydrosweep.model.internal.operate.KnownCalendar;
import hydrosweep.model.internal.operate.Operator;
import hydrosweep.model.internal.operate.Rolling;
import hydrosweep.model.internal.operate.Simulation;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.operate.policy.PolicyOperator;
import hydrosweep.model.internal.operate.policy.SystemPolicy;
import hydrosweep.model.internal.operate.rules.RuleOperator;
import hydrosweep.model.internal.operate.rules.Rules;
import hydrosweep.model.internal.optimise.Planner;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.outcome.Numbering;
import hydrosweep.model.internal.outcome.PlanOutcome;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Years of inflow in, audited outcomes out. It keeps work objects, so it serves one thread. */
public final class Scheduler {
    private final Options options;
    private final Numbering numbering;
    private final ProblemMaker problems;
    private final Planner planner;
    private final Audit audit;
    private final boolean owesEndStorage;
    private final @Nullable BiFunction<Mode, Integer, EndValues> endValues;
    private final Map<Mode, SystemPolicy> laidPolicies = new EnumMap<>(Mode.class);

    /** For horizons that owe their end storage. */
    public Scheduler(Cascade cascade, Options options) {
        this(cascade, options, true, null);
    }

    /** The end values are by mode and by the year after the end; null where the water left is not valued so. */
    Scheduler(
            Cascade cascade,
            Options options,
            boolean owesEndStorage,
            @Nullable BiFunction<Mode, Integer, EndValues> endValues) {
        this.options = options;
        this.owesEndStorage = owesEndStorage;
        this.endValues = endValues;
        RiverSystem system = new RiverSystem(cascade, options);
        numbering = new Numbering(cascade, options.blocks(), system);
        problems = new ProblemMaker(system, options, numbering);
        planner = new Planner(system, options);
        audit = new Audit(cascade, options);
    }

    long operations() {
        return planner.operations();
    }

    /** One year alone. In cascade mode it gets an upper bound. */
    public Outcome year(Mode mode, InflowYear year, int realization) {
        Problem problem = pose(mode, List.of(year), realization, Operation.Horizon.YEAR);
        return alone(problem, planner.plan(mode, problem, options.starts(), null, true), year);
    }

    /** The merits of some starts of a year's searches in cascade mode; NaN where one failed. */
    public double[] merits(InflowYear year, int realization, int from, int until) {
        return planner.merits(
                pose(Mode.CASCADE, List.of(year), realization, Operation.Horizon.YEAR),
                options.starts().orElseThrow(),
                from,
                until);
    }

    /** What {@link #year} gives in cascade mode, from the merits of all its starts. */
    Outcome replay(InflowYear year, int realization, double[] merits) {
        Problem problem = pose(Mode.CASCADE, List.of(year), realization, Operation.Horizon.YEAR);
        return alone(problem, planner.replay(problem, merits), year);
    }

    /** The years as one horizon, with an outcome for each. */
    List<Outcome> continuous(Mode mode, List<InflowYear> years, int realization) {
        Problem problem = pose(mode, years, realization, Operation.Horizon.CONTINUOUS);
        Plan plan = planner.plan(mode, problem, options.starts(), null, false);
        if (plan != null) {
            plan.upperBound = Double.NaN;
        }
        return byYear(problem, plan, years, problem.steps, " on the whole trace");
    }

    /** By month from January, then by reservoir: the water values of a year in monthly steps. */
    double[][] waterValues(Mode mode, InflowYear typicalYear) {
        return Rolling.waterValues(planner, mode, problems.of(List.of(typicalYear), 0), typicalYear.steps());
    }

    EndValues endValues(Mode mode, InflowYear typicalYear) {
        return new EndValues(planner, mode, problems.of(List.of(typicalYear), 0));
    }

    private Problem pose(Mode mode, List<InflowYear> years, int realization, Operation.Horizon kind) {
        Problem problem = problems.of(years, realization, kind, owesEndStorage);
        int yearAfter = years.get(years.size() - 1).steps().year(0) + 1;
        return endValues == null ? problem : endValues.apply(mode, yearAfter).addedTo(problem);
    }

    /** The years operated step by step on a forecast. */
    List<Outcome> rolling(Mode mode, Trace trace, Forecast forecast, int lookaheadSteps, TypicalYears typical) {
        Rolling.Settings settings = new Rolling.Settings(
                mode,
                options.starts(),
                trace.yearBefore() == null ? forecast : forecast.after(trace.yearBefore()),
                numbering.sites,
                lookaheadSteps,
                year -> typical.waterValues(mode, year));
        return operate(
                mode,
                trace,
                Operation.Horizon.ROLLING,
                whole -> new Rolling(planner, settings, whole, knownCalendar(whole, trace, typical)));
    }

    /** The years operated step by step on trained water values. */
    List<Outcome> policy(Mode mode, Trace trace, Function<Mode, Policy> policies, TypicalYears typical) {
        return operate(
                mode,
                trace,
                Operation.Horizon.POLICY,
                whole -> new PolicyOperator(
                        planner,
                        laidPolicies.computeIfAbsent(
                                mode, unused -> new SystemPolicy(policies.apply(mode), whole.system, options, mode)),
                        whole,
                        knownCalendar(whole, trace, typical),
                        problems.monthsBeforeHm3(trace)));
    }

    /** The years operated step by step on rules. */
    List<Outcome> rules(Mode mode, Trace trace, Rules rules) {
        Steps steps = Steps.join(trace.years().stream().map(InflowYear::steps).toList());
        return operate(
                mode, trace, Operation.Horizon.RULES, whole -> new RuleOperator(whole, steps, rules, options, mode));
    }

    private KnownCalendar knownCalendar(Problem whole, Trace trace, TypicalYears typical) {
        List<Steps> calendars = trace.years().stream().map(InflowYear::steps).toList();
        return new KnownCalendar(
                whole,
                problems.calendar(calendars),
                options.yearTypes() == null
                        ? null
                        : problems.calendar(
                                calendars.stream().map(typical::ofUsualType).toList()));
    }

    /** The years operated step by step, by an operator that is made for the whole trace's problem. */
    private List<Outcome> operate(
            Mode mode, Trace trace, Operation.Horizon kind, Function<Problem, Operator> operator) {
        Problem problem = pose(mode, trace.years(), trace.realization(), kind);
        Simulation done = Simulation.run(problem, operator.apply(problem));
        String where = " at step " + (done.stepsDone() + 1) + " of the trace, where operation stopped";
        return byYear(problem, done.plan(), trace.years(), done.stepsDone(), where);
    }

    private Outcome alone(Problem problem, @Nullable Plan plan, InflowYear year) {
        return byYear(problem, plan, List.of(year), problem.steps, "").get(0);
    }

    private List<Outcome> byYear(
            Problem problem, @Nullable Plan plan, List<InflowYear> years, int stepsDone, String whereFailed) {
        List<Outcome> outcomes = new ArrayList<>(years.size());
        int firstStep = 0;
        for (InflowYear year : years) {
            if (plan != null && firstStep + year.steps().count() <= stepsDone) {
                outcomes.add(PlanOutcome.of(numbering, problem, planner.goal, plan, year.steps(), firstStep));
            }
            firstStep += year.steps().count();
        }
        List<List<String>> faults = audit.faults(years, outcomes, !problem.inflow.wraps(), problem.owesEndStorage);
        firstStep = 0;
        for (int index = 0; index < years.size(); index++) {
            Steps steps = years.get(index).steps();
            if (index >= faults.size()) {
                outcomes.add(failed(problem, planner.failure() + whereFailed, steps, firstStep));
            } else if (!faults.get(index).isEmpty()) {
                outcomes.set(index, failed(problem, failure(faults.get(index)), steps, firstStep));
            }
            firstStep += steps.count();
        }
        return outcomes;
    }

    private Outcome failed(Problem problem, String cause, Steps steps, int firstStep) {
        return PlanOutcome.failed(numbering, problem, planner.goal, cause, steps, firstStep);
    }

    private static String failure(List<String> faults) {
        String others = faults.size() == 1 ? "" : " (and " + (faults.size() - 1) + " more)";
        return "the schedule failed the audit at " + faults.get(0) + others;
    }
}
