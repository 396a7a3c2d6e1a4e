package hydrosweep.jobs.internal.statistics;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Operation;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;

/**
 * Tells scenarios apart by what they change. Twins differ only in how the plants are run. The base scenario and its
 * twins describe the plants as they were, and only they may be fitted to the meter: a fit would cancel a what-if.
 */
public final class Twins {
    private Twins() {}

    /** In the study's order, itself among them. */
    public static List<Scenario> of(Scenario scenario, List<Scenario> among) {
        return among.stream().filter(other -> sameRiver(scenario, other)).toList();
    }

    /** The scenario whose factors another takes, from base and its twins: itself, or one that is run alike. */
    static Optional<Scenario> fittedFor(Scenario scenario, Mode mode, List<Scenario> asBuilt) {
        return asBuilt.stream()
                .filter(each -> each.name().equals(scenario.name()))
                .findFirst()
                .or(() -> asBuilt.stream()
                        .filter(each -> each.operation().modes().contains(mode)
                                && sameMethod(each, scenario)
                                && sameOperator(each.operation(), scenario.operation()))
                        .findFirst());
    }

    public static boolean sameOperator(Operation one, Operation other) {
        return one.horizon() == other.horizon()
                && switch (one.horizon()) {
                    case YEAR, CONTINUOUS -> true;
                    case ROLLING ->
                        one.forecast() == other.forecast() && one.lookaheadSteps() == other.lookaheadSteps();
                    case POLICY -> one.policy().equals(other.policy());
                    case RULES -> alike(one.rules(), other.rules());
                };
    }

    /** A factor also makes up for the length of the steps, and for how their head is taken. */
    private static boolean sameMethod(Scenario one, Scenario other) {
        return one.calendar().equals(other.calendar())
                && one.operation().options().headAt()
                        == other.operation().options().headAt();
    }

    private static boolean sameRiver(Scenario one, Scenario other) {
        Cascade ours = one.cascade();
        Cascade theirs = other.cascade();
        return sameMethod(one, other)
                && one.inflows().scale().equals(other.inflows().scale())
                && one.inflows().years().equals(other.inflows().years())
                && allAlike(ours.reservoirs(), theirs.reservoirs())
                && allAlike(ours.junctions(), theirs.junctions())
                && allAlike(ours.links(), theirs.links())
                && allAlike(ours.groups(), theirs.groups())
                && alike(withoutSearch(one), withoutSearch(other))
                && sameFlows(
                        one.inflows().record().years(), other.inflows().record().years());
    }

    private static Options withoutSearch(Scenario scenario) {
        return scenario.operation().options().withStarts(1).withSeed(1);
    }

    private static boolean allAlike(List<? extends Serializable> one, List<? extends Serializable> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(at -> alike(one.get(at), other.get(at)));
    }

    /** Curves and prices define no equality, but equal ones are serialised alike. */
    private static boolean alike(Serializable one, Serializable other) {
        return one.equals(other)
                || Arrays.equals(SerializationUtils.serialize(one), SerializationUtils.serialize(other));
    }

    private static boolean sameFlows(List<InflowYear> one, List<InflowYear> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(year -> Arrays.deepEquals(
                                one.get(year).localHm3(), other.get(year).localHm3()));
    }
}
