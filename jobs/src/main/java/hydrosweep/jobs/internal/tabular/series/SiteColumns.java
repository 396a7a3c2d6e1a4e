package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns in which some rows of a table name their sites. */
final class SiteColumns {
    private static final int MOST_SITES = 10_000;
    private static final int MONTHS = 12;

    private final Body body;
    private final Grid grid;
    private final Headings headings;
    private final TableOptions options;
    private final int[] rows;
    private final List<Integer> dateColumns;
    private final @Nullable Across across;
    private final Map<Integer, Map<String, int[]>> rowsByName = new HashMap<>();
    private final Map<Integer, Long> distinctByColumn = new HashMap<>();
    private @Nullable List<Integer> siteColumns;

    SiteColumns(Body body, int[] rows, List<Integer> dateColumns, @Nullable Across across) {
        this.body = body;
        this.rows = rows;
        this.dateColumns = dateColumns;
        this.across = across;
        grid = body.grid();
        headings = body.headings();
        options = body.options();
    }

    /** Whether a column surely names sites, and more than one. A matrix's labels need no heading to do so. */
    boolean namesSeveral(int column) {
        return sitesIn(column).size() > 1
                && (isSiteColumn(column)
                        || (across != null && headings.over(column).isEmpty() && datesRepeat()));
    }

    /** The columns that may name sites, those headed as such first. */
    List<Integer> all() {
        if (siteColumns == null) {
            siteColumns = findSiteColumns();
        }
        return siteColumns;
    }

    private List<Integer> findSiteColumns() {
        String given = options.siteColumn();
        if (given != null) {
            return List.of(headings.require(given, "site_column"));
        }
        if (options.layout() == TableLayout.COLUMNS) {
            return List.of();
        }
        int firstValue = across == null ? Integer.MAX_VALUE : across.columns().get(0);
        return IntStream.range(0, Math.min(firstValue, grid.columnCount()))
                .filter(column -> !dateColumns.contains(column))
                .filter(column -> isSiteColumn(column) || mayNameSites(column))
                .boxed()
                .sorted(Comparator.comparing(column -> !isSiteColumn(column)))
                .toList();
    }

    /** Flags would pass for sites called A or E, but flags do not make dates come again. */
    private boolean mayNameSites(int column) {
        List<Integer> numbers = body.numberColumns();
        // A matrix has too few rows for its labels to show by repeating.
        boolean labels = body.holdsLabels(column) || (across != null && datesRepeat());
        if (numbers.contains(column) && !(column < Collections.max(numbers) && labels)) {
            return false;
        }
        if (headings.any(
                column,
                heading -> Vocabulary.isFlag(heading) && !Words.key(heading).equals("code"))) {
            return false;
        }
        return column < dateColumns.get(0) || datesRepeat() || sitesIn(column).size() == 1;
    }

    boolean datesRepeat() {
        Set<List<String>> seen = new HashSet<>();
        return Arrays.stream(rows)
                .anyMatch(row -> !seen.add(dateColumns.stream()
                        .map(column -> grid.cell(row, column))
                        .toList()));
    }

    boolean isSiteColumn(int column) {
        String given = options.siteColumn();
        if (given != null) {
            return column == headings.require(given, "site_column");
        }
        // "Upper dam" heads a column of flows; a column of sites has few different entries.
        return headings.any(column, Vocabulary::isSite)
                && (body.numberColumns().contains(column) ? body.holdsLabels(column) : !identifiesRows(column));
    }

    /** A database's export gives each row an id of its own. */
    private boolean identifiesRows(int column) {
        return distinctIn(column) == rows.length && dateColumns.stream().anyMatch(date -> distinctIn(date) >= MONTHS);
    }

    private long distinctIn(int column) {
        return distinctByColumn.computeIfAbsent(
                column,
                unused -> Arrays.stream(rows)
                        .mapToObj(row -> grid.cell(row, column))
                        .distinct()
                        .count());
    }

    Map<String, int[]> sitesIn(int column) {
        return rowsByName.computeIfAbsent(column, unused -> {
            Map<String, IntStream.Builder> builders = new LinkedHashMap<>();
            String site = "";
            for (int row : rows) {
                // A merged cell names the site in the first of its rows only.
                String cell = grid.cell(row, column);
                site = cell.isEmpty() ? site : cell;
                builders.computeIfAbsent(site, name -> IntStream.builder()).add(row);
                if (builders.size() > MOST_SITES) {
                    return Map.of();
                }
            }
            Map<String, int[]> sites = new LinkedHashMap<>();
            builders.forEach((name, builder) -> sites.put(name, builder.build().toArray()));
            return sites;
        });
    }
}
