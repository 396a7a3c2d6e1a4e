package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.spark.SparkRuntime;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Prepares {@code run} for a driver on another machine: packs a local study with its files, each under its absolute
 * path so that relative names still lead to them, and prints the arguments for that driver, each ended by a zero byte.
 */
@Command(name = "bundle", hidden = true, description = "For hydrosweep-submit: packs a study with its files.")
public final class BundleCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Option(names = "--archive", required = true, paramLabel = "ZIP")
    String archive = "";

    @Option(names = "--unpacked-as", required = true, paramLabel = "NAME")
    String unpackedAs = "";

    @Override
    public Integer call() throws IOException {
        SparkRuntime.checkOutlivesContainer(Location.of(run.out));
        List<String> arguments = new ArrayList<>();
        if (study.location().isLocal()) {
            pack(study.load(spec.commandLine().getErr()));
            arguments.add(unpackedAs + "/" + entryName(study.location()));
        } else {
            arguments.add(study.location().toString());
        }
        study.sets().forEach(set -> arguments.add("--set=" + set));
        arguments.add("--out=" + run.out);
        arguments.add("--format=" + run.format.name().toLowerCase(Locale.ROOT));
        run.chunks().ifPresent(chunks -> arguments.add("--chunks=" + chunks));
        if (run.master != null) {
            arguments.add("--master=" + run.master);
        }
        if (run.overwrite) {
            arguments.add("--overwrite");
        }
        PrintWriter printed = spec.commandLine().getOut();
        arguments.forEach(argument -> printed.print(argument + '\0'));
        return ExitCode.DONE;
    }

    private void pack(LoadedStudy loaded) throws IOException {
        Set<String> packed = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(Location.of(archive).create())) {
            for (Location file : Stream.concat(
                            loaded.inputs().stream().map(LoadedStudy.InputFile::location),
                            loaded.policyFiles().stream())
                    .toList()) {
                if (file.isLocal() && packed.add(entryName(file))) {
                    zip.putNextEntry(new ZipEntry(entryName(file)));
                    Files.copy(file.localPath(), zip);
                }
            }
        }
    }

    private static String entryName(Location file) {
        Path absolute = file.localPath().toAbsolutePath().normalize();
        return absolute.subpath(0, absolute.getNameCount()).toString();
    }
}
