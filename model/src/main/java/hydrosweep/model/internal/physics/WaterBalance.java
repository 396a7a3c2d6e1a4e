package hydrosweep.model.internal.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The water balance of each node, as a routing from the sources down. {@link BalanceRows} is the same for the solver.
 *
 * <pre>outflow = inflow + arrivals + (storage before − after) − withdrawal − evaporation + unmet loss</pre>
 */
public final class WaterBalance {
    private final Horizon horizon;

    /** By node: the inflow, and all that has been routed to it. */
    public final double[] arrivingHm3;

    /** By cell: by how much that passes the block's share. Null without blocks. */
    private final double @Nullable [] unevenHm3;

    public WaterBalance(Horizon horizon) {
        this(horizon, horizon.inflowHm3.clone(), horizon.inflow.unevenHm3());
    }

    private WaterBalance(Horizon horizon, double[] arrivingHm3, double @Nullable [] uneven) {
        this.horizon = horizon;
        this.arrivingHm3 = arrivingHm3;
        unevenHm3 = horizon.blocks == 1
                ? null
                : uneven == null ? new double[arrivingHm3.length * horizon.blocks] : uneven.clone();
    }

    /** Without the inflow: only the natural flow of the first step, which is taken to be on its way down each river. */
    public static WaterBalance underWay(Horizon horizon) {
        WaterBalance balance = new WaterBalance(horizon, new double[horizon.nodes.length], null);
        double[] naturalHm3 = horizon.system.addAllAbove(Arrays.copyOf(horizon.inflowHm3, horizon.reservoirs));
        for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++) {
            Path river = horizon.system.paths[reservoir][Path.SPILL];
            double allHm3 = Math.max(0, naturalHm3[reservoir]) * river.travelH() / horizon.hours(0);
            if (river.to() >= 0) {
                Travel.spread(
                        horizon,
                        river.to(),
                        0,
                        0,
                        river.travelH(),
                        0,
                        (at, block, share) -> balance.arrivingHm3[at] += share * allHm3);
            }
        }
        return balance;
    }

    /**
     * What must leave a node by all its paths, once those above it have been routed.
     *
     * @param drawnHm3 the storage before, less that after
     * @param lossHm3 the evaporation less the unmet loss
     */
    public double outflowHm3(int node, double drawnHm3, double withdrawalHm3, double lossHm3) {
        return arrivingHm3[node] + drawnHm3 - withdrawalHm3 - lossHm3;
    }

    /** By how much what arrives in a cell passes the block's share. */
    public double unevenHm3(int cell) {
        return unevenHm3 == null ? 0 : unevenHm3[cell];
    }

    /** What arrives at some nodes, as the inflow of a horizon of those alone. */
    public Horizon.Inflow inflowAt(int[] nodes) {
        return new Horizon.Inflow(
                Plan.pick(arrivingHm3, nodes, 1),
                unevenHm3 == null ? null : Plan.pick(unevenHm3, nodes, horizon.blocks),
                horizon.inflow.wraps());
    }

    /** Local inflows from a node on, with what arrives there added, as the inflow of a horizon that does not wrap. */
    public Horizon.Inflow addedTo(double[] localHm3, int first) {
        if (!horizon.system.has(Feature.TRAVEL_TIME)) {
            return new Horizon.Inflow(localHm3, null, false);
        }
        double[] hm3 = new double[localHm3.length];
        Arrays.setAll(hm3, node -> localHm3[node] + arrivingHm3[first + node]);
        int blocks = horizon.blocks;
        return new Horizon.Inflow(
                hm3,
                unevenHm3 == null ? null : Arrays.copyOfRange(unevenHm3, first * blocks, (first + hm3.length) * blocks),
                false);
    }

    /** Hands a node's outflow to the one down the river. That is all there is to route in a plain tree. */
    public void route(int node, int reservoir, double outflowHm3) {
        horizon.system.sendDown(arrivingHm3, node, reservoir, outflowHm3);
    }

    public void send(Path path, int step, int block, double hm3) {
        if (path.to() < 0) {
            return;
        }
        if (path.travelH() == 0) {
            add(step * horizon.reservoirs + path.to(), block, hm3);
        } else {
            Travel.spread(horizon, path, step, block, (node, in, share) -> add(node, in, share * hm3));
        }
    }

    /** Hands on the part of a withdrawal that comes back. */
    public void sendReturn(int node, int reservoir, double withdrawalHm3) {
        int to = horizon.system.returnTo[reservoir];
        if (to >= 0) {
            arrivingHm3[node - reservoir + to] += horizon.system.reservoirs[reservoir].returnShare() * withdrawalHm3;
        }
    }

    /** Sends all that leaves a reservoir in one step of a plan. */
    public void sendAll(Plan plan, int step, int reservoir) {
        int node = step * horizon.reservoirs + reservoir;
        Path[] paths = horizon.system.paths[reservoir];
        for (int path = 0; path < paths.length; path++) {
            for (int block = 0; block < horizon.blocks; block++) {
                send(paths[path], step, block, plan.flowHm3[path][node * horizon.blocks + block]);
            }
        }
        sendReturn(node, reservoir, plan.withdrawalHm3[node]);
    }

    private void add(int node, int block, double hm3) {
        arrivingHm3[node] += hm3;
        for (int other = 0; unevenHm3 != null && other < horizon.blocks; other++) {
            unevenHm3[node * horizon.blocks + other] +=
                    ((other == block ? 1 : 0) - horizon.nodes[node].blocks[other].share) * hm3;
        }
    }
}
