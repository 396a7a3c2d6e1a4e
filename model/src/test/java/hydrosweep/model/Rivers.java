package hydrosweep.model;

import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.study.Inflows;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Targets;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Turns random rivers into what the solver takes, and outcomes into what can be compared. */
public final class Rivers {
    /** How many rivers each property is tried on: {@code -Dhydrosweep.propertyRivers=3000} for a long run. */
    public static final int COUNT = Integer.getInteger("hydrosweep.propertyRivers", 60);

    private static final int RECORD_YEARS = 20;

    private Rivers() {}

    public static Outcome optimise(InventedRiver river, Mode mode, Options options) {
        return Optimiser.of(river.cascade(), options).optimise(mode, river.steps(), river.inflowsHm3(0));
    }

    /** The river's first years. */
    public static Trace trace(InventedRiver river, int count) {
        List<InflowYear> years = new ArrayList<>();
        for (int year = 0; year < count; year++) {
            Map<String, double[]> inflows = river.inflowsHm3(year);
            Steps steps = calendar(river).steps(2001 + year);
            double[][] byIndex = river.cascade().sites().stream()
                    .map(site -> Arrays.copyOf(inflows.get(site.id()), steps.count()))
                    .toArray(double[][]::new);
            years.add(new InflowYear(2001 + year, steps, byIndex));
        }
        return new Trace(Source.HISTORICAL, 0, years);
    }

    public static Scenario scenario(InventedRiver river, Operation operation) {
        InflowRecord record =
                new InflowRecord(calendar(river), trace(river, RECORD_YEARS).years());
        Inflows inflows = new Inflows(record, Seasonal.constant(1), false, record.yearNames(), false);
        return new Scenario(
                "base",
                "base",
                List.of(),
                river.cascade(),
                calendar(river),
                inflows,
                operation,
                null,
                new Targets(null, null));
    }

    /** A solver for a horizon that needs no forecast. */
    public static TraceSolver solver(InventedRiver river, Options options, Horizon horizon) {
        Operation operation = new Operation(List.of(Mode.CASCADE), options, horizon, ForecastKind.AVERAGE, 12);
        return new TraceSolver(scenario(river, operation), () -> {
            throw new AssertionError("Only a rolling horizon may ask for a forecast");
        });
    }

    private static YearCalendar calendar(InventedRiver river) {
        return YearCalendar.of(
                river.steps().month(0),
                MonthLength.CALENDAR,
                river.steps().days(0) == 1
                        ? StepLength.DAY
                        : river.steps().days(0) == 7 ? StepLength.WEEK : StepLength.MONTH);
    }

    /** Every decision of the first steps. */
    public static List<Double> decisions(Outcome outcome, int dams, int steps) {
        Schedule schedule = outcome.schedule();
        List<Double> numbers = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            for (int dam = 0; dam < dams; dam++) {
                numbers.add(schedule.turbineHm3(dam, step));
                numbers.add(schedule.spillHm3(dam, step));
                numbers.add(schedule.withdrawalHm3(dam, step));
                numbers.add(schedule.storageHm3(dam, step));
                numbers.add(schedule.waterValuePerHm3(dam, step));
            }
        }
        return numbers;
    }

    /** Equal for outcomes that are the same to the last bit. */
    public static List<Object> fingerprint(Outcome outcome, int dams) {
        return List.of(
                outcome.status(),
                outcome.objective(),
                outcome.upperBound(),
                outcome.starts(),
                outcome.bestStart(),
                outcome.shortfalls(),
                decisions(outcome, dams, outcome.steps().count()));
    }
}
