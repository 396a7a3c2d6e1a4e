package hydrosweep.model.internal.nlp;

/** How far a linearised point is from the conditions of an optimum, relative to each quantity's size or worth. */
final class Optimality {
    private static final double ON_BOUND = 2e-8;
    private static final double NO_MULTIPLIER = 1e-8;

    private final NewtonSystem newton;
    private final Iterate point;

    Optimality(NewtonSystem newton, Iterate point) {
        this.newton = newton;
        this.point = point;
    }

    /** The largest error in an equation, or in a bound that is not clearly kept. */
    double infeasibility() {
        double worst = 0;
        QuantityOrder places = newton.sparsity.places;
        for (int equation = places.firstEquation; equation < places.unknowns; equation++) {
            worst = larger(worst, newton.value[equation], newton.size[equation]);
        }
        for (Bounds group : point.bounds) {
            for (int i = group.from; i < group.until; i++) {
                if (!(Math.abs(group.residual[i]) < 0.01 * group.slack[i])) {
                    worst = larger(worst, group.residual[i], newton.size[group.place(i)]);
                }
            }
        }
        return worst;
    }

    /** The largest slope of the Lagrangian by a variable. */
    double stationarity() {
        double[] sizes = newton.slopeSizes();
        double worst = 0;
        for (int variable = 0; variable < newton.sparsity.places.firstSum; variable++) {
            worst = larger(worst, newton.multiplier[variable], sizes[variable]);
        }
        ElasticBounds elastic = point.elastic;
        for (int i = 0; i < elastic.until; i++) {
            worst = larger(worst, elastic.dualResidual[i], newton.worth[elastic.place(i)] + elastic.dual[i]);
        }
        return worst;
    }

    /** Whether every bound is clearly active or clearly not, as far as the least barrier can tell. */
    boolean isStrictlyComplementary(double leastProduct, double[] room) {
        for (Complementarity group : point.pairs) {
            for (int i = group.from; i < group.until; i++) {
                int place = group.place(i);
                if (group.slack[i] * group.dual[i] > leastProduct * room[place] * newton.worth[place]
                        && group.slack[i] > ON_BOUND * newton.size[place]
                        && group.dual[i] > NO_MULTIPLIER * newton.worth[place]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Divides only when the error is the new worst. A NaN is the worst of all. */
    private static double larger(double worst, double error, double scale) {
        return Math.abs(error) <= worst * scale ? worst : Math.max(worst, Math.abs(error) / scale);
    }
}
