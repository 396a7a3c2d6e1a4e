package hydrosweep.jobs.internal.summary;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.RiverPoint;
import java.util.List;
import java.util.Optional;

/** Says where spill is no waste, since it is owed past the turbines. */
final class OwedSpill {
    private OwedSpill() {}

    static Optional<String> of(Cascade cascade) {
        List<String> dams = cascade.reservoirs().stream()
                .filter(dam -> dam.spillMinM3s().max() > 0 || bypassesWhatIsOwed(cascade, dam))
                .map(Reservoir::id)
                .toList();
        return dams.isEmpty()
                ? Optional.empty()
                : Optional.of("The spill and its worth include flow that is owed past the turbines at "
                        + Wording.listed(dams) + ", which no larger plant could use.");
    }

    /** Only spill feeds the reach between a dam and the outlet of its turbines. */
    private static boolean bypassesWhatIsOwed(Cascade cascade, Reservoir dam) {
        if (dam.turbineTo() == null || dam.turbineTo().equals(dam.downstream())) {
            return false;
        }
        boolean owed = dam.minReleaseM3s().max() > 0;
        for (String id = dam.downstream();
                id != null && !id.equals(dam.turbineTo());
                id = cascade.point(id).downstream()) {
            RiverPoint point = cascade.point(id);
            owed |= point.minReleaseM3s().max() > 0 || point.withdrawalM3s().max() > 0;
        }
        return owed;
    }
}
