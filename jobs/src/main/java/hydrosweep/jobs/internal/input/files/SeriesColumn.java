package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.series.SiteFinder;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One series of a file, which a study uses as a value.
 *
 * @param noun what a message calls one of its numbers
 */
record SeriesColumn(DatedTable table, Cells cells, String noun) {

    /** Without a name, the file's one column of numbers, or the one whose heading passes the test. */
    static SeriesColumn find(DatedTable table, @Nullable String name, String noun, Predicate<String> isQuantity) {
        Body body = table.body();
        SiteFinder finder = new SiteFinder(
                body, body.rowsWhere(), table.columns().all(), table.columns().across(), isQuantity);
        Cells cells = name == null ? finder.sole() : finder.named(name);
        if (cells == null) {
            throw body.grid()
                    .refusal(
                            body.headings().line(),
                            name == null
                                    ? "does not hold just one series of " + noun + "s: " + finder.offer()
                                            + ". Choose one with column or value_column, or rows with where"
                                    : "has no column " + Words.quote(name) + "; " + finder.offer());
        }
        return new SeriesColumn(table, cells, noun);
    }

    /** The headings that may state a unit; none if the study says not to look. */
    List<Headings.Text> unitTexts() {
        return unitTexts(table.body(), cells);
    }

    static List<Headings.Text> unitTexts(Body body, Cells cells) {
        return body.options().checkUnit() ? UnitCheck.atValues(body, cells) : List.of();
    }

    /** Adds an error unless the series covers a whole year without a gap. */
    DatedSeries read(SeriesReader.SeriesKind kind, Problems problems) {
        DatedSeries series = SeriesReader.read(table, cells, kind, problems);
        CellErrors errors = new CellErrors(series.file(), problems);
        for (DatedSeries.Gap gap : problems.hasErrors() ? List.<DatedSeries.Gap>of() : series.gaps()) {
            errors.add(
                    gap.line(),
                    () -> series.label() + " has no " + noun + " for " + series.shown(gap) + series.code(gap)
                            + "; fill the gap");
        }
        errors.finish("gaps");
        DatedSeries.Listed listed = series.listed();
        boolean blankStart = listed.first().isBefore(series.first());
        if (blankStart || listed.end().isAfter(series.end())) {
            problems.warning(
                    series.file(),
                    blankStart ? listed.firstLine() : listed.lastLine(),
                    series.label() + " has " + noun + "s only from " + series.span()
                            + "; other days take its mean for that day of the year");
        }
        if (end(series).isBefore(series.first().plusYears(1))) {
            problems.error(series.file(), 0, noun + "s must cover a whole year, but run from " + series.span());
        }
        return series;
    }

    /** Fifty-two weeks fall a day or two short of a year, so the last is drawn out. */
    private static LocalDate end(DatedSeries series) {
        LocalDate first = series.first();
        return series.step() == TimeStep.WEEK
                        && series.end().isBefore(first.plusYears(1))
                        && !series.end().isBefore(first.plusWeeks(52))
                ? first.plusYears(1)
                : series.end();
    }

    /** For each day from the first, the index of its value in the series. */
    static int[] indexByDay(DatedSeries series) {
        int last = series.index(series.end()) - 1;
        return series.first()
                .datesUntil(end(series))
                .mapToInt(day -> Math.min(last, series.index(day)))
                .toArray();
    }
}
