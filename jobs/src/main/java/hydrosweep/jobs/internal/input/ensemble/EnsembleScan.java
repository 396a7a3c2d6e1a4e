package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.input.ensemble.EnsembleRows.NotPlain;
import hydrosweep.jobs.internal.input.ensemble.StreamedEnsemble.Member;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.input.inflow.MemberSearch;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Seasonal;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks every row of an ensemble in one pass, and keeps only a few numbers for each realization. */
final class EnsembleScan {
    private static final int MOST_ERRORS = 10;
    private static final int MOST_REALIZATIONS = 5_000_000;
    /** The reader of records takes a few seconds for so many. */
    private static final int MOST_CELLS_TO_READ_AGAIN = 5_000_000;

    private final Location file;
    private final EnsembleRows.RowSource source;
    private final int labelColumn;
    private final EnsembleTimeline timeline;
    private final EnsembleColumns columns;
    private final EnsembleDoubts doubts;
    private final int scaleColumn;
    private final InflowRequest.@Nullable Start start;
    private final Problems problems = new Problems();
    private final Map<String, RealizationScan> scans = new LinkedHashMap<>();
    private final double[] appliedScale = new double[12];
    private boolean scaleVaries;
    private boolean scaledAway;
    private final List<String> notes = new ArrayList<>();

    private static final class RealizationScan {
        long firstPosition = -1;
        long lastPosition;
        int firstTick = Integer.MAX_VALUE;
        int lastTick = Integer.MIN_VALUE;
        long rows;
        /** A sum of hashes, which tells whether each tick came once without remembering which did. */
        long ticks;

        long checksum;
    }

    EnsembleScan(Location file, EnsembleRows.RowSource source, EnsembleFiles.Request wanted) throws IOException {
        this.file = file;
        this.source = source;
        InflowRequest request = wanted.inflows();
        start = request.start();
        labelColumn = labelColumn(source.headings(), wanted.realizationColumn());
        if (labelColumn < 0) {
            throw new NotPlain("it has no column realization");
        }
        ZoneId zone = request.sites().get(0).file().options().timeZone();
        timeline = EnsembleTimeline.of(source, labelColumn, request.calendar(), wanted.recordYears(), zone);
        columns = EnsembleColumns.of(file, source.headings(), request, timeline);
        doubts = new EnsembleDoubts(source, columns, timeline);
        scaleColumn = columns.generated() ? source.headings().indexOf(EnsembleFiles.SCALE) : -1;
    }

    /** -1 unless the study names it, or just one heading can be meant. */
    static int labelColumn(List<String> headings, @Nullable String given) {
        int plainest = EnsembleColumns.find(headings, "realization", "realisation");
        List<String> hits = given == null
                ? headings.stream().filter(MemberSearch::headsLabels).toList()
                : Names.matches(given, headings);
        return given == null && plainest >= 0 ? plainest : hits.size() == 1 ? headings.indexOf(hits.get(0)) : -1;
    }

    /** How the file was understood. */
    List<String> notes() {
        return notes;
    }

    StreamedEnsemble run(Problems warnings) throws IOException {
        boolean grouped = tallyRows();
        problems.throwIfErrors();
        if (scans.isEmpty()) {
            throw new InputException(file, 0, "has no rows");
        }
        List<String> labels = new ArrayList<>(scans.keySet());
        if (labels.stream().allMatch(label -> Numbers.whole(label) >= 0)) {
            labels.sort(Comparator.comparingInt(Numbers::whole));
        } else if (file.isFolder()
                && !file.isLabelled()
                && !labels.equals(labels.stream().sorted().toList())) {
            warnings.warning(
                    file,
                    0,
                    "has named realizations, which are numbered as they first appear: " + Words.quoteAll(labels)
                            + ". Writing the folder again may change that order; give them numbers, or sort it by name");
        }
        List<Member> members = new ArrayList<>();
        for (int index = 0; index < labels.size() && problems.errorCount() < MOST_ERRORS; index++) {
            members.add(member(labels.get(index)));
        }
        problems.throwIfErrors();
        raiseDoubt(members, warnings);
        describe(members, warnings);
        Arrays.setAll(appliedScale, month -> appliedScale[month] == 0 ? 1 : appliedScale[month]);
        return new StreamedEnsemble(
                file,
                source,
                labelColumn,
                timeline,
                columns,
                members,
                grouped,
                scaleVaries ? Seasonal.constant(1) : Seasonal.byMonth(appliedScale),
                scaleVaries ? scaleColumn : -1);
    }

    private void raiseDoubt(List<Member> members, Problems warnings) {
        String doubt = columns.generated() ? null : doubts.doubt();
        if (doubt == null) {
            return;
        }
        long cells = members.stream().mapToLong(Member::rows).sum()
                * source.headings().size();
        if (cells <= MOST_CELLS_TO_READ_AGAIN
                && timeline.hasRealYear(scans.values().iterator().next().firstTick)) {
            throw new NotPlain(doubt);
        }
        warnings.warning(file, 0, doubt + ". It was taken as it is; check it");
    }

    /** Returns whether each realization's rows are together. */
    private boolean tallyRows() throws IOException {
        long runs = 0;
        try (EnsembleRows row = source.open(source.start())) {
            String last = null;
            while (problems.errorCount() < MOST_ERRORS && row.next()) {
                String label = row.text(labelColumn);
                runs += label.equals(last) ? 0 : 1;
                last = label;
                try {
                    add(row, label);
                } catch (InputException fault) {
                    problems.addAll(fault);
                }
            }
        } catch (InputException unreadable) {
            problems.addAll(unreadable);
        }
        return runs == scans.size();
    }

