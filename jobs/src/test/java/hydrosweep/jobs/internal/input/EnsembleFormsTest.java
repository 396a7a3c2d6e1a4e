package hydrosweep.jobs.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.input.inflow.SavedForms;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An ensemble is the same however its realizations are laid out, its days counted and its file saved. */
class EnsembleFormsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final String STUDY = SmallStudy.TEXT + "ensemble: {file: traces}\n";
    private static final List<String> SITES = List.of("upper", "lower");
    private static final int MEMBERS = 3;

    private final SmallStudy study;

    EnsembleFormsTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    private static double flowM3s(int member, int site, YearMonth month) {
        return 40 - 37 * site + member + month.getMonthValue() / 4.0 + month.getYear() - 2039;
    }

    @Test
    void everyFormGivesTheSameRealizations() {
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String layout = pick(random, "rows", "two labels", "long", "columns", "two headings", "columns by site");
            String calendar = pick(random, "months", "days", "365", "360");
            String heading = pick(random, "realization", "member", "Trace", "ens_id", "Lauf");
            List<String> labels =
                    pick(random, List.of("1", "2", "3"), List.of("0", "1", "2"), List.of("wet", "dry", "mid"));
            String container = pick(random, ",", ";", "gzip", "workbook");
            study.write("traces", saved(table(layout, dates(calendar), heading, labels), container));
            String form = "seed " + seed + ": " + List.of(layout, calendar, heading, labels, container);

            assertThat(study.errors(STUDY)).as(form).isEmpty();
            SuppliedEnsemble ensemble =
                    study.read(STUDY).study().base().ensemble().supplied();

            assertThat(List.of(ensemble.realizations(), ensemble.years()))
                    .as(form)
                    .containsExactly(MEMBERS, 2);
            for (int member = 0; member < MEMBERS; member++) {
                for (InflowYear year :
                        ensemble.realization(member + 1).at(StepLength.MONTH).years()) {
                    for (int cell = 0; cell < 24; cell++) {
                        assertThat(year.localHm3()[cell / 12][cell % 12]
                                        * 1e6
                                        / year.steps().seconds(cell % 12))
                                .as(form)
                                .isCloseTo(
                                        flowM3s(member, cell / 12, YearMonth.of(year.year(), cell % 12 + 1)),
                                        within(1e-9));
                    }
                }
            }
        }
    }

    @Test
    void aPlainEnsembleGetsTheChecksOfARecord() {
        String plain = new String(
                saved(table("rows", dates("months"), "realization", List.of("1", "2", "3")), ","),
                StandardCharsets.UTF_8);
        Map<String, String> cureByText = Map.of(
                plain.replace(",5.0\n", ",-100\n"),
                "missing_values: [-100]",
                plain.replace("upper", "upper [ls-1]"),
                "ensemble.unit: l/s",
                "# Flows in cfs\n" + plain,
                "unit: cfs",
                "# PER-AVER\n" + plain.replaceAll("(-\\d\\d),", "$1-01,"),
                "dates_mark: end");
        cureByText.forEach((text, cure) -> {
            study.write("traces", text);
            assertThat(String.join("\n", study.errors(STUDY))).contains(cure);
        });
        study.write("traces", plain.replace(",41.25,", ",41250,"));
        assertThat(String.join("\n", study.warnings(STUDY))).contains("2039-05", "thousand times too high");
    }

    @Test
    void aRecordIsNoEnsemble() {
        study.write("traces", SmallStudy.flows());
        assertThat(study.errors(STUDY))
                .singleElement()
                .asString()
                .contains("only one series of 'upper'", "a column headed realization");
    }

    @Test
    void aRealizationMayBeCalledM3() {
        study.write(
                "traces",
                "month,m1,m2,m3\n"
                        + dates("months").stream()
                                .map(date -> date + ",30,32,31\n")
                                .collect(Collectors.joining()));
        assertThat(study.read(STUDY, "reservoirs.upper.downstream=null", "reservoirs.lower=null")
                        .notes())
                .anyMatch(line -> line.contains("3 realizations"));
    }

    @Test
    void anEnsembleIsHeldAgainstTheRecord() {
        study.write("traces", saved(table("columns", dates("months"), "", List.of("m1", "m2", "m3")), ","));
        assertThat(study.warnings(STUDY)).noneMatch(warning -> warning.contains("record's"));
        assertThat(study.warnings(STUDY, "ensemble.unit=cfs"))
                .anyMatch(warning -> warning.contains("far from the record's at upper"));
        study.write(
                "traces",
                "month,upper_1,upper_2,upper_3,lower_1,lower_2,lower_3\n"
                        + dates("months").stream()
                                .map(date -> date + ",40,41000,42,5,5000,5\n")
                                .collect(Collectors.joining()));
        assertThat(study.warnings(STUDY))
                .anyMatch(warning -> warning.contains("realization 2 has a mean flow of 46000"));
    }

    @Test
    void aMeanBesideTheRealizationsIsPassedOverAndShown() {
        study.write(
                "traces",
                "month,upper_1,upper_2,upper_mean,upper_q05,lower_1,lower_2\n"
                        + dates("months").stream()
                                .map(date -> date + ",30,32,31,30,4,5\n")
                                .collect(Collectors.joining()));
        assertThat(String.join("\n", study.read(STUDY).notes()))
                .contains("2 realizations of 2 years", "passed over: 'upper_mean', 'upper_q05'");
    }

    @Test
    void aNameAmongNumberedRealizationsIsPassedOverUnlessItIsTheControlRun() {
        study.write(
                "traces",
                "month,control,m1,m2,m3,Lowest,Upper\n"
                        + dates("months").stream()
                                .map(date -> date + ",31,30,32,31,30,32\n")
                                .collect(Collectors.joining()));
        assertThat(String.join(
                        "\n",
                        study.read(STUDY, "reservoirs.upper.downstream=null", "reservoirs.lower=null")
                                .notes()))
                .contains("4 realizations", "passed over: 'Lowest', 'Upper'");
    }

    @Test
    void laterYearsThatTakeTheValuesOfEarlierOnesBringAWarning() {
        study.write("traces", saved(table("rows", dates("months"), "realization", List.of("1", "2", "3")), ","));
        String changing = "reservoirs.upper.availability={by_year: {2030: 1, 2040: 0.9}}";
        assertThat(study.warnings(STUDY, changing)).anyMatch(warning -> warning.contains("ensemble.first_year: 2039"));
        assertThat(study.warnings(STUDY, changing, "ensemble.first_year=2039"))
                .noneMatch(warning -> warning.contains("first_year"));
        assertThat(study.warnings(STUDY)).noneMatch(warning -> warning.contains("first_year"));
    }

    @Test
    void aGeneratedFileNeedsNoKeyWhateverTheRecordsUnitsAndHoweverItIsSaved() {
        List<List<Object>> rows = new ArrayList<>(
                List.of(List.of("realization", "year", "step", "month", "upper_hm3", "lower_hm3", "scale")));
        IntStream.range(0, 24)
                .forEach(at -> rows.add(List.of(1 + at / 12, 1, at % 12 + 1, at % 12 + 1, 50.5 + at, 7.5, 0.5)));
        for (String container : List.of(",", ";", "gzip", "workbook")) {
            study.write("traces", saved(rows, container));

            SuppliedEnsemble ensemble = study.read(STUDY, "reservoirs.lower.inflow_file={file: inflows.csv, unit: cfs}")
                    .study()
                    .base()
                    .ensemble()
                    .supplied();

            assertThat(ensemble.realization(2).years().get(0).localHm3()[0][1])
                    .as(container)
                    .isEqualTo(63.5);
            assertThat(ensemble.appliedScale().max()).as(container).isEqualTo(0.5);
        }
    }

    private static List<String> dates(String calendar) {
        return IntStream.range(0, 24)
                .mapToObj(YearMonth.of(2039, 1)::plusMonths)
                .flatMap(month -> calendar.equals("months")
                        ? Stream.of(month.toString())
                        : IntStream.rangeClosed(
                                        1,
                                        calendar.equals("360")
                                                ? 30
                                                : calendar.equals("365")
                                                        ? month.getMonth().minLength()
                                                        : month.lengthOfMonth())
                                .mapToObj(day -> "%s-%02d".formatted(month, day)))
                .toList();
    }

    private static List<List<Object>> table(String layout, List<String> dates, String heading, List<String> labels) {
        List<List<Object>> rows = new ArrayList<>();
        List<Integer> all = IntStream.range(0, 2 * MEMBERS).boxed().toList();
        switch (layout) {
            case "rows" -> rows.add(List.of(heading, "date", "upper", "lower"));
            case "two labels" -> rows.add(List.of("model", "run", "date", "upper", "lower"));
            case "long" -> rows.add(List.of("date", "site", heading, "flow"));
            case "columns by site" -> rows.add(row(Stream.of("site", "date"), labels.stream()));
            case "columns" ->
                rows.add(row(Stream.of("date"), all.stream().map(at -> SITES.get(at % 2) + "_" + labels.get(at / 2))));
            default -> {
                rows.add(row(Stream.of("date"), all.stream().map(at -> SITES.get(at % 2))));
                rows.add(row(Stream.of(""), all.stream().map(at -> labels.get(at / 2))));
            }
        }
        for (String date : dates) {
            BiFunction<Integer, Integer, Object> flow =
                    (member, site) -> flowM3s(member, site, YearMonth.parse(date.substring(0, 7)));
            for (int at : all) {
                int member = at / 2;
                int site = at % 2;
                if (layout.equals("long")) {
                    rows.add(List.of(date, SITES.get(site), labels.get(member), flow.apply(member, site)));
                } else if (layout.equals("rows") && site == 0) {
                    rows.add(List.of(labels.get(member), date, flow.apply(member, 0), flow.apply(member, 1)));
                } else if (layout.equals("two labels") && site == 0) {
                    rows.add(List.of(
                            member < 2 ? "a" : "b",
                            "r" + member % 2,
                            date,
                            flow.apply(member, 0),
                            flow.apply(member, 1)));
                } else if (layout.equals("columns by site") && member == 0) {
                    rows.add(row(
                            Stream.of(SITES.get(site), date),
                            IntStream.range(0, MEMBERS).mapToObj(each -> flow.apply(each, site))));
                } else if (at == 0 && layout.matches("columns|two headings")) {
                    rows.add(row(Stream.of(date), all.stream().map(each -> flow.apply(each / 2, each % 2))));
                }
            }
        }
        return rows;
    }

    private static List<Object> row(Stream<?> first, Stream<?> rest) {
        return Stream.<Object>concat(first, rest).toList();
    }

    private static byte[] saved(List<List<Object>> rows, String container) {
        if (container.equals("workbook")) {
            return SavedForms.workbook(rows);
        }
        byte[] text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> container.equals(";") ? cell.toString().replace('.', ',') : cell.toString())
                        .collect(Collectors.joining(container.equals(";") ? ";" : ",", "", "\n")))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
        return container.equals("gzip") ? SavedForms.gzip(text) : text;
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... options) {
        return options[random.nextInt(options.length)];
    }
}
