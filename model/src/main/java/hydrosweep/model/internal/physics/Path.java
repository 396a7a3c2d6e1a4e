package hydrosweep.model.internal.physics;

import hydrosweep.model.cascade.Link;
import org.jspecify.annotations.Nullable;

/**
 * A way out of a reservoir. Each has its turbines, its spillway and then its links, in that order.
 *
 * @param to the reservoir that receives the water, or −1
 * @param link null for the turbines and the spillway
 */
public record Path(int to, double travelH, @Nullable Link link) {
    public static final int TURBINE = 0;
    public static final int SPILL = 1;
    public static final int FIRST_LINK = 2;

    public boolean isPump() {
        return link != null && link.isPump();
    }

    /** Whether any water can or must take it. */
    boolean isOpen() {
        return link == null || link.maxM3s().max() > 0 || link.minM3s().max() > 0;
    }
}
