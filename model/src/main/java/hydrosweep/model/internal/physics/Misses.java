package hydrosweep.model.internal.physics;

import hydrosweep.model.schedule.Obligation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures what a plan misses of its obligations. */
public final class Misses {
    /** A miss below this share of a reservoir's volumes, or of the power that is owed, is rounding. */
    private static final double ROUNDING = 1e-6;

    private static final double LAST_DIGITS = 3e-8;
    private static final List<Obligation> AT_NODES =
            List.copyOf(EnumSet.complementOf(EnumSet.of(Obligation.FIRM_POWER)));
    private static final Map<Obligation, FlowRule> RULES = new EnumMap<>(Obligation.class);

    static {
        FlowRule.ALL.forEach(rule -> RULES.put(rule.obligation, rule));
    }

    /** One obligation missed in one step.
     *
     * @param element the id of what owes it; null for firm power
     * @param amount in hm³, or in MWh for power
     */
    public record Miss(Obligation obligation, @Nullable String element, int step, double amount) {}

    private final Horizon horizon;
    private final Plan plan;

    /** By reservoir: its greatest storage, plus the greatest inflow of a step at and above it. */
    private final double[] volumesHm3;

    private Misses(Horizon horizon, Plan plan, int from, int until) {
        this.horizon = horizon;
        this.plan = plan;
        int count = horizon.reservoirs;
        RiverSystem system = horizon.system;
        volumesHm3 = new double[count];
        double[] above = new double[count];
        for (int step = from; step < until; step++) {
            for (int reservoir = 0; reservoir < count; reservoir++) {
                above[reservoir] = Math.abs(horizon.inflowHm3[step * count + reservoir]);
            }
            system.addAllAbove(above);
            for (int reservoir = 0; reservoir < count; reservoir++) {
                volumesHm3[reservoir] = Math.max(volumesHm3[reservoir], above[reservoir]);
            }
        }
        double largestHm3 = 0;
        for (Pool pool : system.pools) {
            largestHm3 = Math.max(largestHm3, pool.highestHm3);
        }
        for (int reservoir = 0; reservoir < count; reservoir++) {
            volumesHm3[reservoir] += system.isJunction[reservoir] ? largestHm3 : system.pools[reservoir].highestHm3;
        }
    }

    /** The obligations that some schedule could miss, the most binding first. */
    public static List<Obligation> possible(Horizon horizon) {
        Set<Obligation> possible = EnumSet.noneOf(Obligation.class);
        Set<Feature> features = horizon.features();
        for (FlowRule rule : FlowRule.ALL) {
            addIf(possible, rule.obligation, features.contains(rule.feature));
        }
        for (int node = 0; node < horizon.nodes.length; node++) {
            ReservoirStep limits = horizon.nodes[node];
            addIf(possible, Obligation.UNMET_LOSS, horizon.mostLossHm3(node) > 0);
            addIf(
                    possible,
                    Obligation.STORAGE,
                    horizon.owedStorageHm3(node, node % horizon.reservoirs) > limits.lowestHm3);
            for (Outlets.LinkLimits link : limits.outlets.links) {
                addIf(possible, Obligation.LINK_MIN, link.leastHm3() > 0);
            }
            for (Outlets.GroupLimits group : limits.outlets.groups) {
                addIf(possible, Obligation.GROUP_MIN, group.leastMwh() > 0);
            }
        }
        addIf(possible, Obligation.FIRM_POWER, horizon.firmMw > 0);
        return horizon.system.priorities.stream().filter(possible::contains).toList();
    }

    private static void addIf(Set<Obligation> set, Obligation obligation, boolean wanted) {
        if (wanted) {
            set.add(obligation);
        }
    }

