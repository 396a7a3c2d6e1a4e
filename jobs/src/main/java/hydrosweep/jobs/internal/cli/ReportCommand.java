package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.report.page.Focus;
import hydrosweep.jobs.internal.report.page.Report;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Summary;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code report}: a run's report again. It needs no Spark. */
@Command(name = "report", description = "Make a run's report again from its tables.")
public final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    String folder = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "An .html file; by default, report.html in the run's folder.")
    @Nullable
    String out;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "The scenario to open with, and to embed first; by default, base.")
    @Nullable
    String scenario;

    @Option(
            names = "--realization",
            paramLabel = "N",
            description = "The realization whose schedules to embed first; by default the record, 0.")
    int realization;

    @Option(names = "--year", paramLabel = "YEAR", description = "The year of that trace to open with.")
    @Nullable
    Integer year;

    @Override
    public Integer call() throws IOException {
        if (realization < 0) {
            throw new InputException("--realization is " + realization + "; they count from 1, and 0 is the record");
        }
        RunFolder run = RunFolder.open(Location.of(folder));
        Location file = out == null ? run.location().child(RunFolder.REPORT) : Location.of(out);
        OutputFile.ending("--out", file, ".html");
        OutputFile.checkSpares(file, run);
        byte[] page = Report.of(run, Summary.read(run), new Focus(scenario, realization, year));
        OutputFile.write(file, stream -> stream.write(page));
        spec.commandLine().getOut().println("Wrote " + file);
        return ExitCode.DONE;
    }
}
