package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.GapCodes;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.Multipliers;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.internal.study.Observations.Reading;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what the plants really generated: by year, or as a dated series, which is summed to months. */
public final class GenerationFiles {
    public static final List<String> UNITS = List.of("kWh", "MWh", "GWh", "TWh");
    private static final Pattern SPELT_OUT = Pattern.compile("(k|m|g|t)(?:ilo|ega|iga|era)watt[- ]?hours?");
    private static final Pattern PER_TIME =
            Pattern.compile("wh(?: ?/ ?|[ _]per[ _])(h|hr|hour|d|day|week|wk|month|mo|year|yr|a)\\b");
    /** A mean power, as Brazil's MWmed is, would pass for the energy of an hour. */
    private static final Set<String> POWERS = Words.set("kw mw gw mwmed mwm amw");

    private static final Set<String> DAYS = Words.set("days");

    private final InputFiles files;

    public GenerationFiles(InputFiles files) {
        this.files = files;
    }

    /**
     * That of the study's plants, or null after adding errors.
     *
     * @param unit one of {@link #UNITS}; null to take it from the headings
     */
    public @Nullable MeteredEnergy read(
            TableFile file, @Nullable String unit, List<String> ids, Month studyStart, Problems problems) {
        return ObservedTable.unlessFaulty(() -> readOrThrow(file, unit, ids, studyStart, problems), problems);
    }

    private MeteredEnergy readOrThrow(
            TableFile file, @Nullable String unit, List<String> ids, Month studyStart, Problems problems) {
        TableOptions options = file.options();
        Grid grid = Grids.read(
                file,
                files,
                sheet -> YearlyGeneration.yearColumn(sheet, options) >= 0 || DatedTable.hasDates(sheet, options));
        if (options.timeStep() == null
                && YearlyGeneration.fits(grid, options)
                && !runsByMonth(grid, file, studyStart)) {
            return YearlyGeneration.read(grid, options, unit, ids, problems);
        }
        if (!DatedTable.hasDates(grid, options)) {
            throw grid.refusal(
                    0,
                    "has no column of years, such as 2006, or of dates, such as 2006-01 or 2006-01-31;"
                            + " check the file, or set date_columns or separator");
        }
        return dated(DatedTable.read(file, files, studyStart, problems), unit, ids, problems);
    }

    /** Whether it has dates of which most lie in successive months. A yearly table may have some, such as of revisions. */
    private boolean runsByMonth(Grid grid, TableFile file, Month studyStart) {
        Problems ignored = new Problems();
        DatedTable table =
                ObservedTable.unlessFaulty(() -> DatedTable.read(file, files, studyStart, new Problems()), ignored);
        if (table == null || table.columns().across() != null) {
            return table != null;
        }
        Set<YearMonth> months = Arrays.stream(table.body().rows())
                .mapToObj(row -> table.date(row, 0))
                .filter(Objects::nonNull)
                .map(YearMonth::from)
                .collect(Collectors.toSet());
        long successive = months.stream()
                .filter(month -> months.contains(month.plusMonths(1)))
                .count();
        // Energies of like size would pass for a spreadsheet's serial dates, in years that the file does not have.
        return 2 * successive >= months.size()
                && months.stream().anyMatch(YearlyGeneration.withinYears(grid, file.options()));
    }

    private static MeteredEnergy dated(DatedTable dated, @Nullable String unit, List<String> ids, Problems problems) {
        ObservedTable table = new ObservedTable(dated, GenerationFiles::isEnergy);
        List<Reading> months = new ArrayList<>();
        List<String> notes = ObservedTable.account(dated, "generation");
        int spanned = 0;
        for (Map.Entry<String, Cells> plant :
                table.byReservoir(ids, ids, "generation", problems).entrySet()) {
            String own = unit(table, plant.getValue(), unit);
            DatedSeries series = SeriesReader.read(dated, plant.getValue(), SeriesReader.SeriesKind.VOLUME, problems);
            checkPeriod(
                    dated.body(),
                    plant.getValue(),
                    switch (series.step()) {
                        case HOUR -> "h|hr|hour";
                        case DAY -> "d|day";
                        case WEEK -> "week|wk";
                        case TEN_DAYS -> "";
                        case MONTH -> "month|mo";
                    },
                    problems);
            Set<Integer> partial = series.isMonthly() ? linesOfPartMonths(dated, plant.getValue(), problems) : Set.of();
            List<Reading> whole = ObservedTable.monthsOf(series).stream()
                    .map(month -> new Reading(plant.getKey(), month, sumOver(series, month) * mwhPer(own)))
                    .filter(month -> !Double.isNaN(month.value()) && !partial.contains(lineOf(series, month)))
                    .toList();
            whole.stream()
                    .filter(month -> month.value() < 0
                            && dated.body().options().realValues().isEmpty())
                    .findFirst()
                    .ifPresent(month -> problems.warning(
                            series.file(),
                            lineOf(series, month),
                            series.label() + ": the generation of " + month.month()
                                    + " is negative, and is taken as it is;"
                                    + " list the number in missing_values if it marks a gap"));
            spanned += ObservedTable.monthsOf(series).size();
            months.addAll(whole);
            notes.add(ObservedTable.account(plant.getKey(), series, own, whole.size())
                    + yearlyMean(whole.stream().mapToDouble(month -> 12 * month.value())));
        }
        if (months.size() < spanned) {
            problems.warning(
                    dated.body().grid().file(),
                    0,
                    "has " + (spanned - months.size()) + " of " + spanned
                            + " plant-months with days missing, which are left out, as are their years");
        }
        return new MeteredEnergy(List.of(), months, notes);
    }

