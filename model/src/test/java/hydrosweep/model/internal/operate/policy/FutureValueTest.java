package hydrosweep.model.internal.operate.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.RandomNetwork;
import hydrosweep.model.internal.nlp.SmoothFunction;
import hydrosweep.model.internal.optimise.RiverProblems;
import hydrosweep.model.internal.optimise.formulate.CurvedEndValue;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.internal.physics.ReservoirStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The future value's derivatives and its fit, and the water values that it is fitted to. */
class FutureValueTest {
    private static Stores storesOf(Problem problem) {
        return new Stores(
                problem.system, YearScale.of(problem.system, problem.nodes, problem.reservoirs, 0, problem.steps));
    }

    /** Concave, with water values near the water's worth. */
    private static FutureValue invented(Stores stores, Random random) {
        FutureValue value = FutureValue.zero(stores);
        double[] worth = stores.worthPerHm3;
        for (int row = 0; row < stores.count; row++) {
            value.slope()[row] = worth[row] * (1 + 0.2 * random.nextDouble());
            for (int column = 0; column <= row; column++) {
                double size =
                        Math.min(worth[row], worth[column]) / Math.max(stores.activeHm3[row], stores.activeHm3[column]);
                value.curvature()[row][column] = -size * (row == column ? 0.5 : 0.05 * random.nextDouble());
                value.curvature()[column][row] = value.curvature()[row][column];
            }
        }
        Arrays.setAll(value.bends(), bend -> 0.1 * random.nextDouble());
        return value;
    }

    private static double[] anyStoragesHm3(Stores stores, Random random) {
        return Arrays.stream(stores.activeHm3)
                .map(hm3 -> hm3 * random.nextDouble())
                .toArray();
    }

    private static Stream<Problem> problems(int count) {
        return IntStream.range(0, count)
                .mapToObj(RandomNetwork::new)
                .map(network -> RiverProblems.of(network, network.options))
                .filter(problem -> storesOf(problem).count > 0);
    }

    @Test
    void theDerivativesInAnotherYearsScaleEqualDifferences() {
        Random random = new Random(1);
        problems(30).forEach(problem -> {
            Stores stores = storesOf(problem);
            YearScale trained = stores.scale;
            UnaryOperator<double[]> changed = sizes -> Arrays.stream(sizes)
                    .map(size -> size * (0.7 + random.nextDouble()))
                    .toArray();
            YearScale now = new YearScale(
                    trained.lowestHm3(), changed.apply(trained.activeHm3()), changed.apply(trained.worthPerHm3()));
            CurvedEndValue curved = invented(stores, random)
                    .about(
                            problem.startHm3,
                            IntStream.range(0, problem.reservoirs).toArray(),
                            now,
                            new double[problem.reservoirs]);
            int count = SmoothFunction.derivativeCount(stores.count);
            BiFunction<Integer, Double, double[]> moved = (store, hm3) -> {
                double[] x = new double[problem.reservoirs];
                Arrays.setAll(x, reservoir -> now.storageHm3(reservoir, 0.3));
                x[stores.reservoirs[store]] += hm3;
                double[] all = new double[count + 1];
                all[count] = curved.function().evaluate(x, curved.reservoirs(), 0, all, 0);
                return all;
            };
            double[] at = moved.apply(0, 0.0);
            for (int row = 0; row < stores.count; row++) {
                double nudge = 1e-4 * stores.activeHm3[row];
                double[] above = moved.apply(row, nudge);
                double[] below = moved.apply(row, -nudge);
                double size = 1e-5 * now.greatestWorthPerHm3();
                assertThat(at[row]).isCloseTo((above[count] - below[count]) / (2 * nudge), within(size));
                for (int column = 0; column <= row; column++) {
                    assertThat(at[SmoothFunction.hessianPlace(stores.count, row, column)])
                            .isCloseTo(
                                    (above[column] - below[column]) / (2 * nudge),
                                    within(size / stores.activeHm3[row]));
                }
            }
        });
    }

    @Test
    void theFitGivesBackTheValuesOfAKnownFunctionAtOtherStorages() {
        Random random = new Random(2);
        problems(30).forEach(problem -> {
            Stores stores = storesOf(problem);
            FutureValue known = invented(stores, random);
            double[][] samplesHm3 = Stream.generate(() -> anyStoragesHm3(stores, random))
                    .limit(60)
                    .toArray(double[][]::new);
            double[][] values = new double[samplesHm3.length][problem.reservoirs];
            for (int sample = 0; sample < values.length; sample++) {
                for (int store = 0; store < stores.count; store++) {
                    values[sample][stores.reservoirs[store]] = known.waterValuesPerHm3(samplesHm3[sample])[store];
                }
            }

            FutureValue fitted = ValueFit.of(stores, samplesHm3, values);

            double[] otherHm3 = anyStoragesHm3(stores, random);
            assertThat(fitted.waterValuesPerHm3(otherHm3))
                    .containsExactly(
                            known.waterValuesPerHm3(otherHm3), within(0.02 * stores.scale.greatestWorthPerHm3()));
        });
    }

    /** Storage at the start is water, and it also gives head, backwater, lift and surface. */
    @Test
    void theValueOfStartStorageEqualsADifference() {
        Random random = new Random(3);
        List<Boolean> beyondInflow = new ArrayList<>();
        problems(80).forEach(problem -> {
            Stores stores = storesOf(problem);
            FutureValue future = invented(stores, random);
            MonthSolver solver = new MonthSolver(problem.system, stores.scale, 0, 1);
            ReservoirStep[] limits = Arrays.copyOf(problem.nodes, problem.reservoirs);
            int reservoir = stores.reservoirs[random.nextInt(stores.count)];
            double nudge = 1e-3 * stores.scale.activeHm3()[reservoir];
            DoubleFunction<MonthSolver.Solved> with = moreHm3 -> {
                double[] startHm3 = new double[problem.reservoirs];
                Arrays.setAll(
                        startHm3, index -> stores.scale.storageHm3(index, 0.6) + (index == reservoir ? moreHm3 : 0));
                return solver.solve(limits, Arrays.copyOf(problem.inflowHm3, problem.reservoirs), startHm3, future);
            };
            List<MonthSolver.Solved> solved = List.of(with.apply(-nudge), with.apply(0), with.apply(nudge));
            Horizon month = problem.withSteps(limits, Arrays.copyOf(problem.inflowHm3, problem.reservoirs));
            if (solved.stream()
                    .anyMatch(each -> Misses.list(
                                            new Horizon(
                                                    month.system,
                                                    limits,
                                                    month.inflow,
                                                    month.startHm3,
                                                    month.startHm3,
                                                    false,
                                                    0),
                                            each.plan(),
                                            0,
                                            1)
                                    .size()
                            > 0)) {
                return;
            }
            double[] worth = solved.stream()
                    .mapToDouble(each -> {
                        double[] leftHm3 = stores.aboveLowestHm3(each.plan().storageHm3);
                        return each.plan().weightedEnergy(month, 0, 1)
                                + future.evaluate(leftHm3, new double[SmoothFunction.derivativeCount(stores.count)], 0);
                    })
                    .toArray();
            double value = solved.get(1).startValuesPerHm3()[reservoir];
            double allowed = 1e-3 * stores.scale.greatestWorthPerHm3();
            assertThat(value).isCloseTo((worth[2] - worth[0]) / (2 * nudge), within(allowed));
            beyondInflow.add(Math.abs(value - solved.get(1).plan().waterValuePerHm3[reservoir]) > 2 * allowed);
        });

        assertThat(Collections.frequency(beyondInflow, true)).isGreaterThan(5);
    }
}
