package hydrosweep.model.internal.outcome;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.schedule.Schedule;
import java.util.Objects;

/** Some steps of a plan, by reservoir and step. */
final class PlanSchedule implements Schedule {
    private static final double AT_LIMIT = 1 - 1e-6;

    private final Horizon horizon;
    private final Plan plan;
    private final int reservoirs;
    private final int firstNode;
    private final int steps;
    private final double[] levelM;

    PlanSchedule(Horizon horizon, Plan plan, int firstStep, int steps) {
        this.horizon = horizon;
        this.plan = plan;
        reservoirs = horizon.reservoirs;
        firstNode = firstStep * reservoirs;
        this.steps = steps;
        levelM = new double[steps * reservoirs];
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            for (int own = reservoir; own < levelM.length; own += reservoirs) {
                double storageHm3 = plan.storageHm3[firstNode + own];
                levelM[own] = own >= reservoirs && storageHm3 == plan.storageHm3[firstNode + own - reservoirs]
                        ? levelM[own - reservoirs]
                        : horizon.system.reservoirs[reservoir].levelM().at(storageHm3);
            }
        }
    }

    private int node(int reservoir, int step) {
        return firstNode + Objects.checkIndex(step, steps) * reservoirs + Objects.checkIndex(reservoir, reservoirs);
    }

    @Override
    public double inflowHm3(int reservoir, int step) {
        return horizon.inflowHm3[node(reservoir, step)];
    }

    @Override
    public double turbineHm3(int reservoir, int step) {
        return plan.turbineHm3[node(reservoir, step)];
    }

    @Override
    public double spillHm3(int reservoir, int step) {
        return plan.spillHm3[node(reservoir, step)];
    }

    @Override
    public double withdrawalHm3(int reservoir, int step) {
        return plan.withdrawalHm3[node(reservoir, step)];
    }

    @Override
    public double evaporationHm3(int reservoir, int step) {
        return plan.evaporationHm3[node(reservoir, step)];
    }

    @Override
    public double unmetLossHm3(int reservoir, int step) {
        return plan.unmetLossHm3[node(reservoir, step)];
    }

    @Override
    public double storageHm3(int reservoir, int step) {
        return plan.storageHm3[node(reservoir, step)];
    }

    @Override
    public double headM(int reservoir, int step) {
        return plan.headM[node(reservoir, step)];
    }

    @Override
    public double energyMwh(int reservoir, int step) {
        return plan.energyMwh[node(reservoir, step)];
    }

    @Override
    public double waterValuePerHm3(int reservoir, int step) {
        return plan.waterValuePerHm3[node(reservoir, step)];
    }

    @Override
    public double pumpingMwh(int reservoir, int step) {
        return 0;
    }

    @Override
    public double revenue(int reservoir, int step) {
        return horizon.nodes[node(reservoir, step)].pricePerMwh * energyMwh(reservoir, step);
    }

    @Override
    public double storedEnergyMwh(int reservoir, int step) {
        return 0;
    }

    @Override
    public double startStorageHm3(int reservoir) {
        return horizon.beforeHm3(plan.storageHm3, node(reservoir, 0));
    }

    @Override
    public double levelM(int reservoir, int step) {
        return levelM[node(reservoir, step) - firstNode];
    }

    @Override
    public double spilledEnergyMwh(int reservoir, int step) {
        return spillHm3(reservoir, step) * horizon.system.plants[reservoir].mwhPerHm3(headM(reservoir, step));
    }

    @Override
    public boolean atTurbineMax(int reservoir, int step) {
        return turbineHm3(reservoir, step) >= AT_LIMIT * horizon.nodes[node(reservoir, step)].turbineMaxHm3
                && turbineHm3(reservoir, step) > 0;
    }

    @Override
    public boolean atCapacity(int reservoir, int step) {
        return energyMwh(reservoir, step) >= AT_LIMIT * horizon.nodes[node(reservoir, step)].capacityMwh
                && energyMwh(reservoir, step) > 0;
    }
}
