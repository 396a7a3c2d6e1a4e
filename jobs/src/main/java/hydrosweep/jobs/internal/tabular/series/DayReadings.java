package hydrosweep.jobs.internal.tabular.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The readings that hold on one day.
 *
 * @param weights in proportion to how long each holds
 */
@SuppressWarnings("ArrayRecordComponent")
public record DayReadings(double[] values, double[] weights) {
    double mean() {
        double sum = 0;
        double total = 0;
        for (int index = 0; index < values.length; index++) {
            sum += weights[index] * values[index];
            total += weights[index];
        }
        return sum / total;
    }

    /** The means of equal parts of the day, from its lowest values to its highest. */
    public double[] rankedMeans(int parts) {
        double length = Arrays.stream(weights).sum() / parts;
        double[] means = new double[parts];
        double from = 0;
        for (int index : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> values[at]))
                .toList()) {
            double until = from + weights[index] / length;
            for (int part = (int) from; part < Math.min(parts, until); part++) {
                means[part] += values[index] * (Math.min(until, part + 1) - Math.max(from, part));
            }
            from = until;
        }
        return means;
    }
}
