package hydrosweep.jobs.internal.run;

import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTableWriters;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.GuideTable;
import hydrosweep.jobs.internal.schema.InflowValidationTable;
import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.schema.PolicyTables;
import hydrosweep.jobs.internal.schema.ReservoirTables;
import hydrosweep.jobs.internal.schema.RunsTable;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.spark.SparkRuntime;
import hydrosweep.jobs.internal.spark.SparkStatistics;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.PolicyFiles;
import hydrosweep.jobs.internal.store.PolicyKey;
import hydrosweep.jobs.internal.store.StudyDigests;
import hydrosweep.jobs.internal.store.Workspace;
import hydrosweep.jobs.internal.summary.Findings;
import hydrosweep.jobs.internal.summary.FirmFindings;
import hydrosweep.jobs.internal.summary.Ladder;
import hydrosweep.jobs.internal.summary.Results;
import hydrosweep.jobs.internal.summary.TrainingFindings;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the tables that the driver makes. */
final class RunTables {
    private RunTables() {}

    /** Writes the derived tables, the findings last, as they are drawn from the others. */
    static void derive(SparkRuntime spark, Study study, Workspace workspace) throws IOException {
        Results results = new Results(study);
        try (DerivedTableWriters tables = new DerivedTableWriters()) {
            tables.open(workspace);
            SparkStatistics.derive(spark, study, workspace.segments(), row -> {
                tables.write(row);
                results.note(row);
            });
            List<Rung> ladder = Ladder.of(results);
            for (Rung rung : ladder) {
                tables.write(rung);
            }
            for (Record finding : Findings.of(results, ladder)) {
                tables.write(finding);
            }
            for (Record finding : FirmFindings.of(results, workspace.segments())) {
                tables.write(finding);
            }
            for (Record finding : describePolicies(study, workspace)) {
                tables.write(finding);
            }
        }
    }

    /** Writes the water values, with one policy in memory at a time, and returns the findings about the training. */
    private static List<DerivedTables.Finding> describePolicies(Study study, Workspace workspace) throws IOException {
        Map<PolicyKey, PolicyFiles> stored = workspace.policies();
        if (stored.isEmpty()) {
            return List.of();
        }
        List<PolicyTables.TrainingRow> trainings = new ArrayList<>();
        try (TableWriter table = workspace.create(PolicyTables.WATER_VALUES.table())) {
            for (PolicyKey key : PolicyKey.of(study)) {
                Scenario scenario = study.scenarios().get(key.scenario());
                Policy policy = Objects.requireNonNull(stored.get(key)).read();
                PolicyTables.writeWaterValues(scenario, key.mode(), policy, table);
                trainings.add(PolicyTables.TrainingRow.of(scenario, key.mode(), policy.training()));
            }
        }
        return TrainingFindings.of(trainings);
    }

    /** Writes the run's own row, which is known last. */
    static void identify(Manifest run, Workspace workspace) throws IOException {
        try (TableWriter table = workspace.create(RunsTable.TABLE)) {
            table.text(run.runId())
                    .text(run.name())
                    .time(Instant.parse(run.execution().started()))
                    .time(Instant.parse(Objects.requireNonNull(run.execution().finished())))
                    .text(run.productVersion())
                    .text(run.solverVersion())
                    .text(StudyDigests.ofStudy(run))
                    .text(StudyDigests.ofInputs(run))
                    .endRow();
        }
    }

    /** Writes the tables that need no solved year, and returns the warnings about the inflows. */
    static List<String> describe(Study study, List<Traces> traces, Workspace workspace) throws IOException {
        ScenarioTable.write(study, workspace);
        ReservoirTables.write(study, traces, workspace);
        GuideTable.write(study, traces, workspace);
        NetworkTables.write(study, workspace);
        List<String> warnings = new ArrayList<>();
        traces.forEach(each -> warnings.addAll(each.warnings()));
        if (study.scenarios().stream().anyMatch(scenario -> scenario.ensemble() != null)) {
            try (TableWriter table = workspace.create(InflowValidationTable.TABLE)) {
                warnings.addAll(InflowValidationTable.write(table, study.scenarios(), traces));
            }
        }
        return warnings;
    }
}
