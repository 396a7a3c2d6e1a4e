package hydrosweep.jobs.internal.input.inflow;

import static hydrosweep.jobs.internal.input.inflow.InflowTrial.days;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.format;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.rows;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.volumesHm3;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.years;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.MonthLength;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invented exports of hydrometric databases, which hold levels and flags in the same form as flows. */
class ExportedSeriesTest {
    private static final String TWELVE = "1,2,3,4,5,6,7,8,9,10,11,12.5";

    private final InflowTrial trial;

    ExportedSeriesTest(@TempDir Path folder) {
        trial = new InflowTrial(folder)
                .calendar(Month.JANUARY, MonthLength.CALENDAR)
                .unit("m3/s");
    }

    private static double flow(LocalDate day) {
        return day.getMonthValue() * 40 + day.getDayOfMonth() + 0.5;
    }

    private static String daily(Function<LocalDate, String> row) {
        return rows(days("2000-01-01", "2000-12-31"), row);
    }

    private void assertDaily(String text) {
        assertThat(volumesHm3(trial.read(text), 0))
                .containsExactly(
                        days("2000-01-01", "2000-12-31")
                                .mapToDouble(day -> flow(day) * 0.0864)
                                .toArray(),
                        within(1e-9));
    }

    private void assertMonthly(String text) {
        InflowReading reading = trial.unit("hm3").read(text);
        assertThat(years(reading)).containsExactly(2000, 2001);
        assertThat(volumesHm3(reading, 0)).startsWith(1, 2, 3).endsWith(11, 12.5);
    }

    @Test
    void timesWithoutColonsOrBeforeTheDate() {
        for (String pattern : List.of(
                "yyyyMMdd 0000",
                "yyyyMMdd/1200",
                "yyyyMMdd1200",
                "yyyyMMdd000000",
                "yyyyMMdd07",
                "yyyyMMdd'T'090000'Z'",
                "ddMMMyyyy 2400",
                "00:00:00 dd/MM/yyyy",
                "dd/MM/yyyy")) {
            assertDaily("date,flow\n" + daily(day -> format(day, pattern) + "," + flow(day)));
        }
    }

    @Test
    void theDatesOfAStationsHistoryAreNoData() {
        String text = """
                Messstelle:   ;Erle
                Pegelnullpunkt:
                 gültig seit: ;Höhe [m ü.A.]:
                  01.01.1976  ;316,78
                  01.01.1988  ;315,78
                Koordinaten:
                 gültig seit: ;Länge: ;Breite:
                  01.01.1953  ;16 17 11 ;47 18 50
                Einheit:      ;m³/s
                Werte:
                """ + daily(day -> format(day, "dd.MM.yyyy 00:00:00 ;") + (flow(day) + "").replace('.', ','));
        assertDaily(text);
        assertThat(trial.warnings()).isEmpty();
        assertThat(trial.refusal(text.replace("m³/s", "l/s"))).contains("flows.csv:9:", "l/s");
        assertThat(trial.refusal(text.replace("m³/s", "[cm]"))).contains("flows.csv:9:", "no unit of flow");
    }

    @Test
    void levelsDoNotFillTheGapsOfFlows() {
        String text = "ID,PARAM,Date,Value\n"
                + daily(day -> "08AA001," + (day.getMonthValue() < 7 ? 1 : 2) + "," + day + "," + flow(day));
        assertThat(trial.refusal(text)).contains("flows.csv:184:", "where: {PARAM: 1}");
        trial.key("check_unit", "false");
        assertDaily(text);
    }

    @Test
    void rowsOfAnotherQuantityAreRefused() {
        assertThat(trial.refusal(
                        "Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)\nID,PARAM,Date,Value\n"
                                + daily(day -> "08AA001,2," + day + "," + flow(day))))
                .contains("'2' under 'PARAM', which is no flow");
        String text = "STATION_ID,SENSOR_TYPE,DATE TIME,VALUE\n" + daily(day -> "ALD,STORAGE," + day + "," + flow(day));
        assertThat(trial.refusal(text)).contains("'STORAGE' under 'SENSOR_TYPE'");
        assertDaily(text.replace("STORAGE", "INFLOW"));
    }

    @Test
    void aTitleOrAnyColumnMayGiveTheUnit() {
        String data = daily(day -> day + ";" + flow(day));
        assertThat(trial.refusal("Tageswerte Wasserstand [cm]\nDatum;Wert\n" + data))
                .contains("in cm");
        assertDaily("Pegelnullpunkt: 391 m\nDatum;Wert\n" + data);
        assertThat(trial.refusal("#SANR1|*|CUNITl/s|*|\n" + data)).contains("l/s");
        assertDaily("#SANR1|*|CUNITm3/s|*|\n" + data);
        assertThat(trial.refusal("Datum;Wert;Mass\n" + data.replace("\n", ";l/s\n")))
                .contains("l/s");
    }

    @Test
    void anIdForEachRowIsNoSite() {
        String text = "id,monitoring_location_id,statistic_id,time,value\n"
                + daily(day -> "a" + day.toEpochDay() + ",USGS-01234500,00003," + day + "," + flow(day));
        assertDaily(text);
        trial.columns(Map.of("01234500", 1.0));
        assertDaily(text);
    }

    @Test
    void extremesAndFlagsAreNotTakenForTheFlow() {
        assertDaily("Date,Mean,Max flow\n" + daily(day -> day + "," + flow(day) + ",900.5"));
        assertDaily("Date,Gauge,15 min flow\n" + daily(day -> day + ",1.5," + flow(day)));
        assertDaily("POS.  1-8   = Date of daily flow  CCYYMMDD\nDATE     D AVG F/R  QUAL\n"
                + daily(day ->
                        format(day, "yyyyMMdd") + (flow(day) < 100 ? "      " : "     ") + flow(day) + "     1"));
        trial.read("Date,Max flow\n" + daily(day -> day + "," + flow(day)));
        assertThat(trial.warnings()).contains("confirm it with inflow_columns");
    }

    @Test
    void monthsInRomanNumeralsOrWithoutAHeadingOverTheYears() {
        String years = "2000," + TWELVE + "\n2001," + TWELVE + "\n";
        assertMonthly("Year,I,II,III,IV,V,VI,VII,VIII,IX,X,XI,XII\n" + years);
        assertMonthly("Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n" + years);
    }

    @Test
    void aGaugesNumberBeforeTheYearsOfAMatrixWithoutHeadings() {
        trial.key("layout", "year-by-month").key("year_starts", "jan").columns(Map.of("6", 1.0));
        String other = ",5".repeat(12) + "\n";
        assertMonthly("1,2000" + other + "1,2001" + other + "6,2000," + TWELVE + "\n6,2001," + TWELVE + "\n");
    }
}
