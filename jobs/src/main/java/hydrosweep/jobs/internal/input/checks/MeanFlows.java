package hydrosweep.jobs.internal.input.checks;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Inflows;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.internal.units.Units;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The mean flows of a scenario's whole record, after its scale, by the id of a reservoir or a junction. */
public final class MeanFlows {
    private final Cascade cascade;
    private final Map<String, Double> localHm3 = new HashMap<>();
    private final Map<String, Double> naturalHm3 = new HashMap<>();

    /** By id, the points from which any water comes. */
    private final Map<String, List<String>> feeders = new HashMap<>();

    /** The points that water can reach other than by the river, and those that some of their river's can bypass. */
    private final Set<String> fed = new HashSet<>();

    private final Set<String> bypassed = new HashSet<>();
    private final double seconds;
    private final int years;

    public MeanFlows(Scenario scenario) {
        cascade = scenario.cascade();
        boolean varies = scenario.inflows().scale().varies();
        Seasonal scale = varies ? Seasonal.constant(1) : scenario.inflows().scale();
        List<InflowYear> record =
                varies ? wholeRecord(scenario) : scenario.inflows().record().years();
        years = record.size();
        List<Site> sites = cascade.sites();
        double[] bySite = new double[sites.size()];
        double elapsed = 0;
        for (InflowYear year : record) {
            for (int step = 0; step < year.steps().count(); step++) {
                elapsed += year.steps().seconds(step);
                double factor = scale.at(year.steps(), step);
                for (int site = 0; site < bySite.length; site++) {
                    bySite[site] += factor * year.localHm3()[site][step];
                }
            }
        }
        seconds = elapsed;
        for (int site = 0; site < bySite.length; site++) {
            localHm3.put(sites.get(site).id(), bySite[site]);
        }
        cascade.points().forEach(this::follow);
        cascade.links().forEach(link -> divert(link.from(), link.to(), link.from()));
    }

    /** Every year of the record as the scenario would solve it: scaled, and with its type. */
    public static List<InflowYear> wholeRecord(Scenario scenario) {
        Inflows inflows = scenario.inflows();
        Inflows all = new Inflows(
                inflows.record(), inflows.scale(), false, inflows.record().yearNames(), false);
        return Traces.of(new Scenario(
                        scenario.name(),
                        scenario.variant(),
                        scenario.gridPoint(),
                        scenario.cascade(),
                        scenario.calendar(),
                        all,
                        scenario.operation(),
                        null,
                        scenario.targets()))
                .historical()
                .years();
    }

    /** After all points above it. */
    private void follow(RiverPoint point) {
        double hm3 = naturalHm3.merge(point.id(), localHm3.getOrDefault(point.id(), 0.0), Double::sum);
        if (point.downstream() != null) {
            naturalHm3.merge(point.downstream(), hm3, Double::sum);
            feeders.computeIfAbsent(point.downstream(), id -> new ArrayList<>()).add(point.id());
        }
        divert(point.id(), point.returnTo(), null);
        if (point instanceof Reservoir dam && dam.turbineTo() != null) {
            divert(dam.id(), dam.turbineTo(), dam.downstream());
        }
    }

    private void divert(String from, @Nullable String to, @Nullable String firstBypassed) {
        if (to != null) {
            feeders.computeIfAbsent(to, id -> new ArrayList<>()).add(from);
        }
        markDownRiver(to, fed);
        markDownRiver(firstBypassed, bypassed);
    }

    private void markDownRiver(@Nullable String from, Set<String> marked) {
        String id = from;
        while (id != null && marked.add(id)) {
            id = cascade.point(id).downstream();
        }
    }

    public double localM3s(String id) {
        return Units.flowM3s(localHm3.getOrDefault(id, 0.0), seconds);
    }

    /** The natural flow at the point: all that enters its river at or above it. */
    public double totalM3s(String id) {
        return Units.flowM3s(naturalHm3.getOrDefault(id, 0.0), seconds);
    }

    public double totalHm3PerYear(String id) {
        return naturalHm3.getOrDefault(id, 0.0) / years;
    }

    /** Whether a link or a plant can lead some of its natural flow elsewhere. */
    boolean isBypassed(String id) {
        return bypassed.contains(id);
    }

    /** Whether any point sends it water, by any way. */
    boolean hasFeeder(String id) {
        return feeders.containsKey(id);
    }

    /** Whether water can reach it from off its river. */
    boolean isFed(String id) {
        return fed.contains(id);
    }

    /** The mean flow if all water that can reach the point did; infinite where the same water can pass it again. */
    double mostM3s(String id) {
        if (!isFed(id)) {
            return totalM3s(id);
        }
        Set<String> above = new TreeSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(id));
        while (!open.isEmpty()) {
            feeders.getOrDefault(open.pop(), List.of()).stream()
                    .filter(above::add)
                    .forEach(open::push);
        }
        return above.contains(id)
                ? Double.POSITIVE_INFINITY
                : localM3s(id) + above.stream().mapToDouble(this::localM3s).sum();
    }
}
