package hydrosweep.model.internal.physics;

import hydrosweep.model.internal.nlp.SmoothFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The ways out of one reservoir in one block of a step, or in several together: limits as volumes, and prices. */
public final class Outlets {
    /** What a MWh earns or costs.
     *
     * @param pricePerMwh NaN without prices
     * @param weightPerMwh the objective's coefficient
     */
    public record Tariff(double pricePerMwh, double weightPerMwh) {}

    public record LinkLimits(
            double leastHm3,
            double mostHm3,
            Tariff tariff,
            @Nullable Pumping pumping) {}

    public record GroupLimits(double leastMwh, double mostMwh) {}

    /**
     * What the plant can do.
     *
     * @param inServiceHm3 the volume of 1 m³/s, times the share of the plant in service
     */
    record Rating(double inServiceHm3, double turbineMaxHm3, double capacityMwh) {}

    /** Of a limit: a flow that is held nearer to it leaves the solver too little room. */
    private static final double CLEARLY_BELOW = 0.9;

    public final double hours;

    /** Of the step's hours. */
    public final double share;

    public final double turbineMaxHm3;
    public final double capacityMwh;

    /** If not, the capacity needs no row. */
    public final boolean mayReachCapacity;

    public final double pricePerMwh;
    public final double weightPerMwh;
    public final Head head;
    public final SmoothFunction generation;

    /** From {@link Path#FIRST_LINK} on. */
    public final LinkLimits[] links;

    /** As in {@link Topology#groups}. */
    public final GroupLimits[] groups;

    /** What all flow rules together ask for. */
    public final double leastTurbineHm3;

    public final double leastSpillHm3;
    public final double mostSpillHm3;
    public final double leastReleaseHm3;

    /** Whether the turbines can take the least release at any head, so that spilling it would only lose energy. */
    public final boolean turbinesTakeLeastRelease;

    private final Rating rating;
    private final @Nullable TurbineExcess turbineExcess;

    /** By {@link FlowRule}. */
    private final double[] limitsHm3;

    Outlets(
            double hours,
            double share,
            Rating rating,
            Tariff tariff,
            double[] limitsHm3,
            Head head,
            LinkLimits[] links,
            GroupLimits[] groups) {
        this.hours = hours;
        this.share = share;
        this.rating = rating;
        this.limitsHm3 = limitsHm3;
        this.head = head;
        this.links = links;
        this.groups = groups;
        Plant plant = head.plant;
        turbineMaxHm3 = rating.turbineMaxHm3();
        capacityMwh = rating.capacityMwh();
        mayReachCapacity = capacityMwh < Double.POSITIVE_INFINITY
                && capacityMwh < plant.mostEnergyMwh(turbineMaxHm3, head.m3sPerHm3);
        pricePerMwh = tariff.pricePerMwh();
        weightPerMwh = tariff.weightPerMwh();
        generation = plant.isPlain ? new Generation(plant, head.m3sPerHm3) : new CurvedGeneration(head);
        turbineExcess = plant.turbineMaxByHead == null
                ? null
                : new TurbineExcess(head, plant.turbineMaxByHead, rating.inServiceHm3());
        double releaseHm3 = limitHm3(FlowRule.LEAST_RELEASE);
        boolean spilled = plant.isDiverted || plant.largestTurbineM3s == 0;
        leastTurbineHm3 = limitHm3(FlowRule.LEAST_TURBINE);
        leastSpillHm3 = Math.max(limitHm3(FlowRule.LEAST_SPILL), spilled ? releaseHm3 : 0);
        mostSpillHm3 = limitHm3(FlowRule.MOST_SPILL);
        leastReleaseHm3 = Math.max(releaseHm3, leastTurbineHm3 + leastSpillHm3);
        turbinesTakeLeastRelease = owesMoreThanItsOutlets()
                && plant.isPlain
                && weightPerMwh >= 0
                && leastReleaseHm3 < CLEARLY_BELOW * turbineMaxHm3
                && plant.energyMwh(leastReleaseHm3, plant.fullHeadM) < CLEARLY_BELOW * capacityMwh;
    }

