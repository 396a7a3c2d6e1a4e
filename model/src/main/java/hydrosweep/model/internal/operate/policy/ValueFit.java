package hydrosweep.model.internal.operate.policy;

import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import java.util.ArrayList;
import org.apache.commons.math3.linear.ArrayRealVector;
import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import java.util.List;
import org.jspecify.annotations.Nullable;
import hydrosweep.model.internal.physics.Plan;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits {@link FutureValue}s to water values at some storages, by least squares.
 *
 * <p>With X the centred storages and Y the centred values, the best symmetric curvature H solves A·H + H·A = XᵀY + YᵀX,
 * where A = XᵀX, and A's eigenvectors take that apart. The bends are fitted to what the quadratic leaves.
 */
final class ValueFit {
    /** These keep a term near 0 where the storages say little of it. */
    private static final double CURVATURE_RIDGE = Double.parseDouble(System.getProperty("cridge", "1e-4"));

    private static final double BEND_RIDGE = Double.parseDouble(System.getProperty("bridge", "1e-4"));

    private record Quadratic(RealVector slope, RealMatrix curvature, RealVector residuals) {}

    private final Stores stores;
    private final double[][] storagesHm3;
    private final RealVector meanHm3;
    private final RealMatrix centred;
    private final RealMatrix vectors;
    private final double[] eigenvalues;

    /** By bend: the quadratic that is nearest to its shape. */
    private final List<Quadratic> ofBends = new ArrayList<>();

    private final @Nullable DecompositionSolver bendSolver;

    /** The storages are by sample, then store. */
    ValueFit(Stores stores, double[][] storagesHm3) {
        this.stores = stores;
        this.storagesHm3 = storagesHm3;
        centred = new Array2DRowRealMatrix(storagesHm3);
        meanHm3 = centre(centred);
        RealMatrix products = centred.transpose().multiply(centred);
        for (int store = 0; store < stores.count; store++) {
            products.addToEntry(store, store, CURVATURE_RIDGE * storagesHm3.length * stores.activeHm3[store] * stores.activeHm3[store]);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(products);
        vectors = parts.getV();
        eigenvalues = parts.getSingularValues();
        stores.bends.forEach(bend -> ofBends.add(quadratic(shape(bend))));
        double[][] overlaps = new double[ofBends.size()][ofBends.size()];
        for (int row = 0; row < overlaps.length; row++) {
            RealVector own = ofBends.get(row).residuals();
            Arrays.setAll(overlaps[row], column -> own.dotProduct(ofBends.get(column).residuals()));
            overlaps[row][row] += BEND_RIDGE * storagesHm3.length;
        }
        bendSolver = overlaps.length == 0 ? null : new LUDecomposition(new Array2DRowRealMatrix(overlaps, false)).getSolver();
    }

    /** Takes each column's mean from it, and returns the means. */
    private static RealVector centre(RealMatrix samples) {
        RealVector means = new ArrayRealVector(samples.getColumnDimension());
        for (int column = 0; column < means.getDimension(); column++) {
            means.setEntry(column, StatUtils.mean(samples.getColumn(column)));
            samples.setColumnVector(column, samples.getColumnVector(column).mapSubtract(means.getEntry(column)));
        }
        return means;
    }

    private double[][] shape(Stores.Bend bend) {
        double[][] slopes = new double[storagesHm3.length][stores.count];
        for (int sample = 0; sample < slopes.length; sample++) {
            for (int member : bend.members()) {
                slopes[sample][member] = Stores.power(bend.depth(storagesHm3[sample]), Stores.POWER);
            }
        }
        return slopes;
    }

    private Quadratic quadratic(double[][] slopes) {
        RealMatrix values = new Array2DRowRealMatrix(slopes);
        RealVector means = centre(values);
        RealMatrix crossed = vectors.transpose().multiply(centred.transpose().multiply(values)).multiply(vectors);
        RealMatrix rotated = crossed.add(crossed.transpose());
        for (int row = 0; row < stores.count; row++) {
            for (int column = 0; column < stores.count; column++) {
                rotated.multiplyEntry(row, column, 1 / (eigenvalues[row] + eigenvalues[column]));
            }
        }
        RealMatrix curvature = vectors.multiply(rotated).multiply(vectors.transpose());
        double[] residuals = Arrays.stream(values.subtract(centred.multiply(curvature)).getData()).flatMapToDouble(Arrays::stream).toArray();
        return new Quadratic(means.subtract(curvature.operate(meanHm3)), curvature, new ArrayRealVector(residuals, false));
    }

    /** The water values are by sample, then reservoir. */
    FutureValue of(double[][] valuesPerHm3) {
        Quadratic plain = quadratic(Arrays.stream(valuesPerHm3).map(values -> Plan.pick(values, stores.reservoirs, 1)).toArray(double[][]::new));
        double[] bends = bendSolver == null ? new double[0] : bendSolver.solve(new ArrayRealVector(ofBends.stream().mapToDouble(bend -> bend.residuals().dotProduct(plain.residuals())).toArray())).toArray();
        RealVector slope = plain.slope();
        RealMatrix curvature = plain.curvature();
        for (int bend = 0; bend < bends.length; bend++) {
            slope = slope.combine(1, -bends[bend], ofBends.get(bend).slope());
            curvature = curvature.subtract(ofBends.get(bend).curvature().scalarMultiply(bends[bend]));
        }
        double[] passingPerHm3 = new double[stores.nextStore.length];
        Arrays.setAll(passingPerHm3, reservoir -> {
            int next = stores.nextStore[reservoir];
            return Arrays.stream(valuesPerHm3).mapToDouble(values -> values[reservoir] - (next < 0 ? 0 : values[stores.reservoirs[next]])).average().orElseThrow();
        });
        // Symmetric to the last digit, since only one half is stored.
        return new FutureValue(stores, slope.toArray(), curvature.add(curvature.transpose()).scalarMultiply(0.5).getData(), bends, passingPerHm3);
    }
}
