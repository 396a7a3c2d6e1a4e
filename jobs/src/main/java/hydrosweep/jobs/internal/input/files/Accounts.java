package hydrosweep.jobs.internal.input.files;

import hydrosweep.jobs.internal.io.Location;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How files were understood, for {@code validate}. Each file has one entry, in which each line stands once. */
public final class Accounts {
    private final Map<String, Set<String>> linesByHead = new LinkedHashMap<>();

    /** An indented line belongs to the last that is not. */
    public void add(List<String> account) {
        Set<String> entry = new LinkedHashSet<>();
        for (String line : account) {
            if (line.startsWith(" ")) {
                entry.add(line);
            } else {
                entry = linesByHead.computeIfAbsent(line, unseen -> new LinkedHashSet<>());
            }
        }
    }

    void add(Location file, String holds, List<String> ofTable, String use) {
        add(Stream.concat(
                        Stream.of(file + ": " + holds),
                        Stream.concat(ofTable.stream(), Stream.of(use)).map(line -> "  " + line))
                .toList());
    }

    public List<String> lines() {
        return linesByHead.entrySet().stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry.getKey()), entry.getValue().stream()))
                .toList();
    }
}
