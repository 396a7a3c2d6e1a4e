package hydrosweep.model.internal.study;

import java.io.Serializable;
import java.util.List;

/**
 * A checked study: later stages trust it.
 *
 * @param scenarios {@code base} first, then every other scenario and grid point
 * @param observed empty unless the study asks for a backcast
 */
public record Study(String name, List<Scenario> scenarios, KeptSchedules schedules, Observations observed)
        implements Serializable {

    /** The years whose whole schedule is written. */
    public enum KeptSchedules {
        AUTO,
        ALL,
        NONE
    }

    public Scenario base() {
        return scenarios.get(0);
    }
}
