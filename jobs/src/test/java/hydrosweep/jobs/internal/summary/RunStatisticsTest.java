package hydrosweep.jobs.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hydrosweep.jobs.Hydrosweep;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.DerivedTables.Against;
import hydrosweep.jobs.internal.schema.DerivedTables.Backcast;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.StatisticRow;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whole runs of a river that can be worked by hand. Both heads are 100 m. Year k of 12 has k m³/s, and 10 more in
 * December. The mill has no storage and reaches its capacity at 15 m³/s, so only a pond that is drawn down for it saves
 * December's water.
 */
class RunStatisticsTest {
    /** What one plant makes of 1 m³/s in a month of 720 hours. */
    private static final double MWH = 9.81 * 0.9 * 100 / 1000 * 720;

    private static final SeriesKey RECORD = new SeriesKey("base", Mode.CASCADE, Source.HISTORICAL);
    private static final String STUDY = """
            name: Mill river
            reservoirs:
              - {id: pond, downstream: mill, storage_min_hm3: 0, storage_max_hm3: 100, level_m: 300,
                 tailwater_m: 200, turbine_max_m3s: 100}
              - {id: mill, storage_min_hm3: 1, storage_max_hm3: 1, level_m: 200, tailwater_m: 100,
                 turbine_max_m3s: 16, capacity_mw: 13.2435}
            inflows: {file: flows.csv, unit: m3/s}
            calendar: {year_starts: jan, month_length: 30-days}
            operation: {modes: [cascade, single]}
            ensemble: {realizations: 12, generator: bootstrap}
            observed_generation: made.csv
            scenarios:
              - {name: same, set: {reservoirs.mill.turbine_max_m3s: 16}}
              - {name: wider, set: {reservoirs.mill.turbine_max_m3s: 18}}
              - {name: fish, set: {reservoirs.mill.min_release_m3s: 3}}
              - {name: blind, set: {operation.horizon: rolling}}
            """;

    @TempDir
    static Path folder;

    private static RunFolder run;
    private static Summary summary;

    private record Result(int code, String out, String err) {}

    @BeforeAll
    static void runTwice() throws IOException {
        StringBuilder flows = new StringBuilder("month,pond,mill\n");
        for (int year = 1; year <= 12; year++) {
            for (int month = 1; month <= 12; month++) {
                flows.append(YearMonth.of(2000 + year, month) + "," + (month == 12 ? year + 10 : year) + ",0\n");
            }
        }
        Files.writeString(folder.resolve("flows.csv"), flows);
        Files.writeString(folder.resolve("made.csv"), "year,reservoir,energy_mwh\n2005,mill,40000\n2020,mill,1\n");
        Files.writeString(folder.resolve("study.yaml"), STUDY);
        Files.writeString(folder.resolve("plain.yaml"), STUDY.substring(0, STUDY.indexOf("scenarios:")));
        Result first = execute("run", path("study.yaml"), "--out", path("first"));
        assertThat(first.code()).as(first.err()).isZero();
        Result drier = execute("run", path("plain.yaml"), "--out", path("drier"), "--set", "inflows.scale=0.9");
        assertThat(drier.code()).as(drier.err()).isZero();
        run = RunFolder.open(Location.of(path("first")));
        summary = Summary.read(run);
    }

    private static String path(String name) {
        return folder.resolve(name).toString();
    }

    private static Result execute(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Hydrosweep.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(code, out.toString(), err.toString());
    }

    private static String said(Topic topic) {
        return said(summary, topic);
    }

    static String said(Summary summary, Topic topic) {
        return summary.findings().stream()
                .filter(finding -> finding.topic() == topic)
                .map(Finding::text)
                .collect(Collectors.joining(" "));
    }

    @Test
    void theRecordsHeadlineIsAsWorkedByHand() {
        Headline.NetEnergy energy = summary.headline(RECORD, null).orElseThrow().netEnergyMwh();

        assertThat(energy.mean().value()).isCloseTo(2 * (12 * 6.5 + 10) * MWH, within(0.1));
        assertThat(energy.p90().value()).isCloseTo(2 * (12 * 2.1 + 10) * MWH, within(0.1));
        assertThat(energy.p90().sampling().known()).isFalse();
        assertThat(energy.p90().interval()).isEqualTo(energy.p90().record());
    }

    @Test
    void theEnsembleLeadsAndItsRecordIntervalIsTheWider() {
        Headline.Estimate mean = summary.headline(summary.lead(), "mill")
                .orElseThrow()
                .netEnergyMwh()
                .mean();

        assertThat(summary.lead()).isEqualTo(new SeriesKey("base", Mode.CASCADE, Source.SYNTHETIC));
        assertThat(mean.sampling().low()).isLessThan(mean.value());
        assertThat(mean.interval().width()).isGreaterThan(2 * mean.sampling().width());
    }

