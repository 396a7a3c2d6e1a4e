package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Pumping;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.Arrays;

/**
 * The step at hand, as a horizon of that step alone, with the flows decided so far. A point is a reservoir or a junction.
 * A way is one of its paths, or {@link #release}.
 */
final class Present {
    /** Of the system's volumes. */
    private static final double ROUNDING = 1e-11;

    final RiverSystem system;
    final int points;
    final int blocks;

    /** The way that counts the turbines and the spillway together. */
    final int release;

    final Horizon horizon;
    final Plan plan;

    /** By point. */
    final ReservoirStep[] limits;

    final double[] beforeHm3;

    /** Of the trace. */
    int step;

    /** A volume that counts as none. */
    double roundingHm3;

    private final ReservoirStep[] allLimits;

    Present(RiverSystem system, ReservoirStep[] allLimits) {
        this.system = system;
        this.allLimits = allLimits;
        points = system.size;
        blocks = system.blocks;
        release = system.pathCount;
        limits = Arrays.copyOf(allLimits, points);
        beforeHm3 = new double[points];
        horizon = new Horizon(
                system, limits, new Horizon.Inflow(new double[points], null, false), beforeHm3, beforeHm3, false, 0);
        plan = new Plan(horizon);
        Arrays.fill(plan.waterValuePerHm3, Double.NaN);
        plan.starts = 0;
        // No solver says whether anything was given up, so misses are always looked for.
        plan.fallsShort = true;
    }

    void moveTo(int nextStep, double[] storageHm3, double[] inflowHm3) {
        step = nextStep;
        roundingHm3 = 0;
        for (int point = 0; point < points; point++) {
            limits[point] = allLimits[step * points + point];
            beforeHm3[point] = storageHm3[point];
            horizon.inflowHm3[point] = inflowHm3[point];
            roundingHm3 += ROUNDING * (storageHm3[point] + Math.abs(inflowHm3[point]));
        }
    }

    int cell(int point, int block) {
        return point * blocks + block;
    }

    boolean stores(int point) {
        return system.pools[point].activeHm3() > 0;
    }

    /** The way by which water reaches the point downstream. */
    int river(int point) {
        return system.plants[point].isDiverted ? Path.SPILL : release;
    }

    double flowHm3(int point, int way, int block) {
        int cell = cell(point, block);
        return way == release ? plan.turbineHm3[cell] + plan.spillHm3[cell] : plan.flowHm3[way][cell];
    }

    Outlets.LinkLimits link(int point, int path, int block) {
        return limits[point].blocks[block].links[path - Path.FIRST_LINK];
    }

    /** Works out the heads, the energy and the pumping of the flows. */
    void evaluate() {
        for (int point = 0, cell = 0; point < points; point++) {
            for (int block = 0; block < blocks; block++, cell++) {
                Outlets outlets = limits[point].blocks[block];
                double turbineHm3 = plan.turbineHm3[cell];
                plan.headM[cell] = horizon.headM(plan.storageHm3, point, point, block, turbineHm3, plan.spillHm3[cell]);
                plan.energyMwh[cell] = turbineHm3 == 0 ? 0 : outlets.head.energyMwh(turbineHm3, plan.headM[cell]);
                for (int link = 0; link < outlets.links.length; link++) {
                    int path = Path.FIRST_LINK + link;
                    plan.pumpingMwh[link][cell] = pumpingMwh(point, path, plan.flowHm3[path][cell], plan.storageHm3);
                }
            }
        }
    }

    /** What a link uses for a volume, given the storages at the step's end. */
    double pumpingMwh(int point, int path, double volumeHm3, double[] storageHm3) {
        Pumping pump = link(point, path, 0).pumping();
        return pump == null || volumeHm3 == 0
                ? 0
                : pump.energyMwh(volumeHm3, horizon.liftM(storageHm3, point, point, path, pump));
    }
}
