package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.schedule.Objective;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The sentences that a text summary opens with: the answer to what the study asks, and what it covers. */
final class AnswerLines {
    /** Their notes are the answer, where a run has any. */
    static final Set<Topic> TOPICS = Set.of(Topic.SIZING, Topic.CRITICAL_PERIOD);

    private AnswerLines() {}

    static List<String> of(Summary summary, EnergyScale scale) {
        List<String> paragraphs = new ArrayList<>();
        summary.findings().stream()
                .filter(finding -> TOPICS.contains(finding.topic()) && finding.level() == Level.NOTE)
                .forEach(finding -> paragraphs.add(finding.text()));
        calibrated(summary, scale).ifPresent(paragraphs::add);
        Headline lead = summary.headline(summary.lead(), null).orElseThrow();
        if (lead.years() > 0) {
            paragraphs.add(figures(summary, lead, scale) + " " + basis(summary, lead));
        }
        return paragraphs.stream()
                .flatMap(paragraph -> Wording.wrap("", paragraph).stream())
                .toList();
    }

    private static Optional<String> calibrated(Summary summary, EnergyScale scale) {
        SeriesKey quoted = Ladder.quoted(summary.ladder(), summary.lead());
        return summary.calibrated().stream()
                .filter(row -> row.series().equals(quoted) && row.reservoir() == null && row.fittedOn() != null)
                .findFirst()
                .map(row -> "Calibrated against the meter, the mean is " + scale.format(row.meanMwh()) + " "
                        + scale.unit() + " a year"
                        + (Double.isNaN(row.p90Mwh()) ? "" : " and P90 " + scale.format(row.p90Mwh())) + " ("
                        + Wording.operated(quoted, row.horizon()) + ", " + Wording.years(quoted, row.years())
                        + "). Read the advice below before you quote them.");
    }

    private static String figures(Summary summary, Headline lead, EnergyScale scale) {
        Headline.Estimate revenue = lead.meanRevenue();
        MoneyScale money = MoneyScale.forLargest(revenue.value());
        Headline.Estimate p90 = lead.netEnergyMwh().p90();
        return (summary.objective().equals(Table.label(Objective.REVENUE))
                        ? "Mean revenue is " + money.amount(revenue.value()) + " a year"
                                + money.range(revenue.interval()) + ", before losses. "
                        : "")
                + "Mean net energy is "
                + scale.format(lead.netEnergyMwh().mean().value()) + " " + scale.unit() + " a year"
                + (Double.isNaN(p90.value()) ? "" : ", and 9 years in 10 bring at least " + scale.format(p90.value()))
                + (p90.interval().known() ? " (" + SummaryText.RANGE + " " + scale.format(p90.interval()) + ")" : "")
                + ".";
    }

    private static String basis(Summary summary, Headline lead) {
        String operator = switch (Horizon.valueOf(summary.horizon().toUpperCase(Locale.ROOT))) {
            case YEAR -> "an optimum with each year's inflows known, which no operator has";
            case CONTINUOUS -> "an optimum with all inflows known, which no operator has";
            case ROLLING -> "what an operator makes on a rolling forecast";
            case RULES -> "what the given rules make";
            case POLICY -> "what a trained policy makes without foresight";
        };
        YearMonth start = summary.outlookStarts().get(lead.series().scenario());
        return "That is " + operator + " (" + Wording.setting(lead.series()) + ", "
                + Wording.years(lead.series(), lead.years()) + (start == null ? "" : " from " + start) + ").";
    }
}
