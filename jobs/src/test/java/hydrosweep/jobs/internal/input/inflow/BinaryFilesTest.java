package hydrosweep.jobs.internal.input.inflow;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parquet, and files that are too large or of the wrong kind. */
class BinaryFilesTest {
    private final Path folder;
    private final InflowTrial trial;

    BinaryFilesTest(@TempDir Path folder) {
        this.folder = folder;
        trial = new InflowTrial(folder);
    }

    private byte[] parquet(String dateField, BiConsumer<Group, LocalDate> dating) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required " + dateField
                        + "; optional double UK; optional float LK; optional int64 B1 (DECIMAL(12,3)); repeated int32 other; }");
        Path file = folder.resolve("written.parquet");
        Files.deleteIfExists(file);
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new Configuration(false))
                .withType(schema)
                .build()) {
            for (LocalDate month : InflowTrial.months("1966-10", 12).toList()) {
                Group row = new SimpleGroup(schema)
                        .append("UK", 1.234)
                        .append("LK", 0.1f)
                        .append("B1", -5250L);
                dating.accept(row, month);
                writer.write(row);
            }
        }
        return Files.readAllBytes(file);
    }

    @Test
    void parquetHoldsDatesAndNumbersOfSeveralTypes() throws IOException {
        trial.sites("UK", "LK", "B1");
        for (byte[] bytes : List.of(
                parquet("int32 date (DATE)", (row, month) -> row.append("date", (int) month.toEpochDay())),
                parquet(
                        "int64 date (TIMESTAMP(MICROS,true))",
                        (row, month) -> row.append("date", month.toEpochDay() * 86_400_000_000L)),
                parquet(
                        "binary date (STRING)",
                        (row, month) -> row.append("date", YearMonth.from(month).toString())))) {
            InflowReading reading = trial.read(List.of(trial.file("flows.bin", bytes)));
            assertThat(InflowTrial.years(reading)).containsExactly(1967);
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(site -> InflowTrial.volumesHm3(reading, site)[11])
                            .toArray())
                    .containsExactly(1.234, 0.1, -5.25);
        }
    }

    @Test
    void damagedParquetIsReadOrRefusedWithAMessage() throws IOException {
        byte[] bytes = parquet("int32 date (DATE)", (row, month) -> row.append("date", (int) month.toEpochDay()));
        for (int seed = 0; seed < 60; seed++) {
            InflowReading reading = trial.attempt(
                    List.of(trial.file("flows.parquet", SavedFormsTest.damaged(bytes, new Random(seed)))));
            assertThat(trial.errors().isEmpty()).isEqualTo(reading != null);
        }
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws IOException {
        TableFile file = trial.file("");
        try (RandomAccessFile sparse =
                new RandomAccessFile(file.location().localPath().toFile(), "rw")) {
            sparse.setLength(Limits.TABLE_BYTES + 1L);
        }
        assertThat(trial.refusal(file)).isEqualTo("flows.csv: is larger than the limit of 256 MB");
        assertThat(trial.refusal("1966-10" + ",1".repeat(Limits.TABLE_COLUMNS + 1)))
                .contains("16384 columns");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int count = 0; count <= Limits.TABLE_BYTES >> 20; count++) {
                zip.write(megabyte);
            }
        }
        assertThat(trial.refusal(trial.file("flows.xlsx", bytes.toByteArray())))
                .isEqualTo("flows.xlsx: unpacks to more than the limit of 256 MB");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertThat(trial.refusal(trial.file("flows.xls", "\320\317\21\340\241".getBytes(StandardCharsets.ISO_8859_1))))
                .contains("save it as .xlsx");
        assertThat(trial.refusal("")).isEqualTo("flows.csv: is empty");
        assertThat(trial.refusal("month,UK\n")).isEqualTo("flows.csv: has no rows of data");
        assertThat(trial.refusal("month,UK\n1966-10,1\n\"1966-11,2\n1966-12,3\n"))
                .startsWith("flows.csv:3: a quotation mark");
    }

    @Test
    void formatsThatNeedConvertingAreNotCalledDamaged() {
        Map<String, String> wordsByStart = Map.of(
                "CDF\1\0\0\0\0",
                        "is a NetCDF file, not a table; convert it with the script beside the launcher: to_csv.py",
                "\211HDF\r\n\32\n\0\0", "is a NetCDF-4 or HDF5 file",
                "ZDSS\0\0\0\0", "HEC-DSSVue",
                "\n {\"value\": {\"timeSeries\": []}}", "is JSON",
                "[[\"1966-10\", 1.5]]", "is JSON",
                "<?xml version=\"1.0\"?>", "is XML",
                "\37\213\10\0cut", "is a damaged gzip file");
        wordsByStart.forEach((start, words) -> assertThat(
                        trial.refusal(trial.file("flows", start.getBytes(StandardCharsets.ISO_8859_1))))
                .contains(words));
    }

    @Test
    void aGzipFileThatUnpacksPastTheLimitIsRefused() {
        byte[] megabyte = SavedForms.gzip(new byte[1 << 20]);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        IntStream.rangeClosed(0, Limits.TABLE_BYTES >> 20).forEach(unused -> members.writeBytes(megabyte));
        assertThat(trial.refusal(trial.file("flows.gz", members.toByteArray()))).contains("256 MB once unpacked");
    }
}
