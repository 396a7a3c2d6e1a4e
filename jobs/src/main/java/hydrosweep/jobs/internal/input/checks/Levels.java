package hydrosweep.jobs.internal.input.checks;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How high the water can stand at each point. A junction has no level of its own, and lies between its neighbours. */
public final class Levels {
    private final Cascade cascade;
    private final Map<String, Double> highestM = new HashMap<>();
    private final Map<String, Double> belowPlantsM = new HashMap<>();

    Levels(Cascade cascade) {
        this.cascade = cascade;
        for (RiverPoint point : cascade.points()) {
            double poolM = highestM(point.id());
            double outletM = belowPlantsM(point.id());
            if (point instanceof Reservoir dam && dam.turbineMaxM3s().max() > 0) {
                lower(
                        belowPlantsM,
                        dam.turbineTo() == null ? dam.downstream() : dam.turbineTo(),
                        highestTailwaterM(dam));
            }
            lower(highestM, point.downstream(), poolM);
            lower(belowPlantsM, point.downstream(), outletM);
            if (point instanceof Reservoir dam) {
                lower(highestM, dam.turbineTo(), poolM);
            }
            cascade.links().stream()
                    .filter(link -> link.from().equals(point.id()) && !link.isPump() && link.to() != null)
                    .filter(link -> lowestM(Objects.requireNonNull(link.to())) <= poolM)
                    .forEach(link -> lower(highestM, link.to(), poolM));
        }
    }

    private static void lower(Map<String, Double> byId, @Nullable String id, double levelM) {
        if (id != null) {
            byId.merge(id, levelM, Math::min);
        }
    }

    public static double fullM(Reservoir dam) {
        return dam.levelM().at(dam.storageMaxHm3().max());
    }

    public static double emptyM(Reservoir dam) {
        return dam.levelM().at(dam.storageMinHm3().min());
    }

    static double highestTailwaterM(Reservoir dam) {
        return dam.tailwaterM().internalShape().maxOn(0, dam.turbineMaxM3s().max());
    }

    /** A junction is no higher than the full pools that feed it; infinite if none does. */
    double highestM(String id) {
        return cascade.point(id) instanceof Reservoir dam
                ? fullM(dam)
                : highestM.getOrDefault(id, Double.POSITIVE_INFINITY);
    }

    /** Nor should it be higher than the tailwater of the plants that discharge into it. Infinite for a reservoir. */
    double belowPlantsM(String id) {
        return cascade.point(id) instanceof Reservoir
                ? Double.POSITIVE_INFINITY
                : belowPlantsM.getOrDefault(id, Double.POSITIVE_INFINITY);
    }

    /** A junction is no lower than the next pool down its river; minus infinity if there is none. */
    double lowestM(String id) {
        int pool = cascade.reservoirAtOrBelow(id);
        return pool < 0 ? Double.NEGATIVE_INFINITY : emptyM(cascade.reservoir(pool));
    }
}
