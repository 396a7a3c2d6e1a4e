package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the codes that stand for no value from real values, which may be negative. */
public final class GapCodes {
    private static final Set<String> WORDS =
            Words.set("na nan nat null none nil nd nr missing m x nodata novalue gap ice eqp ssn dis bkw rat mnt fld"
                    + " yok sd falha semdados sindatos lacune lucke fehlt");
    private static final Set<Double> ALWAYS = Set.of(
            -999.0,
            -999.9,
            -999.99,
            -999.999,
            -9999.0,
            -9999.9,
            -9999.99,
            -9999.999,
            -99_999.0,
            -99_999.9,
            -99_999.99,
            -999_999.0,
            -9_999_999.0,
            -99_999_999.0,
            -999_999_999.0,
            -999_000.0);
    /** Codes where they lie far outside the other values. */
    private static final Set<Double> OUTLYING = Set.of(
            -99.0,
            -99.9,
            -99.99,
            -777.0,
            -888.0,
            -901.0,
            -902.0,
            -998.0,
            -7777.0,
            -8888.0,
            -9998.0,
            -32_767.0,
            -32_768.0,
            999.0,
            999.9,
            999.99,
            7777.0,
            8888.0,
            88_888.0,
            9999.0,
            9999.9,
            9999.99,
            99_999.0,
            99_999.9,
            999_999.0,
            9_999_999.0);
    /** Codes of some agencies that are also likely flows. */
    private static final Set<Double> DOUBTFUL = Set.of(-1.0, -9.0, -9.9, -9.99, -9.999);
    /** Model output marks gaps with 1e20, 9.97e36 and the like. */
    private static final double FILL_VALUE = 1e19;

    private static final double FAR = 3;
    private static final double LEAST_POSITIVE_CODE = 999;

    private GapCodes() {}

    public static boolean isGap(String text, TableOptions options) {
        if (text.length() <= 5 && text.chars().allMatch(c -> "-–—_.*?/".indexOf(c) >= 0)) {
            return true;
        }
        return WORDS.contains(Words.key(text))
                || options.missingValues().stream()
                        .anyMatch(code -> Words.fold(code).equals(Words.fold(text)));
    }

    /** Whether a value is a gap whatever the values around it are. */
    public static boolean isMissing(double value, TableOptions options) {
        return Double.isNaN(value) || isCode(value, numbers(options.missingValues()), numbers(options.realValues()));
    }

    /** Whether a number marks a gap in any file. */
    public static boolean isCode(double value) {
        return ALWAYS.contains(value) || Math.abs(value) >= FILL_VALUE;
    }

    private static boolean isCode(Double value, Set<Double> missing, Set<Double> real) {
        return missing.contains(value) || (!real.contains(value) && isCode(value));
    }

    /** Turns the numbers that are codes into NaN. Prices do spike to 9999 and dip to -1, so only flows are suspected. */
    public static void erase(double[] values, Cells cells, boolean flows, TableOptions options, Problems problems) {
        Set<Double> missing = numbers(options.missingValues());
        Set<Double> real = numbers(options.realValues());
        double lowest = 0;
        double highest = 0;
        List<Integer> suspects = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            double value = values[index];
            if (value >= 0 && value < LEAST_POSITIVE_CODE && missing.isEmpty()) {
                highest = Math.max(highest, value);
            } else if (isCode(value, missing, real)) {
                values[index] = Double.NaN;
            } else if (flows && !real.contains(value) && (OUTLYING.contains(value) || DOUBTFUL.contains(value))) {
                suspects.add(index);
            } else if (!Double.isNaN(value)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
            }
        }
        for (int index : suspects) {
            double value = values[index];
            if (!DOUBTFUL.contains(value) && (value < FAR * lowest || (highest > 0 && value > FAR * highest))) {
                values[index] = Double.NaN;
            }
        }
        if (flows) {
            doubtLowest(values, cells, real, problems);
        }
    }

    private static void doubtLowest(double[] values, Cells cells, Set<Double> real, Problems problems) {
        LowestValues lowest = new LowestValues();
        Arrays.stream(values).forEach(lowest::add);
        Map.Entry<Double, Long> only = lowest.onlyNegative();
        List<Double> codes = lowest.repeatedCodes();
        boolean refused = !codes.isEmpty();
        if (!refused
                && only != null
                && (DOUBTFUL.contains(only.getKey()) || (only.getValue() > 1 && lowest.hasOthers()))) {
            codes = List.of(only.getKey());
            refused = only.getValue() > 1 && DOUBTFUL.contains(only.getKey());
        }
        List<Double> doubted =
                codes.stream().filter(code -> !real.contains(code)).toList();
        if (doubted.isEmpty()) {
            return;
        }
        int[] places = IntStream.range(0, values.length)
                .filter(index -> doubted.contains(values[index]))
                .toArray();
        String shown = doubted.stream().map(Words::plain).collect(Collectors.joining(", "));
        String message = cells.label() + ": " + shown
                + (only != null
                        ? " is the only negative value"
                        : codes.size() > 1 ? " are the only negative values" : " lies far below the other values")
                + (places.length > 1 ? ", in " + places.length + " places," : ",")
                + " and may be a code for a gap; set missing_values: [" + shown + "] or real_values: [" + shown + "]";
        if (refused) {
            problems.error(cells.grid().file(), cells.line(places[0]), message);
        } else {
            problems.warning(cells.grid().file(), cells.line(places[0]), message + ". It was taken as real");
        }
    }

    private static Set<Double> numbers(List<String> texts) {
        return texts.stream()
                .map(text -> Numbers.parse(text.replace(',', '.'), '.'))
                .filter(value -> !value.isNaN())
                .collect(Collectors.toSet());
    }
}
