package hydrosweep.jobs.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.Printed;
import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.input.StudyReader;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The studies that the project hands to its users: those in conf, in the docs, and from init. */
class ExamplesTest {
    private static final Path CONF = Path.of("..", "conf");
    private static final Path DOCS = Path.of("..", "docs");

    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.list(CONF)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyExampleLoadsWithoutAWarningAndSolves(Path file) throws IOException {
        LoadedStudy loaded = StudyReader.read(Location.of(file), List.of("solver.starts=1"));
        List<Scenario> scenarios = loaded.study().scenarios();

        assertThat(loaded.warnings()).isEmpty();
        assertThat(Files.readString(Path.of("..", "README.md"))).contains("(conf/" + file.getFileName() + ")");
        for (Scenario scenario : List.of(scenarios.get(0), scenarios.get(scenarios.size() - 1))) {
            assertThat(OneYear.solve(scenario, 0, null, note -> {}).byMode().values())
                    .isNotEmpty()
                    .allSatisfy(year -> {
                        assertThat(year.outcome().status()).isNotEqualTo(Status.FAILED);
                        assertThat(year.outcome().energyMwh()).isPositive();
                    });
        }
    }

    /** The optima were proved global with SCIP. */
    @ParameterizedTest
    @CsvSource({
        "thesis.yaml, base, driest, 2512428, 2512428",
        "thesis.yaml, base, average, 4060203, 4060203",
        "thesis.yaml, base, wettest, 6587377, 6552692",
        "thesis-spill-cap.yaml, spill-cap, 1988, 6587377, 6552692"
    })
    void theThesisCasesReachTheirOptima(String file, String scenario, String year, double cascade, double single) {
        Printed printed =
                Printed.by("solve", CONF.resolve(file), "--scenario", scenario, "--year", year, "--format", "json");

        assertThat(printed.number("years", 0, "energy_mwh")).isCloseTo(cascade, within(1.0));
        assertThat(printed.number("years", 1, "energy_mwh")).isCloseTo(single, within(1.0));
    }

    @Test
    void initWritesAValidStudyAndReplacesNothing(@TempDir Path folder) throws IOException {
        Path study = folder.resolve("my river/study.yaml");

        assertThat(Printed.by("init", folder.resolve("my river")).code()).isZero();
        assertThat(Printed.by("validate", study).out())
                .contains(
                        "6,060 cascade-years", "base: to be trained for energy with caution 1", "study.yaml is valid.");

        String everyOption = Files.readString(study).replaceAll("(?m)^( *)# (?=[a-z_0-9]+:|  .*:)", "$1");
        Files.writeString(study, everyOption);
        assertThat(Printed.by("validate", study).out()).contains("Scenarios: 9", "for revenue with caution 3");
        assertThat(Printed.by("init", folder.resolve("my river")).code()).isEqualTo(2);
        assertThat(study).hasContent(everyOption);
    }

    @Test
    void theStudyPagesExamplesAreValid(@TempDir Path folder) throws IOException {
        Printed.by("init", folder);
        String yaml = String.join("", blocks("study-file.md", "yaml"));

        Printed printed = Printed.by("validate", Files.writeString(folder.resolve("docs.yaml"), yaml));

        assertThat(printed.out()).contains("Scenarios: 10", "base/inflows.scale=0.8/upper.min_release_m3s=5");
    }

    @Test
    void theRecipesForNetworksDoWhatTheySay(@TempDir Path folder) throws IOException {
        Printed.by("init", folder);
        List<List<Outcome>> byRecipe = new ArrayList<>();
        for (String yaml : blocks("networks.md", "yaml")) {
            LoadedStudy loaded =
                    StudyReader.read(Location.of(Files.writeString(folder.resolve("recipe.yaml"), yaml)), List.of());
            assertThat(loaded.warnings()).isEmpty();
            byRecipe.add(loaded.study().scenarios().stream()
                    .map(scenario -> Objects.requireNonNull(OneYear.solve(scenario, 0, null, note -> {})
                                    .byMode()
                                    .get(Mode.CASCADE))
                            .outcome())
                    .toList());
        }
        assertThat(byRecipe).hasSize(3);
        assertThat(byRecipe.stream().flatMap(List::stream)).allMatch(year -> year.status() == Status.SOLVED);
        // Ten days of what the turbines cannot take.
        assertThat(byRecipe.get(1).get(0).spillHm3()).isCloseTo((100 - 62) * 0.864, within(0.01));
        assertThat(byRecipe.get(2).get(1).energyMwh())
                .isGreaterThan(byRecipe.get(2).get(0).energyMwh());
    }

    @Test
    void theTutorialShowsWhatValidatePrints(@TempDir Path folder) throws IOException {
        Printed.by("init", folder);
        Path study = folder.resolve("study.yaml");
        List<String> yaml = blocks("tutorial.md", "yaml");
        Files.writeString(study, Files.readString(study) + yaml.get(yaml.size() - 1));

        assertThat(Printed.by("validate", study).out().lines())
                .containsSequence(blocks("tutorial.md", "text").get(0).lines().toList())
                .contains("  Scenarios: 4");
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theCleanCsvGivesTheSameYear(@TempDir Path folder) {
        Path thesis = CONF.resolve("thesis.yaml");
        Path clean = folder.resolve("clean.csv");

        assertThat(Printed.by(
                                "validate",
                                thesis,
                                "--set",
                                "inflows.check_unit=false",
                                "--set",
                                "inflows.unit=m3/s",
                                "--clean-csv",
                                clean)
                        .code())
                .isZero();

        assertThat(Printed.by("solve", thesis, "--format", "csv", "--set", "inflows.file=" + clean)
                        .out())
                .hasLineCount(97)
                .isEqualTo(Printed.by(
                                "solve",
                                thesis,
                                "--format",
                                "csv",
                                "--set",
                                "inflows.check_unit=false",
                                "--set",
                                "inflows.unit=m3/s")
                        .out());
        assertThat(Printed.by("validate", thesis, "--clean-csv", clean).err()).contains("exists, and is left alone");
    }
}
