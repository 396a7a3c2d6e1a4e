package hydrosweep.jobs.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.PolicyTables.TrainingRow;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrainingFindingsTest {
    private static TrainingRow training(String scenario, double change, boolean settled, long failed) {
        return new TrainingRow(
                scenario, Mode.CASCADE, Objective.ENERGY, 1, null, 5, change, settled, 1000, failed, false);
    }

    @Test
    void settledTrainingIsANoteWithTheLargestChange() {
        List<Finding> findings =
                TrainingFindings.of(List.of(training("base", 0.01, true, 10), training("dry", 0.02, true, 0)));

        assertThat(findings).extracting(Finding::level).containsExactly(Level.NOTE);
        assertThat(findings.get(0).text()).contains("all 2 policies had settled", "at most 2%");
    }

    @Test
    void theWorstOfEachFaultIsNamedWithACure() {
        List<Finding> findings = TrainingFindings.of(List.of(
                training("base", 0.01, true, 50), training("dry", 0.2, false, 0), training("drier", 0.3, false, 0)));

        assertThat(findings).extracting(Finding::level).containsExactly(Level.WARNING, Level.WARNING);
        assertThat(findings.get(0).text())
                .contains("(drier, cascade mode) had not settled", "30%", "1 more", "solver.seed");
        assertThat(findings.get(1).text()).contains("(base, cascade mode), 5% of 1,000 solves failed", "validate");
    }
}
