package hydrosweep.model.schedule;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.YearTypes;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to maximise, and how hard to look. Immutable: each {@code with} method returns a copy. */
public final class Options implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int AUTO = 0;
    private static final List<Obligation> USUAL_PRIORITIES = List.of(
            Obligation.SPILL_MAX,
            Obligation.MIN_RELEASE,
            Obligation.SPILL_MIN,
            Obligation.WITHDRAWAL,
            Obligation.LINK_MIN,
            Obligation.MUST_RUN,
            Obligation.GROUP_MIN);

    private final HeadAt headAt;
    private final Objective objective;
    private final @Nullable Prices prices;
    private final double firmPowerMw;
    private final int starts;
    private final long seed;
    private final Blocks blocks;
    private final @Nullable YearTypes yearTypes;
    private final Obligation[] priorities;

    private Options(
            HeadAt headAt,
            Objective objective,
            @Nullable Prices prices,
            double firmPowerMw,
            int starts,
            long seed,
            Blocks blocks,
            @Nullable YearTypes yearTypes,
            Obligation[] priorities) {
        this.blocks = blocks;
        this.yearTypes = yearTypes;
        this.priorities = priorities;
        this.headAt = headAt;
        this.objective = objective;
        this.prices = prices;
        this.firmPowerMw = firmPowerMw;
        this.starts = starts;
        this.seed = seed;
    }

    /** The most energy, with the head at mean storage, as many starts as it takes, and seed 1. */
    public static Options defaults() {
        return new Options(
                HeadAt.MEAN,
                Objective.ENERGY,
                null,
                0,
                AUTO,
                1,
                Blocks.none(),
                null,
                USUAL_PRIORITIES.toArray(Obligation[]::new));
    }

    public Options withHeadAt(HeadAt value) {
        return new Options(value, objective, prices, firmPowerMw, starts, seed, blocks, yearTypes, priorities);
    }

    public Options withObjective(Objective value) {
        return new Options(headAt, value, prices, firmPowerMw, starts, seed, blocks, yearTypes, priorities);
    }

    /** The prices of every plant and pump that has none of its own. */
    public Options withPrices(Prices value) {
        return new Options(headAt, objective, value, firmPowerMw, starts, seed, blocks, yearTypes, priorities);
    }

    /** The power that the cascade owes in every step. */
    public Options withFirmPowerMw(double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("Firm power must be 0 MW or more, not " + value);
        }
        return new Options(headAt, objective, prices, value, starts, seed, blocks, yearTypes, priorities);
    }

    /** Runs exactly this many starts. */
    public Options withStarts(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("There must be at least 1 start, not " + value);
        }
        return new Options(headAt, objective, prices, firmPowerMw, value, seed, blocks, yearTypes, priorities);
    }

    public Options withSeed(long value) {
        return new Options(headAt, objective, prices, firmPowerMw, starts, value, blocks, yearTypes, priorities);
    }

    public Options withBlocks(Blocks value) {
        return new Options(headAt, objective, prices, firmPowerMw, starts, seed, value, yearTypes, priorities);
    }

    public Options withYearTypes(YearTypes value) {
        return new Options(headAt, objective, prices, firmPowerMw, starts, seed, blocks, value, priorities);
    }

    /** Some of the {@link #priorities} in another order. Those that are left out follow, in their usual order. */
    public Options withPriorities(List<Obligation> first) {
        if (!USUAL_PRIORITIES.containsAll(first) || Set.copyOf(first).size() < first.size()) {
            throw new IllegalArgumentException(
                    "Priorities must be some of " + USUAL_PRIORITIES + ", each once, not " + first);
        }
        Obligation[] order = Stream.concat(first.stream(), USUAL_PRIORITIES.stream())
                .distinct()
                .toArray(Obligation[]::new);
        return new Options(headAt, objective, prices, firmPowerMw, starts, seed, blocks, yearTypes, order);
    }

    public Blocks blocks() {
        return blocks;
    }

    public @Nullable YearTypes yearTypes() {
        return yearTypes;
    }

    /** The obligations that can be ranked, the most binding first. Unmet loss is before them, and storage and firm power are after. */
    public List<Obligation> priorities() {
        return List.of(priorities);
    }

    public HeadAt headAt() {
        return headAt;
    }

    public Objective objective() {
        return objective;
    }

    public @Nullable Prices prices() {
        return prices;
    }

    public double firmPowerMw() {
        return firmPowerMw;
    }

    /** The fixed number of starts; empty when starts go on until they agree. */
    public OptionalInt starts() {
        return starts == AUTO ? OptionalInt.empty() : OptionalInt.of(starts);
    }

    public long seed() {
        return seed;
    }
}
