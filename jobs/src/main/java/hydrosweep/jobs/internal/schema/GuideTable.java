package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.operate.rules.DamRule;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Traces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The table {@code guide_curves}: what the rules aim at, to set beside the storages that they reach. */
public final class GuideTable {
    public static final RecordTable<Guide> TABLE = new RecordTable<>("guide_curves", Guide.class);

    /** At a month's end, within the storage limits and after sediment, over the years of the record. */
    public record Guide(
            @Published("scenario") String scenario,
            @Published("reservoir") String reservoir,
            @Published("month") Period month,
            @Published("mean_hm3") double meanHm3,
            @Published("min_hm3") double minHm3,
            @Published("max_hm3") double maxHm3) {}

    private GuideTable() {}

    /** Writes nothing unless a dam follows a guide. The traces are those of the scenarios, in their order. */
    public static void write(Study study, List<Traces> traces, TableSink sink) throws IOException {
        List<Guide> guides = new ArrayList<>();
        for (int index = 0; index < traces.size(); index++) {
            Scenario scenario = study.scenarios().get(index);
            for (Reservoir dam : scenario.cascade().reservoirs()) {
                DamRule rule = scenario.operation().rules().dams().getOrDefault(dam.id(), DamRule.USUAL);
                if (rule.hasGuide()) {
                    byMonth(dam, rule, ReservoirTables.recordYears(scenario, traces.get(index)))
                            .forEach((month, hm3) -> guides.add(new Guide(
                                    scenario.name(), dam.id(), month, hm3.getAverage(), hm3.getMin(), hm3.getMax())));
                }
            }
        }
        if (!guides.isEmpty()) {
            try (TableWriter table = sink.create(TABLE.table())) {
                for (Guide guide : guides) {
                    TABLE.write(guide, table);
                }
            }
        }
    }

    private static Map<Period, DoubleSummaryStatistics> byMonth(Reservoir dam, DamRule rule, List<InflowYear> years) {
        Map<Period, DoubleSummaryStatistics> months = new EnumMap<>(Period.class);
        for (InflowYear year : years) {
            Steps steps = year.steps();
            double[] guideHm3 = rule.guideByStepHm3(steps);
            for (int step = 0; step < steps.count(); step++) {
                if (step + 1 == steps.count() || steps.month(step + 1) != steps.month(step)) {
                    double surveyedHm3 = Math.min(
                            dam.storageMaxHm3().at(steps, step),
                            Math.max(dam.storageMinHm3().at(steps, step), guideHm3[step]));
                    months.computeIfAbsent(Period.of(steps.month(step)), unused -> new DoubleSummaryStatistics())
                            .accept(surveyedHm3 * dam.storageLeft().at(steps, step));
                }
            }
        }
        return months;
    }
}
