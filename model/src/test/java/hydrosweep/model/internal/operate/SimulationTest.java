package hydrosweep.model.internal.operate;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.RandomRiver;
import hydrosweep.model.internal.optimise.RiverProblems;
import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Plan;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void anOperatorGetsTheStorageThatItLeftAndOneStepsInflowUntilItFails() {
        Horizon horizon = RiverProblems.of(new RandomRiver(3, 2, 2, 1));
        Simulation done = Simulation.run(horizon, (step, storageHm3, inflowHm3, underWay) -> {
            assertThat(storageHm3[1]).isEqualTo(step == 0 ? horizon.startHm3[1] : step);
            assertThat(inflowHm3).containsExactly(horizon.inflowHm3[2 * step], horizon.inflowHm3[2 * step + 1]);
            Plan ahead = new Plan(horizon);
            Arrays.fill(ahead.energyMwh, 10);
            ahead.storageHm3[1] = step + 1;
            return step < 5 ? ahead : null;
        });

        assertThat(done.stepsDone()).isEqualTo(5);
        assertThat(done.plan().objective).isEqualTo(100);
    }
}
