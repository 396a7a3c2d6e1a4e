package hydrosweep.jobs.internal.spark;

import hydrosweep.jobs.internal.store.PolicyFiles;
import hydrosweep.jobs.internal.store.PolicyKey;
import hydrosweep.jobs.internal.store.Workspace;
import hydrosweep.jobs.internal.sweep.ProgressLine;
import hydrosweep.jobs.internal.sweep.StageProgress;
import hydrosweep.jobs.internal.sweep.SweepInputs;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;

/** Trains the policies that a workspace lacks, one to a task, and stores those that are reused. */
public final class SparkTraining {
    private final SparkRuntime spark;
    private final PrintWriter err;

    public SparkTraining(SparkRuntime spark, PrintWriter err) {
        this.spark = spark;
        this.err = err;
    }

    /** Returns the number of policies that the tasks trained. */
    public long run(Study study, List<Traces> traces, Workspace workspace) throws IOException {
        Set<PolicyKey> stored = workspace.policies().keySet();
        List<PolicyFiles> untrained = new ArrayList<>();
        for (PolicyKey key : PolicyKey.of(study)) {
            if (stored.contains(key)) {
                continue;
            }
            Scenario scenario = study.scenarios().get(key.scenario());
            Policy reused = scenario.operation().policy().reused().get(key.mode());
            if (reused == null) {
                untrained.add(workspace.filesOf(key));
            } else {
                PolicyFiles files = workspace.filesOf(key).ofNewAttempt();
                files.commit(scenario, reused);
                workspace.accept(files);
            }
        }
        if (!stored.isEmpty()) {
            err.printf(
                    Locale.ROOT,
                    "%,d %s already stored; %,d to train.%n",
                    stored.size(),
                    stored.size() == 1 ? "policy is" : "policies are",
                    untrained.size());
        }
        return untrained.isEmpty()
                ? 0
                : train(
                        spark.ship(study, traces, workspace),
                        untrained,
                        workspace,
                        "Train the policies of " + study.name());
    }

    private long train(Shipped<SweepInputs> inputs, List<PolicyFiles> files, Workspace workspace, String stage)
            throws IOException {
        StageProgress progress = StageProgress.ofTraining(files.size());
        ProgressLine line = new ProgressLine(err, progress);
        try (line;
                YearCounter counter = new YearCounter(spark.context().sc(), stage, progress)) {
            List<String> attempts = spark.map(stage, files.size(), new TrainingTask(inputs, files, counter.reporter()));
            for (int task = 0; task < files.size(); task++) {
                workspace.accept(files.get(task).ofAttempt(attempts.get(task)));
                progress.finished(task);
            }
            return counter.committed();
        }
    }

    private record TrainingTask(Shipped<SweepInputs> inputs, List<PolicyFiles> files, YearCounter.Reporter reporter)
            implements Function<Integer, String> {

        /** Returns the attempt that committed the policy. */
        @Override
        public String call(Integer task) throws IOException {
            PolicyFiles own = files.get(task).ofNewAttempt();
            inputs.value().train(own, TaskContext.get()::killTaskIfInterrupted);
            reporter.of(task).run();
            return own.attempt();
        }
    }
}
