package hydrosweep.jobs.internal.sweep;

import hydrosweep.jobs.internal.store.HadoopSettings;
import hydrosweep.jobs.internal.store.PolicyFiles;
import hydrosweep.jobs.internal.store.PolicyKey;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * All that an executor needs to make any trace of the study and solve it.
 *
 * @param policies where those trained so far are stored: hundreds of large ones would not fit in a broadcast
 */
public record SweepInputs(Study study, List<Traces> traces, Map<PolicyKey, PolicyFiles> policies, HadoopSettings hadoop)
        implements Serializable {
    Scenario scenario(int index) {
        return study.scenarios().get(index);
    }

    Trace trace(int scenario, Source source, int realization) {
        Traces inflows = traces.get(scenario);
        return switch (source) {
            case HISTORICAL -> inflows.historical();
            case AVERAGE -> inflows.average();
            case SYNTHETIC -> inflows.synthetic(realization);
        };
    }

    TraceSolver newSolver(int scenario) throws IOException {
        Map<Mode, Policy> byMode = new EnumMap<>(Mode.class);
        for (Mode mode : Mode.values()) {
            PolicyFiles files = policies.get(new PolicyKey(scenario, mode));
            if (files != null) {
                byMode.put(mode, files.read());
            }
        }
        return new TraceSolver(
                scenario(scenario), traces.get(scenario)::forecast, mode -> Objects.requireNonNull(byMode.get(mode)));
    }

    /** Trains a policy and commits it. Whatever {@code afterEachMonth} throws ends the attempt. */
    public void train(PolicyFiles files, Runnable afterEachMonth) throws IOException {
        PolicyKey key = files.key();
        Scenario scenario = scenario(key.scenario());
        Heap.Share share = Heap.ofThisJvm().reserve(scenario);
        try (share) {
            files.commit(scenario, Policies.of(scenario, traces.get(key.scenario()), key.mode(), afterEachMonth));
        }
    }
}
