package hydrosweep.model.internal.nlp;

import java.util.Arrays;

/**
 * The program linearised at a point, with its bounds eliminated into weights and forces:
 *
 * <pre>
 * ⎡ H + weight + δ   Aᵀ    Bᵀ          ⎤ ⎡ Δx ⎤     ⎡ slope + force  ⎤
 * ⎢ A                −ε                ⎥ ⎢ Δλ ⎥ = − ⎢ value          ⎥   equations
 * ⎣ B                      −1 / weight ⎦ ⎣ Δμ ⎦     ⎣ force / weight ⎦   bounded sums
 * </pre>
 */
final class NewtonSystem {
    private static final double[] ONE = {1};

    private final Program program;
    private final SparsityCache analyses = new SparsityCache();
    Sparsity sparsity;

    /** These arrays go by place in the {@link QuantityOrder}. */
    double[] value = {};

    double[] size = {};
    double[] worth = {};

    /** A quantity's cost, and for an equation its multiplier. */
    double[] price = {};

    /** The Lagrangian's slope by each quantity. */
    double[] multiplier = {};

    /** The multipliers of a quantity's bounds change by force + weight · step. */
    double[] weight = {};

    double[] force = {};

    /** An equation's is that of its multiplier. */
    double[] step = {};

    /** Of the sums. */
    private double[] constant = {};

    /** A variable's δ is a multiple of this. A bounded sum's is −1 / weight. */
    private double[] diagonalScale = {};

    private double[] slopeSizes = {};
    private double[] derivatives = {};

    /** By slot. */
    private double[] constantPart = {};

    private double[] matrix = {};
    private double[] factors = {};

    private int firstSum;
    private int firstEquation;
    private int unknowns;

    NewtonSystem(Program program) {
        this.program = program;
        sparsity = analyses.of(program);
    }

    /** Takes the present program. */
    void load(double dualRegularisation) {
        sparsity = analyses.of(program);
        firstSum = sparsity.places.firstSum;
        firstEquation = sparsity.places.firstEquation;
        unknowns = sparsity.places.unknowns;
        allocate();
        int[] quantities = sparsity.places.quantities;
        for (int place = 0; place < quantities.length; place++) {
            value[place] = program.value[quantities[place]];
            price[place] = program.cost[quantities[place]];
        }
        for (int place = 0; place < unknowns; place++) {
            size[place] = program.size[quantities[place]];
            worth[place] = program.worth[quantities[place]];
        }
        System.arraycopy(value, 0, constant, 0, sparsity.places.firstFunction);
        Arrays.fill(constantPart, 0, sparsity.ldl.slotCount(), 0);
        sparsity.linearJacobian.addTo(constantPart, program.coefficients, ONE);
        for (int variable = 0; variable < firstSum; variable++) {
            diagonalScale[variable] = worth[variable] / size[variable];
        }
        regulariseEquations(dualRegularisation);
    }

    private void allocate() {
        int count = program.kinds.size;
        if (value.length < count) {
            value = new double[count];
            size = new double[count];
            worth = new double[count];
            price = new double[count];
            multiplier = new double[count];
            weight = new double[count];
            force = new double[count];
            step = new double[count];
            constant = new double[count];
            diagonalScale = new double[count];
            slopeSizes = new double[count];
        }
        int slots = sparsity.ldl.slotCount();
        if (matrix.length < slots) {
            constantPart = new double[slots];
            matrix = new double[slots];
            factors = new double[slots];
        }
        int derivativeCount = sparsity.firstDerivatives[program.functionCount];
        derivatives = derivatives.length < derivativeCount ? new double[derivativeCount] : derivatives;
    }

    /** Leaves the answer in the program. */
    void store() {
        int[] places = sparsity.places.ofQuantity;
        System.arraycopy(constant, firstSum, value, firstSum, sparsity.places.firstFunction - firstSum);
        for (int quantity = 0; quantity < places.length; quantity++) {
            program.value[quantity] = value[places[quantity]];
            program.multiplier[quantity] = multiplier[places[quantity]];
        }
    }

    private void regulariseEquations(double dualRegularisation) {
        for (int equation = firstEquation; equation < unknowns; equation++) {
            constantPart[equation] =
                    -dualRegularisation * size[equation] / (worth[equation] + Math.abs(price[equation]));
        }
    }

