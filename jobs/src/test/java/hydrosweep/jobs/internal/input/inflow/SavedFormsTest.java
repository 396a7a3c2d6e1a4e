package hydrosweep.jobs.internal.input.inflow;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.tabular.grid.TableFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** However a record is saved, it is read to the same numbers; however it is damaged, the reader answers in words. */
class SavedFormsTest {
    private static final List<String> IDS = List.of("UK", "LK", "B1", "B2");
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    private final List<LocalDate> months = new ArrayList<>();
    private final double[][] sample;
    private final InflowTrial trial;

    SavedFormsTest(@TempDir Path folder) throws IOException {
        trial = new InflowTrial(folder).sites(IDS.toArray(String[]::new));
        List<String> lines = Files.readAllLines(Path.of("../sample-data/murat/inflows.csv")).stream()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .toList();
        sample = new double[IDS.size()][lines.size()];
        for (String line : lines) {
            String[] cells = line.split(",", -1);
            for (int site = 0; site < IDS.size(); site++) {
                sample[site][months.size()] = Double.parseDouble(cells[site + 1]);
            }
            months.add(YearMonth.parse(cells[0]).atDay(1));
        }
    }

    @Test
    void theSampleRecordIsTheSameInEveryFormUnderATurkishLocale() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        try {
            assertThat(misread(80 * ROUNDS, months, sample, 1967)).isEmpty();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aDailyRecordWithALeapDayAndNegativeFlowsIsTheSameInEveryForm() {
        List<LocalDate> days = InflowTrial.days("1998-10-01", "2000-09-30").toList();
        Random random = new Random(1);
        double[][] values = new double[IDS.size()][];
        Arrays.setAll(
                values,
                site -> random.ints(days.size(), -50_000, 2_500_000)
                        .mapToDouble(value -> value / 1000.0)
                        .toArray());
        assertThat(misread(25 * ROUNDS, days, values, 1999)).isEmpty();
    }

    private List<String> misread(int forms, List<LocalDate> dates, double[][] values, int firstYear) {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < forms; seed++) {
            SavedForms form = new SavedForms(seed, IDS, dates, values);
            InflowReading reading = trial.attempt(write(form.files()));
            boolean same = reading != null
                    && InflowTrial.years(reading).get(0) == firstYear
                    && IntStream.range(0, IDS.size())
                            .allMatch(site -> Arrays.equals(InflowTrial.volumesHm3(reading, site), values[site]));
            if (!same) {
                failures.add("\nseed " + seed + ": " + form + "\n  "
                        + trial.errors().lines().findFirst().orElse("MISREAD"));
            }
        }
        return failures;
    }

    @Test
    @Timeout(600)
    void aFileWithDamagedBytesIsReadOrRefusedWithAMessage() {
        int refused = 0;
        int trials = 300 * ROUNDS;
        for (int seed = 0; seed < trials; seed++) {
            Random random = new Random(seed);
            List<byte[]> files = new SavedForms(seed, IDS, months.subList(0, 96), sample).files();
            InflowReading reading = trial.attempt(
                    write(files.stream().map(bytes -> damaged(bytes, random)).toList()));
            assertThat(trial.errors().isEmpty()).as("seed %d", seed).isEqualTo(reading != null);
            refused += reading == null ? 1 : 0;
        }
        assertThat(refused).isBetween(trials / 4, trials - 1);
    }

    @Test
    void aFileWithADamagedRowIsReadRightlyOrRefused() {
        List<String> failures = new ArrayList<>();
        int refused = 0;
        for (int seed = 0; seed < 300 * ROUNDS; seed++) {
            SavedForms form = new SavedForms(seed, IDS, months.subList(0, 96), sample).damaged();
            InflowReading reading = trial.attempt(write(form.files()));
            refused += reading == null ? 1 : 0;
            // A record that has lost its first or last row is a shorter one.
            // Where cells go by their place, a number past the table may be a note, so it only brings a warning.
            boolean right = reading == null
                    || trial.warnings().contains("past the table")
                    || IntStream.range(0, IDS.size())
                            .allMatch(site -> reading.record().years().stream()
                                    .allMatch(year -> Arrays.equals(
                                            year.localHm3()[site],
                                            Arrays.copyOfRange(
                                                    sample[site],
                                                    12 * (year.year() - 1967),
                                                    12 * (year.year() - 1966)))));
            if (!right) {
                failures.add("\nseed " + seed + ": " + form + "\n  " + trial.warnings());
            }
        }
        assertThat(failures).isEmpty();
        assertThat(refused).isBetween(150 * ROUNDS, 299 * ROUNDS);
    }

    @Test
    void aRowThatLosesOrGainsASeparatorIsNeverReadAsOtherNumbers() {
        String clean = "month,UK,LK,B1,B2\n"
                + InflowTrial.rows(
                        months.stream().limit(24),
                        month -> YearMonth.from(month)
                                + IntStream.range(0, 4)
                                        .mapToObj(site -> "," + sample[site][months.indexOf(month)])
                                        .collect(Collectors.joining()));
        trial.sites("UK", "LK");
        for (char separator : new char[] {',', ';', ' '}) {
            String text = clean.replace(',', separator);
            int from = text.indexOf("1967-03");
            for (int at = from; at < text.indexOf('\n', from); at++) {
                String changed = text.substring(0, at)
                        + (text.charAt(at) == separator ? "" : separator + "" + text.charAt(at))
                        + text.substring(at + 1);
                InflowReading reading = trial.attempt(List.of(trial.file(changed)));
                for (int site = 0; reading != null && site < 2; site++) {
                    assertThat(InflowTrial.volumesHm3(reading, site))
                            .as(changed)
                            .isEqualTo(Arrays.copyOf(sample[site], 24));
                }
            }
        }
    }

    static byte[] damaged(byte[] bytes, Random random) {
        List<String> insertions = List.of(
                ",", ";", "\t", " ", "\n", "\"", "#", "-", "9999", "1e999", "0000-00-00", ":", "\0", "Oct", "-999");
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int change = random.nextInt(4); change >= 0 && text.length() > 1; change--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 150));
            int until = Math.min(text.length(), at + random.nextInt(40));
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, until);
                case 2 -> text.insert(at, text.substring(at, until));
                case 3 -> text.setLength(at);
                default -> text.insert(at, insertions.get(random.nextInt(insertions.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private List<TableFile> write(List<byte[]> files) {
        return IntStream.range(0, files.size())
                .mapToObj(i -> trial.file("gauge " + i, files.get(i)))
                .toList();
    }
}
