package hydrosweep.model.cascade;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time steps of a horizon, numbered from 0. A {@link YearCalendar} makes them. */
public final class Steps implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * In an average year, {@code first} only places the step within a common year.
     *
     * @param calendarYear the name of the year that holds {@code first}
     */
    record Step(
            LocalDate first,
            int days,
            Month month,
            double seconds,
            double months,
            boolean dated,
            int calendarYear,
            int year,
            @Nullable String yearType)
            implements Serializable {
        Step named(int otherYear, @Nullable String otherType) {
            return new Step(first, days, month, seconds, months, dated, calendarYear, otherYear, otherType);
        }
    }

    private final Step[] steps;
    private transient int hash;

    Steps(List<Step> steps) {
        this.steps = steps.toArray(Step[]::new);
    }

    /** Several years as one horizon. */
    public static Steps join(List<Steps> parts) {
        return new Steps(
                parts.stream().flatMap(part -> Arrays.stream(part.steps)).toList());
    }

    /** The steps from {@code from} up to, but without, {@code until}. */
    public Steps slice(int from, int until) {
        return new Steps(Arrays.asList(steps).subList(from, until));
    }

    /** The same steps, standing for another year in values that change with the year. */
    public Steps inYear(int year) {
        return new Steps(Arrays.stream(steps)
                .map(step -> step.named(year, step.yearType()))
                .toList());
    }

    /** The same steps, with one of the {@link YearTypes}. */
    public Steps ofYearType(String type) {
        return new Steps(
                Arrays.stream(steps).map(step -> step.named(step.year(), type)).toList());
    }

    /** The year that a step stands for: its own, or for an average of years the one after them. */
    public int year(int step) {
        return steps[step].year();
    }

    /** Null where years have no types. */
    public @Nullable String yearType(int step) {
        return steps[step].yearType();
    }

    /** The first step after a step's year, or the count of steps. */
    public int endOfYear(int step) {
        int until = step + 1;
        while (until < steps.length
                && steps[until].year() == steps[step].year()
                && steps[until].first().isAfter(steps[until - 1].first())) {
            until++;
        }
        return until;
    }

    public int count() {
        return steps.length;
    }

    public double seconds(int step) {
        return steps[step].seconds();
    }

    public double hours(int step) {
        return steps[step].seconds() / 3600;
    }

    /** The month of the step's middle day, whose seasonal values apply to the whole step. */
    public Month month(int step) {
        return steps[step].month();
    }

    /** 1 for a month, about 1/30 for a day: the share of a monthly depth that falls in the step. */
    public double lengthInMonths(int step) {
        return steps[step].months();
    }

    /** The number of calendar days that the step covers. */
    public int days(int step) {
        return steps[step].days();
    }

    /** The step's first day; null in an average year. */
    public @Nullable LocalDate startDate(int step) {
        return steps[step].dated() ? steps[step].first() : null;
    }

    /** Whether the step is 29 February alone. */
    public boolean isLeapDay(int step) {
        Step day = steps[step];
        return day.days() == 1 && day.month() == Month.FEBRUARY && day.first().getDayOfMonth() == 29;
    }

    LocalDate placeInYear(int step) {
        return steps[step].first();
    }

    /** Where a series of days has one of a step's days: in the year that it stands for, else at its date, else −1. */
    int indexInSeries(int step, int day, LocalDate firstDay, int length, boolean byYear) {
        Step own = steps[step];
        LocalDate date = own.first().plusDays(day);
        long inYear = date.plusYears((long) own.year() - own.calendarYear()).toEpochDay() - firstDay.toEpochDay();
        if (byYear && own.dated() && inYear >= 0 && inYear < length) {
            return (int) inYear;
        }
        long atDate = date.toEpochDay() - firstDay.toEpochDay();
        return own.dated() && atDate >= 0 && atDate < length ? (int) atDate : -1;
    }

    Step undated(int step, double seconds, double months, int year) {
        Step own = steps[step];
        return new Step(own.first(), own.days(), own.month(), seconds, months, false, own.calendarYear(), year, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Steps that && Arrays.equals(steps, that.steps);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(steps);
        }
        return hash;
    }
}
