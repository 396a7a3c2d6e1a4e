package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.FlowRule;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.schedule.Obligation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grants what a point owes, and what the points below ask of it, in the order of the priorities. */
final class Obligations {
    /** The most binding first. */
    final List<Obligation> ranks;

    /** The storage at the step's end with which the turbines' room is reckoned, and whether it has been. */
    double assumedHm3;

    boolean usedAssumption;

    private final Present present;
    private final Routing routing;
    private final Turbines turbines;
    private final int rankOfSpillMax;

    /** By point, then by rank, way and block; null until something is asked of it. */
    private final double[] @Nullable [] askedHm3;

    Obligations(Present present, Routing routing, Turbines turbines, List<Obligation> priorities) {
        this.present = present;
        this.routing = routing;
        this.turbines = turbines;
        ranks = Stream.concat(Stream.of(Obligation.UNMET_LOSS), priorities.stream())
                .toList();
        rankOfSpillMax = ranks.indexOf(Obligation.SPILL_MAX);
        askedHm3 = new double[present.points][];
    }

    void forgetRequests() {
        Arrays.fill(askedHm3, null);
    }

    /** The flow that is asked of a feeder for the obligations of a rank. */
    double askedHm3(Feeder feeder, int rank, int block) {
        double[] own = askedHm3[feeder.from()];
        return own == null ? 0 : own[index(rank, feeder.way(), block)];
    }

    void ask(Feeder feeder, int rank, int block, double hm3) {
        double[] own = askedHm3[feeder.from()];
        own = own == null ? new double[index(ranks.size(), 0, 0)] : own;
        own[index(rank, feeder.way(), block)] = hm3;
        askedHm3[feeder.from()] = own;
    }

    private int index(int rank, int way, int block) {
        return (rank * (present.release + 1) + way) * present.blocks + block;
    }

    void grantAll(int point, Claims claims, double waterHm3) {
        ReservoirStep limits = present.limits[point];
        if (limits.outlets.leastReleaseHm3 + limits.withdrawalHm3 > 0
                || limits.outlets.links.length > 0
                || askedHm3[point] != null) {
            for (int rank = 0; rank < ranks.size(); rank++) {
                grant(point, rank, claims, waterHm3);
            }
        }
    }

    void grant(int point, int rank, Claims claims, double waterHm3) {
        Obligation obligation = ranks.get(rank);
        if (obligation == Obligation.WITHDRAWAL && routing.mostWithdrawalHm3(point) > 0) {
            claims.raiseWithdrawal(routing.mostWithdrawalHm3(point), waterHm3);
        }
        boolean limitsSpill = rank >= rankOfSpillMax;
        double[] asked = askedHm3[point];
        for (int block = 0; block < present.blocks; block++) {
            Outlets outlets = present.limits[point].blocks[block];
            switch (obligation) {
                case MIN_RELEASE ->
                    claim(
                            point,
                            present.river(point),
                            block,
                            outlets.limitHm3(FlowRule.LEAST_RELEASE),
                            limitsSpill,
                            claims,
                            waterHm3);
                case SPILL_MIN ->
                    claim(
                            point,
                            Path.SPILL,
                            block,
                            outlets.limitHm3(FlowRule.LEAST_SPILL),
                            limitsSpill,
                            claims,
                            waterHm3);
                case MUST_RUN ->
                    claim(point, Path.TURBINE, block, outlets.leastTurbineHm3, limitsSpill, claims, waterHm3);
                case LINK_MIN -> {
                    for (int link = 0; link < outlets.links.length; link++) {
                        claim(
                                point,
                                Path.FIRST_LINK + link,
                                block,
                                outlets.links[link].leastHm3(),
                                limitsSpill,
                                claims,
                                waterHm3);
                    }
                }
                default -> {}
            }
            for (int way = 0; asked != null && way <= present.release; way++) {
                claim(point, way, block, asked[index(rank, way, block)], limitsSpill, claims, waterHm3);
            }
        }
    }

    /** Claims as much of a flow as its way can carry. */
    void claim(int point, int way, int block, double wantedHm3, boolean limitsSpill, Claims claims, double waterHm3) {
        if (wantedHm3 > claims.onHm3(way, block)) {
            claims.raise(way, block, carriedHm3(point, way, block, wantedHm3, limitsSpill, claims), waterHm3);
        }
    }

    double carriedHm3(int point, int way, int block, double wantedHm3, boolean limitsSpill, Claims claims) {
        double mostSpillHm3 = limitsSpill ? present.limits[point].blocks[block].mostSpillHm3 : Double.POSITIVE_INFINITY;
        if (way == present.release) {
            return wantedHm3 <= mostSpillHm3
                    ? wantedHm3
                    : mostSpillHm3 + turbinedHm3(point, block, wantedHm3 - mostSpillHm3, mostSpillHm3);
        }
        return switch (way) {
            case Path.TURBINE -> turbinedHm3(point, block, wantedHm3, claims.onHm3(Path.SPILL, block));
            case Path.SPILL -> Math.min(wantedHm3, mostSpillHm3);
            default -> Math.min(wantedHm3, routing.mostOnLinkHm3(point, way, block));
        };
    }

    private double turbinedHm3(int point, int block, double wantedHm3, double spillHm3) {
        usedAssumption = true;
        return turbines.besideHm3(point, block, assumedHm3, wantedHm3, spillHm3);
    }
}
