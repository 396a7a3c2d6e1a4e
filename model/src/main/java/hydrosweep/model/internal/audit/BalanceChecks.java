package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.units.Units;

/** No water is made or lost at a point, and no more than its pondage is moved between blocks. */
final class BalanceChecks {
    private static final double HOURS_PER_DAY = 24;

    private final AuditedYear year;
    private final Arrivals arrivals;
    private final int point;
    private final Reservoir reservoir;
    private final double slackHm3;

    BalanceChecks(AuditedYear year, Arrivals arrivals, int point, double slackHm3) {
        this.year = year;
        this.arrivals = arrivals;
        this.point = point;
        this.slackHm3 = slackHm3;
        reservoir = year.paths.points[point];
    }

    void check() {
        for (int step = 0; step < year.stepCount; step++) {
            double leavingHm3 = checkedLeavingHm3(step, 0);
            if (year.blocks > 1) {
                for (int block = 1; block < year.blocks; block++) {
                    leavingHm3 += checkedLeavingHm3(step, block);
                }
                checkPondage(step, leavingHm3);
            }
            checkBalance(step, leavingHm3);
        }
    }

    private double checkedLeavingHm3(int step, int block) {
        double turbineHm3 = year.turbineHm3(point, step, block);
        double spillHm3 = year.spillHm3(point, step, block);
        require(step, turbineHm3 >= 0 && spillHm3 >= 0, "the sign of the flows");
        require(step, year.hm3PerM3s(step, block) > 0 || turbineHm3 + spillHm3 == 0, "a block without hours");
        return leavingHm3(step, block);
    }

    /** What leaves through the network, less what arrives through it. */
    private double leavingHm3(int step, int block) {
        double leavingHm3 = year.turbineHm3(point, step, block) + year.spillHm3(point, step, block);
        for (int link = 0; link < year.paths.links.length; link++) {
            leavingHm3 += year.paths.linkFrom[link] == point ? year.flows.linkHm3(link, step, block) : 0;
        }
        return leavingHm3 - arrivals.arrivingHm3(point, year.firstStep + step, block);
    }

    private void checkBalance(int step, double leavingHm3) {
        double withdrawalHm3 = year.withdrawalHm3(point, step);
        double unmetHm3 = year.unmetLossHm3(point, step);
        double surplusHm3 = year.localHm3(point, step)
                + arrivals.returningHm3(point, year.firstStep + step)
                + unmetHm3
                - leavingHm3
                - withdrawalHm3;
        if (point < year.paths.dams) {
            double beforeHm3 = year.beforeHm3(point, step);
            double afterHm3 = year.afterHm3(point, step);
            double evaporationHm3 = evaporationHm3(step, (beforeHm3 + afterHm3) / 2);
            surplusHm3 += beforeHm3 - afterHm3 - evaporationHm3;
            require(
                    step,
                    Math.abs(evaporationHm3 - year.schedule.evaporationHm3(point, step)) <= slackHm3,
                    "the evaporation");
        }
        require(step, Math.abs(surplusHm3) <= slackHm3, "the water balance");
        require(step, withdrawalHm3 >= 0 && unmetHm3 >= 0, "the sign of the flows");
    }

    private double evaporationHm3(int step, double meanHm3) {
        double depthMm = year.value(reservoir.evaporationMm(), step) * year.steps.lengthInMonths(step);
        return depthMm == 0
                ? 0
                : depthMm / Units.MM_PER_M * reservoir.areaKm2().at(year.surveyedHm3(point, step, meanHm3));
    }

    private void checkPondage(int step, double leavingHm3) {
        Seasonal given = reservoir.pondageHm3();
        double activeHm3 = year.value(reservoir.storageLeft(), step)
                * (year.value(reservoir.storageMaxHm3(), step) - year.value(reservoir.storageMinHm3(), step));
        double dailyHm3 = given == null ? Math.max(0, activeHm3) : year.value(given, step);
        double pondageHm3 = dailyHm3 * year.steps.hours(step) / HOURS_PER_DAY;
        for (int block = 0; block < year.blocks; block++) {
            double movedHm3 = leavingHm3(step, block) - year.share(step, block) * leavingHm3;
            require(step, Math.abs(movedHm3) <= pondageHm3 + slackHm3, "the pondage");
        }
    }

    private void require(int step, boolean holds, String rule) {
        year.require(reservoir.id(), step, holds, rule);
    }
}
