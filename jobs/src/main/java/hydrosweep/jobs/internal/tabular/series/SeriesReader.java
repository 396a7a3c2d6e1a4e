package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.dates.TimeSteps;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.GapCodes;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.ModelCalendar;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Brings one site's cells to months or days. */
public final class SeriesReader {
    /** What the values are: volumes add up over time, and the others are averaged. */
    public enum SeriesKind {
        VOLUME,
        RATE,
        PRICE,
        /** A storage or a level, which holds at a moment. */
        STATE
    }

    private final DatedTable table;
    private final Cells cells;
    private final SeriesKind kind;
    private final boolean modelled;
    private final Problems problems;
    private final TableOptions options;
    private final Grid grid;
    private final double[] values;
    private final StampEdges edges;
    private final List<String> notes = new ArrayList<>();

    private SeriesReader(DatedTable table, Cells cells, SeriesKind kind, boolean modelled, Problems problems) {
        this.table = table;
        this.cells = cells;
        this.kind = kind;
        this.modelled = modelled;
        this.problems = problems;
        options = table.body().options();
        grid = cells.grid();
        table.requireDatesFor(cells);
        values = table.body().values(cells, problems);
        GapCodes.erase(values, cells, kind != SeriesKind.PRICE, options, problems);
        edges = new StampEdges(table, cells);
    }

    /** Adds errors about single cells, and throws those that leave no series. */
    public static DatedSeries read(DatedTable table, Cells cells, SeriesKind kind, Problems problems) {
        return new SeriesReader(table, cells, kind, false, problems).read();
    }

    /** The same for a model's output, in which leap days that are all absent are no gaps. */
    public static DatedSeries readModelled(DatedTable table, Cells cells, SeriesKind kind, Problems problems) {
        return new SeriesReader(table, cells, kind, true, problems).read();
    }

    private DatedSeries read() {
        Readings readings = readings(ModelCalendar.STANDARD);
        TimeStep step = step(readings);
        ModelCalendar calendar = step == TimeStep.DAY || step == TimeStep.HOUR
                ? calendar(readings.distinctDays())
                : ModelCalendar.STANDARD;
        if (calendar != ModelCalendar.STANDARD) {
            readings = readings(calendar);
            notes.add("a " + calendar + " calendar, each month stretched over the real one at the same mean");
        }
        readings.refuseDaysThatDoNotExist(problems);
        Periods periods = edges.periods(step, readings.distinctDays(), kind != SeriesKind.STATE, problems);
        Slots slots = fill(readings, step, periods, calendar);
        int repeats = readings.finishRepeats();
        if (kind == SeriesKind.VOLUME) {
            readings.warnOfMergedSeries(problems);
        }
        if (repeats > 0) {
            notes.add(Words.count(repeats, "row") + " merged with another of the same date and value");
        }
        slots = (calendar == ModelCalendar.STANDARD ? slots : slots.onRealDays(calendar))
                .trimmed(step == TimeStep.MONTH);
        if (slots == null) {
            throw grid.refusal(0, cells.label() + " has no whole day of values");
        }
        Map<Integer, String> codesByLine = new HashMap<>();
        for (int index = 0; index < values.length; index++) {
            if (Double.isNaN(values[index]) && Numbers.isNumber(cells.text(index))) {
                codesByLine.put(cells.line(index), cells.text(index));
            }
        }
        DatedSeries series = new DatedSeries(
                new DatedSeries.Source(
                        grid.file(),
                        cells.label(),
                        listed(readings, periods, calendar),
                        codesByLine,
                        List.copyOf(notes)),
                options.holdDays() != null && readings.count() == readings.distinctDays().length ? TimeStep.DAY : step,
                slots);
        if (!problems.hasErrors() && options.checkUnit()) {
            ScaleBreaks.warn(series, problems);
        }
        return series;
    }

