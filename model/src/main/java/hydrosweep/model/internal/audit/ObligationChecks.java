package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Obligation;

/** Each flow that is owed at a point is given, or listed as missing. */
final class ObligationChecks {
    private final AuditedYear year;
    private final int point;
    private final Reservoir reservoir;
    private final double slackHm3;

    /** The most that any obligation asks for in the step at hand. */
    private double capM3s = Double.POSITIVE_INFINITY;

    ObligationChecks(AuditedYear year, int point, double slackHm3) {
        this.year = year;
        this.point = point;
        this.slackHm3 = slackHm3;
        reservoir = year.paths.points[point];
    }

    void check() {
        boolean limitsReleases = reservoir.spillMaxM3s().min() < Double.POSITIVE_INFINITY
                || reservoir.minReleaseM3s().max() > 0
                || reservoir.spillMinM3s().max() > 0
                || reservoir.mustRunM3s().max() > 0;
        for (int step = 0; step < year.stepCount; step++) {
            if (reservoir.orInflow()) {
                capM3s = Units.flowM3s(Math.max(0, year.naturalHm3(point, step)), year.steps.seconds(step));
            }
            requireListed(step, Obligation.UNMET_LOSS, year.unmetLossHm3(point, step));
            checkWithdrawal(step);
            if (limitsReleases) {
                checkReleases(step);
            }
        }
    }

    private void checkWithdrawal(int step) {
        Seasonal owedM3s = reservoir.withdrawalM3s();
        double owedHm3 = 0;
        for (int block = 0; owedM3s.max() > 0 && block < year.blocks; block++) {
            owedHm3 += missingHm3(owedM3s, step, block, 0);
        }
        double missingHm3 = owedHm3 - year.withdrawalHm3(point, step);
        year.require(reservoir.id(), step, missingHm3 >= -slackHm3, "the withdrawal");
        requireListed(step, Obligation.WITHDRAWAL, missingHm3);
    }

    private void checkReleases(int step) {
        double excessSpillHm3 = 0;
        double missingReleaseHm3 = 0;
        double missingSpillHm3 = 0;
        double missingTurbineHm3 = 0;
        for (int block = 0; block < year.blocks; block++) {
            double spillHm3 = year.spillHm3(point, step, block);
            excessSpillHm3 += positivePart(spillHm3 - year.volumeHm3(reservoir.spillMaxM3s(), step, block));
            missingReleaseHm3 += missingHm3(reservoir.minReleaseM3s(), step, block, year.riverHm3(point, step, block));
            missingSpillHm3 += missingHm3(reservoir.spillMinM3s(), step, block, spillHm3);
            missingTurbineHm3 += missingHm3(reservoir.mustRunM3s(), step, block, year.turbineHm3(point, step, block));
        }
        requireListed(step, Obligation.SPILL_MAX, excessSpillHm3);
        requireListed(step, Obligation.MIN_RELEASE, missingReleaseHm3);
        requireListed(step, Obligation.SPILL_MIN, missingSpillHm3);
        requireListed(step, Obligation.MUST_RUN, missingTurbineHm3);
    }

    private double missingHm3(Seasonal owedM3s, int step, int block, double givenHm3) {
        double rateM3s = year.value(owedM3s, step, block);
        return positivePart((rateM3s < capM3s ? rateM3s : capM3s) * year.hm3PerM3s(step, block) - givenHm3);
    }

    private static double positivePart(double volumeHm3) {
        return volumeHm3 < 0 ? 0 : volumeHm3;
    }

    private void requireListed(int step, Obligation obligation, double missingHm3) {
        year.requireListed(reservoir.id(), step, obligation, missingHm3, 2 * slackHm3);
    }
}
