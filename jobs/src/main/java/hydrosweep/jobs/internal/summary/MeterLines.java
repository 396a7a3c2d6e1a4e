package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.fixed;

import hydrosweep.jobs.internal.schema.BackcastTables.By;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text summary's tables of the backcast and the calibration: one scenario by plant, and the others as a whole. */
final class MeterLines {
    private static final int MOST_SCENARIOS = 20;

    private final Summary summary;
    private final EnergyScale scale;
    private final SeriesKey quoted;
    private final List<String> lines = new ArrayList<>();

    MeterLines(Summary summary, EnergyScale scale) {
        this.summary = summary;
        this.scale = scale;
        quoted = Ladder.quoted(summary.ladder(), summary.lead());
    }

    /** None for a study without observations. */
    List<String> lines(boolean full) {
        if (full) {
            addFits(Metric.ENERGY_MWH, "Energy against the meter");
            addFits(Metric.STORAGE_HM3, "Storage against that observed, in hm³");
        } else {
            addWholeFit();
        }
        addCalibrated();
        return lines;
    }

    /** By years, or by months if there are none. */
    private void addWholeFit() {
        summary.fits().stream()
                .filter(fit -> fit.series().equals(quoted.onRecord()) && fit.reservoir() == null)
                .filter(fit ->
                        fit.metric() == Metric.ENERGY_MWH && fit.covered().count() > 0)
                .findFirst()
                .ifPresent(fit -> {
                    lines.add("");
                    lines.addAll(Wording.wrap(
                            "",
                            "Against the meter (" + quoted.scenario() + ", "
                                    + Wording.covered(fit.covered(), fit.by())
                                    + "): bias " + Wording.signed(share(fit.biasShare()), fit.bias())
                                    + (Double.isNaN(fit.scatterShare()) ? "" : ", scatter " + share(fit.scatterShare()))
                                    + (Double.isNaN(fit.correlation())
                                            ? ""
                                            : ", correlation " + fixed(fit.correlation(), 2))
                                    + "."));
                });
    }

