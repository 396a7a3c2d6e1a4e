package hydrosweep.model;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Steps;
import java.util.Map;

/** A seeded cascade with its years of inflow. */
public interface InventedRiver {
    Cascade cascade();

    /** Of one year, without its type. */
    Steps steps();

    /** Local inflows by id. They depend on the river's seed and the year alone. */
    Map<String, double[]> inflowsHm3(int year);
}
