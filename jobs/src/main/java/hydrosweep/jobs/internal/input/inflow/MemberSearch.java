package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the realizations in a table: its rows under each label, or its columns. */
public final class MemberSearch {
    private static final Set<String> STATISTICS =
            Words.set("median std stdev sd spread percentile quantile obs observed historical");
    private static final Set<String> CONTROL_RUNS = Words.set("control ctrl ctl cf");
    private static final Pattern PERCENTILE = Pattern.compile("(?:.*[_ ])?(?:[pq](\\d\\d?)|0\\.\\d+|\\d\\d? ?%)");

    /** The account says where they were found. */
    record Members(List<Member> all, String account) {}

    private final DatedTable table;
    private final List<String> names;
    private final int[] rows;

    /** The names are of the series that each realization must have. */
    MemberSearch(DatedTable table, List<String> names) {
        this.table = table;
        this.names = names;
        rows = table.body().rowsWhere();
    }

    /** Throws an {@link InputException} if neither the study's {@code realization_column} nor the table tells them apart. */
    Members find(@Nullable String given) {
        Headings headings = table.body().headings();
        if (given != null) {
            return byRows(List.of(headings.require(given, "realization_column")));
        }
        Across across = table.columns().across();
        Set<Integer> ofSeries =
                names.stream().flatMap(name -> headings.find(name).stream()).collect(Collectors.toSet());
        List<Integer> free = IntStream.range(0, table.body().grid().columnCount())
                .filter(column -> !table.columns().all().contains(column)
                        && (across == null || column < across.columns().get(0))
                        && !ofSeries.contains(column))
                .boxed()
                .toList();
        int site = free.stream().filter(this::namesSeries).findFirst().orElse(-1);
        List<Integer> labels =
                labelColumns(free.stream().filter(column -> column != site).toList(), site);
        return labels.isEmpty() ? byColumns(site) : byRows(labels);
    }

    /** "Member" does; "Member 1" and "Ensemble mean" head flows. */
    public static boolean headsLabels(String heading) {
        return Vocabulary.isRealization(heading)
                && heading.chars().noneMatch(Character::isDigit)
                && !isStatistic(heading)
                && !Vocabulary.isFlow(heading);
    }

    public static boolean isStatistic(String label) {
        return Vocabulary.isSummary(label) || Words.hasAny(label, STATISTICS);
    }

    /** Q10 is one, unless it stands between Q9 and Q11. */
    private boolean isPercentile(int column) {
        Headings headings = table.body().headings();
        return headings.first(column, heading -> {
            Matcher own = PERCENTILE.matcher(Words.fold(heading));
            return own.matches() && (own.group(1) == null || !counts(heading, Integer.parseInt(own.group(1))));
        });
    }

    private boolean counts(String heading, int number) {
        String stem = heading.replaceFirst("\\d+$", "");
        return IntStream.of(number - 1, number + 1)
                .mapToObj(next -> List.of(stem + next, stem + "0" + next))
                .flatMap(List::stream)
                .anyMatch(next -> !table.body().headings().find(next).isEmpty());
    }

    /** Whether its entries are the sites. Realizations 1 and 2 are not the gauges 1 and 2. */
    private boolean namesSeries(int column) {
        if (table.columns().across() == null
                && table.body().grid().isNumber(rows[0], column)
                && !table.body().holdsLabels(column)) {
            return false;
        }
        Set<String> entries = rowsBy(List.of(column)).keySet();
        return entries.size() < rows.length
                && !table.body().headings().first(column, Vocabulary::isRealization)
                && names.stream().allMatch(name -> !Names.matches(name, entries).isEmpty());
    }

