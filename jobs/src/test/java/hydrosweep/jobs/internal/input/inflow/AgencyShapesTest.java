package hydrosweep.jobs.internal.input.inflow;

import static hydrosweep.jobs.internal.input.inflow.InflowTrial.days;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.format;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.months;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.rows;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.volumesHm3;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.years;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.MonthLength;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invented numbers in the shapes that agencies publish. A day's flow is 100 times its month plus its day. */
class AgencyShapesTest {
    private static final double HM3_PER_M3S_DAY = 0.0864;
    private static final double HM3_PER_CFS_DAY = 0.002_446_575_545_548_8;

    private final InflowTrial trial;

    AgencyShapesTest(@TempDir Path folder) {
        trial = new InflowTrial(folder)
                .calendar(Month.JANUARY, MonthLength.CALENDAR)
                .unit("m3/s");
    }

    private static int flow(LocalDate day) {
        return day.getMonthValue() * 100 + day.getDayOfMonth();
    }

    private static Stream<LocalDate> leapYear() {
        return days("2000-01-01", "2000-12-31");
    }

    private void assertDaily(String text, double hm3PerUnit) {
        InflowReading reading = trial.read(text);
        assertThat(years(reading)).containsExactly(2000);
        assertThat(volumesHm3(reading, 0))
                .containsExactly(
                        leapYear().mapToDouble(day -> flow(day) * hm3PerUnit).toArray(), within(1e-9));
        assertThat(trial.warnings()).isEmpty();
    }

    @Test
    void usgsTabsWithARowOfWidths() {
        String text =
                "# Discharge, cubic feet per second (Mean)\n#\nagency_cd\tsite_no\tdatetime\t7_00060_00003\t7_00060_00003_cd\n5s\t15s\t20d\t14n\t10s\n"
                        + rows(leapYear(), day -> "USGS\t01234500\t" + day + "\t" + flow(day) + "\tA");
        assertThat(trial.refusal(text)).contains("flows.csv:1:", "cubic feet per second", "m3/s");
        trial.unit("cfs");
        assertDaily(text, HM3_PER_CFS_DAY);
        trial.columns(Map.of("01234500", 1.0));
        assertDaily(text, HM3_PER_CFS_DAY);
    }

    @Test
    void camelsSpacesWhoseFlagIsAlsoTheNameOfTheDam() {
        trial.sites("A").unit("cfs");
        assertDaily(
                rows(
                        leapYear(),
                        day -> String.format(
                                Locale.ROOT,
                                "01234500 %s %8d.00 %s",
                                format(day, "yyyy MM dd"),
                                flow(day),
                                day.getMonthValue() > 2 ? "A" : "A:e")),
                HM3_PER_CFS_DAY);
    }

    @Test
    void grdcSemicolonsWithThreeDecimals() {
        String head = """
                # Title: GRDC STATION DATA FILE
                # missing values are indicated by -999.000
                # Catchment area (km²): 1234.0
                # Unit of measure: m³/s
                # DATA
                YYYY-MM-DD;hh:mm; Value
                """;
        assertDaily(head + rows(leapYear(), day -> day + ";--:--;    " + flow(day) + ".000"), HM3_PER_M3S_DAY);
        assertThat(volumesHm3(trial.read(head + rows(leapYear(), day -> day + ";--:--;    12.500")), 0)[0])
                .isCloseTo(1.08, within(1e-12));
    }

    @Test
    void anaMonthsByDaysAtTwoLevelsOfChecking() {
        String head =
                "Sistema de Informações Hidrológicas\nNivelConsistencia: 1 = Bruto, 2 = Consistido\n\nEstacaoCodigo;NivelConsistencia;Data;Hora;Maxima;Media;"
                        + eachDay(day -> String.format(Locale.ROOT, "Vazao%02d;", day))
                        + eachDay(day -> String.format(Locale.ROOT, "Vazao%02dStatus;", day)) + "\n";
        IntFunction<String> level = checked -> rows(
                months("2000-01", 12).sorted(Comparator.reverseOrder()),
                month -> "65310000;" + checked + ";" + format(month, "dd/MM/yyyy") + ";;9,5;"
                        + (int) month.datesUntil(month.plusMonths(1))
                                .mapToDouble(day -> flow(day))
                                .average()
                                .orElseThrow()
                        + ";"
                        + eachDay(day -> day > month.lengthOfMonth()
                                ? ";"
                                : flow(month.withDayOfMonth(day)) + (checked == 2 ? ",0;" : ",5;"))
                        + eachDay(day -> "1;"));
        String text = head + level.apply(1) + level.apply(2);
        assertThat(trial.refusal(text)).contains("duplicate", "where: {NivelConsistencia");
        trial.key("where", Map.of("NivelConsistencia", "2"));
        assertDaily(text, HM3_PER_M3S_DAY);
    }

    @Test
    void hydatMonthsByDaysWithSymbols() {
        assertDaily(
                "STATION_NUMBER,YEAR,MONTH,NO_DAYS" + eachDay(day -> ",FLOW" + day + ",FLOW_SYMBOL" + day) + "\n"
                        + rows(
                                months("2000-01", 12),
                                month -> "08MF005,2000," + month.getMonthValue() + "," + month.lengthOfMonth()
                                        + eachDay(day -> day > month.lengthOfMonth()
                                                ? ",,"
                                                : "," + flow(month.withDayOfMonth(day)) + ",B")),
                HM3_PER_M3S_DAY);
    }

