package hydrosweep.jobs.internal.input.inflow;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a record in one of the many ways in which people save it, drawn at random. */
public final class SavedForms {
    private static final List<Locale> LANGUAGES = Stream.of("en", "tr", "pt", "es", "fr", "de")
            .map(Locale::forLanguageTag)
            .toList();
    private static final List<String> MONTH_PATTERNS =
            List.of("yyyy-MM", "MM/yyyy", "M.yyyy", "MMM-yy", "MMMM yyyy", "yyyy MMM", "yyyyMM", "yyyy'M'MM", "yyyy/M");
    private static final List<String> DAY_PATTERNS = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yyyy",
            "d-MMM-yy",
            "dd.MM.yy",
            "MM/dd/yy",
            "d MMMM yyyy",
            "MMM d, yyyy",
            "yyyyMMdd",
            "yyyy-MM-dd'T00:00:00Z'",
            "yyyy-MM-dd '09:00'",
            "M/d/yyyy '12:00:00 AM'",
            "ddMMMyyyy '24:00'",
            "serial");

    private final Random random;
    private final List<String> ids;
    private final List<LocalDate> dates;
    private final double[][] values;
    private final boolean monthly;
    private final Locale language;
    private final List<String> choices = new ArrayList<>();
    private boolean damaged;

    /** The values are by site and date, with three decimals at most. The dates are whole years from October. */
    SavedForms(long seed, List<String> ids, List<LocalDate> dates, double[][] values) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.ids = ids;
        this.dates = dates;
        this.values = values;
        monthly = dates.get(1).getDayOfMonth() == 1;
        language = pick(LANGUAGES);
    }

    SavedForms damaged() {
        damaged = true;
        return this;
    }

    /** One file, or one for each site. */
    List<byte[]> files() {
        List<Integer> all = IntStream.range(0, ids.size()).boxed().collect(Collectors.toList());
        Collections.shuffle(all, random);
        String layout = pick(
                monthly
                        ? List.of("columns", "long", "gauges", "matrix", "matrices")
                        : List.of("columns", "long", "gauges"));
        Stream<Integer> each = IntStream.range(0, ids.size()).boxed();
        return switch (layout) {
            case "columns" -> List.of(save(columns(all, true)));
            case "long" -> List.of(save(siteByRow(all)));
            case "matrix" -> List.of(save(matrix(all)));
            case "gauges" ->
                each.map(site -> save(columns(List.of(site), false))).toList();
            default -> each.map(site -> save(matrix(List.of(site)))).toList();
        };
    }

    private List<List<Object>> columns(List<Integer> sites, boolean named) {
        List<Object> headings = new ArrayList<>();
        Function<LocalDate, List<Object>> dating = dating(headings);
        boolean flags = chance("flags");
        for (int site : sites) {
            headings.add(named ? respelt(ids.get(site)) : "Flow");
            if (flags) {
                headings.add("flag");
            }
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int step = 0; step < dates.size(); step++) {
            List<Object> row = new ArrayList<>(dating.apply(dates.get(step)));
            for (int site : sites) {
                row.add(values[site][step]);
                if (flags) {
                    row.add(random.nextBoolean() ? "A" : "e");
                }
            }
            rows.add(row);
        }
        return table(!named && chance("no headings") ? List.of() : headings, rows);
    }

    private List<List<Object>> siteByRow(List<Integer> sites) {
        List<Object> headings = new ArrayList<>(List.of(pick(List.of("site", "Station", "İstasyon"))));
        Function<LocalDate, List<Object>> dating = dating(headings);
        headings.add(pick(List.of("value", "inflow_hm3", "Vazão")));
        List<List<Object>> rows = new ArrayList<>();
        for (int site : sites) {
            for (int step = 0; step < dates.size(); step++) {
                List<Object> row = new ArrayList<>(List.of(ids.get(site)));
                row.addAll(dating.apply(dates.get(step)));
                row.add(values[site][step]);
                rows.add(row);
            }
        }
        return table(headings, rows);
    }

    private List<List<Object>> matrix(List<Integer> sites) {
        String years = pick(List.of("calendar", "water", "spans"));
        int blankMonths = years.equals("calendar") ? 9 : 0;
        TextStyle style = pick(List.of(TextStyle.SHORT, TextStyle.FULL));
        List<Object> headings = new ArrayList<>(sites.size() > 1 ? List.of("site", "Year") : List.of("Yıl"));
        LocalDate first = dates.get(0).minusMonths(blankMonths);
        IntStream.range(0, 12)
                .forEach(month -> headings.add(first.getMonth().plus(month).getDisplayName(style, language)));
        headings.add("Total");
        List<List<Object>> rows = new ArrayList<>();
        for (int site : sites) {
            for (int from = -blankMonths; from < dates.size(); from += 12) {
                int year = dates.get(0).plusMonths(from + 11L).getYear();
                List<Object> row = new ArrayList<>(sites.size() > 1 ? List.of(ids.get(site)) : List.of());
                row.add(
                        years.equals("spans")
                                ? (year - 1) + "-" + String.valueOf(year).substring(2)
                                : String.valueOf(year));
                IntStream.range(from, from + 12)
                        .forEach(step -> row.add(step >= 0 && step < dates.size() ? values[site][step] : ""));
                row.add(row.stream()
                        .filter(Double.class::isInstance)
                        .mapToDouble(Double.class::cast)
                        .sum());
                rows.add(row);
            }
        }
        return table(headings, rows);
    }

    private Function<LocalDate, List<Object>> dating(List<Object> headings) {
        if (chance("date in parts")) {
            headings.addAll(List.of("YEAR", "Month", "day").subList(0, monthly ? 2 : 3));
            return date -> Stream.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth())
                    .limit(monthly ? 2 : 3)
                    .<Object>map(String::valueOf)
                    .toList();
        }
        headings.add(pick(List.of("date", "Tarih", "month")));
        String pattern = pick(monthly && random.nextBoolean() ? MONTH_PATTERNS : DAY_PATTERNS);
        boolean ends = monthly && chance("month ends");
        return date -> {
            LocalDate shown = ends ? date.plusMonths(1).minusDays(1) : date;
            return List.of(
                    pattern.equals("serial") ? shown : shown.format(DateTimeFormatter.ofPattern(pattern, language)));
        };
    }

    private List<List<Object>> table(List<Object> headings, List<List<Object>> rows) {
        if (damaged) {
            damage(rows);
        }
        if (chance("shuffled")) {
            Collections.shuffle(rows, random);
        }
        int width = rows.stream().mapToInt(List::size).sorted().toArray()[rows.size() / 2];
        if (chance("empty row")) {
            rows.add(7, List.of());
        }
        if (chance("total and footnote")) {
            rows.add(IntStream.range(0, width)
                    .<Object>mapToObj(column -> column == 0 ? "Total" : column == width - 1 ? 123_456.7 : "")
                    .toList());
            rows.add(List.of("* Estimated after the flood of 1988"));
        }
        if (!headings.isEmpty()) {
            rows.add(0, headings);
        }
        if (chance("titles")) {
            rows.addAll(
                    0,
                    List.of(
                            List.of("Murat Nehri, aylık akımlar"),
                            List.of("Exported", "2024-03-05"),
                            List.of(),
                            List.of("# a comment; of \"sorts")));
        }
        return rows;
    }

    /** What a hand or a program does to one row. A changed digit could not be noticed, and is not among them. */
    private void damage(List<List<Object>> rows) {
        int at = random.nextInt(rows.size());
        List<Object> row = new ArrayList<>(rows.get(at));
        int cell = random.nextInt(row.size());
        switch (pick(
                List.of("row lost", "row twice", "cell lost", "cell twice", "cell blank", "cell spoilt", "row cut"))) {
            case "row lost" -> row.clear();
            case "row twice" ->
                rows.add(row.stream()
                        .map(each -> each instanceof Double value ? (Object) (value + 1) : each)
                        .toList());
            case "cell lost" -> row.remove(cell);
            case "cell twice" -> row.add(cell, row.get(cell));
            case "cell blank" -> row.set(cell, "");
            case "cell spoilt" -> row.set(cell, "1O,O");
            default -> row.subList(cell, row.size()).clear();
        }
        rows.set(at, row);
    }

    private byte[] save(List<List<Object>> rows) {
        String separator = pick(List.of(",", ";", "\t", " ", "workbook"));
        if (separator.equals("workbook")) {
            return workbook(rows);
        }
        DecimalFormatSymbols marks = DecimalFormatSymbols.getInstance(Locale.ROOT);
        boolean comma = chance("decimal comma");
        marks.setDecimalSeparator(comma ? ',' : '.');
        marks.setGroupingSeparator(pick(List.of(comma ? '.' : ',', ' ', '\u00a0', '\'')));
        DecimalFormat number = new DecimalFormat(pick(List.of("0.###", "#,##0.###", "0.0000", "0.########E0")), marks);
        boolean spaced = separator.equals(" ");
        boolean quoteAll = chance("all quoted");
        boolean aligned = spaced && chance("aligned");
        String margin = !spaced && chance("empty columns") ? separator : "";
        String lineEnd = pick(List.of("\n", "\r\n", "\r"));
        StringBuilder text = new StringBuilder();
        for (List<Object> row : rows) {
            text.append(row.stream()
                            .map(cell -> {
                                String plain = cell instanceof Double value
                                        ? number.format(value)
                                        : cell instanceof LocalDate date
                                                ? String.valueOf(date.toEpochDay() + 25_569)
                                                : cell.toString();
                                plain = spaced && plain.isEmpty() && !aligned ? "NA" : plain;
                                boolean quoted =
                                        (quoteAll && !aligned) || plain.contains(separator) || plain.contains("\"");
                                plain = quoted ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
                                return aligned ? " ".repeat(Math.max(0, 28 - plain.length())) + plain : plain;
                            })
                            .collect(Collectors.joining(separator, margin, margin)))
                    .append(lineEnd);
        }
        String encoding = pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1254"));
        byte[] bytes = ((encoding.startsWith("UTF") && chance("byte-order mark") ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(encoding));
        return chance("gzip") ? gzip(bytes) : bytes;
    }

    public static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] workbook(List<List<Object>> rows) {
        return workbook(Map.of("Flows", rows));
    }

    static byte[] workbook(Map<String, List<List<Object>>> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            new TreeMap<>(sheets).forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        Object cell = rows.get(row).get(column);
                        if (cell instanceof Double value) {
                            sheet.value(row, column, value);
                        } else if (cell instanceof LocalDate date) {
                            sheet.value(row, column, date);
                            sheet.style(row, column).format("mmm-yy").set();
                        } else {
                            sheet.value(row, column, cell.toString());
                        }
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private String respelt(String id) {
        return List.of(id, id.toLowerCase(Locale.ROOT), " " + id + " ", id + " (hm³)")
                .get(random.nextInt(4));
    }

    private <T> T pick(List<T> options) {
        T choice = options.get(random.nextInt(options.size()));
        choices.add("'" + choice + "'");
        return choice;
    }

    private boolean chance(String what) {
        boolean taken = random.nextInt(3) == 0;
        if (taken) {
            choices.add(what);
        }
        return taken;
    }

    @Override
    public String toString() {
        return String.join(" ", choices);
    }
}
