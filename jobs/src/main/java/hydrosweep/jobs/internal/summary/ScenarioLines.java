package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.change;
import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.fixed;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.Against;
import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** The text summary's table of scenarios. Each change is that of the figure beside it. */
final class ScenarioLines {
    private static final int MOST_SCENARIOS = 20;

    private final Summary summary;
    private final SeriesKey lead;
    private final EnergyScale scale;
    private final DoubleFunction<String> power;
    private final List<String> footnotes = new ArrayList<>();

    ScenarioLines(Summary summary, EnergyScale scale, DoubleFunction<String> power) {
        this.summary = summary;
        this.scale = scale;
        this.power = power;
        lead = summary.lead();
    }

    /** None for a study without scenarios. In brief, a study that seeks revenue has only its table of that. */
    List<String> lines(boolean full) {
        Collection<Headline> scenarios = leads();
        if (scenarios.isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                summary.seeksRevenue() ? "Net " + scale.unit() + " against base" : "Against base",
                "Mean",
                "Change",
                SummaryText.RANGE,
                "P90",
                "Change",
                "Net revenue",
                "Dependable MW",
                "Shortfall",
                "Failed"));
        for (Headline headline : scenarios.stream().limit(MOST_SCENARIOS).toList()) {
            rows.add(row(headline));
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(summary.seeksRevenue() ? revenueLines(scenarios) : Wording.aligned(rows));
        if (full && summary.seeksRevenue()) {
            lines.add("");
            lines.addAll(Wording.aligned(rows));
        }
        if (!summary.economics().isEmpty()) {
            lines.add(
                    "Ranges of an ensemble's changes show sampling error; those of present values allow for the record too.");
        }
        footnotes.forEach(note -> lines.addAll(Wording.wrap("* ", note)));
        if (scenarios.size() > MOST_SCENARIOS) {
            lines.add("The report and the comparisons table have "
                    + counted(scenarios.size() - MOST_SCENARIOS, "more scenario") + ".");
        }
        return lines;
    }

    private List<String> revenueLines(Collection<Headline> scenarios) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Gross revenue against base",
                "Mean a year",
                "Difference",
                "Change",
                SummaryText.RANGE,
                "Net energy",
                "Shortfall",
                "Failed"));
        for (Headline own : scenarios.stream().limit(MOST_SCENARIOS).toList()) {
            double difference = own.mean(Metric.REVENUE)
                    - baseOf(own).map(base -> base.mean(Metric.REVENUE)).orElse(Double.NaN);
            rows.add(List.of(
                    label(own),
                    Wording.number(own.mean(Metric.REVENUE)),
                    Wording.signed(Wording.number(difference), difference),
                    changeOf(own, baseOf(own), headline -> headline.mean(Metric.REVENUE)),
                    range(paired(own, summary.revenueComparisons())),
                    changeOf(
                            own,
                            baseOf(own),
                            headline -> headline.netEnergyMwh().mean().value()),
                    shortfall(own),
                    failed(own)));
        }
        return Wording.aligned(rows);
    }

    /** Of each other scenario, the series that is most like the base's lead. */
    private Collection<Headline> leads() {
        Map<String, Headline> leads = new LinkedHashMap<>();
        Comparator<Headline> likeTheLead = Comparator.comparing(
                        (Headline headline) -> headline.series().mode() != lead.mode())
                .thenComparing(headline -> headline.series().source() != lead.source())
                .thenComparing(Headline::series, SeriesKey.LEAD_FIRST);
        for (Headline headline : summary.headlines()) {
            String scenario = headline.series().scenario();
            if (headline.reservoir() == null && !scenario.equals(lead.scenario())) {
                leads.merge(scenario, headline, (one, other) -> likeTheLead.compare(one, other) <= 0 ? one : other);
            }
        }
        return leads.values();
    }

    private Optional<Headline> baseOf(Headline own) {
        return summary.headline(
                new SeriesKey(lead.scenario(), own.series().mode(), own.series().source()), null);
    }

    /** Its comparison with base, if that covers all the years of both. */
    private Optional<Comparison> paired(Headline own, List<Comparison> comparisons) {
        return comparisons.stream()
                .filter(row -> row.series().equals(own.series()) && row.against() == Against.BASE)
                .findFirst()
                .filter(row -> row.years() == own.years()
                        && row.years() == baseOf(own).orElseThrow().years());
    }

    private boolean hasOtherYears(Headline own) {
        return baseOf(own).isPresent() && paired(own, summary.comparisons()).isEmpty();
    }

    private static String range(Optional<Comparison> paired) {
        return paired.filter(row -> row.interval().known() && row.referenceMean() >= 0)
                .map(row -> Wording.changes(row.relativeInterval()))
                .orElse("");
    }

    private String label(Headline own) {
        SeriesKey series = own.series();
        boolean alike = series.mode() == lead.mode() && series.source() == lead.source();
        return series.scenario()
                + (alike ? "" : " (" + Table.label(series.mode()) + ", " + Table.label(series.source()) + ")")
                + (hasOtherYears(own) ? " *" : "");
    }

    private List<String> row(Headline own) {
        Optional<Headline> base = baseOf(own);
        if (hasOtherYears(own)) {
            footnotes.add(footnote(own, base.orElseThrow(), summary.comparison(own.series(), Against.BASE)));
        }
        return List.of(
                label(own),
                scale.format(own.netEnergyMwh().mean().value()),
                changeOf(own, base, headline -> headline.netEnergyMwh().mean().value()),
                range(paired(own, summary.comparisons())),
                scale.format(own.netEnergyMwh().p90().value()),
                changeOf(own, base, headline -> headline.netEnergyMwh().p90().value()),
                changeOf(own, base, headline -> headline.mean(Metric.NET_REVENUE)),
                power.apply(own.firmPowerMw()),
                shortfall(own),
                failed(own));
    }

    private static String shortfall(Headline own) {
        return own.shortfallYears() == 0 ? "" : percent((double) own.shortfallYears() / (double) own.years());
    }

    private static String failed(Headline own) {
        return own.failedYears() == 0 ? "" : fixed((double) own.failedYears(), 0);
    }

    private static String changeOf(Headline own, Optional<Headline> base, ToDoubleFunction<Headline> figure) {
        double reference = base.map(figure::applyAsDouble).orElse(Double.NaN);
        double difference = figure.applyAsDouble(own) - reference;
        // A share of a figure below zero, such as the net energy of pumped storage, says nothing.
        return Double.isNaN(difference) || reference < 0 ? "" : change(Comparison.share(difference, reference));
    }

    private static String footnote(Headline own, Headline base, Optional<Comparison> shared) {
        return own.series().scenario() + " covers " + Wording.years(own.series(), own.years()) + ", and base "
                + fixed((double) base.years(), 0)
                + ", so its changes include that of the years. "
                + shared.filter(row -> row.years() > 0)
                        .map(row -> "In the " + counted(row.years(), "year") + " that both have, the mean changes by "
                                + change(row.relativeDifference()) + ".")
                        .orElse("They have no year in common.");
    }
}
