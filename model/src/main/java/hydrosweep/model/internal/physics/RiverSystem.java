package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.schedule.HeadAt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reservoirs and where their releases go. Each is numbered after all that lie above it. */
public final class RiverSystem {
    public final int size;
    public final Reservoir[] reservoirs;
    public final Pool[] pools;
    public final Plant[] plants;

    /** By reservoir: the one that receives its release, or −1. */
    public final int[] downstream;

    /** The share of a step's starting storage in the storage that gives its head. */
    public final double shareOfBefore;

    /** By reservoir: its number in the system that this one is a part of. */
    public final int[] numbersInWhole;

    public RiverSystem(Cascade cascade, HeadAt headAt) {
        size = cascade.size();
        shareOfBefore = headAt == HeadAt.MEAN ? 0.5 : 0;
        numbersInWhole = IntStream.range(0, size).toArray();
        reservoirs = cascade.reservoirs().toArray(Reservoir[]::new);
        pools = Arrays.stream(reservoirs).map(Pool::new).toArray(Pool[]::new);
        plants = new Plant[size];
        Arrays.setAll(plants, index -> new Plant(reservoirs[index], pools[index], shareOfBefore));
        downstream = IntStream.range(0, size).map(cascade::downstreamOf).toArray();
    }

    /** Some reservoirs of a system, in its order. What they release to others leaves the part. */
    private RiverSystem(RiverSystem whole, int[] members) {
        size = members.length;
        shareOfBefore = whole.shareOfBefore;
        numbersInWhole = members;
        reservoirs = Arrays.stream(members).mapToObj(i -> whole.reservoirs[i]).toArray(Reservoir[]::new);
        pools = Arrays.stream(members).mapToObj(i -> whole.pools[i]).toArray(Pool[]::new);
        plants = Arrays.stream(members).mapToObj(i -> whole.plants[i]).toArray(Plant[]::new);
        downstream = Arrays.stream(members)
                .map(i -> Math.max(-1, Arrays.binarySearch(members, whole.downstream[i])))
                .toArray();
    }

    /** Why the dams of a cascade cannot each be run for itself, if they cannot. */
    public static Optional<String> whyNotDamByDam(Cascade cascade) {
        List<String> order = cascade.points().stream().map(RiverPoint::id).toList();
        return Stream.of(
                        cascade.links().stream()
                                .map(link -> "no dam alone can decide the flow of the link " + link.id()),
                        cascade.reservoirs().stream()
                                .filter(Reservoir::backwater)
                                .map(dam -> "the head of " + dam.id()
                                        + " depends, by backwater, on how the dam below is run"),
                        cascade.groups().stream()
                                .filter(Group::hasLimits)
                                .map(group ->
                                        "the plants of the group " + group.id() + " share a limit on their power"),
                        cascade.points().stream()
                                .filter(point -> point.returnTo() != null
                                        && order.indexOf(point.returnTo()) <= order.indexOf(point.id()))
                                .map(point ->
                                        "the withdrawal at " + point.id() + " returns to a point that is not below it"))
                .flatMap(Function.identity())
                .findFirst();
    }

    /** Each reservoir alone, from the sources down. */
    public List<RiverSystem> eachReservoir() {
        return IntStream.range(0, size)
                .mapToObj(index -> new RiverSystem(this, new int[] {index}))
                .toList();
    }

    /** The parts that no water connects. */
    public List<RiverSystem> eachRiver() {
        int[] mouths = new int[size];
        for (int index = size - 1; index >= 0; index--) {
            mouths[index] = downstream[index] < 0 ? index : mouths[downstream[index]];
        }
        return Arrays.stream(mouths)
                .distinct()
                .mapToObj(mouth -> new RiverSystem(
                        this,
                        IntStream.range(0, size).filter(i -> mouths[i] == mouth).toArray()))
                .toList();
    }

    /** Adds an amount to the node below, if there is one. With one step, a node is a reservoir. */
    public void sendDown(double[] byNode, int node, int reservoir, double amount) {
        int below = downstream[reservoir];
        if (below >= 0) {
            byNode[node - reservoir + below] += amount;
        }
    }

    /** Adds to each reservoir's amount those of all above it, and returns the same array. */
    public double[] addAllAbove(double[] amounts) {
        for (int index = 0; index < size; index++) {
            sendDown(amounts, index, index, amounts[index]);
        }
        return amounts;
    }

    /** Adds to each reservoir's amount those of all below it, and returns the same array. */
    public double[] addAllBelow(double[] amounts) {
        for (int index = size - 1; index >= 0; index--) {
            amounts[index] += downstream[index] < 0 ? 0 : amounts[downstream[index]];
        }
        return amounts;
    }
}
