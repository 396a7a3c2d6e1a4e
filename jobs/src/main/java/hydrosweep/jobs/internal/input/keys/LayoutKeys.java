package hydrosweep.jobs.internal.input.keys;

import static java.util.Objects.requireNonNullElse;

import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.ModelCalendar;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.Edge;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DatePattern;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.DateText.DateOrder;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys that stand beside {@code file} and override what the reader would work out. */
public final class LayoutKeys {
    private static final ValueKind<String> NAME = parsed(ValueKinds.SCALAR, text -> text, "text");
    private static final ValueKind<List<String>> NAMES = ValueKinds.ofValue(
            JsonSchema.oneOrListOf(JsonSchema.anyOf(ValueKinds.SCALAR, JsonSchema.type("null"))), LayoutKeys::list);
    private static final JsonSchema FROM_ONE = JsonSchema.type("integer").with("minimum", 1);
    private static final ValueKind<Integer> LINE = parsed(FROM_ONE, LayoutKeys::fromOne, "a line number from 1");

    private static final ValueKind<Month> MONTH =
            parsed(JsonSchema.suggesting(Figures.MONTHS), MonthNames::parse, "a month such as oct");
    private static final ValueKind<Boolean> TRUTH =
            parsed(ValueKinds.TRUTH.schema(), ValueKinds::truthOf, "true or false");

    public static final KeySet KEYS = new KeySet("layout");
    private static final Key<String> SHEET = add("sheet", NAME, "A workbook's sheet, by name or number from 1");
    private static final Key<Charset> ENCODING = add(
            "encoding",
            parsed(JsonSchema.type("string"), Charset::forName, "a name such as utf-8, utf-16le or windows-1254"),
            "The text's encoding, such as windows-1251");
    private static final Key<Character> SEPARATOR = add(
            "separator",
            parsed(
                    JsonSchema.suggesting(List.of("comma", "semicolon", "tab", "spaces")),
                    LayoutKeys::separator,
                    "comma, semicolon, tab, spaces or one character"),
            "What stands between cells: its name, or one character");
    private static final Key<Character> DECIMAL = add(
            "decimal",
            parsed(JsonSchema.suggesting(List.of("point", "comma")), LayoutKeys::decimal, "point or comma"),
            "The decimal mark");
    private static final Key<Integer> HEADER_LINE = add(
            "header_line",
            parsed(
                    JsonSchema.anyOf(FROM_ONE, JsonSchema.words(List.of("none"))),
                    LayoutKeys::lineOrNone,
                    "a line number from 1, or none"),
            "The line of the headings, or none");
    private static final Key<Integer> FIRST_LINE = add("first_line", LINE, "The first line of the data");
    private static final Key<Integer> LAST_LINE = add("last_line", LINE, "The last line of the data");
    private static final Key<List<String>> COLUMN_NAMES =
            add("column_names", NAMES, "Headings for all columns, in place of the file's");
    private static final Key<TableLayout> LAYOUT =
            add("layout", choice(TableLayout.class), "How dates and sites are laid out");
    private static final Key<List<String>> DATE_COLUMNS =
            add("date_columns", NAMES, "One column, or those of the year, month and day in that order");
    private static final Key<String> TIME_COLUMN = add("time_column", NAME, "The column of the time of day");
    private static final Key<DatePattern> DATE_PATTERN = add(
            "date_pattern",
            parsed(
                    JsonSchema.type("string"),
                    DatePattern::of,
                    "a pattern with a small y for the year, a capital M for the month and a small d for the day, such as \"Myy d\""),
            "How the dates are written, such as \"Myy d\"");
    private static final Key<String> FIRST_DATE = add(
            "first_date",
            parsed(
                    JsonSchema.type("string"),
                    LayoutKeys::isoDate,
                    "a date such as 1966-10, 1966-10-01 or 1966-10-01T06:00"),
            "The date of the first value, in a file without dates");
    private static final Key<Month> MONTH_ONE =
            add("month_one", MONTH, "The month that the number 1 stands for, if it is not January");
    private static final Key<ModelCalendar> MODEL_CALENDAR = add(
            "model_calendar",
            parsed(
                    JsonSchema.suggesting(List.of("standard", "365-day", "360-day")),
                    ModelCalendar::parse,
                    "standard, 365-day or 360-day"),
            "The calendar of a climate model's days");
    private static final Key<DateOrder> DATE_ORDER =
            add("date_order", choice(DateOrder.class), "The order of a date's numbers");
    private static final Key<Integer> TWO_DIGIT_YEARS_FROM = add(
            "two_digit_years_from",
            parsed(JsonSchema.type("integer"), LayoutKeys::year, "a year such as 1930"),
            "The first of the hundred years that two digits stand for");
    private static final Key<TimeStep> TIME_STEP =
            add("time_step", choice(TimeStep.class), "The time from one value to the next");
    private static final Key<Integer> HOLD_DAYS = add(
            "hold_days",
            parsed(FROM_ONE, LayoutKeys::fromOne, "a whole number of days from 1"),
            "The longest that a reading holds, for readings at any spacing");
    private static final Key<Edge> DATES_MARK =
            add("dates_mark", choice(Edge.class), "Whether a date is the start or the end of its period");
    private static final Key<ZoneId> TIME_ZONE = add(
            "time_zone",
            parsed(JsonSchema.type("string"), ZoneId::of, "a zone such as UTC, +03:00 or Europe/Istanbul"),
            "Where the days begin, for times given in UTC or with an offset");
    private static final Key<Month> YEAR_STARTS = add("year_starts", MONTH, "The first month of the file's own years");
    private static final Key<Edge> YEAR_NAMED_BY =
            add("year_named_by", choice(Edge.class), "Whether such a year has the number of its start or its end");
    private static final Key<String> SITE_COLUMN = add("site_column", NAME, "The column that names the sites");
    private static final Key<String> VALUE_COLUMN = add("value_column", NAME, "The column of the values");
    public static final Key<Map<String, String>> WHERE = add(
            "where",
            ValueKinds.ofValue(JsonSchema.type("object"), LayoutKeys::map),
            "Only the rows with these values in these columns");
    private static final Key<List<String>> MISSING_VALUES = add("missing_values", NAMES, "More marks of a gap");
    private static final Key<List<String>> REAL_VALUES =
            add("real_values", NAMES, "Numbers that only look like the mark of a gap");
    private static final Key<Boolean> PAD_ROWS =
            add("pad_rows", TRUTH, "True if a short row lacks only its last cells");
    private static final Key<Boolean> CHECK_UNIT =
            add("check_unit", TRUTH, "False if the file names a wrong unit or quantity");

