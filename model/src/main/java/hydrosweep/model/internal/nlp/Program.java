package hydrosweep.model.internal.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

    /** Added to the kind of a variable or an inequality that has such a hard bound. */
    static final int HAS_LOWER = 8;

    static final int HAS_UPPER = 16;

    /** The hard bounds on one side, by quantity. */
    static final class Side {
        final int flag;
        double[] limit = {};

        /** The size that a penalty may give the multiplier. */
        double[] penalty = {};

        private Side(int flag) {
            this.flag = flag;
        }

        private void grow(int length) {
            limit = Arrays.copyOf(limit, length);
            penalty = Arrays.copyOf(penalty, length);
        }
    }

    record ElasticBound(int quantity, double sign, double limit, double cost) {}

    /** By quantity. */
    final IntList kinds = new IntList();

    /** A variable's guess before a solve; the value of each variable and function after it. A sum's constant. */
    double[] value = {};

    double[] cost = {};
    double[] size = {};
    double[] worth = {};

    final Side lower = new Side(HAS_LOWER);
    final Side upper = new Side(HAS_UPPER);
    final List<ElasticBound> elasticBounds = new ArrayList<>();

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

    public void clear() {
        kinds.size = 0;
        termSums.size = 0;
        termOperands.size = 0;
        functionCount = 0;
        arguments.size = 0;
        signatures.size = 0;
        elasticBounds.clear();
    }

    private int add(int kind, double typicalSize, double typicalWorth) {
        int quantity = kinds.size;
        kinds.add(kind);
        if (quantity == value.length) {
            grow(64 + quantity + quantity / 2);
        }
        cost[quantity] = 0;
        size[quantity] = typicalSize;
        worth[quantity] = typicalWorth;
        return quantity;
    }

    private void grow(int length) {
        value = Arrays.copyOf(value, length);
        cost = Arrays.copyOf(cost, length);
        size = Arrays.copyOf(size, length);
        worth = Arrays.copyOf(worth, length);
        lower.grow(length);
        upper.grow(length);
        multiplier = new double[length];
    }

    Side side(double sign) {
        return sign > 0 ? lower : upper;
    }

    boolean has(Side side, int quantity) {
        return (kinds.items[quantity] & side.flag) != 0;
    }

    private void addBound(Side side, int quantity, double limit) {
        kinds.items[quantity] |= side.flag;
        side.limit[quantity] = limit;
        side.penalty[quantity] = 0;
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
        if (least > Double.NEGATIVE_INFINITY) {
            addBound(lower, quantity, least);
        }
        if (most < Double.POSITIVE_INFINITY) {
            addBound(upper, quantity, most);
        }
        return quantity;
    }

    /** A variable from 0 up to a bound, at a cost that may dwarf its worth. */
    public int elasticVariable(double most, double penalty, double typicalSize, double typicalWorth) {
        int quantity = variable(0, 0, most, typicalSize, typicalWorth);
        if (!isConstant(quantity)) {
            cost[quantity] = penalty;
            lower.penalty[quantity] = penalty;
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
        value[quantity] = constant;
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
            value[sum] += coefficient * value[operand];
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

    /** Requires sign · (sum − limit) ≥ 0. A sum has at most one such bound of each sign. */
    public void bound(int sum, double sign, double limit) {
        constrain(sum);
        addBound(side(sign), sum, limit);
    }

    /** Charges for each unit by which sign · (quantity − limit) is below 0. The quantity is a variable or a sum. */
    public void elasticBound(int quantity, double sign, double limit, double penalty) {
        if (penalty == 0 || isConstant(quantity)) {
            return;
        }
        constrain(quantity);
        elasticBounds.add(new ElasticBound(quantity, sign, limit, penalty));
    }

    private void constrain(int quantity) {
        if (kinds.items[quantity] == SUM) {
            kinds.items[quantity] = INEQUALITY;
        }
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
