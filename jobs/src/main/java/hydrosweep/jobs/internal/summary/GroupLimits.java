package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.study.Scenario;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds groups whose {@code max_mw} binds often. */
final class GroupLimits {
    private static final double OFTEN = 0.1;
    private static final int MOST_GROUPS = 3;

    private record Binding(String group, String scenario, double share) {}

    private GroupLimits() {}

    static List<String> of(Results results) {
        List<Binding> all = results.study().scenarios().stream()
                .flatMap(scenario ->
                        results.lead(scenario).stream().flatMap(series -> bindings(results, scenario, series)))
                .toList();
        return all.stream()
                .filter(binding -> binding.share() >= OFTEN)
                .sorted(Comparator.comparingDouble(binding -> -binding.share()))
                .collect(
                        Collectors.toMap(Binding::group, binding -> binding, (most, other) -> most, LinkedHashMap::new))
                .values()
                .stream()
                .limit(MOST_GROUPS)
                .map(most -> sentence(most, all, results.study().base().name()))
                .toList();
    }

    private static Stream<Binding> bindings(Results results, Scenario scenario, SeriesKey series) {
        int steps = scenario.calendar()
                .steps(scenario.inflows().record().yearNames().get(0))
                .count();
        return scenario.cascade().groups().stream()
                .map(group -> new Binding(
                        group.id(),
                        scenario.name(),
                        Math.min(1, results.mean(series, group.id(), Metric.STEPS_AT_CAPACITY) / steps)));
    }

    private static String sentence(Binding most, List<Binding> all, String base) {
        String inBase = all.stream()
                .filter(other ->
                        other.group().equals(most.group()) && other.scenario().equals(base) && !other.equals(most))
                .map(other -> ", and " + Wording.percent(other.share()) + " in base")
                .collect(Collectors.joining());
        return "Group " + most.group() + " reaches its max_mw in " + Wording.percent(most.share()) + " of the steps in "
                + most.scenario() + inBase
                + ". Larger machines make no more power while it binds; a scenario with a higher limit shows what it costs.";
    }
}
