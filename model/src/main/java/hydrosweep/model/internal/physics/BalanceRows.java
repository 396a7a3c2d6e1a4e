package hydrosweep.model.internal.physics;

import static hydrosweep.model.internal.physics.Quantities.NONE;

import hydrosweep.model.internal.nlp.Program;

/**
 * The {@link WaterBalance} as rows of a program: what leaves a node less what arrives is 0. With blocks, that sum for
 * each block, in which storage, inflow and losses count with the block's share, lies within ± the pondage.
 */
public final class BalanceRows {
    /** Pondage below this share of a step's flow is none. */
    private static final double NO_PONDAGE = 1e-8;

    private final Program program;
    private final Horizon horizon;
    private final Quantities of;
    private final int blocks;

    /** More than can pass any node in a step, so that a larger pondage needs no row. */
    private final double mostFlowHm3;

    public BalanceRows(Program program, Horizon horizon, Quantities of) {
        this.program = program;
        this.horizon = horizon;
        this.of = of;
        blocks = horizon.blocks;
        mostFlowHm3 = blocks == 1 ? 0 : mostFlowHm3(horizon);
    }

    /** All the system's water, and all that can come round again. With travel, a step gathers from a longer one. */
    private static double mostFlowHm3(Horizon horizon) {
        double mostHm3 = 0;
        for (int step = 0, node = 0; step < horizon.steps; step++) {
            double allHm3 = 0;
            for (int index = 0; index < horizon.reservoirs; index++, node++) {
                ReservoirStep limits = horizon.nodes[node];
                allHm3 += Math.abs(horizon.inflowHm3[node])
                        + Math.abs(limits.evaporation.leastHm3())
                        + limits.withdrawalHm3
                        + Math.max(horizon.startHm3[index], horizon.system.pools[index].highestHm3)
                        - limits.lowestHm3;
                for (Outlets.LinkLimits link : limits.outlets.links) {
                    allHm3 += link.pumping() == null ? 0 : link.mostHm3();
                }
            }
            mostHm3 = Math.max(mostHm3, allHm3);
        }
        return horizon.system.has(Feature.TRAVEL_TIME) ? 2 * mostHm3 : mostHm3;
    }

    /** The constant of a node's row. */
    public static double constantHm3(Horizon horizon, int node) {
        return horizon.nodes[node].withdrawalHm3 - horizon.inflowHm3[node];
    }

    /** Adds a node's rows, with the typical size and worth of its flow. */
    public void declare(int node, double flowHm3, double worth) {
        double constantHm3 = constantHm3(horizon, node);
        if (blocks == 1) {
            of.balance[node] = program.equation(constantHm3, flowHm3, worth);
            return;
        }
        Outlets[] own = horizon.nodes[node].blocks;
        double pondageHm3 = horizon.nodes[node].store.pondageHm3();
        boolean passesOn = pondageHm3 < NO_PONDAGE * flowHm3;
        of.balance[node] = passesOn ? NONE : program.equation(constantHm3, flowHm3, worth);
        int filled = 0;
        for (Outlets block : own) {
            filled += block.share > 0 ? 1 : 0;
        }
        // Of two blocks, each row is the other's mirror.
        int rows = passesOn ? filled : pondageHm3 >= mostFlowHm3 ? 0 : filled <= 2 ? filled - 1 : filled;
        double[] uneven = horizon.inflow.unevenHm3();
        for (int block = 0, cell = node * blocks; block < blocks; block++, cell++) {
            double share = own[block].share;
            double constant = share * constantHm3 - (uneven == null ? 0 : uneven[cell]);
            if (share == 0 || rows-- <= 0) {
                of.pondage[cell] = NONE;
            } else if (passesOn) {
                of.pondage[cell] = program.equation(constant, share * flowHm3, worth);
            } else {
                of.pondage[cell] = program.sum(constant, Math.min(share * flowHm3, 2 * pondageHm3), worth);
                program.bound(of.pondage[cell], 1, -pondageHm3);
                program.bound(of.pondage[cell], -1, pondageHm3);
            }
        }
    }

    /** Adds a node's terms to its own rows and to those that its water reaches. All must have been declared. */
    public void write(int step, int reservoir) {
        int node = step * horizon.reservoirs + reservoir;
        Path[] paths = horizon.system.paths[reservoir];
        for (int block = 0; block < blocks; block++) {
            for (int path = 0; path < paths.length; path++) {
                int flow = of.flow[path][node * blocks + block];
                addInBlock(node, block, 1, flow);
                if (paths[path].to() >= 0 && paths[path].travelH() == 0) {
                    addInBlock(node - reservoir + paths[path].to(), block, -1, flow);
                } else if (paths[path].to() >= 0) {
                    Travel.spread(
                            horizon, paths[path], step, block, (at, in, share) -> addInBlock(at, in, -share, flow));
                }
            }
        }
        int before = of.storageBefore(node, horizon.reservoirs);
        addEvenly(node, -1, before);
        addEvenly(node, 1, of.storage[node]);
        ReservoirStep limits = horizon.nodes[node];
        if (limits.evaporation.depthM != 0) {
            addEvenly(node, 1, limits.evaporation.write(program, before, of.storage[node]));
        }
        boolean elastic = of.unmetLoss[node] != NONE;
        if (elastic) {
            addEvenly(node, -1, of.unmetLoss[node]);
            addEvenly(node, -1, of.unmetWithdrawal[node]);
        }
        int returnTo = horizon.system.returnTo[reservoir];
        if (returnTo >= 0) {
            double share = horizon.system.reservoirs[reservoir].returnShare();
            addEvenly(node - reservoir + returnTo, -share, program.constant(limits.withdrawalHm3));
            if (elastic) {
                addEvenly(node - reservoir + returnTo, share, of.unmetWithdrawal[node]);
            }
        }
    }

    private void addInBlock(int node, int block, double coefficient, int quantity) {
        add(of.balance[node], coefficient, quantity);
        if (blocks > 1) {
            add(of.pondage[node * blocks + block], coefficient, quantity);
        }
    }

    private void addEvenly(int node, double coefficient, int quantity) {
        add(of.balance[node], coefficient, quantity);
        for (int block = 0; blocks > 1 && block < blocks; block++) {
            add(of.pondage[node * blocks + block], horizon.nodes[node].blocks[block].share * coefficient, quantity);
        }
    }

    private void add(int row, double coefficient, int quantity) {
        if (row != NONE) {
            program.addTerm(row, coefficient, quantity);
        }
    }

    /** After a solve: what one more hm³ of a node's inflow would gain. */
    public static double waterValuePerHm3(Program answer, Horizon horizon, Quantities of, int node) {
        double value = of.balance[node] == NONE ? 0 : answer.multiplier(of.balance[node]);
        for (int block = 0; horizon.blocks > 1 && block < horizon.blocks; block++) {
            int row = of.pondage[node * horizon.blocks + block];
            value += row == NONE ? 0 : horizon.nodes[node].blocks[block].share * answer.multiplier(row);
        }
        return value;
    }
}
