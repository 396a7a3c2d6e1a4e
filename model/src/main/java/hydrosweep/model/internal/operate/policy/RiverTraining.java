package hydrosweep.model.internal.operate.policy;

import org.apache.commons.math3.util.MathArrays;
import java.util.function.ObjIntConsumer;


import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.RiverSystem;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Trains the policy of one river by fitted value iteration. Each round operates the river by the present policy, to
 * learn which storages matter, and then goes backwards through the year: the water values at a month's start are the
 * expected multipliers of that month, solved with the future value at its end.
 */
final class RiverTraining {
    private static final int LEAST_ROUNDS = Integer.getInteger("least", 4);
    static final int MOST_ROUNDS = Integer.getInteger("most", 12);

    /** Later rounds keep their storages, so that the values can come to rest. */
    private static final int SAMPLING_ROUNDS = Integer.getInteger("sampling", 4);

    /** The water values have settled when a round moves them by less than this share. */
    static final double SETTLED = 0.01;

    private static final int SIMULATED_YEARS = Integer.getInteger("sim", 200);

    private final TrainingYears years;
    private final RiverSystem river;
    private final Stores stores;
    private final double[][] arrivingHm3;
    private final Runnable afterEachMonth;

    /** By month of the trace: the wetness class at its end. */
    private final int[] classes;

    /** By month of the year. */
    private final List<List<InflowBin>> bins = new ArrayList<>();

    final MonthSolver solver;
    final RiverPolicy policy;
    int rounds;
    double lastChange;

    /** What arrives from outside the river is by month of the trace, then reservoir. */
    RiverTraining(TrainingYears years, RiverSystem river, double[][] arrivingHm3, double firmMw, double caution, Runnable afterEachMonth) {
        this.years = years;
        this.river = river;
        this.arrivingHm3 = arrivingHm3;
        this.afterEachMonth = afterEachMonth;
        stores = new Stores(river, years.scaleOf(river));
        solver = new MonthSolver(river, stores.scale, firmMw, caution);
        double[] weights = inflowWeights();
        double[] natural = Arrays.stream(years.localHm3()).mapToDouble(hm3 -> RiverPolicy.weighted(weights, hm3)).toArray();
        Wetness wetness = Wetness.fit(natural, years.firstMonth());
        RecentInflow recent = new RecentInflow(wetness, years.firstMonth());
        classes = new int[years.months()];
        for (int index = 0; index < classes.length; index++) {
            recent.add(1, natural[index]);
            classes[index] = wetness.classOf(years.monthOf(index), recent);
        }
        double[] arriving = Arrays.stream(arrivingHm3).mapToDouble(hm3 -> RiverPolicy.weighted(stores.scale.worthPerHm3(), hm3)).toArray();
        FutureValue[][] values = new FutureValue[Wetness.MONTHS][Policy.WETNESS_CLASSES];
        for (int month = 0; month < Wetness.MONTHS; month++) {
            bins.add(InflowBin.of(years, river, month, arrivingHm3, arriving, classes));
            Arrays.fill(values[month], firstGuess());
        }
        policy = new RiverPolicy(river, stores, weights, wetness, values);
    }

    /** For one dam alone, the inflow above it counts as its own. */
    private double[] inflowWeights() {
        RiverSystem whole = years.system();
        double[] weights = new double[whole.size];
        boolean[] feeds = RiverPolicy.feeders(whole, river);
        Arrays.setAll(weights, index -> feeds[index] ? stores.scale.worthPerHm3()[Math.max(0, Arrays.binarySearch(river.numbersInWhole, index))] : 0);
        return weights;
    }

    /** Water values that fall from 1.1 times the water's worth when empty to 0.8 times when full. */
    private FutureValue firstGuess() {
        FutureValue guess = FutureValue.zero(stores);
        for (int store = 0; store < stores.count; store++) {
            double worth = stores.scale.worthPerHm3()[stores.reservoirs[store]];
            guess.slope()[store] = 1.1 * worth;
            guess.curvature()[store][store] = -0.3 * worth / stores.activeHm3[store];
        }
        return guess;
    }

