package hydrosweep.model.internal.nlp;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The problem: minimise Σ cost · quantity, where some quantities must be 0 and others lie within bounds. A quantity is a
 * variable, a smooth function of variables, or a sum of both kinds, and is known by its number.
 *
 * <p>Variables and constrained sums have a typical <i>size</i> and a typical <i>worth</i>, the size of their
 * multiplier. Every tolerance is a share of one of these, so that no unit is special.
 *
 * <p>One object is cleared and written again for each problem, and keeps its arrays.
 */
public final class Program {
    /** Bounds that are this share of its size apart fix a variable. */
    private static final double NO_ROOM = 1e-11;

    static final int CONSTANT = 0;
    static final int VARIABLE = 1;
    static final int FUNCTION = 2;
    static final int SUM = 3;
    static final int EQUATION = 4;
    static final int INEQUALITY = 5;

    /** By quantity. */
    final IntList kinds = new IntList();

    /** A variable's guess before a solve; each quantity's value after it. */
    double[] value = {};

    double[] cost = {};
    double[] size = {};
    double[] worth = {};

    /** A variable's bounds. A sum's constant stands in the first. */
    double[] lower = {};

    double[] upper = {};

    /** After a solve: the Lagrangian's slope by each quantity. */
    double[] multiplier = {};

    /** By term of a sum. */
    final IntList termSums = new IntList();

    final IntList termOperands = new IntList();
    double[] coefficients = {};

    /** The functions in order, their arguments one after another, and for each its arity and the halves of its sparsity. */
    SmoothFunction[] functions = {};

    int functionCount;
    final IntList arguments = new IntList();
    final IntList signatures = new IntList();

    final Bounds bounds = new Bounds();

    public void clear() {
        kinds.size = 0;
        termSums.size = 0;
        termOperands.size = 0;
        functionCount = 0;
        arguments.size = 0;
        signatures.size = 0;
        bounds.clear();
    }

    private int add(int kind, double typicalSize, double typicalWorth) {
        int quantity = kinds.size;
        kinds.add(kind);
        if (quantity == value.length) {
            int room = 64 + quantity + quantity / 2;
            value = Arrays.copyOf(value, room);
            cost = Arrays.copyOf(cost, room);
            size = Arrays.copyOf(size, room);
            worth = Arrays.copyOf(worth, room);
            lower = Arrays.copyOf(lower, room);
            upper = Arrays.copyOf(upper, room);
            multiplier = new double[room];
        }
        cost[quantity] = 0;
        size[quantity] = typicalSize;
        worth[quantity] = typicalWorth;
        return quantity;
    }

    public int constant(double fixedValue) {
        int quantity = add(CONSTANT, 1, 1);
        value[quantity] = fixedValue;
        return quantity;
    }

    /** A variable between two bounds, which may be infinite. Equal bounds make it a constant. */
    public int variable(double guess, double least, double most, double typicalSize, double typicalWorth) {
        if (most - least <= NO_ROOM * typicalSize) {
            return constant(most);
        }
        int quantity = add(VARIABLE, typicalSize, typicalWorth);
        value[quantity] = guess;
        lower[quantity] = least;
        upper[quantity] = most;
        if (least > Double.NEGATIVE_INFINITY) {
            bounds.nextHard().set(quantity, 1, least, 0);
        }
        if (most < Double.POSITIVE_INFINITY) {
            bounds.nextHard().set(quantity, -1, most, 0);
        }
        return quantity;
    }

    /** A variable from 0 up to a bound, at a cost that may dwarf its worth. */
    public int elasticVariable(double most, double penalty, double typicalSize, double typicalWorth) {
        int lowerBound = bounds.hardCount;
        int quantity = variable(0, 0, most, typicalSize, typicalWorth);
        if (!isConstant(quantity)) {
            cost[quantity] = penalty;
            bounds.hard[lowerBound].penalty = penalty;
        }
        return quantity;
    }

    /** A function's value. Follow this with one {@link #argument} for each of its arguments. */
    public int function(SmoothFunction function) {
        if (functionCount == functions.length) {
            functions = Arrays.copyOf(functions, 16 + 2 * functionCount);
        }
        functions[functionCount++] = function;
        long sparsity = function.sparsity();
        signatures.add(function.arity());
        signatures.add((int) (sparsity >>> Integer.SIZE));
        signatures.add((int) sparsity);
        return add(FUNCTION, 1, 1);
    }