    @Test
    void waterSurveyOfCanadaFlowsAboveLevels() {
        String text =
                "Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)\n ID,PARAM,Date,Value,SYM\n"
                        + rows(leapYear(), day -> "08MF005,1," + format(day, "yyyy/MM/dd") + "," + flow(day) + ",B")
                        + rows(leapYear(), day -> "08MF005,2," + format(day, "yyyy/MM/dd") + ",3.25,");
        assertThat(trial.refusal(text)).contains("where: {PARAM: 1}");
        trial.key("where", Map.of("PARAM", "1"));
        assertDaily(text, HM3_PER_M3S_DAY);
    }

    @Test
    void nrfaKeysAndValuesInPlaceOfHeadings() {
        assertDaily(
                "file,timestamp,2024-03-05T10:11:12\nstation,id,39999\nstation,name,Alder at Ford\ndataType,parameter,Flow\ndataType,units,m3/s\n"
                        + "data,first,2000-01-01\ndata,last,2000-12-31\n"
                        + rows(leapYear(), day -> day + "," + flow(day) + ".000"),
                HM3_PER_M3S_DAY);
    }

    @Test
    void bomCommentedHeadingsAndOffsets() {
        assertDaily(
                "#Station Long Name,Alder at Ford\n#Unit,cumec\n#Timestamp,Value,Quality Code,Interpolation Type\n"
                        + rows(leapYear(), day -> day + "T00:00:00.000+10:00," + flow(day) + ",10,603"),
                HM3_PER_M3S_DAY);
        trial.unit("ML/d");
        assertDaily(
                "#,\"Daily streamflow (ML/day) and quality code\"\nDate,Flow (ML),Bureau QCode\n"
                        + rows(leapYear(), day -> day + "," + flow(day) + ",A"),
                1e-3);
    }

    @Test
    void hubEauLitresAmongCodesAndCoordinates() {
        trial.unit("l/s");
        assertDaily(
                "code_site;code_station;date_obs_elab;resultat_obs_elab;date_prod;code_statut;libelle_statut;code_methode;longitude;latitude;grandeur_hydro_elab\n"
                        + rows(
                                leapYear(),
                                day -> "K0000010;K000001001;" + day + ";" + flow(day) + ".0;2022-0"
                                        + (1 + day.getMonthValue() / 7)
                                        + "-03T10:12:00Z;16;Donnée validée;8;2.3456;48.8123;QmJ"),
                HM3_PER_M3S_DAY / 1000);
    }

    @Test
    void dsiYearbookOfDaysByMonthsInWaterYears() {
        String text = Stream.of(2000, 2001)
                .map(year -> year
                        + " Su Yılı\nGün;EKİM;KASIM;ARALIK;OCAK;ŞUBAT;MART;NİSAN;MAYIS;HAZİRAN;TEMMUZ;AĞUSTOS;EYLÜL\n"
                        + eachDay(day -> day
                                + months((year - 1) + "-10", 12)
                                        .map(month -> day > month.lengthOfMonth()
                                                ? ";-----"
                                                : ";" + flow(month.withDayOfMonth(day)) + ",0")
                                        .collect(Collectors.joining())
                                + "\n")
                        + "Ortalama" + ";12,5".repeat(12) + "\n\n")
                .collect(Collectors.joining());
        assertThat(volumesHm3(trial.read(text), 0))
                .containsExactly(
                        leapYear()
                                .mapToDouble(day -> flow(day) * HM3_PER_M3S_DAY)
                                .toArray(),
                        within(1e-9));
        assertThat(trial.warnings())
                .contains("1999-10-01 to 1999-12-31 is left out", "2001-01-01 to 2001-09-30 is left out");
    }

    @Test
    void reclamationWorkbookWithFiveRowsOfHeadings() {
        List<List<Object>> sheet = new ArrayList<>(List.of(
                List.of("Natural flows"),
                List.of("Gauge", "09000100", "", "09000200"),
                List.of("Name", "Alder, CO", "", "Birch, CO"),
                List.of("Slot", "A.Inflow", "", "B.Inflow"),
                List.of("", "(ac-ft/month)", "", "(ac-ft/month)")));
        months("1906-01", 12)
                .forEach(month ->
                        sheet.add(List.of(month.plusMonths(1).minusDays(1), 5.0, "", -1000.0 * month.getMonthValue())));
        sheet.add(List.of("1906-2016", 5.0, "", -6500.0));
        InflowReading reading =
                trial.unit("af").sites("09000200").read(List.of(trial.file("flows.xlsx", SavedForms.workbook(sheet))));
        assertThat(volumesHm3(reading, 0)[1]).isCloseTo(-2.466_963_675, within(1e-8));
        assertThat(String.join("\n", reading.account()))
                .contains("sheet 'Flows'", "line 18 '1906-2016'", "column '09000200'", "1906-01 to 1906-12");
    }

    @Test
    void reclamationTwoDigitYearsAcrossTheCenturyWithALateStart() {
        String text = "Date,Storage (af),Inflow** (cfs),\n"
                + rows(
                        months("1962-10", 676),
                        month -> format(month, "d-MMM-yy") + ",7400," + (month.getYear() < 1964 ? " " : month.getYear())
                                + ", ")
                + ",,,\n**,Computed from 1980 through 2010.,,\n";
        InflowReading reading = trial.unit("cfs").columns(Map.of("Inflow", 1.0)).read(text);
        assertThat(years(reading)).startsWith(1964).endsWith(2018).hasSize(55);
        assertThat(volumesHm3(reading, 0)[1]).isCloseTo(1964 * 29 * HM3_PER_CFS_DAY, within(1e-9));
        assertThat(trial.columns(Map.of("Storage", 1.0)).refusal(text)).contains("'Storage (af)' gives the unit as af");
    }

    private static String eachDay(IntFunction<String> text) {
        return IntStream.rangeClosed(1, 31).mapToObj(text).collect(Collectors.joining());
    }
}