    /** By variable: its worth, and the largest of the parts of its slope that come from sums. */
    double[] slopeSizes() {
        Arrays.fill(slopeSizes, 0, sparsity.places.firstConstant, 0);
        for (int term = 0; term < sparsity.termSums.length; term++) {
            double part = Math.abs(program.coefficients[term] * multiplier[sparsity.termSums[term]]);
            if (part > slopeSizes[sparsity.termOperands[term]]) {
                slopeSizes[sparsity.termOperands[term]] = part;
            }
        }
        for (int variable = 0; variable < firstSum; variable++) {
            slopeSizes[variable] += worth[variable];
        }
        return slopeSizes;
    }

    /**
     * Makes each regularisation relative to the multipliers near it. Where a penalty has made those large, one of the
     * typical size would let them move too slowly, and be lost in their rounding.
     */
    void rescaleRegularisation(double dualRegularisation, Bounds[] bounds) {
        regulariseEquations(dualRegularisation);
        for (Bounds group : bounds) {
            for (int i = group.from; i < group.until; i++) {
                int place = group.place(i);
                group.regularisation[i] = dualRegularisation * size[place] / (worth[place] + group.dual[i]);
            }
        }
        double[] sizes = slopeSizes();
        for (int variable = 0; variable < firstSum; variable++) {
            diagonalScale[variable] = sizes[variable] / size[variable];
        }
    }

    /** Moves the variables, and the equations' multipliers, by shares of their steps. */
    void advance(double primalLength, double dualLength) {
        for (int variable = 0; variable < firstSum; variable++) {
            value[variable] += primalLength * step[variable];
        }
        for (int equation = firstEquation; equation < unknowns; equation++) {
            price[equation] += dualLength * step[equation];
        }
    }

    /** Works out the functions and sums at the variables' present values, and clears what the bounds then add to. */
    void evaluate() {
        Sparsity shape = sparsity;
        int firstFunction = shape.places.firstFunction;
        for (int i = 0; i < program.functionCount; i++) {
            value[firstFunction + i] = program.functions[i].evaluate(
                    value, shape.arguments, shape.firstArguments[i], derivatives, shape.firstDerivatives[i]);
        }
        System.arraycopy(constant, firstSum, value, firstSum, firstFunction - firstSum);
        addTerms(value, shape.termSums, shape.termOperands);
        System.arraycopy(price, 0, multiplier, 0, shape.places.firstConstant);
        Arrays.fill(weight, 0, firstEquation, 0);
        Arrays.fill(force, 0, firstEquation, 0);
    }

    private void addTerms(double[] values, int[] targets, int[] sources) {
        double[] coefficients = program.coefficients;
        for (int term = 0; term < targets.length; term++) {
            values[targets[term]] += coefficients[term] * values[sources[term]];
        }
    }

    /** The chain rule, from the sums through the functions to the variables. It follows the bounds' multipliers. */
    void differentiate() {
        addTerms(multiplier, sparsity.termOperands, sparsity.termSums);
        sparsity.gradient.addTo(multiplier, multiplier, derivatives);
    }

    /**
     * Factors the system, and begins to {@link #solve} it for the present forces.
     *
     * @return whether the inertia is right: one negative eigenvalue for each constraint, so that the step is a descent
     */
    boolean factor(double primalRegularisation) {
        System.arraycopy(constantPart, 0, matrix, 0, sparsity.ldl.slotCount());
        for (int variable = 0; variable < firstSum; variable++) {
            matrix[variable] = weight[variable] + primalRegularisation * diagonalScale[variable];
        }
        for (int sum = firstSum; sum < firstEquation; sum++) {
            diagonalScale[sum] = -1 / weight[sum];
            matrix[sum] = diagonalScale[sum];
        }
        sparsity.hessian.addTo(matrix, multiplier, derivatives);
        sparsity.jacobian.addTo(matrix, program.coefficients, derivatives);
        loadRightSide();
        return sparsity.ldl.factor(matrix, factors, step) == unknowns - firstSum;
    }

    /** Begins to {@link #solve} it again, after the forces have changed. */
    void reload() {
        loadRightSide();
        sparsity.ldl.substituteForward(factors, step);
    }

    private void loadRightSide() {
        for (int variable = 0; variable < firstSum; variable++) {
            step[variable] = -(multiplier[variable] + force[variable]);
        }
        for (int sum = firstSum; sum < firstEquation; sum++) {
            step[sum] = force[sum] * diagonalScale[sum];
        }
        for (int equation = firstEquation; equation < unknowns; equation++) {
            step[equation] = -value[equation];
        }
    }

    /** Sets each {@link #step}. */
    void solve() {
        sparsity.ldl.substituteBack(factors, step);
        for (int sum = firstSum; sum < firstEquation; sum++) {
            step[sum] = (force[sum] - step[sum]) * diagonalScale[sum];
        }
    }
}
