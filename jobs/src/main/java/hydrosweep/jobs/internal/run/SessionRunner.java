package hydrosweep.jobs.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.input.StudySource;
import hydrosweep.jobs.internal.input.StudySource.GivenTable;
import hydrosweep.jobs.internal.input.StudySource.StoredTable;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.page.Focus;
import hydrosweep.jobs.internal.report.page.Report;
import hydrosweep.jobs.internal.spark.CallerSession;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.store.SettingsLease;
import hydrosweep.jobs.internal.store.Staging;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.model.schedule.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a study in a caller's Spark session, and gives the session back as it was. */
public final class SessionRunner {
    public record Request(StudySource study, List<String> sets, Location out, boolean overwrite) {}

    /** Whole in itself: none of it needs the caller's Hadoop settings again. */
    public record Result(RunFolder run, Summary summary, String reportHtml) {
        public long failedYears() {
            return summary.counts().getOrDefault(Table.label(Status.FAILED), 0L);
        }
    }

    private SessionRunner() {}

    public static Result run(Request request, CallerSession session, Consumer<String> progress) throws IOException {
        PrintWriter err = new PrintWriter(new LineWriter(progress));
        try {
            SettingsLease lease = SettingsLease.take(session.hadoopSettings(), err::println);
            try (lease;
                    Staging staging = new Staging(request.out())) {
                Result result = solve(request, session, staging, err);
                staging.removeLeftovers();
                if (result.failedYears() > 0) {
                    err.println("warning: " + result.failedYears() + " of the years failed; the table years lists"
                            + " them with the status failed, and the cause under failure.");
                }
                return result;
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            InterruptedIOException stop = new InterruptedIOException("The run into " + request.out()
                    + " was interrupted. Nothing stored is lost, and the same call resumes it.");
            stop.initCause(interruption);
            throw stop;
        }
    }

    /** Spark throws an {@link InterruptedException} without declaring it. */
    private static Result solve(Request request, CallerSession session, Staging staging, PrintWriter err)
            throws IOException {
        CallerSession.Jobs jobs = session.beginJobs();
        try (jobs) {
            Map<GivenTable, StoredTable> tables = session.store(staging);
            Supplier<LoadedStudy> reader = () -> {
                LoadedStudy loaded = request.study().read(request.sets(), tables);
                loaded.warnings().forEach(warning -> err.println("warning: " + warning));
                return loaded;
            };
            boolean overwrite = request.overwrite();
            RunRequest steps =
                    new RunRequest(reader, request.sets(), request.out(), overwrite, !overwrite, OptionalInt.empty());
            Summary summary = StudyRunner.run(steps, session, err).summary();
            RunFolder run = RunFolder.open(request.out());
            return new Result(run, summary, new String(report(run, summary), UTF_8));
        }
    }

    /** A finished run is still whole without its report. */
    private static byte[] report(RunFolder run, Summary summary) throws IOException {
        Location stored = run.location().child(RunFolder.REPORT);
        if (!stored.exists()) {
            return Report.of(run, summary, Focus.BASE);
        }
        try (InputStream page = stored.open()) {
            return page.readAllBytes();
        }
    }
}
