package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.cascade.MonthLength;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a dated series.
 *
 * @param water null unless it is one of flow or volume
 * @param factor turns a number of the file into the unit that is wanted
 */
public record SeriesUnit(String label, @Nullable InflowUnit water, double factor, Amount amount) {

    /** Whether a row holds what adds up over its period, as a volume of flow does, and the time that it is wanted per. */
    public enum Amount {
        NONE,
        PER_SECOND,
        PER_MONTH,
        /** A daily rate that is wanted as a month's amount. It is averaged like any rate. */
        DAILY_RATE;

        boolean addsUp() {
            return this == PER_SECOND || this == PER_MONTH;
        }
    }

    /** A series' value on a day, which for an amount is that of the whole month or of the day. */
    double converted(double value, LocalDate day, boolean monthly, MonthLength length) {
        double perMonth = value * (monthly ? 1 : day.lengthOfMonth());
        int days = length == MonthLength.THIRTY_DAYS ? 30 : day.lengthOfMonth();
        return factor
                * switch (amount) {
                    case NONE -> value;
                    case PER_MONTH -> perMonth;
                    case DAILY_RATE -> value * day.lengthOfMonth();
                    case PER_SECOND -> perMonth / Duration.ofDays(days).toSeconds();
                };
    }
}
