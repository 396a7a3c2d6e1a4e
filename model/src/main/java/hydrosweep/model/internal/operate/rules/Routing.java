package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.Travel;
import hydrosweep.model.internal.physics.WaterBalance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What arrives at each point in the step at hand. Water that is pumped, or returned, to a point that is decided earlier
 * arrives there on a promise. A promise that its source cannot keep is lowered for the next sweep.
 */
final class Routing {
    private static final double TOLERANCE = 1e-9;

    /** Water that goes round a loop makes a promise sink slowly. After so many sweeps, each cut is twice as bold. */
    private static final int PATIENT_SWEEPS = 24;

    /** By point. */
    final Feeder[][] feeders;

    private final Present present;
    private final RiverSystem system;
    private final List<Feeder> leadingBack;

    /** By point: those whose withdrawal partly comes back there. */
    private final int[][] returning;

    /** By path, then cell. */
    private final double[][] promisedHm3;

    /** By point. */
    private final double[] promisedWithdrawalHm3;

    private @Nullable WaterBalance underWay;
    private int cuts;

    Routing(Present present) {
        this.present = present;
        system = present.system;
        feeders = Feeder.of(present);
        leadingBack = Arrays.stream(feeders)
                .flatMap(Arrays::stream)
                .filter(Feeder::leadsBack)
                .toList();
        returning = new int[present.points][];
        Arrays.setAll(
                returning,
                to -> IntStream.range(0, present.points)
                        .filter(from -> system.returnTo[from] == to)
                        .toArray());
        promisedHm3 = Plan.zeros(system.pathCount, present.points * present.blocks);
        promisedWithdrawalHm3 = new double[present.points];
        Arrays.stream(promisedHm3).forEach(byCell -> Arrays.fill(byCell, Double.POSITIVE_INFINITY));
    }

    /** Promises all that is wanted. Without the water under way, the flow is taken to be steady: none travels. */
    void reset(@Nullable WaterBalance earlier, LinkRules links) {
        underWay = earlier;
        cuts = 0;
        for (int point = 0; point < present.points; point++) {
            promisedWithdrawalHm3[point] = present.limits[point].withdrawalHm3;
        }
        for (Feeder pump : leadingBack) {
            for (int block = 0; block < present.blocks; block++) {
                Outlets.LinkLimits link = present.link(pump.from(), pump.way(), block);
                promise(pump, block, Math.max(link.leastHm3(), links.targetHm3(pump.from(), pump.way(), block)));
            }
        }
    }

    void promise(Feeder pump, int block, double hm3) {
        promisedHm3[pump.way()][present.cell(pump.from(), block)] =
                Math.min(hm3, present.link(pump.from(), pump.way(), block).mostHm3());
    }

    /** A source sends no more than it has promised. */
    double mostOnLinkHm3(int point, int path, int block) {
        return Math.min(present.link(point, path, block).mostHm3(), promisedHm3[path][present.cell(point, block)]);
    }

    double mostWithdrawalHm3(int point) {
        return promisedWithdrawalHm3[point];
    }

    double sentHm3(Feeder feeder, int block) {
        return feeder.leadsBack()
                ? promisedHm3[feeder.way()][present.cell(feeder.from(), block)]
                : present.flowHm3(feeder.from(), feeder.way(), block);
    }

    /** Of what is sent, the share that arrives within the step. */
    double shareArriving(Feeder feeder) {
        return underWay == null ? 1 : Travel.shareInOwnStep(feeder.path(), present.limits[0].hours);
    }

    /** All that arrives at a point, with its inflow. Sets the pondage to that point. */
    double gatherHm3(int point, Pondage pondage) {
        double sentHm3 = 0;
        for (int block = 0; block < present.blocks; block++) {
            double blockHm3 = 0;
            for (Feeder feeder : feeders[point]) {
                blockHm3 += shareArriving(feeder) * sentHm3(feeder, block);
            }
            pondage.unevenHm3[block] = blockHm3;
            sentHm3 += blockHm3;
        }
        int node = present.step * present.points + point;
        pondage.moveTo(present.limits[point]);
        for (int block = 0; block < present.blocks; block++) {
            pondage.unevenHm3[block] += (underWay == null ? 0 : underWay.unevenHm3(node * present.blocks + block))
                    - present.limits[point].blocks[block].share * sentHm3;
        }
        for (int from : returning[point]) {
            sentHm3 += system.reservoirs[from].returnShare()
                    * (from < point ? present.plan.withdrawalHm3[from] : promisedWithdrawalHm3[from]);
        }
        return present.horizon.inflowHm3[point] + sentHm3 + (underWay == null ? 0 : underWay.arrivingHm3[node]);
    }

    /** Lowers the promises that a sweep has not kept. Returns whether there were any. */
    boolean lowerPromises() {
        boolean lowered = false;
        for (Feeder pump : leadingBack) {
            for (int block = 0; block < present.blocks; block++) {
                lowered |= lower(
                        promisedHm3[pump.way()], present.plan.flowHm3[pump.way()], present.cell(pump.from(), block));
            }
        }
        for (int from = 0; from < present.points; from++) {
            if (system.returnTo[from] >= 0 && system.returnTo[from] <= from) {
                lowered |= lower(promisedWithdrawalHm3, present.plan.withdrawalHm3, from);
            }
        }
        cuts = lowered ? cuts + 1 : 0;
        return lowered;
    }

    private boolean lower(double[] promisesHm3, double[] keptHm3, int index) {
        double missingHm3 = promisesHm3[index] - keptHm3[index];
        if (!(missingHm3 > TOLERANCE * promisesHm3[index])) {
            return false;
        }
        promisesHm3[index] =
                Math.max(0, promisesHm3[index] - Math.scalb(missingHm3, Math.max(0, cuts - PATIENT_SWEEPS)));
        return true;
    }
}
