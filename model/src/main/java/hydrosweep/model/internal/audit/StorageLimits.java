package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.schedule.Obligation;

/** Checks the storages of a horizon, year after year. */
final class StorageLimits {
    private final Paths paths;
    private final Steps horizon;
    private final boolean owesEndStorage;

    /** By dam: the hard minimum of the years so far, and the storage that they ended with. */
    private final double[] lowestHm3;

    private final double[] carriedHm3;

    StorageLimits(Paths paths, Steps horizon, boolean owesEndStorage, WorkArrays work) {
        this.owesEndStorage = owesEndStorage;
        this.paths = paths;
        this.horizon = horizon;
        lowestHm3 = work.zeros(paths.dams);
        carriedHm3 = work.zeros(paths.dams);
        for (int dam = 0; dam < paths.dams; dam++) {
            Reservoir reservoir = paths.points[dam];
            carriedHm3[dam] = reservoir.storageBeforeHm3(horizon);
            lowestHm3[dam] = minimumVaries(reservoir)
                    ? carriedHm3[dam]
                    : reservoir.storageMinHm3().min() * reservoir.storageLeft().min();
        }
    }

    private static boolean minimumVaries(Reservoir reservoir) {
        return reservoir.storageMinHm3().varies()
                || reservoir.storageLeft().min() < reservoir.storageLeft().max();
    }

    void check(AuditedYear year, int dam, double slackHm3) {
        Reservoir reservoir = paths.points[dam];
        String id = reservoir.id();
        year.require(id, 0, Math.abs(year.beforeHm3(dam, 0) - carriedHm3[dam]) <= slackHm3, "the water balance");
        int loweredUntil = minimumVaries(reservoir) ? 0 : year.stepCount;
        for (int step = 0; step < year.stepCount; step++) {
            if (step == loweredUntil) {
                loweredUntil = year.steps.endOfYear(step);
                for (int later = step; later < loweredUntil; later++) {
                    lowestHm3[dam] = Math.min(lowestHm3[dam], minimumHm3(year, reservoir, later));
                }
            }
            double storageHm3 = year.afterHm3(dam, step);
            double mostHm3 = year.value(reservoir.storageMaxHm3(), step) * year.value(reservoir.storageLeft(), step);
            double owedHm3 = minimumHm3(year, reservoir, step);
            if (owesEndStorage && year.firstStep + step == horizon.count() - 1) {
                owedHm3 = Math.max(owedHm3, reservoir.storageAfterHm3(horizon));
            }
            year.require(id, step, storageHm3 <= mostHm3 + slackHm3, "the storage maximum");
            year.require(id, step, storageHm3 >= lowestHm3[dam] - slackHm3, "the lowest storage");
            year.requireListed(id, step, Obligation.STORAGE, owedHm3 - storageHm3, 2 * slackHm3);
            carriedHm3[dam] = storageHm3;
        }
    }

    private static double minimumHm3(AuditedYear year, Reservoir reservoir, int step) {
        return year.value(reservoir.storageMinHm3(), step) * year.value(reservoir.storageLeft(), step);
    }
}
