package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.RowCollector;
import hydrosweep.jobs.internal.parquet.RowWriter;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Status;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the solved years of one scenario, mode and source as rows of the {@link SweepTables}. */
public final class YearRows {
    private final Tables tables;
    private final RowWriter years;
    private final RowWriter reservoirYears;
    private final Scenario scenario;
    private final Cascade cascade;
    private final List<Element> elements;

    /** The groups, junctions and links, each with its reservoirs. */
    private final Map<Element, int[]> network = new LinkedHashMap<>();

    private final SeriesKey series;
    private final List<String> seriesLabels;

    /** Gives a table's writer when its first row is due. */
    public interface Tables {
        RowWriter open(Table table) throws IOException;
    }

    /** The rows that a run writes for a year whose schedule is kept, for each of the sweep's tables. */
    public static Map<Table, List<Row>> of(
            Scenario scenario, Mode mode, Source source, int realization, SolvedYear year) throws IOException {
        Map<Table, RowCollector> collectors = new LinkedHashMap<>();
        SweepTables.ALL.forEach(table -> collectors.put(table, new RowCollector(table)));
        new YearRows(table -> Objects.requireNonNull(collectors.get(table)), scenario, mode, source)
                .add(realization, year, true);
        Map<Table, List<Row>> rows = new LinkedHashMap<>();
        collectors.forEach((table, collector) -> rows.put(table, collector.rows()));
        return rows;
    }

    public YearRows(Tables tables, Scenario scenario, Mode mode, Source source) throws IOException {
        this.tables = tables;
        years = tables.open(SweepTables.YEARS);
        reservoirYears = tables.open(SweepTables.RESERVOIR_YEARS);
        this.scenario = scenario;
        cascade = scenario.cascade();
        elements = Element.of(cascade);
        elements.stream()
                .skip(1L + cascade.size())
                .forEach(element -> network.put(element, element.reservoirs(cascade)));
        series = new SeriesKey(scenario.name(), mode, source);
        seriesLabels = series.labels();
    }

    public void add(int realization, SolvedYear year, boolean keepSchedule) throws IOException {
        RowCursor at = new RowCursor(series, seriesLabels, scenario, realization, year);
        SweepTables.YEAR_ROWS.write(at, years);
        for (at.reservoir = 0; at.reservoir < cascade.size(); at.reservoir++) {
            SweepTables.RESERVOIR_YEAR_ROWS.write(at, reservoirYears);
        }
        for (Map.Entry<Element, int[]> element : network.entrySet()) {
            at.element = element.getKey();
            at.members = element.getValue();
            RowLayout layout = SweepTables.yearRowsOf(at.element.kind());
            layout.write(at, tables.open(layout.table));
        }
        if (keepSchedule && at.outcome.status() != Status.FAILED) {
            addSchedules(at);
            addFlows(at);
        }
        if (at.outcome.status() == Status.SHORTFALL) {
            addShortfalls(at);
        }
    }

    private void addSchedules(RowCursor at) throws IOException {
        RowWriter schedules = tables.open(SweepTables.SCHEDULES);
        for (at.reservoir = 0; at.reservoir < cascade.size(); at.reservoir++) {
            for (at.step = 0; at.step < at.outcome.steps().count(); at.step++) {
                SweepTables.SCHEDULE_ROWS.write(at, schedules);
            }
        }
    }

    private void addFlows(RowCursor at) throws IOException {
        RowWriter flows = tables.open(SweepTables.FLOWS);
        for (Element element : elements) {
            at.element = element;
            for (FlowPath path : FlowPath.values()) {
                if (path.kind == element.kind()) {
                    at.path = path;
                    addPath(at, flows);
                }
            }
            if (element.kind() == ElementKind.JUNCTION) {
                RowLayout layout = SweepTables.JUNCTION_SCHEDULE_ROWS;
                for (at.step = 0; at.step < at.outcome.steps().count(); at.step++) {
                    layout.write(at, tables.open(layout.table));
                }
            }
        }
    }

    private static void addPath(RowCursor at, RowWriter flows) throws IOException {
        int blocks = at.flows().blocks().count();
        for (at.step = 0; at.step < at.outcome.steps().count(); at.step++) {
            for (at.block = 0; at.block < blocks; at.block++) {
                SweepTables.FLOW_ROWS.write(at, flows);
            }
        }
    }

    private void addShortfalls(RowCursor at) throws IOException {
        RowWriter shortfalls = tables.open(SweepTables.SHORTFALLS);
        for (at.shortfallIndex = 0; at.shortfallIndex < at.outcome.shortfalls().size(); at.shortfallIndex++) {
            at.reservoir = at.shortfall().reservoir();
            at.step = at.shortfall().step();
            SweepTables.SHORTFALL_ROWS.write(at, shortfalls);
        }
    }
}
