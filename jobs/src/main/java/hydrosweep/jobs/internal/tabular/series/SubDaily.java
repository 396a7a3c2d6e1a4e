package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brings readings at any times to days. A reading holds until the next, or since the one before if it marks the end of
 * its interval. Volumes are summed.
 */
final class SubDaily {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = DateText.SECONDS_PER_DAY;
    private static final int LAST_HOUR_THAT_REPEATS = 3;

    private final int holdDays;
    private final boolean volumes;
    private final boolean marksEnd;
    private final boolean realDates;
    /** A day with so many readings has a mean even if they leave a hole. */
    private final int enoughReadings;

    /** Of the readings that have a value, in seconds from 1970. */
    private final long[] times;

    private final long[] days;
    private final double[] values;
    /** The readings that come after a row without a value. */
    private final BitSet afterBlank = new BitSet();

    private final int count;
    private final Spacing spacing;

    private int unevenDays;
    private final List<Long> daysWithHoles = new ArrayList<>();

    /** Intervals of up to {@code holdDays} are no holes, whatever the usual ones are. */
    SubDaily(Readings readings, int holdDays, boolean volumes, boolean marksEnd, boolean realDates) {
        this.holdDays = holdDays;
        this.volumes = volumes;
        this.realDates = realDates;
        int[] counts = readings.sortedCountsPerDay();
        enoughReadings =
                volumes || counts[counts.length / 2] < 2 ? Integer.MAX_VALUE : Math.min(counts[counts.length / 2], 24);
        times = new long[readings.count()];
        days = new long[readings.count()];
        values = new double[readings.count()];
        int known = 0;
        long blankTime = Long.MAX_VALUE;
        boolean hoursFromOne = false;
        for (int at = 0, next; at < readings.count(); at = next) {
            next = readings.nextTime(at);
            long hour = readings.second(at) / HOUR;
            if (next - at == 2 && mayChangeClocks(readings.day(at)) && (hour <= LAST_HOUR_THAT_REPEATS || hour == 23)) {
                next--;
            }
            hoursFromOne |= hour == 24;
            days[known] = readings.day(at);
            times[known] = readings.day(at) * DAY + readings.second(at);
            values[known] = readings.agreed(at, next, TimeStep.HOUR);
            if (Double.isNaN(values[known])) {
                blankTime =
                        known > 0 && times[known] > times[known - 1] ? Math.min(blankTime, times[known]) : blankTime;
            } else {
                afterBlank.set(known, blankTime < times[known]);
                blankTime = Long.MAX_VALUE;
                known++;
            }
        }
        count = known;
        this.marksEnd = marksEnd || hoursFromOne;
        spacing =
                new Spacing(IntStream.range(1, count).mapToLong(this::interval).toArray());
    }

    /** Each day that is covered, with its sum or mean and the readings behind it. */
    void forEachDay(DayConsumer consumer) {
        for (int from = 0, until; from < count; from = until) {
            until = from + 1;
            while (until < count && days[until] == days[from]) {
                until++;
            }
            for (long day = followsHole(from) ? days[from] : days[from - 1] + 1; day < days[from]; day++) {
                int held = marksEnd ? from : from - 1;
                unevenDays++;
                consumer.accept(day, values[held], alike(held, held + 1));
            }
            boolean holed = hasHole(from, until);
            int found = until - from;
            if (holed && found < enoughReadings) {
                continue;
            }
            if (holed) {
                daysWithHoles.add(days[from]);
            }
            DayReadings day = volumes || isEven(from, until) ? alike(from, until) : byTime(from, until);
            double sum = 0;
            for (int at = from; at < until; at++) {
                sum += values[at];
            }
            consumer.accept(days[from], volumes ? sum : day.mean(), day);
        }
    }

    interface DayConsumer {
        void accept(long day, double value, DayReadings readings);
    }

