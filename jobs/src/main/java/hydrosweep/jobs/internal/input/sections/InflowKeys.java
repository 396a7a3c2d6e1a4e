package hydrosweep.jobs.internal.input.sections;

import static hydrosweep.jobs.internal.input.keys.Key.key;
import static hydrosweep.jobs.internal.input.keys.Seasonals.seasonal;
import static hydrosweep.jobs.internal.input.keys.ValueKinds.choice;

import hydrosweep.jobs.internal.input.inflow.InflowReading;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.FlowKind;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.Gaps;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.YearSpan;
import hydrosweep.jobs.internal.input.keys.JsonSchema;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.LayoutKeys;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.internal.study.Inflows;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The section {@code inflows}, and the record that it names. */
public final class InflowKeys {
    static final int LAST_YEAR = 9999;
    private static final Pattern SPAN = Pattern.compile("(\\d{1,4}) ?[-–] ?(\\d{1,4})");
    private static final JsonSchema YEAR_OR_SPAN =
            JsonSchema.anyOf(ValueKinds.whole(1, LAST_YEAR).schema(), JsonSchema.matching(SPAN.pattern()));
    private static final JsonSchema PICK =
            JsonSchema.anyOf(YEAR_OR_SPAN, JsonSchema.words(List.of("all", "driest", "average", "wettest")));

    static final KeySet KEYS = new KeySet("inflows");
    private static final Key<Location> FILE = KEYS.add(key("file", ValueKinds.FILE, "Text, .xlsx or Parquet")
            .otherwise("required, unless every reservoir has its own"));
    public static final Key<InflowUnit> UNIT =
            KEYS.add(key("unit", ValueKinds.INFLOW_UNIT, "A mean rate, or a volume for each row")
                    .required("the unit of the file's numbers: one of " + String.join(", ", InflowUnit.labels())));
    public static final Key<FlowKind> KIND =
            KEYS.add(key("kind", choice(FlowKind.class), "Total if a reservoir's flow includes that of those above it")
                    .byRecordedDefault("local"));
    private static final Key<YearSpan> PERIOD = KEYS.add(key(
                    "period",
                    ValueKinds.ofValue(ValueKinds.wordList(YEAR_OR_SPAN), InflowKeys::period),
                    "The first and last of the years that count as the record")
            .otherwise("all whole years"));
    public static final Key<Gaps> GAPS = KEYS.add(key("gaps", choice(Gaps.class), "What becomes of a gap in the record")
            .byRecordedDefault("refuse"));

    static {
        KEYS.addAll(LayoutKeys.KEYS);
    }

    private static final Key<Seasonal> SCALE =
            KEYS.add(key("scale", seasonal(Range.NOT_NEGATIVE), "Multiplies the record and the synthetic inflows")
                    .byRecordedDefault("1"));
    public static final Key<Value> YEARS =
            KEYS.add(key("years", ValueKinds.unread(ValueKinds.wordList(PICK)), "The years of the record to solve")
                    .otherwise("all"));

    /** A scenario's inflows, with how they were asked for and understood. */
    public record TypedInflows(Inflows inflows, InflowRequest request, InflowReading reading, Settings keys) {}

    private InflowKeys() {}

    /** Null if there is no record, for a fault here, in the reservoirs or in the files. */
    public static @Nullable TypedInflows read(Settings keys, TypedNetwork network, YearCalendar calendar) {
        InflowRequest request = request(keys, network, calendar);
        Seasonal scale = keys.get(SCALE);
        keys.finish();
        InflowReading reading = request == null ? null : keys.files().inflows().read(request, keys.problems());
        Inflows inflows = pick(keys.find(YEARS), reading == null ? null : reading.record(), scale);
        return request == null || reading == null || inflows == null
                ? null
                : new TypedInflows(inflows, request, reading, keys);
    }

    /** The first month that the record does not have in full; empty if it cannot be read. */
    public static Optional<YearMonth> monthAfter(Settings keys, TypedNetwork network, YearCalendar calendar) {
        return Optional.ofNullable(request(keys, network, calendar))
                .flatMap(request -> keys.files().inflows().monthAfter(request, keys.problems()));
    }

    /** The record's file; null if there is none, or it is faulty. */
    static @Nullable TableFile file(Settings keys) {
        Location file = keys.find(FILE);
        TableOptions options = LayoutKeys.options(keys, keys.find(UNIT) != null);
        return file == null ? null : new TableFile(file, options);
    }

