package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.files.StorageFiles;
import hydrosweep.jobs.internal.input.files.StorageFiles.Held;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.BackcastKeys.ObservedFile;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives reservoirs the storages that an outlook starts with. One serves all the scenarios of a study. */
public final class StartStorages {
    /** Of the highest storage: a reading of a full reservoir may pass its limit by this much unremarked. */
    private static final double ROUNDING = 1e-4;

    private record Request(TableFile file, @Nullable String unit, List<String> ids, Month firstMonth) {}

    private final ReadOnce<Request, StorageFiles.Storages> files = new ReadOnce<>();
    private final Consumer<String> notes;

    /** What each reservoir starts with goes to the notes. */
    public StartStorages(Consumer<String> notes) {
        this.notes = notes;
    }

    /** The reservoirs as they are, unless the scenario is an outlook. */
    public List<TypedReservoir> appliedTo(List<TypedReservoir> typed, @Nullable Settings ensemble) {
        InflowRequest.Start start = ensemble == null ? null : ensemble.timing().start();
        if (ensemble == null || start == null) {
            return typed;
        }
        ObservedFile file = ensemble.find(OutlookKeys.START_STORAGE);
        if (ensemble.problems().hasErrors()) {
            return typed;
        }
        Map<String, Double> observedHm3 = file == null ? Map.of() : observedHm3(file, typed, start, ensemble);
        List<String> full = typed.stream()
                .filter(dam -> !observedHm3.containsKey(dam.id()) && !dam.keys().has(ReservoirKeys.STORAGE_START))
                .filter(dam -> stores(dam.reservoir()))
                .map(TypedReservoir::id)
                .toList();
        if (!full.isEmpty() && !ensemble.problems().hasErrors()) {
            ensemble.placeOf(OutlookKeys.START)
                    .warning("has no storage for " + Words.list(full) + ", so the outlook starts full there. Give"
                            + " storage_start_hm3, or a file of readings as ensemble.start_storage");
        }
        if (file != null && !ensemble.problems().hasErrors()) {
            typed.stream()
                    .filter(dam ->
                            !observedHm3.containsKey(dam.id()) && dam.keys().has(ReservoirKeys.STORAGE_START))
                    .filter(dam -> stores(dam.reservoir()))
                    .forEach(dam -> file.place()
                            .warning("has no reading of " + dam.id() + ", so the outlook starts from the study's "
                                    + Figures.rounded(dam.keys().get(ReservoirKeys.STORAGE_START))
                                    + " hm³. If the file has it under another name, head it " + dam.id()));
        }
        return typed.stream()
                .map(dam -> startingAt(
                        dam, observedHm3.get(dam.id()), start.calendar().lastMonth()))
                .toList();
    }

    /** A pond without storage has only one state, whatever its gauge says. */
    private static boolean stores(Reservoir dam) {
        return dam.storageMaxHm3().max() > dam.storageMinHm3().min();
    }

    private static TypedReservoir startingAt(TypedReservoir dam, @Nullable Double observedHm3, Month lastMonth) {
        ReservoirBuilder builder = ReservoirKeys.builder(dam.keys());
        Double startHm3 = observedHm3 != null ? observedHm3 : dam.keys().find(ReservoirKeys.STORAGE_START);
        Double endHm3 =
                dam.keys().has(ReservoirKeys.STORAGE_END) ? dam.keys().find(ReservoirKeys.STORAGE_END) : startHm3;
        Seasonal max = dam.reservoir().storageMaxHm3();
        if (startHm3 != null) {
            builder.storageStartHm3(startHm3);
        }
        if (endHm3 != null && !max.varies() && endHm3 > max.in(lastMonth)) {
            builder.storageEndHm3(max.in(lastMonth));
        }
        return new TypedReservoir(builder.build(), dam.rule(), dam.keys(), dam.source());
    }

