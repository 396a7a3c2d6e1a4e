package hydrosweep.jobs.internal.tabular.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares words whatever their case, accents and spacing, and quotes them in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Words() {}

    /** Lower case without accents; the Turkish dotted and dotless i are one letter, and ³ is 3. */
    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                folded.append(
                        switch (c) {
                            case 'ı' -> 'i';
                            case '−', '–', '—' -> '-';
                            default -> Character.toLowerCase(c);
                        });
            }
        }
        return folded.toString().strip();
    }

    /** Only the letters and digits, folded. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        fold(text).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Whether a run of letters or digits in the text is one of some folded words. */
    public static boolean hasAny(String text, Set<String> words) {
        return BETWEEN_WORDS.splitAsStream(fold(text)).anyMatch(words::contains);
    }

    /** The folded runs of letters or digits. */
    public static List<String> split(String text) {
        return BETWEEN_WORDS
                .splitAsStream(fold(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public static Set<String> set(String spaced) {
        return Set.copyOf(Arrays.asList(spaced.split(" ", -1)));
    }

    /** A choice as a study spells it. */
    public static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A cell, made short and safe to print. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Text as a study must write it, for a cure that is to be copied. */
    public static String value(String text) {
        return text.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_/-]{0,60}") ? text : quote(text.replace("'", "''"));
    }

    /** A number without an exponent or needless zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String list(List<String> items) {
        return items.size() <= LONGEST_LIST
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, LONGEST_LIST)) + " and " + (items.size() - LONGEST_LIST) + " more";
    }

    public static String quoteAll(List<String> items) {
        return list(items.stream().map(Words::quote).toList());
    }

    /** Such as "1 row" or "3 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** To four digits. */
    public static String rounded(double value) {
        return plain(new BigDecimal(value).round(new MathContext(4)).doubleValue());
    }
}
