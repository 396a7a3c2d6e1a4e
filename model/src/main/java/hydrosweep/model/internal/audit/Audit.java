package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Works schedules through again from the cascade's own description. Reuse one for many horizons, on one thread. */
public final class Audit {
    /** Relative to a reservoir's volumes, or to the quantity in question. */
    static final double TOLERANCE = 1e-6;

    private final Paths paths;
    private final Options options;
    private final WorkArrays work = new WorkArrays();

    public Audit(Cascade cascade, Options options) {
        paths = new Paths(cascade);
        this.options = options;
    }

    /**
     * For each outcome: every rule that it breaks, and every obligation that it misses without saying so.
     *
     * @param years one whole horizon
     * @param outcomes of its first years: all, unless step-by-step operation stopped
     * @param stepByStep whether water on the way at the end is gone, and does not arrive at the start
     */
    public List<List<String>> faults(
            List<InflowYear> years, List<Outcome> outcomes, boolean stepByStep, boolean owesEndStorage) {
        work.reset();
        Steps horizon = years.size() == 1
                ? years.get(0).steps()
                : Steps.join(years.stream().map(InflowYear::steps).toList());
        Arrivals arrivals = new Arrivals(paths, options.blocks(), horizon, stepByStep, work);
        List<AuditedYear> audited = new ArrayList<>(outcomes.size());
        int firstStep = 0;
        for (int index = 0; index < outcomes.size(); index++) {
            AuditedYear year = new AuditedYear(paths, options, years.get(index), outcomes.get(index), firstStep, work);
            arrivals.add(year);
            audited.add(year);
            firstStep += year.stepCount;
        }
        StorageLimits storages = new StorageLimits(paths, horizon, owesEndStorage, work);
        List<List<String>> faults = new ArrayList<>(audited.size());
        for (AuditedYear year : audited) {
            check(year, arrivals, storages);
            faults.add(year.faults);
        }
        return faults;
    }

    /** The energy of a turbined volume at a head, for a plant whose efficiency does not go by its flow. */
    public static double energyMwh(Reservoir reservoir, double turbineHm3, double headM) {
        return PlantChecks.mwhPerHm3M(reservoir, Double.NaN, headM) * turbineHm3 * headM;
    }

    private void check(AuditedYear year, Arrivals arrivals, StorageLimits storages) {
        Slacks slacks = new Slacks(year, arrivals, work);
        for (int point = 0; point < paths.points.length; point++) {
            double slackHm3 = slacks.atPointHm3(point);
            new BalanceChecks(year, arrivals, point, slackHm3).check();
            new ObligationChecks(year, point, slackHm3).check();
            if (point < paths.dams) {
                storages.check(year, point, slackHm3);
                new PlantChecks(year, point, slackHm3).check();
            }
        }
        for (int link = 0; link < paths.links.length; link++) {
            LinkChecks.check(year, link, slacks.anywhereHm3());
        }
        PowerChecks.check(year);
        if (paths.hasNetwork() || year.blocks > 1) {
            TotalChecks.check(year);
        }
    }
}
