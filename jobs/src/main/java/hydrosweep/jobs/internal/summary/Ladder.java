package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.BackcastTables.Basis;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.jobs.internal.statistics.Twins;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The same plants under each way of running them, from perfect foresight down to the calibrated figure. */
public final class Ladder {
    private static final List<Horizon> TOP_DOWN =
            List.of(Horizon.CONTINUOUS, Horizon.YEAR, Horizon.POLICY, Horizon.ROLLING, Horizon.RULES);

    private final Results results;
    private final List<Rung> rungs = new ArrayList<>();

    private Ladder(Results results) {
        this.results = results;
    }

    /** Of base and its twins, or else of the first scenario that has any; empty if none has. */
    public static List<Rung> of(Results results) {
        List<Scenario> all = results.study().scenarios();
        Scenario base = results.study().base();
        if (all.stream().allMatch(each -> Twins.sameOperator(each.operation(), base.operation()))) {
            return List.of();
        }
        List<Scenario> offGrid =
                all.stream().filter(each -> each.gridPoint().isEmpty()).toList();
        return offGrid.stream()
                .map(scenario ->
                        seriesOf(results, Twins.of(scenario, scenario.name().equals(base.name()) ? all : offGrid)))
                .filter(series -> series.size() > 1)
                .findFirst()
                .map(series -> new Ladder(results).climbDown(series))
                .orElse(List.of());
    }

    /** One for each operator but later replays, all in one mode and on the same years: the ensemble's if they share it, else the record's. */
    private static List<SeriesKey> seriesOf(Results results, List<Scenario> twins) {
        Optional<SeriesKey> lead = results.lead(twins.get(0));
        List<Scenario> operators = new ArrayList<>();
        Predicate<Scenario> sharesEnsemble =
                twin -> Objects.equals(twin.ensemble(), twins.get(0).ensemble());
        for (Scenario twin : twins.stream()
                .sorted(Comparator.comparing(sharesEnsemble.negate()::test))
                .toList()) {
            if (lead.isPresent()
                    && (operators.isEmpty() || !Traits.replaysHistory(twin))
                    && twin.operation().modes().contains(lead.get().mode())
                    && operators.stream().noneMatch(other -> Twins.sameOperator(other.operation(), twin.operation()))) {
                operators.add(twin);
            }
        }
        boolean sameYears = operators.stream().allMatch(sharesEnsemble);
        return operators.stream()
                .sorted(Comparator.comparingInt(
                        twin -> TOP_DOWN.indexOf(twin.operation().horizon())))
                .map(twin -> new SeriesKey(
                        twin.name(),
                        lead.orElseThrow().mode(),
                        sameYears ? lead.orElseThrow().source() : Source.HISTORICAL))
                .filter(series -> results.years(series) + results.failedYears(series) > 0)
                .toList();
    }

    private List<Rung> climbDown(List<SeriesKey> series) {
        series.forEach(this::addModelled);
        // Chosen on the fitted years alone, so that the others stay a fair check.
        List.copyOf(rungs).stream()
                .filter(rung -> results.calibrated(rung.series())
                        .filter(row -> row.fittedOn() != null)
                        .isPresent())
                .min(Comparator.comparing((Rung rung) -> !rung.horizon().isStepByStep()
                                || Traits.replaysHistory(results.scenario(rung.series())))
                        .thenComparingDouble(this::scatterLeft))
                .ifPresent(this::addCalibrated);
        return rungs;
    }

    private double scatterLeft(Rung rung) {
        return results.calibrations(rung.series()).stream()
                .mapToDouble(Calibration::scatterShare)
                .findFirst()
                .orElse(Double.NaN);
    }

    private void addModelled(SeriesKey series) {
        Scenario scenario = results.scenario(series);
        Objective objective = scenario.operation().options().objective();
        double madeMwh = results.mean(series, null, Metric.ENERGY_MWH);
        double storedShare = madeMwh == 0 ? 0 : results.mean(series, null, Metric.STORAGE_CHANGE_MWH) / madeMwh;
        double lostMwh = scenario.cascade().reservoirs().stream()
                .mapToDouble(plant -> plant.losses() * results.mean(series, plant.id(), Metric.ENERGY_MWH))
                .sum();
        // The stored water bears the same losses as that which was turbined.
        double meanMwh = results.meanAfterPumpingMwh(series) - lostMwh + storedShare * (madeMwh - lostMwh);
        rungs.add(new Rung(
                rungs.size() + 1,
                series,
                scenario.operation().horizon(),
                Basis.MODELLED,
                results.years(series),
                results.failedYears(series),
                meanMwh,
                againstTop(meanMwh),
                results.risk(series, Metric.NET_ENERGY_MWH, Figure.P90),
                results.risk(series, Metric.SHORTFALL, Figure.CHANCE),
                objective == Objective.REVENUE
                        ? results.mean(series, null, Metric.REVENUE) * (1 + storedShare)
                        : Double.NaN,
                objective == Objective.FIRM ? results.risk(series, Metric.POWER_MW, Figure.FIRM) : Double.NaN));
    }

    private void addCalibrated(Rung plain) {
        Calibrated figures = results.calibrated(plain.series()).orElseThrow();
        double meanMwh = figures.meanMwh() + figures.factor() * (plain.meanMwh() - figures.plainMeanMwh());
        rungs.add(new Rung(
                rungs.size() + 1,
                plain.series(),
                plain.horizon(),
                Basis.CALIBRATED,
                plain.years(),
                plain.failedYears(),
                meanMwh,
                againstTop(meanMwh),
                figures.p90Mwh(),
                plain.shortfallShare(),
                Double.NaN,
                Double.NaN));
    }

    private double againstTop(double meanMwh) {
        return rungs.isEmpty()
                ? Double.NaN
                : Comparison.share(
                        meanMwh - rungs.get(0).meanMwh(), rungs.get(0).meanMwh());
    }

    /** The series whose backcast and calibration are spoken of: that of the calibrated rung, or else the lead. */
    static SeriesKey quoted(List<Rung> ladder, SeriesKey lead) {
        return ofBase(ladder, lead).stream()
                .filter(rung -> rung.basis() == Basis.CALIBRATED)
                .map(Rung::series)
                .findFirst()
                .orElse(lead);
    }

    /** None if the ladder is that of a what-if, which no meter has seen. */
    static List<Rung> ofBase(List<Rung> ladder, SeriesKey lead) {
        return ladder.stream().anyMatch(rung -> rung.series().scenario().equals(lead.scenario())) ? ladder : List.of();
    }

    /** What a rung is called. */
    public static String label(Rung rung) {
        return rung.basis() == Basis.CALIBRATED
                ? "Calibrated"
                : switch (rung.horizon()) {
                    case CONTINUOUS -> "Perfect foresight";
                    case YEAR -> "Each year foreseen";
                    case POLICY -> "Trained policy";
                    case ROLLING -> "Rolling forecast";
                    case RULES -> "Operating rules";
                };
    }
}
