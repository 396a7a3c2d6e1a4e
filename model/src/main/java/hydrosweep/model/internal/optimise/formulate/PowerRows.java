package hydrosweep.model.internal.optimise.formulate;

import static hydrosweep.model.internal.physics.Quantities.NONE;

import hydrosweep.model.internal.nlp.Program;
import hydrosweep.model.internal.nlp.SmoothFunction;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plant;
import hydrosweep.model.internal.physics.Pumping;
import hydrosweep.model.internal.physics.Quantities;
import hydrosweep.model.schedule.Obligation;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Formulation} that is about energy: plants, pumps, and the limits on their power. */
final class PowerRows {
    /** At a price of 0 the turbines still go before the spillway, and pumps stand, by this share of the mean price. */
    static final double LEAST_WEIGHT = 1e-4;

    /** Each block weighs this share less than the one before. Blocks that are just alike would meet at a saddle point. */
    private static final double BLOCK_ORDER = 1e-6;

    private final Program program;
    private final Quantities quantities;
    private final Problem problem;
    private final Scales scales;
    private final Goal goal;
    private final @Nullable Penalties penalties;
    private final double worthPerMwh;

    PowerRows(
            Program program,
            Quantities quantities,
            Problem problem,
            Scales scales,
            Goal goal,
            @Nullable Penalties penalties) {
        this.program = program;
        this.quantities = quantities;
        this.problem = problem;
        this.scales = scales;
        this.goal = goal;
        this.penalties = penalties;
        worthPerMwh = scales.topWorth(goal) / scales.topMwhPerHm3;
    }

    /** Every flow and storage of the node's step must have been written, and the energy of the nodes before it. */
    void write(int node, int reservoir) {
        int cell = node * problem.blocks;
        for (Outlets limits : problem.nodes[node].blocks) {
            writePlant(limits, node, reservoir, cell);
            for (int link = 0; link < limits.links.length; link++) {
                writePump(limits.links[link], Path.FIRST_LINK + link, node, reservoir, cell);
            }
            for (int group = 0; group < limits.groups.length; group++) {
                writeGroup(limits, group, reservoir, cell);
            }
            cell++;
        }
    }

    private void writePlant(Outlets limits, int node, int reservoir, int cell) {
        quantities.capacity[cell] = NONE;
        quantities.energy[Path.TURBINE][cell] = NONE;
        if (limits.turbineMaxHm3 == 0) {
            return;
        }
        Plant plant = problem.system.plants[reservoir];
        int energy = ofHead(limits.generation, node, reservoir, cell);
        quantities.energy[Path.TURBINE][cell] = energy;
        program.addCost(energy, -weight(limits.weightPerMwh) * (1 - BLOCK_ORDER * (cell - node * problem.blocks)));
        double flowHm3 = limits.share * scales.flowHm3[reservoir];
        double worth = scales.worth(goal, reservoir);
        if (limits.mayReachCapacity) {
            double fullMwhPerHm3 = plant.energyMwh(1, plant.fullHeadM);
            int capacity = program.sum(0, Math.min(flowHm3 * fullMwhPerHm3, limits.capacityMwh), worth / fullMwhPerHm3);
            program.addTerm(capacity, 1, energy);
            program.bound(capacity, -1, limits.capacityMwh);
            quantities.capacity[cell] = capacity;
        }
        SmoothFunction excess = limits.turbineExcess();
        if (excess != null) {
            int operand = ofHead(excess, node, reservoir, cell);
            int row = program.sum(0, Math.min(flowHm3, limits.turbineMaxHm3), worth);
            program.addTerm(row, 1, operand);
            program.bound(row, -1, 0);
        }
    }

    private int ofHead(SmoothFunction function, int node, int reservoir, int cell) {
        int value = program.function(function);
        program.argument(quantities.flow[Path.TURBINE][cell]);
        program.argument(quantities.flow[Path.SPILL][cell]);
        storageArguments(node);
        int below = problem.system.backwaterFrom[reservoir];
        if (below >= 0) {
            storageArguments(node - reservoir + below);
        }
        return value;
    }