    @Test
    void annualStatisticsEqualThoseOfTheStoredYears() throws IOException {
        DescriptiveStatistics stored = new DescriptiveStatistics();
        stored.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        run.rows("reservoir_years").stream()
                .filter(row -> Stream.of("scenario", "mode", "source", "reservoir")
                        .map(row::text)
                        .toList()
                        .equals(List.of("fish", "single", "synthetic", "mill")))
                .forEach(row -> stored.addValue(row.number("net_energy_mwh")));

        StatisticRow found = run.rows(
                        DerivedTables.STATISTICS,
                        row -> row.series().equals(new SeriesKey("fish", Mode.SINGLE, Source.SYNTHETIC))
                                && "mill".equals(row.reservoir())
                                && row.metric() == Metric.NET_ENERGY_MWH)
                .get(0);
        assertThat(found.count()).isEqualTo(stored.getN()).isEqualTo(144);
        assertThat(found.mean()).isCloseTo(stored.getMean(), within(1e-6));
        assertThat(found.std()).isCloseTo(stored.getStandardDeviation(), within(1e-6));
        assertThat(found.p75Exceedance()).isCloseTo(stored.getPercentile(25), within(1e-6));
    }

    @Test
    void coordinationSavesWhatTheMillWouldSpillInDecember() {
        Comparison benefit = summary.comparison(RECORD, Against.SINGLE).orElseThrow();

        assertThat(benefit.difference()).isCloseTo((1 + 2 + 3 + 4 + 5 + 6 + 7) * MWH / 12, within(0.1));
        assertThat(benefit.interval().low()).isLessThan(benefit.difference());
        assertThat(said(Topic.COORDINATION)).contains("144 synthetic years that both modes solve");
    }

    @Test
    void coordinationLeavesOutShortfallYearsAndCountsThem() {
        SeriesKey fish = new SeriesKey("fish", Mode.CASCADE, Source.HISTORICAL);
        Comparison benefit = summary.comparison(fish, Against.SINGLE).orElseThrow();

        assertThat(List.of(benefit.years(), benefit.shortfallYears(), benefit.referenceShortfallYears()))
                .containsExactly(10L, 2L, 2L);
        assertThat(benefit.difference()).isCloseTo(28 * MWH / 10, within(0.1));
        assertThat(summary.comparison(fish, Against.BASE).orElseThrow().years()).isEqualTo(12);
    }

    @Test
    void aScenarioThatChangesNothingDiffersByExactlyZero() throws IOException {
        assertThat(run.rows(
                        DerivedTables.COMPARISONS,
                        row -> row.series().scenario().equals("same") && row.against() == Against.BASE))
                .isNotEmpty()
                .allMatch(row -> row.difference() == 0 && row.interval().equals(new Interval(0, 0)));
    }

    @Test
    void findingsNameWhatIsMissedWhatBindsAndWhatToQuote() {
        // The driest year brings 22 of the 36 m³/s-months owed, and a m³/s-month is 2.592 hm³.
        assertThat(said(Topic.SHORTFALLS)).contains("fish", "storage at pond", "December", "36.3 hm³ at worst");
        assertThat(said(Topic.BORROWED_WATER)).contains("fish", "horizon: continuous");
        assertThat(said(Topic.PLANT_LIMITS))
                .startsWith("A larger turbine at mill gains nothing (wider against base), because its capacity binds");
        assertThat(said(Topic.FORESIGHT)).contains("Quote scenario base only", "Quote scenario blind for", "to policy");
        assertThat(summary.ladder())
                .extracting(rung -> rung.series().scenario())
                .containsExactly("base", "blind");
        assertThat(said(Topic.FIRM_POWER)).contains("seek energy", "objective: firm");
        assertThat(said(Topic.TIME_STEP)).startsWith("Monthly means cannot see peak hours or short floods");
    }

    @Test
    void pickedYearsAreListedAndAWorseScenarioAndABeatenOptimumAreNamed() throws IOException {
        Files.writeString(folder.resolve("more.csv"), "year,reservoir,energy_mwh\n2012,mill,120000\n");
        Result picked = execute(
                "run",
                path("plain.yaml"),
                "--out=" + path("picked"),
                "--set=ensemble=null",
                "--set=observed_generation=more.csv",
                "--set=inflows.years=[2001, 2004, 2012]",
                "--set=operation={modes: [cascade], objective: firm}",
                "--set=reservoirs.mill.min_release_m3s=3",
                "--set=scenarios=[{name: fish, set: {reservoirs.mill.min_release_m3s: 6}}]");

        // 2012 brings 154 m³/s-months, which the pond spreads evenly over the year.
        String energy = Wording.fixed(2 * 154 * MWH, 0);
        String power = Wording.fixed(2 * 154 * MWH / 12 / 720, 3);
        assertThat(picked.out().replaceAll("\\s+", " "))
                .contains("2012 " + energy + " " + power + " 0.00 solved")
                .contains("In 1 of 3 historical years (base", "at worst in 2 of 3 historical years (fish")
                .contains("Warning: Over 1 plant-year the plants really made 123%", "check the flows")
                .doesNotContain("These schedules seek");
        assertThat(summary.recordYears()).isEmpty();
    }

