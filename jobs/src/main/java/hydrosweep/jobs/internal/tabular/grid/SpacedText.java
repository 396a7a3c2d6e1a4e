package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text at spaces. Where its columns line up, a cell goes by its place, so that a blank moves no others. */
final class SpacedText {
    // A quoted text, or a word with the time of day or bracketed unit that follows it.
    private static final Pattern WORD =
            Pattern.compile("\"[^\"]*+\"|\\S++(?: \\d\\d?:\\d\\d\\S*+(?: [AP]M\\b)?| [(\\[][^)\\]]{1,20}[)\\]])?");

    private record Word(String text, int from, int until) {}

    private SpacedText() {}

    static Grid read(Location file, String text, List<String> sample, String description) {
        List<Word> columns =
                alignedColumns(sample.stream().map(SpacedText::words).toList());
        Grid grid = new Grid(file, columns.isEmpty() ? Grid.Origin.RAGGED : Grid.Origin.PLACED, ' ', description);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            List<Word> words = words(line);
            if (headsMatrix(line, columns)) {
                List<String> cells = placed(words(line.replaceFirst("#", " ")), columns);
                cells.set(0, "#" + cells.get(0));
                cells.forEach(grid::add);
                grid.endRow(number);
                continue;
            }
            if (!words.isEmpty() && words.get(0).text().equals("#")) {
                // The mark joins the first word, so that commented headings stay above their columns.
                words = words(line.replaceFirst("#\\s+", "#"));
            }
            boolean inOrder = columns.isEmpty() || line.strip().startsWith("#") || fills(words, columns);
            (inOrder ? words.stream().map(Word::text).toList() : placed(words, columns)).forEach(grid::add);
            grid.endRow(number);
        }
        return grid;
    }

    /** Whether a comment has more words than there are columns, and a month above each of twelve. */
    private static boolean headsMatrix(String line, List<Word> columns) {
        if (columns.isEmpty() || !line.strip().startsWith("#")) {
            return false;
        }
        List<Word> words = words(line.replaceFirst("#", " "));
        return words.size() > columns.size()
                && placed(words, columns).stream()
                                .filter(cell -> MonthNames.parse(cell) != null)
                                .count()
                        == 12;
    }

    /** Whether there is a word for each column. Headings often stand askew, but numbers must be in their places. */
    private static boolean fills(List<Word> words, List<Word> columns) {
        if (words.size() != columns.size()) {
            return false;
        }
        Word last = words.get(words.size() - 1);
        return last.from() < columns.get(columns.size() - 1).until()
                || !Numbers.isNumber(words.get(1).text())
                || Numbers.isNumber(last.text());
    }

    private static List<Word> words(String line) {
        List<Word> words = new ArrayList<>();
        Matcher word = WORD.matcher(line);
        while (words.size() <= Limits.TABLE_COLUMNS && word.find()) {
            String text = word.group();
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            words.add(new Word(quoted ? text.substring(1, text.length() - 1) : text, word.start(), word.end()));
        }
        return words;
    }

    /** The extent of each column, or none if the full lines do not agree on them. */
    private static List<Word> alignedColumns(List<List<Word>> lines) {
        Map<Integer, List<List<Word>>> byCount = new TreeMap<>(Comparator.reverseOrder());
        lines.forEach(line ->
                byCount.computeIfAbsent(line.size(), count -> new ArrayList<>()).add(line));
        List<List<Word>> full = byCount.values().stream()
                .filter(group -> group.size() * 5 >= lines.size())
                .findFirst()
                .orElse(List.of());
        List<Word> columns = new ArrayList<>();
        boolean padded = false;
        for (int column = 0; !full.isEmpty() && column < full.get(0).size(); column++) {
            int from = Integer.MAX_VALUE;
            int until = 0;
            for (List<Word> line : full) {
                Word word = line.get(column);
                from = Math.min(from, word.from());
                until = Math.max(until, word.until());
                padded |= column > 0 && word.from() - line.get(column - 1).until() > 1;
            }
            if (column > 0 && from < columns.get(column - 1).until()) {
                return List.of();
            }
            columns.add(new Word("", from, until));
        }
        return padded ? columns : List.of();
    }

    private static List<String> placed(List<Word> words, List<Word> columns) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        int column = 0;
        for (Word word : words) {
            while (column + 1 < columns.size()
                    && overlap(word, columns.get(column + 1)) > overlap(word, columns.get(column))) {
                column++;
            }
            String before = cells.get(column);
            if (word.from() >= columns.get(columns.size() - 1).until()
                    && Numbers.isNumber(cells.get(columns.size() - 1))) {
                cells.add(word.text());
            } else {
                // Two spaces, so that two numbers are never read as one with its thousands set apart.
                cells.set(
                        column,
                        before.isEmpty()
                                ? word.text()
                                : before + (Numbers.isNumber(before) ? "  " : " ") + word.text());
            }
        }
        return cells;
    }

    /** Negative by the distance between them, if they are apart. */
    private static int overlap(Word word, Word column) {
        return Math.min(word.until(), column.until()) - Math.max(word.from(), column.from());
    }
}
