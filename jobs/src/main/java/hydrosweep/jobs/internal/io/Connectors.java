package hydrosweep.jobs.internal.io;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** Tells what to do when the jars that open a kind of URI are missing, or are not those for this Hadoop. */
public final class Connectors {
    private static final String CURE = "Name the connector's jars in HYDROSWEEP_JARS, or give them to Spark with --jars"
            + " or spark.jars; docs/clusters.md has the recipe";

    private Connectors() {}

    /** Throws an {@link InputException} if this is why a location's file system could not be made. */
    static void refuseIfMissing(Location location, Throwable failure) {
        String scheme = location.toString().replaceFirst("(?s):.*", "");
        if (failure instanceof UnsupportedFileSystemException) {
            throw new InputException(
                    location,
                    0,
                    "has the scheme " + scheme + ", for which no connector is installed. "
                            + (scheme.equals("s3") || scheme.equals("s3n") ? "Write s3a://. " : "") + CURE);
        }
        Optional<String> lack = lackIn(failure);
        if (lack.isPresent()) {
            throw new InputException(location, 0, "needs a connector for " + scheme + ", but " + lack.get());
        }
    }

    /** What is wrong with the jars and its cure, if that made one of Hadoop's file systems fail. */
    public static Optional<String> lackIn(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (Stream.of(cause.getStackTrace())
                    .noneMatch(frame -> frame.getClassName().startsWith("org.apache.hadoop.fs."))) {
                continue;
            }
            String subject = String.valueOf(cause.getMessage());
            if (cause instanceof ClassNotFoundException) {
                return Optional.of(
                        "no jar has the class " + subject.replaceAll("^Class | not found$", "") + ". " + CURE);
            }
            // One that names a module comes of Java's options, and not of a jar.
            if (cause instanceof IncompatibleClassChangeError && !subject.contains("because module java.")) {
                return Optional.of(
                        "a jar was made for another version of Hadoop or of its library (" + subject + "). " + CURE);
            }
        }
        return Optional.empty();
    }
}
