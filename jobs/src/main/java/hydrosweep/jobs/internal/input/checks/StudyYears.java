package hydrosweep.jobs.internal.input.checks;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The steps of a scenario's years, with their types, at which values that change can be averaged. */
public record StudyYears(List<Steps> ofRecord, List<Steps> ofEnsemble, Blocks blocks) {

    /** No year is drawn: the ensemble's take their types from the record's in turn. */
    public static StudyYears of(Scenario scenario) {
        List<Steps> record =
                MeanFlows.wholeRecord(scenario).stream().map(InflowYear::steps).toList();
        List<Steps> ensemble = new ArrayList<>();
        for (int year : standFor(scenario)) {
            Steps steps = scenario.calendar().steps(year);
            String type = record.get(ensemble.size() % record.size()).yearType(0);
            ensemble.add(type == null ? steps : steps.ofYearType(type));
        }
        return new StudyYears(record, ensemble, scenario.operation().options().blocks());
    }

    /** The years that a trace of the ensemble stands for; none without one. */
    public static List<Integer> standFor(Scenario scenario) {
        Ensemble ensemble = scenario.ensemble();
        if (ensemble == null) {
            return List.of();
        }
        List<Integer> record = scenario.inflows().record().yearNames();
        int first = Objects.requireNonNullElse(ensemble.firstYear(), record.get(record.size() - 1) + 1);
        return IntStream.range(first, first + ensemble.years()).boxed().toList();
    }

    /** Over the hours of some years; NaN for none. */
    public double mean(Seasonal value, List<Steps> years) {
        double sum = 0;
        double hours = 0;
        for (Steps steps : years) {
            for (int step = 0; step < steps.count(); step++) {
                sum += steps.hours(step) * value.meanAt(steps, step, blocks);
                hours += steps.hours(step);
            }
        }
        return sum / hours;
    }
}
