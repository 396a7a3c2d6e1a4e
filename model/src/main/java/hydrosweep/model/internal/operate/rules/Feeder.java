package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Path;
import java.util.ArrayList;
import java.util.List;

/** A way out of one point, as the point that it leads to sees it. */
record Feeder(int from, int way, Path path) {
    /** By point: all that lead to it. */
    static Feeder[][] of(Present present) {
        List<List<Feeder>> feeders = new ArrayList<>();
        for (int point = 0; point < present.points; point++) {
            feeders.add(new ArrayList<>());
        }
        for (int from = 0; from < present.points; from++) {
            Path[] paths = present.system.paths[from];
            for (int path = present.system.plants[from].isDiverted ? Path.TURBINE : Path.SPILL;
                    path < paths.length;
                    path++) {
                if (paths[path].to() >= 0) {
                    feeders.get(paths[path].to())
                            .add(new Feeder(from, path == Path.SPILL ? present.river(from) : path, paths[path]));
                }
            }
        }
        return feeders.stream().map(own -> own.toArray(Feeder[]::new)).toArray(Feeder[][]::new);
    }

    /** Whether it leads to a point that is decided before its own, as most pumps do. */
    boolean leadsBack() {
        return path.to() <= from;
    }
}
