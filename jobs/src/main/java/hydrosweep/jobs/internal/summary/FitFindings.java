package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.BackcastTables.By;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.study.Operation.Horizon;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how the model compares with the meter, and warns where it does not follow it. */
final class FitFindings {
    private static final double LARGE_BIAS = 0.1;
    /** Below this, neither the spread nor the correlation matters to a year's energy. */
    private static final double NOTABLE_SCATTER = 0.05;

    private static final double LARGE_SPREAD_RATIO = 1.5;
    /** Even three or four years show this much. */
    private static final double GROSS_SPREAD_RATIO = 3;

    private static final double LOW_CORRELATION = 0.7;
    private static final double LOW_MONTHLY_CORRELATION = 0.5;
    /** Of the active storage. */
    private static final double LARGE_STORAGE_ERROR = 0.25;

    private static final int FEWEST_YEARS = 5;
    private static final int FEWEST_MONTHS = 24;
    private static final int MOST_NAMED = 4;

    private FitFindings() {}

    /** Of base, and of the series that is quoted; other rungs that fit poorly are only named. */
    static List<Finding> of(Results results, SeriesKey lead, List<Rung> ladder) {
        List<Finding> findings = new ArrayList<>();
        overall(results.fits(lead)).ifPresent(findings::add);
        SeriesKey quoted = Ladder.quoted(ladder, lead).onRecord();
        Map<Boolean, List<SeriesKey>> byFit = Stream.concat(
                        Stream.of(lead, quoted),
                        Ladder.ofBase(ladder, lead).stream().map(Rung::series))
                .map(SeriesKey::onRecord)
                .distinct()
                .collect(Collectors.groupingBy(series -> faults(results, series).isEmpty()));
        List<SeriesKey> poor = byFit.getOrDefault(false, List.of());
        Optional<String> better = byFit.getOrDefault(true, List.of()).stream()
                .filter(series -> results.years(series) > 0)
                .map(series -> "Scenario " + series.scenario() + " has no such fault.")
                .findFirst();
        int told = poor.indexOf(quoted) == 1 ? 2 : Math.min(1, poor.size());
        List<String> others = poor.stream().skip(told).map(SeriesKey::scenario).toList();
        for (SeriesKey series : poor.subList(0, told)) {
            Horizon horizon = results.scenario(series).operation().horizon();
            findings.add(new Finding(
                    Level.WARNING,
                    Topic.POOR_FIT,
                    "The model does not follow what was observed (" + Wording.operated(series, horizon) + "): "
                            + Wording.first(faults(results, series), MOST_NAMED, "; ") + ". "
                            + (others.isEmpty() || !series.equals(poor.get(0))
                                    ? ""
                                    : "The fit is poor in " + Wording.first(others, MOST_NAMED, ", ") + " too. ")
                            + better.orElse(advice(horizon)),
                    others.isEmpty() ? series.scenario() : null));
        }
        return findings;
    }

    /** By whole years, or by months if there are none. */
    private static Optional<Finding> overall(List<Fit> all) {
        List<Fit> ofPlants = all.stream()
                .filter(fit -> fit.reservoir() != null
                        && fit.metric() == Metric.ENERGY_MWH
                        && fit.covered().count() > 0)
                .toList();
        if (ofPlants.isEmpty()) {
            return Optional.empty();
        }
        Fit any = ofPlants.get(0);
        List<Fit> fits = ofPlants.stream().filter(fit -> fit.by() == any.by()).toList();
        double share = fits.stream()
                        .mapToDouble(fit -> fit.observedMean() * fit.covered().count())
                        .sum()
                / fits.stream()
                        .mapToDouble(fit -> fit.modelledMean() * fit.covered().count())
                        .sum();
        long leftOut = all.stream()
                .filter(fit -> fit.reservoir() != null && fit.metric() == any.metric() && fit.by() == any.by())
                .mapToLong(fit -> fit.covered().leftOut())
                .sum();
        boolean optimum = !any.horizon().isStepByStep();
        boolean beaten = optimum && share > 1;
        String period = "plant-" + Table.label(any.by());
        return Optional.of(new Finding(
                beaten ? Level.WARNING : Level.NOTE,
                Topic.BACKCAST,
                "Over "
                        + counted(
                                fits.stream()
                                        .mapToLong(fit -> fit.covered().count())
                                        .sum(),
                                period)
                        + " the plants really made " + percent(share) + " of the model's energy after losses ("
                        + Wording.operated(any.series(), any.horizon()) + ")."
                        + (optimum ? " The model's figure is an optimum with the inflows known" : "")
                        + (beaten
                                ? ", which real plants seldom beat: check the flows, heads and efficiencies."
                                : optimum ? "; real plants also follow load and have outages." : "")
                        + (leftOut == 0 ? "" : " Left out, as not solved: " + counted(leftOut, period) + ".")
                        + " A good total can hide poor years; see the backcast_fit table.",
                any.series().scenario()));
    }

