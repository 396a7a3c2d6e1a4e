package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.series.QuantityCheck;
import hydrosweep.jobs.internal.tabular.series.SeriesReader;
import hydrosweep.jobs.internal.tabular.series.SiteFinder;
import hydrosweep.jobs.internal.tabular.series.Splices;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some rows of an inflow file, with the series that have been read from them. */
final class InflowFile {
    /**
     * All that the reading of a series depends on.
     *
     * @param soleOf the ids of the study's other reservoirs, if the file's only series may be taken; else null
     */
    private record Wanted(
            String reservoir,
            String name,
            InflowUnit unit,
            @Nullable List<String> soleOf) {}

    private final TableFile file;
    private final DatedTable table;

    private final SiteFinder finder;
    /** Null unless these rows are one realization of an ensemble. */
    private final @Nullable Member member;

    private final ReadOnce<Wanted, DatedSeries> series = new ReadOnce<>();
    private final ReadOnce<List<RecordBuilder.WeightedSeries>, DatedSeries> splices = new ReadOnce<>();

    InflowFile(TableFile file, DatedTable table, int[] rows, @Nullable Member member) {
        this.member = member;
        this.file = file;
        this.table = table;

        finder = new SiteFinder(
                table.body(),
                rows,
                table.columns().all(),
                table.columns().across(),
                heading -> Vocabulary.isFlow(heading)
                        || HeadingUnits.ofWater(heading).stream()
                                .map(HeadingUnits.Named::unit)
                                .anyMatch(unit -> unit != null && unit.isRate()));
    }

    Location location() {
        return file.location();
    }

    InflowFiles.Offer offer(String name, Set<String> read) {
        return new InflowFiles.Offer(finder.named(name) != null, finder.unread(read));
    }

    /** The series and weights of each site that reads this file, by id; fewer after adding errors. */
    Map<String, List<RecordBuilder.WeightedSeries>> terms(
            List<InflowSite> all, List<String> account, Problems problems) {
        List<InflowSite> sites =
                all.stream().filter(site -> site.file().equals(file)).toList();
        Map<String, List<RecordBuilder.WeightedSeries>> terms = new HashMap<>();
        Map<List<Object>, DatedSeries> ofRequest = new HashMap<>();
        List<String> uses = new ArrayList<>();
        for (InflowSite site : sites) {
            List<String> others = site.columns().isEmpty() && sites.size() == 1
                    ? all.stream()
                            .map(InflowSite::id)
                            .filter(id -> !id.equals(site.id()))
                            .toList()
                    : null;
            List<RecordBuilder.WeightedSeries> own = new ArrayList<>();
            site.weights().forEach((name, weight) -> {
                Wanted wanted = new Wanted(site.id(), name, site.unit(), others);
                DatedSeries found = ofRequest.computeIfAbsent(
                        List.of(name, site.unit()), unused -> series.get(wanted, problems, into -> read(wanted, into)));
                if (found != null) {
                    own.add(new RecordBuilder.WeightedSeries(found, site.unit(), weight));
                }
            });
            List<RecordBuilder.WeightedSeries> joined =
                    site.combine() == InflowRequest.Combine.FIRST && own.size() > 1 ? spliced(own, problems) : own;
            terms.put(site.id(), joined);
            joined.forEach(term -> uses.add(site.id() + ": "
                    + (term.weight() == 1
                            ? ""
                            : Words.plain(term.weight()) + (site.unit().isDepth() ? " km2 x " : " x "))
                    + term.series().account("in " + site.unit()) + term.series().details()));
        }
        account.add(location() + ":");
        Stream.concat(table.account().stream(), uses.stream()).forEach(line -> account.add("  " + line));
        return terms;
    }

    private List<RecordBuilder.WeightedSeries> spliced(List<RecordBuilder.WeightedSeries> parts, Problems problems) {
        DatedSeries joined = splices.get(parts, problems, own -> {
            Map<DatedSeries, Double> weights = new LinkedHashMap<>();
            parts.forEach(part -> weights.putIfAbsent(part.series(), part.weight()));
            return Splices.join(weights, table.body().options().checkUnit(), own);
        });
        return joined == null
                ? List.of()
                : List.of(new RecordBuilder.WeightedSeries(joined, parts.get(0).unit(), 1));
    }

    private DatedSeries read(Wanted wanted, Problems problems) {
        String name = wanted.name();
        Cells cells = member == null ? null : member.cells(name, table);
        cells = cells == null ? finder.named(name) : cells;
        if (cells == null && wanted.soleOf() != null) {
            cells = sole(name, wanted.soleOf(), problems);
        }
        Headings headings = table.body().headings();
        if (cells == null) {
            throw table.body()
                    .grid()
                    .refusal(
                            headings.line(),
                            "has no column " + Words.quote(name) + " for the inflow of " + wanted.reservoir()
                                    + "; " + finder.offer()
                                    + (headings.isEmpty()
                                            ? ", without headings. Give them with column_names, or set inflow_columns to one such as \"column 2\""
                                            : ". Choose with its inflow_columns"));
        }
        SeriesReader.SeriesKind kind =
                wanted.unit().isRate() ? SeriesReader.SeriesKind.RATE : SeriesReader.SeriesKind.VOLUME;
        DatedSeries found = member == null
                ? SeriesReader.read(table, cells, kind, problems)
                : SeriesReader.readModelled(table, cells, kind, problems);
        UnitCheck.check(
                table.body(),
                cells,
                member == null || member.columnByName().isEmpty() ? wanted.reservoir() : member.label(),
                wanted.unit(),
                found.step(),
                problems);
        QuantityCheck.check(table, cells, wanted.reservoir(), problems);
        return found;
    }

    /** A gauge's own file need not name the reservoir, but it must not name another. */
    private @Nullable Cells sole(String id, List<String> others, Problems problems) {
        Cells cells = finder.sole();
        if (cells == null) {
            return null;
        }
        List<String> names = finder.soleNames(cells);
        if (others.stream().anyMatch(other -> !Names.matches(other, names).isEmpty())) {
            return null;
        }
        Headings headings = table.body().headings();
        boolean plain = table.columns().across() != null
                || headings.over(cells.column(0)).isEmpty()
                || table.body().options().valueColumn() != null
                || (!headings.first(
                                cells.column(0), heading -> Vocabulary.isFlag(heading) || Vocabulary.isExtreme(heading))
                        && headings.any(
                                cells.column(0),
                                heading -> Vocabulary.isFlow(heading)
                                        || Vocabulary.isValue(heading)
                                        || InflowUnit.parse(heading) != null));
        if (!plain) {
            problems.warning(
                    cells.grid().file(),
                    headings.line(),
                    "has no column " + Words.quote(id) + ", so " + cells.label()
                            + " was taken as its inflow; confirm it with inflow_columns");
        }
        return cells;
    }

    /** The realizations that this whole file holds of some series. */
    MemberSearch.Members members(List<String> names, @Nullable String column) {
        return new MemberSearch(table, names).find(column);
    }

    InflowFile of(Member one) {
        return new InflowFile(file, table, one.rows(), one);
    }
}
