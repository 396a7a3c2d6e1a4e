package hydrosweep.jobs.internal.report;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.Places.PagePlace;
import hydrosweep.jobs.internal.schema.BackcastTables.Basis;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.summary.Ladder;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.Wording;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The page's tables of the ladder, the backcast's fit and the calibration. */
final class MeterPage {
    private static final int MOST_RUNGS = 100;

    private MeterPage() {}

    /** Whatever is left out is added to the rules. */
    static Map<String, PageTable> of(Summary summary, Places places, List<String> rules) {
        PageTable ladder = new PageTable(
                "label",
                "scenario",
                "mode",
                "source",
                "years",
                "failed_years",
                "mean",
                "against_top",
                "p90",
                "shortfall",
                "revenue",
                "firm_mw");
        for (Rung rung : summary.ladder()) {
            if (rung.rung() <= MOST_RUNGS || rung.basis() == Basis.CALIBRATED) {
                ladder.add(
                        Ladder.label(rung),
                        rung.series().scenario(),
                        Table.label(rung.series().mode()),
                        Table.label(rung.series().source()),
                        rung.years(),
                        rung.failedYears(),
                        rung.meanMwh(),
                        rung.againstTop(),
                        rung.p90Mwh(),
                        rung.shortfallShare(),
                        rung.revenue(),
                        rung.firmPowerMw());
            }
        }
        if (ladder.size() < summary.ladder().size()) {
            rules.add("The page has the first " + MOST_RUNGS + " rungs of the ladder; the summary workbook has all.");
        }
        PageTable fits = new PageTable(
                "series", "reservoir", "plants", "metric", "by", "count", "span", "bias", "scatter", "correlation");
        for (Fit fit : summary.fits()) {
            PagePlace place = places.placeOf(fit.series(), fit.reservoir());
            if (places.withFigures().containsKey(place)) {
                fits.add(
                        place.series(),
                        place.reservoir(),
                        fit.plants(),
                        fit.metric().label(),
                        Table.label(fit.by()),
                        fit.covered().count(),
                        Wording.span(fit.covered()),
                        fit.biasShare(),
                        fit.scatterShare(),
                        fit.correlation());
            }
        }
        PageTable calibrated = new PageTable("series", "reservoir", "fitted_on", "factor", "mean", "p50", "p90");
        for (Calibrated row : summary.calibrated()) {
            PagePlace place = places.placeOf(row.series(), row.reservoir());
            if (places.withFigures().containsKey(place)) {
                calibrated.add(
                        place.series(),
                        place.reservoir(),
                        row.fittedOn(),
                        row.factor(),
                        row.meanMwh(),
                        row.p50Mwh(),
                        row.p90Mwh());
            }
        }
        return new TreeMap<>(Map.of("ladder", ladder, "fits", fits, "calibrated", calibrated));
    }
}
