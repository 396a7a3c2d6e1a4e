package hydrosweep.model.internal.physics;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One reservoir in one step: its limits on storage, its evaporation and its outlets. */
public final class ReservoirStep {
    /**
     * What a step has besides its outlets. Volumes are after sediment.
     *
     * @param pondageHm3 by how much a block's flows may differ from its share of the step's
     * @param inService whether the plant can make energy at any time of this year
     */
    record Store(
            double months,
            double lowestHm3,
            double minHm3,
            double maxHm3,
            double pondageHm3,
            boolean inService,
            Evaporation evaporation) {
        Store withMinima(double otherLowestHm3, double otherMinHm3) {
            return new Store(months, otherLowestHm3, otherMinHm3, maxHm3, pondageHm3, inService, evaporation);
        }
    }

    public final double hours;
    public final double months;

    /** The hard limit. The minimum above it is an obligation. */
    public final double lowestHm3;

    public final double storageMinHm3;
    public final double storageMaxHm3;
    public final double withdrawalHm3;
    public final Evaporation evaporation;
    public final Outlets[] blocks;

    /** All blocks together. */
    public final Outlets outlets;

    final Store store;
    final Set<Feature> features = EnumSet.noneOf(Feature.class);

    ReservoirStep(Store store, Outlets[] blocks) {
        this.store = store;
        this.blocks = blocks;
        List<Outlets> all = Arrays.asList(blocks);
        outlets = blocks.length == 1 ? blocks[0] : Outlets.joined(all, Outlets.sum(all, block -> block.hours));
        hours = outlets.hours;
        months = store.months();
        lowestHm3 = store.lowestHm3();
        storageMinHm3 = store.minHm3();
        storageMaxHm3 = store.maxHm3();
        evaporation = store.evaporation();
        withdrawalHm3 = outlets.limitHm3(FlowRule.LEAST_WITHDRAWAL);
        for (Outlets block : blocks) {
            FlowRule.ALL.forEach(rule -> has(rule.feature, block.hours > 0 && rule.restricts(block.limitHm3(rule))));
            has(Feature.CAPACITY, block.capacityMwh < Double.POSITIVE_INFINITY);
            has(Feature.NEGATIVE_PRICE, block.weightPerMwh < 0);
        }
        has(Feature.FALLING_LEVEL, !outlets.head.plant.levelRises);
        has(Feature.CURVED_TAILWATER, !outlets.head.plant.flatTailwater);
        has(Feature.EVAPORATION, evaporation.depthM != 0 && evaporation.pool.largestAreaKm2 != 0);
        has(Feature.SEASONAL_STORAGE_MIN, storageMinHm3 != evaporation.pool.lowestHm3);
        has(Feature.SEASONAL_STORAGE_MAX, storageMaxHm3 != evaporation.pool.highestHm3);
    }

    private void has(Feature feature, boolean present) {
        if (present) {
            features.add(feature);
        }
    }

    /** Successive steps of one reservoir as one step. */
    public static ReservoirStep joined(List<ReservoirStep> steps) {
        ReservoirStep last = steps.get(steps.size() - 1);
        double hours = Outlets.sum(steps, step -> step.hours);
        Outlets[] blocks = new Outlets[last.blocks.length];
        Arrays.setAll(
                blocks,
                block -> Outlets.joined(
                        steps.stream().map(step -> step.blocks[block]).toList(), hours));
        return new ReservoirStep(
                new Store(
                        Outlets.sum(steps, step -> step.months),
                        last.lowestHm3,
                        last.storageMinHm3,
                        last.storageMaxHm3,
                        Outlets.sum(steps, step -> step.store.pondageHm3()),
                        last.store.inService(),
                        last.evaporation.ofDepth(Outlets.sum(steps, step -> step.evaporation.depthM))),
                blocks);
    }

    public ReservoirStep owingStorageAtMost(double storageHm3) {
        return storageHm3 >= storageMinHm3 ? this : new ReservoirStep(store.withMinima(lowestHm3, storageHm3), blocks);
    }

    public ReservoirStep withStorageBetween(double minHm3, double maxHm3) {
        return minHm3 == storageMinHm3 && maxHm3 == storageMaxHm3
                ? this
                : new ReservoirStep(
                        new Store(
                                months, lowestHm3, minHm3, maxHm3, store.pondageHm3(), store.inService(), evaporation),
                        blocks);
    }

    ReservoirStep withLowestAtMost(double storageHm3) {
        return storageHm3 >= lowestHm3 ? this : new ReservoirStep(store.withMinima(storageHm3, storageMinHm3), blocks);
    }

    ReservoirStep owingFlowsAtMost(double volumeHm3) {
        return new ReservoirStep(
                store,
                Arrays.stream(blocks).map(block -> block.owingAtMost(volumeHm3)).toArray(Outlets[]::new));
    }

    /** By how much a block's flows may differ from its share of the step's. */
    public double pondageHm3() {
        return store.pondageHm3();
    }

    /** The level of a storage in this step. */
    public double levelM(double storageHm3) {
        return outlets.head.level.atM(storageHm3);
    }

    /** What the turbines would make of a hm³ at a head; 0 in a year without them. */
    public double mwhPerHm3(double headM) {
        return store.inService() ? outlets.head.plant.mwhPerHm3(headM) : 0;
    }

    /** The worth here of a stored hm³: at the head of no flow, so that borrowing is never undercharged. */
    public double mwhPerStoredHm3(double storageHm3, double belowHm3) {
        return mwhPerHm3(outlets.head.atM(storageHm3, belowHm3, 0, 0));
    }
}
