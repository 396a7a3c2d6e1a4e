package hydrosweep.jobs.benchmark;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.ranges.ReservoirQuantity;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A network's years for a peer, with every value worked out for its step and block, and flows as volumes. */
final class PeerNetwork {
    private final Cascade cascade;
    private final Options options;
    private final InflowYear year;
    private final Steps steps;

    private interface InBlock {
        double at(int step, int block);
    }

    private PeerNetwork(Scenario scenario, InflowYear year) {
        cascade = scenario.cascade();
        options = scenario.operation().options();
        this.year = year;
        steps = year.steps();
    }

    /** Whether the study has more than dams in a tree with monthly values. */
    static boolean isNeeded(Scenario scenario) {
        Cascade cascade = scenario.cascade();
        return !cascade.junctions().isEmpty()
                || !cascade.links().isEmpty()
                || cascade.groups().stream().anyMatch(Group::hasLimits)
                || scenario.operation().options().blocks().count() > 1
                || !cascade.reservoirs().stream().allMatch(PeerNetwork::isPlain);
    }

    private static boolean isPlain(Reservoir dam) {
        return Stream.of(
                                dam.turbineTo(),
                                dam.returnTo(),
                                dam.efficiencyByHead(),
                                dam.efficiencyByFlow(),
                                dam.turbineMaxM3sByHead(),
                                dam.headLossMByFlow())
                        .allMatch(Objects::isNull)
                && Stream.concat(
                                Stream.of(dam.storageMinHm3(), dam.storageMaxHm3()),
                                Stream.of(ReservoirQuantity.values()).map(quantity -> quantity.of(dam)))
                        .noneMatch(Seasonal::varies)
                && dam.storageLeft().min() == 1
                && dam.travelTimeH() == 0
                && !dam.backwater()
                && !dam.orInflow();
    }

    static Map<String, Object> of(Workload workload) {
        List<SolvedYear> solved = workload.solve();
        Operation operation = workload.scenario.operation();
        return Map.of(
                "network", true,
                "headAt", operation.options().headAt(),
                "objective", operation.options().objective(),
                "firmPowerMw", operation.options().firmPowerMw(),
                "years",
                        IntStream.range(0, solved.size())
                                .mapToObj(index -> new PeerNetwork(
                                                workload.scenario,
                                                workload.record.years().get(index))
                                        .year(solved.get(index).outcome()))
                                .toList());
    }

    private Map<String, Object> year(Outcome ours) {
        boolean solved = ours.status() == Status.SOLVED;
        return Map.of(
                "year", year.year(),
                "solved", solved,
                "ourObjective", solved ? ours.objective() : Double.NaN,
                "seconds", byStep(steps::seconds),
                "shares", byBlock(this::share),
                "points", cascade.points().stream().map(this::point).toList(),
                "links", cascade.links().stream().map(this::link).toList(),
                "groups", cascade.groups().stream().map(this::group).toList());
    }

    private Map<String, Object> point(RiverPoint point) {
        Map<String, Object> json = new HashMap<>();
        double[] capHm3 =
                byStep(step -> point.orInflow() ? Math.max(0, naturalHm3(point, step)) : Double.POSITIVE_INFINITY);
        json.put("id", point.id());
        json.put("downstream", point.downstream());
        json.put("travelH", point.travelTimeH());
        json.put("returnTo", point.returnTo());
        json.put("returnShare", point.returnShare());
        json.put("inflowHm3", byStep(step -> localHm3(point, step)));
        json.put("minReleaseHm3", owedHm3(point.minReleaseM3s(), capHm3));
        double[][] withdrawalHm3 = owedHm3(point.withdrawalM3s(), capHm3);
        json.put(
                "withdrawalHm3",
                byStep(step -> Arrays.stream(withdrawalHm3[step]).sum()));
        if (point instanceof Reservoir dam) {
            json.put("pool", pool(dam));
            json.put("plant", plant(dam, capHm3));
        }
        return json;
    }

    private Map<String, Object> pool(Reservoir dam) {
        double[] left = byStep(step -> dam.storageLeft().at(steps, step));
        double[] leastHm3 = byStep(step -> left[step] * dam.storageMinHm3().at(steps, step));
        double[] mostHm3 = byStep(step -> left[step] * dam.storageMaxHm3().at(steps, step));
        Seasonal pondageHm3 = dam.pondageHm3();
        return Map.of(
                "left", left,
                "leastHm3", leastHm3,
                "mostHm3", mostHm3,
                "startHm3", dam.storageBeforeHm3(steps),
                "endHm3", dam.storageAfterHm3(steps),
                "dailyPondageHm3",
                        byStep(step ->
                                pondageHm3 == null ? mostHm3[step] - leastHm3[step] : pondageHm3.at(steps, step)),
                "depthM",
                        byStep(step ->
                                dam.evaporationMm().at(steps, step) * steps.lengthInMonths(step) / Units.MM_PER_M),
                "levelM", dam.levelM(),
                "areaKm2", dam.areaKm2());
    }

