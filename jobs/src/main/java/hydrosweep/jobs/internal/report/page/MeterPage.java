package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import hydrosweep.jobs.internal.schema.BackcastTables;
import hydrosweep.jobs.internal.schema.BackcastTables.Basis;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.BackcastTables.MonthPair;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.summary.Ladder;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;

/** The page's tables of the ladder, the backcast and the calibration. */
final class MeterPage {
    private static final int MOST_RUNGS = 100;
    private static final int MOST_MONTHS = 12_000;

    private MeterPage() {}

    static void add(PageTables page, Summary summary) throws IOException {
        addLadder(page, summary);
        addFits(page, summary);
        addCalibrated(page, summary);
        addYears(page);
        addMonths(page);
    }

    private static void addLadder(PageTables page, Summary summary) {
        PageTable ladder = page.table(
                "ladder",
                "label",
                "basis",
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
                        Table.label(rung.basis()),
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
            page.omit("The page has the first " + MOST_RUNGS + " rungs of the ladder; the summary workbook has all.");
        }
    }

    private static void addFits(PageTables page, Summary summary) {
        PageTable fits =
                page.byPlace("fits", "plants", "metric", "by", "count", "span", "bias", "scatter", "correlation");
        for (Fit fit : summary.fits()) {
            page.addAt(
                    fits,
                    fit.series(),
                    fit.reservoir(),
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

    private static void addCalibrated(PageTables page, Summary summary) {
        PageTable calibrated = page.byPlace("calibrated", "fitted_on", "factor", "mean", "p50", "p90");
        for (Calibrated row : summary.calibrated()) {
            page.addAt(
                    calibrated,
                    row.series(),
                    row.reservoir(),
                    row.fittedOn(),
                    row.factor(),
                    row.meanMwh(),
                    row.p50Mwh(),
                    row.p90Mwh());
        }
    }

    private static PagePlace onRecord(PageTables page, String scenario, Mode mode, String reservoir) {
        return page.places.placeOf(new SeriesKey(scenario, mode, Source.HISTORICAL), reservoir);
    }

    private static void addYears(PageTables page) throws IOException {
        Points points = new Points("year", "observed_mwh", "net_energy_mwh");
        for (DerivedTables.Backcast row : page.run.rows(DerivedTables.BACKCAST, any -> true)) {
            PagePlace place = onRecord(page, row.scenario(), row.mode(), row.reservoir());
            if (page.places.withCharts().contains(place)) {
                points.add(place, row.year(), row.observedMwh(), row.netEnergyMwh());
            }
        }
        page.put("backcast", points.toPageTable(page.lists::indexOf));
    }

    private static void addMonths(PageTables page) throws IOException {
        Points points = new Points("year", "month", "observed_mwh", "modelled_mwh", "observed_hm3", "modelled_hm3");
        for (MonthPair row : page.run.rows(BackcastTables.MONTHS, any -> true)) {
            PagePlace place = onRecord(page, row.scenario(), row.mode(), row.reservoir());
            if (page.places.withCharts().contains(place)) {
                points.add(
                        place,
                        row.year(),
                        ResultTables.PERIODS.indexOf(Table.label(row.month())),
                        row.observedMwh(),
                        row.modelledMwh(),
                        row.observedHm3(),
                        row.modelledHm3());
            }
        }
        page.putFitting("backcast_months", points, MOST_MONTHS, "the backcast by month");
    }
}
