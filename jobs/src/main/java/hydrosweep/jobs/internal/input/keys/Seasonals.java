package hydrosweep.jobs.internal.input.keys;

import hydrosweep.jobs.internal.input.yaml.TypedNumber;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.Range;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of value that may change: with the month, the year, its type, the block or the date. A fault gives NaN. */
public final class Seasonals {
    public static final String DEFAULT = "default";
    public static final String BY_YEAR = "by_year";
    public static final String BY_YEAR_TYPE = "by_year_type";
    public static final String BY_BLOCK = "by_block";

    /** The keys of a map by month. */
    static final List<String> MONTH_KEYS =
            Stream.concat(Figures.MONTHS.stream(), Stream.of(DEFAULT)).toList();

    /** The keys that make a map something other than one by month. */
    public static final List<String> FORMS = List.of(BY_YEAR, BY_YEAR_TYPE, BY_BLOCK, SeriesKeys.FILE.name());

    /** What a value is of, which decides whether it may differ by block, and how a file gives it. */
    public enum Scope {
        STEP,
        /** A storage or level at the end of a step. */
        STEP_END,
        BLOCK,
        PRICE
    }

    public static final ValueKind<Prices> PRICES =
            ValueKind.of(schema(Range.ANY), given -> Prices.seasonal(read(given, Range.ANY, Scope.PRICE, Double.NaN)));

    private Seasonals() {}

    /** A value of a whole step. When a path sets one month of an absent key, the others have the key's default. */
    public static ValueKind<Seasonal> seasonal(Range range) {
        return kind(range, Scope.STEP, Double.NaN);
    }

    /** The same, for a rate or a limit that may differ by block. */
    public static ValueKind<Seasonal> byBlockToo(Range range) {
        return byBlockToo(range, Double.NaN);
    }

    /** For a key without a default, whose other months have this value when a path sets one. */
    public static ValueKind<Seasonal> byBlockToo(Range range, double otherwise) {
        return kind(range, Scope.BLOCK, otherwise);
    }

    private static ValueKind<Seasonal> kind(Range range, Scope scope, double otherwise) {
        return ValueKind.of(schema(range), given -> {
            Key.Absence absence = given.key().absence();
            double unset =
                    absence.hasValue() ? TypedNumber.parse(absence.text()).orElseThrow() : otherwise;
            return read(given, range, scope, unset)
                    .map(typed -> typed * given.unit().factor());
        });
    }

    /** In the unit of the key's name. Months, types and blocks that a path has left unset take {@code unset}. */
    public static Seasonal read(Given given, Range range, Scope scope, double unset) {
        return new SeasonalReader(given, range, scope, unset).read(given.value());
    }

    private static JsonSchema schema(Range range) {
        return JsonSchema.shared("seasonal-" + Words.spelling(range), () -> {
            JsonSchema nested = schema(range);
            JsonSchema byName = JsonSchema.mapOf(nested).with("minProperties", 1);
            JsonSchema closed = JsonSchema.type("object").with("additionalProperties", false);
            Map<String, JsonSchema> months = new LinkedHashMap<>();
            MONTH_KEYS.forEach(key -> months.put(key, nested));
            Map<String, JsonSchema> forms = new LinkedHashMap<>();
            forms.put(
                    BY_YEAR,
                    byName.with("propertyNames", JsonSchema.matching(SeasonalReader.YEAR))
                            .with("description", "A value for some years, with straight lines between them."));
            forms.put(BY_YEAR_TYPE, byName.with("description", "A value for each of the year_types, or a default."));
            forms.put(BY_BLOCK, byName.with("description", "A value for each of the blocks, or a default."));
            return JsonSchema.anyOf(
                    ValueKinds.number(range).schema(),
                    closed.with("properties", months)
                            .with("patternProperties", Map.of("^(" + JsonSchema.inAnyCase(MONTH_KEYS) + ")", nested)),
                    closed.with("properties", forms).with("maxProperties", 1),
                    SeriesKeys.KEYS.schema());
        });
    }

    /** The key of a map by month in its usual spelling; null for any other word. */
    public static @Nullable String key(String typed) {
        Month month = MonthNames.parse(typed);
        return month != null ? Figures.month(month) : typed.equalsIgnoreCase(DEFAULT) ? DEFAULT : null;
    }
}
