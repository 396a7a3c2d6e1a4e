package hydrosweep.model.internal.nlp;

import java.util.BitSet;
import java.util.List;

/** Some bounds that an answer lies on. They keep their meaning in any program that has the same quantities. */
public final class ActiveBounds {
    /** A quantity's bounds are numbered by side, and by these kinds. */
    private static final int HARD = 0;

    private static final int ELASTIC = 2;
    private static final int ELASTIC_VARIABLE = 4;
    private static final int NUMBERS_PER_QUANTITY = 6;

    private ActiveBounds() {}

    /** Those that the point would lose more than a cost by leaving. */
    static BitSet of(NewtonSystem newton, Iterate point, double leastCost) {
        BitSet active = new BitSet();
        for (Bounds group : point.bounds) {
            for (int i = group.from; i < group.until; i++) {
                int quantity = newton.sparsity.places.quantities[group.place(i)];
                boolean isElastic = group instanceof ElasticBounds;
                active.set(
                        number(quantity, group.sign(i), isElastic ? ELASTIC : HARD),
                        isActive(newton, group, i, leastCost));
                if (isElastic) {
                    active.set(
                            number(quantity, group.sign(i), ELASTIC_VARIABLE),
                            isActive(newton, point.elastic.elastic, i, leastCost));
                }
            }
        }
        return active;
    }

    private static boolean isActive(NewtonSystem newton, Complementarity group, int pair, double leastCost) {
        double size = newton.size[group.place(pair)];
        return group.dual[pair] * size > leastCost
                && group.dual[pair] / newton.worth[group.place(pair)] > 100 * group.slack[pair] / size;
    }

    /** Draws a program's answer onto some of them: their slacks cost a multiple of their worth. */
    public static void penaliseSlacks(Program program, BitSet numbers, double timesWorth) {
        for (int quantity = 0; quantity < program.kinds.size && !numbers.isEmpty(); quantity++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                Program.Side side = program.side(sign);
                if (program.has(side, quantity) && numbers.get(number(quantity, sign, HARD))) {
                    program.cost[quantity] += sign * timesWorth * program.worth[quantity];
                    side.penalty[quantity] += timesWorth * program.worth[quantity];
                }
            }
        }
        List<Program.ElasticBound> elastic = program.elasticBounds;
        for (int i = 0; i < elastic.size(); i++) {
            Program.ElasticBound bound = elastic.get(i);
            int quantity = bound.quantity();
            double penalty = timesWorth * program.worth[quantity];
            double onSlack = numbers.get(number(quantity, bound.sign(), ELASTIC)) ? penalty : 0;
            double onElastic = numbers.get(number(quantity, bound.sign(), ELASTIC_VARIABLE)) ? penalty : 0;
            program.cost[quantity] += bound.sign() * onSlack;
            // The slack includes the elastic variable.
            elastic.set(
                    i,
                    new Program.ElasticBound(
                            quantity, bound.sign(), bound.limit(), bound.cost() + (onSlack + onElastic)));
        }
    }

    private static int number(int quantity, double sign, int kind) {
        return NUMBERS_PER_QUANTITY * quantity + kind + (sign > 0 ? 0 : 1);
    }
}
