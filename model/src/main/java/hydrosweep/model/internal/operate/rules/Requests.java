package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Feature;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.Travel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Passes what a point without storage lacks for its obligations on to those that feed it. */
final class Requests {
    /**
     * To make up a step's lack through a way that delivers less than this share within the step would make the releases
     * swing ever wider. Such a way is asked for what a steady flow would have to be.
     */
    private static final double PROMPT_SHARE = 0.5;

    private final Present present;
    private final Routing routing;
    private final Obligations obligations;
    private final Pondage pondage;
    private final Claims wanted;

    /** By rank, then block: for that rank and all before it. */
    private final double[][] lackingHm3;

    /** By point. It bounds a step's work, should requests never come to rest. */
    private final int[] roundsLeft;

    Requests(Present present, Routing routing, Obligations obligations, Pondage pondage) {
        this.present = present;
        this.routing = routing;
        this.obligations = obligations;
        this.pondage = pondage;
        wanted = new Claims(present, pondage);
        lackingHm3 = Plan.zeros(obligations.ranks.size(), present.blocks);
        roundsLeft = new int[present.points];
    }

    void reset() {
        Arrays.fill(roundsLeft, mostRounds());
    }

    private int mostRounds() {
        return 8 * present.blocks * (present.points + 2);
    }

    /** Whether a point without storage is fed by a way that is not prompt. */
    boolean hasSlowWay() {
        for (int point = 0; point < present.points && present.system.has(Feature.TRAVEL_TIME); point++) {
            for (Feeder feeder : routing.feeders[point]) {
                if (!present.stores(point) && isSlow(feeder)) {
                    return true;
                }
            }
        }
        return false;
    }

    void keepOnlySlowRequests() {
        for (Feeder[] feeders : routing.feeders) {
            for (Feeder feeder : feeders) {
                for (int rank = 0; rank < lackingHm3.length && !isSlow(feeder); rank++) {
                    for (int block = 0; block < present.blocks; block++) {
                        obligations.ask(feeder, rank, block, 0);
                    }
                }
            }
        }
    }

    private boolean isSlow(Feeder feeder) {
        return Travel.shareInOwnStep(feeder.path(), present.limits[0].hours) < PROMPT_SHARE;
    }

    /** Asks for what the point just decided lacks. Returns the point from which the sweep must go on. */
    int passUp(int point, double waterHm3) {
        int next = point + 1;
        if (present.stores(point) || routing.feeders[point].length == 0 || roundsLeft[point]-- <= 0) {
            return next;
        }
        wanted.clear();
        for (int rank = 0; rank < lackingHm3.length; rank++) {
            obligations.grant(point, rank, wanted, Claims.PLENTY);
            findLack(waterHm3, lackingHm3[rank]);
        }
        // From the last rank, so that a new request is not taken for one that was refused.
        for (int rank = lackingHm3.length - 1; rank >= 0; rank--) {
            for (int block = 0; block < present.blocks; block++) {
                double lackHm3 = lackingHm3[rank][block];
                if (lackHm3 > present.roundingHm3 && (rank == 0 || lackHm3 > lackingHm3[rank - 1][block])) {
                    next = Math.min(next, share(point, rank, block, lackHm3));
                }
            }
        }
        return next;
    }

    /** Each block's own lack, less what the pondage lets the others make good. */
    private void findLack(double waterHm3, double[] byBlockHm3) {
        double sumHm3 = 0;
        for (int block = 0; block < present.blocks; block++) {
            byBlockHm3[block] =
                    Math.max(0, wanted.outflowHm3[block] - pondage.passedOnHm3(block, waterHm3 - wanted.withdrawalHm3));
            sumHm3 += byBlockHm3[block];
        }
        double allHm3 = Math.max(0, wanted.neededHm3() - waterHm3);
        for (int block = 0; block < present.blocks && allHm3 < sumHm3; block++) {
            byBlockHm3[block] *= allHm3 / sumHm3;
        }
    }

    /** Stored water is asked for first, then what lesser uses take, and last what must be pumped. */
    private int share(int point, int rank, int block, double lackHm3) {
        Predicate<Feeder> open = feeder -> canGiveMore(feeder, rank, block);
        Predicate<Feeder> falls = open.and(feeder -> !feeder.path().isPump());
        ToDoubleFunction<Feeder> spareHm3 = feeder -> ofStores(feeder, falls, this::spareHm3);
        ToDoubleFunction<Feeder> heldHm3 = feeder -> ofStores(feeder, falls, this::heldHm3);
        ToDoubleFunction<Feeder> byGravity = feeder -> falls.test(feeder) ? 1 : 0;
        boolean stored = sum(point, heldHm3) > 0;
        ToDoubleFunction<Feeder> weight =
                stored ? heldHm3 : sum(point, byGravity) > 0 ? byGravity : feeder -> open.test(feeder) ? 1 : 0;
        // A store that takes the water from another way has as little to spare as before, round after round.
        boolean onlySpare = stored && roundsLeft[point] > mostRounds() / 2;
        double allWeights = sum(point, weight);
        int first = point + 1;
        for (Feeder feeder : routing.feeders[point]) {
            if (allWeights > 0 && open.test(feeder)) {
                double moreHm3 = lackHm3 * weight.applyAsDouble(feeder) / allWeights / routing.shareArriving(feeder);
                double askedHm3 = routing.sentHm3(feeder, block)
                        + (onlySpare ? Math.min(moreHm3, spareHm3.applyAsDouble(feeder)) : moreHm3);
                obligations.ask(feeder, rank, block, askedHm3);
                if (feeder.leadsBack()) {
                    routing.promise(feeder, block, askedHm3);
                }
                first = Math.min(first, Math.min(point, feeder.from()));
            }
        }
        return first;
    }

    /** Whether it is prompt, and has sent all that was asked of it so far. */
    private boolean canGiveMore(Feeder feeder, int rank, int block) {
        for (int earlier = 0; earlier <= rank; earlier++) {
            if (routing.sentHm3(feeder, block) < obligations.askedHm3(feeder, earlier, block) - present.roundingHm3) {
                return false;
            }
        }
        return routing.shareArriving(feeder) >= PROMPT_SHARE;
    }

    /** The sum over the nearest stores up a feeder. */
    private double ofStores(Feeder feeder, Predicate<Feeder> counts, IntToDoubleFunction ofStore) {
        if (!counts.test(feeder)) {
            return 0;
        }
        return present.stores(feeder.from())
                ? ofStore.applyAsDouble(feeder.from())
                : sum(feeder.from(), above -> ofStores(above, counts, ofStore));
    }

    private double sum(int point, ToDoubleFunction<Feeder> ofFeeder) {
        double sum = 0;
        for (Feeder feeder : routing.feeders[point]) {
            sum += ofFeeder.applyAsDouble(feeder);
        }
        return sum;
    }

    /** What a store would still hold above its lowest storage at the step's end. */
    private double spareHm3(int store) {
        return present.plan.storageHm3[store] - present.limits[store].lowestHm3;
    }

    /** The active storage at the step's start, of a store that has any to spare. One that starts empty comes last. */
    private double heldHm3(int store) {
        return spareHm3(store) > present.roundingHm3
                ? Math.max(present.roundingHm3, present.beforeHm3[store] - present.limits[store].lowestHm3)
                : 0;
    }
}
