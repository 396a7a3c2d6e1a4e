package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Lays the values of a river system onto steps. */
public final class StepLimits {
    private final RiverSystem system;
    private final Options options;
    private final Blocks blocks;
    private final Steps steps;

    /** By step and block. Dealing out an hourly series is slow, and most plants share one. */
    private final Map<Prices, double[]> pricesPerMwh = new HashMap<>();

    private StepLimits(RiverSystem system, Options options, Steps steps) {
        this.system = system;
        this.options = options;
        this.steps = steps;
        blocks = options.blocks();
    }

    /** Every reservoir in every step, by node. */
    public static ReservoirStep[] of(RiverSystem system, Options options, Steps steps) {
        StepLimits limits = new StepLimits(system, options, steps);
        ReservoirStep[] nodes = new ReservoirStep[steps.count() * system.size];
        for (int from = 0; from < steps.count(); from = steps.endOfYear(from)) {
            for (int index = 0; index < system.size; index++) {
                limits.layYear(nodes, index, from, steps.endOfYear(from));
            }
        }
        return nodes;
    }

    /** Makes sure that no hard limit on storage rises, as water could not be made up to reach it. */
    public static ReservoirStep[] withLowestNeverRising(RiverSystem system, ReservoirStep[] nodes, double[] startHm3) {
        ReservoirStep[] lowered = nodes;
        for (int index = 0; index < system.size; index++) {
            Seasonal left = system.reservoirs[index].storageLeft();
            if (system.reservoirs[index].storageMinHm3().varies() || left.min() < left.max()) {
                lowered = lowered == nodes ? nodes.clone() : lowered;
                double lowestHm3 = startHm3[index];
                for (int node = index; node < nodes.length; node += system.size) {
                    lowered[node] = nodes[node].withLowestAtMost(lowestHm3);
                    lowestHm3 = lowered[node].lowestHm3;
                }
            }
        }
        return lowered;
    }

    /** Where a flow is owed "or the inflow if less", lowers it to the natural flow that some local inflows give. */
    public static ReservoirStep[] orInflow(RiverSystem system, ReservoirStep[] nodes, double[] localHm3) {
        if (!system.owesAtMostInflow) {
            return nodes;
        }
        ReservoirStep[] lowered = nodes.clone();
        double[] naturalHm3 = localHm3.clone();
        for (int node = 0; node < nodes.length; node++) {
            int index = node % system.size;
            system.sendDown(naturalHm3, node, index, naturalHm3[node]);
            if (system.reservoirs[index].orInflow()) {
                lowered[node] = nodes[node].owingFlowsAtMost(Math.max(0, naturalHm3[node]));
            }
        }
        return lowered;
    }

    private void layYear(ReservoirStep[] nodes, int index, int from, int until) {
        Reservoir reservoir = system.reservoirs[index];
        Seasonal least = reservoir.storageMinHm3();
        double lowestHm3 = Double.POSITIVE_INFINITY;
        boolean inService = !(reservoir.turbineMaxM3s().varies()
                || reservoir.availability().varies()
                || reservoir.capacityMw().varies());
        Outlets[][] outlets = new Outlets[until - from][blocks.count()];
        for (int step = from; step < until; step++) {
            lowestHm3 = Math.min(lowestHm3, (least.varies() ? least.at(steps, step) : least.min()) * left(index, step));
            for (int block = 0; block < blocks.count(); block++) {
                outlets[step - from][block] = outlets(index, step, block);
                inService |= outlets[step - from][block].turbineMaxHm3 > 0;
            }
        }
        for (int step = from; step < until; step++) {
            double minHm3 = least.at(steps, step) * left(index, step);
            double maxHm3 = reservoir.storageMaxHm3().at(steps, step) * left(index, step);
            Seasonal pondage = reservoir.pondageHm3();
            double depthM = reservoir.evaporationMm().at(steps, step) / Units.MM_PER_M * steps.lengthInMonths(step);
            ReservoirStep.Store store = new ReservoirStep.Store(
                    steps.lengthInMonths(step),
                    lowestHm3,
                    minHm3,
                    maxHm3,
                    (pondage == null ? maxHm3 - minHm3 : pondage.at(steps, step)) * steps.hours(step) / 24,
                    inService,
                    new Evaporation(system.pools[index], depthM, 1 / left(index, step)));
            nodes[step * system.size + index] = new ReservoirStep(store, outlets[step - from]);
        }
    }

