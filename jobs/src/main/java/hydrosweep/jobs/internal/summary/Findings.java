package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.energy;
import static hydrosweep.jobs.internal.summary.Wording.number;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.StatisticRow;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.jobs.internal.statistics.Resamples;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Puts into sentences what a reader of the figures should know. Their number does not grow with the scenarios. */
public final class Findings {
    /** The bound is a relaxation, and a few percent are usual even at the true optimum. */
    private static final double NOTABLE_MEAN_GAP = 0.05;

    private static final double LARGE_MEAN_GAP = 0.1;

    private static final int SHORT_RECORD_YEARS = 30;
    /** Both are shares of the mean energy. */
    private static final double NOTABLE_STORAGE_CHANGE = 0.005;

    private static final double LARGE_STORAGE_CHANGE = 0.02;

    private final Results results;
    private final Scenario base;
    private final List<Finding> findings = new ArrayList<>();

    private Findings(Results results) {
        this.results = results;
        base = results.study().base();
    }

    public static List<Finding> of(Results results, List<Rung> ladder) {
        Findings all = new Findings(results);
        OutlookBasis.of(results).ifPresent(text -> all.addOfBase(Level.NOTE, Topic.OUTLOOK, text));
        all.failedYears();
        all.shortfalls();
        all.borrowedWater();
        all.storageChange();
        all.largeGaps();
        all.upperBound();
        PumpUse.of(results).ifPresent(text -> all.add(Level.NOTE, Topic.PUMPING, text));
        results.lead(all.base).ifPresent(all::record);
        results.lead(all.base)
                .flatMap(results::coordination)
                .ifPresent(benefit -> all.addOfBase(Level.NOTE, Topic.COORDINATION, Coordination.sentences(benefit)));
        Drift.of(results.study()).ifPresent(text -> all.add(Level.NOTE, Topic.VALUES_BY_YEAR, text));
        SizingFindings.of(results).forEach(text -> all.add(Level.NOTE, Topic.SIZING, text));
        all.firmPower();
        PlantLimits.of(results).forEach(text -> all.add(Level.NOTE, Topic.PLANT_LIMITS, text));
        GroupLimits.of(results).forEach(text -> all.add(Level.NOTE, Topic.PLANT_LIMITS, text));
        OwedSpill.of(all.base.cascade()).ifPresent(text -> all.addOfBase(Level.NOTE, Topic.OWED_SPILL, text));
        results.lead(all.base).ifPresent(lead -> {
            all.findings.addAll(FitFindings.of(results, lead, ladder));
            all.findings.addAll(CalibrationFindings.of(results, Ladder.quoted(ladder, lead)));
        });
        WhatToQuote.of(results, ladder)
                .ifPresent(text -> all.findings.add(
                        new Finding(Level.NOTE, Topic.FORESIGHT, text, ladder.isEmpty() ? all.base.name() : null)));
        all.timeStep();
        return all.findings;
    }

    private void add(Level level, Topic topic, String text) {
        findings.add(new Finding(level, topic, text, null));
    }

    private void addOfBase(Level level, Topic topic, String text) {
        findings.add(new Finding(level, topic, text, base.name()));
    }

    /** About the scenario of some series, if they have only one. */
    private void addOf(List<SeriesKey> affected, Level level, Topic topic, String text) {
        List<String> scenarios =
                affected.stream().map(SeriesKey::scenario).distinct().toList();
        findings.add(new Finding(level, topic, text, scenarios.size() == 1 ? scenarios.get(0) : null));
    }

    private void failedYears() {
        long failed = results.series().stream().mapToLong(results::failedYears).sum();
        if (failed > 0) {
            SeriesKey worst = Collections.max(results.series(), Comparator.comparingLong(results::failedYears));
            long most = results.failedYears(worst);
            add(
                    Level.WARNING,
                    Topic.FAILED_YEARS,
                    "The solver failed in " + counted(failed, "year") + ", at worst in " + number((double) most)
                            + " of "
                            + counted(most + results.years(worst), Table.label(worst.source()) + " year") + " ("
                            + Wording.setting(worst)
                            + "). Every figure leaves them out, and is too high if they are dry years.");
        }
    }

    /** The series to speak of: the first of the base's that is affected, or else the run's worst. */
    private List<SeriesKey> affected(Predicate<SeriesKey> test, ToDoubleFunction<SeriesKey> severity) {
        List<SeriesKey> ofBase = results.series(base).stream()
                .filter(test)
                .sorted(SeriesKey.LEAD_FIRST)
                .toList();
        List<SeriesKey> all = new ArrayList<>(ofBase);
        results.series().stream()
                .filter(series -> !series.scenario().equals(base.name()) && test.test(series))
                .sorted(Comparator.comparing((SeriesKey series) -> series.source() == Source.AVERAGE)
                        .thenComparing(Comparator.comparingDouble(severity).reversed()))
                .forEach(all::add);
        return all;
    }

