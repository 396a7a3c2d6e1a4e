package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs without a solver: a chunk has one row, which names who wrote it. */
final class FakeRuns {
    private static final Table YEARS = Table.of("years", Column.text("label"));

    private FakeRuns() {}

    static Manifest study(double turbineM3s, int realizations) {
        return study(turbineM3s, realizations, "solver-1", "digest-1");
    }

    static Manifest study(double turbineM3s, int realizations, String solver, String inflowDigest) {
        return new Manifest(
                Manifest.PRODUCT,
                Manifest.FORMAT,
                Manifest.RUNNING,
                "",
                "Test",
                "1",
                solver,
                new Manifest.Execution("", null, "", "", "", Map.of(), 0, 0, Map.of(), 0),
                List.of(),
                List.of(),
                List.of(
                        new Manifest.Input("study.yaml", "study.yaml", "edited-" + realizations, null),
                        new Manifest.Input("flows.csv", "flows.csv", inflowDigest, null)),
                List.of(),
                List.of(new Manifest.Draws("base", realizations, 1L, 1, false)),
                Map.of(
                        "reservoirs", List.of(Map.of("id", "upper", "turbine_max_m3s", turbineM3s)),
                        "ensemble", Map.of("realizations", realizations)),
                List.of());
    }

    static Workspace open(Location folder, Manifest wanted, boolean overwrite) throws IOException {
        return Workspace.open(folder, wanted, overwrite, note -> {});
    }

    static ChunkFiles write(Workspace workspace, int first, int last, String label) throws IOException {
        ChunkFiles files = workspace.filesOf(new Chunk(0, 0, first, last)).ofNewAttempt();
        try (ChunkWriter writer = new ChunkWriter(files)) {
            writer.table(YEARS).text(label).endRow();
            writer.commit(List.of(), Map.of(), List.of());
        }
        return files;
    }

    static Manifest finished(Workspace workspace) {
        return workspace.manifest().withState(Manifest.FINISHED);
    }

    static void publish(Location folder, Manifest wanted, String label) throws IOException {
        try (Workspace workspace = open(folder, wanted, false)) {
            workspace.accept(write(workspace, 0, wanted.scenarios().get(0).realizations(), label));
            workspace.publish(finished(workspace));
        }
    }

    static List<String> labels(Location folder) throws IOException {
        return RunFolder.open(folder).rows("years").stream()
                .map(row -> row.text("label"))
                .toList();
    }
}
