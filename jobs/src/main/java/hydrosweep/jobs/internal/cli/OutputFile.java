package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.store.FileOperations;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes the file that an option names. */
final class OutputFile {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** Returns the file's ending, which must be one of those given. */
    static String ending(String option, Location file, String... endings) throws IOException {
        String name = file.name().toLowerCase(Locale.ROOT);
        Optional<String> ending = Stream.of(endings).filter(name::endsWith).findFirst();
        if (ending.isEmpty() || file.isFolder()) {
            throw new InputException(
                    option + " is " + file + "; name a file that ends in " + String.join(" or ", endings));
        }
        return ending.get();
    }

    /**
     * Refuses a file that is one of a study's inputs. Names cannot always tell, as a file system may have several and
     * a stored run may have been made elsewhere, so the content counts too.
     *
     * @param inputs each with its SHA-256
     * @param fromHere whether their relative paths start from the present folder
     */
    static void checkIsNoInput(Location file, Map<Location, String> inputs, boolean fromHere) throws IOException {
        if (!file.exists()) {
            return;
        }
        String content = InputFiles.sha256(file);
        for (Map.Entry<Location, String> input : inputs.entrySet()) {
            if (input.getKey().mayBeSameAs(file)) {
                throw new InputException(file, 0, "is an input of the study, and would be lost; name another file");
            }
            if (content.equals(input.getValue()) || (!fromHere && endsLike(file, input.getKey()))) {
                throw new InputException(
                        file,
                        0,
                        "seems to be the study's input " + input.getKey() + ", which would be lost; name another file");
            }
        }
    }

    /** Refuses a file that would replace one of a study's inputs. */
    static void checkSpares(Location file, LoadedStudy study) throws IOException {
        Map<Location, String> inputs = new LinkedHashMap<>();
        study.inputs().forEach(input -> inputs.put(input.location(), input.sha256()));
        checkIsNoInput(file, inputs, true);
    }

    /** Refuses a file that would replace one of a run's inputs, or spoil one of its tables for other readers. */
    static void checkSpares(Location file, RunFolder run) throws IOException {
        Map<Location, String> inputs = new LinkedHashMap<>();
        run.manifest().inputs().forEach(input -> inputs.put(Location.of(input.location()), input.sha256()));
        checkIsNoInput(file, inputs, false);
        for (String table : run.tables()) {
            if (run.location().child(table).mayBeSameAs(file.sibling("."))) {
                throw new InputException(
                        file,
                        0,
                        "is inside the table " + table + ", which must hold only Parquet; name another folder");
            }
        }
    }

    /** Whether a relative path could lead to the file from some folder. */
    private static boolean endsLike(Location file, Location relative) throws IOException {
        if (!file.isLocal() || !relative.isLocal() || relative.localPath().isAbsolute()) {
            return false;
        }
        Path tail = relative.localPath().normalize();
        while (tail.getNameCount() > 1 && tail.startsWith("..")) {
            tail = tail.subpath(1, tail.getNameCount());
        }
        return file.localPath().toRealPath().endsWith(tail);
    }

    /** A file that was cut short could pass for whole, so it gets its name only at the end. */
    static void write(Location file, Content content) throws IOException {
        Location partial = file.sibling("." + UUID.randomUUID() + ".partial");
        try {
            try (OutputStream out = partial.create()) {
                content.writeTo(out);
            }
            FileOperations.move(partial, file);
        } finally {
            FileOperations.delete(partial);
        }
    }
}
