package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.model.cascade.RiverPoint;

/** A reservoir or a junction, with the places where its values were typed. */
public sealed interface TypedPoint permits TypedReservoir, TypedJunction {
    RiverPoint point();

    Settings keys();

    InflowSource source();

    default String id() {
        return point().id();
    }
}
