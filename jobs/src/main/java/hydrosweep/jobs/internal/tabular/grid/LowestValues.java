package hydrosweep.jobs.internal.tabular.grid;

/** Tallies the lowest of any number of flows, to tell whether it is a code for a gap. */
public final class LowestValues {
    private static final double FAR = 3;

    private double lowest = Double.POSITIVE_INFINITY;
    private double next = Double.POSITIVE_INFINITY;
    private long count;

    public void add(double value) {
        if (value < lowest) {
            next = lowest;
            lowest = value;
            count = 1;
        } else if (value == lowest) {
            count++;
        } else if (value < next) {
            next = value;
        }
    }

    public double lowest() {
        return lowest;
    }

    long count() {
        return count;
    }

    boolean isOnlyNegative() {
        return lowest < 0 && next >= 0;
    }

    /** As in a constant loss. */
    boolean isOnlyValue() {
        return next == Double.POSITIVE_INFINITY;
    }

    /** A small difference of two gauges may round to the same -0.1 twice, but then there are small values beside it. */
    public boolean isRepeatedCode() {
        return isOnlyNegative()
                ? count > 1 && !isOnlyValue() && (lowest <= -1 || next > -lowest)
                : lowest < 0 && count > 2 && lowest < FAR * next;
    }
}
