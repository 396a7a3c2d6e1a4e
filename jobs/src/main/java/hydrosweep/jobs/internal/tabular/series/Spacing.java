package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.tabular.text.DateText;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;

/** How far apart a gauge's readings usually are, and so which longer intervals are holes in its record. */
final class Spacing {
    private static final int MINUTE = 60;
    private static final double LEAST_SHARE_OF_USUAL = 0.03;
    private static final double REGULAR_SHARE = 0.9;
    private static final int MOST_USUAL_LENGTHS = 5;
    /** Between the jitter of a clock and a reading that is missing. */
    private static final double HOLE = 1.5;

    private static final int NEW_RHYTHM = 3;

    private final long[] intervals;
    private final long usual;

    /** The intervals are in seconds, in order of time. */
    Spacing(long[] intervals) {
        this.intervals = intervals;
        Map<Long, Long> countByMinutes = Arrays.stream(intervals)
                .filter(seconds -> seconds <= DateText.SECONDS_PER_DAY + MINUTE)
                .boxed()
                .collect(Collectors.groupingBy(
                        seconds -> Math.max(1, (seconds + MINUTE / 2) / MINUTE), Collectors.counting()));
        long all = minutes(countByMinutes);
        countByMinutes.entrySet().removeIf(length -> length.getKey() * length.getValue() < LEAST_SHARE_OF_USUAL * all);
        boolean regular = all > 0
                && countByMinutes.size() <= MOST_USUAL_LENGTHS
                && minutes(countByMinutes) >= REGULAR_SHARE * all;
        usual = regular ? MINUTE * Collections.max(countByMinutes.keySet()) : DateText.SECONDS_PER_DAY;
    }

    private static long minutes(Map<Long, Long> countByMinutes) {
        return countByMinutes.entrySet().stream()
                .mapToLong(length -> length.getKey() * length.getValue())
                .sum();
    }

    /** The longest of the usual intervals; a day for a gauge that is read whenever the flow changes. */
    long usualSeconds() {
        return usual;
    }

    boolean isUnusual(int index) {
        return intervals[index] >= HOLE * usual && (intervals[index] > DateText.SECONDS_PER_DAY || !isInRun(index));
    }

    private boolean isInRun(int index) {
        int run = 1;
        for (int step : new int[] {-1, 1}) {
            for (int at = index + step;
                    run < NEW_RHYTHM && at >= 0 && at < intervals.length && intervals[at] == intervals[index];
                    at += step) {
                run++;
            }
        }
        return run >= NEW_RHYTHM;
    }
}
