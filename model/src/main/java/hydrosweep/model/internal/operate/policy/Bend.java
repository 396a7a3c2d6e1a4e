package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.nlp.SmoothFunction;
import java.util.Arrays;

/**
 * A term of a future value that matters only near one end of some stores' range. With z their joint fullness, its water
 * values are worth · (1 − z)^power, for the risk of a miss; or −worth · z^power, for the risk of spill.
 *
 * @param store that names it; −1 for the whole river
 * @param worthPerHm3 by member; it also weighs the members in z
 * @param fullWorth the sum of worth · active storage
 */
@SuppressWarnings("ArrayRecordComponent")
record Bend(String kind, int store, int[] members, double[] worthPerHm3, double fullWorth, int power, boolean atEmpty) {
    /** Returns a multiple of its value, and adds that of its derivatives as a {@link SmoothFunction} writes them. */
    double addTo(double factor, double[] storageHm3, double[] into, int at) {
        double held = 0;
        for (int member = 0; member < members.length; member++) {
            held += worthPerHm3[member] * storageHm3[members[member]];
        }
        double depth = atEmpty ? 1 - held / fullWorth : held / fullWorth;
        double lower = factor * raised(depth, power - 1);
        double slope = atEmpty ? lower * depth : -lower * depth;
        double curvature = -power * lower / fullWorth;
        for (int row = 0; row < members.length; row++) {
            into[at + members[row]] += slope * worthPerHm3[row];
            int first = at + SmoothFunction.hessianPlace(storageHm3.length, members[row], 0);
            for (int column = 0; column <= row; column++) {
                into[first + members[column]] += curvature * worthPerHm3[row] * worthPerHm3[column];
            }
        }
        return -lower * depth * depth * fullWorth / (power + 1);
    }

    /** By store. */
    double[] slopes(double[] storageHm3) {
        double[] derivatives = new double[SmoothFunction.derivativeCount(storageHm3.length)];
        addTo(1, storageHm3, derivatives, 0);
        return Arrays.copyOf(derivatives, storageHm3.length);
    }

    /** By squaring, which is fast and gives the same digits on any machine. */
    private static double raised(double base, int exponent) {
        double product = 1;
        double square = base;
        for (int left = exponent; left > 0; left /= 2, square *= square) {
            product *= left % 2 == 1 ? square : 1;
        }
        return product;
    }
}
