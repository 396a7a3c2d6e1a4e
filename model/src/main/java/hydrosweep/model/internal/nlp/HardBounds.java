package hydrosweep.model.internal.nlp;

/** The bounds on one side of some successive quantities. Each has the index of its quantity's place. */
final class HardBounds extends Bounds {
    private final double sign;

    HardBounds(double sign) {
        this.sign = sign;
    }

    void load(Program program, int[] quantities, int first, int end) {
        cover(first, end);
        Program.Side side = program.side(sign);
        for (int i = from; i < until; i++) {
            limit[i] = side.limit[quantities[i]];
            penalty[i] = side.penalty[quantities[i]];
        }
    }

    @Override
    int place(int pair) {
        return pair;
    }

    @Override
    double sign(int bound) {
        return sign;
    }

    @Override
    void condense(NewtonSystem newton) {
        double[] value = newton.value;
        double[] multiplier = newton.multiplier;
        double[] weight = newton.weight;
        double[] force = newton.force;
        for (int i = from; i < until; i++) {
            residual[i] = sign * (value[i] - limit[i]) - slack[i];
            multiplier[i] -= sign * dual[i];
        }
        for (int i = from; i < until; i++) {
            double own = 1 / (slack[i] + regularisation[i] * dual[i]);
            inverse[i] = own;
            weight[i] += dual[i] * own;
        }
        for (int i = from; i < until; i++) {
            double own = -slack[i] * dual[i];
            productStep[i] = own;
            force[i] -= sign * (own - dual[i] * residual[i]) * inverse[i];
        }
    }

    @Override
    void aimAt(double barrier, double correction, double[] force) {
        for (int i = from; i < until; i++) {
            double target = target(i, barrier, correction);
            productStep[i] += target;
            force[i] -= sign * target * inverse[i];
        }
    }

    @Override
    void recoverSteps(double[] steps) {
        for (int i = from; i < until; i++) {
            dualStep[i] = (productStep[i] - dual[i] * (residual[i] + sign * steps[i])) * inverse[i];
        }
        for (int i = from; i < until; i++) {
            slackStep[i] =
                    (regularisation[i] * productStep[i] + slack[i] * (residual[i] + sign * steps[i])) * inverse[i];
        }
    }
}
