package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.ranges.Range;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads dated series that stand for a value of the study, such as outages or demands. */
public final class ValueFiles {
    private final InputFiles files;
    private final ReadOnce<TableFile, DatedTable> tables = new ReadOnce<>();
    private final ReadOnce<TableFile, Grid> grids = new ReadOnce<>();
    private final ReadOnce<Request, Seasonal> values = new ReadOnce<>();
    private final Accounts notes = new Accounts();
    private final Set<Integer> years = new TreeSet<>();

    /** A series, and what it must be. Without a column, it is the file's only one. */
    public record Request(
            TableFile file,
            @Nullable String column,
            SeriesUnit unit,
            Range range,
            YearCalendar calendar,
            boolean atStepEnds) {}

    public ValueFiles(InputFiles files) {
        this.files = files;
    }

    /** Null after adding errors. */
    public @Nullable Seasonal read(Request request, Problems problems) {
        Grid grid = request.atStepEnds()
                ? grids.get(request.file(), problems, own -> MonthTable.grid(request.file(), files))
                : null;
        if (request.atStepEnds() && grid == null) {
            return null;
        }
        Body months = grid == null ? null : MonthTable.body(grid, request.file().options());
        if (months != null) {
            return values.get(request, problems, own -> new MonthTable(months, request).read(notes, own));
        }
        DatedTable table =
                tables.get(request.file(), problems, own -> DatedTable.read(request.file(), files, Month.JANUARY, own));
        return table == null ? null : values.get(request, problems, own -> readAnew(table, request, own));
    }

    /** How each series so far was understood. */
    public List<String> notes() {
        return notes.lines();
    }

    /** The years, by any calendar, that the series so far reach into. */
    public List<Integer> years() {
        return List.copyOf(years);
    }

    private @Nullable Seasonal readAnew(DatedTable table, Request request, Problems problems) {
        SeriesUnit unit = request.unit();
        SeriesColumn column = SeriesColumn.find(table, request.column(), "value", heading -> false);
        DatedSeries series = column.read(
                request.atStepEnds()
                        ? SeriesReader.SeriesKind.STATE
                        : !unit.amount().addsUp() ? SeriesReader.SeriesKind.RATE : SeriesReader.SeriesKind.VOLUME,
                problems);
        checkUnit(column.table().body(), column.cells(), request, series.step(), problems);
        if (problems.hasErrors()) {
            return null;
        }
        int[] indices = SeriesColumn.indexByDay(series);
        double[] byDay = new double[indices.length];
        for (int day = 0; day < byDay.length; day++) {
            int index = indices[day];
            byDay[day] = unit.converted(
                    series.value(index),
                    series.first().plusDays(day),
                    series.isMonthly(),
                    request.calendar().monthLength());
            if (!request.range().holds(byDay[day])) {
                problems.error(
                        series.file(),
                        series.line(index),
                        series.label() + " is " + Words.plain(series.value(index)) + " for " + series.shown(index)
                                + (request.range() == Range.SHARE
                                        ? "; it must be a share from 0 to 1, or a percentage with unit: \"%\""
                                        : "; it must be " + Value.describe(request.range())));
                return null;
            }
        }
        notes.add(
                series.file(),
                "dated values",
                table.account(),
                series.account("in " + unit.label()) + (request.atStepEnds() ? StepEnds.meaning(series) : "")
                        + ", mean " + Words.rounded(series.mean())
                        + (!unit.amount().addsUp() ? "" : series.isMonthly() ? " a month" : " a day")
                        + series.details() + "; other days take its mean for that day of the year");
        IntStream.rangeClosed(series.first().getYear(), series.end().getYear() + 1)
                .forEach(years::add);
        if (!request.atStepEnds()) {
            return Seasonal.daily(series.first(), byDay);
        }
        StepEnds.checkDates(column, series, problems);
        return new StepEnds(series, byDay).on(request.calendar());
    }

    static void checkUnit(Body body, Cells cells, Request request, TimeStep step, Problems problems) {
        SeriesUnit unit = request.unit();
        if (unit.water() != null) {
            UnitCheck.check(
                    body, cells, Objects.requireNonNullElse(request.column(), ""), unit.water(), step, problems);
            return;
        }
        for (Headings.Text heading : SeriesColumn.unitTexts(body, cells)) {
            String fault = UnitCheck.otherFault(heading.text(), unit.label(), step);
            if (fault != null) {
                problems.error(
                        body.grid().file(), heading.line(), fault + "; give the file's as unit" + UnitCheck.OVERRIDE);
            }
        }
    }
}
