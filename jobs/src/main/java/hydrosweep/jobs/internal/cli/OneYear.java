package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.jobs.internal.sweep.Heap;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Inflows;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One year of a scenario, solved in each of its modes. The index is the year's place in its trace. */
record OneYear(Scenario scenario, Trace trace, int index, Map<Mode, SolvedYear> byMode) {
    private static final String AVERAGE = "average";

    /** A null year is the first that the scenario solves. The notes tell of training, which takes a while. */
    static OneYear solve(Scenario scenario, int realization, @Nullable String year, Consumer<String> notes) {
        BiFunction<Traces, Mode, Policy> policies = (traces, mode) -> policy(scenario, traces, mode, notes);
        String wanted = year == null ? null : year.strip().toLowerCase(Locale.ROOT);
        if (realization != 0) {
            checkRealization(scenario, realization, wanted);
            Traces traces = Traces.of(scenario);
            Trace trace = traces.synthetic(realization);
            return solve(scenario, traces, trace, wanted == null ? 0 : indexOf(wanted, trace.years()), policies);
        }
        Inflows inflows = scenario.inflows();
        if (AVERAGE.equals(wanted) || (wanted == null && inflows.years().isEmpty())) {
            Traces traces = Traces.of(scenario);
            return solve(scenario, traces, traces.average(), 0, policies);
        }
        InflowRecord record = inflows.record();
        int name = wanted == null ? inflows.years().get(0) : record.yearNames().get(indexOf(wanted, record.years()));
        Scenario holding = inflows.years().contains(name) ? scenario : withEveryYear(scenario);
        Traces traces = Traces.of(holding);
        return solve(
                holding, traces, traces.historical(), holding.inflows().years().indexOf(name), policies);
    }

    /** The run's own, also for a year that the study does not pick. */
    private static Policy policy(Scenario scenario, Traces traces, Mode mode, Consumer<String> notes) {
        if (!Traits.reusesPolicy(scenario)) {
            notes.accept("Training the policy of " + scenario.name() + " in " + Table.label(mode)
                    + " mode. To take it from a run instead, add --set operation.policy_from=DIR.");
        }
        return Policies.of(scenario, traces, mode, () -> {});
    }

    private static OneYear solve(
            Scenario scenario, Traces traces, Trace trace, int index, BiFunction<Traces, Mode, Policy> policies) {
        Heap.ofThisJvm().require(List.of(scenario));
        TraceSolver solver = new TraceSolver(scenario, traces::forecast, mode -> policies.apply(traces, mode));
        Map<Mode, SolvedYear> byMode = new EnumMap<>(Mode.class);
        for (Mode mode : scenario.operation().modes()) {
            byMode.put(mode, solver.solve(mode, trace, index, index + 1).get(0));
        }
        return new OneYear(scenario, trace, index, byMode);
    }

    private static void checkRealization(Scenario scenario, int realization, @Nullable String year) {
        Ensemble ensemble = scenario.ensemble();
        if (ensemble == null) {
            throw new InputException("--realization needs an ensemble, and the study has none. Add one, as with --set"
                    + " ensemble.realizations=100");
        }
        if (realization < 0 || realization > ensemble.realizations()) {
            throw new InputException(
                    "--realization is " + realization + "; the study has 1 to " + ensemble.realizations());
        }
        if (AVERAGE.equals(year)) {
            throw new InputException("--year average is the record's average; leave out --realization");
        }
    }

    private static int indexOf(String wanted, List<InflowYear> years) {
        Comparator<InflowYear> byWater = Comparator.comparingDouble(InflowYear::totalHm3);
        if (wanted.equals("driest") || wanted.equals("wettest")) {
            return years.indexOf(Collections.min(years, wanted.equals("driest") ? byWater : byWater.reversed()));
        }
        return IntStream.range(0, years.size())
                .filter(index -> wanted.equals(Integer.toString(years.get(index).year())))
                .findFirst()
                .orElseThrow(() -> new InputException("--year is " + Spelling.quoted(wanted)
                        + "; give driest, average, wettest, or one of the whole years from "
                        + years.get(0).year()
                        + " to " + years.get(years.size() - 1).year()));
    }

    private static Scenario withEveryYear(Scenario scenario) {
        InflowRecord record = scenario.inflows().record();
        return new Scenario(
                scenario.name(),
                scenario.variant(),
                scenario.gridPoint(),
                scenario.cascade(),
                scenario.calendar(),
                new Inflows(record, scenario.inflows().scale(), false, record.yearNames(), false),
                scenario.operation(),
                scenario.ensemble(),
                scenario.targets());
    }

    int year() {
        return trace.years().get(index).year();
    }
}
