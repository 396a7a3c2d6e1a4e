package hydrosweep.jobs.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.Printed;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A figure agrees with those beside it, or says which years it covers. All rivers here are invented. */
class CoveredYearsTest {
    /** Year k of 12 has k m³/s in every month. */
    private static final String STUDY = """
            reservoirs:
              - {id: pond, storage_min_hm3: 0, storage_max_hm3: 60, level_m: 300, tailwater_m: 200, turbine_max_m3s: 20}
            inflows: {file: flows.csv, unit: m3/s}
            calendar: {year_starts: jan, month_length: 30-days}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), STUDY);
        Files.writeString(folder.resolve("flows.csv"), "month,pond\n" + months("", 12, 1));
    }

    private static String months(String prefix, int years, double scale) {
        return IntStream.range(0, 12 * years)
                .mapToObj(month -> String.format(
                        Locale.ROOT,
                        "%s%d-%02d,%s\n",
                        prefix,
                        2001 + month / 12,
                        month % 12 + 1,
                        scale * (1 + month / 12)))
                .collect(Collectors.joining());
    }

    private Printed command(String name, List<String> options, String... sets) {
        return Printed.by(Stream.of(
                        Stream.of(name, folder.resolve("study.yaml").toString()),
                        options.stream(),
                        Stream.of(sets).map(set -> "--set=" + set))
                .flatMap(words -> words)
                .toArray());
    }

    /** The summary on one line. */
    private String run(String... sets) {
        Printed printed = command("run", List.of("--out", folder.resolve("run").toString()), sets);
        assertThat(printed.code()).as(printed.err()).isZero();
        return printed.out().replaceAll("\\s+", " ");
    }

    private RunFolder result() throws IOException {
        return RunFolder.open(Location.of(folder.resolve("run")));
    }

    @Test
    void aScenarioOnOtherYearsShowsTheChangeOfItsMean() throws IOException {
        String summary = run(
                "inflows.period=[2001, 2011]",
                "scenarios=[{name: early, set: {inflows.period: [2001, 2005]}}, {name: late, set: {inflows.years: [2012], inflows.period: null}}]");

        assertThat(summary)
                .containsPattern("early \\* [\\d,.]+ -50.00% ")
                .containsPattern("late \\* [\\d,.]+ \\+100.00% ")
                .contains(
                        "early covers 5 historical years, and base 11",
                        "In the 5 years that both have, the mean changes by 0.00%",
                        "no year in common");
        Comparison early = Summary.read(result()).comparisons().get(0);
        assertThat(List.of(early.years(), early.seriesYears(), early.referenceYears()))
                .containsExactly(5L, 5L, 11L);
        assertThat(early.overallRelativeDifference()).isCloseTo(-0.5, within(1e-9));
    }

    /** The three driest years cannot give the weir its release and refill the pond. */
    @Test
    void theBenefitOfCoordinationNamesItsYearsAndTheDifferenceOverAll() {
        String summary = run(
                "operation.modes=[cascade, single]",
                "reservoirs.pond.downstream=weir",
                "reservoirs.weir={id: weir, storage_min_hm3: 1, storage_max_hm3: 1, level_m: 200, tailwater_m: 100, turbine_max_m3s: 20, min_release_m3s: 3.5, inflow_columns: {pond: 0}}");

        assertThat(summary)
                .contains(
                        "over the 9 of 12 historical years in which both modes meet every obligation",
                        "Over all years, shortfalls included, the cascade differs by");
    }

    @Test
    void foresightIsNotMeasuredBetweenTwoDifferentEnsembles() throws IOException {
        Files.writeString(
                folder.resolve("dry.csv"), "realization,date,pond\n" + months("1,", 2, 1) + months("2,", 2, 2));
        Files.writeString(
                folder.resolve("wet.csv"), "realization,date,pond\n" + months("1,", 2, 3) + months("2,", 2, 4));

        String summary = run(
                "ensemble.file=dry.csv",
                "scenarios=[{name: wet, set: {ensemble.file: wet.csv, operation.horizon: rolling}}, {name: blind, set: {operation.horizon: rolling}}]");

        assertThat(summary)
                .contains("The ladder, in net MWh a year: cascade mode, 4 synthetic years")
                .contains("Rolling forecast blind")
                .doesNotContain("Rolling forecast wet");
    }

    @Test
    void adviceOnBorrowedWaterFitsTheHorizon() {
        String summary = run("operation.horizon=rolling", "reservoirs.pond.min_release_m3s=13");

        assertThat(summary)
                .contains("borrowed water", "lower storage_end_hm3")
                .doesNotContain("set operation.horizon: continuous");
    }

    /** Year 1 brings 0.0864 hm³ a day to an empty pond that owes 30 hm³ in April and May. */
    @Test
    void missingStorageIsTheSameInARunAsInSolveAtAnyStep() throws IOException {
        String[] sets = {
            "calendar.step=day",
            "inflows.years=[2001]",
            "reservoirs.pond={storage_start_hm3: 0, storage_min_hm3: {default: 0, apr: 30, may: 30}}"
        };
        double deepestHm3 = 30 - 3 * 2.592 - 0.0864;
        run(sets);

        assertThat(result().rows("years").get(0).number("storage_shortfall_hm3"))
                .isCloseTo(deepestHm3, within(1e-3));
        assertThat(result().rows(DerivedTables.SHORTFALL_TOTALS, total -> total.period() != Period.MAY))
                .hasSize(2)
                .allSatisfy(total -> assertThat(total.maxMissingHm3()).isCloseTo(deepestHm3, within(1e-3)));
        assertThat(command("solve", List.of(), sets).out()).containsPattern("storage +pond +apr +22.1 hm3");
    }

    /** No double can tell a withdrawal of this size from one that takes the pond's water too. */
    @Test
    void aFailedYearCarriesItsCauseAndEndsTheCommandWith3() throws IOException {
        String absurd = "scenarios=[{name: absurd, set: {reservoirs.pond.withdrawal_m3s: 9e14}}]";

        Printed run = command("run", List.of("--out", folder.resolve("run").toString()), absurd);
        Row failed = result().rows("years").stream()
                .filter(row -> row.text("status").equals("failed"))
                .findFirst()
                .orElseThrow();
        Printed solve = command("solve", List.of("--scenario", "absurd", "--year", failed.text("year")), absurd);

        assertThat(List.of(run.code(), solve.code())).containsOnly(3);
        assertThat(run.err()).contains("--scenario absurd --year " + failed.text("year"));
        assertThat(solve.err()).contains("failed in cascade mode: " + failed.text("failure"));
        assertThat(result().rows("years"))
                .hasSize(24)
                .allMatch(row ->
                        row.text("failure").isEmpty() != row.text("status").equals("failed"));
    }
}
