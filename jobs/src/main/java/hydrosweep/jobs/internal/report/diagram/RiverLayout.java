package hydrosweep.jobs.internal.report.diagram;

import hydrosweep.jobs.internal.report.diagram.RiverMap.Part;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Point;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Way;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives each point and way a row of its own, so that no labels collide. Rivers run down in lanes, each tributary to the
 * right of the river that it joins. The ways have lanes of their own, to the left of all.
 */
final class RiverLayout {
    final List<Part> rows = new ArrayList<>();

    private final Map<String, Point> points = new HashMap<>();
    private final Map<String, List<Point>> above = new HashMap<>();
    private final Map<Part, Integer> rowOf = new HashMap<>();
    private final Map<Part, Integer> laneOf = new HashMap<>();

    /** By lane of the ways: the rows that it is taken in. */
    private final List<BitSet> wayLanes = new ArrayList<>();

    RiverLayout(RiverMap map) {
        for (Point point : map.points()) {
            points.put(point.id(), point);
            if (point.downstream() != null) {
                above.computeIfAbsent(point.downstream(), unused -> new ArrayList<>())
                        .add(point);
            }
        }
        List<Point> downRiver = new ArrayList<>();
        map.points().stream().filter(point -> point.downstream() == null).forEach(mouth -> place(mouth, 0, downRiver));
        for (Point point : downRiver) {
            List<Way> leaving = map.ways().stream()
                    .filter(way -> way.from().equals(point.id()))
                    .toList();
            // A way's row lies between its ends.
            List<Way> upwards = leaving.stream()
                    .filter(way -> way.to() != null && rowOf.containsKey(point(way.to())))
                    .toList();
            upwards.forEach(this::addRow);
            addRow(point);
            leaving.stream().filter(way -> !upwards.contains(way)).forEach(this::addRow);
        }
        map.ways().stream()
                .sorted(Comparator.comparingInt(way -> span(way).cardinality()))
                .forEach(this::takeLane);
    }

    private void addRow(Part part) {
        rowOf.put(part, rows.size());
        rows.add(part);
    }

    /** The branch with the most points is the main stem, and keeps the lane. */
    private void place(Point point, int lane, List<Point> downRiver) {
        List<Point> branches = new ArrayList<>(above.getOrDefault(point.id(), List.of()));
        branches.sort(Comparator.comparingInt(this::count).reversed());
        for (int branch = 0; branch < branches.size(); branch++) {
            place(branches.get(branch), lane + branch, downRiver);
        }
        laneOf.put(point, lane);
        downRiver.add(point);
    }

    private int count(Point point) {
        return 1
                + above.getOrDefault(point.id(), List.of()).stream()
                        .mapToInt(this::count)
                        .sum();
    }

    private BitSet span(Way way) {
        int from = row(point(way.from()));
        int to = way.to() == null ? from : row(point(way.to()));
        BitSet span = new BitSet();
        span.set(Math.min(from, to), Math.max(row(way), Math.max(from, to)) + 1);
        return span;
    }

    private void takeLane(Way way) {
        BitSet span = span(way);
        int lane = 0;
        while (lane < wayLanes.size() && wayLanes.get(lane).intersects(span)) {
            lane++;
        }
        if (lane == wayLanes.size()) {
            wayLanes.add(new BitSet());
        }
        wayLanes.get(lane).or(span);
        laneOf.put(way, -1 - lane);
    }

    Point point(String id) {
        return Objects.requireNonNull(points.get(id));
    }

    int row(Part part) {
        return Objects.requireNonNull(rowOf.get(part));
    }

    /** From 0 up for the rivers, and from −1 down for the ways. */
    int lane(Part part) {
        return Objects.requireNonNull(laneOf.get(part));
    }

    int wayLanes() {
        return wayLanes.size();
    }

    /** The last lane that a river has in a part's row. Its label stands beyond that. */
    int lastLane(Part part) {
        int row = row(part);
        while (row >= 0 && !(rows.get(row) instanceof Point)) {
            row--;
        }
        return row < 0 ? 0 : lane(rows.get(row));
    }
}
