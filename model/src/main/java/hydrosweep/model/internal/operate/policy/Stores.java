package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.inflow.Moments;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reservoirs of a river that hold water over, and the bends that their future value may have. Its storages are by
 * store, and count from the lowest.
 */
final class Stores {
    private static final int SPILL_POWER = 6;

    /** The risk of a miss may set in at any depth, and steeply. */
    private static final int[] MISS_POWERS = {6, 18, 54};

    final YearScale scale;
    final int count;

    /** By store. */
    final int[] reservoirs;

    final double[] activeHm3;
    final double[] worthPerHm3;

    /** By store: it and the stores whose water can reach it by gravity. */
    final int[][] withThoseAbove;

    /** By reservoir: the first store at or below it, or −1. */
    final int[] nextStore;

    final List<Bend> bends = new ArrayList<>();

    Stores(RiverSystem river, YearScale scale) {
        this.scale = scale;
        reservoirs = IntStream.range(0, river.size)
                .filter(index -> scale.activeHm3()[index] > 0)
                .toArray();
        count = reservoirs.length;
        activeHm3 = Plan.pick(scale.activeHm3(), reservoirs, 1);
        worthPerHm3 = Plan.pick(scale.worthPerHm3(), reservoirs, 1);
        nextStore = new int[river.size];
        int[] wayDown = river.valuedWayDown();
        for (int index = river.size - 1; index >= 0; index--) {
            int own = Arrays.binarySearch(reservoirs, index);
            nextStore[index] = own >= 0 ? own : wayDown[index] < 0 ? -1 : nextStore[wayDown[index]];
        }
        withThoseAbove = new int[count][];
        for (int store = 0; store < count; store++) {
            boolean[] feeds = river.feeders(reservoirs[store]);
            withThoseAbove[store] = IntStream.range(0, count)
                    .filter(other -> feeds[reservoirs[other]])
                    .toArray();
            addBends(store);
        }
        // Owed power draws on all stored energy.
        for (int index = 0; count > 1 && index < MISS_POWERS.length; index++) {
            add(
                    "low_energy_" + MISS_POWERS[index],
                    -1,
                    IntStream.range(0, count).toArray(),
                    worthPerHm3,
                    MISS_POWERS[index],
                    true);
        }
    }

    /** A store spills when it is full itself, but an owed flow draws on all water above it. */
    private void addBends(int store) {
        add(
                "high_water_" + SPILL_POWER,
                store,
                new int[] {store},
                new double[] {worthPerHm3[store]},
                SPILL_POWER,
                false);
        double[] alike = new double[withThoseAbove[store].length];
        Arrays.fill(alike, worthPerHm3[store]);
        for (int power : MISS_POWERS) {
            add("low_water_" + power, store, withThoseAbove[store], alike, power, true);
        }
    }

    private void add(String kind, int store, int[] members, double[] worth, int power, boolean atEmpty) {
        bends.add(new Bend(
                kind, store, members, worth, Moments.dot(worth, Plan.pick(activeHm3, members, 1)), power, atEmpty));
    }

    /** From storages by reservoir. */
    double[] aboveLowestHm3(double[] storageHm3) {
        double[] hm3 = new double[count];
        Arrays.setAll(hm3, store -> storageHm3[reservoirs[store]] - scale.lowestHm3()[reservoirs[store]]);
        return hm3;
    }
}
