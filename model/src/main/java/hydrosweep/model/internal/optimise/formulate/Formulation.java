package hydrosweep.model.internal.optimise.formulate;

import static hydrosweep.model.internal.physics.Quantities.NONE;

import hydrosweep.model.internal.nlp.ActiveBounds;
import hydrosweep.model.internal.nlp.Program;
import hydrosweep.model.internal.physics.BalanceRows;
import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Flow;
import hydrosweep.model.internal.physics.FlowRule;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Plant;
import hydrosweep.model.internal.physics.Quantities;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.schedule.Obligation;
import org.jspecify.annotations.Nullable;

/** Writes a problem as a program: with its obligations as hard bounds, or as elastic ones with penalties. */
final class Formulation {
    /** Among schedules of equal value the fuller wins: a month's storage earns this share of its water's worth. */
    private static final double STORAGE_BONUS = 2e-6;

    /** And the river goes before a link, whose flow costs this share. */
    private static final double LINK_COST = 1e-6;

    private final Program program;
    private final Quantities quantities;
    private final Problem problem;
    private final Scales scales;
    private final Goal goal;
    private final Guess guess;
    private final @Nullable Penalties penalties;
    private final double topWorth;

    /** Without penalties, obligations are hard bounds. */
    Formulation(
            Program program,
            Quantities quantities,
            Problem problem,
            Scales scales,
            Goal goal,
            @Nullable Penalties penalties,
            Guess guess) {
        this.program = program;
        this.quantities = quantities;
        this.problem = problem;
        this.scales = scales;
        this.goal = goal;
        this.penalties = penalties;
        this.guess = guess;
        topWorth = scales.topWorth(goal);
    }