    private void storageArguments(int node) {
        program.argument(quantities.storageBefore(node, problem.reservoirs));
        program.argument(quantities.storage[node]);
    }

    private double weight(double perMwh) {
        return goal != Goal.VALUE ? 0 : perMwh == 0 ? LEAST_WEIGHT * scales.meanWeightPerMwh : perMwh;
    }

    private void writePump(Outlets.LinkLimits link, int path, int node, int reservoir, int cell) {
        Pumping pump = link.pumping();
        quantities.energy[path][cell] = NONE;
        if (pump == null || link.mostHm3() == 0) {
            return;
        }
        int energy = program.function(pump);
        program.argument(quantities.flow[path][cell]);
        if (pump.arity() > 1) {
            storageArguments(node);
            storageArguments(node - reservoir + problem.system.paths[reservoir][path].to());
        }
        program.addCost(energy, weight(link.tariff().weightPerMwh()));
        quantities.energy[path][cell] = energy;
    }

    private void writeGroup(Outlets limits, int group, int reservoir, int cell) {
        double leastMwh = limits.groups[group].leastMwh();
        double mostMwh = limits.groups[group].mostMwh();
        boolean capped = mostMwh > 0 && mostMwh < Double.POSITIVE_INFINITY;
        if (leastMwh == 0 && !capped) {
            return;
        }
        int[] members = problem.system.groups[reservoir][group].reservoirs();
        double sizeMwh = 0;
        for (int member : members) {
            Plant plant = problem.system.plants[member];
            sizeMwh += plant.energyMwh(limits.share * scales.flowHm3[member], plant.fullHeadM);
        }
        int row =
                program.sum(0, Math.min(Math.max(sizeMwh, leastMwh), capped ? mostMwh : Double.MAX_VALUE), worthPerMwh);
        for (int member : members) {
            addEnergy(row, 1, Path.TURBINE, cell + (member - reservoir) * problem.blocks);
        }
        if (capped) {
            program.bound(row, -1, mostMwh);
        }
        if (leastMwh > 0 && penalties == null) {
            program.bound(row, 1, leastMwh);
        } else if (leastMwh > 0 && penalties != null) {
            program.elasticBound(row, 1, leastMwh, worthPerMwh * penalties.of(Obligation.GROUP_MIN));
        }
    }

    private void addEnergy(int row, double sign, int path, int cell) {
        if (quantities.energy[path][cell] != NONE) {
            program.addTerm(row, sign, quantities.energy[path][cell]);
        }
    }

    /** In each step, the plants' energy less the pumps' is at least the firm power's, if any is sought or owed. */
    void writeFirmPower() {
        if (goal != Goal.FIRM_POWER && problem.firmMw == 0) {
            Arrays.fill(quantities.firmPower, 0, problem.steps, NONE);
            return;
        }
        double allHours =
                IntStream.range(0, problem.steps).mapToDouble(problem::hours).sum();
        double sizeMw = scales.stepEnergyMwh * problem.steps / allHours;
        int power = goal == Goal.FIRM_POWER
                ? program.variable(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, sizeMw, allHours)
                : program.constant(problem.firmMw);
        // The firm power counts as the energy that it would give over the whole horizon.
        program.addCost(power, -allHours);
        for (int step = 0, cell = 0; step < problem.steps; step++) {
            int surplus = program.sum(0, scales.stepEnergyMwh, worthPerMwh);
            program.addTerm(surplus, -problem.hours(step), power);
            for (int reservoir = 0; reservoir < problem.reservoirs; reservoir++) {
                for (int block = 0; block < problem.blocks; block++, cell++) {
                    addEnergy(surplus, 1, Path.TURBINE, cell);
                    for (int path = Path.FIRST_LINK; path < problem.system.paths[reservoir].length; path++) {
                        addEnergy(surplus, -1, path, cell);
                    }
                }
            }
            if (penalties != null && penalties.byObligation().containsKey(Obligation.FIRM_POWER)) {
                program.elasticBound(surplus, 1, 0, worthPerMwh * penalties.of(Obligation.FIRM_POWER));
            } else {
                program.bound(surplus, 1, 0);
            }
            quantities.firmPower[step] = surplus;
        }
    }
}
