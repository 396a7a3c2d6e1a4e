package hydrosweep.jobs.internal.tabular.text;

/** The ways in which one number is written. */
public final class Numbers {
    private static final int LONGEST = 64;
    private static final int EXACT_DIGITS = 15;
    private static final String CURRENCIES = "$€£₺¥";
    private static final String GROUP_MARKS = " \u00a0\u202f\u2009'’";
    /** What agencies put after a value: estimated, approved, ice, provisional, revised, or a footnote's mark. */
    private static final String FLAGS = "*eEABPR";

    private Numbers() {}

    /** Whether the text is a number with one decimal mark or the other. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parseEither(text));
    }

    /** With a decimal point if it can have one. For a check, never for a value. */
    public static double parseEither(String text) {
        double value = parse(text, '.');
        return Double.isNaN(value) ? parse(text, ',') : value;
    }

    /**
     * The number, or NaN for other text. Thousands may be set apart in threes by the other mark, a space or an
     * apostrophe. A currency sign or a flag is passed over.
     */
    public static double parse(String text, char decimal) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        double simple = parseSimple(text, decimal);
        return Double.isNaN(simple) ? parseAny(bare(text), decimal) : simple;
    }

    /** Nearly every cell is a few digits and a mark. Both they and the power of ten are exact, so the quotient is rounded rightly. */
    private static double parseSimple(String text, char decimal) {
        long digits = 0;
        long scale = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isDigit(c) && at < EXACT_DIGITS) {
                digits = digits * 10 + c - '0';
                scale *= 10;
            } else if (c == decimal && scale == 0 && at > 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return (double) digits / Math.max(1, scale);
    }

    private static double parseAny(String bare, char decimal) {
        StringBuilder plain = new StringBuilder(bare.length());
        int at = 0;
        if (!bare.isEmpty() && "-−–+".indexOf(bare.charAt(0)) >= 0) {
            plain.append(bare.charAt(at++) == '+' ? "" : "-");
        }
        int whole = digits(bare, at, plain);
        boolean mayGroup = whole >= 1 && whole <= 3 && bare.charAt(at) != '0';
        at += whole;
        char group = at < bare.length() ? bare.charAt(at) : decimal;
        while (mayGroup && isGroupMark(group, decimal) && at < bare.length() && bare.charAt(at) == group) {
            if (digits(bare, at + 1, plain) != 3) {
                return Double.NaN;
            }
            at += 4;
        }
        int fraction = 0;
        if (at < bare.length() && bare.charAt(at) == decimal) {
            fraction = digits(bare, at + 1, plain.append('.'));
            at += 1 + fraction;
        }
        if (whole + fraction == 0 || (at < bare.length() && !bare.substring(at).matches("[eE][-+]?\\d{1,3}"))) {
            return Double.NaN;
        }
        double value = Double.parseDouble(plain.append(bare, at, bare.length()).toString());
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** A count such as a year or a day, or -1. A table with blanks is often saved with 1966.0 for 1966, and NumPy writes 1.966e+03. */
    public static int whole(String text) {
        if (text.contains("e+0")) {
            double value = parse(text, '.');
            return value >= 0 && value == (int) value ? (int) value : -1;
        }
        int length = text.endsWith(".0") || text.endsWith(",0") ? text.length() - 2 : text.length();
        boolean valid = length > 0 && length < 10;
        for (int i = 0; valid && i < length; i++) {
            valid = isDigit(text.charAt(i));
        }
        return valid ? Integer.parseInt(text, 0, length, 10) : -1;
    }

    private static String bare(String text) {
        if (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1))) {
            return text;
        }
        int until = text.length();
        while (until > 0 && text.charAt(until - 1) == '*') {
            until--;
        }
        if (until > 0 && until == text.length() && (FLAGS + CURRENCIES).indexOf(text.charAt(until - 1)) >= 0) {
            until--;
        }
        String bare = text.substring(0, until).replace('\u00a0', ' ').strip();
        int sign = bare.startsWith("-") ? 1 : 0;
        return bare.length() > sign && CURRENCIES.indexOf(bare.charAt(sign)) >= 0
                ? bare.substring(0, sign) + bare.substring(sign + 1).strip()
                : bare;
    }

    private static boolean isGroupMark(char c, char decimal) {
        return c == (decimal == '.' ? ',' : '.') || GROUP_MARKS.indexOf(c) >= 0;
    }

    private static int digits(String text, int from, StringBuilder into) {
        int until = from;
        while (until < text.length() && isDigit(text.charAt(until))) {
            into.append(text.charAt(until++));
        }
        return until - from;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
