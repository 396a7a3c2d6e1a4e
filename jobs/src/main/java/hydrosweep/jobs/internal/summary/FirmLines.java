package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.FirmTables.EnsembleFirmPower;
import hydrosweep.jobs.internal.schema.FirmTables.PowerInPeriod;
import hydrosweep.jobs.internal.schema.FirmTables.Span;
import hydrosweep.jobs.internal.schema.FirmTables.TraceFirmPower;
import hydrosweep.model.internal.outcome.CriticalPeriod.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The text summary's firm power: the plants in the critical period, and a line for each scenario. */
final class FirmLines {
    private static final int MOST_ROWS = 20;

    private final FirmEnergy firm;
    private final EnergyScale scale;
    private final DoubleFunction<String> power;
    private final List<String> lines = new ArrayList<>();

    private FirmLines(FirmEnergy firm, EnergyScale scale, DoubleFunction<String> power) {
        this.firm = firm;
        this.scale = scale;
        this.power = power;
    }

    static List<String> of(Summary summary, EnergyScale scale, DoubleFunction<String> power) {
        FirmLines text = new FirmLines(summary.firm(), scale, power);
        text.addPlants();
        text.addScenarios();
        return text.lines;
    }

    private void addPlants() {
        if (firm.records().isEmpty() || firm.records().get(0).failedYears() > 0) {
            return;
        }
        List<PowerInPeriod> unshown = firm.powers().stream()
                .filter(row -> row.kind() == ElementKind.RESERVOIR)
                .sorted(Comparator.comparingDouble(PowerInPeriod::meanPowerMw).reversed())
                .skip(MOST_ROWS)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                FirmFindings.dates(firm.records().get(0).period()),
                "Mean MW",
                "Share",
                "Firm " + scale.unit() + " a year",
                "Full before",
                "After"));
        for (PowerInPeriod row : firm.powers()) {
            if (!unshown.contains(row)) {
                rows.add(List.of(
                        SummaryText.label(row.kind(), row.reservoir()),
                        power.apply(row.meanPowerMw()),
                        share(row.share(), 1),
                        scale.format(row.firmEnergyMwh()),
                        share(row.fullnessBefore(), 0),
                        share(row.fullnessAfter(), 0)));
            }
        }
        lines.add("");
        lines.addAll(Wording.aligned(rows));
        if (!unshown.isEmpty()) {
            lines.add("The critical_power table has " + counted(unshown.size(), "smaller plant") + ".");
        }
    }

    private void addScenarios() {
        List<TraceFirmPower> records = firm.records();
        if (records.size() < 2) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Firm power", "Record MW", "Critical period", "Limit", "Chance", "Years", "MW", SummaryText.RANGE));
        for (TraceFirmPower record : records.subList(0, Math.min(MOST_ROWS, records.size()))) {
            Optional<EnsembleFirmPower> ensemble = firm.ensemble(record);
            rows.add(List.of(
                    record.series().scenario(),
                    power.apply(record.firmPowerMw()),
                    FirmFindings.dates(record.period()),
                    limit(record.period()),
                    ensemble.map(row -> Wording.percent(row.chance())).orElse(""),
                    ensemble.map(row -> Integer.toString(row.traceYears())).orElse(""),
                    ensemble.map(row -> power.apply(row.firmPowerMw())).orElse(""),
                    ensemble.map(EnsembleFirmPower::sampling)
                            .filter(range -> range.known())
                            .map(range -> power.apply(range.low()) + "–" + power.apply(range.high()))
                            .orElse("")));
        }
        lines.add("");
        lines.addAll(Wording.aligned(rows));
        if (records.size() > MOST_ROWS) {
            lines.add("The critical_periods table has " + counted(records.size() - MOST_ROWS, "more scenario") + ".");
        }
    }

    private static String limit(Span period) {
        Limit limit = period.limit();
        return limit == null
                ? "failed"
                : Table.label(limit) + (period.atStart() ? ", at start" : "") + (period.atEnd() ? ", at end" : "");
    }

    private static String share(double share, int decimals) {
        return Double.isNaN(share) ? "" : fixed(100 * share, decimals) + "%";
    }
}
