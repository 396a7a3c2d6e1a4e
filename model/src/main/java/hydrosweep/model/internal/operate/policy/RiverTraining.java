package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.inflow.Moments;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Trains the policy of one river by fitted value iteration. Each round operates the river by the present policy, to
 * learn which storages matter, and then goes backwards through the year: the water values at a month's start are the
 * expected multipliers of that month, solved with the future value at its end.
 */
final class RiverTraining {

    /** Later rounds keep their storages, so that the values can come to rest. */
    static final int SAMPLING_ROUNDS = 4;

    /** Later rounds go half the way, since values that are still moving then are mostly swinging. */
    private static final int FULL_ROUNDS = 6;

    private static final int MOST_ROUNDS = 15;

    /** The water values have settled when a round's fit is within this share of the last. */
    static final double SETTLED = 0.01;

    static final int SIMULATED_YEARS = 200;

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
    RiverTraining(
            TrainingYears years,
            RiverSystem river,
            double[][] arrivingHm3,
            double firmMw,
            double caution,
            Runnable afterEachMonth) {
        this.years = years;
        this.river = river;
        this.arrivingHm3 = arrivingHm3;
        this.afterEachMonth = afterEachMonth;
        stores = new Stores(river, years.scaleOf(river));
        solver = new MonthSolver(river, stores.scale, firmMw, caution);
        double[] weights = inflowWeights();
        double[] natural = Arrays.stream(years.localHm3())
                .mapToDouble(hm3 -> Moments.dot(weights, hm3))
                .toArray();
        Wetness wetness = Wetness.fit(natural, years.firstMonth());
        RecentInflow recent = new RecentInflow(wetness, years.firstMonth());
        classes = new int[years.months()];
        for (int index = 0; index < classes.length; index++) {
            recent.add(1, natural[index]);
            classes[index] = wetness.classOf(years.monthOf(index), recent);
        }
        double[] arriving = Arrays.stream(arrivingHm3)
                .mapToDouble(hm3 -> Moments.dot(stores.scale.worthPerHm3(), hm3))
                .toArray();
        FutureValue[][] values = new FutureValue[Wetness.MONTHS][Wetness.CLASSES];
        for (int month = 0; month < Wetness.MONTHS; month++) {
            bins.add(InflowBin.of(month, arriving, classes));
            Arrays.fill(values[month], firstGuess());
        }
        policy = new RiverPolicy(river, stores, weights, wetness, values);
    }

    /** For one dam alone, the inflow above it counts as its own. */
    private double[] inflowWeights() {
        RiverSystem whole = years.system();
        double[] weights = new double[whole.size];
        boolean[] feeds = whole.feeders(river.numbersInWhole);
        Arrays.setAll(
                weights,
                index -> feeds[index]
                        ? stores.scale.worthPerHm3()[Math.max(0, Arrays.binarySearch(river.numbersInWhole, index))]
                        : 0);
        return weights;
    }

    /** Water values that fall from 1.1 times the water's worth when empty to 0.8 times when full. */
    private FutureValue firstGuess() {
        FutureValue guess = FutureValue.zero(stores);
        for (int store = 0; store < stores.count; store++) {
            double worth = stores.worthPerHm3[store];
            guess.slope()[store] = 1.1 * worth;
            guess.curvature()[store][store] = -0.3 * worth / stores.activeHm3[store];
        }
        return guess;
    }

    void train(UniformRandomProvider random) {
        List<StorageSamples> samples = IntStream.range(0, Wetness.MONTHS)
                .mapToObj(ofYear ->
                        new StorageSamples(stores, years.limitsOf(river, ofYear + Wetness.MONTHS - 1), random))
                .toList();
        while (stores.count > 0 && rounds < MOST_ROUNDS && (rounds < SAMPLING_ROUNDS || lastChange > SETTLED)) {
            if (rounds++ < SAMPLING_ROUNDS) {
                List<List<double[]>> visitedHm3 = Stream.<List<double[]>>generate(ArrayList::new)
                        .limit(Wetness.MONTHS)
                        .toList();
                simulate(
                        SIMULATED_YEARS * Wetness.MONTHS,
                        (plan, index) ->
                                visitedHm3.get((index + 1) % Wetness.MONTHS).add(plan.storageHm3));
                IntStream.range(0, Wetness.MONTHS)
                        .forEach(ofYear -> samples.get(ofYear).takeFrom(visitedHm3.get(ofYear)));
            }
            lastChange = 0;
            for (int ofYear = Wetness.MONTHS - 1; ofYear >= 0; ofYear--) {
                lastChange += fitValuesBefore(ofYear, samples.get(ofYear).storagesHm3) / Wetness.MONTHS;
                afterEachMonth.run();
            }
        }
    }

    /** Operates the first months of the trace by the present policy. A month that fails keeps the plan before it. */
    void simulate(int months, ObjIntConsumer<Plan> receiver) {
        double[] halfFullHm3 = new double[river.size];
        Arrays.setAll(halfFullHm3, reservoir -> stores.scale.storageHm3(reservoir, 0.5));
        Plan last = null;
        for (int index = 0; index < months; index++) {
            MonthSolver.Solved solved = solve(index, last == null ? halfFullHm3 : last.storageHm3);
            last = solved == null ? last : solved.plan();
            if (last != null) {
                receiver.accept(last, index);
            }
        }
    }

    private MonthSolver.@Nullable Solved solve(int index, double[] storageHm3) {
        return solver.solve(
                years.limitsOf(river, index),
                arrivingHm3[index],
                storageHm3,
                policy.values()[years.monthOf(index)][classes[index]]);
    }

    /** Fits the values at a month's start, and returns the share by which they differ from the last. */
    private double fitValuesBefore(int ofYear, List<double[]> samplesHm3) {
        List<double[]> keptHm3 = new ArrayList<>();
        List<double[][]> expected = new ArrayList<>();
        for (int sample = 0; sample < samplesHm3.size(); sample++) {
            double[][] byClass = expectedValuesPerHm3(ofYear, sample, samplesHm3.get(sample));
            if (byClass != null) {
                keptHm3.add(stores.aboveLowestHm3(samplesHm3.get(sample)));
                expected.add(byClass);
            }
        }
        if (keptHm3.isEmpty()) {
            return 1;
        }
        FutureValue[] values = policy.values()[years.monthOf(ofYear + Wetness.MONTHS - 1)];
        double change = 0;
        for (int wetness = 0; wetness < values.length; wetness++) {
            int own = wetness;
            FutureValue fitted = ValueFit.of(
                    stores,
                    keptHm3.toArray(double[][]::new),
                    expected.stream().map(byClass -> byClass[own]).toArray(double[][]::new));
            for (double[] storageHm3 : keptHm3) {
                change += fitted.shareApartFrom(values[wetness], storageHm3) / (keptHm3.size() * values.length);
            }
            values[wetness] = rounds > FULL_ROUNDS ? values[wetness].towards(fitted, 0.5) : fitted;
        }
        return change;
    }

    /** By the class that the month begins in, then reservoir; null if too many of its solves fail. */
    private double @Nullable [][] expectedValuesPerHm3(int ofYear, int sample, double[] storageHm3) {
        double[][] values = new double[Wetness.CLASSES][river.size];
        double[] chances = new double[values.length];
        int draw = sample;
        for (InflowBin bin : bins.get(ofYear)) {
            MonthSolver.Solved solved = solve(bin.month(draw++), storageHm3);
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
