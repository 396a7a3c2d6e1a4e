package hydrosweep.jobs.benchmark;

import hydrosweep.jobs.internal.input.StudyReader;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import java.util.List;

/** A study's record, solved as a cascade by the same call that a sweep makes. */
final class Workload {
    final Scenario scenario;
    final Trace record;
    private final Traces traces;
    private final TraceSolver solver;

    Workload(String study, List<String> sets) {
        scenario = StudyReader.read(Location.of(study), sets).study().base();
        traces = Traces.of(scenario);
        record = traces.historical();
        solver = new TraceSolver(scenario, traces::forecast, mode -> train());
    }

    /** A solver asks for its policy once, and keeps it. */
    Policy train() {
        return Policies.of(scenario, traces, Mode.CASCADE, () -> {});
    }

    List<SolvedYear> solve() {
        return solver.solve(Mode.CASCADE, record);
    }
}
