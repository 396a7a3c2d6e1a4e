package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.Arrays;

/**
 * The sizes of a river system in one year, by reservoir. A policy is trained for one year's, and stretched to another's.
 *
 * @param worthPerHm3 of water through this plant and all below, at full head and the year's mean prices; never 0
 */
@SuppressWarnings("ArrayRecordComponent")
record YearScale(double[] lowestHm3, double[] activeHm3, double[] worthPerHm3) {
    /** Water that reaches no turbine counts with this share of the greatest worth. */
    private static final double LEAST_WORTH = 0.01;

    /** For a part of a system with so many reservoirs, whose limits are given. */
    static YearScale of(RiverSystem system, ReservoirStep[] limits, int wholeSize, int fromStep, int untilStep) {
        double[] lowestHm3 = new double[system.size];
        double[] activeHm3 = new double[system.size];
        double[] ownWorth = new double[system.size];
        for (int reservoir = 0; reservoir < system.size; reservoir++) {
            double leastHm3 = Double.POSITIVE_INFINITY;
            double mostHm3 = 0;
            double roomHm3 = 0;
            double hours = 0;
            for (int step = fromStep; step < untilStep; step++) {
                ReservoirStep node = limits[step * wholeSize + system.numbersInWhole[reservoir]];
                leastHm3 = Math.min(leastHm3, node.lowestHm3);
                mostHm3 = Math.max(mostHm3, node.storageMaxHm3);
                roomHm3 = Math.max(roomHm3, node.storageMaxHm3 - node.lowestHm3);
                hours += node.hours;
                for (Outlets block : node.blocks) {
                    ownWorth[reservoir] += block.hours
                            * Math.abs(block.weightPerMwh)
                            * node.mwhPerHm3(system.plants[reservoir].fullHeadM);
                }
            }
            lowestHm3[reservoir] = leastHm3;
            activeHm3[reservoir] = roomHm3 > 1e-9 * mostHm3 ? mostHm3 - leastHm3 : 0;
            ownWorth[reservoir] /= hours;
        }
        double[] worthPerHm3 = system.bestWayDown(ownWorth);
        double greatest = Arrays.stream(worthPerHm3).max().orElseThrow();
        Arrays.setAll(worthPerHm3, index -> greatest > 0 ? Math.max(worthPerHm3[index], LEAST_WORTH * greatest) : 1);
        return new YearScale(lowestHm3, activeHm3, worthPerHm3);
    }

    double greatestWorthPerHm3() {
        double greatest = 0;
        for (double worth : worthPerHm3) {
            greatest = Math.max(greatest, worth);
        }
        return greatest;
    }

    /** The share of the active storage. */
    double fullness(int reservoir, double storageHm3) {
        return activeHm3[reservoir] == 0 ? 1 : (storageHm3 - lowestHm3[reservoir]) / activeHm3[reservoir];
    }

    double storageHm3(int reservoir, double fullness) {
        return lowestHm3[reservoir] + fullness * activeHm3[reservoir];
    }

    /** With its worth moved some of the way to a later year's. */
    YearScale towards(YearScale later, double share) {
        double[] worth = new double[worthPerHm3.length];
        Arrays.setAll(worth, index -> worthPerHm3[index] + share * (later.worthPerHm3[index] - worthPerHm3[index]));
        return new YearScale(lowestHm3, activeHm3, worth);
    }
}
