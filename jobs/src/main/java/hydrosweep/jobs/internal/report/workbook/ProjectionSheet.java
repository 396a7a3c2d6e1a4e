package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.LoanTables;
import hydrosweep.jobs.internal.schema.LoanTables.ProjectedYear;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The projection for a financial model: a row for each figure, with the years across. */
final class ProjectionSheet {

    private static final List<Map.Entry<String, ToDoubleFunction<ProjectedYear>>> FIGURES = List.of(
            Map.entry("Mean", ProjectedYear::mean),
            Map.entry("P50", ProjectedYear::p50),
            Map.entry("P90", ProjectedYear::p90),
            Map.entry("P90, sampling low", year -> year.p90Sampling().low()),
            Map.entry("P90, sampling high", year -> year.p90Sampling().high()),
            Map.entry("P99", ProjectedYear::p99));

    private record Line(
            SeriesKey series, ElementKind kind, @Nullable String element, Metric metric) {}

    private ProjectionSheet() {}

    /** Adds nothing for a run without an ensemble. */
    static void add(Book book, RunFolder run, ElementNames names, Predicate<SeriesKey> wanted) throws IOException {
        Map<Line, List<ProjectedYear>> lines = new LinkedHashMap<>();
        for (ProjectedYear row : run.rows(LoanTables.PROJECTION, each -> wanted.test(each.series()))) {
            lines.computeIfAbsent(
                            new Line(row.series(), row.kind(), row.reservoir(), row.metric()),
                            unused -> new ArrayList<>())
                    .add(row);
        }
        if (lines.isEmpty()) {
            return;
        }
        int longest = lines.values().stream().mapToInt(List::size).max().orElseThrow();
        List<Heading> headings = new ArrayList<>(YearsAcross.seriesHeadings());
        headings.addAll(List.of(Heading.text("Element", 18), Heading.text("Metric", 30), Heading.text("Figure", 20)));
        headings.addAll(YearsAcross.yearHeadings(1, longest));
        YearsAcross across = new YearsAcross(run);
        try (Sheet sheet = new Sheet(book, "Projection", headings, headings.size() - longest)) {
            Set<SeriesKey> dated = new HashSet<>();
            for (Map.Entry<Line, List<ProjectedYear>> entry : lines.entrySet()) {
                Line line = entry.getKey();
                List<ProjectedYear> years = entry.getValue();
                if (dated.add(line.series())) {
                    sheet.addAs(
                            "0",
                            across.row(
                                    line.series(),
                                    List.of("", "", "Year that it ends in"),
                                    years.stream().mapToDouble(ProjectedYear::calendarYear)));
                    sheet.add(across.row(
                            line.series(),
                            List.of("", "", "Realizations"),
                            years.stream().mapToDouble(year -> (double) year.count())));
                }
                String element = names.of(line.element());
                String metric =
                        line.metric().label() + " (" + line.metric().unit().symbol() + ")";
                for (Map.Entry<String, ToDoubleFunction<ProjectedYear>> figure : FIGURES) {
                    sheet.add(across.row(
                            line.series(),
                            List.of(element, metric, figure.getKey()),
                            years.stream().mapToDouble(figure.getValue())));
                }
            }
        }
    }
}
