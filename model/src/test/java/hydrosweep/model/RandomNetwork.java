package hydrosweep.model;

import hydrosweep.model.RandomDams.Dam;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.schedule.HeadAt;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A seeded, invented network with every feature of the model, and years from bone dry to flooded. Its points are
 * numbered from the highest to the lowest, so gravity leads to a higher number and a pump to a lower one.
 */
public final class RandomNetwork implements InventedRiver {
    public final List<ReservoirBuilder> dams = new ArrayList<>();
    public final List<Junction.Builder> junctions = new ArrayList<>();
    public final List<Link> links = new ArrayList<>();
    public final List<Group> groups = new ArrayList<>();
    public final Steps steps;
    public final Options options;

    private final long seed;
    private final Dice dice;
    private final RandomValues values;
    private final RandomPlants plants;
    private final double demanding;
    private final double travelling;
    private final List<Point> points = new ArrayList<>();

    /** The highest level of the points that are built so far. */
    private double highestM = 100;

    private static final class Point {
        final String id;
        final boolean isDam;
        Point downstream;
        double localHm3;
        double totalHm3;
        double lowestM;
        double highestM;
        double topMw;

        Point(int number, boolean isDam) {
            id = (isDam ? "dam" : "junction") + number;
            this.isDam = isDam;
        }

        boolean isSite() {
            return isDam || localHm3 > 0;
        }

        double meanM3s() {
            return totalHm3 / RandomDams.HM3_PER_M3S;
        }
    }

    public RandomNetwork(long seed) {
        this(seed, 12, StepLength.MONTH);
    }

    /** Closed-loop pumped storage may add two dams. */
    public RandomNetwork(long seed, int mostDams, StepLength stepLength) {
        this.seed = seed;
        dice = new Dice(seed);
        steps = YearCalendar.of(Month.of(1 + dice.below(12)), MonthLength.CALENDAR, stepLength)
                .steps(2000 + dice.below(4));
        values = new RandomValues(dice);
        plants = new RandomPlants(dice, values);
        demanding = dice.chance(0.4) ? 0 : dice.uniform(0.05, 0.4);
        travelling = dice.chance(0.55) ? 0 : dice.uniform(0.2, 0.9);
        double riverHm3 = dice.logUniform(1, 3000);
        layOut((int) dice.logUniform(1, mostDams + 1), riverHm3);
        for (int number = points.size() - 1; number >= 0; number--) {
            if (points.get(number).isDam) {
                addDam(number);
            } else {
                addJunction(number);
            }
        }
        for (int count = dice.chance(0.4) ? 0 : 1 + dice.below(1 + points.size() / 3); count > 0; count--) {
            addLink(dice.below(points.size()));
        }
        if (dice.chance(0.08)) {
            addClosedLoop(riverHm3 * dice.logUniform(0.05, 1));
        }
        for (int count = dice.chance(0.65) ? 0 : 1 + dice.below(2); count > 0; count--) {
            addGroup();
        }
        options = drawOptions();
    }

    @Override
    public Cascade cascade() {
        return Cascade.of(
                dams.stream().map(ReservoirBuilder::build).toList(),
                junctions.stream().map(Junction.Builder::build).toList(),
                links,
                groups);
    }

    @Override
    public Steps steps() {
        return steps;
    }

    @Override
    public Map<String, double[]> inflowsHm3(int year) {
        List<Point> sites = points.stream().filter(Point::isSite).toList();
        return Weather.inflowsHm3(
                seed,
                year,
                steps.count(),
                sites.stream().map(site -> site.id).toList(),
                sites.stream().mapToDouble(site -> site.localHm3).toArray());
    }

