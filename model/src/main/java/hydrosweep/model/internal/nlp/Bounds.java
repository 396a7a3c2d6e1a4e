package hydrosweep.model.internal.nlp;

/** Inequalities sign · (quantity − limit) = slack ≥ 0, which are eliminated into the Newton system's weights and forces. */
abstract class Bounds extends Complementarity {
    double[] limit = {};

    /** The size that a penalty may give the multiplier. An elastic bound's is its cost. */
    double[] penalty = {};

    /** A bound yields by this much for each unit by which its multiplier changes. */
    double[] regularisation = {};

    /** The left side less the slack. */
    double[] residual = {};

    /** By how much the step is to change slack · dual. */
    double[] productStep = {};

    /** 1 / (slack + regularisation · dual). */
    double[] inverse = {};

    @Override
    void allocate(int length) {
        super.allocate(length);
        limit = new double[length];
        penalty = new double[length];
        regularisation = new double[length];
        residual = new double[length];
        productStep = new double[length];
        inverse = new double[length];
    }

    abstract double sign(int bound);

    /** Linearises slack · dual = 0, and adds to the weights, the forces and the multipliers. */
    abstract void condense(NewtonSystem newton);

    /** Raises the products that the step aims at to their {@link #target}, and changes the forces by that. */
    abstract void aimAt(double barrier, double correction, double[] force);

    /** From the quantities' steps. Each step is exact relative to its own slack or dual, however small that is. */
    abstract void recoverSteps(double[] steps);
}
