package hydrosweep.model.cascade;

import java.io.Serializable;
import java.time.LocalDate;

/** The price of one MWh over time. */
public final class Prices implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Seasonal perMwh;

    private Prices(Seasonal perMwh) {
        this.perMwh = perMwh;
    }

    /** Prices of any form of value, such as by month, by block or {@link Seasonal#hourly by the hour}. */
    public static Prices seasonal(Seasonal perMwh) {
        return new Prices(perMwh);
    }

    /**
     * A price for each day, for a year or more. A step takes the mean of its days. A day outside the series, or of an
     * average year, takes the series' mean for that day of the year.
     */
    public static Prices daily(LocalDate firstDay, double[] perMwh) {
        return new Prices(new Seasonal(new DailySeries(firstDay, perMwh, false)));
    }

    public Seasonal perMwh() {
        return perMwh;
    }

    /** In a step without blocks. */
    public double perMwh(Steps steps, int step) {
        return perMwh.at(steps, step);
    }
}
