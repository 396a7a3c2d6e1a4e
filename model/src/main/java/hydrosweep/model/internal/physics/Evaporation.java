package hydrosweep.model.internal.physics;

import hydrosweep.model.internal.nlp.Program;
import hydrosweep.model.internal.nlp.SmoothFunction;

/** A step's evaporation, of the storages before and after: depth · area(mean storage). It may be negative. */
public final class Evaporation implements SmoothFunction {
    private static final int ARITY = 2;
    private static final int DERIVATIVES = SmoothFunction.derivativeCount(ARITY);

    final Pool pool;
    public final double depthM;

    /** Turns the sum of the two storages into their mean as surveyed. */
    private final double toSurveyed;

    Evaporation(Pool pool, double depthM, double surveyedPerHm3) {
        this.pool = pool;
        this.depthM = depthM;
        toSurveyed = surveyedPerHm3 / 2;
    }

    Evaporation ofDepth(double otherM) {
        return new Evaporation(pool, otherM, 2 * toSurveyed);
    }

    int write(Program program, int before, int after) {
        if (program.isConstant(before) && program.isConstant(after)) {
            return program.constant(volumeHm3(program.value(before), program.value(after)));
        }
        int volume = program.function(this);
        program.argument(before);
        program.argument(after);
        return volume;
    }

    public double volumeHm3(double beforeHm3, double afterHm3) {
        return depthM == 0 ? 0 : depthM * pool.area.at((beforeHm3 + afterHm3) * toSurveyed);
    }

    /** At any storage. */
    public double leastHm3() {
        return depthM * (depthM > 0 ? pool.smallestAreaKm2 : pool.largestAreaKm2);
    }

    public double mostHm3() {
        return depthM * (depthM > 0 ? pool.largestAreaKm2 : pool.smallestAreaKm2);
    }

    @Override
    public int arity() {
        return ARITY;
    }

    @Override
    public long sparsity() {
        return (1L << DERIVATIVES) - 1;
    }

    @Override
    public double evaluate(double[] x, int[] arguments, int first, double[] into, int at) {
        pool.area.evaluate((x[arguments[first]] + x[arguments[first + 1]]) * toSurveyed, into, at);
        double volumeHm3 = depthM * into[at];
        double slope = depthM * into[at + 1] * toSurveyed;
        double bend = depthM * into[at + 2] * toSurveyed * toSurveyed;

        // Both storages count alike.
        into[at] = slope;
        into[at + 1] = slope;
        into[at + 2] = bend;
        into[at + 3] = bend;
        into[at + 4] = bend;
        return volumeHm3;
    }
}
