package hydrosweep.jobs.internal.input;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.OperationKeys;
import hydrosweep.jobs.internal.input.sections.PolicyKeys;
import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.store.EarlierPolicies;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.RunSeries;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.PolicySettings;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads how each scenario gets its policy. Scenarios that take the same one from an earlier run share it. */
final class PolicyReader {
    /** By the folder as the study names it, which may be a series' {@code latest}. */
    private final Map<Location, OpenedRun> runs = new LinkedHashMap<>();

    private final Set<Location> files = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private record Wanted(String scenario, Mode mode) {}

    private record OpenedRun(EarlierPolicies stored, String manifestSha256, Map<Wanted, Policy> taken) {}

    PolicySettings read(Settings operation, Variant variant) {
        PolicyKeys.EarlierRun from = operation.find(OperationKeys.POLICY_FROM);
        Map<Mode, Policy> reused = new EnumMap<>(Mode.class);
        if (from != null && operation.get(OperationKeys.HORIZON) == Operation.Horizon.POLICY) {
            try {
                reuse(from, variant, operation.get(OperationKeys.MODES), reused);
            } catch (InputException refusal) {
                refusal.problems()
                        .forEach(problem -> from.folder()
                                .error(
                                        problem.file().isEmpty()
                                                ? "names no folder: " + problem.message()
                                                : "names " + problem.file() + ", which " + problem.message()));
            } catch (IOException e) {
                from.folder().error("names a run that cannot be read: " + e.getMessage());
            }
        }
        return new PolicySettings(
                operation.get(OperationKeys.CAUTION), operation.find(OperationKeys.TRAINING_YEAR), reused);
    }

    private void reuse(PolicyKeys.EarlierRun from, Variant variant, List<Mode> modes, Map<Mode, Policy> into)
            throws IOException {
        Location typedIn = from.folder().node().place().file();
        Location folder = typedIn.sibling(from.folder().text());
        OpenedRun run = opened(folder, typedIn);
        String scenario = scenario(from, folder, run.stored().scenarios(), variant);
        if (scenario == null) {
            return;
        }
        for (Mode mode : modes) {
            List<Location> own = run.stored().files(scenario, mode);
            if (own.isEmpty()) {
                throw new InputException(
                        folder,
                        0,
                        "has no policy for " + scenario + " in " + Table.label(mode)
                                + " mode. Take that mode out of operation.modes, or leave out policy_from to train both");
            }
            Wanted wanted = new Wanted(scenario, mode);
            if (!run.taken().containsKey(wanted)) {
                run.taken().put(wanted, run.stored().read(scenario, mode));
            }
            into.put(mode, run.taken().get(wanted));
            files.addAll(own);
        }
        notes.add("The policy of " + scenario + " is taken from the run in " + folder);
    }

    private OpenedRun opened(Location folder, Location typedIn) throws IOException {
        OpenedRun run = runs.get(folder);
        if (run == null) {
            Location followed = RunSeries.followed(folder);
            if (!followed.exists()) {
                throw new InputException(
                        folder,
                        0,
                        "does not exist. A relative path starts from the folder of " + typedIn.name()
                                + "; to train a policy instead, leave out policy_from");
            }
            EarlierPolicies stored = EarlierPolicies.in(followed);
            run = new OpenedRun(stored, InputFiles.sha256(stored.manifest()), new LinkedHashMap<>());
            runs.put(folder, run);
        }
        return run;
    }

    /** Null if the one that is named has no policy. */
    private static @Nullable String scenario(
            PolicyKeys.EarlierRun from, Location folder, List<String> known, Variant variant) {
        if (known.isEmpty()) {
            throw new InputException(
                    folder,
                    0,
                    "holds no policy. Name a run with operation.horizon: policy, or leave out policy_from to train one");
        }
        Value named = from.scenario();
        if (named == null) {
            return Stream.of(variant.name(), variant.family())
                    .filter(known::contains)
                    .findFirst()
                    .or(() -> known.size() == 1 ? Optional.of(known.get(0)) : Optional.empty())
                    .orElseThrow(() -> new InputException(
                            folder,
                            0,
                            "holds several policies, and none of this scenario's name. Write {run: "
                                    + Spelling.shortened(from.folder().text()) + ", scenario: NAME}. "
                                    + Spelling.advice("", known)));
        }
        if (!known.contains(named.text())) {
            named.error("is " + Spelling.quoted(named.text()) + ", for which " + folder + " holds no policy. "
                    + Spelling.advice(named.text(), known));
            return null;
        }
        return named.text();
    }

    /** Each run's manifest, under a name that stays when {@code latest} moves. */
    List<LoadedStudy.InputFile> inputs(Function<Location, String> nameOf) {
        List<LoadedStudy.InputFile> inputs = new ArrayList<>();
        runs.forEach((folder, run) -> inputs.add(new LoadedStudy.InputFile(
                nameOf.apply(folder.child(Manifest.FILE)),
                run.stored().manifest(),
                run.manifestSha256(),
                sha256(run.taken().values().stream().map(PolicyReader::sha256).distinct()))));
        return inputs;
    }

    /** The files of the policies that were taken. */
    List<Location> files() {
        return List.copyOf(files);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** It stays when the earlier run is extended or mended. Javas differ in the decimals that they print. */
    private static String sha256(Policy policy) {
        return sha256(policy.terms().stream()
                .map(term -> Arrays.asList(
                                term.kind(),
                                term.river(),
                                term.month(),
                                term.wetness(),
                                term.reservoir(),
                                term.otherReservoir(),
                                Double.toHexString(term.value()))
                        .toString())
                .sorted());
    }

    private static String sha256(Stream<String> lines) {
        return InputFiles.sha256(lines.collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8));
    }
}
