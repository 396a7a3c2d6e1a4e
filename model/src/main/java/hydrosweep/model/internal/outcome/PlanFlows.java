package hydrosweep.model.internal.outcome;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.schedule.Flows;

record PlanFlows(PlanSchedule schedule, Steps steps) implements Flows {
    @Override
    public Blocks blocks() {
        return Blocks.none();
    }

    @Override
    public double hours(int step, int block) {
        return steps.hours(step);
    }

    @Override
    public double turbineHm3(int reservoir, int step, int block) {
        return schedule.turbineHm3(reservoir, step);
    }

    @Override
    public double spillHm3(int reservoir, int step, int block) {
        return schedule.spillHm3(reservoir, step);
    }

    @Override
    public double headM(int reservoir, int step, int block) {
        return schedule.headM(reservoir, step);
    }

    @Override
    public double energyMwh(int reservoir, int step, int block) {
        return schedule.energyMwh(reservoir, step);
    }

    @Override
    public double riverHm3(int at, int step, int block) {
        return 0;
    }

    @Override
    public double linkHm3(int at, int step, int block) {
        return 0;
    }

    @Override
    public double pumpingMwh(int at, int step, int block) {
        return 0;
    }

    @Override
    public double junctionInflowHm3(int at, int step) {
        return 0;
    }

    @Override
    public double junctionWithdrawalHm3(int at, int step) {
        return 0;
    }

    @Override
    public double junctionUnmetLossHm3(int at, int step) {
        return 0;
    }

    @Override
    public double junctionWaterValuePerHm3(int at, int step) {
        return 0;
    }

    @Override
    public double liftM(int at, int step) {
        return 0;
    }
}
