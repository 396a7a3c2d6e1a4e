package hydrosweep.model.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sparse step against a dense solve of the whole primal-dual system, in which nothing is eliminated. */
class NewtonStepTest {
    private static final double DELTA = 30;
    private static final double EPSILON = 1e-3;
    private static final double TARGET = 0.05;

    private record Term(int sum, double coefficient, int x, int y) {}

    private final Program program = new Program();

    /** With y = −1 a term is linear. With sum = −1 it is in the cost. */
    private final List<Term> terms = new ArrayList<>();

    private final List<Integer> equations = new ArrayList<>();
    private int variables;
    private QuantityOrder places;
    private double[] values;

    /** Sums of two terms make short columns, of twenty long ones, and one of all variables a dense row. */
    @ParameterizedTest
    @CsvSource({"1, 12, 2", "2, 40, 3", "3, 40, 20", "4, 130, 2"})
    void theStepIsThatOfTheDenseSystem(long seed, int count, int termsPerSum) {
        invent(new Random(seed), count, termsPerSum);
        NewtonSystem newton = new NewtonSystem(program);
        Iterate point = new Iterate(newton);
        newton.load(EPSILON);
        point.load(program);
        new StartingPoint(newton, point).centre(0.2, 0.3, Strategy.MONOTONE_REGULARISED);
        places = newton.sparsity.places;
        equations.forEach(equation -> newton.price[places.ofQuantity[equation]] = 0.01 * equation);
        newton.evaluate();
        values = newton.value;
        point.condense();
        assertThat(newton.factor(DELTA)).isTrue();
        point.correct(TARGET, 0);

        double[] dense = denseStep(newton, point);
        double[] sparse = new double[dense.length];
        for (int x = 0; x < variables; x++) {
            sparse[x] = newton.step[places.ofQuantity[x]];
        }
        for (int i = 0; i < equations.size(); i++) {
            sparse[variables + i] = newton.step[places.ofQuantity[equations.get(i)]];
        }
        int at = variables + equations.size();
        for (Complementarity group : point.pairs) {
            for (int i = group.from; i < group.until; i++) {
                sparse[at++] = group.slackStep[i];
                sparse[at++] = group.dualStep[i];
            }
        }
        assertThat(sparse).containsExactly(dense, within(1e-9 * new ArrayRealVector(dense).getLInfNorm()));
    }

    @Test
    void theNegativePivotsAreAsManyAsTheNegativeEigenvalues() {
        int count = 25;
        Random random = new Random(5);
        double[][] dense = new double[count][count];
        IntList[] neighbours = new IntList[count];
        Arrays.setAll(neighbours, unknown -> new IntList());
        for (int row = 0; row < count; row++) {
            dense[row][row] = random.nextGaussian();
            for (int column = 0; column < row; column++) {
                if (random.nextDouble() < 0.2) {
                    dense[row][column] = random.nextGaussian();
                    dense[column][row] = dense[row][column];
                    neighbours[row].add(column);
                    neighbours[column].add(row);
                }
            }
        }
        SparseLdl ldl = new SparseLdl(IntStream.range(0, count).toArray(), neighbours, new boolean[count]);
        double[] matrix = new double[ldl.slotCount()];
        for (int row = 0; row < count; row++) {
            for (int column = 0; column <= row; column++) {
                if (dense[row][column] != 0) {
                    matrix[ldl.slot(row, column)] = dense[row][column];
                }
            }
        }
        double[] eigenvalues = new EigenDecomposition(MatrixUtils.createRealMatrix(dense)).getRealEigenvalues();

        assertThat(ldl.factor(matrix, new double[matrix.length], new double[count]))
                .isEqualTo(Arrays.stream(eigenvalues).filter(value -> value < 0).count());
    }

    private void invent(Random random, int count, int termsPerSum) {
        variables = count;
        for (int x = 0; x < count; x++) {
            program.variable(random.nextDouble(), 0, x % 3 == 0 ? Double.POSITIVE_INFINITY : 2, 1, 1);
        }
        for (int x = 0; x < count; x += 2) {
            add(new Term(-1, random.nextGaussian(), x, x % 4 == 0 ? x + 1 : -1));
        }
        program.elasticBound(1, 1, 1.5, 2);
        for (int row = 0; row < count / 2; row++) {
            int sum = row % 2 == 0 ? program.equation(-1, 1, 1) : program.sum(0, 1, 1);
            add(new Term(sum, 1, row, -1));
            for (int term = 0; term < (row == 1 ? count : termsPerSum); term++) {
                int x = row == 1 ? term : random.nextInt(count);
                add(new Term(sum, 0.3 * random.nextGaussian(), x, random.nextBoolean() ? -1 : (x + 1) % count));
            }
            if (row % 2 == 0) {
                equations.add(sum);
            } else if (row % 4 == 1) {
                program.bound(sum, row % 8 == 1 ? -1 : 1, 1);
                if (row % 12 == 9) {
                    program.bound(sum, row % 8 == 1 ? 1 : -1, row % 8 == 1 ? -1 : 3);
                }
            } else {
                program.elasticBound(sum, 1, 1, 3);
            }
        }
    }

