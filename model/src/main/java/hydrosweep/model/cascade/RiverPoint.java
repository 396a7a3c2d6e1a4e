package hydrosweep.model.cascade;

import org.jspecify.annotations.Nullable;

/** What a reservoir and a junction have in common. */
public sealed interface RiverPoint permits Reservoir, Junction {
    String id();

    /** The name shown in reports. Default: the id. */
    String name();

    /** The id of the next point down the river; null at a river mouth. */
    @Nullable
    String downstream();

    /** How long the river takes to {@link #downstream}. Default 0. */
    double travelTimeH();

    /** The least flow owed to the river below. Default 0. */
    Seasonal minReleaseM3s();

    /** The flow owed to users who take it out of the river. Default 0. */
    Seasonal withdrawalM3s();

    /** The id of the point at which a part of the withdrawal comes back, in the same step; or null. */
    @Nullable
    String returnTo();

    /** That part. Default 0. */
    double returnShare();

    /** Whether each flow that is owed here is at most the step's natural flow here. Default false. */
    boolean orInflow();
}
