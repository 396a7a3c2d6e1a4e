package hydrosweep.model.internal.physics;

/** The numbers that a horizon's quantities have in a program; {@link #NONE} where there is none. */
public final class Quantities {
    public static final int NONE = -1;

    /** By reservoir. */
    public final int[] start;

    /** By node. */
    public final int[] storage;

    public final int[] unmetWithdrawal;
    public final int[] unmetLoss;
    public final int[] balance;

    /** By path, then cell. The energy is what the turbines make, or a pump uses. */
    public final int[][] flow;

    public final int[][] energy;

    /** By cell. */
    public final int[] capacity;

    public final int[] pondage;

    /** By step. */
    public final int[] firmPower;

    /** With room for any horizon of the system, or of a part, of up to so many nodes. */
    public Quantities(RiverSystem system, int nodes) {
        int cells = nodes * system.blocks;
        start = new int[nodes];
        storage = new int[nodes];
        unmetWithdrawal = new int[nodes];
        unmetLoss = new int[nodes];
        balance = new int[nodes];
        flow = new int[system.pathCount][cells];
        energy = new int[system.pathCount][cells];
        capacity = new int[cells];
        pondage = new int[cells];
        firmPower = new int[nodes];
    }

    public boolean hasRoomFor(Horizon horizon) {
        return storage.length >= horizon.nodes.length
                && capacity.length >= horizon.nodes.length * horizon.blocks
                && flow.length >= horizon.system.pathCount;
    }

    public int storageBefore(int node, int reservoirs) {
        return node < reservoirs ? start[node] : storage[node - reservoirs];
    }
}
