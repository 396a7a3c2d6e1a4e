package hydrosweep.model.internal.operate.policy;


import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.List;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The reservoirs of a river that hold water over, and the shapes of which their future value is made. Its storages are
 * by store, and count from the lowest.
 */
final class Stores {
    static final int POWER = Integer.getInteger("power", 6);

    /**
     * A term whose slope is (1 − z)^POWER for each of some stores, where z is their joint fullness; or z^POWER.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Bend(String kind, int store, int[] members, double activeHm3, boolean atEmpty) {
        /** The distance from the other end, as a share. */
        double depth(double[] storageHm3) {
            double sum = 0;
            for (int member : members) {
                sum += storageHm3[member];
            }
            return atEmpty ? 1 - sum / activeHm3 : sum / activeHm3;
        }
    }

    final YearScale scale;

    /** By store. */
    final int[] reservoirs;

    final int count;
    final double[] activeHm3;
    final List<Bend> bends = new ArrayList<>();

    /** By reservoir: the first store at or below it, or −1. */
    final int[] nextStore;

    Stores(RiverSystem river, YearScale scale) {
        this.scale = scale;
        reservoirs = scale.stores();
        count = reservoirs.length;
        activeHm3 = Plan.pick(scale.activeHm3(), reservoirs, 1);
        nextStore = new int[river.size];
        int[] wayDown = river.valuedWayDown();
        for (int index = river.size - 1; index >= 0; index--) {
            int own = Arrays.binarySearch(reservoirs, index);
            nextStore[index] = own >= 0 ? own : wayDown[index] < 0 ? -1 : nextStore[wayDown[index]];
        }
        String kinds = System.getProperty("bends", "eaf");
        for (int store = 0; store < count; store++) {
            int last = reservoirs[store];
            int[] above = IntStream.range(0, count).filter(other -> reaches(river, reservoirs[other], last)).toArray();
            if (kinds.contains("e") || (kinds.contains("a") && above.length == 1)) add("empty", store, new int[] {store}, true);
            if (kinds.contains("f")) add("full", store, new int[] {store}, false);
            if (above.length > 1) {
                if (kinds.contains("a")) add("empty_with_above", store, above, true);
                if (kinds.contains("g")) add("full_with_above", store, above, false);
            }
        }
    }

    private static boolean reaches(RiverSystem river, int from, int to) {
        return from == to || Arrays.stream(river.paths[from]).filter(path -> !path.isPump()).mapToInt(Path::to).distinct().anyMatch(next -> next > from && next <= to && reaches(river, next, to));
    }

    private void add(String kind, int store, int[] members, boolean atEmpty) {
        bends.add(new Bend(kind, store, members, StatUtils.sum(Plan.pick(activeHm3, members, 1)), atEmpty));
    }

    static double power(double base, int exponent) {
        double product = 1;
        for (int done = 0; done < exponent; done++) {
            product *= base;
        }
        return product;
    }
}