    private void add(EnsembleRows row, String label) {
        if (label.isEmpty()) {
            throw row.fault("names no realization");
        }
        if (scans.size() > MOST_REALIZATIONS) {
            throw new InputException(file, 0, "has more than the limit of " + MOST_REALIZATIONS + " realizations");
        }
        int tick = timeline.tick(row);
        RealizationScan scan = scans.computeIfAbsent(label, unseen -> new RealizationScan());
        scan.firstPosition = scan.rows++ == 0 ? row.position() : scan.firstPosition;
        scan.lastPosition = row.position();
        scan.firstTick = Math.min(scan.firstTick, tick);
        scan.lastTick = Math.max(scan.lastTick, tick);
        scan.ticks += StreamedEnsemble.hash(tick, 0, 0);
        for (int place = 0; place < columns.columns().length; place++) {
            double value = columns.value(row, place);
            scan.checksum += StreamedEnsemble.hash(tick, place, value);
            doubts.add(place, value);
        }
        if (scaleColumn >= 0) {
            double scale = row.number(scaleColumn);
            int month = timeline.month(tick).getValue() - 1;
            if (!(scale >= 0)) {
                throw row.fault("the scale must be a number from 0; write the file again with generate");
            }
            if (scale == 0) {
                scaledAway = true;
                return;
            }
            scaleVaries |= appliedScale[month] != 0 && appliedScale[month] != scale;
            appliedScale[month] = scale;
        }
    }

    private Member member(String label) throws IOException {
        RealizationScan scan = Objects.requireNonNull(scans.get(label));
        int firstYear = timeline.yearOf(scan.firstTick);
        firstYear += timeline.firstTick(firstYear) < scan.firstTick ? 1 : 0;
        boolean late = start != null && !timeline.isNumbered() && firstYear > start.firstYear();
        firstYear = start == null || timeline.isNumbered() ? firstYear : start.firstYear();
        int years = timeline.yearOf(scan.lastTick + 1) - firstYear;
        if (scan.rows != scan.lastTick - scan.firstTick + 1L
                || scan.ticks
                        != IntStream.rangeClosed(scan.firstTick, scan.lastTick)
                                .mapToLong(tick -> StreamedEnsemble.hash(tick, 0, 0))
                                .sum()) {
            nameTheBreak(label, scan);
        } else if (start != null && (late || years < 1)) {
            problems.error(
                    file,
                    0,
                    "realization " + Words.quote(label) + ", from " + timeline.describe(scan.firstTick) + " to "
                            + timeline.describe(scan.lastTick) + ", " + EnsembleFiles.lacks(start));
        } else if (years < 1) {
            problems.error(
                    file,
                    0,
                    "realization " + Words.quote(label) + ", from " + timeline.describe(scan.firstTick) + " to "
                            + timeline.describe(scan.lastTick) + ", holds no whole year that starts in "
                            + Words.spelling(timeline.calendar.firstMonth()) + "; see calendar.year_starts");
        }
        return new Member(label, scan.firstPosition, scan.lastPosition, scan.rows, firstYear, years, scan.checksum);
    }

    private void nameTheBreak(String label, RealizationScan scan) throws IOException {
        BitSet seen = new BitSet();
        String which = "realization " + Words.quote(label);
        // Only the first is traced from the top, which gives its line, as that may take a whole pass.
        try (EnsembleRows row = source.open(problems.hasErrors() ? scan.firstPosition : source.start())) {
            while (row.next() && row.position() <= scan.lastPosition) {
                if (row.text(labelColumn).equals(label)) {
                    int tick = timeline.tick(row);
                    if (seen.get(tick - scan.firstTick)) {
                        InputException twice = row.fault(which + " has a second row for " + timeline.describe(tick));
                        // Hours, sites or a second label may tell the rows apart.
                        if (timeline.hasRealYear(tick) && scan.rows >= 2L * (scan.lastTick - scan.firstTick)) {
                            throw new NotPlain(twice.problems().get(0).message());
                        }
                        problems.addAll(twice);
                        return;
                    }
                    seen.set(tick - scan.firstTick);
                }
            }
        }
        String missing = timeline.describe(scan.firstTick + seen.nextClearBit(0));
        if (missing.endsWith("-02-29")) {
            throw new NotPlain(which + " has no row for " + missing + ", as in a year of 365 days");
        }
        problems.error(file, 0, which + " has no row for " + missing + "; an ensemble may have no gaps");
    }

    private void describe(List<Member> members, Problems warnings) {
        String kind = columns.total() ? "total flows" : "local inflows";
        notes.add(kind + " in " + columns.unit() + " by " + Words.spelling(timeline.calendar.stepLength()));
        notes.add("realizations named in " + Words.quote(source.headings().get(labelColumn)) + ", flows in "
                + Words.quoteAll(Arrays.stream(columns.columns())
                        .mapToObj(source.headings()::get)
                        .toList()));
        notes.addAll(EnsembleFiles.numbering(
                file, members.stream().map(Member::label).toList(), warnings));
        if (scaledAway) {
            warnings.warning(file, 0, "has steps with a scale of 0, which stay dry whatever inflows.scale is now");
        }
        if (members.stream()
                .anyMatch(m ->
                        m.rows() > timeline.firstTick(m.firstYear() + m.years()) - timeline.firstTick(m.firstYear()))) {
            warnings.warning(
                    file,
                    0,
                    start == null
                            ? "part years at the ends of realizations are left out"
                            : "what lies before ensemble.start, or after the last whole year from it, is left out");
        }
        IntSummaryStatistics years = members.stream().mapToInt(Member::years).summaryStatistics();
        EnsembleFiles.warnIfUneven(file, years, warnings);
    }
}
