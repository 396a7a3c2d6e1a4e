package hydrosweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run of an invented network, whose tables must agree with each other, with the summary and with solve. */
class NetworkRunTest {
    private static final String STUDY = "src/test/resources/report/network.yaml";
    private static final String RECORD = "scenario=base source=historical ";

    @TempDir
    static Path scratch;

    private static RunFolder run;
    private static String summary;

    @BeforeAll
    static void runTheStudy() throws IOException {
        summary = runInto("whole", "--chunks=1").out().replaceAll("\\s+", " ");
        run = RunFolder.open(Location.of(scratch.resolve("whole")));
    }

    private static Printed runInto(String folder, String option) {
        Printed printed = Printed.by(
                "run", STUDY, "--out", scratch.resolve(folder), "--master=local[1]", "--format=full", option);
        assertThat(printed.code()).as(printed.err()).isZero();
        return printed;
    }

    /** The rows that have each {@code column=value}. */
    private static List<Row> rows(String table, String conditions) throws IOException {
        List<String[]> wanted = Stream.of(conditions.split(" "))
                .map(condition -> condition.split("=", 2))
                .toList();
        List<Row> rows = run.rows(table).stream()
                .filter(row ->
                        wanted.stream().allMatch(pair -> row.text(pair[0]).equals(pair[1])))
                .toList();
        assertThat(rows).as("%s with %s", table, conditions).isNotEmpty();
        return rows;
    }

    private static double sum(String table, String conditions, String column) throws IOException {
        return rows(table, conditions).stream()
                .mapToDouble(row -> row.number(column))
                .sum();
    }

    private static void assertSame(double actual, double expected) {
        assertThat(expected).isNotZero();
        assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
    }

    @Test
    void flowsAddUpToTheYears() throws IOException {
        String year = RECORD + "year=2000";
        // Three dams with two paths, a junction and three links, in two blocks.
        assertThat(rows("flows", year)).hasSize(10 * 12 * 2);
        assertSame(sum("flows", year + " path=turbine", "energy_mwh"), sum("years", year, "energy_mwh"));
        double pumpingMwh = sum("years", year, "pumping_mwh");
        assertSame(-sum("flows", year + " path=link", "energy_mwh"), pumpingMwh);
        assertSame(sum("schedules", year + " reservoir=top", "pumping_mwh"), pumpingMwh);
        assertSame(sum("link_years", year + " element=pump", "pumping_mwh"), pumpingMwh);
        double gorgeHm3 = sum("flows", year + " element=gorge", "volume_hm3");
        assertSame(sum("junction_schedules", year, "volume_hm3"), gorgeHm3);
        assertSame(sum("junction_years", year, "flow_m3s"), gorgeHm3 * 1e6 / (366 * 86_400));
    }

    @Test
    void aGroupHasTheSumsOfItsDamsAndTheCascadeKeepsItsOneRow() throws IOException {
        for (String figure : List.of(
                "net_energy_mwh period=year",
                "pumping_mwh period=year",
                "revenue period=jan",
                "stored_energy_mwh period=jun")) {
            String which = "scenario=base source=synthetic metric=" + figure;
            assertSame(
                    sum("statistics", which + " kind=group reservoir=upper", "mean"),
                    sum("statistics", which + " reservoir=top", "mean")
                            + sum("statistics", which + " reservoir=pond", "mean"));
            assertSame(
                    sum("statistics", which + " reservoir=", "mean"),
                    sum("statistics", which + " kind=reservoir", "mean"));
        }
        String change = "scenario=owing source=historical metric=revenue reservoir=";
        assertSame(
                sum("comparisons", change + "=lower", "difference"),
                sum("comparisons", change + "weir", "difference") + sum("comparisons", change + "pond", "difference"));
        assertSame(
                rows("exceedance", RECORD + "reservoir=upper").get(0).number("net_energy_mwh"),
                rows("group_years", RECORD + "element=upper").stream()
                        .mapToDouble(row -> row.number("net_energy_mwh"))
                        .max()
                        .orElseThrow());
    }

    @Test
    void revenueAndPowerAreNetOfPumping() throws IOException {
        double january = 120 * sum("flows", RECORD + "step=4 block=peak", "energy_mwh")
                + 30 * sum("flows", RECORD + "step=4 block=night", "energy_mwh");
        assertSame(sum("statistics", RECORD + "reservoir= metric=revenue period=jan", "mean"), january / 12);
        assertSame(
                sum("power_duration", RECORD + "reservoir= time_percent=100", "power_mw"),
                sum("statistics", RECORD + "reservoir= metric=firm_power_mw", "min"));
    }

    @Test
    void aTargetByBlockIsJudgedInEachBlock() throws IOException {
        Map<String, Double> peakMw = rows("flows", RECORD + "block=peak").stream()
                .collect(Collectors.groupingBy(
                        row -> row.text("year") + "/" + row.text("step"),
                        Collectors.summingDouble(row -> row.number("energy_mwh") / row.number("hours"))));
        double met = (double) peakMw.values().stream().filter(mw -> mw >= 144).count() / peakMw.size();
        assertThat(met).isLessThan(1);
        assertSame(sum("risk", RECORD + "metric=power_mw figure=reliability", "value"), met);
    }

