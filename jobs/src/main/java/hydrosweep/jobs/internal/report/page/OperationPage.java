package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import hydrosweep.jobs.internal.schema.GuideTable;
import hydrosweep.jobs.internal.schema.GuideTable.Guide;
import hydrosweep.jobs.internal.schema.PolicyTables;
import hydrosweep.jobs.internal.schema.PolicyTables.WaterValueRow;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What an operator goes by: the guide curves of rules, and the water values of a policy. */
final class OperationPage {
    private static final int MOST_DAMS_WITH_VALUES = 48;

    private record OperatedDam(String scenario, String mode, int reservoir) {}

    private record Curve(int month, int wetness) {}

    private OperationPage() {}

    static void add(PageTables page) throws IOException {
        List<List<String>> series = page.places.allSeries();
        Set<OperatedDam> charted = new LinkedHashSet<>();
        for (PagePlace place : page.places.withCharts()) {
            List<String> key = series.get(place.series());
            charted.add(new OperatedDam(key.get(0), key.get(1), place.reservoir()));
        }
        addGuides(page, charted);
        addWaterValues(page, charted);
    }

    /** The months of a guide are in order, from January. */
    private static void addGuides(PageTables page, Set<OperatedDam> charted) throws IOException {
        PageTable table = page.table("guides", "scenario", "reservoir", "mean[]", "min[]", "max[]");
        Set<String> scenarios = charted.stream()
                .filter(dam -> dam.reservoir() != Places.CASCADE)
                .map(OperatedDam::scenario)
                .collect(Collectors.toSet());
        page.run.rows(GuideTable.TABLE, row -> scenarios.contains(row.scenario())).stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.scenario(), row.reservoir()), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, months) -> table.add(
                        page.places.scenario(key.get(0)),
                        page.places.reservoir(key.get(1)),
                        page.lists.indexOf(months, Guide::meanHm3),
                        page.lists.indexOf(months, Guide::minHm3),
                        page.lists.indexOf(months, Guide::maxHm3)));
    }

    private static void addWaterValues(PageTables page, Set<OperatedDam> charted) throws IOException {
        Function<WaterValueRow, OperatedDam> damOf =
                row -> new OperatedDam(row.scenario(), Table.label(row.mode()), page.places.reservoir(row.reservoir()));
        Map<OperatedDam, List<WaterValueRow>> byDam =
                page.run.rows(PolicyTables.WATER_VALUES, row -> charted.contains(damOf.apply(row))).stream()
                        .collect(Collectors.groupingBy(damOf));
        int mostDams = page.limit(MOST_DAMS_WITH_VALUES);
        if (byDam.size() > mostDams) {
            page.omit("The page has a policy's water values only for the first scenarios and the largest dams.");
        }
        PageTable table = page.table(
                "water_values", "scenario", "mode", "reservoir", "month", "wetness", "storage_hm3[]", "value[]");
        for (OperatedDam dam :
                charted.stream().filter(byDam::containsKey).limit(mostDams).toList()) {
            byDam.getOrDefault(dam, List.of()).stream()
                    .collect(Collectors.groupingBy(
                            row -> new Curve(ResultTables.PERIODS.indexOf(Table.label(row.month())), row.wetness()),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((curve, points) -> table.add(
                            page.places.scenario(dam.scenario()),
                            dam.mode(),
                            dam.reservoir(),
                            curve.month(),
                            curve.wetness(),
                            page.lists.indexOf(points, WaterValueRow::storageHm3),
                            page.lists.indexOf(points, WaterValueRow::perHm3)));
        }
    }
}
