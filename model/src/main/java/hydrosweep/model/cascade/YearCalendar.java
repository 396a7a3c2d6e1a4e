package hydrosweep.model.cascade;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts years into steps. A year is named after the calendar year that it ends in. */
public final class YearCalendar implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int WEEKS = 52;
    private static final double SECONDS_PER_DAY = 86_400;

    private final Month firstMonth;
    private final MonthLength monthLength;
    private final StepLength stepLength;

    private YearCalendar(Month firstMonth, MonthLength monthLength, StepLength stepLength) {
        this.firstMonth = firstMonth;
        this.monthLength = monthLength;
        this.stepLength = stepLength;
    }

    public static YearCalendar of(Month firstMonth, MonthLength monthLength, StepLength stepLength) {
        return new YearCalendar(firstMonth, monthLength, stepLength);
    }

    public Month firstMonth() {
        return firstMonth;
    }

    public Month lastMonth() {
        return firstMonth.minus(1);
    }

    public MonthLength monthLength() {
        return monthLength;
    }

    public StepLength stepLength() {
        return stepLength;
    }

    /** The same years, cut into other steps. */
    public YearCalendar withStepLength(StepLength other) {
        return new YearCalendar(firstMonth, monthLength, other);
    }

    public LocalDate firstDay(int year) {
        return LocalDate.of(firstMonth == Month.JANUARY ? year : year - 1, firstMonth, 1);
    }

    /** The name of the year that holds a date. */
    public int yearOf(LocalDate date) {
        return date.isBefore(firstDay(date.getYear() + 1)) ? date.getYear() : date.getYear() + 1;
    }

    public Steps steps(int year) {
        List<Steps.Step> steps = new ArrayList<>();
        LocalDate end = firstDay(year + 1);
        LocalDate from = firstDay(year);
        while (from.isBefore(end)) {
            LocalDate until = switch (stepLength) {
                case MONTH -> from.plusMonths(1);
                case WEEK -> steps.size() == WEEKS - 1 ? end : from.plusWeeks(1);
                case DAY -> from.plusDays(1);
            };
            steps.add(step(from, until, year));
            from = until;
        }
        return new Steps(steps);
    }

    private Steps.Step step(LocalDate from, LocalDate until, int year) {
        int days = (int) (until.toEpochDay() - from.toEpochDay());
        int inFirstMonth = Math.min(days, from.lengthOfMonth() - from.getDayOfMonth() + 1);
        double months =
                (double) inFirstMonth / from.lengthOfMonth() + (double) (days - inFirstMonth) / until.lengthOfMonth();
        double seconds = SECONDS_PER_DAY * (monthLength == MonthLength.THIRTY_DAYS ? 30 * months : days);
        return new Steps.Step(from, days, from.plusDays(days / 2).getMonth(), seconds, months, true, year, year, null);
    }

    /**
     * The steps of an average of years: each has its mean length and no date. With daily steps there are 365, and
     * 28 February takes in the leap days.
     */
    public Steps averageSteps(List<Integer> years) {
        Steps common = steps(2002);
        double[] seconds = new double[common.count()];
        double[] months = new double[common.count()];
        for (int year : years) {
            Steps steps = steps(year);
            int target = -1;
            for (int step = 0; step < steps.count(); step++) {
                target += steps.isLeapDay(step) ? 0 : 1;
                seconds[target] += steps.seconds(step);
                months[target] += steps.lengthInMonths(step);
            }
        }
        int next = years.stream().reduce(0, Math::max) + 1;
        List<Steps.Step> mean = new ArrayList<>();
        for (int step = 0; step < common.count(); step++) {
            mean.add(common.undated(step, seconds[step] / years.size(), months[step] / years.size(), next));
        }
        return new Steps(mean);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YearCalendar that
                && firstMonth == that.firstMonth
                && monthLength == that.monthLength
                && stepLength == that.stepLength;
    }

    @Override
    public int hashCode() {
        return Objects.hash(firstMonth, monthLength, stepLength);
    }
}
