package hydrosweep.model.internal.audit;

/** The volumes that count as rounding in a year. */
final class Slacks {
    private final AuditedYear year;
    private final Paths paths;

    /** By point: the most that it holds and handles in a step. */
    private final double[] largestHm3;

    private final double anywhereHm3;

    Slacks(AuditedYear year, Arrivals arrivals, WorkArrays work) {
        this.year = year;
        paths = year.paths;
        int steps = year.stepCount;
        largestHm3 = work.zeros(paths.points.length);
        double[] naturalAboveHm3 = work.zeros(paths.points.length * steps);
        for (int point : paths.sourcesFirst) {
            int below = paths.downstream[point];
            double largest = 0;
            for (int step = 0; step < steps; step++) {
                double naturalHm3 = naturalAboveHm3[point * steps + step] + Math.abs(year.localHm3(point, step));
                double volumeHm3 = year.value(paths.points[point].storageMaxHm3(), step)
                        + naturalHm3
                        + arrivals.totalHm3(point, year.firstStep + step)
                        + (paths.links.length == 0 ? 0 : linkCapacityHm3(point, step));
                largest = volumeHm3 > largest ? volumeHm3 : largest;
                if (below >= 0) {
                    naturalAboveHm3[below * steps + step] += naturalHm3;
                }
            }
            largestHm3[point] = largest;
        }
        anywhereHm3 = paths.hasNetwork() ? slackOf(largestStorageHm3() + largestFlowHm3()) : Double.NaN;
    }

    double atPointHm3(int point) {
        return point < paths.dams ? slackOf(largestHm3[point]) : anywhereHm3;
    }

    /** For junctions and links, which have no volume of their own. */
    double anywhereHm3() {
        return anywhereHm3;
    }

    private static double slackOf(double volumeHm3) {
        return Audit.TOLERANCE * volumeHm3 + Double.MIN_NORMAL;
    }

    /** A link without a limit counts with its flow. */
    private double linkCapacityHm3(int point, int step) {
        double capacityHm3 = 0;
        for (int link = 0; link < paths.links.length; link++) {
            boolean touches = paths.linkFrom[link] == point || paths.linkTo[link] == point;
            for (int block = 0; touches && block < year.blocks; block++) {
                double mostHm3 = year.volumeHm3(paths.links[link].maxM3s(), step, block);
                capacityHm3 += Double.isFinite(mostHm3) ? mostHm3 : year.flows.linkHm3(link, step, block);
            }
        }
        return capacityHm3;
    }

    private double largestStorageHm3() {
        double largest = 0;
        for (int dam = 0; dam < paths.dams; dam++) {
            largest = Math.max(largest, paths.points[dam].storageMaxHm3().max());
        }
        return largest;
    }

    /** The cascade's total inflow, or one link's flow. */
    private double largestFlowHm3() {
        double largest = 0;
        for (int step = 0; step < year.stepCount; step++) {
            double inflowHm3 = 0;
            for (int point = 0; point < paths.points.length; point++) {
                inflowHm3 += Math.abs(year.localHm3(point, step));
            }
            largest = Math.max(largest, inflowHm3);
            for (int link = 0; link < paths.links.length; link++) {
                double linkHm3 = 0;
                for (int block = 0; block < year.blocks; block++) {
                    linkHm3 += year.flows.linkHm3(link, step, block);
                }
                largest = linkHm3 > largest ? linkHm3 : largest;
            }
        }
        return largest;
    }
}
