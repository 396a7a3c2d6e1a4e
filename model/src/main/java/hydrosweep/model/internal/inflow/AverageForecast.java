package hydrosweep.model.internal.inflow;

import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;

/** Expects the record's mean flow for the time of year, whatever has happened. */
record AverageForecast(AverageFlows average, Seasonal scale) implements Forecast {

    @Override
    public void fill(Steps steps, double[][] localHm3, int known, int until) {
        int place = average.place(steps, known - 1);
        for (int step = known; step < until; step++) {
            place = average.nextPlace(steps, step, place);
            double scaledSeconds = scale.at(steps, step) * steps.seconds(step);
            for (int site = 0; site < localHm3.length; site++) {
                localHm3[site][step] = average.hm3PerSecond(site, place) * scaledSeconds;
            }
        }
    }
}
