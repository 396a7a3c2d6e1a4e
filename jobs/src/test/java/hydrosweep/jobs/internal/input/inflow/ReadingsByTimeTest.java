package hydrosweep.jobs.internal.input.inflow;

import static hydrosweep.jobs.internal.input.inflow.InflowTrial.days;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.rows;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.volumesHm3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Readings within a day, at any spacing. */
class ReadingsByTimeTest {
    private static final LocalDateTime START = LocalDateTime.parse("1999-10-01T00:00");
    private static final int MINUTES = 366 * 1440;
    private static final double HM3_PER_M3S_DAY = 0.0864;

    private final InflowTrial trial;

    ReadingsByTimeTest(@TempDir Path folder) {
        trial = new InflowTrial(folder).unit("m3/s");
    }

    private static String readings(IntStream minutes, IntToDoubleFunction flow) {
        return "time,UK\n"
                + minutes.mapToObj(minute -> START.plusMinutes(minute) + "," + flow.applyAsDouble(minute) + "\n")
                        .collect(Collectors.joining());
    }

    @Test
    void aGaugeThatIsReadAtRandomGivesTheIntegralOfItsSteps() {
        Random random = new Random(1);
        TreeMap<Integer, Double> flowByMinute = new TreeMap<>();
        for (int minute = 0; minute < MINUTES; minute += 1 + random.nextInt(random.nextBoolean() ? 30 : 600)) {
            flowByMinute.put(minute, 1.0 + random.nextInt(90));
        }
        double[] expected = new double[366];
        IntStream.range(0, MINUTES)
                .forEach(minute -> expected[minute / 1440] +=
                        flowByMinute.floorEntry(minute).getValue() * 60e-6);

        InflowReading reading =
                trial.read(readings(flowByMinute.keySet().stream().mapToInt(minute -> minute), flowByMinute::get));

        assertThat(volumesHm3(reading, 0)).containsExactly(expected, within(1e-9));
    }

    @Test
    void aDailyGaugeMayBeReadMoreOftenInAFlood() {
        String text = "time,UK\n" + rows(days("1999-10-01", "2000-09-30"), day -> day + " 00:00,10")
                + "1999-10-02 18:00,50\n";
        assertThat(volumesHm3(trial.read(text), 0))
                .startsWith(new double[] {10 * HM3_PER_M3S_DAY, 20 * HM3_PER_M3S_DAY}, within(1e-12));
    }

    @Test
    void theStepMayChangeButAHoleIsAGap() {
        IntPredicate sixHourlyWeek = minute -> minute % (minute / 1440 / 7 == 3 ? 360 : 60) == 0;
        assertThat(volumesHm3(trial.read(readings(IntStream.range(0, MINUTES).filter(sixHourlyWeek), minute -> 10)), 0))
                .containsOnly(10 * 86_400 / 1e6);
        assertThat(trial.refusal(readings(
                        IntStream.range(0, MINUTES).filter(sixHourlyWeek).filter(minute -> minute / 300 != 21),
                        minute -> 10)))
                .contains("no value for 1999-10-05");
    }

    @Test
    void aHoleInQuarterHoursIsHeldThroughAndNamed() {
        String text = readings(
                IntStream.range(0, MINUTES).filter(minute -> minute % 15 == 0 && (minute <= 360 || minute >= 720)),
                minute -> minute == 360 ? 50 : 10);
        assertThat(volumesHm3(trial.read(text), 0)[0]).isCloseTo(20 * HM3_PER_M3S_DAY, within(1e-12));
        assertThat(trial.warnings()).contains("lacks readings for over an hour on 1999-10-01");
    }

    @Test
    void aDayThatLacksAVolumeIsAGap() {
        assertThat(trial.unit("hm3")
                        .refusal(readings(
                                IntStream.range(0, MINUTES).filter(minute -> minute % 15 == 0 && minute != 6000),
                                minute -> 1)))
                .contains("no value for 1999-10-05");
    }
}