    /** Those headed as such, or else the one that takes a value for each of the rows that share a date. */
    private List<Integer> labelColumns(List<Integer> candidates, int site) {
        Headings headings = table.body().headings();
        List<Integer> keys = Stream.concat(
                        table.columns().all().stream(), Stream.of(site).filter(column -> column >= 0))
                .toList();
        int mostOfDate =
                rowsBy(keys).values().stream().mapToInt(own -> own.length).max().orElseThrow();
        List<Integer> headed = candidates.stream()
                .filter(column -> headings.first(column, MemberSearch::headsLabels)
                        && (table.columns().across() != null
                                || rowsBy(List.of(column)).size() * 12 <= rows.length))
                .toList();
        List<Integer> plainest = headed.stream()
                .filter(column ->
                        headings.first(column, heading -> Words.key(heading).matches("reali[sz]ation")))
                .toList();
        for (List<Integer> columns : List.of(plainest, headed)) {
            if (!columns.isEmpty() && rowsBy(columns).size() * 2 > mostOfDate) {
                return columns;
            }
        }
        List<Integer> fitting = candidates.stream()
                .filter(column -> mostOfDate > 1 && rowsBy(List.of(column)).size() == mostOfDate)
                .filter(column ->
                        rowsBy(Stream.concat(keys.stream(), Stream.of(column)).toList())
                                        .size()
                                == rows.length)
                .filter(column -> !table.body().numberColumns().equals(List.of(column)))
                .toList();
        if (fitting.isEmpty() && mostOfDate > 1 && plainest.isEmpty()) {
            throw table.body()
                    .grid()
                    .refusal(
                            headings.line(),
                            "has up to " + mostOfDate
                                    + " rows for a date; name the column that tells its realizations apart with realization_column"
                                    + (candidates.isEmpty() ? "" : ": one of " + headings.describe(candidates)));
        }
        return fitting.isEmpty() ? plainest : fitting.subList(0, 1);
    }

    private Members byRows(List<Integer> columns) {
        Map<String, int[]> rowsByLabel = rowsBy(columns);
        int[] unnamed = rowsByLabel.get("");
        if (unnamed != null) {
            throw table.body().grid().refusal(table.body().grid().line(unnamed[0]), "names no realization");
        }
        List<String> labels = new ArrayList<>(rowsByLabel.keySet());
        if (labels.stream().allMatch(label -> Numbers.whole(label) >= 0)) {
            labels.sort(Comparator.comparingInt(Numbers::whole));
        }
        return new Members(
                labels.stream()
                        .map(label ->
                                new Member(label, Objects.requireNonNull(rowsByLabel.get(label)), Map.of(), Map.of()))
                        .toList(),
                "realizations named in " + table.body().headings().describe(columns));
    }

    /** The site is the column whose entries name the series, or -1. */
    private Members byColumns(int site) {
        Body body = table.body();
        Headings headings = body.headings();
        List<Integer> numbers = body.numberColumns().stream()
                .filter(column -> column != site && table.columns().across() == null)
                .toList();
        List<Integer> flows = numbers.stream().filter(this::holdsFlows).toList();
        long headedBySite =
                flows.stream().filter(column -> !siteOver(column).isEmpty()).count();
        // A lone "Upper" beside numbered columns is a bound, even if the reservoir is called so.
        List<Integer> columns = names.size() == 1 && headedBySite < 2 ? withoutOddOnes(flows) : flows;
        Map<String, int[]> rowsByName = new HashMap<>();
        Map<String, Map<String, Integer>> columnsByMember = new LinkedHashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (String name : names) {
            if (site >= 0) {
                Map<String, int[]> bySite = rowsBy(List.of(site));
                rowsByName.put(
                        name,
                        Objects.requireNonNull(
                                bySite.get(Names.matches(name, bySite.keySet()).get(0))));
            }
            List<Integer> own = columns.stream()
                    .filter(column -> name.equals(siteOver(column)))
                    .toList();
            own = site >= 0 || (own.isEmpty() && names.size() == 1) ? columns : own;
            own = withoutOddOnes(own);
            if (own.size() < 2) {
                throw body.grid()
                        .refusal(
                                headings.line(),
                                "has " + (own.isEmpty() ? "no" : "only one") + " series of " + Words.quote(name)
                                        + ", where an ensemble has one for each realization;"
                                        + " give it a column headed realization, or a column for each, headed like "
                                        + Words.quote(name + "_1"));
            }
            List<String> shared = sharedWords(own);
            boolean labelled = own.stream()
                            .map(column -> label(column, name, shared))
                            .distinct()
                            .count()
                    == own.size();
            for (int index = 0; index < own.size(); index++) {
                String label = labelled ? label(own.get(index), name, shared) : String.valueOf(index + 1);
                columnsByMember
                        .computeIfAbsent(label, unseen -> new HashMap<>())
                        .put(name, own.get(index));
            }
            taken.addAll(own);
        }
        List<Member> members = new ArrayList<>();
        columnsByMember.forEach((label, own) -> {
            if (own.size() < names.size()) {
                throw body.grid()
                        .refusal(
                                headings.line(),
                                "realization " + Words.quote(label) + " has no column for "
                                        + Words.quoteAll(names.stream()
                                                .filter(name -> !own.containsKey(name))
                                                .toList())
                                        + "; give every site the same realizations");
            }
            members.add(new Member(label, rows, rowsByName, own));
        });
        List<Integer> passed =
                numbers.stream().filter(column -> !taken.contains(column)).toList();
        return new Members(
                members,
                "a column for each realization"
                        + (passed.isEmpty() ? "" : "; passed over: " + headings.describe(passed)));
    }

