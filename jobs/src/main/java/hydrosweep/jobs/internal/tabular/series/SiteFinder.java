package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a site's values in a table: under a heading, in the rows that carry its name, or as all that there is. */
public final class SiteFinder {

    private final Body body;
    private final Grid grid;
    private final Headings headings;
    private final TableOptions options;
    private final List<Integer> dateColumns;
    private final @Nullable Across across;
    private final Predicate<String> isQuantity;
    private final int[] rows;
    private final SiteColumns labels;

    /** The test tells the heading of the wanted quantity, such as flow, from others. */
    public SiteFinder(
            Body body, int[] rows, List<Integer> dateColumns, @Nullable Across across, Predicate<String> isQuantity) {
        this.body = body;
        this.dateColumns = dateColumns;
        this.across = across;
        this.isQuantity = isQuantity;
        grid = body.grid();
        headings = body.headings();
        options = body.options();
        this.rows = rows;
        labels = new SiteColumns(body, rows, dateColumns, across);
    }

    /** Null if neither a heading nor a row has the name. */
    public @Nullable Cells named(String name) {
        boolean byRows = options.siteColumn() != null || options.layout() == TableLayout.LONG || across != null;
        List<Integer> hits = byRows
                ? List.of()
                : headings.find(name).stream()
                        .filter(column -> !dateColumns.contains(column))
                        .toList();
        if (!hits.isEmpty()) {
            int column = only(narrowed(hits), name);
            List<String> spellings = Names.matches(
                    name,
                    headings.over(column).stream().map(Headings.Text::text).toList());
            return Cells.ofColumn(
                    grid,
                    "column " + (spellings.isEmpty() ? headings.name(column) : Words.quote(spellings.get(0))),
                    rows,
                    column);
        }
        for (int column : labels.all()) {
            Map<String, int[]> sites = labels.sitesIn(column);
            List<String> spellings = Names.matches(name, sites.keySet());
            if (!spellings.isEmpty()) {
                // The rows of one site are often typed in more than one case.
                Set<String> folded = spellings.stream().map(Words::fold).collect(Collectors.toSet());
                int[] own = sites.entrySet().stream()
                        .filter(site -> folded.contains(Words.fold(site.getKey())))
                        .flatMapToInt(site -> Arrays.stream(site.getValue()))
                        .sorted()
                        .toArray();
                return values("site " + Words.quote(spellings.get(0)), own, column);
            }
        }
        int[] block = across == null || !labels.datesRepeat() ? new int[0] : blockUnder(name);
        return block.length == 0 ? null : values("site " + Words.quote(name), block, -1);
    }

    /** The rows of the matrices, one below another, that have the name or "Station: name" above them. */
    private int[] blockUnder(String name) {
        IntStream.Builder block = IntStream.builder();
        boolean inside = false;
        int previous = -1;
        for (int row : rows) {
            if (row > previous + 1) {
                List<String> caption = IntStream.range(previous + 1, row)
                        .mapToObj(grid::cells)
                        .flatMap(cells -> cells.stream().limit(2))
                        .map(cell -> cell.substring(cell.indexOf(':') + 1))
                        .toList();
                // Headings alone, as after a page break, do not end a block.
                inside = !Names.matches(name, caption).isEmpty()
                        || (inside && row == previous + 2 && Vocabulary.isYear(grid.cell(row - 1, 0)));
            }
            if (inside) {
                block.add(row);
            }
            previous = row;
        }
        return block.build().toArray();
    }

    /** The values of a file that holds one site; null if it holds several. */
    public @Nullable Cells sole() {
        boolean several = labels.all().stream().anyMatch(labels::namesSeveral);
        return several
                        || (across == null
                                && options.valueColumn() == null
                                && valueColumns(-1).size() != 1)
                ? null
                : values("", rows, -1);
    }

    /** The names by which a file of one site calls it. */
    public List<String> soleNames(Cells cells) {
        List<String> names = new ArrayList<>();
        headings.over(cells.column(0)).forEach(heading -> names.add(heading.text()));
        labels.all().stream()
                .filter(labels::isSiteColumn)
                .forEach(column -> names.addAll(labels.sitesIn(column).keySet()));
        return across == null
                ? names
                : names.subList(headings.over(cells.column(0)).size(), names.size());
    }

    /** The file's series that none of these names finds. A file's only series needs no name. */
    public List<String> unread(Collection<String> read) {
        List<List<String>> series = labels.all().stream()
                .map(column -> labels.sitesIn(column).keySet())
                .filter(sites -> sites.size() > 1
                        && read.stream()
                                .anyMatch(name -> !Names.matches(name, sites).isEmpty()))
                .findFirst()
                .map(sites -> sites.stream().map(List::of).toList())
                .orElseGet(() -> unreadColumns(read));
        return series.stream()
                .filter(names -> !names.isEmpty()
                        && read.stream()
                                .allMatch(name -> Names.matches(name, names).isEmpty()))
                .map(names -> names.get(0))
                .toList();
    }

