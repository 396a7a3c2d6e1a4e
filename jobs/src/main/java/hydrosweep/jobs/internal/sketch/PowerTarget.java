package hydrosweep.jobs.internal.sketch;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Outcome;

/** Sets the cascade's power, net of pumping, against its target in each step. */
final class PowerTarget {
    private final Seasonal targetMw;
    private final boolean byBlock;
    private final int reservoirs;
    private final int links;

    PowerTarget(Seasonal targetMw, Cascade cascade) {
        this.targetMw = targetMw;
        byBlock = !targetMw.blockNames().isEmpty();
        reservoirs = cascade.size();
        links = cascade.links().size();
    }

    /** Adds a step to the spells. Where the target goes by block, the block that is furthest below it counts. */
    void judge(Outcome outcome, int step, double meanMw, Spells spells, boolean follows) {
        if (!byBlock) {
            spells.add(meanMw, targetMw.at(outcome.steps(), step), follows);
            return;
        }
        Flows flows = outcome.flows();
        double leastShare = 1;
        for (int block = 0; block < flows.blocks().count(); block++) {
            double hours = flows.hours(step, block);
            double wantedMwh = hours == 0 ? 0 : hours * targetMw.at(outcome.steps(), step, flows.blocks(), block);
            if (wantedMwh > 0) {
                leastShare = Math.min(leastShare, netMwh(flows, step, block) / wantedMwh);
            }
        }
        spells.add(leastShare, 1, follows);
    }

    private double netMwh(Flows flows, int step, int block) {
        double netMwh = 0;
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            netMwh += flows.energyMwh(reservoir, step, block);
        }
        for (int link = 0; link < links; link++) {
            netMwh -= flows.pumpingMwh(link, step, block);
        }
        return netMwh;
    }
}
