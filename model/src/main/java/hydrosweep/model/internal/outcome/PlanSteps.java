package hydrosweep.model.internal.outcome;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import java.util.Objects;

/** Some steps of a plan, and where their nodes and cells stand in it. */
abstract class PlanSteps {
    final Numbering numbering;
    final Horizon horizon;
    final Plan plan;
    final int firstStep;
    final int steps;
    final int reservoirs;
    final int blocks;

    PlanSteps(Numbering numbering, Horizon horizon, Plan plan, int firstStep, int steps) {
        this.numbering = numbering;
        this.horizon = horizon;
        this.plan = plan;
        this.firstStep = firstStep;
        this.steps = steps;
        reservoirs = horizon.reservoirs;
        blocks = horizon.blocks;
    }

    /** Of a reservoir of the river system. */
    final int node(int reservoir, int step) {
        return (firstStep + Objects.checkIndex(step, steps)) * reservoirs + reservoir;
    }

    final int damNode(int dam, int step) {
        return node(numbering.dams[dam], step);
    }

    final int cell(int node, int block) {
        return node * blocks + Objects.checkIndex(block, blocks);
    }
}
