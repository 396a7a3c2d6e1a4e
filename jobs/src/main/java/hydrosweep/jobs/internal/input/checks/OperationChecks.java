package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.LinkKeys;
import hydrosweep.jobs.internal.input.sections.OperationKeys;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.TypedNetwork;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.util.List;
import java.util.stream.Stream;

/** Finds an objective or a firm power that the reservoirs, the prices or the horizon cannot serve. */
public record OperationChecks(Operation operation, Settings keys, TypedNetwork network) {
    public void check(boolean studyHasPrice) {
        Options options = operation.options();
        if (options.firmPowerMw() > 0) {
            firmPower(keys.placeOf(OperationKeys.FIRM_POWER), options.firmPowerMw());
        }
        Cascade cascade = network.cascade();
        if (cascade != null && operation.modes().contains(Mode.SINGLE)) {
            RiverSystem.whyNotDamByDam(cascade)
                    .ifPresent(reason -> keys.placeOf(OperationKeys.MODES)
                            .error("has single, but these dams cannot be run one by one: " + reason
                                    + ". Take single out"));
        }
        Value objective = keys.placeOf(OperationKeys.OBJECTIVE);
        if (!studyHasPrice && options.objective() == Objective.REVENUE) {
            requireOwnPrices(objective);
        }
        if (operation.horizon().isStepByStep() && options.objective() == Objective.FIRM) {
            objective.error("is firm, which a " + Table.label(operation.horizon())
                    + " horizon cannot know in advance. Use the objective energy, and"
                    + " state the power owed with operation.firm_power_mw");
        }
    }

    private void firmPower(Value firm, double firmMw) {
        if (operation.modes().contains(Mode.SINGLE)) {
            firm.error("is owed by the whole cascade, so dams that work alone cannot keep it. Take single out of"
                    + " operation.modes");
        }
        List<TypedReservoir> reservoirs = network.reservoirs();
        double mostMw = reservoirs.stream()
                .map(TypedReservoir::reservoir)
                .mapToDouble(PlantRating::mostMw)
                .sum();
        if (!reservoirs.isEmpty() && reservoirs.stream().allMatch(TypedReservoir::curvesRead) && firmMw > mostMw) {
            firm.warning("is " + Figures.exact(firmMw) + " MW, above the " + Figures.rounded(mostMw)
                    + " MW that all the plants can make, so every year will be a shortfall");
        }
    }

    private void requireOwnPrices(Value objective) {
        List<String> pumps = network.links().stream()
                .map(LinkKeys.TypedLink::link)
                .filter(link -> link.isPump() && link.pricePerMwh() == null)
                .map(Link::id)
                .toList();
        List<String> unpriced = Stream.concat(
                        network.reservoirs().stream()
                                .filter(typed -> !typed.keys().has(ReservoirKeys.PRICE))
                                .map(TypedReservoir::id),
                        pumps.stream())
                .toList();
        if (!unpriced.isEmpty()) {
            objective.error("is revenue, but there is no price for " + String.join(", ", unpriced)
                    + ". Add price_per_mwh to the study, or to each reservoir" + (pumps.isEmpty() ? "" : " and pump"));
        }
    }
}
