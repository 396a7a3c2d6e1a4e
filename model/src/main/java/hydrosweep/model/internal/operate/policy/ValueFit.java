package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.inflow.Moments;
import hydrosweep.model.internal.physics.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * Fits a {@link FutureValue} to water values at some storages, by weighted least squares.
 *
 * <p>With X the centred storages and Y the centred values, the best symmetric curvature H solves A·H + H·A = XᵀY + YᵀX,
 * where A = XᵀX, and A's eigenvectors take that apart. The bends are fitted to what the quadratic leaves.
 */
final class ValueFit {
    /** These keep a term near 0 where the storages say little of it. */
    private static final double CURVATURE_RIDGE = 1e-4;

    private static final double BEND_RIDGE = 1e-6;
    private static final int SWEEPS = 300;

    private record Quadratic(RealVector slope, RealMatrix curvature, RealVector residuals) {}

    private final Stores stores;
    private final double[][] storagesHm3;
    private final double[] weights;
    private final RealVector meanHm3;
    private final RealMatrix centred;
    private final RealMatrix vectors;
    private final double[] eigenvalues;

    /** Both are by sample; the storages then by store, and the water values by reservoir. */
    static FutureValue of(Stores stores, double[][] storagesHm3, double[][] valuesPerHm3) {
        FutureValue fitted = new ValueFit(
                        stores,
                        storagesHm3,
                        Arrays.stream(valuesPerHm3).map(values -> Plan.pick(values, stores.reservoirs, 1)))
                .of(valuesPerHm3);
        // Weights by the samples' own values would play down those that drew a drought.
        return new ValueFit(stores, storagesHm3, Arrays.stream(storagesHm3).map(fitted::waterValuesPerHm3))
                .of(valuesPerHm3);
    }

    /** Where a miss is near, values are many times the water's worth, and only their relative error matters. */
    private static double weight(Stores stores, double[] valuesPerHm3) {
        double squares = 0;
        for (int store = 0; store < stores.count; store++) {
            double excess = Math.max(0, Math.abs(valuesPerHm3[store]) / stores.worthPerHm3[store] - 1);
            squares += excess * excess;
        }
        return 1 / (1 + squares / stores.count);
    }

    private ValueFit(Stores stores, double[][] storagesHm3, Stream<double[]> likelyValuesPerHm3) {
        this.stores = stores;
        this.storagesHm3 = storagesHm3;
        weights = MathArrays.normalizeArray(
                likelyValuesPerHm3.mapToDouble(values -> weight(stores, values)).toArray(), 1);
        centred = new Array2DRowRealMatrix(storagesHm3);
        meanHm3 = centre(centred, weights);
        RealMatrix products = centred.transpose().multiply(centred);
        for (int store = 0; store < stores.count; store++) {
            products.addToEntry(store, store, CURVATURE_RIDGE * stores.activeHm3[store] * stores.activeHm3[store]);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(products);
        vectors = parts.getV();
        eigenvalues = parts.getSingularValues();
    }

    /** Turns the samples into their weighted distances from their mean, and returns that. */
    private static RealVector centre(RealMatrix samples, double[] weights) {
        RealVector means = new ArrayRealVector(samples.preMultiply(weights), false);
        for (int row = 0; row < weights.length; row++) {
            samples.setRowVector(
                    row, samples.getRowVector(row).subtract(means).mapMultiplyToSelf(Math.sqrt(weights[row])));
        }
        return means;
    }

    private FutureValue of(double[][] valuesPerHm3) {
        Quadratic plain = quadratic(Arrays.stream(valuesPerHm3).map(values -> Plan.pick(values, stores.reservoirs, 1)));
        List<Quadratic> ofBends = stores.bends.stream()
                .map(bend -> quadratic(Arrays.stream(storagesHm3).map(bend::slopes)))
                .toList();
        double[] bends = fitBends(ofBends.stream().map(Quadratic::residuals).toList(), plain.residuals());
        RealVector slope = plain.slope();
        RealMatrix curvature = plain.curvature();
        for (int bend = 0; bend < bends.length; bend++) {
            slope = slope.combine(1, -bends[bend], ofBends.get(bend).slope());
            curvature = curvature.subtract(ofBends.get(bend).curvature().scalarMultiply(bends[bend]));
        }
        double[] passingPerHm3 = new double[stores.nextStore.length];
        Arrays.setAll(passingPerHm3, reservoir -> {
            int next = stores.nextStore[reservoir];
            return Moments.dot(
                    weights,
                    Arrays.stream(valuesPerHm3)
                            .mapToDouble(values -> values[reservoir] - (next < 0 ? 0 : values[stores.reservoirs[next]]))
                            .toArray());
        });
        // Symmetric to the last digit, since only one half is stored.
        return new FutureValue(
                stores,
                slope.toArray(),
                curvature.add(curvature.transpose()).scalarMultiply(0.5).getData(),
                bends,
                passingPerHm3);
    }

    private Quadratic quadratic(Stream<double[]> slopes) {
        RealMatrix values = new Array2DRowRealMatrix(slopes.toArray(double[][]::new), false);
        RealVector means = centre(values, weights);
        RealMatrix crossed = vectors.transpose()
                .multiply(centred.transpose().multiply(values))
                .multiply(vectors);
        RealMatrix rotated = crossed.add(crossed.transpose());
        for (int row = 0; row < stores.count; row++) {
            for (int column = 0; column < stores.count; column++) {
                rotated.multiplyEntry(row, column, 1 / (eigenvalues[row] + eigenvalues[column]));
            }
        }
        RealMatrix curvature = vectors.multiply(rotated).multiply(vectors.transpose());
        double[] residuals = MathArrays.concatenate(
                values.subtract(centred.multiply(curvature)).getData());
        return new Quadratic(
                means.subtract(curvature.operate(meanHm3)), curvature, new ArrayRealVector(residuals, false));
    }

    /** By coordinate descent, and none below 0: a negative bend would only cancel another, and the values would swing. */
    private double[] fitBends(List<RealVector> shapes, RealVector wanted) {
        double worth = stores.scale.greatestWorthPerHm3();
        double[][] overlaps = new double[shapes.size()][shapes.size()];
        for (int bend = 0; bend < overlaps.length; bend++) {
            for (int other = 0; other <= bend; other++) {
                overlaps[bend][other] = shapes.get(bend).dotProduct(shapes.get(other));
                overlaps[other][bend] = overlaps[bend][other];
            }
            overlaps[bend][bend] += BEND_RIDGE * worth * worth;
        }
        double[] gains = shapes.stream().mapToDouble(wanted::dotProduct).toArray();
        double[] bends = new double[gains.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int bend = 0; bend < bends.length; bend++) {
                double change = Math.max(-bends[bend], gains[bend] / overlaps[bend][bend]);
                bends[bend] += change;
                for (int other = 0; change != 0 && other < bends.length; other++) {
                    gains[other] -= change * overlaps[bend][other];
                }
            }
        }
        return bends;
    }
}
