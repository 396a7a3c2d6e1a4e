package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.schema.BackcastTables.By;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.schema.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Says what the calibrated figures rest on, which scenario has whose factors, and where they should be doubted. */
final class CalibrationFindings {
    /** From water to wire, which the best large plants stay below. */
    private static final double HIGHEST_EFFICIENCY = 0.95;

    private static final double LOWEST_EFFICIENCY = 0.65;
    private static final int FEW_YEARS = 5;
    private static final int FEWEST_YEARS_FOR_LEVELS = 3;
    /** Of the metered mean. */
    private static final double NOTABLE_ERROR = 0.01;

    private static final int MOST_NAMED = 4;

    private final Results results;
    private final List<Calibration> rows;
    private final Calibration whole;
    private final String setting;
    private final List<Finding> findings = new ArrayList<>();

    private CalibrationFindings(Results results, List<Calibration> rows) {
        this.results = results;
        this.rows = rows;
        whole = rows.get(0);
        setting = " (" + Wording.operated(whole.series(), whole.horizon()) + ")";
    }

    static List<Finding> of(Results results, SeriesKey quoted) {
        if (results.study().observed().calibration() == null) {
            return List.of();
        }
        List<Calibration> rows = results.calibrations(quoted);
        if (rows.isEmpty()) {
            return List.of(new Finding(
                    Level.WARNING,
                    Topic.CALIBRATION,
                    "Nothing is calibrated in " + quoted.scenario() + ": each metered year of"
                            + " observed_generation.calibrate failed, or makes no energy in the model.",
                    quoted.scenario()));
        }
        CalibrationFindings all = new CalibrationFindings(results, rows);
        all.impossibleFactors();
        all.fewYears();
        all.unmetered();
        all.check();
        all.otherScenarios();
        return all.findings;
    }

    /** Why a series' calibrated figures should not be quoted, if they should not. */
    static Optional<String> doubt(Results results, SeriesKey series) {
        List<Calibration> rows = results.calibrations(series);
        if (rows.stream()
                .anyMatch(row ->
                        row.impliedEfficiency() > HIGHEST_EFFICIENCY || row.impliedEfficiency() < LOWEST_EFFICIENCY)) {
            return Optional.of("they rest on a factor that no real plant could have");
        }
        if (FitFindings.missesTheYears(results, series)) {
            return Optional.of("the model does not follow the metered years");
        }
        if (rows.stream().limit(1).anyMatch(CalibrationFindings::doesHarm)) {
            return Optional.of("the factors do harm in the years that check them");
        }
        if (rows.stream().limit(1).anyMatch(whole -> whole.covered().count() < FEWEST_YEARS_FOR_LEVELS)) {
            return Optional.of("they rest on too few years");
        }
        return Traits.replaysHistory(results.scenario(series))
                ? Optional.of("its rules replay history, so its scatter is too small for other years")
                : Optional.empty();
    }

    private static boolean doesHarm(Calibration fit) {
        return fit.calibratedError() > fit.plainError() + NOTABLE_ERROR;
    }

    private void add(Level level, String text) {
        findings.add(new Finding(level, Topic.CALIBRATION, text, whole.series().scenario()));
    }

    private String plants(Predicate<Calibration> test, Function<Calibration, String> detail) {
        return Wording.first(
                rows.stream()
                        .skip(1)
                        .filter(test)
                        .map(row -> row.reservoir() + " (" + detail.apply(row) + ")")
                        .toList(),
                MOST_NAMED,
                ", ");
    }

    private void impossibleFactors() {
        Function<Calibration, String> detail =
                row -> "factor " + fixed(row.factor(), 3) + ", efficiency " + fixed(row.impliedEfficiency(), 3);
        String high = plants(row -> row.impliedEfficiency() > HIGHEST_EFFICIENCY, detail);
        String low = plants(row -> row.impliedEfficiency() < LOWEST_EFFICIENCY, detail);
        if (!high.isEmpty()) {
            add(
                    Level.WARNING,
                    "No real plant has an efficiency above " + HIGHEST_EFFICIENCY + ", as the calibration" + setting
                            + " implies at " + high
                            + ". The model has too little water or head there, or spills too much: check"
                            + " the inflows, levels, turbine limits and losses, and the meter's unit.");
        }
        if (!low.isEmpty()) {
            add(
                    Level.WARNING,
                    "A working plant has an efficiency above " + LOWEST_EFFICIENCY + ", but the calibration" + setting
                            + " implies less at " + low
                            + ". The factor hides something else: check withdrawals, spill, outages,"
                            + " the years of commissioning, and the meter's unit.");
        }
    }

