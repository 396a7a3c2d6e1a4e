package hydrosweep.jobs.internal.report.page;

import static hydrosweep.jobs.internal.report.page.PageTable.ranged;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.Aggregation;
import hydrosweep.jobs.internal.schema.EconomicsTables.BestPoint;
import hydrosweep.jobs.internal.schema.EconomicsTables.Worth;
import hydrosweep.jobs.internal.schema.FirmTables.EnsembleFirmPower;
import hydrosweep.jobs.internal.schema.FirmTables.PowerInPeriod;
import hydrosweep.jobs.internal.schema.FirmTables.Span;
import hydrosweep.jobs.internal.schema.FirmTables.TraceFirmPower;
import hydrosweep.jobs.internal.schema.LoanTables;
import hydrosweep.jobs.internal.schema.LoanTables.ProjectedYear;
import hydrosweep.jobs.internal.schema.LoanTables.Window;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.OutlookTable;
import hydrosweep.jobs.internal.schema.OutlookTable.OutlookRow;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.summary.FirmEnergy;
import hydrosweep.jobs.internal.summary.FirmFindings;
import hydrosweep.jobs.internal.summary.Summary;
import java.io.IOException;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The page's tables of the years of a loan, the outlook, present values and firm energy. */
final class DecisionsPage {
    private static final int MOST_PROJECTED_YEARS = 4000;
    private static final int MOST_OUTLOOK_MONTHS = 1500;
    private static final List<Metric> PROJECTED = Metric.with(Aggregation.PROJECTED);
    private static final List<Metric> IN_OUTLOOK = List.of(
            Metric.NET_ENERGY_MWH,
            Metric.REVENUE,
            Metric.INFLOW_HM3,
            Metric.STORAGE_HM3,
            Metric.SPILL_HM3,
            Metric.SHORTFALL);

    private final PageTables page;
    private final Places places;

    private DecisionsPage(PageTables page) {
        this.page = page;
        places = page.places;
    }

    static void add(PageTables page, Summary summary) throws IOException {
        DecisionsPage decisions = new DecisionsPage(page);
        decisions.addProjection();
        decisions.addWindows();
        decisions.addOutlook();
        decisions.addEconomics(summary);
        decisions.addFirmEnergy(summary.firm());
    }

    private void addProjection() throws IOException {
        List<ProjectedYear> rows =
                page.run.rows(LoanTables.PROJECTION, row -> places.hasCharts(row.series(), row.reservoir()));
        for (Metric metric : PROJECTED) {
            Points points = new Points("year", "count", "mean", "p50", "p90", "p99");
            rows.stream()
                    .filter(row -> row.metric() == metric)
                    .forEach(row -> points.add(
                            places.placeOf(row.series(), row.reservoir()),
                            row.calendarYear(),
                            (double) row.count(),
                            row.mean(),
                            row.p50(),
                            row.p90(),
                            row.p99()));
            page.putFitting("projected_" + metric.column(), points, MOST_PROJECTED_YEARS, "the projection");
        }
    }

    private void addWindows() throws IOException {
        PageTable table = page.byPlace("windows", "metric", "years", "p50", "p90", "p99");
        for (Window row :
                page.run.rows(LoanTables.WINDOWS, each -> places.hasCharts(each.series(), each.reservoir()))) {
            page.addAt(
                    table,
                    row.series(),
                    row.reservoir(),
                    row.metric().column(),
                    row.windowYears(),
                    ranged(row.p50()),
                    ranged(row.p90()),
                    ranged(row.p99()));
        }
    }

