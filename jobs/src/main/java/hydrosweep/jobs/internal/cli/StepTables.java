package hydrosweep.jobs.internal.cli;

import static hydrosweep.jobs.internal.parquet.Table.label;
import static hydrosweep.jobs.internal.summary.Wording.fixed;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.YearTotals;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps of a solved year for a person: a table for each reservoir, group, junction and link. */
final class StepTables {
    /** Only volumes and energies have a total. */
    private record StepColumn(String heading, int decimals, boolean summed, IntToDoubleFunction byStep) {}

    private interface OfReservoir {
        double in(int reservoir, int step);
    }

    private interface OfBlock {
        double in(int step, int block);
    }

    private final Cascade cascade;
    private final StepLength stepLength;
    private final Steps steps;
    private final Schedule plan;
    private final Flows flows;

    StepTables(Scenario scenario, Outcome outcome) {
        cascade = scenario.cascade();
        stepLength = scenario.calendar().stepLength();
        steps = outcome.steps();
        plan = outcome.schedule();
        flows = outcome.flows();
    }

    List<String> lines(Mode mode) {
        List<String> lines = new ArrayList<>();
        for (Element element : Element.of(cascade)) {
            if (element.kind() != ElementKind.CASCADE) {
                lines.addAll(List.of("", title(element) + ", " + label(mode) + " mode"));
                lines.addAll(table(columns(element)));
            }
        }
        return lines;
    }

    private String title(Element element) {
        int index = element.index();
        return switch (element.kind()) {
            case CASCADE -> "Cascade";
            case RESERVOIR -> name(cascade.reservoir(index));
            case GROUP ->
                "Group " + element.id() + " of "
                        + String.join(", ", cascade.groups().get(index).reservoirs());
            case JUNCTION -> "Junction " + name(cascade.junctions().get(index));
            case LINK -> name(cascade.links().get(index));
        };
    }

    private static String name(RiverPoint point) {
        return point.name().equals(point.id()) ? point.id() : point.name() + " (" + point.id() + ")";
    }

    private static String name(Link link) {
        return (link.isPump() ? "Pump " : "Link ") + link.id() + " from " + link.from()
                + (link.to() == null ? " out of the river" : " to " + link.to());
    }

    private List<StepColumn> columns(Element element) {
        return switch (element.kind()) {
            case CASCADE, GROUP -> ofGroup(element.reservoirs(cascade));
            case RESERVOIR -> ofReservoir(element.index());
            case JUNCTION -> ofJunction(element.index());
            case LINK -> ofLink(element.index());
        };
    }

    private List<StepColumn> ofReservoir(int reservoir) {
        List<StepColumn> columns = new ArrayList<>(List.of(
                new StepColumn("head m", 2, false, step -> plan.headM(reservoir, step)),
                volume("turbined", step -> plan.turbineHm3(reservoir, step)),
                volume("spilled", step -> plan.spillHm3(reservoir, step)),
                energy("energy", step -> plan.energyMwh(reservoir, step)),
                volume("local inflow", step -> plan.inflowHm3(reservoir, step)),
                new StepColumn("end storage hm3", 3, false, step -> plan.storageHm3(reservoir, step))));
        addUnlessZero(columns, volume("withdrawn", step -> plan.withdrawalHm3(reservoir, step)));
        addUnlessZero(columns, volume("evaporated", step -> plan.evaporationHm3(reservoir, step)));
        addPowerByBlock(columns, reservoir);
        return columns;
    }

    private List<StepColumn> ofGroup(int[] members) {
        Function<OfReservoir, IntToDoubleFunction> summed = value -> step -> IntStream.of(members)
                .mapToDouble(member -> value.in(member, step))
                .sum();
        List<StepColumn> columns = new ArrayList<>(List.of(
                energy("energy", summed.apply(plan::energyMwh)),
                volume("spilled", summed.apply(plan::spillHm3)),
                new StepColumn("end storage hm3", 3, false, summed.apply(plan::storageHm3)),
                new StepColumn("stored energy MWh", 0, false, summed.apply(plan::storedEnergyMwh))));
        addUnlessZero(columns, energy("pumping", summed.apply(plan::pumpingMwh)));
        addPowerByBlock(columns, members);
        return columns;
    }

