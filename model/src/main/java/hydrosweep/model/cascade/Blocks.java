package hydrosweep.model.cascade;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts into which each step's hours are cut, such as peak and night. Flows have a value in each. */
public final class Blocks implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Blocks NONE = new Blocks(List.of(), List.of());

    /** A share below this is rounding, and the block is empty. */
    private static final double ROUNDING = 1e-9;

    private final String[] ids;
    private final Seasonal[] shares;

    private Blocks(List<String> ids, List<Seasonal> shares) {
        this.ids = ids.toArray(String[]::new);
        this.shares = shares.toArray(Seasonal[]::new);
    }

    /** Each step as a whole, which counts as one block without an id. */
    public static Blocks none() {
        return NONE;
    }

    /** Each block but the last has a share of the step's hours, and the last takes the rest. */
    public static Blocks of(List<String> ids, List<Seasonal> sharesButLast) {
        if (sharesButLast.size() != ids.size() - 1 || Set.copyOf(ids).size() < ids.size()) {
            throw new IllegalArgumentException("Blocks need different ids, and a share for each but the last: " + ids);
        }
        if (!sharesButLast.stream().allMatch(share -> share.min() >= 0 && share.max() <= 1)) {
            throw new IllegalArgumentException("A block needs a share from 0 to 1, not " + sharesButLast);
        }
        return new Blocks(ids, sharesButLast);
    }

    /** At least 1. */
    public int count() {
        return shares.length + 1;
    }

    /** Empty for {@link #none}. */
    public List<String> ids() {
        return List.of(ids);
    }

    /** Null for {@link #none}. */
    public @Nullable String id(int block) {
        return ids.length == 0 ? null : ids[block];
    }

    /** The shares as they were given. */
    public List<Seasonal> sharesButLast() {
        return List.of(shares);
    }

    /** A block's share of a step's hours, which may be 0. Throws IllegalArgumentException if the shares pass 1. */
    public double share(Steps steps, int step, int block) {
        double share = 1;
        if (block < shares.length) {
            share = shares[block].at(steps, step);
        } else {
            for (Seasonal given : shares) {
                share -= given.at(steps, step);
            }
        }
        if (share < -ROUNDING) {
            throw new IllegalArgumentException(
                    "The blocks' shares add up to " + (1 - share) + " in " + steps.month(step));
        }
        return share < ROUNDING ? 0 : share;
    }
}
