package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Site;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cascade's connections as indices of points, where −1 is none. The points are the dams, then the junctions. */
final class Paths {
    final int dams;
    final Reservoir[] points;
    final int[] sourcesFirst;

    /** By point. */
    final int[] site;

    final int[] downstream;
    final int[] turbineTo;
    final int[] returnTo;
    final int[] backwaterFrom;

    final Link[] links;

    /** By link. */
    final int[] linkFrom;

    final int[] linkTo;
    final int[] payer;

    /** Those with limits. */
    final Group[] groups;

    final int[][] members;

    private final List<String> ids;

    Paths(Cascade cascade) {
        dams = cascade.size();
        points = Stream.concat(
                        cascade.reservoirs().stream(),
                        cascade.junctions().stream().map(Junction::asEmptyReservoir))
                .toArray(Reservoir[]::new);
        ids = Arrays.stream(points).map(Reservoir::id).toList();
        sourcesFirst =
                cascade.points().stream().mapToInt(point -> indexOf(point.id())).toArray();
        List<String> sites = cascade.sites().stream().map(Site::id).toList();
        site = ids.stream().mapToInt(sites::indexOf).toArray();
        downstream = indices(points, Reservoir::downstream);
        turbineTo = indices(points, Reservoir::turbineTo);
        returnTo = indices(points, Reservoir::returnTo);
        backwaterFrom = Arrays.stream(points)
                .mapToInt(dam -> dam.backwater()
                        ? cascade.reservoirAtOrBelow(dam.turbineTo() == null ? dam.downstream() : dam.turbineTo())
                        : -1)
                .toArray();
        links = cascade.links().toArray(Link[]::new);
        linkFrom = indices(links, Link::from);
        linkTo = indices(links, Link::to);
        payer = Arrays.stream(links).mapToInt(cascade::payerOf).toArray();
        groups = cascade.groups().stream().filter(Group::hasLimits).toArray(Group[]::new);
        members = Arrays.stream(groups)
                .map(group ->
                        group.reservoirs().stream().mapToInt(this::indexOf).toArray())
                .toArray(int[][]::new);
    }

    /** Whether there are junctions or links. */
    boolean hasNetwork() {
        return points.length > dams || links.length > 0;
    }

    private <T> int[] indices(T[] elements, Function<T, @Nullable String> id) {
        return Arrays.stream(elements)
                .mapToInt(element -> indexOf(id.apply(element)))
                .toArray();
    }

    private int indexOf(@Nullable String id) {
        return id == null ? -1 : ids.indexOf(id);
    }
}
