package hydrosweep.model.internal.optimise.formulate;

import hydrosweep.model.internal.physics.Horizon;
import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import hydrosweep.model.internal.physics.ReservoirStep;
import hydrosweep.model.internal.physics.WaterBalance;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Fills in a {@link Guess#steered} guess, from the sources down. It need not keep every limit. */
final class Steering {
    private final Horizon horizon;
    private final Guess guess;
    private final DoubleSupplier choice;
    private final WaterBalance balance;
    private final double[] weights;

    Steering(Horizon horizon, DoubleSupplier choice, double barrier, double margin) {
        this.horizon = horizon;
        int nodes = horizon.nodes.length;
        guess = new Guess(
                Plan.zeros(horizon.system.pathCount, nodes * horizon.blocks), new double[nodes], barrier, margin);
        this.choice = choice;
        balance = new WaterBalance(horizon);
        weights = new double[horizon.blocks];
    }

    /** By node: the share of its range to aim at, and what may be spilled for that. */
    Guess steer(double[] fullness, double @Nullable [] spillHm3) {
        for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++) {
            Path[] paths = horizon.system.paths[reservoir];
            boolean sendsBack = paths.length > Path.FIRST_LINK || horizon.system.returnTo[reservoir] >= 0;
            for (int step = 0, node = reservoir;
                    sendsBack && step < horizon.steps;
                    step++, node += horizon.reservoirs) {
                balance.sendReturn(node, reservoir, horizon.nodes[node].withdrawalHm3);
                for (int path = Path.FIRST_LINK; path < paths.length; path++) {
                    if (paths[path].isPump()) {
                        takeByLink(step, reservoir, path, 0.4 * choice.getAsDouble(), Double.POSITIVE_INFINITY);
                    }
                }
            }
        }
        for (int reservoir = 0; reservoir < horizon.reservoirs; reservoir++) {
            for (int step = 0; step < horizon.steps; step++) {
                int node = step * horizon.reservoirs + reservoir;
                steer(step, reservoir, fullness[node], spillHm3 == null ? 0 : spillHm3[node]);
            }
        }
        return guess;
    }

    private void steer(int step, int reservoir, double fullness, double spillHm3) {
        int node = step * horizon.reservoirs + reservoir;
        ReservoirStep limits = horizon.nodes[node];
        Outlets outlets = limits.outlets;
        Path[] paths = horizon.system.paths[reservoir];
        for (int path = Path.FIRST_LINK; path < paths.length; path++) {
            if (!paths[path].isPump()) {
                takeByLink(
                        step,
                        reservoir,
                        path,
                        choice.getAsDouble(),
                        balance.arrivingHm3[node] - outlets.leastReleaseHm3);
            }
        }
        double owed = horizon.owedStorageHm3(node, reservoir);
        double before = horizon.beforeHm3(guess.storageHm3(), node);
        double all =
                balance.outflowHm3(node, before, limits.withdrawalHm3, limits.evaporation.volumeHm3(before, before));
        double wanted = all - (owed + fullness * (limits.storageMaxHm3 - owed));
        double release = Math.min(wanted, outlets.turbineMaxHm3 + Math.max(spillHm3, outlets.leastSpillHm3));
        release = Math.max(Math.max(release, outlets.leastReleaseHm3), all - limits.storageMaxHm3);
        guess.storageHm3()[node] = Math.max(owed, all - release);
        double turbine = Math.min(release - outlets.leastSpillHm3, outlets.turbineMaxHm3);
        if (horizon.blocks == 1) {
            set(step, reservoir, Path.TURBINE, 0, turbine);
            set(step, reservoir, Path.SPILL, 0, release - turbine);
        } else {
            shareOut(step, reservoir, Path.TURBINE, turbine);
            shareOut(step, reservoir, Path.SPILL, release - turbine);
        }
    }

    /** Gives a link what it is owed, and a share of the rest of what it can take. */
    private void takeByLink(int step, int reservoir, int path, double share, double availableHm3) {
        int node = step * horizon.reservoirs + reservoir;
        for (int block = 0; block < horizon.blocks; block++) {
            Outlets limits = horizon.nodes[node].blocks[block];
            Outlets.LinkLimits link = limits.links[path - Path.FIRST_LINK];
            double roomHm3 =
                    limits.share == 0 ? 0 : Math.min(link.mostHm3(), limits.share * availableHm3) - link.leastHm3();
            double hm3 = Math.min(link.mostHm3(), link.leastHm3() + share * Math.max(0, roomHm3));
            set(step, reservoir, path, block, hm3);
            balance.arrivingHm3[node] -= hm3;
        }
    }

    private void shareOut(int step, int reservoir, int path, double hm3) {
        Outlets[] blocks = horizon.nodes[step * horizon.reservoirs + reservoir].blocks;
        double sum = 0;
        for (int block = 0; block < blocks.length; block++) {
            weights[block] = blocks[block].share * (0.1 + choice.getAsDouble());
            sum += weights[block];
        }
        for (int block = 0; block < blocks.length; block++) {
            set(step, reservoir, path, block, hm3 * weights[block] / sum);
        }
    }

    private void set(int step, int reservoir, int path, int block, double hm3) {
        guess.flowHm3()[path][(step * horizon.reservoirs + reservoir) * horizon.blocks + block] = hm3;
        balance.send(horizon.system.paths[reservoir][path], step, block, hm3);
    }
}
