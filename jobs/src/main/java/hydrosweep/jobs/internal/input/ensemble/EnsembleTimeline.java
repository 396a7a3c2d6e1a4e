package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.input.ensemble.EnsembleRows.NotPlain;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives the time of each row of an ensemble as a <i>tick</i>: a number that rises by one from step to step. */
abstract class EnsembleTimeline implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int SAMPLED_ROWS = 400;
    private static final int FIRST_REAL_YEAR = 1000;

    final YearCalendar calendar;
    private final ConcurrentHashMap<Integer, Steps> calendars = new ConcurrentHashMap<>();

    private EnsembleTimeline(YearCalendar calendar) {
        this.calendar = calendar;
    }

    /** Works out the kind of time and its step from the first realization. */
    static EnsembleTimeline of(
            EnsembleRows.RowSource source,
            int labelColumn,
            YearCalendar calendar,
            List<Integer> recordYears,
            @Nullable ZoneId zone)
            throws IOException {
        List<String> headings = source.headings();
        int year = EnsembleColumns.find(headings, "year");
        int month = EnsembleColumns.find(headings, "month");
        int step = EnsembleColumns.find(headings, "step");
        int date = EnsembleColumns.find(headings, "date", "time");
        boolean numbered = isNumbered(headings);
        DatePlaces dates = date >= 0 || year < 0
                ? new DatePlaces(date >= 0 ? date : month, -1, -1, -1, zone)
                : new DatePlaces(-1, year, month, EnsembleColumns.find(headings, "day"), null);
        if (date < 0 && month < 0 && !numbered) {
            throw new NotPlain("it has no column date or month");
        }
        List<Long> sample = new ArrayList<>();
        try (EnsembleRows rows = source.open(source.start())) {
            String first = null;
            while (sample.size() < SAMPLED_ROWS && rows.next()) {
                first = first == null ? rows.text(labelColumn) : first;
                LocalDate day = numbered ? null : dates.read(rows);
                if (!numbered && day == null && sample.isEmpty()) {
                    throw new NotPlain("its dates are not written like 2041-10 or 2041-10-01");
                }
                if (rows.text(labelColumn).equals(first) && (numbered || day != null)) {
                    sample.add(day == null ? Numbers.whole(rows.text(step)) : day.toEpochDay());
                }
            }
        }
        if (numbered) {
            return new Numbered(calendar.withStepLength(numberedStep(sample)), year, step, month, recordYears);
        }
        StepLength length = datedStep(sample);
        dates.checkZone(source, SAMPLED_ROWS, length == StepLength.MONTH);
        return new Dated(calendar.withStepLength(length), dates);
    }

    static boolean isNumbered(List<String> headings) {
        return EnsembleColumns.find(headings, "year") >= 0
                && EnsembleColumns.find(headings, "step") >= 0
                && EnsembleColumns.find(headings, "date", "time") < 0;
    }

    private static StepLength numberedStep(List<Long> steps) {
        // By distinct values, so that one wrong number is reported and does not change the step.
        long distinct = steps.stream().distinct().count();
        return distinct < 2 * 12 ? StepLength.MONTH : distinct < 2 * 52 ? StepLength.WEEK : StepLength.DAY;
    }

    private static StepLength datedStep(List<Long> days) {
        for (int row = 2; row < days.size(); row++) {
            long forward = days.get(row - 1) - days.get(row - 2);
            long back = days.get(row - 1) - days.get(row);
            LocalDate date = LocalDate.ofEpochDay(days.get(row));
            if (forward > 0 && forward <= 31 && back >= 334 && back <= 365 && date.getDayOfYear() == 1) {
                throw new NotPlain("January follows December in the same year, as in water years");
            }
        }
        long[] sorted = days.stream().mapToLong(day -> day).sorted().distinct().toArray();
        long least = Long.MAX_VALUE;
        for (int row = 1; row < sorted.length; row++) {
            least = Math.min(least, sorted[row] - sorted[row - 1]);
        }
        if (least > 1 && least < 28) {
            throw new NotPlain("its steps are neither days nor months");
        }
        return least == 1 ? StepLength.DAY : StepLength.MONTH;
    }

    /** The tick of the present row. */
    abstract int tick(EnsembleRows row);

    /** The tick of a year's first step. */
    abstract int firstTick(int year);

    abstract int yearOf(int tick);

    /** The year whose calendar a year has. */
    abstract int calendarYear(int year);

    abstract String describe(int tick);

    /** Whether rows have a year and a step, as {@code generate} writes them, and no dates. */
    final boolean isNumbered() {
        return this instanceof Numbered;
    }

    final TimeStep step() {
        return TimeStep.valueOf(calendar.stepLength().name());
    }

    /** Whether the years are the calendar's, and no count from 1 that only this reader takes. */
    final boolean hasRealYear(int tick) {
        return !isNumbered() && yearOf(tick) >= FIRST_REAL_YEAR;
    }

    final Steps steps(int year) {
        return calendars.computeIfAbsent(calendarYear(year), calendar::steps);
    }

    final Month month(int tick) {
        int year = yearOf(tick);
        return steps(year).month(tick - firstTick(year));
    }

    /** Months or days with dates of their own. */
    private static final class Dated extends EnsembleTimeline {
        private static final long serialVersionUID = 1L;

        private final DatePlaces columns;

        Dated(YearCalendar calendar, DatePlaces columns) {
            super(calendar);
            this.columns = columns;
        }

        private boolean isDaily() {
            return calendar.stepLength() == StepLength.DAY;
        }

        private int tick(LocalDate date) {
            return isDaily() ? (int) date.toEpochDay() : 12 * date.getYear() + date.getMonthValue() - 1;
        }

        private LocalDate date(int tick) {
            return isDaily()
                    ? LocalDate.ofEpochDay(tick)
                    : LocalDate.of(0, 1, 1).plusMonths(tick);
        }

        @Override
        int tick(EnsembleRows row) {
            LocalDate date = columns.read(row);
            if (date == null && columns.shown(row).matches(".*\\b0?2[- ](29|30)\\b.*")) {
                throw new NotPlain(
                        "it has the date " + Words.quote(columns.shown(row)) + ", as a year of 360 days does");
            }
            if (date == null) {
                throw row.fault(Words.quote(columns.shown(row)) + " is no date like 2041-10 or 2041-10-01");
            }
            return tick(date);
        }

        @Override
        int firstTick(int year) {
            return tick(calendar.firstDay(year));
        }

        @Override
        int yearOf(int tick) {
            return calendar.yearOf(date(tick));
        }

        @Override
        int calendarYear(int year) {
            return year;
        }

        @Override
        String describe(int tick) {
            return (isDaily() ? date(tick) : YearMonth.from(date(tick))).toString();
        }
    }

    /** Years from 1, which borrow the calendars of the record's years in turn, and steps from 1 in each. */
    private static final class Numbered extends EnsembleTimeline {
        private static final long serialVersionUID = 1L;
        private static final int LAST_YEAR = 1_000_000;

        private final int yearColumn;
        private final int stepColumn;
        private final int monthColumn;
        private final int[] recordYears;
        /** The steps before each of the record's years, and after them the steps of all. */
        private final int[] stepsBefore;

        Numbered(YearCalendar calendar, int yearColumn, int stepColumn, int monthColumn, List<Integer> recordYears) {
            super(calendar);
            this.yearColumn = yearColumn;
            this.stepColumn = stepColumn;
            this.monthColumn = monthColumn;
            this.recordYears = recordYears.stream().mapToInt(year -> year).toArray();
            stepsBefore = new int[recordYears.size() + 1];
            for (int year = 1; year <= recordYears.size(); year++) {
                stepsBefore[year] = stepsBefore[year - 1] + steps(year).count();
            }
        }

        @Override
        int tick(EnsembleRows row) {
            int year = Numbers.whole(row.text(yearColumn));
            if (year < 1 || year > LAST_YEAR) {
                throw row.fault("the year " + Words.quote(row.text(yearColumn)) + " is no whole number from 1");
            }
            Steps steps = steps(year);
            int step = Numbers.whole(row.text(stepColumn));
            if (step < 1 || step > steps.count()) {
                throw row.fault("the step is " + Words.quote(row.text(stepColumn)) + ", but year " + year
                        + ", with the calendar of " + calendarYear(year) + ", has steps 1 to " + steps.count());
            }
            int month = steps.month(step - 1).getValue();
            if (monthColumn >= 0 && Numbers.whole(row.text(monthColumn)) != month) {
                throw row.fault("step " + step + " is in month " + Words.quote(row.text(monthColumn))
                        + ", but in month " + month
                        + " of this study; use the calendar.year_starts and the record it was written with");
            }
            return firstTick(year) + step - 1;
        }

        @Override
        int firstTick(int year) {
            int count = recordYears.length;
            return (year - 1) / count * stepsBefore[count] + stepsBefore[(year - 1) % count];
        }

        @Override
        int yearOf(int tick) {
            int count = recordYears.length;
            int found = Arrays.binarySearch(stepsBefore, tick % stepsBefore[count]);
            return tick / stepsBefore[count] * count + (found >= 0 ? found + 1 : -found - 1);
        }

        @Override
        int calendarYear(int year) {
            return recordYears[(year - 1) % recordYears.length];
        }

        @Override
        String describe(int tick) {
            int year = yearOf(tick);
            return "year " + year + ", step " + (tick - firstTick(year) + 1);
        }
    }
}
