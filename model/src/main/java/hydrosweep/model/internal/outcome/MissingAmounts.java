package hydrosweep.model.internal.outcome;

import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Shortfall;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How the misses of one obligation at one place add up over steps. */
public final class MissingAmounts {
    private MissingAmounts() {}

    /** In MWh for power, and else in hm³. */
    public static double of(Shortfall shortfall) {
        return shortfall.obligation().isOfPower() ? shortfall.missingMwh() : shortfall.missingHm3();
    }

    /** Storage that is missing in several steps is the same water, so its deepest miss counts. Flows are summed. */
    public static double combined(Obligation obligation, double one, double other) {
        return obligation == Obligation.STORAGE ? Math.max(one, other) : one + other;
    }

    /** Of storage, or of all flows, summed over the places. */
    static double totalHm3(List<Shortfall> shortfalls, boolean ofStorage) {
        if (shortfalls.isEmpty()) {
            return 0;
        }
        Map<String, Double> byElement = new LinkedHashMap<>();
        for (Shortfall miss : shortfalls) {
            if (miss.element() != null && (miss.obligation() == Obligation.STORAGE) == ofStorage) {
                byElement.merge(
                        miss.element(), miss.missingHm3(), (one, other) -> combined(miss.obligation(), one, other));
            }
        }
        return byElement.values().stream().mapToDouble(hm3 -> hm3).sum();
    }
}
