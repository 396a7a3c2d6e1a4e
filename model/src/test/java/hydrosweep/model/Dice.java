package hydrosweep.model;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Seasonal;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Seeded draws of numbers and curves. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** From 0 up to, but without, the count. */
    int below(int count) {
        return random.nextInt(count);
    }

    double normal() {
        return random.nextGaussian();
    }

    /** A curve that rises to its top, more and more steeply or less and less. */
    Curve rising(double from, double to, double top, double rise) {
        double power = logUniform(0.4, 1.5);
        double[] x = new double[5];
        double[] y = new double[5];
        for (int i = 0; i < x.length; i++) {
            x[i] = from + (to - from) * i / 4;
            y[i] = top - rise + rise * Math.pow(i / 4.0, power);
        }
        return chance(0.8) ? Curve.interpolated(x, y) : Curve.fitted(x, y, 1);
    }

    static Seasonal monthly(DoubleSupplier value) {
        return Seasonal.byMonth(DoubleStream.generate(value).limit(12).toArray());
    }

    double sometimes(double most) {
        return chance(0.3) ? uniform(0, most) : 0;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    double logUniform(double from, double to) {
        return Math.exp(uniform(Math.log(from), Math.log(to)));
    }
}
