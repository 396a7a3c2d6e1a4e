package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.DateText.DateOrder;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One way of reading all the dates of a column; {@link #settle} finds the only way that fits. */
final class DateReading {
    /** Two-digit years are taken to end by this year. It is fixed, since results must not depend on the clock. */
    private static final int LATEST_TWO_DIGIT_YEAR = 2039;

    private static final int NEARLY_A_YEAR = 300;

    private final DateOrder order;
    private final @Nullable Integer firstYear;
    private final Map<DateText, LocalDate> dates = new HashMap<>();
    private boolean orderMatters;

    private DateReading(Collection<DateText> texts, DateOrder order, @Nullable Integer givenFirstYear) {
        this.order = order;
        int[] shortYears = texts.stream()
                .map(text -> text.year(orderOf(text)))
                .filter(year -> year.digits() == 2)
                .mapToInt(DateText.Field::value)
                .distinct()
                .sorted()
                .toArray();
        firstYear = shortYears.length == 0 ? null : Objects.requireNonNullElse(givenFirstYear, firstYear(shortYears));
        for (DateText text : texts) {
            orderMatters |= text.orders().size() > 1;
            LocalDate date = read(text);
            if (date != null) {
                dates.put(text, date);
            }
        }
    }

    /**
     * The reading in which the most dates exist and, among those, in which they follow one another evenly.
     *
     * @param refusal makes the error about a date that can be read in more than one way
     */
    static DateReading settle(
            Collection<DateText> texts,
            @Nullable DateOrder given,
            @Nullable Integer firstYear,
            BiFunction<DateText, String, InputException> refusal) {
        if (given != null || texts.stream().allMatch(text -> text.orders().size() == 1)) {
            return new DateReading(texts, Objects.requireNonNullElse(given, DateOrder.YMD), firstYear);
        }
        List<DateReading> readings = new ArrayList<>();
        for (DateOrder order : DateOrder.values()) {
            DateReading reading = new DateReading(texts, order, firstYear);
            if (readings.stream().noneMatch(other -> other.dates.equals(reading.dates))) {
                readings.add(reading);
            }
        }
        int most = readings.stream()
                .mapToInt(reading -> reading.dates.size())
                .max()
                .orElseThrow();
        readings.removeIf(reading -> reading.dates.size() < most);
        keepIfAny(readings, reading -> evenness(reading.dates.values()) >= 0.5);
        keepIfAny(readings, reading -> evenness(reading.dates.values()) == 1);
        keepIfAny(readings, reading -> evenness(reading.dates.values()) == 1 && reading.spanDays() > NEARLY_A_YEAR);
        if (readings.size() > 1) {
            DateReading one = readings.get(0);
            DateReading other = readings.get(1);
            DateText doubtful = texts.stream()
                    .filter(text -> !Objects.equals(one.date(text), other.date(text)))
                    .findFirst()
                    .orElseThrow();
            throw refusal.apply(
                    doubtful,
                    "may be " + one.date(doubtful) + " or " + other.date(doubtful)
                            + ", and no other date tells; set date_order: " + Words.spelling(one.order)
                            + " or date_order: " + Words.spelling(other.order));
        }
        return readings.get(0);
    }

    private static void keepIfAny(List<DateReading> readings, Predicate<DateReading> test) {
        if (readings.size() > 1 && readings.stream().anyMatch(test)) {
            readings.removeIf(test.negate());
        }
    }

    /** The share of the span that the dates fill at their usual step; 0 if that is no step of a record. */
    static double evenness(Collection<LocalDate> dates) {
        long[] days = dates.stream()
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        TimeStep step = TimeSteps.of(days);
        if (step == null) {
            return 0;
        }
        long filled = 0;
        for (int i = 1; i < days.length; i++) {
            long gap = days[i] - days[i - 1];
            filled += TimeSteps.fits(step, gap) ? gap : 0;
        }
        return (double) filled / (days[days.length - 1] - days[0]);
    }

    private long spanDays() {
        return ChronoUnit.DAYS.between(Collections.min(dates.values()), Collections.max(dates.values()));
    }

    /** On a circle of a hundred years, the record begins after the widest gap. */
    private static int firstYear(int[] shortYears) {
        int first = shortYears[0];
        int last = shortYears[shortYears.length - 1];
        int widest = first + 100 - last;
        for (int i = 1; i < shortYears.length; i++) {
            if (shortYears[i] - shortYears[i - 1] > widest) {
                widest = shortYears[i] - shortYears[i - 1];
                first = shortYears[i];
                last = shortYears[i - 1];
            }
        }
        int lastYear = LATEST_TWO_DIGIT_YEAR - Math.floorMod(LATEST_TWO_DIGIT_YEAR - last, 100);
        return lastYear - Math.floorMod(last - first, 100);
    }

    private DateOrder orderOf(DateText text) {
        Set<DateOrder> orders = text.orders();
        return orders.contains(order) || orders.isEmpty()
                ? order
                : orders.iterator().next();
    }

    /** For 29 or 30 February in a year without that day, the month's last; else null. */
    @Nullable
    LocalDate endOfFebruary(DateText text) {
        DateOrder own = orderOf(text);
        LocalDate first = dateOrNull(year(text), 2, 1);
        return first != null && text.month(own).value() == 2 && (day(text) == 29 || day(text) == 30)
                ? YearMonth.from(first).atEndOfMonth()
                : null;
    }

    int day(DateText text) {
        return text.hasDay() ? text.day(orderOf(text)).value() : 1;
    }

    private @Nullable LocalDate read(DateText text) {
        return dateOrNull(year(text), text.month(orderOf(text)).value(), day(text));
    }

    private int year(DateText text) {
        DateOrder own = orderOf(text);
        int year = text.year(own).value();
        if (firstYear != null && text.year(own).digits() == 2) {
            year = firstYear + Math.floorMod(year - firstYear, 100);
        }
        return year;
    }

    static @Nullable LocalDate dateOrNull(int year, int month, int day) {
        boolean exists = year >= 1
                && year <= 9999
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }

    /** Null for a date that does not exist. A month gives its first day. */
    @Nullable
    LocalDate date(DateText text) {
        return dates.get(text);
    }

    /** Whether two-digit years fill the whole circle, so that nothing marks where the record begins. */
    boolean fillsCentury() {
        return firstYear != null
                && dates.values().stream().map(LocalDate::getYear).distinct().count() == 100;
    }

    boolean orderMatters() {
        return orderMatters;
    }

    /** What was decided, with the key that overrides it. */
    List<String> guesses() {
        List<String> guesses = new ArrayList<>();
        if (orderMatters) {
            guesses.add("date_order: " + Words.spelling(order));
        }
        if (firstYear != null) {
            guesses.add("two_digit_years_from: " + firstYear);
        }
        return guesses;
    }
}
