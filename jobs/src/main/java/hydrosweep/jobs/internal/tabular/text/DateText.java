package hydrosweep.jobs.internal.tabular.text;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, before the order of its numbers and their century are known.
 *
 * @param fields two for a month, three for a day
 * @param second of the day, up to 24:00
 * @param offset from UTC, if the text gives one
 */
public record DateText(
        List<Field> fields, int second, @Nullable ZoneOffset offset) {
    public static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    public static final int SECONDS_PER_DAY = 86_400;
    private static final int MINUTES_PER_DAY = 1440;

    private static final int LONGEST = 64;
    private static final int NAME = 0;
    /** The minute of a UTC day at which the next begins in New Zealand's summer. */
    private static final int EARLIEST_MIDNIGHT = 11 * 60;

    private static final int FIRST_TRUE_SERIAL = 61;
    private static final Pattern TIME = Pattern.compile(
            "(?:^|(?<=\\d)t|[ ,_]+)(\\d\\d?)[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?)?(?: ?(z|utc|gmt)|([+-][01]\\d:?(?:[0-5]\\d)?)$)?(?=$|[ +-])");
    private static final Pattern PART = Pattern.compile("\\G[-/., '_]{0,3}(\\d{1,4}(?!\\d)|\\p{L}+\\.?)");
    private static final Pattern PACKED = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)$");
    /** A time without its colon after a whole date, as in 19661001/1200 or 01Oct1966 2400. */
    private static final Pattern PACKED_TIME = Pattern.compile(
            "^(\\d{8}|\\d+(?:[-/.]\\d\\d?[-/.]|[-/. ]?\\p{L}{3}[-/. ]?)\\d+)(?:, |[ /_t])([0-2]\\d)([0-5]\\d)([0-5]\\d)?(z?)$");

    /** The order of a date's numbers. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    private static final Pattern DIGITS_WITH_TIME = Pattern.compile("([12]\\d{7})([0-2]\\d)([0-5]\\d)?([0-5]\\d)?");
    private static final Pattern TIME_FIRST = Pattern.compile("^(\\d\\d?:\\d\\d(?::\\d\\d)?)[ _](\\d.+)$");
    private static final String HOURS = "([01]?\\d|2[0-3])h? ?(?:-|to|a) ?(?:[01]?\\d|2[0-4])h?";
    private static final Pattern HOUR_RANGE = Pattern.compile(HOURS);
    private static final Pattern RANGE_WITHOUT_COLONS =
            Pattern.compile("([01]?\\d|2[0-3])\\.?([0-5]\\d) ?- ?[012]?\\d\\.?[0-5]\\d");
    private static final Pattern BARE_HOUR = Pattern.compile("^(\\d\\d?) ?([ap]m)\\b");
    private static final Pattern DATE_WITH_HOURS = Pattern.compile("^(\\d+[-/.]\\w+[-/.]\\d+),? " + HOURS + "$");
    private static final Pattern ISO_WEEK = Pattern.compile("(\\d{4})-?w(\\d\\d?)");
    private static final Pattern RANGE = Pattern.compile(" (?:-|to) |(?<=\\d{4}-\\d\\d-\\d\\d)/");
    private static final Set<String> FILLERS = Words.set("de del of st nd rd th er m 年 月 日"
            + " mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday");

    /** A number with its count of digits, which is 0 for a month's name. */
    public record Field(int value, int digits) {}

    /** Null if the text has not the form of a date. A date that does not exist has the form. */
    public static @Nullable DateText parse(String cell) {
        if (cell.length() < 4 || cell.length() > LONGEST || Numbers.isNumber(cell)) {
            return null;
        }
        String text = withPlainTime(RANGE.split(withPlainHours(Words.fold(cell)), 2)[0]);
        Matcher week = ISO_WEEK.matcher(text);
        if (week.matches()) {
            return of(isoWeek(Integer.parseInt(week.group(1)), Integer.parseInt(week.group(2))));
        }
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        List<Field> fields =
                fields(timed ? PACKED.matcher(text.substring(0, time.start())).replaceFirst("$1-$2-$3") : text);
        DateText date = new DateText(fields, timed ? second(time) : 0, timed ? offset(time) : null);
        return date.second <= SECONDS_PER_DAY && !date.orders().isEmpty() ? date : null;
    }

    /** The hours in "01-10-1966 00 - 01" start at 00:00. */
    private static String withPlainHours(String text) {
        return text.indexOf(' ') < 0 ? text : DATE_WITH_HOURS.matcher(text).replaceFirst("$1 $2:00");
    }

    private static String withPlainTime(String text) {
        return text.indexOf(':') < 0
                ? PACKED_TIME.matcher(text).replaceFirst(time -> time.group(4) == null ? "$1 $2:$3$5" : "$1 $2:$3:$4$5")
                : TIME_FIRST.matcher(text).replaceFirst("$2 $1");
    }

    /** A date kept as one number: 196610, 19661001, 196610011200, 1966.10, 10.1966, or a spreadsheet's count of days. */
    public static @Nullable DateText parseNumber(String cell, LocalDate serialZero) {
        Matcher timed = DIGITS_WITH_TIME.matcher(cell);
        if (timed.matches()) {
            return parse(timed.group(1) + " " + timed.group(2) + ":" + Objects.requireNonNullElse(timed.group(3), "00")
                    + ":" + Objects.requireNonNullElse(timed.group(4), "00"));
        }
        int whole = Numbers.whole(cell);
        if (whole >= 10_000_000) {
            return of(whole / 10_000, whole / 100 % 100, whole % 100);
        }
        if (whole >= 100_000) {
            return whole < 1_000_000 ? of(whole / 100, whole % 100) : null;
        }
        if (cell.matches("[12]\\d{3}\\.(0[1-9]|1[012])|\\d\\d?\\.[12]\\d{3}")) {
            return new DateText(fields(cell), 0, null);
        }
        double serial = Numbers.parse(cell.replace(',', '.'), '.');
        if (!(serial >= 1 && serial < 100_000)) {
            return null;
        }
        LocalDateTime time = ofSerial(serial, serialZero);
        return of(time.toLocalDate()).at(time.toLocalTime().toSecondOfDay());
    }

    /** The second of the day in a cell such as 13:00, or at which a range such as 13 - 14 starts; else -1. */
    public static int parseTime(String cell) {
        String text = cell.length() > LONGEST ? "" : Words.fold(cell);
        Matcher hours = HOUR_RANGE.matcher(text);
        if (hours.matches()) {
            return 3600 * Integer.parseInt(hours.group(1));
        }
        Matcher time = TIME.matcher(
                RANGE_WITHOUT_COLONS.matcher(text).matches()
                        ? RANGE_WITHOUT_COLONS.matcher(text).replaceFirst("$1:$2")
                        : BARE_HOUR.matcher(text).replaceFirst("$1:00 $2"));
        return time.lookingAt() ? Math.min(second(time), SECONDS_PER_DAY) : -1;
    }

    static DateText of(int year, int month) {
        return new DateText(List.of(yearField(year), new Field(month, 2)), 0, null);
    }

    static DateText of(int year, int month, int day) {
        return new DateText(List.of(yearField(year), new Field(month, 2), new Field(day, 2)), 0, null);
    }

    public static DateText of(LocalDate date) {
        return of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** Numbers in the order of year, month and day, of which the year may have two digits. */
    public static DateText ofParts(int year, int yearDigits, int month, int day) {
        List<Field> fields = new ArrayList<>(List.of(new Field(year, yearDigits), new Field(month, 2)));
        if (day >= 0) {
            fields.add(new Field(day, 2));
        }
        return new DateText(fields, 0, null);
    }

    private static Field yearField(int year) {
        return new Field(year, 4);
    }

    public static LocalDate isoWeek(int year, int week) {
        return LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
    }

    /** To the nearest minute. Spreadsheets count a 29 February 1900 that never was. */
    public static LocalDateTime ofSerial(double days, LocalDate zero) {
        boolean early = zero.equals(SERIAL_ZERO) && days > 0 && days < FIRST_TRUE_SERIAL;
        return zero.plusDays(early ? 1 : 0).atStartOfDay().plusMinutes(Math.round(days * MINUTES_PER_DAY));
    }

    /**
     * Whether a time is so late in its day that it may be the next day's midnight further east, as Spark and Arrow
     * store one. That would move a value by a whole step.
     */
    public static boolean mayBeNextStep(LocalDate date, int minute, ZoneOffset offset, boolean monthly) {
        boolean utc = offset.equals(ZoneOffset.UTC);
        boolean afternoon = minute > MINUTES_PER_DAY / 2;
        boolean late = monthly
                ? date.getDayOfMonth() == date.lengthOfMonth() && (afternoon || (utc && minute >= EARLIEST_MIDNIGHT))
                : utc && afternoon;
        return late && minute < MINUTES_PER_DAY - 1;
    }

    /** What to say of a time that {@link #mayBeNextStep}. */
    public static String asksForZone(String cell, ZoneOffset offset) {
        String zone = offset.equals(ZoneOffset.UTC) ? "UTC" : offset.toString();
        return Words.quote(cell) + " is in " + zone
                + ", and may be the next day's midnight at the river; set time_zone, to " + zone + " if it is not";
    }

    /** Up to the whole minute: the offset of a local mean time has seconds, which a written time may have lost. */
    public static LocalDateTime inZone(LocalDate date, int minute, ZoneOffset offset, ZoneId zone) {
        return LocalDateTime.ofInstant(date.atStartOfDay().plusMinutes(minute).toInstant(offset), zone)
                .plusSeconds(59)
                .withSecond(0);
    }

    public static String iso(LocalDateTime time) {
        return time.toLocalTime().toSecondOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
    }

    DateText at(int secondOfDay) {
        return new DateText(fields, secondOfDay, offset);
    }

    private static List<Field> fields(String text) {
        List<Field> fields = new ArrayList<>();
        Matcher part = PART.matcher(text);
        int end = 0;
        while (part.find()) {
            String word = part.group(1);
            end = part.end();
            Month month = Numbers.isDigit(word.charAt(0)) ? null : MonthNames.parse(word);
            if (Numbers.isDigit(word.charAt(0))) {
                fields.add(new Field(Integer.parseInt(word), word.length()));
            } else if (month != null) {
                fields.add(new Field(month.getValue(), NAME));
            } else if (!FILLERS.contains(word.replace(".", ""))) {
                return List.of();
            }
        }
        return text.substring(end).matches("[. *]*") ? fields : List.of();
    }

    private static int second(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        }
        return 3600 * hour
                + 60 * Integer.parseInt(time.group(2))
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    private static @Nullable ZoneOffset offset(Matcher time) {
        if (time.group(6) == null) {
            return time.group(5) == null ? null : ZoneOffset.UTC;
        }
        try {
            return ZoneOffset.of(time.group(6));
        } catch (DateTimeException e) {
            return null;
        }
    }

    public boolean hasDay() {
        return fields.size() == 3;
    }

    /** The orders that the lengths of the fields allow. For a month alone, DMY stands for month first. */
    public Set<DateOrder> orders() {
        Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            if (hasDay() || (fields.size() == 2 && order != DateOrder.MDY)) {
                int yearDigits = year(order).digits();
                int dayDigits = hasDay() ? day(order).digits() : 1;
                if ((yearDigits == 2 || yearDigits == 4)
                        && month(order).digits() <= 2
                        && (dayDigits == 1 || dayDigits == 2)) {
                    orders.add(order);
                }
            }
        }
        return orders;
    }

    public Field year(DateOrder order) {
        return fields.get(order == DateOrder.YMD ? 0 : fields.size() - 1);
    }

    public Field month(DateOrder order) {
        return fields.get(order == DateOrder.YMD || (order == DateOrder.DMY && hasDay()) ? 1 : 0);
    }

    public Field day(DateOrder order) {
        return fields.get(
                switch (order) {
                    case DMY -> 0;
                    case MDY -> 1;
                    case YMD -> 2;
                });
    }
}
