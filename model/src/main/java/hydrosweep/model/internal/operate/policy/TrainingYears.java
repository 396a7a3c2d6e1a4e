package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.StepLimits;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;

/**
 * Successive synthetic years in months, to train on.
 *
 * @param firstMonth of each year, from 0 for January
 * @param limits by year, then node; years of one type share their array
 * @param localHm3 by month of the trace, then reservoir
 */
@SuppressWarnings("ArrayRecordComponent")
public record TrainingYears(RiverSystem system, int firstMonth, ReservoirStep[][] limits, double[][] localHm3) {
    public static final int COUNT = 2000;

    int months() {
        return localHm3.length;
    }

    /** From 0 for January. */
    int monthOf(int index) {
        return (firstMonth + index) % Wetness.MONTHS;
    }

    /** In one month of the trace. */
    ReservoirStep[] limitsOf(RiverSystem part, int index) {
        int first = index % Wetness.MONTHS * system.size;
        ReservoirStep[] all = StepLimits.orInflow(
                system,
                Arrays.copyOfRange(limits[index / Wetness.MONTHS], first, first + system.size),
                localHm3[index]);
        return Arrays.stream(part.numbersInWhole)
                .mapToObj(reservoir -> all[reservoir])
                .toArray(ReservoirStep[]::new);
    }

    /** In the commonest type of year. */
    YearScale scaleOf(RiverSystem part) {
        IdentityHashMap<ReservoirStep[], Integer> counts = new IdentityHashMap<>();
        Arrays.stream(limits).forEach(year -> counts.merge(year, 1, Integer::sum));
        ReservoirStep[] usual =
                Collections.max(Arrays.asList(limits), Comparator.comparingInt(year -> counts.getOrDefault(year, 0)));
        return YearScale.of(part, usual, system.size, 0, Wetness.MONTHS);
    }
}
