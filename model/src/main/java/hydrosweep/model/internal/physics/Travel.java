package hydrosweep.model.internal.physics;

/** A release is spread evenly over its step, and arrives shifted by the travel time, in the same block. */
public final class Travel {
    /** A smaller share of a release is rounding. */
    private static final double ROUNDING = 1e-12;

    interface Receiver {
        void receive(int node, int block, double share);
    }

    private Travel() {}

    /** Shares a release among the cells in which it arrives. */
    static void spread(Horizon horizon, Path path, int step, int block, Receiver receiver) {
        spread(horizon, path.to(), step, path.travelH(), horizon.hours(step), block, receiver);
    }

    /** The same for what arrives during some hours, which begin a while after the start of a step. */
    static void spread(Horizon horizon, int to, int from, double afterH, double hours, int block, Receiver receiver) {
        double waitH = afterH;
        double leftH = hours;
        for (int step = from; leftH > ROUNDING * hours && (step < horizon.steps || horizon.inflow.wraps()); step++) {
            step = step == horizon.steps ? 0 : step;
            double partH = Math.min(leftH, Math.max(0, horizon.hours(step) - waitH));
            waitH = Math.max(0, waitH - horizon.hours(step));
            leftH -= partH;
            if (partH > ROUNDING * hours) {
                deliver(horizon, step * horizon.reservoirs + to, block, partH / hours, receiver);
            }
        }
    }

    /** What would arrive in a block without hours arrives evenly. */
    private static void deliver(Horizon horizon, int node, int block, double share, Receiver receiver) {
        Outlets[] blocks = horizon.nodes[node].blocks;
        if (blocks[block].share > 0) {
            receiver.receive(node, block, share);
            return;
        }
        for (int other = 0; other < blocks.length; other++) {
            if (blocks[other].share > 0) {
                receiver.receive(node, other, share * blocks[other].share);
            }
        }
    }

    /** The share of a release that arrives within its own step. */
    public static double shareInOwnStep(Path path, double stepHours) {
        return path.travelH() == 0 ? 1 : Math.max(0, 1 - path.travelH() / stepHours);
    }

    /** The share of a step's release that is still on its way when a horizon that does not wrap ends. */
    public static double shareAfterEnd(Horizon horizon, Path path, int step) {
        double laterH = 0;
        for (int later = step + 1; later < horizon.steps && laterH < path.travelH(); later++) {
            laterH += horizon.hours(later);
        }
        return Math.max(0, Math.min(1, (path.travelH() - laterH) / horizon.hours(step)));
    }
}
