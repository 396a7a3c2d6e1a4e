package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.study.Observations;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.units.Units;
import java.util.Comparator;
import java.util.List;

/** Finds metered years that their plant could not have made, or in which it stood still. */
public record MeterChecks(Observations observed, Scenario base, Value place) {
    /** Of what the plant makes at full power all year. */
    private static final double MOST_SHARE = 1.1;

    private static final double LEAST_SHARE = 0.01;

    public void check() {
        List<YearEnergy> all = observed.wholeYears(base.calendar());
        for (Reservoir plant : base.cascade().reservoirs()) {
            check(
                    plant,
                    all.stream()
                            .filter(year -> year.reservoirId().equals(plant.id()))
                            .toList());
        }
    }

    private void check(Reservoir plant, List<YearEnergy> years) {
        YearEnergy best = years.stream()
                .max(Comparator.comparingDouble(YearEnergy::energyMwh))
                .orElse(null);
        if (best == null) {
            return;
        }
        double mostMw = PlantRating.mostMw(plant);
        double bestMw = best.energyMwh() / Units.HOURS_PER_YEAR;
        if (bestMw > MOST_SHARE * mostMw || bestMw < LEAST_SHARE * mostMw) {
            place.warning("gives " + plant.id() + " a mean of " + Figures.rounded(bestMw) + " MW in " + best.year()
                    + ", its best year, and the plant can make " + Figures.rounded(mostMw) + " MW. Check the unit");
            return;
        }
        List<String> idle = years.stream()
                .filter(year -> year.energyMwh() <= LEAST_SHARE * best.energyMwh())
                .map(year -> Integer.toString(year.year()))
                .toList();
        if (!idle.isEmpty()) {
            place.warning(
                    "has next to nothing from " + plant.id() + " in " + String.join(", ", idle)
                            + ". If it stood still, give its availability by year; if the readings are missing, leave them empty");
        }
    }
}
