package hydrosweep.jobs.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.input.inflow.CleanCsv;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.jobs.internal.sweep.Heap;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Traces;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code validate}: every problem of a study, or how it was understood. It needs no Spark. */
@Command(
        name = "validate",
        description = "List every problem of a study, or say what was read and how much work it is.")
public final class ValidateCommand implements Callable<Integer> {
    /** A fit takes milliseconds, and can give a warning but no error. */
    private static final int MOST_RECORDS_FITTED = 100;

    @Spec
    private CommandSpec spec;

    @Mixin
    private StudyOptions study;

    @Option(
            names = "--clean-csv",
            paramLabel = "FILE",
            description = "Write the record as it was understood to this new file: local inflows in hm3, unscaled.")
    private @Nullable String cleanCsv;

    @Option(names = "--diagram", paramLabel = "FILE", description = "Draw the river in this .svg file.")
    private @Nullable String diagram;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to draw; by default, base.")
    private @Nullable String drawn;

    @Override
    public Integer call() throws IOException {
        if (drawn != null && diagram == null) {
            throw new InputException(
                    "--scenario chooses what --diagram draws; add --diagram FILE.svg, or leave it out");
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        LoadedStudy loaded = study.load(err);
        Collection<List<Scenario>> byRecord = loaded.study().scenarios().stream()
                .collect(Collectors.groupingBy(
                        scenario -> scenario.inflows().record(), LinkedHashMap::new, Collectors.toList()))
                .values();
        List<String> further = new ArrayList<>(recordWarnings(byRecord));
        Heap.ofThisJvm().refusal(loaded.study().scenarios()).ifPresent(further::add);
        further.forEach(warning -> err.println("warning: " + warning));
        err.flush();
        StudyDescription.of(loaded).forEach(out::println);
        if (byRecord.size() > MOST_RECORDS_FITTED) {
            out.println("The scenarios make " + Wording.counted(byRecord.size(), "different record")
                    + ". Warnings about trends and the generator's fit cover the first " + MOST_RECORDS_FITTED
                    + " here, and all in a run.");
        }
        if (cleanCsv != null) {
            Location file = Location.of(cleanCsv);
            writeRecord(loaded.study().base(), file);
            out.println("Wrote " + file + ". To read it, use inflows.unit hm3 and kind local, and no inflow_columns.");
        }
        if (diagram != null) {
            Location file = Location.of(diagram);
            draw(loaded, file);
            out.println("Wrote " + file);
        }
        int warnings = loaded.warnings().size() + further.size();
        out.println(study.location() + " is valid"
                + (warnings == 0 ? "." : ", with " + Wording.counted(warnings, "warning") + "."));
        return ExitCode.DONE;
    }

    private void draw(LoadedStudy loaded, Location file) throws IOException {
        OutputFile.ending("--diagram", file, ".svg");
        OutputFile.checkSpares(file, loaded);
        String svg =
                StudyDiagram.svg(drawn == null ? loaded.study().base() : StudyOptions.scenario(loaded.study(), drawn));
        OutputFile.write(file, stream -> stream.write(svg.getBytes(UTF_8)));
    }

    private static List<String> recordWarnings(Collection<List<Scenario>> byRecord) {
        return byRecord.stream()
                .limit(MOST_RECORDS_FITTED)
                .flatMap(sharingARecord -> Traces.of(sharingARecord).stream())
                .flatMap(traces -> traces.warnings().stream())
                .distinct()
                .toList();
    }

    private static void writeRecord(Scenario base, Location file) throws IOException {
        if (file.exists()) {
            throw new InputException(file, 0, "exists, and is left alone; give --clean-csv a new name");
        }
        List<String> ids = base.cascade().sites().stream().map(Site::id).toList();
        OutputFile.write(file, stream -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            CleanCsv.write(base.inflows().record(), ids, text);
            text.flush();
        });
    }
}