    /** Whether the obligations, as hard bounds, leave each node some choice of release. */
    static boolean allowsHardBounds(Problem problem) {
        for (int step = 0, node = 0; step < problem.steps; step++) {
            for (int reservoir = 0; reservoir < problem.reservoirs; reservoir++, node++) {
                ReservoirStep limits = problem.nodes[node];
                for (Outlets block : limits.blocks) {
                    if (block.hours > 0 && !leavesRoom(block)) {
                        return false;
                    }
                }
                if (problem.owedStorageHm3(node, reservoir) > limits.storageMaxHm3) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean leavesRoom(Outlets limits) {
        double turbineRoom = limits.turbineMaxHm3 - limits.leastTurbineHm3;
        double spillRoom = limits.mostSpillHm3 - limits.leastSpillHm3;
        boolean room = turbineRoom >= 0 && spillRoom >= 0 && turbineRoom + spillRoom > 1e-6 * limits.turbineMaxHm3;
        for (Outlets.LinkLimits link : limits.links) {
            room &= link.leastHm3() <= link.mostHm3();
        }
        for (Outlets.GroupLimits group : limits.groups) {
            room &= group.leastMwh() <= (1 - 1e-6) * group.mostMwh();
        }
        return room;
    }

    /** As a hard limit, such a least release is a bound on the turbines, which saves its row. */
    private static boolean boundsTurbines(Problem problem, Outlets limits) {
        return limits.turbinesTakeLeastRelease && !problem.system.has(Feature.GROUP_LIMIT);
    }

    /** Whether a flood leaves such turbines no head, so that their bound was wrong to keep them running. */
    static boolean drownsBoundTurbines(Problem problem, Plan plan) {
        for (int cell = 0; cell < plan.headM.length; cell++) {
            if (plan.headM[cell] <= 0
                    && boundsTurbines(problem, problem.nodes[cell / problem.blocks].blocks[cell % problem.blocks])) {
                return true;
            }
        }
        return false;
    }

    void write() {
        program.clear();
        int reservoirs = problem.reservoirs;
        BalanceRows balance = new BalanceRows(program, problem, quantities);
        PowerRows power = new PowerRows(program, quantities, problem, scales, goal, penalties);
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            quantities.start[reservoir] = program.constant(problem.startHm3[reservoir]);
        }
        for (int first = 0; first < problem.nodes.length; first += reservoirs) {
            for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
                balance.declare(first + reservoir, scales.flowHm3[reservoir], scales.worth(goal, reservoir));
            }
            for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
                writeFlows(first + reservoir, reservoir);
                writeStorage(first + reservoir, reservoir);
            }
            for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
                power.write(first + reservoir, reservoir);
                writeObligations(first + reservoir, reservoir);
            }
        }
        for (int step = 0; step < problem.steps; step++) {
            for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
                balance.write(step, reservoir);
            }
        }
        power.writeFirmPower();
        if (goal == Goal.VALUE) {
            writeEndValues();
        }
        if (penalties != null) {
            ActiveBounds.penaliseSlacks(program, penalties.heldBounds(), penalties.onHeldBounds());
        }
    }

    /** All but the constant values of storage. */
    private void writeEndValues() {
        problem.forEachEndValue((path, cell, perHm3) -> program.addCost(quantities.flow[path][cell], -perHm3));
        for (CurvedEndValue curved : problem.curvedEndValues) {
            program.addCost(program.function(curved.function()), -1);
            for (int reservoir : curved.reservoirs()) {
                program.argument(quantities.storage[problem.nodes.length - problem.reservoirs + reservoir]);
            }
        }
    }

    private void writeFlows(int node, int reservoir) {
        Plant plant = problem.system.plants[reservoir];
        double worth = scales.worth(goal, reservoir);
        // The multipliers' likely size is that of this plant's own head.
        double flowWorth = goal == Goal.OBLIGATIONS
                ? worth
                : worth * (0.1 + 0.9 * plant.energyMwh(1, plant.fullHeadM) / scales.mwhPerHm3[reservoir]);
        int cell = node * problem.blocks;
        for (Outlets limits : problem.nodes[node].blocks) {
            double size = limits.share * scales.flowHm3[reservoir];
            boolean hard = penalties == null || limits.hours == 0;
            double leastTurbineHm3 = boundsTurbines(problem, limits)
                    ? limits.leastReleaseHm3 - limits.leastSpillHm3
                    : limits.leastTurbineHm3;
            writeFlow(Path.TURBINE, cell, hard ? leastTurbineHm3 : 0, limits.turbineMaxHm3, size, flowWorth);
            writeFlow(
                    Path.SPILL,
                    cell,
                    hard ? limits.leastSpillHm3 : 0,
                    hard ? limits.mostSpillHm3 : Double.POSITIVE_INFINITY,
                    size,
                    flowWorth);
            for (int own = 0; own < limits.links.length; own++) {
                Outlets.LinkLimits link = limits.links[own];
                int to = problem.system.paths[reservoir][Path.FIRST_LINK + own].to();
                double linkWorth = Math.max(worth, to < 0 ? 0 : scales.worth(goal, to));
                int flow = writeFlow(
                        Path.FIRST_LINK + own,
                        cell,
                        hard ? link.leastHm3() : 0,
                        link.mostHm3(),
                        Math.min(size, link.mostHm3()),
                        linkWorth);
                program.addCost(flow, goal == Goal.VALUE ? LINK_COST * linkWorth : 0);
            }
            cell++;
        }
    }

    private int writeFlow(int path, int cell, double leastHm3, double mostHm3, double sizeHm3, double worth) {
        quantities.flow[path][cell] = program.variable(guess.flowHm3()[path][cell], leastHm3, mostHm3, sizeHm3, worth);
        return quantities.flow[path][cell];
    }

    private void writeStorage(int node, int reservoir) {
        ReservoirStep limits = problem.nodes[node];
        Plant plant = problem.system.plants[reservoir];
        double worth = scales.worth(goal, reservoir);
        double rootOfMonths = Math.sqrt(limits.months);
        // The multiplier's likely size is a step's change of value.
        double byHead =
                plant.energyMwh(scales.flowHm3[reservoir], plant.meanSlopeMPerHm3) / scales.mwhPerHm3[reservoir];
        quantities.storage[node] = program.variable(
                guess.storageHm3()[node],
                penalties == null ? problem.owedStorageHm3(node, reservoir) : limits.lowestHm3,
                limits.storageMaxHm3,
                scales.storageHm3[reservoir],
                goal == Goal.OBLIGATIONS ? worth : worth * (0.3 * rootOfMonths + byHead));
        if (goal == Goal.VALUE) {
            double endValue = problem.isLast(node) ? problem.endValuePerHm3[reservoir] : 0;
            program.addCost(quantities.storage[node], -STORAGE_BONUS * rootOfMonths * worth - endValue);
        }
    }

    private void writeObligations(int node, int reservoir) {
        ReservoirStep limits = problem.nodes[node];
        if (penalties == null) {
            quantities.unmetLoss[node] = NONE;
            int cell = node * problem.blocks;
            for (Outlets block : limits.blocks) {
                if (block.owesMoreThanItsOutlets() && !boundsTurbines(problem, block)) {
                    program.bound(flowOf(FlowRule.LEAST_RELEASE, block, cell, reservoir), 1, block.leastReleaseHm3);
                }
                cell++;
            }
            return;
        }
        double flowHm3 = scales.flowHm3[reservoir];
        double worth = scales.worth(goal, reservoir);
        quantities.unmetWithdrawal[node] = program.elasticVariable(
                limits.withdrawalHm3, topWorth * penalties.of(Obligation.WITHDRAWAL), flowHm3, worth);
        quantities.unmetLoss[node] = program.elasticVariable(
                problem.mostLossHm3(node), topWorth * penalties.of(Obligation.UNMET_LOSS), flowHm3, worth);
        for (int block = 0; block < problem.blocks; block++) {
            writeElasticFlows(limits.blocks[block], node * problem.blocks + block, reservoir, penalties);
        }
        double owedHm3 = problem.owedStorageHm3(node, reservoir);
        if (owedHm3 > limits.lowestHm3) {
            double penalty = penalties.chargesStorage()
                    ? StorageCharge.atNode(problem, node, reservoir)
                    : topWorth * penalties.of(Obligation.STORAGE);
            program.elasticBound(quantities.storage[node], 1, owedHm3, penalty);
        }
    }

    private void writeElasticFlows(Outlets limits, int cell, int reservoir, Penalties costs) {
        for (FlowRule rule : FlowRule.ALL) {
            if (rule.flow != Flow.WITHDRAWAL && limits.hours > 0 && rule.restricts(limits.limitHm3(rule))) {
                program.elasticBound(
                        flowOf(rule, limits, cell, reservoir),
                        rule.sign,
                        limits.limitHm3(rule),
                        topWorth * costs.of(rule.obligation));
            }
        }
        for (int link = 0; link < limits.links.length; link++) {
            double leastHm3 = limits.links[link].leastHm3();
            if (leastHm3 > 0) {
                program.elasticBound(
                        quantities.flow[Path.FIRST_LINK + link][cell],
                        1,
                        leastHm3,
                        topWorth * costs.of(Obligation.LINK_MIN));
            }
        }
    }

    private int flowOf(FlowRule rule, Outlets limits, int cell, int reservoir) {
        if (rule.flow != Flow.RELEASE) {
            return quantities.flow[rule.countsSpill() ? Path.SPILL : Path.TURBINE][cell];
        }
        int release = program.sum(0, limits.share * scales.flowHm3[reservoir], scales.worth(goal, reservoir));
        if (rule.countsTurbines(limits.head.plant)) {
            program.addTerm(release, 1, quantities.flow[Path.TURBINE][cell]);
        }
        program.addTerm(release, 1, quantities.flow[Path.SPILL][cell]);
        return release;
    }
}
