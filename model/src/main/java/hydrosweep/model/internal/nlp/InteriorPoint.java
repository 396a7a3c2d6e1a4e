package hydrosweep.model.internal.nlp;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The main loop: Newton steps towards the central path, whose barrier falls to 0. */
public final class InteriorPoint {
    /** Tolerances, as shares of each quantity's size or worth. */
    private static final double FINAL_BARRIER = 2e-9;

    private static final double LEAST_PRODUCT = 1e-14;
    private static final double FEASIBLE = 1e-9;
    private static final double STATIONARY = 1e-7;

    private static final int MOST_ITERATIONS = 500;

    /** A predictor that leaves less than this share of the barrier needs no corrector. */
    private static final double GOOD_PREDICTION = 1e-3;

    /** Ordinary programs are done by then, and have multipliers of about their typical size. */
    private static final int USUAL_ITERATIONS = 15;

    /** All of an iteration but its factorisation grows with the entries of the factor. */
    private static final int OPERATIONS_PER_SLOT = 11;

    private final Program program;
    private final NewtonSystem newton;
    private final Iterate point;
    private final StartingPoint start;
    private final Optimality optimality;
    private final InertiaCorrection inertia;
    private double lastInfeasibility;
    private long operations;

    public InteriorPoint(Program program) {
        this.program = program;
        newton = new NewtonSystem(program);
        point = new Iterate(newton);
        start = new StartingPoint(newton, point);
        optimality = new Optimality(newton, point);
        inertia = new InertiaCorrection(newton);
    }

    /**
     * Solves the program from its guess, and leaves the answer in it.
     *
     * @param firstBarrier a large one forgets the guess, a small one stays near it
     * @param margin the share of its size by which each variable is first moved off its bounds
     * @param known of an earlier answer to the same program; the predictor and corrector stop once they are in it
     */
    public Termination solve(Strategy strategy, double firstBarrier, double margin, @Nullable Basin known) {
        newton.load(strategy.dualRegularisation);
        point.load(program);
        start.centre(firstBarrier, margin, strategy);
        inertia.reset();
        lastInfeasibility = Double.POSITIVE_INFINITY;
        Termination termination = strategy == Strategy.PREDICTOR_CORRECTOR
                ? predictAndCorrect(strategy, known)
                : descendMonotonely(strategy);
        newton.store();
        return termination;
    }

    /** That of the last answer. */
    public Basin basin() {
        return new Basin(point);
    }

    /** The {@link ActiveBounds} of the last answer, which it would lose more than the given cost by leaving. */
    public BitSet activeBounds(double leastCost) {
        return ActiveBounds.of(newton, point, leastCost);
    }

    /** Roughly how many arithmetic operations all solves have taken. Unlike a time, it is the same on any machine. */
    public long operations() {
        return operations;
    }

