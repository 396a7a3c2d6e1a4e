package hydrosweep.model.internal.operate.policy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sorts the recent inflow into classes, by the inflow that it lets one expect. Inflow is counted by its worth, in a
 * month. Months count from 0, January.
 *
 * @param meanInflow by month
 * @param slopes by month: of the coming inflow, by the logarithms of the last month's inflow and the last year's
 * @param cuts by month: where each class but the driest begins
 */
@SuppressWarnings("ArrayRecordComponent")
record Wetness(double[] meanInflow, double[][] slopes, double[][] cuts) {
    static final int MONTHS = 12;

    /** The shares of months below each class: quintiles, with a class of its own for the long droughts that cause misses. */
    private static final double[] CUTS = {0.04, 0.2, 0.4, 0.6, 0.8};

    static final int CLASSES = CUTS.length + 1;

    /** Each month that is to come counts this share of the one before. */
    private static final double FADING = 0.75;

    /** This share of the mean inflow is added before a logarithm is taken, for rivers that run dry. */
    private static final double OFFSET = 0.01;

    static Wetness zero() {
        return new Wetness(new double[MONTHS], new double[MONTHS][2], new double[MONTHS][CLASSES - 1]);
    }

    /** The inflows of successive months, from a first month on. */
    static Wetness fit(double[] inflow, int firstMonth) {
        double[] coming = new double[inflow.length];
        Wetness wetness = zero();
        for (int index = inflow.length - 1; index >= 0; index--) {
            coming[index] = index + 1 == inflow.length ? 0 : inflow[index + 1] + FADING * coming[index + 1];
            wetness.meanInflow[(firstMonth + index) % MONTHS] += inflow[index] * MONTHS / inflow.length;
        }

        for (int ofYear = 0; ofYear < MONTHS; ofYear++) {
            // The first year has no past, and the last too little future.
            int[] indices = IntStream.iterate(
                            MONTHS + ofYear, index -> index < inflow.length - MONTHS, index -> index + MONTHS)
                    .toArray();
            wetness.fitMonth((firstMonth + ofYear) % MONTHS, indices, inflow, coming);
        }
        return wetness;
    }

    private void fitMonth(int month, int[] indices, double[] inflow, double[] coming) {
        double[][] logs = Arrays.stream(indices)
                .mapToObj(index ->
                        new double[] {log(inflow[index]), log(StatUtils.mean(inflow, index + 1 - MONTHS, MONTHS)), 1})
                .toArray(double[][]::new);
        RealVector fitted = new SingularValueDecomposition(MatrixUtils.createRealMatrix(logs))
                .getSolver()
                .solve(new ArrayRealVector(Arrays.stream(indices)
                        .mapToDouble(index -> coming[index])
                        .toArray()));
        Arrays.setAll(slopes[month], fitted::getEntry);
        double[] scores = Arrays.stream(logs)
                .mapToDouble(pair -> score(month, pair[0], pair[1]))
                .sorted()
                .toArray();
        Arrays.setAll(cuts[month], cut -> scores[(int) (scores.length * CUTS[cut])]);
    }

    private double log(double inflow) {
        double size = 0;
        for (double mean : meanInflow) {
            size += Math.abs(mean) / MONTHS;
        }
        return size == 0 ? 0 : StrictMath.log(Math.max(0, inflow) / size + OFFSET);
    }

    private double score(int month, double logOfMonth, double logOfYear) {
        return slopes[month][0] * logOfMonth + slopes[month][1] * logOfYear;
    }

    /** The class, from 0, at a month's end. */
    int classOf(int month, RecentInflow recent) {
        double score = score(month, log(recent.meanOfLast(1)), log(recent.meanOfLast(MONTHS)));
        int wetness = 0;
        while (wetness < cuts[month].length && score > cuts[month][wetness]) {
            wetness++;
        }
        return wetness;
    }
}
