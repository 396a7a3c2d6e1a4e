package hydrosweep.jobs.internal.input.inflow;

import static hydrosweep.jobs.internal.input.inflow.InflowTrial.format;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.months;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.rows;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.input.ensemble.EnsembleFiles;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An ensemble's numbers mean what they would in a record, though its plain files are streamed. */
class EnsembleNumbersTest {
    private final InflowTrial trial;
    private final Problems problems = new Problems();

    EnsembleNumbersTest(@TempDir Path folder) {
        trial = new InflowTrial(folder);
    }

    private EnsembleFiles.@Nullable Reading read(String separator, String may, String otherMonths) {
        String text = String.join(separator, "realization", "date", "UK\n")
                + rows(
                        months("2000-10", 12),
                        month -> String.join(
                                separator,
                                "1",
                                format(month, "yyyy-MM"),
                                month.getMonthValue() == 5 ? may : otherMonths));
        InputFiles files = new InputFiles();
        return new EnsembleFiles(files, new InflowFiles(files))
                .read(
                        new EnsembleFiles.Request(trial.request(List.of(trial.file(text))), List.of(2001), null),
                        problems);
    }

    @Test
    void thousandsMayBeSetApart() {
        assertThat(read(",", "\"1,234.5\"", "987.5")).isNotNull();
        assertThat(read(";", "1\u00a0234,5", "987,5")).isNotNull();
        assertThat(problems.errors()).isEmpty();
    }

    @Test
    void aMarkThatMayBeEitherIsAskedAbout() {
        assertThat(read("\t", "1,234", "987")).isNull();
        assertThat(read(";", "1.234", "987")).isNull();
        assertThat(problems.errors().toString()).contains("decimal");
    }
}
