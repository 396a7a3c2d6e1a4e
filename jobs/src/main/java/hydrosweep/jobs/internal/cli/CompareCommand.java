package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.RunChanges;
import hydrosweep.jobs.internal.summary.RunChanges.FigureChange;
import hydrosweep.jobs.internal.summary.RunChangesText;
import hydrosweep.jobs.internal.summary.SummaryJson;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code compare}: what changed between two finished runs. It needs no Spark. */
@Command(name = "compare", description = "Say which inputs and figures differ between two runs.")
public final class CompareCommand implements Callable<Integer> {
    private enum ChangesFormat {
        TEXT,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BEFORE", description = "The earlier run's folder.")
    private String before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "The later run's folder.")
    private String after;

    @Option(
            names = "--max-p90-change",
            paramLabel = "SHARE",
            converter = Share.class,
            description = "Exit with code 4 if any P90 of the cascade's net energy moves, up or down, by more than"
                    + " this: 0.02 or 2%%.")
    private @Nullable Double maxP90Change;

    @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "text", description = "text (default) or json.")
    private ChangesFormat format;

    @Override
    public Integer call() throws IOException {
        RunChanges changes =
                RunChanges.between(RunFolder.open(Location.of(before)), RunFolder.open(Location.of(after)));
        spec.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> RunChangesText.of(changes);
                            case JSON -> SummaryJson.of(changes);
                        });
        spec.commandLine().getOut().flush();
        if (maxP90Change == null) {
            return ExitCode.DONE;
        }
        if (changes.onlyMovedOn()) {
            spec.commandLine()
                    .getErr()
                    .println("warning: --max-p90-change is not applied, as the outlook has moved on to "
                            + changes.movedStarts().get(0).after() + " and only its data have changed");
            return ExitCode.DONE;
        }
        FigureChange largest = changes.largestP90Change()
                .orElseThrow(() -> new InputException("--max-p90-change has nothing to check: the runs have no P90 in"
                        + " common, which takes the same scenario and mode, and 10 years that are not picked"));
        if (Math.abs(largest.change()) <= maxP90Change) {
            return ExitCode.DONE;
        }
        spec.commandLine()
                .getErr()
                .println("error: P90 moved from " + Wording.energy(largest.beforeMwh()) + " to "
                        + Wording.energy(largest.afterMwh()) + " (" + RunChangesText.describe(largest.series())
                        + "), by more than the " + Wording.percent(maxP90Change) + " allowed");
        return ExitCode.P90_MOVED;
    }

    /** A bare 2 is refused: it would be meant as 2%, and would never fail. */
    static final class Share implements ITypeConverter<Double> {
        private static final Pattern SHARE = Pattern.compile("(\\d*\\.?\\d+(?:[eE]-?\\d+)?) ?(%?)");

        @Override
        public Double convert(String text) {
            Matcher match = SHARE.matcher(text.strip());
            if (match.matches()) {
                double number = Double.parseDouble(match.group(1));
                if (!match.group(2).isEmpty()) {
                    return number / 100;
                }
                if (number < 1) {
                    return number;
                }
            }
            throw new TypeConversionException(
                    "'" + text + "' is neither a share below 1, such as 0.02, nor a percentage, such as 2%");
        }
    }
}
