package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.summary.Headline;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The series and elements of a run, and which of them fit in the page. Groups stand among the reservoirs. */
final class Places {
    /** The reservoir of a place that is the whole cascade. */
    static final int CASCADE = -1;

    private static final int MOST_WITH_FIGURES = 2600;
    private static final int MOST_WITH_CHARTS = 420;

    /** A series at a reservoir, by their indices in the page. */
    record PagePlace(int series, int reservoir) {}

    private final Map<String, Integer> scenarios = new HashMap<>();
    private final Map<String, List<Headline>> headlines = new LinkedHashMap<>();
    private final Map<List<String>, Integer> series = new LinkedHashMap<>();
    private final Map<String, Integer> reservoirs = new LinkedHashMap<>();
    private final Map<PagePlace, Headline> withFigures = new LinkedHashMap<>();
    private final Set<PagePlace> withCharts = new LinkedHashSet<>();
    private final List<String> rules = new ArrayList<>();

    /**
     * @param scenarioRows the {@code scenarios} table
     * @param share of the usual limits
     */
    Places(Manifest manifest, Summary summary, List<Row> scenarioRows, String first, double share) {
        manifest.scenarios().forEach(draws -> scenarios.put(draws.name(), scenarios.size()));
        headlines.put(first, new ArrayList<>());
        scenarioRows.stream()
                .sorted(Comparator.comparing(row -> !row.text("scenario").equals(row.text("variant"))))
                .forEach(row -> headlines.putIfAbsent(row.text("scenario"), new ArrayList<>()));
        summary.headlines().forEach(each -> headlines(each.series().scenario()).add(each));

        List<Headline> figures = take((int) (MOST_WITH_FIGURES * share), "figures");
        figures.forEach(headline -> series.putIfAbsent(headline.series().labels(), series.size()));
        // Every dam has an index, with figures or not, so that a sum over the dams is whole.
        shownScenarios().stream()
                .flatMap(scenario -> headlines(scenario).stream())
                .map(Headline::reservoir)
                .filter(Objects::nonNull)
                .forEach(this::enter);
        figures.forEach(headline -> withFigures.put(placeOf(headline.series(), headline.reservoir()), headline));
        take((int) (MOST_WITH_CHARTS * share), "charts")
                .forEach(headline -> withCharts.add(placeOf(headline.series(), headline.reservoir())));
        withCharts.retainAll(withFigures.keySet());
    }

    /** The first scenario's places, the largest first, then the others' cascades, then their reservoirs, for as long as they fit. */
    private List<Headline> take(int limit, String what) {
        List<List<Headline>> all = List.copyOf(headlines.values());
        Map<Optional<String>, List<Headline>> firstByReservoir = all.get(0).stream()
                .collect(Collectors.groupingBy(
                        each -> Optional.ofNullable(each.reservoir()), LinkedHashMap::new, Collectors.toList()));
        List<List<Headline>> others = all.subList(1, all.size());
        List<Headline> taken = new ArrayList<>();
        List<List<Headline>> largestFirst = firstByReservoir.values().stream()
                .sorted(Comparator.comparingDouble(own -> -size(own.get(0))))
                .toList();
        int firstReservoirs = fill(taken, largestFirst, limit) - 1;
        int cascades = 1 + fill(taken, parts(others, true), limit);
        int byReservoir = 1 + fill(taken, parts(others.subList(0, cascades - 1), false), limit);
        if (firstReservoirs < firstByReservoir.size() - 1) {
            rules.add("The page has " + what + " for the largest " + firstReservoirs + " of "
                    + Wording.counted(firstByReservoir.size() - 1L, "reservoir")
                    + (all.get(0).stream().anyMatch(each -> each.kind() == ElementKind.GROUP) ? " and groups" : "")
                    + ".");
        }
        if (byReservoir < all.size()) {
            rules.add("Of " + Wording.counted(all.size(), "scenario") + ", the page has the cascade's " + what + " for "
                    + (cascades == all.size() ? "all" : "the first " + cascades) + ", and each dam's for the first "
                    + byReservoir + ".");
        }
        return taken;
    }

    private static double size(Headline headline) {
        double mwh = Math.abs(headline.netEnergyMwh().mean().value());
        return headline.reservoir() == null ? Double.POSITIVE_INFINITY : Double.isNaN(mwh) ? 0 : mwh;
    }

    private static List<List<Headline>> parts(List<List<Headline>> scenarios, boolean cascade) {
        return scenarios.stream()
                .map(all -> all.stream()
                        .filter(each -> (each.reservoir() == null) == cascade)
                        .toList())
                .toList();
    }

    /** Returns the number of groups taken. The very first is taken whatever its size. */
    private static int fill(List<Headline> taken, List<List<Headline>> groups, int limit) {
        int count = 0;
        while (count < groups.size()
                && (taken.isEmpty() || taken.size() + groups.get(count).size() <= limit)) {
            taken.addAll(groups.get(count++));
        }
        return count;
    }

    /** Gives an element an index in the page. */
    void enter(String id) {
        reservoirs.putIfAbsent(id, reservoirs.size());
    }

    /** A null reservoir is the whole cascade. */
    PagePlace placeOf(SeriesKey key, @Nullable String reservoir) {
        return new PagePlace(series(key.labels()), reservoir == null ? CASCADE : reservoir(reservoir));
    }

    /** The index of a scenario, mode and source; one that no place has if the page leaves it out. */
    int series(List<String> key) {
        return series.getOrDefault(key, Integer.MIN_VALUE);
    }

    /** Likewise for a reservoir. */
    int reservoir(String id) {
        return reservoirs.getOrDefault(id, Integer.MIN_VALUE);
    }

    /** A scenario's index in the study. */
    int scenario(String name) {
        return scenarios.getOrDefault(name, -1);
    }

    List<Headline> headlines(String scenario) {
        return headlines.computeIfAbsent(scenario, unused -> new ArrayList<>());
    }

    /** Scenario, mode and source, by index. */
    List<List<String>> allSeries() {
        return List.copyOf(series.keySet());
    }

    List<String> allReservoirs() {
        return List.copyOf(reservoirs.keySet());
    }

    /** The scenarios in the page, the most wanted first. */
    List<String> shownScenarios() {
        return series.keySet().stream().map(key -> key.get(0)).distinct().toList();
    }

    Map<PagePlace, Headline> withFigures() {
        return withFigures;
    }

    /** The most wanted first. */
    Set<PagePlace> withCharts() {
        return withCharts;
    }

    boolean hasCharts(SeriesKey key, @Nullable String reservoir) {
        return withCharts.contains(placeOf(key, reservoir));
    }

    /** Sentences that say what was left out. */
    List<String> rules() {
        return rules;
    }
}