    /** Where most columns are numbered, one that has only a name is no realization, unless it is the control run. */
    private List<Integer> withoutOddOnes(List<Integer> columns) {
        if (columns.isEmpty()) {
            return columns;
        }
        List<String> shared = sharedWords(columns);
        List<Integer> regular = columns.stream()
                .filter(column -> {
                    String label = label(column, "", shared);
                    return label.chars().anyMatch(Character::isDigit) || Words.hasAny(label, CONTROL_RUNS);
                })
                .toList();
        return regular.size() > 2 && 2 * regular.size() > columns.size() ? regular : columns;
    }

    private List<String> sharedWords(List<Integer> columns) {
        List<String> shared = new ArrayList<>(words(columns.get(0)));
        columns.forEach(column -> shared.retainAll(words(column)));
        return shared;
    }

    /** A mean, a percentile or a row's number is no realization. */
    private boolean holdsFlows(int column) {
        Headings headings = table.body().headings();
        return headings.over(column).isEmpty()
                ? column > table.columns().columns().get(0)
                : !isPercentile(column)
                        && !headings.first(
                                column,
                                heading -> isStatistic(heading)
                                        || (heading.chars().noneMatch(Character::isDigit)
                                                && (Vocabulary.isFlag(heading) || Vocabulary.isDate(heading))));
    }

    /** The longest of the names that the headings of a column hold; else empty. */
    private String siteOver(int column) {
        return names.stream()
                .filter(name -> Collections.indexOfSubList(words(column), Words.split(name)) >= 0)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** What its headings say besides the site, and the words that all the site's columns share. */
    private String label(int column, String name, List<String> shared) {
        List<String> words = new ArrayList<>(words(column));
        Stream.concat(Words.split(name).stream().filter(word -> !shared.contains(word)), shared.stream())
                .forEach(words::remove);
        // pandas numbers repeated headings from the second on: UK, UK.1, UK.2.
        return words.isEmpty() ? "0" : String.join(" ", words);
    }

    private List<String> words(int column) {
        return table.body().headings().over(column).stream()
                .flatMap(heading -> Words.split(heading.text()).stream())
                .toList();
    }

    /** In the order of the file. */
    private Map<String, int[]> rowsBy(List<Integer> columns) {
        Grid grid = table.body().grid();
        Map<String, IntStream.Builder> builders = new LinkedHashMap<>();
        for (int row : rows) {
            String label = columns.size() == 1
                    ? grid.cell(row, columns.get(0))
                    : columns.stream()
                            .map(column -> grid.cell(row, column))
                            .collect(Collectors.joining(" "))
                            .strip();
            builders.computeIfAbsent(label, unseen -> IntStream.builder()).add(row);
        }
        Map<String, int[]> rowsByLabel = new LinkedHashMap<>();
        builders.forEach(
                (label, builder) -> rowsByLabel.put(label, builder.build().toArray()));
        return rowsByLabel;
    }
}
