package hydrosweep.jobs.internal.statistics;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.study.Inflows;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.internal.study.Targets;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Shortfall;
import hydrosweep.model.schedule.Status;
import java.lang.reflect.Proxy;
import java.time.Month;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Years of two reservoirs whose schedules are dictated, not solved. */
final class InventedYears {
    private InventedYears() {}

    /** A missed obligation. */
    record Missed(Obligation obligation, int reservoir, int step, double missingHm3, double missingMwh)
            implements Shortfall {
        @Override
        public String element() {
            return reservoir < 0 ? null : List.of("upper", "lower").get(reservoir);
        }
    }

    /** Years of 30-day months from January, a price of 50, and a power target of 150 MW. */
    static Scenario scenario(StepLength step) {
        YearCalendar calendar = YearCalendar.of(Month.JANUARY, MonthLength.THIRTY_DAYS, step);
        Options options = Options.defaults().withPrices(Prices.seasonal(Seasonal.constant(50)));
        return new Scenario(
                "base",
                "base",
                List.of(),
                Cascade.of(List.of(
                        reservoir("upper").downstream("lower").build(),
                        reservoir("lower").build())),
                calendar,
                new Inflows(new InflowRecord(calendar, List.of()), Seasonal.constant(1), false, List.of(), false),
                new Operation(List.of(Mode.CASCADE), options, Operation.Horizon.YEAR, ForecastKind.AVERAGE, 12),
                null,
                new Targets(null, Seasonal.constant(150)));
    }

    private static ReservoirBuilder reservoir(String id) {
        return Reservoir.builder(id)
                .storageMinHm3(Seasonal.constant(0))
                .storageMaxHm3(Seasonal.constant(1000))
                .levelM(Curve.polynomial(1200, 0.1))
                .tailwaterM(Curve.constant(1100))
                .turbineMaxM3s(Seasonal.constant(500));
    }

    /**
     * Each reservoir makes the given power in each step, spills 2 hm³, and ends the step with as many hm³ as it made MW,
     * plus the step's index.
     */
    static SolvedYear year(Scenario scenario, int year, IntToDoubleFunction powerMw, Shortfall... shortfalls) {
        var steps = scenario.calendar().steps(2001);
        Object schedule = Proxy.newProxyInstance(
                Schedule.class.getClassLoader(), new Class<?>[] {Schedule.class}, (self, method, arguments) -> {
                    int step = (Integer) arguments[1];
                    double storageHm3 = powerMw.applyAsDouble(step) + step;
                    return switch (method.getName()) {
                        case "energyMwh" -> powerMw.applyAsDouble(step) * steps.hours(step);
                        case "revenue" -> 50 * powerMw.applyAsDouble(step) * steps.hours(step);
                        case "spillHm3" -> 2.0;
                        case "storageHm3" -> storageHm3;
                        case "levelM" -> 1200 + 0.1 * storageHm3;
                        case "waterValuePerHm3" -> (double) step;
                        default -> throw new AssertionError(method);
                    };
                });
        Status status = Double.isNaN(powerMw.applyAsDouble(0))
                ? Status.FAILED
                : shortfalls.length > 0 ? Status.SHORTFALL : Status.SOLVED;
        Object outcome = Proxy.newProxyInstance(
                Outcome.class.getClassLoader(),
                new Class<?>[] {Outcome.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "status" -> status;
                    case "steps" -> steps;
                    case "schedule" -> schedule;
                    case "shortfalls" -> List.of(shortfalls);
                    default -> throw new AssertionError(method);
                });
        return new SolvedYear(year, (Outcome) outcome);
    }
}
