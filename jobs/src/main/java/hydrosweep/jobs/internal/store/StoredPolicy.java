package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.io.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A committed policy.
 *
 * @param stored all its files, the marker last
 */
record StoredPolicy(PolicyFiles files, List<StoredFile> stored) {

    /** Reads a policy's marker; empty if there is none, or it is damaged or another run's. */
    static Optional<StoredPolicy> read(PolicyFiles files) throws IOException {
        byte[] marker = FileOperations.readIfPresent(files.root().child(files.markerPath()));
        PolicyFiles.Contents contents = marker == null ? null : Sealed.parse(marker, PolicyFiles.Contents.class);
        if (marker == null || contents == null || !contents.runId().equals(files.runId())) {
            return Optional.empty();
        }
        List<StoredFile> stored = new ArrayList<>(contents.files());
        stored.add(StoredFile.of(files.markerPath(), marker));
        return Optional.of(new StoredPolicy(files, stored));
    }

    /** The run's policies whose files are all whole: one attempt at each, from the first root first. */
    static Collection<StoredPolicy> under(List<Location> roots, String runId, Consumer<String> notes)
            throws IOException {
        Map<PolicyKey, StoredPolicy> whole = new LinkedHashMap<>();
        for (Location root : roots) {
            for (String name : FileOperations.list(root.child(Layout.POLICIES))) {
                PolicyKey key = PolicyKey.ofFile(name).orElse(null);
                if (key != null && !whole.containsKey(key)) {
                    read(new PolicyFiles(key, PolicyKey.attemptOf(name), runId, root))
                            .ifPresent(found -> found.fault()
                                    .ifPresentOrElse(
                                            fault -> notes.accept(
                                                    "The stored " + fault + "; that policy is made again."),
                                            () -> whole.put(key, found)));
                }
            }
        }
        return whole.values();
    }

    private Optional<String> fault() {
        return stored.stream()
                .flatMap(file -> file.fault(files.root()).stream())
                .findFirst();
    }
}
