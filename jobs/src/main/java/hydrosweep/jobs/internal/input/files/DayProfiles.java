package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import java.util.Arrays;

/** Brings the readings of each day to 24 hours, whether it has 23, 25, or 96 quarters. */
final class DayProfiles {
    private static final int HOURS = 24;

    private DayProfiles() {}

    /** For each day, the means of 24 equal parts of its sorted readings. Blocks go by rank, so no clock time is kept. */
    static double[] rankedHours(DatedSeries series) {
        int days = series.index(series.end());
        double[] hours = new double[HOURS * days];
        for (int day = 0; day < days; day++) {
            double[] readings = series.readings(day);
            Arrays.sort(readings);
            // Each reading is cut into 24 slices, of which each hour takes as many as there are readings.
            int count = readings.length;
            for (int slice = 0; slice < HOURS * count; slice++) {
                hours[HOURS * day + slice / count] += readings[slice / HOURS] / count;
            }
        }
        return hours;
    }
}
