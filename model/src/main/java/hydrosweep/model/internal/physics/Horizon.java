package hydrosweep.model.internal.physics;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A river system over some steps. A node is one reservoir in one step, at index step · reservoirs + reservoir. A cell is
 * one block of a node, at index node · blocks + block.
 */
public class Horizon {
    /**
     * The water that enters from outside.
     *
     * @param unevenHm3 by cell: by how much it passes the block's share; null if it comes evenly
     * @param wraps whether what would arrive after the end arrives at the start
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Inflow(double[] hm3, double @Nullable [] unevenHm3, boolean wraps) {}

    public final RiverSystem system;
    public final int reservoirs;
    public final int blocks;
    public final int steps;
    public final ReservoirStep[] nodes;
    public final Inflow inflow;

    /** By node. */
    public final double[] inflowHm3;

    /** By reservoir. */
    public final double[] startHm3;

    /** By reservoir: the storage owed at the end, at whose heads a change of storage is valued even if it is not. */
    public final double[] endHm3;

    public final boolean owesEndStorage;

    /** The power owed in every step. */
    public final double firmMw;

    public Horizon(
            RiverSystem system,
            ReservoirStep[] nodes,
            Inflow inflow,
            double[] startHm3,
            double[] endHm3,
            double firmMw) {
        this(system, nodes, inflow, startHm3, endHm3, true, firmMw);
    }

    public Horizon(
            RiverSystem system,
            ReservoirStep[] nodes,
            Inflow inflow,
            double[] startHm3,
            double[] endHm3,
            boolean owesEndStorage,
            double firmMw) {
        this.owesEndStorage = owesEndStorage;
        this.system = system;
        this.nodes = nodes;
        this.inflow = inflow;
        this.startHm3 = startHm3;
        this.endHm3 = endHm3;
        this.firmMw = firmMw;
        inflowHm3 = inflow.hm3();
        reservoirs = system.size;
        blocks = system.blocks;
        steps = nodes.length / reservoirs;
    }

    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(system.features);
        for (int node = 0; node < nodes.length; node++) {
            features.addAll(nodes[node].features);
            if (node >= reservoirs
                    && nodes[node].outlets.weightPerMwh != nodes[node - reservoirs].outlets.weightPerMwh) {
                features.add(Feature.VARYING_PRICE);
            }
        }
        if (firmMw > 0) {
            features.add(Feature.FIRM_POWER);
        }
        return features;
    }

    public final boolean isLast(int node) {
        return node + reservoirs >= nodes.length;
    }

    public final double hours(int step) {
        return nodes[step * reservoirs].hours;
    }

    /** The storage owed at a node's end. */
    public final double owedStorageHm3(int node, int reservoir) {
        return owesEndStorage && isLast(node)
                ? Math.max(nodes[node].storageMinHm3, endHm3[reservoir])
                : nodes[node].storageMinHm3;
    }

    /** The storage before a node, given the storages after each. */
    public final double beforeHm3(double[] storageHm3, int node) {
        return node < reservoirs ? startHm3[node] : storageHm3[node - reservoirs];
    }

    /** The storage that gives a node's head, given the storages after each. */
    public final double headStorageHm3(double[] storageHm3, int node) {
        return storageHm3[node] + system.shareOfBefore * (beforeHm3(storageHm3, node) - storageHm3[node]);
    }

    /** The net head in a block of a node, given the storages after each node. */
    public final double headM(
            double[] storageHm3, int node, int reservoir, int block, double turbineHm3, double spillHm3) {
        int below = system.backwaterFrom[reservoir];
        double belowHm3 = below < 0 ? 0 : headStorageHm3(storageHm3, node - reservoir + below);
        return nodes[node].blocks[block].head.atM(headStorageHm3(storageHm3, node), belowHm3, turbineHm3, spillHm3);
    }

    /** A pump's lift at a node, given the storages after each. */
    public final double liftM(double[] storageHm3, int node, int reservoir, int path, Pumping pump) {
        int to = system.paths[reservoir][path].to();
        return pump.liftM(
                headStorageHm3(storageHm3, node), to < 0 ? 0 : headStorageHm3(storageHm3, node - reservoir + to));
    }

    /** What a reservoir's plant would make of a stored hm³ in a step, given each reservoir's storage. */
    public final double mwhPerStoredHm3(int step, int reservoir, double[] storageHm3) {
        int below = system.backwaterFrom[reservoir];
        return nodes[step * reservoirs + reservoir].mwhPerStoredHm3(
                storageHm3[reservoir], below < 0 ? 0 : storageHm3[below]);
    }

    /** The most that a node can lose to evaporation and negative inflow: water is never made up beyond it. */
    public final double mostLossHm3(int node) {
        ReservoirStep limits = nodes[node];
        double evaporation = Math.max(0, limits.evaporation.mostHm3());
        double startDeficit = node < reservoirs ? Math.max(0, limits.lowestHm3 - startHm3[node]) : 0;
        double leastInflow = inflowHm3[node];
        double[] uneven = inflow.unevenHm3();
        for (int block = 0; uneven != null && block < blocks; block++) {
            double share = limits.blocks[block].share;
            leastInflow = share == 0
                    ? leastInflow
                    : Math.min(leastInflow, inflowHm3[node] + uneven[node * blocks + block] / share);
        }
        return Math.max(0, evaporation + startDeficit - leastInflow);
    }
}
