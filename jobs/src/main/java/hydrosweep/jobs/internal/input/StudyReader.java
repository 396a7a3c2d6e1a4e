package hydrosweep.jobs.internal.input;

import hydrosweep.jobs.internal.input.LoadedStudy.InputFile;
import hydrosweep.jobs.internal.input.checks.MeterChecks;
import hydrosweep.jobs.internal.input.checks.RuleChecks;
import hydrosweep.jobs.internal.input.checks.StudyYears;
import hydrosweep.jobs.internal.input.files.DataFiles;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.BackcastKeys;
import hydrosweep.jobs.internal.input.sections.CalendarKeys;
import hydrosweep.jobs.internal.input.sections.ObservedFiles;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.yaml.Section;
import hydrosweep.jobs.internal.input.yaml.TypedNumber;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.InputProblem;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.model.internal.study.Observations;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.Study.KeptSchedules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads and checks a study, with every scenario of it and every file that it names. */
public final class StudyReader {

    /** When the base is faulty, most of what further scenarios would add is its echo. */
    private static final int VARIANTS_TRIED_AFTER_ERRORS = 50;

    private final Location file;
    private final Problems problems = new Problems();
    private final DataFiles files;
    private final StudyText text;
    private final ScenarioReader scenarioReader = new ScenarioReader();
    private final List<String> observedNotes = new ArrayList<>();

    private StudyReader(Location file, InputFiles contents) {
        this.file = file;
        files = DataFiles.of(contents);
        text = new StudyText(files);
    }

    /**
     * Reads the study with each {@code PATH=VALUE} applied.
     *
     * @throws InputException with all the errors that were found
     */
    public static LoadedStudy read(Location file, List<String> sets) {
        return read(file, sets, new InputFiles());
    }

    static LoadedStudy read(Location file, List<String> sets, InputFiles contents) {
        return new StudyReader(file, contents).read(sets);
    }

    private LoadedStudy read(List<String> sets) {
        YamlNode.Mapping typed = text.edited(text.load(file, problems), edits(sets), problems);
        Section top = new Value(typed, "", problems).section();
        Settings keys = new Settings(StudyKeys.KEYS, top, files);
        checkFormat(keys);
        String name = Objects.requireNonNullElse(
                keys.find(StudyKeys.NAME), file.name().replaceFirst("(?i)(?<=.)\\.ya?ml$", ""));
        Scenario base = scenarioReader.read(keys, Variant.BASE);
        List<Variant> variants = Variants.read(keys);
        Settings output = keys.get(StudyKeys.OUTPUT);
        KeptSchedules schedules = output.get(StudyKeys.SCHEDULES);
        output.finish();
        BackcastKeys.ObservedFile generation = keys.find(StudyKeys.OBSERVED_GENERATION);
        BackcastKeys.ObservedFile storage = keys.find(StudyKeys.OBSERVED_STORAGE);
        Observations observed = base == null
                ? Observations.NONE
                : new ObservedFiles(
                                base,
                                keys.get(StudyKeys.CALENDAR).get(CalendarKeys.YEAR_STARTS),
                                files.contents(),
                                observedNotes)
                        .read(generation, storage);
        if (base != null && generation != null && !problems.hasErrors()) {
            new MeterChecks(observed, base, generation.place()).check();
        }
        keys.finish();

        List<Scenario> scenarios = new ArrayList<>(base == null ? List.of() : List.of(base));
        VariantProblems errors = new VariantProblems(problems.errors());
        VariantProblems warnings = new VariantProblems(problems.warnings());
        int tried = problems.hasErrors() ? Math.min(variants.size(), VARIANTS_TRIED_AFTER_ERRORS) : variants.size();
        for (Variant variant : variants.subList(1, tried)) {
            Problems own = readVariant(typed, variant, scenarios);
            errors.add(variant, own.errors());
            warnings.add(variant, own.warnings());
        }
        List<InputProblem> allErrors = inOrder(problems.errors(), errors);
        if (!allErrors.isEmpty()) {
            throw new InputException(allErrors);
        }
        if (scenarios.size() < variants.size()) {
            throw new IllegalStateException("A scenario was left unread without an error");
        }
        RuleChecks.checkUsed(scenarioReader.firstRule(), scenarios, problems);
        return new LoadedStudy(
                new Study(name, List.copyOf(scenarios), schedules, observed),
                top.resolved(),
                inputs(),
                scenarioReader.policies.files(),
                Stream.concat(
                                inOrder(problems.warnings(), warnings).stream(),
                                scenarioReader.policyChecks.warnings().stream())
                        .map(InputProblem::toString)
                        .toList(),
                notes(scenarios.get(0)));
    }

    private List<String> notes(Scenario base) {
        List<String> prices = files.prices()
                .notes(() -> StudyYears.standFor(base).stream()
                        .map(base.calendar()::steps)
                        .toList());
        return Stream.of(
                        scenarioReader.notes(),
                        files.curves().notes(),
                        files.values().notes(),
                        prices,
                        scenarioReader.policies.notes(),
                        observedNotes)
                .flatMap(List::stream)
                .toList();
    }

    private List<Edit> edits(List<String> sets) {
        List<Edit> edits = new ArrayList<>();
        for (String set : sets) {
            try {
                edits.add(Edit.parse(set, file, problems));
            } catch (InputException e) {
                problems.addAll(e);
            }
        }
        return edits;
    }

    /** A newer study is refused alone: its other keys would only bury that cause. */
    private static void checkFormat(Settings keys) {
        Value format = keys.placeOf(StudyKeys.FORMAT);
        if (TypedNumber.parse(format.node().text()).orElse(0) >= StudyKeys.NEWEST_FORMAT + 1) {
            String message = "format is " + format.node().text() + ", but this Hydrosweep reads only format "
                    + StudyKeys.NEWEST_FORMAT + "; use a newer Hydrosweep";
            throw new InputException(List.of(format.node().place().problem(message)));
        }
        keys.get(StudyKeys.FORMAT);
    }

    private Problems readVariant(YamlNode.Mapping base, Variant variant, List<Scenario> into) {
        Problems own = new Problems();
        Section top = new Value(text.edited(base, variant.edits(), own), "", own).section();
        Settings keys = new Settings(StudyKeys.KEYS, top, files);
        Scenario scenario = scenarioReader.read(keys, variant);
        keys.finish();
        if (scenario != null) {
            into.add(scenario);
        }
        return own;
    }

    /** The base study's problems by file and line, then those of its scenarios. */
    private List<InputProblem> inOrder(List<InputProblem> ofBase, VariantProblems ofVariants) {
        Comparator<InputProblem> byPlace = Comparator.<InputProblem, Boolean>comparing(
                        problem -> !problem.file().equals(file.toString()))
                .thenComparing(InputProblem::file)
                .thenComparingInt(InputProblem::line);
        return Stream.concat(ofBase.stream().sorted(byPlace), ofVariants.list().stream())
                .toList();
    }

    private List<InputFile> inputs() {
        List<InputFile> inputs = new ArrayList<>();
        files.contents()
                .sha256()
                .forEach((location, digest) ->
                        inputs.add(new InputFile(nameOf(location), location, digest, text.valuesSha256(location))));
        inputs.addAll(scenarioReader.policies.inputs(this::nameOf));
        return inputs;
    }

    private String nameOf(Location input) {
        String folder = file.address()
                .substring(0, file.address().length() - file.name().length());
        String path = input.toString();
        return path.startsWith(folder) ? path.substring(folder.length()) : path;
    }
}
