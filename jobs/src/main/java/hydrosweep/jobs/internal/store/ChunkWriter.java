package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.jobs.internal.schema.SweepTables;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One attempt at a chunk. It commits its files by writing the marker last. */
public final class ChunkWriter implements Closeable {
    private final ChunkFiles files;
    private final List<Location> uncommitted = new ArrayList<>();
    private final List<StoredFile.Recorder> recorders = new ArrayList<>();
    private final Map<String, TableWriter> tables = new LinkedHashMap<>();
    private final List<Closeable> open = new ArrayList<>();
    private final OutputStream tallies;
    private long talliesLength;

    public ChunkWriter(ChunkFiles files) throws IOException {
        this.files = files;
        tallies = create(files.talliesPath());
        open.add(tallies);
    }

    /** The chunk has a file only in the tables that it asks for. */
    public TableWriter table(Table table) throws IOException {
        TableWriter writer = tables.get(table.name());
        if (writer == null) {
            writer = new TableWriter(table, create(files.tablePath(table.name())));
            tables.put(table.name(), writer);
            open.add(writer);
        }
        return writer;
    }

    /** Lets a reader find the next segment without decoding this one. */
    public void endSegment() throws IOException {
        for (Map.Entry<String, TableWriter> table : tables.entrySet()) {
            if (!table.getKey().equals(SweepTables.SHORTFALLS.name())) {
                table.getValue().endSection();
            }
        }
    }

    /** Appends to the chunk's tallies, and returns where the bytes start. */
    public long addTallies(byte[] bytes) throws IOException {
        tallies.write(bytes);
        talliesLength += bytes.length;
        return talliesLength - bytes.length;
    }

    public void commit(
            List<ChunkContents.Part> parts, Map<String, Long> counts, List<ChunkContents.FailedYear> failures)
            throws IOException {
        while (!open.isEmpty()) {
            open.remove(open.size() - 1).close();
        }

        ChunkContents contents = new ChunkContents(
                files.runId(),
                recorders.stream().map(StoredFile.Recorder::written).toList(),
                parts,
                counts,
                failures);
        uncommitted.add(files.marker());
        try (OutputStream marker = files.marker().create()) {
            marker.write(Sealed.bytesOf(contents));
        }
        uncommitted.clear();
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() throws IOException {
        for (Closeable file : open) {
            try {
                file.close();
            } catch (IOException | RuntimeException abandoned) {
                // The failure that ended the attempt is the one to report.
            }
        }
        for (Location file : uncommitted) {
            FileOperations.delete(file);
        }
    }

    private OutputStream create(String path) throws IOException {
        Location file = files.root().child(path);
        uncommitted.add(file);
        StoredFile.Recorder recorder = new StoredFile.Recorder(path, file.create());
        recorders.add(recorder);
        return recorder;
    }
}
