package hydrosweep.model.cascade;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts the points of a river system in order, from the sources down. */
final class RiverOrder {
    private final SortedMap<String, RiverPoint> points;

    /** By id: the points from which water comes by gravity. */
    private final Map<String, List<String>> feeders = new HashMap<>();

    RiverOrder(SortedMap<String, RiverPoint> points, List<Link> links) {
        this.points = points;
        Set<String> stranded = new TreeSet<>(points.keySet());
        points.values().stream().filter(this::reachesMouth).forEach(point -> stranded.remove(point.id()));
        if (!stranded.isEmpty() || points.values().stream().noneMatch(Reservoir.class::isInstance)) {
            throw new IllegalArgumentException(
                    "A cascade needs reservoirs that all drain to a river mouth; these do not: " + stranded);
        }
        for (RiverPoint point : points.values()) {
            connect(point.id(), point.id(), point.downstream(), true);
            connect(point.id(), point.id(), point instanceof Reservoir dam ? dam.turbineTo() : null, true);
            connect(point.id(), point.id(), point.returnTo(), false);
        }
        links.forEach(link -> connect(link.id(), link.from(), link.to(), !link.isPump()));
    }

    private boolean reachesMouth(RiverPoint from) {
        RiverPoint point = from;
        for (int passed = 0; point != null && passed < points.size(); passed++) {
            if (point.downstream() == null) {
                return true;
            }
            point = points.get(point.downstream());
        }
        return false;
    }

    private void connect(String owner, String from, @Nullable String to, boolean byGravity) {
        for (String id : to == null ? List.of(from) : List.of(from, to)) {
            if (!points.containsKey(id)) {
                throw new IllegalArgumentException(owner + " names " + id + ", which is no reservoir or junction");
            }
        }
        if (to != null && byGravity) {
            feeders.computeIfAbsent(to, id -> new ArrayList<>()).add(from);
        }
    }

    /** Some of the points, as if the others were not on the river. All that lies above one comes just before it. */
    List<Site> alongRivers(Predicate<RiverPoint> counts) {
        Map<String, List<String>> above = new HashMap<>();
        Map<String, String> below = new HashMap<>();
        Deque<String> open = new ArrayDeque<>();
        for (RiverPoint point : points.values().stream().filter(counts).toList()) {
            RiverPoint next = next(point);
            while (next != null && !counts.test(next)) {
                next = next(next);
            }
            if (next == null) {
                open.push(point.id());
            } else {
                above.computeIfAbsent(next.id(), id -> new ArrayList<>()).add(point.id());
                below.put(point.id(), next.id());
            }
        }
        // Depth first from the mouths, then reversed.
        List<String> order = new ArrayList<>();
        while (!open.isEmpty()) {
            String id = open.pop();
            order.add(id);
            above.getOrDefault(id, List.of()).forEach(open::push);
        }
        Collections.reverse(order);
        return order.stream()
                .map(id -> new Site(id, order.indexOf(below.get(id))))
                .toList();
    }

    private @Nullable RiverPoint next(RiverPoint point) {
        return point.downstream() == null ? null : points.get(point.downstream());
    }

    /** All points, each after those that feed it. Without junctions, diversions and links, that is the rivers' order. */
    List<String> byGravity() {
        Set<String> placed = new LinkedHashSet<>();
        alongRivers(Reservoir.class::isInstance).forEach(site -> place(site.id(), placed, new ArrayList<>()));
        points.keySet().forEach(id -> place(id, placed, new ArrayList<>()));
        return List.copyOf(placed);
    }

    private void place(String id, Set<String> placed, List<String> waiting) {
        if (waiting.contains(id)) {
            List<String> loop = new ArrayList<>(waiting.subList(waiting.indexOf(id), waiting.size()));
            loop.add(id);
            Collections.reverse(loop);
            throw new IllegalArgumentException("Water runs in a loop without a pump: " + String.join(" -> ", loop));
        }
        if (!placed.contains(id)) {
            waiting.add(id);
            feeders.getOrDefault(id, List.of()).forEach(feeder -> place(feeder, placed, waiting));
            waiting.remove(waiting.size() - 1);
            placed.add(id);
        }
    }
}