    private List<StepColumn> ofJunction(int junction) {
        List<StepColumn> columns = new ArrayList<>();
        addFlow(columns, "down the river", junction, Flows::riverHm3);
        addUnlessZero(columns, volume("local inflow", step -> flows.junctionInflowHm3(junction, step)));
        addUnlessZero(columns, volume("withdrawn", step -> flows.junctionWithdrawalHm3(junction, step)));
        return columns;
    }

    private List<StepColumn> ofLink(int link) {
        List<StepColumn> columns = new ArrayList<>();
        addFlow(columns, "carried", link, Flows::linkHm3);
        if (cascade.links().get(link).isPump()) {
            columns.add(new StepColumn("lift m", 2, false, step -> flows.liftM(link, step)));
            columns.add(energy("pumping", step -> YearTotals.ofStep(flows, link, step, Flows::pumpingMwh)));
        }
        return columns;
    }

    private static StepColumn volume(String what, IntToDoubleFunction hm3) {
        return new StepColumn(what + " hm3", 3, true, hm3);
    }

    private static StepColumn energy(String what, IntToDoubleFunction mwh) {
        return new StepColumn(what + " MWh", 0, true, mwh);
    }

    private void addUnlessZero(List<StepColumn> columns, StepColumn column) {
        if (values(column).anyMatch(value -> value != 0)) {
            columns.add(column);
        }
    }

    private void addFlow(List<StepColumn> columns, String what, int element, YearTotals.OfBlock volumeHm3) {
        IntToDoubleFunction stepHm3 = step -> YearTotals.ofStep(flows, element, step, volumeHm3);
        columns.add(volume(what, stepHm3));
        columns.add(new StepColumn(
                "mean m3/s", 2, false, step -> Units.flowM3s(stepHm3.applyAsDouble(step), steps.seconds(step))));
        addByBlock(
                columns,
                "m3/s",
                (step, block) -> Units.flowM3s(
                        volumeHm3.in(flows, element, step, block),
                        steps.seconds(step) * flows.hours(step, block) / steps.hours(step)));
    }

    private void addPowerByBlock(List<StepColumn> columns, int... plants) {
        addByBlock(
                columns,
                "MW",
                (step, block) -> IntStream.of(plants)
                                .mapToDouble(plant -> flows.energyMwh(plant, step, block))
                                .sum()
                        / flows.hours(step, block));
    }

    /** A block without hours has no rate, and shows a dash. */
    private void addByBlock(List<StepColumn> columns, String unit, OfBlock rate) {
        List<String> ids = flows.blocks().ids();
        IntStream.range(0, ids.size())
                .forEach(block -> columns.add(
                        new StepColumn(ids.get(block) + " " + unit, 2, false, step -> rate.in(step, block))));
    }

    private List<String> table(List<StepColumn> columns) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(label(stepLength), columns, StepColumn::heading));
        IntStream.range(0, steps.count())
                .mapToObj(step -> row(
                        stepName(step),
                        columns,
                        column -> fixed(column.byStep().applyAsDouble(step), column.decimals())))
                .forEach(rows::add);
        rows.add(row(
                "total",
                columns,
                column -> column.summed() ? fixed(values(column).sum(), column.decimals()) : ""));
        return Wording.aligned(rows);
    }

    private DoubleStream values(StepColumn column) {
        return IntStream.range(0, steps.count()).mapToDouble(column.byStep());
    }

    private String stepName(int step) {
        String month = Figures.month(steps.month(step));
        LocalDate start = steps.startDate(step);
        if (stepLength == StepLength.MONTH) {
            return month;
        }
        return start == null ? (step + 1) + " (" + month + ")" : start.toString();
    }

    static <T> List<String> row(String first, Collection<T> columns, Function<T, String> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }
}
