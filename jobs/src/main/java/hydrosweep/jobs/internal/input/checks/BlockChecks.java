package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.BlockKeys;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Seasonal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Finds shares of hours that do not add up to a step. */
public final class BlockChecks {
    private static final double ROUNDING = 1e-9;

    /** Thirds and sixths are typed with few digits. */
    private static final double TYPED_ROUNDING = 0.011;

    private BlockChecks() {}

    /** False after an error. The entries are the blocks' keys. */
    public static boolean sharesFit(Blocks blocks, List<Settings> entries) {
        if (entries.isEmpty()) {
            return true;
        }
        List<Seasonal> shares = new ArrayList<>(blocks.sharesButLast());
        if (!shares.isEmpty()
                && !addUp(
                        entries.get(shares.size() - 1),
                        shares,
                        sum -> sum > 1 + ROUNDING,
                        "Lower them: the last block takes what is left of 1")) {
            return false;
        }
        Settings last = entries.get(entries.size() - 1);
        Seasonal own = last.find(BlockKeys.SHARE);
        if (own == null) {
            return true;
        }
        shares.add(own);
        return addUp(
                last,
                shares,
                sum -> Math.abs(sum - 1) > TYPED_ROUNDING,
                "They must make 1; leave out the last block's share, and it takes the rest");
    }

    private static boolean addUp(Settings keys, List<Seasonal> shares, DoublePredicate faulty, String cure) {
        ToDoubleFunction<Occasion> sum =
                when -> shares.stream().mapToDouble(when::of).sum();
        Predicate<Occasion> fails = when -> faulty.test(sum.applyAsDouble(when));
        Optional<Occasion> first = Occasion.of(keys, shares).filter(fails).findFirst();
        first.ifPresent(when -> keys.placeOf(BlockKeys.SHARE)
                .error("brings the blocks' shares to " + Figures.exact(sum.applyAsDouble(when))
                        + (Occasion.of(keys, shares).allMatch(fails) ? "" : when.shown()) + ". " + cure));
        return first.isEmpty();
    }
}
