package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Steps;

/** What reaches each point of a horizon from the others. Its steps are the horizon's. */
final class Arrivals {
    private static final double SECONDS_PER_HOUR = 3600;

    private final Paths paths;
    private final Blocks blocks;
    private final Steps horizon;
    private final int stepCount;
    private final int blockCount;
    private final boolean stepByStep;

    /** By point, step and block: through rivers, turbines and links. */
    private final double[] arrivingHm3;

    /** By point and step: out of withdrawals. Empty until there is any. */
    private double[] returningHm3 = {};

    Arrivals(Paths paths, Blocks blocks, Steps horizon, boolean stepByStep, WorkArrays work) {
        this.paths = paths;
        this.blocks = blocks;
        this.horizon = horizon;
        stepCount = horizon.count();
        blockCount = blocks.count();
        this.stepByStep = stepByStep;
        arrivingHm3 = work.zeros(paths.points.length * stepCount * blockCount);
    }

    double arrivingHm3(int point, int step, int block) {
        return arrivingHm3[index(point, step, block)];
    }

    double returningHm3(int point, int step) {
        return returningHm3.length == 0 ? 0 : returningHm3[point * stepCount + step];
    }

    double totalHm3(int point, int step) {
        double totalHm3 = returningHm3(point, step) + arrivingHm3(point, step, 0);
        for (int block = 1; block < blockCount; block++) {
            totalHm3 += arrivingHm3(point, step, block);
        }
        return totalHm3;
    }

    /** Sends all that leaves in a year on its way. */
    void add(AuditedYear year) {
        for (int point = 0; point < paths.points.length; point++) {
            addReleases(year, point);
            if (paths.returnTo[point] >= 0) {
                addReturns(year, point);
            }
            if (stepByStep && year.firstStep == 0 && paths.downstream[point] >= 0) {
                addWaterOnTheWay(year, point);
            }
        }
        for (int link = 0; link < paths.links.length; link++) {
            for (int step = 0; step < year.stepCount && paths.linkTo[link] >= 0; step++) {
                for (int block = 0; block < year.blocks; block++) {
                    double volumeHm3 = year.flows.linkHm3(link, step, block);
                    send(paths.linkTo[link], year.firstStep + step, block, volumeHm3, paths.links[link].travelTimeH());
                }
            }
        }
    }

    private void addReleases(AuditedYear year, int point) {
        int below = paths.downstream[point];
        int outlet = paths.turbineTo[point];
        double travelH = paths.points[point].travelTimeH();
        for (int block = 0; block < blockCount; block++) {
            for (int step = 0; below >= 0 && step < year.stepCount; step++) {
                send(below, year.firstStep + step, block, year.riverHm3(point, step, block), travelH);
            }
            for (int step = 0; outlet >= 0 && step < year.stepCount; step++) {
                send(outlet, year.firstStep + step, block, year.turbineHm3(point, step, block), 0);
            }
        }
    }

    private void addReturns(AuditedYear year, int point) {
        if (returningHm3.length == 0) {
            returningHm3 = new double[paths.points.length * stepCount];
        }
        for (int step = 0; step < year.stepCount; step++) {
            returningHm3[paths.returnTo[point] * stepCount + year.firstStep + step] +=
                    paths.points[point].returnShare() * year.withdrawalHm3(point, step);
        }
    }

    /** Before the first step, the river carried that step's natural flow. */
    private void addWaterOnTheWay(AuditedYear year, int point) {
        Reservoir source = paths.points[point];
        double secondsLeft = source.travelTimeH() * SECONDS_PER_HOUR;
        for (int step = 0; step < stepCount && secondsLeft > 0; step++) {
            double seconds = Math.min(secondsLeft, horizon.seconds(step));
            spread(
                    paths.downstream[point],
                    step,
                    Math.max(0, year.naturalHm3(point, 0)) * seconds / horizon.seconds(0));
            secondsLeft -= seconds;
        }
    }

    private void send(int to, int step, int block, double volumeHm3, double travelH) {
        if (travelH == 0) {
            arrivingHm3[index(to, step, block)] += volumeHm3;
        } else {
            travel(to, step, block, volumeHm3, travelH * SECONDS_PER_HOUR);
        }
    }

    /** Each step gets as much of the release as it overlaps of the shifted step. */
    private void travel(int to, int step, int block, double volumeHm3, double fromSeconds) {
        double untilSeconds = fromSeconds + horizon.seconds(step);
        double edgeSeconds = 0;
        for (int later = step; edgeSeconds < untilSeconds && (!stepByStep || later < stepCount); later++) {
            int arrival = later % stepCount;
            double nextEdgeSeconds = edgeSeconds + horizon.seconds(arrival);
            double overlap = Math.min(nextEdgeSeconds, untilSeconds) - Math.max(edgeSeconds, fromSeconds);
            double partHm3 = volumeHm3 * Math.max(0, overlap) / horizon.seconds(step);
            if (blocks.share(horizon, arrival, block) > 0) {
                arrivingHm3[index(to, arrival, block)] += partHm3;
            } else {
                spread(to, arrival, partHm3);
            }
            edgeSeconds = nextEdgeSeconds;
        }
    }

    private void spread(int to, int step, double volumeHm3) {
        for (int block = 0; block < blockCount; block++) {
            arrivingHm3[index(to, step, block)] += blocks.share(horizon, step, block) * volumeHm3;
        }
    }

    private int index(int point, int step, int block) {
        return (point * stepCount + step) * blockCount + block;
    }
}