    private void fewYears() {
        String few = plants(
                row -> row.covered().count() < FEW_YEARS,
                row -> counted(row.covered().count(), "year"));
        int shared = whole.covered().count();
        if (shared < FEW_YEARS) {
            add(
                    Level.WARNING,
                    "The calibration rests on few years" + (few.isEmpty() ? "" : " at " + few)
                            + (rows.size() == 2
                                    ? ""
                                    : ": the plants have " + counted(shared, "metered year") + " in common")
                            + ". A calibrated P50 or P90 needs " + FEWEST_YEARS_FOR_LEVELS
                            + ", and the scatter is poorly known"
                            + " from fewer than " + FEW_YEARS + ". Widen observed_generation.calibrate if you can.");
        }
    }

    private void unmetered() {
        SeriesKey series = whole.series();
        List<String> ids = ElementKind.RESERVOIR.ids(results.scenario(series).cascade()).stream()
                .filter(id -> rows.stream().noneMatch(row -> id.equals(row.reservoir()))
                        && results.mean(series, id, Metric.ENERGY_MWH) > 0)
                .toList();
        double share = ids.stream()
                        .mapToDouble(id -> results.mean(series, id, Metric.ENERGY_MWH))
                        .sum()
                / results.mean(series, null, Metric.ENERGY_MWH);
        if (!ids.isEmpty()) {
            add(
                    Level.WARNING,
                    "The cascade's calibrated figures take " + Wording.first(ids, MOST_NAMED, ", ") + " as modelled,"
                            + " with no factor and no scatter, for want of a metered year to fit. That is "
                            + percent(share)
                            + " of the record's energy" + setting + ".");
        }
    }

    private void check() {
        String fitted = "The factors" + setting + " are fitted on " + Wording.covered(whole.covered(), By.YEAR)
                + (rows.size() == 2 ? "" : " that the plants share, and on any others that each has in that span")
                + ". ";
        boolean worse = doesHarm(whole);
        String spread = whole.spreadFactor() == 1
                ? ""
                : " The metered years follow the model's ups and downs by a factor of " + fixed(whole.spreadFactor(), 2)
                        + ", which the cascade's calibrated P50 and P90 allow for.";
        add(
                worse ? Level.WARNING : Level.NOTE,
                fitted
                        + (whole.checkYears() == 0
                                ? "No other year is metered at all of them, so the total is not checked."
                                : "In " + counted(whole.checkYears(), "other year") + ", the total is off by "
                                        + percent(whole.calibratedError()) + " with them and by "
                                        + percent(whole.plainError())
                                        + " without (root mean square).")
                        + (worse ? " They do harm there: the plants or their operation may have changed." : "")
                        + spread);
    }

    private void otherScenarios() {
        List<Calibrated> all = results.study().scenarios().stream()
                .flatMap(scenario -> results.lead(scenario).flatMap(results::calibrated).stream())
                .toList();
        List<String> borrowing = all.stream()
                .filter(row ->
                        row.fittedOn() != null && !row.series().scenario().equals(row.fittedOn()))
                .map(row -> row.series().scenario() + " takes those of " + row.fittedOn())
                .toList();
        List<String> without = all.stream()
                .filter(row -> row.fittedOn() == null)
                .map(row -> row.series().scenario())
                .toList();
        if (!borrowing.isEmpty() || !without.isEmpty()) {
            findings.add(new Finding(
                    Level.NOTE,
                    Topic.CALIBRATION,
                    "A what-if gets no factors of its own, as they would cancel its effect"
                            + (borrowing.isEmpty() ? "" : ": " + Wording.first(borrowing, MOST_NAMED, ", ")) + "."
                            + (without.isEmpty()
                                    ? ""
                                    : " There are none for " + Wording.first(without, MOST_NAMED, ", ")
                                            + ". They would come from a"
                                            + " scenario with base's plants and inflows, run in the same way and with the same steps."),
                    null));
        }
    }
}
