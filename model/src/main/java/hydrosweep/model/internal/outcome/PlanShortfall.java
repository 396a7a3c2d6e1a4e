package hydrosweep.model.internal.outcome;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Shortfall;
import org.jspecify.annotations.Nullable;

/** A miss, as users see it. */
record PlanShortfall(
        Obligation obligation, int reservoir, @Nullable String element, int step, double missingHm3, double missingMwh)
        implements Shortfall {
    static PlanShortfall of(Misses.Miss miss, Cascade cascade) {
        boolean ofPower = miss.obligation().isOfPower();
        return new PlanShortfall(
                miss.obligation(),
                miss.element() == null ? -1 : cascade.indexOf(miss.element()),
                miss.element(),
                miss.step(),
                ofPower ? 0 : miss.amount(),
                ofPower ? miss.amount() : 0);
    }
}
