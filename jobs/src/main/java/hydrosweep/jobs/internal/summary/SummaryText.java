package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Headline.NetEnergy;
import hydrosweep.jobs.internal.summary.Headline.Target;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A summary for people. It leads with the answer; only the full one has every table and every standing note. */
public final class SummaryText {

    private static final int MOST_YEARS = 12;
    private static final int MOST_DAMS_IN_BRIEF = 12;
    static final String RANGE = "95% range";

    private final Summary summary;
    private final boolean full;
    private final Headline lead;
    private final EnergyScale scale;
    private final List<String> lines = new ArrayList<>();

    private SummaryText(Summary summary, boolean full) {
        this.summary = summary;
        this.full = full;
        lead = summary.headline(summary.lead(), null).orElseThrow();
        // Where pumps use about as much as is made, the net energy says nothing of the other figures' size.
        double meanMwh = Math.abs(lead.netEnergyMwh().mean().value());
        scale = EnergyScale.forLargest(hasPumps() ? Math.max(meanMwh, lead.mean(Metric.PUMPING_MWH)) : meanMwh);
    }

    /** Whole lines. */
    public static String of(Summary summary, boolean full) {
        return String.join("\n", new SummaryText(summary, full).allLines()) + "\n";
    }

    private List<String> allLines() {
        addCounts();
        lines.add("");
        lines.addAll(AnswerLines.of(summary, scale));
        lines.addAll(OutlookLines.of(summary));
        lines.addAll(FirmLines.of(summary, scale, this::power));
        lines.addAll(EconomicsLines.of(summary));
        lines.addAll(LadderLines.of(summary, scale, this::power));
        addEnergy();
        if (full) {
            addExplanations();
        } else if (!summary.objective().equals(Table.label(Objective.REVENUE))) {
            lines.addAll(RevenueLines.of(lead, hasPumps()));
        }
        addTargets();
        addYears();
        if (full || LoanLines.areAskedFor(summary)) {
            lines.addAll(LoanLines.of(summary, scale));
        }
        if (full || summary.economics().isEmpty()) {
            lines.addAll(new ScenarioLines(summary, scale, this::power).lines(full));
        }
        lines.addAll(new MeterLines(summary, scale).lines(full));
        lines.addAll(FindingLines.of(summary, full));
        lines.add("");
        if (!full) {
            lines.add(
                    "Means over a step hide peaks and floods. For every note in full, see the report or --format full.");
        }
        lines.add("The tables and " + RunFolder.REPORT + " are in " + summary.folder());
        return lines;
    }

    private void addCounts() {
        long years =
                summary.counts().values().stream().mapToLong(Long::longValue).sum();
        lines.add(summary.name() + ": " + counted(years, "year") + " (" + Wording.byStatus(summary.counts()) + ")");
    }

    private void addEnergy() {
        SeriesKey series = lead.series();
        lines.add("");
        lines.add("Net energy in " + scale.unit() + " a year" + (hasPumps() ? ", after pumping: " : ": ")
                + Wording.setting(series) + ", "
                + Wording.years(series, lead.years())
                + (lead.failedYears() == 0 ? "" : ", and " + fixed((double) lead.failedYears(), 0) + " that failed"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                "Mean",
                RANGE,
                "Lowest",
                "Highest",
                "P50",
                "P90",
                RANGE,
                "P99",
                RANGE,
                "Dependable MW",
                "Spill hm³",
                "Pumping"));
        List<Headline> smallDams = summary.headlines().stream()
                .filter(each -> !full && each.series().equals(series) && each.kind() == ElementKind.RESERVOIR)
                .sorted(Comparator.comparingDouble(
                        each -> -Math.abs(each.netEnergyMwh().mean().value())))
                .skip(MOST_DAMS_IN_BRIEF)
                .toList();
        for (Headline headline : summary.headlines()) {
            if (headline.series().equals(series) && !smallDams.contains(headline)) {
                rows.add(row(label(headline.kind(), headline.reservoir()), headline));
            }
        }
        for (Source source : List.of(Source.HISTORICAL, Source.AVERAGE)) {
            if (source != series.source()) {
                summary.headline(new SeriesKey(series.scenario(), series.mode(), source), null)
                        .ifPresent(other -> rows.add(row(source == Source.AVERAGE ? "Average year" : "Record", other)));
            }
        }
        lines.addAll(Wording.aligned(rows));
        if (!smallDams.isEmpty()) {
            lines.add("The cascade's figures include " + counted(smallDams.size(), "smaller dam") + ".");
        }
    }

