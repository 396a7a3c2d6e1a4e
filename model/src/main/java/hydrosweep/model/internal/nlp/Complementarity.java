package hydrosweep.model.internal.nlp;

/**
 * Slacks and their multipliers, all above 0, whose products the barrier drives to 0. Pair i stands at index i of each
 * array, from {@link #from} up to {@link #until}.
 *
 * <p>Here and in {@link HardBounds}, a loop has one index and few operations, so that Java turns it into vector
 * instructions. It keeps the order of every sum, so the digits are the same with and without them.
 */
abstract class Complementarity {
    int from;
    int until;

    double[] slack = {};
    double[] dual = {};
    double[] slackStep = {};
    double[] dualStep = {};

    /** On the central path, slack · dual = barrier · scale. */
    double[] scale = {};

    double[] inverseScale = {};

    /** The place of the quantity whose typical size and worth a pair shares. */
    abstract int place(int pair);

    final void cover(int first, int end) {
        from = first;
        until = end;
        if (first < end && slack.length < end) {
            allocate(end);
        }
    }

    void allocate(int length) {
        slack = new double[length];
        dual = new double[length];
        slackStep = new double[length];
        dualStep = new double[length];
        scale = new double[length];
        inverseScale = new double[length];
    }

    /** Puts the multipliers on the central path, once the slacks and the scales are set. */
    final void centre(double barrier) {
        for (int i = from; i < until; i++) {
            inverseScale[i] = 1 / scale[i];
            dual[i] = barrier * scale[i] / slack[i];
            slackStep[i] = 0;
            dualStep[i] = 0;
        }
    }

    final double sumOfRelativeProducts() {
        double sum = 0;
        for (int i = from; i < until; i++) {
            sum += slack[i] * dual[i] * inverseScale[i];
        }
        return sum;
    }

    /** The product that a step is to reach: the barrier's, less a share of the last step's second-order term. */
    final double target(int pair, double barrier, double correction) {
        return barrier * scale[pair] - correction * slackStep[pair] * dualStep[pair];
    }

    /** Shortens a step to where a slack or a dual reaches 0. */
    final void limit(StepLengths lengths) {
        double primal = lengths.primal;
        double ofDual = lengths.dual;
        for (int i = from; i < until; i++) {
            primal = slack[i] + primal * slackStep[i] < 0 ? -slack[i] / slackStep[i] : primal;
            ofDual = dual[i] + ofDual * dualStep[i] < 0 ? -dual[i] / dualStep[i] : ofDual;
        }
        lengths.primal = primal;
        lengths.dual = ofDual;
    }

    /** Adds what tells the barrier along the step. */
    final void sumChanges(StepLengths lengths) {
        double bySlack = 0;
        double byBoth = 0;
        for (int i = from; i < until; i++) {
            double relative = slackStep[i] * inverseScale[i];
            bySlack += relative * dual[i];
            byBoth += relative * dualStep[i];
        }
        lengths.bySlack += bySlack;
        lengths.byBoth += byBoth;
    }

    /** Moves each value by a share of its step, but leaves it at least a share of what it was. */
    final void advance(double[] values, double[] steps, double length, double leastKept) {
        for (int i = from; i < until; i++) {
            values[i] = Math.max(leastKept * values[i], values[i] + length * steps[i]);
        }
    }
}
