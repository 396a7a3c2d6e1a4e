package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.OutlookTable;
import hydrosweep.jobs.internal.schema.OutlookTable.OutlookRow;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.schedule.Obligation;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An outlook for a budget: a row for each figure, with the months across and each year's total after its months. */
final class OutlookSheet {
    private static final List<Map.Entry<String, ToDoubleFunction<OutlookRow>>> FIGURES = List.of(
            Map.entry("Mean", OutlookRow::mean),
            Map.entry("P90", OutlookRow::p90),
            Map.entry("P75", OutlookRow::p75),
            Map.entry("P50", OutlookRow::p50),
            Map.entry("P25", OutlookRow::p25),
            Map.entry("P10", OutlookRow::p10));

    private record Line(
            SeriesKey series,
            ElementKind kind,
            @Nullable String element,
            Metric metric,
            @Nullable Obligation obligation) {
        String label() {
            return obligation != null
                    ? "Shortfall of " + Wording.obligation(obligation)
                    : metric == Metric.SHORTFALL
                            ? "Any shortfall"
                            : metric.label() + " (" + metric.unit().symbol() + ")";
        }
    }

    /** A month, or the twelve from it. Scenarios may start in different months, so they share columns by date. */
    private record Span(YearMonth first, boolean isYear) {
        static final Comparator<Span> BY_END = Comparator.comparing(Span::last).thenComparing(Span::isYear);

        YearMonth last() {
            return isYear ? first.plusMonths(11) : first;
        }

        Heading heading() {
            return Heading.number(isYear ? first + " to " + last() : first.toString(), "#,##0.0");
        }
    }

    private OutlookSheet() {}

    /** Adds nothing for a run without an outlook. */
    static void add(Book book, RunFolder run, ElementNames names, Predicate<SeriesKey> wanted) throws IOException {
        Map<Line, Map<Span, OutlookRow>> lines = new LinkedHashMap<>();
        Set<Span> spans = new TreeSet<>(Span.BY_END);
        for (OutlookRow row : run.rows(OutlookTable.TABLE, each -> wanted.test(each.series()))) {
            Span span = new Span(YearMonth.parse(row.month()), row.period() == Period.YEAR);
            spans.add(span);
            lines.computeIfAbsent(
                            new Line(row.series(), row.kind(), row.reservoir(), row.metric(), row.obligation()),
                            unused -> new HashMap<>())
                    .put(span, row);
        }
        if (lines.isEmpty()) {
            return;
        }
        List<Heading> headings = new ArrayList<>(YearsAcross.seriesHeadings());
        headings.addAll(List.of(Heading.text("Element", 18), Heading.text("Metric", 36), Heading.text("Figure", 10)));
        spans.forEach(span -> headings.add(span.heading()));
        YearsAcross across = new YearsAcross(run);
        try (Sheet sheet = new Sheet(book, "Outlook", headings, headings.size() - spans.size())) {
            for (Map.Entry<Line, Map<Span, OutlookRow>> entry : lines.entrySet()) {
                Line line = entry.getKey();
                String element = names.of(line.element());
                if (line.metric() != Metric.SHORTFALL) {
                    for (Map.Entry<String, ToDoubleFunction<OutlookRow>> figure : FIGURES) {
                        sheet.add(across.row(
                                line.series(),
                                List.of(element, line.label(), figure.getKey()),
                                cells(spans, entry.getValue(), figure.getValue())));
                    }
                }
                if (line.metric() == Metric.SHORTFALL || line.metric() == Metric.SPILL_HM3) {
                    String label = line.metric() == Metric.SPILL_HM3 ? "Spill beyond what is owed" : line.label();
                    sheet.addAs(
                            "0.0%",
                            across.row(
                                    line.series(),
                                    List.of(element, label, "Chance"),
                                    cells(spans, entry.getValue(), OutlookRow::chance)));
                }
            }
        }
    }

    private static DoubleStream cells(
            Set<Span> spans, Map<Span, OutlookRow> rows, ToDoubleFunction<OutlookRow> figure) {
        return spans.stream().mapToDouble(span -> {
            OutlookRow row = rows.get(span);
            return row == null ? Double.NaN : figure.applyAsDouble(row);
        });
    }
}
