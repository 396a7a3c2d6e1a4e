package hydrosweep.jobs.internal.input;

import hydrosweep.jobs.internal.input.checks.BlockChecks;
import hydrosweep.jobs.internal.input.checks.CurveChecks;
import hydrosweep.jobs.internal.input.checks.EconomicsChecks;
import hydrosweep.jobs.internal.input.checks.ElementChecks;
import hydrosweep.jobs.internal.input.checks.HorizonChecks;
import hydrosweep.jobs.internal.input.checks.InflowChecks;
import hydrosweep.jobs.internal.input.checks.LimitChecks;
import hydrosweep.jobs.internal.input.checks.OperationChecks;
import hydrosweep.jobs.internal.input.checks.OutlookChecks;
import hydrosweep.jobs.internal.input.checks.PolicyChecks;
import hydrosweep.jobs.internal.input.checks.RuleChecks;
import hydrosweep.jobs.internal.input.checks.YearChecks;
import hydrosweep.jobs.internal.input.files.Accounts;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.Timing;
import hydrosweep.jobs.internal.input.sections.BlockKeys;
import hydrosweep.jobs.internal.input.sections.CalendarKeys;
import hydrosweep.jobs.internal.input.sections.EconomicsKeys;
import hydrosweep.jobs.internal.input.sections.EnsembleKeys;
import hydrosweep.jobs.internal.input.sections.GroupKeys;
import hydrosweep.jobs.internal.input.sections.InflowKeys;
import hydrosweep.jobs.internal.input.sections.InflowKeys.TypedInflows;
import hydrosweep.jobs.internal.input.sections.JunctionInflows;
import hydrosweep.jobs.internal.input.sections.LinkKeys;
import hydrosweep.jobs.internal.input.sections.OperationKeys;
import hydrosweep.jobs.internal.input.sections.OutlookKeys;
import hydrosweep.jobs.internal.input.sections.PointKeys;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.StartStorages;
import hydrosweep.jobs.internal.input.sections.StatisticsKeys;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.sections.TypedNetwork;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.jobs.internal.input.sections.YearTypeKeys;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.study.Economics;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.StatisticsSettings;
import hydrosweep.model.internal.study.Targets;
import hydrosweep.model.schedule.Options;
import java.time.YearMonth;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keys that a scenario may change. One serves all the scenarios of a study, which share what is alike. */
final class ScenarioReader {
    final PolicyReader policies = new PolicyReader();
    final PolicyChecks policyChecks = new PolicyChecks();

    private final IdentityHashMap<YamlNode, TypedReservoir> soundReservoirs = new IdentityHashMap<>();
    private final Accounts notes = new Accounts();

    private final StartStorages startStorages = new StartStorages(line -> notes.add(List.of(line)));
    private @Nullable Value firstRule;

    /** Finds where the record ends. It keeps its own reservoirs, whose problems are told when they are read again. */
    private @Nullable ScenarioReader scout;

    /** Where the scenarios so far first have a guide or a target; null if nowhere. */
    @Nullable
    Value firstRule() {
        return firstRule;
    }

    /** How the inflow files of all scenarios so far were understood. */
    List<String> notes() {
        return notes.lines();
    }

    /** Null if a part is missing for its faults. The caller finishes the study's keys. */
    @Nullable
    Scenario read(Settings keys, Variant variant) {
        YearCalendar typed = CalendarKeys.read(keys.get(StudyKeys.CALENDAR));
        InflowRequest.Start start = OutlookKeys.start(
                unread(keys).find(StudyKeys.ENSEMBLE), keys.problems(), typed, () -> monthAfterRecord(keys, typed));
        YearCalendar calendar = start == null ? typed : start.calendar();
        Settings typeKeys = keys.find(StudyKeys.YEAR_TYPES);
        YearTypes types = typeKeys == null ? null : YearTypeKeys.read(typeKeys);
        List<String> typeNames = typeKeys == null ? List.of() : types == null ? null : types.names();
        Blocks blocks = blocks(keys.with(new Timing(calendar, typeNames, List.of(), start)));
        Options timed = Options.defaults().withBlocks(Objects.requireNonNullElse(blocks, Blocks.none()));
        return read(
                keys.with(new Timing(calendar, typeNames, blocks == null ? null : blocks.ids(), start)),
                types == null ? timed : timed.withYearTypes(types),
                variant);
    }

    /** The reservoirs say which series make the record, and yet are read by the calendar that its end decides. */
    private Optional<YearMonth> monthAfterRecord(Settings keys, YearCalendar typed) {
        scout = scout == null ? new ScenarioReader() : scout;
        Settings study = unread(keys).with(new Timing(typed, null, null, null));
        Settings inflowKeys = study.find(StudyKeys.INFLOWS);
        return inflowKeys == null
                ? Optional.empty()
                : InflowKeys.monthAfter(inflowKeys, scout.network(study, inflowKeys), typed);
    }

    /** The study afresh, for a look ahead that leaves its own keys unread and tells of no problem. */
    private static Settings unread(Settings study) {
        return new Settings(
                StudyKeys.KEYS, study.whole().reportingTo(new Problems()).section(), study.files());
    }

