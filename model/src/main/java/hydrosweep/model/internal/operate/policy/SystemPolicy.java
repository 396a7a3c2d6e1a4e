package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/** A policy laid onto the river system that it is to operate. It serves one thread. */
public final class SystemPolicy {
    private static final int FULLNESS_STEPS = 10;

    final Mode mode;
    final List<RiverPolicy> rivers;

    /** The policy must {@link #misfit fit}. */
    public SystemPolicy(Policy policy, RiverSystem system, Options options, Mode mode) {
        this.mode = mode;
        rivers = PolicyTerms.read(policy, system, Trainer.parts(system, options, mode));
    }

    public static Optional<String> misfit(Policy policy, RiverSystem system, Options options, Mode mode) {
        try {
            PolicyTerms.read(policy, system, Trainer.parts(system, options, mode));
            return Optional.empty();
        } catch (PolicyTerms.Misfit misfit) {
            return Optional.of("it was trained for other reservoirs or connections: " + misfit.getMessage());
        }
    }

    /** In the year that it was trained for. */
    public List<Policy.WaterValue> waterValues() {
        List<Policy.WaterValue> rows = new ArrayList<>();
        for (RiverPolicy policy : rivers) {
            for (int month = 0; month < Wetness.MONTHS; month++) {
                for (int wetness = 0; wetness < Wetness.CLASSES; wetness++) {
                    addWaterValues(policy, month, wetness, rows);
                }
            }
        }
        return rows;
    }

    private static void addWaterValues(RiverPolicy policy, int month, int wetness, List<Policy.WaterValue> rows) {
        Stores stores = policy.stores();
        for (int level = 0; level <= FULLNESS_STEPS; level++) {
            double fullness = (double) level / FULLNESS_STEPS;
            double[] values =
                    policy.values()[month][wetness].waterValuesPerHm3(MathArrays.scale(fullness, stores.activeHm3));
            for (int store = 0; store < stores.count; store++) {
                int own = stores.reservoirs[store];
                rows.add(new Policy.WaterValue(
                        Month.of(month + 1),
                        wetness + 1,
                        policy.river().reservoirs[own].id(),
                        fullness,
                        stores.scale.storageHm3(own, fullness),
                        values[store]));
            }
        }
    }
}
