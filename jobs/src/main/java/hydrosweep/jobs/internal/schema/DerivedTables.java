package hydrosweep.jobs.internal.schema;

import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Obligation;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tables that are worked out from a run's years, and their rows. None has a row for each year. A null reservoir is
 * the whole cascade; any other is the id of an element of the row's kind. NaN is a figure that is not defined. Columns
 * may be added, but never changed or removed.
 */
public final class DerivedTables {
    public static final RecordTable<StatisticRow> STATISTICS = new RecordTable<>("statistics", StatisticRow.class);
    public static final RecordTable<Risk> RISK = new RecordTable<>("risk", Risk.class);
    public static final RecordTable<Comparison> COMPARISONS = new RecordTable<>("comparisons", Comparison.class);
    public static final RecordTable<Exceedance> EXCEEDANCE = new RecordTable<>("exceedance", Exceedance.class);
    public static final RecordTable<PowerDuration> POWER_DURATION =
            new RecordTable<>("power_duration", PowerDuration.class);
    public static final RecordTable<RuleCurve> RULE_CURVES = new RecordTable<>("rule_curves", RuleCurve.class);
    public static final RecordTable<ShortfallTotal> SHORTFALL_TOTALS =
            new RecordTable<>("shortfall_totals", ShortfallTotal.class);
    public static final RecordTable<Backcast> BACKCAST = new RecordTable<>("backcast", Backcast.class);
    public static final RecordTable<Finding> FINDINGS = new RecordTable<>("findings", Finding.class);

    static final List<RecordTable<?>> ALL = List.of(
            STATISTICS,
            RISK,
            COMPARISONS,
            EXCEEDANCE,
            POWER_DURATION,
            RULE_CURVES,
            SHORTFALL_TOTALS,
            BACKCAST,
            BackcastTables.FIT,
            BackcastTables.MONTHS,
            BackcastTables.CALIBRATION,
            BackcastTables.CALIBRATED,
            BackcastTables.LADDER,
            LoanTables.PROJECTION,
            LoanTables.WINDOWS,
            EconomicsTables.PRESENT_VALUES,
            EconomicsTables.ECONOMICS,
            EconomicsTables.SIZING,
            FirmTables.FIRM_ENERGY,
            OutlookTable.TABLE,
            FINDINGS);

    private DerivedTables() {}

    /** The distribution of a metric over the years. */
    public record StatisticRow(
            @Published("series") SeriesKey series,
            @Published("reservoir") @Nullable String reservoir,
            @Published("period") Period period,
            @Published("metric") Metric metric,
            @Published("count") long count,
            @Published("mean") double mean,
            @Published("std") double std,
            @Published("min") double min,
            @Published("max") double max,
            @Published("p05_exceedance") double p05Exceedance,
            @Published("p10_exceedance") double p10Exceedance,
            @Published("p25_exceedance") double p25Exceedance,
            @Published("p50_exceedance") double p50Exceedance,
            @Published("p75_exceedance") double p75Exceedance,
            @Published("p90_exceedance") double p90Exceedance,
            @Published("p95_exceedance") double p95Exceedance,
            @Published("p99_exceedance") double p99Exceedance,
            @Published("failed_years") long failedYears,
            @Published("kind") ElementKind kind)
            implements Serializable {}

    /**
     * One risk figure.
     *
     * @param sampling what another set of realizations could give
     * @param record what another record of the same length could give
     */
    public record Risk(
            @Published("series") SeriesKey series,
            @Published("reservoir") @Nullable String reservoir,
            @Published("metric") Metric metric,
            @Published("figure") Figure figure,
            @Published("value") double value,
            @Published("sampling") Interval sampling,
            @Published("record") Interval record,
            @Published("years") long years,
            @Published("failed_years") long failedYears,
            @Published("kind") ElementKind kind)
            implements Serializable {
        public Risk {
            kind = ElementKind.ofRow(kind, reservoir);
        }

        /** The interval to show. */
        public Interval wider() {
            return new Uncertain(value, sampling, record).wider();
        }
    }

    /** What a series is compared with. */
    public enum Against {
        /** The base scenario in the same mode, over the years that failed in neither. */
        BASE,
        /** The same scenario in single mode, over the years in which both modes meet every obligation. */
        SINGLE
    }

    /**
     * A series less its reference, year by year.
     *
     * @param years those that are compared
     * @param relativeDifference the mean difference as a share of the reference's mean
     * @param interval of the mean difference
     * @param p90Difference for the energy and revenue of the whole cascade and of a group
     * @param shortfallYears like the other counts that follow, among all years that both series have
     * @param seriesYears all that did not fail, compared or not, like the reference's. A run of format 1 lacks these
     *     and what follows.
     * @param overallDifference between the means of all those years
     */
    public record Comparison(
            @Published("series") SeriesKey series,
            @Published("against") Against against,
            @Published("reservoir") @Nullable String reservoir,
            @Published("metric") Metric metric,
            @Published("years") long years,
            @Published("mean") double mean,
            @Published("reference_mean") double referenceMean,
            @Published("difference") double difference,
            @Published("relative_difference") double relativeDifference,
            @Published("interval") Interval interval,
            @Published("p90_difference") double p90Difference,
            @Published("p90_interval") Interval p90Interval,
            @Published("shortfall_years") long shortfallYears,
            @Published("reference_shortfall_years") long referenceShortfallYears,
            @Published("failed_years") long failedYears,
            @Published("reference_failed_years") long referenceFailedYears,
            @Published("series_years") @Nullable Long seriesYears,
            @Published("reference_years") @Nullable Long referenceYears,
            @Published("overall_difference") double overallDifference,
            @Published("overall_relative_difference") double overallRelativeDifference,
            @Published("kind") ElementKind kind)
            implements Serializable {
        public Comparison {
            kind = ElementKind.ofRow(kind, reservoir);
        }

        /** A difference as a share of its reference; NaN if that is 0. */
        public static double share(double difference, double reference) {
            return reference == 0 ? Double.NaN : difference / Math.abs(reference);
        }

        /** The interval of the relative difference. */
        public Interval relativeInterval() {
            return new Interval(share(interval.low(), referenceMean), share(interval.high(), referenceMean));
        }
    }

