package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Scenario.GridValue;
import hydrosweep.model.schedule.Objective;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds where a larger turbine gains nothing because capacity binds, or the reverse. */
final class PlantLimits {
    /** As a share of the reservoir's own energy or revenue. */
    private static final double NEGLIGIBLE_GAIN = 1e-3;

    private static final double NO_GAIN = 1e-5;
    private static final int MOST_SENTENCES = 3;

    /** The grid points that differ along one axis only. */
    private record Line(String variant, int axis, List<String> otherValues) {}

    private record Upgrade(String reservoir, boolean turbine) {}

    private final Results results;
    /** One sentence for each reservoir and machine. */
    private final Map<Upgrade, String> sentences = new LinkedHashMap<>();

    private PlantLimits(Results results) {
        this.results = results;
    }

    static List<String> of(Results results) {
        PlantLimits limits = new PlantLimits(results);
        Map<Line, Scenario> lastOnLine = new LinkedHashMap<>();
        for (Scenario scenario : results.study().scenarios()) {
            limits.compare(scenario, results.study().base());
            for (int axis : scenario.gridPoint().stream()
                    .map(GridValue::axis)
                    .distinct()
                    .toList()) {
                List<String> others = scenario.gridPoint().stream()
                        .filter(value -> value.axis() != axis)
                        .map(GridValue::text)
                        .toList();
                Scenario neighbour = lastOnLine.put(new Line(scenario.variant(), axis, others), scenario);
                if (neighbour != null) {
                    limits.compare(scenario, neighbour);
                    limits.compare(neighbour, scenario);
                }
            }
        }
        List<String> all = new ArrayList<>(limits.sentences.values());
        if (all.size() <= MOST_SENTENCES + 1) {
            return all;
        }
        List<String> shown = new ArrayList<>(all.subList(0, MOST_SENTENCES));
        shown.add((all.size() - MOST_SENTENCES) + " more enlargements gain next to nothing; see steps_at_turbine_max"
                + " and steps_at_capacity in the statistics table.");
        return shown;
    }

    private void compare(Scenario larger, Scenario smaller) {
        results.lead(larger).ifPresent(series -> {
            SeriesKey reference = new SeriesKey(smaller.name(), series.mode(), series.source());
            // A plant that only moves its water into dearer hours gains no energy.
            Metric measure =
                    larger.operation().options().objective() == Objective.REVENUE ? Metric.REVENUE : Metric.ENERGY_MWH;
            double amount = measure == Metric.REVENUE
                    ? results.mean(series, null, measure) - results.mean(reference, null, measure)
                    : results.meanAfterPumpingMwh(series) - results.meanAfterPumpingMwh(reference);
            for (Reservoir after : larger.cascade().reservoirs()) {
                int index = smaller.cascade().indexOf(after.id());
                double gain = amount / Math.abs(results.mean(series, after.id(), measure));
                if (index >= 0 && Math.abs(gain) < NEGLIGIBLE_GAIN) {
                    explain(series, smaller.name(), smaller.cascade().reservoir(index), after, gain, measure);
                }
            }
        });
    }

    private void explain(
            SeriesKey series, String smaller, Reservoir before, Reservoir after, double gain, Metric measure) {
        boolean turbine = grows(before.turbineMaxM3s(), after.turbineMaxM3s());
        boolean capacity = grows(before.capacityMw(), after.capacityMw());
        double atTurbine = results.mean(series, after.id(), Metric.STEPS_AT_TURBINE_MAX);
        double atCapacity = results.mean(series, after.id(), Metric.STEPS_AT_CAPACITY);
        String start = " at " + after.id() + " gains "
                + (gain < NO_GAIN
                        ? "nothing"
                        : "only " + Wording.percent(gain) + " of its "
                                + measure.label().toLowerCase(Locale.ROOT))
                + " (" + series.scenario() + " against " + smaller + ")";
        if (turbine && !capacity && atCapacity > 0) {
            sentences.putIfAbsent(
                    new Upgrade(after.id(), true),
                    "A larger turbine" + start + ", because its capacity binds, in " + Wording.number(atCapacity)
                            + " steps a year. Raise capacity_mw with turbine_max_m3s.");
        } else if (capacity && !turbine && atTurbine > 0) {
            sentences.putIfAbsent(
                    new Upgrade(after.id(), false),
                    "More capacity" + start + ", because its turbine flow binds, in " + Wording.number(atTurbine)
                            + " steps a year. Raise turbine_max_m3s with capacity_mw.");
        }
    }

    private static boolean grows(Seasonal before, Seasonal after) {
        if (before.varies() || after.varies()) {
            return after.max() > before.max() || after.min() > before.min();
        }
        return Arrays.stream(Month.values()).anyMatch(month -> after.in(month) > before.in(month));
    }
}
