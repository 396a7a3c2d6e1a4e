package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.dates.TimeSteps;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A dated storage or level. Each row holds at the end of its day, week or month, and it runs straight in between. */
final class StepEnds {
    private final LocalDate first;

    /** By day: the value at its end. */
    private final double[] values;

    /** Each day comes with the value of its row. */
    StepEnds(DatedSeries series, double[] byDay) {
        first = series.first();
        values = byDay.clone();
        // A single year is a curve that repeats, so it begins where it ends.
        double earlier = byDay[first.plusDays(byDay.length).isAfter(first.plusYears(1)) ? 0 : byDay.length - 1];
        for (int from = 0, last = 0; from < values.length; from = ++last) {
            while (last + 1 < values.length && isSameRow(series, first.plusDays(last), first.plusDays(last + 1L))) {
                last++;
            }
            for (int day = from; day < last; day++) {
                values[day] = earlier + (byDay[last] - earlier) * (day - from + 1) / (last - from + 1);
            }
            earlier = byDay[last];
        }
    }

    private static boolean isSameRow(DatedSeries series, LocalDate day, LocalDate next) {
        if (!next.isBefore(series.end())) {
            return true;
        }
        int one = series.index(day);
        int other = series.index(next);
        return (series.isMonthly() || !isCoarse(series))
                ? one == other
                : (series.line(one) == series.line(other) && series.value(one) == series.value(other));
    }

    private static boolean isCoarse(DatedSeries series) {
        return series.step() != TimeStep.DAY && series.step() != TimeStep.HOUR;
    }

    /** A step takes the mean of its days, so each of them is given the value at the step's end. */
    Seasonal on(YearCalendar calendar) {
        List<Double> byDay = new ArrayList<>();
        LocalDate from = first;
        for (int year = calendar.yearOf(first); year <= calendar.yearOf(first.plusDays(values.length)); year++) {
            Steps steps = calendar.steps(year);
            for (int step = 0; step < steps.count(); step++) {
                LocalDate start = Objects.requireNonNull(steps.startDate(step));
                long lastDay = ChronoUnit.DAYS.between(first, start) + steps.days(step) - 1;
                if (lastDay >= 0 && lastDay < values.length) {
                    from = byDay.isEmpty() ? start : from;
                    byDay.addAll(Collections.nCopies(steps.days(step), values[(int) lastDay]));
                }
            }
        }
        // Fifty-two weeks may fall a day short of a year.
        while (from.plusDays(byDay.size()).isBefore(from.plusYears(1))) {
            byDay.add(byDay.get(0));
        }
        return Seasonal.daily(
                from, byDay.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** For the account of how a file was understood. */
    static String meaning(DatedSeries series) {
        return ", each at the end of its "
                + switch (series.step()) {
                    case HOUR, DAY -> "day";
                    case WEEK -> "week";
                    case TEN_DAYS -> "ten days";
                    case MONTH -> "month";
                };
    }

    /** A row dated on the first day of its period may as well be a reading of that day, which ends the period before. */
    static void checkDates(SeriesColumn column, DatedSeries series, Problems problems) {
        DatedTable table = column.table();
        Cells cells = column.cells();
        boolean datedFirst = IntStream.range(0, cells.count())
                .anyMatch(index -> table.hasDays(cells.row(index))
                        && series.first().equals(table.date(cells.row(index), cells.column(index))));
        if (isCoarse(series) && datedFirst && table.body().options().datesMark() == null) {
            problems.warning(
                    series.file(),
                    series.line(0),
                    series.label() + " is " + TimeSteps.adjective(series.step()) + ", and the row of " + series.first()
                            + " is taken to hold at the end of the period that begins then. If it was read on that day,"
                            + " set dates_mark: end beside the file; to confirm, set dates_mark: start");
        }
    }
}
