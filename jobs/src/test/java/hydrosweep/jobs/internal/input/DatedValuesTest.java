package hydrosweep.jobs.internal.input;

import static hydrosweep.jobs.internal.input.SmallStudy.NETWORK;
import static hydrosweep.jobs.internal.input.SmallStudy.TEXT;
import static hydrosweep.jobs.internal.input.SmallStudy.upper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Options;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatedValuesTest {
    private static final YearCalendar MONTHS = YearCalendar.of(Month.JANUARY, MonthLength.CALENDAR, StepLength.MONTH);

    private final SmallStudy study;

    DatedValuesTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
        // In 2003 the first ten days of April differ.
        study.write(
                "days.csv",
                LocalDate.of(2003, 1, 1)
                        .datesUntil(LocalDate.of(2005, 1, 1))
                        .map(day -> day
                                + (day.getYear() == 2003 && day.getMonthValue() == 4 && day.getDayOfMonth() <= 10
                                        ? ",40,3,230"
                                        : ",100,3,210"))
                        .collect(Collectors.joining("\n", "date,service,use,level (m)\n", "\n")));
        study.write(
                "months.csv",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> YearMonth.of(2003, month) + ",25.92")
                        .collect(Collectors.joining("\n", "month,demand\n", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            availability={file: days.csv, column: service, unit: "%"} | 2003 | 0.8
            availability={file: days.csv, column: service, unit: "%"} | 2004 | 1
            availability={file: days.csv, column: service, unit: "%"} | 2010 | 0.9
            withdrawal_m3s={file: days.csv, column: use}              | 2003 | 3
            withdrawal_cfs={file: days.csv, column: use}              | 2003 | 0.08495
            withdrawal_cfs={file: days.csv, column: use, unit: l/s}   | 2003 | 0.003
            withdrawal_m3s={file: days.csv, column: use, unit: hm3}   | 2003 | 34.72222
            withdrawal_m3s={file: months.csv, unit: hm3}              | 2003 | 10
            withdrawal_m3s={by_year: {2002: 0, 2004: {file: months.csv}}} | 2003 | 12.96
            evaporation_mm={file: days.csv, column: use}              | 2003 | 90
            evaporation_mm={file: months.csv, unit: in}               | 2003 | 658.368
            level_min_m={file: days.csv, column: level}               | 2003 | 166.66667
            """)
    void aSeriesIsLaidOntoAprilInTheModelsUnit(String set, int year, double expected) {
        Reservoir upper = upper(study.base("reservoirs.upper." + set));
        Seasonal value = Stream.of(
                        upper.availability(), upper.withdrawalM3s(), upper.evaporationMm(), upper.storageMinHm3())
                .filter(Seasonal::varies)
                .findFirst()
                .orElseThrow();

        assertThat(value.at(MONTHS.steps(year), 3)).isCloseTo(expected, within(1e-5));
    }

    @Test
    void itsFileIsAnInputAndIsDescribed() {
        LoadedStudy loaded = study.read(TEXT, "reservoirs.upper.withdrawal_m3s={file: months.csv}");

        assertThat(loaded.inputs()).extracting(LoadedStudy.InputFile::name).contains("months.csv");
        assertThat(loaded.notes()).anyMatch(note -> note.contains("monthly in m3/s, 2003-01 to 2003-12"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            availability={file: days.csv, column: service}            | days.csv:2: column 'service' is 100 for 2003-01-01; it must be a share
            availability={file: days.csv, column: servise}            | has no column 'servise'
            availability={file: days.csv}                             | Choose one with column
            availability=days.csv                                     | write {file: days.csv}
            capacity_mw={file: months.csv, unit: cfs}                 | must be one of MW
            level_min_ft={file: days.csv, column: level}              | is in m, but the study's unit is ft
            level_min_m={file: days.csv, column: use}                 | which the level curve does not rise to
            withdrawal_m3s={file: days.csv, column: use, last_line: 99} | must cover a whole year
            must_run_m3s={file: days.csv, column: service}            | above the turbine maximum
            price_per_mwh={file: months.csv, unit: ct/kWh}            | a price per MWh
            """)
    void aFaultySeriesIsOneError(String set, String words) {
        assertThat(study.errors(TEXT, "reservoirs.upper." + set))
                .singleElement()
                .asString()
                .contains(words);
    }

    /** Six hours of each day cost 100 and the others 20, by the clocks of a place that changes them. */
    @ParameterizedTest
    @ValueSource(ints = {60, 15})
    void hoursAreDealtIntoBlocksThroughTheChangesOfTheClocks(int minutes) {
        ZonedDateTime start = LocalDate.of(2003, 1, 1).atStartOfDay(ZoneId.of("Europe/Berlin"));
        study.write(
                "hours.csv",
                Stream.iterate(start, time -> time.getYear() == 2003, time -> time.plusMinutes(minutes))
                        .map(time ->
                                time.toLocalDateTime() + "," + (time.getHour() >= 15 && time.getHour() < 21 ? 100 : 20))
                        .collect(Collectors.joining("\n", "time,price\n", "\n")));
        List<Scenario> scenarios = study.read(
                        NETWORK, "price_per_mwh={file: hours.csv}", "scenarios=[{name: flat, set: {blocks: null}}]")
                .study()
                .scenarios();
        Options blocked = scenarios.get(0).operation().options();
        Seasonal byBlock = Objects.requireNonNull(blocked.prices()).perMwh();
        Prices flat =
                Objects.requireNonNull(scenarios.get(1).operation().options().prices());
        Steps steps = MONTHS.steps(2003);

        assertThat(byBlock.at(steps, 0, blocked.blocks(), 0)).isCloseTo(100, within(1e-9));
        assertThat(byBlock.at(steps, 0, blocked.blocks(), 1)).isCloseTo(20, within(1e-9));
        for (int month = 0; month < steps.count(); month++) {
            assertThat(byBlock.at(steps, month, blocked.blocks(), 0)).isCloseTo(100, within(0.2));
            assertThat(byBlock.meanAt(steps, month, blocked.blocks()))
                    .isCloseTo(flat.perMwh(steps, month), within(1e-9));
        }
    }
}
