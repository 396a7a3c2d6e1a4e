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
        if (argument == SPILL) {
            return !head.plant.isDiverted && !head.plant.flatTailwater;
        }
        return argument == TURBINE || argument % 2 == 1 || head.plant.shareOfBefore != 0;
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
        double byHead = outer[BY_H];
        // The derivative of the slope by the head, as the turbined volume changes, and as anything else changes the
        // head.
        double withTurbine = outer[BY_QH] + outer[BY_HH] * slopes[TURBINE];
        double withOther = outer[BY_HH];
        into[at] = outer[BY_Q] + byHead * slopes[TURBINE];
        into[at + 1] = byHead * slopes[SPILL];
        int place = at + arity;
        into[place] = outer[BY_QQ]
                + (outer[BY_QH] + withTurbine) * slopes[TURBINE]
                + byHead * bends[TURBINE * COUNT + TURBINE];
        into[place + 1] = withTurbine * slopes[SPILL] + byHead * bends[SPILL * COUNT + TURBINE];
        into[place + 2] = withOther * slopes[SPILL] * slopes[SPILL] + byHead * bends[SPILL * COUNT + SPILL];
        writeStorage(OWN, 2, withTurbine, into, at);
        if (arity > 4) {
            writeStorage(BELOW, 4, withTurbine, into, at);
        }
        return value;
    }

    /** Writes the rows of the two arguments, before and after, that make up a head storage. */
    private void writeStorage(int storage, int before, double withTurbine, double[] into, int at) {
        HeadDerivatives of = head.plant.scratch;
        double ofBefore = head.plant.shareOfBefore;
        double ofAfter = 1 - ofBefore;
        double byHead = of.outer[BY_H];
        double slope = of.slopes[storage];
        double withStorage = of.outer[BY_HH] * slope;
        int first = at + SmoothFunction.hessianPlace(arity, before, 0);
        int second = first + before + 1;
        split(byHead * slope, into, at + before, at + before + 1);
        split(withTurbine * slope + byHead * of.bends[storage * COUNT + TURBINE], into, first, second);
        split(withStorage * of.slopes[SPILL] + byHead * of.bends[storage * COUNT + SPILL], into, first + 1, second + 1);
        if (storage == BELOW) {
            split(ofBefore * withStorage * of.slopes[OWN], into, first + 2, second + 2);
            split(ofAfter * withStorage * of.slopes[OWN], into, first + 3, second + 3);
        }
        double twice = withStorage * slope + byHead * of.bends[storage * COUNT + storage];
        split(ofBefore * twice, into, first + before, second + before);
        into[second + before + 1] = ofAfter * ofAfter * twice;
    }

    private void split(double derivative, double[] into, int ofBefore, int ofAfter) {
        into[ofBefore] = head.plant.shareOfBefore * derivative;
        into[ofAfter] = (1 - head.plant.shareOfBefore) * derivative;
    }
}