    /** Those that say how one file is written, and so do not hold for a table that takes its place. */
    public static final List<Key<?>> OF_TEXT_AND_SHEETS =
            List.of(SHEET, ENCODING, SEPARATOR, DECIMAL, HEADER_LINE, FIRST_LINE, LAST_LINE, COLUMN_NAMES);

    private LayoutKeys() {}

    private static <T> Key<T> add(String name, ValueKind<T> kind, String help) {
        ValueKind<T> recordedAsText = ValueKind.of(kind.schema(), given -> {
            given.value().understoodAs(asText(given.value().node()));
            return kind.read(given);
        });
        return KEYS.add(Key.key(name, recordedAsText, help).otherwise("worked out from the file"));
    }

    /** A map's file with its layout; null if the file is absent or faulty. */
    public static @Nullable TableFile table(Settings keys, Key<Location> file) {
        TableOptions options = options(keys, true);
        Location location = keys.find(file);
        return location == null ? null : new TableFile(location, options);
    }

    public static TableOptions options(Settings keys, boolean checkUnitByDefault) {
        return new TableOptions(
                keys.find(SHEET),
                keys.find(ENCODING),
                keys.find(SEPARATOR),
                keys.find(DECIMAL),
                keys.find(HEADER_LINE),
                keys.find(FIRST_LINE),
                keys.find(LAST_LINE),
                requireNonNullElse(keys.find(COLUMN_NAMES), List.of()),
                keys.find(LAYOUT),
                requireNonNullElse(keys.find(DATE_COLUMNS), List.of()),
                keys.find(TIME_COLUMN),
                keys.find(DATE_PATTERN),
                keys.find(FIRST_DATE),
                keys.find(MONTH_ONE),
                keys.find(MODEL_CALENDAR),
                keys.find(DATE_ORDER),
                keys.find(TWO_DIGIT_YEARS_FROM),
                keys.find(TIME_STEP),
                keys.find(HOLD_DAYS),
                keys.find(DATES_MARK),
                keys.find(TIME_ZONE),
                keys.find(YEAR_STARTS),
                keys.find(YEAR_NAMED_BY),
                keys.find(SITE_COLUMN),
                keys.find(VALUE_COLUMN),
                requireNonNullElse(keys.find(WHERE), Map.of()),
                requireNonNullElse(keys.find(MISSING_VALUES), List.of()),
                requireNonNullElse(keys.find(REAL_VALUES), List.of()),
                requireNonNullElse(keys.find(PAD_ROWS), false),
                requireNonNullElse(keys.find(CHECK_UNIT), checkUnitByDefault));
    }