    /** The headings over each. A name may also be a column's number. */
    private List<List<String>> unreadColumns(Collection<String> read) {
        List<Integer> columns = new ArrayList<>(body.numberColumns());
        columns.removeIf(column -> dateColumns.contains(column)
                || labels.isSiteColumn(column)
                || headings.any(column, heading -> Vocabulary.isFlag(heading) || Vocabulary.isDate(heading)));
        if (across != null || columns.size() == 1) {
            return List.of();
        }
        read.forEach(name -> columns.removeAll(headings.find(name)));
        return columns.stream()
                .map(column ->
                        headings.over(column).stream().map(Headings.Text::text).toList())
                .toList();
    }

    /** What the file offers, for a message. */
    public String offer() {
        for (int column : labels.all()) {
            if (labels.namesSeveral(column)) {
                return "its sites are "
                        + Words.quoteAll(List.copyOf(labels.sitesIn(column).keySet()));
            }
        }
        if (across != null) {
            return labels.datesRepeat()
                    ? "its years come more than once, so name the column of its sites with site_column, or write each site's name above its rows"
                    : "it holds one site";
        }
        return body.numberColumns().isEmpty()
                ? "it has no column of numbers"
                : "its numbers are in " + headings.describe(body.numberColumns())
                        + (mayBeHours() ? " (if they are times of day, set layout: day-by-hour)" : "");
    }

    private boolean mayBeHours() {
        List<Integer> columns = body.numberColumns();
        return Math.abs(columns.size() - 24) <= 1
                || columns.stream()
                        .allMatch(column -> headings.first(column, heading -> DateText.parseTime(heading) >= 0));
    }

    private Cells values(String site, int[] own, int siteColumn) {
        if (across != null) {
            List<Integer> columns = across.columns();
            int width = columns.size();
            return new Cells(
                    grid,
                    site.isEmpty() ? "the table" : site,
                    IntStream.range(0, own.length * width)
                            .map(i -> own[i / width])
                            .toArray(),
                    IntStream.range(0, own.length * width)
                            .map(i -> columns.get(i % width))
                            .toArray());
        }
        String given = options.valueColumn();
        List<Integer> columns =
                given == null ? valueColumns(siteColumn) : List.of(headings.require(given, "value_column"));
        if (columns.size() != 1) {
            throw grid.refusal(
                    headings.line(),
                    columns.isEmpty()
                            ? "has no column of numbers; name one with value_column"
                            : "the values may be in " + headings.describe(columns) + "; choose with value_column");
        }
        return Cells.ofColumn(
                grid, site.isEmpty() ? "column " + headings.name(columns.get(0)) : site, own, columns.get(0));
    }

    private List<Integer> valueColumns(int siteColumn) {
        List<Integer> columns = new ArrayList<>(body.numberColumns());
        columns.remove(Integer.valueOf(siteColumn));
        keepIfAny(columns, column -> !headings.first(column, Vocabulary::isFlag));
        keepIfAny(
                columns,
                column -> !headings.any(column, heading -> Vocabulary.isFlag(heading) || Vocabulary.isDate(heading)));
        keepIfAny(columns, column -> !labels.isSiteColumn(column));
        keepIfAny(columns, column -> !headings.any(column, Vocabulary::isExtreme));
        keepIfAny(columns, column -> headings.any(column, isQuantity));
        keepIfAny(columns, column -> headings.any(column, Vocabulary::isValue));
        // Unnamed numbers before the date are row numbers, or the gauge's.
        keepIfAny(
                columns,
                column -> column > dateColumns.get(0) || !headings.over(column).isEmpty());
        return columns;
    }

    private List<Integer> narrowed(List<Integer> hits) {
        List<Integer> columns = new ArrayList<>(hits);
        keepIfAny(columns, body.numberColumns()::contains);
        keepIfAny(columns, column -> !headings.any(column, Vocabulary::isFlag));
        keepIfAny(columns, column -> headings.any(column, isQuantity));
        return columns;
    }

    private int only(List<Integer> columns, String name) {
        if (columns.size() > 1) {
            throw grid.refusal(
                    headings.line(),
                    Words.quote(name) + " heads the columns "
                            + Words.list(columns.stream()
                                    .map(column -> String.valueOf(column + 1))
                                    .toList())
                            + "; rename one, or ask for it as \"column " + (columns.get(0) + 1) + "\"");
        }
        return columns.get(0);
    }

    private static void keepIfAny(List<Integer> columns, Predicate<Integer> test) {
        if (columns.size() > 1 && columns.stream().anyMatch(test)) {
            columns.removeIf(test.negate());
        }
    }
}
