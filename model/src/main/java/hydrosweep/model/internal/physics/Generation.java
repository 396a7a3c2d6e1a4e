package hydrosweep.model.internal.physics;

import hydrosweep.model.internal.nlp.SmoothFunction;

/**
 * The {@link CurvedGeneration} of a plain plant, multiplied out for speed. It is a function of the turbined volume Q, the spill P, and the storages before and after:
 *
 * <pre>energy = k · Q · (headwater(head storage) − tailwater(flow of Q + P))</pre>
 */
final class Generation implements SmoothFunction {
    private static final int ARITY = 4;
    private static final int Q = 0;
    private static final int P = 1;
    private static final int BEFORE = 2;
    private static final int AFTER = 3;

    private static final int QQ = SmoothFunction.hessianPlace(ARITY, Q, Q);
    private static final int PQ = SmoothFunction.hessianPlace(ARITY, P, Q);
    private static final int PP = SmoothFunction.hessianPlace(ARITY, P, P);
    private static final int BEFORE_Q = SmoothFunction.hessianPlace(ARITY, BEFORE, Q);
    private static final int BEFORE_BEFORE = SmoothFunction.hessianPlace(ARITY, BEFORE, BEFORE);
    private static final int AFTER_Q = SmoothFunction.hessianPlace(ARITY, AFTER, Q);
    private static final int AFTER_BEFORE = SmoothFunction.hessianPlace(ARITY, AFTER, BEFORE);
    private static final int AFTER_AFTER = SmoothFunction.hessianPlace(ARITY, AFTER, AFTER);

    private static final long ALWAYS = 1L << Q | 1L << AFTER | 1L << AFTER_Q | 1L << AFTER_AFTER;
    private static final long WITH_TAILWATER = 1L << P | 1L << QQ | 1L << PQ | 1L << PP;
    private static final long WITH_BEFORE = 1L << BEFORE | 1L << BEFORE_Q | 1L << BEFORE_BEFORE | 1L << AFTER_BEFORE;

    private final Plant plant;

    /** Turns a volume into its mean flow. */
    private final double m3sPerHm3;

    Generation(Plant plant, double m3sPerHm3) {
        this.plant = plant;
        this.m3sPerHm3 = m3sPerHm3;
    }

    @Override
    public int arity() {
        return ARITY;
    }

    @Override
    public long sparsity() {
        return ALWAYS | (plant.flatTailwater ? 0 : WITH_TAILWATER) | (plant.shareOfBefore == 0 ? 0 : WITH_BEFORE);
    }

    @Override
    public double evaluate(double[] x, int[] arguments, int first, double[] into, int at) {
        double k = plant.mwhPerHm3M;
        double turbineHm3 = x[arguments[first + Q]];
        double ofBefore = plant.shareOfBefore;
        double ofAfter = 1 - ofBefore;

        // The curves use the first places as scratch.
        plant.headwater.evaluate(
                plant.headStorageHm3(x[arguments[first + BEFORE]], x[arguments[first + AFTER]]), into, at);
        double headM = into[at];
        double byTurbineAndStorage = k * into[at + 1];
        double byStorageTwice = k * turbineHm3 * into[at + 2];
        double byRelease = 0;
        if (plant.flatTailwater) {
            headM -= plant.stillTailwaterM;
        } else {
            plant.tailwater.evaluate(m3sPerHm3 * (turbineHm3 + x[arguments[first + P]]), into, at);
            headM -= into[at];
            double byTurbineAndRelease = -k * m3sPerHm3 * into[at + 1];

            double byReleaseTwice = -k * turbineHm3 * m3sPerHm3 * m3sPerHm3 * into[at + 2];
            byRelease = turbineHm3 * byTurbineAndRelease;
            into[at + P] = byRelease;
            into[at + QQ] = byReleaseTwice + 2 * byTurbineAndRelease;
            into[at + PQ] = byReleaseTwice + byTurbineAndRelease;
            into[at + PP] = byReleaseTwice;
        }
        into[at + Q] = k * headM + byRelease;
        into[at + BEFORE] = ofBefore * turbineHm3 * byTurbineAndStorage;
        into[at + AFTER] = ofAfter * turbineHm3 * byTurbineAndStorage;
        into[at + BEFORE_Q] = ofBefore * byTurbineAndStorage;
        into[at + BEFORE_BEFORE] = ofBefore * ofBefore * byStorageTwice;
        into[at + AFTER_Q] = ofAfter * byTurbineAndStorage;
        into[at + AFTER_BEFORE] = ofAfter * ofBefore * byStorageTwice;
        into[at + AFTER_AFTER] = ofAfter * ofAfter * byStorageTwice;
        return plant.energyMwh(turbineHm3, headM);
    }
}
