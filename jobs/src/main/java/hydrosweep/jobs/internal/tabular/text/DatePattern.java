package hydrosweep.jobs.internal.tabular.text;

import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A way of writing dates, in the letters of {@link DateTimeFormatter}. */
public final class DatePattern {
    private final String letters;
    private final DateTimeFormatter format;
    private final boolean shortYears;

    private DatePattern(String letters) {
        this.letters = letters;
        format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(letters.replace('Y', 'y'))
                .toFormatter(Locale.ENGLISH);
        shortYears = letters.matches("[^yYu]*[yYu]{2}[^yYu]*");
    }

    /** Null unless it gives a year, and a month or a day of the year. */
    public static @Nullable DatePattern of(String letters) {
        DatePattern pattern = new DatePattern(letters.strip());
        return pattern.parse(pattern.format.format(LocalDate.of(2001, 11, 12).atStartOfDay(ZoneOffset.UTC))) == null
                ? null
                : pattern;
    }

    /** How many cells it may take: one for each of its words. */
    public int mostCells() {
        return letters.split(" +", -1).length;
    }

    /** Null for text of another form. A date that does not exist has the form. */
    public @Nullable DateText parse(String text) {
        ParsePosition position = new ParsePosition(0);
        TemporalAccessor parts = format.parseUnresolved(text, position);
        if (parts == null || position.getIndex() < text.length()) {
            return null;
        }
        int year = Math.max(part(parts, ChronoField.YEAR), part(parts, ChronoField.YEAR_OF_ERA));
        int month = part(parts, ChronoField.MONTH_OF_YEAR);
        int day = part(parts, ChronoField.DAY_OF_MONTH);
        int dayOfYear = part(parts, ChronoField.DAY_OF_YEAR);
        if (year >= 1
                && year <= 9999
                && dayOfYear >= 1
                && dayOfYear <= Year.of(year).length()) {
            LocalDate date = LocalDate.ofYearDay(year, dayOfYear);
            month = date.getMonthValue();
            day = date.getDayOfMonth();
        }
        int hour = Math.max(part(parts, ChronoField.HOUR_OF_DAY), part(parts, ChronoField.CLOCK_HOUR_OF_DAY));
        if (parts.isSupported(ChronoField.CLOCK_HOUR_OF_AMPM)) {
            hour = part(parts, ChronoField.CLOCK_HOUR_OF_AMPM) % 12
                    + 12 * Math.max(0, part(parts, ChronoField.AMPM_OF_DAY));
        }
        int second = 3600 * Math.max(0, hour)
                + 60 * Math.max(0, part(parts, ChronoField.MINUTE_OF_HOUR))
                + Math.max(0, part(parts, ChronoField.SECOND_OF_MINUTE));
        return year < 0 || month < 0 || second < 0 || second > DateText.SECONDS_PER_DAY
                ? null
                : DateText.ofParts(shortYears ? year % 100 : year, shortYears ? 2 : 4, month, day)
                        .at(second);
    }

    private static int part(TemporalAccessor parts, ChronoField field) {
        return parts.isSupported(field) ? (int) Math.min(99_999, parts.getLong(field)) : -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DatePattern pattern && letters.equals(pattern.letters);
    }

    @Override
    public int hashCode() {
        return letters.hashCode();
    }

    @Override
    public String toString() {
        return letters;
    }
}
