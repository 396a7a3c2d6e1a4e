package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.report.page.Places.PagePlace;
import hydrosweep.jobs.internal.schema.InflowValidationTable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generator's validation: its score over every figure, and the figures of whole sites as far as they fit. */
final class ValidationPage {
    private static final int MOST_ROWS = 5000;

    private final PageTables page;
    private final PageTable scores;
    private final PageTable figures;

    private ValidationPage(PageTables page) {
        this.page = page;
        scores = page.table("validation_scores", "scenario", "figures", "in_band", "has_pairs");
        figures = page.table(
                "validation",
                "scenario",
                "reservoir",
                "other",
                "flow",
                "period",
                "statistic",
                "record",
                "band",
                "in_band");
    }

    static void add(PageTables page) throws IOException {
        ValidationPage validation = new ValidationPage(page);
        page.rowsByScenario(InflowValidationTable.TABLE).forEach(validation::addScenario);
    }

    private void addScenario(String scenario, List<Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Map<Integer, List<Row>> bySite = rows.stream()
                .filter(row -> row.isNull("other_reservoir"))
                .collect(Collectors.groupingBy(row -> page.places.reservoir(row.text("reservoir"))));
        int before = figures.size();
        Stream.concat(
                        page.places.withFigures().keySet().stream().map(PagePlace::reservoir),
                        bySite.keySet().stream().sorted())
                .distinct()
                .filter(site -> site >= 0)
                .forEach(site -> addWhole(bySite.getOrDefault(site, List.of())));
        boolean hasPairs = addWhole(
                rows.stream().filter(row -> !row.isNull("other_reservoir")).toList());
        scores.add(
                page.places.scenario(scenario),
                rows.size(),
                rows.stream()
                        .filter(row -> Objects.equals(row.value("in_band"), true))
                        .count(),
                hasPairs);
        if (figures.size() - before < rows.size()) {
            page.omit("The page scores the generator on all of its figures, but charts only those of the largest dams;"
                    + " the inflow_validation table has the rest.");
        }
    }

    private boolean addWhole(List<Row> rows) {
        if (figures.size() + rows.size() > page.limit(MOST_ROWS)) {
            return false;
        }
        for (Row row : rows) {
            figures.add(
                    page.places.scenario(row.text("scenario")),
                    page.places.reservoir(row.text("reservoir")),
                    row.isNull("other_reservoir") ? null : page.places.reservoir(row.text("other_reservoir")),
                    row.text("flow"),
                    ResultTables.PERIODS.indexOf(row.text("period")),
                    row.text("statistic"),
                    row.number("record"),
                    List.of(row.number("band_low"), row.number("band_median"), row.number("band_high")),
                    row.value("in_band"));
        }
        return true;
    }
}
