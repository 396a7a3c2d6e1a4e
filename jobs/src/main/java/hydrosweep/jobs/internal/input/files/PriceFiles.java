package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a series of prices per MWh: hourly or finer, daily, weekly or monthly. */
public final class PriceFiles {
    /** Of a day on which the clocks go forward. */
    private static final int FEWEST_HOURS = 23;

    private final InputFiles files;
    private final ReadOnce<List<?>, Prices> prices = new ReadOnce<>();

    public PriceFiles(InputFiles files) {
        this.files = files;
    }

    /**
     * The prices, or null after adding errors.
     *
     * @param column null for the file's one column of numbers, or its {@code value_column}
     * @param keepHours whether prices within a day are kept apart, for blocks, and not averaged
     */
    public @Nullable Prices read(TableFile file, @Nullable String column, boolean keepHours, Problems problems) {
        return prices.get(
                Arrays.asList(file, column, keepHours), problems, own -> readAnew(file, column, keepHours, own));
    }

    private @Nullable Prices readAnew(TableFile file, @Nullable String name, boolean keepHours, Problems problems) {
        DatedTable table = DatedTable.read(file, files, Month.JANUARY, problems);
        SeriesColumn column = SeriesColumn.find(table, name, "price", Vocabulary::isPrice);
        for (Headings.Text heading : column.unitTexts()) {
            if (Words.hasAny(heading.text(), Set.of("kwh", "gwh"))) {
                problems.error(
                        file.location(),
                        heading.line(),
                        Words.quote(heading.text())
                                + " is not a price per MWh; convert it, or set check_unit: false if the file is wrong");
            }
        }
        DatedSeries series = column.read(SeriesReader.SeriesKind.PRICE, problems);
        if (problems.hasErrors()) {
            return null;
        }
        if (keepHours && series.step() == TimeStep.HOUR) {
            int count = series.readings(0).length;
            if (count < FEWEST_HOURS) {
                problems.warning(
                        file.location(),
                        series.line(0),
                        series.label() + " has " + count
                                + " prices a day, which are taken to last equally long; if they do not, give a price for each hour");
            }
            return Prices.seasonal(Seasonal.hourly(series.first(), DayProfiles.rankedHours(series)));
        }
        return Prices.daily(
                series.first(),
                Arrays.stream(SeriesColumn.indexByDay(series))
                        .mapToDouble(series::value)
                        .toArray());
    }
}
