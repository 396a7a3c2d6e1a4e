package hydrosweep.model;

import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.YearTypes;
import hydrosweep.model.internal.ranges.Range;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Refuses one element's values, by a sentence that begins with its name. */
final class Needs {
    /** A year. */
    private static final double LONGEST_TRAVEL_H = 8760;

    private final String owner;
    private final Options options;

    Needs(String owner, Options options) {
        this.owner = owner;
        this.options = options;
    }

    void require(boolean holds, String needed) {
        if (!holds) {
            throw new IllegalArgumentException(owner + " needs " + needed);
        }
    }

    void number(String needed, double value, DoublePredicate holds) {
        if (!holds.test(value)) {
            require(false, needed + ", not " + value);
        }
    }

    void inRange(String noun, Seasonal values, Range range) {
        String needed = noun
                + switch (range) {
                    case ANY -> " that is finite";
                    case NOT_NEGATIVE -> " that is finite and 0 or more";
                    case POSITIVE -> " that is finite and above 0";
                    case LIMIT -> " of 0 or more";
                    case SHARE -> " from 0 to 1";
                };
        number(needed, values.min(), range::holds);
        number(needed, values.max(), range::holds);
        knownNames(noun, values);
    }

    void positiveShare(String noun, double value) {
        number(noun + " above 0, up to 1", value, share -> share > 0 && share <= 1);
    }

    void travelTime(double hours) {
        number("a travel time from 0 to 8760 hours", hours, time -> time >= 0 && time <= LONGEST_TRAVEL_H);
    }

    void ofWholeStep(String noun, Seasonal values) {
        require(values.blockNames().isEmpty(), noun + " for the whole step, not by block");
    }

    /** The prices may be null where the cascade's apply, or where the objective is not revenue. */
    void price(@Nullable Prices own) {
        if (own != null) {
            knownNames("a price", own.perMwh());
        } else if (options.objective() == Objective.REVENUE && options.prices() == null) {
            throw new IllegalArgumentException("The revenue objective needs a price for " + owner);
        }
    }

    /** A value by block or by type of year names exactly those of the options. */
    void knownNames(String noun, Seasonal values) {
        YearTypes types = options.yearTypes();
        names(noun, values.blockNames(), "block", options.blocks().ids());
        names(noun, values.yearTypeNames(), "type of year", types == null ? List.of() : types.names());
    }

    private void names(String noun, List<Set<String>> given, String kind, List<String> known) {
        for (Set<String> names : given) {
            require(!known.isEmpty(), noun + " that does not go by " + kind + ", since the options have none");
            require(
                    names.equals(Set.copyOf(known)),
                    noun + " for each " + kind + " of " + known + ", not for " + new TreeSet<>(names));
        }
    }
}
