package hydrosweep.model.schedule;

import org.jspecify.annotations.Nullable;

/** One obligation missed in one step. Only Hydrosweep implements this; methods may be added. */
public interface Shortfall {
    Obligation obligation();

    /** The reservoir's index; −1 where a junction, a link, a group or the whole cascade owes it. */
    int reservoir();

    /** The id of the reservoir, junction, link or group that owes it; null for firm power. */
    @Nullable
    String element();

    /** The step, from 0. */
    int step();

    /** The missing volume, summed over the step's blocks; 0 for power. */
    double missingHm3();

    /** The missing energy of firm power or of a group; 0 for all other obligations. */
    double missingMwh();
}
