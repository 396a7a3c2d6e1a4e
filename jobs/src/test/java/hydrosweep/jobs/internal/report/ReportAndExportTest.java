package hydrosweep.jobs.internal.report;

import static hydrosweep.jobs.internal.report.AwkwardRun.RESERVOIRS;
import static hydrosweep.jobs.internal.report.AwkwardRun.SCENARIO;
import static hydrosweep.jobs.internal.report.AwkwardRun.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.jobs.internal.report.AwkwardRun.Result;
import hydrosweep.jobs.internal.report.page.Focus;
import hydrosweep.jobs.internal.report.page.ThinPage;
import hydrosweep.jobs.internal.schema.PublishedNames;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.store.StoredFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report and export commands as a user runs them. What a browser makes of the page is in scripts/browser-test. */
class ReportAndExportTest {
    @TempDir
    static Path root;

    private static Path folder;
    private static RunFolder run;
    private static String page;

    @BeforeAll
    static void runOnce() throws IOException {
        folder = root.resolve("run");
        AwkwardRun.into(folder);
        run = RunFolder.open(Location.of(folder));
        page = Files.readString(folder.resolve("report.html"));
    }

    @Test
    void namesStayTextInThePageAndOutOfPaths() throws IOException {
        assertThat(page).doesNotContain("<b>{{", "</script><b>", "<img src=x", "\"2\") <i>");
        assertThat(page).contains("<h1>&lt;/title&gt;&lt;/script&gt;&lt;b&gt;{{data}} &amp; $1</h1>");
        assertThat(EmbeddedData.textIn(page)).doesNotContain("<");
        EmbeddedData data = new EmbeddedData(page);
        assertThat(data.texts("reservoir_ids", "id")).isEqualTo(RESERVOIRS);
        assertThat(data.texts("scenarios", "name")).containsExactly("base", SCENARIO);
        try (Stream<Path> paths = Files.walk(folder)) {
            assertThat(paths).allMatch(path -> path.getFileName().toString().matches("[\\w.-]+"));
        }
    }

    @Test
    void theReportNeedsOnlyTheTablesAndTheManifest() throws IOException {
        Path copy = root.resolve("copy");
        for (String table : run.tables()) {
            Files.createDirectories(copy.resolve(table));
            for (Location file : run.files(table)) {
                Files.copy(file.localPath(), copy.resolve(table).resolve(file.name()));
            }
        }
        Files.copy(folder.resolve("manifest.json"), copy.resolve("manifest.json"));
        assertThat(execute("report", copy.toString()).code()).isZero();
        assertThat(EmbeddedData.textIn(Files.readString(copy.resolve("report.html"))))
                .isEqualTo(EmbeddedData.textIn(page));
    }

    @Test
    void yearsThatLieBehindAnEnsembleAreFound() throws IOException {
        EmbeddedData data = new EmbeddedData(page);
        List<Row> expected = run.rows("reservoir_years").stream()
                .filter(row -> key(row).equals(List.of(SCENARIO, "single", "historical", "=1+1")))
                .toList();
        JsonArray record =
                data.at("record", 1, "single", "historical", 2).get(0).getAsJsonArray("net_energy_mwh");
        List<JsonObject> schedules = data.at("schedules", 1, "single", "historical", 2);
        assertThat(List.of(expected.size(), record.size(), schedules.size())).containsOnly(30);
        for (int year = 0; year < 30; year++) {
            Row row = expected.get(year);
            assertThat(record.get(year).getAsDouble()).isCloseTo(row.number("net_energy_mwh"), withinPercentage(0.005));
            assertThat(schedules.get(year).get("total_mwh").getAsDouble())
                    .isCloseTo(row.number("energy_mwh"), withinPercentage(1e-5));
        }
    }

    @Test
    void anyKeptYearCanBePutInThePage() throws IOException {
        Path file = root.resolve("other.html");
        assertThat(new EmbeddedData(page).texts("schedules", "realization")).containsOnly("0", "1", "2", "3");
        assertThat(execute(
                                "report",
                                folder.toString(),
                                "--out",
                                file.toString(),
                                "--scenario",
                                SCENARIO,
                                "--realization=17")
                        .code())
                .isZero();
        assertThat(new EmbeddedData(Files.readString(file)).at("schedules", 1, "single", "synthetic", 0))
                .filteredOn(row -> row.get("realization").getAsInt() == 17)
                .hasSize(30);
        assertRefused(
                execute("report", folder.toString(), "--realization=19"), "no schedule of base for realization 19");
        assertRefused(execute("report", folder.toString(), "--scenario=bsae"), "Did you mean base?");
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(page);
    }

    @Test
    void aThinnedPageSaysWhatItLeavesOutAndKeepsTheYearAskedFor() throws IOException {
        String json = ThinPage.data(run, new Focus(null, 0, 2020), 0.01);
        EmbeddedData data = new EmbeddedData("<script type=\"application/json\" id=\"data\">" + json + "</script>");
        // A hundredth leaves room for 26 years of one reservoir in one mode, and there are four reservoirs and two
        // modes.
        assertThat(data.texts("schedules", "year")).hasSize(3 * 8).containsOnly("2020", "2021", "2022");
        assertThat(data.texts("omitted", "text"))
                .contains("Of 2 scenarios, the page has the cascade's figures for all, and each dam's for the first 1.")
                .anyMatch(rule -> rule.contains("the schedules of 3 years"));
    }

