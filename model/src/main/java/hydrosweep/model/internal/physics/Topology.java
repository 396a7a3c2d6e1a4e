package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reservoirs and where their water goes. Here a junction is a reservoir without storage or turbines, whose spill is the
 * river. Each is numbered after all that feed it by gravity.
 */
public class Topology {
    /** A group with limits on its power. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Members(Group group, int[] reservoirs) {}

    public final int size;
    public final Reservoir[] reservoirs;
    public final boolean[] isJunction;

    /** By reservoir: another's number, or −1. */
    public final int[] downstream;

    public final int[] returnTo;
    public final int[] backwaterFrom;

    /** By reservoir. */
    public final Path[][] paths;

    /** By reservoir: the groups of which it is the last member. */
    public final Members[][] groups;

    /** By reservoir: its number in the system that this one is a part of. */
    public final int[] numbersInWhole;

    public Topology(Cascade cascade) {
        List<RiverPoint> points = cascade.points();
        List<String> ids = points.stream().map(RiverPoint::id).toList();
        ToIntFunction<@Nullable String> number = id -> id == null ? -1 : ids.indexOf(id);
        size = points.size();
        numbersInWhole = IntStream.range(0, size).toArray();
        reservoirs = new Reservoir[size];
        isJunction = new boolean[size];
        downstream = new int[size];
        returnTo = new int[size];
        backwaterFrom = new int[size];
        paths = new Path[size][];
        groups = new Members[size][];
        List<Members> limited = cascade.groups().stream()
                .filter(Group::hasLimits)
                .map(group -> new Members(
                        group,
                        group.reservoirs().stream().mapToInt(number).sorted().toArray()))
                .toList();
        for (int index = 0; index < size; index++) {
            isJunction[index] = points.get(index) instanceof Junction;
            Reservoir own = points.get(index) instanceof Junction junction
                    ? junction.asEmptyReservoir()
                    : (Reservoir) points.get(index);
            reservoirs[index] = own;
            downstream[index] = number.applyAsInt(own.downstream());
            returnTo[index] = own.returnShare() > 0 ? number.applyAsInt(own.returnTo()) : -1;
            int below = own.backwater()
                    ? cascade.reservoirAtOrBelow(own.turbineTo() != null ? own.turbineTo() : own.downstream())
                    : -1;
            backwaterFrom[index] =
                    below < 0 ? -1 : ids.indexOf(cascade.reservoir(below).id());
            Path river = new Path(downstream[index], own.travelTimeH(), null);
            Path turbines = own.turbineTo() == null ? river : new Path(number.applyAsInt(own.turbineTo()), 0, null);
            paths[index] = Stream.concat(
                            Stream.of(turbines, river),
                            cascade.links().stream()
                                    .filter(link -> link.from().equals(own.id()))
                                    .map(link -> new Path(number.applyAsInt(link.to()), link.travelTimeH(), link)))
                    .toArray(Path[]::new);
            int last = index;
            groups[index] = limited.stream()
                    .filter(members -> members.reservoirs()[members.reservoirs().length - 1] == last)
                    .toArray(Members[]::new);
        }
    }

    /** Some reservoirs of a system, in its order. What they release to others leaves the part. */
    Topology(Topology whole, int[] members) {
        IntUnaryOperator number = inWhole -> Math.max(-1, Arrays.binarySearch(members, inWhole));
        size = members.length;
        numbersInWhole = members;
        reservoirs = Arrays.stream(members).mapToObj(i -> whole.reservoirs[i]).toArray(Reservoir[]::new);
        isJunction = new boolean[size];
        downstream =
                Arrays.stream(members).map(i -> whole.downstream[i]).map(number).toArray();
        returnTo =
                Arrays.stream(members).map(i -> whole.returnTo[i]).map(number).toArray();
        backwaterFrom = Arrays.stream(members)
                .map(i -> whole.backwaterFrom[i])
                .map(number)
                .toArray();
        paths = new Path[size][];
        groups = new Members[size][];
        for (int index = 0; index < size; index++) {
            isJunction[index] = whole.isJunction[members[index]];
            paths[index] = Arrays.stream(whole.paths[members[index]])
                    .map(path -> new Path(number.applyAsInt(path.to()), path.travelH(), path.link()))
                    .toArray(Path[]::new);
            groups[index] = Arrays.stream(whole.groups[members[index]])
                    .map(of -> new Members(
                            of.group(),
                            Arrays.stream(of.reservoirs()).map(number).toArray()))
                    .toArray(Members[]::new);
        }
    }

