package hydrosweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.input.StudyReader;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The study of the manual's page on rules: optimised, exported, and read back as a user would. */
class RulesRunTest {
    @TempDir
    static Path folder;

    private static List<String> yaml;
    private static Path study;
    private static RunFolder run;

    @BeforeAll
    static void runTheOptimumAndTheRules() throws IOException {
        yaml = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("..", "docs", "horizons.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        succeed("init", folder);
        study = Files.writeString(folder.resolve("study.yaml"), yaml.get(0));
        // With turbines that take any flood, the optimum spills nothing.
        succeed(
                "run",
                study,
                "--out",
                folder.resolve("out"),
                "--master=local[1]",
                "--set=reservoirs.upper.turbine_max_m3s=300",
                "--set=scenarios=[{name: best, set: {operation.horizon: continuous}}]");
        run = RunFolder.open(Location.of(folder.resolve("out")));
    }

    private static Printed succeed(Object... arguments) {
        Printed printed = Printed.by(arguments);
        assertThat(printed.code()).as(printed.err()).isZero();
        return printed;
    }

    private static List<Row> rows(String table, String scenario) throws IOException {
        return run.rows(table).stream()
                .filter(row -> row.text("scenario").equals(scenario)
                        && row.text("source").equals("historical"))
                .toList();
    }

    private static void export(String table, String file) {
        succeed(
                "export",
                run.location(),
                "--table",
                table,
                "--where=scenario=best",
                "--where=source=historical",
                "--out",
                folder.resolve(file));
    }

    private static Scenario read(Path file, String... sets) {
        LoadedStudy loaded = StudyReader.read(Location.of(file), List.of(sets));
        assertThat(loaded.warnings()).allMatch(warning -> warning.contains("the record is monthly"));
        return loaded.study().base();
    }

    @Test
    void whatRulesDoNotWorkOutIsNull() throws IOException {
        assertThat(rows("schedules", "base")).isNotEmpty().allMatch(row -> row.value("water_value_per_hm3") == null);
        assertThat(rows("years", "base"))
                .allMatch(row -> row.value("best_start") == null && row.value("upper_bound") == null);
        assertThat(rows("statistics", "base"))
                .noneMatch(row -> row.text("metric").equals("water_value_per_hm3"));
        assertThat(rows("statistics", "best"))
                .anyMatch(row -> row.text("metric").equals("water_value_per_hm3"));
    }

    @Test
    void validateSaysHowTheRulesWereUnderstood() {
        assertThat(succeed("validate", study).out())
                .contains(
                        "upper: guide 480 to 700 hm3, by month; target release by storage, from 5 m3/s at the lowest to 20 when full");
    }

    @Test
    void theExportedStoragesOfTheOptimumGiveBackItsEnergy() throws IOException {
        export("schedules", "best.csv");
        Scenario scenario = read(
                study,
                "reservoirs.upper={turbine_max_m3s: 300, target_release_m3s: 0, storage_start_hm3: 700}",
                "reservoirs.upper.guide_storage_hm3={file: best.csv, column: storage_hm3, date_columns: start_date, dates_mark: start}");
        Traces traces = Traces.of(scenario);
        double[] bestMwh = rows("years", "best").stream()
                .sorted(Comparator.comparingDouble(row -> row.number("year")))
                .mapToDouble(row -> row.number("energy_mwh"))
                .toArray();

        assertThat(new TraceSolver(scenario, traces::forecast)
                        .solve(Mode.CASCADE, traces.historical()).stream()
                                .mapToDouble(year -> year.outcome().energyMwh())
                                .toArray())
                .hasSizeGreaterThan(10)
                .containsExactly(bestMwh, within(1e-3));
    }

    @Test
    void exportedPercentilesAreReadBackAtEveryStepLength() throws IOException {
        export("rule_curves", "guides.csv");
        Path guided = Files.writeString(
                folder.resolve("guided.yaml"), yaml.get(0).replaceFirst(" *guide_storage_hm3.*\n", yaml.get(2)));

        for (String step : List.of("month", "week", "day")) {
            Seasonal guideHm3 = read(
                            guided, "calendar.step=" + step, "reservoirs.*.guide_storage_hm3.where.percentile=10")
                    .operation()
                    .rules()
                    .dams()
                    .get("upper")
                    .guideHm3();

            assertThat(rows("rule_curves", "best"))
                    .filteredOn(row -> row.number("percentile") == 10)
                    .hasSize(12)
                    .allMatch(row -> guideHm3.in(MonthNames.parse(row.text("month"))) == row.number("storage_hm3"));
        }
        assertThat(Printed.by("validate", guided, "--set=reservoirs.upper.guide_storage_hm3.where={reservoir: upper}")
                        .err())
                .contains("choose one curve by adding to where, as in {percentile: ");
    }
}
