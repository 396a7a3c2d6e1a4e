package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Seasonal;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A guide curve as a table of months without years, such as the table {@code rule_curves} of a run. */
record MonthTable(Body body, ValueFiles.Request request) {
    private static final String MONTH = "month";
    private static final int MONTHS = 12;
    private static final int LAST_HEADING_ROW = 100;

    /** Of a workbook, the sheet with months or dates. */
    static Grid grid(TableFile file, InputFiles files) {
        return Grids.read(
                file,
                files,
                sheet -> body(sheet, file.options()) != null || DatedTable.hasDates(sheet, file.options()));
    }

    /** Null unless it has a column of months, and either one of percentiles or just a year of rows. */
    static @Nullable Body body(Grid grid, TableOptions options) {
        for (int top = 0; top < Math.min(LAST_HEADING_ROW, grid.rowCount()); top++) {
            List<String> headings = grid.cells(top).stream().map(Words::key).toList();
            int column = headings.indexOf(MONTH);
            if (column >= 0) {
                int headingRow = top;
                int[] rows = Arrays.stream(Grids.candidateRows(grid, options))
                        .filter(row -> row > headingRow && month(grid.cell(row, column)) != null)
                        .toArray();
                return rows.length > 0 && (rows.length <= MONTHS || headings.contains("percentile"))
                        ? new Body(grid, options, rows, List.of(column))
                        : null;
            }
        }
        return null;
    }

    private static @Nullable Month month(String text) {
        return text.matches("0?[1-9]|1[0-2]") ? Month.of(Integer.parseInt(text)) : MonthNames.parse(text);
    }

    /** Null after adding errors. */
    @Nullable
    Seasonal read(Accounts notes, Problems problems) {
        Grid grid = body.grid();
        body.checkWidths(row -> false, problems);
        int[] rows = body.rowsWhere();
        int column = valueColumn();
        int monthColumn = body.headings().require(MONTH, "file");
        Cells cells = Cells.ofColumn(grid, "column " + body.headings().name(column), rows, column);
        ValueFiles.checkUnit(body, cells, request, TimeStep.MONTH, problems);
        double[] values = body.values(cells, problems);
        Map<Month, Integer> indices = new EnumMap<>(Month.class);
        for (int index = 0; index < rows.length; index++) {
            Integer earlier = indices.put(Objects.requireNonNull(month(grid.cell(rows[index], monthColumn))), index);
            if (earlier != null) {
                throw grid.refusal(
                        cells.line(index),
                        "has " + Words.quote(grid.cell(rows[index], monthColumn)) + " here and on line "
                                + cells.line(earlier) + "; " + cure(rows));
            }
            if (!request.range().holds(values[index])) {
                throw grid.refusal(
                        cells.line(index),
                        cells.label() + " is " + Words.quote(cells.text(index)) + "; it must be "
                                + Value.describe(request.range()));
            }
        }
        if (indices.size() < MONTHS) {
            throw grid.refusal(
                    body.headings().line(), "has " + indices.size() + " months; a guide curve needs all twelve");
        }
        notes.add(
                grid.file(),
                "a guide curve",
                body.account(""),
                cells.label() + ", twelve month ends in " + request.unit().label() + " from line " + cells.line(0)
                        + ", the same in every year");
        return problems.hasErrors()
                ? null
                : Seasonal.byMonth(indices.values().stream()
                        .mapToDouble(index -> values[index] * request.unit().factor())
                        .toArray());
    }

    private int valueColumn() {
        String name = request.column();
        if (name == null && body.numberColumns().size() != 1) {
            throw body.grid()
                    .refusal(
                            body.headings().line(),
                            "has numbers in " + body.headings().describe(body.numberColumns())
                                    + "; choose one with column");
        }
        return name == null ? body.numberColumns().get(0) : body.headings().require(name, "column");
    }

    /** Names each column of {@code rule_curves} that still has several values. */
    private String cure(int[] rows) {
        Grid grid = body.grid();
        Set<String> keys = Set.of("scenario", "mode", "source", "reservoir", "percentile");
        String where = IntStream.range(0, grid.columnCount())
                .filter(column -> body.headings().any(column, heading -> keys.contains(Words.key(heading)))
                        && Arrays.stream(rows)
                                .anyMatch(row -> !grid.cell(row, column).equals(grid.cell(rows[0], column))))
                .mapToObj(column ->
                        body.headings().over(column).get(0).text() + ": " + Words.quote(grid.cell(rows[0], column)))
                .collect(Collectors.joining(", "));
        return where.isEmpty() ? "remove one" : "choose one curve by adding to where, as in {" + where + "}";
    }
}
