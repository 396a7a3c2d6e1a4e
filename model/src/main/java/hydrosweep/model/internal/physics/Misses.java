package hydrosweep.model.internal.physics;

import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Shortfall;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures what a plan misses of its obligations. */
public final class Misses {
    /** A miss below this share of a reservoir's volumes, or of the firm power, is rounding. */
    private static final double ROUNDING = 1e-6;

    private static final double LAST_DIGITS = 3e-8;

    private static final List<Obligation> OF_RESERVOIRS = List.copyOf(
            EnumSet.complementOf(EnumSet.of(Obligation.FIRM_POWER, Obligation.LINK_MIN, Obligation.GROUP_MIN)));

    private static final Map<Obligation, FlowRule> RULES = new EnumMap<>(Obligation.class);

    static {
        FlowRule.ALL.forEach(rule -> RULES.put(rule.obligation, rule));
    }

    private record Miss(Obligation obligation, int reservoir, int step, double missingHm3, double missingMwh)
            implements Shortfall {
        @Override
        public @Nullable String element() {
            return null;
        }
    }

    private Misses() {}

    /** The obligations that some schedule could miss, the most binding first. */
    public static Set<Obligation> possible(Horizon horizon) {
        Set<Obligation> possible = EnumSet.noneOf(Obligation.class);
        Set<Feature> features = horizon.features();
        for (FlowRule rule : FlowRule.ALL) {
            if (features.contains(rule.feature)) {
                possible.add(rule.obligation);
            }
        }
        for (int node = 0; node < horizon.nodes.length; node++) {
            int reservoir = node % horizon.reservoirs;
            if (horizon.mostLossHm3(node, reservoir) > 0) {
                possible.add(Obligation.UNMET_LOSS);
            }
            if (horizon.owedStorageHm3(node, reservoir) > horizon.system.pools[reservoir].lowestHm3) {
                possible.add(Obligation.STORAGE);
            }
        }
        if (horizon.firmMw > 0) {
            possible.add(Obligation.FIRM_POWER);
        }
        return possible;
    }

    /** The sum over reservoirs and steps, in hm³, or in MWh for firm power. It leaves out the solver's last digits. */
    public static double total(Horizon horizon, Plan plan, Obligation obligation) {
        double[] volumeHm3 = volumesHm3(horizon, 0, horizon.steps);
        double sum = 0;
        for (int step = 0, node = 0; step < horizon.steps; step++) {
            for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++, node++) {
                double missing = missingHm3(horizon, plan, obligation, node, reservoir);
                sum += missing > LAST_DIGITS * volumeHm3[reservoir] ? missing : 0;
            }
            sum += obligation == Obligation.FIRM_POWER ? Math.max(0, missingMwh(horizon, plan, step)) : 0;
        }
        return sum;
    }

    /** The misses beyond rounding in some of the steps, which are numbered from the first of them. */
    public static List<Shortfall> list(Horizon horizon, Plan plan, int from, int until) {
        List<Shortfall> misses = new ArrayList<>();
        double[] volumeHm3 = volumesHm3(horizon, from, until);
        for (int step = from, node = from * horizon.reservoirs; step < until; step++) {
            for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++, node++) {
                for (Obligation obligation : OF_RESERVOIRS) {
                    double missing = missingHm3(horizon, plan, obligation, node, reservoir);
                    if (missing > ROUNDING * volumeHm3[reservoir]) {
                        misses.add(new Miss(obligation, reservoir, step - from, missing, 0));
                    }
                }
            }
            double missing = missingMwh(horizon, plan, step);
            if (horizon.firmMw > 0 && missing > ROUNDING * horizon.firmMw * horizon.hours(step)) {
                misses.add(new Miss(Obligation.FIRM_POWER, -1, step - from, 0, missing));
            }
        }
        return List.copyOf(misses);
    }

    /** Each reservoir's greatest storage plus the greatest inflow of a step at and above it. */
    private static double[] volumesHm3(Horizon horizon, int from, int until) {
        int count = horizon.reservoirs;
        double[] volumes = new double[count];
        double[] above = new double[count];
        for (int step = from; step < until; step++) {
            for (int reservoir = 0; reservoir < count; reservoir++) {
                above[reservoir] = Math.abs(horizon.inflowHm3[step * count + reservoir]);
            }
            horizon.system.addAllAbove(above);
            for (int reservoir = 0; reservoir < count; reservoir++) {
                volumes[reservoir] =
                        Math.max(volumes[reservoir], horizon.system.pools[reservoir].highestHm3 + above[reservoir]);
            }
        }
        return volumes;
    }

    private static double missingMwh(Horizon horizon, Plan plan, int step) {
        return horizon.firmMw * horizon.hours(step) - plan.stepEnergyMwh(horizon, step);
    }

    private static double missingHm3(Horizon horizon, Plan plan, Obligation obligation, int node, int reservoir) {
        FlowRule rule = RULES.get(obligation);
        if (rule != null) {
            return rule.sign * (horizon.nodes[node].limitHm3(rule) - plan.flowHm3(rule.flow, node));
        }
        return switch (obligation) {
            case UNMET_LOSS -> plan.unmetLossHm3[node];
            case STORAGE -> horizon.owedStorageHm3(node, reservoir) - plan.storageHm3[node];
            default -> 0;
        };
    }
}
