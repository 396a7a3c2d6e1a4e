package hydrosweep.jobs.internal.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes two years of flows in a form that a careless reader gets wrong, drawn at random. */
final class DoubtfulForms {
    static final List<YearMonth> MONTHS =
            IntStream.range(0, 24).mapToObj(YearMonth.of(2019, 10)::plusMonths).toList();
    private static final List<LocalDate> DAYS =
            LocalDate.of(2019, 10, 1).datesUntil(LocalDate.of(2021, 10, 1)).toList();
    private static final double[] SEASONS = {10, 12, 20, 40, 80, 60, 30, 15, 10, 8, 8, 9};

    /** By month, with one decimal. */
    final double[] flowsM3s = new double[MONTHS.size()];
    /** What the study says at first, by path. */
    final Map<String, String> keys = new TreeMap<>();
    /** What its author would answer to a key that a message names without a value, or with a choice of them. */
    final Map<String, String> answers = new HashMap<>();
    /** Whether no key can cure it. */
    boolean damaged;
    /** A warning that is enough for a file that is read as it stands; else empty. */
    String warning = "";

    private final Random random;
    private final String separator;

    static final Map<String, Function<DoubtfulForms, String>> KINDS = new TreeMap<>(Map.ofEntries(
            Map.entry("matrix", DoubtfulForms::matrix),
            Map.entry("gap code", DoubtfulForms::gapCode),
            Map.entry("unit", DoubtfulForms::unit),
            Map.entry("month index", DoubtfulForms::monthIndex),
            Map.entry("end stamps", DoubtfulForms::endStamps),
            Map.entry("short rows", DoubtfulForms::shortRows),
            Map.entry("undated", DoubtfulForms::undated),
            Map.entry("pattern", DoubtfulForms::pattern),
            Map.entry("splice", DoubtfulForms::splice),
            Map.entry("uneven readings", DoubtfulForms::unevenReadings),
            Map.entry("parts of days", DoubtfulForms::partsOfDays),
            Map.entry("readings days apart", DoubtfulForms::readingsDaysApart),
            Map.entry("months among days", DoubtfulForms::monthsAmongDays),
            Map.entry("statistics", DoubtfulForms::statistics),
            Map.entry("scale break", DoubtfulForms::scaleBreak),
            Map.entry("other quantity", DoubtfulForms::otherQuantity),
            Map.entry("model calendar", DoubtfulForms::modelCalendar)));

    DoubtfulForms(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        Arrays.setAll(flowsM3s, month -> Math.round(SEASONS[(month + 9) % 12] * (7 + 6 * random.nextDouble())) / 10.0);
        separator = pick(",", ";", "\t");
    }

    private String matrix() {
        String form = pick(
                "ragged",
                "aligned",
                "commented",
                "site after year",
                "site before year",
                "wrong total",
                "ragged with numbered sites");
        boolean headed = !form.startsWith("site");
        String cell = form.startsWith("ragged") ? "%s" : "%9s";
        String heading = "Year Gauge name Oct Nov Dec Jan Feb Mar Apr May Jun Jul Aug Sep Total";
        StringBuilder text = new StringBuilder(
                !headed
                        ? ""
                        : (form.equals("commented") ? "#" : " ")
                                + Arrays.stream(heading.replace("e n", "e_n").split(" ", -1))
                                        .map(word -> cell.formatted(word))
                                        .collect(Collectors.joining(" "))
                                        .replace('_', ' ')
                                        .substring(form.startsWith("ragged") ? 0 : 1)
                                + "\n");
        for (int site = 1; site <= 3; site++) {
            for (int year = 0; year < 2; year++) {
                int times = site;
                double[] flows = Arrays.stream(flowsM3s, 12 * year, 12 * year + 12)
                        .map(flow -> flow * times)
                        .toArray();
                List<Object> row = new ArrayList<>(List.of(2020 + year));
                row.add(form.equals("site before year") ? 0 : 1, headed && !form.endsWith("sites") ? "G" + site : site);
                Arrays.stream(flows).forEach(flow -> row.add(number(flow)));
                if (headed) {
                    row.add(number(Arrays.stream(flows).sum()));
                }
                if (form.equals("wrong total") && site == 1 && year == 1) {
                    row.set(6, number(flows[4] + 100));
                    warning = "they disagree in 1 of 6 rows";
                }
                text.append(row.stream().map(cell::formatted).collect(Collectors.joining(" ")))
                        .append('\n');
            }
        }
        keys.put("reservoirs.dam.inflow_columns", headed && !form.endsWith("sites") ? "G1" : "'1'");
        if (!headed) {
            keys.put("inflows", "{layout: year-by-month, year_starts: oct}");
        }
        answers.put(
                "column_names",
                "[year, site, oct, nov, dec, jan, feb, mar, apr, may, jun, jul, aug, sep"
                        + (headed ? ", total]" : "]"));
        return text.toString();
    }

