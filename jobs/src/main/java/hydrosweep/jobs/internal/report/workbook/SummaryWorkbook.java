package hydrosweep.jobs.internal.report.workbook;

import static hydrosweep.jobs.internal.report.workbook.Sheet.Heading.number;
import static hydrosweep.jobs.internal.report.workbook.Sheet.Heading.text;
import static hydrosweep.jobs.internal.report.workbook.TableSheet.DECIMAL;
import static hydrosweep.jobs.internal.report.workbook.TableSheet.WHOLE;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.Provenance;
import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.EconomicsTables.Worth;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.NetworkTables;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Headline;
import hydrosweep.jobs.internal.summary.Headline.Estimate;
import hydrosweep.jobs.internal.summary.Headline.NetEnergy;
import hydrosweep.jobs.internal.summary.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A run's results in one workbook for people: headings in words with their units, and every digit of each number. */
public final class SummaryWorkbook {
    private final RunFolder run;
    private final Summary summary;
    private final Book book;
    private final ElementNames names;
    private final TableSheet tables;

    private SummaryWorkbook(RunFolder run, Summary summary, Book book) throws IOException {
        this.run = run;
        this.summary = summary;
        this.book = book;
        names = new ElementNames(run);
        tables = new TableSheet(book, run, names);
    }

    public static void write(RunFolder run, OutputStream out) throws IOException {
        Summary summary = Summary.read(run);
        Book.write(out, book -> new SummaryWorkbook(run, summary, book).addSheets());
    }

    private void addSheets() throws IOException {
        Set<String> offGrid = run.rows(ScenarioTable.TABLE).stream()
                .map(row -> row.text("variant"))
                .collect(Collectors.toSet());
        Predicate<Row> inDetail = row -> offGrid.contains(row.text("scenario"));
        addEnergy();
        addFindings();
        tables.copy("Comparisons", run.files("comparisons"), row -> row.isNull("reservoir") || inDetail.test(row));
        tables.copy("Risk", run.files("risk"), inDetail);
        tables.copy("Statistics", run.files("statistics"), inDetail);
        tables.copy("Exceedance", run.files("exceedance"), inDetail.and(row -> row.isNull("reservoir")));
        tables.copy(
                "Record",
                run.files("years", chunk -> chunk.firstRealization() == 0),
                inDetail.and(row -> !row.text("source").equals("synthetic")));
        tables.copy(
                "Record of groups",
                run.files("group_years", chunk -> chunk.firstRealization() == 0),
                inDetail.and(row -> !row.text("source").equals("synthetic")));
        tables.copy("Shortfalls", run.files("shortfall_totals"), inDetail);
        tables.copy("Rule curves", run.files("rule_curves"), inDetail);
        tables.copy("Guide curves", run.files("guide_curves"), inDetail);
        tables.copy("Backcast", run.files("backcast"), inDetail);
        for (String table : List.of("backcast_fit", "calibration", "calibrated")) {
            tables.copy(TableSheet.words(table), run.files(table), inDetail);
        }
        tables.copy("Ladder", run.files("ladder"), row -> true);
        tables.copy("Dams", run.files("reservoirs"), inDetail);
        for (Table table : NetworkTables.ALL) {
            tables.copy(TableSheet.words(table.name()), run.files(table.name()), inDetail);
        }
        addDecisions(offGrid);
        addStudy();
    }

    /** Of the grid, only the two best points, and what they are set against, have their years laid out. */
    private void addDecisions(Set<String> offGrid) throws IOException {
        Set<String> detailed = new HashSet<>(offGrid);
        summary.sizing().forEach(best -> detailed.addAll(List.of(best.series().scenario(), best.next())));
        summary.economics().stream()
                .map(Worth::reference)
                .filter(Objects::nonNull)
                .forEach(detailed::add);
        OutlookSheet.add(book, run, names, series -> detailed.contains(series.scenario()));
        ProjectionSheet.add(book, run, names, series -> detailed.contains(series.scenario()));
        tables.copy("Windows", run.files("windows"), row -> detailed.contains(row.text("scenario")));
        tables.copy("Economics", run.files("economics"), row -> true);
        CashFlowSheet.add(book, run, summary, series -> detailed.contains(series.scenario()));
        tables.copy("Sizing", run.files("sizing"), row -> true);
        FirmEnergySheet.add(book, run, names, summary.firm(), series -> detailed.contains(series.scenario()));
        tables.copy("Firm power by chance", run.files("firm_energy"), row -> true);
        for (String table : List.of("critical_periods", "critical_power")) {
            tables.copy(
                    TableSheet.words(table),
                    run.files(table, chunk -> chunk.firstRealization() == 0),
                    row -> !row.text("source").equals("synthetic")
                            && (table.equals("critical_periods") || detailed.contains(row.text("scenario"))));
        }
    }

