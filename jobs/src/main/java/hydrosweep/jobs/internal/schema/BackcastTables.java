package hydrosweep.jobs.internal.schema;

import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.schedule.Mode;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The {@link DerivedTables} that say what the plants will really make. A null reservoir is the whole. */
public final class BackcastTables {
    public static final RecordTable<Fit> FIT = new RecordTable<>("backcast_fit", Fit.class);
    public static final RecordTable<MonthPair> MONTHS = new RecordTable<>("backcast_months", MonthPair.class);
    public static final RecordTable<Calibration> CALIBRATION = new RecordTable<>("calibration", Calibration.class);
    public static final RecordTable<Calibrated> CALIBRATED = new RecordTable<>("calibrated", Calibrated.class);
    public static final RecordTable<Rung> LADDER = new RecordTable<>("ladder", Rung.class);

    private BackcastTables() {}

    /** The periods that are compared. */
    public enum By {
        YEAR,
        MONTH
    }

    /**
     * The periods that a figure covers, in years of the study.
     *
     * @param leftOut periods with a reading that cannot be compared
     */
    public record Covered(
            @Published("count") int count,
            @Published("left_out") int leftOut,
            @Published("first_year") @Nullable Integer firstYear,
            @Published("last_year") @Nullable Integer lastYear)
            implements Serializable {}

    /**
     * How well the record's model follows what was observed, in the metric's unit.
     *
     * @param plants the ids that are summed
     * @param bias the mean of modelled less observed
     * @param scatter the standard deviation of the same
     */
    public record Fit(
            @Published("series") SeriesKey series,
            @Published("horizon") Horizon horizon,
            @Published("reservoir") @Nullable String reservoir,
            @Published("plants") String plants,
            @Published("metric") Metric metric,
            @Published("by") By by,
            @Published("covered") Covered covered,
            @Published("observed_mean") double observedMean,
            @Published("modelled_mean") double modelledMean,
            @Published("observed_std") double observedStd,
            @Published("modelled_std") double modelledStd,
            @Published("bias") double bias,
            @Published("scatter") double scatter,
            @Published("bias_share") double biasShare,
            @Published("scatter_share") double scatterShare,
            @Published("correlation") double correlation)
            implements Serializable {}

    /** A month's energy, and the storage at its end. */
    public record MonthPair(
            @Published("scenario") String scenario,
            @Published("mode") Mode mode,
            @Published("reservoir") String reservoir,
            @Published("year") int year,
            @Published("month") Period month,
            @Published("observed_mwh") double observedMwh,
            @Published("modelled_mwh") double modelledMwh,
            @Published("observed_hm3") double observedHm3,
            @Published("modelled_hm3") double modelledHm3)
            implements Serializable {}

    /**
     * A factor, and how it does in the years that it was not fitted on. Biases and errors are shares of the metered mean.
     *
     * @param impliedEfficiency the model's, times the factor
     * @param spreadFactor what a year's departure from the mean is multiplied by, beyond the factor
     * @param plainError the root mean square, without the factor
     */
    public record Calibration(
            @Published("series") SeriesKey series,
            @Published("horizon") Horizon horizon,
            @Published("reservoir") @Nullable String reservoir,
            @Published("plants") String plants,
            @Published("covered") Covered covered,
            @Published("factor") double factor,
            @Published("interval") Interval interval,
            @Published("implied_efficiency") double impliedEfficiency,
            @Published("scatter_share") double scatterShare,
            @Published("spread_factor") double spreadFactor,
            @Published("check_years") int checkYears,
            @Published("plain_bias") double plainBias,
            @Published("plain_error") double plainError,
            @Published("calibrated_bias") double calibratedBias,
            @Published("calibrated_error") double calibratedError)
            implements Serializable {}

    /**
     * A year's net energy, as modelled and as the meter would read it.
     *
     * @param fittedOn the scenario whose factors it takes; null if there is none, and no calibrated figure
     */
    public record Calibrated(
            @Published("series") SeriesKey series,
            @Published("horizon") Horizon horizon,
            @Published("reservoir") @Nullable String reservoir,
            @Published("fitted_on") @Nullable String fittedOn,
            @Published("factor") double factor,
            @Published("years") long years,
            @Published("failed_years") long failedYears,
            @Published("plain_mean_mwh") double plainMeanMwh,
            @Published("plain_p50_mwh") double plainP50Mwh,
            @Published("plain_p90_mwh") double plainP90Mwh,
            @Published("mean_mwh") double meanMwh,
            @Published("p50_mwh") double p50Mwh,
            @Published("p90_mwh") double p90Mwh)
            implements Serializable {}

    /**
     * The whole cascade under one way of operating it.
     *
     * @param meanMwh of net energy, with the worth of the change in storage
     * @param againstTop the share by which that differs from the first rung's
     * @param revenue with that change sold at the mean price; like the firm power, only where it is the objective
     */
    public record Rung(
            @Published("rung") int rung,
            @Published("series") SeriesKey series,
            @Published("horizon") Horizon horizon,
            @Published("basis") Basis basis,
            @Published("years") long years,
            @Published("failed_years") long failedYears,
            @Published("mean_mwh") double meanMwh,
            @Published("against_top") double againstTop,
            @Published("p90_mwh") double p90Mwh,
            @Published("shortfall_share") double shortfallShare,
            @Published("revenue") double revenue,
            @Published("firm_power_mw") double firmPowerMw)
            implements Serializable {}

    /** Whether a rung has its factors. */
    public enum Basis {
        MODELLED,
        CALIBRATED
    }
}