    private double left(int index, int step) {
        return system.reservoirs[index].storageLeft().at(steps, step);
    }

    private Level level(int index, int step) {
        return new Level(system.plants[index], 1 / left(index, step));
    }

    private @Nullable Level levelIfAny(int index, int step) {
        return index < 0 ? null : level(index, step);
    }

    private Outlets outlets(int index, int step, int block) {
        Reservoir reservoir = system.reservoirs[index];
        double share = blocks.share(steps, step, block);
        double hours = share * steps.hours(step);
        double hm3PerM3s = Units.volumeHm3(1, share * steps.seconds(step));
        // A block without hours has no volume, even of an unlimited flow.
        ToDoubleFunction<Seasonal> rate = value -> share == 0 ? 0 : value.at(steps, step, blocks, block);
        double capacityMw = rate.applyAsDouble(reservoir.capacityMw());
        double available = capacityMw > 0 && !isCutOff(index, rate) ? rate.applyAsDouble(reservoir.availability()) : 0;
        double[] limitsHm3 = new double[FlowRule.ALL.size()];
        Arrays.setAll(
                limitsHm3,
                rule -> rate.applyAsDouble(FlowRule.ALL.get(rule).limitM3s.apply(reservoir)) * hm3PerM3s);
        Path[] paths = system.paths[index];
        Outlets.LinkLimits[] links = new Outlets.LinkLimits[paths.length - Path.FIRST_LINK];
        for (int own = 0; own < links.length; own++) {
            Path path = paths[Path.FIRST_LINK + own];
            Link link = Objects.requireNonNull(path.link());
            links[own] = new Outlets.LinkLimits(
                    rate.applyAsDouble(link.minM3s()) * hm3PerM3s,
                    rate.applyAsDouble(link.maxM3s()) * hm3PerM3s,
                    tariff(link.pricePerMwh(), step, block),
                    link.isPump() ? new Pumping(link, level(index, step), levelIfAny(path.to(), step)) : null);
        }
        Outlets.GroupLimits[] groups = new Outlets.GroupLimits[system.groups[index].length];
        Arrays.setAll(
                groups,
                own -> new Outlets.GroupLimits(
                        rate.applyAsDouble(system.groups[index][own].group().minMw()) * hours,
                        rate.applyAsDouble(system.groups[index][own].group().maxMw()) * hours));
        return new Outlets(
                hours,
                share,
                new Outlets.Rating(
                        available * hm3PerM3s,
                        available * rate.applyAsDouble(reservoir.turbineMaxM3s()) * hm3PerM3s,
                        available == 0 ? 0 : available * capacityMw * hours),
                system.isJunction[index] ? new Outlets.Tariff(0, 0) : tariff(reservoir.pricePerMwh(), step, block),
                limitsHm3,
                new Head(
                        level(index, step),
                        share == 0 ? 0 : 1 / hm3PerM3s,
                        levelIfAny(system.backwaterFrom[index], step)),
                links,
                groups);
    }

    /** Whether a group of the plant may make nothing. As a limit on their sum, that would leave the solver no room. */
    private boolean isCutOff(int index, ToDoubleFunction<Seasonal> rate) {
        return system.has(Feature.GROUP_LIMIT)
                && Arrays.stream(system.groups)
                        .flatMap(Arrays::stream)
                        .anyMatch(members -> Arrays.binarySearch(members.reservoirs(), index) >= 0
                                && rate.applyAsDouble(members.group().maxMw()) == 0);
    }

    private Outlets.Tariff tariff(@Nullable Prices own, int step, int block) {
        Prices prices = own != null ? own : options.prices();
        double price = prices == null
                ? Double.NaN
                : pricesPerMwh.computeIfAbsent(prices, this::laid)[step * blocks.count() + block];
        return new Outlets.Tariff(price, options.objective() == Objective.REVENUE ? price : 1);
    }

    private double[] laid(Prices prices) {
        double[] perMwh = new double[steps.count() * blocks.count()];
        Arrays.setAll(perMwh, at -> prices.perMwh().at(steps, at / blocks.count(), blocks, at % blocks.count()));
        return perMwh;
    }
}
