package hydrosweep.model.schedule;

/** What a cascade owes whenever the water allows it. {@link Options#priorities} gives their order. */
public enum Obligation {
    /** Evaporation or negative inflow that finds no water. */
    UNMET_LOSS,
    SPILL_MAX,
    MIN_RELEASE,
    SPILL_MIN,
    WITHDRAWAL,
    MUST_RUN,
    /** The seasonal minimum, and at the last step the end storage. What is missing of it is charged, not ranked. */
    STORAGE,
    /** The power owed by the whole cascade in every step. */
    FIRM_POWER,
    /** The least flow of a link. */
    LINK_MIN,
    /** The least power of a group. */
    GROUP_MIN;

    /** Whether a miss is in MWh, and not in hm³. */
    public boolean isOfPower() {
        return this == FIRM_POWER || this == GROUP_MIN;
    }
}
