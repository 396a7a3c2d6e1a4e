package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.input.ensemble.EnsembleRows.NotPlain;
import hydrosweep.jobs.internal.input.inflow.InflowFiles;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.input.inflow.MemberSearch;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.io.ReadOnce;
import hydrosweep.jobs.internal.parquet.ParquetFolder;
import hydrosweep.jobs.internal.parquet.ParquetSignature;
import hydrosweep.jobs.internal.parquet.PartFile;
import hydrosweep.jobs.internal.tabular.grid.FileSignatures;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a user's own ensembles. A plain CSV or Parquet table of any size is streamed; any other form is left to the
 * reader of inflow records, which holds the file in memory. Keep one for a study: its scenarios share the readings.
 */
public final class EnsembleFiles {
    /** The column in which {@code generate} notes a scale that it has applied. */
    public static final String SCALE = "scale";

    private final InputFiles files;
    private final InflowFiles records;
    private final ReadOnce<Request, Reading> readings = new ReadOnce<>();

    /**
     * What a study wants from an ensemble's file.
     *
     * @param inflows with that file and its unit at every site
     * @param recordYears whose calendars numbered years borrow
     */
    public record Request(
            InflowRequest inflows,
            List<Integer> recordYears,
            @Nullable String realizationColumn) {
        TableFile table() {
            return inflows.sites().get(0).file();
        }
    }

    /** An ensemble, and how its file was understood. */
    public record Reading(SuppliedEnsemble ensemble, List<String> notes, EnsembleMeans means) {}

    public EnsembleFiles(InputFiles files, InflowFiles records) {
        this.files = files;
        this.records = records;
    }

    /** The heading under which {@code generate} writes a reservoir's local inflow. */
    public static String heading(String reservoirId) {
        return reservoirId + "_hm3";
    }

    /** Those of the headings that tell the rows apart: the realization first, then the time from its longest part. */
    public static List<String> keyColumns(List<String> headings) {
        return Stream.concat(
                        Stream.of(EnsembleScan.labelColumn(headings, null)),
                        Stream.of("date", "time", "year", "step", "month", "day")
                                .map(word -> EnsembleColumns.find(headings, word)))
                .filter(place -> place >= 0)
                .map(headings::get)
                .toList();
    }

    /** The ensemble, or null after adding errors. */
    public @Nullable Reading read(Request request, Problems problems) {
        return readings.get(request, problems, own -> readAnew(request, own));
    }

    private @Nullable Reading readAnew(Request request, Problems problems) {
        Location file = request.table().location();
        try {
            try {
                return streamed(request, problems);
            } catch (NotPlain reason) {
                return held(request, Objects.requireNonNull(reason.getMessage()), problems);
            }
        } catch (IOException e) {
            throw new InputException(file, 0, "is damaged or cannot be read: " + e.getMessage());
        }
    }

    private Reading streamed(Request request, Problems problems) throws IOException {
        Location file = request.table().location();
        List<PartFile> parts = file.isFolder() ? ParquetFolder.parts(file) : List.of(PartFile.whole(file));
        EnsembleScan scan = new EnsembleScan(file, source(request.table(), parts), request);
        Problems warnings = new Problems();
        SuppliedEnsemble ensemble = scan.run(warnings).heldIfSmall();
        problems.addAll(warnings);
        parts.forEach(part -> files.stream(part.file()));
        return reading(file, ensemble, scan.notes(), List.of());
    }

    private @Nullable Reading held(Request request, String reason, Problems problems) throws IOException {
        Location file = request.table().location();
        EnsembleGrid numbered;
        try {
            numbered = EnsembleGrid.of(request.table(), files);
        } catch (InputException refusal) {
            throw refusal.problems().get(0).message().contains("limit")
                    ? new InputException(
                            file,
                            0,
                            refusal.problems().get(0).message() + ". Only a plain table may be larger, but " + reason)
                    : refusal;
        }
        if (numbered == null) {
            return readAsRecords(request, problems);
        }
        try {
            EnsembleScan scan = new EnsembleScan(file, numbered, request);
            return reading(file, scan.run(problems).held(), scan.notes(), List.of());
        } catch (NotPlain fault) {
            throw new InputException(file, 0, "has years and steps as generate writes them, but " + fault.getMessage());
        }
    }

