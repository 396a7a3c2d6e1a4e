package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.PolicyTables.TrainingRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says whether the training of a run's policies can be trusted. */
public final class TrainingFindings {
    /** A fit has many more points than unknowns, so it can spare a few. */
    private static final double NOTABLE_FAILED_SHARE = 0.01;

    private TrainingFindings() {}

    /** Of one or more policies. */
    public static List<Finding> of(List<TrainingRow> policies) {
        List<TrainingRow> unsettled =
                policies.stream().filter(row -> !row.settled()).toList();
        List<TrainingRow> failing = policies.stream()
                .filter(row -> failedShare(row) > NOTABLE_FAILED_SHARE)
                .toList();
        List<Finding> findings = new ArrayList<>();
        findings.add(unsettled.isEmpty() ? settled(policies) : unsettled(unsettled));
        if (!failing.isEmpty()) {
            findings.add(failing(failing));
        }
        return findings;
    }

    private static Finding settled(List<TrainingRow> policies) {
        TrainingRow worst = Collections.max(policies, Comparator.comparingDouble(TrainingRow::lastChange));
        long reused = policies.stream().filter(TrainingRow::reused).count();
        String text = policies.size() == 1
                ? "The policy's training" + (reused == 1 ? ", in an earlier run," : "") + " had settled after "
                        + counted(worst.rounds(), "round") + ": the last moved its water values by "
                : "The training of all " + Wording.number(policies.size()) + " policies"
                        + (reused == 0 ? "" : ", " + Wording.number((double) reused) + " of them from an earlier run,")
                        + " had settled: the last round moved their water values by at most ";
        return new Finding(
                Level.NOTE,
                Topic.TRAINING,
                text + percent(worst.lastChange()) + ". See the water_values table.",
                scenarioOf(policies));
    }

    private static Finding unsettled(List<TrainingRow> policies) {
        TrainingRow worst = Collections.max(policies, Comparator.comparingDouble(TrainingRow::lastChange));
        return new Finding(
                Level.WARNING,
                Topic.TRAINING,
                "The training of " + named(worst) + " had not settled after " + counted(worst.rounds(), "round")
                        + ": the last still moved its water values by " + percent(worst.lastChange()) + "."
                        + others(policies)
                        + " The figures are those of that policy, but a better one may exist. To see how much it matters, "
                        + (worst.reused() ? "leave out operation.policy_from and " : "")
                        + "add a grid over solver.seed, which trains on other draws.",
                scenarioOf(policies));
    }

    private static Finding failing(List<TrainingRow> policies) {
        TrainingRow worst = Collections.max(policies, Comparator.comparingDouble(TrainingFindings::failedShare));
        return new Finding(
                Level.WARNING,
                Topic.TRAINING,
                "In the training of " + named(worst) + ", " + percent(failedShare(worst)) + " of "
                        + counted(worst.solves(), "solve")
                        + " failed and were left out, so its water values may be poor."
                        + others(policies) + " Check the sizes of the study's numbers with validate"
                        + (worst.caution() > 1 ? ", or try a lower operation.caution." : "."),
                scenarioOf(policies));
    }

    private static @Nullable String scenarioOf(List<TrainingRow> policies) {
        return policies.size() == 1 ? policies.get(0).scenario() : null;
    }

    private static double failedShare(TrainingRow row) {
        return (double) row.failedSolves() / (double) Math.max(1, row.solves());
    }

    private static String named(TrainingRow row) {
        return "the " + (row.reused() ? "reused " : "") + "policy (" + row.scenario() + ", " + Table.label(row.mode())
                + " mode)";
    }

    private static String others(List<TrainingRow> policies) {
        return policies.size() == 1
                ? ""
                : " The policy_training table has " + Wording.number(policies.size() - 1) + " more like it.";
    }
}
