package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Form;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.Edge;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the numbers in a year column relate to the calendar: in a water year from October, named by its end, October
 * 1967 is in 1966.
 */
record YearLabels(Month firstMonth, Edge namedBy) {
    static final YearLabels CALENDAR = new YearLabels(Month.JANUARY, Edge.START);

    static YearLabels of(Body body, DateColumns columns, RowDates dates, Month studyStart) {
        Form form = columns.form();
        if (form == Form.TEXT
                || form == Form.NUMBER
                || (form == Form.PATTERN && body.options().yearStarts() == null)) {
            return CALENDAR;
        }
        TableOptions options = body.options();
        DateColumns.Across across = columns.across();
        boolean counted = form == Form.YEAR_AND_WEEK || form == Form.YEAR_AND_DAY;
        Month given = options.yearStarts() == null ? options.monthOne() : options.yearStarts();
        Month first = given;
        if (first == null && !counted) {
            first = across != null && across.months() ? across.firstMonth() : firstMonthByOrder(dates);
        }
        int yearColumn = columns.columns().get(0);
        boolean spans = DateColumns.isYearSpan(body.grid().cell(dates.rows()[0], yearColumn));
        boolean waterYears = spans
                || body.headings().any(yearColumn, Vocabulary::isWaterYear)
                || columns.columns().stream()
                        .anyMatch(column -> body.headings().any(column, Vocabulary::isMonthOfWaterYear));
        if (given == null && waterYears && (first == null || first == Month.JANUARY)) {
            boolean inOrder = first != null;
            if (inOrder || studyStart == Month.JANUARY) {
                throw body.grid()
                        .refusal(
                                body.headings().line(),
                                "its years are water years, but nothing shows their first month;"
                                        + (inOrder && MonthColumns.areNumbered(body, columns)
                                                ? " beside the file, set month_one: oct if month 1 is October, or year_starts: oct if it is January"
                                                : " set year_starts beside the file, such as year_starts: oct"));
            }
            first = studyStart;
        }
        Edge namedBy = spans
                ? Edge.START
                : Objects.requireNonNullElse(
                        options.yearNamedBy(),
                        body.headings().first(yearColumn, Vocabulary::isStart) ? Edge.START : Edge.END);
        return first == null || first == Month.JANUARY ? CALENDAR : new YearLabels(first, namedBy);
    }

    /** The month at which the year's number changes, if the rows run month by month; else null. */
    static @Nullable Month firstMonthByOrder(RowDates dates) {
        int[] rows = dates.rows();
        Set<Month> changes = EnumSet.noneOf(Month.class);
        int jumps = 0;
        int steps = 0;
        boolean januaryInSameYear = false;
        for (int index = 1; index < rows.length; index++) {
            LocalDate before = dates.date(rows[index - 1]);
            LocalDate after = dates.date(rows[index]);
            int years = after.getYear() - before.getYear();
            boolean forwards = after.getMonth() == before.getMonth().plus(1) && (years == 0 || years == 1);
            boolean backwards = before.getMonth() == after.getMonth().plus(1) && (years == 0 || years == -1);
            Month later = forwards ? after.getMonth() : before.getMonth();
            if (forwards || backwards) {
                steps++;
                januaryInSameYear |= years == 0 && later == Month.JANUARY;
                if (years != 0) {
                    changes.add(later);
                }
            } else if (years != 0 || after.getMonth() != before.getMonth()) {
                jumps++;
            }
        }
        if (steps == 0 || jumps * 10 > steps || changes.size() > 1) {
            return null;
        }
        if (changes.isEmpty()) {
            return januaryInSameYear ? dates.date(rows[0]).getMonth() : Month.JANUARY;
        }
        return changes.iterator().next();
    }

    int calendarYear(int label, int month) {
        return label + (month < firstMonth.getValue() ? 1 : 0) - (namedBy == Edge.END ? 1 : 0);
    }

    LocalDate firstDay(int label) {
        return LocalDate.of(calendarYear(label, firstMonth.getValue()), firstMonth, 1);
    }

    List<String> guesses() {
        return equals(CALENDAR)
                ? List.of()
                : List.of(
                        "year_starts: " + Words.spelling(firstMonth).substring(0, 3),
                        "year_named_by: " + Words.spelling(namedBy));
    }
}
