package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a series of prices per MWh: hourly or finer, daily, weekly or monthly. */
public final class PriceFiles {
    private static final int HOURS = 24;
    private static final Set<String> OTHER_UNITS = Words.set("kwh gwh cent cents pence kurus mmbtu therm gj");
    private static final Pattern PER_OTHER = Pattern.compile("(?s).*/ ?(kw\\w*|unit)\\b.*");

    private final InputFiles files;
    private final ReadOnce<List<?>, Prices> prices = new ReadOnce<>();

    private final Set<PriceSeries> understood = new LinkedHashSet<>();

    private record PriceSeries(
            Location file, List<String> account, String description, LocalDate first, LocalDate end, boolean dealt) {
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
        Accounts accounts = new Accounts();
        understood.forEach(
                series -> accounts.add(series.file(), "prices", series.account(), series.note(ensemble.get())));
        return accounts.lines();
    }

    private @Nullable Prices readAnew(TableFile file, @Nullable String name, boolean keepHours, Problems problems) {
        DatedTable table = DatedTable.read(file, files, Month.JANUARY, problems);
        SeriesColumn column = SeriesColumn.find(table, name, "price", Vocabulary::isPrice);
        column.unitTexts().forEach(heading -> checkHeading(file.location(), heading, problems));
        DatedSeries series = column.read(SeriesReader.SeriesKind.PRICE, problems);
        if (problems.hasErrors()) {
            return null;
        }
        boolean dealt = keepHours && series.step() == TimeStep.HOUR;
        understood.add(new PriceSeries(
                series.file(),
                table.account(),
                series.account("prices") + ", mean " + Words.rounded(series.mean()) + series.details(),
                series.first(),
                series.end(),
                dealt));
        if (dealt) {
            // Blocks go by rank, so no clock time is kept.
            return Prices.seasonal(Seasonal.hourly(
                    series.first(),
                    IntStream.range(0, series.index(series.end()))
                            .mapToObj(day -> series.readings(day).rankedMeans(HOURS))
                            .flatMapToDouble(Arrays::stream)
                            .toArray()));
        }
        return Prices.daily(
                series.first(),
                Arrays.stream(SeriesColumn.indexByDay(series))
                        .mapToDouble(series::value)
                        .toArray());
    }

    private static void checkHeading(Location file, Headings.Text heading, Problems problems) {
        String text = heading.text();
        boolean ofEnergy = Words.fold(text).matches(".*(/|per) ?mwh.*") || Vocabulary.isPrice(text);
        if (Words.hasAny(text, OTHER_UNITS)
                || PER_OTHER.matcher(Words.fold(text)).matches()
                || HeadingUnits.multiplier(text) != null
                || (!ofEnergy && HeadingUnits.unitLike(text) != null)) {
            problems.error(
                    file,
                    heading.line(),
                    Words.quote(text) + " is not a price per MWh; convert it" + UnitCheck.OVERRIDE);
        } else if (!ofEnergy && (Vocabulary.isOfWaterOrLoad(text) || Words.hasAny(text, Set.of("mw")))) {
            problems.warning(
                    file,
                    heading.line(),
                    Words.quote(text) + " was taken for prices, but is headed as something else; check it");
        }
    }
}