    private static @Nullable InflowRequest request(Settings keys, TypedNetwork network, YearCalendar calendar) {
        List<TypedPoint> points = network.sites();
        List<InflowSource> sources = points.stream().map(TypedPoint::source).toList();
        if (sources.stream().anyMatch(source -> source.own().location() == null && !source.faulty())) {
            keys.require(FILE, "the file of inflows");
        }
        Location file = keys.find(FILE);
        InflowUnit unit = keys.find(UNIT);
        FlowKind kind = keys.get(KIND);
        YearSpan period = keys.find(PERIOD);
        Gaps gaps = keys.get(GAPS);
        int errors = keys.problems().errorCount();
        TableOptions options = LayoutKeys.options(keys, unit != null);
        if (keys.problems().errorCount() > errors) {
            return null;
        }
        // After other faults the files are still read, with stand-ins, so that all problems show at once.
        Cascade whole = sources.stream().anyMatch(InflowSource::faulty) ? null : network.cascade();
        List<InflowSite> sites = new ArrayList<>();
        for (TypedPoint typed : points) {
            InflowSource.OwnFile own = typed.source().own();
            Location location = own.location() == null ? file : own.location();
            if (typed.source().faulty()) {
                continue;
            }
            if (location == null) {
                return null;
            }
            int below = whole == null ? -1 : whole.sites().get(sites.size()).downstream();
            InflowSite site = new InflowSite(
                    typed.id(),
                    below < 0 ? null : points.get(below).id(),
                    new TableFile(location, Objects.requireNonNullElse(own.options(), options)),
                    Objects.requireNonNullElse(own.unit(), Objects.requireNonNullElse(unit, InflowUnit.M3S)),
                    typed.source().columns(),
                    typed.source().combine(),
                    typed.source().catchmentKm2());
            if (site.lacksCatchment()) {
                typed.keys()
                        .whole()
                        .reportingTo(keys.problems())
                        .error("has its inflow in " + site.unit()
                                + ", and so needs catchment_km2, the area that this depth falls on");
            }
            sites.add(site);
        }
        YearCalendar years = calendar.withStepLength(StepLength.MONTH);
        return sites.isEmpty() || sites.stream().anyMatch(InflowSite::lacksCatchment)
                ? null
                : new InflowRequest(
                        sites, years, kind, gaps, period, keys.timing().start());
    }

    private static @Nullable YearSpan period(Value value) {
        YearSpan period = span(value);
        List<Value> ends = period == null ? value.words() : List.of();
        if (ends.size() == 2) {
            int errors = value.problems().errorCount();
            period = new YearSpan(ends.get(0).whole(1, LAST_YEAR), ends.get(1).whole(1, LAST_YEAR));
            if (value.problems().errorCount() > errors) {
                return null;
            }
        }
        if (period == null || period.firstYear() > period.lastYear()) {
            value.refuse("the first and the last year, such as [1981, 2020]");
            return null;
        }
        return period;
    }

    /** Years typed as 1981-2020; null for anything else. */
    private static @Nullable YearSpan span(Value value) {
        Matcher ends = SPAN.matcher(value.node().text());
        return ends.matches() ? new YearSpan(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2))) : null;
    }

    /** Without a record, only the spelling of the picks is checked. */
    private static @Nullable Inflows pick(@Nullable Value picks, @Nullable InflowRecord record, Seasonal scale) {
        List<Integer> all = record == null ? List.of() : record.yearNames();
        SortedSet<Integer> years = new TreeSet<>();
        boolean everyYear = picks == null;
        boolean average = false;
        if (picks != null
                && picks.node() instanceof YamlNode.Sequence list
                && list.items().isEmpty()) {
            picks.error("is empty; leave it out to solve every year");
        }
        for (Value pick : picks == null ? List.<Value>of() : picks.words()) {
            switch (pick.node().text().toLowerCase(Locale.ROOT)) {
                case "all" -> everyYear = true;
                case "average" -> average = true;
                case "driest" -> years.add(record == null ? 0 : record.driestYear());
                case "wettest" -> years.add(record == null ? 0 : record.wettestYear());
                default -> years.addAll(named(pick, all));
            }
        }
        return record == null
                ? null
                : new Inflows(record, scale, !everyYear, everyYear ? all : List.copyOf(years), average);
    }

    private static List<Integer> named(Value pick, List<Integer> record) {
        YearSpan span = span(pick);
        String text = pick.node().text();
        if (span == null && text.matches("\\d{1,4}")) {
            span = new YearSpan(Integer.parseInt(text), Integer.parseInt(text));
        }
        if (span == null || span.firstYear() > span.lastYear()) {
            pick.refuse("a year, a span such as 1990-1995, driest, average, wettest or all");
            return List.of();
        }
        int first = span.firstYear();
        int last = span.lastYear();
        if (!record.isEmpty() && !(record.contains(first) && record.contains(last))) {
            pick.error("is " + text + ", which is not among the record's whole years, " + record.get(0) + " to "
                    + record.get(record.size() - 1) + ". A year is named after the calendar year that it ends in");
        }
        return record.stream().filter(year -> year >= first && year <= last).toList();
    }
}
