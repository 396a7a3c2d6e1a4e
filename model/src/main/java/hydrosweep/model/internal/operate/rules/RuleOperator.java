package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.operate.Operator;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.WaterBalance;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import org.jspecify.annotations.Nullable;

/**
 * An operator who follows rules. A sweep decides the points from the sources down. It is repeated while something that
 * was assumed of a later point turns out otherwise, which in a plain river nothing does.
 */
public final class RuleOperator implements Operator {
    private final Present present;
    private final Routing routing;
    private final Turbines turbines;
    private final Obligations obligations;
    private final Requests requests;
    private final LinkRules links;
    private final PointRule rule;
    private final boolean servesPointsBelow;

    /** Of the whole horizon it uses the limits, each in its own step, and never the inflows. */
    public RuleOperator(Horizon whole, Steps steps, Rules rules, Options options, Mode mode) {
        present = new Present(whole.system, whole.nodes);
        Aims aims = new Aims(present, rules, steps, options.blocks());
        Pondage pondage = new Pondage(present.blocks);
        routing = new Routing(present);
        turbines = new Turbines(present);
        obligations = new Obligations(present, routing, turbines, options.priorities());
        requests = new Requests(present, routing, obligations, pondage);
        links = new LinkRules(present, aims, rules);
        rule = new PointRule(present, aims, routing, obligations, links, turbines, pondage);
        servesPointsBelow = mode == Mode.CASCADE;
    }

    @Override
    public Plan decide(int step, double[] storageHm3, double[] inflowHm3, WaterBalance underWay) {
        present.moveTo(step, storageHm3, inflowHm3);
        obligations.forgetRequests();
        if (servesPointsBelow && requests.hasSlowWay()) {
            settle(null);
            requests.keepOnlySlowRequests();
        }
        settle(underWay);
        return present.plan;
    }

    /** Without the water under way, as if all flows were steady. */
    private void settle(@Nullable WaterBalance underWay) {
        links.reset();
        routing.reset(underWay, links);
        turbines.reset();
        requests.reset();
        do {
            sweep();
            present.evaluate();
        } while (routing.lowerPromises()
                || turbines.correctBackwater()
                || links.cutBack(rule.claims)
                || turbines.curtailGroup());
    }

    private void sweep() {
        for (int point = 0; point < present.points; ) {
            rule.decide(point);
            point = rule.isShort && servesPointsBelow ? requests.passUp(point, rule.mostLeavingHm3) : point + 1;
        }
    }
}
