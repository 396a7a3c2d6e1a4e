package hydrosweep.jobs.internal.input.checks;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.units.Units;

/**
 * What a plant can do with its turbines wide open, before any backwater.
 *
 * @param lowHeadM at the lowest storage
 * @param fullHeadM at the highest storage
 * @param hydraulicMw at the full head, whatever the installed capacity
 */
public record PlantRating(double lowHeadM, double fullHeadM, double hydraulicMw) {
    public static PlantRating of(Reservoir reservoir) {
        double flowM3s = reservoir.turbineMaxM3s().max();
        double fullHeadM = headM(reservoir, reservoir.storageMaxHm3().max(), flowM3s);
        double hm3PerHour = Units.volumeHm3(flowM3s, 3600);
        return new PlantRating(
                headM(reservoir, reservoir.storageMinHm3().min(), flowM3s),
                fullHeadM,
                Units.MWH_PER_HM3_M * efficiency(reservoir, fullHeadM, flowM3s) * hm3PerHour * fullHeadM);
    }

    /** Within the installed capacity. */
    static double mostMw(Reservoir reservoir) {
        return Math.min(reservoir.capacityMw().max(), of(reservoir).hydraulicMw());
    }

    static double headM(Reservoir reservoir, double storageHm3, double flowM3s) {
        return reservoir.levelM().at(storageHm3) - (reservoir.tailwaterM().at(flowM3s) + headLossM(reservoir, flowM3s));
    }

    static double headLossM(Reservoir reservoir, double flowM3s) {
        Curve byFlow = reservoir.headLossMByFlow();
        return reservoir.headLossM() + (byFlow == null ? 0 : byFlow.at(flowM3s));
    }

    static double efficiency(Reservoir reservoir, double headM, double flowM3s) {
        Curve byHead = reservoir.efficiencyByHead();
        Curve byFlow = reservoir.efficiencyByFlow();
        return byHead != null ? byHead.at(headM) : byFlow != null ? byFlow.at(flowM3s) : reservoir.efficiency();
    }
}
