package hydrosweep.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hydrosweep.jobs.internal.input.StudyReader;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.spark.SparkRuntime;
import hydrosweep.jobs.internal.store.HadoopSettings;
import hydrosweep.jobs.internal.store.PolicyFiles;
import hydrosweep.jobs.internal.store.PolicyKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.sweep.SweepInputs;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A policy's way through a run: its training, its keeping, its reuse and its replay. */
class PolicyRunTest {
    private static final String TWO = "--set=ensemble.realizations=2";

    @TempDir
    static Path root;

    private static SparkRuntime spark;
    private static Path study;
    private static Printed first;
    private static Map<String, String> firstRows;

    @BeforeAll
    static void runOnce() throws IOException {
        Random weather = new Random(1);
        Files.writeString(
                root.resolve("flows.csv"),
                IntStream.range(0, 12 * 8)
                        .mapToObj(month -> String.format(
                                Locale.ROOT,
                                "%d-%02d,%d\n",
                                2001 + month / 12,
                                month % 12 + 1,
                                2 + month % 12 + weather.nextInt(10)))
                        .collect(Collectors.joining("", "month,pond\n", "")));
        study = Files.writeString(root.resolve("study.yaml"), """
                reservoirs:
                  - {id: pond, storage_min_hm3: 0, storage_max_hm3: 80, level_m: {polynomial: [260, 0.5]},
                     tailwater_m: 200, turbine_max_m3s: 20, min_release_m3s: 10}
                inflows: {file: flows.csv, unit: m3/s}
                calendar: {year_starts: jan}
                operation: {horizon: policy}
                ensemble: {realizations: 1, years: 4}
                scenarios:
                  - {name: bold, set: {operation.caution: 0}}
                  - {name: foresight, set: {operation.horizon: continuous}}
                """);
        spark = SparkRuntime.start("local[2]", "Policies");
        first = run("first", TWO, "--chunks=1", "--format=full");
        assertThat(first.code()).as(first.err()).isZero();
        firstRows = digests("first");
    }

    @AfterAll
    static void stop() {
        MemoryStore.FILES.clear();
        spark.close();
    }

    @Test
    void eachPolicyIsTrainedOnceAndHasItsTables() throws IOException {
        RunFolder run = open("first");
        assertThat(run.manifest().execution().policiesTrained()).isEqualTo(2);
        assertThat(first.err()).contains("Trained 2 policies");
        assertThat(first.out()).contains("settled");
        assertThat(run.rows("policy_training"))
                .extracting(row -> List.of(row.text("scenario"), row.text("caution"), row.text("reused")))
                .containsExactly(List.of("base", "1.0", "false"), List.of("bold", "0.0", "false"));
        assertThat(run.rows("water_values")).hasSize(2 * 12 * Policy.WETNESS_CLASSES * 11);
        Path csv = root.resolve("policies.csv");
        assertThat(Printed.by("export", root.resolve("first"), "--table=policies", "--out", csv)
                        .code())
                .isZero();
        assertThat(Files.readAllLines(csv))
                .hasSizeGreaterThan(12)
                .hasSize(1 + run.rows("policies").size());
    }

    @Test
    void aCrashMoreRealizationsAndMendingTrainOnlyWhatIsLost() throws IOException {
        Location out = Location.of("memory://store/grown");
        MemoryStore.failWhere((operation, path) -> path.endsWith(".tallies"));
        assertThat(Printed.by("run", study, "--out", out).code()).isOne();
        MemoryStore.mend();

        assertThat(trainedBy(out)).isZero();
        assertThat(trainedBy(out, TWO, "--chunks=5")).isZero();
        assertThat(TableDigests.of(out)).isEqualTo(firstRows);

        damage("/grown/years");
        damage("/grown/water_values");
        assertThat(trainedBy(out, TWO)).isZero();
        damage("/grown/policies");
        assertThat(trainedBy(out, TWO)).isOne();
        assertThat(TableDigests.of(out)).isEqualTo(firstRows);
        assertThat(MemoryStore.under("/grown/policies")).hasSize(2);
    }

