package hydrosweep.jobs.internal.sweep;

import static hydrosweep.jobs.internal.sweep.ChunkPlannerTest.murat;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.store.Chunk;
import hydrosweep.jobs.internal.store.ChunkFiles;
import hydrosweep.jobs.internal.store.HadoopSettings;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {

    @Test
    void aTerminalGetsABar() {
        assertThat(shown(true, twoChunks(), 20_000))
                .contains("\r[#####---------------] 25% of 80,000 years, 500 a second, 2 min 0 s left");
    }

    @Test
    void aLogGetsPlainLines() {
        assertThat(shown(false, twoChunks(), 20_000).lines())
                .containsExactly("25% of 80,000 years, 500 a second, 2 min 0 s left");
    }

    @Test
    void aRetriedChunkCountsByItsFurthestAttempt() {
        SweepProgress progress = twoChunks();
        progress.reached(0, 20_000);
        progress.reached(0, 0);
        progress.reached(0, 15_000);
        assertThat(progress.solved()).isEqualTo(20_000);

        progress.reached(0, 25_000);
        progress.finished(1);
        progress.reached(1, 100);
        assertThat(progress.solved()).isEqualTo(25_000 + 40_000);
    }

    @Test
    void aLongHorizonIsNamedWhileTimePasses() {
        SweepProgress progress = new SweepProgress(
                murat("operation.horizon=continuous", "ensemble.realizations=4"), List.of(new Chunk(0, 0, 0, 4)));
        assertThat(progress.longWork()).isEmpty();

        assertThat(shown(false, progress, 0).lines())
                .containsExactly("0% of 400 years, 40 s so far; solving the record of base (cascade, continuous)");

        progress.reached(0, 200 + 3 * 40);
        assertThat(progress.longWork()).contains("solving realization 3 of base (single, continuous)");
        progress.finished(0);
        assertThat(progress.longWork()).isEmpty();
    }

    @Test
    void aChunkReportsEachYearBeforeItIsCommitted(@TempDir Path folder) throws IOException {
        Study study = murat("ensemble.realizations=2", "ensemble.years=3");
        SweepInputs inputs = new SweepInputs(study, Traces.of(study.scenarios()), Map.of(), HadoopSettings.none());
        ChunkFiles files = new ChunkFiles(new Chunk(0, 0, 1, 2), "", "run", Location.of(folder));
        List<Boolean> committed = new ArrayList<>();

        ChunkSolver.solve(inputs, SpreadStarts.NONE, files, () -> committed.add(hasMarker(folder)));

        assertThat(committed).hasSize(2 * 2 * 3).containsOnly(false);
        assertThat(hasMarker(folder)).isTrue();
    }

    private static boolean hasMarker(Path folder) {
        return !FileUtils.listFiles(folder.toFile(), new String[] {"json"}, true)
                .isEmpty();
    }

    private static SweepProgress twoChunks() {
        return new SweepProgress(
                murat("ensemble.realizations=1000"), List.of(new Chunk(0, 0, 1, 500), new Chunk(0, 0, 501, 1000)));
    }

    private String shown(boolean terminal, SweepProgress progress, long solvedYears) {
        StringWriter text = new StringWriter();
        try (ProgressLine line = new ProgressLine(new PrintWriter(text), terminal, progress)) {
            synchronized (line) {
                progress.reached(0, solvedYears);
                line.show(40);
                line.show(41);
            }
        }
        return text.toString();
    }
}
