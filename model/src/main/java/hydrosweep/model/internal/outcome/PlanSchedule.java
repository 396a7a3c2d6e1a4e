package hydrosweep.model.internal.outcome;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.schedule.Schedule;
import java.util.Objects;

/** Some steps of a plan, by dam and step. */
final class PlanSchedule extends PlanSteps implements Schedule {
    private static final double AT_LIMIT = 1 - 1e-6;

    PlanSchedule(Numbering numbering, Horizon horizon, Plan plan, int firstStep, int steps) {
        super(numbering, horizon, plan, firstStep, steps);
    }

    private double sum(double[] byCell, int node) {
        double sum = byCell[node * blocks];
        for (int block = 1; block < blocks; block++) {
            sum += byCell[node * blocks + block];
        }
        return sum;
    }

    /** Over all steps. */
    double total(double[] byCell, int dam) {
        double total = 0;
        for (int step = 0, node = damNode(dam, 0); step < steps; step++, node += reservoirs) {
            total += blocks == 1 ? byCell[node] : sum(byCell, node);
        }
        return total;
    }

    @Override
    public double inflowHm3(int reservoir, int step) {
        return horizon.inflowHm3[damNode(reservoir, step)];
    }

    @Override
    public double turbineHm3(int reservoir, int step) {
        return sum(plan.turbineHm3, damNode(reservoir, step));
    }

    @Override
    public double spillHm3(int reservoir, int step) {
        return sum(plan.spillHm3, damNode(reservoir, step));
    }

    @Override
    public double withdrawalHm3(int reservoir, int step) {
        return plan.withdrawalHm3[damNode(reservoir, step)];
    }

    @Override
    public double evaporationHm3(int reservoir, int step) {
        return plan.evaporationHm3[damNode(reservoir, step)];
    }

    @Override
    public double unmetLossHm3(int reservoir, int step) {
        return plan.unmetLossHm3[damNode(reservoir, step)];
    }

    @Override
    public double storageHm3(int reservoir, int step) {
        return plan.storageHm3[damNode(reservoir, step)];
    }

    @Override
    public double headM(int reservoir, int step) {
        int node = damNode(reservoir, step);
        if (blocks == 1) {
            return plan.headM[node];
        }
        double turbineHm3 = sum(plan.turbineHm3, node);
        double meanM = 0;
        for (int block = 0; block < blocks; block++) {
            int cell = cell(node, block);
            meanM += plan.headM[cell]
                    * (turbineHm3 > 0 ? plan.turbineHm3[cell] / turbineHm3 : horizon.nodes[node].blocks[block].share);
        }
        return meanM;
    }

    @Override
    public double energyMwh(int reservoir, int step) {
        return sum(plan.energyMwh, damNode(reservoir, step));
    }

    @Override
    public double pumpingMwh(int reservoir, int step) {
        double usedMwh = 0;
        for (Numbering.LinkPath pump : numbering.pumps[reservoir]) {
            usedMwh += sum(plan.pumpingMwh[pump.path() - Path.FIRST_LINK], node(pump.reservoir(), step));
        }
        Objects.checkIndex(step, steps);
        return usedMwh;
    }

    @Override
    public double revenue(int reservoir, int step) {
        int node = damNode(reservoir, step);
        double revenue = 0;
        for (int block = 0; block < blocks; block++) {
            revenue += horizon.nodes[node].blocks[block].pricePerMwh * plan.energyMwh[node * blocks + block];
            for (Numbering.LinkPath pump : numbering.pumps[reservoir]) {
                int from = node(pump.reservoir(), step);
                int link = pump.path() - Path.FIRST_LINK;
                revenue -=
                        horizon.nodes[from].blocks[block].links[link].tariff().pricePerMwh()
                                * plan.pumpingMwh[link][cell(from, block)];
            }
        }
        return revenue;
    }

    @Override
    public double storedEnergyMwh(int reservoir, int step) {
        double mwhPerHm3 = 0;
        for (int at = numbering.dams[reservoir]; at >= 0; at = numbering.wayDown[at]) {
            int below = horizon.system.backwaterFrom[at];
            mwhPerHm3 += horizon.nodes[node(at, step)].mwhPerStoredHm3(
                    halfwayHm3(at, step), below < 0 ? 0 : halfwayHm3(below, step));
        }
        int node = damNode(reservoir, step);
        return mwhPerHm3 * (plan.storageHm3[node] - horizon.nodes[node].lowestHm3);
    }

    private double halfwayHm3(int reservoir, int step) {
        int node = node(reservoir, step);
        return (horizon.nodes[node].lowestHm3 + plan.storageHm3[node]) / 2;
    }

    @Override
    public double waterValuePerHm3(int reservoir, int step) {
        return plan.waterValuePerHm3[damNode(reservoir, step)];
    }

    @Override
    public double startStorageHm3(int reservoir) {
        return horizon.beforeHm3(plan.storageHm3, damNode(reservoir, 0));
    }

    @Override
    public double levelM(int reservoir, int step) {
        int node = damNode(reservoir, step);
        return horizon.nodes[node].levelM(plan.storageHm3[node]);
    }

    @Override
    public double spilledEnergyMwh(int reservoir, int step) {
        int node = damNode(reservoir, step);
        double lostMwh = 0;
        for (int cell = node * blocks; cell < (node + 1) * blocks; cell++) {
            lostMwh += plan.spillHm3[cell] == 0
                    ? 0
                    : plan.spillHm3[cell] * horizon.nodes[node].mwhPerHm3(plan.headM[cell]);
        }
        return lostMwh;
    }

    @Override
    public boolean atTurbineMax(int reservoir, int step) {
        int node = damNode(reservoir, step);
        for (int block = 0, cell = node * blocks; block < blocks; block++, cell++) {
            if (isAt(plan.turbineHm3[cell], horizon.nodes[node].blocks[block].turbineMaxHm3(plan.headM[cell]))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean atCapacity(int reservoir, int step) {
        int node = damNode(reservoir, step);
        for (int block = 0, cell = node * blocks; block < blocks; block++, cell++) {
            if (isAt(plan.energyMwh[cell], horizon.nodes[node].blocks[block].capacityMwh)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAt(double value, double limit) {
        return value >= AT_LIMIT * limit && value > 0;
    }
}
