package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** Goes through a table of any size, a row at a time. */
interface EnsembleRows extends Closeable {
    /** A table that any process can open at any row. */
    interface RowSource extends Serializable {
        List<String> headings();

        /** The comments above the headings. */
        default List<String> titles() {
            return List.of();
        }

        /** The position of the first row. */
        long start();

        /** How many rows must be decoded, at worst, to reach one. */
        long rowsPerSeek();

        /** Opens it just before the row at a position. Line numbers are right only from the start. */
        EnsembleRows open(long position) throws IOException;
    }

    /**
     * A file that executors read too. They may have another working folder than the driver, or their own copy of the
     * study in it.
     */
    record SharedFile(Location named, Location absolute) implements Serializable {
        static SharedFile of(Location file) {
            return new SharedFile(
                    file, file.isLocal() ? Location.of(file.localPath().toAbsolutePath()) : file);
        }

        Location reachable() throws IOException {
            return named.equals(absolute) || !absolute.exists() ? named : absolute;
        }
    }

    /** Says why a file cannot be streamed, though the reader of whole files may understand it. */
    final class NotPlain extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotPlain(String reason) {
            super(reason);
        }
    }

    /** Moves to the next row; false after the last. */
    boolean next() throws IOException;

    /** Where the present row is. Positions rise from row to row. */
    long position();

    String text(int column);

    /** NaN unless the cell is a number. */
    double number(int column);

    /** An error at the present row. */
    InputException fault(String message);
}
