package hydrosweep.model.internal.operate.rules;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a falling function reaches 0. */
final class Roots {
    /** Of the upper end. */
    private static final double ACCURACY = 1e-13;

    private static final int MOST_EVALUATIONS = 10_000;

    private Roots() {}

    /** Gives the nearer end if the function has no root between the two. */
    static double ofFalling(UnivariateFunction function, double low, double high) {
        if (low >= high || function.value(low) <= 0) {
            return Math.min(low, high);
        }
        return function.value(high) >= 0
                ? high
                : new BrentSolver(0, ACCURACY * high, 0).solve(MOST_EVALUATIONS, function, low, high);
    }

    /** The same, but not past the root even where the function jumps there. */
    static double before(UnivariateFunction function, double low, double high) {
        double root = ofFalling(function, low, high);
        return function.value(root) >= 0 ? root : Math.max(low, root - 4 * ACCURACY * high);
    }
}
