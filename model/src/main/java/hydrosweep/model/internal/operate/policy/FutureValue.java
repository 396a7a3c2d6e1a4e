package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.nlp.SmoothFunction;
import hydrosweep.model.internal.optimise.formulate.CurvedEndValue;
import java.util.Arrays;

/**
 * What the water left at one time is worth in one wetness class, as a function of the {@link Stores}' storages s:
 *
 * <pre>water values = slope + curvature · s + Σ bend · its shape</pre>
 *
 * @param passingPerHm3 by reservoir: by how much water that arrives there is worth more than in the next store
 */
@SuppressWarnings("ArrayRecordComponent")
record FutureValue(Stores stores, double[] slope, double[][] curvature, double[] bends, double[] passingPerHm3) {

    static FutureValue zero(Stores stores) {
        return new FutureValue(
                stores,
                new double[stores.count],
                new double[stores.count][stores.count],
                new double[stores.bends.size()],
                new double[stores.nextStore.length]);
    }

    /** Some of the way to another. */
    FutureValue towards(FutureValue other, double share) {
        double[][] mixed = new double[stores.count][];
        Arrays.setAll(mixed, row -> mix(curvature[row], other.curvature[row], share));
        return new FutureValue(
                stores,
                mix(slope, other.slope, share),
                mixed,
                mix(bends, other.bends, share),
                mix(passingPerHm3, other.passingPerHm3, share));
    }

    private static double[] mix(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, index -> from[index] + share * (to[index] - from[index]));
        return mixed;
    }

    /** By store. */
    double[] waterValuesPerHm3(double[] storageHm3) {
        double[] derivatives = new double[SmoothFunction.derivativeCount(stores.count)];
        evaluate(storageHm3, derivatives, 0);
        return Arrays.copyOf(derivatives, stores.count);
    }

    /** By what share another's water values differ at some storages. Each store counts by its active storage. */
    double shareApartFrom(FutureValue other, double[] storageHm3) {
        double[] own = waterValuesPerHm3(storageHm3);
        double[] others = other.waterValuesPerHm3(storageHm3);
        double apart = 0;
        double size = 0;
        for (int store = 0; store < stores.count; store++) {
            apart += stores.activeHm3[store] * Math.abs(own[store] - others[store]);
            size += stores.activeHm3[store] * Math.max(Math.abs(own[store]), stores.worthPerHm3[store]);
        }
        return apart / size;
    }

    /** The value, and its derivatives as a {@link SmoothFunction} writes them. */
    double evaluate(double[] storageHm3, double[] into, int at) {
        int count = stores.count;
        double value = 0;
        for (int row = 0, place = at + count; row < count; place += ++row) {
            double rise = 0;
            for (int column = 0; column < count; column++) {
                rise += curvature[row][column] * storageHm3[column];
            }
            value += (slope[row] + rise / 2) * storageHm3[row];
            into[at + row] = slope[row] + rise;
            System.arraycopy(curvature[row], 0, into, place, row + 1);
        }
        for (int index = 0; index < bends.length; index++) {
            value += bends[index] == 0 ? 0 : stores.bends.get(index).addTo(bends[index], storageHm3, into, at);
        }
        return value;
    }

    /**
     * A problem that ends with this value, in a year of some scale.
     *
     * @param numbers by reservoir of the river: its number in the problem
     * @param perHm3 by reservoir of the problem: receives the water values at its start storages
     * @return what the value has beyond those
     */
    CurvedEndValue about(double[] startHm3, int[] numbers, YearScale now, double[] perHm3) {
        YearScale trained = stores.scale;
        double[] centreHm3 = new double[stores.count];
        double[] trainedHm3 = new double[stores.count];
        double[] stretch = new double[stores.count];
        int[] reservoirs = new int[stores.count];
        double level = now.greatestWorthPerHm3() / trained.greatestWorthPerHm3();
        for (int store = 0; store < stores.count; store++) {
            int own = stores.reservoirs[store];
            reservoirs[store] = numbers[own];
            centreHm3[store] = startHm3[numbers[own]];
            trainedHm3[store] = stores.activeHm3[store] * Math.max(0, Math.min(1, now.fullness(own, centreHm3[store])));
            double narrowing = now.activeHm3()[own] == 0 ? 0 : stores.activeHm3[store] / now.activeHm3()[own];
            stretch[store] = Math.sqrt(narrowing * now.worthPerHm3()[own] / (level * trained.worthPerHm3()[own]));
        }
        double[] values = waterValuesPerHm3(trainedHm3);
        for (int own = 0; own < numbers.length; own++) {
            int next = stores.nextStore[own];
            perHm3[numbers[own]] = (passingPerHm3[own] + (next < 0 ? 0 : values[next]))
                    * now.worthPerHm3()[own]
                    / trained.worthPerHm3()[own];
        }
        return new CurvedEndValue(reservoirs, new Remainder(this, level, centreHm3, trainedHm3, stretch, values));
    }
}