    /** A month is counted from January of the year 0. */
    private void addOutlook() throws IOException {
        List<OutlookRow> rows = page.run.rows(
                OutlookTable.TABLE, row -> row.obligation() == null && places.hasCharts(row.series(), row.reservoir()));
        PageTable years = page.byPlace("outlook_years", "metric", "month", "mean", "p90", "p50", "p10", "chance");
        for (Metric metric : IN_OUTLOOK) {
            Points months = new Points("month", "mean", "p90", "p75", "p50", "p25", "p10", "chance");
            for (OutlookRow row :
                    rows.stream().filter(each -> each.metric() == metric).toList()) {
                double month = (double) YearMonth.parse(row.month()).getLong(ChronoField.PROLEPTIC_MONTH);
                if (row.period() == Period.YEAR) {
                    page.addAt(
                            years,
                            row.series(),
                            row.reservoir(),
                            metric.column(),
                            month,
                            row.mean(),
                            row.p90(),
                            row.p50(),
                            row.p10(),
                            row.chance());
                } else {
                    months.add(
                            places.placeOf(row.series(), row.reservoir()),
                            month,
                            row.mean(),
                            row.p90(),
                            row.p75(),
                            row.p50(),
                            row.p25(),
                            row.p10(),
                            row.chance());
                }
            }
            page.putFitting("outlook_" + metric.column(), months, MOST_OUTLOOK_MONTHS, "the outlook's months");
        }
    }

    private void addEconomics(Summary summary) {
        PageTable table = page.byPlace(
                "economics",
                "life_years",
                "rate",
                "capital",
                "traces",
                "mean",
                "p90",
                "positive",
                "cost",
                "reference",
                "gain",
                "p90_gain",
                "gaining",
                "best");
        Set<SeriesKey> best = summary.sizing().stream().map(BestPoint::series).collect(Collectors.toSet());
        for (Worth row : summary.economics()) {
            page.addAt(
                    table,
                    row.series(),
                    null,
                    row.lifeYears(),
                    row.discountRate(),
                    row.capitalCost(),
                    row.traces(),
                    ranged(row.meanNpv()),
                    row.p90Npv().value(),
                    row.chancePositive(),
                    row.levelisedCost(),
                    row.reference(),
                    ranged(row.meanDifference()),
                    row.p90OfDifference().value(),
                    row.chanceAboveBase(),
                    best.contains(row.series()));
        }
    }

    private void addFirmEnergy(FirmEnergy firm) throws IOException {
        PageTable periods = page.byPlace(
                "critical_periods",
                "firm_mw",
                "firm_mwh",
                "limit",
                "dates",
                "months",
                "first_year",
                "first_step",
                "last_year",
                "last_step");
        for (TraceFirmPower row : firm.records()) {
            Span period = row.period();
            page.addAt(
                    periods,
                    row.series(),
                    null,
                    row.firmPowerMw(),
                    row.firmEnergyMwh(),
                    period.limit() == null ? null : Table.label(period.limit()),
                    FirmFindings.dates(period),
                    period.months(),
                    period.firstYear(),
                    period.firstStep(),
                    period.lastYear(),
                    period.lastStep());
        }
        PageTable powers = page.byPlace("critical_power", "mean_mw", "share", "firm_mwh", "before", "after");
        for (PowerInPeriod row : FirmEnergy.powers(page.run, series -> places.series(series.labels()) >= 0)) {
            page.addAt(
                    powers,
                    row.series(),
                    row.reservoir(),
                    row.meanPowerMw(),
                    row.share(),
                    row.firmEnergyMwh(),
                    row.fullnessBefore(),
                    row.fullnessAfter());
        }
        PageTable ensembles = page.byPlace(
                "firm_energy", "chance", "years", "traces", "firm_mw", "firm_mwh", "median_mw", "record_chance");
        for (EnsembleFirmPower row : firm.ensembles()) {
            page.addAt(
                    ensembles,
                    row.series(),
                    null,
                    row.chance(),
                    row.traceYears(),
                    row.traces(),
                    ranged(row.firmPowerMw(), row.sampling()),
                    row.firmEnergyMwh(),
                    row.medianFirmPowerMw(),
                    row.recordChance());
        }
    }
}
