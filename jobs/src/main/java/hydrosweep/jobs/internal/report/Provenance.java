package hydrosweep.jobs.internal.report;

import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.summary.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The manifest as labelled lines, for the page and the workbook. */
public final class Provenance {
    private static final int LONGEST_VALUE = 2000;

    private Provenance() {}

    public static List<Map.Entry<String, String>> ofRun(Manifest manifest) {
        Manifest.Execution execution = manifest.execution();
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        lines.add(Map.entry("Years", Wording.byStatus(execution.counts())));
        lines.add(Map.entry("Started", execution.started()));
        lines.add(Map.entry("Run id", manifest.runId()));
        lines.add(Map.entry("Hydrosweep", manifest.productVersion() + " (solver " + manifest.solverVersion() + ")"));
        lines.add(Map.entry("Spark", execution.sparkVersion() + " on " + execution.master()));
        lines.add(Map.entry("Java", execution.javaVersion()));
        manifest.sets().forEach(set -> lines.add(Map.entry("--set", shortened(set))));
        return lines;
    }

    /** Each file's name and SHA-256. */
    public static List<Map.Entry<String, String>> inputs(Manifest manifest) {
        return manifest.inputs().stream()
                .map(input -> Map.entry(input.name(), input.sha256()))
                .toList();
    }

    /** The study with its defaults, by the paths that {@code --set} takes. The reservoirs, being long, come last. */
    public static List<Map.Entry<String, String>> settings(Manifest manifest) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        manifest.study().entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().equals("reservoirs")))
                .forEach(entry -> addSection(lines, entry.getKey(), entry.getValue()));
        return lines;
    }

    private static void addSection(List<Map.Entry<String, String>> lines, String path, @Nullable Object value) {
        if (value instanceof Map<?, ?> section) {
            section.forEach((key, part) -> lines.add(Map.entry(path + "." + key, shortened(inline(part)))));
        } else if (value instanceof List<?> entries) {
            for (Object entry : entries) {
                if (entry instanceof Map<?, ?> reservoir && reservoir.containsKey("id")) {
                    addSection(lines, path + "." + reservoir.get("id"), reservoir);
                } else {
                    lines.add(Map.entry(path, shortened(inline(entry))));
                }
            }
        } else {
            lines.add(Map.entry(path, shortened(inline(value))));
        }
    }

    /** Much as a study file would have it on one line. */
    private static String inline(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Provenance::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Wording.plain(number) : String.valueOf(value);
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_VALUE
                ? text
                : text.substring(0, LONGEST_VALUE) + "… (the rest is in " + Manifest.FILE + ")";
    }
}
