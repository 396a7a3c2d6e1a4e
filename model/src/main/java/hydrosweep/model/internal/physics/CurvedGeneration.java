package hydrosweep.model.internal.physics;

import hydrosweep.model.internal.units.Units;

/** Any plant's energy: 2.725 · efficiency(head or flow) · turbined volume · head. */
final class CurvedGeneration extends FunctionOfHead {
    CurvedGeneration(Head head) {
        super(head);
    }

    @Override
    double of(double turbineHm3, double headM, double[] derivatives) {
        Plant plant = head.plant;
        double[] curve = plant.scratch.curve;
        // The energy is ofVolume(Q) · ofHead(H).
        double ofVolume = turbineHm3;
        double volumeSlope = 1;
        double volumeBend = 0;
        double ofHead = headM;
        double headSlope = 1;
        double headBend = 0;
        double k = Units.MWH_PER_HM3_M;
        if (plant.efficiencyByHead != null) {
            plant.efficiencyByHead.evaluate(headM, curve, 0);
            ofHead = curve[0] * headM;
            headSlope = curve[0] + curve[1] * headM;
            headBend = 2 * curve[1] + curve[2] * headM;
        } else if (plant.efficiencyByFlow != null) {
            double flowM3s = head.m3sPerHm3 * turbineHm3;
            plant.efficiencyByFlow.evaluate(flowM3s, curve, 0);
            ofVolume = curve[0] * turbineHm3;
            volumeSlope = curve[0] + curve[1] * flowM3s;
            volumeBend = head.m3sPerHm3 * (2 * curve[1] + curve[2] * flowM3s);
        } else {
            k = plant.mwhPerHm3M;
        }
        derivatives[BY_Q] = k * volumeSlope * ofHead;
        derivatives[BY_H] = k * ofVolume * headSlope;
        derivatives[BY_QQ] = k * volumeBend * ofHead;
        derivatives[BY_QH] = k * volumeSlope * headSlope;
        derivatives[BY_HH] = k * ofVolume * headBend;
        return k * ofVolume * ofHead;
    }
}
