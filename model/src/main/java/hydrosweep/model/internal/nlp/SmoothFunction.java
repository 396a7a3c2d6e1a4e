package hydrosweep.model.internal.nlp;

/**
 * A function of a few variables, with two continuous derivatives almost everywhere. Its derivatives stand in one row:
 * the gradient, and then the lower triangle of the Hessian, row by row.
 */
public interface SmoothFunction {
    /** The sparsity of a function of any arity, all of whose derivatives can differ from 0. */
    long DENSE = -1;

    int arity();

    /** Bit i is set if the derivative at place i can differ from 0. Only those need be written. */
    long sparsity();

    /** Returns the value at x[arguments[first]], x[arguments[first + 1]] and so on, and writes the derivatives. */
    double evaluate(double[] x, int[] arguments, int first, double[] derivatives, int at);

    /** The place of the second derivative by two arguments, of which the second is not the greater. */
    static int hessianPlace(int arity, int row, int column) {
        return arity + row * (row + 1) / 2 + column;
    }

    static int derivativeCount(int arity) {
        return hessianPlace(arity, arity, 0);
    }
}