    /** Whether the least release asks for more than the least flows of the turbines and the spillway together. */
    public boolean owesMoreThanItsOutlets() {
        return leastReleaseHm3 > leastTurbineHm3 + leastSpillHm3;
    }

    /** Several of one reservoir as one: a step's blocks, or one block of successive steps. */
    static Outlets joined(List<Outlets> parts, double ofHours) {
        Outlets last = parts.get(parts.size() - 1);
        double hours = sum(parts, part -> part.hours);
        double[] limitsHm3 = new double[last.limitsHm3.length];
        Arrays.setAll(limitsHm3, rule -> sum(parts, part -> part.limitsHm3[rule]));
        LinkLimits[] links = new LinkLimits[last.links.length];
        Arrays.setAll(
                links,
                link -> new LinkLimits(
                        sum(parts, part -> part.links[link].leastHm3()),
                        sum(parts, part -> part.links[link].mostHm3()),
                        mean(parts, hours, part -> part.links[link].tariff()),
                        last.links[link].pumping()));
        GroupLimits[] groups = new GroupLimits[last.groups.length];
        Arrays.setAll(
                groups,
                group -> new GroupLimits(
                        sum(parts, part -> part.groups[group].leastMwh()),
                        sum(parts, part -> part.groups[group].mostMwh())));
        return new Outlets(
                hours,
                hours / ofHours,
                new Rating(
                        sum(parts, part -> part.rating.inServiceHm3()),
                        sum(parts, part -> part.turbineMaxHm3),
                        sum(parts, part -> part.capacityMwh)),
                mean(parts, hours, Outlets::tariff),
                limitsHm3,
                last.head.during(hours),
                links,
                groups);
    }

    private Tariff tariff() {
        return new Tariff(pricePerMwh, weightPerMwh);
    }

    private static Tariff mean(List<Outlets> parts, double hours, Function<Outlets, Tariff> of) {
        return hours == 0
                ? of.apply(parts.get(0))
                : new Tariff(
                        sum(parts, part -> of.apply(part).pricePerMwh() * part.hours) / hours,
                        sum(parts, part -> of.apply(part).weightPerMwh() * part.hours) / hours);
    }

    static <T> double sum(List<T> parts, ToDoubleFunction<T> of) {
        double sum = 0;
        for (T part : parts) {
            sum += of.applyAsDouble(part);
        }
        return sum;
    }

    /** The same, with no flow rule asking for more than its share of a step's volume. */
    Outlets owingAtMost(double stepHm3) {
        double[] lowered = new double[limitsHm3.length];
        Arrays.setAll(
                lowered,
                rule -> FlowRule.ALL.get(rule).sign > 0 ? Math.min(limitsHm3[rule], share * stepHm3) : limitsHm3[rule]);

        return new Outlets(hours, share, rating, tariff(), lowered, head, links, groups);
    }

    @SuppressWarnings("EnumOrdinal") // A map would box each limit.
    public double limitHm3(FlowRule rule) {
        return limitsHm3[rule.ordinal()];
    }

    /** Null unless the turbine maximum depends on the head. It has the arguments of the generation. */
    public @Nullable SmoothFunction turbineExcess() {
        return turbineExcess;
    }

    public double turbineMaxHm3(double headM) {
        return turbineExcess == null ? turbineMaxHm3 : Math.min(turbineMaxHm3, turbineExcess.mostHm3(headM));
    }

    /** The most that the turbines can take at a head, within the capacity, at the efficiency of a given volume. */
    public double mostTurbineHm3(double headM, double turbineHm3) {
        double mostHm3 = turbineMaxHm3(headM);
        double mwhPerHm3 = head.mwhPerHm3M(turbineHm3, headM) * headM;
        return mostHm3 * mwhPerHm3 > capacityMwh ? capacityMwh / mwhPerHm3 : mostHm3;
    }
}
