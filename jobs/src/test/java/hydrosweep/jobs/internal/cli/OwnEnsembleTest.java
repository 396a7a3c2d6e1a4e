package hydrosweep.jobs.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.Hydrosweep;
import hydrosweep.jobs.internal.input.LoadedStudy;
import hydrosweep.jobs.internal.input.StudyReader;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Traces;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code generate}, and ensembles that a study reads from a file. */
class OwnEnsembleTest {
    private static final String RESERVOIR =
            "storage_min_hm3: 50, storage_max_hm3: 90, level_m: 100, tailwater_m: 20, turbine_max_m3s: 40";

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @BeforeEach
    void writeStudy() throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>(List.of("month,up,down"));
        for (int month = 0; month < 12 * 8; month++) {
            rows.add(YearMonth.of(1990, 10).plusMonths(month) + "," + (10 + random.nextInt(20)) + ","
                    + (31 + random.nextInt(9)));
        }
        Files.write(folder.resolve("record.csv"), rows);
        Files.writeString(folder.resolve("study.yaml"), """
                reservoirs:
                  - {id: up, downstream: down, %s}
                  - {id: down, %s}
                inflows: {file: record.csv, unit: m3/s, kind: total}
                """.formatted(RESERVOIR, RESERVOIR));
    }

    private int generate(String file, String... sets) {
        Stream<String> fixed = Stream.of(
                "generate",
                folder.resolve("study.yaml").toString(),
                "--out",
                folder.resolve(file).toString());
        String[] arguments =
                Stream.concat(fixed, Stream.of(sets).map(set -> "--set=" + set)).toArray(String[]::new);
        return Hydrosweep.execute(new PrintWriter(printed), new PrintWriter(printed), arguments);
    }

    private LoadedStudy load(String... sets) {
        return StudyReader.read(Location.of(folder.resolve("study.yaml")), List.of(sets));
    }

    private Traces traces(String... sets) {
        return Traces.of(load(sets).study().base());
    }

    private String own(String name) {
        return "ensemble.file=" + folder.resolve(name);
    }

    private static double[] volumes(Traces traces, int realization) {
        return traces.synthetic(realization).years().stream()
                .flatMap(year -> Arrays.stream(year.localHm3()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static Traces sentToAnExecutor(Traces traces) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(traces);
        }
        assertThat(bytes.size()).isLessThan(500_000);
        return (Traces) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @ParameterizedTest
    @CsvSource({"a.csv,month,1", "a.parquet,month,0.9", "a.csv,week,'{default: 1, jul: 0.7}'", "a.parquet,day,1"})
    void whatIsGeneratedReadsBackToTheSameNumbers(String file, String step, String scale) {
        String[] drawn = {"calendar.step=" + step, "inflows.scale=" + scale, "ensemble={realizations: 3, years: 10}"};
        assertThat(generate(file, drawn)).as(printed::toString).isZero();
        Traces read = traces(drawn[0], drawn[1], own(file));
        for (int realization = 1; realization <= 3; realization++) {
            assertThat(volumes(read, realization)).isEqualTo(volumes(traces(drawn), realization));
        }
        assertThat(read.synthetic(1).years().get(9).steps())
                .isSameAs(read.historical().years().get(1).steps());
    }

    @ParameterizedTest
    @CsvSource({"drift.csv", "drift.parquet"})
    void aScaleThatDriftsIsAppliedOnceFromTheFirstYearOn(String file) {
        String drift = "inflows.scale={by_year: {2030: 1, 2032: 0.5}}";
        String drawn = "ensemble={realizations: 2, years: 3, first_year: 2030}";
        double[] expected = volumes(traces(drawn), 2);
        Arrays.setAll(expected, index -> expected[index] * (1 - 0.25 * Math.floorDiv(3 * index, expected.length)));
        assertThat(volumes(traces(drawn, drift), 2)).containsExactly(expected, within(1e-12));

        assertThat(generate(file, drawn, drift)).as(printed::toString).isZero();
        assertThat(volumes(traces(own(file), "ensemble.first_year=2030", drift), 2))
                .containsExactly(expected, within(1e-12));
    }

    @Test
    void aScaleActsOnTheSameDrawsAndOnlyOnce() {
        double[] plain = volumes(traces("ensemble.realizations=2"), 2);
        // July is the tenth month of the year.
        Arrays.setAll(plain, index -> plain[index] * (index % 12 == 9 ? 0.5 : 2));
        String seasonal = "inflows.scale={default: 2, jul: 0.5}";
        assertThat(volumes(traces("ensemble.realizations=2", seasonal), 2)).isEqualTo(plain);

        generate("scaled.csv", "ensemble.realizations=2", "inflows.scale=0.8");
        assertThat(volumes(traces(own("scaled.csv"), seasonal), 2)).containsExactly(plain, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"large.csv", "large.parquet"})
    void aLargeEnsembleStaysInItsFile(String file) throws Exception {
        String drawn = "ensemble={realizations: 900, years: 100, generator: bootstrap}";
        generate(file, drawn);
        Traces generated = traces(drawn);
        Traces read = sentToAnExecutor(traces(own(file)));
        for (int realization : new int[] {900, 1, 437, 438}) {
            assertThat(volumes(read, realization)).isEqualTo(volumes(generated, realization));
        }

        if (file.endsWith(".csv")) {
            String text = Files.readString(folder.resolve(file));
            int digit = text.indexOf("\n2,1,1,10,") + "\n2,1,1,10,".length();
            Files.writeString(folder.resolve(file), text.substring(0, digit) + "1" + text.substring(digit + 1));
            assertThatThrownBy(() -> read.synthetic(2)).hasMessageContaining("has changed since");
        }
    }

    /** Two named runs of calendar years 2039 to 2041, as total flows; in run b, February 2040 is 50 and 60 m³/s. */
    private static List<String> climateRows() {
        List<String> rows = new ArrayList<>();
        for (int month = 0; month < 36; month++) {
            rows.add("a," + YearMonth.of(2039, 1).plusMonths(month) + "-15,10.5,30");
            rows.add("b," + YearMonth.of(2039, 1).plusMonths(month) + (month == 13 ? "-15,50,60" : "-15,20,25"));
        }
        return rows;
    }

    private String climateFile(String heading, List<String> rows) throws IOException {
        Files.writeString(folder.resolve("runs.csv"), heading + "\r\n" + String.join("\r\n", rows));
        return own("runs.csv");
    }

    @Test
    void datedRunsKeepTheirOwnCalendarsInAnyRowOrder() throws IOException {
        List<String> rows = climateRows();
        Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
        rows.replaceAll(row -> row.replace(',', ';').replace('.', ','));
        LoadedStudy loaded = load(climateFile("\uFEFF# Synthetic\r\nRealization;Date;Up (m³/s);DOWN", rows));
        List<InflowYear> years = Traces.of(loaded.study().base()).synthetic(2).years();

        assertThat(years).extracting(InflowYear::year).containsExactly(1, 2);
        assertThat(years.get(0).localHm3()[0][4]).isCloseTo(50 * 29 * 0.0864, within(1e-9));
        assertThat(years.get(0).localHm3()[1][4]).isCloseTo(10 * 29 * 0.0864, within(1e-9));
        assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("part years"));
        assertThat(loaded.notes()).anyMatch(note -> note.contains("2 realizations of 2 years"));
        assertThat(loaded.inputs()).anyMatch(input -> input.name().equals("runs.csv"));
    }

    @Test
    void otherFormsAreReadAsARecordIs() throws IOException {
        double[] iso = volumes(traces(climateFile("realization,date,up,down", climateRows())), 2);
        List<String> rows = climateRows();
        rows.replaceAll(row ->
                row.replaceFirst("^a", "1").replaceFirst("^b", "2").replaceFirst("(\\d{4})-(\\d\\d)-15", "15/$2/$1"));
        assertThat(volumes(traces(climateFile("realization,date,up,down", rows)), 2))
                .containsExactly(iso, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,2039-11-15,-999,30  | runs.csv:22: the column 'up' holds '-999'
            a,2039-11-15,,30      | runs.csv:22: the column 'up' holds ''
            a,2039-13-15,10,30    | runs.csv:22: '2039-13-15' is no date
            a,2039-10-15,10,30    | runs.csv:22: realization 'a' has a second row for 2039-10
            a,2039-11-15,10,5,30  | runs.csv:22: has 5 cells
            a,"2039-11-15,10,30   | runs.csv:22: cannot be read from here on
            ,,,                   | realization 'a' has no row for 2039-11
            """)
    void aFaultyRowIsNamed(String row, String message) throws IOException {
        List<String> rows = climateRows();
        rows.set(20, row);
        String file = climateFile("realization,date,up,down", rows);
        assertThatThrownBy(() -> load(file)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void whatContradictsTheFileIsRefused() throws IOException {
        String file = climateFile("realization,date,up [cfs],down [cfs]", climateRows());
        assertThatThrownBy(() -> load(file)).hasMessageContaining("set ensemble.unit");
        assertThatThrownBy(() -> load(file, "ensemble.unit=cfs", "ensemble.realizations=3"))
                .hasMessageContaining("has only 2");
        generate("a.csv", "ensemble.realizations=1");
        assertThatThrownBy(() -> load(own("a.csv"), "calendar.year_starts=jan"))
                .hasMessageContaining("calendar.year_starts");
    }

    @Test
    void generateRefusesWhatItCannotOrMustNotDo() throws IOException {
        String record = Files.readString(folder.resolve("record.csv"));
        assertThat(generate("record.csv", "ensemble.realizations=1")).isEqualTo(2);
        assertThat(generate("a.txt", "ensemble.realizations=1")).isEqualTo(2);
        assertThat(generate("a.csv")).isEqualTo(2);
        assertThat(generate("a.csv", "ensemble.realizations=1", "inflows.period=[1991, 1993]"))
                .isEqualTo(2);
        assertThat(printed.toString())
                .contains("is an input of the study", ".csv or .parquet", "has no ensemble", "the record has 3");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("record.csv", "study.yaml");
        assertThat(folder.resolve("record.csv")).hasContent(record);
    }

    @Test
    void scenariosWithOneRecordShareItsFit() {
        List<Traces> all = Traces.of(load(
                        "ensemble.realizations=1",
                        "scenarios=[{name: dry, set: {inflows.scale: 0.8}}, {name: late, set: {inflows.period: [1993, 1998]}}]")
                .study()
                .scenarios());
        assertThat(all.get(1).validatesLike(all.get(0))).isTrue();
        assertThat(all.get(2).validatesLike(all.get(0))).isFalse();
        assertThat(all.get(2).warnings()).anyMatch(warning -> warning.contains("short record, of 6 years"));
    }
}
