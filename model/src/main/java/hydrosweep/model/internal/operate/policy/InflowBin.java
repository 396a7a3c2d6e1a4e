package hydrosweep.model.internal.operate.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.List;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;

/**
 * Like months of the training years, as one case of inflow.
 *
 * @param wetness the class that the month ends in
 * @param chances by the class that it begins in
 */
@SuppressWarnings("ArrayRecordComponent")
record InflowBin(int wetness, ReservoirStep[] limits, double[] inflowHm3, double[] chances) {
    /** A class's months are cut at these shares, from dry to wet, so that the tails count. */
    private static final double[] CUTS = Arrays.stream(System.getProperty("cuts", "0,0.1,0.3,0.55,0.78,0.93,1").split(",")).mapToDouble(Double::parseDouble).toArray();

    /**
     * The bins of a month of the year, from 0. The arrays are by month of the trace.
     *
     * @param arrivingHm3 at each reservoir of the river, from outside it
     * @param inflow what the months are ranked by
     */
    static List<InflowBin> of(TrainingYears years, RiverSystem river, int ofYear, double[][] arrivingHm3, double[] inflow, int[] classes) {
        int[] all = IntStream.iterate(Wetness.MONTHS + ofYear, index -> index < years.months(), index -> index + Wetness.MONTHS)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> inflow[index]))
                .mapToInt(index -> index)
                .toArray();
        int[] beginning = countByClassBefore(all, classes);
        List<InflowBin> bins = new ArrayList<>();
        for (int wetness = 0; wetness < Policy.WETNESS_CLASSES; wetness++) {
            int ending = wetness;
            int[] own = Arrays.stream(all).filter(index -> classes[index] == ending).toArray();
            for (int cut = 1; cut < CUTS.length; cut++) {
                int[] members = Arrays.copyOfRange(own, (int) (CUTS[cut - 1] * own.length), (int) (CUTS[cut] * own.length));
                if (members.length == 0) {
                    continue;
                }
                int[] counts = countByClassBefore(members, classes);
                double[] chances = new double[counts.length];
                // A class that no month begins in, as where inflows never vary, gets the chances of all.
                Arrays.setAll(chances, before -> beginning[before] == 0 ? (double) members.length / all.length : (double) counts[before] / beginning[before]);
                int year = years.mostUsual(Arrays.stream(members).map(index -> index / Wetness.MONTHS).toArray());
                bins.add(new InflowBin(wetness, years.limitsOf(river, year * Wetness.MONTHS + ofYear, mean(years.localHm3(), members)), mean(arrivingHm3, members), chances));
            }
        }
        return bins;
    }

    private static int[] countByClassBefore(int[] months, int[] classes) {
        int[] counts = new int[Policy.WETNESS_CLASSES];
        Arrays.stream(months).forEach(index -> counts[classes[index - 1]]++);
        return counts;
    }

    private static double[] mean(double[][] rows, int[] members) {
        double[] mean = new double[rows[0].length];
        Arrays.setAll(mean, column -> Arrays.stream(members).mapToDouble(row -> rows[row][column]).sum() / members.length);
        return mean;
    }
}