    private List<SeriesKey> withYearsOf(Metric metric) {
        return affected(
                series -> results.yearsWith(series, metric) > 0, series -> results.risk(series, metric, Figure.CHANCE));
    }

    /** Such as {@code 12 of 40 historical years (base, cascade mode)}. */
    private String yearsWith(SeriesKey series, Metric metric) {
        long years = results.years(series);
        String share = years == 1 ? "" : number((double) results.yearsWith(series, metric)) + " of ";
        return share + Wording.years(series, years) + " (" + Wording.setting(series) + ")";
    }

    /** Names the worst of them, if it is worse than the series that was spoken of. */
    private String otherScenarios(List<SeriesKey> affected, Metric metric) {
        SeriesKey first = affected.get(0);
        long others = affected.stream().map(SeriesKey::scenario).distinct().count() - 1;
        String worst = affected.stream()
                .filter(series -> !series.scenario().equals(first.scenario()) && series.source() == first.source())
                .findFirst()
                .filter(series ->
                        results.risk(series, metric, Figure.CHANCE) > results.risk(first, metric, Figure.CHANCE))
                .map(series -> ", at worst in " + yearsWith(series, metric))
                .orElse("");
        return others == 0 ? "" : " This also happens in " + counted(others, "other scenario") + worst + ".";
    }

    private void shortfalls() {
        List<SeriesKey> affected = withYearsOf(Metric.SHORTFALL);
        if (affected.isEmpty()) {
            return;
        }
        SeriesKey series = affected.get(0);

        addOf(
                affected,
                Level.WARNING,
                Topic.SHORTFALLS,
                "In " + yearsWith(series, Metric.SHORTFALL) + " an obligation is missed: "
                        + MissedObligations.listed(results.shortfalls(series)) + "."
                        + otherScenarios(affected, Metric.SHORTFALL) + MissedObligations.beyondBase(results, series)
                        + " These years stay in the figures; see the shortfalls table.");
    }

    private void borrowedWater() {
        List<SeriesKey> affected = withYearsOf(Metric.BORROWED_ENERGY_MWH);
        if (!affected.isEmpty()) {
            SeriesKey series = affected.get(0);
            double meanMwh = results.mean(series, null, Metric.BORROWED_ENERGY_MWH)
                    / results.risk(series, Metric.BORROWED_ENERGY_MWH, Figure.CHANCE);
            addOf(
                    affected,
                    Level.WARNING,
                    Topic.BORROWED_WATER,
                    "In " + yearsWith(series, Metric.BORROWED_ENERGY_MWH)
                            + " the reservoirs end below their end storage, on"
                            + " borrowed water worth " + energy(meanMwh) + " on average."
                            + otherScenarios(affected, Metric.BORROWED_ENERGY_MWH)
                            + " Net energy is charged for it. " + adviceOnBorrowing(series));
        }
    }

    private String adviceOnBorrowing(SeriesKey series) {
        if (results.scenario(series).outlookStart() != null) {
            return "An outlook seldom owes any storage at its end; for that, set operation.end_storage: valued.";
        }
        return results.scenario(series).operation().horizon() == Operation.Horizon.YEAR
                ? "To carry a deficit into the next year instead, set operation.horizon: continuous."
                : "Only a trace's last year owes the end storage; if less may be left then, lower storage_end_hm3.";
    }

    private void largeGaps() {
        ToDoubleFunction<SeriesKey> gap = series -> results.mean(series, null, Metric.GAP);
        List<SeriesKey> affected = affected(series -> gap.applyAsDouble(series) > NOTABLE_MEAN_GAP, gap);
        if (!affected.isEmpty()) {
            SeriesKey series = affected.get(0);
            StatisticRow gaps = results.statistic(series, null, Metric.GAP).orElseThrow();
            addOf(
                    List.of(series),
                    gaps.mean() > LARGE_MEAN_GAP ? Level.WARNING : Level.NOTE,
                    Topic.LARGE_GAPS,
                    "The proven upper bound lies " + percent(gaps.mean()) + " above the schedules found on average,"
                            + " and " + percent(gaps.max()) + " at most (" + Wording.setting(series) + "). The bound is"
                            + " often loose; if more solver.starts change nothing, the schedules are likely the best.");
        }
    }

    private void upperBound() {
        List<Scenario> without = results.study().scenarios().stream()
                .filter(scenario -> Wording.whyNoBound(scenario).isPresent())
                .toList();
        if (!without.isEmpty()) {
            String where = without.size() == results.study().scenarios().size()
                    ? ""
                    : " This holds for " + without.get(0).name()
                            + (without.size() == 1
                                    ? "."
                                    : " and " + counted(without.size() - 1L, "other scenario") + ".");
            add(
                    Level.NOTE,
                    Topic.UPPER_BOUND,
                    Wording.whyNoBound(without.get(0)).orElseThrow() + where);
        }
    }

