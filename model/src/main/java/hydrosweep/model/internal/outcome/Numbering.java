package hydrosweep.model.internal.outcome;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.Arrays;

/** Where a cascade's reservoirs, junctions, links and sites stand in its river system. */
public final class Numbering {
    /** A link, as a path of the reservoir that it leaves. */
    record LinkPath(int reservoir, int path) {}

    public final int[] sites;
    public final Cascade cascade;
    final Blocks blocks;
    final int[] dams;
    final int[] junctions;
    final LinkPath[] links;

    /** By dam: the pumps that it pays for. */
    final LinkPath[][] pumps;

    /** See {@link RiverSystem#valuedWayDown}. */
    final int[] wayDown;

    public Numbering(Cascade cascade, Blocks blocks, RiverSystem system) {
        this.cascade = cascade;
        this.blocks = blocks;
        sites = cascade.sites().stream()
                .map(Site::id)
                .mapToInt(system::numberOf)
                .toArray();
        dams = cascade.reservoirs().stream()
                .map(Reservoir::id)
                .mapToInt(system::numberOf)
                .toArray();
        junctions = cascade.junctions().stream()
                .map(Junction::id)
                .mapToInt(system::numberOf)
                .toArray();
        links = cascade.links().stream().map(link -> pathOf(link, system)).toArray(LinkPath[]::new);
        pumps = new LinkPath[dams.length][];
        Arrays.setAll(
                pumps,
                dam -> cascade.links().stream()
                        .filter(link -> link.isPump() && cascade.payerOf(link) == dam)
                        .map(link -> pathOf(link, system))
                        .toArray(LinkPath[]::new));
        wayDown = system.valuedWayDown();
    }

    private static LinkPath pathOf(Link link, RiverSystem system) {
        int reservoir = system.numberOf(link.from());
        int path = Path.FIRST_LINK;
        while (!link.equals(system.paths[reservoir][path].link())) {
            path++;
        }
        return new LinkPath(reservoir, path);
    }
}
