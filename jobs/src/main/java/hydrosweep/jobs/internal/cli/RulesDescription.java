package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.operate.rules.DamRule;
import hydrosweep.model.internal.operate.rules.Rules;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the rules of a scenario were understood. */
final class RulesDescription {
    private RulesDescription() {}

    /** Of the first scenario that follows rules; no lines if none does. */
    static List<String> of(Study study) {
        return study.scenarios().stream()
                .filter(scenario -> scenario.operation().horizon() == Operation.Horizon.RULES)
                .findFirst()
                .map(RulesDescription::of)
                .orElse(List.of());
    }

    private static List<String> of(Scenario scenario) {
        Rules rules = scenario.operation().rules();
        List<String> lines = new ArrayList<>(List.of("In the scenario " + scenario.name() + ":"));
        for (Reservoir dam : scenario.cascade().reservoirs()) {
            DamRule rule = rules.dams().getOrDefault(dam.id(), DamRule.USUAL);
            lines.add(dam.id() + ": "
                    + (dam.storageMinHm3().min() == dam.storageMaxHm3().max()
                            ? "passes on what it gets"
                            : (rule.hasGuide() ? "guide " + range(rule.guideHm3(), "hm3") : "kept full") + "; "
                                    + target(dam, rule)));
        }
        for (Link link : scenario.cascade().links()) {
            lines.add(link.id() + ": " + link(link, rules.linkTargetsM3s().get(link.id())));
        }
        return lines;
    }

    private static String target(Reservoir dam, DamRule rule) {
        Curve curve = rule.targetM3sByStorage();
        if (curve == null) {
            return rule.hasTarget() ? "target release " + range(rule.targetM3s(), "m3/s") : "no target release";
        }
        return "target release by storage, from "
                + Figures.rounded(Math.max(0, curve.at(dam.storageMinHm3().min()))) + " m3/s at the lowest to "
                + Figures.rounded(Math.max(0, curve.at(dam.storageMaxHm3().max()))) + " when full";
    }

    private static String link(Link link, @Nullable Seasonal targetM3s) {
        if (targetM3s != null) {
            return Double.isInfinite(targetM3s.min()) ? "carries all it can" : "target " + range(targetM3s, "m3/s");
        }
        if (link.to() == null) {
            return "carries what it owes";
        }
        return link.isPump()
                ? "pumps when that adds to the objective"
                : "takes what " + link.from() + " would let down the river, if that is worth no less at " + link.to();
    }

    private static String range(Seasonal value, String unit) {
        return Figures.rounded(value.min())
                + (value.min() == value.max()
                        ? ""
                        : " to " + (Double.isFinite(value.max()) ? Figures.rounded(value.max()) : "unlimited"))
                + " " + unit
                + (!value.datedYears().isEmpty()
                        ? ", by date"
                        : value.min() < value.max() && !value.varies() ? ", by month" : "");
    }
}
