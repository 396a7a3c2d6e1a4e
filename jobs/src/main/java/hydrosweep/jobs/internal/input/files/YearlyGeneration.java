package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DateColumns;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.GapCodes;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Generation by year: a row for each plant and year, or a column for each plant. */
final class YearlyGeneration {
    private static final int WHOLE_YEAR_DAYS = 365;

    /** The days are null when the file does not say. */
    private record PlantYear(YearEnergy energy, @Nullable Integer daysCovered) {}

    private YearlyGeneration() {}

    /** Whether years date the rows, and no months stand beside them. A month such as 2006-07 passes for a year too. */
    static boolean fits(Grid grid, TableOptions options) {
        int column = yearColumn(grid, options);
        int[] rows = column < 0 ? new int[0] : rowsWithYears(grid, options, column);
        long withNumbers = Arrays.stream(Grids.candidateRows(grid, options))
                .filter(row -> grid.numberCount(row) > 0)
                .count();
        return rows.length * 3L > withNumbers
                && (rows[0] == 0 || grid.cells(rows[0] - 1).stream().noneMatch(Vocabulary::isMonth));
    }

    /** For a table that {@link #fits}: whether a month can belong to the years of a column that is headed as such. */
    static Predicate<YearMonth> withinYears(Grid grid, TableOptions options) {
        int column = yearColumn(grid, options);
        int[] rows = rowsWithYears(grid, options, column);
        boolean headed = rows[0] > 0 && Vocabulary.isYear(grid.cell(rows[0] - 1, column));
        return month -> !headed
                || Arrays.stream(rows)
                        .anyMatch(row -> Math.abs(DateColumns.year(grid.cell(row, column)) - month.getYear()) <= 1);
    }

    static MeteredEnergy read(
            Grid grid, TableOptions options, @Nullable String unit, List<String> ids, Problems problems) {
        int yearColumn = yearColumn(grid, options);
        Body body = new Body(grid, options, rowsWithYears(grid, options, yearColumn), List.of(yearColumn));
        body.checkWidths(row -> false, problems);
        refuseMistypedYears(body, yearColumn, problems);
        ObservedTable table = new ObservedTable(body, List.of(yearColumn), null, GenerationFiles::isEnergy);
        List<YearEnergy> kept = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        int given = 0;
        for (Map.Entry<String, Cells> plant :
                table.byReservoir(ids, ids, "generation", problems).entrySet()) {
            Cells cells = plant.getValue();
            String own = GenerationFiles.unit(table, cells, unit);
            GenerationFiles.checkPeriod(body, cells, "year|yr|a", problems);
            List<PlantYear> all = years(plant.getKey(), body, cells, yearColumn, GenerationFiles.mwhPer(own), problems);
            List<YearEnergy> whole = all.stream()
                    .filter(year -> year.daysCovered() == null || year.daysCovered() >= WHOLE_YEAR_DAYS)
                    .map(PlantYear::energy)
                    .toList();
            given += all.size();
            kept.addAll(whole);
            notes.add("  " + plant.getKey() + ": " + cells.label()
                    + (cells.label().startsWith("column")
                            ? ""
                            : " in column " + body.headings().name(cells.column(0))) + ", yearly in " + own
                    + (whole.isEmpty()
                            ? ""
                            : ", " + whole.get(0).year() + " to "
                                    + whole.get(whole.size() - 1).year())
                    + "; years used: " + whole.size()
                    + (whole.size() == cells.count() ? "" : ", rows left out: " + (cells.count() - whole.size()))
                    + GenerationFiles.yearlyMean(whole.stream().mapToDouble(YearEnergy::energyMwh)));
        }
        if (kept.size() < given) {
            problems.warning(
                    grid.file(),
                    0,
                    "has " + (given - kept.size()) + " of " + given
                            + " plant-years with days missing, which are left out");
        }
        notes.addAll(0, ObservedTable.account(grid, body.account(""), "generation"));
        return new MeteredEnergy(kept, List.of(), notes);
    }

    private static void refuseMistypedYears(Body body, int yearColumn, Problems problems) {
        Grid grid = body.grid();
        CellErrors errors = new CellErrors(grid.file(), problems);
        for (int row : Grids.candidateRows(grid, body.options())) {
            String text = grid.cell(row, yearColumn);
            if (row >= body.rows()[0] - 1
                    && Arrays.binarySearch(body.rows(), row) < 0
                    && text.matches("\\d\\S{0,5}")
                    && grid.numberCount(row) > 0) {
                errors.add(
                        grid.line(row),
                        () -> Words.quote(text) + " is no year; correct it, or start the line with # to leave it out");
            }
        }
        errors.finish("wrong years");
    }

    private static List<PlantYear> years(
            String id, Body body, Cells cells, int yearColumn, double mwhPerUnit, Problems problems) {
        Grid grid = body.grid();
        int daysColumn = GenerationFiles.daysColumn(body, cells);
        double[] energy = body.values(cells, problems);
        Map<Integer, PlantYear> years = new TreeMap<>();
        for (int index = 0; index < energy.length; index++) {
            if (GapCodes.isMissing(energy[index], body.options())) {
                continue;
            }
            String label = grid.cell(cells.row(index), yearColumn);
            int year = DateColumns.year(label) + (DateColumns.isYearSpan(label) ? 1 : 0);
            String daysText = daysColumn < 0 ? "" : grid.cell(cells.row(index), daysColumn);
            int days = Numbers.whole(daysText);
            PlantYear row = new PlantYear(new YearEnergy(id, year, energy[index] * mwhPerUnit), days < 0 ? null : days);
            PlantYear other = years.putIfAbsent(year, row);
            if (energy[index] < 0) {
                problems.error(
                        grid.file(),
                        cells.line(index),
                        cells.label() + ": the generation of " + year
                                + " is negative; list it in missing_values if it marks a gap");
            } else if (days > 366 || (days < 0 && !GapCodes.isGap(daysText, body.options()))) {
                problems.error(
                        grid.file(), cells.line(index), Words.quote(daysText) + " is no count of the days in a year");
            } else if (other != null && !other.equals(row)) {
                problems.error(
                        grid.file(),
                        cells.line(index),
                        cells.label() + ": " + year + " comes twice with different values; give one row for each year");
            }
        }
        return List.copyOf(years.values());
    }

    /** The column headed as years, else the first with the most of them; -1 if none has any. */
    static int yearColumn(Grid grid, TableOptions options) {
        int best = -1;
        long most = 0;
        for (int column = 0; column < grid.columnCount(); column++) {
            int[] rows = rowsWithYears(grid, options, column);
            String heading = rows.length == 0 || rows[0] == 0 ? "" : grid.cell(rows[0] - 1, column);
            List<String> given = options.dateColumns();
            boolean named = given.isEmpty()
                    ? Vocabulary.isYear(heading)
                    : Headings.numbered(given.get(0)) == column
                            || !Names.matches(given.get(0), List.of(heading)).isEmpty();
            if (named && rows.length > 0) {
                return column;
            }
            if (rows.length > most && given.isEmpty()) {
                best = column;
                most = rows.length;
            }
        }
        return best;
    }

    private static int[] rowsWithYears(Grid grid, TableOptions options, int column) {
        return Arrays.stream(Grids.candidateRows(grid, options))
                .filter(row -> {
                    int year = DateColumns.year(grid.cell(row, column));
                    return year > 1800 && year < 2200;
                })
                .toArray();
    }
}
