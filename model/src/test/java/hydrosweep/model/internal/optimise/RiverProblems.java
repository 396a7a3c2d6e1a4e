package hydrosweep.model.internal.optimise;

import hydrosweep.model.InventedRiver;
import hydrosweep.model.RandomRiver;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.internal.physics.StepLimits;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.util.Arrays;

/** Poses an invented river's first year as the planner sees it. */
public final class RiverProblems {
    private RiverProblems() {}

    public static Problem of(RandomRiver river) {
        return of(river, river.options);
    }

    public static Problem of(InventedRiver river, Options given) {
        Options options = given.withObjective(Objective.ENERGY);
        RiverSystem system = new RiverSystem(river.cascade(), options);
        YearTypes types = options.yearTypes();
        Steps steps = types == null
                ? river.steps()
                : river.steps().ofYearType(types.names().get(0));
        ReservoirStep[] nodes = StepLimits.of(system, options, steps);
        double[] inflowHm3 = new double[nodes.length];
        river.inflowsHm3(0).forEach((id, volumes) -> {
            for (int step = 0; step < volumes.length; step++) {
                inflowHm3[step * system.size + system.numberOf(id)] = volumes[step];
            }
        });
        double[] startHm3 = Arrays.stream(system.reservoirs)
                .mapToDouble(each -> each.storageBeforeHm3(steps))
                .toArray();
        return new Problem(
                new Horizon(system, nodes, new Horizon.Inflow(inflowHm3, null, true), startHm3, startHm3, 0), 1);
    }
}
