package hydrosweep.model.internal.optimise.formulate;

import static hydrosweep.model.internal.physics.Quantities.NONE;

import hydrosweep.model.internal.nlp.Program;
import hydrosweep.model.internal.physics.BalanceRows;
import hydrosweep.model.internal.physics.FlowRule;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Pool;
import hydrosweep.model.internal.physics.Pumping;
import hydrosweep.model.internal.physics.Quantities;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.WaterBalance;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Turns the solver's answer, which stops just short of its limits, into a schedule that lies on them. The balance is
 * then closed again, from the sources down, by whichever of turbine flow and spill is free.
 */
final class Cleaner {
    /** The share of a typical size within which a value counts as on its limit. */
    private static final double NEAR = 1e-7;

    /** For a second try, where a trace that is rounding at one reservoir leaves the balance of a small one open. */
    private static final double VERY_NEAR = 1e-10;

    /** A balance is open if it misses this share of the reservoir's volumes. */
    private static final double OPEN = 5e-7;

    /** Closing a balance moves a group's energy by less than this share. */
    private static final double NEAR_GROUP_LIMIT = 1e-3;

    private final Program answer;
    private final Quantities quantities;
    private final Horizon horizon;
    private final Scales scales;
    private final Plan plan;
    private final WaterBalance balance;
    private final int blocks;
    private final double nearShare;

    /** The greatest share by which a balance does not close. */
    private double worstResidual;

    /** The cells whose turbines are held by a limit of their group. */
    private final BitSet heldByGroup = new BitSet(0);

    private Cleaner(Program answer, Quantities quantities, Horizon horizon, Scales scales, double nearShare) {
        this.nearShare = nearShare;
        this.answer = answer;
        this.quantities = quantities;
        this.horizon = horizon;
        this.scales = scales;
        plan = new Plan(horizon);
        balance = new WaterBalance(horizon);
        blocks = horizon.blocks;
    }

    static Plan read(Program answer, Quantities quantities, Horizon horizon, Scales scales) {
        Cleaner usual = new Cleaner(answer, quantities, horizon, scales, NEAR).clean();
        if (usual.worstResidual <= OPEN) {
            return usual.plan;
        }
        Cleaner finer = new Cleaner(answer, quantities, horizon, scales, VERY_NEAR).clean();
        return finer.worstResidual < usual.worstResidual ? finer.plan : usual.plan;
    }

