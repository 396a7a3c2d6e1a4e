package hydrosweep.model.internal.nlp;

import java.util.Arrays;
import java.util.List;

/** All that depends on a program's shape and not on its numbers: where each derivative goes, and the factor's pattern. */
final class Sparsity {
    /** For each i, into[target[i]] += factors[factor[i]] · derivatives[source[i]]. */
    @SuppressWarnings("ArrayRecordComponent")
    record Products(int[] target, int[] factor, int[] source) {
        void addTo(double[] into, double[] factors, double[] derivatives) {
            for (int i = 0; i < target.length; i++) {
                into[target[i]] += factors[factor[i]] * derivatives[source[i]];
            }
        }
    }

    /** Products whose targets are still pairs of unknowns. */
    private static final class Entries {
        final IntList rows = new IntList();
        final IntList columns = new IntList();
        final IntList factors = new IntList();
        final IntList sources = new IntList();

        void add(int row, int column, int factor, int source) {
            rows.add(row);
            columns.add(column);
            factors.add(factor);
            sources.add(source);
        }

        Products inSlotsOf(SparseLdl ldl) {
            int[] slots = new int[rows.size];
            Arrays.setAll(slots, i -> ldl.slot(rows.items[i], columns.items[i]));
            return new Products(slots, factors.toArray(), sources.toArray());
        }
    }

    /** The shape, as the program gave it. */
    private final int[] kinds;

    private final int[] signatures;
    private final int[] givenArguments;
    private final int[] givenSums;
    private final int[] givenOperands;

    /** All below goes by these, and not by the quantities' numbers. */
    final QuantityOrder places;

    final int[] arguments;
    final int[] termSums;
    final int[] termOperands;

    /** By function, and one past the last. */
    final int[] firstArguments;

    final int[] firstDerivatives;

    /** By the functions' multipliers, into the variables' multipliers. */
    final Products gradient;

    /** By the functions' multipliers, into the Newton system. */
    final Products hessian;

    /** By the terms' coefficients, into the Newton system; the linear terms have no derivative. */
    final Products jacobian;

    final Products linearJacobian;
    final SparseLdl ldl;

    Sparsity(Program program) {
        kinds = program.kinds.toArray();
        signatures = program.signatures.toArray();
        givenArguments = program.arguments.toArray();
        givenSums = program.termSums.toArray();
        givenOperands = program.termOperands.toArray();
        places = new QuantityOrder(kinds);
        arguments = places.of(givenArguments);
        termSums = places.of(givenSums);
        termOperands = places.of(givenOperands);
        firstArguments = new int[program.functionCount + 1];
        firstDerivatives = new int[program.functionCount + 1];

        Entries slopes = new Entries();
        Entries curvatures = new Entries();
        for (int index = 0; index < program.functionCount; index++) {
            SmoothFunction function = program.functions[index];
            firstArguments[index + 1] = firstArguments[index] + function.arity();
            firstDerivatives[index + 1] = firstDerivatives[index] + SmoothFunction.derivativeCount(function.arity());
            listDerivatives(index, function, slopes, curvatures);
        }
        Entries linear = new Entries();
        Entries nonlinear = new Entries();
        for (int term = 0; term < termSums.length; term++) {
            listTerm(program, term, linear, nonlinear);
        }
        ldl = analyse(List.of(curvatures, linear, nonlinear));
        gradient = slopes.inSlotsOf(ldl);
        hessian = curvatures.inSlotsOf(ldl);
        jacobian = nonlinear.inSlotsOf(ldl);
        linearJacobian = linear.inSlotsOf(ldl);
    }

    boolean fits(Program program) {
        return program.kinds.holds(kinds)
                && program.termOperands.holds(givenOperands)
                && program.termSums.holds(givenSums)
                && program.arguments.holds(givenArguments)
                && program.signatures.holds(signatures);
    }

    /** An argument's variable; −1 if it is a constant, or the derivative at the given place is always 0. */
    private int variableOf(int index, SmoothFunction function, int argument, int place) {
        int variable = arguments[firstArguments[index] + argument];
        return variable < places.firstSum && (function.sparsity() >>> place & 1) != 0 ? variable : -1;
    }

    private void listDerivatives(int index, SmoothFunction function, Entries slopes, Entries curvatures) {
        for (int row = 0; row < function.arity(); row++) {
            int variable = variableOf(index, function, row, row);
            if (variable < 0) {
                continue;
            }
            slopes.add(variable, variable, places.firstFunction + index, firstDerivatives[index] + row);
            for (int column = 0; column <= row; column++) {
                int place = SmoothFunction.hessianPlace(function.arity(), row, column);
                int other = variableOf(index, function, column, place);
                if (other >= 0) {
                    curvatures.add(variable, other, places.firstFunction + index, firstDerivatives[index] + place);
                }
            }
        }
    }

    private void listTerm(Program program, int term, Entries linear, Entries nonlinear) {
        int sum = termSums[term];
        int operand = termOperands[term];
        if (sum >= places.unknowns) {
            return;
        }
        if (operand < places.firstSum) {
            linear.add(sum, operand, term, 0);
            return;
        }
        int index = operand - places.firstFunction;
        SmoothFunction function = program.functions[index];
        for (int argument = 0; argument < function.arity(); argument++) {
            int variable = variableOf(index, function, argument, argument);
            if (variable >= 0) {
                nonlinear.add(sum, variable, term, firstDerivatives[index] + argument);
            }
        }
    }

    private SparseLdl analyse(List<Entries> allEntries) {
        IntList[] neighbours = new IntList[places.unknowns];
        Arrays.setAll(neighbours, unknown -> new IntList());
        for (Entries entries : allEntries) {
            for (int i = 0; i < entries.rows.size; i++) {
                int row = entries.rows.items[i];
                int column = entries.columns.items[i];
                if (row != column && !areLinked(neighbours, row, column)) {
                    neighbours[row].add(column);
                    neighbours[column].add(row);
                }
            }
        }
        boolean[] zeroDiagonal = new boolean[places.unknowns];
        Arrays.fill(zeroDiagonal, places.firstEquation, places.unknowns, true);
        // Ties in the order go by the program's numbers, in which neighbours stand near each other.
        int[] unknowns = Arrays.stream(places.ofQuantity)
                .filter(place -> place < places.unknowns)
                .toArray();
        return new SparseLdl(unknowns, neighbours, zeroDiagonal);
    }

    private static boolean areLinked(IntList[] neighbours, int one, int other) {
        boolean oneHasFewer = neighbours[one].size < neighbours[other].size;
        IntList shorter = neighbours[oneHasFewer ? one : other];
        for (int i = 0; i < shorter.size; i++) {
            if (shorter.items[i] == (oneHasFewer ? other : one)) {
                return true;
            }
        }
        return false;
    }
}
