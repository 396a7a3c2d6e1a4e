package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Link;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Obligation;

/** A link's limits, and what a pump uses. */
final class LinkChecks {
    private LinkChecks() {}

    static void check(AuditedYear year, int index, double slackHm3) {
        Link link = year.paths.links[index];
        for (int step = 0; step < year.stepCount; step++) {
            double missingHm3 = 0;
            for (int block = 0; block < year.blocks; block++) {
                double volumeHm3 = year.flows.linkHm3(index, step, block);
                double mostHm3 = year.volumeHm3(link.maxM3s(), step, block);
                year.require(link.id(), step, volumeHm3 >= 0, "the sign of the flows");
                year.require(link.id(), step, volumeHm3 <= mostHm3 + slackHm3, "the link's maximum");
                year.require(link.id(), step, year.share(step, block) > 0 || volumeHm3 == 0, "a block without hours");
                missingHm3 += Math.max(0, year.volumeHm3(link.minM3s(), step, block) - volumeHm3);
            }
            year.requireListed(link.id(), step, Obligation.LINK_MIN, missingHm3, 2 * slackHm3);
            checkPumping(year, index, step);
        }
    }

    private static void checkPumping(AuditedYear year, int index, int step) {
        Link link = year.paths.links[index];
        double liftM = link.isPump() ? liftM(year, index, step) : 0;
        double slackM = Audit.TOLERANCE * (Math.abs(liftM) + 1);
        year.require(
                link.id(),
                step,
                !link.isPump() || Math.abs(liftM - year.flows.liftM(index, step)) <= slackM,
                "the lift");
        double mwhPerHm3M =
                link.isPump() ? Units.MWH_PER_HM3_M / link.pumpEfficiency().orElseThrow() : 0;
        for (int block = 0; block < year.blocks; block++) {
            double mwhPerM = mwhPerHm3M * year.flows.linkHm3(index, step, block);
            double errorMwh = year.flows.pumpingMwh(index, step, block) - mwhPerM * liftM;
            year.require(link.id(), step, Math.abs(errorMwh) <= Math.abs(mwhPerM) * slackM, "the pumping energy");
        }
    }

    private static double liftM(AuditedYear year, int index, int step) {
        Paths paths = year.paths;
        return paths.links[index]
                .liftM()
                .orElseGet(() -> year.levelM(paths.linkTo[index], step) - year.levelM(paths.linkFrom[index], step));
    }
}
