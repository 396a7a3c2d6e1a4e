package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Obligation;

/** What plants make together: the limits of groups, and firm power. */
final class PowerChecks {
    private PowerChecks() {}

    static void check(AuditedYear year) {
        for (int group = 0; group < year.paths.groups.length; group++) {
            for (int step = 0; step < year.stepCount; step++) {
                checkGroup(year, year.paths.groups[group], year.paths.members[group], step);
            }
        }
        for (int step = 0; step < year.stepCount && year.options.firmPowerMw() > 0; step++) {
            double owedMwh = year.options.firmPowerMw() * year.steps.hours(step);
            double missingMwh = owedMwh;
            for (int dam = 0; dam < year.paths.dams; dam++) {
                missingMwh += year.schedule.pumpingMwh(dam, step) - year.schedule.energyMwh(dam, step);
            }
            year.requireListed(null, step, Obligation.FIRM_POWER, missingMwh, 2 * Audit.TOLERANCE * owedMwh);
        }
    }

    private static void checkGroup(AuditedYear year, Group group, int[] members, int step) {
        double missingMwh = 0;
        double slackMwh = 0;
        for (int block = 0; block < year.blocks; block++) {
            double hours = year.hours(step, block);
            if (hours == 0) {
                continue;
            }
            double madeMwh = 0;
            double greatestMwh = 0;
            for (int dam : members) {
                madeMwh += year.energyMwh(dam, step, block);
                greatestMwh += greatestMwh(year, dam, step, block);
            }
            double mostMwh = year.value(group.maxMw(), step, block) * hours;
            double owedMwh = year.value(group.minMw(), step, block) * hours;
            year.require(
                    group.id(),
                    step,
                    madeMwh <= mostMwh + Audit.TOLERANCE * (mostMwh + greatestMwh),
                    "the group's maximum");
            missingMwh += owedMwh > 0 ? Math.max(0, owedMwh - madeMwh) : 0;
            slackMwh += Audit.TOLERANCE * (owedMwh + greatestMwh);
        }
        year.requireListed(group.id(), step, Obligation.GROUP_MIN, missingMwh, 2 * slackMwh);
    }

    /** The turbines' top flow at the full head, without losses. */
    private static double greatestMwh(AuditedYear year, int dam, int step, int block) {
        Reservoir reservoir = year.paths.points[dam];
        double fullHeadM = reservoir.levelM().at(reservoir.storageMaxHm3().max())
                - reservoir.tailwaterM().at(0);
        return Units.MWH_PER_HM3_M * year.volumeHm3(reservoir.turbineMaxM3s(), step, block) * Math.abs(fullHeadM);
    }
}
