package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.jobs.internal.report.Focus;
import hydrosweep.jobs.internal.report.Report;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTableWriters;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.InflowValidationTable;
import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.schema.PolicyTables;
import hydrosweep.jobs.internal.schema.ReservoirTables;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.spark.SparkRuntime;
import hydrosweep.jobs.internal.spark.SparkStatistics;
import hydrosweep.jobs.internal.spark.SparkSweep;
import hydrosweep.jobs.internal.spark.SparkTraining;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.PolicyFiles;
import hydrosweep.jobs.internal.store.PolicyKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.store.Workspace;
import hydrosweep.jobs.internal.summary.Findings;
import hydrosweep.jobs.internal.summary.Ladder;
import hydrosweep.jobs.internal.summary.Results;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.SummaryJson;
import hydrosweep.jobs.internal.summary.SummaryText;
import hydrosweep.jobs.internal.summary.TrainingFindings;
import hydrosweep.jobs.internal.sweep.Heap;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The main job: from a study to a published run and its summary. */
@Command(
        name = "run",
        description = {
            "Solve every year of a study, and write its tables and report.",
            "The same command resumes an unfinished run, mends a damaged one, or adds realizations."
        })
public final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        RunLog log = new RunLog();
        Location out = Location.of(options.out);
        OptionalInt chunks = options.chunks();
        String master = SparkRuntime.master(options.master, out);
        LoadedStudy loaded = studyOptions.load(err);
        OutputFile.checkIsNoEarlierRun(out, loaded);
        if (SparkRuntime.isLocal(master)) {
            Heap.ofThisJvm().require(loaded.study().scenarios());
        }
        Manifest wanted = log.opening(loaded, studyOptions.sets(), master);
        log.endPhase("read");

        try (Workspace workspace = Workspace.open(out, wanted, options.overwrite, err::println)) {
            Summary summary = workspace.isPublished()
                    ? Summary.read(RunFolder.open(out))
                    : complete(loaded.study(), workspace, master, chunks, log);
            spec.commandLine()
                    .getOut()
                    .println((options.format == RunOptions.SummaryFormat.JSON
                                    ? SummaryJson.of(summary)
                                    : SummaryText.of(summary))
                            .stripTrailing());
            spec.commandLine().getOut().flush();
            return new FailedYears(loaded.study(), studyOptions).report(workspace.chunks(), err)
                    ? ExitCode.FAILED_YEARS
                    : ExitCode.DONE;
        } catch (Exception failure) {
            Optional<String> reason = outsideCause(failure);
            if (reason.isEmpty()) {
                throw failure;
            }
            throw new IOException(
                    "The run into " + out + " stopped: " + reason.get().replaceFirst("\\.$", "")
                            + ". Nothing stored is lost, and the same command resumes it.",
                    failure);
        }
    }

    /** Why the run stopped, if a disk or the cluster stopped it. */
    private static Optional<String> outsideCause(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException io) {
                return Optional.of(CommandRunner.describe(io));
            }
        }
        return SparkRuntime.reasonOf(failure);
    }

    private Summary complete(Study study, Workspace workspace, String master, OptionalInt chunks, RunLog log)
            throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        // The driver's own work fills the time in which Spark starts.
        Background<List<Traces>> fitting = Background.start(() -> Traces.of(study.scenarios()));
        Background<List<String>> describing = Background.start(() -> describe(study, fitting.await(), workspace));
        long trained;
        long solved;
        String sparkVersion;
        try (describing;
                SparkRuntime spark = SparkRuntime.start(master, study.name())) {
            sparkVersion = spark.version();
            log.endPhase("start_spark");
            trained = new SparkTraining(spark, err).run(study, fitting.await(), workspace);
            if (trained > 0) {
                log.endPhase("train");
            }
            solved = new SparkSweep(spark, err).run(study, fitting.await(), workspace, chunks);
            log.endPhase("solve");
            derive(spark, study, workspace);
            workspace.completeEmptyTables();
            log.endPhase("statistics");
        }
        RunLog.Result result = new RunLog.Result(sparkVersion, trained, solved, workspace.chunks(), describing.await());
        RunFolder whole = workspace.preview(log.closing(workspace.manifest(), result));
        Summary summary = Summary.read(whole);
        byte[] page = Report.of(whole, summary, Focus.BASE);
        try (OutputStream report = workspace.createReport()) {
            report.write(page);
        }
        log.endPhase("report");
        workspace.publish(log.closing(workspace.manifest(), result));
        return summary;
    }

    /** Writes the derived tables, the findings last, as they are drawn from the others. */
    private static void derive(SparkRuntime spark, Study study, Workspace workspace) throws IOException {
        Results results = new Results(study);
        try (DerivedTableWriters tables = new DerivedTableWriters()) {
            tables.open(workspace);
            SparkStatistics.derive(spark, study, workspace.segments(), row -> {
                tables.write(row);
                results.note(row);
            });
            List<Rung> ladder = Ladder.of(results);
            for (Rung rung : ladder) {
                tables.write(rung);
            }
            for (Record finding : Findings.of(results, ladder)) {
                tables.write(finding);
            }
            for (Record finding : describePolicies(study, workspace)) {
                tables.write(finding);
            }
        }
    }

    /** Writes the water values, with one policy in memory at a time, and returns the findings about the training. */
    private static List<DerivedTables.Finding> describePolicies(Study study, Workspace workspace) throws IOException {
        Map<PolicyKey, PolicyFiles> stored = workspace.policies();
        if (stored.isEmpty()) {
            return List.of();
        }
        List<PolicyTables.TrainingRow> trainings = new ArrayList<>();
        try (TableWriter table = workspace.create(PolicyTables.WATER_VALUES.table())) {
            for (PolicyKey key : PolicyKey.of(study)) {
                Scenario scenario = study.scenarios().get(key.scenario());
                Policy policy = Objects.requireNonNull(stored.get(key)).read();
                PolicyTables.writeWaterValues(scenario, key.mode(), policy, table);
                trainings.add(PolicyTables.TrainingRow.of(scenario, key.mode(), policy.training()));
            }
        }
        return TrainingFindings.of(trainings);
    }

    /** Writes the tables that need no solved year, and returns the warnings about the inflows. */
    private static List<String> describe(Study study, List<Traces> traces, Workspace workspace) throws IOException {
        ScenarioTable.write(study, workspace);
        ReservoirTables.write(study, traces, workspace);
        NetworkTables.write(study, workspace);
        List<String> warnings = new ArrayList<>();
        traces.forEach(each -> warnings.addAll(each.warnings()));
        if (study.scenarios().stream().anyMatch(scenario -> scenario.ensemble() != null)) {
            try (TableWriter table = workspace.create(InflowValidationTable.TABLE)) {
                warnings.addAll(InflowValidationTable.write(table, study.scenarios(), traces));
            }
        }
        return warnings;
    }
}
