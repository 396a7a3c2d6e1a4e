package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;

import hydrosweep.jobs.internal.input.keys.Given;
import hydrosweep.jobs.internal.input.keys.JsonSchema;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.yaml.TypedNumber;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.internal.study.PolicySettings;
import org.jspecify.annotations.Nullable;

/** The forms of the keys of {@code operation} that only a policy has. */
public final class PolicyKeys {
    private static final int MOST_CAUTION = 1000;

    private static final KeySet FROM_KEYS = new KeySet("policy-from");
    private static final Key<Value> RUN =
            FROM_KEYS.add(key("run", ValueKinds.unread(JsonSchema.type("string")), "The folder of a finished run")
                    .required("the folder of a finished run"));
    private static final Key<Value> SCENARIO = FROM_KEYS.add(
            key("scenario", ValueKinds.unread(ValueKinds.SCALAR), "The scenario of that run whose policy is taken")
                    .otherwise("the same name, or the only one"));

    /** The usual one if faulty. */
    static final ValueKind<Double> CAUTION = ValueKinds.ofValue(
            ValueKinds.number(Range.NOT_NEGATIVE).schema().with("maximum", MOST_CAUTION), PolicyKeys::caution);

    /** A path, or a map with the scenario too; null if faulty. */
    static final ValueKind<EarlierRun> FROM =
            ValueKind.of(JsonSchema.anyOf(JsonSchema.type("string"), FROM_KEYS.schema()), PolicyKeys::earlierRun);

    /** Where a policy is to be taken from, as typed. */
    public record EarlierRun(Value folder, @Nullable Value scenario) {}

    private PolicyKeys() {}

    private static double caution(Value value) {
        double typed = TypedNumber.parse(value.node().text()).orElse(0);
        if (typed < 0 || typed > MOST_CAUTION) {
            value.refuse("from 0 to " + MOST_CAUTION);
            return PolicySettings.USUAL.caution();
        }
        double caution = value.number(Range.NOT_NEGATIVE);
        return Double.isNaN(caution) ? PolicySettings.USUAL.caution() : caution;
    }

    private static @Nullable EarlierRun earlierRun(Given given) {
        Value folder = given.value();
        Value scenario = null;
        if (given.isMap()) {
            Settings keys = given.open(FROM_KEYS);
            folder = keys.find(RUN);
            scenario = keys.find(SCENARIO);
            keys.finish();
        }
        return folder == null
                        || folder.text().isEmpty()
                        || (scenario != null && scenario.text().isEmpty())
                ? null
                : new EarlierRun(folder, scenario);
    }
}
