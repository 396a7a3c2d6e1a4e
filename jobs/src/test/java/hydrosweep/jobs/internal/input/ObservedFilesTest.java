package hydrosweep.jobs.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.internal.study.Observations;
import hydrosweep.model.internal.study.Observations.Reading;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservedFilesTest {
    private final SmallStudy study;

    ObservedFilesTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    private static String rows(LocalDate first, LocalDate end, Period step, Function<LocalDate, String> row) {
        return first.datesUntil(end, step).map(day -> row.apply(day) + "\n").collect(Collectors.joining());
    }

    private static String monthsOf2003(Function<YearMonth, String> row) {
        return rows(
                LocalDate.of(2003, 1, 1),
                LocalDate.of(2004, 1, 1),
                Period.ofMonths(1),
                day -> row.apply(YearMonth.from(day)));
    }

    private String naming(String key, String keys, String content) {
        study.write("seen.csv", content);
        return SmallStudy.TEXT + key + ": {file: seen.csv, " + keys + "}\n";
    }

    @Test
    void monthsComeInAnyLayoutAndNeverPassForYears() {
        for (String file : List.of(
                "month,upper (GWh)\n" + monthsOf2003(month -> month + ",2"),
                "date,upper (MWh)\n" + monthsOf2003(month -> month.atEndOfMonth() + ",2000"),
                "plant,year,month,gwh\n" + monthsOf2003(month -> "upper,2003," + month.getMonthValue() + ",2"),
                "plant,year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Total (GWh)\nupper,2003" + ",2".repeat(12)
                        + ",24\n")) {
            Observations observed = study.read(
                            naming("observed_generation", file.contains("Total") ? "unit: GWh" : "", file))
                    .study()
                    .observed();

            assertThat(observed.monthlyEnergyMwh()).as(file).hasSize(12).allMatch(month -> month.value() == 2000);
            assertThat(observed.wholeYears(study.base().calendar()))
                    .containsExactly(new YearEnergy("upper", 2003, 24_000));
            assertThat(observed.wholeYears(
                            study.base("calendar.year_starts=oct").calendar()))
                    .isEmpty();
        }
    }

    @Test
    void energyThatThePlantCannotMakeAndAYearOfNoneAreWarnedOf() {
        BiFunction<String, Integer, List<String>> warnings = (unit, second) -> study.read(
                        naming("observed_generation", "unit: " + unit, "year,upper\n2003,50\n2004," + second + "\n"))
                .warnings();

        assertThat(warnings.apply("GWh", 40))
                .noneMatch(text -> text.contains("Check the unit") || text.contains("next to nothing"));
        assertThat(warnings.apply("TWh", 40)).anyMatch(text -> text.contains("in 2003, its best year"));
        assertThat(warnings.apply("MWh", 40)).anyMatch(text -> text.contains("in 2003, its best year"));
        assertThat(warnings.apply("GWh", 0)).anyMatch(text -> text.contains("next to nothing from upper in 2004"));
    }

    @Test
    void aYearlyTableMayHaveADate() {
        String file =
                "plant,year,gwh,revised\nupper,2003,5,2004-03-02\nupper,2004,6,2005-06-11\nupper,2005,7,2006-03-01\n";

        assertThat(study.read(naming("observed_generation", "", file))
                        .study()
                        .observed()
                        .yearlyEnergy())
                .hasSize(3);
    }

    @Test
    void yearsOfLikeEnergyDoNotPassForSerialDates() {
        String file = "Year,upper (MWh)\n2003,368\n2004,377\n2005,386\n2006,395\n2007,404\n2008,350\n";

        assertThat(study.read(naming("observed_generation", "", file))
                        .study()
                        .observed()
                        .yearlyEnergy())
                .hasSize(6)
                .startsWith(new YearEnergy("upper", 2003, 368));
    }

    @Test
    void daysAreSummedAndPartMonthsAreCounted() {
        String days = rows(
                LocalDate.of(2003, 1, 15),
                LocalDate.of(2003, 5, 1),
                Period.ofDays(1),
                day -> day + (day.equals(LocalDate.of(2003, 3, 9)) ? ",NA" : ",10"));
        LoadedStudy loaded = study.read(naming("observed_generation", "unit: MWh", "date,upper\n" + days));

        assertThat(loaded.study().observed().monthlyEnergyMwh())
                .containsExactly(
                        new Reading("upper", YearMonth.of(2003, 2), 280),
                        new Reading("upper", YearMonth.of(2003, 4), 300));
        assertThat(loaded.warnings()).anyMatch(text -> text.contains("2 of 4 plant-months with days missing"));
        assertThat(loaded.notes())
                .anyMatch(text -> text.contains("daily in MWh") && text.contains("left out for gaps: 2"));
    }

    @Test
    void aMonthThatItsDaysDoNotCoverIsLeftOut() {
        String file = "plant,month,gwh,days_covered\n" + monthsOf2003(month -> "upper," + month + ",2,30");

        assertThat(study.read(naming("observed_generation", "", file))
                        .study()
                        .observed()
                        .monthlyEnergyMwh())
                .extracting(month -> month.month().getMonthValue())
                .containsExactly(2, 4, 6, 9, 11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2003|the first and the last year",
                "[2005, 2003]|write [2003, 2005]",
                "[2005, 2009]|choose from 2003 to 2003"
            })
    void calibrationYearsMustHoldAMeteredYear(String typed, String cure) {
        assertThat(study.errors(naming("observed_generation", "calibrate: " + typed, "plant,year,gwh\nupper,2003,5\n")))
                .singleElement()
                .asString()
                .contains("calibrate", cure);
    }

    @Test
    void dailyLevelsGiveTheStorageAtEachMonthsEnd() {
        String days = rows(
                LocalDate.of(2003, 1, 15),
                LocalDate.of(2003, 3, 15),
                Period.ofDays(1),
                day -> day + "," + (100 + day.getDayOfMonth()) + ".5");
        String file = "date,lower (m)\n" + days.replace("128.5", "134");

        assertThat(study.read(naming("observed_storage", "", file))
                        .study()
                        .observed()
                        .storagesHm3())
                .extracting(month -> Math.round(month.value()))
                .containsExactly(15L, 40L);
    }

    @Test
    void aStorageThatCannotBeIsRefusedOrDoubted() {
        String high = "month,upper\n" + monthsOf2003(month -> month + ",2000");
        String onTheFirst = "date,upper\n" + monthsOf2003(month -> month.atDay(1) + ",200");

        assertThat(study.errors(naming("observed_storage", "", high)))
                .singleElement()
                .asString()
                .contains("set unit");
        assertThat(study.errors(naming("observed_storage", "unit: hm3", high.replace("upper", "upper (%)")))
                        .get(0))
                .contains("gives the unit as %");
        assertThat(study.errors(naming("observed_storage", "unit: ft", onTheFirst))
                        .get(0))
                .contains("does not reach");
        assertThat(study.warnings(naming("observed_storage", "unit: hm3", high)))
                .anyMatch(text -> text.contains("outside its limits"));
        assertThat(study.warnings(naming("observed_storage", "unit: hm3", onTheFirst)))
                .anyMatch(text -> text.contains("dates_mark: end"));
        assertThat(study.read(naming("observed_storage", "unit: hm3, dates_mark: end", onTheFirst))
                        .study()
                        .observed()
                        .storagesHm3()
                        .get(0))
                .isEqualTo(new Reading("upper", YearMonth.of(2002, 12), 200));
    }
}
