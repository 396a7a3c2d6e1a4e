package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.CalendarKeys;
import hydrosweep.jobs.internal.input.sections.InflowKeys;
import hydrosweep.jobs.internal.input.sections.OperationKeys;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.sections.StudyLimits;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.study.HorizonSize;
import hydrosweep.model.internal.study.Inflows;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Traces;
import java.util.List;
import java.util.Locale;

/** Finds a horizon, a step or an ensemble that the record cannot serve, or that is too large to solve. */
public record HorizonChecks(Scenario scenario, Settings study) {
    public void check() {
        if (scenario.operation().horizon() != Horizon.YEAR) {
            yearsFollowEachOther();
        }
        StepLength step = scenario.calendar().stepLength();
        if (step != StepLength.MONTH && scenario.inflows().record().calendar().stepLength() == StepLength.MONTH) {
            study.get(StudyKeys.CALENDAR)
                    .placeOf(CalendarKeys.STEP)
                    .warning("is " + step.name().toLowerCase(Locale.ROOT) + ", but the record is monthly. Each"
                            + " month's flow is spread evenly, so short floods and the spill they cause are missed");
        }
        size();
        Traces.refusal(scenario)
                .ifPresent(refusal -> placeOf(refusal.fitted()).error("cannot be used: " + refusal.reason()));
    }

    /** The key that a refusal's cure would change. */
    private Value placeOf(Traces.Fitted fitted) {
        Settings operation = study.get(StudyKeys.OPERATION);
        return switch (fitted) {
            case ENSEMBLE -> study.placeOf(StudyKeys.ENSEMBLE);
            case FORECAST -> operation.placeOf(OperationKeys.FORECAST);
            case POLICY -> operation.placeOf(OperationKeys.HORIZON);
        };
    }

    private void yearsFollowEachOther() {
        Inflows water = scenario.inflows();
        List<Integer> record = water.record().yearNames();
        List<Integer> years = water.years();
        for (int i = 1; i < years.size(); i++) {
            int before = years.get(i - 1);
            int after = years.get(i);
            if (record.indexOf(after) > record.indexOf(before) + 1) {
                study.get(StudyKeys.INFLOWS)
                        .placeOf(InflowKeys.YEARS)
                        .error("picks " + before + " and " + after + " without the years between, but this horizon"
                                + " carries storage from each year to the next. Pick a span, such as " + before + "-"
                                + after + ", or set operation.horizon to year");
                return;
            }
            if (after > before + 1) {
                study.get(StudyKeys.INFLOWS)
                        .placeOf(InflowKeys.GAPS)
                        .warning("leaves a hole in the record, so storage is carried from the end of " + before
                                + " straight into " + after);
            }
        }
    }

    private void size() {
        HorizonSize size = HorizonSize.of(scenario);
        long reservoirs = size.reservoirs();
        String cure = ". Use longer steps, or fewer years in ensemble.years or inflows.period";
        if (size.steps() * reservoirs > StudyLimits.HORIZON_RESERVOIR_STEPS) {
            study.get(StudyKeys.OPERATION)
                    .placeOf(OperationKeys.HORIZON)
                    .error("makes one problem of " + size.steps() + " steps at " + reservoirs + " dams; the limit is "
                            + StudyLimits.HORIZON_RESERVOIR_STEPS + " steps x dams" + cure);
        } else if (size.traceSteps() * reservoirs > StudyLimits.TRACE_RESERVOIR_STEPS) {
            study.get(StudyKeys.CALENDAR)
                    .placeOf(CalendarKeys.STEP)
                    .error("makes traces of " + size.traceSteps() + " steps at " + reservoirs + " dams; the limit is "
                            + StudyLimits.TRACE_RESERVOIR_STEPS + " steps x dams" + cure);
        }
    }
}
