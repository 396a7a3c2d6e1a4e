package hydrosweep.jobs.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hydrosweep.jobs.Printed;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.schema.FirmTables;
import hydrosweep.jobs.internal.schema.FirmTables.EnsembleFirmPower;
import hydrosweep.jobs.internal.schema.FirmTables.PowerInPeriod;
import hydrosweep.jobs.internal.schema.FirmTables.Span;
import hydrosweep.jobs.internal.schema.FirmTables.TraceFirmPower;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.SummaryJson;
import hydrosweep.model.internal.outcome.CriticalPeriod.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A drought built by hand: 50 hm³ a month from June 2003 to January 2005, in a river of about 200. The lake adds its
 * 600 hm³ over those 20 months, so 80 hm³ a month fall 100 m at the lake and 50 m at the mill, which loses a tenth.
 */
class FirmEnergyRunTest {
    private static final double MILL_MW = 80 * 2.725 * 0.9 * 50 / 720;
    private static final double FIRM_MW = 3 * MILL_MW;

    private static final String STUDY = """
            name: Drought
            reservoirs:
              - {id: lake, downstream: mill, storage_min_hm3: 0, storage_max_hm3: 600, level_m: 300, tailwater_m: 200,
                 turbine_max_m3s: 150}
              - {id: mill, storage_min_hm3: 1, storage_max_hm3: 1, level_m: 150, tailwater_m: 100,
                 turbine_max_m3s: 150, losses: 0.1}
            groups:
              - {id: below, reservoirs: [mill]}
            inflows: {file: flows.csv, unit: hm3}
            calendar: {year_starts: jan, month_length: 30-days}
            operation: {objective: firm, horizon: continuous, end_storage: free}
            solver: {starts: 1}
            ensemble: {realizations: 20, years: 3, first_year: 2030}
            statistics: {firm_chance: 75%}
            scenarios:
              - {name: cut, set: {inflows.years: [2001-2004], ensemble.realizations: 3}}
            """;

    @TempDir
    static Path folder;

    private static RunFolder run;
    private static Summary summary;
    private static String text;

    @BeforeAll
    static void runOnce() throws IOException {
        StringBuilder flows = new StringBuilder("month,lake,mill\n");
        for (int month = 0; month < 8 * 12; month++) {
            int hm3 = month >= 29 && month < 49 ? 50 : 180 + 7 * month % 41;
            flows.append(YearMonth.of(2001, 1).plusMonths(month) + "," + hm3 + ",0\n");
        }
        Files.writeString(folder.resolve("flows.csv"), flows);
        Printed printed = Printed.by(
                "run",
                Files.writeString(folder.resolve("study.yaml"), STUDY),
                "--out",
                folder.resolve("run"),
                "--chunks=3");
        assertThat(printed.code()).as(printed.err()).isZero();
        text = printed.out().replaceAll("\\s+", " ");
        run = RunFolder.open(Location.of(folder.resolve("run")));
        summary = Summary.read(run);
    }

    @Test
    void theDroughtIsFoundToTheMonth() {
        TraceFirmPower record = summary.firm().records().get(0);

        assertThat(record.period())
                .isEqualTo(new Span(
                        Limit.STORAGE,
                        2003,
                        6,
                        LocalDate.of(2003, 6, 1),
                        2005,
                        1,
                        LocalDate.of(2005, 1, 31),
                        20,
                        false,
                        false,
                        0));
        assertThat(record.firmPowerMw()).isCloseTo(FIRM_MW, within(1e-4));
        assertThat(record.netFirmEnergyMwh()).isCloseTo(2.9 * MILL_MW * 8640, within(1.0));
        assertThat(text)
                .contains(
                        "The firm power of base is 40.9 MW", "critical period is June 2003 to January 2005 (20 months)")
                .doesNotContain("Firm MW", "of base on the record");
        JsonObject firm = JsonParser.parseString(SummaryJson.of(summary))
                .getAsJsonObject()
                .getAsJsonObject("firm");
        assertThat(firm.get("critical_periods").toString()).contains("\"first_date\":\"2003-06-01\"");
    }

