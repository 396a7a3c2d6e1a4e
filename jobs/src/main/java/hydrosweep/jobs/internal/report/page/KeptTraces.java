package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.store.Chunk;
import hydrosweep.jobs.internal.summary.Headline;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the years whose schedules go into the page, before any is read. */
final class KeptTraces {
    /** In monthly years of one reservoir in one mode. Finer steps count for more. */
    private static final int MOST_RESERVOIR_YEARS = 2600;

    private static final Map<String, Integer> WEIGHT_OF_STEP = Map.of("month", 1, "week", 4, "day", 30);
    private static final int USUAL_REALIZATIONS = 3;

    /** Realization 0 is the record with its average year. */
    record TraceKey(String scenario, int realization) {}

    private final Places places;
    private final Map<String, Row> scenarios = new HashMap<>();
    private final Map<TraceKey, Long> years = new LinkedHashMap<>();
    private final TraceKey first;
    private final @Nullable Integer firstYear;
    private long room;
    private boolean whole = true;

    KeptTraces(Places places, List<Row> scenarioRows, Focus focus, double share) {
        this.places = places;
        scenarioRows.forEach(row -> scenarios.put(row.text("scenario"), row));
        List<String> shown = places.shownScenarios();
        first = new TraceKey(shown.get(0), focus.realization());
        firstYear = focus.year();
        room = (long) (MOST_RESERVOIR_YEARS * share);

        Set<TraceKey> wanted = new LinkedHashSet<>(List.of(first, new TraceKey(shown.get(0), 0)));
        wanted.addAll(realizations(shown.get(0)));
        shown.forEach(scenario -> wanted.add(new TraceKey(scenario, 0)));
        shown.forEach(scenario -> wanted.addAll(realizations(scenario)));
        for (TraceKey trace : wanted) {
            if (whole) {
                take(trace);
            }
        }
    }

    private List<TraceKey> realizations(String scenario) {
        return IntStream.rangeClosed(
                        1, (int) Math.min(USUAL_REALIZATIONS, scenario(scenario).count("realizations")))
                .mapToObj(realization -> new TraceKey(scenario, realization))
                .toList();
    }

    private Row scenario(String name) {
        return Objects.requireNonNull(scenarios.get(name));
    }

    /** Only the first trace is ever taken in part. */
    private void take(TraceKey trace) {
        Row scenario = scenario(trace.scenario());
        long reservoirYears = 0;
        long cascadeYears = 0;
        Set<Object> modes = new HashSet<>();
        for (Headline headline : places.headlines(trace.scenario())) {
            if (Table.label(headline.series().source()).equals("synthetic") == (trace.realization() > 0)) {
                long count = (headline.years() + headline.failedYears())
                        / (trace.realization() > 0 ? scenario.count("realizations") : 1);
                reservoirYears += headline.kind() == ElementKind.RESERVOIR ? count : 0;
                cascadeYears += headline.reservoir() == null ? count : 0;
                modes.add(headline.series().mode());
            }
        }
        long weight = reservoirYears * WEIGHT_OF_STEP.getOrDefault(scenario.text("step"), 1);
        whole = weight <= room;
        if (whole) {
            years.put(trace, Long.MAX_VALUE);
            room -= weight;
        } else if (years.isEmpty()) {
            years.put(trace, Math.max(1, cascadeYears / modes.size() * room / weight));
        }
    }

    /** How many of a trace's years are wanted, from {@link #firstYear}. */
    long years(TraceKey trace) {
        return years.getOrDefault(trace, 0L);
    }

    /** A trace that fits starts at its beginning, whatever year is asked for. */
    int firstYear(TraceKey trace) {
        return firstYear != null && trace.equals(first) && years(trace) < Long.MAX_VALUE
                ? firstYear
                : Integer.MIN_VALUE;
    }

    /** Whether any wanted trace of the scenario comes after this one. */
    boolean wantsLater(TraceKey trace) {
        return years.keySet().stream()
                .anyMatch(other ->
                        other.scenario().equals(trace.scenario()) && other.realization() > trace.realization());
    }

    boolean wantsFrom(Chunk chunk) {
        return years.keySet().stream()
                .anyMatch(trace -> chunk.firstScenario() <= places.scenario(trace.scenario())
                        && places.scenario(trace.scenario()) <= chunk.lastScenario()
                        && chunk.firstRealization() <= trace.realization()
                        && trace.realization() <= chunk.lastRealization());
    }

    /** Whether the page has the record and the first realizations of each of its scenarios. */
    boolean isWhole() {
        return whole;
    }
}