    /** After {@link #forEachDay}. */
    String account() {
        return Words.count(count, "reading")
                + (volumes ? " summed to days" : " averaged by time to days")
                + (unevenDays == 0
                        ? ""
                        : "; on " + Words.count(unevenDays, "day") + " they are uneven, and each holds "
                                + (marksEnd ? "since the one before" : "until the next"));
    }

    /** Those that were averaged all the same. */
    List<Long> daysWithHoles() {
        return daysWithHoles;
    }

    private long interval(int at) {
        return Math.max(0, times[at] - times[at - 1]);
    }

    /** Whether readings are missing before this one. A flow may hold for an hour, and clocks skip one in spring. */
    private boolean followsHole(int at) {
        if (at == 0 || at == count) {
            return true;
        }
        boolean skipped = mayChangeClocks(days[at]) || mayChangeClocks(days[at - 1]);
        boolean harmless = interval(at) <= (volumes ? 0 : HOUR + MINUTE)
                || (holdDays > 0 && days[at] - days[at - 1] <= holdDays)
                || (skipped && interval(at) >= HOUR && interval(at) <= Math.min(HOUR, spacing.usualSeconds()) + HOUR);
        return !harmless && (afterBlank.get(at) || days[at] - days[at - 1] > 1 || spacing.isUnusual(at - 1));
    }

    private boolean hasHole(int from, int until) {
        long lead = times[from] - days[from] * DAY;
        long tail = (days[from] + 1) * DAY - times[until - 1];
        // At one end of the day a reading's own interval reaches midnight; at the other it is the neighbour's.
        long reach = Math.max(volumes ? 0 : HOUR, spacing.usualSeconds());
        return IntStream.range(from + 1, until).anyMatch(this::followsHole)
                || (followsHole(from) && lead >= reach + (marksEnd ? MINUTE : 0))
                || (followsHole(until) && tail >= reach + (marksEnd ? 0 : MINUTE));
    }

    /** Whether equal intervals fill the day, with an hour more or less if the clocks may change. */
    private boolean isEven(int from, int until) {
        long[] inner = IntStream.range(from + 1, until)
                .mapToLong(this::interval)
                .filter(seconds -> seconds > 0)
                .sorted()
                .toArray();
        boolean changes = mayChangeClocks(days[from]);
        if (inner.length == 0) {
            return holdDays == 0;
        }
        long step = inner[0];
        int last = inner.length - 1;
        boolean skipsHour = changes && last > 0 && inner[last] == step + HOUR;
        long missed = Math.abs((until - from) * step - DAY);
        return inner[skipsHour ? last - 1 : last] - step <= 2 * MINUTE
                && (missed <= Math.min(step - 1, (long) (until - from) * MINUTE) || (changes && missed == HOUR));
    }

    private DayReadings alike(int from, int until) {
        double[] weights = new double[until - from];
        Arrays.fill(weights, 1);
        return new DayReadings(Arrays.copyOfRange(values, from, until), weights);
    }

    /** A reading of the day before or after joins in for the time up to midnight. */
    private DayReadings byTime(int from, int until) {
        unevenDays++;
        int first = marksEnd || followsHole(from) ? from : from - 1;
        int end = !marksEnd || followsHole(until) ? until : until + 1;
        long midnight = days[from] * DAY;
        double[] weights = new double[end - first];
        long start = midnight;
        for (int at = first; at < end; at++) {
            long stop = at == end - 1
                    ? midnight + DAY
                    : Math.max(start, Math.min(midnight + DAY, times[marksEnd ? at : at + 1]));
            weights[at - first] = (double) (stop - start);
            start = stop;
        }
        return new DayReadings(Arrays.copyOfRange(values, first, end), weights);
    }

    private boolean mayChangeClocks(long day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        int month = date.getMonthValue();
        return realDates
                && date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0
                && ((month >= 2 && month <= 4) || (month >= 9 && month <= 11));
    }
}
