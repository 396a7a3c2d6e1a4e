package hydrosweep.model.internal.nlp;

import java.util.List;

/**
 * Bounds that may be violated at a cost: sign · (quantity − limit) + elastic = slack. Each elastic variable is
 * eliminated on the spot, so that it adds nothing to the Newton system.
 */
final class ElasticBounds extends Bounds {
    private static final double ROUNDING = 1e-15;

    /** Their slacks are the elastic variables. At the optimum a bound's two multipliers add up to its cost. */
    final Complementarity elastic = new Complementarity() {
        @Override
        int place(int pair) {
            return places[pair];
        }
    };

    /** The Lagrangian's slope by the elastic variable. */
    double[] dualResidual = {};

    private int[] places = {};
    private double[] sign = {};

    /** An elastic variable's step is offset + gain · (its bound's dual step). */
    private double[] offset = {};

    private double[] gain = {};

    void load(List<Program.ElasticBound> given, int[] placeOfQuantity) {
        cover(0, given.size());
        elastic.cover(0, until);
        for (int i = 0; i < until; i++) {
            Program.ElasticBound bound = given.get(i);
            places[i] = placeOfQuantity[bound.quantity()];
            sign[i] = bound.sign();
            limit[i] = bound.limit();
            penalty[i] = bound.cost();
        }
    }

    @Override
    void allocate(int length) {
        super.allocate(length);
        dualResidual = new double[length];
        places = new int[length];
        sign = new double[length];
        offset = new double[length];
        gain = new double[length];
    }

    @Override
    int place(int pair) {
        return places[pair];
    }

    @Override
    double sign(int bound) {
        return sign[bound];
    }

    @Override
    void condense(NewtonSystem newton) {
        for (int i = 0; i < until; i++) {
            double slope = penalty[i] - dual[i] - elastic.dual[i];
            dualResidual[i] = Math.abs(slope) < ROUNDING * penalty[i] ? 0 : slope;
            gain[i] = elastic.slack[i] / elastic.dual[i];
            offset[i] = -elastic.slack[i] - gain[i] * dualResidual[i];
            residual[i] = sign[i] * (newton.value[places[i]] - limit[i]) + elastic.slack[i] - slack[i];
            productStep[i] = -slack[i] * dual[i];
            inverse[i] = 1 / (slack[i] + (regularisation[i] + gain[i]) * dual[i]);
            newton.weight[places[i]] += dual[i] * inverse[i];
            newton.force[places[i]] -= sign[i] * (productStep[i] - dual[i] * (residual[i] + offset[i])) * inverse[i];
            newton.multiplier[places[i]] -= sign[i] * dual[i];
        }
    }

    @Override
    void aimAt(double barrier, double correction, double[] force) {
        for (int i = 0; i < until; i++) {
            double elasticChange = elastic.target(i, barrier, correction) / elastic.dual[i];
            double target = target(i, barrier, correction);
            offset[i] += elasticChange;
            productStep[i] += target;
            force[places[i]] -= sign[i] * (target - dual[i] * elasticChange) * inverse[i];
        }
    }

    @Override
    void recoverSteps(double[] steps) {
        for (int i = 0; i < until; i++) {
            double afterStep = residual[i] + offset[i] + sign[i] * steps[places[i]];
            dualStep[i] = (productStep[i] - dual[i] * afterStep) * inverse[i];
            slackStep[i] = ((regularisation[i] + gain[i]) * productStep[i] + slack[i] * afterStep) * inverse[i];
            elastic.slackStep[i] = offset[i] + gain[i] * dualStep[i];
            elastic.dualStep[i] = dualResidual[i] - dualStep[i];
        }
    }
}