    /** A variable or a constant, other than the function's other arguments. */
    public void argument(int variable) {
        arguments.add(variable);
    }

    /** A sum that begins as a constant, and that {@link #addTerm} extends. It may be given a bound. */
    public int sum(double constant, double typicalSize, double typicalWorth) {
        int quantity = add(SUM, typicalSize, typicalWorth);
        lower[quantity] = constant;
        return quantity;
    }

    /** A sum that must be 0. */
    public int equation(double constant, double typicalSize, double typicalWorth) {
        int quantity = sum(constant, typicalSize, typicalWorth);
        kinds.items[quantity] = EQUATION;
        return quantity;
    }

    /** Adds a multiple of a constant, a variable or a function to a sum. */
    public void addTerm(int sum, double coefficient, int operand) {
        if (isConstant(operand)) {
            lower[sum] += coefficient * value[operand];
            return;
        }
        if (termSums.size == coefficients.length) {
            coefficients = Arrays.copyOf(coefficients, 64 + 2 * termSums.size);
        }
        coefficients[termSums.size] = coefficient;
        termSums.add(sum);
        termOperands.add(operand);
    }

    public void addCost(int quantity, double costPerUnit) {
        cost[quantity] += costPerUnit;
    }

    /** Requires sign · (sum − limit) ≥ 0. */
    public void bound(int sum, double sign, double limit) {
        kinds.items[sum] = INEQUALITY;
        bounds.nextHard().set(sum, sign, limit, 0);
    }

    /** Charges for each unit by which sign · (quantity − limit) is below 0. The quantity is a variable or a sum. */
    public void elasticBound(int quantity, double sign, double limit, double penalty) {
        if (penalty == 0 || isConstant(quantity)) {
            return;
        }
        if (kinds.items[quantity] == SUM) {
            kinds.items[quantity] = INEQUALITY;
        }
        ElasticBound bound = bounds.nextElastic();
        bound.set(quantity, sign, limit, penalty);
        bound.elastic.quantity = quantity;
        bound.cost = penalty;
    }

    /**
     * The bounds that the last answer lies on, and would lose more than the given cost by leaving. They keep their
     * numbers in any program that has the same quantities.
     */
    public BitSet activeBounds(double leastCost) {
        return bounds.active(this, leastCost);
    }

    /** Draws the answer onto some {@link #activeBounds}: their slacks cost a multiple of their worth. */
    public void penaliseSlacks(BitSet numbers, double timesWorth) {
        bounds.penaliseSlacks(this, numbers, timesWorth);
    }

    /** A quantity's size, or the distance between its bounds if that is less. */
    double room(int quantity) {
        double range = upper[quantity] - lower[quantity];
        return kinds.items[quantity] == VARIABLE && range < size[quantity] ? range : size[quantity];
    }

    public boolean isConstant(int quantity) {
        return kinds.items[quantity] == CONSTANT;
    }

    public double value(int quantity) {
        return value[quantity];
    }

    /** By quantity, for the constants: by how much the least cost would rise through the functions that they are arguments of. */
    public double[] slopesByArgument() {
        double[] slopes = new double[kinds.size];
        double[] derivatives = {};
        for (int quantity = 0, index = 0, first = 0; quantity < kinds.size; quantity++) {
            if (kinds.items[quantity] == FUNCTION) {
                SmoothFunction function = functions[index++];
                int count = SmoothFunction.derivativeCount(function.arity());
                derivatives = derivatives.length < count ? new double[count] : derivatives;
                function.evaluate(value, arguments.items, first, derivatives, 0);
                for (int place = 0; place < function.arity(); place++, first++) {
                    if ((function.sparsity() >>> place & 1) != 0) {
                        slopes[arguments.items[first]] += multiplier[quantity] * derivatives[place];
                    }
                }
            }
        }
        return slopes;
    }

    /** By how much the least cost would rise if a sum's constant were one unit greater. */
    public double multiplier(int sum) {
        return multiplier[sum];
    }
}
