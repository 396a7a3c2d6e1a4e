package hydrosweep.jobs.internal.report.workbook;

import static hydrosweep.jobs.internal.report.workbook.Sheet.Heading.number;
import static hydrosweep.jobs.internal.report.workbook.Sheet.Heading.text;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.report.workbook.Sheet.Heading;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.MetricUnit;
import hydrosweep.jobs.internal.store.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies tables to sheets for people: with words for columns and labels, and names for ids. */
final class TableSheet {
    static final String WHOLE = "#,##0";
    static final String DECIMAL = "#,##0.00";

    /** Those at a table's start say what a row is about, and stay in view. */
    private static final Set<String> KEYS = Set.of(
            "rung",
            "scenario",
            "mode",
            "source",
            "horizon",
            "against",
            "realization",
            "year",
            "reservoir",
            "element",
            "obligation",
            "period",
            "month",
            "metric",
            "figure");

    private static final Set<String> SHORT_LABELS = Set.of("mode", "source", "horizon", "against", "period", "month");

    /** A row's own element comes first. */
    private static final List<String> IDS = List.of(
            "element",
            "reservoir",
            "downstream",
            "turbine_to",
            "return_to",
            "from_element",
            "to_element",
            "charged_to");

    /** The units that end the names of columns that are no metric. */
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("_percent", "%"),
            Map.entry("_hm3", "hm³"),
            Map.entry("_m3s", "m³/s"),
            Map.entry("_mwh", "MWh"),
            Map.entry("_mw", "MW"),
            Map.entry("_m", "m"),
            Map.entry("_h", "h"));

    private static final Set<String> SHARES = Set.of(
            "relative_difference",
            "overall_relative_difference",
            "observed_share",
            "bias_share",
            "scatter_share",
            "shortfall_share",
            "against_top",
            "implied_efficiency",
            "plain_bias",
            "plain_error",
            "calibrated_bias",
            "calibrated_error",
            "efficiency",
            "pump_efficiency",
            "return_share",
            "storage_left",
            "discount_rate",
            "chance_positive",
            "chance_above_base",
            "chance",
            "record_chance",
            "fullness_before",
            "fullness_after",
            "share",
            "share_min",
            "share_max");

    final int widthOfScenarios;

    private final Book book;
    private final ElementNames names;

    TableSheet(Book book, RunFolder run, ElementNames names) {
        this.book = book;
        this.names = names;
        widthOfScenarios = run.manifest().scenarios().stream()
                .mapToInt(draws -> Math.min(40, draws.name().length() + 2))
                .reduce(12, Math::max);
    }

    static int keyCount(List<Column> columns) {
        return (int)
                columns.stream().map(Column::name).takeWhile(KEYS::contains).count();
    }

    /** In characters. */
    static int width(Column column) {
        return SHORT_LABELS.contains(column.name()) ? 11 : column.type() == Column.Type.TEXT ? 20 : 13;
    }

    /** Some rows of a table, on a sheet that is left out if there are none. The id of a row's element comes last. */
    void copy(String name, List<Location> files, Predicate<Row> wanted) throws IOException {
        if (files.isEmpty()) {
            return;
        }
        Sheet sheet = null;
        try (TableReader reader = TableReader.open(files)) {
            while (reader.next()) {
                Row row = Row.of(reader);
                if (wanted.test(row)) {
                    sheet = sheet == null
                            ? new Sheet(book, name, headings(reader.columns()), frozen(reader.columns()))
                            : sheet;
                    sheet.add(cells(row));
                }
            }
        }
        if (sheet != null) {
            sheet.close();
        }
    }

    /** A metric has its unit beside it. */
    private static int frozen(List<Column> columns) {
        int keys = keyCount(columns);
        return keys + (columns.subList(0, keys).contains(Column.text("metric")) ? 1 : 0);
    }

    private static Optional<String> ownId(Collection<String> columns) {
        return IDS.stream().limit(2).filter(columns::contains).findFirst();
    }

    private List<Heading> headings(List<Column> columns) {
        List<Heading> headings = new ArrayList<>();
        for (Column column : columns) {
            String name = column.name();
            Optional<Metric> metric = Metric.ofColumn(name);
            boolean share = SHARES.contains(name) || metric.map(Metric::unit).orElse(null) == MetricUnit.SHARE;
            String unit =
                    share ? "" : metric.map(known -> known.unit().symbol()).orElseGet(() -> unitOf(name));
            String label = metric.map(known -> labelIn(columns, known))
                    .orElseGet(() -> name.equals("reservoir")
                            ? columns.contains(Column.text("kind")) ? names.heading : "Dam"
                            : words(name));
            String heading = label + (unit.isEmpty() ? "" : " (" + unit + ")");
            if (column.type() != Column.Type.NUMBER) {
                headings.add(text(heading, name.equals("scenario") ? widthOfScenarios : width(column)));
            } else if (share) {
                headings.add(number(heading, "0.00%"));
            } else {
                headings.add(number(heading, unit.equals("MWh") ? WHOLE : DECIMAL));
            }
            if (name.equals("metric")) {
                headings.add(text("Unit", 16));
            }
        }
        ownId(columns.stream().map(Column::name).toList()).ifPresent(id -> headings.add(text("Id", 16)));
        return headings;
    }

    /** The column of a year's lowest power holds another figure in the tables of whole traces, and in the ladder. */
    private static String labelIn(List<Column> columns, Metric metric) {
        if (metric == Metric.FIRM_POWER_MW && columns.contains(Column.number("firm_energy_mwh"))) {
            return columns.contains(Column.number("chance"))
                    ? "Firm power with that chance"
                    : "Firm power of the trace";
        }
        boolean ladder = columns.contains(Column.integer("rung"));
        return metric == Metric.FIRM_POWER_MW && ladder ? "Dependable power" : metric.label();
    }

    private @Nullable Object[] cells(Row row) {
        List<@Nullable Object> cells = new ArrayList<>();
        row.cells().forEach((name, cell) -> {
            if (name.equals("metric")) {
                Metric metric = Metric.ofColumn(row.text(name)).orElseThrow();
                cells.add(metric.label());
                cells.add(unitOfFigures(metric, row));
            } else {
                cells.add(inWords(name, cell));
            }
        });
        ownId(row.cells().keySet()).ifPresent(id -> cells.add(row.value(id)));
        return cells.toArray();
    }

    private @Nullable Object inWords(String column, @Nullable Object cell) {
        if (cell == null) {
            return column.equals("reservoir") ? ElementNames.CASCADE : null;
        }
        if (IDS.contains(column)) {
            return names.of(cell.toString());
        }
        // The table calls the power for 95% of the time "firm", which the other sheets keep for that of a whole trace.
        return column.equals("figure") && cell.equals(Table.label(Figure.FIRM)) ? "dependable" : cell;
    }

    private static String unitOfFigures(Metric metric, Row row) {
        return switch (Objects.toString(row.cells().get("figure"))) {
            case "chance", "reliability", "resilience", "vulnerability" -> "share";
            case "longest_run" -> metric == Metric.POWER_MW ? "steps" : "years";
            default -> metric.unit().symbol();
        };
    }

    private static Optional<Map.Entry<String, String>> ending(String name) {
        return UNITS.stream()
                .filter(unit -> name.endsWith(unit.getKey()) && !name.endsWith("_per" + unit.getKey()))
                .findFirst();
    }

    private static String unitOf(String name) {
        return ending(name).map(Map.Entry::getValue).orElse("");
    }

    static String words(String name) {
        String words = name.substring(
                        0,
                        name.length()
                                - ending(name)
                                        .map(unit -> unit.getKey().length())
                                        .orElse(0))
                .replace('_', ' ')
                .replace("npv", "NPV")
                .replace("mwh", "MWh");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
