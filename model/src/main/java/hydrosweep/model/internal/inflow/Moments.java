package hydrosweep.model.internal.inflow;

/** Sums over short samples, in place and without checks: validation takes millions of them. */
public final class Moments {
    private Moments() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    /** Takes the mean out of a sample, and returns it. */
    static double centre(double[] sample) {
        double sum = 0;
        for (double value : sample) {
            sum += value;
        }
        double mean = sum / sample.length;
        for (int index = 0; index < sample.length; index++) {
            sample[index] -= mean;
        }
        return mean;
    }

    /** Brings a sample to mean 0 and mean square 1, unless it is constant. */
    static void standardise(double[] sample) {
        centre(sample);
        double deviation = Math.sqrt(dot(sample, sample) / sample.length);
        for (int index = 0; deviation > 0 && index < sample.length; index++) {
            sample[index] /= deviation;
        }
    }

    /** The mean products of every pair of samples: their correlations, if they are standardised. */
    static double[][] meanProducts(double[][] samples) {
        double[][] products = new double[samples.length][samples.length];
        for (int row = 0; row < samples.length; row++) {
            for (int column = 0; column < samples.length; column++) {
                products[row][column] = dot(samples[row], samples[column]) / samples[row].length;
            }
        }
        return products;
    }
}
