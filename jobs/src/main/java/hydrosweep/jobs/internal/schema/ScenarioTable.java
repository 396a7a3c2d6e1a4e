package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Scenario.GridValue;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table {@code scenarios}: a row for each, with a column for each path of the grid. */
public final class ScenarioTable {

    private static final Column YEAR_DAYS = Column.number("year_days");

    public static final Table TABLE = Table.of(
            "scenarios",
            Column.text("scenario"),
            Column.text("variant"),
            Column.text("horizon"),
            Column.text("objective"),
            Column.text("step"),
            Column.integer("realizations"),
            YEAR_DAYS);

    private ScenarioTable() {}

    public static void write(Study study, TableSink sink) throws IOException {
        Map<String, Boolean> numeric = new LinkedHashMap<>();
        study.scenarios().stream()
                .flatMap(scenario -> scenario.gridPoint().stream())
                .forEach(value -> numeric.merge(value.path(), !Double.isNaN(value.number()), Boolean::logicalAnd));
        // The released columns keep their places, so the later one follows those of the grid.
        List<Column> columns = new ArrayList<>(TABLE.columns());
        columns.remove(YEAR_DAYS);
        numeric.forEach((path, isNumber) -> columns.add(isNumber ? Column.number(path) : Column.text(path)));
        columns.add(YEAR_DAYS);
        try (TableWriter table = sink.create(new Table(TABLE.name(), columns))) {
            for (Scenario scenario : study.scenarios()) {
                Ensemble ensemble = scenario.ensemble();
                table.text(scenario.name())
                        .text(scenario.variant())
                        .text(Table.label(scenario.operation().horizon()))
                        .text(Table.label(scenario.operation().options().objective()))
                        .text(Table.label(scenario.calendar().stepLength()))
                        .integer(ensemble == null ? 0 : ensemble.realizations());
                numeric.forEach((path, isNumber) -> {
                    Optional<GridValue> value = scenario.gridPoint().stream()
                            .filter(each -> each.path().equals(path))
                            .findFirst();
                    if (isNumber) {
                        table.number(value.map(GridValue::number).orElse(Double.NaN));
                    } else {
                        table.text(value.map(GridValue::text).orElse(null));
                    }
                });
                table.number(scenario.calendar().monthLength() == MonthLength.THIRTY_DAYS ? 360 : 365.25)
                        .endRow();
            }
        }
    }
}
