package hydrosweep.model.internal.inflow;

import hydrosweep.model.cascade.Steps;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;

/**
 * One year of local inflows.
 *
 * @param year the year's name in a record, its place from 1 in a synthetic trace, 0 for the average year
 * @param localHm3 by the cascade's sites, then by step; shared, so never changed
 */
@SuppressWarnings("ArrayRecordComponent")
public record InflowYear(int year, Steps steps, double[][] localHm3) implements Serializable {

    /** All the water that enters the cascade in the year. */
    public double totalHm3() {
        double total = 0;
        for (double[] site : localHm3) {
            for (double volume : site) {
                total += volume;
            }
        }
        return total;
    }

    /** The same year cut into other steps. Each step's volume is shared equally among its days. */
    public InflowYear at(Steps other) {
        double[][] volumes = new double[localHm3.length][other.count()];
        int source = 0;
        int daysLeft = steps.days(0);
        for (int target = 0; target < other.count(); target++) {
            for (int wanted = other.days(target); wanted > 0; ) {
                if (daysLeft == 0) {
                    daysLeft = steps.days(++source);
                }
                int taken = Math.min(wanted, daysLeft);
                double share = (double) taken / steps.days(source);
                for (int site = 0; site < volumes.length; site++) {
                    volumes[site][target] += share * localHm3[site][source];
                }
                wanted -= taken;
                daysLeft -= taken;
            }
        }
        return new InflowYear(year, other, volumes);
    }

    /** The same volumes in steps of the same lengths. */
    public InflowYear withSteps(Steps other) {
        return new InflowYear(year, other, localHm3);
    }

    /** Each step multiplied by its factor. */
    public InflowYear scaled(IntToDoubleFunction factors) {
        double[][] volumes = new double[localHm3.length][steps.count()];
        for (int step = 0; step < steps.count(); step++) {
            double factor = factors.applyAsDouble(step);
            for (int site = 0; site < volumes.length; site++) {
                volumes[site][step] = factor * localHm3[site][step];
            }
        }
        return new InflowYear(year, steps, volumes);
    }
}
