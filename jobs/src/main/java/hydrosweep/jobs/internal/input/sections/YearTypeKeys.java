package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.TEXT;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.number;

import hydrosweep.jobs.internal.input.keys.Given;
import hydrosweep.jobs.internal.input.keys.JsonSchema;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Measure;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.ranges.Range;
import java.time.Month;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The section {@code year_types}. */
public final class YearTypeKeys {
    static final KeySet KEYS = new KeySet("year-types");

    static final Key<String> AT =
            KEYS.add(key("at", TEXT, "The id of the reservoir or junction whose natural flow counts")
                    .required("the reservoir or junction whose natural flow counts"));
    private static final Key<Set<Month>> MONTHS = KEYS.add(key(
                    "months",
                    ValueKinds.ofValue(ValueKinds.wordList(ValueKinds.MONTH.schema()), YearTypeKeys::months),
                    "The months whose flow counts")
            .otherwise("the whole year"));
    private static final Key<Map<String, Double>> BELOW = KEYS.add(key(
                    "below",
                    Measure.VOLUME,
                    ValueKind.of(JsonSchema.mapOf(number(Range.LIMIT).schema()), YearTypeKeys::limits),
                    "The limit of each type by its name, the driest first; the last is .inf")
            .required("the limit of each type, such as {dry: 440, wet: .inf}"));

    private YearTypeKeys() {}

    /** Null if faulty. */
    public static @Nullable YearTypes read(Settings keys) {
        int errors = keys.problems().errorCount();
        String at = keys.find(AT);
        Set<Month> months = Objects.requireNonNullElse(keys.find(MONTHS), EnumSet.allOf(Month.class));
        Map<String, Double> belowHm3 = keys.find(BELOW);
        keys.finish();
        return at == null || belowHm3 == null || keys.problems().errorCount() > errors
                ? null
                : YearTypes.of(at, months, belowHm3);
    }

    private static Set<Month> months(Value list) {
        Set<Month> months = EnumSet.noneOf(Month.class);
        list.words().forEach(word -> months.add(ValueKinds.month(word)));
        if (months.isEmpty()) {
            list.refuse("some months, such as [apr, may, jun]");
        }
        return months;
    }

    private static Map<String, Double> limits(Given given) {
        Value map = given.value();
        int errors = map.problems().errorCount();
        Map<String, Double> belowHm3 = new LinkedHashMap<>();
        double before = Double.NEGATIVE_INFINITY;
        for (Map.Entry<String, Value> type : map.section().entries().entrySet()) {
            double limit = type.getValue().number(Range.LIMIT) * given.unit().factor();
            if (limit <= before) {
                type.getValue()
                        .refuse("above the limit before it, or no year has this type. List the driest type first");
            }
            belowHm3.put(type.getKey(), limit);
            before = limit;
        }
        if (before != Double.POSITIVE_INFINITY && map.problems().errorCount() == errors) {
            map.error("leaves the wettest years without a type; give the last type the limit .inf");
        }
        return belowHm3;
    }
}
