package hydrosweep.model.internal.study;

import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.schedule.Mode;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a scenario gets its policy.
 *
 * @param caution scales what a missed obligation costs in training
 * @param trainingYear the year whose values it is trained for, where they change; null for the middle of those judged
 * @param reused by mode: policies of an earlier run, which are then not trained
 */
public record PolicySettings(double caution, @Nullable Integer trainingYear, Map<Mode, Policy> reused)
        implements Serializable {
    public static final PolicySettings USUAL = new PolicySettings(1, null, Map.of());
}