    private static long trainedBy(Location out, String... options) throws IOException {
        Printed printed = Printed.by(Stream.concat(Stream.of("run", study, "--out", out), Stream.of(options))
                .toArray());
        assertThat(printed.code()).as(printed.err()).isZero();
        return RunFolder.open(out).manifest().execution().policiesTrained();
    }

    private static void damage(String table) {
        MemoryStore.under(table).values().iterator().next()[20] ^= 1;
    }

    @Test
    void anEnsembleThatWouldMoveTheTrainingYearIsNotAdded() throws IOException {
        String[] ageing = {
            "--set=scenarios=null",
            "--set=inflows.scale={by_year: {2001: 1, 2020: 0.8}}",
            "--set=ensemble.realizations=0"
        };
        assertThat(run("ageing", ageing).code()).isZero();

        assertThat(run("ageing", ageing[0], ageing[1]).err()).contains("operation.training_year keeps it fixed");
    }

    @Test
    void aKilledTaskStopsAndStoresNothing() throws IOException {
        Study read = StudyReader.read(Location.of(study), List.of()).study();
        SweepInputs inputs = new SweepInputs(read, Traces.of(read.scenarios()), Map.of(), HadoopSettings.none());
        Path folder = root.resolve("killed");
        PolicyFiles files =
                new PolicyFiles(new PolicyKey(0, Mode.CASCADE), "-1", "1", Location.of(folder), HadoopSettings.none());

        assertThatThrownBy(() -> inputs.train(files, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).doesNotExist();
    }

    @Test
    void aReusedPolicyGivesEveryDigitAndIsAnInput() throws IOException {
        copy("first", "source");
        String from = "--set=operation.policy_from=source";
        assertThat(run("reused", from).code()).isZero();

        // The same policies in a run that has changed are no change.
        Files.writeString(root.resolve("source/manifest.json"), "\n", StandardOpenOption.APPEND);
        assertThat(trainedBy(Location.of(root.resolve("reused")), from, TWO)).isZero();
        assertThat(open("reused").rows("policy_training"))
                .extracting(row -> row.value("reused"))
                .containsExactly(true, true);
        Map<String, String> rows = digests("reused");
        assertThat(firstRows.keySet())
                .filteredOn(table -> !firstRows.get(table).equals(rows.get(table)))
                .containsExactly("findings", "policy_training");

        assertThat(run("source", from, "--overwrite").err()).contains("is the run that operation.policy_from reads");
        assertThat(run("source", "--overwrite", "--set=operation.policy_from={run: first, scenario: bold}")
                        .code())
                .isZero();
        assertThat(run("reused", from, "--set=ensemble.realizations=3").err())
                .contains("source/manifest.json has changed");
    }

    @Test
    void solveReplaysAYearWithOrWithoutTraining() throws IOException {
        Row stored = open("first").rows("years").stream()
                .filter(row ->
                        row.text("scenario").equals("bold") && row.count("realization") == 1 && row.count("year") == 3)
                .findFirst()
                .orElseThrow();
        for (String from : List.of("null", "first")) {
            Printed solved = Printed.by(
                    "solve",
                    study,
                    "--scenario=bold",
                    "--realization=1",
                    "--year=3",
                    "--format=json",
                    "--set=operation.policy_from=" + from);
            assertThat(solved.number("years", 0, "energy_mwh")).isEqualTo(stored.number("energy_mwh"));
            assertThat(solved.err().contains("Training the policy of bold")).isEqualTo(from.equals("null"));
        }
    }

    @Test
    void aSeriesLatestIsFollowedWhereItIsAFile() throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("first"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                MemoryStore.FILES.put(
                        "/series/night/" + root.resolve("first").relativize(file), Files.readAllBytes(file));
            }
        }
        MemoryStore.FILES.put("/series/latest", "night\n".getBytes(UTF_8));

