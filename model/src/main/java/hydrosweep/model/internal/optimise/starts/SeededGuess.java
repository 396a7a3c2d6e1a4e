package hydrosweep.model.internal.optimise.starts;

import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.Problem;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** The most promising of a few random storage paths. It depends on the problem's seed and the start's number alone. */
public final class SeededGuess {
    private static final double BARRIER = 0.02;
    private static final double MARGIN = 0.05;
    private static final int MOST_TRIALS = 4;

    private SeededGuess() {}

    /** The seed of a problem. */
    public static long seed(long solverSeed, int realization, int year) {
        return mix(mix(mix(solverSeed) + realization) + year);
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }

    public static Guess of(Problem problem, int start) {
        UniformRandomProvider random = new SplitMix64(mix(problem.seed) ^ mix(start));
        Guess best = trial(problem, random);
        int further = (start + 1) % MOST_TRIALS;
        double bestScore = further == 0 ? 0 : score(problem, best);
        for (int i = 0; i < further; i++) {
            Guess other = trial(problem, random);
            double score = score(problem, other);
            if (score > bestScore) {
                best = other;
                bestScore = score;
            }
        }
        return best;
    }

    /** Each reservoir aims at random fullnesses, often an extreme one, for spells of random length. */
    private static Guess trial(Problem problem, UniformRandomProvider random) {
        double[] targets = new double[problem.nodes.length];
        for (int reservoir = 0; reservoir < problem.reservoirs; reservoir++) {
            double changesPerMonth = 0.1 + 0.9 * random.nextDouble();
            double target = 0;
            for (int node = reservoir; node < targets.length; node += problem.reservoirs) {
                if (node == reservoir || random.nextDouble() < changesPerMonth * problem.nodes[node].months) {
                    target = Math.max(0, Math.min(1, 1.8 * random.nextDouble() - 0.3));
                }
                targets[node] = target;
            }
        }
        return Guess.steered(problem, targets, random::nextDouble, BARRIER, MARGIN);
    }

    private static double score(Problem problem, Guess guess) {
        double value = 0;
        for (int step = 0, node = 0; step < problem.steps; step++) {
            for (int reservoir = 0; reservoir < problem.reservoirs; reservoir++, node++) {
                for (int block = 0, cell = node * problem.blocks; block < problem.blocks; block++, cell++) {
                    Outlets limits = problem.nodes[node].blocks[block];
                    double turbineHm3 = guess.flowHm3()[Path.TURBINE][cell];
                    double headM = problem.headM(
                            guess.storageHm3(), node, reservoir, block, turbineHm3, guess.flowHm3()[Path.SPILL][cell]);
                    value += limits.weightPerMwh
                            * Math.min(limits.head.energyMwh(turbineHm3, headM), limits.capacityMwh);
                }
            }
        }
        return value;
    }
}