    /** Why the dams of a cascade cannot each be run for itself, if they cannot. */
    public static Optional<String> whyNotDamByDam(Cascade cascade) {
        return new Topology(cascade).whyNotDamByDam();
    }

    public final Optional<String> whyNotDamByDam() {
        for (int index = 0; index < size; index++) {
            String id = reservoirs[index].id();
            if (paths[index].length > Path.FIRST_LINK) {
                return Optional.of("no dam alone can decide the flow of the link "
                        + Objects.requireNonNull(paths[index][Path.FIRST_LINK].link())
                                .id());
            }
            if (backwaterFrom[index] >= 0) {
                return Optional.of("the head of " + id + " depends, by backwater, on how the dam below is run");
            }
            if (groups[index].length > 0) {
                return Optional.of(
                        "the plants of the group " + groups[index][0].group().id() + " share a limit on their power");
            }
            if (returnTo[index] >= 0 && returnTo[index] <= index) {
                return Optional.of("the withdrawal at " + id + " returns to a point that is not below it");
            }
        }
        return Optional.empty();
    }

    /** The reservoirs of each part that is optimised on its own: no water and no limit on power connects them. */
    public final List<int[]> separateRivers(Options options) {
        if (options.objective() == Objective.FIRM || options.firmPowerMw() > 0) {
            return List.of(IntStream.range(0, size).toArray());
        }
        int[] river = IntStream.range(0, size).toArray();
        for (int index = 0; index < size; index++) {
            join(river, index, returnTo[index]);
            for (Path path : paths[index]) {
                join(river, index, path.isOpen() ? path.to() : -1);
            }
            for (Members members : groups[index]) {
                for (int member : members.reservoirs()) {
                    join(river, index, member);
                }
            }
        }
        return Arrays.stream(river)
                .distinct()
                .mapToObj(name ->
                        IntStream.range(0, size).filter(i -> river[i] == name).toArray())
                .toList();
    }

    private static void join(int[] river, int one, int other) {
        if (other >= 0 && river[one] != river[other]) {
            int replaced = river[one];
            int kept = river[other];
            Arrays.setAll(river, index -> river[index] == replaced ? kept : river[index]);
        }
    }

    /** The number of a reservoir or a junction; −1 if none has this id. */
    public final int numberOf(String id) {
        int index = size - 1;
        while (index >= 0 && !reservoirs[index].id().equals(id)) {
            index--;
        }
        return index;
    }

    /** By reservoir: whether it is one of some, or its water can reach one of them by gravity. */
    public final boolean[] feeders(int... targets) {
        boolean[] feeds = new boolean[size];
        Arrays.stream(targets).forEach(target -> feeds[target] = true);
        for (int index = size - 1; index >= 0; index--) {
            for (Path path : paths[index]) {
                feeds[index] |= path.to() >= 0 && path.isOpen() && !path.isPump() && feeds[path.to()];
            }
        }
        return feeds;
    }

    /** Adds an amount to the node down the river, if there is one. With one step, a node is a reservoir. */
    public final void sendDown(double[] byNode, int node, int reservoir, double amount) {
        int below = downstream[reservoir];
        if (below >= 0) {
            byNode[node - reservoir + below] += amount;
        }
    }

    /** Adds to each reservoir's amount those of all up its river, and returns the same array. */
    public final double[] addAllAbove(double[] amounts) {
        for (int index = 0; index < size; index++) {
            sendDown(amounts, index, index, amounts[index]);
        }
        return amounts;
    }

    /** For each reservoir, the greatest sum of the turbines' amounts on any way down, after at most one pump. */
    public final double[] bestWayDown(double[] ofTurbines) {
        double[] byGravity = bestWayDown(ofTurbines, null);
        for (Path[] own : paths) {
            if (own.length > Path.FIRST_LINK) {
                return bestWayDown(ofTurbines, byGravity);
            }
        }
        return byGravity;
    }

    private double[] bestWayDown(double[] ofTurbines, double @Nullable [] afterPump) {
        double[] best = new double[size];
        for (int index = size - 1; index >= 0; index--) {
            int outlet = paths[index][Path.TURBINE].to();
            double sum = ofTurbines[index] + (outlet < 0 ? 0 : best[outlet]);
            for (Path path : paths[index]) {
                double[] there = path.isPump() ? afterPump : best;
                sum = there != null && path.to() >= 0 && path.isOpen() && there[path.to()] > sum
                        ? there[path.to()]
                        : sum;
            }
            best[index] = sum;
        }
        return best;
    }
}
