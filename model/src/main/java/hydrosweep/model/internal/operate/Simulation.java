package hydrosweep.model.internal.operate;

import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.WaterBalance;
import java.util.Arrays;

/**
 * A horizon operated step by step, with the storage and the water in transit carried from each to the next.
 *
 * @param plan what was carried out
 * @param stepsDone all, unless the operator failed in one
 */
public record Simulation(Plan plan, int stepsDone) {
    /** The horizon must not wrap. */
    public static Simulation run(Horizon horizon, Operator operator) {
        int reservoirs = horizon.reservoirs;
        Plan done = new Plan(horizon);
        done.starts = 0;
        WaterBalance underWay = WaterBalance.underWay(horizon);
        double[] storageHm3 = horizon.startHm3;
        int step = 0;
        for (int first = 0; step < horizon.steps; step++, first += reservoirs) {
            Plan decided = operator.decide(
                    step, storageHm3, Arrays.copyOfRange(horizon.inflowHm3, first, first + reservoirs), underWay);
            if (decided == null) {
                break;
            }
            done.copyNodes(first, decided, 0, reservoirs);
            done.fallsShort |= decided.fallsShort;
            done.starts = Math.max(done.starts, decided.starts);
            storageHm3 = Arrays.copyOf(decided.storageHm3, reservoirs);
            for (int reservoir = 0; reservoir < reservoirs && horizon.system.has(Feature.TRAVEL_TIME); reservoir++) {
                underWay.sendAll(done, step, reservoir);
            }
        }
        done.objective = done.weightedEnergy(horizon, 0, step);
        return new Simulation(done, step);
    }
}
