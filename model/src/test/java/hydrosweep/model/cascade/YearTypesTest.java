package hydrosweep.model.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YearTypesTest {
    private static final Set<Month> SPRING = Set.of(Month.APRIL, Month.MAY);
    private static final YearTypes TYPES =
            YearTypes.of("a", SPRING, Map.of("wet", Double.POSITIVE_INFINITY, "dry", 10.0, "normal", 20.0));

    @Test
    void aYearHasTheFirstTypeWhoseLimitIsAboveItsFlow() {
        assertThat(TYPES.names()).containsExactly("dry", "normal", "wet");
        assertThat(DoubleStream.of(-1, 9.9, 10, 20).mapToObj(TYPES::typeOf))
                .containsExactly("dry", "dry", "normal", "wet");
    }

    @Test
    void eachYearOfAHorizonIsTypedFromItsStartByItsOwnMonths() {
        Steps year = YearCalendar.of(Month.OCTOBER, MonthLength.CALENDAR, StepLength.MONTH)
                .steps(2001);
        double[] naturalHm3 = new double[24];
        naturalHm3[0] = 1000;
        naturalHm3[12 + 6] = 8;
        naturalHm3[12 + 7] = 8;

        Steps typed = TYPES.typed(Steps.join(List.of(year, year)), naturalHm3);

        assertThat(IntStream.of(0, 11, 12, 23).mapToObj(typed::yearType))
                .containsExactly("dry", "dry", "normal", "normal");
    }

    @Test
    void everyFlowMustHaveExactlyOneType() {
        double endless = Double.POSITIVE_INFINITY;
        assertThatIllegalArgumentException().isThrownBy(() -> YearTypes.of("a", SPRING, Map.of("dry", 10.0)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> YearTypes.of("a", SPRING, Map.of("dry", endless, "wet", endless)));
        assertThatIllegalArgumentException().isThrownBy(() -> YearTypes.of("a", Set.of(), Map.of("wet", endless)));
    }
}
