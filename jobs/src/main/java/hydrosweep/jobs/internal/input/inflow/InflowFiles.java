package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowRecord;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads inflow records. Keep one for a study: its scenarios share each file's table and each series in it, so that one
 * with other weights or years only adds up again.
 */
public final class InflowFiles {
    private static final int MOST_WARNINGS = 10;

    private final InputFiles files;
    private final ReadOnce<List<Object>, InflowFile> tables = new ReadOnce<>();
    private final ReadOnce<List<Object>, Offer> offers = new ReadOnce<>();
    private final ReadOnce<InflowRequest, InflowReading> readings = new ReadOnce<>();
    /** By calendar and year. They take more memory than a record's volumes, and a grid may have thousands of records. */
    private final Map<List<Object>, Steps> sharedSteps = new HashMap<>();

    public InflowFiles(InputFiles files) {
        this.files = files;
    }

    /** The record of local inflows, or null after adding every error that was found. */
    public @Nullable InflowReading read(InflowRequest request, Problems problems) {
        return readings.get(request, problems, own -> {
            List<String> account = new ArrayList<>();
            List<List<RecordBuilder.WeightedSeries>> terms = terms(request, open(request, own), account, own);
            InflowRequest.Start start = request.start();
            return start == null
                    ? new RecordBuilder(request, terms, account, sharedSteps, own).build()
                    : new RecordBeforeStart(request, start, account, own).build(terms, sharedSteps);
        });
    }

    /** The first month that the record does not have in full; empty if no series can be read. */
    public Optional<YearMonth> monthAfter(InflowRequest request, Problems problems) {
        return RecordBeforeStart.monthAfter(terms(request, open(request, problems), new ArrayList<>(), problems));
    }

    /**
     * Whether a file has a series of some name.
     *
     * @param unread its series that the study does not name
     */
    public record Offer(boolean found, List<String> unread) {}

    /** Null if the file cannot be read, after adding errors. */
    public @Nullable Offer offer(TableFile file, Month firstMonth, String name, Set<String> read, Problems problems) {
        InflowFile table = table(file, firstMonth, problems);
        return table == null
                ? null
                : offers.get(List.of(file, firstMonth, name, read), problems, own -> table.offer(name, read));
    }

    private @Nullable InflowFile table(TableFile file, Month firstMonth, Problems problems) {
        return tables.get(List.of(file, firstMonth), problems, own -> {
            DatedTable dated = DatedTable.read(file, files, firstMonth, own);
            return new InflowFile(file, dated, dated.body().rowsWhere(), null);
        });
    }

    /**
     * The records of an ensemble.
     *
     * @param byLabel in the order in which they are numbered
     * @param byRows false if each is a column
     * @param account how the file was understood, by its first realization
     */
    public record Realizations(Map<String, InflowRecord> byLabel, boolean byRows, List<String> account) {}

    /**
     * Null after adding errors.
     *
     * @param request with one file at every site
     * @param column the study's {@code realization_column}
     */
    public @Nullable Realizations readRealizations(InflowRequest request, @Nullable String column, Problems problems) {
        InflowFile whole = table(request.sites().get(0).file(), request.typedFirstMonth(), problems);
        if (whole == null) {
            return null;
        }
        MemberSearch.Members members = whole.members(
                request.sites().stream()
                        .flatMap(site -> site.weights().keySet().stream())
                        .distinct()
                        .toList(),
                column);
        Map<String, InflowRecord> records = new LinkedHashMap<>();
        List<String> account = new ArrayList<>();
        Problems own = new Problems();
        for (Member member : members.all()) {
            List<String> lines = new ArrayList<>();
            // What all realizations share is said once, and little is said of the rest.
            Problems ofMember = own.warnings().size() < MOST_WARNINGS ? own : new Problems();
            InflowReading reading = new RecordBuilder(
                            request,
                            terms(request, List.of(whole.of(member)), lines, ofMember),
                            lines,
                            sharedSteps,
                            ofMember)
                    .ofRealization()
                    .build();
            if (reading == null) {
                ofMember.errors()
                        .forEach(error -> problems.error(
                                error.file(),
                                error.line(),
                                "realization " + Words.quote(member.label()) + ": " + error.message()));
                return null;
            }
            if (records.isEmpty()) {
                account.addAll(lines.subList(1, lines.size() - 1));
                account.add("  " + members.account());
            }
            records.put(member.label(), reading.record());
        }
        problems.addAll(own);
        return new Realizations(records, members.all().get(0).columnByName().isEmpty(), account);
    }

    private List<InflowFile> open(InflowRequest request, Problems problems) {
        Month firstMonth = request.typedFirstMonth();
        List<InflowFile> opened = new ArrayList<>();
        for (TableFile file :
                request.sites().stream().map(InflowSite::file).distinct().toList()) {
            InflowFile table = table(file, firstMonth, problems);
            if (table != null) {
                opened.add(table);
            }
        }
        return opened;
    }

    /** By site. */
    private static List<List<RecordBuilder.WeightedSeries>> terms(
            InflowRequest request, List<InflowFile> files, List<String> account, Problems problems) {
        Map<String, List<RecordBuilder.WeightedSeries>> terms = new HashMap<>();
        files.forEach(file -> terms.putAll(file.terms(request.sites(), account, problems)));
        return request.sites().stream()
                .map(site -> terms.getOrDefault(site.id(), List.of()))
                .toList();
    }
}
