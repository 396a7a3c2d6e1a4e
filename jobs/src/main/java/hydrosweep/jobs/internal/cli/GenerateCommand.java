package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes a scenario's ensemble. */
@Command(name = "generate", description = "Write the synthetic inflows that a run solves, as CSV or Parquet.")
public final class GenerateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions study = new StudyOptions();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .csv or .parquet file.")
    String out = "";

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario; by default, base.")
    String scenarioName = "base";

    @Override
    public Integer call() throws IOException {
        Location file = Location.of(out);
        boolean csv = OutputFile.ending("--out", file, ".csv", ".parquet").equals(".csv");
        PrintWriter err = spec.commandLine().getErr();
        LoadedStudy loaded = study.load(err);
        Scenario scenario = StudyOptions.scenario(loaded.study(), scenarioName);
        Ensemble ensemble = scenario.ensemble();
        if (ensemble == null) {
            throw new InputException(
                    study.location(), 0, "has no ensemble; add one, such as with --set ensemble.realizations=100");
        }
        OutputFile.checkSpares(file, loaded);
        Traces traces = Traces.of(scenario);
        traces.warnings().forEach(warning -> err.println("warning: " + warning));
        err.flush();
        EnsembleWriter writer = new EnsembleWriter(scenario, traces, ensemble.realizations());
        OutputFile.write(file, csv ? writer::writeCsv : writer::writeParquet);
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Wrote %,d synthetic realizations of %,d years to %s, as local inflows in hm3.%n",
                        ensemble.realizations(),
                        ensemble.years(),
                        file);
        return ExitCode.DONE;
    }
}
