package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.operate.policy.Glide;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.operate.policy.SystemPolicy;
import hydrosweep.model.internal.operate.policy.Trainer;
import hydrosweep.model.internal.operate.policy.TrainingYears;
import hydrosweep.model.internal.outcome.Numbering;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The policies of scenarios. Each is the same wherever and however often it is trained. */
public final class Policies {
    private Policies() {}

    /** The policy that the scenario reuses, or else a newly trained one. What the callback throws ends the training. */
    public static Policy of(Scenario scenario, Traces traces, Mode mode, Runnable afterEachMonth) {
        PolicySettings settings = scenario.operation().policy();
        Policy reused = settings.reused().get(mode);
        if (reused != null) {
            return reused;
        }
        Conditions conditions = new Conditions(scenario);
        int year = settings.trainingYear() != null ? settings.trainingYear() : middleYear(scenario, conditions);
        return Trainer.train(
                trainingYears(scenario, traces, conditions, year),
                new Trainer.Settings(
                        scenario.operation().options(),
                        mode,
                        settings.caution(),
                        conditions.changeWithYear ? year : null),
                afterEachMonth);
    }

    /** Of those that the ensemble stands for, or else of the record's that are solved. */
    private static int middleYear(Scenario scenario, Conditions conditions) {
        Ensemble ensemble = scenario.ensemble();
        List<Integer> solved = scenario.inflows().years();
        if (ensemble != null) {
            return conditions.firstYear + ensemble.years() / 2;
        }
        return solved.isEmpty() ? conditions.firstYear : solved.get(solved.size() / 2);
    }

    private static TrainingYears trainingYears(Scenario scenario, Traces traces, Conditions conditions, int standsFor) {
        Options options = scenario.operation().options();
        RiverSystem system = systemOf(scenario);
        Numbering numbering = new Numbering(scenario.cascade(), options.blocks(), system);
        int[] sites = numbering.sites;
        ProblemMaker problems = new ProblemMaker(system, options, numbering);
        Steps months = scenario.inflows().record().averageYear(StepLength.MONTH).steps();
        Map<Steps, ReservoirStep[]> limitsByType = new HashMap<>();
        List<ReservoirStep[]> limits = new ArrayList<>();
        List<double[]> localHm3 = new ArrayList<>();
        for (InflowYear drawn : traces.drawForTraining(options.seed(), TrainingYears.COUNT)) {
            InflowYear year = conditions.appliedTo(drawn.withSteps(months), standsFor);
            limits.add(limitsByType.computeIfAbsent(year.steps(), steps -> {
                ReservoirStep[] own = problems.calendar(List.of(steps)).limits();
                return scenario.calendar().stepLength() == StepLength.MONTH ? own : Glide.atMonthEnds(own, system.size);
            }));
            for (int month = 0; month < months.count(); month++) {
                double[] hm3 = new double[system.size];
                for (int site = 0; site < sites.length; site++) {
                    hm3[sites[site]] = year.localHm3()[site][month];
                }
                localHm3.add(hm3);
            }
        }
        return new TrainingYears(
                system,
                months.month(0).getValue() - 1,
                limits.toArray(ReservoirStep[][]::new),
                localHm3.toArray(double[][]::new));
    }

    /** Why a scenario cannot be run by a policy in a mode, if it cannot. */
    public static Optional<String> misfit(Policy policy, Scenario scenario, Mode mode) {
        Options options = scenario.operation().options();
        return policy.training().objective() != options.objective()
                ? Optional.of("it was trained for "
                        + policy.training().objective().name().toLowerCase(Locale.ROOT)
                        + ", which is not this objective")
                : SystemPolicy.misfit(policy, systemOf(scenario), options, mode);
    }

    /** For each reservoir with storage, at eleven fullnesses. */
    public static List<Policy.WaterValue> waterValues(Policy policy, Scenario scenario, Mode mode) {
        return new SystemPolicy(policy, systemOf(scenario), scenario.operation().options(), mode).waterValues();
    }

    private static RiverSystem systemOf(Scenario scenario) {
        return new RiverSystem(scenario.cascade(), scenario.operation().options());
    }

    /** Roughly how long the training of one mode takes; 0 where the policy is reused. */
    public static double trainingSeconds(Scenario scenario, Mode mode) {
        if (scenario.operation().policy().reused().containsKey(mode)) {
            return 0;
        }
        return Trainer.parts(systemOf(scenario), scenario.operation().options(), mode).stream()
                .mapToDouble(part -> TimeEstimate.secondsOfSolves(part, Trainer.usualSolves(part, mode)))
                .sum();
    }
}
