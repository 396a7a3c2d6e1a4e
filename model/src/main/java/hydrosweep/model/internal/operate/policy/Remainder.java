package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.nlp.SmoothFunction;

/**
 * A {@link FutureValue} V less its tangent at the storages u, in another year's scale:
 *
 * <pre>level · (V(u + d) − V(u) − V′(u) · d), with d = stretch · (storage − centre)</pre>
 */
final class Remainder implements SmoothFunction {
    private final FutureValue value;
    private final double level;
    private final double[] centreHm3;
    private final double[] trainedHm3;
    private final double[] stretch;
    private final double[] tangent;
    private final double atCentre;
    private final double[] movedHm3;

    Remainder(
            FutureValue value,
            double level,
            double[] centreHm3,
            double[] trainedHm3,
            double[] stretch,
            double[] tangent) {
        this.value = value;
        this.level = level;
        this.centreHm3 = centreHm3;
        this.trainedHm3 = trainedHm3;
        this.stretch = stretch;
        this.tangent = tangent;
        atCentre = value.evaluate(trainedHm3, new double[SmoothFunction.derivativeCount(arity())], 0);
        movedHm3 = new double[stretch.length];
    }

    @Override
    public int arity() {
        return stretch.length;
    }

    @Override
    public long sparsity() {
        return DENSE;
    }

    @Override
    public double evaluate(double[] x, int[] arguments, int first, double[] into, int at) {
        int count = stretch.length;
        double onTangent = atCentre;
        for (int store = 0; store < count; store++) {
            double distanceHm3 = stretch[store] * (x[arguments[first + store]] - centreHm3[store]);
            movedHm3[store] = trainedHm3[store] + distanceHm3;
            onTangent += tangent[store] * distanceHm3;
        }
        double whole = value.evaluate(movedHm3, into, at);
        for (int row = 0, place = at + count; row < count; row++) {
            into[at + row] = level * stretch[row] * (into[at + row] - tangent[row]);
            for (int column = 0; column <= row; column++) {
                into[place++] *= level * stretch[row] * stretch[column];
            }
        }
        return level * (whole - onTangent);
    }
}
