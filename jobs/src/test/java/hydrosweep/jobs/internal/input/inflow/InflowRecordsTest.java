package hydrosweep.jobs.internal.input.inflow;

import static hydrosweep.jobs.internal.input.inflow.InflowTrial.days;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.format;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.months;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.rows;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.volumesHm3;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.years;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.input.inflow.InflowRequest.Gaps;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.cascade.MonthLength;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Units, steps, gaps and years, against sums worked by hand. */
class InflowRecordsTest {
    private final InflowTrial trial;

    InflowRecordsTest(@TempDir Path folder) {
        trial = new InflowTrial(folder);
    }

    /** Three water years of 10, 20, 30 … with January 2001, on line 17, replaced. */
    private static String withJanuary(String cell) {
        List<LocalDate> months = months("1999-10", 36).toList();
        return "month,UK\n"
                + rows(
                        months.stream(),
                        month -> YearMonth.from(month) + ","
                                + (months.indexOf(month) == 15 ? cell : 10 * (months.indexOf(month) + 1)));
    }

    @Test
    void ratesLastAsLongAsTheStudysMonths() {
        String text = withJanuary("160");
        assertThat(volumesHm3(trial.unit("m³/s").read(text), 0)[4]).isCloseTo(50 * 29 * 0.0864, within(1e-12));
        assertThat(volumesHm3(
                        trial.calendar(Month.OCTOBER, MonthLength.THIRTY_DAYS).read(text), 0)[4])
                .isCloseTo(50 * 30 * 0.0864, within(1e-12));
        assertThat(volumesHm3(trial.unit("MCM").read(text), 0)[4]).isEqualTo(50);
        double[] daily = volumesHm3(
                trial.unit("cms").read("date,UK\n" + rows(days("1999-10-01", "2000-09-30"), day -> day + ",10")), 0);
        assertThat(Arrays.stream(daily).sum()).isCloseTo(10 * 360 * 0.0864, within(1e-9));
    }

    @Test
    void unitsHaveTheirUsualSpellings() {
        Map<InflowUnit, String> spellings = Map.of(
                InflowUnit.M3S,
                "m3/s,m³/s,M3/SN,cms,cumecs,m3s,m^3/s,m3 s-1,m³·s⁻¹",
                InflowUnit.CFS,
                "cfs,ft3/s,ft³/sec,cusecs",
                InflowUnit.HM3,
                "hm3,hm³,MCM,Mm3,10^6 m3,million m³,hm3/month",
                InflowUnit.ACRE_FT,
                "af,AF,acre-ft,ac-ft,acre feet",
                InflowUnit.LITRES_S,
                "l/s,L/s,lt/sn",
                InflowUnit.M3,
                "m3,m³");
        spellings.forEach((unit, texts) ->
                assertThat(texts.split(",", -1)).extracting(InflowUnit::parse).containsOnly(unit));
        assertThat(InflowUnit.labels()).extracting(InflowUnit::parse).isEqualTo(InflowUnit.COMMON);
        assertThat(InflowUnit.parse("m3/year")).isNull();
    }

    @Test
    void aHeadingThatContradictsTheUnitIsRefused() {
        for (String heading : List.of(
                "UK (m3/s)", "UK_cfs", "UK [1000 m3]", "UK (hm3/day)", "UK (mm)", "UK\n,m³/s", "UK (l/s/km2)")) {
            assertThat(trial.refusal(withJanuary("160").replace("UK", heading)))
                    .as(heading)
                    .contains("unit");
        }
        assertThat(trial.refusal("# Flows in m3/s\n" + withJanuary("160"))).startsWith("flows.csv:1:");
        assertThat(years(
                        trial.key("check_unit", "false").read(withJanuary("160").replace("UK", "UK (m3/s)"))))
                .hasSize(3);
    }

