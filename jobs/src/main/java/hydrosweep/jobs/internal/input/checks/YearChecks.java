package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.sections.TypedNetwork;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Scenario;
import java.util.List;

/** Finds values that are unlikely once they are laid over the study's years. */
public record YearChecks(TypedNetwork network, Scenario scenario, Settings study) {
    private static final double LEAST_AVAILABILITY = 0.5;

    public void check() {
        datedEnsemble();
        YearTypes types = scenario.operation().options().yearTypes();
        List<TypedReservoir> plants = network.reservoirs().stream()
                .filter(dam -> dam.reservoir().availability().min() < LEAST_AVAILABILITY
                        && dam.reservoir().availability().varies())
                .toList();
        if (study.problems().hasErrors() || (types == null && plants.isEmpty())) {
            return;
        }
        StudyYears years = StudyYears.of(scenario);
        plants.forEach(plant -> availability(plant, years));
        for (String type : types == null ? List.<String>of() : types.names()) {
            if (years.ofRecord().stream().noneMatch(steps -> type.equals(steps.yearType(0)))) {
                study.placeOf(StudyKeys.YEAR_TYPES)
                        .warning("makes no year of the record " + type
                                + ". Check the limits: they are volumes over the months named, not rates of flow");
            }
        }
    }

    /** Its dates give its calendars, and may as well be those of a record that was resampled. */
    private void datedEnsemble() {
        Ensemble ensemble = scenario.ensemble();
        SuppliedEnsemble supplied = ensemble == null || ensemble.firstYear() != null ? null : ensemble.supplied();
        if (supplied == null || study.problems().hasErrors() || !Traits.changesWithYear(scenario)) {
            return;
        }
        int dated = supplied.realization(1).yearNames().get(0);
        if (dated > scenario.firstYear()) {
            study.placeOf(StudyKeys.ENSEMBLE)
                    .warning("begins with " + dated + " in its file, but takes the values by year of "
                            + scenario.firstYear() + " and on; set ensemble.first_year: " + dated
                            + " for those of its own years");
        }
    }

    /** A plant that is yet to be built is out for the whole record, and rightly so. */
    private void availability(TypedReservoir plant, StudyYears years) {
        Seasonal share = plant.reservoir().availability();
        double mean = years.mean(
                share, share.years().isEmpty() || years.ofEnsemble().isEmpty() ? years.ofRecord() : years.ofEnsemble());
        if (mean < LEAST_AVAILABILITY) {
            plant.keys()
                    .placeOf(ReservoirKeys.AVAILABILITY)
                    .reportingTo(study.problems())
                    .warning(
                            "is " + Figures.rounded(mean)
                                    + " on average, so the plant is mostly out of service. Check that 1 means in service, and 0 out");
        }
    }
}
