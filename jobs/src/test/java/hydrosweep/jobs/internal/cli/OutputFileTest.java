package hydrosweep.jobs.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hydrosweep.jobs.MemoryStore;
import hydrosweep.jobs.Printed;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command writes over a study's input, or leaves half a file. */
class OutputFileTest {
    private static final String STUDY = "memory://one/river/study.yaml";
    private static final String RUN = "memory://one/runs/a";

    @BeforeEach
    void init() {
        assertThat(Printed.by("init", "memory://one/river").code()).isZero();
    }

    @AfterEach
    void clear() {
        MemoryStore.mend();
        MemoryStore.FILES.clear();
    }

    @Test
    void anInputIsSparedUnderAnySpellingAlsoAfterItHasGrown() {
        assertThat(Printed.by(
                                "run",
                                STUDY,
                                "--out",
                                RUN,
                                "--set=ensemble.realizations=0",
                                "--set=operation.horizon=year")
                        .code())
                .isZero();
        byte[] grown = (new String(MemoryStore.FILES.get("/river/inflows.csv"), UTF_8) + "# Checked\n").getBytes(UTF_8);
        MemoryStore.FILES.put("/river/inflows.csv", grown);

        for (String out : List.of(
                "memory:///river/inflows.csv",
                "memory://two:8020/river//inflows.csv",
                "memory://one/runs/../river/./inflows.csv")) {
            assertThat(Printed.by("export", RUN, "--table", "years", "--out", out)
                            .err())
                    .contains("would be lost");
            assertThat(Printed.by("generate", STUDY, "--out", out).err()).contains("would be lost");
        }
        assertThat(Printed.by("report", RUN, "--out", "memory:///runs/a/years/page.html")
                        .err())
                .contains("inside the table years");
        assertThat(MemoryStore.FILES.get("/river/inflows.csv")).isEqualTo(grown);
        for (int time = 0; time < 2; time++) {
            assertThat(Printed.by("export", RUN, "--table", "years", "--out", "memory:///runs/inflows.csv")
                            .code())
                    .isZero();
        }
    }

    @Test
    void anInputIsKnownByItsContentOrByThePathFromAnotherFolder(@TempDir Path folder) throws IOException {
        Location record = Location.of(
                Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("flows.csv"), "1"));

        assertThatThrownBy(() -> OutputFile.checkIsNoInput(
                        record, Map.of(Location.of("memory://one/mounted.csv"), InputFiles.sha256(record)), true))
                .hasMessageContaining("would be lost");
        assertThatThrownBy(() -> OutputFile.checkIsNoInput(
                        record, Map.of(Location.of("conf/../../data/flows.csv"), "changed since"), false))
                .hasMessageContaining("would be lost");
    }

    @Test
    void aFullDiskLeavesNoHalfFile() {
        MemoryStore.failWhere((operation, path) -> operation.equals("upload"));

        assertThat(Printed.by("validate", STUDY, "--clean-csv", "memory://one/new/clean.csv")
                        .code())
                .isOne();
        assertThat(Printed.by("init", "memory://one/new").code()).isOne();

        assertThat(MemoryStore.under("/new")).isEmpty();
    }
}
