package hydrosweep.jobs.internal.schema;

import static hydrosweep.jobs.internal.parquet.Column.date;
import static hydrosweep.jobs.internal.parquet.Column.integer;
import static hydrosweep.jobs.internal.parquet.Column.number;
import static hydrosweep.jobs.internal.parquet.Column.text;

import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.RowWriter;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.MetricSource.Grain;
import hydrosweep.jobs.internal.schema.RowLayout.Order;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Status;
import java.time.Month;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The tables that the sweep writes. Programs read CSV by position, so released columns keep the order given here; a
 * newer {@link Metric} follows them without being listed.
 */
public final class SweepTables {
    private static final Map<Status, String> STATUSES = labels(Status.class, Table::label);
    private static final Map<Obligation, String> OBLIGATIONS = labels(Obligation.class, Table::label);
    private static final Map<Month, String> MONTHS = labels(Month.class, month -> Table.label(Period.of(month)));

    static final RowLayout YEAR_ROWS = keyed(Grain.YEARS)
            .then(text("status"), (at, row) -> row.text(STATUSES.get(at.outcome.status())))
            .then(Metric.ENERGY_MWH, Metric.BORROWED_ENERGY_MWH, Metric.NET_ENERGY_MWH, Metric.REVENUE)
            .then(Metric.UPPER_BOUND, Metric.GAP, Metric.INFLOW_HM3, Metric.SPILL_HM3, Metric.STORAGE_CHANGE_HM3)
            .then(Metric.STORAGE_SHORTFALL_HM3, Metric.FLOW_SHORTFALL_HM3, Metric.STARTS, Metric.BEST_START)
            .then(Metric.FIRM_POWER_MW, Metric.FIRM_SHORTFALL_MWH, Metric.STORAGE_CHANGE_MWH, Metric.SPILLED_ENERGY_MWH)
            .then(text("failure"), (at, row) -> row.text(at.outcome.failure().orElse(null)))
            .then(Metric.PUMPING_MWH, Metric.GROUP_SHORTFALL_MWH)
            .then(text("year_type"), (at, row) -> row.text(at.yearType))
            .thenNewerMetrics();

    static final RowLayout RESERVOIR_YEAR_ROWS = keyed(Grain.RESERVOIR_YEARS)
            .then(text("reservoir"), SweepTables::writeReservoir)
            .then(Metric.ENERGY_MWH, Metric.NET_ENERGY_MWH, Metric.TURBINE_HM3, Metric.SPILL_HM3)
            .then(Metric.CAPACITY_FACTOR, Metric.STEPS_AT_TURBINE_MAX, Metric.STEPS_AT_CAPACITY)
            .then(Metric.SPILLED_ENERGY_MWH, Metric.BORROWED_ENERGY_MWH, Metric.REVENUE)
            .thenNewerMetrics();

    static final RowLayout SCHEDULE_ROWS = keyed(Grain.SCHEDULES)
            .then(text("reservoir"), SweepTables::writeReservoir)
            .then(integer("step"), SweepTables::writeStep)
            .then(date("start_date"), SweepTables::writeStartDate)
            .then(Metric.INFLOW_HM3, Metric.TURBINE_HM3, Metric.SPILL_HM3, Metric.WITHDRAWAL_HM3)
            .then(Metric.EVAPORATION_HM3, Metric.UNMET_LOSS_HM3, Metric.STORAGE_HM3, Metric.LEVEL_M)
            .then(Metric.HEAD_M, Metric.ENERGY_MWH, Metric.WATER_VALUE_PER_HM3)
            .then(text("month"), SweepTables::writeMonth)
            .then(number("hours"), SweepTables::writeHours)
            .thenNewerMetrics();

    static final RowLayout SHORTFALL_ROWS = keyed(Grain.SHORTFALLS)
            .then(text("reservoir"), SweepTables::writeReservoir)
            .then(integer("step"), SweepTables::writeStep)
            .then(
                    text("obligation"),
                    (at, row) -> row.text(OBLIGATIONS.get(at.shortfall().obligation())))
            .then(number("missing_hm3"), (at, row) -> row.number(at.shortfall().missingHm3()))
            .then(number("missing_mwh"), (at, row) -> row.number(at.shortfall().missingMwh()))
            .then(text("month"), SweepTables::writeMonth)
            .then(text("element"), (at, row) -> row.text(at.shortfall().element()))
            .thenNewerMetrics();

    static final RowLayout FLOW_ROWS = ofElements(Grain.FLOWS)
            .then(text("path"), (at, row) -> row.text(at.path.label))
            .then(integer("step"), SweepTables::writeStep)
            .then(text("block"), (at, row) -> row.text(at.flows().blocks().id(at.block)))
            .then(number("hours"), (at, row) -> row.number(at.flows().hours(at.step, at.block)))
            .then(
                    number("volume_hm3"),
                    (at, row) -> row.number(at.path.volumeHm3(at.flows(), at.element.index(), at.step, at.block)))
            .then(
                    number("head_m"),
                    (at, row) -> row.number(at.path.headM(at.flows(), at.element.index(), at.step, at.block)))
            .then(
                    number("energy_mwh"),
                    (at, row) -> row.number(at.path.energyMwh(at.flows(), at.element.index(), at.step, at.block)))
            .thenNewerMetrics();

