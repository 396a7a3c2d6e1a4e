package hydrosweep.jobs.internal.report.page;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The charts' lists of numbers. Each distinct one is embedded once, and rows refer to it by its index. */
final class NumberLists {
    private static final int DIGITS = 5;
    private static final int MOST_DECIMALS = 9;

    private final Map<String, Integer> indices = new LinkedHashMap<>();

    /** For levels, which are mostly the height of the land, and for numbers that a table rounds again. */
    int indexOfPrecise(double[] values) {
        return indexOf(values, DIGITS + 3);
    }

    /** Counts are not rounded. */
    int indexOfCounts(double[] counts) {
        return indexOf(counts, 3 * DIGITS);
    }

    int indexOf(double[] values) {
        return indexOf(values, DIGITS);
    }

    <T> int indexOf(List<T> rows, ToDoubleFunction<T> value) {
        return indexOf(rows.stream().mapToDouble(value).toArray());
    }

    private int indexOf(double[] values, int digits) {
        StringBuilder text = new StringBuilder("[");
        for (double value : values) {
            text.append(text.length() > 1 ? "," : "").append(rounded(value, digits));
        }
        return indices.computeIfAbsent(text.append(']').toString(), unused -> indices.size());
    }

    void write(JsonWriter json) throws IOException {
        json.beginArray();
        for (String list : indices.keySet()) {
            json.jsonValue(list);
        }
        json.endArray();
    }

    /** A short JSON number, such as {@code 12345e-2}. Whole numbers print far faster than fractions. */
    static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        int exponent = (int) Math.max(-MOST_DECIMALS, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
        long mantissa = Math.round(value / Math.pow(10, exponent));
        if (mantissa == 0) {
            return "0";
        }
        while (exponent < 0 && mantissa % 10 == 0) {
            mantissa /= 10;
            exponent++;
        }
        StringBuilder text = new StringBuilder().append(mantissa);
        int point = text.length() + exponent;
        if (exponent < 0 && point > (mantissa < 0 ? 1 : 0)) {
            return text.insert(point, '.').toString();
        }
        return exponent == 0
                ? text.toString()
                : text.append('e').append(exponent).toString();
    }
}
