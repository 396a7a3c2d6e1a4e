package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.schema.PolicyTables;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The policies of a finished run. Only the manifest and the files of those that are asked for need be there. */
public final class EarlierPolicies {
    private final Location folder;
    private final Manifest manifest;
    private final Map<String, Map<Mode, List<StoredFile>>> filesByScenario = new LinkedHashMap<>();

    private EarlierPolicies(Location folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        for (StoredFile file : Objects.requireNonNullElse(manifest.files(), List.<StoredFile>of())) {
            PolicyKey.ofFile(folder.child(file.path()).name())
                    .filter(key -> file.isInTable()
                            && key.scenario() < manifest.scenarios().size())
                    .ifPresent(key -> filesByScenario
                            .computeIfAbsent(
                                    manifest.scenarios().get(key.scenario()).name(),
                                    unused -> new EnumMap<>(Mode.class))
                            .computeIfAbsent(key.mode(), unused -> new ArrayList<>())
                            .add(file));
        }
    }

    /** Throws an {@link InputException} unless the folder holds a finished run. */
    public static EarlierPolicies in(Location folder) throws IOException {
        return new EarlierPolicies(folder, RunFolder.finishedManifest(folder));
    }

    public Location manifest() {
        return folder.child(Manifest.FILE);
    }

    /** Those that have a policy. */
    public List<String> scenarios() {
        return List.copyOf(filesByScenario.keySet());
    }

    /** None if the run has no such policy. */
    public List<Location> files(String scenario, Mode mode) {
        return stored(scenario, mode).stream()
                .map(file -> folder.child(file.path()))
                .toList();
    }

    /** Throws an {@link InputException} if its files are damaged. */
    public Policy read(String scenario, Mode mode) throws IOException {
        List<String> faults = new ArrayList<>();
        Map<String, Location> byTable = new HashMap<>();
        for (StoredFile file : stored(scenario, mode)) {
            file.fault(folder).ifPresent(faults::add);
            byTable.put(file.folder(), folder.child(file.path()));
        }
        if (!faults.isEmpty()) {
            throw RunFolder.damaged(folder, manifest, faults);
        }
        return PolicyTables.read(table -> byTable.getOrDefault(table, folder.child(table)));
    }

    private List<StoredFile> stored(String scenario, Mode mode) {
        return filesByScenario.getOrDefault(scenario, Map.of()).getOrDefault(mode, List.of());
    }
}
