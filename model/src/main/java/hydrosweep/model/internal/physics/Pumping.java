package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Link;
import hydrosweep.model.internal.nlp.SmoothFunction;
import hydrosweep.model.internal.units.Units;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pump's energy, of its volume and, unless its lift is fixed, the storages before and after at its two ends:
 *
 * <pre>energy = 2.725 · volume · lift / efficiency</pre>
 */
public final class Pumping implements SmoothFunction {
    private static final int ARITY = 5;
    private static final int FROM = 1;
    private static final int TO = 3;
    private static final long BY_LEVELS = 1 | placesOf(FROM) | placesOf(TO);

    private final double mwhPerHm3M;
    private final double fixedLiftM;
    private final @Nullable Level from;
    private final @Nullable Level to;

    Pumping(Link link, Level from, @Nullable Level to) {
        mwhPerHm3M = Units.MWH_PER_HM3_M / link.pumpEfficiency().orElseThrow();
        fixedLiftM = link.liftM().orElse(Double.NaN);
        this.from = link.liftM().isPresent() ? null : from;
        this.to = link.liftM().isPresent() ? null : Objects.requireNonNull(to);
    }

    private static long placesOf(int before) {
        int after = before + 1;
        return 1L << before
                | 1L << after
                | 1L << place(before, 0)
                | 1L << place(after, 0)
                | 1L << place(before, before)
                | 1L << place(after, before)
                | 1L << place(after, after);
    }

    private static int place(int row, int column) {
        return SmoothFunction.hessianPlace(ARITY, row, column);
    }

    /** Of the storages that give the heads at its two ends. */
    public double liftM(double fromHm3, double toHm3) {
        return from == null || to == null ? fixedLiftM : to.atM(toHm3) - from.atM(fromHm3);
    }

    public double energyMwh(double volumeHm3, double liftM) {
        return mwhPerHm3M * volumeHm3 * liftM;
    }

    @Override
    public int arity() {
        return from == null ? 1 : ARITY;
    }

    @Override
    public long sparsity() {
        return from == null ? 1 : BY_LEVELS;
    }

    @Override
    public double evaluate(double[] x, int[] arguments, int first, double[] into, int at) {
        double liftM = from == null || to == null
                ? fixedLiftM
                : signedLevelM(to, 1, TO, x, arguments, first, into, at)
                        + signedLevelM(from, -1, FROM, x, arguments, first, into, at);
        into[at] = mwhPerHm3M * liftM;
        return energyMwh(x[arguments[first]], liftM);
    }

    /** Writes the energy's derivatives by one end's storages. */
    private double signedLevelM(
            Level level, double sign, int before, double[] x, int[] arguments, int first, double[] into, int at) {
        int after = before + 1;
        double[] curve =
                level.evaluate(level.plant.headStorageHm3(x[arguments[first + before]], x[arguments[first + after]]));
        double ofBefore = level.plant.shareOfBefore;
        double ofAfter = 1 - ofBefore;
        double volumeHm3 = x[arguments[first]];
        double slope = sign * mwhPerHm3M * curve[1];
        double bend = sign * mwhPerHm3M * volumeHm3 * curve[2];
        into[at + before] = ofBefore * volumeHm3 * slope;
        into[at + after] = ofAfter * volumeHm3 * slope;
        into[at + place(before, 0)] = ofBefore * slope;
        into[at + place(after, 0)] = ofAfter * slope;
        into[at + place(before, before)] = ofBefore * ofBefore * bend;
        into[at + place(after, before)] = ofAfter * ofBefore * bend;
        into[at + place(after, after)] = ofAfter * ofAfter * bend;
        return sign * curve[0];
    }
}