    private Readings readings(ModelCalendar calendar) {
        boolean midnightEndsDay = edges.endsIntervals()
                && IntStream.range(0, cells.count())
                                .map(index -> table.second(cells.row(index), cells.column(index)))
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
        Readings readings = new Readings(table, cells, values, calendar, midnightEndsDay, problems);
        if (IntStream.range(0, readings.count()).noneMatch(readings::isKnown)) {
            throw grid.refusal(table.body().headings().line(), cells.label() + " has no values");
        }
        int last = readings.count() - 1;
        if (readings.day(last) - readings.day(0) > Limits.RECORD_YEARS * 366L) {
            throw grid.refusal(
                    readings.line(last),
                    "the dates run from " + calendar.shown(readings.day(0)) + " (line " + readings.line(0) + ") to "
                            + calendar.shown(readings.day(last)) + ", past the limit of " + Limits.RECORD_YEARS
                            + " years");
        }
        return readings;
    }

    private TimeStep step(Readings readings) {
        if (options.holdDays() != null && kind == SeriesKind.VOLUME) {
            throw grid.refusal(0, "has volumes, which do not hold from one reading to the next; leave hold_days out");
        }
        TimeStep step = options.holdDays() == null ? options.timeStep() : TimeStep.HOUR;
        long[] days = readings.distinctDays();
        if (step == null && IntStream.range(0, cells.count()).noneMatch(index -> table.hasDays(cells.row(index)))) {
            step = TimeStep.MONTH;
        } else if (step == null) {
            int[] counts = readings.sortedCountsPerDay();
            step = days.length == 1 ? TimeStep.DAY : TimeSteps.of(days);
            step = counts[counts.length / 2] > 1 || (step == TimeStep.DAY && counts[counts.length - 1] > 1)
                    ? TimeStep.HOUR
                    : step;
        }
        if (step == TimeStep.DAY && options.timeStep() == null && hasOneValueEachMonth(readings)) {
            problems.warning(
                    grid.file(),
                    0,
                    cells.label() + " has one value a month among daily rows, and each is taken for its whole month;"
                            + " for single days, set time_step: day");
            step = TimeStep.MONTH;
        }
        if (step == null) {
            throw grid.refusal(
                    readings.line(0),
                    cells.label() + ": the dates are not a day, a week, ten days or a month apart ("
                            + Words.list(Arrays.stream(days)
                                    .limit(4)
                                    .mapToObj(ModelCalendar.STANDARD::shown)
                                    .toList())
                            + "); check them and date_order. If they are right, set "
                            + (kind == SeriesKind.VOLUME
                                    ? ""
                                    : "hold_days: " + longestInterval(days)
                                            + " for readings that each hold until the next, or ")
                            + "time_step: day for days with gaps between");
        }
        if (step != TimeStep.HOUR) {
            table.rowDates().checkZone(cells.row(readings.cell(0)), step == TimeStep.MONTH);
        }
        return step;
    }

    private static boolean hasOneValueEachMonth(Readings readings) {
        long[] days = IntStream.range(0, readings.count())
                .filter(readings::isKnown)
                .mapToLong(readings::day)
                .distinct()
                .toArray();
        return days.length >= 12
                && TimeSteps.of(days) == TimeStep.MONTH
                && Arrays.stream(days)
                                .mapToObj(ModelCalendar.STANDARD::monthOf)
                                .distinct()
                                .count()
                        == days.length;
    }

    private static long longestInterval(long[] days) {
        return IntStream.range(1, days.length)
                .mapToLong(at -> days[at] - days[at - 1])
                .max()
                .orElse(1);
    }

