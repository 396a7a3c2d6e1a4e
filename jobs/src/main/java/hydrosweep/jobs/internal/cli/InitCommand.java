package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code init}: a study to start from. */
@Command(name = "init", description = "Write a commented study and sample inflows to start from.")
public final class InitCommand implements Callable<Integer> {
    private static final List<String> FILES = List.of("study.yaml", "inflows.csv");

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder, which is made if need be.")
    private String directory;

    @Override
    public Integer call() throws IOException {
        Location folder = Location.of(directory);
        if (folder.exists() && !folder.isFolder()) {
            throw new InputException(folder, 0, "is a file; name a folder");
        }
        for (String name : FILES) {
            if (folder.child(name).exists()) {
                throw new InputException(folder.child(name), 0, "exists, and is left alone; choose another folder");
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        for (String name : FILES) {
            try (InputStream template = InitCommand.class.getResourceAsStream("/hydrosweep/init/" + name)) {
                OutputFile.write(folder.child(name), Objects.requireNonNull(template)::transferTo);
            }
            out.println("Wrote " + folder.child(name));
        }
        out.println(
                "The dams are invented, and their flows synthetic. Put in your own, and check them with the validate command.");
        return ExitCode.DONE;
    }
}
