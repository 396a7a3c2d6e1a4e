package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.GapCodes;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a curve's table from two columns of a file. */
public final class CurveFiles {
    /** A row of the table, in the file's units. */
    public record Point(double x, double y, int line) {}

    private final InputFiles files;
    private final Map<TableFile, Grid> grids = new HashMap<>();
    private final ReadOnce<List<?>, List<Point>> curves = new ReadOnce<>();
    private final Accounts notes = new Accounts();

    public CurveFiles(InputFiles files) {
        this.files = files;
    }

    /**
     * The points by rising x, or null after adding errors.
     *
     * @param xColumn a heading or "column 3"; null, with yColumn, for a file of just two columns of numbers
     * @param xUnit what the study takes x to be in (hm3, m3, af, m3s, cfs), to refuse a heading that says otherwise
     * @param yUnit likewise: m, ft, km2 or acres
     */
    public @Nullable List<Point> read(
            TableFile file,
            @Nullable String xColumn,
            @Nullable String yColumn,
            String xUnit,
            String yUnit,
            Problems problems) {
        return curves.get(Arrays.asList(file, xColumn, yColumn, xUnit, yUnit), problems, own -> {
            Grid grid = grids.computeIfAbsent(
                    file, unread -> Grids.read(file, files, sheet -> figures(sheet, file.options()).length > 1));
            Body body = body(grid, file.options());
            body.checkWidths(row -> false, own);
            int[] columns = columns(body, xColumn, yColumn, xUnit, yUnit);
            checkUnit(body, columns[0], xUnit, true, own);
            checkUnit(body, columns[1], yUnit, false, own);
            List<Point> points = points(body, columns[0], columns[1], own);
            if (own.hasErrors()) {
                return null;
            }
            notes.add(
                    grid.file(),
                    "a curve",
                    body.account(""),
                    Words.count(points.size(), "point")
                            + (points.size() < body.rowsWhere().length
                                    ? ", without "
                                            + Words.count(
                                                    body.rowsWhere().length - points.size(), "blank or repeated row")
                                    : "")
                            + ": x is " + range(body, columns[0], points, Point::x, xUnit) + ", y is "
                            + range(body, columns[1], points, Point::y, yUnit));
            return points;
        });
    }

    /** How each curve so far was understood. */
    public List<String> notes() {
        return notes.lines();
    }

    private static String range(Body body, int column, List<Point> points, ToDoubleFunction<Point> part, String unit) {
        DoubleSummaryStatistics values = points.stream().mapToDouble(part).summaryStatistics();
        return "column " + body.headings().name(column) + " (" + Words.plain(values.getMin()) + " to "
                + Words.plain(values.getMax()) + (unit.isEmpty() ? "" : " " + normal(unit)) + ")";
    }

    private static int[] figures(Grid grid, TableOptions options) {
        return Arrays.stream(Grids.candidateRows(grid, options))
                .filter(row -> grid.numberCount(row) >= 2)
                .toArray();
    }

    /** From the first row with two numbers to the last, and the rows beside them in which one is mistyped. */
    private static Body body(Grid grid, TableOptions options) {
        int[] figures = figures(grid, options);
        if (figures.length == 0) {
            throw grid.refusal(0, "has no rows with two numbers (" + grid.description() + ")");
        }
        int first = figures[0];
        int last = figures[figures.length - 1];
        List<Integer> filled = IntStream.range(0, grid.width(first))
                .filter(column -> grid.isNumber(first, column))
                .boxed()
                .toList();
        IntPredicate hasNumber = row -> filled.stream().anyMatch(column -> grid.isNumber(row, column));
        int from = first;
        while (from > 0 && hasNumber.test(from - 1)) {
            from--;
        }
        // With no headings above it, a word beside a number is a title.
        int above = from - 1;
        boolean headed = above >= 0
                && filled.stream().noneMatch(column -> grid.cell(above, column).isEmpty());
        boolean mistyped = from < first
                && filled.stream()
                        .allMatch(column -> grid.cell(first - 1, column).matches("-?\\d.*|"));
        int top = headed ? from : mistyped ? first - 1 : first;
        int until = last + 1;
        while (until < grid.rowCount() && grid.line(until) == grid.line(until - 1) + 1 && hasNumber.test(until)) {
            until++;
        }
        int end = until;
        int[] rows = Arrays.stream(Grids.candidateRows(grid, options))
                .filter(row -> row >= top && row < end && hasNumber.test(row))
                .filter(row -> row == first || !Vocabulary.isSummary(grid.cell(row, 0)))
                .toArray();
        return new Body(grid, options, rows, List.of());
    }