    @Test
    void rulesThatEmptyThePondGainNothingByItOnTheLadder() throws IOException {
        Result printed = execute(
                "run",
                path("plain.yaml"),
                "--out=" + path("emptied"),
                "--set=ensemble=null",
                "--set=scenarios=[{name: low, set: {operation.horizon: rules, reservoirs.pond.guide_storage_hm3: 0}}]");
        Summary emptied = Summary.read(RunFolder.open(Location.of(path("emptied"))));
        Rung low = emptied.ladder().get(1);
        Headline plain = emptied.headline(low.series(), null).orElseThrow();

        // The pond's 100 hm³, at 2.592 to a m³/s-month, would pass both plants once in the 12 years.
        assertThat(plain.netEnergyMwh().mean().value() - low.meanMwh())
                .isCloseTo(2 * 100 / 2.592 * MWH / 12, within(0.1));
        assertThat(said(emptied, Topic.STORAGE_CHANGE)).contains("(low, ", "end lower", "4.09 GWh a year");
        assertThat(printed.out()).contains("Operating rules").doesNotContain("end storage");
    }

    @Test
    void theBackcastKeepsAnObservedYearThatWasNotSolved() throws IOException {
        List<Backcast> rows =
                run.rows(DerivedTables.BACKCAST, row -> row.scenario().equals("base") && row.mode() == Mode.CASCADE);

        assertThat(rows).extracting(Backcast::year).containsExactly(2005, 2020);
        assertThat(rows.get(0).observedShare()).isCloseTo(40_000 / (70 * MWH), within(1e-6));
        assertThat(rows.get(1).energyMwh()).isNaN();
        assertThat(said(Topic.BACKCAST)).contains("89.9%", "optimum with the inflows known");
    }

    @Test
    void textAndJsonCarryTheSameFigures() {
        Headline lead = summary.headline(summary.lead(), null).orElseThrow();
        JsonObject json = JsonParser.parseString(SummaryJson.of(summary)).getAsJsonObject();
        JsonObject first = json.getAsJsonArray("headlines").get(0).getAsJsonObject();

        assertThat(SummaryText.of(summary, true))
                .contains(Wording.fixed(lead.netEnergyMwh().p90().value() / 1000, 1), "144 synthetic years", "wider");
        assertThat(first.getAsJsonObject("series").get("source").getAsString()).isEqualTo("historical");
        assertThat(first.get("revenue").isJsonNull()).isTrue();
        assertThat(first.getAsJsonObject("net_energy_mwh")
                        .getAsJsonObject("p90")
                        .get("value")
                        .getAsDouble())
                .isCloseTo(2 * (12 * 2.1 + 10) * MWH, within(0.1));
    }

    @Test
    void compareNamesTheChangeAndFailsOnlyBeyondTheShareGiven() {
        Result within = execute("compare", path("first"), path("drier"), "--max-p90-change", "11%");
        Result beyond = execute("compare", path("first"), path("drier"), "--max-p90-change", "0.09");

        assertThat(within.code()).isZero();
        assertThat(within.out()).contains("inflows.scale: ", "-> 0.9", "-10.00%", "Only before: same");
        assertThat(beyond.code()).isEqualTo(4);
        assertThat(beyond.err()).contains("P90 moved", "9% allowed");
    }

    @Test
    void compareFindsNothingBetweenARunAndItself() {
        Result same = execute("compare", path("first"), path("first"), "--max-p90-change", "0");

        assertThat(same.code()).isZero();
        assertThat(same.out()).contains("are the same", "Net energy is the same in both runs");
    }

    @Test
    void compareRefusesAPercentageWithoutItsSignAndAFolderThatIsNoRun() {
        assertThat(execute("compare", path("first"), path("drier"), "--max-p90-change", "2"))
                .matches(result -> result.code() == 2 && result.err().contains("such as 2%"));
        assertThat(execute("compare", path("first"), folder.toString()))
                .matches(result -> result.code() == 2 && result.err().contains("is not a run"));
    }

    @Test
    void aDifferenceExceedsSamplingErrorBeyondTheRootOfTheSquares() {
        Headline.Estimate before = new Headline.Estimate(100, Interval.NONE, new Interval(97, 103), Interval.NONE);

        for (double after : new double[] {104.9, 105.1}) {
            RunChanges.FigureChange change = RunChanges.FigureChange.of(
                    RECORD,
                    Figure.P90,
                    before,
                    new Headline.Estimate(after, Interval.NONE, new Interval(101, 109), Interval.NONE));
            assertThat(change.samplingErrorMwh()).isEqualTo(5);
            assertThat(change.beyondSamplingError()).isEqualTo(after > 105);
        }
    }
}