    private void record(SeriesKey lead) {
        int years = base.inflows().record().years().size();
        Ensemble ensemble = base.ensemble();
        if (base.inflows().picked()) {
            addOfBase(
                    Level.NOTE,
                    Topic.RECORD,
                    lead.source() == Source.SYNTHETIC
                            ? "The intervals show sampling error only. The far wider ones that come from the record's"
                                    + " length need all of its years: remove inflows.years."
                            : "Years picked with inflows.years say nothing about chances, so there are no exceedance"
                                    + " levels.");
        } else if (years < Resamples.FEWEST_YEARS) {
            addOfBase(
                    Level.WARNING,
                    Topic.RECORD,
                    "The record has only " + counted(years, "year") + ". Its exceedance levels, and the intervals"
                            + " that come from its length, need " + Resamples.FEWEST_YEARS + ".");
        } else if (years < SHORT_RECORD_YEARS && (ensemble == null || ensemble.supplied() != null)) {
            // A generator gives this warning itself.
            addOfBase(
                    Level.WARNING,
                    Topic.RECORD,
                    "The record has only " + counted(years, "year") + ", and may hold no severe drought: P90 rests on"
                            + " its two or three driest years, and P99 on one.");
        }
    }

    private void firmPower() {
        boolean sought = results.study().scenarios().stream()
                .map(scenario -> scenario.operation().options())
                .anyMatch(options -> options.objective() == Objective.FIRM || options.firmPowerMw() > 0);
        if (!sought) {
            Operation.Horizon horizon = base.operation().horizon();
            addOfBase(
                    Level.NOTE,
                    Topic.FIRM_POWER,
                    "These schedules "
                            + (horizon == Operation.Horizon.RULES
                                    ? "follow rules"
                                    : "seek "
                                            + Table.label(
                                                    base.operation().options().objective()))
                            + ", so their dependable power may be far below the firm power that could be promised. For that, set "
                            + (horizon.isStepByStep()
                                    ? "operation.firm_power_mw, with operation.horizon: policy."
                                    : "operation.objective: firm, or operation.firm_power_mw."));
        }
    }

    /** An operator that owes no end storage may live off the water that it starts with. An outlook is meant to. */
    private void storageChange() {
        ToDoubleFunction<SeriesKey> share = series -> Math.abs(
                results.mean(series, null, Metric.STORAGE_CHANGE_MWH) / results.mean(series, null, Metric.ENERGY_MWH));
        affected(
                        series -> !results.scenario(series).operation().owesEndStorage()
                                && results.scenario(series).outlookStart() == null
                                && series.source() != Source.AVERAGE
                                && share.applyAsDouble(series) > NOTABLE_STORAGE_CHANGE,
                        share)
                .stream()
                .findFirst()
                .ifPresent(series -> {
                    double changeMwh = results.mean(series, null, Metric.STORAGE_CHANGE_MWH);
                    addOf(
                            List.of(series),
                            share.applyAsDouble(series) > LARGE_STORAGE_CHANGE ? Level.WARNING : Level.NOTE,
                            Topic.STORAGE_CHANGE,
                            "Over " + Wording.years(series, results.years(series)) + " (" + Wording.setting(series)
                                    + ") the reservoirs end " + (changeMwh < 0 ? "lower" : "higher")
                                    + " than they start, by "
                                    + energy(Math.abs(changeMwh)) + " a year, or "
                                    + percent(share.applyAsDouble(series))
                                    + " of the energy. Net energy is not " + (changeMwh < 0 ? "charged" : "credited")
                                    + " for that. "
                                    + (results.scenario(series).operation().horizon() == Horizon.YEAR
                                            ? "Each year starts afresh; set operation.end_storage to owed."
                                            : "Longer traces, or a more usual storage_start_hm3, make it smaller."));
                });
    }

    private void timeStep() {
        StepLength step = base.calendar().stepLength();
        if (Traits.hasBlocks(base)) {
            addOfBase(
                    Level.NOTE,
                    Topic.TIME_STEP,
                    "Each " + Table.label(step) + " is cut into the blocks "
                            + Wording.listed(base.operation().options().blocks().ids())
                            + ". Their means cannot see shorter peaks"
                            + (step == StepLength.DAY ? "" : " or short floods")
                            + ". Power and its duration are means over whole "
                            + Table.label(step) + "s; the flows table has each block.");
            return;
        }
        String means = switch (step) {
            case MONTH -> "Monthly means cannot see peak hours or short floods";
            case WEEK -> "Weekly means cannot see peak hours or short floods";
            case DAY -> "Daily means cannot see peak hours";
        };
        addOfBase(Level.NOTE, Topic.TIME_STEP, means + ", so they understate spill and the worth of larger machines.");
    }
}
