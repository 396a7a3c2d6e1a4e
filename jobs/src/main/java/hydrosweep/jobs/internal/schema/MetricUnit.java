package hydrosweep.jobs.internal.schema;

/** The unit of a {@link Metric}. */
public enum MetricUnit {
    MWH("MWh"),
    MW("MW"),
    HM3("hm³"),
    M3S("m³/s"),
    METRES("m"),
    CURRENCY("currency"),
    OBJECTIVE("objective's unit"),
    OBJECTIVE_PER_HM3("objective per hm³"),
    SHARE("share"),
    STEPS("steps"),
    COUNT("");

    private final String symbol;

    MetricUnit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether the values of several reservoirs add up to theirs together. */
    public boolean isAdditive() {
        return this == MWH || this == HM3 || this == CURRENCY;
    }

    boolean isWhole() {
        return this == STEPS || this == COUNT;
    }
}
