package hydrosweep.model.internal.outcome;

import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Shortfall;
import hydrosweep.model.schedule.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The totals of some steps of a plan. */
public final class PlanOutcome implements Outcome {
    private final Horizon horizon;
    private final Goal goal;
    private final Steps steps;
    private final int firstStep;
    private final int reservoirs;
    private final @Nullable Plan plan;
    private final @Nullable String failure;
    private final @Nullable Schedule schedule;
    private final List<Shortfall> shortfalls;
    private final double[] borrowedMwh;

    public static PlanOutcome of(Horizon horizon, Goal goal, Plan plan, Steps steps, int firstStep) {
        return new PlanOutcome(horizon, goal, plan, null, steps, firstStep);
    }

    public static PlanOutcome failed(Horizon horizon, Goal goal, String cause, Steps steps, int firstStep) {
        return new PlanOutcome(horizon, goal, null, cause, steps, firstStep);
    }

    private PlanOutcome(
            Horizon horizon, Goal goal, @Nullable Plan plan, @Nullable String failure, Steps steps, int firstStep) {
        this.failure = failure;
        this.horizon = horizon;
        this.goal = goal;
        this.plan = plan;
        this.steps = steps;
        this.firstStep = firstStep;
        reservoirs = horizon.reservoirs;
        int until = firstStep + steps.count();
        schedule = plan == null ? null : new PlanSchedule(horizon, plan, firstStep, steps.count());
        boolean mayMiss = plan != null && (plan.fallsShort || horizon.firmMw > 0);
        shortfalls = plan != null && mayMiss ? Misses.list(horizon, plan, firstStep, until) : List.of();
        borrowedMwh = new double[reservoirs];
        for (Shortfall miss : shortfalls) {
            if (plan != null
                    && miss.obligation() == Obligation.STORAGE
                    && firstStep + miss.step() == horizon.steps - 1) {
                int below = miss.reservoir();
                double owedHm3 = Math.max(0, horizon.endHm3[below] - plan.storageHm3[(until - 1) * reservoirs + below]);
                for (; below >= 0; below = horizon.system.downstream[below]) {
                    borrowedMwh[below] += owedHm3 * mwhPerHm3AtEnd(below);
                }
            }
        }
    }

    private double mwhPerHm3AtEnd(int index) {
        return horizon.system.plants[index].mwhPerStoredHm3(horizon.endHm3[index]);
    }

    private Plan plan() {
        if (plan == null) {
            throw new IllegalStateException("A failed optimisation has no schedule: " + failure);
        }
        return plan;
    }

    private int firstNode(int reservoir) {
        return firstStep * reservoirs + Objects.checkIndex(reservoir, reservoirs);
    }

    private double sum(double[] byNode, int first, int stride) {
        double sum = 0;
        int end = (firstStep + steps.count()) * reservoirs;
        for (int node = firstNode(first); node < end; node += stride) {
            sum += byNode[node];
        }
        return sum;
    }

    @Override
    public Status status() {
        return plan == null ? Status.FAILED : shortfalls.isEmpty() ? Status.SOLVED : Status.SHORTFALL;
    }

    @Override
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public Flows flows() {
        return new PlanFlows((PlanSchedule) schedule(), steps);
    }

    @Override
    public double pumpingMwh() {
        return 0;
    }

    @Override
    public double pumpingMwh(int reservoir) {
        return 0;
    }

    @Override
    public Steps steps() {
        return steps;
    }

    @Override
    public Schedule schedule() {
        return schedule != null ? schedule : new PlanSchedule(horizon, plan(), firstStep, steps.count());
    }

    @Override
    public List<Shortfall> shortfalls() {
        return shortfalls;
    }

    @Override
    public int starts() {
        return plan == null ? 0 : plan.starts;
    }

    @Override
    public int bestStart() {
        return plan().bestStart;
    }

    @Override
    public double objective() {
        if (steps.count() == horizon.steps) {
            return plan().objective;
        }
        return goal == Goal.FIRM_POWER
                ? firmPowerMw()
                : plan().weightedEnergy(horizon, firstStep, firstStep + steps.count());
    }