    private Termination predictAndCorrect(Strategy strategy, @Nullable Basin known) {
        // A barrier that climbs, or steps that stay short, mean that the bounds cannot all be kept.
        double highestBarrier = 1e3 * Math.max(1, point.barrier);
        QuantityOrder places = newton.sparsity.places;
        // A large program has many saddle points to leave, one after another.
        int mostIterations = Math.min(MOST_ITERATIONS, 110 + (places.unknowns - places.firstEquation) / 5);
        int shortSteps = 0;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            point.condense();
            if (known != null && known.holds(point, optimality)) {
                return Termination.IN_BASIN;
            }
            if (isOptimal(iteration > 40 ? 100 : 1)) {
                return Termination.OPTIMAL;
            }
            if (shortSteps == 6 || point.barrier > highestBarrier) {
                return Termination.LOCALLY_INFEASIBLE;
            }
            if (!inertia.factor(0, point.barrier)) {
                return Termination.NUMERICAL_ERROR;
            }
            // Predictor: the step towards slack · dual = 0.
            double shrink = Math.min(1, point.predict() / point.barrier);
            // Corrector: slack · dual = shrink³ · barrier − Δslack · Δdual, a term that a short step overstates.
            double kept = barrierToKeep();
            if (shrink > GOOD_PREDICTION || kept > 0) {
                double primal = Math.min(1, point.lengths.primal);
                double dual = Math.min(1, point.lengths.dual);
                point.correct(
                        Math.max(point.barrier * shrink * shrink * shrink, kept + leastBarrier()),
                        Math.min(primal, dual) > 0.3 ? 1 : primal * dual);
            }
            advance(1 - Math.max(1e-6, Math.min(1e-3, 0.005 * shrink)), iteration, strategy);
            shortSteps = point.lengths.primal < 0.02 && optimality.infeasibility() > 1e-4 ? shortSteps + 1 : 0;
        }
        return Termination.ITERATION_LIMIT;
    }

    /** While regularised steps are still descending, the point needs some barrier to keep off its bounds. */
    private double barrierToKeep() {
        if (inertia.needed() == 0) {
            return 0;
        }
        double descent = Math.max(0, optimality.stationarity() - STATIONARY);
        return Math.min(point.barrier, Math.min(1e-3 * inertia.needed(), 0.1 * descent));
    }

    private double leastBarrier() {
        return LEAST_PRODUCT / start.largestWeight;
    }

    private Termination descendMonotonely(Strategy strategy) {
        double target = point.barrier;
        double highestBarrier = 1e6 * Math.max(1, target);
        double damping = 0;
        double leastError = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            point.condense();
            if (isOptimal(iteration > 100 ? 100 : 1)) {
                return Termination.OPTIMAL;
            }
            if (point.barrier > highestBarrier) {
                return Termination.LOCALLY_INFEASIBLE;
            }
            double slope = optimality.stationarity();
            double error = Math.max(optimality.infeasibility(), slope);
            // Short steps may be on their way to a feasible point, and a strongly regularised multiplier grows slowly.
            boolean waiting = strategy == Strategy.MONOTONE ? point.lengths.primal < 0.5 : slope < STATIONARY;
            if (error < Math.max(10 * target, STATIONARY) && point.barrier < 3 * target) {
                target = Math.max(target / 5, leastBarrier());
                leastError = Double.POSITIVE_INFINITY;
                damping /= 10;
                stalled = 0;
            } else if (error < 0.9 * leastError) {
                leastError = error;
                stalled = 0;
            } else if (++stalled % 5 == 0 && !waiting) {
                // There is no line search, so steps that go further than the linearisation holds are damped.
                damping = Math.min(1, Math.max(4 * damping, target));
            }
            if (!inertia.factor(damping, point.barrier)) {
                return Termination.NUMERICAL_ERROR;
            }
            point.correct(target, 0);
            advance(0.99, iteration, strategy);
        }
        return Termination.ITERATION_LIMIT;
    }

    private void advance(double fractionToBoundary, int iteration, Strategy strategy) {
        operations += newton.sparsity.ldl.multiplyAdds + (long) OPERATIONS_PER_SLOT * newton.sparsity.ldl.slotCount();
        point.advance(fractionToBoundary, strategy == Strategy.PREDICTOR_CORRECTOR && !start.hasPenalties);
        if (start.hasPenalties || iteration >= USUAL_ITERATIONS) {
            newton.rescaleRegularisation(strategy.dualRegularisation, point.bounds);
        }
        newton.evaluate();
    }

    /** A run that has gone on for long may stop at a multiple of the tolerances. */
    private boolean isOptimal(double leniency) {
        if (!(point.barrier < FINAL_BARRIER
                && optimality.isStrictlyComplementary(3 * LEAST_PRODUCT * leniency, start.room))) {
            return false;
        }
        double infeasibility = optimality.infeasibility();
        if (infeasibility < FEASIBLE * Math.sqrt(leniency)) {
            return optimality.stationarity() < STATIONARY * leniency;
        }
        if (infeasibility > lastInfeasibility / 10) {
            // Where many answers are equally good, rounding makes long steps, and the curvature then leaves residuals.
            inertia.raiseLeast();
        }
        lastInfeasibility = infeasibility;
        return false;
    }
}
