package hydrosweep.jobs.internal.cli;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;

import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.jobs.internal.sweep.Heap;
import hydrosweep.jobs.internal.sweep.StudyWork;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.study.HorizonSize;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.TimeEstimate;
import hydrosweep.model.schedule.Mode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What a run of a study takes. The counts are exact; the bytes, the time and the heap are for planning only. */
record WorkEstimate(double years, double scheduleRows, double bytes, double coreSeconds, List<Scenario> scenarios) {
    // Compressed sizes of a row of each table, and of what does not grow with the years.
    private static final double YEAR_BYTES = 55;
    private static final double RESERVOIR_YEAR_BYTES = 40;
    private static final double SCHEDULE_ROW_BYTES = 33;
    private static final double FLOW_ROW_BYTES = 9;
    private static final double SCENARIO_RESERVOIR_BYTES = 200e3;
    private static final double POLICY_RESERVOIR_BYTES = 10e3;
    private static final double REPORT_BYTES = 1.5e6;

    /** To start Spark, for Java to compile the solver, and to write the report. */
    private static final double START_SECONDS = 8;

    /** All but the solver: inflows, audit, rows and statistics. */
    private static final double SECONDS_PER_RESERVOIR_STEP = 0.6e-6;

    private static final double SECONDS_PER_SCENARIO_RESERVOIR = 0.01;

    /** So many scenarios are tried, and each stands for those that follow it. */
    private static final int TRIALS = 4;

    static WorkEstimate of(Study study) {
        double years = 0;
        double scheduleRows = 0;
        double bytes = REPORT_BYTES;
        double seconds = START_SECONDS;
        int scenariosPerTrial = (study.scenarios().size() + TRIALS - 1) / TRIALS;
        Map<Mode, Double> factors = new EnumMap<>(Mode.class);
        for (int index = 0; index < study.scenarios().size(); index++) {
            Scenario scenario = study.scenarios().get(index);
            if (index % scenariosPerTrial == 0) {
                factors.clear();
            }
            int reservoirs = scenario.cascade().size();
            double solved = (double) StudyWork.years(scenario, 0, StudyWork.realizations(scenario));
            Cascade cascade = scenario.cascade();
            double keptSteps = (double) StudyWork.scheduledYears(scenario, study.schedules())
                    * scenario.calendar().steps(2002).count();
            double rows = keptSteps * reservoirs;
            int paths = 2 * reservoirs
                    + cascade.junctions().size()
                    + cascade.links().size();
            int elements = Element.of(cascade).size() - 1;
            years += solved;
            scheduleRows += rows;
            bytes += solved * (YEAR_BYTES + elements * RESERVOIR_YEAR_BYTES)
                    + (rows + keptSteps * cascade.junctions().size()) * SCHEDULE_ROW_BYTES
                    + keptSteps
                            * paths
                            * scenario.operation().options().blocks().count()
                            * FLOW_ROW_BYTES
                    + (reservoirs + cascade.groups().size()) * SCENARIO_RESERVOIR_BYTES;
            double factor = scenario.operation().modes().stream()
                    .mapToDouble(
                            mode -> factors.computeIfAbsent(mode, unused -> TimeEstimate.trialFactor(scenario, mode)))
                    .average()
                    .orElseThrow();
            if (Traits.hasPolicy(scenario)) {
                for (Mode mode : scenario.operation().modes()) {
                    seconds += Policies.trainingSeconds(scenario, mode);
                    bytes += reservoirs * POLICY_RESERVOIR_BYTES;
                }
            }
            int steps = HorizonSize.stepsPerYear(scenario.calendar().stepLength());
            seconds += solved * factor * TimeEstimate.secondsPerYear(scenario)
                    + reservoirs * (solved * steps * SECONDS_PER_RESERVOIR_STEP + SECONDS_PER_SCENARIO_RESERVOIR);
        }
        return new WorkEstimate(years, scheduleRows, bytes, seconds, study.scenarios());
    }

    List<String> describe() {
        return List.of(
                fixed(years, 0) + " cascade-years to solve, and " + fixed(scheduleRows, 0) + " rows of schedules",
                "Output of about " + size(),
                "A run takes of the order of " + time() + " on one core, by a trial on a few years of the record",
                "A heap of " + Heap.neededFor(scenarios) + " is enough for a task, as -Xmx or --executor-memory");
    }

    private String size() {
        return bytes < 1e9 ? fixed(roughly(bytes / 1e6), 0) + " MB" : fixed(roughly(bytes / 1e9), 0) + " GB";
    }

    private String time() {
        if (coreSeconds < 60) {
            return counted((long) roughly(coreSeconds), "second");
        }
        return coreSeconds < 3600
                ? counted((long) roughly(coreSeconds / 60), "minute")
                : counted((long) roughly(coreSeconds / 3600), "hour");
    }

    private static double roughly(double value) {
        return Math.max(1, BigDecimal.valueOf(value).round(new MathContext(1)).doubleValue());
    }
}
