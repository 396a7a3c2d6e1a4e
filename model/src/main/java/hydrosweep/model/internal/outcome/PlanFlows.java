package hydrosweep.model.internal.outcome;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Pumping;
import hydrosweep.model.schedule.Flows;

/** Some steps of a plan, block by block. */
final class PlanFlows extends PlanSteps implements Flows {
    PlanFlows(PlanSteps of) {
        super(of.numbering, of.horizon, of.plan, of.firstStep, of.steps);
    }

    @Override
    public Blocks blocks() {
        return numbering.blocks;
    }

    @Override
    public double hours(int step, int block) {
        return horizon.nodes[node(0, step)].blocks[block].hours;
    }

    @Override
    public double turbineHm3(int reservoir, int step, int block) {
        return plan.turbineHm3[cell(damNode(reservoir, step), block)];
    }

    @Override
    public double spillHm3(int reservoir, int step, int block) {
        return plan.spillHm3[cell(damNode(reservoir, step), block)];
    }

    @Override
    public double headM(int reservoir, int step, int block) {
        return plan.headM[cell(damNode(reservoir, step), block)];
    }

    @Override
    public double energyMwh(int reservoir, int step, int block) {
        return plan.energyMwh[cell(damNode(reservoir, step), block)];
    }

    private int junctionNode(int junction, int step) {
        return node(numbering.junctions[junction], step);
    }

    @Override
    public double riverHm3(int junction, int step, int block) {
        return plan.spillHm3[cell(junctionNode(junction, step), block)];
    }

    @Override
    public double junctionInflowHm3(int junction, int step) {
        return horizon.inflowHm3[junctionNode(junction, step)];
    }

    @Override
    public double junctionWithdrawalHm3(int junction, int step) {
        return plan.withdrawalHm3[junctionNode(junction, step)];
    }

    @Override
    public double junctionUnmetLossHm3(int junction, int step) {
        return plan.unmetLossHm3[junctionNode(junction, step)];
    }

    @Override
    public double junctionWaterValuePerHm3(int junction, int step) {
        return plan.waterValuePerHm3[junctionNode(junction, step)];
    }

    @Override
    public double linkHm3(int link, int step, int block) {
        Numbering.LinkPath at = numbering.links[link];
        return plan.flowHm3[at.path()][cell(node(at.reservoir(), step), block)];
    }

    @Override
    public double liftM(int link, int step) {
        Numbering.LinkPath at = numbering.links[link];
        int node = node(at.reservoir(), step);
        Pumping pump = horizon.nodes[node].outlets.links[at.path() - Path.FIRST_LINK].pumping();
        return pump == null ? Double.NaN : horizon.liftM(plan.storageHm3, node, at.reservoir(), at.path(), pump);
    }

    @Override
    public double pumpingMwh(int link, int step, int block) {
        Numbering.LinkPath at = numbering.links[link];
        return plan.pumpingMwh[at.path() - Path.FIRST_LINK][cell(node(at.reservoir(), step), block)];
    }
}
