package hydrosweep.jobs.internal.schema;

import static hydrosweep.jobs.internal.parquet.Column.number;
import static hydrosweep.jobs.internal.parquet.Column.text;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The reservoirs as the solver saw them, in metric units, so that a report needs none of the study's files. */
public final class ReservoirTables {
    public static final Table RESERVOIRS = Table.of(
            "reservoirs",
            text("scenario"),
            text("reservoir"),
            text("name"),
            text("downstream"),
            number("storage_min_hm3"),
            number("storage_max_hm3"),
            number("storage_start_hm3"),
            number("storage_end_hm3"),
            number("level_min_m"),
            number("level_max_m"),
            number("tailwater_m"),
            number("turbine_max_m3s"),
            number("capacity_mw"),
            number("efficiency"),
            text("turbine_to"),
            number("travel_time_h"),
            text("return_to"),
            number("return_share"),
            number("storage_left"));

    public static final Table LEVEL_CURVES = Table.of(
            "level_curves",
            text("scenario"),
            text("reservoir"),
            text("kind"),
            number("storage_hm3"),
            number("level_m"));

    private static final int CURVE_INTERVALS = 40;

    private record LevelPoint(String kind, double storageHm3, double levelM) {}

    private ReservoirTables() {}

    /** The traces are those of the scenarios, in their order. */
    public static void write(Study study, List<Traces> traces, TableSink sink) throws IOException {
        Map<String, List<LevelPoint>> baseCurves = new HashMap<>();
        try (TableWriter reservoirs = sink.create(RESERVOIRS);
                TableWriter curves = sink.create(LEVEL_CURVES)) {
            for (int index = 0; index < traces.size(); index++) {
                Scenario scenario = study.scenarios().get(index);
                Steps firstYear = firstYear(scenario, traces.get(index));
                for (Reservoir reservoir : scenario.cascade().reservoirs()) {
                    writeReservoir(reservoirs, scenario, reservoir, firstYear);
                    List<LevelPoint> points = points(reservoir);
                    if (!points.equals(baseCurves.get(reservoir.id()))) {
                        writeCurve(curves, scenario, reservoir, points);
                    }
                    if (scenario.name().equals(study.scenarios().get(0).name())) {
                        baseCurves.put(reservoir.id(), points);
                    }
                }
            }
        }
    }

    /** Unless a storage varies, any year's steps will do, and they cost less than a trace. */
    private static Steps firstYear(Scenario scenario, Traces traces) {
        if (scenario.cascade().reservoirs().stream()
                .noneMatch(
                        dam -> dam.storageMaxHm3().varies() || dam.storageLeft().varies())) {
            return scenario.inflows().record().years().get(0).steps();
        }
        return recordYears(scenario, traces).get(0).steps();
    }

    /** Those that are solved, or else the average year. */
    static List<InflowYear> recordYears(Scenario scenario, Traces traces) {
        return (scenario.inflows().years().isEmpty() ? traces.average() : traces.historical()).years();
    }

    /** Storages are as surveyed, like the level curve. */
    private static void writeReservoir(TableWriter table, Scenario scenario, Reservoir reservoir, Steps firstYear)
            throws IOException {
        Seasonal left = reservoir.storageLeft();
        boolean curved = reservoir.efficiencyByHead() != null || reservoir.efficiencyByFlow() != null;

        table.text(scenario.name())
                .text(reservoir.id())
                .text(reservoir.name())
                .text(reservoir.downstream())
                .number(reservoir.storageMinHm3().min())
                .number(reservoir.storageMaxHm3().max())
                .number(reservoir.storageBeforeHm3(firstYear) / left.at(firstYear, 0))
                .number(reservoir.storageAfterHm3(firstYear) / left.at(firstYear, firstYear.count() - 1))
                .number(reservoir.levelM().at(reservoir.storageMinHm3().min()))
                .number(reservoir.levelM().at(reservoir.storageMaxHm3().max()))
                .number(reservoir.tailwaterM().at(0))
                .number(reservoir.turbineMaxM3s().max())
                .number(NetworkTables.limit(reservoir.capacityMw()))
                .number(curved ? Double.NaN : reservoir.efficiency())
                .text(reservoir.turbineTo())
                .number(reservoir.travelTimeH())
                .text(reservoir.returnTo())
                .number(reservoir.returnShare())
                .number(left.min())
                .endRow();
    }

    private static void writeCurve(TableWriter table, Scenario scenario, Reservoir reservoir, List<LevelPoint> points)
            throws IOException {
        for (LevelPoint point : points) {
            table.text(scenario.name())
                    .text(reservoir.id())
                    .text(point.kind())
                    .number(point.storageHm3())
                    .number(point.levelM())
                    .endRow();
        }
    }

    /** The given points, then the curve across them and the operating range. */
    private static List<LevelPoint> points(Reservoir reservoir) {
        Curve curve = reservoir.levelM();
        double[] givenHm3 = curve.tableX();
        double[] givenM = curve.tableY();
        double fromHm3 = reservoir.storageMinHm3().min();
        double toHm3 = reservoir.storageMaxHm3().max();
        List<LevelPoint> points = new ArrayList<>();
        for (int index = 0; index < givenHm3.length; index++) {
            points.add(new LevelPoint("given", givenHm3[index], givenM[index]));
            fromHm3 = Math.min(fromHm3, givenHm3[index]);
            toHm3 = Math.max(toHm3, givenHm3[index]);
        }
        for (int index = 0; index <= (toHm3 > fromHm3 ? CURVE_INTERVALS : 0); index++) {
            double storageHm3 = fromHm3 + (toHm3 - fromHm3) * index / CURVE_INTERVALS;
            points.add(new LevelPoint("curve", storageHm3, curve.at(storageHm3)));
        }
        return points;
    }
}
