package hydrosweep.model.internal.operate.policy;


import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import java.util.Map;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.StepLimits;

/**
 * Successive synthetic years in months, to train on.
 *
 * @param firstMonth of each year, from 0 for January
 * @param limits by year, then node; years of one type share their array
 * @param localHm3 by month of the trace, then reservoir
 */
@SuppressWarnings("ArrayRecordComponent")
public record TrainingYears(RiverSystem system, int firstMonth, ReservoirStep[][] limits, double[][] localHm3) {
    public static final int COUNT = Integer.getInteger("years", 2000);

    int months() {
        return localHm3.length;
    }

    /** From 0 for January. */
    int monthOf(int index) {
        return (firstMonth + index) % Wetness.MONTHS;
    }

    /** The limits of a part in one month of the trace, given the whole system's local inflows. */
    ReservoirStep[] limitsOf(RiverSystem part, int index, double[] inflowHm3) {
        int first = index % Wetness.MONTHS * system.size;
        ReservoirStep[] all = StepLimits.orInflow(system, Arrays.copyOfRange(limits[index / Wetness.MONTHS], first, first + system.size), inflowHm3);
        return Arrays.stream(part.numbersInWhole).mapToObj(reservoir -> all[reservoir]).toArray(ReservoirStep[]::new);
    }

    /** In the commonest type of year. */
    YearScale scaleOf(RiverSystem part) {
        return YearScale.of(part, limits[mostUsual(IntStream.range(0, limits.length).toArray())], system.size, 0, Wetness.MONTHS);
    }

    /** The first of some years that has their commonest type. */
    int mostUsual(int[] years) {
        Map<ReservoirStep[], Integer> counts = new IdentityHashMap<>();
        Arrays.stream(years).forEach(year -> counts.merge(limits[year], 1, Integer::sum));
        int most = Collections.max(counts.values());
        return Arrays.stream(years).filter(year -> counts.getOrDefault(limits[year], 0) == most).findFirst().orElseThrow();
    }
}
