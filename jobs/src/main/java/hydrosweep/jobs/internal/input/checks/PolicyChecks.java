package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.OperationKeys;
import hydrosweep.jobs.internal.input.yaml.Place;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.InputProblem;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.PolicySettings;
import hydrosweep.model.internal.study.Scenario;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a reused policy that does not fit, and keys of a policy that change nothing. One serves all the scenarios of a
 * study, as a key that is typed once may be meant for only some of them.
 */
public final class PolicyChecks {
    private static final String NO_POLICY = "it needs operation.horizon: policy";

    private final Map<TypedKey, String> whyIdle = new LinkedHashMap<>();
    private final Set<TypedKey> used = new HashSet<>();

    private record TypedKey(Place place, String path) {}

    public void check(Scenario scenario, Settings operation) {
        PolicySettings settings = scenario.operation().policy();
        if (!operation.problems().hasErrors()) {
            settings.reused()
                    .forEach((mode, policy) -> Policies.misfit(policy, scenario, mode)
                            .ifPresent(reason -> operation
                                    .placeOf(OperationKeys.POLICY_FROM)
                                    .error("names a policy that does not fit: " + reason
                                            + ". Leave out policy_from to train one that does")));
        }
        String noPolicy = Traits.hasPolicy(scenario) ? null : NO_POLICY;
        note(operation, OperationKeys.POLICY_FROM, noPolicy);
        note(operation, OperationKeys.CAUTION, noPolicy != null ? noPolicy : whyCautionIsIdle(scenario));
        note(operation, OperationKeys.TRAINING_YEAR, noPolicy != null ? noPolicy : whyYearIsIdle(scenario));
    }

    /** The keys that had no effect in any scenario. */
    public List<InputProblem> warnings() {
        return whyIdle.entrySet().stream()
                .filter(idle -> !used.contains(idle.getKey()))
                .map(idle -> idle.getKey().place().problem(idle.getKey().path() + " has no effect: " + idle.getValue()))
                .toList();
    }

    private void note(Settings operation, Key<?> key, @Nullable String idle) {
        if (operation.has(key)) {
            Value value = operation.placeOf(key);
            TypedKey typed = new TypedKey(value.node().place(), value.path());
            if (idle == null) {
                used.add(typed);
            } else if (!whyIdle.containsKey(typed) || !idle.equals(NO_POLICY)) {
                whyIdle.put(typed, idle);
            }
        }
    }

    private static @Nullable String whyCautionIsIdle(Scenario scenario) {
        PolicySettings settings = scenario.operation().policy();
        if (Traits.reusesPolicy(scenario)) {
            return trainings(settings)
                    .map(Policy.Training::caution)
                    .filter(caution -> caution != settings.caution())
                    .map(caution -> "the policy of policy_from was trained with caution " + Figures.exact(caution))
                    .findFirst()
                    .orElse(null);
        }
        return owesAnything(scenario)
                ? null
                : "it scales what a missed obligation costs, and the study has none, such as min_release_m3s or firm_power_mw";
    }

    private static @Nullable String whyYearIsIdle(Scenario scenario) {
        PolicySettings settings = scenario.operation().policy();
        if (Traits.reusesPolicy(scenario)) {
            return trainings(settings).allMatch(training -> Objects.equals(training.year(), settings.trainingYear()))
                    ? null
                    : "the policy of policy_from is trained already";
        }
        return Traits.changesWithYear(scenario) ? null : "no value of the study changes from year to year";
    }

    private static Stream<Policy.Training> trainings(PolicySettings settings) {
        return settings.reused().values().stream().map(Policy::training);
    }

    /** Evaporation counts, as does a minimum storage that moves: either can find too little water. */
    private static boolean owesAnything(Scenario scenario) {
        Cascade cascade = scenario.cascade();
        return scenario.operation().options().firmPowerMw() > 0
                || cascade.links().stream().anyMatch(link -> link.minM3s().max() > 0)
                || cascade.groups().stream().anyMatch(group -> group.minMw().max() > 0)
                || Stream.concat(
                                cascade.reservoirs().stream(),
                                cascade.junctions().stream().map(Junction::asEmptyReservoir))
                        .anyMatch(PolicyChecks::owesAnything);
    }

    private static boolean owesAnything(Reservoir point) {
        return Stream.of(
                                point.minReleaseM3s(),
                                point.withdrawalM3s(),
                                point.spillMinM3s(),
                                point.mustRunM3s(),
                                point.evaporationMm())
                        .anyMatch(owed -> owed.max() > 0)
                || Double.isFinite(point.spillMaxM3s().min())
                || point.storageMinHm3().min() < point.storageMinHm3().max();
    }
}