    private String gapCode() {
        String code = pick("-100", "-2", "-5555", "-77.7", "-1", "-0.5");
        int every = 15 + random.nextInt(30);
        String second = code.equals("-2") ? "-1" : code;
        answers.put("missing_values", "[" + code + (code.equals("-2") ? ", -1]" : "]"));
        answers.put("real_values", "");
        answers.put("gaps", "interpolate");
        return daily(
                "flow",
                day -> day.getDayOfYear() % every == 9 && day.getDayOfMonth() > 1 && day.getDayOfMonth() < 28
                        ? (day.getDayOfMonth() % 2 == 0 ? code : second)
                        : number(flow(day)));
    }

    private String unit() {
        Map<String, Double> m3sByHeading = new TreeMap<>(Map.ofEntries(
                Map.entry("Q [ls-1]", 1e-3),
                Map.entry("Q (l s⁻¹)", 1e-3),
                Map.entry("Q (dm3/s)", 1e-3),
                Map.entry("flow_m3/h", 1 / 3600.0),
                Map.entry("Flow (1000 m3/d)", 1000 / 86_400.0),
                Map.entry("Flow (10³ m³/day)", 1000 / 86_400.0),
                Map.entry("Flow (thousands of cfs)", 28.316846592),
                Map.entry("Flow in m3/s (thousands)", 1000.0),
                Map.entry("Flow (100 m3/s)", 100.0),
                Map.entry("Flow (m3/s x 10)", 0.1),
                Map.entry("Flow (x1000)", 1000.0),
                Map.entry("Flow (10⁻³ m³/s)", 1e-3),
                Map.entry("Abfluss [l/(s·km²)]", 0.864),
                Map.entry("Flow (TCM)", Double.NaN),
                Map.entry("Flow (m3/10min)", Double.NaN),
                Map.entry("Flow (MWmed)", Double.NaN),
                Map.entry("Flow (MGD)", 3785.411784 / 86_400),
                Map.entry("Flow (dam3/day)", 1000 / 86_400.0),
                Map.entry("Flow (ac-ft/day)", 1233.48183754752 / 86_400),
                Map.entry("streamflow (mm/day)", 864_000 / 86_400.0),
                Map.entry("runoff [mm d-1]", 864_000 / 86_400.0),
                Map.entry("q (l/s/km2)", 0.864),
                Map.entry("Flow (bbl/day)", Double.NaN)));
        String heading = pick(m3sByHeading.keySet().toArray(String[]::new));
        damaged = m3sByHeading.get(heading).isNaN();
        answers.put("catchment_km2", "864");
        if (heading.contains("x")) {
            answers.put("unit", heading.contains("x 10") ? "'0.1 m3/s'" : "'1000 m3/s'");
        }
        return daily(heading, day -> String.valueOf(flow(day) / (damaged ? 1 : m3sByHeading.get(heading))));
    }

    private String monthIndex() {
        boolean both = random.nextBoolean();
        String year = both ? pick("hyd", "WY", "Jahr") : pick("WY", "wyear", "hydro_yr");
        String index = both ? pick("idx", "month", "n") : pick("month", "month_of_wy");
        String month = index.equals("month") ? "mm" : pick("cal", "mm");
        answers.put("date_columns", "[" + year + ", " + month + "]");
        answers.put("month_one", "oct");
        answers.put("year_starts", "");
        keys.put("reservoirs.dam.inflow_columns", "Q");
        return row(year, index, "Q", both ? month : "flag")
                + monthly(at -> row(
                        2020 + at / 12,
                        at % 12 + 1,
                        flowsM3s[at],
                        both ? MONTHS.get(at).getMonthValue() : "A"));
    }

