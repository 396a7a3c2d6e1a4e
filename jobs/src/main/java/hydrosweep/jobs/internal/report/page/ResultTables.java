package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import hydrosweep.jobs.internal.schema.Aggregation;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.summary.Headline.Estimate;
import hydrosweep.jobs.internal.summary.Headline.NetEnergy;
import hydrosweep.jobs.internal.summary.Headline.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies the figures and curves of the page's places from the tables. It works out nothing new. */
final class ResultTables {
    private static final List<Metric> CHARTED_BY_MONTH = List.of(
            Metric.ENERGY_MWH,
            Metric.STORAGE_HM3,
            Metric.SPILL_HM3,
            Metric.LEVEL_M,
            Metric.WATER_VALUE_PER_HM3,
            Metric.PUMPING_MWH,
            Metric.STORED_ENERGY_MWH);
    private static final Set<String> TAIL_FIGURES =
            Set.of("worst_5_percent_mean", "worst_10_percent_mean", "p90_of_10_year_means");
    static final List<String> PERIODS =
            Stream.of(Period.values()).map(Table::label).toList();

    private final PageTables page;
    private final Places places;
    private final PlaceReader reader;
    private final NumberLists lists;

    private ResultTables(PageTables page) {
        this.page = page;
        places = page.places;
        lists = page.lists;
        reader = page.reader;
    }

    static void add(PageTables page) throws IOException {
        ResultTables results = new ResultTables(page);
        results.addHeadlines();
        results.addForgoneEnergies();
        results.addTails();
        results.addComparisons();
        results.addCurve(DerivedTables.EXCEEDANCE.table(), "exceedance_percent", "net_energy_mwh");
        results.addCurve(DerivedTables.POWER_DURATION.table(), "time_percent", "power_mw");
        results.addStatistics();
        results.addRecord();
    }

    private void addHeadlines() {
        List<Metric> means = Metric.with(Aggregation.HEADLINE);
        List<String> columns = new ArrayList<>(List.of("kind", "charted", "years", "shortfall_years", "failed_years"));
        columns.addAll(List.of("mean", "p50", "p90", "p99", "min", "max", "firm_mw", "mean_revenue"));
        means.forEach(metric -> columns.add(metric.column()));
        PageTable figures = page.byPlace("headlines", columns.toArray(String[]::new));
        PageTable targets =
                page.byPlace("targets", "kind", "reliability", "resilience", "vulnerability", "longest_run");
        places.withFigures().forEach((place, headline) -> {
            NetEnergy energy = headline.netEnergyMwh();
            List<Object> cells = new ArrayList<>(List.of(
                    place.series(),
                    place.reservoir(),
                    Table.label(headline.kind()),
                    places.withCharts().contains(place),
                    headline.years(),
                    headline.shortfallYears(),
                    headline.failedYears(),
                    cells(energy.mean()),
                    cells(energy.p50()),
                    cells(energy.p90()),
                    cells(energy.p99()),
                    energy.min(),
                    energy.max(),
                    headline.firmPowerMw(),
                    cells(headline.meanRevenue())));
            means.forEach(metric -> cells.add(headline.mean(metric)));
            figures.add(cells.toArray());
            addTarget(targets, place, "energy", headline.energyTarget());
            addTarget(targets, place, "power", headline.powerTarget());
        });
    }

    /** Which of the headlines are the energy that a volume would have made. */
    private void addForgoneEnergies() {
        PageTable pageTable = new PageTable("energy", "volume", "volume_label");
        for (Metric energy : Metric.with(Aggregation.HEADLINE)) {
            Metric volume = energy.worthOf();
            if (volume != null) {
                pageTable.add(energy.column(), volume.column(), volume.label());
            }
        }
        page.put("forgone_energies", pageTable);
    }

    private static List<Double> cells(Estimate estimate) {
        return PageTable.ranged(estimate.value(), estimate.interval());
    }

    private static void addTarget(PageTable pageTable, PagePlace place, String kind, @Nullable Target target) {
        if (target != null) {
            pageTable.add(
                    place.series(),
                    place.reservoir(),
                    kind,
                    target.reliability(),
                    target.resilience(),
                    target.vulnerability(),
                    target.longestRun());
        }
    }

    private void addTails() throws IOException {
        PageTable pageTable = page.byPlace("tails", "figure", "value");
        reader.derived(
                DerivedTables.RISK.table(), places.withCharts(), List.of("metric", "figure", "value"), (place, row) -> {
                    if (row.text(0).equals("net_energy_mwh") && TAIL_FIGURES.contains(row.text(1))) {
                        pageTable.add(place.series(), place.reservoir(), row.text(1), row.number(2));
                    }
                });
    }

