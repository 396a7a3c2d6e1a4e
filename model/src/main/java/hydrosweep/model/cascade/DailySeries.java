package hydrosweep.model.cascade;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** See {@link Seasonal#daily}. */
final class DailySeries implements Variation {
    private static final long serialVersionUID = 1L;
    private static final int LEAP_YEAR = 2000;
    private static final int LEAP_DAY = 59;

    private final LocalDate firstDay;
    private final double[] values;
    private final double[] meanByDayOfYear = new double[366];
    private final boolean changesWithYear;
    private final double least;
    private final double most;

    /** Unless it changes with the year, a day is looked up at its own date alone. */
    DailySeries(LocalDate firstDay, double[] values, boolean changesWithYear) {
        requireWholeYear(firstDay, values.length);
        this.firstDay = firstDay;
        this.values = values.clone();
        this.changesWithYear = changesWithYear;
        least = Arrays.stream(values).min().orElseThrow();
        most = Arrays.stream(values).max().orElseThrow();
        double[] means = meanByDayOfYear;
        int[] counts = new int[means.length];
        for (int day = 0; day < values.length; day++) {
            int slot = slot(firstDay.plusDays(day));
            means[slot] += values[day];
            counts[slot]++;
        }
        for (int slot = 0; slot < means.length; slot++) {
            means[slot] = slot == LEAP_DAY && counts[slot] == 0 ? means[slot - 1] : means[slot] / counts[slot];
        }
    }

    static void requireWholeYear(LocalDate firstDay, int days) {
        if (firstDay.plusDays(days).isBefore(firstDay.plusYears(1))) {
            throw new IllegalArgumentException("A dated series must cover a whole year, not " + days + " days");
        }
    }

    IntStream calendarYears() {
        return IntStream.rangeClosed(
                firstDay.getYear(), firstDay.plusDays(values.length - 1L).getYear());
    }

    private static int slot(LocalDate date) {
        return MonthDay.from(date).atYear(LEAP_YEAR).getDayOfYear() - 1;
    }

    @Override
    public double at(Steps steps, int step, Blocks blocks, int block) {
        double sum = 0;
        for (int day = 0; day < steps.days(step); day++) {
            int index = steps.indexInSeries(step, day, firstDay, values.length, changesWithYear);
            sum += index >= 0
                    ? values[index]
                    : meanByDayOfYear[slot(steps.placeInYear(step).plusDays(day))];
        }
        double mean = sum / steps.days(step);
        // Rounding must not carry a limit past another that equals it.
        return changesWithYear ? Math.max(least, Math.min(most, mean)) : mean;
    }

    @Override
    public Variation map(DoubleUnaryOperator change) {
        return new DailySeries(firstDay, extremes().map(change).toArray(), changesWithYear);
    }

    @Override
    public List<Seasonal> parts() {
        return List.of();
    }

    @Override
    public DoubleStream extremes() {
        return Arrays.stream(values);
    }

    @Override
    public boolean changesWithYear() {
        return changesWithYear;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DailySeries that
                && firstDay.equals(that.firstDay)
                && changesWithYear == that.changesWithYear
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return values.length + " days from " + firstDay;
    }
}
