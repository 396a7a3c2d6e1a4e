package hydrosweep.model.internal.operate.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Like months of the training years.
 *
 * @param wetness the class that they end in
 * @param months by their places in the trace, from dry to wet
 * @param chances of this bin, by the class that a month begins in
 */
@SuppressWarnings("ArrayRecordComponent")
record InflowBin(int wetness, int[] months, double[] chances) {
    /** A class's months are cut at these shares, so that the tails count. */
    private static final double[] CUTS = {0, 0.1, 0.3, 0.55, 0.78, 0.93, 1};

    static final int MOST = Wetness.CLASSES * (CUTS.length - 1);

    /** The fractions of its multiples are spread more evenly than random numbers. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** The bins of a month of the year, from 0. The inflows and the classes are by month of the trace. */
    static List<InflowBin> of(int ofYear, double[] inflow, int[] classes) {
        int[] all = IntStream.iterate(
                        Wetness.MONTHS + ofYear, index -> index < inflow.length, index -> index + Wetness.MONTHS)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> inflow[index]))
                .mapToInt(index -> index)
                .toArray();
        int[] beginning = countByClassBefore(all, classes);
        List<InflowBin> bins = new ArrayList<>();
        for (int wetness = 0; wetness < Wetness.CLASSES; wetness++) {
            int ending = wetness;
            int[] own =
                    Arrays.stream(all).filter(index -> classes[index] == ending).toArray();
            for (int cut = 1; cut < CUTS.length; cut++) {
                int[] months =
                        Arrays.copyOfRange(own, (int) (CUTS[cut - 1] * own.length), (int) (CUTS[cut] * own.length));
                int[] counts = countByClassBefore(months, classes);
                double[] chances = new double[counts.length];
                // A class that no month begins in, as where inflows never vary, gets the chances of all.
                Arrays.setAll(
                        chances,
                        before -> beginning[before] == 0
                                ? (double) months.length / all.length
                                : (double) counts[before] / beginning[before]);
                if (months.length > 0) {
                    bins.add(new InflowBin(wetness, months, chances));
                }
            }
        }
        return bins;
    }

    private static int[] countByClassBefore(int[] months, int[] classes) {
        int[] counts = new int[Wetness.CLASSES];
        Arrays.stream(months).forEach(index -> counts[classes[index - 1]]++);
        return counts;
    }

    /** The month that stands for the bin in a numbered draw. The bin's mean would hide a dry tributary. */
    int month(int draw) {
        return months[(int) (months.length * (draw * GOLDEN_RATIO % 1))];
    }
}
