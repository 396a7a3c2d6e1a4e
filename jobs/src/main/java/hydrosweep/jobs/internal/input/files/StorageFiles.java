package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.study.Observations.Reading;
import hydrosweep.model.internal.units.Units;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what the reservoirs really held at the end of each month, as storages or as levels. */
public final class StorageFiles {
    private static final Map<String, Double> METRES_PER_UNIT = Map.of("m", 1.0, "ft", Units.M_PER_FT);
    private static final Set<String> STORAGE = Words.set("storage volume contents content level elevation");
    public static final List<String> UNITS = Stream.concat(
                    InflowUnit.COMMON.stream().filter(StorageFiles::isStorage).map(InflowUnit::toString),
                    Stream.of("m", "ft"))
            .toList();

    /** A reservoir's readings: storages in hm³, or levels in m. */
    public record Held(String reservoirId, boolean levels, DatedSeries series, double factor) {
        /** NaN where there is none. A month's reading holds for each of its days. */
        public double on(LocalDate day) {
            return ObservedTable.valueOn(series, day) * factor;
        }

        public List<Reading> monthEnds() {
            return ObservedTable.monthsOf(series).stream()
                    .map(month -> new Reading(reservoirId, month, on(month.atEndOfMonth())))
                    .filter(month -> !Double.isNaN(month.value()))
                    .toList();
        }
    }

    /** The notes say how the file was understood. */
    public record Storages(List<Held> byReservoir, List<String> notes) {}

    private StorageFiles() {}

    /** The spelling that {@link #UNITS} has of a unit; null if it is none of them. */
    public static @Nullable String unit(String text) {
        InflowUnit water = InflowUnit.parse(text);
        String label = water != null ? water.toString() : HeadingUnits.other("(" + text + ")");
        return label != null && (UNITS.contains(label) || (water != null && isStorage(water))) ? label : null;
    }

    private static boolean isStorage(InflowUnit unit) {
        return !unit.isRate() && !unit.isDepth();
    }

    /** Null after adding errors. Without a unit, it is that of the headings. */
    public static @Nullable Storages read(
            TableFile file,
            @Nullable String unit,
            List<Reservoir> reservoirs,
            Month studyStart,
            InputFiles files,
            Problems problems) {
        return ObservedTable.unlessFaulty(
                () -> read(DatedTable.read(file, files, studyStart, problems), unit, reservoirs, problems), problems);
    }

    private static Storages read(
            DatedTable dated, @Nullable String unit, List<Reservoir> reservoirs, Problems problems) {
        List<String> ids = reservoirs.stream().map(Reservoir::id).toList();
        List<String> stores = reservoirs.stream()
                .filter(each ->
                        each.storageMaxHm3().max() > each.storageMinHm3().min())
                .map(Reservoir::id)
                .toList();
        ObservedTable table = new ObservedTable(
                dated,
                heading -> Words.hasAny(heading, STORAGE)
                        || unitsIn(heading).findAny().isPresent());
        List<Held> held = new ArrayList<>();
        List<String> notes = ObservedTable.account(dated, "storage, compared at the ends of months");
        boolean datedOnTheFirst = false;
        for (Map.Entry<String, Cells> reservoir :
                table.byReservoir(ids, stores, "storage", problems).entrySet()) {
            Cells cells = reservoir.getValue();
            String own = table.unit(cells, unit, StorageFiles::unitsIn, "one of " + String.join(", ", UNITS));
            InflowUnit volume = InflowUnit.parse(own);
            Double factor = volume == null
                    ? METRES_PER_UNIT.get(own)
                    : !isStorage(volume) ? null : (Double) volume.volumeHm3(1, 1);
            if (factor == null) {
                throw cells.grid()
                        .refusal(
                                dated.body().headings().line(),
                                cells.label() + " is in " + own
                                        + ", which is no storage or level; choose another column, or convert it");
            }
            DatedSeries series = SeriesReader.read(dated, cells, SeriesReader.SeriesKind.STATE, problems);
            Held readings = new Held(reservoir.getKey(), volume == null, series, factor);
            held.add(readings);
            notes.add(ObservedTable.account(
                    reservoir.getKey(), series, own, readings.monthEnds().size()));
            if (series.isMonthly()
                    && !dated.hasDays(cells.row(0))
                    && dated.body().headings().any(cells.column(0), Vocabulary::isStart)) {
                problems.warning(
                        series.file(),
                        dated.body().headings().line(),
                        cells.label()
                                + " is headed as the start of each month, but is taken for its end; date each row on"
                                + " the first, and set dates_mark: end");
            }
            LocalDate first = dated.date(cells.row(0), cells.column(0));
            datedOnTheFirst |=
                    series.isMonthly() && dated.hasDays(cells.row(0)) && first != null && first.getDayOfMonth() == 1;
        }
        if (datedOnTheFirst && dated.body().options().datesMark() == null) {
            problems.warning(
                    dated.body().grid().file(),
                    0,
                    "is dated on the first of each month, and is taken to give"
                            + " that month's end. If so, set dates_mark: start. If it was read on that day, set dates_mark: end");
        }
        return new Storages(held, notes);
    }

    /** Flows and percentages too, so that they cannot pass for a storage. */
    private static Stream<String> unitsIn(String text) {
        List<String> ofWater = HeadingUnits.ofWater(text).stream()
                .map(named -> Objects.toString(named.unit(), named.text()))
                .toList();
        return !ofWater.isEmpty()
                ? ofWater.stream()
                : Stream.ofNullable(text.contains("%") ? "%" : HeadingUnits.other(text));
    }
}
