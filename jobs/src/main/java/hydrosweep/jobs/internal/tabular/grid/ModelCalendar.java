package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The calendars by which climate models count days. Each numbers its days without a break, from 1970. */
public enum ModelCalendar {
    STANDARD("standard"),
    NO_LEAP("365-day"),
    THIRTY_DAYS("360-day");

    private static final int EPOCH_YEAR = 1970;
    private final String label;

    ModelCalendar(String label) {
        this.label = label;
    }

    /** By its own name or by that of the CF conventions; null for other text. */
    public static @Nullable ModelCalendar parse(String text) {
        return switch (Words.key(text)) {
            case "standard", "gregorian", "prolepticgregorian" -> STANDARD;
            case "365day", "365days", "365", "noleap" -> NO_LEAP;
            case "360day", "360days", "360" -> THIRTY_DAYS;
            default -> null;
        };
    }

    public int length(YearMonth month) {
        return switch (this) {
            case STANDARD -> month.lengthOfMonth();
            case NO_LEAP -> month.getMonth().minLength();
            case THIRTY_DAYS -> 30;
        };
    }

    /** The number of a month's first day. */
    public long firstDay(YearMonth month) {
        long years = month.getYear() - (long) EPOCH_YEAR;
        return switch (this) {
            case STANDARD -> month.atDay(1).toEpochDay();
            case NO_LEAP -> 365 * years + month.getMonth().firstDayOfYear(false) - 1;
            case THIRTY_DAYS -> 360 * years + 30L * (month.getMonthValue() - 1);
        };
    }

    public YearMonth monthOf(long day) {
        YearMonth epoch = YearMonth.of(EPOCH_YEAR, 1);
        return switch (this) {
            case STANDARD -> YearMonth.from(LocalDate.ofEpochDay(day));
            case NO_LEAP ->
                YearMonth.from(LocalDate.ofEpochDay(Math.floorMod(day, 365))).plusYears(Math.floorDiv(day, 365));
            case THIRTY_DAYS -> epoch.plusMonths(Math.floorDiv(day, 30));
        };
    }

    /** As a file would write it, such as 2041-02-30. */
    public String shown(long day) {
        YearMonth month = monthOf(day);
        return String.format(Locale.ROOT, "%s-%02d", month, day - firstDay(month) + 1);
    }

    @Override
    public String toString() {
        return label;
    }
}
