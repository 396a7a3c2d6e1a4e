package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.schema.RowLayout.CellWriter;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How a {@link Metric} is got from a solved year, and which tables have it as a column. NaN is null. */
final class MetricSource {
    /** What one row is about, which names its table. */
    enum Grain {
        YEARS,
        RESERVOIR_YEARS,
        SCHEDULES,
        SHORTFALLS,
        FLOWS,
        GROUP_YEARS,
        JUNCTION_YEARS,
        JUNCTION_SCHEDULES,
        LINK_YEARS
    }

    /** A value of a reservoir, a junction or a link, by its index. */
    interface OfElement {
        double in(Outcome outcome, int index);
    }

    interface OfPlants {
        double in(Outcome outcome, int[] reservoirs);
    }

    interface OfGroup {
        double in(Outcome outcome, Group group, int[] reservoirs);
    }

    interface OfStep {
        double in(Schedule schedule, int reservoir, int step);
    }

    final String label;
    final MetricUnit unit;
    final Map<Grain, CellWriter> columns = new EnumMap<>(Grain.class);
    Rollup rollup = Rollup.SUM;
    ToDoubleFunction<Reservoir> origin = reservoir -> 0;
    Predicate<Scenario> applies = scenario -> true;
    boolean knownIfFailed;

    @Nullable
    Metric worthOf;

    private @Nullable OfStep ofStep;

    private MetricSource(String label, MetricUnit unit) {
        this.label = label;
        this.unit = unit;
    }

    static MetricSource named(String label, MetricUnit unit) {
        return new MetricSource(label, unit);
    }

    MetricSource inYears(ToDoubleFunction<Outcome> value) {
        columns.put(Grain.YEARS, (at, row) -> RowLayout.write(row, unit, value.applyAsDouble(at.outcome)));
        return this;
    }

    /** Each reservoir has its value, and the cascade their sum. */
    MetricSource inReservoirYearsAndSummed(OfElement value) {
        columns.put(Grain.YEARS, (at, row) -> {
            double sum = 0;
            for (int reservoir = 0; reservoir < at.cascade.size(); reservoir++) {
                sum += value.in(at.outcome, reservoir);
            }
            RowLayout.write(row, unit, sum);
        });
        return inReservoirYears(value);
    }

    /** Where the unit is additive, each group has the sum of its reservoirs' values. */
    MetricSource inReservoirYears(OfElement value) {
        columns.put(Grain.RESERVOIR_YEARS, (at, row) -> RowLayout.write(row, unit, value.in(at.outcome, at.reservoir)));
        return !unit.isAdditive()
                ? this
                : inGroupYears((outcome, reservoirs) -> {
                    double sum = 0;
                    for (int reservoir : reservoirs) {
                        sum += value.in(outcome, reservoir);
                    }
                    return sum;
                });
    }

    MetricSource inGroupYears(OfPlants value) {
        columns.put(Grain.GROUP_YEARS, (at, row) -> RowLayout.write(row, unit, value.in(at.outcome, at.members)));
        return this;
    }

    /** For a figure that needs the group's own limits. */
    MetricSource inYearsOfGroup(OfGroup value) {
        columns.put(
                Grain.GROUP_YEARS,
                (at, row) -> RowLayout.write(
                        row, unit, value.in(at.outcome, at.cascade.groups().get(at.element.index()), at.members)));
        return this;
    }

    /** For a junction or a link. */
    MetricSource inYearsOf(ElementKind kind, OfElement value) {
        columns.put(kind.grain, (at, row) -> RowLayout.write(row, unit, value.in(at.outcome, at.element.index())));
        return this;
    }

    MetricSource inSchedules(OfStep value, Rollup overSteps) {
        columns.put(
                Grain.SCHEDULES,
                (at, row) -> RowLayout.write(row, unit, value.in(at.outcome.schedule(), at.reservoir, at.step)));
        return byStep(value, overSteps);
    }

    /** For monthly statistics, without a column in {@code schedules}. */
    MetricSource byStep(OfStep value, Rollup overSteps) {
        ofStep = value;
        rollup = overSteps;
        return this;
    }

    /** Other scenarios have no statistics of it, and spend no time on them. */
    MetricSource onlyWhere(Predicate<Scenario> test) {
        applies = test;
        return this;
    }

    /** Its histograms err relative to the distance from this value: 0.1% of a level of 1,234 m is over a metre. */
    MetricSource measuredFrom(ToDoubleFunction<Reservoir> lowest) {
        origin = lowest;
        return this;
    }

    /** It is the energy that a volume would have made in the turbines, and is shown beside that volume. */
    MetricSource worthOf(Metric volume) {
        worthOf = volume;
        return this;
    }

    MetricSource knownIfFailed() {
        knownIfFailed = true;
        return this;
    }

    /** Call it inside a metric's own lambda, where the compiler knows the step's function and can inline it. */
    static double sumOfSteps(Outcome outcome, int reservoir, OfStep value) {
        Schedule schedule = outcome.schedule();
        double sum = 0;
        for (int step = 0, steps = outcome.steps().count(); step < steps; step++) {
            sum += value.in(schedule, reservoir, step);
        }
        return sum;
    }

    void byPeriod(Schedule schedule, int reservoir, int[] ends, double[] values) {
        OfStep value = Objects.requireNonNull(ofStep);
        // Periods of one step each, the usual case, have nothing to roll up.
        if (rollup == Rollup.END || ends[ends.length - 1] == ends.length) {
            for (int period = 0; period < ends.length; period++) {
                values[period] = value.in(schedule, reservoir, ends[period] - 1);
            }
            return;
        }
        for (int period = 0, from = 0; period < ends.length; from = ends[period++]) {
            double sum = 0;
            for (int step = from; step < ends[period]; step++) {
                sum += value.in(schedule, reservoir, step);
            }
            values[period] = rollup == Rollup.MEAN ? sum / (ends[period] - from) : sum;
        }
    }
}