    private void layOut(int damCount, double riverHm3) {
        double joining = dice.chance(0.4) ? 0 : dice.uniform(0.1, 0.5);
        for (int dam = 0; dam <= damCount; dam++) {
            while (dice.chance(joining)) {
                points.add(new Point(points.size(), false));
            }
            if (dam < damCount) {
                points.add(new Point(points.size(), true));
            }
        }
        for (int number = 0; number < points.size(); number++) {
            Point point = points.get(number);
            boolean dry = point.totalHm3 > 0 && dice.chance(point.isDam ? 0.15 : 0.5);
            point.localHm3 = dry ? 0 : riverHm3 * dice.logUniform(0.02, 1);
            point.totalHm3 += point.localHm3;
            if (number < points.size() - 1 && dice.chance(0.95)) {
                point.downstream = dice.chance(0.6) ? points.get(number + 1) : anyBelow(number);
                point.downstream.totalHm3 += point.totalHm3;
            }
        }
    }

    private void addDam(int number) {
        Point point = points.get(number);
        Point diverted = number < points.size() - 1 && dice.chance(0.15) ? anyBelow(number) : null;
        Point receiver = diverted == null ? point.downstream : diverted;
        while (receiver != null && !receiver.isDam) {
            receiver = receiver.downstream;
        }
        boolean backwater = receiver != null && dice.chance(0.12);
        ReservoirBuilder dam = build(point, highestM + (backwater ? -dice.uniform(0, 3) : dice.uniform(3, 20)))
                .backwater(backwater)
                .turbineTo(diverted == null ? null : diverted.id);
        if (point.downstream != null) {
            dam.downstream(point.downstream.id).travelTimeH(travelH());
        }
        if (dice.chance(demanding)) {
            dam.withdrawalM3s(values.rate(0, 0.3 * point.meanM3s()));
            if (dice.chance(0.7)) {
                dam.returnTo(returnPoint(number)).returnShare(dice.uniform(0.1, 0.9));
            }
        }
    }

    private ReservoirBuilder build(Point point, double tailM) {
        Dam dam = new RandomDams(dice, 1).dam(point.id, point.totalHm3, tailM, demanding);
        plants.equip(dam, demanding);
        Curve levelM = dam.builder().build().levelM();
        point.lowestM = levelM.at(dam.leastHm3());
        point.highestM = levelM.at(dam.mostHm3());
        point.topMw = RandomPlants.topMw(dam);
        highestM = point.highestM;
        dams.add(0, dam.builder());
        return dam.builder();
    }

    private void addJunction(int number) {
        Point point = points.get(number);
        point.lowestM = highestM;
        point.highestM = highestM;
        Junction.Builder junction =
                Junction.builder(point.id).hasInflow(point.isSite()).orInflow(dice.chance(0.25));
        if (point.downstream != null) {
            junction.downstream(point.downstream.id).travelTimeH(travelH());
        }
        if (dice.chance(2 * demanding)) {
            junction.minReleaseM3s(values.rate(0, 0.5 * point.meanM3s()));
        }
        if (dice.chance(1.5 * demanding)) {
            junction.withdrawalM3s(values.rate(0, 0.3 * point.meanM3s()));
            if (dice.chance(0.6)) {
                junction.returnTo(returnPoint(number)).returnShare(dice.uniform(0.1, 0.9));
            }
        }
        junctions.add(0, junction);
    }

    private void addLink(int number) {
        Point from = points.get(number);
        boolean pump = number > 0 && dice.chance(0.45);
        boolean leaves = !pump && (number == points.size() - 1 || dice.chance(0.2));
        double sizeM3s = from.meanM3s() * dice.logUniform(0.05, 2);
        Seasonal mostM3s = dice.chance(0.07)
                ? Seasonal.constant(0)
                : !pump && dice.chance(0.05)
                        ? Seasonal.constant(Double.POSITIVE_INFINITY)
                        : values.rate(dice.chance(0.2) ? 0 : 0.5 * sizeM3s, sizeM3s);
        Link.Builder link = Link.builder("link" + links.size(), from.id, mostM3s);
        if (dice.chance(leaves ? 0.8 : demanding)) {
            link.minM3s(values.rate(0, Math.min(mostM3s.min(), 0.3 * from.meanM3s())));
        }
        if (pump) {
            lift(link, from, points.get(dice.chance(0.6) ? number - 1 : dice.below(number)));
        } else if (!leaves) {
            link.to(anyBelow(number).id);
        }
        links.add(link.travelTimeH(leaves || dice.chance(0.5) ? 0 : travelH()).build());
    }

