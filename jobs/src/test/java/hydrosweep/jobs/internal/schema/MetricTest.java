package hydrosweep.jobs.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.MetricSource.Grain;
import hydrosweep.jobs.internal.schema.RowLayout.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MetricTest {
    private static List<String> names(Table table) {
        return table.columns().stream().map(Column::name).toList();
    }

    @Test
    void aMetricThatNoTableListsGetsItsColumnAtTheEnd() {
        RowLayout layout =
                new Order(Grain.RESERVOIR_YEARS).then(Metric.SPILL_HM3).thenNewerMetrics();

        assertThat(names(layout.table))
                .startsWith("spill_hm3", "energy_mwh")
                .contains("capacity_factor")
                .doesNotContain("gap")
                .doesNotHaveDuplicates();
    }

    @Test
    void everyAggregationHasAColumnToRead() {
        for (ElementKind kind : ElementKind.values()) {
            assertThat(names(SweepTables.yearsOf(kind)))
                    .containsAll(Metric.with(kind.yearly()).stream()
                            .map(Metric::column)
                            .toList());
        }
    }

    @Test
    void aColumnEndsInItsUnit() {
        Map.of(MetricUnit.MWH, "_mwh", MetricUnit.MW, "_mw", MetricUnit.HM3, "_hm3", MetricUnit.METRES, "_m")
                .forEach((unit, ending) -> assertThat(Metric.values())
                        .filteredOn(metric -> metric.unit() == unit)
                        .allMatch(metric -> metric.column().endsWith(ending)));
    }

    @Test
    void theManualNamesEveryMetric() throws IOException {
        String manual =
                Files.readString(Path.of("../docs/tables.md")) + Files.readString(Path.of("../docs/statistics.md"));

        assertThat(Metric.values()).allMatch(metric -> manual.contains("`" + metric.column() + "`"));
    }
}
