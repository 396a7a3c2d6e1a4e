package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import hydrosweep.model.internal.operate.rules.DamRule;
import java.util.stream.Stream;

/**
 * A reservoir with the places where its values were typed. Faulty numbers in it are NaN, so that comparisons with them
 * report nothing more.
 */
public record TypedReservoir(Reservoir reservoir, DamRule rule, Settings keys, InflowSource source)
        implements TypedPoint {

    @Override
    public RiverPoint point() {
        return reservoir;
    }

    /** Whether the reservoir's curves are those that were typed, and no stand-ins. */
    public boolean curvesRead() {
        return Stream.of(ReservoirKeys.LEVEL, ReservoirKeys.AREA, ReservoirKeys.TAILWATER)
                .allMatch(curve -> keys.find(curve) != null);
    }
}
