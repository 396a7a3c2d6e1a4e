package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.choice;

import hydrosweep.jobs.internal.input.files.GenerationFiles;
import hydrosweep.jobs.internal.input.files.StorageFiles;
import hydrosweep.jobs.internal.input.keys.JsonSchema;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.LayoutKeys;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.internal.study.Observations.CalibrationYears;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keys {@code observed_generation} and {@code observed_storage}: what really happened, to set beside the model. */
public final class BackcastKeys {
    private static final int LAST_YEAR = 9999;
    private static final KeySet GENERATION_KEYS = new KeySet("observed-generation");
    private static final Key<Location> GENERATION_FILE =
            GENERATION_KEYS.add(key("file", ValueKinds.FILE, "Each plant's energy by year, month or day")
                    .required("the observed energy by plant"));
    private static final KeySet STORAGE_KEYS = new KeySet("observed-storage");
    private static final Key<Location> STORAGE_FILE =
            STORAGE_KEYS.add(key("file", ValueKinds.FILE, "Each reservoir's storage or level by month or day")
                    .required("the observed storages or levels"));

    static {
        GENERATION_KEYS.addAll(LayoutKeys.KEYS);
        STORAGE_KEYS.addAll(LayoutKeys.KEYS);
    }

    private static final Key<String> GENERATION_UNIT = GENERATION_KEYS.add(key(
                    "unit",
                    choice(new TreeMap<>(
                            GenerationFiles.UNITS.stream().collect(Collectors.toMap(Words::fold, unit -> unit)))),
                    "The unit of its numbers")
            .otherwise("that of the headings"));
    private static final Key<Value> CALIBRATE = GENERATION_KEYS.add(key(
            "calibrate",
            ValueKinds.unread(JsonSchema.listOf(ValueKinds.whole(1, LAST_YEAR).schema())),
            "The first and last year on which a factor is fitted for each plant"));
    private static final Key<String> STORAGE_UNIT = STORAGE_KEYS.add(key(
                    "unit",
                    ValueKinds.ofValue(JsonSchema.suggesting(StorageFiles.UNITS), BackcastKeys::storageUnit),
                    "A volume for storages, or a length for levels")
            .otherwise("that of the headings"));

    /** Each is a path, or a map with the file's unit and layout; null if faulty. */
    static final ValueKind<ObservedFile> GENERATION =
            kind(GENERATION_KEYS, GENERATION_FILE, GENERATION_UNIT, CALIBRATE);

    static final ValueKind<ObservedFile> STORAGE = kind(STORAGE_KEYS, STORAGE_FILE, STORAGE_UNIT, null);

    /** A file of observations, and where the study names it. */
    public record ObservedFile(
            TableFile file, @Nullable String unit, @Nullable Value calibrate, Value place) {}

    private BackcastKeys() {}

    private static ValueKind<ObservedFile> kind(
            KeySet set, Key<Location> fileKey, Key<String> unitKey, @Nullable Key<Value> calibrateKey) {
        return ValueKind.of(JsonSchema.anyOf(ValueKinds.FILE.schema(), set.schema()), given -> {
            if (!given.isMap()) {
                Location file = ValueKinds.FILE.read(given);
                return file == null
                        ? null
                        : new ObservedFile(new TableFile(file, TableOptions.NONE), null, null, given.value());
            }
            Settings keys = given.open(set);
            TableFile file = LayoutKeys.table(keys, fileKey);
            keys.finish();
            String unit = keys.find(unitKey);
            Value calibrate = calibrateKey == null ? null : keys.find(calibrateKey);
            return file == null ? null : new ObservedFile(file, unit, calibrate, given.value());
        });
    }

    private static @Nullable String storageUnit(Value typed) {
        String unit = StorageFiles.unit(typed.node().text());
        if (unit == null) {
            typed.refuse("one of " + String.join(", ", StorageFiles.UNITS));
        }
        return unit;
    }

    /** Null if faulty. */
    static @Nullable CalibrationYears calibrationYears(Value typed) {
        if (!(typed.node() instanceof YamlNode.Sequence list) || list.items().size() != 2) {
            typed.refuse("the first and the last year, such as [2006, 2015]");
            return null;
        }
        int errors = typed.problems().errorCount();
        int[] years = typed.items().stream()
                .mapToInt(year -> year.whole(1, LAST_YEAR))
                .toArray();
        if (typed.problems().errorCount() == errors && years[0] > years[1]) {
            typed.error("runs backwards; write [" + years[1] + ", " + years[0] + "]");
        }
        return typed.problems().errorCount() == errors ? new CalibrationYears(years[0], years[1]) : null;
    }
}
