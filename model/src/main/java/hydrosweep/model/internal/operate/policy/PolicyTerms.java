package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.RiverSystem;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A policy as the rows of a table, and back. */
final class PolicyTerms {
    /** A number of a river's policy: its row without the value, and where it stands. */
    private interface Visitor {
        void visit(Policy.Term name, double[] array, int index);
    }

    /** A policy lacks a number that a system needs, or has one that it does not. */
    static final class Misfit extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Misfit(String reason) {
            super(reason);
        }
    }

    private final RiverSystem whole;
    private final RiverSystem river;
    private final Visitor visitor;

    private PolicyTerms(RiverSystem whole, RiverSystem river, Visitor visitor) {
        this.whole = whole;
        this.river = river;
        this.visitor = visitor;
    }

    static List<Policy.Term> of(RiverSystem whole, RiverPolicy policy) {
        List<Policy.Term> terms = new ArrayList<>();
        PolicyTerms walk = new PolicyTerms(
                whole, policy.river(), (name, array, index) -> terms.add(withValue(name, array[index])));
        walk.scale(policy.stores().scale);
        walk.rest(policy);
        return terms;
    }

    /** The parts' policies.
     *
     * @throws Misfit if the policy is of another system
     */
    static List<RiverPolicy> read(Policy policy, RiverSystem whole, List<RiverSystem> parts) {
        Map<Policy.Term, Double> unread = new LinkedHashMap<>();
        policy.terms().forEach(term -> unread.put(withValue(term, 0), term.value()));
        Visitor reader = (name, array, index) -> {
            Double value = unread.remove(name);
            if (value == null || !Double.isFinite(value)) {
                throw new Misfit("it has no " + describe(name));
            }
            array[index] = value;
        };
        List<RiverPolicy> policies = new ArrayList<>();
        for (RiverSystem river : parts) {
            PolicyTerms walk = new PolicyTerms(whole, river, reader);
            YearScale scale = new YearScale(new double[river.size], new double[river.size], new double[river.size]);
            walk.scale(scale);
            Stores stores = new Stores(river, scale);
            FutureValue[][] values = new FutureValue[Wetness.MONTHS][Wetness.CLASSES];
            Arrays.stream(values).forEach(month -> Arrays.setAll(month, wetness -> FutureValue.zero(stores)));
            policies.add(new RiverPolicy(river, stores, new double[whole.size], Wetness.zero(), values));
            walk.rest(policies.get(policies.size() - 1));
        }
        if (!unread.isEmpty()) {
            throw new Misfit("the study has no use for its "
                    + describe(unread.keySet().iterator().next()));
        }
        return policies;
    }

    private static String describe(Policy.Term term) {
        return "term " + term.kind() + (term.reservoir() == null ? "" : " for " + term.reservoir())
                + " on the river that ends at " + term.river();
    }

    private static Policy.Term withValue(Policy.Term term, double value) {
        return new Policy.Term(
                term.kind(),
                term.river(),
                term.month(),
                term.wetness(),
                term.reservoir(),
                term.otherReservoir(),
                value);
    }

    private void scale(YearScale scale) {
        for (int own = 0; own < river.size; own++) {
            visit("lowest_hm3", -1, -1, id(own), null, scale.lowestHm3(), own);
            visit("active_hm3", -1, -1, id(own), null, scale.activeHm3(), own);
            visit("worth_per_hm3", -1, -1, id(own), null, scale.worthPerHm3(), own);
        }
    }

    private void rest(RiverPolicy policy) {
        boolean[] feeds = whole.feeders(river.numbersInWhole);
        for (int site = 0; site < whole.size; site++) {
            if (feeds[site]) {
                visit("inflow_weight", -1, -1, whole.reservoirs[site].id(), null, policy.inflowWeights(), site);
            }
        }
        Wetness wetness = policy.wetness();
        for (int month = 0; month < Wetness.MONTHS; month++) {
            visit("mean_inflow", month, -1, null, null, wetness.meanInflow(), month);
            visit("score_by_month", month, -1, null, null, wetness.slopes()[month], 0);
            visit("score_by_year", month, -1, null, null, wetness.slopes()[month], 1);
            for (int own = 0; own < Wetness.CLASSES; own++) {
                if (own > 0) {
                    visit("score_from", month, own, null, null, wetness.cuts()[month], own - 1);
                }
                value(month, own, policy.values()[month][own]);
            }
        }
    }

    private void value(int month, int wetness, FutureValue value) {
        Stores stores = value.stores();
        for (int row = 0; row < stores.count; row++) {
            String id = id(stores.reservoirs[row]);
            visit("slope", month, wetness, id, null, value.slope(), row);
            for (int column = 0; column <= row; column++) {
                // Named in the order of the ids, since a study may list its reservoirs in any.
                String other = id(stores.reservoirs[column]);
                boolean inOrder = id.compareTo(other) <= 0;
                visit(
                        "curvature",
                        month,
                        wetness,
                        inOrder ? id : other,
                        inOrder ? other : id,
                        value.curvature()[row],
                        column);
                value.curvature()[column][row] = value.curvature()[row][column];
            }
        }
        for (int index = 0; index < stores.bends.size(); index++) {
            Bend bend = stores.bends.get(index);
            visit(
                    bend.kind(),
                    month,
                    wetness,
                    bend.store() < 0 ? null : id(stores.reservoirs[bend.store()]),
                    null,
                    value.bends(),
                    index);
        }
        for (int own = 0; own < river.size; own++) {
            if (Arrays.binarySearch(stores.reservoirs, own) < 0) {
                visit("passing", month, wetness, id(own), null, value.passingPerHm3(), own);
            }
        }
    }

    private String id(int own) {
        return river.reservoirs[own].id();
    }

    /** The month and the class count from 0, and are −1 where they do not apply. */
    private void visit(
            String kind,
            int month,
            int wetness,
            @Nullable String id,
            @Nullable String other,
            double[] array,
            int index) {
        visitor.visit(
                new Policy.Term(
                        kind,
                        id(river.size - 1),
                        month < 0 ? null : Month.of(month + 1),
                        wetness < 0 ? null : wetness + 1,
                        id,
                        other,
                        0),
                array,
                index);
    }
}
