package hydrosweep.jobs.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissedObligationsTest {
    @Test
    void flowsComeBeforeStorageAndAScenarioThatMovesTheMissIsNamed(@TempDir Path folder) throws IOException {
        StringBuilder flows = new StringBuilder("month,dam\n");
        for (int month = 0; month < 24; month++) {
            flows.append(YearMonth.of(2001, 1).plusMonths(month) + (month < 12 ? ",10\n" : ",1\n"));
        }
        Files.writeString(folder.resolve("inflows.csv"), flows);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                reservoirs:
                  - {id: dam, storage_min_hm3: 10, storage_max_hm3: 110, storage_start_hm3: 110, level_m: 100,
                     tailwater_m: 50, turbine_max_m3s: 20, min_release_m3s: 4, withdrawal_m3s: 7}
                inflows: {file: inflows.csv, unit: m3/s}
                calendar: {year_starts: jan}
                scenarios:
                  - {name: farms-first, set: {operation.priorities: [withdrawal]}}
                  - {name: larger, set: {reservoirs.dam.turbine_max_m3s: 25}}
                """);

        assertThat(Printed.by("run", study, "--out", folder.resolve("run"), "--master=local[1]", "--format=full")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "is missed: the withdrawal at dam in 1 year",
                        "; the required storage at dam in 2 years",
                        "much more than it: farms-first misses the minimum release at dam (1 year, by 126 hm³).");
    }
}
