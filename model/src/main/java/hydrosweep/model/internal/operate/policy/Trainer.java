package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.RiverSystem;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** Trains the policy of a whole system, part by part from the sources down. */
public final class Trainer {
    /**
     * What a policy is trained for.
     *
     * @param year see {@link Policy.Training#year}
     */
    public record Settings(
            Options options,
            Mode mode,
            double caution,
            @Nullable Integer year) {}

    private Trainer() {}

    public static Policy train(TrainingYears years, Settings settings, Runnable afterEachMonth) {
        RiverSystem system = years.system();
        Options options = settings.options();
        double[][] arrivingHm3 =
                Arrays.stream(years.localHm3()).map(double[]::clone).toArray(double[][]::new);
        List<Policy.Term> terms = new ArrayList<>();
        int rounds = 0;
        double change = 0;
        long solves = 0;
        long failures = 0;
        for (RiverSystem river : parts(system, options, settings.mode())) {
            double[][] ownHm3 = Arrays.stream(arrivingHm3)
                    .map(hm3 -> Plan.pick(hm3, river.numbersInWhole, 1))
                    .toArray(double[][]::new);
            RiverTraining training =
                    new RiverTraining(years, river, ownHm3, options.firmPowerMw(), settings.caution(), afterEachMonth);
            training.train(RandomSource.XO_RO_SHI_RO_128_PP.create(options.seed()));
            if (settings.mode() == Mode.SINGLE) {
                training.simulate(
                        years.months(),
                        (plan, index) -> route(system, river.numbersInWhole[0], plan, arrivingHm3[index]));
            }
            terms.addAll(PolicyTerms.of(system, training.policy));
            rounds = Math.max(rounds, training.rounds);
            change = Math.max(change, training.lastChange);
            solves += training.solver.solves;
            failures += training.solver.failures;
        }
        return new Policy(
                List.copyOf(terms),
                new Policy.Training(
                        options.objective(),
                        settings.caution(),
                        settings.year(),
                        rounds,
                        change,
                        change <= RiverTraining.SETTLED,
                        solves,
                        failures));
    }

    /** The parts of a system that have a policy each, from the sources down. */
    public static List<RiverSystem> parts(RiverSystem system, Options options, Mode mode) {
        return (mode == Mode.SINGLE
                        ? IntStream.range(0, system.size).mapToObj(index -> new int[] {index})
                        : system.separateRivers(options).stream())
                .map(system::part)
                .toList();
    }

    /** How many months the training of a part usually solves. */
    public static long usualSolves(RiverSystem part, Mode mode) {
        int stores = (int)
                Arrays.stream(part.pools).filter(pool -> pool.activeHm3() > 0).count();
        long inRound = (long) InflowBin.MOST * StorageSamples.count(stores) + RiverTraining.SIMULATED_YEARS;
        return Wetness.MONTHS
                * ((stores == 0 ? 0 : RiverTraining.SAMPLING_ROUNDS * inRound)
                        + (mode == Mode.SINGLE ? TrainingYears.COUNT : 0));
    }

    /** Hands on what one dam alone released in a month. */
    private static void route(RiverSystem system, int reservoir, Plan plan, double[] arrivingHm3) {
        for (int path = 0; path < system.paths[reservoir].length; path++) {
            int to = system.paths[reservoir][path].to();
            if (to >= 0) {
                arrivingHm3[to] += StatUtils.sum(plan.flowHm3[path]);
            }
        }
        if (system.returnTo[reservoir] >= 0) {
            arrivingHm3[system.returnTo[reservoir]] +=
                    system.reservoirs[reservoir].returnShare() * plan.withdrawalHm3[0];
        }
    }
}