    /** A point of the exceedance curve of annual net energy. */
    public record Exceedance(
            @Published("series") SeriesKey series,
            @Published("reservoir") @Nullable String reservoir,
            @Published("exceedance_percent") double exceedancePercent,
            @Published("net_energy_mwh") double netEnergyMwh,
            @Published("failed_years") long failedYears,
            @Published("kind") ElementKind kind)
            implements Serializable {}

    /** The power that is reached or exceeded for a share of the time. */
    public record PowerDuration(
            @Published("series") SeriesKey series,
            @Published("reservoir") @Nullable String reservoir,
            @Published("time_percent") int timePercent,
            @Published("power_mw") double powerMw,
            @Published("failed_years") long failedYears,
            @Published("kind") ElementKind kind)
            implements Serializable {}

    /** The storage and level at a month's end that a percentage of years stay at or below. */
    public record RuleCurve(
            @Published("series") SeriesKey series,
            @Published("reservoir") String reservoir,
            @Published("month") Period month,
            @Published("percentile") int percentile,
            @Published("storage_hm3") double storageHm3,
            @Published("level_m") double levelM,
            @Published("failed_years") long failedYears)
            implements Serializable {}

    /**
     * How often an obligation is missed at an element in a period, and by how much in those years. Power is
     * missed in MWh, and all else in hm³; storage by the most that is missing in any step.
     */
    public record ShortfallTotal(
            @Published("series") SeriesKey series,
            @Published("reservoir") @Nullable String reservoir,
            @Published("obligation") Obligation obligation,
            @Published("period") Period period,
            @Published("years") long years,
            @Published("mean_missing_hm3") double meanMissingHm3,
            @Published("max_missing_hm3") double maxMissingHm3,
            @Published("mean_missing_mwh") double meanMissingMwh,
            @Published("max_missing_mwh") double maxMissingMwh,
            @Published("failed_years") long failedYears,
            @Published("kind") ElementKind kind)
            implements Serializable {
        public ShortfallTotal {
            kind = ElementKind.ofRow(kind, reservoir);
        }

        public static MetricUnit unitOf(Obligation obligation) {
            return obligation.isOfPower() ? MetricUnit.MWH : MetricUnit.HM3;
        }

        public MetricUnit unit() {
            return unitOf(obligation);
        }

        public double meanMissing() {
            return unit() == MetricUnit.MWH ? meanMissingMwh : meanMissingHm3;
        }

        public double maxMissing() {
            return unit() == MetricUnit.MWH ? maxMissingMwh : maxMissingHm3;
        }
    }

    /**
     * What a plant made in a year, beside the model's figures, which are NaN if that year was not solved.
     *
     * @param observedShare observed / net energy
     */
    public record Backcast(
            @Published("scenario") String scenario,
            @Published("mode") Mode mode,
            @Published("reservoir") String reservoir,
            @Published("year") int year,
            @Published("observed_mwh") double observedMwh,
            @Published("energy_mwh") double energyMwh,
            @Published("net_energy_mwh") double netEnergyMwh,
            @Published("observed_share") double observedShare)
            implements Serializable {}

    /** How much a finding matters. */
    public enum Level {
        /** The headline figures may mislead. */
        WARNING,
        NOTE
    }

    /** What a finding is about. */
    public enum Topic {
        FAILED_YEARS,
        SHORTFALLS,
        BORROWED_WATER,
        LARGE_GAPS,
        RECORD,
        /** From reading the study, or from the inflow generator. */
        INPUTS,
        COORDINATION,
        FIRM_POWER,
        CRITICAL_PERIOD,
        PLANT_LIMITS,
        FORESIGHT,
        TRAINING,
        BACKCAST,
        POOR_FIT,
        CALIBRATION,
        STORAGE_CHANGE,
        TIME_STEP,
        PUMPING,
        UPPER_BOUND,
        VALUES_BY_YEAR,
        OWED_SPILL,
        SIZING,
        OUTLOOK
    }

    /**
     * Something that a reader of the figures should know, in plain sentences.
     *
     * @param scenario the one that it is about; null if it is about the study, or names several itself
     */
    public record Finding(
            @Published("level") Level level,
            @Published("topic") Topic topic,
            @Published("text") String text,
            @Published("scenario") @Nullable String scenario)
            implements Serializable {}
}
