package hydrosweep.model.cascade;

import java.io.Serializable;
import java.util.List;

/** Plants that are counted together, such as a basin, an owner or a shared line. Immutable. */
public final class Group implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private final String[] reservoirs;
    private final Seasonal minMw;
    private final Seasonal maxMw;

    private Group(String id, List<String> reservoirs, Seasonal minMw, Seasonal maxMw) {
        this.id = id;
        this.reservoirs = reservoirs.toArray(String[]::new);
        this.minMw = minMw;
        this.maxMw = maxMw;
    }

    /** A group without limits, of reservoirs by their ids. */
    public static Group of(String id, List<String> reservoirs) {
        return new Group(id, reservoirs, Seasonal.constant(0), Seasonal.constant(Double.POSITIVE_INFINITY));
    }

    public Group withMinMw(Seasonal value) {
        return new Group(id, reservoirs(), value, maxMw);
    }

    public Group withMaxMw(Seasonal value) {
        return new Group(id, reservoirs(), minMw, value);
    }

    public String id() {
        return id;
    }

    public List<String> reservoirs() {
        return List.of(reservoirs);
    }

    /** What its generators owe together in every block. */
    public Seasonal minMw() {
        return minMw;
    }

    /** The most that they make together in any block. */
    public Seasonal maxMw() {
        return maxMw;
    }

    public boolean hasLimits() {
        return minMw.max() > 0 || maxMw.min() < Double.POSITIVE_INFINITY;
    }
}
