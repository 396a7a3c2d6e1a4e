package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.DerivedTables.ShortfallTotal;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.schedule.Obligation;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When obligations are missed: by month over a series' years, and in each year of the record and each kept one. */
final class MissesPage {
    private static final int MONTHS = 12;
    private static final int MOST_RECORD_ROWS = 6000;
    private static final List<String> COLUMNS =
            List.of("element", "reservoir", "obligation", "month", "missing_hm3", "missing_mwh");

    /** A null element is the whole cascade. */
    private record Owed(int series, @Nullable String element, Obligation obligation) {}

    private record Miss(Owed owed, int realization, int year) {}

    private MissesPage() {}

    static void add(PageTables page, KeptYears years) throws IOException {
        addTotals(page);
        Map<Miss, double[]> kept = new LinkedHashMap<>();
        years.read(
                SweepTables.SHORTFALLS,
                COLUMNS,
                (year, row) -> gather(
                        kept,
                        page.places.series(year.series()),
                        year.realization(),
                        year.year(),
                        row,
                        SweepTables.YEAR_KEY.size()));
        write(page, "year_misses", kept);

        Map<Integer, Map<Miss, double[]>> bySeries = new TreeMap<>();
        page.reader.recordOfCascades(
                SweepTables.SHORTFALLS,
                page.places.withCharts(),
                Stream.concat(Stream.of("year"), COLUMNS.stream()).toList(),
                (place, row) -> gather(
                        bySeries.computeIfAbsent(place.series(), unused -> new LinkedHashMap<>()),
                        place.series(),
                        0,
                        row.integer(0),
                        row,
                        1));
        Map<Miss, double[]> ofRecords = new LinkedHashMap<>();
        for (Map<Miss, double[]> misses : bySeries.values()) {
            if (ofRecords.size() + misses.size() <= page.limit(MOST_RECORD_ROWS)) {
                ofRecords.putAll(misses);
            } else {
                page.omit("The page has the record's misses by year only for some scenarios.");
            }
        }
        write(page, "record_misses", ofRecords);
    }

    /** A series has all of its elements' totals or none. Lists by month begin in January. */
    private static void addTotals(PageTables page) throws IOException {
        Map<Owed, Map<Period, ShortfallTotal>> totals = new LinkedHashMap<>();
        for (ShortfallTotal total :
                page.run.rows(DerivedTables.SHORTFALL_TOTALS, row -> page.places.hasCharts(row.series(), null))) {
            totals.computeIfAbsent(
                            new Owed(
                                    page.places.series(total.series().labels()), total.reservoir(), total.obligation()),
                            unused -> new EnumMap<>(Period.class))
                    .put(total.period(), total);
        }
        PageTable table =
                page.byPlace("shortfalls", "element", "obligation", "unit", "years", "mean", "max", "years_by_month[]");
        totals.forEach((owed, byPeriod) -> {
            ShortfallTotal year = Objects.requireNonNull(byPeriod.remove(Period.YEAR));
            double[] years = new double[MONTHS];
            byPeriod.forEach((month, total) -> years[monthIndex(Table.label(month))] = (double) total.years());
            table.add(
                    owed.series(),
                    Places.CASCADE,
                    owed.element(),
                    Wording.obligation(owed.obligation()),
                    year.unit().symbol(),
                    year.years(),
                    year.meanMissing(),
                    year.maxMissing(),
                    page.lists.indexOfCounts(years));
        });
    }

    private static int monthIndex(String label) {
        return ResultTables.PERIODS.indexOf(label) - 1;
    }

    /** Storage counts by its deepest miss, as in the totals. Release 0.1.0 named only the reservoir. */
    private static void gather(
            Map<Miss, double[]> misses, int series, int realization, int year, TableReader row, int first) {
        int named = row.isNull(first) ? first + 1 : first;
        Obligation obligation = Obligation.valueOf(row.text(first + 2).toUpperCase(Locale.ROOT));
        Owed owed = new Owed(series, row.isNull(named) ? null : row.text(named), obligation);
        double[] missing = misses.computeIfAbsent(new Miss(owed, realization, year), unused -> new double[MONTHS]);
        int month = monthIndex(row.text(first + 3));
        double amount = row.number(first + (obligation.isOfPower() ? 5 : 4));
        missing[month] = obligation == Obligation.STORAGE ? Math.max(missing[month], amount) : missing[month] + amount;
    }

    private static void write(PageTables page, String name, Map<Miss, double[]> misses) {
        PageTable table = page.byPlace(name, "element", "obligation", "unit", "realization", "year", "missing[]");
        misses.forEach((miss, missing) -> table.add(
                miss.owed().series(),
                Places.CASCADE,
                miss.owed().element(),
                Wording.obligation(miss.owed().obligation()),
                ShortfallTotal.unitOf(miss.owed().obligation()).symbol(),
                miss.realization(),
                miss.year(),
                page.lists.indexOf(missing)));
    }
}