    /** The gravest of each place: the whole first, unless it is one plant. */
    private static List<String> faults(Results results, SeriesKey series) {
        List<Fit> fits = results.fits(series);
        Map<String, String> byPlace = new LinkedHashMap<>();
        for (Fit fit : fits) {
            String id = fit.reservoir();
            if (id != null || fits.stream().noneMatch(other -> fit.plants().equals(other.reservoir()))) {
                String place = id == null ? "for the metered plants together" : "at " + id;
                (fit.metric() == Metric.ENERGY_MWH
                                ? ofEnergy(fit)
                                : ofStorage(fit, results.scenario(series).cascade()))
                        .ifPresent(fault -> byPlace.putIfAbsent(
                                place, place + ", " + fault + " (" + Wording.covered(fit.covered(), fit.by()) + ")"));
            }
        }
        return List.copyOf(byPlace.values());
    }

    /** Whether the metered plants' years, taken together, have a fault that no factor mends. */
    static boolean missesTheYears(Results results, SeriesKey series) {
        return results.fits(series).stream()
                .anyMatch(fit -> fit.reservoir() == null
                        && fit.metric() == Metric.ENERGY_MWH
                        && fit.by() == By.YEAR
                        && !beyondBias(fit).isEmpty());
    }

    static Optional<String> ofEnergy(Fit fit) {
        List<String> faults = new ArrayList<>();
        if (Math.abs(fit.biasShare()) > LARGE_BIAS
                && (fit.by() == By.YEAR || fit.covered().count() >= FEWEST_MONTHS)) {
            faults.add(
                    "is " + percent(Math.abs(fit.biasShare())) + (fit.bias() > 0 ? " above" : " below") + " the meter");
        }
        faults.addAll(beyondBias(fit));
        return faults.isEmpty() ? Optional.empty() : Optional.of("its energy " + Wording.listed(faults));
    }

    private static List<String> beyondBias(Fit fit) {
        boolean yearly = fit.by() == By.YEAR;
        int count = fit.covered().count();
        boolean scattered = count >= (yearly ? FEWEST_YEARS : FEWEST_MONTHS) && fit.scatterShare() > NOTABLE_SCATTER;
        double spread = fit.modelledStd() / fit.observedStd();
        List<String> faults = new ArrayList<>();
        double mostSpread = count >= FEWEST_YEARS ? LARGE_SPREAD_RATIO : GROSS_SPREAD_RATIO;
        if (yearly && count > 2 && fit.scatterShare() > NOTABLE_SCATTER && Math.max(spread, 1 / spread) > mostSpread) {
            faults.add("varies by " + Wording.energy(fit.modelledStd()) + " from year to year against the meter's "
                    + Wording.energy(fit.observedStd()));
        }
        if (scattered && fit.correlation() < (yearly ? LOW_CORRELATION : LOW_MONTHLY_CORRELATION)) {
            faults.add("has a correlation of only " + fixed(fit.correlation(), 2));
        }
        return faults;
    }

    private static Optional<String> ofStorage(Fit fit, Cascade cascade) {
        String id = fit.reservoir();
        if (id == null || fit.by() == By.YEAR) {
            return Optional.empty();
        }
        Reservoir reservoir = cascade.reservoir(cascade.indexOf(id));
        double activeHm3 =
                reservoir.storageMaxHm3().max() - reservoir.storageMinHm3().min();
        double share = Math.hypot(fit.bias(), fit.scatter()) / activeHm3;
        return activeHm3 > 0 && share > LARGE_STORAGE_ERROR
                ? Optional.of("its storage is off by " + percent(share) + " of the active storage")
                : Optional.empty();
    }

    private static String advice(Horizon horizon) {
        return switch (horizon) {
                    case YEAR, CONTINUOUS, ROLLING ->
                        "Try operation.horizon: rules, with the operator's guide curves, or policy.";
                    case POLICY ->
                        "The plants may be run for other ends; try operation.horizon: rules, with the operator's guide curves.";
                    case RULES -> "Give the observed storages as the guide, to see whether the rules are at fault.";
                }
                + " Check also the inflows, withdrawals, outages and efficiencies. A factor mends only a bias.";
    }
}
