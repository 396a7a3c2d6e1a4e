package hydrosweep.jobs.internal.run;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.IoFailures;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.report.page.Focus;
import hydrosweep.jobs.internal.report.page.Report;
import hydrosweep.jobs.internal.spark.SparkRuntime;
import hydrosweep.jobs.internal.spark.SparkSource;
import hydrosweep.jobs.internal.spark.SparkSweep;
import hydrosweep.jobs.internal.spark.SparkTraining;
import hydrosweep.jobs.internal.store.FinishedRun;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.store.StoredChunk;
import hydrosweep.jobs.internal.store.Workspace;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.sweep.Heap;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** Takes one study to a published run and its summary. */
public final class StudyRunner {
    private final RunRequest request;
    private final SparkSource sparkSource;
    private final PrintWriter err;
    private final RunLog log = new RunLog();

    /** A run that is in its folder. */
    public record Finished(Study study, Summary summary, List<StoredChunk> chunks) {}

    private StudyRunner(RunRequest request, SparkSource sparkSource, PrintWriter err) {
        this.request = request;
        this.sparkSource = sparkSource;
        this.err = err;
    }

    /**
     * Starts, resumes, mends or extends the run, and tells {@code err} how it goes.
     *
     * @throws InputException if the study or the folder is refused
     * @throws IOException if a disk or the cluster stops the run
     */
    public static Finished run(RunRequest request, SparkSource spark, PrintWriter err) throws IOException {
        return new StudyRunner(request, spark, err).run();
    }

    private Finished run() throws IOException {
        if (!sparkSource.mustStartFirst()) {
            return readAndRun();
        }
        SparkRuntime first = sparkSource.start(request.out().name());
        try (first) {
            log.endPhase("start_spark");
            return readAndRun();
        }
    }

    private Finished readAndRun() throws IOException {
        Location out = request.out();
        LoadedStudy loaded = request.reader().get();
        checkIsNoEarlierRun(out, loaded);
        if (SparkRuntime.isLocal(sparkSource.master())) {
            Heap.ofThisJvm().require(loaded.study().scenarios());
        }
        Manifest wanted = log.opening(loaded, request.sets(), sparkSource.master());
        log.endPhase("read");
        if (request.skipFinished() && FinishedRun.isIn(out, wanted)) {
            err.println(out + " already holds the finished run of this study, so nothing is solved or written.");
            RunFolder stored = RunFolder.open(out);
            return new Finished(loaded.study(), Summary.read(stored), FinishedRun.chunks(stored));
        }

        try (Workspace workspace = Workspace.open(out, wanted, request.overwrite(), err::println)) {
            Summary summary =
                    workspace.isPublished() ? Summary.read(RunFolder.open(out)) : complete(loaded.study(), workspace);
            return new Finished(loaded.study(), summary, workspace.chunks());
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
                return Optional.of(IoFailures.describe(io));
            }
        }
        return SparkRuntime.reasonOf(failure);
    }

    private Summary complete(Study study, Workspace workspace) throws IOException {
        // The driver's own work fills the time in which Spark starts.
        Background<List<Traces>> fitting = Background.start(() -> Traces.of(study.scenarios()));
        Background<List<String>> describing =
                Background.start(() -> RunTables.describe(study, fitting.await(), workspace));
        long trained;
        long solved;
        String sparkVersion;
        try (describing;
                SparkRuntime spark = sparkSource.start(study.name())) {
            sparkVersion = spark.version();
            log.endPhase("start_spark");
            trained = new SparkTraining(spark, err).run(study, fitting.await(), workspace);
            if (trained > 0) {
                log.endPhase("train");
            }
            solved = new SparkSweep(spark, err).run(study, fitting.await(), workspace, request.chunks());
            log.endPhase("solve");
            RunTables.derive(spark, study, workspace);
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
        Manifest finished = log.closing(workspace.manifest(), result);
        RunTables.identify(finished, workspace);
        workspace.publish(finished);
        return summary;
    }

    /** Refuses a run's folder from which the study takes a policy. */
    public static void checkIsNoEarlierRun(Location folder, LoadedStudy loaded) throws IOException {
        for (LoadedStudy.InputFile input : loaded.inputs()) {
            if (input.location().mayBeSameAs(folder.child(Manifest.FILE))) {
                throw new InputException(
                        folder,
                        0,
                        "is the run that operation.policy_from reads, so it is not replaced, even with --overwrite."
                                + " Choose another --out");
            }
        }
    }
}
