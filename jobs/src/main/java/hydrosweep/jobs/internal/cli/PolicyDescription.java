package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.PolicySettings;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.schedule.Objective;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a study's policies will come about, for {@code validate}. */
final class PolicyDescription {
    private static final int MOST_SCENARIOS = 8;

    private PolicyDescription() {}

    /** Nothing for a study without a policy. */
    static List<String> of(Study study) {
        List<Scenario> scenarios =
                study.scenarios().stream().filter(Traits::hasPolicy).toList();
        List<String> lines = new ArrayList<>();
        scenarios.stream()
                .limit(MOST_SCENARIOS)
                .forEach(scenario -> lines.add(scenario.name() + ": " + origin(scenario)));
        if (scenarios.size() > MOST_SCENARIOS) {
            lines.add("and " + Wording.counted(scenarios.size() - MOST_SCENARIOS, "more scenario"));
        }
        return lines;
    }

    private static String origin(Scenario scenario) {
        Operation operation = scenario.operation();
        PolicySettings settings = operation.policy();
        Policy reused = settings.reused().get(operation.modes().get(0));
        if (reused != null) {
            Policy.Training training = reused.training();
            return "reused; it was trained " + aim(training.objective(), training.caution(), training.year())
                    + (settings.reused().values().stream()
                                    .allMatch(policy -> policy.training().settled())
                            ? ""
                            : ", and had not settled");
        }
        return "to be trained " + (operation.modes().size() > 1 ? "in each mode " : "")
                + aim(operation.options().objective(), settings.caution(), settings.trainingYear())
                + ", on synthetic inflows of its own with seed "
                + operation.options().seed();
    }

    private static String aim(Objective objective, double caution, @Nullable Integer year) {
        return "for " + Table.label(objective) + (year == null ? "" : " in " + year) + " with caution "
                + Figures.exact(caution);
    }
}
