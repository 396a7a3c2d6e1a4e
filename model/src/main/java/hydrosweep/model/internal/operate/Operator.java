package hydrosweep.model.internal.operate;

import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.WaterBalance;
import org.jspecify.annotations.Nullable;

/** What decides each step of a {@link Simulation}. */
public interface Operator {
    /**
     * Decides a step. The steps come in order, from 0.
     *
     * @param storageHm3 by reservoir, at the step's start
     * @param inflowHm3 by reservoir: this step's local inflow, which is all that an operator is told of the future
     * @param underWay what was released in earlier steps, at the nodes where it will arrive
     * @return a plan that begins with this step, and may go further; null if none was found
     */
    @Nullable
    Plan decide(int step, double[] storageHm3, double[] inflowHm3, WaterBalance underWay);
}
