package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.operate.policy.PolicyOperator;
import hydrosweep.model.internal.operate.policy.TrainingYears;
import hydrosweep.model.internal.physics.Topology;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Mode;

/**
 * The size of a scenario's longest optimisation and longest trace, and the memory that a task needs for them.
 *
 * @param steps of one optimisation
 * @param traceSteps of one trace
 */
public record HorizonSize(long steps, long traceSteps, int reservoirs, long bytes) {
    /** By node of the largest optimisation, measured with obligations, and with room for the collector to work in. */
    private static final double SOLVER_BYTES = 8000;

    /** More for each reservoir, or step, of the narrower side of the problem. */
    private static final double FILL_BYTES = 50;

    /** By node of a trace: its inflows, and unless its years are solved one by one, its plans. */
    private static final double INFLOW_BYTES = 24;

    private static final double PLAN_BYTES = 250;

    /** By node of a policy's training years. */
    private static final double TRAINING_BYTES = 50;

    public static HorizonSize of(Scenario scenario) {
        Ensemble ensemble = scenario.ensemble();
        Operation operation = scenario.operation();
        long stepsPerYear = stepsPerYear(scenario.calendar().stepLength());
        long traceSteps = stepsPerYear
                * Math.max(Math.max(1, scenario.inflows().years().size()), ensemble == null ? 0 : ensemble.years());
        long steps = switch (operation.horizon()) {
            case YEAR -> stepsPerYear;
            case CONTINUOUS -> traceSteps;
            case ROLLING -> Math.min(traceSteps, operation.lookaheadSteps());
            case RULES -> 1;
            case POLICY ->
                PolicyOperator.stepsAhead(new Topology(scenario.cascade()), Units.HOURS_PER_YEAR / stepsPerYear);
        };
        int together = operation.modes().contains(Mode.CASCADE) ? widestRiver(scenario) : 1;
        int reservoirs = scenario.cascade().size();
        int blocks = operation.options().blocks().count();
        double bytes = (double) steps * together * (blocks * SOLVER_BYTES + FILL_BYTES * Math.min(together, steps))
                + (double) traceSteps
                        * reservoirs
                        * (operation.horizon() == Operation.Horizon.YEAR ? INFLOW_BYTES : blocks * PLAN_BYTES);
        if (operation.horizon() == Operation.Horizon.POLICY) {
            bytes = Math.max(bytes, TRAINING_BYTES * TrainingYears.COUNT * stepsPerYear(StepLength.MONTH) * reservoirs);
        }
        return new HorizonSize(steps, traceSteps, reservoirs, (long) bytes);
    }

    public static int stepsPerYear(StepLength length) {
        return switch (length) {
            case MONTH -> 12;
            case WEEK -> 52;
            case DAY -> 365;
        };
    }

    /** The most reservoirs in one optimisation. */
    static int widestRiver(Scenario scenario) {
        return new Topology(scenario.cascade())
                .separateRivers(scenario.operation().options()).stream()
                        .mapToInt(river -> river.length)
                        .max()
                        .orElseThrow();
    }
}
