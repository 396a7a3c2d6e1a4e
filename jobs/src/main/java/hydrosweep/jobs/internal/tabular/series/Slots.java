package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.tabular.grid.ModelCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A series while it is being filled: a value, its line and its readings for each month or day from the first. */
final class Slots {
    final LocalDate first;
    final double[] values;
    /** 0 where the file has no row. */
    final int[] lines;
    /** Only of prices finer than days. */
    final Map<Integer, DayReadings> readings = new HashMap<>();

    Slots(LocalDate first, int length) {
        this.first = first;
        values = new double[length];
        lines = new int[length];
        Arrays.fill(values, Double.NaN);
    }

    /** Without the gaps at its ends; null if it has nothing else. */
    @Nullable
    Slots trimmed(boolean monthly) {
        int[] known = IntStream.range(0, values.length)
                .filter(at -> !Double.isNaN(values[at]))
                .toArray();
        if (known.length == 0) {
            return null;
        }
        int from = known[0];
        Slots part =
                new Slots(monthly ? first.plusMonths(from) : first.plusDays(from), known[known.length - 1] + 1 - from);
        for (int at = 0; at < part.values.length; at++) {
            part.take(at, this, from + at);
        }
        return part;
    }

    void take(int at, Slots from, int place) {
        values[at] = from.values[place];
        lines[at] = from.lines[place];
        DayReadings day = from.readings.isEmpty() ? null : from.readings.get(place);
        if (day != null) {
            readings.put(at, day);
        }
    }

    /** These are days of a model's calendar. Each of its months is stretched over the real one, and keeps its mean. */
    Slots onRealDays(ModelCalendar calendar) {
        long firstDay = first.toEpochDay();
        YearMonth firstMonth = calendar.monthOf(firstDay);
        LocalDate end =
                calendar.monthOf(firstDay + values.length - 1).plusMonths(1).atDay(1);
        Slots real = new Slots(firstMonth.atDay(1), (int) ChronoUnit.DAYS.between(firstMonth.atDay(1), end));
        int at = 0;
        for (YearMonth month = firstMonth; at < real.values.length; month = month.plusMonths(1)) {
            int start = (int) (calendar.firstDay(month) - firstDay);
            // In slices, of which a real day has as many as the model's month has days, and the reverse.
            int modelDays = calendar.length(month);
            int realDays = month.lengthOfMonth();
            for (int day = 0; day < realDays; day++, at++) {
                int from = day * modelDays;
                int until = from + modelDays;
                int firstPlace = start + from / realDays;
                int lastPlace = start + (until - 1) / realDays;
                if (firstPlace >= 0 && lastPlace < values.length) {
                    real.take(at, this, firstPlace);
                    for (int place = firstPlace + 1; place <= lastPlace; place++) {
                        int slices = Math.min(until, (place - start + 1) * realDays) - (place - start) * realDays;
                        real.values[at] += (values[place] - values[firstPlace]) * slices / modelDays;
                    }
                }
            }
        }
        return real;
    }
}