    private void addExplanations() {
        lines.add((hasLevels() ? "P90 is exceeded in 90% of years. " : "")
                + "Dependable power is held for 95% of the time.");
        Headline.Estimate mean = lead.netEnergyMwh().mean();
        if (mean.record().known()) {
            lines.add("Ranges allow for the record's length"
                    + (mean.sampling().known() ? ", or for sampling error where that is larger." : "."));
        } else if (mean.sampling().known()) {
            lines.add("Ranges show sampling error.");
        }
        lines.addAll(RevenueLines.of(lead, hasPumps()));
        lead.means().forEach((metric, mwh) -> {
            Metric volume = metric.worthOf();
            if (volume != null && mwh > 0) {
                String owed = summary.findings().stream()
                        .filter(finding -> finding.topic() == Topic.OWED_SPILL)
                        .map(finding -> " " + finding.text())
                        .collect(Collectors.joining());
                lines.addAll(Wording.wrap(
                        "",
                        "The " + volume.label().toLowerCase(Locale.ROOT)
                                + (owed.isEmpty() ? " could have made " : " is worth ") + Wording.energy(mwh)
                                + " a year." + owed));
            }
        });
    }

    static String label(ElementKind kind, @Nullable String id) {
        return switch (kind) {
            case CASCADE -> "Cascade";
            case GROUP -> "Group " + id;
            default -> "  " + id;
        };
    }

    private boolean hasPumps() {
        return !Double.isNaN(lead.mean(Metric.PUMPING_MWH));
    }

    private boolean hasLevels() {
        return !Double.isNaN(lead.netEnergyMwh().p90().value());
    }

    private List<String> row(String label, Headline headline) {
        NetEnergy energy = headline.netEnergyMwh();
        boolean range = !hasLevels() && headline.years() > 1;
        return List.of(
                label,
                headline.years() == 0 ? "-" : scale.format(energy.mean().value()),
                scale.format(energy.mean().interval()),
                range ? scale.format(energy.min()) : "",
                range ? scale.format(energy.max()) : "",
                scale.format(energy.p50().value()),
                scale.format(energy.p90().value()),
                scale.format(energy.p90().interval()),
                scale.format(energy.p99().value()),
                scale.format(energy.p99().interval()),
                power(headline.firmPowerMw()),
                spill(headline.mean(Metric.SPILL_HM3)),
                scale.format(headline.mean(Metric.PUMPING_MWH)));
    }

    private void addTargets() {
        addTarget("energy", "year", lead.energyTarget());
        addTarget("power", "step", lead.powerTarget());
    }

    private void addTarget(String kind, String period, @Nullable Target target) {
        if (target == null || Double.isNaN(target.reliability())) {
            return;
        }
        String recovery = Double.isNaN(target.resilience())
                ? ""
                : ", and the next " + period + " meets it in " + percent(target.resilience()) + " of cases";
        String misses = !full || target.longestRun() == 0
                ? ""
                : " A miss is " + percent(target.vulnerability()) + " short on average" + recovery
                        + ". The longest run below it is " + counted((long) target.longestRun(), period) + ".";
        lines.addAll(Wording.wrap(
                "",
                "The " + kind + " target is met in " + percent(target.reliability()) + " of " + period + "s."
                        + misses));
    }

    /** A mean of the driest and the wettest year answers nothing, so such years are shown one by one. */
    private void addYears() {
        List<RecordYear> years = summary.recordYears();
        if (years.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Year", "Net " + scale.unit(), "Lowest MW", "Spill hm³", "Status", "Type"));
        for (RecordYear year : years.subList(0, Math.min(MOST_YEARS, years.size()))) {
            rows.add(List.of(
                    Integer.toString(year.year()),
                    scale.format(year.netEnergyMwh()),
                    power(year.firmPowerMw()),
                    spill(year.spillHm3()),
                    year.status(),
                    Objects.toString(year.yearType(), "")));
        }
        lines.add("");
        lines.addAll(Wording.aligned(rows));
        if (years.size() > MOST_YEARS) {
            lines.add("The report and the years table have " + counted(years.size() - MOST_YEARS, "more year") + ".");
        }
    }

    private String power(double mw) {
        return fixed(mw, Math.abs(lead.firmPowerMw()) >= 10 ? 1 : 3);
    }

    private String spill(double hm3) {
        return fixed(hm3, lead.mean(Metric.SPILL_HM3) >= 100 ? 0 : 2);
    }
}