    /** For the account, from the energy of a year at each row's rate. */
    static String yearlyMean(DoubleStream yearlyMwh) {
        return yearlyMwh.average().stream()
                .mapToObj(mwh -> "; " + Words.rounded(mwh / mwhPer("GWh")) + " GWh a year")
                .findAny()
                .orElse("");
    }

    /** Refuses energy for another time than a row's, of which the spellings are given. */
    static void checkPeriod(Body body, Cells cells, String spellings, Problems problems) {
        for (Headings.Text heading : SeriesColumn.unitTexts(body, cells)) {
            Matcher per = PER_TIME.matcher(Words.fold(heading.text()));
            if (per.find() && !per.group(1).matches(spellings)) {
                problems.error(
                        body.grid().file(),
                        heading.line(),
                        Words.quote(heading.text()) + " is a rate; convert it to the energy of each row"
                                + UnitCheck.OVERRIDE);
            }
        }
    }

    private static int lineOf(DatedSeries series, Reading month) {
        return series.line(series.index(month.month().atDay(1)));
    }

    /** NaN if a day lacks. */
    private static double sumOver(DatedSeries series, YearMonth month) {
        return IntStream.rangeClosed(1, series.isMonthly() ? 1 : month.lengthOfMonth())
                .mapToDouble(day -> ObservedTable.valueOn(series, month.atDay(day)))
                .sum();
    }

    private static Set<Integer> linesOfPartMonths(DatedTable table, Cells cells, Problems problems) {
        Body body = table.body();
        int column = table.columns().across() == null ? daysColumn(body, cells) : -1;
        Set<Integer> lines = new HashSet<>();
        for (int index = 0; column >= 0 && index < cells.count(); index++) {
            String text = body.grid().cell(cells.row(index), column);
            int days = Numbers.whole(text);
            LocalDate date = table.date(cells.row(index), cells.column(index));
            if (days > 31 || (days < 0 && !GapCodes.isGap(text, body.options()))) {
                problems.error(
                        body.grid().file(),
                        cells.line(index),
                        Words.quote(text) + " is no count of the days in a month");
                break;
            }
            if (date != null && days >= 0 && days < date.lengthOfMonth()) {
                lines.add(cells.line(index));
            }
        }
        return lines;
    }

    /** The column that counts the days which a row covers; −1 if there is none. */
    static int daysColumn(Body body, Cells cells) {
        return body.numberColumns().stream()
                .filter(column -> column != cells.column(0)
                        && body.headings().any(column, heading -> Words.hasAny(heading, DAYS)))
                .findFirst()
                .orElse(-1);
    }

    static boolean isEnergy(String heading) {
        return Vocabulary.isEnergy(heading) || unitsIn(heading).anyMatch(UNITS::contains);
    }

    static String unit(ObservedTable table, Cells cells, @Nullable String given) {
        String unit = table.unit(cells, given, GenerationFiles::unitsIn, "kWh, MWh, GWh or TWh");
        if (!UNITS.contains(unit)) {
            throw cells.grid()
                    .refusal(
                            0,
                            cells.label() + " is in " + unit
                                    + "; convert it to the energy of each row, in kWh, MWh, GWh or TWh");
        }
        return unit;
    }

    static double mwhPer(String unit) {
        return new double[] {1e-3, 1, 1e3, 1e6}[UNITS.indexOf(unit)];
    }

    /** A thousand MWh is a GWh. Powers too, so that they cannot pass for energy. */
    private static Stream<String> unitsIn(String text) {
        String folded = SPELT_OUT.matcher(Words.fold(text)).replaceAll("$1wh");
        List<String> plain = UNITS.stream()
                .filter(unit -> Words.hasAny(folded, Set.of(Words.fold(unit))))
                .toList();
        Multipliers.Multiplier multiplier = HeadingUnits.multiplier(folded);
        if (plain.isEmpty()) {
            // After a number it is a plant's capacity.
            return Words.hasAny(folded, POWERS) && !folded.matches(".*(\\d ?[kmg]w|capacity).*")
                    ? Stream.of("units of power")
                    : Stream.empty();
        }
        return multiplier == null
                ? plain.stream()
                : plain.stream()
                        .map(unit -> UNITS.stream()
                                .filter(other ->
                                        Math.abs(mwhPer(unit) * multiplier.factor() / mwhPer(other) - 1) < 1e-9)
                                .findFirst()
                                .orElse(multiplier.text() + " " + unit));
    }
}
