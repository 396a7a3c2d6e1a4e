package hydrosweep.model.internal.optimise.starts;

import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import java.util.ArrayList;
import java.util.List;

/** A problem of days or weeks seen by months, and the way back from the monthly answer to a guess. */
final class Refinement {
    private static final double BARRIER = 0.05;
    private static final double MARGIN = 0.15;

    private final Problem fine;

    /** For each month, the first fine step after it. */
    private final List<Integer> ends = new ArrayList<>();

    final Problem monthly;

    Refinement(Problem fine) {
        this.fine = fine;
        int reservoirs = fine.reservoirs;
        double months = 0;
        for (int step = 0; step < fine.steps; step++) {
            double length = fine.nodes[step * reservoirs].months;
            months += length;
            if (months + length / 2 > ends.size() + 1 || step == fine.steps - 1) {
                ends.add(step + 1);
            }
        }
        ReservoirStep[] nodes = new ReservoirStep[ends.size() * reservoirs];
        double[] inflowHm3 = new double[nodes.length];
        for (int month = 0, first = 0; month < ends.size(); first = ends.get(month++)) {
            for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
                List<ReservoirStep> parts = new ArrayList<>();
                for (int step = first; step < ends.get(month); step++) {
                    parts.add(fine.nodes[step * reservoirs + reservoir]);
                    inflowHm3[month * reservoirs + reservoir] += fine.inflowHm3[step * reservoirs + reservoir];
                }
                nodes[month * reservoirs + reservoir] = ReservoirStep.joined(parts);
            }
        }
        monthly = fine.withSteps(nodes, inflowHm3);
    }

    static boolean appliesTo(Problem problem) {
        return problem.nodes[0].months < 0.5 && problem.nodes[0].months * problem.steps > 2;
    }

    /** Follows the monthly storages, in a straight line within each month. */
    Guess guess(Plan byMonth) {
        int reservoirs = fine.reservoirs;
        double[] storageHm3 = new double[fine.nodes.length];
        for (int month = 0, first = 0; month < ends.size(); first = ends.get(month++)) {
            for (int reservoir = 0; reservoir < reservoirs; reservoir++) {
                double before = monthly.beforeHm3(byMonth.storageHm3, month * reservoirs + reservoir);
                double gain = (byMonth.storageHm3[month * reservoirs + reservoir] - before) / (ends.get(month) - first);
                for (int step = first; step < ends.get(month); step++) {
                    storageHm3[step * reservoirs + reservoir] = before + gain * (step + 1 - first);
                }
            }
        }
        return Guess.towards(fine, storageHm3, new double[storageHm3.length], BARRIER, MARGIN);
    }
}