    private void addEnergy() throws IOException {
        List<Heading> headings = new ArrayList<>(List.of(
                text("Scenario", tables.widthOfScenarios),
                text("Mode", 10),
                text("Source", 12),
                text(names.heading, 18),
                number("Years", WHOLE)));
        for (String figure : List.of("Mean", "P50", "P90", "P99")) {
            headings.add(number(figure + " net energy (MWh a year)", WHOLE));
        }
        headings.addAll(List.of(
                number("Dependable power, for 95% of the time (MW)", DECIMAL),
                number("Spill (hm³ a year)", DECIMAL),
                number("Revenue (currency a year)", WHOLE),
                number("Years with a shortfall", WHOLE),
                number("Failed years", WHOLE)));
        for (String figure : List.of("Mean", "P50", "P90", "P99")) {
            headings.add(number(figure + ": 95% low (MWh a year)", WHOLE));
            headings.add(number(figure + ": 95% high (MWh a year)", WHOLE));
        }
        headings.addAll(List.of(
                number("Pumping (MWh a year)", WHOLE),
                text("Kind", 12),
                number("Revenue net of losses and borrowed water (currency a year)", WHOLE),
                text("Id", 16)));
        List<Headline> leadFirst = summary.headlines().stream()
                .sorted(Comparator.comparing(headline -> !headline.series().equals(summary.lead())))
                .toList();
        try (Sheet sheet = new Sheet(book, "Energy", headings, 4)) {
            for (Headline headline : leadFirst) {
                NetEnergy energy = headline.netEnergyMwh();
                List<Estimate> estimates = List.of(energy.mean(), energy.p50(), energy.p90(), energy.p99());
                List<Object> cells = new ArrayList<>(headline.series().labels());
                cells.addAll(List.of(names.of(headline.reservoir()), headline.years()));
                estimates.forEach(estimate -> cells.add(estimate.value()));
                cells.addAll(List.of(
                        headline.firmPowerMw(),
                        headline.mean(Metric.SPILL_HM3),
                        headline.mean(Metric.REVENUE),
                        headline.shortfallYears(),
                        headline.failedYears()));
                estimates.forEach(estimate -> cells.addAll(
                        List.of(estimate.interval().low(), estimate.interval().high())));
                cells.addAll(List.of(
                        headline.mean(Metric.PUMPING_MWH),
                        Table.label(headline.kind()),
                        headline.mean(Metric.NET_REVENUE),
                        Objects.toString(headline.reservoir(), "")));
                sheet.add(cells.toArray());
            }
        }
    }

    private void addFindings() throws IOException {
        try (Sheet sheet = new Sheet(
                book,
                "Findings",
                List.of(
                        text("Level", 10),
                        text("Topic", 16),
                        text("Scenario", tables.widthOfScenarios),
                        text("Text", 120)),
                2)) {
            for (DerivedTables.Finding finding : summary.findings()) {
                sheet.add(
                        Table.label(finding.level()), Table.label(finding.topic()), finding.scenario(), finding.text());
            }
        }
    }

    private void addStudy() throws IOException {
        Manifest manifest = run.manifest();
        List<Map.Entry<String, String>> lines = new ArrayList<>(List.of(Map.entry("Study", manifest.name())));
        if (manifest.study().get("grid") instanceof List<?> axes && !axes.isEmpty()) {
            lines.add(Map.entry(
                    "Grid points",
                    "They are in Energy and, for the whole cascade, in Comparisons. The tables have the rest."));
        }
        lines.addAll(Provenance.ofRun(manifest));
        Provenance.inputs(manifest)
                .forEach(input -> lines.add(Map.entry("SHA-256 of " + input.getKey(), input.getValue())));
        lines.addAll(Provenance.settings(manifest));
        try (Sheet sheet = new Sheet(book, "Study", List.of(text("Item", 48), text("Value", 100)), 1)) {
            for (Map.Entry<String, String> line : lines) {
                sheet.add(line.getKey(), line.getValue());
            }
        }
    }
}
