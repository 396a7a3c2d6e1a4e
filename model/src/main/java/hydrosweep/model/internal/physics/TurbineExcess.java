package hydrosweep.model.internal.physics;

import hydrosweep.model.internal.curve.Piecewise;

/** The turbined volume less the most that the turbines in service take at their head. It must not be above 0. */
final class TurbineExcess extends FunctionOfHead {
    /** A curve below 0 counts as 0. That corner is rounded over this share of the largest flow. */
    private static final double ROUNDING = 1e-5;

    private final Piecewise maxM3sByHead;
    private final double hm3PerM3s;
    private final double roundingM3s;

    /** The volume is that of 1 m³/s of the curve, with the share of the plant in service. */
    TurbineExcess(Head head, Piecewise maxM3sByHead, double hm3PerM3s) {
        super(head);
        this.maxM3sByHead = maxM3sByHead;
        this.hm3PerM3s = hm3PerM3s;
        roundingM3s = ROUNDING * head.plant.largestTurbineM3s;
    }

    /** Without the rounding. */
    double mostHm3(double headM) {
        return hm3PerM3s * Math.max(0, maxM3sByHead.at(headM));
    }

    @Override
    double of(double turbineHm3, double headM, double[] derivatives) {
        double[] curve = head.plant.scratch.curve;
        maxM3sByHead.evaluate(headM, curve, 0);
        double size = Math.sqrt(curve[0] * curve[0] + roundingM3s * roundingM3s);
        double byCurve = (1 + curve[0] / size) / 2;
        double byCurveTwice = roundingM3s * roundingM3s / (2 * size * size * size);
        derivatives[BY_Q] = 1;
        derivatives[BY_H] = -hm3PerM3s * byCurve * curve[1];
        derivatives[BY_QQ] = 0;
        derivatives[BY_QH] = 0;
        derivatives[BY_HH] = -hm3PerM3s * (byCurve * curve[2] + byCurveTwice * curve[1] * curve[1]);
        return turbineHm3 - hm3PerM3s * (curve[0] + size) / 2;
    }
}