    /** The sum over all places and steps, in hm³, or in MWh for power. It leaves out the solver's last digits. */
    public static double total(Horizon horizon, Plan plan, Obligation obligation) {
        Misses misses = new Misses(horizon, plan, 0, horizon.steps);
        double sum = 0;
        for (int step = 0, node = 0; step < horizon.steps; step++) {
            for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++, node++) {
                for (int owner = 0; owner < misses.owners(obligation, node); owner++) {
                    sum += misses.beyond(LAST_DIGITS, obligation, node, reservoir, owner);
                }
            }
            sum += obligation == Obligation.FIRM_POWER ? Math.max(0, misses.firmMwh(step)) : 0;
        }
        return sum;
    }

    /** The misses beyond rounding in some of the steps, which are numbered from the first of them. */
    public static List<Miss> list(Horizon horizon, Plan plan, int from, int until) {
        Misses misses = new Misses(horizon, plan, from, until);
        List<Miss> found = new ArrayList<>();
        for (int step = from, node = from * horizon.reservoirs; step < until; step++) {
            for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++, node++) {
                for (Obligation obligation : AT_NODES) {
                    for (int owner = 0; owner < misses.owners(obligation, node); owner++) {
                        double missing = misses.beyond(ROUNDING, obligation, node, reservoir, owner);
                        if (missing > 0) {
                            found.add(new Miss(
                                    obligation, misses.id(obligation, reservoir, owner), step - from, missing));
                        }
                    }
                }
            }
            double missing = horizon.firmMw > 0 ? misses.firmMwh(step) : 0;
            if (missing > ROUNDING * horizon.firmMw * horizon.hours(step)) {
                found.add(new Miss(Obligation.FIRM_POWER, null, step - from, missing));
            }
        }
        return found;
    }

    /** How many at a node can owe an obligation: its links, its groups, or the reservoir itself. */
    private int owners(Obligation obligation, int node) {
        return switch (obligation) {
            case LINK_MIN -> horizon.nodes[node].outlets.links.length;
            case GROUP_MIN -> horizon.nodes[node].outlets.groups.length;
            case FIRM_POWER -> 0;
            default -> {
                FlowRule rule = RULES.get(obligation);
                yield rule == null || horizon.nodes[node].features.contains(rule.feature) ? 1 : 0;
            }
        };
    }

    private String id(Obligation obligation, int reservoir, int owner) {
        return switch (obligation) {
            case LINK_MIN ->
                Objects.requireNonNull(horizon.system.paths[reservoir][Path.FIRST_LINK + owner].link())
                        .id();
            case GROUP_MIN -> horizon.system.groups[reservoir][owner].group().id();
            default -> horizon.system.reservoirs[reservoir].id();
        };
    }

    private double firmMwh(int step) {
        return horizon.firmMw * horizon.hours(step) - plan.stepEnergyMwh(horizon, step);
    }

    /** A step's miss; 0 unless it passes a share of the volumes there, or of the energy owed. */
    private double beyond(double share, Obligation obligation, int node, int reservoir, int owner) {
        ReservoirStep limits = horizon.nodes[node];
        double missing = 0;
        if (obligation == Obligation.UNMET_LOSS) {
            missing = plan.unmetLossHm3[node];
        } else if (obligation == Obligation.STORAGE) {
            missing = horizon.owedStorageHm3(node, reservoir) - plan.storageHm3[node];
        } else if (obligation == Obligation.WITHDRAWAL) {
            missing = limits.withdrawalHm3 - plan.withdrawalHm3[node];
        } else {
            for (int block = 0; block < horizon.blocks; block++) {
                missing += Math.max(0, inBlock(obligation, node, reservoir, owner, block));
            }
        }
        double size =
                obligation == Obligation.GROUP_MIN ? limits.outlets.groups[owner].leastMwh() : volumesHm3[reservoir];
        return missing > share * size ? missing : 0;
    }

    private double inBlock(Obligation obligation, int node, int reservoir, int owner, int block) {
        Outlets limits = horizon.nodes[node].blocks[block];
        int cell = node * horizon.blocks + block;
        if (obligation == Obligation.LINK_MIN) {
            return limits.links[owner].leastHm3() - plan.flowHm3[Path.FIRST_LINK + owner][cell];
        }
        if (obligation == Obligation.GROUP_MIN) {
            double missingMwh = limits.groups[owner].leastMwh();
            for (int member : horizon.system.groups[reservoir][owner].reservoirs()) {
                missingMwh -= plan.energyMwh[cell + (member - reservoir) * horizon.blocks];
            }
            return limits.groups[owner].leastMwh() > 0 ? missingMwh : 0;
        }
        FlowRule rule = Objects.requireNonNull(RULES.get(obligation));
        double flowHm3 = (rule.countsTurbines(limits.head.plant) ? plan.turbineHm3[cell] : 0)
                + (rule.countsSpill() ? plan.spillHm3[cell] : 0);
        return rule.sign * (limits.limitHm3(rule) - flowHm3);
    }
}
