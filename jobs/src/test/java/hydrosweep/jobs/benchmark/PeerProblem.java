package hydrosweep.jobs.benchmark;

import com.google.gson.GsonBuilder;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Prints a study's record as JSON for the peers, with our answers to check theirs against. */
public final class PeerProblem {
    private PeerProblem() {}

    /** Takes the study and any PATH=VALUE. */
    public static void main(String[] args) {
        Workload workload = new Workload(args[0], List.of(args).subList(1, args.length));
        Map<String, Object> problem =
                PeerNetwork.isNeeded(workload.scenario) ? PeerNetwork.of(workload) : ofDams(workload);
        System.out.println(
                new GsonBuilder().serializeSpecialFloatingPointValues().create().toJson(problem));
    }

    private static Map<String, Object> ofDams(Workload workload) {
        Cascade cascade = workload.scenario.cascade();
        Month last = workload.scenario.calendar().lastMonth();
        List<SolvedYear> solved = workload.solve();
        return Map.of(
                "headAt", workload.scenario.operation().options().headAt(),
                "objective", workload.scenario.operation().options().objective(),
                "horizon", workload.scenario.operation().horizon(),
                "dams",
                        IntStream.range(0, cascade.size())
                                .mapToObj(dam -> dam(cascade.reservoir(dam), cascade.downstreamOf(dam), last))
                                .toList(),
                "years",
                        IntStream.range(0, solved.size())
                                .mapToObj(year ->
                                        year(workload.record.years().get(year), solved.get(year), cascade.size()))
                                .toList());
    }

    private static Map<String, Object> dam(Reservoir reservoir, int downstream, Month last) {
        return Map.of(
                "reservoir",
                reservoir,
                "downstream",
                downstream,
                "startHm3",
                reservoir.storageStartHm3(last),
                "endHm3",
                reservoir.storageEndHm3(last));
    }

    private static Map<String, Object> year(InflowYear year, SolvedYear solved, int dams) {
        int steps = year.steps().count();
        return Map.of(
                "months",
                        IntStream.range(0, steps)
                                .map(step -> year.steps().month(step).getValue() - 1)
                                .toArray(),
                "seconds",
                        IntStream.range(0, steps)
                                .mapToDouble(year.steps()::seconds)
                                .toArray(),
                "inflowHm3", year.localHm3(),
                "storageHm3", storagesHm3(solved.outcome(), dams),
                "year", year.year(),
                "solved", solved.outcome().status() == Status.SOLVED,
                "energyMwh", solved.outcome().energyMwh());
    }

    private static double[][] storagesHm3(Outcome outcome, int dams) {
        return IntStream.range(0, dams)
                .mapToObj(dam -> IntStream.range(0, outcome.steps().count())
                        .mapToDouble(step -> outcome.schedule().storageHm3(dam, step))
                        .toArray())
                .toArray(double[][]::new);
    }
}
