package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.units.Units;

/** What the rules ask for in the step at hand, as volumes. */
final class Aims {
    private final Present present;
    private final Steps steps;
    private final Blocks blocks;

    /** By point. */
    private final DamRule[] dams;

    private final boolean[] targetsBlocks;

    /** By point, then step: as surveyed. */
    private final double[][] guideHm3;

    Aims(Present present, Rules rules, Steps steps, Blocks blocks) {
        this.present = present;
        this.steps = steps;
        this.blocks = blocks;
        dams = new DamRule[present.points];
        targetsBlocks = new boolean[present.points];
        guideHm3 = new double[present.points][];
        for (int point = 0; point < present.points; point++) {
            dams[point] = rules.dams().getOrDefault(present.system.reservoirs[point].id(), DamRule.USUAL);
            targetsBlocks[point] = !dams[point].targetM3s().blockNames().isEmpty();
            guideHm3[point] = dams[point].guideByStepHm3(steps);
        }
    }

    /** Within the step's limits. */
    double guideHm3(int point) {
        ReservoirStep limits = present.limits[point];
        double surveyedHm3 = guideHm3[point][present.step];
        return surveyedHm3 == Double.POSITIVE_INFINITY
                ? limits.storageMaxHm3
                : Math.min(limits.storageMaxHm3, Math.max(limits.storageMinHm3, surveyedHm3 * storageLeft(point)));
    }

    /** Whether each block has its own target release. */
    boolean targetsBlocks(int point) {
        return targetsBlocks[point];
    }

    double targetHm3(int point, int block) {
        Curve byStorage = dams[point].targetM3sByStorage();
        if (byStorage == null) {
            return volumeHm3(dams[point].targetM3s(), point, block);
        }
        double left = storageLeft(point);
        return volumeHm3(Math.max(0, byStorage.at(present.beforeHm3[point] / left)), point, block);
    }

    double volumeHm3(Seasonal m3s, int point, int block) {
        return volumeHm3(m3s.at(steps, present.step, blocks, block), point, block);
    }

    private double volumeHm3(double m3s, int point, int block) {
        double share = present.limits[point].blocks[block].share;
        return share == 0 ? 0 : Units.volumeHm3(m3s, share * steps.seconds(present.step));
    }

    private double storageLeft(int point) {
        return present.system.reservoirs[point].storageLeft().at(steps, present.step);
    }
}
