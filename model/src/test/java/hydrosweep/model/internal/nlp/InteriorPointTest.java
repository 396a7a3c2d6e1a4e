package hydrosweep.model.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Small programs whose answers are worked by hand. */
class InteriorPointTest {
    private final Program program = new Program();

    private Termination solve(Strategy strategy) {
        return new InteriorPoint(program).solve(strategy, 0.2, 0.3, null);
    }

    private int plus(int sum, int x, int y) {
        program.addTerm(sum, 1, x);
        program.addTerm(sum, 1, y);
        return sum;
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void theLargestRectangleOfAPerimeterIsASquare(Strategy strategy) {
        int x = program.variable(1, 0, 10, 5, 1);
        int y = program.variable(2, 0, Double.POSITIVE_INFINITY, 5, 1);
        program.addCost(Product.of(program, x, y), -1);
        int halfPerimeter = plus(program.equation(-6, 5, 1), x, y);

        assertThat(solve(strategy)).isEqualTo(Termination.OPTIMAL);
        assertThat(program.value(x)).isCloseTo(3, within(1e-6));
        assertThat(program.multiplier(halfPerimeter)).isCloseTo(3, within(1e-6));
    }

    /** The cost x + y is least at x = y = 2 while x · y ≥ 4, which is worth ½ for each unit. */
    @ParameterizedTest
    @CsvSource({"4, 2", "0.1, 1"})
    void anElasticBoundYieldsOnlyWhereThatIsCheaper(double penalty, double expected) {
        int x = program.variable(3, 1, 5, 1, 1);
        int y = program.variable(3, 1, 5, 1, 1);
        program.addCost(x, 1);
        program.addCost(y, 1);
        int area = program.sum(0, 1, 1);
        program.addTerm(area, 1, Product.of(program, x, y));
        program.elasticBound(area, 1, 4, penalty);

        assertThat(solve(Strategy.PREDICTOR_CORRECTOR)).isEqualTo(Termination.OPTIMAL);
        assertThat(program.value(x)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void boundsThatCannotAllBeKeptAreSaidToBe(Strategy strategy) {
        int x = program.variable(0, 0, 1, 1, 1);
        int y = program.variable(0, 0, 1, 1, 1);
        program.bound(plus(program.sum(0, 1, 1), x, y), 1, 3);

        assertThat(solve(strategy)).isEqualTo(Termination.LOCALLY_INFEASIBLE);
    }

    /** On this square x · y has two local maxima: 4 at (2, 2), and 1 at (−1, −1). */
    @Test
    void aRunStopsInTheBasinOfAKnownOptimumAndInNoOther() {
        InteriorPoint method = new InteriorPoint(program);
        int x = writeSquare(1.5);
        assertThat(method.solve(Strategy.PREDICTOR_CORRECTOR, 0.01, 0.03, null)).isEqualTo(Termination.OPTIMAL);
        Basin upper = method.basin();

        writeSquare(1);
        assertThat(method.solve(Strategy.PREDICTOR_CORRECTOR, 0.01, 0.03, upper))
                .isEqualTo(Termination.IN_BASIN);
        writeSquare(-0.8);
        assertThat(method.solve(Strategy.PREDICTOR_CORRECTOR, 0.01, 0.03, upper))
                .isEqualTo(Termination.OPTIMAL);
        assertThat(program.value(x)).isCloseTo(-1, within(1e-6));
    }

    private int writeSquare(double guess) {
        program.clear();
        int x = program.variable(guess, -1, 2, 1, 1);
        program.addCost(Product.of(program, x, program.variable(guess, -1, 2, 1, 1)), -1);
        return x;
    }

    @Test
    void numbersThatAreNotFiniteAreANumericalError() {
        program.addCost(
                Product.of(program, program.variable(0, 0, 1, 1, 1), program.variable(0, 0, 1, 1, 1)), Double.NaN);

        assertThat(solve(Strategy.PREDICTOR_CORRECTOR)).isEqualTo(Termination.NUMERICAL_ERROR);
    }
}