        assertThat(validate("operation.policy_from=memory://store/series/latest")
                        .out())
                .contains("bold: reused; it was trained for energy with caution 0");
    }

    @Test
    void aBundleHoldsAllThatReuseNeeds() throws IOException {
        Path archive = root.resolve("bundle.zip");
        Printed bundled = Printed.by(
                "bundle",
                study,
                "--set=operation.policy_from=first",
                "--out=/runs/next",
                "--submission=a",
                "--shipped-from",
                archive);
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (OutputStream out = Location.of(root.resolve("container").resolve(entry.getName()))
                        .create()) {
                    zip.getInputStream(entry).transferTo(out);
                }
            }
        }
        Path unpacked = root.resolve("container" + bundled.out().replaceFirst("(?s).*hydrosweep-study-a(.*)\0", "$1"));

        assertThat(Printed.by("validate", unpacked, "--set=operation.policy_from=first")
                        .out())
                .contains("base: reused");
    }

    @Test
    void aRunThatCannotGiveAPolicyIsRefusedWithACure() throws IOException {
        copy("first", "damaged");
        Files.write(open("damaged").files("policies").get(0).localPath(), new byte[9]);
        assertThat(run("plain", "--set=scenarios=null", "--set=operation.horizon=year")
                        .code())
                .isZero();
        assertThat(open("plain").tables()).doesNotContain("policies", "policy_training", "water_values");

        Map.of(
                        "operation.policy_from=nowhere", "does not exist. A relative path starts from",
                        "operation.policy_from=flows.csv", "which is not a run",
                        "operation.policy_from=plain", "holds no policy. Name a run with",
                        "operation.policy_from=damaged", "is a damaged run: policies/part-s00000",
                        "operation.policy_from={run: first, scenario: bolt}", "holds no policy. Did you mean bold?",
                        "operation={policy_from: first, modes: single}", "has no policy for base in single mode",
                        "scenarios={name: new, set: {operation.policy_from: first}}", "holds several policies",
                        "operation.caution=1001", "must be from 0 to 1000",
                        "operation.objective=firm", "a policy horizon cannot know",
                        "inflows.period=[2001, 2003]", "whole years, and the record has 3")
                .forEach((set, message) -> {
                    Printed refused = validate(set);
                    assertThat(refused.code()).as(set).isEqualTo(2);
                    assertThat(refused.err()).contains(message);
                });
        assertThat(validate(
                                "operation.policy_from=first",
                                "reservoirs.pond.inflow_columns=pond",
                                "reservoirs.pond.id=lake")
                        .err())
                .contains("names a policy that does not fit");
        assertThat(validate("inflows.period=[2001, 2003]", "ensemble=null").err())
                .contains("operation.horizon cannot be used");
    }

    @Test
    void aKeyIsWarnedOfIfItChangesNothingInAnyScenario() {
        assertThat(validate("operation.caution=2").err()).doesNotContain("no effect");
        assertThat(validate("operation.caution=2", "scenarios=null", "operation.horizon=year")
                        .err())
                .contains("operation.caution has no effect: it needs operation.horizon: policy");
        assertThat(validate("reservoirs.pond.min_release_m3s=0").err())
                .contains("study.yaml:9: operation.caution has no effect: it scales what a missed obligation costs");
        assertThat(validate("operation={policy_from: first, caution: 2}").err()).contains("was trained with caution 1");
        assertThat(validate("operation.training_year=2004").err())
                .contains("no value of the study changes from year to year");
    }

    private static Printed validate(String... sets) {
        return Printed.by(
                Stream.concat(Stream.of("validate", study), Stream.of(sets).map(set -> "--set=" + set))
                        .toArray());
    }

    private static Printed run(String folder, String... options) {
        return Printed.by(Stream.concat(Stream.of("run", study, "--out", root.resolve(folder)), Stream.of(options))
                .toArray());
    }

    private static void copy(String from, String to) throws IOException {
        FileUtils.copyDirectory(root.resolve(from).toFile(), root.resolve(to).toFile());
    }

    private static RunFolder open(String folder) throws IOException {
        return RunFolder.open(Location.of(root.resolve(folder)));
    }

    private static Map<String, String> digests(String folder) throws IOException {
        return TableDigests.of(Location.of(root.resolve(folder)));
    }
}
