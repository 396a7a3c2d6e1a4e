package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.FirmTables.EnsembleFirmPower;
import hydrosweep.jobs.internal.schema.FirmTables.PowerInPeriod;
import hydrosweep.jobs.internal.schema.FirmTables.TraceFirmPower;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.FirmEnergy;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Firm energy for a financial model, with the years across: what can be sold firm, and on the record what is left. */
final class FirmEnergySheet {
    private static final String POWER = "#,##0.00";

    private final Sheet sheet;
    private final YearsAcross across;

    private FirmEnergySheet(Sheet sheet, YearsAcross across) {
        this.sheet = sheet;
        this.across = across;
    }

    /** Adds nothing for a run without critical periods. */
    static void add(Book book, RunFolder run, ElementNames names, FirmEnergy firm, Predicate<SeriesKey> wanted)
            throws IOException {
        List<TraceFirmPower> records =
                firm.records().stream().filter(row -> wanted.test(row.series())).toList();
        if (records.isEmpty()) {
            return;
        }
        int longest = records.stream()
                .mapToInt(record -> Math.max(
                        record.years(),
                        firm.ensemble(record).map(EnsembleFirmPower::traceYears).orElse(0)))
                .max()
                .orElseThrow();
        List<Heading> headings = new ArrayList<>(YearsAcross.seriesHeadings());
        headings.addAll(List.of(Heading.text("Basis", 22), Heading.text("Element", 18), Heading.text("Figure", 36)));
        int labels = headings.size();
        headings.addAll(YearsAcross.yearHeadings(1, longest));
        List<PowerInPeriod> powers = FirmEnergy.powers(run, wanted);
        List<Row> years = Row.readAll(
                SweepTables.YEARS, run.files(SweepTables.YEARS.name(), chunk -> chunk.firstRealization() == 0));
        try (Sheet sheet = new Sheet(book, "Firm energy", headings, labels)) {
            FirmEnergySheet rows = new FirmEnergySheet(sheet, new YearsAcross(run));
            for (TraceFirmPower record : records) {
                Optional<EnsembleFirmPower> ensemble = firm.ensemble(record);
                if (ensemble.isPresent()) {
                    rows.addEnsemble(ensemble.get());
                }
                rows.addRecord(record, yearsOf(record.series(), years), powers, names);
            }
        }
    }

    private static List<Row> yearsOf(SeriesKey series, List<Row> years) {
        return years.stream()
                .filter(row ->
                        series.labels().equals(List.of(row.text("scenario"), row.text("mode"), row.text("source"))))
                .sorted(Comparator.comparingLong(row -> row.count("year")))
                .toList();
    }

    private void addEnsemble(EnsembleFirmPower ensemble) throws IOException {
        Block block = new Block(
                ensemble.series(),
                Wording.percent(ensemble.chance()) + " chance, " + Wording.counted(ensemble.traces(), "trace"),
                ensemble.traceYears());
        block.addYears(IntStream.range(0, ensemble.traceYears()).mapToDouble(year -> ensemble.firstYear() + year));
        block.addFirm(
                ElementNames.CASCADE,
                "Firm power (MW)",
                ensemble.firmPowerMw(),
                ensemble.firmEnergyMwh(),
                ensemble.netFirmEnergyMwh());
        block.addPower(
                ElementNames.CASCADE,
                "Firm power: 95% sampling low (MW)",
                ensemble.sampling().low());
        block.addPower(
                ElementNames.CASCADE,
                "Firm power: 95% sampling high (MW)",
                ensemble.sampling().high());
    }

    private void addRecord(TraceFirmPower record, List<Row> years, List<PowerInPeriod> powers, ElementNames names)
            throws IOException {
        Block block = new Block(record.series(), "Record", record.years());
        int first = Objects.requireNonNullElse(record.period().firstYear(), Integer.MAX_VALUE);
        int last = Objects.requireNonNullElse(record.period().lastYear(), Integer.MIN_VALUE);
        block.addYears(years.stream().mapToDouble(row -> row.number("year")));
        block.add(
                "",
                "Has part of the critical period",
                years.stream()
                        .mapToLong(row -> row.count("year"))
                        .mapToDouble(year -> year >= first && year <= last ? 1 : 0));
        block.addFirm(
                ElementNames.CASCADE,
                "Firm power (MW)",
                record.firmPowerMw(),
                record.firmEnergyMwh(),
                record.netFirmEnergyMwh());
        block.add(
                ElementNames.CASCADE,
                "Net energy (MWh)",
                years.stream().mapToDouble(row -> row.number(Metric.NET_ENERGY_MWH.column())));
        block.add(
                ElementNames.CASCADE,
                "Net energy beyond the firm (MWh)",
                years.stream()
                        .mapToDouble(row -> row.number(Metric.NET_ENERGY_MWH.column()) - record.netFirmEnergyMwh()));
        for (PowerInPeriod row : powers) {
            String element = row.reservoir();
            if (element != null && row.series().equals(record.series())) {
                block.addFirm(
                        names.of(element),
                        "Mean power in the critical period (MW)",
                        row.meanPowerMw(),
                        row.firmEnergyMwh(),
                        row.netFirmEnergyMwh());
            }
        }
    }

    /** The rows of one series. */
    private final class Block {
        private final SeriesKey series;
        private final String basis;
        private final int years;

        Block(SeriesKey series, String basis, int years) {
            this.series = series;
            this.basis = basis;
            this.years = years;
        }

        void addYears(DoubleStream calendarYears) throws IOException {
            sheet.addAs("0", across.row(series, List.of(basis, "", "Calendar year"), calendarYears));
        }

        void addFirm(String element, String power, double mw, double mwh, double netMwh) throws IOException {
            addPower(element, power, mw);
            add(element, "Firm energy (MWh)", eachYear(mwh));
            add(element, "Net firm energy (MWh)", eachYear(netMwh));
        }

        void addPower(String element, String figure, double mw) throws IOException {
            sheet.addAs(POWER, across.row(series, List.of(basis, element, figure), eachYear(mw)));
        }

        void add(String element, String figure, DoubleStream values) throws IOException {
            sheet.add(across.row(series, List.of(basis, element, figure), values));
        }

        private DoubleStream eachYear(double value) {
            return DoubleStream.generate(() -> value).limit(years);
        }
    }
}
