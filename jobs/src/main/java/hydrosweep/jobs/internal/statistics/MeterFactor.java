package hydrosweep.jobs.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What turns a year's modelled energy x into the metered y: y = f x + e, with var(e) = s² x. Least squares then give
 * f = Σy / Σx, so that the totals agree. Where e plainly rises or falls with x, the model's years spread less or more
 * than the meter's, and a trend c (x − x̄) takes that part of e, which leaves the mean as it is.
 *
 * @param error the standard error of f, as trendError is that of c
 * @param variancePerMwh s²
 * @param freedom the degrees of freedom of s²
 */
record MeterFactor(double value, double error, double trend, double trendError, double variancePerMwh, int freedom) {
    private static final int FEWEST_YEARS_FOR_TREND = 5;
    private static final double UPPER_END = 0.975;

    /** The modelled energies must be above 0. */
    static MeterFactor fit(Pairs years) {
        double[] x = years.modelled();
        double[] y = years.observed();
        int count = x.length;
        double sumX = StatUtils.sum(x);
        double factor = StatUtils.sum(y) / sumX;
        // Sums of products of e and d = x − x̄, each weighted by 1 / x. With those weights, d is orthogonal to x.
        double ee = 0;
        double ed = 0;
        double dd = 0;
        for (int year = 0; year < count; year++) {
            double e = y[year] - factor * x[year];
            double d = x[year] - sumX / count;
            ee += e * e / x[year];
            ed += e * d / x[year];
            dd += d * d / x[year];
        }
        double variance = count > 1 ? ee / (count - 1) : Double.NaN;
        double error = Math.sqrt(variance / sumX);
        if (count >= FEWEST_YEARS_FOR_TREND && Pairs.varies(x)) {
            // At most it flattens the model's years: no dry year turns into a good one.
            double trend = Math.max(-factor, ed / dd);
            double varianceLeft = Math.max(0, ee - trend * (2 * ed - trend * dd)) / (count - 2);
            double trendError = Math.sqrt(varianceLeft / dd);
            if (Math.abs(trend) > student(count - 2).inverseCumulativeProbability(UPPER_END) * trendError) {
                return new MeterFactor(factor, error, trend, trendError, varianceLeft, count - 2);
            }
        }
        return new MeterFactor(factor, error, 0, 0, variance, count - 1);
    }

    static TDistribution student(double freedom) {
        return new TDistribution(null, freedom);
    }

    MeterFactor withValue(double other) {
        return new MeterFactor(other, error, trend, trendError, variancePerMwh, freedom);
    }

    /** Half the width of the factor's 95% interval. */
    double margin() {
        return freedom < 1 ? Double.NaN : student(freedom).inverseCumulativeProbability(UPPER_END) * error;
    }

    double expectedMwh(double modelledMwh, double meanModelledMwh) {
        return value * modelledMwh + trend * (modelledMwh - meanModelledMwh);
    }

    /** Of a fresh year's reading about that. Where x is the mean of the n fitted years, it is s² x (1 + 1/n). */
    double variance(double modelledMwh, double meanModelledMwh) {
        // With a trend the slope is fitted apart, and the factor's error moves all years alike.
        double ofFactor = error * (trend == 0 ? modelledMwh : meanModelledMwh);
        double ofTrend = trendError * (modelledMwh - meanModelledMwh);
        return variancePerMwh * Math.abs(modelledMwh) + ofFactor * ofFactor + ofTrend * ofTrend;
    }
}
