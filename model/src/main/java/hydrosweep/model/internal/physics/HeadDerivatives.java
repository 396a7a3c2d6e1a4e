package hydrosweep.model.internal.physics;

/** Scratch: a head's derivatives by turbined volume, spill, its own head storage and that of the reservoir below. */
final class HeadDerivatives {
    static final int TURBINE = 0;
    static final int SPILL = 1;
    static final int OWN = 2;
    static final int BELOW = 3;
    static final int COUNT = 4;

    final double[] slopes = new double[COUNT];

    /** The lower triangle, at row · COUNT + column. */
    final double[] bends = new double[COUNT * COUNT];

    /** A curve's value and its two derivatives. */
    final double[] curve = new double[3];

    /** The same of the level, and where it was last taken. */
    final double[] level = new double[3];

    double storageHm3 = Double.NaN;
    double surveyedPerHm3;

    /** A function of turbined volume Q and head H: its derivatives by Q, H, QQ, QH and HH. */
    final double[] outer = new double[5];
}
