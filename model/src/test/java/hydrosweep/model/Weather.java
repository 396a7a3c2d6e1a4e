package hydrosweep.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Seeded years, from bone dry to flooded. */
final class Weather {
    private static final int MONTHS = 12;

    private Weather() {}

    /** Local inflows by id, around their monthly means. They depend on the seed and the year alone. */
    static Map<String, double[]> inflowsHm3(long seed, int year, int steps, List<String> ids, double[] monthlyHm3) {
        Dice dice = new Dice(seed * 1000 + year);
        double wetness = dice.chance(0.02) ? 0 : Math.exp(0.5 * dice.normal());
        double[] shape = new double[steps];
        for (int step = 0; step < steps; step++) {
            double luck = dice.uniform(0, 1);
            int month = step * MONTHS / steps;
            double season = 1 + 0.7 * Math.sin((month + seed % MONTHS) * Math.PI / 6);
            shape[step] = luck < 0.06 ? 0 : luck < 0.08 ? 20 : wetness * season * Math.exp(0.4 * dice.normal());
        }
        double monthsPerStep = (double) MONTHS / steps;
        Map<String, double[]> inflows = new HashMap<>();
        for (int index = 0; index < monthlyHm3.length; index++) {
            double[] volumes = new double[steps];
            for (int step = 0; step < steps; step++) {
                double own = dice.chance(0.02) ? -0.2 : Math.exp(0.2 * dice.normal());
                volumes[step] = monthlyHm3[index] * shape[step] * own * monthsPerStep;
            }
            inflows.put(ids.get(index), volumes);
        }
        return inflows;
    }
}