    /** A model's calendar shows in the days that every year lacks. */
    private ModelCalendar calendar(long[] days) {
        if (!modelled || options.modelCalendar() != null || table.statedCalendar() != ModelCalendar.STANDARD) {
            return table.statedCalendar();
        }
        List<LocalDate> dates =
                Arrays.stream(days).mapToObj(LocalDate::ofEpochDay).toList();
        if (table.countsDays()) {
            int most = dates.stream().mapToInt(LocalDate::getDayOfYear).max().orElseThrow();
            boolean leap = dates.stream().anyMatch(date -> date.isLeapYear() && date.getDayOfYear() == most);
            return most == 360
                    ? ModelCalendar.THIRTY_DAYS
                    : most == 365 && leap ? ModelCalendar.NO_LEAP : ModelCalendar.STANDARD;
        }
        boolean skips = IntStream.range(1, days.length)
                .anyMatch(at -> days[at] - days[at - 1] == 2
                        && DatedSeries.isLeapDay(dates.get(at).minusDays(1)));
        return skips && dates.stream().noneMatch(DatedSeries::isLeapDay)
                ? ModelCalendar.NO_LEAP
                : ModelCalendar.STANDARD;
    }

    private Slots fill(Readings readings, TimeStep step, Periods periods, ModelCalendar calendar) {
        LocalDate first = periods.start(readings.day(0));
        Slots slots = new Slots(first, periods.place(first, periods.end(readings.day(readings.count() - 1))));
        for (int from = 0, until; from < readings.count(); from = until) {
            LocalDate start = periods.start(readings.day(from));
            until = from + 1;
            while (until < readings.count()
                    && periods.start(readings.day(until)).equals(start)) {
                until++;
            }
            double value = step == TimeStep.HOUR ? Double.NaN : readings.agreed(from, until, step);
            int place = periods.place(first, start);
            int count = periods.place(first, periods.end(readings.day(from))) - place;
            for (int at = Math.max(0, place); at < Math.min(slots.values.length, place + count); at++) {
                slots.values[at] = kind == SeriesKind.VOLUME ? value / count : value;
                slots.lines[at] = readings.line(from);
            }
        }
        if (step == TimeStep.HOUR) {
            fillDays(readings, slots, calendar);
        }
        return slots;
    }

    private void fillDays(Readings readings, Slots slots, ModelCalendar calendar) {
        SubDaily days = new SubDaily(
                readings,
                Objects.requireNonNullElse(options.holdDays(), 0),
                kind == SeriesKind.VOLUME,
                edges.endsIntervals(),
                calendar == ModelCalendar.STANDARD);
        days.forEachDay((day, value, own) -> {
            int at = (int) (day - slots.first.toEpochDay());
            slots.values[at] = value;
            if (kind == SeriesKind.PRICE) {
                slots.readings.put(at, own);
            }
        });
        notes.add(days.account());
        List<Long> holed = days.daysWithHoles();
        if (!holed.isEmpty()) {
            problems.warning(
                    grid.file(),
                    slots.lines[(int) (holed.get(0) - slots.first.toEpochDay())],
                    cells.label() + " lacks readings for over an hour on "
                            + Words.list(holed.stream().map(calendar::shown).toList())
                            + "; the reading beside each hole is held through it");
        }
    }

    /** A matrix has a cell for every month of its last year, whether or not that year is over. */
    private DatedSeries.Listed listed(Readings readings, Periods periods, ModelCalendar calendar) {
        BitSet begun = new BitSet();
        IntStream.range(0, table.columns().across() == null ? 0 : readings.count())
                .filter(readings::isKnown)
                .forEach(at -> begun.set(cells.row(readings.cell(at))));
        int[] listed = IntStream.range(0, readings.count())
                .filter(at -> readings.isKnown(at) || !begun.get(cells.row(readings.cell(at))))
                .toArray();
        int last = listed[listed.length - 1];
        return new DatedSeries.Listed(
                real(periods.start(readings.day(listed[0])), calendar),
                real(periods.end(readings.day(last)), calendar),
                readings.line(listed[0]),
                readings.line(last));
    }

    private static LocalDate real(LocalDate counted, ModelCalendar calendar) {
        YearMonth month = calendar.monthOf(counted.toEpochDay());
        return month.atDay(1)
                .plusDays((counted.toEpochDay() - calendar.firstDay(month))
                        * month.lengthOfMonth()
                        / calendar.length(month));
    }
}
