package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.schedule.HeadAt;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A topology with its pools and plants, and the options that are part of the physics. It serves one thread. */
public final class RiverSystem extends Topology {
    public final Pool[] pools;
    public final Plant[] plants;

    /** Of each step. */
    public final int blocks;

    /** The most that any reservoir of the whole system has. */
    public final int pathCount;

    /** The share of a step's starting storage in the storage that gives its head. */
    public final double shareOfBefore;

    /** All obligations, the most binding first. */
    final List<Obligation> priorities;

    final boolean owesAtMostInflow = Arrays.stream(reservoirs).anyMatch(Reservoir::orInflow);
    final Set<Feature> features = EnumSet.noneOf(Feature.class);

    public RiverSystem(Cascade cascade, Options options) {
        super(cascade);
        shareOfBefore = options.headAt() == HeadAt.MEAN ? 0.5 : 0;
        blocks = options.blocks().count();
        pathCount = Arrays.stream(paths).mapToInt(own -> own.length).max().orElseThrow();
        priorities = Stream.of(
                        List.of(Obligation.UNMET_LOSS),
                        options.priorities(),
                        List.of(Obligation.STORAGE, Obligation.FIRM_POWER))
                .flatMap(List::stream)
                .toList();
        pools = Arrays.stream(reservoirs).map(Pool::new).toArray(Pool[]::new);
        plants = new Plant[size];
        Arrays.setAll(plants, index -> new Plant(reservoirs[index], pools[index], shareOfBefore));
        findFeatures();
    }

    private RiverSystem(RiverSystem whole, int[] members) {
        super(whole, members);
        shareOfBefore = whole.shareOfBefore;
        blocks = whole.blocks;
        pathCount = whole.pathCount;
        priorities = whole.priorities;
        pools = Arrays.stream(members).mapToObj(i -> whole.pools[i]).toArray(Pool[]::new);
        plants = Arrays.stream(members).mapToObj(i -> whole.plants[i]).toArray(Plant[]::new);
        findFeatures();
    }

    /** Some reservoirs, by their rising numbers. What they release to others leaves the part. */
    public RiverSystem part(int... members) {
        return new RiverSystem(this, members);
    }

    private void findFeatures() {
        has(Feature.BLOCKS, blocks > 1);
        for (int index = 0; index < size; index++) {
            has(Feature.DIVERSION, reservoirs[index].turbineTo() != null);
            has(Feature.RETURN_FLOW, returnTo[index] >= 0);
            has(Feature.PLANT_CURVE, plants[index].hasCurves);
            has(Feature.BACKWATER, backwaterFrom[index] >= 0);
            has(Feature.SEDIMENT, pools[index].silts);
            has(Feature.GROUP_LIMIT, groups[index].length > 0);
            for (Path path : paths[index]) {
                has(Feature.LINK, path.link() != null && path.isOpen());
                has(Feature.TRAVEL_TIME, path.travelH() > 0 && path.to() >= 0 && path.isOpen());
            }
        }
    }

    private void has(Feature feature, boolean present) {
        if (present) {
            features.add(feature);
        }
    }

    /** Those that do not depend on the steps. */
    public Set<Feature> features() {
        return Collections.unmodifiableSet(features);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /**
     * By reservoir: the next one on the way by which stored water is valued, or −1. It goes through the turbines, and
     * where there are none by the river, unless a link leads to more head.
     */
    public int[] valuedWayDown() {
        int[] next = new int[size];
        double[] mwhPerHm3 = new double[size];
        for (int index = size - 1; index >= 0; index--) {
            Plant plant = plants[index];
            int best = paths[index][plant.hasTurbines ? Path.TURBINE : Path.SPILL].to();
            for (int link = Path.FIRST_LINK; link < paths[index].length && !plant.hasTurbines; link++) {
                Path path = paths[index][link];
                boolean falls = path.to() >= 0 && path.isOpen() && !path.isPump();
                best = falls && mwhPerHm3[path.to()] > (best < 0 ? 0 : mwhPerHm3[best]) ? path.to() : best;
            }
            next[index] = best;
            mwhPerHm3[index] = plant.mwhPerHm3(plant.fullHeadM) + (best < 0 ? 0 : mwhPerHm3[best]);
        }
        return next;
    }
}
