package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds stretches of a series that are in another unit than the rest. */
public final class ScaleBreaks {
    /** From one step to the next. A river may do that in a flood, but then recedes without a second jump. */
    private static final double JUMP = 100;

    /** A thousand, less what the seasons can hide of it. */
    private static final double OFF = 50;

    /** A river that jumps more often than this is one that runs dry. */
    private static final int MOST_JUMPS = 8;

    private record Stretch(int from, int until, double median) {}

    private ScaleBreaks() {}

    public static boolean isJump(double before, double after) {
        return before > 0 && after > 0 && Math.max(before / after, after / before) >= JUMP;
    }

    static void warn(DatedSeries series, Problems problems) {
        double[] values = IntStream.range(0, series.index(series.end()))
                .mapToDouble(series::value)
                .toArray();
        List<Stretch> stretches = stretches(values);
        if (stretches.size() < 2 || stretches.size() > MOST_JUMPS + 1) {
            return;
        }
        Stretch main = Collections.max(stretches, Comparator.comparingInt(each -> each.until() - each.from()));
        // The difference of two gauges passes close to zero by chance.
        boolean crossesZero = Arrays.stream(values).anyMatch(value -> value <= 0);
        List<Stretch> off = stretches.stream()
                .filter(stretch -> Math.max(stretch.median() / main.median(), main.median() / stretch.median()) >= OFF)
                .toList();
        for (Stretch stretch : off) {
            double ratio = stretch.median() / main.median();
            boolean dip = ratio < 1 && crossesZero && stretch.until() - stretch.from() < 3;
            if (!dip && off.stream().noneMatch(other -> areOneSeason(series, stretch, other))) {
                problems.warning(
                        series.file(),
                        series.line(stretch.from()),
                        series.label() + ": " + series.shown(new DatedSeries.Gap(stretch.from(), stretch.until(), 0))
                                + " has a median of " + Words.rounded(stretch.median()) + " against "
                                + Words.rounded(main.median())
                                + " in the rest, and may be a "
                                + (Math.max(ratio, 1 / ratio) < 3e4 ? "thousand" : "million") + " times too "
                                + (ratio < 1 ? "low" : "high")
                                + ". It was taken as it is; check it for another unit or decimal mark, or set check_unit: false if it is right");
            }
        }
    }

    /** Whether they are the same part of two successive years, as a monsoon is. */
    private static boolean areOneSeason(DatedSeries series, Stretch one, Stretch other) {
        long months = Math.abs(ChronoUnit.MONTHS.between(series.date(one.from()), series.date(other.from())));
        return Math.abs(months - 12) <= 1 && one.until() - one.from() > 1 && other.until() - other.from() > 1;
    }

    private static List<Stretch> stretches(double[] values) {
        List<Stretch> stretches = new ArrayList<>();
        int from = -1;
        int last = -1;
        for (int index = 0; index < values.length && stretches.size() <= MOST_JUMPS; index++) {
            if (values[index] > 0) {
                if (last >= 0 && isJump(values[last], values[index])) {
                    stretches.add(stretch(values, from, last + 1));
                    from = index;
                }
                from = from < 0 ? index : from;
                last = index;
            }
        }
        if (!stretches.isEmpty()) {
            stretches.add(stretch(values, from, last + 1));
        }
        return stretches;
    }

    private static Stretch stretch(double[] values, int from, int until) {
        double[] sorted = Arrays.stream(values, from, until)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return new Stretch(from, until, sorted[sorted.length / 2]);
    }
}
