package hydrosweep.model.internal.operate.policy;

import org.apache.commons.rng.sampling.PermutationSampler;

import org.apache.commons.rng.sampling.ArraySampler;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import org.apache.commons.rng.UniformRandomProvider;

/** The storages at which water values are worked out: mostly those that the policy visits, and some at random. */
final class StorageSamples {
    private final TrainingYears years;
    private final RiverSystem river;
    private final Stores stores;
    private final int visitedCount;

    /** By month of the year, then sample, then reservoir: at the month's start. The visited come first. */
    private final double[][][] storagesHm3;

    static int count(int stores) {
        return Math.max(Integer.getInteger("samples", 32), Integer.getInteger("each", 3) * stores);
    }

    StorageSamples(TrainingYears years, RiverSystem river, Stores stores, UniformRandomProvider random) {
        this.years = years;
        this.river = river;
        this.stores = stores;
        int count = count(stores.count);
        visitedCount = count * Integer.getInteger("visited", 75) / 100;
        storagesHm3 = new double[Wetness.MONTHS][count][river.size];
        for (int ofYear = 0; ofYear < Wetness.MONTHS; ofYear++) {
            int before = ofYear + Wetness.MONTHS - 1;
            ReservoirStep[] limits = years.limitsOf(river, before, years.localHm3()[before]);
            for (int reservoir = 0; reservoir < river.size; reservoir++) {
                // A Latin hypercube, so that each store is seen from empty to full.
                int[] ranks = PermutationSampler.natural(count - visitedCount);
                ArraySampler.shuffle(random, ranks);
                double lowestHm3 = limits[reservoir].lowestHm3;
                for (int sample = 0; sample < count; sample++) {
                    double fullness = (double) ranks[sample % ranks.length] / (ranks.length - 1);
                    storagesHm3[ofYear][sample][reservoir] = lowestHm3 + fullness * (limits[reservoir].storageMaxHm3 - lowestHm3);
                }
            }
        }
    }

    double[][] before(int ofYear) {
        return storagesHm3[ofYear];
    }

    /** Takes storages from the emptiest to the fullest of those at the ends of successive months; null marks a failure. */
    void takeFrom(double[] @Nullable [] visitedHm3) {
        double skew = Double.parseDouble(System.getProperty("skew", "1"));
        for (int ofYear = 0; ofYear < Wetness.MONTHS; ofYear++) {
            List<double[]> ranked = IntStream.iterate(ofYear + Wetness.MONTHS - 1, index -> index < visitedHm3.length, index -> index + Wetness.MONTHS)
                    .mapToObj(index -> visitedHm3[index])
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparingDouble(hm3 -> RiverPolicy.weighted(stores.scale.worthPerHm3(), hm3)))
                    .toList();
            for (int sample = 0; sample < visitedCount && !ranked.isEmpty(); sample++) {
                storagesHm3[ofYear][sample] = ranked.get((int) (Math.pow((double) sample / visitedCount, skew) * ranked.size()));
            }
        }
    }
}
