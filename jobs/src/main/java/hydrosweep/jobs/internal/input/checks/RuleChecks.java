package hydrosweep.jobs.internal.input.checks;

import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.GUIDE;
import static hydrosweep.jobs.internal.input.sections.ReservoirKeys.TARGET_RELEASE;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.GroupKeys;
import hydrosweep.jobs.internal.input.sections.OperationKeys;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.sections.TypedNetwork;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.operate.rules.Rules;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds rules that cannot be followed as they were typed, and what a user may wrongly expect rules to do. */
public record RuleChecks(TypedNetwork network, Scenario scenario, Settings study) {
    /** Of the maximum: percentiles and levels that lie on a limit are a little beside it. */
    private static final double ROUNDING = 2e-3;

    /** Of the active storage. */
    private static final double NOTABLE_SHARE = 0.1;

    /** The same reservoirs may serve other horizons, so only rules that no scenario follows are likely a slip. */
    public static void checkUsed(@Nullable Value firstRule, List<Scenario> scenarios, Problems problems) {
        if (firstRule != null
                && scenarios.stream().noneMatch(each -> each.operation().horizon() == Horizon.RULES)) {
            firstRule
                    .reportingTo(problems)
                    .warning(
                            "has no effect, and nor has any other guide or target, because no scenario has operation.horizon: rules");
        }
    }

    public void check() {
        if (scenario.operation().horizon() != Horizon.RULES || study.problems().hasErrors()) {
            return;
        }
        Settings operation = study.get(StudyKeys.OPERATION);
        if (network.placesOfRules().findAny().isEmpty()
                && network.reservoirs().stream().anyMatch(dam -> activeHm3(dam) > 0)) {
            warn(
                    operation,
                    OperationKeys.HORIZON,
                    "is rules, but no reservoir has a guide_storage_hm3 or a target_release_m3s, so all are kept as full as their obligations allow");
        }
        String onlyReported =
                "is not released for under rules: a miss is only reported. Raise target_release_m3s to meet it";
        if (scenario.operation().options().firmPowerMw() > 0) {
            warn(operation, OperationKeys.FIRM_POWER, onlyReported);
        }
        network.groups().stream()
                .filter(typed -> typed.group().minMw().max() > 0)
                .forEach(typed -> warn(typed.keys(), GroupKeys.MIN, onlyReported));
        network.reservoirs().forEach(this::check);
        for (TypedReservoir dam : network.reservoirs()) {
            coversTheYears(dam.keys(), GUIDE, dam.rule().guideHm3());
            coversTheYears(dam.keys(), TARGET_RELEASE, dam.rule().targetM3s());
        }
    }

    private void check(TypedReservoir dam) {
        boolean hasLinks =
                network.links().stream().anyMatch(typed -> typed.link().from().equals(dam.id()));
        if (activeHm3(dam) == 0) {
            String noStorage =
                    "has no effect, because the storage limits are equal and the reservoir passes on what it gets";
            if (dam.rule().hasGuide()) {
                warn(dam.keys(), GUIDE, noStorage);
            } else if (dam.rule().hasTarget() && !hasLinks) {
                warn(dam.keys(), TARGET_RELEASE, noStorage);
            }
        } else if (dam.rule().hasGuide() && dam.reservoir().turbineMaxM3s().max() == 0 && !hasLinks) {
            warn(
                    dam.keys(),
                    GUIDE,
                    "has no effect, because nothing is spilled to reach a guide and the reservoir has no turbines. Use target_release_m3s, or storage_max_hm3");
        } else if (dam.rule().hasGuide()) {
            guideWithin(dam, dam.reservoir().storageMaxHm3(), 1, "above the maximum");
            guideWithin(dam, dam.reservoir().storageMinHm3(), -1, "below the minimum");
            start(dam);
        }
    }

    private static double activeHm3(TypedReservoir dam) {
        return dam.reservoir().storageMaxHm3().max()
                - dam.reservoir().storageMinHm3().min();
    }

    private void guideWithin(TypedReservoir dam, Seasonal limitHm3, int sign, String relation) {
        Seasonal guideHm3 = dam.rule().guideHm3();
        Settings keys = dam.keys();
        Occasion.of(keys, List.of(guideHm3, limitHm3))
                .filter(when -> sign * (when.of(guideHm3) - when.of(limitHm3))
                        > ROUNDING * dam.reservoir().storageMaxHm3().max())
                .max(Comparator.comparingDouble(when -> sign * (when.of(guideHm3) - when.of(limitHm3))))
                .ifPresent(
                        when -> warn(
                                keys,
                                GUIDE,
                                "is " + keys.show(GUIDE, when.of(guideHm3))
                                        + (guideHm3.min() == guideHm3.max() && limitHm3.min() == limitHm3.max()
                                                ? ""
                                                : when.shown())
                                        + ", " + relation + " " + keys.show(GUIDE, when.of(limitHm3))
                                        + ", which is followed in its place. Check the units, and that both count the dead storage"));
    }

    /** The start is shared with the study's other horizons, so it is never taken from a guide. */
    private void start(TypedReservoir dam) {
        if (dam.rule().guideHm3().datedYears().isEmpty()
                || dam.keys().has(ReservoirKeys.STORAGE_START)
                || scenario.inflows().years().isEmpty()) {
            return;
        }
        Steps first = StudyYears.of(scenario)
                .ofRecord()
                .get(scenario.inflows()
                        .record()
                        .yearNames()
                        .indexOf(scenario.inflows().years().get(0)));
        double startHm3 = dam.reservoir().storageBeforeHm3(first)
                / dam.reservoir().storageLeft().at(first, 0);
        double guideHm3 = dam.rule().guideHm3().at(first, 0);
        if (startHm3 - guideHm3 > NOTABLE_SHARE * activeHm3(dam)) {
            warn(
                    dam.keys(),
                    GUIDE,
                    "is " + Figures.rounded(guideHm3) + " hm3 after the first step, but the reservoir starts full, at "
                            + Figures.rounded(startHm3) + " hm3, and " + first.year(0)
                            + " gains the difference. To replay history, set storage_start_hm3 to the storage on "
                            + first.startDate(0));
        }
    }

    private void coversTheYears(Settings keys, Key<?> key, Seasonal value) {
        NavigableSet<Integer> dated = value.datedYears();
        YearCalendar calendar = scenario.calendar();
        Predicate<Integer> lacks = year ->
                !dated.contains(year) || !dated.contains(calendar.firstDay(year).getYear());
        long ofRecord = scenario.inflows().years().stream().filter(lacks).count();
        if (!Rules.isHistory(value)) {
            return;
        }
        String span = "runs from " + dated.first() + " to " + dated.last();
        if (ofRecord > 0) {
            warn(
                    keys,
                    key,
                    span + ", so " + ofRecord
                            + " of the record's years follow its mean for each day, and replay nothing. To leave them out, set inflows.period");
        } else if (StudyYears.standFor(scenario).stream().anyMatch(lacks)) {
            warn(
                    keys,
                    key,
                    span
                            + ", so the ensemble's years follow a history that had other inflows. Give them a rule by month, or leave out the ensemble");
        }
    }

    private void warn(Settings keys, Key<?> key, String message) {
        keys.placeOf(key).reportingTo(study.problems()).warning(message);
    }
}
