package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.io.InputException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run}, beside the study's. */
final class RunOptions {
    enum SummaryFormat {
        TEXT,
        FULL,
        JSON
    }

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The run's folder: a path or a Hadoop URI.")
    String out = "";

    @Option(names = "--overwrite", description = "Replaces the run that DIR holds, once the new one is whole.")
    boolean overwrite;

    @Option(
            names = "--skip-finished",
            description = "If DIR holds this very run, finished and whole, prints its summary and changes nothing.")
    boolean skipFinished;

    @Option(names = "--master", paramLabel = "URL", description = "local[N] or spark://HOST:PORT. Default: local[*].")
    @Nullable
    String master;

    @Option(
            names = "--chunks",
            paramLabel = "N",
            description = "Cuts the work into about N tasks. It changes no result. Default: by the work and the cores.")
    @Nullable
    Integer chunks;

    @Option(
            names = "--format",
            paramLabel = "text|full|json",
            description = "The form of the summary: short, with every table and note, or for programs. Default: text.")
    SummaryFormat format = SummaryFormat.TEXT;

    OptionalInt chunks() {
        if (chunks == null) {
            return OptionalInt.empty();
        }
        if (chunks < 1) {
            throw new InputException("--chunks is " + chunks + "; it must be at least 1");
        }
        return OptionalInt.of(chunks);
    }
}