    private static EnsembleRows.RowSource source(TableFile table, List<PartFile> parts) throws IOException {
        if (table.options().describesLayout()) {
            throw new NotPlain("the study has keys that describe its layout");
        }
        byte[] head;
        try (InputStream in = parts.get(0).file().open()) {
            head = in.readNBytes(EnsembleCsv.HEAD_BYTES);
        }
        FileSignatures.refuseForeign(parts.get(0).file(), head);
        return parts.size() > 1 || ParquetSignature.starts(head)
                ? EnsembleParquet.of(parts)
                : EnsembleCsv.of(parts.get(0).file(), head);
    }

    private @Nullable Reading readAsRecords(Request request, Problems problems) throws IOException {
        Location file = request.table().location();
        EnsembleColumns.unitOf(file, request.inflows());
        InflowFiles.Realizations read =
                records.readRealizations(request.inflows(), request.realizationColumn(), problems);
        if (read == null) {
            return null;
        }
        List<String> labels = new ArrayList<>(read.byLabel().keySet());
        if (file.isFolder() && read.byRows() && labels.stream().anyMatch(label -> Numbers.whole(label) < 0)) {
            Collections.sort(labels); // The order of a folder's rows is chance.
        }
        InflowRequest.Start start = request.inflows().start();
        List<InflowRecord> members = labels.stream()
                .map(label -> {
                    InflowRecord member = Objects.requireNonNull(read.byLabel().get(label));
                    return start == null ? member : from(start, member, file, label);
                })
                .toList();
        warnIfUneven(
                file, members.stream().mapToInt(member -> member.years().size()).summaryStatistics(), problems);
        return reading(
                file,
                new HeldEnsemble(members, Seasonal.constant(1)),
                numbering(file, labels, problems),
                read.account());
    }

    /** A note, unless the labels are the numbers that they get. */
    static List<String> numbering(Location file, List<String> labels, Problems problems) {
        labels.stream()
                .filter(label -> Numbers.whole(label) < 0 && MemberSearch.isStatistic(label))
                .findFirst()
                .ifPresent(label -> problems.warning(
                        file,
                        0,
                        Words.quote(label)
                                + " counts as a realization; if it is a statistic of the others, remove its rows"));
        return IntStream.range(0, labels.size()).allMatch(index -> Numbers.whole(labels.get(index)) == index + 1)
                ? List.of()
                : List.of("numbered from 1 in the order " + Words.quoteAll(labels));
    }

    private static InflowRecord from(InflowRequest.Start start, InflowRecord member, Location file, String label) {
        int first = member.yearNames().indexOf(start.firstYear());
        if (first < 0) {
            throw new InputException(file, 0, "realization " + Words.quote(label) + " " + lacks(start));
        }
        return new InflowRecord(
                member.calendar(),
                List.copyOf(member.years().subList(first, member.years().size())));
    }

    static String lacks(InflowRequest.Start start) {
        return "does not hold the twelve months of the outlook, " + start.month() + " to "
                + start.month().plusMonths(11)
                + "; extend a forecast that ends sooner, or set ensemble.start to the first month of one that starts later";
    }

    static void warnIfUneven(Location file, IntSummaryStatistics years, Problems problems) {
        if (years.getMin() < years.getMax()) {
            problems.warning(
                    file,
                    0,
                    "its realizations have from " + years.getMin() + " to " + years.getMax()
                            + " whole years; only the first " + years.getMin() + " of each are used");
        }
    }

    private static Reading reading(
            Location file, SuppliedEnsemble ensemble, List<String> details, List<String> account) {
        String size = file.name() + ": " + Words.count(ensemble.realizations(), "realization") + " of "
                + Words.count(ensemble.years(), "year");
        String line = String.join(
                "; ", Stream.concat(Stream.of(size), details.stream()).toList());
        return new Reading(
                ensemble, Stream.concat(Stream.of(line), account.stream()).toList(), EnsembleMeans.of(ensemble));
    }
}
