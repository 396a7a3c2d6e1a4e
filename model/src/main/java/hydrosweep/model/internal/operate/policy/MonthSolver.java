package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.optimise.formulate.CurvedEndValue;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Penalties;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.optimise.formulate.Scales;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.schedule.Obligation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves single months of a river for the training, in which a missed obligation has a cost. */
final class MonthSolver {
    /** At a caution of 1, a missed hm³ costs so many times the water's greatest worth. */
    private static final double MISS_COST = 2;

    /** A month's plan, and by reservoir what one more hm³ at its start would add. */
    @SuppressWarnings("ArrayRecordComponent")
    record Solved(Plan plan, double[] startValuesPerHm3) {}

    private final LocalSolver solver = new LocalSolver();
    private final RiverSystem river;
    private final YearScale scale;
    private final int[] numbers;
    private final double firmMw;
    private final double caution;

    long solves;
    long failures;

    MonthSolver(RiverSystem river, YearScale scale, double firmMw, double caution) {
        this.river = river;
        this.scale = scale;
        this.firmMw = firmMw;
        this.caution = caution;
        numbers = IntStream.range(0, river.size).toArray();
    }

    /** Null if the solver did not converge. What would arrive after the month arrives in it, as in a steady state. */
    @Nullable
    Solved solve(ReservoirStep[] limits, double[] inflowHm3, double[] storageHm3, FutureValue future) {
        double[] startHm3 = new double[river.size];
        Arrays.setAll(startHm3, index -> Math.max(storageHm3[index], limits[index].lowestHm3));
        double[] perHm3 = new double[river.size];
        CurvedEndValue curved = future.about(startHm3, numbers, scale, perHm3);
        Horizon month = new Horizon(
                river, limits, new Horizon.Inflow(inflowHm3, null, true), startHm3, startHm3, false, firmMw);
        Problem problem =
                new Problem(month, 0).withEndValue(perHm3, future.stores().count == 0 ? List.of() : List.of(curved));
        Scales scales = new Scales(problem);
        Plan plan = solver.solveElastic(problem, scales, Goal.VALUE, penalties(scales), Guess.central(problem));
        solves++;
        failures += plan == null ? 1 : 0;
        return plan == null ? null : new Solved(plan, solver.startValuesPerHm3(problem, plan));
    }

    private Penalties penalties(Scales scales) {
        double unit = MISS_COST * scale.greatestWorthPerHm3() / scales.topWorth(Goal.VALUE);
        Map<Obligation, Double> costs = new EnumMap<>(Obligation.class);
        for (Obligation obligation : Obligation.values()) {
            costs.put(obligation, caution * unit);
        }
        // However bold the operator, no water is gained by withholding a withdrawal, or by not evaporating.
        costs.put(Obligation.WITHDRAWAL, Math.max(caution, 1 / MISS_COST) * unit);
        costs.put(Obligation.UNMET_LOSS, 2 * Math.max(caution, 1) * unit);
        return new Penalties(costs, new BitSet(), 0, false);
    }
}