    void train(UniformRandomProvider random) {
        StorageSamples samples = new StorageSamples(years, river, stores, random);
        while (stores.count > 0 && rounds < MOST_ROUNDS && (rounds < LEAST_ROUNDS || lastChange > SETTLED)) {
            if (rounds++ < SAMPLING_ROUNDS) {
                double[][] visitedHm3 = new double[SIMULATED_YEARS * Wetness.MONTHS][];
                simulate(visitedHm3.length, (plan, index) -> visitedHm3[index] = plan.storageHm3);
                samples.takeFrom(visitedHm3);
            }
            double moved = 0;
            for (int ofYear = Wetness.MONTHS - 1; ofYear >= 0; ofYear--) {
                moved += fitValuesBefore(ofYear, samples.before(ofYear));
                afterEachMonth.run();
            }
            lastChange = moved / Wetness.MONTHS;
            if (Boolean.getBoolean("log")) System.out.printf("%.4f ", lastChange);
        }
    }

    /** Operates the first months of the trace by the present policy. A month that fails keeps the plan before it. */
    void simulate(int months, ObjIntConsumer<Plan> receiver) {
        double[] halfFullHm3 = new double[river.size];
        Arrays.setAll(halfFullHm3, reservoir -> stores.scale.storageHm3(reservoir, 0.5));
        Plan last = null;
        for (int index = 0; index < months; index++) {
            ReservoirStep[] limits = years.limitsOf(river, index, years.localHm3()[index]);
            MonthSolver.Solved solved = solver.solve(limits, arrivingHm3[index], last == null ? halfFullHm3 : last.storageHm3, policy.values()[years.monthOf(index)][classes[index]]);
            last = solved == null ? last : solved.plan();
            if (last != null) {
                receiver.accept(last, index);
            }
        }
    }

    /** Fits the values at a month's start, and returns the share by which they moved. */
    private double fitValuesBefore(int ofYear, double[][] storagesHm3) {
        FutureValue[] before = policy.values()[years.monthOf(ofYear + Wetness.MONTHS - 1)];
        List<double[]> kept = new ArrayList<>();
        List<double[][]> expected = new ArrayList<>();
        for (double[] storageHm3 : storagesHm3) {
            double[][] byClass = expectedValuesPerHm3(ofYear, storageHm3);
            if (byClass != null) {
                double[] aboveLowestHm3 = new double[stores.count];
                Arrays.setAll(aboveLowestHm3, store -> storageHm3[stores.reservoirs[store]] - stores.scale.lowestHm3()[stores.reservoirs[store]]);
                kept.add(aboveLowestHm3);
                expected.add(byClass);
            }
        }
        if (kept.isEmpty()) {
            return 1;
        }
        ValueFit fit = new ValueFit(stores, kept.toArray(double[][]::new));
        double moved = 0;
        double size = 0;
        for (int wetness = 0; wetness < before.length; wetness++) {
            int own = wetness;
            FutureValue fitted = fit.of(expected.stream().map(byClass -> byClass[own]).toArray(double[][]::new));
            for (double[] storageHm3 : kept) {
                double[] was = before[wetness].waterValuesPerHm3(storageHm3);
                double[] is = fitted.waterValuesPerHm3(storageHm3);
                for (int store = 0; store < stores.count; store++) {
                    moved += stores.activeHm3[store] * Math.abs(is[store] - was[store]);
                    size += stores.activeHm3[store] * Math.max(Math.abs(is[store]), stores.scale.worthPerHm3()[stores.reservoirs[store]]);
                }
            }
            before[wetness] = fitted;
        }
        return moved / size;
    }

    /** By the class that the month begins in, then reservoir; null if too many of its solves fail. */
    private double @Nullable [][] expectedValuesPerHm3(int ofYear, double[] storageHm3) {
        double[][] values = new double[Policy.WETNESS_CLASSES][river.size];
        double[] chances = new double[values.length];
        for (InflowBin bin : bins.get(ofYear)) {
            MonthSolver.Solved solved = solver.solve(bin.limits(), bin.inflowHm3(), storageHm3, policy.values()[years.monthOf(ofYear)][bin.wetness()]);
            for (int before = 0; solved != null && before < values.length; before++) {
                chances[before] += bin.chances()[before];
                for (int reservoir = 0; reservoir < river.size; reservoir++) {
                    values[before][reservoir] += bin.chances()[before] * solved.startValuesPerHm3()[reservoir];
                }
            }
        }
        Arrays.setAll(values, before -> MathArrays.scale(1 / chances[before], values[before]));
        return StatUtils.min(chances) < 0.5 ? null : values;
    }
}
