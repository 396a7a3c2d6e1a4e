package hydrosweep.model.internal.inflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForecastTest {
    private static final Seasonal UNSCALED = Seasonal.constant(1);

    private static Steps steps(List<InflowYear> years) {
        return Steps.join(years.stream().map(InflowYear::steps).toList());
    }

    /** The first site's forecast, with all that is not yet known hidden behind NaN. */
    private static double[] forecast(Forecast forecast, List<InflowYear> years, int known) {
        double[] volumes = years.stream()
                .flatMapToDouble(year -> Arrays.stream(year.localHm3()[0]))
                .toArray();
        Arrays.fill(volumes, known, volumes.length, Double.NaN);
        forecast.fill(steps(years), new double[][] {volumes}, known, volumes.length);
        return volumes;
    }

    @Test
    void theAverageForecastFindsEachDayAroundALeapDay() {
        // Each day's volume is its day of the month, and 28 on the leap day.
        Hydrology hydrology = Records.hydrology(Records.of(Records.DAYS, 1, 5, (site, year, day) -> {
            Steps days = Records.DAYS.steps(Records.FIRST_YEAR + year);
            return days.isLeapDay(day) ? 28 : days.startDate(day).getDayOfMonth();
        }));
        List<InflowYear> years = hydrology.years().subList(3, 5);
        Forecast average = hydrology.forecast(ForecastKind.AVERAGE, UNSCALED);
        double[] truth = forecast(average, years, 731);
        for (int known : new int[] {1, 151, 152, 153, 366, 400}) {
            assertThat(forecast(average, years, known)).containsExactly(truth, within(1e-9));
        }
    }

    @Test
    void persistenceIsTheConditionalMeanOfALognormalRiver() {
        int years = 2000;
        double[] scores = Records.normals(1, years, 0.7, 0, 1)[0];
        Hydrology hydrology = Records.hydrology(Records.of(
                Records.MONTHS, 1, years, (s, y, m) -> 100 * Math.exp(0.5 * scores[12 * y + m])));
        List<InflowYear> drought = Records.of(
                        Records.MONTHS, 1, 5, (s, y, m) -> 100 * Math.exp(y == 0 && m == 11 ? -1 : 0))
                .years();
        double[] expected = forecast(hydrology.forecast(ForecastKind.PERSISTENCE, UNSCALED), drought, 12);
        for (int ahead : new int[] {1, 2, 6, 48}) {
            // From a score of −2, the score is normal with mean −2·ρ and variance 1 − ρ².
            double rho = Math.pow(0.7, ahead);
            double mean = 100 * Math.exp(0.5 * -2 * rho + 0.125 * (1 - rho * rho));
            // A fitted value two deviations out has a standard error of 0.5·√(5/n) at most.
            assertThat(expected[11 + ahead]).isCloseTo(mean, withinPercentage(100 * 3 * 0.5 * Math.sqrt(5.0 / years)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void forecastsReadOnlyThePastAndFollowTheScale(StepLength length) {
        Hydrology hydrology = new Hydrology(Records.lognormal(1, 30, 2), Records.series(1), length);
        Seasonal scale = Seasonal.byMonth(0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6);
        List<InflowYear> years = hydrology.years().subList(0, 3);
        List<InflowYear> scaled = years.stream()
                .map(year -> year.scaled(step -> scale.at(year.steps(), step)))
                .toList();
        Steps steps = steps(years);
        for (ForecastKind kind : ForecastKind.values()) {
            for (int known : new int[] {1, 2, steps.count() / 3, steps.count() / 2, steps.count() - 1}) {
                double[] plain = forecast(hydrology.forecast(kind, UNSCALED), years, known);
                assertThat(Arrays.stream(plain).allMatch(volume -> volume > 0)).isTrue();
                Arrays.setAll(plain, step -> plain[step] * scale.in(steps.month(step)));
                assertThat(forecast(hydrology.forecast(kind, scale), scaled, known))
                        .containsExactly(plain, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void persistenceBeatsTheAverageOnAPersistentRiver(StepLength length) {
        Hydrology hydrology = new Hydrology(Records.lognormal(1, 40, 3), Records.series(1), length);
        List<InflowYear> years = hydrology.draw(GeneratorKind.PAR, 1, 1, 20);
        Steps steps = steps(years);
        double[] truth = forecast(hydrology.forecast(ForecastKind.AVERAGE, UNSCALED), years, steps.count());
        Map<ForecastKind, Double> squares = new EnumMap<>(ForecastKind.class);
        for (ForecastKind kind : ForecastKind.values()) {
            Forecast forecast = hydrology.forecast(kind, UNSCALED);
            double[][] volumes = {truth.clone()};
            for (int known = 1; known < truth.length; known++) {
                forecast.fill(steps, volumes, known, known + 1);
                squares.merge(kind, Math.pow(volumes[0][known] - truth[known], 2), Double::sum);
                volumes[0][known] = truth[known];
            }
        }
        // Even a month ahead, a lag-1 correlation of 0.7 explains about half of the variance.
        assertThat(squares.get(ForecastKind.PERSISTENCE)).isLessThan(0.75 * squares.get(ForecastKind.AVERAGE));
    }
}