    private String endStamps() {
        answers.put("dates_mark", "end");
        String head = pick(
                row("Units", "CMS") + row("Type", "PER-AVER"),
                row("Period ending", "flow"),
                "# Time stamps are at the end of each period\n" + row("date", "flow"));
        return head
                + switch (random.nextInt(3)) {
                    case 0 ->
                        monthly(at ->
                                row(format(MONTHS.get(at).plusMonths(1).atDay(1), "ddMMMyyyy' 0000'"), flowsM3s[at]));
                    case 1 -> days(day -> row(day.plusDays(1) + " 00:00", flow(day)));
                    default -> {
                        keys.put("inflows.dates_mark", pick("end", "null"));
                        yield days(day -> row(format(day, "ddMMMyyyy' 24:00'"), flow(day)));
                    }
                };
    }

    private String shortRows() {
        int lacking = pick(1, 3);
        int from = random.nextInt(600);
        int until = from + pick(1, 2, 40);
        damaged = lacking == 1;
        answers.put("pad_rows", damaged ? "" : "true");
        return row("date", "stage", "flow", "temp")
                + days(day -> {
                    List<Object> cells =
                            new ArrayList<>(List.of(day, 300 + (int) flow(day), flow(day), 3 + day.getMonthValue()));
                    if (DAYS.indexOf(day) >= from && DAYS.indexOf(day) < until) {
                        cells.remove(lacking);
                    }
                    return row(cells.toArray());
                });
    }

    private String undated() {
        answers.put("first_date", "2019-10-01");
        answers.put("time_step", "day");
        answers.put("decimal", "comma");
        answers.put("separator", "");
        answers.put("layout", "wrapped");
        answers.put("first_line", "");
        String form = pick("plain", "commas", "wrapped", "blank line");
        damaged = form.equals("blank line");
        return pick("", "flow\n", "Gauge 12, from 2019-10-01\n").replace(",", "")
                + days(day -> switch (form) {
                    case "commas" -> number(flow(day)).replace('.', ',') + "\n";
                    case "wrapped" -> flow(day) + (DAYS.indexOf(day) % 8 == 7 ? "\n" : " ");
                    default -> (damaged && day.getDayOfYear() == 100 ? "" : flow(day)) + "\n";
                });
    }

    private String pattern() {
        String pattern = pick("Myy d", "ddMMyy", "yyyyDDD", "yyyy'W'MM'_'dd", "d yyMM", "ddMMyyyy", "MMddyyyy");
        answers.put("date_pattern", '"' + pattern + '"');
        return days(day -> row(format(day, pattern).replace(" ", separator), flow(day)));
    }

    private String splice() {
        int handover = 2 + random.nextInt(20);
        int overlap = pick(0, 1);
        keys.put("reservoirs.dam.inflow_columns", "{old: 1, new: 0.5}");
        return row("month", "old", "new")
                + monthly(at -> row(
                        MONTHS.get(at),
                        at < handover + overlap ? flowsM3s[at] : "",
                        at < handover ? "" : 2 * flowsM3s[at]));
    }

    /** A burst above the day's flow is made up for by a dip that lasts twice as long and is read once. */
    private String unevenReadings() {
        boolean ends = random.nextBoolean();
        keys.put("inflows.dates_mark", ends ? "end" : "null");
        return row("time", "flow")
                + days(day -> {
                    int burst = 3600 * (1 + random.nextInt(12));
                    int step = pick(20, 600, 900);
                    int count = 1 + random.nextInt(6);
                    TreeMap<Integer, Double> flowBySecond = new TreeMap<>(Map.of(0, flow(day)));
                    IntStream.range(0, count).forEach(at -> flowBySecond.put(burst + at * step, 2 * flow(day)));
                    flowBySecond.put(burst + count * step, flow(day) / 2);
                    flowBySecond.put(burst + 3 * count * step, flow(day));
                    return flowBySecond.entrySet().stream()
                            .map(reading -> row(
                                    day.atStartOfDay()
                                            .plusSeconds(
                                                    ends
                                                            ? Objects.requireNonNullElse(
                                                                    flowBySecond.higherKey(reading.getKey()), 86_400)
                                                            : reading.getKey()),
                                    reading.getValue()))
                            .collect(Collectors.joining());
                });
    }

    private String readingsDaysApart() {
        answers.put("time_step", "");
        return row("date", "flow")
                + days(day ->
                        day.getDayOfMonth() == 1 || day.equals(DAYS.get(DAYS.size() - 1)) || random.nextInt(4) == 0
                                ? row(day, flow(day))
                                : "");
    }

