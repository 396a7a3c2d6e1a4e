package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.Interval;

/** One unit and one number of decimals for a whole table of energies. */
record EnergyScale(String unit, double mwhPerUnit, int decimals) {
    /** Gives the largest figure four digits or more. */
    static EnergyScale forLargest(double mwh) {
        boolean large = Math.abs(mwh) >= 100_000;
        double size = Math.abs(mwh) / (large ? 1000 : 1);
        return new EnergyScale(large ? "GWh" : "MWh", large ? 1000 : 1, size >= 1000 ? 0 : size >= 100 ? 1 : 2);
    }

    /** Empty for NaN. */
    String format(double mwh) {
        return Double.isNaN(mwh) ? "" : Wording.fixed(mwh / mwhPerUnit, decimals);
    }

    String format(Interval mwh) {
        // A dash beside a minus sign cannot be read.
        return mwh.known() ? format(mwh.low()) + (mwh.low() < 0 ? " to " : "–") + format(mwh.high()) : "";
    }
}
