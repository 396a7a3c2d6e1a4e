package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rows of a sheet with a column for each year, each of which starts with its series and operator. */
final class YearsAcross {

    private final Map<String, String> horizons;

    YearsAcross(RunFolder run) throws IOException {
        horizons = run.rows(ScenarioTable.TABLE).stream()
                .collect(Collectors.toMap(row -> row.text("scenario"), row -> row.text("horizon")));
    }

    static List<Heading> seriesHeadings() {
        return List.of(Heading.text("Scenario", 16), Heading.text("Mode", 9), Heading.text("Horizon", 11));
    }

    static List<Heading> yearHeadings(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(year -> Heading.number("Year " + year, "#,##0"))
                .toList();
    }

    Object[] row(SeriesKey series, List<String> labels, DoubleStream numbers) {
        List<Object> cells = new ArrayList<>(List.of(
                series.scenario(),
                Table.label(series.mode()),
                Objects.requireNonNull(horizons.get(series.scenario()))));
        cells.addAll(labels);
        numbers.forEachOrdered(cells::add);
        return cells.toArray();
    }
}