    private Cleaner clean() {
        for (int step = 0; step < horizon.steps; step++) {
            for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++) {
                readNode(step, reservoir);
            }
        }
        for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++) {
            for (int step = 0; step < horizon.steps; step++) {
                closeBalance(step, reservoir);
            }
        }
        return this;
    }

    private double multiplier(int sum) {
        return sum == NONE ? 0 : answer.multiplier(sum);
    }

    private double found(int path, int cell) {
        return answer.value(quantities.flow[path][cell]);
    }

    /** Settles all but the turbine flow and the spill, and routes it. */
    private void readNode(int step, int reservoir) {
        int node = step * horizon.reservoirs + reservoir;
        ReservoirStep limits = horizon.nodes[node];
        double near = nearShare * scales.flowHm3[reservoir];
        double after = snap(
                answer.value(quantities.storage[node]),
                limits.lowestHm3,
                horizon.owedStorageHm3(node, reservoir),
                limits.storageMaxHm3,
                nearShare * scales.storageHm3[reservoir]);
        for (int block = 0, cell = node * blocks; block < blocks; block++, cell++) {
            Outlets own = limits.blocks[block];
            double spill =
                    snap(found(Path.SPILL, cell), 0, own.leastSpillHm3, Double.POSITIVE_INFINITY, own.share * near);
            if (spill > 0
                    && spill < 100 * near
                    && after + spill < limits.storageMaxHm3
                    && canStayStored(spill, own, cell, reservoir)) {
                after += spill;
                spill = 0;
            }
            plan.spillHm3[cell] = Math.abs(spill - own.mostSpillHm3) < own.share * near ? own.mostSpillHm3 : spill;
            plan.capacityRent[cell] = multiplier(quantities.capacity[cell]);
            for (int group = 0; group < own.groups.length; group++) {
                markIfHeld(
                        own.groups[group],
                        horizon.system.groups[reservoir][group].reservoirs(),
                        cell - reservoir * blocks);
            }
            for (int link = 0, path = Path.FIRST_LINK; link < own.links.length; link++, path++) {
                double mostHm3 = own.links[link].mostHm3();
                double hm3 = snap(
                        found(path, cell),
                        0,
                        own.links[link].leastHm3(),
                        mostHm3,
                        Math.min(own.share * near, nearShare * mostHm3));
                plan.flowHm3[path][cell] = hm3;
                balance.send(horizon.system.paths[reservoir][path], step, block, hm3);
            }
        }
        double withdrawal = limits.withdrawalHm3;
        if (quantities.unmetLoss[node] != NONE) {
            withdrawal = snap(withdrawal - answer.value(quantities.unmetWithdrawal[node]), 0, 0, withdrawal, near);
            plan.unmetLossHm3[node] =
                    snap(answer.value(quantities.unmetLoss[node]), 0, 0, Double.POSITIVE_INFINITY, near);
        }
        balance.sendReturn(node, reservoir, withdrawal);
        plan.storageHm3[node] = after;
        plan.withdrawalHm3[node] = withdrawal;
        plan.evaporationHm3[node] = limits.evaporation.volumeHm3(horizon.beforeHm3(plan.storageHm3, node), after);
        plan.waterValuePerHm3[node] = BalanceRows.waterValuePerHm3(answer, horizon, quantities, node);
        plan.firmPremium[node] = -multiplier(quantities.firmPower[step]);
    }

    /** The cell is that of the step's first reservoir. */
    private void markIfHeld(Outlets.GroupLimits limits, int[] members, int cell) {
        double energyMwh = 0;
        for (int member : members) {
            int energy = quantities.energy[Path.TURBINE][cell + member * blocks];
            energyMwh += energy == NONE ? 0 : answer.value(energy);
        }
        if (Math.min(limits.mostMwh() - energyMwh, Math.abs(energyMwh - limits.leastMwh()))
                < NEAR_GROUP_LIMIT * energyMwh) {
            Arrays.stream(members).forEach(member -> heldByGroup.set(cell + member * blocks));
        }
    }

    private void closeBalance(int step, int reservoir) {
        int node = step * horizon.reservoirs + reservoir;
        ReservoirStep limits = horizon.nodes[node];
        Path[] paths = horizon.system.paths[reservoir];
        double outflow = balance.outflowHm3(
                node,
                horizon.beforeHm3(plan.storageHm3, node) - plan.storageHm3[node],
                plan.withdrawalHm3[node],
                plan.evaporationHm3[node] - plan.unmetLossHm3[node]);
        // With pondage, the blocks keep what the solver gave them, and share the difference.
        boolean ponds = blocks > 1 && quantities.balance[node] != NONE;
        for (int cell = node * blocks; ponds && cell < (node + 1) * blocks; cell++) {
            outflow -= foundOutflowHm3(paths.length, cell);
        }
        for (int block = 0, cell = node * blocks; block < blocks; block++, cell++) {
            Outlets own = limits.blocks[block];
            double release =
                    own.share * outflow + (ponds ? foundOutflowHm3(paths.length, cell) : balance.unevenHm3(cell));
            for (int link = 0, path = Path.FIRST_LINK; link < own.links.length; link++, path++) {
                release -= plan.flowHm3[path][cell];
                Pumping pump = own.links[link].pumping();
                plan.pumpingMwh[link][cell] = pump == null
                        ? 0
                        : pump.energyMwh(
                                plan.flowHm3[path][cell], horizon.liftM(plan.storageHm3, node, reservoir, path, pump));
            }
            release(node, reservoir, block, release);
            balance.send(paths[Path.TURBINE], step, block, plan.turbineHm3[cell]);
            balance.send(paths[Path.SPILL], step, block, plan.spillHm3[cell]);
        }
    }

    private double foundOutflowHm3(int paths, int cell) {
        double sum = 0;
        for (int path = 0; path < paths; path++) {
            sum += found(path, cell);
        }
        return sum;
    }

    /** Shares a block's release between the turbines and the spillway. */
    private void release(int node, int reservoir, int block, double release) {
        Outlets limits = horizon.nodes[node].blocks[block];
        int cell = node * blocks + block;
        double near = nearShare * limits.share * scales.flowHm3[reservoir];
        double turbine = Math.max(0, found(Path.TURBINE, cell));
        double spill = plan.spillHm3[cell];
        double head = horizon.headM(plan.storageHm3, node, reservoir, block, turbine, Math.max(0, release) - turbine);
        double mostTurbine = limits.mostTurbineHm3(head, turbine);
        turbine = snap(turbine, 0, limits.leastTurbineHm3, mostTurbine, near);
        boolean turbineIsFree =
                turbine != 0 && turbine != limits.leastTurbineHm3 && turbine != mostTurbine && !heldByGroup.get(cell);
        boolean spillIsFree = spill != 0 && spill != limits.leastSpillHm3 && spill != limits.mostSpillHm3;
        double madeUpHm3 = 0;
        if (spillIsFree && !(turbineIsFree && spill < 100 * near)) {
            spill = Math.max(0, release - turbine);
        } else if (turbineIsFree) {
            spill = spillIsFree ? 0 : spill;
            turbine = Math.max(0, Math.min(mostTurbine, release - spill));
        } else if (plan.unmetLossHm3[node] > 0) {
            double unmetHm3 = plan.unmetLossHm3[node];
            plan.unmetLossHm3[node] = Math.max(0, unmetHm3 + turbine + spill - release);
            madeUpHm3 = plan.unmetLossHm3[node] - unmetHm3;
        }
        double residualHm3 = Math.abs(release + madeUpHm3 - turbine - spill);
        if (residualHm3 > 0 && !horizon.system.isJunction[reservoir]) {
            double volumeHm3 = horizon.nodes[node].storageMaxHm3 + Math.abs(balance.arrivingHm3[node]);
            worstResidual = Math.max(worstResidual, residualHm3 / volumeHm3);
        }
        head = limits.head.plant.isPlain
                ? head
                : horizon.headM(plan.storageHm3, node, reservoir, block, turbine, spill);
        plan.turbineHm3[cell] = turbine;
        plan.spillHm3[cell] = spill;
        plan.headM[cell] = head;
        plan.energyMwh[cell] = limits.head.energyMwh(turbine, head);
    }

    /**
     * Where a reservoir has more water than it can use, spill costs so little that more of it is left over. It stays
     * stored if nobody is owed it, and it is mere rounding to this balance and to the one below.
     */
    private boolean canStayStored(double spillHm3, Outlets limits, int cell, int reservoir) {
        Pool[] pools = horizon.system.pools;
        int below = horizon.system.downstream[reservoir];
        return limits.leastSpillHm3 == 0
                && found(Path.TURBINE, cell) >= limits.limitHm3(FlowRule.LEAST_RELEASE)
                && spillHm3 < nearShare * pools[reservoir].highestHm3
                && (below < 0 || spillHm3 < nearShare * pools[below].highestHm3);
    }

    /** Keeps a value between two hard limits, and moves it onto either, or onto what is owed, when it is near. */
    private static double snap(double value, double least, double owed, double most, double near) {
        if (value > most - near && most - value <= value - least) {
            return most;
        }
        if (value < least + near && Math.abs(value - owed) >= value - least) {
            return least;
        }
        return Math.abs(value - owed) < near ? Math.min(owed, most) : Math.max(least, value);
    }
}