    @Test
    void aThinnedPageChartsTheLargestDamsAndStillScoresAllOfTheValidation() throws IOException {
        Path out = root.resolve("murat");
        execute(
                "run",
                "../conf/murat.yaml",
                "--out",
                out.toString(),
                "--master=local[1]",
                "--set=ensemble.realizations=1",
                "--set=operation.modes=[cascade]");
        RunFolder murat = RunFolder.open(Location.of(out));
        String json = ThinPage.data(murat, Focus.BASE, 0.015);
        EmbeddedData data = new EmbeddedData("<script type=\"application/json\" id=\"data\">" + json + "</script>");

        // There is room for the two series of the cascade and of two dams. The first and the third make the most.
        assertThat(data.texts("exceedance", "reservoir")).containsOnly("-1", "0", "2");
        List<Row> figures = murat.rows("inflow_validation");
        assertThat(data.texts("validation", "flow")).hasSizeLessThan(figures.size());
        assertThat(data.texts("validation_scores", "figures")).containsExactly(String.valueOf(figures.size()));
        assertThat(data.texts("validation_scores", "in_band"))
                .containsExactly(String.valueOf(figures.stream()
                        .filter(row -> row.value("in_band").equals(true))
                        .count()));
    }

    @Test
    void csvHasEveryRowAndDigitAndNoFormula() throws IOException {
        Path file = export("dams.csv", "--table=reservoir_years");
        List<CSVRecord> lines = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(file)))
                .getRecords();
        List<Row> rows = run.rows("reservoir_years");
        assertThat(lines.stream()
                        .map(line -> Double.parseDouble(line.get("energy_mwh")))
                        .toList())
                .isEqualTo(rows.stream().map(row -> row.number("energy_mwh")).toList());
        assertThat(lines.stream().map(line -> line.get("reservoir")).distinct())
                .containsExactly("Kaleköy", "</script><b>", "'=1+1", "a/b 50%");
        assertThat(lines.stream().map(line -> line.get("scenario")).distinct()).containsExactly("base", "'" + SCENARIO);
        assertThat(lines.stream().map(line -> line.get("revenue")).distinct()).containsExactly("");
    }

    @Test
    void aTablesSheetHasNumbersDatesTextAndAFrozenHeader() throws IOException {
        Path file = export(
                "year.xlsx",
                "--table=schedules",
                "--where=year=2001",
                "--where=scenario=" + SCENARIO,
                "--where=mode=cascade",
                "--where=reservoir==1+1",
                "--where=reservoir=Kaleköy");
        List<Row> expected = run.rows("schedules").stream()
                .filter(row -> row.count("year") == 2001
                        && key(row).equals(List.of(SCENARIO, "cascade", "historical", "=1+1")))
                .toList();
        List<Map<String, Cell>> rows = Sheets.rows(file, "schedules");
        assertThat(rows).hasSize(24);
        Map<String, Cell> last = rows.get(23);
        assertThat(cell(last, "reservoir").asString()).isEqualTo("=1+1");
        assertThat(cell(last, "start_date").asDate().toLocalDate()).isEqualTo(LocalDate.of(2001, 9, 1));
        assertThat(cell(last, "energy_mwh").asNumber().doubleValue())
                .isEqualTo(expected.get(11).number("energy_mwh"));
        assertFrozenAndWithoutFormulas(file);
    }

    @Test
    void theSummaryWorkbookLeadsWithTheEnsemblesFigures() throws IOException {
        Path file = export("summary.xlsx");
        double[] years = run.rows("years").stream()
                .filter(row -> List.of(row.text("scenario"), row.text("mode"), row.text("source"))
                        .equals(List.of("base", "cascade", "synthetic")))
                .mapToDouble(row -> row.number("net_energy_mwh"))
                .sorted()
                .toArray();
        List<Map<String, Cell>> energy = Sheets.rows(file, "Energy");
        // The 0.1 quantile of 540 years lies at 53.9.
        assertThat(cell(energy.get(0), "P90 net energy (MWh a year)").asNumber().doubleValue())
                .isCloseTo(0.1 * years[53] + 0.9 * years[54], withinPercentage(1e-9));
        assertThat(energy.subList(1, 5).stream().map(row -> cell(row, "Id").asString()))
                .containsExactlyElementsOf(RESERVOIRS);
        assertThat(Sheets.rows(file, "Record")).hasSize(2 * 2 * 30);
        assertThat(Sheets.rows(file, "Statistics"))
                .allMatch(row -> !cell(row, "Unit").asString().isEmpty());
        assertFrozenAndWithoutFormulas(file);
    }

    @Test
    void theSummaryWorkbookNamesDamsAsThePageDoesAndHasOneFirmPower() throws IOException {
        Path file = export("named.xlsx");
        List<String> names = new EmbeddedData(page).texts("reservoirs", "name").subList(0, RESERVOIRS.size());
        assertThat(names).isNotEqualTo(RESERVOIRS);
        for (String sheet : List.of("Energy", "Risk", "Rule curves", "Dams")) {
            assertThat(Sheets.rows(file, sheet).stream()
                            .map(row -> cell(row, "Dam").asString())
                            .filter(name -> !name.equals("Whole cascade"))
                            .distinct())
                    .as(sheet)
                    .containsExactlyElementsOf(names);
        }
        assertThat(Sheets.rows(file, "Rule curves")).hasSameSizeAs(run.rows("rule_curves"));
        assertThat(Sheets.rows(file, "Risk").stream()
                        .map(row -> cell(row, "Figure").asString()))
                .contains("dependable")
                .doesNotContain("firm");
    }

    @Test
    void aTableTooLongForASheetIsRefusedWithAWayOut() throws IOException {
        Path other = root.resolve("long");
        try (TableWriter table = TableWriter.create(
                Table.of("long", Column.integer("kind")), Location.of(other.resolve("long/part-all.parquet")))) {
            for (int row = 0; row < 1_048_576; row++) {
                table.integer(row < 3 ? 1 : 2).endRow();
            }
        }
        byte[] part = Files.readAllBytes(other.resolve("long/part-all.parquet"));
        CRC32C sum = new CRC32C();
        sum.update(part);
        JsonObject manifest = JsonParser.parseString(Files.readString(folder.resolve("manifest.json")))
                .getAsJsonObject();
        manifest.add(
                "files",
                PublishedNames.json()
                        .create()
                        .toJsonTree(List.of(new StoredFile("long/part-all.parquet", part.length, sum.getValue()))));
        Files.writeString(other.resolve("manifest.json"), manifest.toString());
        Path file = Files.writeString(other.resolve("long.xlsx"), "earlier");
        assertRefused(
                execute("export", other.toString(), "--table=long", "--out", file.toString()),
                "1,048,576 rows, and a sheet holds 1,048,575",
                ".csv",
                "--where");
        assertThat(file).hasContent("earlier");
        assertThat(other).isDirectoryNotContaining("glob:**.partial");
        execute("export", other.toString(), "--table=long", "--out", file.toString(), "--where=kind=1");
        assertThat(Sheets.rows(file, "long")).hasSize(3);
    }

    @Test
    void mistakesAreExplainedAndWriteNothing() {
        String out = "--out=" + root.resolve("mistake.csv");
        String dir = folder.toString();
        assertRefused(execute("export", dir, out, "--table=../years"), "has no table", "reservoir_years");
        assertRefused(execute("export", dir, out), "needs --table");
        assertRefused(execute("export", dir, out, "--table=years", "--where=mdoe=single"), "Did you mean mode?");
        assertRefused(execute("export", dir, out, "--table=years", "--where=mode=singel"), "Did you mean single?");
        assertRefused(execute("export", dir, "--out=" + root.resolve("mistake.xls"), "--table=years"), ".csv or .xlsx");
        assertRefused(
                execute("export", dir, "--out=" + folder.resolve("years/all.csv"), "--table=years"),
                "inside the table years");
        assertRefused(execute("export", root.toString(), out, "--table=years"), "is not a run");
        assertThat(root).isDirectoryNotContaining("glob:**mistake*");
    }

    private static List<String> key(Row row) {
        return Stream.of("scenario", "mode", "source", "reservoir")
                .map(row::text)
                .toList();
    }

    private static Path export(String name, String... options) {
        Path file = root.resolve(name);
        Result result = execute(
                Stream.concat(Stream.of("export", folder.toString(), "--out", file.toString()), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(result.code()).as(result.err()).isZero();
        return file;
    }

    private static void assertRefused(Result result, String... words) {
        assertThat(result.err()).startsWith("error: ").contains(words).doesNotContain("\tat ");
        assertThat(result.code()).isEqualTo(2);
    }

    private static Cell cell(Map<String, Cell> row, String heading) {
        return Objects.requireNonNull(row.get(heading), heading);
    }

    private static void assertFrozenAndWithoutFormulas(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            var sheets = zip.stream()
                    .filter(entry -> entry.getName().matches("xl/worksheets/[^/]+\\.xml"))
                    .toList();
            assertThat(sheets).isNotEmpty();
            for (var entry : sheets) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                assertThat(xml.contains("ySplit=\"1\"") && xml.contains("state=\"frozen\"") && !xml.contains("<f>"))
                        .as(entry.getName())
                        .isTrue();
                String cells = xml.substring(xml.indexOf("<autoFilter ref=")).split("\"", -1)[1];
                assertThat(xml.substring(0, xml.indexOf("<sheetData>")))
                        .as(entry.getName())
                        .contains("<dimension ref=\"" + cells + "\"/>")
                        .containsPattern("xSplit=\"[1-9]");
            }
        }
    }
}