    /** Against base, a reservoir has only its net energy and revenue, which keeps a large grid small. */
    private void addComparisons() throws IOException {
        List<String> columns = List.of(
                "against",
                "metric",
                "years",
                "reference_mean",
                "difference",
                "interval_low",
                "interval_high",
                "p90_difference",
                "p90_interval_low",
                "p90_interval_high");
        PageTable pageTable = page.byPlace("comparisons", "against", "metric", "years", "reference", "mean", "p90");
        reader.derived(DerivedTables.COMPARISONS.table(), places.withFigures().keySet(), columns, (place, row) -> {
            String metric = row.text(1);
            boolean wanted = row.text(0).equals("single")
                    ? metric.equals("net_energy_mwh")
                            || metric.equals("revenue")
                            || metric.equals("firm_power_mw")
                            || (metric.equals("energy_mwh")
                                    && places.withCharts().contains(place))
                    : metric.equals("net_energy_mwh")
                            || metric.equals("revenue")
                            || (Objects.requireNonNull(places.withFigures().get(place))
                                                    .kind()
                                            != ElementKind.RESERVOIR
                                    && !metric.equals("energy_mwh"));
            if (wanted) {
                pageTable.add(
                        place.series(),
                        place.reservoir(),
                        row.text(0),
                        metric,
                        row.count(2),
                        row.number(3),
                        List.of(row.number(4), row.number(5), row.number(6)),
                        row.isNull(7) ? null : List.of(row.number(7), row.number(8), row.number(9)));
            }
        });
    }

    private void addCurve(Table table, String x, String y) throws IOException {
        Points points = new Points(List.of("x", "y"));
        reader.derived(
                table,
                places.withCharts(),
                List.of(x, y),
                (place, row) -> points.add(place, row.number(0), row.number(1)));
        page.put(table.name(), points.toPageTable(lists::indexOf));
    }

    private void addStatistics() throws IOException {
        Map<String, Points> monthly = new LinkedHashMap<>();
        CHARTED_BY_MONTH.forEach(metric ->
                monthly.put(metric.column(), new Points(List.of("month", "mean", "min", "p90", "p10", "max"))));
        PageTable factors = page.byPlace("capacity_factors", "mean");
        PageTable turbined = page.byPlace("turbined", "mean_hm3");
        List<String> columns = List.of("metric", "period", "mean", "min", "p90_exceedance", "p10_exceedance", "max");
        reader.derived(DerivedTables.STATISTICS.table(), places.withFigures().keySet(), columns, (place, row) -> {
            if (row.text(0).equals("capacity_factor")) {
                factors.add(place.series(), place.reservoir(), row.number(2));
            }
            if (row.text(0).equals("turbine_hm3")) {
                turbined.add(place.series(), place.reservoir(), row.number(2));
            }
            Points points = monthly.get(row.text(0));
            if (points != null
                    && !row.text(1).equals("year")
                    && places.withCharts().contains(place)) {
                points.add(
                        place,
                        PERIODS.indexOf(row.text(1)),
                        row.number(2),
                        row.number(3),
                        row.number(4),
                        row.number(5),
                        row.number(6));
            }
        });
        monthly.forEach((metric, points) -> page.put(
                "monthly_" + metric,
                points.toPageTable(metric.equals("level_m") ? lists::indexOfPrecise : lists::indexOf)));
    }

    private void addRecord() throws IOException {
        Points energy = new Points(List.of("year", "net_energy_mwh"));
        Points water = new Points(List.of("year", "inflow_hm3", "shortfall"));
        PageTable types = page.byPlace("year_types", "year", "type");
        reader.record(
                SweepTables.YEARS,
                places.withCharts(),
                List.of("year", "net_energy_mwh", "inflow_hm3", "status", "year_type"),
                (place, row) -> {
                    energy.add(place, row.number(0), row.number(1));
                    water.add(place, row.number(0), row.number(2), row.text(3).equals("shortfall") ? 1 : 0);
                    if (!row.isNull(4)) {
                        types.add(place.series(), place.reservoir(), row.integer(0), row.text(4));
                    }
                });
        for (ElementKind kind : List.of(ElementKind.RESERVOIR, ElementKind.GROUP)) {
            reader.record(
                    SweepTables.yearsOf(kind),
                    places.withCharts(),
                    List.of("year", "net_energy_mwh"),
                    (place, row) -> energy.add(place, row.number(0), row.number(1)));
        }
        page.put("record", energy.toPageTable(lists::indexOf));
        page.put("record_water", water.toPageTable(lists::indexOf));
    }
}