    @Test
    void totalFlowsLoseThoseOfTheDamAboveAndWeightsApply() {
        String text = "month,a,b,c\n" + rows(months("1999-10", 12), month -> YearMonth.from(month) + ",100,130,125");
        InflowReading local = trial.sites("a", "b", "c").total().read(text);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(site -> volumesHm3(local, site)[0])
                        .toArray())
                .containsExactly(100, 30, -5);
        assertThat(volumesHm3(
                        trial.sites("x")
                                .columns(Map.of("a", 0.5, "column 3", 2.0))
                                .read(text),
                        0))
                .containsOnly(310);
    }

    @Test
    void everyMarkOfAGapIsRefusedWithSiteAndDate() {
        for (String mark : List.of(
                "", " ", "NA", "#N/A", "-", "--", "NaN", "-999", "-999.0", "-9999", "-99.9", "-32768", "99999",
                "1e20")) {
            assertThat(trial.refusal(withJanuary(mark)))
                    .as(mark)
                    .startsWith("flows.csv:17: column 'UK' has no value for 2001-01")
                    .contains("gaps");
        }
        assertThat(trial.refusal(withJanuary("x").replace("2001-01,x\n", "")))
                .startsWith("flows.csv:16: column 'UK' has no value for 2001-01");
    }

    @Test
    void realNegativeFlowsAreKept() {
        assertThat(volumesHm3(trial.read(withJanuary("−12.5")), 0)[15]).isEqualTo(-12.5);
        assertThat(volumesHm3(trial.read(withJanuary("-99").replace(",170", ",-80")), 0)[15])
                .isEqualTo(-99);
        String minusOnes = withJanuary("-1").replace(",170", ",-1");
        assertThat(trial.refusal(minusOnes)).contains("missing_values: [-1] or real_values: [-1]");
        assertThat(trial.key("missing_values", "-1").refusal(minusOnes)).contains("2001-01 to 2001-02 (2 months)");
        assertThat(volumesHm3(trial.key("real_values", List.of("-999")).read(withJanuary("-999")), 0)[15])
                .isEqualTo(-999);
    }

    @Test
    void aGapIsInterpolatedOrItsYearSkippedOnRequest() {
        InflowReading filled = trial.gaps(Gaps.INTERPOLATE).read(withJanuary("-999"));
        assertThat(volumesHm3(filled, 0)[15]).isEqualTo(160);
        assertThat(filled.filled())
                .containsExactly(new InflowReading.Filled("flows.csv", "column 'UK'", "2001-01", "2001-01", 1));
        InflowReading skipped = trial.gaps(Gaps.SKIP_YEAR).read(withJanuary("NA"));
        assertThat(years(skipped)).containsExactly(2000, 2002);
        assertThat(skipped.skippedYears()).containsExactly(2001);
        assertThat(trial.warnings()).contains("2001-01", "skipped");
    }

    @Test
    void thePeriodLimitsTheYearsAndTheGapsThatMatter() {
        assertThat(years(trial.period(2002, 2002).read(withJanuary("NA")))).containsExactly(2002);
        assertThat(trial.period(1990, 2002).refusal(withJanuary("160"))).contains("the whole years are 2000 to 2002");
    }

    @Test
    void partYearsAreLeftOutWithANoteButOneBlankMonthIsAGap() {
        assertThat(years(trial.calendar(Month.JANUARY, MonthLength.CALENDAR).read(withJanuary("160"))))
                .containsExactly(2000, 2001);
        assertThat(trial.warnings()).contains("1999-10 to 1999-12 is left out", "2002-01 to 2002-09 is left out");
        assertThat(trial.refusal("date,UK\n" + rows(days("2012-09-01", "2012-10-01"), day -> day + ",5")))
                .contains("no whole year", "2012-09-01 to 2012-10-01");
        assertThat(trial.refusal("month,UK\n" + rows(months("2000-01", 23), month -> YearMonth.from(month) + ",4")
                        + "2001-12,-999\n"))
                .contains("no value for 2001-12");
        String text =
                "month,UK,LK\n2000-01,,5\n" + rows(months("2000-02", 23), month -> YearMonth.from(month) + ",4,5");
        assertThat(trial.sites("UK", "LK").refusal(text)).contains("flows.csv:2: column 'UK' has no value for 2000-01");
    }

    @Test
    void duplicatesMustAgree() {
        assertThat(years(trial.read(withJanuary("160") + "2001-01,160.0\n"))).hasSize(3);
        assertThat(trial.refusal(withJanuary("160") + "2001-01,161\n"))
                .contains("flows.csv:38:", "2001-01", "'160' on line 17");
    }

    @Test
    void allFaultsAreToldAtOnce() {
        String text = withJanuary("16O").replace("2000-03", "2000-13").replace("2002-09", "2002-O9");
        assertThat(trial.sites("UK", "LK").refusal(text))
                .contains(
                        "flows.csv:7: the date '2000-13'",
                        "flows.csv:37: '2002-O9' is no date",
                        "flows.csv:17: column 'UK': '16O'",
                        "flows.csv:1: has no column 'LK'");
    }

    @Test
    void weeksAreSpreadOverTheirDays() {
        String fiftyTwo = "week,UK\n"
                + rows(
                        Stream.of("1999-10-01", "2000-10-01")
                                .flatMap(first -> IntStream.range(0, 52).mapToObj(LocalDate.parse(first)::plusWeeks)),
                        day -> day + ",504");
        double[] days = volumesHm3(trial.read(fiftyTwo), 0);
        assertThat(days).hasSize(731).startsWith(72).endsWith(63);
        assertThat(days[365]).isEqualTo(56);
        List<LocalDate> sundays = IntStream.range(0, 54)
                .mapToObj(LocalDate.parse("1999-10-03")::plusWeeks)
                .toList();
        assertThat(volumesHm3(
                        trial.read("Week ending,UK\n"
                                + rows(sundays.stream(), day -> day + "," + 7 * sundays.indexOf(day))),
                        0))
                .startsWith(0, 0, 0, 1);
        String numbered = "year,week,UK\n"
                + IntStream.rangeClosed(1, 52)
                        .mapToObj(week -> "2001," + week + "," + 56 * week + "\n")
                        .collect(Collectors.joining());
        assertThat(volumesHm3(trial.key("year_starts", "oct").read(numbered), 0))
                .hasSize(365)
                .startsWith(8)
                .endsWith(364);
    }

    @Test
    void tenDayPeriodsAndHoursComeToDays() {
        String dekads = "date,UK\n"
                + rows(
                        days("1999-10-01", "2000-09-30")
                                .filter(day -> day.getDayOfMonth() % 10 == 1 && day.getDayOfMonth() < 31),
                        day -> day + ",110");
        assertThat(Arrays.copyOfRange(volumesHm3(trial.read(dekads), 0), 19, 21))
                .containsExactly(11, 10);
        String hours =
                "time,UK\n" + rows(days("1999-10-01", "2000-09-30"), day -> day + " 06:00,10\n" + day + " 18:00,30");
        assertThat(volumesHm3(trial.read(hours), 0)).containsOnly(40);
        assertThat(volumesHm3(trial.unit("m3/s").read(hours), 0)[0]).isCloseTo(20 * 0.0864, within(1e-12));
        assertThat(trial.refusal(hours.replace("2000-05-05 18:00,30\n", ""))).contains("no value for 2000-05-05");
    }

    @Test
    void aMonthlyGaugeBesideADailyOneIsSpreadOverItsDays() {
        TableFile daily = trial.file(
                "daily.txt",
                rows(days("1999-10-01", "2000-09-30"), day -> format(day, "yyyyMMdd 2"))
                        .getBytes(StandardCharsets.UTF_8));
        InflowReading reading = trial.sites("UK", "LK").read(List.of(trial.file(withJanuary("160")), daily));
        assertThat(volumesHm3(reading, 1)).containsOnly(2).hasSize(366);
        assertThat(trial.warnings()).contains("2000-10-01 to 2002-09-30 is left out");
        double octoberHm3 = volumesHm3(trial.sites("UK").read(withJanuary("160")), 0)[0];
        assertThat(Arrays.copyOf(volumesHm3(reading, 0), 31)).containsOnly(octoberHm3 / 31);
    }

    @Test
    void theCleanFileReadsBackExactly() throws IOException {
        InflowReading reading =
                trial.unit("cfs").sites("=a,b").columns(Map.of("UK", 0.3)).read(withJanuary("160"));
        StringBuilder clean = new StringBuilder();
        CleanCsv.write(reading.record(), List.of("=a,b"), clean);
        assertThat(clean).contains("month,\"'=a,b\"\n1999-10,0.2275");
        assertThat(volumesHm3(trial.unit("hm3").columns(Map.of()).read(clean.toString()), 0))
                .isEqualTo(volumesHm3(reading, 0));
    }

    @Test
    void aMonthlyTotalBelowADailyOneCarriesItsFloods() {
        TableFile daily = trial.file(
                "daily.txt",
                rows(days("1999-10-01", "2000-09-30"), day -> day + (day.getDayOfMonth() == 5 ? ",20" : ",1"))
                        .getBytes(StandardCharsets.UTF_8));
        TableFile monthly = trial.file(rows(months("1999-10", 12), month -> YearMonth.from(month) + ",112"));

        InflowReading reading = trial.sites("UK", "LK").total().read(List.of(daily, monthly));

        // October brings 50 hm³ from above, and the other 62 come in between.
        assertThat(Arrays.copyOf(volumesHm3(reading, 1), 31))
                .containsExactly(DoubleStream.generate(() -> 2).limit(31).toArray(), within(1e-12));
    }
}
