package hydrosweep.jobs.internal.tabular.text;

import hydrosweep.model.internal.units.Units;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a unit of water from folded text: a multiplier, a volume or a depth, a time and an area, as in 1000 m3/h. */
final class UnitGrammar {
    private static final double US_GALLON_HM3 = 3.785411784e-9;
    private static final String SECONDS = "s|sn|sec|seg|sg|sek|seconds?";
    private static final String DAYS = "d|day|dia|gun|jour|tag";
    private static final String MONTHS = "month|mo|mon|mth|mes|mese|mois|monat|ay|step";
    private static final String TIMES =
            String.join("|", SECONDS, "min|minute|h|hr|hour", DAYS, "week|wk", MONTHS, "year|yr|a|ano|yil");

    private record Term(String spellings, InflowUnit unit) {}

    private static final List<Term> TERMS = List.of(
            new Term("km\\^?3|bcm", InflowUnit.KM3),
            new Term(
                    "hm\\^?3|mcm|gl|gigalit(?:re|er)s?|mm\\^?3|cubic hectomet(?:re|er)s?"
                            + "|m\\.? ?cu\\.? ?m|(?<=[(\\[])m[. ]{1,2}m\\^?3",
                    InflowUnit.HM3),
            // Elsewhere dam3 is a reservoir.
            new Term(
                    "ml|megalit(?:re|er)s?|dam\\^3|(?<=[(\\[])dam3|cubic de[ck]amet(?:re|er)s?", InflowUnit.MEGALITRES),
            new Term("m(?:\\^|\\*\\*)?3|cubic[ _]met(?:re|er)s?|cu\\.? ?m(?:\\.(?= ?/))?|mc(?=/s)", InflowUnit.M3),
            new Term("kaf|taf", InflowUnit.KAF),
            new Term("maf", InflowUnit.MAF),
            new Term("af|ac(?:re)?[-_. ]{0,2}(?:ft|feet|foot)", InflowUnit.ACRE_FT),
            new Term("cfs day|cfsd|sfd", InflowUnit.volume("cfs-day", InflowUnit.CFS.volumeHm3(1, 86_400))),
            new Term("kcfs", InflowUnit.KCFS),
            new Term("cfs|cusecs?", InflowUnit.CFS),
            new Term("cms|cumecs?", InflowUnit.M3S),
            new Term("mmd|mmday", InflowUnit.MM.per("day", 86_400)),
            new Term("lps", InflowUnit.LITRES_S),
            new Term("mld", InflowUnit.MEGALITRES_DAY),
            new Term("gpm", InflowUnit.volume("gal", US_GALLON_HM3).per("min", 60)),
            new Term("mgd", InflowUnit.rate("mgd", Units.flowM3s(1e6 * US_GALLON_HM3, 86_400))));

    /** Alone these are words, lengths or parts of dates. */
    private static final List<Term> ONLY_WITH_TIME = List.of(
            new Term("l|lt|lit(?:re|er)s?|dm\\^?3", InflowUnit.volume("l", 1e-9)),
            new Term(
                    "ft\\^?3|cu\\.? ?ft\\.?|cubic[ _]f(?:ee|oo)t",
                    InflowUnit.volume("ft3", InflowUnit.CFS.volumeHm3(1, 1))),
            new Term("kl", InflowUnit.M3),
            new Term("mgal", InflowUnit.volume("gal", US_GALLON_HM3).times(1e6)),
            new Term("gal|gallons?", InflowUnit.volume("gal", US_GALLON_HM3)),
            new Term("mm|kg[ /.]m(?:\\^|\\*\\*)?-?2", InflowUnit.MM));

    private static final List<Term> ALL =
            Stream.concat(TERMS.stream(), ONLY_WITH_TIME.stream()).toList();

    private static final String PER = "(?: ?/ ?|[ _]per[ _])(?:" + TIMES + ")(?:\\^?-1)?"
            + "|[ ._·*]?(?:" + TIMES + ")(?:\\^|\\*\\*)?-1"
            + "|(?:(?<=3|ft\\.?|feet|ers|res) ?[._·*]? ?|(?<=l|lt)[_ .])(?:" + SECONDS + ")"
            + "|_(?:d|day)";

    private static final String END = "(?![\\p{L}\\p{N}])";

    static final Pattern UNIT = Pattern.compile("(?<![\\p{L}\\p{N}])(?:(?<times>" + Multipliers.LEADING
            + ")[ ._x*]{0,3}(?:de |of )?)?(?:"
            + IntStream.range(0, ALL.size())
                    .mapToObj(index -> "(?<term" + index + ">" + ALL.get(index).spellings() + ")"
                            + (index < TERMS.size() ? "" : "(?=(?:" + PER + ")" + END + ")"))
                    .collect(Collectors.joining("|"))
            + ")(?<per>" + PER + ")?(?<days>-days?|[_ ]days)?(?<area> ?[/. ] ?km\\^?-?2)?" + END);

    private UnitGrammar() {}

    /** Null unless the text is one unit and nothing else. */
    static @Nullable InflowUnit whole(String text) {
        String lead = "in ";
        Matcher match = UNIT.matcher(lead + text)
                .region(lead.length(), lead.length() + text.length())
                .useTransparentBounds(true);
        return text.equals("mm") ? InflowUnit.MM : match.matches() ? unit(match) : null;
    }

    /** That of a match of {@link #UNIT}; null for a volume in a year, which is no step of a record. */
    static @Nullable InflowUnit unit(Matcher match) {
        InflowUnit unit = ALL.get(IntStream.range(0, ALL.size())
                        .filter(index -> match.group("term" + index) != null)
                        .findFirst()
                        .orElseThrow())
                .unit();
        String time = time(match);
        if (!unit.isRate() && !time.isEmpty() && !isMonthly(match)) {
            unit = time.matches(SECONDS)
                    ? unit.per("s", 1)
                    : time.matches(DAYS)
                            ? unit.per("day", 86_400)
                            : switch (time.charAt(0)) {
                                case 'm' -> unit.per("min", 60);
                                case 'h' -> unit.per("h", 3600);
                                case 'w' -> unit.per("week", 7 * 86_400);
                                default -> null;
                            };
        }
        if (unit == null) {
            return null;
        }
        if (match.group("days") != null && unit.isRate()) {
            unit = InflowUnit.volume(unit.named() + "-day", unit.volumeHm3(1, 86_400));
        }
        unit = match.group("area") == null ? unit.named() : unit.perKm2().named();
        return match.group("times") == null ? unit : unit.times(Multipliers.factor(match.group("times")));
    }

    /** Whether a match says that its volume is that of a month, which has no fixed length. */
    static boolean isMonthly(Matcher match) {
        return time(match).matches(MONTHS);
    }

    private static String time(Matcher match) {
        return Objects.requireNonNullElse(match.group("per"), "").replaceAll("per|\\P{L}", "");
    }
}