    private void add(Term term) {
        terms.add(term);
        int operand = term.y() < 0 ? term.x() : Product.of(program, term.x(), term.y());
        if (term.sum() < 0) {
            program.addCost(operand, term.coefficient());
        } else {
            program.addTerm(term.sum(), term.coefficient(), operand);
        }
    }

    /** The unknowns are the variables, the equations' multipliers, and each pair's slack and dual. */
    private double[] denseStep(NewtonSystem newton, Iterate point) {
        int firstPair = variables + equations.size();
        int count = firstPair + 2 * point.pairCount;
        double[][] matrix = new double[count][count];
        double[] residual = new double[count];
        for (int x = 0; x < variables; x++) {
            matrix[x][x] = DELTA;
        }
        addToLagrangian(matrix, residual, -1, 1);
        for (int i = 0; i < equations.size(); i++) {
            int equation = equations.get(i);
            addToLagrangian(matrix, residual, equation, newton.price[places.ofQuantity[equation]]);
            addConstraint(matrix, variables + i, variables + i, equation, 1, 1);
            matrix[variables + i][variables + i] = -EPSILON;
            residual[variables + i] = value(equation);
        }
        int slack = firstPair;
        for (Complementarity group : point.pairs) {
            for (int i = group.from; i < group.until; i++, slack += 2) {
                matrix[slack + 1][slack] = group.dual[i];
                matrix[slack + 1][slack + 1] = group.slack[i];
                residual[slack + 1] = group.slack[i] * group.dual[i] - TARGET * group.scale[i];
                if (group instanceof Bounds bounds) {
                    int quantity = places.quantities[bounds.place(i)];
                    double sign = bounds.sign(i);
                    addToLagrangian(matrix, residual, quantity, -sign * bounds.dual[i]);
                    addConstraint(matrix, slack, slack + 1, quantity, sign, -sign);
                    matrix[slack][slack] = -1;
                    matrix[slack][slack + 1] = bounds.regularisation[i];
                    residual[slack] = sign * (value(quantity) - bounds.limit[i]) - bounds.slack[i];
                }
                if (group instanceof ElasticBounds bounds) {
                    int elastic = slack + 2 * bounds.until;
                    matrix[slack][elastic] = 1;
                    residual[slack] += bounds.elastic.slack[i];
                    matrix[elastic][slack + 1] = 1;
                    matrix[elastic][elastic + 1] = 1;
                    residual[elastic] = bounds.dual[i] + bounds.elastic.dual[i] - bounds.penalty[i];
                }
            }
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
                .getSolver()
                .solve(new ArrayRealVector(residual).mapMultiply(-1))
                .toArray();
    }

    private double value(int quantity) {
        return values[places.ofQuantity[quantity]];
    }

    private void addConstraint(double[][] matrix, int row, int multiplier, int quantity, double sign, double inSlope) {
        double[] gradient = gradient(quantity);
        for (int x = 0; x < variables; x++) {
            matrix[row][x] = sign * gradient[x];
            matrix[x][multiplier] = inSlope * gradient[x];
        }
    }

    private void addToLagrangian(double[][] matrix, double[] residual, int quantity, double multiplier) {
        double[] gradient = gradient(quantity);
        for (int x = 0; x < variables; x++) {
            residual[x] += multiplier * gradient[x];
        }
        for (Term term : terms) {
            if (term.sum() == quantity && term.y() >= 0) {
                matrix[term.x()][term.y()] += multiplier * term.coefficient();
                matrix[term.y()][term.x()] += multiplier * term.coefficient();
            }
        }
    }

    private double[] gradient(int quantity) {
        double[] gradient = new double[variables];
        if (quantity >= 0 && quantity < variables) {
            gradient[quantity] = 1;
        }
        for (Term term : terms) {
            if (term.sum() == quantity) {
                gradient[term.x()] += term.coefficient() * (term.y() < 0 ? 1 : value(term.y()));
                if (term.y() >= 0) {
                    gradient[term.y()] += term.coefficient() * value(term.x());
                }
            }
        }
        return gradient;
    }
}
