package hydrosweep.model.cascade;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A way in which a {@link Seasonal} depends on more than the month. */
interface Variation extends Serializable {
    double at(Steps steps, int step, Blocks blocks, int block);

    Variation map(DoubleUnaryOperator change);

    /** The values nested in it. */
    Collection<Seasonal> parts();

    /** Some of its numbers, with the least and the greatest among them. */
    default DoubleStream extremes() {
        return parts().stream().flatMapToDouble(part -> DoubleStream.of(part.min(), part.max()));
    }

    default boolean changesWithYear() {
        return true;
    }

    record ByMonth(List<Seasonal> parts) implements Variation {
        @Override
        public double at(Steps steps, int step, Blocks blocks, int block) {
            return parts.get(steps.month(step).getValue() - 1).at(steps, step, blocks, block);
        }

        @Override
        public Variation map(DoubleUnaryOperator change) {
            return new ByMonth(parts.stream().map(part -> part.map(change)).toList());
        }

        @Override
        public boolean changesWithYear() {
            return false;
        }
    }

    record ByYear(NavigableMap<Integer, Seasonal> values) implements Variation {
        @Override
        public double at(Steps steps, int step, Blocks blocks, int block) {
            int year = Math.max(values.firstKey(), Math.min(values.lastKey(), steps.year(step)));
            Map.Entry<Integer, Seasonal> before = Objects.requireNonNull(values.floorEntry(year));
            Map.Entry<Integer, Seasonal> after = Objects.requireNonNull(values.ceilingEntry(year));
            double from = before.getValue().at(steps, step, blocks, block);
            double to = after.getValue().at(steps, step, blocks, block);
            if (from == to || Double.isInfinite(from + to)) {
                return Math.max(from, to);
            }
            return from + (to - from) * (year - before.getKey()) / (after.getKey() - before.getKey());
        }

        @Override
        public Variation map(DoubleUnaryOperator change) {
            return new ByYear(mapped(values, change));
        }

        @Override
        public Collection<Seasonal> parts() {
            return values.values();
        }
    }

    record ByYearType(NavigableMap<String, Seasonal> values) implements Variation {
        @Override
        public double at(Steps steps, int step, Blocks blocks, int block) {
            return named(values, steps.yearType(step), "type of year").at(steps, step, blocks, block);
        }

        @Override
        public Variation map(DoubleUnaryOperator change) {
            return new ByYearType(mapped(values, change));
        }

        @Override
        public Collection<Seasonal> parts() {
            return values.values();
        }
    }

    record ByBlock(NavigableMap<String, Seasonal> values) implements Variation {
        @Override
        public double at(Steps steps, int step, Blocks blocks, int block) {
            return named(values, blocks.id(block), "block").at(steps, step, blocks, block);
        }

        @Override
        public Variation map(DoubleUnaryOperator change) {
            return new ByBlock(mapped(values, change));
        }

        @Override
        public Collection<Seasonal> parts() {
            return values.values();
        }

        @Override
        public boolean changesWithYear() {
            return false;
        }
    }

    private static Seasonal named(Map<String, Seasonal> values, @Nullable String name, String kind) {
        Seasonal value = name == null ? null : values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("A value by " + kind + " names " + values.keySet() + ", but "
                    + (name == null ? "no " + kind + " is given" : "not " + name));
        }
        return value;
    }

    private static <K> NavigableMap<K, Seasonal> mapped(Map<K, Seasonal> values, DoubleUnaryOperator change) {
        NavigableMap<K, Seasonal> changed = new TreeMap<>(values);
        changed.replaceAll((key, value) -> value.map(change));
        return changed;
    }
}