    /** The parser returns null, or throws, for text that it refuses. */
    private static <T> ValueKind<T> parsed(JsonSchema schema, Function<String, @Nullable T> parser, String allowed) {
        return ValueKinds.ofValue(schema, value -> {
            if (!(value.node() instanceof YamlNode.Scalar)) {
                value.error("must be a single value");
                return null;
            }
            T meaning;
            try {
                meaning = parser.apply(value.node().text());
            } catch (IllegalArgumentException | DateTimeException e) {
                meaning = null;
            }
            if (meaning == null) {
                value.error("is '" + value.node().text() + "'; use " + allowed);
            }
            return meaning;
        });
    }

    private static <E extends Enum<E>> ValueKind<E> choice(Class<E> type) {
        Set<String> words = ValueKinds.byWord(type, Words::spelling).keySet();
        Map<String, E> byLetters = ValueKinds.byWord(type, constant -> Words.key(constant.name()));
        return parsed(
                JsonSchema.words(words), text -> byLetters.get(Words.key(text)), "one of " + String.join(", ", words));
    }

    private static List<String> list(Value value) {
        if (value.node() instanceof YamlNode.Mapping) {
            value.error("must be a list, such as [a, b]");
            return List.of();
        }
        return value.node() instanceof YamlNode.Sequence list
                ? list.items().stream().map(YamlNode::text).toList()
                : List.of(value.node().text());
    }

    private static Map<String, String> map(Value value) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (value.node() instanceof YamlNode.Mapping map) {
            map.entries().forEach((name, item) -> texts.put(name, item.text()));
        } else {
            value.error("must be a map, such as {PARAM: 1}");
        }
        return texts;
    }

    private static Object asText(YamlNode node) {
        if (node instanceof YamlNode.Sequence list) {
            return list.items().stream().map(LayoutKeys::asText).toList();
        }
        if (node instanceof YamlNode.Mapping mapping) {
            Map<String, Object> texts = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> texts.put(key, asText(value)));
            return texts;
        }
        return node.text();
    }

    private static @Nullable Character separator(String text) {
        return switch (Words.key(text)) {
            case "comma" -> Character.valueOf(',');
            case "semicolon" -> Character.valueOf(';');
            case "tab" -> Character.valueOf('\t');
            case "space", "spaces" -> Character.valueOf(' ');
            default ->
                text.matches("[^\"\\r\\n\\p{Alnum}]") && text.length() == 1 ? Character.valueOf(text.charAt(0)) : null;
        };
    }

    private static @Nullable Character decimal(String text) {
        return switch (Words.fold(text)) {
            case "point", "dot", "." -> Character.valueOf('.');
            case "comma", "," -> Character.valueOf(',');
            default -> null;
        };
    }

    private static @Nullable Integer fromOne(String text) {
        return text.matches("[1-9]\\d{0,8}") ? Integer.valueOf(text) : null;
    }

    private static @Nullable Integer lineOrNone(String text) {
        return Words.key(text).equals("none") ? Integer.valueOf(0) : fromOne(text);
    }

    private static @Nullable Integer year(String text) {
        return text.matches("[12]\\d{3}") ? Integer.valueOf(text) : null;
    }

    private static String isoDate(String text) {
        return text.length() <= "1966-10".length()
                ? YearMonth.parse(text).toString()
                : DateText.iso(LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00"));
    }
}
