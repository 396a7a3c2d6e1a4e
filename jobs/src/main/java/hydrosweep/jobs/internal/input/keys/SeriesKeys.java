package hydrosweep.jobs.internal.input.keys;

import static hydrosweep.jobs.internal.input.keys.Key.key;

import hydrosweep.jobs.internal.input.files.SeriesUnit;
import hydrosweep.jobs.internal.input.files.SeriesUnit.Amount;
import hydrosweep.jobs.internal.input.files.ValueFiles;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.internal.units.Units;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a value that is a dated series in a file. */
final class SeriesKeys {
    static final KeySet KEYS = new KeySet("series");
    static final Key<Location> FILE = KEYS.add(key("file", ValueKinds.FILE, "A dated series that covers a year or more")
            .required("the series"));
    private static final Key<String> COLUMN = KEYS.add(
            key("column", ValueKinds.TEXT, "The heading or site of its values").otherwise("the only one"));
    private static final Key<Value> UNIT =
            KEYS.add(key("unit", ValueKinds.unread(JsonSchema.type("string")), "The unit of its numbers")
                    .otherwise("that of the key"));

    static {
        KEYS.addAll(LayoutKeys.KEYS);
    }

    private SeriesKeys() {}

    /** In the unit of the key's name; null if faulty. */
    static @Nullable Seasonal read(Given given, Range range, Seasonals.Scope scope) {
        Settings keys = given.open(KEYS);
        int errors = keys.problems().errorCount();
        TableFile file = LayoutKeys.table(keys, FILE);
        String column = keys.find(COLUMN);
        Value typed = keys.find(UNIT);
        SeriesUnit unit = scope == Seasonals.Scope.PRICE ? null : unit(typed, given.unit());
        if (scope == Seasonals.Scope.PRICE
                && typed != null
                && !Words.fold(typed.node().text()).matches(".*(/|per[ _]) ?mwh")) {
            typed.refuse("a price per MWh, such as EUR/MWh");
        }
        keys.finish();
        if (file == null || keys.problems().errorCount() > errors) {
            return null;
        }
        if (unit == null) {
            Prices prices =
                    keys.files().prices().read(file, column, keys.timing().hasBlocks(), keys.problems());
            return prices == null ? null : prices.perMwh();
        }
        return keys.files()
                .values()
                .read(
                        new ValueFiles.Request(
                                file, column, unit, range, keys.timing().calendar(), scope == Seasonals.Scope.STEP_END),
                        keys.problems());
    }

    /** Null if faulty. */
    private static @Nullable SeriesUnit unit(@Nullable Value typed, Measure.Unit ofKey) {
        String text = typed != null ? typed.node().text() : ofKey.equals(Measure.Unit.NONE) ? "share" : ofKey.label();
        InflowUnit water = ofKey.isOf(Measure.DEPTH) ? null : InflowUnit.parse(text);
        List<SeriesUnit> units = unitsFor(
                ofKey,
                Stream.concat(InflowUnit.COMMON.stream(), Stream.ofNullable(water))
                        .filter(each -> !each.isDepth())
                        .distinct()
                        .toList());
        SeriesUnit unit = units.stream()
                .filter(each -> water == null ? each.label().equalsIgnoreCase(text) : water.equals(each.water()))
                .findFirst()
                .orElse(null);
        if (unit == null && typed != null) {
            typed.refuse("one of " + units.stream().map(SeriesUnit::label).collect(Collectors.joining(", ")));
        }
        return unit;
    }

    private static List<SeriesUnit> unitsFor(Measure.Unit ofKey, List<InflowUnit> ofWater) {
        double toKey = 1 / ofKey.factor();
        if (ofKey.isOf(Measure.FLOW)) {
            return ofWater.stream()
                    .map(unit -> new SeriesUnit(
                            unit.toString(),
                            unit,
                            toKey * Units.flowM3s(unit.volumeHm3(1, 1), 1),
                            unit.isRate() ? Amount.NONE : Amount.PER_SECOND))
                    .toList();
        }
        if (ofKey.isOf(Measure.VOLUME)) {
            return ofWater.stream()
                    .filter(unit -> !unit.isRate())
                    .map(unit -> new SeriesUnit(unit.toString(), unit, toKey * unit.volumeHm3(1, 1), Amount.NONE))
                    .toList();
        }
        if (ofKey.equals(Measure.Unit.NONE)) {
            return List.of(new SeriesUnit("share", null, 1, Amount.NONE), new SeriesUnit("%", null, 0.01, Amount.NONE));
        }
        return Arrays.stream(Measure.values())
                .filter(ofKey::isOf)
                .flatMap(measure -> measure.units().stream())
                .flatMap(unit -> ofKey.isOf(Measure.DEPTH)
                        ? Stream.of(
                                new SeriesUnit(unit.label(), null, unit.factor() / ofKey.factor(), Amount.PER_MONTH),
                                new SeriesUnit(
                                        unit.label() + "/day", null, unit.factor() / ofKey.factor(), Amount.DAILY_RATE))
                        : Stream.of(new SeriesUnit(unit.label(), null, unit.factor() / ofKey.factor(), Amount.NONE)))
                .toList();
    }
}
