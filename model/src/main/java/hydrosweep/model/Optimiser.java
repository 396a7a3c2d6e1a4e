package hydrosweep.model;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.study.Scheduler;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Finds the best schedule of a cascade for known inflows. Reuse one for many horizons, on one thread. */
public final class Optimiser {
    private final Cascade cascade;
    private final Options options;
    private final Scheduler scheduler;

    private Optimiser(Cascade cascade, Options options) {
        this.cascade = cascade;
        this.options = options;
        scheduler = new Scheduler(cascade, options);
    }

    /** Throws IllegalArgumentException for a value that cannot be, or revenue without prices. */
    public static Optimiser of(Cascade cascade, Options options) {
        cascade.reservoirs().forEach(reservoir -> ReservoirChecks.check(reservoir, cascade, options));
        NetworkChecks.check(cascade, options);
        return new Optimiser(cascade, options);
    }

    /**
     * Optimises the steps as one horizon, from the start storages to the end storages. Not converging is a status of
     * the outcome, not an exception.
     *
     * @param localInflowHm3 by the id of each of the {@link Cascade#sites}, its inflow in each step, without what comes
     *     from above; a junction's may be left out
     */
    public Outcome optimise(Mode mode, Steps steps, Map<String, double[]> localInflowHm3) {
        require(steps.count() > 0, "A horizon needs at least one step");
        require(
                mode == Mode.CASCADE || options.firmPowerMw() == 0,
                "Only a cascade can owe firm power, not each dam alone");
        if (mode == Mode.SINGLE) {
            RiverSystem.whyNotDamByDam(cascade).ifPresent(reason -> {
                throw new IllegalArgumentException("This cascade cannot be run dam by dam: " + reason);
            });
        }
        double[][] bySite = bySite(steps, localInflowHm3);
        Steps typed = typed(steps, bySite);
        for (int dam = 0; dam < cascade.size(); dam++) {
            ReservoirChecks.checkVaryingStorage(cascade.reservoir(dam), typed, options);
        }
        return scheduler.year(mode, new InflowYear(0, typed, bySite), 0);
    }

    private double[][] bySite(Steps steps, Map<String, double[]> localInflowHm3) {
        for (String id : localInflowHm3.keySet()) {
            require(
                    !(cascade.point(id) instanceof Junction junction) || junction.hasInflow(),
                    "The junction " + id + " was built without inflow, and cannot be given any");
        }
        List<Site> sites = cascade.sites();
        double[][] bySite = new double[sites.size()][];
        for (int index = 0; index < bySite.length; index++) {
            String id = sites.get(index).id();
            bySite[index] = localInflowHm3.getOrDefault(
                    id, new double[cascade.point(id) instanceof Junction ? steps.count() : 0]);
            require(
                    bySite[index].length == steps.count()
                            && Arrays.stream(bySite[index]).allMatch(Double::isFinite),
                    id + " needs " + steps.count() + " finite inflows, one for each step");
        }
        return bySite;
    }

    private Steps typed(Steps steps, double[][] bySite) {
        YearTypes types = options.yearTypes();
        return types == null ? steps : types.typed(steps, cascade.naturalHm3(types.at(), bySite));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
