package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.sketch.Sample;
import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;

/** The distribution of a fresh year's metered net energy: Student's t about each modelled year, all equally likely. */
final class MeteredYears {
    /** With one, Student's t has no mean. */
    private static final int LEAST_FREEDOM = 2;
    /** With this many, it is the normal distribution to three digits. */
    private static final int NORMAL_FREEDOM = 1000;
    /** Years within the same such part of the range count as one, so that a million cost no more than a thousand. */
    private static final int BINS = 1000;
    /** Of the energy: the accuracy of a level, and the scatter below which there is none. */
    private static final double ACCURACY = 1e-9;

    private static final int MOST_EVALUATIONS = 1000;
    /** The t's scales, beyond which lies less than 1% of it. */
    private static final double FAR = 10;

    private final int freedom;
    private final Sample centres;
    private final double floorMwh;
    private final int[] counts = new int[BINS + 1];
    private final double[] centreSums = new double[BINS + 1];
    private final double[] varianceSums = new double[BINS + 1];
    private double largestScale;

    /**
     * NaN is a failed year.
     *
     * @param generationMwh what the factor applies to
     * @param restMwh what is added as it is: other plants, less pumping
     */
    MeteredYears(MeterFactor factor, double[] generationMwh, double[] restMwh) {
        freedom = factor.freedom();
        double meanMwh = new Sample(generationMwh).mean();
        double[] centreMwh = new double[generationMwh.length];
        Arrays.setAll(centreMwh, year -> factor.expectedMwh(generationMwh[year], meanMwh) + restMwh[year]);
        centres = new Sample(centreMwh);
        floorMwh = Math.min(new Sample(restMwh).quantile(0), centres.quantile(0));
        double lowest = centres.quantile(0);
        double range = centres.quantile(1) - lowest;
        for (int year = 0; year < centreMwh.length; year++) {
            if (!Double.isNaN(centreMwh[year])) {
                int bin = range > 0 ? (int) ((centreMwh[year] - lowest) / range * BINS) : 0;
                double variance = factor.variance(generationMwh[year], meanMwh);
                counts[bin]++;
                centreSums[bin] += centreMwh[year];
                varianceSums[bin] += variance;
                largestScale = Math.max(largestScale, Math.sqrt(variance));
            }
        }
    }

    double meanMwh() {
        return centres.mean();
    }

    /** For a percentage from 1 to 99; NaN if too few years were fitted to know the scatter. */
    double exceededMwh(int percent) {
        if (freedom < LEAST_FREEDOM || centres.count() == 0) {
            return Double.NaN;
        }
        double low = centres.quantile(0) - FAR * largestScale;
        double high = centres.quantile(1) + FAR * largestScale;
        double accuracyMwh = ACCURACY * Math.max(Math.abs(low), Math.abs(high));
        if (largestScale <= accuracyMwh) {
            return centres.exceeded(percent);
        }
        TDistribution student = MeterFactor.student(effectiveFreedom());
        double below = (100 - percent) / 100.0;
        double level = new BrentSolver(accuracyMwh)
                .solve(MOST_EVALUATIONS, mwh -> shareBelow(mwh, student, accuracyMwh) - below, low, high);
        // No plant makes less than nothing.
        return Math.max(floorMwh, level);
    }

    /**
     * The t's wide tails pay for not knowing the scatter, but the years' own spread is known. Satterthwaite's rule gives
     * their sum ν / w² degrees of freedom, w being the scatter's share of the variance; ν / w in the scatter widens it
     * as much. With ν alone, the P90 from three years would be exceeded in 93% of years.
     */
    private double effectiveFreedom() {
        double ofYears = centres.count() > 1 ? centres.std() * centres.std() : 0;
        double ofScatter = Arrays.stream(varianceSums).sum() / (double) centres.count();
        return Math.min(NORMAL_FREEDOM, freedom * (1 + ofYears / ofScatter));
    }

    private double shareBelow(double mwh, TDistribution student, double leastScale) {
        double years = 0;
        for (int bin = 0; bin <= BINS; bin++) {
            if (counts[bin] > 0) {
                double scale = Math.max(leastScale, Math.sqrt(varianceSums[bin] / counts[bin]));
                years += counts[bin] * student.cumulativeProbability((mwh - centreSums[bin] / counts[bin]) / scale);
            }
        }
        return years / (double) centres.count();
    }
}
