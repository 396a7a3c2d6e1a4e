package hydrosweep.model.internal.nlp;

import java.util.Arrays;

/**
 * The surroundings of a program's optimum. A point is within them when it agrees on which bounds are active: its slacks
 * are small where the optimum has multipliers, and its multipliers where the optimum has slacks.
 */
public final class Basin {
    /** Of a bound's scale, which is about what one plant makes in one step. An optimum that differs by less is missed. */
    private static final double WIDTH = 3e-5;

    /** By group of pairs. */
    private final double[][] slack;

    private final double[][] dual;

    Basin(Iterate optimum) {
        slack = new double[optimum.pairs.length][];
        dual = new double[optimum.pairs.length][];
        for (int index = 0; index < slack.length; index++) {
            Complementarity group = optimum.pairs[index];
            boolean empty = group.from == group.until;
            slack[index] = empty ? new double[0] : Arrays.copyOfRange(group.slack, group.from, group.until);
            dual[index] = empty ? new double[0] : Arrays.copyOfRange(group.dual, group.from, group.until);
        }
    }

    boolean holds(Iterate point, Optimality optimality) {
        if (!(point.barrier < WIDTH)) {
            return false;
        }
        for (int index = 0; index < slack.length; index++) {
            Complementarity group = point.pairs[index];
            for (int i = group.from, own = 0; i < group.until; i++, own++) {
                if (group.slack[i] * dual[index][own] + slack[index][own] * group.dual[i] > WIDTH * group.scale[i]) {
                    return false;
                }
            }
        }
        return optimality.infeasibility() < 10 * WIDTH;
    }
}
