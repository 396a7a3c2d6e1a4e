package hydrosweep.model.cascade;

import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallNetwork.byHalf;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeasonalTest {
    private static final YearCalendar MONTHS = YearCalendar.of(Month.JANUARY, MonthLength.CALENDAR, StepLength.MONTH);
    private static final LocalDate FIRST_DAY = LocalDate.of(2001, 1, 1);
    private static final Blocks QUARTER = Blocks.of(List.of("peak", "night"), List.of(constant(0.25)));

    private static final Seasonal NESTED = Seasonal.byYear(Map.of(
            2000,
            constant(0),
            2010,
            Seasonal.byYearType(Map.of("dry", constant(-5), "wet", byHalf(months(100, 200), constant(20))))));

    @ParameterizedTest
    @CsvSource({"1990, 10", "2000, 10", "2001, 12", "2010, 30", "2015, 15", "2100, 0"})
    void byYearDrawsStraightLinesAndIsConstantBeyond(int year, double expected) {
        Seasonal value = Seasonal.byYear(Map.of(2000, constant(10), 2010, constant(30), 2020, constant(0)));

        assertThat(value.at(MONTHS.steps(year), 0)).isEqualTo(expected);
        assertThat(value.at(MONTHS.steps(1950).inYear(year), 11)).isEqualTo(expected);
    }

    @Test
    void aLimitThatComesIntoForceIsAbsentUntilItsYear() {
        Seasonal limit = Seasonal.byYear(Map.of(2000, constant(Double.POSITIVE_INFINITY), 2010, constant(30)));

        assertThat(limit.at(MONTHS.steps(2009), 0)).isInfinite();
        assertThat(limit.at(MONTHS.steps(2010), 0)).isEqualTo(30);
    }

    @Test
    void formsNest() {
        Steps wet = MONTHS.steps(2005).ofYearType("wet");

        assertThat(NESTED.at(wet, 1, QUARTER, 0)).isEqualTo(100);
        assertThat(NESTED.meanAt(wet, 1, QUARTER)).isEqualTo(0.25 * 100 + 0.75 * 10);
        assertThat(NESTED.map(number -> 2 * number).at(wet.ofYearType("dry"), 1))
                .isEqualTo(-5);
        assertThat(List.of(NESTED.min(), NESTED.max())).containsExactly(-5.0, 200.0);
        assertThat(NESTED.years()).containsExactly(2000, 2010);
        assertThat(NESTED.yearTypeNames()).containsExactly(Set.of("dry", "wet"));
        assertThat(NESTED.blockNames()).containsExactly(Set.of("peak", "night"));
    }

    @Test
    void monthsOfPlainNumbersStayPlain() {
        List<Seasonal> byMonth = new ArrayList<>(Collections.nCopies(12, constant(0)));
        byMonth.set(1, constant(7));
        assertThat(Seasonal.ofMonths(byMonth)).isEqualTo(months(0, 7));

        byMonth.set(0, byHalf(constant(3), constant(1)));
        Seasonal mixed = Seasonal.ofMonths(byMonth);
        assertThat(mixed.varies()).isTrue();
        assertThat(mixed.changesWithYear()).isFalse();
        assertThat(mixed.at(MONTHS.steps(2001), 0, QUARTER, 1)).isEqualTo(1);
    }

    @Test
    void aValueIsNeverGuessedWithoutItsYearTypeOrBlock() {
        Steps steps = MONTHS.steps(2010);

        assertThatIllegalStateException().isThrownBy(() -> NESTED.in(Month.MAY));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NESTED.at(steps, 0))
                .withMessageEndingWith("no type of year is given");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NESTED.at(steps.ofYearType("arid"), 0))
                .withMessageEndingWith("not arid");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NESTED.at(steps.ofYearType("wet"), 0))
                .withMessageEndingWith("no block is given");
        assertThatIllegalArgumentException().isThrownBy(() -> Seasonal.byYear(Map.of()));
    }

    @Test
    void aDayIsLookedUpInTheYearThatItStandsForThenAtItsDateThenAsTheMean() {
        Seasonal dated = Seasonal.daily(
                FIRST_DAY,
                IntStream.range(0, 730).mapToDouble(day -> day < 365 ? 10 : 30).toArray());

        assertThat(dated.at(MONTHS.steps(2001).inYear(2002), 0)).isEqualTo(30);
        assertThat(dated.at(MONTHS.steps(2001).inYear(2050), 0)).isEqualTo(10);
        assertThat(dated.at(MONTHS.steps(1990).inYear(2050), 0)).isEqualTo(20);
    }

    @Test
    void aSteadySeriesGivesItsNumberToTheLastDigit() {
        Seasonal steady = Seasonal.daily(
                FIRST_DAY, DoubleStream.generate(() -> 0.1).limit(365).toArray());

        assertThat(steady.at(MONTHS.steps(2001), 0)).isEqualTo(0.1);
    }

    @Test
    void anHourOnTheBorderOfTwoBlocksIsSplit() {
        Seasonal hourly = Seasonal.hourly(
                FIRST_DAY,
                IntStream.range(0, 8760).mapToDouble(hour -> hour % 24).toArray());
        Steps days = MONTHS.withStepLength(StepLength.DAY).steps(2001);
        Blocks blocks = Blocks.of(List.of("peak", "night"), List.of(constant(1.5 / 24)));

        assertThat(hourly.at(days, 40, blocks, 0)).isCloseTo((23 + 0.5 * 22) / 1.5, within(1e-9));
        assertThat(hourly.meanAt(days, 40, blocks)).isCloseTo(11.5, within(1e-9));
        assertThat(hourly.at(days, 40)).isCloseTo(11.5, within(1e-9));
    }

    @Test
    void outsideAnHourlySeriesEachYearIsDealtBeforeTheyAreAveraged() {
        // The dear quarter of the day is its first in 2001 and its last in 2002, so the mean day has half the peak.
        Seasonal hourly = Seasonal.hourly(
                FIRST_DAY,
                IntStream.range(0, 2 * 8760)
                        .mapToDouble(hour -> hour < 8760 ? (hour % 24 < 6 ? 100 : 0) : (hour % 24 >= 18 ? 60 : 0))
                        .toArray());

        assertThat(hourly.at(MONTHS.steps(2002), 3, QUARTER, 0)).isEqualTo(60);
        assertThat(hourly.at(MONTHS.steps(1990), 3, QUARTER, 0)).isEqualTo(80);
        assertThat(hourly.at(MONTHS.steps(1990), 3, QUARTER, 1)).isZero();
    }

    @Test
    void aSeriesNeedsAWholeYearOfWholeDays() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Seasonal.hourly(FIRST_DAY, new double[8761]))
                .withMessageContaining("whole days");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Seasonal.daily(FIRST_DAY, new double[364]))
                .withMessageContaining("whole year");
    }
}
