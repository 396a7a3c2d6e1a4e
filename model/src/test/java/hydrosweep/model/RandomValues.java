package hydrosweep.model;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws values of every form, and the blocks and types of year that they may name. */
final class RandomValues {
    static final List<String> TYPES = List.of("dry", "normal", "wet");

    private static final List<String> BLOCKS = List.of("peak", "day", "shoulder", "night");
    private static final LocalDate FIRST_DAY = LocalDate.of(2001, 1, 1);
    private static final int DAYS = 800;

    final boolean hasTypes;
    final Blocks blocks;

    private final Dice dice;

    /** The chance that a value depends on more than the month. */
    private final double varying;

    private final List<String> blockIds;

    RandomValues(Dice dice) {
        this.dice = dice;
        varying = dice.chance(0.4) ? 0 : dice.uniform(0.1, 0.6);
        hasTypes = varying > 0 && dice.chance(0.5);
        blockIds =
                BLOCKS.subList(0, dice.chance(0.5) ? 0 : dice.chance(0.1) ? 1 + 3 * dice.below(2) : 2 + dice.below(2));
        blocks = blockIds.isEmpty()
                ? Blocks.none()
                : Blocks.of(
                        blockIds,
                        Stream.generate(this::share).limit(blockIds.size() - 1).toList());
    }

    /** Now and then a block, the last one too, has no hours in some months. */
    private Seasonal share() {
        double most = 1.0 / (blockIds.size() - 1);
        return dice.chance(0.25)
                ? Dice.monthly(() -> dice.chance(0.2) ? 0 : dice.chance(0.2) ? most : most * dice.uniform(0.1, 0.8))
                : ofStep(0.1 * most, 0.8 * most);
    }

    /** Whether a value is to be drawn in a form that varies. */
    boolean varies() {
        return dice.chance(varying);
    }

    /** A value that belongs to the whole step. */
    Seasonal ofStep(double least, double most) {
        return value(least, most, false, varies() ? 2 : 0);
    }

    /** A value that may also go by block. */
    Seasonal rate(double least, double most) {
        return value(least, most, !blockIds.isEmpty(), varies() ? 2 : 0);
    }

    Prices prices() {
        if (dice.chance(0.2)) {
            double[] hours = new double[24 * 365];
            Arrays.setAll(hours, hour -> 55 + 30 * Math.sin(hour * Math.PI / 12) + 12 * dice.normal());
            return Prices.seasonal(Seasonal.hourly(FIRST_DAY, hours));
        }
        double least = dice.chance(0.1) ? -10 : 15;
        return Prices.seasonal(
                blockIds.isEmpty() || dice.chance(0.2)
                        ? value(least, 120, false, 1)
                        : Seasonal.byBlock(each(blockIds, () -> rate(least, 120))));
    }

    private Seasonal value(double least, double most, boolean byBlock, int depth) {
        Supplier<Seasonal> inner = () -> value(least, most, byBlock, dice.chance(0.3) ? depth - 1 : 0);
        int form = depth == 0 ? -1 : dice.below(6);
        if (form == 0) {
            return Seasonal.byYear(each(List.of(1999 + dice.below(3), 2002 + dice.below(6)), inner));
        } else if (form == 1 && hasTypes) {
            return Seasonal.byYearType(each(TYPES, inner));
        } else if (form == 2) {
            return daily(least, most);
        } else if (form == 3) {
            return Seasonal.ofMonths(Stream.generate(inner).limit(12).toList());
        } else if (form > 3 && byBlock) {
            return Seasonal.byBlock(each(blockIds, inner));
        }
        return dice.chance(0.6) ? Seasonal.constant(number(least, most)) : Dice.monthly(() -> number(least, most));
    }

    /** Spells of about a month. */
    private Seasonal daily(double least, double most) {
        double[] days = new double[DAYS];
        for (int day = 0; day < DAYS; day++) {
            days[day] = day == 0 || dice.chance(0.03) ? number(least, most) : days[day - 1];
        }
        return Seasonal.daily(FIRST_DAY, days);
    }

    private double number(double least, double most) {
        return dice.chance(0.1) ? least : dice.uniform(least, most);
    }

    private static <K> Map<K, Seasonal> each(List<K> keys, Supplier<Seasonal> value) {
        Map<K, Seasonal> values = new TreeMap<>();
        keys.forEach(key -> values.put(key, value.get()));
        return values;
    }
}
