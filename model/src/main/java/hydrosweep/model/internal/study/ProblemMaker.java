package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.KnownCalendar;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.starts.SeededGuess;
import hydrosweep.model.internal.outcome.Numbering;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.StepLimits;
import hydrosweep.model.schedule.Options;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Poses years of inflow as problems of a river system. */
final class ProblemMaker {
    private static final int MOST_CACHED_CALENDARS = 512;

    private final RiverSystem system;
    private final Options options;
    private final int[] siteReservoirs;

    /** Synthetic years share the record's calendars, so few are ever seen. */
    private final Map<Steps, ReservoirStep[]> limitsByCalendar = new HashMap<>();

    /** Where no value goes by more than the month, years of like steps share their limits, which then stay in the cache. */
    private final @Nullable Map<List<StepShape>, ReservoirStep[]> limitsByShape;

    private record StepShape(Month month, double seconds, double months) {}

    ProblemMaker(RiverSystem system, Options options, Numbering numbering) {
        limitsByShape = Values.of(numbering.cascade, options).anyMatch(Seasonal::varies) ? null : new HashMap<>();
        this.system = system;
        this.options = options;
        siteReservoirs = numbering.sites;
    }

    /** The years as one horizon that is optimised as a whole, and owes its end storage. */
    Problem of(List<InflowYear> years, int realization) {
        return of(years, realization, Operation.Horizon.CONTINUOUS, true);
    }

    /** The years as one horizon, which wraps unless it is operated step by step. */
    Problem of(List<InflowYear> years, int realization, Operation.Horizon kind, boolean owesEndStorage) {
        List<Steps> calendars = new ArrayList<>(years.size());
        years.forEach(year -> calendars.add(year.steps()));
        KnownCalendar.Calendar calendar = calendar(calendars);
        double[] inflowHm3 = new double[calendar.limits().length];
        int first = 0;
        for (InflowYear year : years) {
            int steps = year.steps().count();
            for (int site = 0; site < siteReservoirs.length; site++) {
                for (int step = 0; step < steps; step++) {
                    inflowHm3[first + step * system.size + siteReservoirs[site]] = year.localHm3()[site][step];
                }
            }
            first += steps * system.size;
        }
        double[] endHm3 = new double[system.size];
        Arrays.setAll(endHm3, index -> system.reservoirs[index].storageAfterHm3(calendar.steps()));
        Horizon horizon = new Horizon(
                system,
                StepLimits.orInflow(system, calendar.limits(), inflowHm3),
                new Horizon.Inflow(inflowHm3, null, !kind.isStepByStep()),
                startHm3(calendar.steps()),
                endHm3,
                owesEndStorage,
                options.firmPowerMw());
        return new Problem(
                horizon,
                SeededGuess.seed(options.seed(), realization, years.get(0).year()));
    }

    /** The local inflows of the twelve months before a trace, by month and reservoir; NaN where they are unknown. */
    double[][] monthsBeforeHm3(Trace trace) {
        InflowYear before = trace.yearBefore();
        double[][] localHm3 = new double[Month.values().length][system.size];
        for (int month = 0; month < localHm3.length; month++) {
            for (int site = 0; site < siteReservoirs.length; site++) {
                localHm3[month][siteReservoirs[site]] = before == null ? Double.NaN : before.localHm3()[site][month];
            }
        }
        return localHm3;
    }

    private double[] startHm3(Steps steps) {
        double[] startHm3 = new double[system.size];
        Arrays.setAll(startHm3, index -> system.reservoirs[index].storageBeforeHm3(steps));
        return startHm3;
    }

    /** The steps of some years one after another, with their limits. */
    KnownCalendar.Calendar calendar(List<Steps> years) {
        if (years.size() == 1) {
            Steps steps = years.get(0);
            return new KnownCalendar.Calendar(steps, neverRising(limits(steps), steps));
        }
        Steps steps = Steps.join(years);
        return new KnownCalendar.Calendar(
                steps,
                neverRising(
                        years.stream()
                                .flatMap(year -> Arrays.stream(limits(year)))
                                .toArray(ReservoirStep[]::new),
                        steps));
    }

    private ReservoirStep[] neverRising(ReservoirStep[] limits, Steps steps) {
        return StepLimits.withLowestNeverRising(system, limits, startHm3(steps));
    }

    private ReservoirStep[] limits(Steps steps) {
        ReservoirStep[] limits = limitsByCalendar.get(steps);
        if (limits == null) {
            if (limitsByCalendar.size() == MOST_CACHED_CALENDARS) {
                limitsByCalendar.clear();
            }
            limits = limitsByShape == null || limitsByShape.size() == MOST_CACHED_CALENDARS
                    ? StepLimits.of(system, options, steps)
                    : limitsByShape.computeIfAbsent(shapeOf(steps), unseen -> StepLimits.of(system, options, steps));
            limitsByCalendar.put(steps, limits);
        }
        return limits;
    }

    private static List<StepShape> shapeOf(Steps steps) {
        return IntStream.range(0, steps.count())
                .mapToObj(step -> new StepShape(steps.month(step), steps.seconds(step), steps.lengthInMonths(step)))
                .toList();
    }
}
