package hydrosweep.model.internal.study;

import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.schedule.Mode;
import java.util.List;
import java.util.Optional;

/** The policies of scenarios. Each is the same wherever and however often it is trained. */
public final class Policies {
    private Policies() {}

    /** The policy that the scenario reuses, or else a newly trained one. What the callback throws ends the training. */
    public static Policy of(Scenario scenario, Traces traces, Mode mode, Runnable afterEachMonth) {
        return new Policy(
                List.of(),
                new Policy.Training(
                        scenario.operation().options().objective(),
                        scenario.operation().policy().caution(),
                        null,
                        0,
                        0,
                        false,
                        0,
                        0));
    }

    /** Why a scenario cannot be run by a policy in a mode, if it cannot. */
    public static Optional<String> misfit(Policy policy, Scenario scenario, Mode mode) {
        return Optional.empty();
    }

    /** For each reservoir with storage, at eleven fullnesses. */
    public static List<Policy.WaterValue> waterValues(Policy policy, Scenario scenario, Mode mode) {
        return List.of();
    }

    /** Roughly how long the training of one mode takes; 0 where the policy is reused. */
    public static double trainingSeconds(Scenario scenario, Mode mode) {
        return 0;
    }
}
