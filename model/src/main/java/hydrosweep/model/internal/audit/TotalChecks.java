package hydrosweep.model.internal.audit;

import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Schedule;

/** The schedule's figures of a step are the sums of the flows' figures of its blocks. */
final class TotalChecks {
    private TotalChecks() {}

    static void check(AuditedYear year) {
        for (int step = 0; step < year.stepCount; step++) {
            for (int dam = 0; dam < year.paths.dams; dam++) {
                checkDam(year, dam, step);
            }
        }
    }

    private static void checkDam(AuditedYear year, int dam, int step) {
        Flows flows = year.flows;
        double turbineHm3 = 0;
        double spillHm3 = 0;
        double energyMwh = 0;
        double pumpingMwh = 0;
        for (int block = 0; block < year.blocks; block++) {
            turbineHm3 += flows.turbineHm3(dam, step, block);
            spillHm3 += flows.spillHm3(dam, step, block);
            energyMwh += flows.energyMwh(dam, step, block);
            for (int link = 0; link < year.paths.links.length; link++) {
                pumpingMwh += year.paths.payer[link] == dam ? flows.pumpingMwh(link, step, block) : 0;
            }
        }
        double headM = 0;
        for (int block = 0; block < year.blocks; block++) {
            double weight = turbineHm3 > 0 ? flows.turbineHm3(dam, step, block) / turbineHm3 : year.share(step, block);
            headM += weight == 0 ? 0 : weight * flows.headM(dam, step, block);
        }
        Schedule schedule = year.schedule;
        String id = year.paths.points[dam].id();
        year.require(id, step, same(turbineHm3, schedule.turbineHm3(dam, step)), "the total turbine flow");
        year.require(id, step, same(spillHm3, schedule.spillHm3(dam, step)), "the total spill");
        year.require(id, step, same(energyMwh, schedule.energyMwh(dam, step)), "the total energy");
        year.require(id, step, same(pumpingMwh, schedule.pumpingMwh(dam, step)), "the total pumping");
        year.require(id, step, same(headM, schedule.headM(dam, step)), "the mean head");
    }

    private static boolean same(double sum, double total) {
        return Math.abs(sum - total) <= Audit.TOLERANCE * Math.abs(sum);
    }
}
