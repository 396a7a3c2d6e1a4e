package hydrosweep.jobs.internal.tabular.text;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The thousands and millions by which a heading scales its numbers. All text is folded. */
public final class Multipliers {
    /** Stands in a heading for a unit that has been understood. */
    static final String UNIT = "§";

    private static final String HUNDREDS = "hundreds?";
    private static final String THOUSANDS = "thousands?|thous|ths|tsd|tausend|miles(?= de)|milhares|milliers";
    private static final String MILLIONS = "millions?|millionen|milyon|millones|milhoes|milioni|mio|mln";
    private static final String BILLIONS = "billions?|milyar|bn|mrd";
    private static final String WORDS = String.join("|", HUNDREDS, THOUSANDS, MILLIONS, BILLIONS);

    /** No gauge or dam is called so. */
    private static final String PLAIN =
            WORDS + "|1(?:[,. ]?000){1,3}s?|['’]000s?|000s|10(?:\\^|\\*\\*)-?\\d|1e[+-]?0?\\d";

    /** These may be a gauge's number. A raised power is folded: 10³ is 103. */
    private static final String NUMERALS = "10-?[369]|10{1,9}|000|0[.,]0{0,8}1";

    /** Before a unit. */
    static final String LEADING = "(?:[x×] ?)?(?:" + PLAIN + "|(?:10[369]|mill|bin)(?=[ ._x*]{0,3}m\\^?3))"
            + "|(?:[x×] ?|(?<=[(\\[*]|\\bin ))(?:" + NUMERALS + ")";

    private static final String END = "(?![\\p{L}\\p{N}])";
    private static final Pattern BY_SIGN = Pattern.compile("(?:(?<=[^\\p{L}\\p{N}])(?<!\\d )x|(?<=.)[×*]|(?<=" + UNIT
            + " ?)/) ?(" + PLAIN + "|" + NUMERALS + ")" + END);
    private static final Pattern BY_WORD =
            Pattern.compile("(?<![\\p{L}\\p{N}])(?:[(\\[] ?(?:in )?(" + PLAIN + ") ?[)\\]]"
                    + "|in (thousands|millions|hundreds|billions)|" + UNIT + "[ ,_]*(" + WORDS + ")(?! \\p{L}))" + END);
    private static final Pattern OF_OTHER_UNIT = Pattern.compile("(?<![\\p{L}\\p{N}])(" + PLAIN
            + ")[ _.]*(?:of )?(?:acres?|ha|km2|m2|sq|[kmgt]wh?|(?:kilo|mega|giga)watt\\p{L}*|\\S{1,4} ?/ ?mwh)" + END);

    /**
     * A multiplier that stands apart from a unit of water.
     *
     * @param byWord false for one such as "x 10", which may as well say that the values were multiplied
     */
    public record Multiplier(String text, double factor, boolean byWord) {
        /** What one of the file's numbers may stand for. */
        public List<Double> factors() {
            return byWord ? List.of(factor) : List.of(factor, 1 / factor);
        }
    }

    private Multipliers() {}

    /** In a text whose units of water are {@link #UNIT}; null without one. */
    static @Nullable Multiplier find(String text) {
        return find(text, BY_SIGN, BY_WORD, OF_OTHER_UNIT);
    }

    /** That of a unit of water, from the text at its sides. */
    static @Nullable Multiplier beside(String before, String after) {
        return find(before + UNIT + after, BY_SIGN, BY_WORD);
    }

    private static @Nullable Multiplier find(String text, Pattern... patterns) {
        for (Pattern pattern : patterns) {
            Matcher match = pattern.matcher(text.replaceAll("[(\\[" + UNIT + "]", " $0"));
            if (match.find()) {
                String found = IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow();
                return new Multiplier(found, factor(found), !pattern.equals(BY_SIGN));
            }
        }
        return null;
    }

    static double factor(String multiplier) {
        String text = multiplier.replaceAll("^[x×'’ ]+|(?<=0)s$", "");
        if (!Numbers.isDigit(text.charAt(0))) {
            return text.matches(HUNDREDS)
                    ? 100
                    : text.matches(MILLIONS + "|mill") ? 1e6 : text.matches(BILLIONS) ? 1e9 : 1000;
        }
        return Double.parseDouble(
                text.matches("0[.,].*")
                        ? text.replace(',', '.')
                        : text.replaceFirst("^10(\\^|\\*\\*|(?=-?[369]))", "1e")
                                .replaceAll("[,. ]", "")
                                .replaceFirst("^000", "1000"));
    }
}
