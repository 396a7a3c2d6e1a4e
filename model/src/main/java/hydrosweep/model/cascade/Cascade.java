package hydrosweep.model.cascade;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reservoirs and junctions joined into rivers, with the links between them and the groups of their plants. Each kind is
 * numbered in an order that depends only on ids and connections, so the order in which they were listed changes no
 * result.
 */
public final class Cascade implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<String, RiverPoint> points = new TreeMap<>();
    private final Reservoir[] reservoirs;
    private final int[] downstream;
    private final Junction[] junctions;
    private final Link[] links;
    private final Group[] groups;
    private final Site[] sites;
    private final String[] sourcesFirst;

    private Cascade(List<Reservoir> dams, List<Junction> junctions, List<Link> links, List<Group> groups) {
        requireOwnIds(dams, junctions, links, groups);
        Stream.concat(dams.stream(), junctions.stream()).forEach(point -> points.put(point.id(), point));
        this.links = links.stream().sorted(Comparator.comparing(Link::id)).toArray(Link[]::new);
        this.groups = groups.stream().sorted(Comparator.comparing(Group::id)).toArray(Group[]::new);
        RiverOrder order = new RiverOrder(points, List.of(this.links));
        List<Site> amongDams = order.alongRivers(point -> point instanceof Reservoir);
        reservoirs =
                amongDams.stream().map(site -> (Reservoir) point(site.id())).toArray(Reservoir[]::new);
        downstream = amongDams.stream().mapToInt(Site::downstream).toArray();
        sites = order.alongRivers(point -> !(point instanceof Junction junction) || junction.hasInflow())
                .toArray(Site[]::new);
        sourcesFirst = order.byGravity().toArray(String[]::new);
        this.junctions = Arrays.stream(sourcesFirst)
                .map(this::point)
                .filter(Junction.class::isInstance)
                .toArray(Junction[]::new);
        for (Group group : groups) {
            List<String> members = group.reservoirs();
            if (members.isEmpty()
                    || Set.copyOf(members).size() < members.size()
                    || members.stream().anyMatch(id -> indexOf(id) < 0)) {
                throw new IllegalArgumentException(group.id() + " needs reservoirs' ids, each once, not " + members);
            }
        }
    }

    private static void requireOwnIds(
            List<Reservoir> dams, List<Junction> junctions, List<Link> links, List<Group> groups) {
        Set<String> ids = new HashSet<>();
        Stream.of(
                        dams.stream().map(Reservoir::id),
                        junctions.stream().map(Junction::id),
                        links.stream().map(Link::id),
                        groups.stream().map(Group::id))
                .flatMap(Function.identity())
                .forEach(id -> {
                    if (!ids.add(id)) {
                        throw new IllegalArgumentException(
                                (ids.size() < dams.size() ? "Two reservoirs" : "Two elements") + " have the id " + id);
                    }
                });
    }

    /** Joins reservoirs given in any order. */
    public static Cascade of(List<Reservoir> reservoirs) {
        return of(reservoirs, List.of(), List.of(), List.of());
    }

    /** Throws IllegalArgumentException for an id that is shared or unknown, and for a loop without a pump. */
    public static Cascade of(
            List<Reservoir> reservoirs, List<Junction> junctions, List<Link> links, List<Group> groups) {
        return new Cascade(reservoirs, junctions, links, groups);
    }

    /** The number of reservoirs. */
    public int size() {
        return reservoirs.length;
    }

    public Reservoir reservoir(int index) {
        return reservoirs[index];
    }

    /** The reservoirs by index: each comes after all that lie above it on its river. */
    public List<Reservoir> reservoirs() {
        return List.of(reservoirs);
    }

    /** The index of the next reservoir down the river, past any junctions; −1 if there is none. */
    public int downstreamOf(int index) {
        return downstream[index];
    }

    /** The index of the reservoir with this id, or −1. */
    public int indexOf(String id) {
        for (int index = 0; index < reservoirs.length; index++) {
            if (reservoirs[index].id().equals(id)) {
                return index;
            }
        }
        return -1;
    }

    /** By index, from the sources down. */
    public List<Junction> junctions() {
        return List.of(junctions);
    }

    /** By index, in the order of their ids. */
    public List<Link> links() {
        return List.of(links);
    }

    /** By index, in the order of their ids. */
    public List<Group> groups() {
        return List.of(groups);
    }

    /** Where local inflows enter, from the sources down. Without junctions these are the reservoirs, in their order. */
    public List<Site> sites() {
        return List.of(sites);
    }

    /** The reservoirs and junctions, each after all whose water can reach it by gravity. */
    public List<RiverPoint> points() {
        return Arrays.stream(sourcesFirst).map(this::point).toList();
    }

    /** Throws IllegalArgumentException unless a reservoir or a junction has this id. */
    public RiverPoint point(String id) {
        RiverPoint point = points.get(id);
        if (point == null) {
            throw new IllegalArgumentException("No reservoir or junction has the id " + id);
        }
        return point;
    }

    /** The natural flow at a point in each step: all local inflows, given by site and step, at it and up its river. */
    public double[] naturalHm3(String id, double[][] localHm3) {
        double[] naturalHm3 = new double[localHm3[0].length];
        for (int site = 0; site < sites.length; site++) {
            String at = sites[site].id();
            while (at != null && !at.equals(id)) {
                at = point(at).downstream();
            }
            for (int step = 0; at != null && step < naturalHm3.length; step++) {
                naturalHm3[step] += localHm3[site][step];
            }
        }
        return naturalHm3;
    }

    /** The index of the first reservoir at a point or down its river; −1 if there is none, or no id. */
    public int reservoirAtOrBelow(@Nullable String id) {
        String at = id;
        while (at != null && point(at) instanceof Junction junction) {
            at = junction.downstream();
        }
        return at == null ? -1 : indexOf(at);
    }

    /**
     * The index of the reservoir whose figures bear a pump's energy and cost: the one that it fills, else the one that
     * it takes water from, else the last.
     */
    public int payerOf(Link pump) {
        int filled = reservoirAtOrBelow(pump.to());
        int drained = reservoirAtOrBelow(pump.from());
        return filled >= 0 ? filled : drained >= 0 ? drained : reservoirs.length - 1;
    }
}
