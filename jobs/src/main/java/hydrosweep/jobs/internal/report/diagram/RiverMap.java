package hydrosweep.jobs.internal.report.diagram;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a diagram shows: the points of the rivers, and the ways by which water leaves a river's course. */
public record RiverMap(List<Point> points, List<Way> ways) {
    /** A way of turbines or of a return flow has the id of the point that it starts from. */
    public enum Kind {
        STORAGE,
        RUN_OF_RIVER,
        JUNCTION,
        LINK,
        PUMP,
        TURBINES,
        RETURN
    }

    /** A row of the diagram. */
    public sealed interface Part permits Point, Way {
        Kind kind();

        String id();
    }

    /** A null downstream is a river's mouth. */
    public record Point(
            Kind kind, String id, String name, @Nullable String downstream) implements Part {}

    /** A null end is out of the river. */
    public record Way(
            Kind kind, String id, String from, @Nullable String to) implements Part {}

    public static RiverMap of(Cascade cascade) {
        RiverMap map = new RiverMap(new ArrayList<>(), new ArrayList<>());
        for (RiverPoint point : cascade.points()) {
            Kind kind = Kind.JUNCTION;
            if (point instanceof Reservoir dam) {
                kind = ofDam(dam.storageMinHm3().min(), dam.storageMaxHm3().max());
                map.addWay(Kind.TURBINES, dam.id(), dam.turbineTo());
            }
            map.points.add(new Point(kind, point.id(), point.name(), point.downstream()));
            map.addWay(Kind.RETURN, point.id(), point.returnTo());
        }
        for (Link link : cascade.links()) {
            map.ways.add(new Way(link.isPump() ? Kind.PUMP : Kind.LINK, link.id(), link.from(), link.to()));
        }
        return map;
    }

    /** From one scenario's rows of the tables of these names. */
    public static RiverMap of(List<Row> reservoirs, List<Row> junctions, List<Row> links) {
        RiverMap map = new RiverMap(new ArrayList<>(), new ArrayList<>());
        for (Row dam : reservoirs) {
            map.addPoint(
                    ofDam(dam.number("storage_min_hm3"), dam.number("storage_max_hm3")), dam.text("reservoir"), dam);
            map.addWay(Kind.TURBINES, dam.text("reservoir"), idIn(dam, "turbine_to"));
        }
        junctions.forEach(junction -> map.addPoint(Kind.JUNCTION, junction.text("element"), junction));
        for (Row link : links) {
            map.ways.add(new Way(
                    link.isNull("pump_efficiency") ? Kind.LINK : Kind.PUMP,
                    link.text("element"),
                    link.text("from_element"),
                    idIn(link, "to_element")));
        }
        return map;
    }

    /** The parts that no water connects, the largest first. */
    public List<RiverMap> separateRivers() {
        Map<String, Set<String>> rivers = new HashMap<>();
        points.forEach(point -> rivers.put(point.id(), Set.of(point.id())));
        points.forEach(point -> join(rivers, point.id(), point.downstream()));
        ways.forEach(way -> join(rivers, way.from(), way.to()));
        return points.stream()
                .map(point -> Objects.requireNonNull(rivers.get(point.id())))
                .distinct()
                .sorted(Comparator.comparingInt(ids -> -ids.size()))
                .map(ids -> new RiverMap(
                        points.stream()
                                .filter(point -> ids.contains(point.id()))
                                .toList(),
                        ways.stream().filter(way -> ids.contains(way.from())).toList()))
                .toList();
    }

    private static void join(Map<String, Set<String>> rivers, String one, @Nullable String other) {
        if (other != null) {
            Set<String> both = new HashSet<>(Objects.requireNonNull(rivers.get(one)));
            both.addAll(Objects.requireNonNull(rivers.get(other)));
            both.forEach(id -> rivers.put(id, both));
        }
    }

    private static Kind ofDam(double leastHm3, double mostHm3) {
        return mostHm3 > leastHm3 ? Kind.STORAGE : Kind.RUN_OF_RIVER;
    }

    private static @Nullable String idIn(Row row, String column) {
        return Objects.toString(row.value(column), null);
    }

    private void addPoint(Kind kind, String id, Row row) {
        points.add(new Point(kind, id, row.text("name"), idIn(row, "downstream")));
        addWay(Kind.RETURN, id, idIn(row, "return_to"));
    }

    private void addWay(Kind kind, String from, @Nullable String to) {
        if (to != null) {
            ways.add(new Way(kind, from, from, to));
        }
    }
}
