package hydrosweep.model.cascade;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value for each calendar month. It may also change with the year, the type of year, the block of hours or the date,
 * and these forms nest.
 */
public final class Seasonal implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MONTHS = 12;

    /** Empty where there is a variation. */
    private final double[] januaryFirst;

    private final @Nullable Variation variation;
    private final double min;
    private final double max;

    private Seasonal(double[] januaryFirst) {
        this.januaryFirst = januaryFirst;
        variation = null;
        min = Arrays.stream(januaryFirst).min().orElseThrow();
        max = Arrays.stream(januaryFirst).max().orElseThrow();
    }

    Seasonal(Variation variation) {
        januaryFirst = new double[0];
        this.variation = variation;
        min = variation.extremes().min().orElseThrow(() -> new IllegalArgumentException("A value needs a number"));
        max = variation.extremes().max().orElseThrow();
    }

    /** The same value all year. */
    public static Seasonal constant(double value) {
        double[] values = new double[MONTHS];
        Arrays.fill(values, value);
        return new Seasonal(values);
    }

    /** Twelve values, January first. */
    public static Seasonal byMonth(double... januaryFirst) {
        requireTwelve(januaryFirst.length);
        return new Seasonal(januaryFirst.clone());
    }

    /** Twelve values of any form, January first. */
    public static Seasonal ofMonths(List<Seasonal> januaryFirst) {
        requireTwelve(januaryFirst.size());
        return januaryFirst.stream().anyMatch(Seasonal::varies)
                ? new Seasonal(new Variation.ByMonth(List.copyOf(januaryFirst)))
                : new Seasonal(IntStream.range(0, MONTHS)
                        .mapToDouble(month -> januaryFirst.get(month).januaryFirst[month])
                        .toArray());
    }

    private static void requireTwelve(int count) {
        if (count != MONTHS) {
            throw new IllegalArgumentException("Expected 12 monthly values, got " + count);
        }
    }

    /** Straight lines between the years named, and constant beyond them. See {@link Steps#year}. */
    public static Seasonal byYear(Map<Integer, Seasonal> values) {
        return new Seasonal(new Variation.ByYear(new TreeMap<>(values)));
    }

    /** A value for each of the {@link YearTypes}. */
    public static Seasonal byYearType(Map<String, Seasonal> values) {
        return new Seasonal(new Variation.ByYearType(new TreeMap<>(values)));
    }

    /** A value for each of the {@link Blocks}, by its id. */
    public static Seasonal byBlock(Map<String, Seasonal> values) {
        return new Seasonal(new Variation.ByBlock(new TreeMap<>(values)));
    }

    /**
     * A value for each day, for a year or more. A step takes the mean of its days. A day is looked up in the
     * {@link Steps#year year} that it stands for, then at its own date, and else takes the series' mean for that day of
     * the year.
     */
    public static Seasonal daily(LocalDate firstDay, double[] values) {
        return new Seasonal(new DailySeries(firstDay, values, true));
    }

    /**
     * A price for each hour from a day's midnight on, for a year or more. A step's hours are sorted and dealt into the
     * blocks, the dearest to the first. Days are looked up as for {@link #daily}; where the series lacks them, each of
     * its whole years is dealt and the results are averaged.
     */
    public static Seasonal hourly(LocalDate firstDay, double[] values) {
        return new Seasonal(new HourlySeries(firstDay, values));
    }

    /** Whether it depends on more than the month. */
    public boolean varies() {
        return variation != null;
    }

    /** Throws IllegalStateException for a value that {@link #varies}. */
    public double in(Month month) {
        if (variation != null) {
            throw new IllegalStateException("This value depends on more than the month; ask for it at a step");
        }
        return januaryFirst[month.getValue() - 1];
    }

    /** In a step without blocks. */
    public double at(Steps steps, int step) {
        return at(steps, step, Blocks.none(), 0);
    }

    /** Throws IllegalArgumentException if it has no value for this block, or for the step's type of year. */
    public double at(Steps steps, int step, Blocks blocks, int block) {
        return variation == null
                ? januaryFirst[steps.month(step).getValue() - 1]
                : variation.at(steps, step, blocks, block);
    }

    /** The mean over a step's hours. */
    public double meanAt(Steps steps, int step, Blocks blocks) {
        if (variation == null) {
            return at(steps, step);
        }
        double mean = 0;
        for (int block = 0; block < blocks.count(); block++) {
            double share = blocks.share(steps, step, block);
            mean += share == 0 ? 0 : share * at(steps, step, blocks, block);
        }
        return mean;
    }

    /** The least of all its numbers. */
    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** The same form with each number changed. */
    public Seasonal map(DoubleUnaryOperator change) {
        return variation == null
                ? new Seasonal(Arrays.stream(januaryFirst).map(change).toArray())
                : new Seasonal(variation.map(change));
    }

    /** The years that it names, at any depth. */
    public SortedSet<Integer> years() {
        SortedSet<Integer> years = new TreeSet<>();
        variations().forEach(each -> {
            if (each instanceof Variation.ByYear byYear) {
                years.addAll(byYear.values().keySet());
            }
        });
        return years;
    }

    /** The types that each of its values by type of year names; empty if it has none. */
    public List<Set<String>> yearTypeNames() {
        return variations()
                .flatMap(each -> each instanceof Variation.ByYearType byType
                        ? Stream.of(Set.copyOf(byType.values().keySet()))
                        : Stream.empty())
                .toList();
    }

    /** The blocks that each of its values by block names; empty if it has none. */
    public List<Set<String>> blockNames() {
        return variations()
                .flatMap(each -> each instanceof Variation.ByBlock byBlock
                        ? Stream.of(Set.copyOf(byBlock.values().keySet()))
                        : Stream.empty())
                .toList();
    }

    /** The calendar years that its {@link #daily} series reach into, at any depth. */
    public NavigableSet<Integer> datedYears() {
        NavigableSet<Integer> years = new TreeSet<>();
        variations().forEach(each -> {
            if (each instanceof DailySeries series) {
                series.calendarYears().forEach(years::add);
            }
        });
        return years;
    }

    /** Whether two years with the same calendar can have different values. */
    public boolean changesWithYear() {
        return variations().anyMatch(Variation::changesWithYear);
    }

    private Stream<Variation> variations() {
        return variation == null
                ? Stream.empty()
                : Stream.concat(Stream.of(variation), variation.parts().stream().flatMap(Seasonal::variations));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seasonal that
                && Arrays.equals(januaryFirst, that.januaryFirst)
                && Objects.equals(variation, that.variation);
    }

    @Override
    public int hashCode() {
        return variation == null ? Arrays.hashCode(januaryFirst) : variation.hashCode();
    }

    @Override
    public String toString() {
        return variation == null ? Arrays.toString(januaryFirst) : variation.toString();
    }
}
