package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.BackcastTables.By;
import hydrosweep.jobs.internal.schema.BackcastTables.Covered;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.MetricUnit;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Numbers and lists as sentences spell them, in any locale. An undefined number is a dash. */
public final class Wording {
    private static final int LINE_WIDTH = 100;
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final int MOST_DECIMALS = 6;
    private static final double MWH_PER_GWH = 1000;

    private Wording() {}

    /** With thousands separated, and no sign on a zero. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return text.startsWith("-") && text.chars().noneMatch(digit -> digit >= '1' && digit <= '9')
                ? text.substring(1)
                : text;
    }

    /** Every digit, and no exponent. */
    public static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** Three significant digits, or all those before the point. */
    public static String number(double value) {
        return fixed(value, decimals(value));
    }

    /** The decimals that three significant digits need. */
    static int decimals(double value) {
        int scale = Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(THREE_DIGITS)
                        .stripTrailingZeros()
                        .scale()
                : 0;
        return Math.max(0, Math.min(MOST_DECIMALS, scale));
    }

    /** A share as a percentage. One that is not quite the whole is never rounded up to it. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return "-";
        }
        double percent = 100 * share;
        return (share > 0.99 && share < 1 ? fixed(percent, decimals(100 - percent)) : number(percent)) + "%";
    }

    /** A relative change, to a hundredth of a percent, with its sign. */
    public static String change(double share) {
        return Double.isFinite(share) ? signed(fixed(100 * share, 2), share) + "%" : "-";
    }

    static String signed(String text, double value) {
        return value > 0 && text.chars().anyMatch(digit -> digit >= '1' && digit <= '9') ? "+" + text : text;
    }

    /** In MWh or GWh, by its size. */
    public static String energy(double mwh) {
        return Math.abs(mwh) < MWH_PER_GWH ? number(mwh) + " MWh" : number(mwh / MWH_PER_GWH) + " GWh";
    }

    static String amount(double value, MetricUnit unit) {
        return unit == MetricUnit.MWH ? energy(value) : number(value) + " " + unit.symbol();
    }

    /** Such as {@code +0.10% to +0.25%}. */
    static String changes(Interval shares) {
        return change(shares.low()) + " to " + change(shares.high());
    }

    /** Such as {@code 1 year} or {@code 2,000 years}. */
    public static String counted(long count, String noun) {
        return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code base, cascade mode}. */
    static String setting(SeriesKey series) {
        return series.scenario() + ", " + Table.label(series.mode()) + " mode";
    }

    /** Such as {@code base, cascade mode, horizon year}. */
    static String operated(SeriesKey series, Operation.Horizon horizon) {
        return setting(series) + ", horizon " + Table.label(horizon);
    }

    /** Such as {@code 12 years, 2006–2019}. */
    static String covered(Covered covered, By by) {
        return counted(covered.count(), Table.label(by)) + (covered.count() == 0 ? "" : ", " + span(covered));
    }

    /** Empty if it has no year. */
    public static String span(Covered covered) {
        return Objects.toString(covered.firstYear(), "")
                + (Objects.equals(covered.firstYear(), covered.lastYear()) ? "" : "–" + covered.lastYear());
    }

    /** The first of some items, and how many more there are. */
    static String first(List<String> items, int most, String separator) {
        return items.stream().limit(most).collect(Collectors.joining(separator))
                + (items.size() > most ? separator + "and " + (items.size() - most) + " more" : "");
    }

    /** Such as {@code 10,000 synthetic years}. */
    static String years(SeriesKey series, long count) {
        return series.source() == Source.AVERAGE && count == 1
                ? "the average year"
                : counted(count, Table.label(series.source()) + " year");
    }

    /** Such as {@code 38 solved, 2 shortfall, 0 failed}. */
    public static String byStatus(Map<String, Long> counts) {
        return Arrays.stream(Status.values())
                .map(Table::label)
                .map(status -> fixed((double) counts.getOrDefault(status, 0L), 0) + " " + status)
                .collect(Collectors.joining(", "));
    }

    /** As a sentence names it. */
    public static String obligation(Obligation obligation) {
        return switch (obligation) {
            case UNMET_LOSS -> "water for evaporation and other losses";
            case SPILL_MAX -> "the spill limit";
            case MIN_RELEASE -> "the minimum release";
            case SPILL_MIN -> "the minimum spill";
            case WITHDRAWAL -> "the withdrawal";
            case MUST_RUN -> "the must-run flow";
            case STORAGE -> "the required storage";
            case LINK_MIN -> "the minimum flow";
            case GROUP_MIN -> "the minimum power";
            case FIRM_POWER -> "the firm power";
        };
    }

    /** Such as {@code a, b and c}. */
    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Why a scenario that could have an upper bound has none. */
    public static Optional<String> whyNoBound(Scenario scenario) {
        Operation operation = scenario.operation();
        List<String> features = operation.horizon() == Operation.Horizon.YEAR
                        && operation.modes().contains(Mode.CASCADE)
                ? TraceSolver.featuresWithoutBound(scenario)
                : List.of();
        return features.isEmpty()
                ? Optional.empty()
                : Optional.of("There is no upper bound, as it does not cover " + listed(features)
                        + ". If more solver.starts change nothing, the schedules are likely the best.");
    }

    /** Breaks a paragraph into lines, the first after a label and the others indented as far. */
    public static List<String> wrap(String label, String paragraph) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(label);
        for (String word : paragraph.split(" ", -1)) {
            if (line.length() > label.length() && line.length() + 1 + word.length() > LINE_WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(label.length()));
            }
            line.append(line.length() > label.length() ? " " : "").append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    /** Rows of cells as lines: the first column to the left, the others to the right, and empty ones left out. */
    public static List<String> aligned(List<List<String>> rows) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int at = column;
            if (rows.stream().skip(1).allMatch(row -> row.get(at).isEmpty())) {
                continue;
            }
            int width =
                    rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0);
            for (int row = 0; row < rows.size(); row++) {
                String cell = rows.get(row).get(column);
                String padding = " ".repeat(width - cell.length());
                lines.get(row).append(column == 0 ? cell + padding : "  " + padding + cell);
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
