package hydrosweep.jobs.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NumberListsTest {
    @Test
    void numbersAreRoundedToShortJson() {
        assertThat(DoubleStream.of(0, -0.0, 1e-12, 12.5, -12.34567, 0.0123456, 1234567, 99999.9, Double.NaN)
                        .mapToObj(value -> NumberLists.rounded(value, 5)))
                .containsExactly("0", "0", "0", "12.5", "-12.346", "12346e-6", "12346e2", "100000", "null");
    }
}
