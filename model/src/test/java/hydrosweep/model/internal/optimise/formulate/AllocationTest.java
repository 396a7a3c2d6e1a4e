package hydrosweep.model.internal.optimise.formulate;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import hydrosweep.model.RandomRiver;
import hydrosweep.model.internal.nlp.InteriorPoint;
import hydrosweep.model.internal.nlp.Program;
import hydrosweep.model.internal.nlp.Strategy;
import hydrosweep.model.internal.nlp.Termination;
import hydrosweep.model.internal.optimise.RiverProblems;
import hydrosweep.model.internal.physics.Misses;
import hydrosweep.model.internal.physics.Quantities;
import hydrosweep.model.schedule.Obligation;
import java.lang.management.ManagementFactory;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Once its work arrays are there, the interior-point method allocates nothing. */
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @ParameterizedTest
    @CsvSource({
        "VALUE, PREDICTOR_CORRECTOR",
        "VALUE, MONOTONE",
        "FIRM_POWER, PREDICTOR_CORRECTOR",
        "OBLIGATIONS, PREDICTOR_CORRECTOR"
    })
    void aRepeatedSolveAllocatesNothing(Goal goal, Strategy strategy) {
        Map<Obligation, Double> costs = new EnumMap<>(Obligation.class);
        Problem problem = RiverProblems.of(new RandomRiver(1, 6, 6, 1));
        Misses.possible(problem).forEach(obligation -> costs.put(obligation, 10.0));
        Program program = new Program();
        InteriorPoint method = new InteriorPoint(program);
        Formulation formulation = new Formulation(
                program,
                new Quantities(problem.system, problem.nodes.length),
                problem,
                new Scales(problem),
                goal,
                new Penalties(costs, new BitSet(), 0, false),
                Guess.central(problem));

        // The least of several, since the JVM itself may allocate on this thread while it links and compiles.
        long leastBytes = Long.MAX_VALUE;
        for (int repeat = 0; repeat < 5; repeat++) {
            formulation.write();
            long before = THREADS.getCurrentThreadAllocatedBytes();
            Termination termination = method.solve(strategy, 0.2, 0.3, null);
            leastBytes = Math.min(leastBytes, THREADS.getCurrentThreadAllocatedBytes() - before);
            assertThat(termination).isEqualTo(Termination.OPTIMAL);
            assertThat(before).isPositive();
        }
        assertThat(leastBytes).isZero();
    }
}
