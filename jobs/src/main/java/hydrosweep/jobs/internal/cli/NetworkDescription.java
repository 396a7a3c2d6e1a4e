package hydrosweep.jobs.internal.cli;

import static hydrosweep.jobs.internal.input.keys.Figures.rounded;

import hydrosweep.jobs.internal.input.checks.Levels;
import hydrosweep.jobs.internal.input.checks.MeanFlows;
import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Options;
import java.time.Month;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a study says beyond dams on a river, for its author to check. Each part is empty where there is nothing. */
record NetworkDescription(Scenario scenario, MeanFlows flows) {

    List<String> junctions() {
        return table(
                List.of("junction", "flows into", "local m3/s", "total m3/s", "owed m3/s", "withdrawal m3/s"),
                scenario.cascade().junctions().stream()
                        .map(junction -> List.of(
                                junction.id(),
                                Objects.requireNonNullElse(junction.downstream(), "-"),
                                junction.hasInflow() ? rounded(flows.localM3s(junction.id())) : "no inflow",
                                rounded(flows.totalM3s(junction.id())),
                                span(junction.minReleaseM3s()),
                                span(junction.withdrawalM3s()))));
    }

    List<String> links() {
        return table(
                List.of("link", "from", "to", "owed m3/s", "most m3/s", "pump efficiency", "lift m"),
                scenario.cascade().links().stream()
                        .map(link -> List.of(
                                link.id(),
                                link.from(),
                                Objects.requireNonNullElse(link.to(), "out of the river"),
                                span(link.minM3s()),
                                span(link.maxM3s()),
                                link.isPump() ? rounded(link.pumpEfficiency().orElseThrow()) : "-",
                                link.isPump() ? lift(link) : "-")));
    }

    private String lift(Link pump) {
        if (pump.liftM().isPresent()) {
            return rounded(pump.liftM().getAsDouble());
        }
        Reservoir from = (Reservoir) scenario.cascade().point(pump.from());
        Reservoir to = (Reservoir) scenario.cascade().point(Objects.requireNonNull(pump.to()));
        return span(Levels.emptyM(to) - Levels.fullM(from), Levels.fullM(to) - Levels.emptyM(from));
    }

    /** Where water goes other than down the river at once. */
    List<String> ways() {
        Cascade cascade = scenario.cascade();
        List<String> lines = new ArrayList<>();
        for (RiverPoint point : cascade.points()) {
            List<String> facts = new ArrayList<>();
            if (point instanceof Reservoir dam && dam.turbineTo() != null) {
                facts.add("the turbines discharge into " + dam.turbineTo() + ", and only spill stays in the river");
            }
            if (point instanceof Reservoir dam && dam.backwater()) {
                int pool = cascade.reservoirAtOrBelow(dam.turbineTo() == null ? dam.downstream() : dam.turbineTo());
                facts.add("backwater from " + cascade.reservoir(pool).id());
            }
            if (point.travelTimeH() > 0 && point.downstream() != null) {
                facts.add(rounded(point.travelTimeH()) + " h to " + point.downstream());
            }
            if (point.returnTo() != null) {
                facts.add(rounded(100 * point.returnShare()) + "% of the withdrawal returns at " + point.returnTo());
            }
            if (point.orInflow()) {
                facts.add("owes at most its natural flow");
            }
            if (!facts.isEmpty()) {
                lines.add(point.id() + ": " + String.join("; ", facts));
            }
        }
        return lines;
    }

    List<String> groups() {
        return table(
                List.of("group", "reservoirs", "owed MW", "most MW"),
                scenario.cascade().groups().stream()
                        .map(group -> List.of(
                                group.id(),
                                String.join(", ", group.reservoirs()),
                                span(group.minMw()),
                                span(group.maxMw()))));
    }

    /** In the first year of the record. */
    List<String> blocks() {
        Options options = scenario.operation().options();
        Blocks blocks = options.blocks();
        if (blocks.ids().isEmpty()) {
            return List.of();
        }
        Steps steps = MeanFlows.wholeRecord(scenario).get(0).steps();
        Prices prices = options.prices();
        return table(
                List.of("block", "hours a day in " + steps.year(0), "price per MWh", "mean price"),
                IntStream.range(0, blocks.count())
                        .mapToObj(block -> List.of(
                                blocks.ids().get(block),
                                span(steps, step -> 24 * blocks.share(steps, step, block)),
                                prices == null
                                        ? "-"
                                        : span(steps, step -> prices.perMwh().at(steps, step, blocks, block)),
                                prices == null ? "-" : meanPrice(prices, steps, blocks, block))));
    }

    private static String meanPrice(Prices prices, Steps steps, Blocks blocks, int block) {
        double sum = 0;
        double hours = 0;
        for (int step = 0; step < steps.count(); step++) {
            double own = steps.hours(step) * blocks.share(steps, step, block);
            sum += own * prices.perMwh().at(steps, step, blocks, block);
            hours += own;
        }
        return hours == 0 ? "-" : rounded(sum / hours);
    }

    List<String> yearTypes() {
        YearTypes types = scenario.operation().options().yearTypes();
        if (types == null) {
            return List.of();
        }
        List<InflowYear> record = MeanFlows.wholeRecord(scenario);
        List<String> lines = new ArrayList<>();
        lines.add("by the natural flow at " + types.at()
                + (types.months().size() == Month.values().length
                        ? ""
                        : " in " + types.months().stream().map(Figures::month).collect(Collectors.joining(", "))));
        for (String type : types.names()) {
            long count = record.stream()
                    .filter(year -> type.equals(year.steps().yearType(0)))
                    .count();
            lines.add(type + ": " + count + " of the record's " + Wording.counted(record.size(), "year"));
        }
        return lines;
    }

    private static List<String> table(List<String> headings, Stream<List<String>> rows) {
        List<List<String>> all = Stream.concat(Stream.of(headings), rows).toList();
        return all.size() == 1 ? List.of() : Wording.aligned(all);
    }

    private static String span(Steps steps, IntToDoubleFunction byStep) {
        DoubleSummaryStatistics values =
                IntStream.range(0, steps.count()).mapToDouble(byStep).summaryStatistics();
        return span(values.getMin(), values.getMax());
    }

    private static String span(Seasonal value) {
        return value.min() == Double.POSITIVE_INFINITY ? "-" : span(value.min(), value.max());
    }

    private static String span(double least, double most) {
        return rounded(least) + (rounded(least).equals(rounded(most)) ? "" : " to " + rounded(most));
    }
}
