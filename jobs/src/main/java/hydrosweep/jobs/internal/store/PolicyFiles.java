package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.jobs.internal.schema.PolicyTables;
import hydrosweep.jobs.internal.schema.Published;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Scenario;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** One attempt's files for a policy. They are named and committed like {@link ChunkFiles}. */
public record PolicyFiles(PolicyKey key, String attempt, String runId, Location root, HadoopSettings hadoop)
        implements Serializable {

    /** What the marker says. */
    record Contents(
            @Published("run_id") String runId,
            @Published("files") List<StoredFile> files) {}

    PolicyFiles(PolicyKey key, String attempt, String runId, Location root) {
        this(key, attempt, runId, root, HadoopSettings.toOpen(root));
    }

    public PolicyFiles ofNewAttempt() {
        return ofAttempt(ChunkFiles.newAttempt());
    }

    public PolicyFiles ofAttempt(String other) {
        return new PolicyFiles(key, other, runId, root, hadoop);
    }

    /** Writes the tables, and the marker last. Files without a marker go when the work folder does. */
    public void commit(Scenario scenario, Policy policy) throws IOException {
        List<StoredFile.Recorder> recorders = new ArrayList<>();
        PolicyTables.write(scenario, key.mode(), policy, table -> {
            String path = tablePath(table.name());
            StoredFile.Recorder recorder =
                    new StoredFile.Recorder(path, root.child(path).create());
            recorders.add(recorder);
            return new TableWriter(table, recorder);
        });
        try (OutputStream marker = root.child(markerPath()).create()) {
            marker.write(Sealed.bytesOf(new Contents(
                    runId, recorders.stream().map(StoredFile.Recorder::written).toList())));
        }
    }

    public Policy read() throws IOException {
        return PolicyTables.read(table -> root.child(tablePath(table)));
    }

    private String tablePath(String table) {
        return table + "/" + key.fileName(attempt, "parquet");
    }

    String markerPath() {
        return Layout.POLICIES + "/" + key.fileName(attempt, ChunkFiles.MARKER);
    }
}
