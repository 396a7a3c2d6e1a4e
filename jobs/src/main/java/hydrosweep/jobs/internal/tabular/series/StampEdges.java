package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.Edge;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a stamp marks the start or the end of its period. Asks where the file hints at the end and it matters. */
public final class StampEdges {
    /** HEC-DSS stamps averages and sums at their end. "For the period ending 1987" says nothing of stamps. */
    private static final Pattern END_IN_TITLE = Pattern.compile("per-(aver|cum)"
            + "|\\b(time ?stamps?|stamps?|stamped|times|dates|dated|labell?ed)\\b.{0,30}\\bend(ing)?\\b(?! ?(date|time|:))"
            + "|\\b(period|interval|hour|day|month)[-_ ]end(ing)?\\W*$|end[- ]of[- ](period|interval|step)");

    private static final Pattern MIDNIGHT = Pattern.compile("[ t_]0?0:?00(:00(\\.0+)?)?( ?(z|utc|[+-][\\d:]+))?$");

    private final DatedTable table;
    private final Cells cells;
    private final @Nullable Edge given;
    private final Headings.@Nullable Text hint;

    StampEdges(DatedTable table, Cells cells) {
        this.table = table;
        this.cells = cells;
        given = table.body().options().datesMark();
        Headings headings = table.body().headings();
        List<Headings.Text> overDates = table.columns().all().stream()
                .flatMap(column -> headings.over(column).stream().limit(1))
                .toList();
        hint = overDates.stream().anyMatch(heading -> Vocabulary.isStart(heading.text()))
                ? null
                : Stream.concat(
                                overDates.stream().filter(heading -> Vocabulary.isEnd(heading.text())),
                                Stream.concat(headings.over(cells.column(0)).stream(), headings.titles().stream())
                                        .filter(text -> speaksOfEnds(text.text())))
                        .findFirst()
                        .orElse(null);
    }

    /** Whether a title says that the stamps are at the ends of their periods. */
    public static boolean speaksOfEnds(String title) {
        return END_IN_TITLE
                .matcher(Words.fold(title.substring(0, Math.min(title.length(), 400))))
                .find();
    }

    /** For readings within a day, where the file's hint is taken at its word: a day's mean hardly depends on it. */
    boolean endsIntervals() {
        return given == null ? hint != null : given == Edge.END;
    }

    /** The periods of a record whose step is a day or longer, or the days of a shorter one. */
    Periods periods(TimeStep step, long[] days, boolean asks, Problems problems) {
        Periods starts = Periods.of(step, days, false);
        // 24:00 is the end of its own day under either rule.
        if (step == TimeStep.HOUR
                || !table.hasDays(cells.row(0))
                || (step == TimeStep.DAY && table.second(cells.row(0), cells.column(0)) == DateText.SECONDS_PER_DAY)) {
            return starts;
        }
        Periods ends = Periods.of(step, days, true);
        if (given != null) {
            return given == Edge.END ? ends : starts;
        }
        if (step == TimeStep.WEEK
                && table.body().headings().any(table.columns().columns().get(0), Vocabulary::isEnd)) {
            return ends;
        }
        LocalDate ifStart = starts.start(days[0]);
        LocalDate ifEnd = ends.start(days[0]);
        if (!asks || ifStart.equals(ifEnd)) {
            return starts;
        }
        if (step == TimeStep.DAY && !isStampedAtMidnight()) {
            if (hint != null) {
                problems.warning(
                        cells.grid().file(),
                        hint.line(),
                        Words.quote(hint.text())
                                + " speaks of the ends of periods, but each date is taken for its own day;"
                                + " to confirm, set dates_mark: start, or if it is the day before, dates_mark: end");
            }
            return starts;
        }
        boolean withDay = step != TimeStep.MONTH;
        String question = LocalDate.ofEpochDay(days[0]) + " may end the period from " + DatedTable.shown(ifEnd, withDay)
                + " or start that from " + DatedTable.shown(ifStart, withDay)
                + "; set dates_mark: end or dates_mark: start";
        if (hint != null) {
            problems.error(
                    cells.grid().file(),
                    hint.line(),
                    Words.quote(hint.text()) + " suggests that dates mark the ends of periods, so " + question);
        } else if (startsYear(ifEnd)
                && ifEnd.getMonth() == ends.end(days[days.length - 1]).getMonth()
                && startsYear(ends.end(days[days.length - 1]))) {
            problems.warning(
                    cells.grid().file(),
                    0,
                    "would hold whole years if its dates marked the ends of periods: " + question
                            + ". They were taken as starts");
        }
        return starts;
    }

    private boolean startsYear(LocalDate day) {
        return day.getDayOfMonth() == 1 && (day.getMonth() == Month.JANUARY || day.getMonth() == table.studyStart());
    }

    /** A date without a time stands for its whole day. */
    private boolean isStampedAtMidnight() {
        return MIDNIGHT.matcher(Words.fold(table.columns().all().stream()
                        .map(column -> cells.grid().cell(cells.row(0), column))
                        .collect(Collectors.joining(" "))))
                .find();
    }
}
