package hydrosweep.model.internal.nlp;

/** Factors the Newton system with about the least primal regularisation that makes its step a descent. */
final class InertiaCorrection {
    /** Always present. Its inverse can be a pivot, so rounding leaves errors of 1e-16 over it, which it must cover. */
    private static final double BASE = 2e-8;

    private static final double LARGEST_FIRST = 1e-3;
    private static final double LARGEST = 1e12;
    private static final double GROWTH = 4;

    /** Near the least that will do, a step leaves a saddle point quickly. So that is narrowed down to this factor. */
    private static final double NARROWEST = 1.2;

    private final NewtonSystem newton;
    private double least;
    private double last;

    /** What last gave the wrong inertia; 0 once that is out of date. */
    private double tooWeak;

    private double lastBarrier;

    InertiaCorrection(NewtonSystem newton) {
        this.newton = newton;
    }

    void reset() {
        least = BASE;
        last = 0;
        tooWeak = 0;
    }

    /** What the last factorisation needed for the right inertia; 0 if nothing. */
    double needed() {
        return last > least ? last : 0;
    }

    void raiseLeast() {
        least = Math.min(1, 100 * least);
    }

    /** False if nothing helps, as when the numbers are no longer finite. */
    boolean factor(double damping, double barrier) {
        double floor = Math.max(least, damping);
        // Until the barrier has fallen, a system that needed much is not worth trying with nothing.
        double strength = last > GROWTH * floor && barrier > lastBarrier / 2 ? last / GROWTH : floor;
        lastBarrier = barrier;
        if (strength > floor && tooWeak >= strength && last > NARROWEST * tooWeak) {
            strength = Math.sqrt(last * tooWeak);
        } else {
            tooWeak = 0;
        }
        while (!newton.factor(strength)) {
            tooWeak = strength;
            strength = stronger(strength, floor, barrier);
            if (!(strength < LARGEST)) {
                return false;
            }
        }
        last = strength;
        return true;
    }

    private double stronger(double strength, double floor, double barrier) {
        if (last > floor && strength < last && strength >= last / GROWTH) {
            return last;
        }
        return strength > floor
                ? GROWTH * strength
                : Math.max(2 * floor, last > floor ? last / GROWTH : Math.min(LARGEST_FIRST, 10 * barrier));
    }
}
