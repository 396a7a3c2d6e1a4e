package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.ModelCalendar;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One site's values in order of time, each with its day, its second and its cell. */
final class Readings {
    private static final int INDEX_BITS = 25;
    /** A market's last hour may be its 25th. */
    private static final int SECONDS_OF_LONGEST_DAY = 25 * 3600 + 1;

    private final DatedTable table;
    private final Cells cells;
    private final double[] values;
    private final ModelCalendar calendar;
    /** Day, second and cell index in one number each, in order. */
    private final long[] entries;

    private final BitSet onNoDay = new BitSet();
    private final Map<Integer, Boolean> labelsByColumn = new HashMap<>();
    private final CellErrors duplicates;
    private int repeats;
    /** The first cell that was merged with one of another label, and the column of that label; else -1. */
    private int unlikeRepeat = -1;

    private int unlikeColumn = -1;

    /**
     * @param values by cell
     * @param midnightEndsDay whether 00:00 is 24:00 of the day before
     */
    Readings(
            DatedTable table,
            Cells cells,
            double[] values,
            ModelCalendar calendar,
            boolean midnightEndsDay,
            Problems problems) {
        this.table = table;
        this.cells = cells;
        this.values = values;
        this.calendar = calendar;
        duplicates = new CellErrors(cells.grid().file(), problems);
        LongStream.Builder dated = LongStream.builder();
        for (int index = 0; index < values.length; index++) {
            OptionalLong day = table.day(cells.row(index), cells.column(index), calendar);
            if (day.isPresent()) {
                int second = Math.min(SECONDS_OF_LONGEST_DAY - 1, table.second(cells.row(index), cells.column(index)));
                long time = midnightEndsDay && second == 0
                        ? (day.getAsLong() - 1) * SECONDS_OF_LONGEST_DAY + DateText.SECONDS_PER_DAY
                        : day.getAsLong() * SECONDS_OF_LONGEST_DAY + second;
                dated.add(time << INDEX_BITS | index);
            } else if (!Double.isNaN(values[index]) && values[index] != 0) {
                onNoDay.set(index);
            }
        }
        entries = dated.build().sorted().toArray();
    }

    void refuseDaysThatDoNotExist(Problems problems) {
        CellErrors errors = new CellErrors(cells.grid().file(), problems);
        onNoDay.stream()
                .forEach(index -> errors.add(
                        cells.line(index),
                        () -> Words.quote(cells.text(index)) + " in column " + (cells.column(index) + 1)
                                + " is for a day that the month does not have"
                                + (calendar == ModelCalendar.STANDARD ? "" : " with model_calendar: " + calendar)));
        errors.finish("values for days that do not exist");
    }

    int count() {
        return entries.length;
    }

    int cell(int at) {
        return (int) (entries[at] & ((1 << INDEX_BITS) - 1));
    }

    int line(int at) {
        return cells.line(cell(at));
    }

    boolean isKnown(int at) {
        return !Double.isNaN(values[cell(at)]);
    }

    long day(int at) {
        return Math.floorDiv(entries[at] >> INDEX_BITS, SECONDS_OF_LONGEST_DAY);
    }

    int second(int at) {
        return Math.floorMod(entries[at] >> INDEX_BITS, SECONDS_OF_LONGEST_DAY);
    }

    /** The first reading after this one that has another day or time. */
    int nextTime(int at) {
        int next = at + 1;
        while (next < entries.length && entries[next] >> INDEX_BITS == entries[at] >> INDEX_BITS) {
            next++;
        }
        return next;
    }

    long[] distinctDays() {
        return IntStream.range(0, entries.length)
                .filter(at -> at == 0 || day(at) != day(at - 1))
                .mapToLong(this::day)
                .toArray();
    }

    /** How many times each day has, from the fewest to the most. */
    int[] sortedCountsPerDay() {
        IntStream.Builder counts = IntStream.builder();
        int count = 0;
        for (int at = 0, next; at < entries.length; at = next) {
            next = nextTime(at);
            count++;
            if (next == entries.length || day(next) != day(at)) {
                counts.add(count);
                count = 0;
            }
        }
        return counts.build().sorted().toArray();
    }

