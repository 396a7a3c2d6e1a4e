package hydrosweep.model.cascade;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** See {@link Seasonal#hourly}. */
final class HourlySeries implements Variation {
    private static final long serialVersionUID = 1L;
    private static final int HOURS = 24;

    private final LocalDate firstDay;
    private final double[] values;

    HourlySeries(LocalDate firstDay, double[] values) {
        if (values.length % HOURS != 0) {
            throw new IllegalArgumentException("An hourly series needs whole days, not " + values.length + " hours");
        }
        DailySeries.requireWholeYear(firstDay, values.length / HOURS);
        this.firstDay = firstDay;
        this.values = values.clone();
    }

    @Override
    public double at(Steps steps, int step, Blocks blocks, int block) {
        int days = values.length / HOURS;
        int[] own = new int[steps.days(step)];
        Arrays.setAll(own, day -> steps.indexInSeries(step, day, firstDay, days, true));
        long years = Arrays.stream(own).allMatch(index -> index >= 0)
                ? 1
                : Math.max(1, ChronoUnit.YEARS.between(firstDay, firstDay.plusDays(days)));
        double dearerShare = 0;
        for (int dearer = 0; dearer < block; dearer++) {
            dearerShare += blocks.share(steps, step, dearer);
        }
        double[] hours = new double[HOURS * own.length];
        double sum = 0;
        for (int year = 0; year < years; year++) {
            for (int day = 0; day < own.length; day++) {
                int index = own[day] >= 0
                        ? own[day]
                        : sameDayIn(year, steps.placeInYear(step).plusDays(day));
                System.arraycopy(values, HOURS * Math.min(index, days - 1), hours, HOURS * day, HOURS);
            }
            Arrays.sort(hours);
            sum += meanOfDearest(hours, dearerShare, blocks.share(steps, step, block));
        }
        return sum / years;
    }

    /** The index of a day of the year within one of the series' whole years, from 0. */
    private int sameDayIn(int year, LocalDate date) {
        LocalDate from = firstDay.plusYears(year);
        MonthDay day = MonthDay.from(date);
        LocalDate same = day.atYear(from.getYear());
        return (int) ChronoUnit.DAYS.between(firstDay, same.isBefore(from) ? day.atYear(from.getYear() + 1) : same);
    }

    /** The mean of a share of the hours, after a dearer share. An hour on the border is split. */
    private static double meanOfDearest(double[] rising, double dearerShare, double share) {
        double from = dearerShare * rising.length;
        double until = from + share * rising.length;
        double sum = 0;
        double weights = 0;
        for (int rank = (int) from; rank < Math.min(until, rising.length); rank++) {
            double weight = Math.min(until, rank + 1) - Math.max(from, rank);
            sum += weight * rising[rising.length - 1 - rank];
            weights += weight;
        }
        return weights > 0 ? sum / weights : rising[Math.max(0, rising.length - 1 - (int) from)];
    }

    @Override
    public Variation map(DoubleUnaryOperator change) {
        return new HourlySeries(firstDay, extremes().map(change).toArray());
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
    public boolean equals(@Nullable Object other) {
        return other instanceof HourlySeries that
                && firstDay.equals(that.firstDay)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return values.length + " hours from " + firstDay;
    }
}
