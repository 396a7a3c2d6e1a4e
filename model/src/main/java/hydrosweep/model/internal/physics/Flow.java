package hydrosweep.model.internal.physics;

/** The volumes that leave a reservoir in a step, and that an obligation can limit. */
public enum Flow {
    TURBINE,
    SPILL,
    /** What goes down the river: the spill, and the turbine flow unless that is diverted. */
    RELEASE,
    WITHDRAWAL
}
