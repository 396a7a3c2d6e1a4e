package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Gathers the points of one kind of chart: for each place, a list of numbers for each column, ordered by the first. */
final class Points {
    private final List<String> columns;
    private final Map<PagePlace, List<double[]>> byPlace = new LinkedHashMap<>();

    Points(List<String> columns) {
        this.columns = columns;
    }

    Points(String... columns) {
        this(List.of(columns));
    }

    void add(PagePlace place, double... point) {
        byPlace.computeIfAbsent(place, unused -> new ArrayList<>()).add(point);
    }

    /** Keeps whole places, in an order, up to a number of points; and the first in any case. True if that is all. */
    boolean keepFirst(Collection<PagePlace> order, int mostPoints) {
        Set<PagePlace> kept = new HashSet<>();
        int count = 0;
        for (PagePlace place : order) {
            count += byPlace.getOrDefault(place, List.of()).size();
            if (byPlace.containsKey(place) && (count <= mostPoints || kept.isEmpty())) {
                kept.add(place);
            }
        }
        return !byPlace.keySet().retainAll(kept);
    }

    /** Its columns end in {@code []}, which tells the page that they refer to lists. */
    PageTable toPageTable(ToIntFunction<double[]> listIndex) {
        PageTable pageTable = new PageTable(
                Stream.concat(Stream.of("series", "reservoir"), columns.stream().map(name -> name + "[]"))
                        .toList());
        byPlace.forEach((place, points) -> {
            points.sort(Comparator.comparingDouble(point -> point[0]));
            List<Integer> row = new ArrayList<>(List.of(place.series(), place.reservoir()));
            double[] values = new double[points.size()];
            for (int column = 0; column < columns.size(); column++) {
                for (int index = 0; index < values.length; index++) {
                    values[index] = points.get(index)[column];
                }
                row.add(listIndex.applyAsInt(values));
            }
            pageTable.add(row.toArray());
        });
        return pageTable;
    }
}
