package hydrosweep.jobs.internal.cli;

import static hydrosweep.jobs.internal.cli.StepTables.row;
import static hydrosweep.jobs.internal.parquet.Table.label;
import static hydrosweep.jobs.internal.summary.Wording.fixed;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.outcome.MissingAmounts;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Shortfall;
import hydrosweep.model.schedule.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A solved year as tables for a person: each element's steps, what was missed, and the totals. */
final class YearText {

    private final OneYear year;
    private final Cascade cascade;
    private final Map<Mode, Outcome> outcomes = new EnumMap<>(Mode.class);

    private YearText(OneYear year) {
        this.year = year;
        cascade = year.scenario().cascade();
        year.byMode().forEach((mode, solved) -> {
            if (solved.outcome().status() != Status.FAILED) {
                outcomes.put(mode, solved.outcome());
            }
        });
    }

    static List<String> of(String studyName, OneYear year) {
        YearText text = new YearText(year);
        List<String> lines = new ArrayList<>(List.of(studyName, text.title()));
        text.outcomes.forEach((mode, outcome) -> lines.addAll(new StepTables(year.scenario(), outcome).lines(mode)));
        lines.addAll(shortfalls(year));
        lines.add("");
        lines.addAll(text.totals());
        lines.addAll(text.remarks());
        return lines;
    }

    /** What was missed, by obligation, element and month; no lines if nothing was. */
    static List<String> shortfalls(OneYear year) {
        YearText text = new YearText(year);
        List<String> lines = new ArrayList<>();
        text.outcomes.forEach((mode, outcome) -> {
            if (!outcome.shortfalls().isEmpty()) {
                lines.addAll(List.of("", "Shortfalls, " + label(mode) + " mode"));
                lines.addAll(text.missed(outcome));
            }
        });
        return lines;
    }

    private String title() {
        String which = switch (year.trace().source()) {
            case HISTORICAL -> "Year " + year.year() + " of the record";
            case AVERAGE -> "The average year";
            case SYNTHETIC ->
                "Year " + year.year() + " of synthetic realization "
                        + year.trace().realization();
        };
        String type = year.byMode().values().iterator().next().outcome().steps().yearType(0);
        return which + (type == null ? "" : ", of type " + type) + ", scenario "
                + year.scenario().name();
    }

    private List<String> missed(Outcome outcome) {
        Map<List<String>, Double> sums = new LinkedHashMap<>();
        outcome.shortfalls().stream()
                .sorted(Comparator.comparing(Shortfall::obligation)
                        .thenComparingInt(Shortfall::reservoir)
                        .thenComparing(miss -> Objects.toString(miss.element(), "")))
                .forEach(miss -> sums.merge(
                        List.of(
                                label(miss.obligation()),
                                Objects.toString(miss.element(), "all"),
                                Figures.month(outcome.steps().month(miss.step())),
                                miss.obligation().isOfPower() ? "MWh" : "hm3"),
                        MissingAmounts.of(miss),
                        (one, other) -> MissingAmounts.combined(miss.obligation(), one, other)));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("obligation", "at", "month", "missing")));
        sums.forEach((key, missing) ->
                rows.add(List.of(key.get(0), key.get(1), key.get(2), Wording.number(missing) + " " + key.get(3))));
        return Wording.aligned(rows);
    }

    private List<String> totals() {
        if (outcomes.isEmpty()) {
            return List.of();
        }
        List<Outcome> modes = List.copyOf(outcomes.values());
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Totals", outcomes.keySet(), Table::label));
        rows.add(row("status", modes, outcome -> label(outcome.status())));
        for (Element element : Element.of(cascade)) {
            if (element.kind() == ElementKind.RESERVOIR || element.kind() == ElementKind.GROUP) {
                rows.add(row(
                        "energy MWh, " + (element.kind() == ElementKind.GROUP ? "group " : "") + element.id(),
                        modes,
                        outcome -> fixed(
                                IntStream.of(element.reservoirs(cascade))
                                        .mapToDouble(outcome::energyMwh)
                                        .sum(),
                                0)));
            }
        }
        rows.add(row("energy MWh", modes, outcome -> fixed(outcome.energyMwh(), 0)));
        if (Traits.hasPumps(year.scenario())) {
            rows.add(row("pumping MWh", modes, outcome -> fixed(outcome.pumpingMwh(), 0)));
        }
        if (modes.stream().anyMatch(outcome -> outcome.borrowedEnergyMwh() > 0)) {
            rows.add(row("borrowed energy MWh", modes, outcome -> fixed(outcome.borrowedEnergyMwh(), 0)));
        }
        rows.add(row("net energy MWh", modes, outcome -> fixed(outcome.netEnergyMwh(), 0)));
        if (modes.get(0).revenue().isPresent()) {
            rows.add(row("revenue", modes, outcome -> fixed(outcome.revenue().orElseThrow(), 0)));
        }
        rows.add(row("lowest power MW", modes, outcome -> fixed(outcome.firmPowerMw(), 3)));
        rows.add(row("spill hm3", modes, outcome -> fixed(outcome.spillHm3(), 3)));
        return Wording.aligned(rows);
    }

    private List<String> remarks() {
        List<String> lines = new ArrayList<>(List.of(""));
        Outcome together = outcomes.get(Mode.CASCADE);
        Outcome alone = outcomes.get(Mode.SINGLE);
        Objective objective = year.scenario().operation().options().objective();
        String measure = objective == Objective.FIRM ? "firm power" : label(objective);
        boolean yearly = year.scenario().operation().horizon() == Horizon.YEAR;
        if (yearly
                && together != null
                && alone != null
                && outcomes.values().stream().allMatch(YearText::isSolved)) {
            lines.add("Benefit of coordination: "
                    + Wording.change(Comparison.share(together.objective() - alone.objective(), alone.objective()))
                    + " of " + measure + ".");
        }
        if (yearly && together != null && together.gap().isPresent()) {
            double gap = together.gap().getAsDouble();
            lines.add(
                    gap == 0
                            ? "The cascade's schedule is proved optimal."
                            : "No schedule can beat the cascade's " + measure + " by more than " + Wording.percent(gap)
                                    + ".");
        }
        Wording.whyNoBound(year.scenario()).ifPresent(why -> lines.addAll(Wording.wrap("", why)));
        if (Traits.hasPumps(year.scenario())) {
            lines.add("Net energy, revenue and the lowest power are net of pumping.");
        }
        for (int index = 0; together != null && together.gap().isEmpty() && index < cascade.size(); index++) {
            if (cascade.downstreamOf(index) < 0 && together.gap(index).isPresent()) {
                lines.add("The river that ends at " + cascade.reservoir(index).id()
                        + " meets its obligations, and no schedule can beat its " + measure + " by more than "
                        + Wording.percent(together.gap(index).getAsDouble()) + ".");
            }
        }
        if (outcomes.values().stream().anyMatch(outcome -> outcome.borrowedEnergyMwh() > 0)) {
            lines.add("The year ends below its end storage, and net energy is charged for that borrowed water."
                    + (yearly ? " To carry it over, set operation.horizon to continuous." : ""));
        }
        if (!year.scenario().operation().horizon().isStepByStep()) {
            lines.add("This is an optimum with the " + (yearly ? "year's" : "whole trace's") + " inflow known.");
        }
        return lines;
    }

    private static boolean isSolved(Outcome outcome) {
        return outcome.status() == Status.SOLVED;
    }
}
