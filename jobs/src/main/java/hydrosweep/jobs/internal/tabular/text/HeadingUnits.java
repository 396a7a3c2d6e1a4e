package hydrosweep.jobs.internal.tabular.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the units that a heading or a title names. */
public final class HeadingUnits {
    private static final int LONGEST_TEXT = 400;
    private static final int NEAR = 20;

    /** These are words or names too, and so count only in brackets or after an underscore. */
    private static final Pattern OTHER = Pattern.compile(
            "(?:[(\\[] ?|(?<=\\p{L})_)(mm|cm|m|masl|met(?:re|er)s|ft|feet|in|inch(?:es)?|km2|m2|ha|acres?|sq\\.? ?(?:mi|miles?|km|ft)|mi2|ft2|[kmgt]wh?|mwmed)(?: ?[)\\]]|$)");

    private static final Pattern NUMBER_BEFORE = Pattern.compile("[(\\[] ?10[e^*+-]+\\d+ ?$");
    /** No year, and no power of ten. */
    private static final Pattern AMOUNT_BEFORE =
            Pattern.compile("(?<![\\d.,^e*-])(?!(?:19|20)\\d\\d |10[369] |1[0,.]* )\\d[\\d.,]* $");

    private static final Pattern DIVISOR_AFTER = Pattern.compile("/(?:\\d+ ?\\p{L}|ha\\b|m\\^?2|mi\\^?2|acre)");
    /** As in l/(s·km²). */
    private static final Pattern TWO_DIVISORS = Pattern.compile("/ ?\\((\\p{L}+)[ *·.]+(\\w+)\\)");

    /** Something per time, volume or area, a temperature or a percentage. Upstream and downstream are u/s and d/s. */
    private static final Pattern UNIT_LIKE = Pattern.compile("(?<![\\p{L}\\p{N}/])(?![ud]/s)(?:"
            + "\\p{L}{1,6}\\^?\\d? ?/ ?(?:s|sec|min|h|hr|d|day|wk|week|month|yr|year|l|kg|k?m\\^?[23]|ha)"
            + "|\\p{L}{1,6}\\^?\\d?[ .·]?(?:s|h|d|day|m|l)\\^?-[123](?= ?[)\\]])"
            + "|\\p{L}{1,6}\\d? ?/ ?(?:\\d+ ?\\p{L}+|\\([^)]*)|tcm|tmc|tmcft|mcft|bcf|mcf|cmd|cmh|cfm|cfd|lpm|imgd|m3[dh]"
            + "|° ?[cf]|deg ?[cf]|%)(?= ?[)\\]]|$)");

    /**
     * A unit as it was found.
     *
     * @param unit null if it is none that an inflow may have
     * @param monthly whether it says that it is a month's
     */
    public record Named(String text, @Nullable InflowUnit unit, boolean monthly) {}

    private HeadingUnits() {}

    /** A multiplier that can be read in two ways gives a unit for each. */
    public static List<Named> ofWater(String text) {
        List<Named> found = new ArrayList<>();
        String folded = folded(text);
        Matcher match = UnitGrammar.UNIT.matcher(folded);
        while (match.find()) {
            InflowUnit read = UnitGrammar.unit(match);
            InflowUnit unit = read != null && isWhole(folded, match, read) ? read : null;
            boolean monthly = UnitGrammar.isMonthly(match);
            // A title may speak of a million acres too.
            Multipliers.Multiplier apart = Multipliers.beside(
                    folded.substring(Math.max(0, match.start() - NEAR), match.start()),
                    folded.substring(match.end(), Math.min(folded.length(), match.end() + NEAR)));
            if (unit == null || apart == null) {
                found.add(new Named(match.group(), unit, monthly));
            } else {
                String both = match.group() + " with the multiplier " + apart.text();
                apart.factors().forEach(factor -> found.add(new Named(both, unit.times(factor), monthly)));
            }
        }
        return found;
    }

    /** In a title, a volume after a number is an amount, such as a capacity. */
    public static List<Named> ofTitle(String title) {
        String text = folded(title);
        return ofWater(UnitGrammar.UNIT.matcher(text).replaceAll(match -> {
            InflowUnit unit = UnitGrammar.whole(match.group());
            boolean counted =
                    AMOUNT_BEFORE.matcher(text.substring(0, match.start())).find();
            return counted && unit != null && !unit.isRate() ? "" : "$0";
        }));
    }

    /** False for the m3 of "m3/10min", "m3/detik" or "(10E3 m3/s)". */
    private static boolean isWhole(String text, Matcher match, InflowUnit unit) {
        String after = text.substring(match.end());
        return !NUMBER_BEFORE.matcher(text.substring(0, match.start())).find()
                && !DIVISOR_AFTER.matcher(after).lookingAt()
                && (unit.isRate() || !after.matches("(?s)/\\p{L}+ ?([)\\]].*)?"));
    }

    /** One that is no part of a unit of water; null without one. */
    public static Multipliers.@Nullable Multiplier multiplier(String heading) {
        return Multipliers.find(UnitGrammar.UNIT.matcher(folded(heading)).replaceAll(Multipliers.UNIT));
    }

    /** What has the form of a unit at the end of a heading or in its brackets, whatever it is; else null. */
    public static @Nullable String unitLike(String heading) {
        Matcher match = UNIT_LIKE.matcher(folded(heading));
        return match.find() ? match.group() : null;
    }

    /** A unit of length, area, power or energy, spelt as study keys end: m, ft, km2, acres and so on. */
    public static @Nullable String other(String heading) {
        Matcher match = OTHER.matcher(folded(heading));
        if (!match.find()) {
            return null;
        }
        return switch (match.group(1)) {
            case "masl", "metres", "meters" -> "m";
            case "feet" -> "ft";
            case "sq km", "sqkm", "sq. km" -> "km2";
            case "acre" -> "acres";
            case "inch", "inches" -> "in";
            default -> match.group(1);
        };
    }

    /** Folded, and without a unit of water or energy at its end. */
    static String withoutUnit(String heading) {
        String text = folded(heading);
        Matcher match = UnitGrammar.UNIT.matcher(text);
        while (match.find()) {
            if (match.start() > 0 && match.end() == text.length()) {
                return text.substring(0, match.start());
            }
        }
        return text.replaceFirst("[ _][kmgt]wh$", "");
    }

    private static String folded(String text) {
        return TWO_DIVISORS
                .matcher(Words.fold(text.substring(0, Math.min(text.length(), LONGEST_TEXT))))
                .replaceAll("/$1/$2");
    }
}
