package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.BackcastTables;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables;
import hydrosweep.jobs.internal.schema.DerivedTables.Against;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Risk;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.EconomicsTables;
import hydrosweep.jobs.internal.schema.EconomicsTables.BestPoint;
import hydrosweep.jobs.internal.schema.EconomicsTables.Worth;
import hydrosweep.jobs.internal.schema.LoanTables;
import hydrosweep.jobs.internal.schema.LoanTables.ProjectedYear;
import hydrosweep.jobs.internal.schema.LoanTables.Window;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.OutlookTable;
import hydrosweep.jobs.internal.schema.OutlookTable.OutlookRow;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.Published;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Objective;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a run found, from its stored tables and manifest alone. The printed summary and the report both start here.
 *
 * @param counts all years of the run, by status
 * @param lead the base scenario's series that speaks for the run
 * @param headlines for every series, the cascade before its reservoirs, which run from the sources down, and its groups
 * @param recordYears those of the lead, if they are too few or too picked for exceedance levels
 * @param comparisons of the whole cascade's net energy
 * @param findings warnings first
 * @param seeksRevenue whether any scenario has that objective
 * @param revenueComparisons of the whole cascade's revenue
 * @param projection of the whole cascade in the lead
 * @param windows of the whole cascade
 * @param outlook all rows of the lead, and the whole cascade's years in every other series
 * @param objective of the base scenario, as is the horizon
 */
public record Summary(
        @Published("name") String name,
        @Published("folder") String folder,
        @Published("counts") Map<String, Long> counts,
        @Published("lead") SeriesKey lead,
        @Published("headlines") List<Headline> headlines,
        @Published("record_years") List<RecordYear> recordYears,
        @Published("comparisons") List<Comparison> comparisons,
        @Published("findings") List<Finding> findings,
        @Published("seeks_revenue") boolean seeksRevenue,
        @Published("revenue_comparisons") List<Comparison> revenueComparisons,
        @Published("ladder") List<Rung> ladder,
        @Published("backcast_fit") List<Fit> fits,
        @Published("calibration") List<Calibration> calibrations,
        @Published("calibrated") List<Calibrated> calibrated,
        @Published("firm") FirmEnergy firm,
        @Published("projection") List<ProjectedYear> projection,
        @Published("windows") List<Window> windows,
        @Published("economics") List<Worth> economics,
        @Published("sizing") List<BestPoint> sizing,
        @Published("outlook") List<OutlookRow> outlook,
        @Published("objective") String objective,
        @Published("horizon") String horizon) {

    private record HeadlineKey(SeriesKey series, @Nullable String reservoir) {}

    public static Summary read(RunFolder run) throws IOException {
        Map<HeadlineKey, List<Risk>> byPlace = new LinkedHashMap<>();
        for (Risk row : run.rows(
                DerivedTables.RISK,
                row -> row.metric() != Metric.ENERGY_MWH && row.kind().hasPlants())) {
            byPlace.computeIfAbsent(new HeadlineKey(row.series(), row.reservoir()), unused -> new ArrayList<>())
                    .add(row);
        }

        List<Headline> headlines = byPlace.values().stream().map(Headline::of).toList();
        String base = headlines.get(0).series().scenario();
        SeriesKey lead = headlines.stream()
                .map(Headline::series)
                .filter(series -> series.scenario().equals(base))
                .min(SeriesKey.LEAD_FIRST)
                .orElseThrow();
        boolean singleYears = lead.source() == Source.HISTORICAL
                && headlines.stream()
                        .filter(headline -> headline.series().equals(lead))
                        .allMatch(headline ->
                                Double.isNaN(headline.netEnergyMwh().p90().value()));

        Manifest manifest = run.manifest();
        List<Finding> findings = new ArrayList<>(run.rows(DerivedTables.FINDINGS, row -> true));
        manifest.warnings().forEach(text -> findings.add(new Finding(Level.WARNING, Topic.INPUTS, text, null)));
        findings.sort(Comparator.comparing(Finding::level));
        List<Comparison> compared = run.rows(DerivedTables.COMPARISONS, row -> row.reservoir() == null);
        List<Row> scenarios = run.rows(ScenarioTable.TABLE);
        return new Summary(
                manifest.name(),
                run.location().toString(),
                manifest.execution().counts(),
                lead,
                headlines,
                singleYears ? RecordYear.read(run, lead) : List.of(),
                compared.stream()
                        .filter(row -> row.metric() == Metric.NET_ENERGY_MWH)
                        .toList(),
                findings,
                scenarios.stream().anyMatch(row -> row.text("objective").equals(Table.label(Objective.REVENUE))),
                compared.stream().filter(row -> row.metric() == Metric.REVENUE).toList(),
                run.rows(BackcastTables.LADDER, row -> true),
                run.rows(BackcastTables.FIT, row -> true),
                run.rows(BackcastTables.CALIBRATION, row -> true),
                run.rows(BackcastTables.CALIBRATED, row -> true),
                FirmEnergy.read(run),
                run.rows(
                        LoanTables.PROJECTION,
                        row -> row.reservoir() == null && row.series().equals(lead)),
                run.rows(LoanTables.WINDOWS, row -> row.reservoir() == null),
                run.rows(EconomicsTables.ECONOMICS, row -> true),
                run.rows(EconomicsTables.SIZING, row -> true),
                run.rows(
                        OutlookTable.TABLE,
                        row -> row.series().equals(lead) || (row.reservoir() == null && row.period() == Period.YEAR)),
                scenarios.get(0).text("objective"),
                scenarios.get(0).text("horizon"));
    }

    /** The first month of each scenario that is an outlook. */
    public Map<String, YearMonth> outlookStarts() {
        Map<String, YearMonth> starts = new LinkedHashMap<>();
        outlook.stream()
                .filter(row -> row.year() == 1 && row.period() == Period.YEAR)
                .forEach(row -> starts.put(row.series().scenario(), YearMonth.parse(row.month())));
        return starts;
    }

    /** A null reservoir is the whole cascade. */
    public Optional<Headline> headline(SeriesKey series, @Nullable String reservoir) {
        return headlines.stream()
                .filter(headline -> headline.series().equals(series) && Objects.equals(headline.reservoir(), reservoir))
                .findFirst();
    }

    /** Against single mode, this is the benefit of coordination. */
    public Optional<Comparison> comparison(SeriesKey series, Against against) {
        return comparisons.stream()
                .filter(row -> row.series().equals(series) && row.against() == against)
                .findFirst();
    }
}
