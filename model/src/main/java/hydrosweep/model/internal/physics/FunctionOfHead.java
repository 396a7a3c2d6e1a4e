package hydrosweep.model.internal.physics;

import static hydrosweep.model.internal.physics.HeadDerivatives.BELOW;
import static hydrosweep.model.internal.physics.HeadDerivatives.COUNT;
import static hydrosweep.model.internal.physics.HeadDerivatives.OWN;
import static hydrosweep.model.internal.physics.HeadDerivatives.SPILL;
import static hydrosweep.model.internal.physics.HeadDerivatives.TURBINE;

import hydrosweep.model.internal.nlp.SmoothFunction;

/**
 * A function of the turbined volume and the {@link Head}, by the chain rule. Its arguments are the turbined volume, the
 * spill, the storages before and after, and with backwater those of the reservoir below.
 */
abstract class FunctionOfHead implements SmoothFunction {
    static final int BY_Q = 0;
    static final int BY_H = 1;
    static final int BY_QQ = 2;
    static final int BY_QH = 3;
    static final int BY_HH = 4;

    /** By argument: the variable of the head that it is a part of. */
    private static final int[] PART_OF = {TURBINE, SPILL, OWN, OWN, BELOW, BELOW};

    final Head head;
    private final int arity;
    private final long sparsity;

    FunctionOfHead(Head head) {
        this.head = head;
        arity = head.below == null ? 4 : 6;
        long places = 0;
        for (int row = 0; row < arity; row++) {
            for (int column = 0; column <= row && counts(row); column++) {
                places |= counts(column) ? 1L << row | 1L << SmoothFunction.hessianPlace(arity, row, column) : 0;
            }
        }
        sparsity = places;
    }

    private boolean counts(int argument) {
        return argument == SPILL ? !head.plant.isDiverted && !head.plant.flatTailwater : weight(argument) != 0;
    }

    private double weight(int argument) {
        return argument < 2 ? 1 : argument % 2 == 0 ? head.plant.shareOfBefore : 1 - head.plant.shareOfBefore;
    }

    /** Returns the value, and writes its five derivatives. */
    abstract double of(double turbineHm3, double headM, double[] derivatives);

    @Override
    public final int arity() {
        return arity;
    }

    @Override
    public final long sparsity() {
        return sparsity;
    }

    @Override
    public final double evaluate(double[] x, int[] arguments, int first, double[] into, int at) {
        Plant plant = head.plant;
        double turbineHm3 = x[arguments[first]];
        double headM = head.differentiate(
                plant.headStorageHm3(x[arguments[first + 2]], x[arguments[first + 3]]),
                arity == 4 ? 0 : plant.headStorageHm3(x[arguments[first + 4]], x[arguments[first + 5]]),
                turbineHm3,
                x[arguments[first + 1]]);
        double[] outer = plant.scratch.outer;
        double value = of(turbineHm3, headM, outer);
        double[] slopes = plant.scratch.slopes;
        double[] bends = plant.scratch.bends;
        for (int row = 0, place = at + arity; row < arity; row++) {
            int i = PART_OF[row];
            double weight = weight(row);
            // The derivatives of the two outer slopes by this variable.
            double ofByHead = outer[BY_HH] * slopes[i] + (i == TURBINE ? outer[BY_QH] : 0);
            double ofByTurbine = outer[BY_QH] * slopes[i] + (i == TURBINE ? outer[BY_QQ] : 0);
            into[at + row] = weight * (outer[BY_H] * slopes[i] + (i == TURBINE ? outer[BY_Q] : 0));
            into[place++] = weight * (ofByHead * slopes[TURBINE] + outer[BY_H] * bends[i * COUNT] + ofByTurbine);
            for (int column = 1; column <= row; column++) {
                int j = PART_OF[column];
                into[place++] = weight * weight(column) * (ofByHead * slopes[j] + outer[BY_H] * bends[i * COUNT + j]);
            }
        }
        return value;
    }
}