    private void addFits(Metric metric, String title) {
        List<Fit> all = summary.fits().stream()
                .filter(fit -> fit.metric() == metric && fit.series().mode() == quoted.mode())
                .toList();
        Map<String, List<Fit>> byLabel = new LinkedHashMap<>();
        List<Fit> own = all.stream()
                .filter(fit -> fit.series().equals(quoted.onRecord()))
                .toList();
        if (own.stream().allMatch(fit -> fit.covered().count() == 0)) {
            return;
        }
        Stream.concat(own.stream(), all.stream().filter(this::isOfAnotherRung))
                .forEach(fit -> byLabel.computeIfAbsent(
                                label(fit.series(), fit.reservoir(), "All observed"), unused -> new ArrayList<>())
                        .add(fit));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "From–to", "Years", "Bias", "Scatter", "Correl.", "Months", "Bias", "Scatter", "Correl."));
        byLabel.forEach((label, fits) -> {
            List<String> row = new ArrayList<>(
                    List.of(label, Wording.span(fits.get(fits.size() - 1).covered())));
            for (By by : By.values()) {
                row.addAll(fits.stream()
                        .filter(fit -> fit.by() == by)
                        .findFirst()
                        .map(MeterLines::cells)
                        .orElse(List.of("", "", "", "")));
            }
            rows.add(row);
        });
        addTable(title + ": " + Wording.operated(quoted, own.get(0).horizon()), rows);
        lines.addAll(Wording.wrap(
                "",
                (metric == Metric.ENERGY_MWH
                                ? "Bias is modelled less observed, and scatter the standard deviation of that."
                                : "Storage is compared at the ends of years and months.")
                        + " \"All observed\" sums "
                        + own.stream()
                                .filter(fit -> fit.reservoir() == null)
                                .reduce((one, other) -> other)
                                .orElseThrow()
                                .plants()
                        + ", in the periods that all have."));
    }

    private boolean isOfAnotherRung(Fit fit) {
        return fit.reservoir() == null
                && !fit.series().scenario().equals(quoted.scenario())
                && Ladder.ofBase(summary.ladder(), summary.lead()).stream()
                        .limit(MOST_SCENARIOS)
                        .anyMatch(rung -> rung.series().onRecord().equals(fit.series()));
    }

    private static List<String> cells(Fit fit) {
        boolean energy = fit.metric() == Metric.ENERGY_MWH;
        return List.of(
                fixed(fit.covered().count(), 0),
                energy
                        ? Wording.signed(share(fit.biasShare()), fit.bias())
                        : Wording.signed(Wording.number(fit.bias()), fit.bias()),
                energy ? share(fit.scatterShare()) : Wording.number(fit.scatter()),
                fixed(fit.correlation(), 2));
    }

    private static String share(double share) {
        return Double.isNaN(share) ? "" : fixed(100 * share, 1) + "%";
    }

    private String label(SeriesKey series, @Nullable String reservoir, String whole) {
        return !series.scenario().equals(quoted.scenario())
                ? series.scenario()
                : reservoir == null ? whole : "  " + reservoir;
    }

    private void addCalibrated() {
        List<Calibrated> own = summary.calibrated().stream()
                .filter(row -> row.series().equals(quoted))
                .toList();
        if (own.isEmpty() || own.get(0).fittedOn() == null) {
            return;
        }
        List<Calibrated> others = summary.calibrated().stream()
                .filter(row -> row.reservoir() == null
                        && row.series().mode() == quoted.mode()
                        && row.series().source() == quoted.source()
                        && !row.series().equals(quoted))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                "Factor",
                "Efficiency",
                "Mean",
                "plain",
                "P50",
                "plain",
                "P90",
                "plain",
                "Checked",
                "Error",
                "plain"));
        Stream.concat(own.stream(), others.stream().limit(MOST_SCENARIOS)).forEach(row -> rows.add(cells(row)));
        Calibrated whole = own.get(0);
        addTable(
                "Calibrated net " + scale.unit() + " a year: " + Wording.operated(quoted, whole.horizon()) + ", "
                        + Wording.years(quoted, whole.years()),
                rows);
        lines.addAll(Wording.wrap(
                "",
                "P50 and P90 allow for the scatter that is left, and for the factors' own uncertainty."
                        + " Checked are the metered years that were not fitted, and Error is the root mean square in those."
                        + (others.size() > MOST_SCENARIOS ? " The calibrated table has the other scenarios." : "")));
    }

    private List<String> cells(Calibrated row) {
        Optional<Calibration> fit = summary.calibrations().stream()
                .filter(each -> each.series().equals(row.series().onRecord())
                        && Objects.equals(each.reservoir(), row.reservoir()))
                .findFirst();
        return List.of(
                label(row.series(), row.reservoir(), "Cascade"),
                row.fittedOn() == null ? "none" : fixed(row.factor(), 3),
                fit.filter(each -> each.reservoir() != null)
                        .map(each -> fixed(each.impliedEfficiency(), 3))
                        .orElse(""),
                scale.format(row.meanMwh()),
                scale.format(row.plainMeanMwh()),
                level(row.p50Mwh(), row.plainP50Mwh()),
                scale.format(row.plainP50Mwh()),
                level(row.p90Mwh(), row.plainP90Mwh()),
                scale.format(row.plainP90Mwh()),
                fit.map(each -> fixed(each.checkYears(), 0)).orElse(""),
                fit.map(each -> share(each.calibratedError())).orElse(""),
                fit.map(each -> share(each.plainError())).orElse(""));
    }

    /** An empty column would go, and leave the plain one beside it without its name. */
    private String level(double calibratedMwh, double plainMwh) {
        return Double.isNaN(calibratedMwh) && !Double.isNaN(plainMwh) ? "none" : scale.format(calibratedMwh);
    }

    private void addTable(String title, List<List<String>> rows) {
        lines.add("");
        lines.add(title);
        lines.addAll(Wording.aligned(rows));
    }
}
