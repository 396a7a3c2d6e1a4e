package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.dates.TimeSteps;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a series of prices per MWh: hourly or finer, daily, weekly or monthly. */
public final class PriceFiles {
    /** Of a day on which the clocks go forward. */
    private static final int FEWEST_HOURS = 23;

    private final InputFiles files;
    private final ReadOnce<List<?>, Prices> prices = new ReadOnce<>();

    private final Set<PriceSeries> understood = new LinkedHashSet<>();

    private record PriceSeries(String description, LocalDate first, LocalDate end, boolean dealt) {
        String note(List<Steps> ensemble) {
            String note = description + (dealt ? "; each step's dearest hours go to the first block" : "")
                    + "; other days take its mean for that day of the year";
            if (ensemble.isEmpty()) {
                return note;
            }
            boolean reached = ensemble.stream().anyMatch(this::reaches);
            String span = ensemble.get(0).year(0) + " to "
                    + ensemble.get(ensemble.size() - 1).year(0);
            return note
                    + (reached && dealt
                            ? ". A synthetic year takes the prices of the year that it stands for (" + span
                                    + "), where the file has them"
                            : ". A synthetic year takes the prices of the record's year whose calendar it has, where the file covers that year"
                                    + (reached
                                            ? ", not those of the year that it stands for (" + span
                                                    + "); for those, use by_year"
                                            : ""));
        }

        private boolean reaches(Steps year) {
            LocalDate start = Objects.requireNonNull(year.startDate(0));
            return start.isBefore(end) && start.plusYears(1).isAfter(first);
        }
    }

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

    /** How each series so far was understood, and which prices apply in the years that an ensemble stands for. */
    public List<String> notes(Supplier<List<Steps>> ensemble) {
        return understood.stream().map(series -> series.note(ensemble.get())).toList();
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
        boolean dealt = keepHours && series.step() == TimeStep.HOUR;
        understood.add(new PriceSeries(
                series.file() + ": " + series.label() + ", " + TimeSteps.adjective(series.step()) + " prices, "
                        + series.span(),
                series.first(),
                series.end(),
                dealt));
        if (dealt) {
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
