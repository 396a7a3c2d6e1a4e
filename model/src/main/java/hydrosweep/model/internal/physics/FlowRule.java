package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.schedule.Obligation;
import java.util.List;
import java.util.function.Function;

/** The obligations that limit a flow. All that formulates, measures or merges obligations goes by this table. */
public enum FlowRule {
    MOST_SPILL(Obligation.SPILL_MAX, Reservoir::spillMaxM3s, Flow.SPILL, -1, Feature.MOST_SPILL),
    LEAST_RELEASE(Obligation.MIN_RELEASE, Reservoir::minReleaseM3s, Flow.RELEASE, 1, Feature.LEAST_RELEASE),
    LEAST_SPILL(Obligation.SPILL_MIN, Reservoir::spillMinM3s, Flow.SPILL, 1, Feature.LEAST_SPILL),
    LEAST_WITHDRAWAL(Obligation.WITHDRAWAL, Reservoir::withdrawalM3s, Flow.WITHDRAWAL, 1, Feature.WITHDRAWAL),
    LEAST_TURBINE(Obligation.MUST_RUN, Reservoir::mustRunM3s, Flow.TURBINE, 1, Feature.LEAST_TURBINE_FLOW);

    public static final List<FlowRule> ALL = List.of(values());

    public final Obligation obligation;
    public final Flow flow;

    /** The rule is sign · (flow − limit) ≥ 0. */
    public final int sign;

    final Feature feature;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference, which has no state.
    final Function<Reservoir, Seasonal> limitM3s;

    FlowRule(Obligation obligation, Function<Reservoir, Seasonal> limitM3s, Flow flow, int sign, Feature feature) {
        this.obligation = obligation;
        this.limitM3s = limitM3s;
        this.flow = flow;
        this.sign = sign;
        this.feature = feature;
    }

    public boolean countsTurbines(Plant plant) {
        return flow == Flow.TURBINE || (flow == Flow.RELEASE && !plant.isDiverted);
    }

    public boolean countsSpill() {
        return flow == Flow.SPILL || flow == Flow.RELEASE;
    }

    /** Whether a limit rules out any flow. */
    public boolean restricts(double limit) {
        return sign > 0 ? limit > 0 : limit < Double.POSITIVE_INFINITY;
    }
}