    private String monthsAmongDays() {
        damaged = random.nextBoolean();
        boolean last = random.nextBoolean();
        return daily(
                "flow",
                day -> day.getDayOfMonth() == (last ? day.lengthOfMonth() : 1) || (damaged && day.getYear() > 2020)
                        ? number(flow(day))
                        : "");
    }

    private String statistics() {
        List<String> labels = new ArrayList<>(List.of("Max", "Mean", "Min"));
        Collections.shuffle(labels, random);
        return row("month", "Stat", "flow")
                + monthly(at -> labels.stream()
                        .map(label -> row(
                                MONTHS.get(at),
                                label,
                                flowsM3s[at] * (label.equals("Max") ? 2 : label.equals("Min") ? 0.5 : 1)))
                        .collect(Collectors.joining()));
    }

    private String partsOfDays() {
        String form = pick(
                "%02d - %02d",
                "%d-%d",
                "%02d:00 - %02d:00",
                "%02d.00-%02d.00",
                "%02d00-%02d00",
                "in the date",
                "Period",
                "period",
                "Block",
                "across");
        ToIntFunction<LocalDate> parts =
                day -> form.equals("Period") ? 48 : form.equals("period") && day.getYear() > 2020 ? 96 : 24;
        IntFunction<Object> label = part -> form.contains("%")
                ? form.formatted(part, (part + 1) % 24)
                : form.equals("Block") ? "B" + (part + 1) : part + 1;
        BiFunction<LocalDate, Integer, String> value = (day, part) -> number(flow(day) + (part % 24 < 12 ? 1 : -1));
        answers.put("site_column", "");
        if (form.equals("across")) {
            return "date"
                    + IntStream.rangeClosed(1, 24)
                            .mapToObj(hour -> separator + "Hour " + hour)
                            .collect(Collectors.joining())
                    + "\n"
                    + days(day -> day
                            + IntStream.range(0, 24)
                                    .mapToObj(hour -> separator + value.apply(day, hour))
                                    .collect(Collectors.joining())
                            + "\n");
        }
        return (form.equals("in the date")
                        ? row("date", "flow")
                        : row("date", form.contains("%") ? pick("Hours", "Zeit") : form, "flow"))
                + days(day -> IntStream.range(0, parts.applyAsInt(day))
                        .mapToObj(part -> form.equals("in the date")
                                ? row(day + " %02d - %02d".formatted(part, part + 1), value.apply(day, part))
                                : row(day, label.apply(part), value.apply(day, part)))
                        .collect(Collectors.joining()));
    }

    private String scaleBreak() {
        int from = random.nextInt(20);
        int until = from + 2 + random.nextInt(3);
        double factor = pick(1e3, 1e-3);
        warning = MONTHS.get(from) + " to " + MONTHS.get(until - 1);
        return row("month", "flow")
                + monthly(at -> row(
                        MONTHS.get(at),
                        String.format(Locale.ROOT, "%.4f", flowsM3s[at] * (at >= from && at < until ? factor : 1))));
    }

    private String otherQuantity() {
        damaged = true;
        return daily(
                pick("stage", "Water level", "precip", "Temp (°C)", "Price", "Q (mg/l)", "Storage (hm3)"),
                day -> number(3 + flow(day) / 10));
    }

    private String modelCalendar() {
        boolean thirty = random.nextBoolean();
        answers.put("gaps", "");
        return row("date", "flow")
                + monthly(at -> IntStream.rangeClosed(
                                1, thirty ? 30 : MONTHS.get(at).getMonth().minLength())
                        .mapToObj(day -> row("%s-%02d".formatted(MONTHS.get(at), day), flowsM3s[at]))
                        .collect(Collectors.joining()));
    }

    private double flow(LocalDate day) {
        return flowsM3s[MONTHS.indexOf(YearMonth.from(day))];
    }

    private String daily(String heading, Function<LocalDate, String> value) {
        return row("date", heading) + days(day -> row(day, value.apply(day)));
    }

    private static String days(Function<LocalDate, String> rows) {
        return DAYS.stream().map(rows).collect(Collectors.joining());
    }

    private static String monthly(IntFunction<String> rows) {
        return IntStream.range(0, MONTHS.size()).mapToObj(rows).collect(Collectors.joining());
    }

    private String row(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(separator, "", "\n"));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static String format(LocalDate day, String pattern) {
        return day.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
