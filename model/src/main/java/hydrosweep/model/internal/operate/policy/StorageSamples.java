package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.inflow.Moments;
import hydrosweep.model.internal.physics.ReservoirStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * The storages at the start of one month of the year for which water values are worked out: mostly those that the
 * policy visits, some spread over the whole range, and some near empty, which a careful policy seldom visits.
 */
final class StorageSamples {
    /** The most that the stores hold in the samples where all are low. */
    private static final double[] LOW_FULLNESSES = {0.6, 0.3, 0.15, 0.06};

    /** The same where only one store and those above it are. */
    private static final double LOW_BRANCH = 0.1;

    private final Stores stores;
    private final ReservoirStep[] limits;

    /** By reservoir. The visited come first. */
    final List<double[]> storagesHm3 = new ArrayList<>();

    private static int visited(int stores) {
        return Math.max(Math.min(20, 8 + 4 * stores), stores);
    }

    private static int spread(int stores) {
        return Math.max(Math.min(8, 2 + 2 * stores), stores / 2);
    }

    static int count(int stores) {
        return visited(stores) + spread(stores) + LOW_FULLNESSES.length + stores;
    }

    /** The limits are those of the month before. */
    StorageSamples(Stores stores, ReservoirStep[] limits, UniformRandomProvider random) {
        this.stores = stores;
        this.limits = limits;
        for (int sample = 0; sample < visited(stores.count); sample++) {
            add(store -> random.nextDouble());
        }
        // A Latin hypercube, so that each store is seen from empty to full.
        int[][] ranks = new int[stores.count][];
        Arrays.setAll(ranks, store -> ArraySampler.shuffle(random, PermutationSampler.natural(spread(stores.count))));
        IntStream.range(0, spread(stores.count))
                .forEach(sample -> add(store -> (ranks[store][sample] + random.nextDouble()) / ranks[store].length));
        for (double most : LOW_FULLNESSES) {
            add(store -> most * random.nextDouble());
        }
        for (int[] branch : stores.withThoseAbove) {
            add(store -> (Arrays.binarySearch(branch, store) >= 0 ? LOW_BRANCH : 1) * random.nextDouble());
        }
    }

    private void add(IntToDoubleFunction fullness) {
        double[] hm3 = Arrays.stream(limits).mapToDouble(node -> node.lowestHm3).toArray();
        for (int store = 0; store < stores.count; store++) {
            int reservoir = stores.reservoirs[store];
            hm3[reservoir] += fullness.applyAsDouble(store) * (limits[reservoir].storageMaxHm3 - hm3[reservoir]);
        }
        storagesHm3.add(hm3);
    }

    /** Takes storages from the emptiest to the fullest of those that the policy has visited. */
    void takeFrom(List<double[]> visitedHm3) {
        List<double[]> ranked = visitedHm3.stream()
                .sorted(Comparator.comparingDouble(hm3 -> Moments.dot(stores.scale.worthPerHm3(), hm3)))
                .toList();
        int count = ranked.isEmpty() ? 0 : visited(stores.count);
        for (int sample = 0; sample < count; sample++) {
            storagesHm3.set(sample, ranked.get(sample * ranked.size() / count));
        }
    }
}
