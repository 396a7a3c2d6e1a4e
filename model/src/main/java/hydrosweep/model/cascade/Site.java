package hydrosweep.model.cascade;

import java.io.Serializable;

/**
 * A reservoir or a junction with a local inflow.
 *
 * @param downstream the index of the next site down the river, or −1
 */
public record Site(String id, int downstream) implements Serializable {}
