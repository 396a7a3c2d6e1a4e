package hydrosweep.model.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.RandomNetwork;
import hydrosweep.model.RandomRiver;
import hydrosweep.model.internal.nlp.SmoothFunction;
import hydrosweep.model.internal.nlp.Strategy;
import hydrosweep.model.internal.optimise.RiverProblems;
import hydrosweep.model.internal.optimise.formulate.Goal;
import hydrosweep.model.internal.optimise.formulate.Guess;
import hydrosweep.model.internal.optimise.formulate.LocalSolver;
import hydrosweep.model.internal.optimise.formulate.Problem;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every equation against its plain value, and its derivatives against central differences. */
class DerivativesTest {
    private static final int[] ARGUMENTS = {0, 1, 2, 3, 4, 5};

    private final Set<Class<?>> checked = new HashSet<>();
    private int nonzeroDerivatives;

    @Test
    void everyEquationOnRandomNetworks() {
        for (int seed = 0; seed < 60; seed++) {
            RandomNetwork network = new RandomNetwork(seed);
            Problem problem = RiverProblems.of(network, network.options);
            Random random = new Random(seed);
            for (int node = 0; node < problem.nodes.length; node += 7) {
                checkNode(problem, node, random);
            }
        }
        assertThat(nonzeroDerivatives).isGreaterThan(3000);
        assertThat(checked)
                .containsExactlyInAnyOrder(
                        Generation.class,
                        CurvedGeneration.class,
                        TurbineExcess.class,
                        Evaporation.class,
                        Pumping.class);
    }

    private void checkNode(Problem problem, int node, Random random) {
        int reservoir = node % problem.reservoirs;
        Outlets outlets = problem.nodes[node].outlets;
        double flowHm3 = 1 + outlets.turbineMaxHm3;
        double turbine = flowHm3 * random.nextDouble();
        double spill = flowHm3 * random.nextDouble();
        Storages own = Storages.of(problem, reservoir, random);
        Storages below = Storages.of(problem, problem.system.backwaterFrom[reservoir], random);
        double[] x = {turbine, spill, own.before, own.after, below.before, below.after};
        double[] sizes = {flowHm3, flowHm3, own.range, own.range, below.range, below.range};
        double headM = outlets.head.atM(own.ofHead, below.ofHead, turbine, spill);
        check(outlets.generation, x, sizes, outlets.head.energyMwh(turbine, headM), 1e-12);
        check(new CurvedGeneration(outlets.head), x, sizes, outlets.head.energyMwh(turbine, headM), 1e-12);
        if (outlets.turbineExcess() instanceof TurbineExcess excess) {
            // Its corner at 0 is rounded.
            check(excess, x, sizes, turbine - excess.mostHm3(headM), 1e-5);
        }
        Evaporation evaporation = problem.nodes[node].evaporation;
        check(
                evaporation,
                new double[] {own.before, own.after},
                new double[] {own.range, own.range},
                evaporation.volumeHm3(own.before, own.after),
                1e-12);
        for (int link = 0; link < outlets.links.length; link++) {
            Pumping pump = outlets.links[link].pumping();
            Storages to = Storages.of(problem, problem.system.paths[reservoir][Path.FIRST_LINK + link].to(), random);
            if (pump != null) {
                check(
                        pump,
                        new double[] {turbine, own.before, own.after, to.before, to.after},
                        new double[] {flowHm3, own.range, own.range, to.range, to.range},
                        pump.energyMwh(turbine, pump.liftM(own.ofHead, to.ofHead)),
                        1e-12);
            }
        }
    }

    private record Storages(double before, double after, double ofHead, double range) {
        static Storages of(Problem problem, int reservoir, Random random) {
            int index = Math.max(0, reservoir);
            Pool pool = problem.system.pools[index];
            double range = 1 + pool.activeHm3();
            double before = pool.lowestHm3 + range * random.nextDouble();
            double after = pool.lowestHm3 + range * random.nextDouble();
            return new Storages(before, after, problem.system.plants[index].headStorageHm3(before, after), range);
        }
    }

    /** The balance is linear, and its multiplier is checked as a water value elsewhere. Here its two forms agree. */
    @Test
    void theBalanceThatIsSolvedIsTheOneThatIsRouted() {
        int compared = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RiverProblems.of(new RandomRiver(seed, 5));
            Plan plan = new LocalSolver().solveHard(problem, Goal.VALUE, Guess.central(problem), Strategy.MONOTONE);
            WaterBalance balance = new WaterBalance(problem);
            for (int node = 0; plan != null && node < problem.nodes.length; node++, compared++) {
                double before = problem.beforeHm3(plan.storageHm3, node);
                double releaseHm3 = balance.outflowHm3(
                        node, before - plan.storageHm3[node], plan.withdrawalHm3[node], plan.evaporationHm3[node]);
                assertThat(plan.turbineHm3[node] + plan.spillHm3[node])
                        .isCloseTo(releaseHm3, within(1e-7 * (before + releaseHm3 + 1)));
                balance.sendAll(plan, node / problem.reservoirs, node % problem.reservoirs);
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    private void check(SmoothFunction function, double[] x, double[] sizes, double plainValue, double share) {
        checked.add(function.getClass());
        int arity = function.arity();
        double[] at = evaluate(function, x);
        double value = at[at.length - 1];
        assertThat(value).isCloseTo(plainValue, within(share * (Math.abs(plainValue) + sizes[0])));
        for (int row = 0; row < arity; row++) {
            double nudge = 1e-6 * sizes[row];
            double[] above = evaluate(function, moved(x, row, nudge));
            double[] below = evaluate(function, moved(x, row, -nudge));
            same(at[row], (above[at.length - 1] - below[at.length - 1]) / (2 * nudge), value / sizes[row]);
            for (int column = 0; column <= row; column++) {
                same(
                        at[SmoothFunction.hessianPlace(arity, row, column)],
                        (above[column] - below[column]) / (2 * nudge),
                        (Math.abs(at[column]) + 0.01 * Math.abs(value) / sizes[column]) / sizes[row]);
            }
        }
    }

    private void same(double derivative, double difference, double size) {
        assertThat(derivative).isCloseTo(difference, within(1e-6 * Math.abs(difference) + 1e-7 * Math.abs(size)));
        nonzeroDerivatives += derivative == 0 ? 0 : 1;
    }

    private static double[] moved(double[] x, int index, double by) {
        double[] moved = x.clone();
        moved[index] += by;
        return moved;
    }

    /** The derivatives as the solver sees them, with 0 outside the sparsity, and then the value. */
    private static double[] evaluate(SmoothFunction function, double[] x) {
        int count = SmoothFunction.derivativeCount(function.arity());
        double[] all = new double[count + 1];
        all[count] = function.evaluate(x, ARGUMENTS, 0, all, 0);
        for (int place = 0; place < count; place++) {
            all[place] = (function.sparsity() >>> place & 1) == 0 ? 0 : all[place];
        }
        return all;
    }
}
