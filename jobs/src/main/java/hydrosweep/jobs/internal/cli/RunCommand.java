package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.run.RunRequest;
import hydrosweep.jobs.internal.run.StudyRunner;
import hydrosweep.jobs.internal.spark.SparkRuntime;
import hydrosweep.jobs.internal.spark.SparkSource;
import hydrosweep.jobs.internal.summary.SummaryJson;
import hydrosweep.jobs.internal.summary.SummaryText;
import java.io.IOException;
import java.io.PrintWriter;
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
        Location out = Location.of(options.out);
        RunRequest request = new RunRequest(
                () -> studyOptions.load(err),
                studyOptions.sets(),
                out,
                options.overwrite,
                options.skipFinished,
                options.chunks());
        StudyRunner.Finished run =
                StudyRunner.run(request, SparkSource.on(SparkRuntime.master(options.master, out)), err);
        String summary = options.format == RunOptions.SummaryFormat.JSON
                ? SummaryJson.of(run.summary())
                : SummaryText.of(run.summary(), options.format == RunOptions.SummaryFormat.FULL);
        spec.commandLine().getOut().println(summary.stripTrailing());
        spec.commandLine().getOut().flush();
        return new FailedYears(run.study(), studyOptions).report(run.summary().counts(), run.chunks(), err)
                ? ExitCode.FAILED_YEARS
                : ExitCode.DONE;
    }
}
