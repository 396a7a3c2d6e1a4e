package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.text.MonthNames;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.TextDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds the separator of a text file and cuts it into cells. */
final class TextGrids {
    private static final int SAMPLED_LINES = 500;
    private static final int SAMPLED_CHARS = 20_000;
    private static final int MOST_LINES_IN_A_CELL = 8;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern OPEN_QUOTE_IN_COMMENT = Pattern.compile("(?m)^#[^\"\\r\\n]*+\"[^\"\\r\\n]*+$");

    private TextGrids() {}

    static Grid read(Location file, byte[] bytes, TableOptions options) {
        TextDecoder.Decoded decoded = TextDecoder.decode(file, bytes, options.encoding());
        String text = decoded.text();
        if (text.indexOf('#') >= 0 && text.indexOf('"') >= 0) {
            text = OPEN_QUOTE_IN_COMMENT
                    .matcher(text)
                    .replaceAll(line -> Matcher.quoteReplacement(line.group().replace('"', ' ')));
        }
        List<String> sample = dataLines(file, text);
        Character given = options.separator();
        char separator = given == null ? separator(sample) : given;
        if (given == null
                && separator == ','
                && options.firstDate() != null
                && Objects.equals(options.decimal(), ',')) {
            separator = ';'; // One value to a line, with nothing beside it to show the separator.
        }
        String description = "text in " + decoded.charset().name() + ", separated by " + name(separator);
        return separator == ' '
                ? SpacedText.read(file, text, sample, description)
                : separated(new Grid(file, Grid.Origin.SEPARATED, separator, description), text);
    }

    private static Grid separated(Grid grid, String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(grid.separator())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(grid.separator() != '\t')
                .setTrailingData(true)
                .get();
        requireWithinLimits(grid, text);
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (parser.getCurrentLineNumber() - line > MOST_LINES_IN_A_CELL) {
                    throw openQuote(grid, line);
                }
                for (String cell : record.values()) {
                    grid.add(cell);
                }
                grid.endRow(line);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw openQuote(grid, line);
        }
        return grid;
    }

    /** The parser holds a whole line's cells at once, so they are counted before it starts. */
    private static void requireWithinLimits(Grid grid, String text) {
        int cells = 0;
        int allCells = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '\n' || c == grid.separator()) && ++allCells > Limits.TABLE_CELLS) {
                throw Grid.tooLarge(grid.file());
            }
            cells = c == '\n' || c == '\r' ? 0 : cells + (c == grid.separator() ? 1 : 0);
            if (cells > Limits.TABLE_COLUMNS) {
                throw grid.refusal(0, "has more than the limit of " + Limits.TABLE_COLUMNS + " columns");
            }
        }
    }

    private static InputException openQuote(Grid grid, int line) {
        return grid.refusal(line, "a quotation mark opens here and is not closed; remove it or close it");
    }

    /** Lines from all through the file that look like data, and not like titles or notes. */
    private static List<String> dataLines(Location file, String text) {
        List<String> withDigits = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        int stride = text.length() / (SAMPLED_LINES * 100) | 1;
        Iterator<String> lines = text.lines().iterator();
        for (int index = 0; lines.hasNext(); index++) {
            String whole = lines.next();
            if (index > Limits.TABLE_CELLS / 2) {
                throw Grid.tooLarge(file);
            }
            if (index > SAMPLED_LINES && index % stride != 0) {
                continue;
            }
            String line = whole.substring(0, Math.min(whole.length(), SAMPLED_CHARS));
            long digits = line.chars().filter(Character::isDigit).count();
            if (digits > 0 && !line.strip().startsWith("#")) {
                withDigits.add(line);
                if (digits >= line.chars().filter(Character::isLetter).count()) {
                    figures.add(line);
                }
            }
        }
        return figures.size() * 3 >= withDigits.size() ? figures : withDigits;
    }

    private static char separator(List<String> sample) {
        List<String> lines = sample.stream()
                .map(line -> QUOTED.matcher(line).replaceAll("q").strip())
                .toList();
        for (char candidate : new char[] {';', '\t', '|'}) {
            if (most(lines, line -> line.indexOf(candidate) >= 0)) {
                return candidate == '\t' && most(lines, line -> line.contains(",\t")) ? ',' : candidate;
            }
        }
        if (most(lines, line -> line.indexOf(',') >= 0)) {
            return most(lines, TextGrids::hasCommasOnlyInNumbers) ? ' ' : ',';
        }
        if (most(lines, line -> line.indexOf(' ') >= 0)) {
            return ' ';
        }
        // Most rows may end with a blank cell.
        return most(sample, line -> line.indexOf('\t') > 0) ? '\t' : ',';
    }

    /** True of "1966-10 205,9", but not of "1966-10, 205.9" or "Oct 1966,205". */
    private static boolean hasCommasOnlyInNumbers(String line) {
        String[] words = line.split("\\s+", -1);
        for (int i = 0; i < words.length; i++) {
            if (words[i].indexOf(',') >= 0) {
                boolean afterMonth = i > 0 && MonthNames.parse(words[i - 1]) != null && words[i].matches("\\d{2,4},.*");
                if (!Numbers.isNumber(words[i])
                        || words[i].endsWith(",")
                        || (afterMonth && i <= 2 && !words[0].matches("\\d{4}"))) {
                    return false;
                }
            }
        }
        return words.length > 1;
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return lines.stream().filter(test).count() * 2 > lines.size();
    }

    private static String name(char separator) {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "'" + separator + "'";
        };
    }
}