    private Map<String, Object> plant(Reservoir dam, double[] capHm3) {
        Map<String, Object> json = new HashMap<>();
        int below = cascade.reservoirAtOrBelow(dam.turbineTo() == null ? dam.downstream() : dam.turbineTo());
        json.put("turbineTo", dam.turbineTo());
        json.put("backwaterFrom", dam.backwater() ? cascade.reservoir(below).id() : null);
        json.put("tailwaterM", dam.tailwaterM());
        json.put("headLossM", dam.headLossM());
        json.put("headLossMByFlow", dam.headLossMByFlow());
        json.put("efficiency", dam.efficiency());
        json.put("efficiencyByHead", dam.efficiencyByHead());
        json.put("efficiencyByFlow", dam.efficiencyByFlow());
        json.put("turbineMaxM3sByHead", dam.turbineMaxM3sByHead());
        json.put("availability", values(dam.availability()));
        json.put("capacityMw", values(dam.capacityMw()));
        json.put("turbineMaxHm3", volumesHm3(dam.turbineMaxM3s()));
        json.put("spillMaxHm3", volumesHm3(dam.spillMaxM3s()));
        json.put("mustRunHm3", owedHm3(dam.mustRunM3s(), capHm3));
        json.put("spillMinHm3", owedHm3(dam.spillMinM3s(), capHm3));
        json.put("worth", worth(dam.pricePerMwh()));
        return json;
    }

    private Map<String, Object> link(Link link) {
        Map<String, Object> json = new HashMap<>();
        json.put("from", link.from());
        json.put("to", link.to());
        json.put("travelH", link.travelTimeH());
        json.put("leastHm3", volumesHm3(link.minM3s()));
        json.put("mostHm3", volumesHm3(link.maxM3s()));
        link.liftM().ifPresent(liftM -> json.put("liftM", liftM));
        link.pumpEfficiency().ifPresent(efficiency -> {
            json.put("pumpEfficiency", efficiency);
            json.put("worth", worth(link.pricePerMwh()));
        });
        return json;
    }

    private Map<String, Object> group(Group group) {
        return Map.of("members", group.reservoirs(), "leastMw", values(group.minMw()), "mostMw", values(group.maxMw()));
    }

    private double localHm3(RiverPoint point, int step) {
        int site = cascade.sites().stream().map(Site::id).toList().indexOf(point.id());
        return site < 0 ? 0 : year.localHm3()[site][step];
    }

    private double naturalHm3(RiverPoint point, int step) {
        return localHm3(point, step)
                + cascade.points().stream()
                        .filter(above -> point.id().equals(above.downstream()))
                        .mapToDouble(above -> naturalHm3(above, step))
                        .sum();
    }

    /** What a MWh adds to the objective. */
    private double[][] worth(Prices own) {
        return options.objective() == Objective.REVENUE
                ? values(Objects.requireNonNullElse(own, options.prices()).perMwh())
                : byBlock((step, block) -> 1);
    }

    private double[][] owedHm3(Seasonal flowM3s, double[] capHm3) {
        double[][] volumesHm3 = volumesHm3(flowM3s);
        return byBlock((step, block) -> Math.min(volumesHm3[step][block], share(step, block) * capHm3[step]));
    }

    private double[][] volumesHm3(Seasonal flowM3s) {
        double[][] flowsM3s = values(flowM3s);
        return byBlock(
                (step, block) -> Units.volumeHm3(flowsM3s[step][block], share(step, block) * steps.seconds(step)));
    }

    private double share(int step, int block) {
        return options.blocks().share(steps, step, block);
    }

    private double[][] values(Seasonal value) {
        return byBlock((step, block) -> value.at(steps, step, options.blocks(), block));
    }

    private double[] byStep(IntToDoubleFunction value) {
        return IntStream.range(0, steps.count()).mapToDouble(value).toArray();
    }

    /** By step, then block; 0 in a block without hours. */
    private double[][] byBlock(InBlock value) {
        return IntStream.range(0, steps.count())
                .mapToObj(step -> IntStream.range(0, options.blocks().count())
                        .mapToDouble(block -> share(step, block) == 0 ? 0 : value.at(step, block))
                        .toArray())
                .toArray(double[][]::new);
    }
}
