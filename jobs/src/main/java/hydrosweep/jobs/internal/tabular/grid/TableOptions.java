package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.tabular.text.DatePattern;
import hydrosweep.jobs.internal.tabular.text.DateText.DateOrder;
import java.nio.charset.Charset;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Overrides of what the reader would work out from a file; null or empty leaves it to the reader. Each is the key of
 * the same name in docs/inflow-files.md. A column is named by its heading or as {@code column 3}.
 *
 * @param separator a space for columns that are set apart by any number of spaces
 * @param headerLine 0 for a file without headings
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Character decimal,
        @Nullable Integer headerLine,
        @Nullable Integer firstLine,
        @Nullable Integer lastLine,
        List<String> columnNames,
        @Nullable TableLayout layout,
        List<String> dateColumns,
        @Nullable String timeColumn,
        @Nullable DatePattern datePattern,
        @Nullable String firstDate,
        @Nullable Month monthOne,
        @Nullable ModelCalendar modelCalendar,
        @Nullable DateOrder dateOrder,
        @Nullable Integer twoDigitYearsFrom,
        @Nullable TimeStep timeStep,
        @Nullable Integer holdDays,
        @Nullable Edge datesMark,
        @Nullable ZoneId timeZone,
        @Nullable Month yearStarts,
        @Nullable Edge yearNamedBy,
        @Nullable String siteColumn,
        @Nullable String valueColumn,
        Map<String, String> where,
        List<String> missingValues,
        List<String> realValues,
        boolean padRows,
        boolean checkUnit) {

    public static final TableOptions NONE = only(null);

    private static TableOptions only(@Nullable ZoneId zone) {
        return new TableOptions(
                null, null, null, null, null, null, null, List.of(), null, List.of(), null, null, null, null, null,
                null, null, null, null, null, zone, null, null, null, null, Map.of(), List.of(), List.of(), false,
                true);
    }

    /** Whether anything but the time zone is set. */
    public boolean describesLayout() {
        return !equals(only(timeZone));
    }

    /** For a table that has been turned, whose lines are no longer rows. */
    public TableOptions withoutLines() {
        return new TableOptions(
                sheet,
                encoding,
                separator,
                decimal,
                null,
                null,
                null,
                columnNames,
                layout,
                dateColumns,
                timeColumn,
                datePattern,
                firstDate,
                monthOne,
                modelCalendar,
                dateOrder,
                twoDigitYearsFrom,
                timeStep,
                holdDays,
                datesMark,
                timeZone,
                yearStarts,
                yearNamedBy,
                siteColumn,
                valueColumn,
                where,
                missingValues,
                realValues,
                padRows,
                checkUnit);
    }

    /** How dates and sites are laid out. */
    public enum TableLayout {
        /** A row for each date, and a column for each site. */
        COLUMNS,
        /** A row for each site and date. */
        LONG,
        /** A row for each year, or for each day of the month in each year, and a column for each month. */
        YEAR_BY_MONTH,
        /** A row for each month, and a column for each day. */
        MONTH_BY_DAY,
        /** A row for each day, and a column for each hour. */
        DAY_BY_HOUR,
        /** Dates or years across the top. */
        TRANSPOSED,
        /** One series without dates, several values to a line. */
        WRAPPED
    }

    /** The time from one value to the next. */
    public enum TimeStep {
        /** An hour, or any other step shorter than a day. */
        HOUR,
        DAY,
        WEEK,
        /** From the 1st, 11th and 21st of each month. */
        TEN_DAYS,
        MONTH
    }

    /** One end of a period. */
    public enum Edge {
        START,
        END
    }
}
