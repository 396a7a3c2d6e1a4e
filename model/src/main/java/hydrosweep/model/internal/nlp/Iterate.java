package hydrosweep.model.internal.nlp;

/** The variables, slacks and multipliers as one point, and the passes over the bounds that move it. */
final class Iterate {
    /** A bold step is so many times as long, and twice that for the duals, up to a full one. */
    private static final double BOLDNESS = 2;

    /** The mean of slack · dual, each relative to its scale. */
    double barrier;

    /** Of the last step that was found. */
    final StepLengths lengths = new StepLengths();

    final ElasticBounds elastic = new ElasticBounds();

    /** The groups that the present program has. */
    Bounds[] bounds = {};

    /** The same, and the elastic variables. */
    Complementarity[] pairs = {};

    int pairCount;

    /** The lower bounds of variables, all upper bounds, and the lower bounds of sums. */
    final HardBounds variablesAbove = new HardBounds(1);

    final HardBounds allBelow = new HardBounds(-1);
    private final HardBounds sumsAbove = new HardBounds(1);
    private final Bounds[] hardBounds = {variablesAbove, allBelow, sumsAbove};
    private final Bounds[] allBounds = {variablesAbove, allBelow, sumsAbove, elastic};
    private final Complementarity[] allPairs = {variablesAbove, allBelow, sumsAbove, elastic, elastic.elastic};
    private final NewtonSystem newton;

    Iterate(NewtonSystem newton) {
        this.newton = newton;
    }

    /** Takes the bounds of the program that the Newton system was prepared for. */
    void load(Program program) {
        QuantityOrder places = newton.sparsity.places;
        variablesAbove.load(
                program,
                places.quantities,
                places.first(QuantityOrder.Group.VARIABLE_ABOVE),
                places.first(QuantityOrder.Group.VARIABLE_BELOW));
        allBelow.load(
                program,
                places.quantities,
                places.first(QuantityOrder.Group.VARIABLE_BETWEEN),
                places.first(QuantityOrder.Group.SUM_ABOVE));
        sumsAbove.load(
                program,
                places.quantities,
                places.first(QuantityOrder.Group.SUM_BETWEEN),
                places.first(QuantityOrder.Group.SUM_ELASTIC));
        elastic.load(program.elasticBounds, places.ofQuantity);
        bounds = elastic.until > 0 ? allBounds : hardBounds;
        pairs = elastic.until > 0 ? allPairs : hardBounds;
        pairCount = 0;
        for (Complementarity group : pairs) {
            pairCount += group.until - group.from;
        }
    }

    /** Eliminates the bounds into the Newton system's weights and forces, and measures the barrier. */
    void condense() {
        for (Bounds group : bounds) {
            group.condense(newton);
        }
        double sum = 0;
        for (Complementarity group : pairs) {
            sum += group.sumOfRelativeProducts();
        }
        barrier = sum / Math.max(1, pairCount);
        newton.differentiate();
    }

    /** Finds the step towards slack · dual = 0, and returns the barrier where slacks and duals must stop. */
    double predict() {
        findStep();
        for (Complementarity group : pairs) {
            group.sumChanges(lengths);
        }
        double primal = Math.min(1, lengths.primal);
        double dual = Math.min(1, lengths.dual);
        // This step has Δslack · dual + slack · Δdual = −slack · dual.
        double change = (primal - dual) * lengths.bySlack + primal * dual * lengths.byBoth;
        return Math.max(0, (1 - dual) * barrier + change / Math.max(1, pairCount));
    }

    /** Finds the step towards slack · dual = target, less a share of the last step's second-order term. */
    void correct(double target, double share) {
        for (Bounds group : bounds) {
            group.aimAt(target, share, newton.force);
        }
        newton.reload();
        findStep();
    }

    private void findStep() {
        newton.solve();
        for (Bounds group : bounds) {
            group.recoverSteps(newton.step);
        }
        lengths.clear();
        for (Complementarity group : pairs) {
            group.limit(lengths);
        }
    }

    /**
     * Takes the step, but goes no more than a fraction of the way to any bound.
     *
     * @param bold whether to go on past the few slacks and duals that would cut the step short, and leave those behind
     */
    void advance(double fractionToBoundary, boolean bold) {
        double primal = Math.min(1, fractionToBoundary * lengths.primal);
        double dual = Math.min(1, fractionToBoundary * lengths.dual);
        double keptOfSlack = bold ? leastKept(primal) : 0;
        double keptOfDual = bold ? leastKept(dual) : 0;
        primal = bold ? Math.min(1, BOLDNESS * primal) : primal;
        dual = bold ? Math.min(1, 2 * BOLDNESS * dual) : dual;
        newton.advance(primal, dual);
        for (Complementarity group : pairs) {
            group.advance(group.slack, group.slackStep, primal, keptOfSlack);
            group.advance(group.dual, group.dualStep, dual, keptOfDual);
        }
    }

    /** It vanishes as the steps become full, so that the last iterations are Newton's own. */
    private static double leastKept(double length) {
        return (1 - length) * Math.sqrt(1 - length) / 4;
    }
}
