package hydrosweep.jobs.internal.input.sections;

/** The most work that a study may ask for. Each is well above real use, so that a slip is refused and not run. */
public final class StudyLimits {
    static final int REALIZATIONS = 100_000_000;
    static final int TRACE_YEARS = 10_000;
    static final int STARTS = 100_000;
    static final int LOOKAHEAD_YEARS = 100;
    static final int BLOCKS = 168;
    static final int TRAVEL_HOURS = 8640;

    /** Steps × reservoirs of one trace, which a task holds in memory with its schedules. */
    public static final long TRACE_RESERVOIR_STEPS = 10_000_000;

    /** Steps × reservoirs of one optimisation. */
    public static final long HORIZON_RESERVOIR_STEPS = 2_000_000;

    private StudyLimits() {}
}
