package hydrosweep.model.internal.optimise.formulate;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Where a run of the solver begins.
 *
 * @param flowHm3 by path, then cell
 * @param barrier a large first barrier forgets the guess, a small one stays near it
 * @param margin the share of its size by which each value is first moved off its limits
 */
@SuppressWarnings("ArrayRecordComponent")
public record Guess(double[][] flowHm3, double[] storageHm3, double barrier, double margin) {
    private static final double CENTRAL_BARRIER = 0.2;
    private static final double CENTRAL_MARGIN = 0.3;
    private static final double WARM_BARRIER = 0.01;
    private static final double WARM_MARGIN = 0.03;
    private static final double CLOSE_BARRIER = 1e-6;
    private static final double CLOSE_MARGIN = 1e-4;

    /** Reservoirs kept half full, with a barrier large enough to forget that. */
    public static Guess central(Horizon horizon) {
        return filledTo(horizon, 0.5);
    }

    public static Guess filledTo(Horizon horizon, double fullness) {
        double[] targets = new double[horizon.nodes.length];
        Arrays.fill(targets, fullness);
        return steered(horizon, targets, () -> 0.5, CENTRAL_BARRIER, CENTRAL_MARGIN);
    }

    /** Steers towards a storage at each node, and may spill a volume there to reach it. */
    public static Guess towards(
            Horizon horizon, double[] storageHm3, double[] spillHm3, double barrier, double margin) {
        double[] fullness = new double[storageHm3.length];
        for (int step = 0, node = 0; step < horizon.steps; step++) {
            for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++, node++) {
                double owed = horizon.owedStorageHm3(node, reservoir);
                double range = horizon.nodes[node].storageMaxHm3 - owed;
                fullness[node] = range > 0 ? Math.max(0, Math.min(1, (storageHm3[node] - owed) / range)) : 1;
            }
        }
        return new Steering(horizon, () -> 0.5, barrier, margin).steer(fullness, spillHm3);
    }

    /** Near a known schedule. */
    public static Guess near(Plan plan) {
        return new Guess(plan.flowHm3, plan.storageHm3, WARM_BARRIER, WARM_MARGIN);
    }

    /** So close to a known schedule that the solver finds the nearest optimum. */
    public static Guess at(Plan plan) {
        return new Guess(plan.flowHm3, plan.storageHm3, CLOSE_BARRIER, CLOSE_MARGIN);
    }

    /** This guess at some of its nodes. */
    public Guess atNodes(int[] nodes) {
        double[][] picked = new double[flowHm3.length][];
        Arrays.setAll(picked, path -> Plan.pick(flowHm3[path], nodes, flowHm3[path].length / storageHm3.length));
        return new Guess(picked, Plan.pick(storageHm3, nodes, 1), barrier, margin);
    }

    /**
     * Steers each storage towards a share of its range, as far as the water and the turbines allow.
     *
     * @param choice gives numbers from 0 to 1, which say how much links take and how blocks share a release
     */
    public static Guess steered(
            Horizon horizon, double[] fullness, DoubleSupplier choice, double barrier, double margin) {
        return new Steering(horizon, choice, barrier, margin).steer(fullness, null);
    }
}
