package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.dates.TimeSteps;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One site's values by month or by day, from its first value to its last, with NaN for a gap. Never changed. */
public final class DatedSeries {
    private final Source source;
    private final TimeStep step;
    private final Slots slots;
    private final LocalDate first;
    private final double[] values;

    /** A run of months or days without a value, by index, with the line of the first or of the value before it. */
    public record Gap(int from, int until, int line) {}

    /** The days that the file has rows for, with a value or without; the end is the day after them. */
    public record Listed(LocalDate first, LocalDate end, int firstLine, int lastLine) {}

    /**
     * Where a series came from.
     *
     * @param codesByLine the numbers that were taken for gaps
     * @param notes what was merged or converted on the way
     */
    record Source(Location file, String label, Listed listed, Map<Integer, String> codesByLine, List<String> notes) {}

    /** The step is the file's; any but a month is held by day. */
    DatedSeries(Source source, TimeStep step, Slots slots) {
        this.source = source;
        this.step = step;
        this.slots = slots;
        first = slots.first;
        values = slots.values;
    }

    Source source() {
        return source;
    }

    static boolean isLeapDay(LocalDate date) {
        return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == 29;
    }

    /** How it was understood, from its name to its span. */
    public String account(String unit) {
        return label() + ", " + TimeSteps.adjective(step) + " " + unit + ", " + span();
    }

    /** What was merged or converted, and how many gaps there are: each after a semicolon. */
    public String details() {
        long lacking = Arrays.stream(values).filter(Double::isNaN).count();
        return Stream.concat(
                        source.notes().stream(),
                        Stream.of(Words.count(lacking, isMonthly() ? "month" : "day") + " without a value")
                                .filter(unused -> lacking > 0))
                .map(note -> "; " + note)
                .collect(Collectors.joining());
    }

    /** Of its months or days that have a value, by time. */
    public double mean() {
        double sum = 0;
        double days = 0;
        for (int index = 0; index < values.length; index++) {
            int length =
                    Double.isNaN(values[index]) ? 0 : isMonthly() ? date(index).lengthOfMonth() : 1;
            sum += length == 0 ? 0 : length * values[index];
            days += length;
        }
        return sum / days;
    }

    public Location file() {
        return source.file();
    }

    public String label() {
        return source.label();
    }

    public Listed listed() {
        return source.listed();
    }

    public TimeStep step() {
        return step;
    }

    public boolean isMonthly() {
        return step == TimeStep.MONTH;
    }

    public LocalDate first() {
        return first;
    }

    /** The day after the last. */
    public LocalDate end() {
        return date(values.length);
    }

    public LocalDate date(int index) {
        return isMonthly() ? first.plusMonths(index) : first.plusDays(index);
    }

    public int index(LocalDate date) {
        return (int) (isMonthly() ? ChronoUnit.MONTHS : ChronoUnit.DAYS).between(first, date);
    }

    public double value(int index) {
        return values[index];
    }

    /** 0 where the file has no row. */
    public int line(int index) {
        return slots.lines[index];
    }

    /** The prices of which a day's is the mean, for a series of prices finer than days. */
    public DayReadings readings(int index) {
        return Objects.requireNonNull(slots.readings.get(index));
    }

    public String shown(int index) {
        return DatedTable.shown(date(index), !isMonthly());
    }

    public String span() {
        return shown(0) + " to " + shown(values.length - 1);
    }

    /** Such as "1966-10", or "1966-10 to 1966-12 (3 months)". */
    public String shown(Gap gap) {
        int count = gap.until() - gap.from();
        return shown(gap.from())
                + (count == 1
                        ? ""
                        : " to " + shown(gap.until() - 1) + " (" + count + (isMonthly() ? " months)" : " days)"));
    }

    /** Says which number was taken for no value, or that a calendar may explain the gap; else empty. */
    public String code(Gap gap) {
        String code = source.codesByLine().get(gap.line());
        if (!isMonthly()
                && gap.until() == gap.from() + 1
                && slots.lines[gap.from()] == 0
                && isLeapDay(date(gap.from()))) {
            return " (for a model's years without leap days, set model_calendar: 365-day)";
        }
        return code == null ? "" : " (" + code + " marks a gap, unless it is listed in real_values)";
    }

    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        int from = 0;
        for (int index = 1; index < values.length; index++) {
            if (!Double.isNaN(values[index])) {
                if (index > from + 1) {
                    gaps.add(new Gap(
                            from + 1, index, slots.lines[from + 1] > 0 ? slots.lines[from + 1] : slots.lines[from]));
                }
                from = index;
            }
        }
        return gaps;
    }

    /** The series as it stood before the first day of a month, up to its last value then; null if it had none. */
    public @Nullable DatedSeries before(YearMonth month) {
        Slots earlier = new Slots(first, Math.max(0, Math.min(values.length, index(month.atDay(1)))));
        for (int at = 0; at < earlier.values.length; at++) {
            earlier.take(at, slots, at);
        }
        Slots known = earlier.trimmed(isMonthly());
        return known == null ? null : new DatedSeries(source, step, known);
    }

    /** The values, with these gaps filled on the straight line between the values at their sides. */
    public double[] interpolated(List<Gap> filled) {
        double[] whole = values.clone();
        for (Gap gap : filled) {
            double before = values[gap.from() - 1];
            double after = values[gap.until()];
            for (int index = gap.from(); index < gap.until(); index++) {
                whole[index] = before + (after - before) * (index - gap.from() + 1) / (gap.until() - gap.from() + 1);
            }
        }
        return whole;
    }
}
