package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.choice;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.whole;

import hydrosweep.jobs.internal.input.ensemble.EnsembleFiles;
import hydrosweep.jobs.internal.input.files.Accounts;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.FlowKind;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.Gaps;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.LayoutKeys;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.sections.InflowKeys.TypedInflows;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.internal.inflow.GeneratorKind;
import hydrosweep.model.internal.inflow.OutlookStart;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import hydrosweep.model.internal.study.Ensemble;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section {@code ensemble}: a generator, or a file of the user's own. */
public final class EnsembleKeys {
    private static final int LEAP_CYCLE_YEARS = 4;

    static final KeySet KEYS = new KeySet("ensemble");
    private static final Key<Location> FILE =
            KEYS.add(key("file", ValueKinds.FILE, "Your own ensemble, in place of a generator"));

    static {
        KEYS.addAll(LayoutKeys.KEYS);
    }

    private static final Key<String> REALIZATION_COLUMN =
            KEYS.add(key("realization_column", ValueKinds.TEXT, "The file's column that names the realizations")
                    .otherwise("worked out from the file"));
    private static final Key<InflowUnit> UNIT =
            KEYS.add(key("unit", ValueKinds.INFLOW_UNIT, "The unit of the file's numbers")
                    .otherwise("the record's"));
    private static final Key<FlowKind> KIND =
            KEYS.add(key("kind", choice(FlowKind.class), "Whether the file's flows are local or total")
                    .otherwise("the record's"));
    private static final Key<Integer> REALIZATIONS = KEYS.add(key(
                    "realizations",
                    whole(0, StudyLimits.REALIZATIONS),
                    "The number of synthetic traces; 0 for the record alone")
            .otherwise("required, or all that the file has"));
    public static final Key<Integer> YEARS =
            KEYS.add(key("years", whole(1, StudyLimits.TRACE_YEARS), "The length of each trace")
                    .otherwise("as many as the record or the file has; 1 in an outlook"));
    public static final Key<GeneratorKind> GENERATOR =
            KEYS.add(key("generator", choice(GeneratorKind.class), "What draws the traces")
                    .byRecordedDefault("par"));
    private static final Key<Long> SEED = KEYS.add(
            key("seed", ValueKinds.SEED, "The seed of the random draws").byRecordedDefault("1"));

    private static final Key<Integer> FIRST_YEAR = KEYS.add(key(
                    "first_year",
                    whole(1, InflowKeys.LAST_YEAR),
                    "The year that a trace's first stands for, in values that change with the year")
            .otherwise("the year after the record"));

    static {
        KEYS.addAll(OutlookKeys.KEYS);
    }

    private EnsembleKeys() {}

    /** Null for the record alone. */
    public static @Nullable Ensemble read(@Nullable Settings keys, @Nullable TypedInflows inflows, Accounts notes) {
        if (keys == null || keys.whole().node().isEmpty()) {
            return null;
        }
        if (keys.has(OutlookKeys.START) && keys.has(FIRST_YEAR)) {
            keys.placeOf(FIRST_YEAR).error("cannot stand beside ensemble.start, which dates the traces; leave it out");
        }
        Ensemble traces = traces(keys, inflows, notes);
        OutlookStart start = inflows == null ? null : inflows.reading().start();
        return traces == null || start == null ? traces : traces.from(start);
    }

    private static @Nullable Ensemble traces(Settings keys, @Nullable TypedInflows inflows, Accounts notes) {
        if (keys.has(FILE)) {
            return supplied(keys, inflows, notes);
        }
        keys.exclude(LayoutKeys.KEYS.keys());
        keys.exclude(List.of(REALIZATION_COLUMN, UNIT, KIND));
        keys.require(REALIZATIONS, "the number of synthetic traces");
        keys.record(
                YEARS,
                inflows == null || keys.has(OutlookKeys.START)
                        ? 1
                        : inflows.inflows().record().years().size());
        Ensemble ensemble = new Ensemble(
                Objects.requireNonNullElse(keys.find(REALIZATIONS), 0),
                keys.get(YEARS),
                keys.get(GENERATOR),
                keys.get(SEED),
                null,
                keys.find(FIRST_YEAR));
        keys.finish();
        if (ensemble.realizations() == 0
                && keys.has(FIRST_YEAR)
                && inflows != null
                && inflows.inflows().averageYear()) {
            keys.placeOf(FIRST_YEAR)
                    .warning(
                            "has no effect without realizations, so the average year stands for the year after the record");
        }
        return ensemble.realizations() == 0 ? null : ensemble;
    }

    private static @Nullable Ensemble supplied(Settings keys, @Nullable TypedInflows inflows, Accounts notes) {
        int errors = keys.problems().errorCount();
        TableFile file = LayoutKeys.table(keys, FILE);
        InflowUnit unit = keys.find(UNIT);
        FlowKind kind = keys.find(KIND);
        String column = keys.find(REALIZATION_COLUMN);
        Integer firstYear = keys.find(FIRST_YEAR);
        // They stay allowed, so that --set can give a file to a study that has a generator.
        Stream.of(GENERATOR, SEED)
                .filter(keys::has)
                .forEach(unused -> keys.placeOf(unused)
                        .warning("has no effect, because ensemble.file takes the generator's place"));
        keys.finish();
        if (file == null || inflows == null || keys.problems().errorCount() > errors) {
            return null;
        }
        InflowRequest record = inflows.request();
        List<InflowSite> sites = record.sites().stream()
                .map(site -> site.ofEnsemble(file, unit == null ? site.unit() : unit))
                .toList();
        InflowRequest request = new InflowRequest(
                sites, record.calendar(), kind == null ? record.kind() : kind, Gaps.REFUSE, null, record.start());
        EnsembleFiles.Reading reading = keys.files()
                .ensembles()
                .read(new EnsembleFiles.Request(request, calendarYears(inflows), column), keys.problems());
        if (reading == null) {
            return null;
        }
        String means = reading.means().compare(inflows.inflows().record(), request, keys.problems());
        notes.add(Stream.concat(reading.notes().stream(), Stream.of(means)).toList());
        SuppliedEnsemble supplied = reading.ensemble();
        int realizations = firstOf(keys, REALIZATIONS, 0, supplied.realizations());
        int length = record.start() == null || keys.has(YEARS) ? firstOf(keys, YEARS, 1, supplied.years()) : 1;
        return realizations == 0 ? null : new Ensemble(realizations, length, GeneratorKind.PAR, 1, supplied, firstYear);
    }

    /** The years whose calendars a file's numbered years have, in turn. */
    private static List<Integer> calendarYears(TypedInflows inflows) {
        OutlookStart start = inflows.reading().start();
        return start == null
                ? inflows.inflows().record().yearNames()
                : IntStream.range(start.firstYear(), start.firstYear() + LEAP_CYCLE_YEARS)
                        .boxed()
                        .toList();
    }

    /** How many of a file's realizations or years are wanted: all, unless the study says. */
    private static int firstOf(Settings keys, Key<Integer> key, int least, int available) {
        if (!keys.has(key)) {
            return available;
        }
        Value wanted = keys.placeOf(key);
        int count = wanted.whole(least, StudyLimits.REALIZATIONS);
        if (count > available) {
            wanted.error("is " + count + ", but ensemble.file has only " + available + "; leave it out to use all");
        }
        return Math.min(count, available);
    }
}