    static final RowLayout JUNCTION_SCHEDULE_ROWS = ofElements(Grain.JUNCTION_SCHEDULES)
            .then(integer("step"), SweepTables::writeStep)
            .then(date("start_date"), SweepTables::writeStartDate)
            .then(text("month"), SweepTables::writeMonth)
            .then(number("hours"), SweepTables::writeHours)
            .then(number("inflow_hm3"), atJunction(Flows::junctionInflowHm3))
            .then(
                    number("volume_hm3"),
                    atJunction((flows, junction, step) -> YearTotals.ofStep(flows, junction, step, Flows::riverHm3)))
            .then(number("withdrawal_hm3"), atJunction(Flows::junctionWithdrawalHm3))
            .then(number("unmet_loss_hm3"), atJunction(Flows::junctionUnmetLossHm3))
            .then(number("water_value_per_hm3"), atJunction(Flows::junctionWaterValuePerHm3))
            .thenNewerMetrics();

    private static final RowLayout GROUP_YEAR_ROWS =
            ofElements(Grain.GROUP_YEARS).thenNewerMetrics();
    private static final RowLayout JUNCTION_YEAR_ROWS = ofElements(Grain.JUNCTION_YEARS)
            .then(Metric.VOLUME_HM3, Metric.FLOW_M3S)
            .thenNewerMetrics();
    private static final RowLayout LINK_YEAR_ROWS = ofElements(Grain.LINK_YEARS)
            .then(Metric.VOLUME_HM3, Metric.FLOW_M3S)
            .thenNewerMetrics();

    public static final List<Column> YEAR_KEY = keyed(Grain.YEARS).columns();
    public static final Table YEARS = YEAR_ROWS.table;
    public static final Table RESERVOIR_YEARS = RESERVOIR_YEAR_ROWS.table;
    public static final Table SCHEDULES = SCHEDULE_ROWS.table;
    public static final Table SHORTFALLS = SHORTFALL_ROWS.table;

    public static final Table FLOWS = FLOW_ROWS.table;

    /** A run has these even without rows, and the others only with. */
    public static final List<Table> OF_EVERY_RUN = List.of(YEARS, RESERVOIR_YEARS, SCHEDULES, SHORTFALLS, FLOWS);

    /** Each has a file for each chunk with rows in it. */
    public static final List<Table> ALL = Stream.concat(
                    OF_EVERY_RUN.stream(),
                    Stream.of(GROUP_YEAR_ROWS, JUNCTION_YEAR_ROWS, JUNCTION_SCHEDULE_ROWS, LINK_YEAR_ROWS)
                            .map(rows -> rows.table))
            .toList();

    private interface OfJunction {
        double in(Flows flows, int junction, int step);
    }

    private SweepTables() {}

    /** The table with a row for each year and each element of a kind. */
    public static Table yearsOf(ElementKind kind) {
        return yearRowsOf(kind).table;
    }

    static RowLayout yearRowsOf(ElementKind kind) {
        return switch (kind) {
            case CASCADE -> YEAR_ROWS;
            case RESERVOIR -> RESERVOIR_YEAR_ROWS;
            case GROUP -> GROUP_YEAR_ROWS;
            case JUNCTION -> JUNCTION_YEAR_ROWS;
            case LINK -> LINK_YEAR_ROWS;
        };
    }

    private static Order ofElements(Grain grain) {
        return keyed(grain).then(text("element"), (at, row) -> row.text(at.element.id()));
    }

    private static RowLayout.CellWriter atJunction(OfJunction value) {
        return (at, row) -> row.number(value.in(at.flows(), at.element.index(), at.step));
    }

    private static Order keyed(Grain grain) {
        return new Order(grain)
                .then(text("scenario"), (at, row) -> row.text(at.seriesLabels.get(0)))
                .then(text("mode"), (at, row) -> row.text(at.seriesLabels.get(1)))
                .then(text("source"), (at, row) -> row.text(at.seriesLabels.get(2)))
                .then(integer("realization"), (at, row) -> row.integer(at.realization))
                .then(integer("year"), SweepTables::writeYear);
    }

    private static void writeReservoir(RowCursor at, RowWriter row) {
        row.text(at.reservoir < 0 ? null : at.cascade.reservoir(at.reservoir).id());
    }

    private static void writeStep(RowCursor at, RowWriter row) {
        row.integer(at.step + 1);
    }

    private static void writeStartDate(RowCursor at, RowWriter row) {
        row.date(at.outcome.steps().startDate(at.step));
    }

    private static void writeHours(RowCursor at, RowWriter row) {
        row.number(at.outcome.steps().hours(at.step));
    }

    private static void writeMonth(RowCursor at, RowWriter row) {
        row.text(MONTHS.get(at.outcome.steps().month(at.step)));
    }

    private static void writeYear(RowCursor at, RowWriter row) {
        if (at.series.source() == Source.AVERAGE) {
            row.empty();
        } else {
            row.integer(at.year);
        }
    }

    private static <E extends Enum<E>> Map<E, String> labels(Class<E> type, Function<E, String> label) {
        Map<E, String> labels = new EnumMap<>(type);
        EnumSet.allOf(type).forEach(value -> labels.put(value, label.apply(value)));
        return labels;
    }
}