    @Override
    public OptionalDouble upperBound() {
        return plan != null && status() == Status.SOLVED && Double.isFinite(plan.upperBound)
                ? OptionalDouble.of(plan.upperBound)
                : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble gap() {
        return upperBound().isEmpty() ? OptionalDouble.empty() : gapOf(plan());
    }

    @Override
    public OptionalDouble gap(int reservoir) {
        Objects.checkIndex(reservoir, reservoirs);
        return plan == null || plan.rivers == null ? gap() : gapOf(plan.rivers[reservoir]);
    }

    private static OptionalDouble gapOf(Plan plan) {
        if (!Double.isFinite(plan.upperBound) || (plan.objective == 0 && plan.upperBound != 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(plan.objective == 0 ? 0 : Math.abs(plan.upperBound / plan.objective - 1));
    }

    @Override
    public double energyMwh() {
        return sum(plan().energyMwh, 0, 1);
    }

    @Override
    public double energyMwh(int reservoir) {
        return sum(plan().energyMwh, reservoir, reservoirs);
    }

    @Override
    public double borrowedEnergyMwh() {
        double sum = 0;
        for (double mwh : borrowedMwh) {
            sum += mwh;
        }
        return sum;
    }

    @Override
    public double borrowedEnergyMwh(int reservoir) {
        return borrowedMwh[reservoir];
    }

    @Override
    public double netEnergyMwh() {
        // Written as deductions, so that without any it equals the energy to the last digit.
        double net = energyMwh() - borrowedEnergyMwh();
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            double losses = horizon.system.reservoirs[reservoir].losses();
            net -= losses == 0 ? 0 : losses * (energyMwh(reservoir) - borrowedMwh[reservoir]);
        }
        return net;
    }

    @Override
    public double netEnergyMwh(int reservoir) {
        return (energyMwh(reservoir) - borrowedMwh[reservoir]) * (1 - horizon.system.reservoirs[reservoir].losses());
    }

    @Override
    public OptionalDouble revenue() {
        return revenue(0, 1);
    }

    @Override
    public OptionalDouble revenue(int reservoir) {
        return revenue(reservoir, reservoirs);
    }

    private OptionalDouble revenue(int first, int stride) {
        double sum = 0;
        int end = (firstStep + steps.count()) * reservoirs;
        for (int node = firstNode(first); node < end && !Double.isNaN(sum); node += stride) {
            sum += horizon.nodes[node].pricePerMwh * plan().energyMwh[node];
        }
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }

    @Override
    public double firmPowerMw() {
        return plan().firmMw(horizon, firstStep, firstStep + steps.count());
    }

    @Override
    public double inflowHm3() {
        return sum(horizon.inflowHm3, 0, 1);
    }

    @Override
    public double turbineHm3(int reservoir) {
        return sum(plan().turbineHm3, reservoir, reservoirs);
    }

    @Override
    public double spillHm3() {
        return sum(plan().spillHm3, 0, 1);
    }

    @Override
    public double spillHm3(int reservoir) {
        return sum(plan().spillHm3, reservoir, reservoirs);
    }

    @Override
    public double capacityFactor(int reservoir) {
        double hours = 0;
        for (int step = 0; step < steps.count(); step++) {
            hours += steps.hours(step);
        }
        double installedMw = horizon.system.plants[reservoir].installedMw;
        return installedMw > 0 ? energyMwh(reservoir) / (installedMw * hours) : 0;
    }

    private double storageChangeHm3(int reservoir) {
        return schedule().storageHm3(reservoir, steps.count() - 1) - schedule().startStorageHm3(reservoir);
    }

    @Override
    public double storageChangeHm3() {
        double sum = 0;
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            sum += storageChangeHm3(reservoir);
        }
        return sum;
    }

    @Override
    public double storageChangeMwh() {
        double sum = 0;
        for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
            double changeHm3 = storageChangeHm3(reservoir);
            for (int below = reservoir; below >= 0 && changeHm3 != 0; below = horizon.system.downstream[below]) {
                sum += changeHm3 * mwhPerHm3AtEnd(below);
            }
        }
        return sum;
    }

    @Override
    public double storageShortfallHm3() {
        return missingHm3(true);
    }

    @Override
    public double flowShortfallHm3() {
        return missingHm3(false);
    }

    private double missingHm3(boolean ofStorage) {
        if (shortfalls.isEmpty()) {
            return 0;
        }
        double[] byDam = new double[reservoirs];
        for (Shortfall miss : shortfalls) {
            if (miss.reservoir() >= 0 && (miss.obligation() == Obligation.STORAGE) == ofStorage) {
                byDam[miss.reservoir()] =
                        MissingAmounts.combined(miss.obligation(), byDam[miss.reservoir()], miss.missingHm3());
            }
        }
        return Arrays.stream(byDam).sum();
    }
}
