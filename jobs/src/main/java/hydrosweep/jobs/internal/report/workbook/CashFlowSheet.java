package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.EconomicsTables.Worth;
import hydrosweep.jobs.internal.schema.LoanTables;
import hydrosweep.jobs.internal.schema.LoanTables.ProjectedYear;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Economics;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The mean cash flow behind each present value, with the years across from year 0, when the capital is paid. */
final class CashFlowSheet {

    private final Sheet sheet;
    private final YearsAcross across;

    private CashFlowSheet(Sheet sheet, YearsAcross across) {
        this.sheet = sheet;
        this.across = across;
    }

    /** Adds nothing for a run without economics. A scenario with an ensemble leaves its record out. */
    static void add(Book book, RunFolder run, Summary summary, Predicate<SeriesKey> wanted) throws IOException {
        Set<String> synthetic = summary.economics().stream()
                .filter(worth -> worth.series().source() == Source.SYNTHETIC)
                .map(worth -> worth.series().scenario())
                .collect(Collectors.toSet());
        List<Worth> worths = summary.economics().stream()
                .filter(worth -> wanted.test(worth.series()))
                .filter(worth -> worth.series().source() == Source.SYNTHETIC
                        || !synthetic.contains(worth.series().scenario()))
                .toList();
        if (worths.isEmpty()) {
            return;
        }
        List<Heading> headings = new ArrayList<>(YearsAcross.seriesHeadings());
        headings.addAll(List.of(Heading.text("Source", 11), Heading.text("Item", 26)));
        int labels = headings.size();
        headings.add(Heading.number("Total", "#,##0"));
        headings.addAll(YearsAcross.yearHeadings(
                0, worths.stream().mapToInt(Worth::lifeYears).max().orElseThrow()));
        Map<SeriesKey, SortedMap<Integer, Double>> energyMwh = meansByYear(run, Metric.NET_ENERGY_MWH, wanted);
        Map<SeriesKey, SortedMap<Integer, Double>> revenue = meansByYear(run, Metric.NET_REVENUE, wanted);
        try (Sheet sheet = new Sheet(book, "Cash flow", headings, labels)) {
            CashFlowSheet rows = new CashFlowSheet(sheet, new YearsAcross(run));
            for (Worth worth : worths) {
                rows.add(
                        worth,
                        List.copyOf(energyMwh
                                .getOrDefault(worth.series(), new TreeMap<>())
                                .values()),
                        List.copyOf(revenue.getOrDefault(worth.series(), new TreeMap<>())
                                .values()));
            }
        }
    }

    /** The projection's means for an ensemble, and the record's own years. */
    private static Map<SeriesKey, SortedMap<Integer, Double>> meansByYear(
            RunFolder run, Metric metric, Predicate<SeriesKey> wanted) throws IOException {
        Map<SeriesKey, SortedMap<Integer, Double>> means = new HashMap<>();
        for (ProjectedYear year : run.rows(
                LoanTables.PROJECTION,
                row -> row.reservoir() == null && row.metric() == metric && wanted.test(row.series()))) {
            means.computeIfAbsent(year.series(), unused -> new TreeMap<>()).put(year.year(), year.mean());
        }
        try (TableReader reader = TableReader.open(
                run.files("years", chunk -> chunk.firstRealization() == 0),
                "scenario",
                "mode",
                "source",
                metric.column(),
                "year")) {
            while (reader.next()) {
                if (reader.text(2).equals(Table.label(Source.HISTORICAL))) {
                    Mode mode = Mode.valueOf(reader.text(1).toUpperCase(Locale.ROOT));
                    means.computeIfAbsent(
                                    new SeriesKey(reader.text(0), mode, Source.HISTORICAL), unused -> new TreeMap<>())
                            .put(reader.integer(4), reader.number(3));
                }
            }
        }
        return means;
    }

    private void add(Worth worth, List<Double> energyMwh, List<Double> revenue) throws IOException {
        Economics economics = new Economics(worth.discountRate(), worth.capitalCost(), worth.yearlyCost());
        IntToDoubleFunction earned = fromYearOne(revenue);
        IntToDoubleFunction capital = year -> year == 0 ? 0 - economics.capitalCost() : 0;
        IntToDoubleFunction yearly = year -> year == 0 ? 0 : 0 - economics.yearlyCost();
        IntToDoubleFunction flow =
                year -> earned.applyAsDouble(year) + capital.applyAsDouble(year) + yearly.applyAsDouble(year);
        sheet.add(row(worth, "Mean net energy (MWh)", fromYearOne(energyMwh)));
        sheet.add(row(worth, "Mean net revenue", earned));
        sheet.add(row(worth, "Capital cost", capital));
        sheet.add(row(worth, "Yearly cost", yearly));
        sheet.add(row(worth, "Cash flow", flow));
        sheet.addAs(
                "0.0000",
                row(worth, "Discount factor at " + Wording.percent(worth.discountRate()), economics::discount, false));
        sheet.add(row(worth, "Present value", year -> flow.applyAsDouble(year) * economics.discount(year)));
    }

    private static IntToDoubleFunction fromYearOne(List<Double> values) {
        return year -> year == 0 ? 0 : year <= values.size() ? values.get(year - 1) : Double.NaN;
    }

    private Object[] row(Worth worth, String item, IntToDoubleFunction byYear) {
        return row(worth, item, byYear, true);
    }

    private Object[] row(Worth worth, String item, IntToDoubleFunction byYear, boolean totalled) {
        double[] values =
                IntStream.rangeClosed(0, worth.lifeYears()).mapToDouble(byYear).toArray();
        return across.row(
                worth.series(),
                List.of(Table.label(worth.series().source()), item),
                DoubleStream.concat(
                        DoubleStream.of(totalled ? Arrays.stream(values).sum() : Double.NaN), Arrays.stream(values)));
    }
}
