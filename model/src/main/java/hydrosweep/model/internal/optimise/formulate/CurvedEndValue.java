package hydrosweep.model.internal.optimise.formulate;

import hydrosweep.model.internal.nlp.SmoothFunction;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import java.util.Arrays;
import java.util.Optional;

/**
 * What the water left in some reservoirs is worth, beyond a constant value for each hm³.
 *
 * @param reservoirs whose last storages are the function's arguments
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurvedEndValue(int[] reservoirs, SmoothFunction function) {
    double of(Horizon horizon, Plan plan) {
        int[] nodes = Arrays.stream(reservoirs)
                .map(reservoir -> horizon.nodes.length - horizon.reservoirs + reservoir)
                .toArray();
        return function.evaluate(
                plan.storageHm3, nodes, 0, new double[SmoothFunction.derivativeCount(nodes.length)], 0);
    }

    /** The same in a part of the system, if all its reservoirs lie there. */
    Optional<CurvedEndValue> inPart(int[] members) {
        int[] own = Arrays.stream(reservoirs)
                .map(reservoir -> Arrays.binarySearch(members, reservoir))
                .toArray();
        return Arrays.stream(own).allMatch(number -> number >= 0)
                ? Optional.of(new CurvedEndValue(own, function))
                : Optional.empty();
    }
}