    @Test
    void shortfallsAreNamedByElementInTheirUnit() throws IOException {
        String owing = "scenario=owing source=historical ";
        for (String miss : List.of("canal link_min hm3", "upper group_min mwh")) {
            String[] words = miss.split(" ", -1);
            String which = owing + "obligation=" + words[1];
            assertThat(rows("shortfalls", which))
                    .allMatch(row ->
                            row.isNull("reservoir") && row.text("element").equals(words[0]));
            Row total = rows("shortfall_totals", which + " period=year reservoir=" + words[0])
                    .get(0);
            assertSame(
                    total.number("mean_missing_" + words[2]) * (double) total.count("years"),
                    sum("shortfalls", which, "missing_" + words[2]));
        }
        assertThat(sum("years", owing.strip(), "firm_shortfall_mwh")).isZero();
        assertSame(sum("years", owing.strip(), "group_shortfall_mwh"), sum("shortfalls", owing.strip(), "missing_mwh"));
        assertSame(sum("risk", owing + "metric=shortfall kind=link reservoir=canal", "value"), 1);
        assertThat(Printed.by("solve", STUDY, "--scenario", "owing").out())
                .containsPattern("link_min +canal +aug +[\\d,.]+ hm3")
                .containsPattern("group_min +upper +feb +[\\d,.]+ MWh");
    }

    @Test
    void theSummaryNamesGroupsPumpingAndTheMissingBound() {
        assertThat(summary)
                .contains(
                        "after pumping",
                        "Group upper",
                        "The pumps use",
                        "values change from 1995 to 2005",
                        "blocks peak and night",
                        "There is no upper bound");
    }

    @Test
    void solveGivesTheRowsOfTheRun() throws IOException {
        for (String table : List.of("flows", "group_years", "junction_schedules", "link_years")) {
            Path file = scratch.resolve(table + ".csv");
            Printed.by(
                    "export",
                    scratch.resolve("whole"),
                    "--table",
                    table,
                    "--where=scenario=base",
                    "--where=year=2000",
                    "--out",
                    file);
            assertThat(file)
                    .hasContent(Printed.by("solve", STUDY, "--year=2000", "--format=csv", "--table", table)
                            .out());
        }
        assertThat(Printed.by("solve", STUDY).out())
                .contains(
                        ", of type ",
                        "Pump pump from pond to top",
                        "Link canal from weir out of the river",
                        "Group upper of",
                        "peak MW",
                        "night m3/s");
        assertThat(Printed.by("solve", STUDY, "--format=csv", "--table=flow").err())
                .contains("Did you mean flows?");
    }

    @Test
    void anExtendedRunHasTheSameTables() throws IOException {
        runInto("pieces", "--set=ensemble.realizations=1");
        runInto("pieces", "--chunks=2");
        assertThat(TableDigests.of(Location.of(scratch.resolve("pieces"))))
                .isEqualTo(TableDigests.of(Location.of(scratch.resolve("whole"))));
    }

    @Test
    void aPlainStudyHasFlowsAndNoStatisticsOfWhatItLacks() throws IOException {
        Path folder = scratch.resolve("plain");
        Printed.by(
                "run",
                "../conf/thesis.yaml",
                "--out",
                folder,
                "--format=full",
                "--set=inflows.years=[1988]",
                "--set=output.schedules=none",
                "--master=local[1]");
        RunFolder plain = RunFolder.open(Location.of(folder));
        assertThat(plain.tables()).contains("flows").doesNotContain("groups", "group_years", "links");
        assertThat(plain.rows("flows")).isEmpty();
        assertThat(plain.rows("years")).isNotEmpty().allMatch(row -> row.number("pumping_mwh") == 0);
        assertThat(plain.rows("statistics"))
                .noneMatch(row -> row.text("metric").matches("pumping_mwh|stored_energy_mwh"));
    }

    @Test
    void theSummaryGivesRevenueWithItsRangeAndSaysThatSpillIsOwed() throws IOException {
        double revenue = sum("risk", "scenario=owing source=synthetic reservoir= metric=revenue figure=mean", "value");
        // A range needs 10 years.
        assertThat(runInto("longer", "--set=ensemble.realizations=5").out().replaceAll("\\s+", " "))
                .containsPattern(
                        "Mean net revenue is [\\d.]+ million a year \\(95% range [\\d.]+ to [\\d.]+\\), and its P90"
                                + " [\\d.]+ million \\(95% range [\\d.]+ to [\\d.]+\\)\\. Before losses and borrowed water and after the cost of pumping");
        assertThat(summary)
                .contains(
                        "Gross revenue against base",
                        "owing " + Wording.number(revenue),
                        "owed past the turbines at top")
                .doesNotContain("could have made");
    }

    @Test
    void aGroupAtItsLimitIsCountedAndNamed() throws IOException {
        long steps = rows("flows", RECORD + "path=turbine").stream()
                .filter(row -> !row.text("element").equals("weir"))
                .collect(Collectors.groupingBy(
                        row -> List.of(row.text("year") + "/" + row.text("step"), row.text("block")),
                        Collectors.summingDouble(row -> row.number("energy_mwh") / row.number("hours"))))
                .entrySet()
                .stream()
                .filter(block -> block.getValue() > 129.9999)
                .map(block -> block.getKey().get(0))
                .distinct()
                .count();
        assertSame(sum("group_years", RECORD + "element=upper", "steps_at_capacity"), (double) steps);
        assertThat(sum("group_years", RECORD + "element==lower", "steps_at_capacity"))
                .isZero();
        assertThat(summary).contains("Group upper reaches its max_mw in");
    }

    @Test
    void compareShowsRevenueWhereItIsSought() {
        runInto("cheap", "--set=price_per_mwh={by_block: {peak: 60, night: 15}}");
        Path whole = scratch.resolve("whole");
        Path cheap = scratch.resolve("cheap");
        assertThat(Printed.by("compare", whole, cheap).out()).contains("Mean revenue a year", "-50.00%");
        assertThat(Printed.by("compare", whole, cheap, "--format=json").number("revenues", 0, "change"))
                .isCloseTo(-0.5, within(1e-5));
    }
}
