package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.io.Location;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.UUID;

/**
 * The names of one attempt's files for a run's chunk, under a folder that is laid out like a run's. Attempts write the
 * same rows, but not the same bytes, so none may replace a file whose checksum another has recorded.
 */
public record ChunkFiles(Chunk chunk, String attempt, String runId, Location root, HadoopSettings hadoop)
        implements Serializable {
    static final String MARKER = "json";

    public ChunkFiles(Chunk chunk, String attempt, String runId, Location root) {
        this(chunk, attempt, runId, root, HadoopSettings.toOpen(root));
    }

    public ChunkFiles ofNewAttempt() {
        return ofAttempt(newAttempt());
    }

    static String newAttempt() {
        return "-" + HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits(), 12);
    }

    public ChunkFiles ofAttempt(String other) {
        return new ChunkFiles(chunk, other, runId, root, hadoop);
    }

    String tablePath(String name) {
        return name + "/" + chunk.fileName(attempt, "parquet");
    }

    String talliesPath() {
        return Layout.CHUNKS + "/" + chunk.fileName(attempt, "tallies");
    }

    String markerPath() {
        return Layout.CHUNKS + "/" + chunk.fileName(attempt, MARKER);
    }

    Location table(String name) {
        return root.child(tablePath(name));
    }

    /** What the statistics noted while the chunk was solved. */
    Location tallies() {
        return root.child(talliesPath());
    }

    /** Written last: the chunk is committed once this exists. */
    Location marker() {
        return root.child(markerPath());
    }
}
