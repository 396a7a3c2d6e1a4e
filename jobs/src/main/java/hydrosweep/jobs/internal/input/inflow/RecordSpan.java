package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the whole years that a record's series share, and says what lies outside them. */
final class RecordSpan {
    private final InflowRequest request;
    private final YearCalendar calendar;
    private final List<DatedSeries> series;
    private final String spliceHint;
    private final Problems problems;

    /** The hint ends a message about series that are summed but may follow one another. */
    RecordSpan(
            InflowRequest request,
            YearCalendar calendar,
            List<DatedSeries> series,
            String spliceHint,
            Problems problems) {
        this.request = request;
        this.calendar = calendar;
        this.series = series;
        this.spliceHint = spliceHint;
        this.problems = problems;
    }

    /** The whole years that all sites share, or those of them that the study asks for. */
    InflowRequest.@Nullable YearSpan period() {
        DatedSeries latest = Collections.max(series, Comparator.comparing(DatedSeries::first));
        DatedSeries shortest = Collections.min(series, Comparator.comparing(DatedSeries::end));
        int first = firstWholeYear(latest.first());
        int last = calendar.yearOf(shortest.end()) - 1;
        String spans = runs(latest)
                + (latest.span().equals(shortest.span())
                        ? ""
                        : ", and " + runs(shortest)
                                + (shortest.file().equals(latest.file()) ? "" : " in " + shortest.file()));
        if (first > last) {
            String month = Words.spelling(calendar.firstMonth());
            problems.error(
                    latest.file(),
                    0,
                    "has no whole year: " + spans + ", and the study's years start in "
                            + month.substring(0, 1).toUpperCase(Locale.ROOT) + month.substring(1)
                            + " (calendar.year_starts)" + spliceHint);
            return null;
        }
        InflowRequest.YearSpan given = request.period();
        if (given == null) {
            refuseBlankEnds(first, last);
            notePartYears(first, last, latest, shortest);
            noteBlankYears();
            return new InflowRequest.YearSpan(first, last);
        }
        if (given.firstYear() < first || given.lastYear() > last || given.firstYear() > given.lastYear()) {
            problems.error(
                    latest.file(),
                    0,
                    "inflows.period is " + given.firstYear() + " to " + given.lastYear() + ", but the whole years are "
                            + first + " to " + last + ": " + spans + spliceHint);
            return null;
        }
        return given;
    }

    private static String runs(DatedSeries one) {
        return one.label() + " runs from " + one.span();
    }

    /** A month that one site lacks, at either end of a year that its file has all the rows of, is a gap. */
    private void refuseBlankEnds(int first, int last) {
        LocalDate from = calendar.firstDay(first - 1);
        LocalDate end = calendar.firstDay(last + 2);
        for (DatedSeries one : request.gaps() == InflowRequest.Gaps.REFUSE ? series : List.<DatedSeries>of()) {
            List<DatedSeries> neighbours = series.stream()
                    .filter(other -> other.file().equals(one.file()))
                    .toList();
            if (one.first().isAfter(from)
                    && !one.first().isAfter(from.plusMonths(1))
                    && neighbours.stream()
                            .anyMatch(other -> !other.listed().first().isAfter(from))) {
                refuseBlankEnd(
                        one,
                        new DatedSeries.Gap(one.index(from), 0, one.listed().firstLine()));
            }
            if (one.end().isBefore(end)
                    && !one.end().isBefore(end.minusMonths(1))
                    && neighbours.stream()
                            .anyMatch(other -> !other.listed().end().isBefore(end))) {
                int count = one.index(one.end());
                refuseBlankEnd(
                        one,
                        new DatedSeries.Gap(count, one.index(end), one.listed().lastLine()));
            }
        }
    }

    private void refuseBlankEnd(DatedSeries one, DatedSeries.Gap gap) {
        problems.error(
                one.file(),
                gap.line(),
                one.label() + " has no value for " + one.shown(gap)
                        + "; fill the gap, or leave its year out with inflows.gaps: skip-year or inflows.period");
    }

    private void notePartYears(int first, int last, DatedSeries latest, DatedSeries shortest) {
        LocalDate from = Collections.min(series.stream().map(DatedSeries::first).toList());
        LocalDate end = Collections.max(series.stream().map(DatedSeries::end).toList());
        boolean days = calendar.stepLength() == StepLength.DAY;
        if (from.isBefore(calendar.firstDay(first))) {
            leaveOut(
                    latest,
                    DatedTable.shown(from, days),
                    DatedTable.shown(calendar.firstDay(first).minusDays(1), days),
                    !from.equals(latest.first()));
        }
        if (end.isAfter(calendar.firstDay(last + 1))) {
            leaveOut(
                    shortest,
                    DatedTable.shown(calendar.firstDay(last + 1), days),
                    DatedTable.shown(end.minusDays(1), days),
                    !end.equals(shortest.end()));
        }
    }

    private void leaveOut(DatedSeries cause, String from, String to, boolean shorterThanOthers) {
        problems.warning(
                cause.file(),
                0,
                (from.equals(to) ? from : from + " to " + to) + " is left out, as "
                        + (shorterThanOthers
                                ? runs(cause) + " only, and part years are not used" + spliceHint
                                : "it is only part of a year"));
    }

    /** Years for which the file has all its rows, but no site has a flow. */
    private void noteBlankYears() {
        DatedSeries earliest =
                Collections.min(series, Comparator.comparing(one -> one.listed().first()));
        DatedSeries longest =
                Collections.max(series, Comparator.comparing(one -> one.listed().end()));
        LocalDate from = Collections.min(series, Comparator.comparing(DatedSeries::first))
                .first();
        LocalDate end =
                Collections.max(series, Comparator.comparing(DatedSeries::end)).end();
        noteBlank(
                earliest,
                earliest.listed().firstLine(),
                earliest.listed().first(),
                from,
                firstWholeYear(earliest.listed().first()),
                firstWholeYear(from) - 1);
        noteBlank(
                longest,
                longest.listed().lastLine(),
                end,
                longest.listed().end(),
                calendar.yearOf(end),
                calendar.yearOf(longest.listed().end()) - 1);
    }

    private void noteBlank(DatedSeries one, int line, LocalDate from, LocalDate end, int firstYear, int lastYear) {
        if (firstYear <= lastYear) {
            problems.warning(
                    one.file(),
                    line,
                    one.label() + " has rows but no flows from " + DatedTable.shown(from, !one.isMonthly()) + " to "
                            + DatedTable.shown(end.minusDays(1), !one.isMonthly()) + ", so "
                            + (firstYear == lastYear ? firstYear + " is" : firstYear + "-" + lastYear + " are")
                            + " left out; to confirm the years, set inflows.period");
        }
    }

    private int firstWholeYear(LocalDate from) {
        return calendar.yearOf(from.minusDays(1)) + 1;
    }
}