    /** Null if faulty. */
    private static @Nullable Blocks blocks(Settings study) {
        int errors = study.problems().errorCount();
        List<Settings> entries = opened(study, StudyKeys.BLOCKS);
        Blocks blocks = BlockKeys.read(entries);
        if (blocks == null || study.problems().errorCount() > errors) {
            return null;
        }
        return BlockChecks.sharesFit(blocks, entries) ? blocks : null;
    }

    private @Nullable Scenario read(Settings study, Options timed, Variant variant) {
        YearCalendar calendar = study.timing().calendar();
        Settings inflowKeys = study.find(StudyKeys.INFLOWS);
        int errors = study.problems().errorCount();
        TypedNetwork network = network(study, inflowKeys);
        ElementChecks.check(network, study.problems().errorCount() == errors, study.problems());
        TypedInflows inflows = inflowKeys == null ? null : InflowKeys.read(inflowKeys, network, calendar);
        Settings operationKeys = study.get(StudyKeys.OPERATION);
        Operation operation = OperationKeys.read(
                operationKeys,
                study.get(StudyKeys.SOLVER),
                timed,
                study.find(StudyKeys.PRICE),
                calendar.stepLength(),
                policies.read(operationKeys, variant));
        operation = operation.horizon() == Operation.Horizon.RULES ? operation.withRules(network.rules()) : operation;
        firstRule = firstRule == null ? network.placesOfRules().findFirst().orElse(null) : firstRule;
        new OperationChecks(operation, operationKeys, network).check(study.has(StudyKeys.PRICE));

        Ensemble ensemble = EnsembleKeys.read(study.find(StudyKeys.ENSEMBLE), inflows, notes);
        Targets targets = StudyKeys.targets(study);
        StatisticsSettings statistics =
                StatisticsKeys.read(study.get(StudyKeys.STATISTICS), longestTrace(ensemble, inflows));
        Economics economics = EconomicsKeys.read(study.find(StudyKeys.ECONOMICS));

        Cascade cascade = network.cascade();
        if (cascade == null
                || inflows == null
                || inflows.request().sites().size() < cascade.sites().size()) {
            return null;
        }
        notes.add(inflows.reading().account());
        inflows.reading()
                .filled()
                .forEach(gap -> notes.add(List.of("Interpolated " + gap.site() + " from " + gap.from() + " to "
                        + gap.to() + " in " + gap.file())));
        Scenario scenario = new Scenario(
                variant.name(),
                variant.family(),
                variant.gridPoint(),
                cascade,
                calendar,
                inflows.inflows(),
                operation,
                ensemble,
                targets,
                statistics,
                economics);
        new InflowChecks(network, scenario, inflows).check();
        new HorizonChecks(scenario, study).check();
        new OutlookChecks(scenario, study).check();
        new YearChecks(network, scenario, study).check();
        policyChecks.check(scenario, operationKeys);
        new RuleChecks(network, scenario, study).check();
        EconomicsChecks.check(scenario, study);
        return scenario;
    }

    /** Without limit if the inflows are faulty. */
    private static int longestTrace(@Nullable Ensemble ensemble, @Nullable TypedInflows inflows) {
        return inflows == null
                ? Integer.MAX_VALUE
                : ensemble != null
                        ? ensemble.years()
                        : inflows.inflows().years().size();
    }

    private TypedNetwork network(Settings study, @Nullable Settings inflowKeys) {
        List<TypedReservoir> reservoirs = startStorages.appliedTo(
                StudyKeys.entries(study, StudyKeys.RESERVOIRS).stream()
                        .map(entry -> reservoir(entry, study))
                        .toList(),
                study.find(StudyKeys.ENSEMBLE));
        List<Settings> junctions = opened(study, StudyKeys.JUNCTIONS);
        JunctionInflows inflows = new JunctionInflows(
                inflowKeys,
                Stream.concat(reservoirs.stream().map(TypedReservoir::keys), junctions.stream())
                        .toList(),
                study.timing().typedCalendar().firstMonth());
        List<String> ids = reservoirs.stream().map(TypedReservoir::id).toList();
        return TypedNetwork.joined(
                reservoirs,
                junctions.stream()
                        .map(keys -> PointKeys.junction(keys, inflows))
                        .toList(),
                opened(study, StudyKeys.LINKS).stream().map(LinkKeys::read).toList(),
                opened(study, StudyKeys.GROUPS).stream()
                        .map(keys -> GroupKeys.read(keys, ids))
                        .toList(),
                study);
    }

    private static List<Settings> opened(Settings study, Key<List<Value>> list) {
        return StudyKeys.entries(study, list).stream()
                .map(entry -> StudyKeys.open(study, list, entry))
                .toList();
    }

    /** An entry that no edit has touched is the same node, so scenarios share its reservoir and its curves. */
    private TypedReservoir reservoir(Value entry, Settings study) {
        TypedReservoir known = soundReservoirs.get(entry.node());
        if (known != null && known.keys().timing().equals(study.timing())) {
            return known;
        }
        int errors = entry.problems().errorCount();
        TypedReservoir typed = ReservoirKeys.read(StudyKeys.open(study, StudyKeys.RESERVOIRS, entry));
        LimitChecks.check(typed);
        CurveChecks.check(typed);
        if (entry.problems().errorCount() == errors) {
            soundReservoirs.putIfAbsent(entry.node(), typed);
        }
        return typed;
    }
}