    private Map<String, Double> observedHm3(
            ObservedFile source, List<TypedReservoir> typed, InflowRequest.Start start, Settings ensemble) {
        Map<String, Reservoir> dams = new LinkedHashMap<>();
        typed.forEach(dam -> dams.put(dam.id(), dam.reservoir()));
        Month firstMonth = start.typed().firstMonth();
        StorageFiles.Storages read = files.get(
                new Request(source.file(), source.unit(), List.copyOf(dams.keySet()), firstMonth),
                ensemble.problems(),
                own -> StorageFiles.read(
                        source.file(),
                        source.unit(),
                        List.copyOf(dams.values()),
                        firstMonth,
                        ensemble.files().contents(),
                        own));
        Map<String, Double> storagesHm3 = new HashMap<>();
        for (Held held : read == null ? List.<Held>of() : read.byReservoir()) {
            Reservoir dam = Objects.requireNonNull(dams.get(held.reservoirId()));
            LocalDate day = stores(dam) ? dayOfReading(held, start.month(), source.place()) : null;
            double hm3 = day == null ? Double.NaN : storageHm3(held, day, dam, source.place());
            if (day != null && !Double.isNaN(hm3)) {
                storagesHm3.put(dam.id(), hm3);
                notes.accept("Start storage of " + dam.id() + ": " + Figures.rounded(hm3) + " hm³, from "
                        + held.series().label() + " on " + day + " in "
                        + held.series().file());
            }
        }
        return storagesHm3;
    }

    /** The last day before the start that has a reading; failing that, one in its first month. Null after an error. */
    private static @Nullable LocalDate dayOfReading(Held held, YearMonth start, Value place) {
        DatedSeries series = held.series();
        LocalDate first = start.atDay(1);
        LocalDate eve = first.minusDays(1);
        if (!Double.isNaN(held.on(eve))) {
            return eve;
        }
        if (!series.isMonthly() && !Double.isNaN(held.on(first))) {
            return first;
        }
        DatedSeries before = series.before(start);
        if (before == null && (series.isMonthly() || series.first().isAfter(start.atEndOfMonth()))) {
            place.error("has no reading of " + held.reservoirId() + " before the start, " + start + ": it runs from "
                    + series.span() + (series.isMonthly() ? ", at the ends of months" : "") + ". Add one for " + eve);
            return null;
        }
        LocalDate day = before == null ? series.first() : before.end().minusDays(1);
        place.warning("has no reading of " + held.reservoirId() + " for " + eve
                + ", so the outlook starts from that of " + day);
        return day;
    }

    /** Within the reservoir's limits; NaN after an error. */
    private static double storageHm3(Held held, LocalDate day, Reservoir dam, Value place) {
        double read = held.on(day);
        String reading = "has " + Figures.rounded(read) + (held.levels() ? " m" : " hm³") + " for " + dam.id() + " on "
                + day + " (line " + held.series().line(held.series().index(day)) + "), ";
        double hm3 = held.levels() ? StorageLevels.storageAt(dam.levelM(), read) : read;
        if (Double.isNaN(hm3)) {
            place.error(reading + "for which its level curve gives no storage. Check the unit and the datum");
            return hm3;
        }
        double lowestHm3 = dam.storageMinHm3().min();
        double highestHm3 = dam.storageMaxHm3().max();
        double withinHm3 = Math.max(lowestHm3, Math.min(highestHm3, hm3));
        String outside = reading + (held.levels() ? "which is " + Figures.rounded(hm3) + " hm³ by its curve, " : "")
                + "outside its limits of " + Figures.rounded(lowestHm3) + " to " + Figures.rounded(highestHm3) + " hm³";
        if (Math.abs(hm3 - withinHm3) > ObservedFiles.STORAGE_MARGIN * highestHm3) {
            place.error(outside + ". Check the unit, and "
                    + (held.levels() ? "the datum" : "that both count the dead storage alike"));
            return Double.NaN;
        }
        if (Math.abs(hm3 - withinHm3) > ROUNDING * highestHm3) {
            place.warning(outside + "; the outlook starts at the limit");
        }
        return withinHm3;
    }
}
