package hydrosweep.model.internal.audit;

import java.util.Arrays;

/** Hands out the same arrays for one year after another, since making them would take a third of an audit's time. */
final class WorkArrays {
    /** Enough for a horizon of one year. A longer one is not kept in memory. */
    private static final int MOST_KEPT = 12;

    private static final int LONGEST_KEPT = 1 << 12;

    private final double[][] kept = new double[MOST_KEPT][0];
    private int taken;

    /** The arrays that were handed out are no longer in use. */
    void reset() {
        taken = 0;
    }

    double[] zeros(int length) {
        if (taken == MOST_KEPT || length > LONGEST_KEPT) {
            return new double[length];
        }
        if (kept[taken].length == length) {
            Arrays.fill(kept[taken], 0);
        } else {
            kept[taken] = new double[length];
        }
        return kept[taken++];
    }
}
