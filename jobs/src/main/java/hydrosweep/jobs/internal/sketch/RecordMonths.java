package hydrosweep.jobs.internal.sketch;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.SolvedYear;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Status;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The record by calendar month, as meters and gauges would read it. A run stores this for a study with observations,
 * whichever schedules it keeps. A failed year has none.
 */
public final class RecordMonths {
    private static final int MONTHS = 12;
    /** Where each part starts among the values of a reservoir's year. */
    private static final int ENERGY = 0;

    private static final int STORAGE = MONTHS;
    private static final int EFFICIENCY = 2 * MONTHS;
    private static final int VALUES = 2 * MONTHS + 1;

    private final Scenario scenario;
    /** By year, then by reservoir. */
    private final Map<Integer, double[][]> years;

    public RecordMonths(Scenario scenario) {
        this(scenario, new TreeMap<>());
    }

    private RecordMonths(Scenario scenario, Map<Integer, double[][]> years) {
        this.scenario = scenario;
        this.years = years;
    }

    public static RecordMonths fromBytes(Scenario scenario, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        Map<Integer, double[][]> years = new TreeMap<>();
        while (buffer.hasRemaining()) {
            double[][] year = new double[scenario.cascade().size()][VALUES];
            years.put(buffer.getInt(), year);
            Arrays.stream(year).forEach(values -> Arrays.setAll(values, unused -> buffer.getDouble()));
        }
        return new RecordMonths(scenario, years);
    }

    public byte[] toBytes() {
        ByteBuffer buffer = ByteBuffer.allocate(
                years.size() * (Integer.BYTES + scenario.cascade().size() * VALUES * Double.BYTES));
        years.forEach((name, year) -> {
            buffer.putInt(name);
            Arrays.stream(year).flatMapToDouble(Arrays::stream).forEach(buffer::putDouble);
        });
        return buffer.array();
    }

    public void add(SolvedYear year) {
        if (year.outcome().status() != Status.FAILED) {
            years.put(
                    year.year(),
                    IntStream.range(0, scenario.cascade().size())
                            .mapToObj(reservoir -> byMonth(year.outcome(), reservoir))
                            .toArray(double[][]::new));
        }
    }

    /** A week that lies in two months is shared out by its days. */
    private double[] byMonth(Outcome outcome, int index) {
        Reservoir reservoir = scenario.cascade().reservoir(index);
        Schedule schedule = outcome.schedule();
        Steps steps = outcome.steps();
        double[] values = new double[VALUES];
        double hydraulicMwh = 0;
        double beforeHm3 = 0;
        for (int step = 0; step < steps.count(); step++) {
            LocalDate start = Objects.requireNonNull(steps.startDate(step));
            int month = start.getMonthValue() - 1;
            int daysToMonthEnd = start.lengthOfMonth() - start.getDayOfMonth() + 1;
            double share = Math.min(1, (double) daysToMonthEnd / steps.days(step));
            double meteredMwh = schedule.energyMwh(index, step) * (1 - reservoir.losses());
            double afterHm3 =
                    schedule.storageHm3(index, step) / reservoir.storageLeft().at(steps, step);
            values[ENERGY + month] += share * meteredMwh;
            values[ENERGY + (month + 1) % MONTHS] += (1 - share) * meteredMwh;
            values[STORAGE + month] = share * afterHm3 + (1 - share) * beforeHm3;
            hydraulicMwh += Units.MWH_PER_HM3_M * schedule.turbineHm3(index, step) * schedule.headM(index, step);
            beforeHm3 = afterHm3;
        }
        values[EFFICIENCY] = outcome.energyMwh(index) / hydraulicMwh;
        return values;
    }

    /** After losses, and before pumping. NaN, here and below, for a year that was not solved. */
    public double energyMwh(int reservoir, YearMonth month) {
        return value(reservoir, month, ENERGY);
    }

    public double energyMwh(int reservoir, int year) {
        return IntStream.range(0, MONTHS)
                .mapToDouble(month -> value(reservoir, year, ENERGY + month))
                .sum();
    }

    /** At the month's end, as surveyed. */
    public double storageHm3(int reservoir, YearMonth month) {
        return value(reservoir, month, STORAGE);
    }

    /** The share of the turbined water's energy that the generators gave. */
    public double efficiency(int reservoir, int year) {
        return value(reservoir, year, EFFICIENCY);
    }

    private double value(int reservoir, YearMonth month, int part) {
        return value(reservoir, scenario.calendar().yearOf(month.atDay(1)), part + month.getMonthValue() - 1);
    }

    private double value(int reservoir, int year, int index) {
        double[][] values = years.get(year);
        return values == null ? Double.NaN : values[reservoir][index];
    }
}
