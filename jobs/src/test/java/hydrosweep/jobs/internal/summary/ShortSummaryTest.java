package hydrosweep.jobs.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.Printed;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortSummaryTest {
    @Test
    void itLeadsWithTheObjectiveAndLeavesTheStandingNotesToTheFullOne(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("run");
        String brief = Printed.by(
                        "run", "../conf/alder.yaml", "--out", out, "--master=local[1]", "--set=ensemble.realizations=2")
                .out();
        Summary summary = Summary.read(RunFolder.open(Location.of(out)));
        double revenue = summary.headline(summary.lead(), null)
                .orElseThrow()
                .meanRevenue()
                .value();

        assertThat(brief.lines().toList().get(2))
                .startsWith("Mean revenue is " + Wording.fixed(revenue / 1e6, 2) + " million a year");
        assertThat(brief).contains("Warning: ", "which no operator has").doesNotContain("These schedules seek");
        String full = SummaryText.of(summary, true).replaceAll("\\s+", " ");
        assertThat(summary.findings()).allSatisfy(finding -> assertThat(full).contains(finding.text()));
    }
}