    private static int[] columns(
            Body body, @Nullable String xName, @Nullable String yName, String xUnit, String yUnit) {
        Headings headings = body.headings();
        if (xName != null && yName != null) {
            return new int[] {headings.require(xName, "x_column"), headings.require(yName, "y_column")};
        }
        List<Integer> numbers = body.numberColumns();
        if (numbers.size() != 2) {
            throw body.grid()
                    .refusal(
                            headings.line(),
                            "has numbers in " + headings.describe(numbers)
                                    + "; name the curve's two columns with x_column and y_column");
        }
        boolean swapped = xName != null
                ? headings.require(xName, "x_column") == numbers.get(1)
                : yName != null
                        ? headings.require(yName, "y_column") == numbers.get(0)
                        : headings.any(numbers.get(0), heading -> yUnit.equals(unitOf(heading)))
                                && headings.any(
                                        numbers.get(1), heading -> normal(xUnit).equals(unitOf(heading)));
        return new int[] {numbers.get(swapped ? 1 : 0), numbers.get(swapped ? 0 : 1)};
    }

    private static void checkUnit(Body body, int column, String unit, boolean isX, Problems problems) {
        InflowUnit water = InflowUnit.parse(unit);
        for (Headings.Text heading :
                body.options().checkUnit() ? body.headings().over(column) : List.<Headings.Text>of()) {
            String text = heading.text();
            List<InflowUnit> named = HeadingUnits.ofWater(text).stream()
                    .map(HeadingUnits.Named::unit)
                    .filter(Objects::nonNull)
                    .toList();
            String stated = unitOf(text);
            String fault = null;
            if (isX
                    && water != null
                    && (stated == null || (!named.isEmpty() && named.get(0).isRate() == water.isRate()))) {
                fault = UnitCheck.fault(text, "x_unit", water, TimeStep.MONTH);
            } else if (stated != null && !stated.equals(normal(unit))) {
                fault = Words.quote(text) + " is in " + stated + ", but the study takes it to be in " + normal(unit)
                        + "; correct x_column, y_column, x_unit or the key's own unit";
            } else if (named.isEmpty()
                    && (HeadingUnits.multiplier(text) != null
                            || (!unit.isEmpty() && HeadingUnits.unitLike(text) != null))) {
                fault = UnitCheck.otherFault(text, normal(unit), TimeStep.MONTH) + "; convert the column";
            }
            if (fault != null) {
                problems.error(body.grid().file(), heading.line(), fault + UnitCheck.OVERRIDE);
            }
        }
    }

    private static @Nullable String unitOf(String heading) {
        List<HeadingUnits.Named> water = HeadingUnits.ofWater(heading);
        if (water.isEmpty()) {
            return HeadingUnits.other("(" + heading + ")");
        }
        return Objects.toString(water.get(0).unit(), water.get(0).text());
    }

    private static String normal(String unit) {
        return Objects.toString(InflowUnit.parse(unit), unit);
    }

    private static List<Point> points(Body body, int xColumn, int yColumn, Problems problems) {
        Grid grid = body.grid();
        int[] rows = body.rowsWhere();
        Cells xCells = Cells.ofColumn(grid, "column " + body.headings().name(xColumn), rows, xColumn);
        Cells yCells = Cells.ofColumn(grid, "column " + body.headings().name(yColumn), rows, yColumn);
        double[] x = body.values(xCells, problems);
        double[] y = body.values(yCells, problems);
        Map<Double, Point> points = new TreeMap<>();
        CellErrors errors = new CellErrors(grid.file(), problems);
        for (int index = 0; index < rows.length; index++) {
            Point point = new Point(x[index], y[index], grid.line(rows[index]));
            if (GapCodes.isMissing(point.x(), body.options()) || GapCodes.isMissing(point.y(), body.options())) {
                if (!xCells.text(index).isEmpty() || !yCells.text(index).isEmpty()) {
                    problems.warning(
                            grid.file(),
                            point.line(),
                            "the row lacks a value in " + xCells.label() + " or " + yCells.label()
                                    + ", and is left out");
                }
                continue;
            }
            Point other = points.putIfAbsent(point.x(), point);
            if (other != null && other.y() != point.y()) {
                errors.add(
                        point.line(),
                        () -> xCells.label() + ": " + Words.plain(point.x()) + " comes twice, with "
                                + Words.plain(point.y()) + " here and " + Words.plain(other.y()) + " on line "
                                + other.line() + "; remove one, or choose one curve's rows with where");
            }
        }
        if (errors.finish("points that disagree") && points.size() < 2) {
            throw grid.refusal(0, "has fewer than the two points that a curve needs");
        }
        return List.copyOf(points.values());
    }
}
