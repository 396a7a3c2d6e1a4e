package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Level;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text summary's warnings, and the notes that no other part of it has. */
final class FindingLines {
    private static final int MOST_WARNINGS = 8;

    private static final Set<Topic> TOLD_ELSEWHERE = Set.of(Topic.OWED_SPILL, Topic.OUTLOOK);

    /** These are much the same in every run, or the short summary says them in fewer words. */
    private static final Set<Topic> ONLY_IN_FULL = Set.of(
            Topic.FIRM_POWER,
            Topic.TIME_STEP,
            Topic.FORESIGHT,
            Topic.TRAINING,
            Topic.UPPER_BOUND,
            Topic.LARGE_GAPS,
            Topic.BACKCAST);

    /** Their first two sentences say what was found, and the rest is detail. */
    private static final Set<Topic> SHORTENED = Set.of(Topic.SHORTFALLS, Topic.POOR_FIT, Topic.COORDINATION);

    private static final Pattern BETWEEN_SENTENCES = Pattern.compile("(?<=\\.) (?=[A-Z])");

    private FindingLines() {}

    static List<String> of(Summary summary, boolean full) {
        List<String> lines = new ArrayList<>(List.of(""));
        List<Finding> warnings = summary.findings().stream()
                .filter(finding -> finding.level() == Level.WARNING)
                .toList();
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> lines.addAll(Wording.wrap("Warning: ", text(warning, full))));
        if (warnings.size() > MOST_WARNINGS) {
            lines.add("The report has " + Wording.counted(warnings.size() - MOST_WARNINGS, "more warning") + ".");
        }
        summary.findings().stream()
                .filter(finding -> finding.level() == Level.NOTE && isOwnNote(finding.topic(), summary))
                .filter(note -> full || !ONLY_IN_FULL.contains(note.topic()))
                .forEach(note -> lines.addAll(Wording.wrap("- ", text(note, full))));
        return lines.size() > 1 ? lines : List.of();
    }

    private static String text(Finding finding, boolean full) {
        return full || !SHORTENED.contains(finding.topic())
                ? finding.text()
                : BETWEEN_SENTENCES.splitAsStream(finding.text()).limit(2).collect(Collectors.joining(" "));
    }

    private static boolean isOwnNote(Topic topic, Summary summary) {
        return !TOLD_ELSEWHERE.contains(topic)
                && !AnswerLines.TOPICS.contains(topic)
                && (topic != Topic.FORESIGHT || summary.ladder().isEmpty());
    }
}
