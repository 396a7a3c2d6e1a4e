package hydrosweep.jobs.internal.summary;

import static hydrosweep.jobs.internal.summary.Wording.counted;
import static hydrosweep.jobs.internal.summary.Wording.number;
import static hydrosweep.jobs.internal.summary.Wording.percent;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.FirmTables;
import hydrosweep.jobs.internal.schema.FirmTables.EnsembleFirmPower;
import hydrosweep.jobs.internal.schema.FirmTables.Span;
import hydrosweep.jobs.internal.schema.FirmTables.TraceFirmPower;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.Segment;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.outcome.CriticalPeriod.Limit;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Names the firm power and the critical period of the first scenario that has them, and what casts doubt on them. */
public final class FirmFindings {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    private final Scenario scenario;
    private final List<Finding> findings = new ArrayList<>();

    private FirmFindings(Scenario scenario) {
        this.scenario = scenario;
    }

    /** From the segments of the whole run. */
    public static List<Finding> of(Results results, List<Segment> segments) throws IOException {
        for (Scenario scenario : results.study().scenarios()) {
            if (scenario.operation().hasCriticalPeriod()) {
                FirmFindings all = new FirmFindings(scenario);
                readRecord(results.study(), scenario, segments).forEach(all::addRecord);
                results.firmPower(scenario).ifPresent(all::addEnsemble);
                return all.findings;
            }
        }
        FirmFindings advice = new FirmFindings(results.study().base());
        if (advice.scenario.operation().options().objective() == Objective.FIRM) {
            advice.add(
                    Level.NOTE,
                    "For the power that the cascade can hold through all its years, and the drought that limits it, set"
                            + " operation.horizon: continuous and operation.end_storage: free, in cascade mode.");
        }
        return advice.findings;
    }

    private static List<TraceFirmPower> readRecord(Study study, Scenario scenario, List<Segment> segments)
            throws IOException {
        SeriesKey record = new SeriesKey(scenario.name(), Mode.CASCADE, Source.HISTORICAL);
        for (Segment segment : segments) {
            if (record.equals(new SeriesKey(
                    study.scenarios().get(segment.scenario()).name(), segment.mode(), segment.source()))) {
                return segment.rowsOfChunk(
                        FirmTables.CRITICAL_PERIODS, row -> row.series().equals(record));
            }
        }
        return List.of();
    }

    /** Such as {@code June 1949 to November 1956}; by days unless it is whole months. Empty without dates. */
    public static String dates(Span period) {
        LocalDate first = period.firstDate();
        LocalDate last = period.lastDate();
        if (first == null || last == null) {
            return "";
        }
        DateTimeFormatter format =
                first.getDayOfMonth() == 1 && last.plusDays(1).getDayOfMonth() == 1 ? MONTH : DAY;
        return format.format(first).equals(format.format(last))
                ? format.format(first)
                : format.format(first) + " to " + format.format(last);
    }

    private void add(Level level, String text) {
        findings.add(new Finding(level, Topic.CRITICAL_PERIOD, text, scenario.name()));
    }

    private String step() {
        return Table.label(scenario.calendar().stepLength());
    }

    private void addRecord(TraceFirmPower record) {
        Span period = record.period();
        Limit limit = period.limit();
        if (limit == null) {
            add(Level.WARNING, "The record has no firm power in " + scenario.name() + ", as it has failed years.");
            return;
        }
        add(
                Level.NOTE,
                "The firm power of " + scenario.name() + " is " + number(record.firmPowerMw()) + " MW, or "
                        + Wording.energy(record.firmEnergyMwh())
                        + " a year before losses: the cascade holds it in every "
                        + step() + " of " + Wording.years(record.series(), record.years())
                        + ", with all inflows known. " + cause(limit, period)
                        + (period.otherPeriods() == 0
                                ? ""
                                : " The same power is the limit in " + counted(period.otherPeriods(), "other period")
                                        + ".")
                        + (record.shortfallYears() == 0
                                ? ""
                                : " Obligations on water come first, and are missed in "
                                        + counted(record.shortfallYears(), "year") + "."));
        String subject = "The firm power of " + scenario.name() + " on the record";
        if (period.atStart()) {
            add(
                    Level.WARNING,
                    subject + " rests on the start storage, as it is limited from the first " + step()
                            + " on. Start the record in wet years, or check storage_start_hm3.");
        }
        if (period.atEnd()) {
            add(
                    Level.WARNING,
                    scenario.operation().owesEndStorage()
                            ? subject + " is limited up to the last " + step() + ", where the end storage is owed."
                                    + " For the firm power of the drought alone, set operation.end_storage: free."
                            : subject + " may be too high: the record ends before the reservoirs begin to refill,"
                                    + " so the drought may have gone on. Use a longer record, or an ensemble.");
        }
    }

    private static String cause(Limit limit, Span period) {
        return switch (limit) {
            case STORAGE ->
                "The critical period is " + dates(period) + " (" + number(period.months())
                        + (period.months() == 1 ? " month)." : " months).");
            case INFLOW -> "No storage is drawn down for it: the inflow of " + dates(period) + " limits it.";
            case OBLIGATIONS -> "It is limited in " + dates(period) + ", to what the obligations leave.";
            case CAPACITY ->
                "No drought limits it, but what the plants can make in " + dates(period)
                        + ": more water would add nothing.";
        };
    }

    private void addEnsemble(EnsembleFirmPower ensemble) {
        String traces = counted(ensemble.traces(), "synthetic trace");
        String chance = "a chance of " + percent(ensemble.chance());
        String failed = ensemble.failedTraces() == 0
                ? ""
                : " Left out for failed years: " + counted(ensemble.failedTraces(), "trace") + ".";
        if (Double.isNaN(ensemble.firmPowerMw())) {
            add(
                    Level.WARNING,
                    "The firm power with " + chance + " needs "
                            + number((double) scenario.statistics().fewestFirmTraces())
                            + " traces, and " + scenario.name() + " has " + traces + ". Raise ensemble.realizations."
                            + failed);
            return;
        }
        add(
                Level.NOTE,
                "With " + chance + ", " + scenario.name() + " can hold " + number(ensemble.firmPowerMw())
                        + " MW in every " + step() + " of " + counted(ensemble.traceYears(), "year") + ", by " + traces
                        + " with all inflows known. "
                        + (ensemble.sampling().known()
                                ? "The 95% range is "
                                        + number(ensemble.sampling().low()) + " to "
                                        + number(ensemble.sampling().high())
                                        + " MW from sampling alone; it does not allow for the record's length."
                                : "They are too few for a 95% range.")
                        + (Double.isNaN(ensemble.recordChance())
                                ? ""
                                : " The record's firm power holds in " + percent(ensemble.recordChance()) + " of them.")
                        + inTraces(ensemble.tracesAtStart(), "The start storage limits the power in")
                        + inTraces(
                                ensemble.tracesAtEnd(),
                                scenario.operation().owesEndStorage()
                                        ? "The end storage limits the power in"
                                        : "The end cuts the critical period short in")
                        + inTraces(ensemble.shortfallTraces(), "Obligations on water are missed in")
                        + failed);
    }

    private static String inTraces(long count, String words) {
        return count == 0 ? "" : " " + words + " " + counted(count, "trace") + ".";
    }
}