    /** The one value of some readings for the same time or period. */
    double agreed(int from, int until, TimeStep step) {
        int kept = cell(from);
        for (int at = from + 1; at < until; at++) {
            int other = cell(at);
            if (Double.isNaN(values[kept])) {
                kept = other;
            } else if (values[other] == values[kept]) {
                repeats++;
                if (unlikeRepeat < 0 && labelThatDiffers(kept, other) >= 0) {
                    unlikeRepeat = other;
                    unlikeColumn = labelThatDiffers(kept, other);
                }
            } else if (!Double.isNaN(values[other])) {
                int one = kept;
                String date = step == TimeStep.MONTH ? calendar.monthOf(day(at)).toString() : calendar.shown(day(at));
                duplicates.add(
                        cells.line(other),
                        () -> cells.label() + ": " + date + " is a duplicate date, with "
                                + Words.quote(cells.text(other)) + " here and " + Words.quote(cells.text(one))
                                + " on line " + cells.line(one) + "; " + cure(one, other, from, until));
                break;
            }
        }
        return values[kept];
    }

    /** Ends the errors about duplicates, and says how many rows were merged with another. */
    int finishRepeats() {
        duplicates.finish("dates with values that disagree");
        return repeats;
    }

    /** Two generating units may well make the same. */
    void warnOfMergedSeries(Problems problems) {
        if (unlikeRepeat >= 0) {
            problems.warning(
                    cells.grid().file(),
                    cells.line(unlikeRepeat),
                    cells.label() + ": rows with the same date and value count once, though they differ in "
                            + table.body().headings().describe(List.of(unlikeColumn))
                            + "; if they are parts of a whole, add them up");
        }
    }

    /** Rows for one date often differ in a column that says what they are, or at what time they were read. */
    private String cure(int one, int other, int from, int until) {
        Headings headings = table.body().headings();
        int rows = until - from;
        // A day has 24 hours, or twice or four times as many parts.
        boolean timesOfDay = table.hasDays(cells.row(one)) && rows >= 23 && (rows + 1) % 24 <= 2;
        int column = labelThatDiffers(one, other);
        if (column < 0) {
            return timesOfDay
                    ? "if its " + rows
                            + " rows are times of day, give the time in a column, and name it with time_column"
                    : "remove one";
        }
        String key = headings.key(column);
        List<String> labels = IntStream.range(from, until)
                .mapToObj(at -> cells.grid().cell(cells.row(cell(at)), column))
                .distinct()
                .toList();
        if (labels.stream().anyMatch(Vocabulary::isTariff)) {
            return "its rows are parts of a day, so write in " + headings.describe(List.of(column))
                    + " the time at which each starts, such as 08:00";
        }
        return timesOfDay && !headings.any(column, Vocabulary::isSite)
                ? "if its " + rows + " rows are times of day, set time_column: " + key
                        + "; if they are sites, set site_column: " + key
                : "remove one, or if " + Words.quoteAll(labels) + " are different series, choose one as with where: {"
                        + key + ": " + Words.value(QuantityCheck.likeliestFlow(labels, label -> label)) + "}";
    }

    /** The first column of labels in which the rows of two cells differ, or -1. */
    private int labelThatDiffers(int one, int other) {
        Body body = table.body();
        boolean matrix = table.columns().across() != null;
        return IntStream.range(0, matrix ? cells.column(0) : cells.grid().columnCount())
                .filter(column -> !cells.grid()
                                .cell(cells.row(one), column)
                                .equals(cells.grid().cell(cells.row(other), column))
                        && !table.columns().all().contains(column)
                        && (column < cells.column(one) || body.otherColumns().contains(column))
                        && labelsByColumn.computeIfAbsent(column, unused -> matrix || body.holdsLabels(column)))
                .findFirst()
                .orElse(-1);
    }
}