    @Test
    void plantsAndGroupsShareItsPowerByTheirHeads() {
        List<PowerInPeriod> powers = summary.firm().powers();

        assertThat(powers).extracting(PowerInPeriod::reservoir).containsExactly(null, "lake", "mill", "below");
        assertThat(powers.stream().mapToDouble(PowerInPeriod::meanPowerMw).toArray())
                .containsExactly(new double[] {FIRM_MW, 2 * MILL_MW, MILL_MW, MILL_MW}, within(1e-3));
        assertThat(powers.get(1).fullnessBefore()).isCloseTo(1, within(1e-4));
        assertThat(powers.get(1).fullnessAfter()).isCloseTo(0, within(1e-4));
        assertThat(powers.get(2).fullnessBefore()).isNaN();
    }

    @Test
    void aDroughtThatTheRecordCutsShortIsMarked() {
        assertThat(text).contains("June 2003 to December 2004 storage, at end");
    }

    @Test
    void theChanceIsAQuantileOfEachTracesLowestPower() throws IOException {
        double[] lowestMw = run.rows("years").stream()
                .filter(row -> row.text("scenario").equals("base") && row.count("realization") > 0)
                .collect(Collectors.toMap(
                        row -> row.count("realization"), row -> row.number("firm_power_mw"), Math::min))
                .values()
                .stream()
                .mapToDouble(mw -> mw)
                .sorted()
                .toArray();
        EnsembleFirmPower ensemble = summary.firm().ensembles().get(0);

        assertThat(lowestMw).hasSize(20).doesNotHaveDuplicates();
        assertThat(ensemble.firmPowerMw()).isCloseTo(0.25 * lowestMw[4] + 0.75 * lowestMw[5], within(1e-9));
        // Of 20, at most 1 lies below the lower quartile with a chance of 2.4%, and at least 10 with 1.4%.
        assertThat(ensemble.sampling().low()).isEqualTo(lowestMw[1]);
        assertThat(ensemble.sampling().high()).isEqualTo(lowestMw[9]);
        assertThat(text).contains("With a chance of 75%, base can hold");
        assertThat(summary.firm().ensembles().get(1).firmPowerMw()).isNaN();
        assertThat(run.rows(FirmTables.CRITICAL_PERIODS, row -> row.realization() > 0))
                .hasSize(23)
                .allMatch(
                        row -> row.period().firstDate() == null && row.period().months() >= 1);
    }

    @Test
    void theSheetHasTheYearsAcross() throws IOException {
        Path book = folder.resolve("firm.xlsx");
        assertThat(Printed.by("export", folder.resolve("run"), "--out", book).code())
                .isZero();
        List<Map<String, Cell>> rows = Sheets.rows(book, "Firm energy");

        assertThat(Sheets.rows(book, "Critical periods").get(0)).containsKey("Firm power of the trace (MW)");
        assertThat(Sheets.rows(book, "Firm power by chance").get(0)).containsKey("Firm power with that chance (MW)");
        assertThat(Sheets.rows(book, "Record").get(0)).containsKey("Lowest power (MW)");
        assertThat(cell(rows, "75% chance, 20 traces", "", "Calendar year", 3)).isEqualTo(2032);
        assertThat(cell(rows, "Record", "mill", "Net firm energy (MWh)", 8))
                .isCloseTo(0.9 * MILL_MW * 8640, within(1.0));
        assertThat(cell(rows, "Record", "", "Has part of the critical period", 5))
                .isEqualTo(1);
        assertThat(cell(rows, "Record", "", "Has part of the critical period", 6))
                .isZero();
        assertThat(cell(rows, "Record", "Whole cascade", "Net energy beyond the firm (MWh)", 4))
                .isCloseTo(0, within(5.0));
    }

    /** Of the base scenario, which comes first. */
    private static double cell(List<Map<String, Cell>> rows, String basis, String element, String figure, int year) {
        Map<String, Cell> found = rows.stream()
                .filter(row -> List.of(basis, element, figure)
                        .equals(List.of(textOf(row, "Basis"), textOf(row, "Element"), textOf(row, "Figure"))))
                .findFirst()
                .orElseThrow();
        return Objects.requireNonNull(found.get("Year " + year)).asNumber().doubleValue();
    }

    private static String textOf(Map<String, Cell> row, String heading) {
        return Objects.requireNonNull(row.get(heading)).getText();
    }

    @Test
    void certaintyIsRefused() {
        assertThat(Printed.by("validate", folder.resolve("study.yaml"), "--set=statistics.firm_chance=100%")
                        .err())
                .contains("statistics.firm_chance is 100%", "such as 0.95");
    }
}