    private void lift(Link.Builder pump, Point from, Point to) {
        pump.to(to.id).pumpEfficiency(dice.uniform(0.75, 0.92));
        if (!from.isDam || !to.isDam || dice.chance(0.25)) {
            pump.liftM(to.highestM - from.lowestM + dice.uniform(4, 10));
        }
        if (dice.chance(0.15)) {
            pump.pricePerMwh(values.prices());
        }
    }

    private void addClosedLoop(double monthlyHm3) {
        Point upper = new Point(points.size(), true);
        Point lower = new Point(points.size() + 1, true);
        upper.totalHm3 = monthlyHm3;
        lower.totalHm3 = monthlyHm3;
        build(lower, 100).turbineMaxM3s(Seasonal.constant(0));
        build(upper, lower.highestM + 3).downstream(lower.id);
        Link.Builder pump =
                Link.builder("link" + links.size(), lower.id, values.rate(upper.meanM3s(), 2 * upper.meanM3s()));
        lift(pump, lower, upper);
        links.add(pump.build());
        points.addAll(List.of(upper, lower));
    }

    private void addGroup() {
        List<Point> members =
                new ArrayList<>(points.stream().filter(point -> point.isDam).toList());
        for (int count = dice.below(members.size()); count > 0; count--) {
            members.remove(dice.below(members.size()));
        }
        double topMw = members.stream().mapToDouble(member -> member.topMw).sum();
        Group group = Group.of(
                "group" + groups.size(),
                members.stream().map(member -> member.id).toList());
        if (dice.chance(0.6)) {
            group = group.withMaxMw(values.rate(0.2 * topMw, 0.8 * topMw));
        }
        groups.add(dice.chance(0.45) ? group.withMinMw(values.rate(0, 0.2 * topMw)) : group);
    }

    private Options drawOptions() {
        Options drawn = Options.defaults()
                .withHeadAt(dice.chance(0.7) ? HeadAt.MEAN : HeadAt.END)
                .withBlocks(values.blocks);
        if (dice.chance(0.45)) {
            drawn = drawn.withObjective(Objective.REVENUE).withPrices(values.prices());
        } else if (dice.chance(0.12)) {
            drawn = drawn.withObjective(Objective.FIRM);
        }
        if (drawn.objective() != Objective.FIRM && dice.chance(0.06)) {
            double topMw = points.stream().mapToDouble(point -> point.topMw).sum();
            drawn = drawn.withFirmPowerMw(topMw * dice.uniform(0.02, 0.3));
        }
        if (values.hasTypes) {
            Point at = points.get(dice.below(points.size()));
            double usualHm3 = 2 * at.totalHm3;
            drawn = drawn.withYearTypes(YearTypes.of(
                    at.id,
                    Set.of(Month.APRIL, Month.MAY),
                    Map.of("dry", 0.6 * usualHm3, "normal", 1.4 * usualHm3, "wet", Double.POSITIVE_INFINITY)));
        }
        List<Obligation> unranked = new ArrayList<>(drawn.priorities());
        List<Obligation> first = new ArrayList<>();
        for (int count = dice.chance(0.7) ? 0 : 1 + dice.below(unranked.size()); count > 0; count--) {
            first.add(unranked.remove(dice.below(unranked.size())));
        }
        return drawn.withPriorities(first);
    }

    private Point anyBelow(int number) {
        return points.get(number + 1 + dice.below(points.size() - number - 1));
    }

    /** Users may pump their water uphill at their own cost, so a return can be anywhere. */
    private String returnPoint(int number) {
        return (number == points.size() - 1 || dice.chance(0.15)
                        ? points.get(dice.below(number + 1))
                        : anyBelow(number))
                .id;
    }

    /** Now and then longer than a step. */
    private double travelH() {
        return !dice.chance(travelling)
                ? 0
                : dice.chance(0.15) ? steps.hours(0) * dice.uniform(0.9, 2.5) : dice.logUniform(1, 120);
    }
}
