package hydrosweep.jobs.internal.schema;

import hydrosweep.model.cascade.Group;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Shortfall;
import java.util.function.IntToDoubleFunction;

/** Figures of a solved year that are put together from its steps and blocks. */
public final class YearTotals {
    private static final double AT_LIMIT = 1 - 1e-6;

    /** A value of a junction or a link in one block. */
    public interface OfBlock {
        double in(Flows flows, int element, int step, int block);
    }

    private YearTotals() {}

    public static double ofStep(Flows flows, int element, int step, OfBlock value) {
        double sum = 0;
        for (int block = 0; block < flows.blocks().count(); block++) {
            sum += value.in(flows, element, step, block);
        }
        return sum;
    }

    static double ofYear(Outcome outcome, int element, OfBlock value) {
        Flows flows = outcome.flows();
        return ofSteps(outcome, step -> ofStep(flows, element, step, value));
    }

    static double meanM3s(Outcome outcome, int element, OfBlock volumeHm3) {
        return Units.flowM3s(ofYear(outcome, element, volumeHm3), ofSteps(outcome, outcome.steps()::seconds));
    }

    static double junctionWithdrawalHm3(Outcome outcome, int junction) {
        Flows flows = outcome.flows();
        return ofSteps(outcome, step -> flows.junctionWithdrawalHm3(junction, step));
    }

    private static double ofSteps(Outcome outcome, IntToDoubleFunction value) {
        double sum = 0;
        for (int step = 0; step < outcome.steps().count(); step++) {
            sum += value.applyAsDouble(step);
        }
        return sum;
    }

    /** The lowest mean power of some plants together in any step, net of their pumping. */
    static double firmPowerMw(Outcome outcome, int[] reservoirs) {
        Schedule schedule = outcome.schedule();
        double lowestMw = Double.POSITIVE_INFINITY;
        for (int step = 0; step < outcome.steps().count(); step++) {
            double netMwh = 0;
            for (int reservoir : reservoirs) {
                netMwh += schedule.energyMwh(reservoir, step) - schedule.pumpingMwh(reservoir, step);
            }
            lowestMw = Math.min(lowestMw, netMwh / outcome.steps().hours(step));
        }
        return lowestMw;
    }

    /** The steps in which a group's generators reach its limit, in any block. */
    static double stepsAtMaxMw(Outcome outcome, Group group, int[] reservoirs) {
        if (group.maxMw().min() == Double.POSITIVE_INFINITY) {
            return 0;
        }
        Flows flows = outcome.flows();
        return ofSteps(outcome, step -> {
            for (int block = 0; block < flows.blocks().count(); block++) {
                double mwh = 0;
                for (int reservoir : reservoirs) {
                    mwh += flows.energyMwh(reservoir, step, block);
                }
                double mostMw = group.maxMw().at(outcome.steps(), step, flows.blocks(), block);
                if (mwh > 0 && mwh >= AT_LIMIT * mostMw * flows.hours(step, block)) {
                    return 1;
                }
            }
            return 0;
        });
    }

    static double missingMwh(Outcome outcome, Obligation obligation) {
        double sum = 0;
        for (Shortfall shortfall : outcome.shortfalls()) {
            sum += shortfall.obligation() == obligation ? shortfall.missingMwh() : 0;
        }
        return sum;
    }
}
