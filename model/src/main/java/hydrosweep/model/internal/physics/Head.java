package hydrosweep.model.internal.physics;

import static hydrosweep.model.internal.physics.HeadDerivatives.BELOW;
import static hydrosweep.model.internal.physics.HeadDerivatives.COUNT;
import static hydrosweep.model.internal.physics.HeadDerivatives.OWN;
import static hydrosweep.model.internal.physics.HeadDerivatives.SPILL;
import static hydrosweep.model.internal.physics.HeadDerivatives.TURBINE;

import hydrosweep.model.internal.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * A plant's net head during some hours:
 *
 * <pre>head = level − head loss(turbine flow) − tailwater</pre>
 *
 * With backwater, the tailwater is (a + b + √((a − b)² + 0.1²)) / 2, for its own curve a and the level b below.
 */
public final class Head {
    private static final double BACKWATER_ROUNDING_M = 0.1;

    public final Plant plant;

    /** Turns a volume into its mean flow. */
    public final double m3sPerHm3;

    final Level level;
    final @Nullable Level below;

    Head(Level level, double m3sPerHm3, @Nullable Level below) {
        plant = level.plant;
        this.m3sPerHm3 = m3sPerHm3;
        this.level = level;
        this.below = below;
    }

    Head during(double hours) {
        return new Head(level, hours == 0 ? 0 : 1 / Units.volumeHm3(1, 3600 * hours), below);
    }

    /** Both storages are those that give the head. The one below counts only with backwater. */
    public double atM(double storageHm3, double belowHm3, double turbineHm3, double spillHm3) {
        double tailM = plant.flatTailwater
                ? plant.stillTailwaterM
                : plant.tailwater.at(m3sPerHm3 * (plant.isDiverted ? turbineHm3 : turbineHm3 + spillHm3));
        if (below != null) {
            double levelM = below.atM(belowHm3);
            tailM = (tailM + levelM + roundedDistanceM(tailM - levelM)) / 2;
        }
        double lossM = plant.headLossByFlow == null ? 0 : plant.headLossByFlow.at(m3sPerHm3 * turbineHm3);
        return plant.headwater.at(level.surveyedPerHm3 * storageHm3) - lossM - tailM;
    }

    private static double roundedDistanceM(double differenceM) {
        return Math.sqrt(differenceM * differenceM + BACKWATER_ROUNDING_M * BACKWATER_ROUNDING_M);
    }

    /** Energy = 2.725 · efficiency · turbined volume · head. */
    public double energyMwh(double turbineHm3, double headM) {
        return mwhPerHm3M(turbineHm3, headM) * turbineHm3 * headM;
    }

    double mwhPerHm3M(double turbineHm3, double headM) {
        if (plant.efficiencyByHead != null) {
            return Units.MWH_PER_HM3_M * plant.efficiencyByHead.at(headM);
        }
        return plant.efficiencyByFlow == null
                ? plant.mwhPerHm3M
                : Units.MWH_PER_HM3_M * plant.efficiencyByFlow.at(m3sPerHm3 * turbineHm3);
    }

    /** What {@link #atM} gives, with its derivatives in the plant's scratch. */
    double differentiate(double storageHm3, double belowHm3, double turbineHm3, double spillHm3) {
        double[] curve = plant.scratch.curve;
        double[] slopes = plant.scratch.slopes;
        double[] bends = plant.scratch.bends;
        double ofSpill = plant.isDiverted ? 0 : 1;

        double[] own = level.evaluate(storageHm3);
        double headM = own[0] - plant.constantLossM;
        slopes[OWN] = own[1];
        bends[OWN * COUNT + OWN] = own[2];

        plant.tailwater.evaluate(m3sPerHm3 * (turbineHm3 + ofSpill * spillHm3), curve, 0);
        double tailM = curve[0];
        double tailSlope = m3sPerHm3 * curve[1];
        double tailBend = m3sPerHm3 * m3sPerHm3 * curve[2];
        if (below != null) {
            double[] pool = below.evaluate(belowHm3);
            double distanceM = roundedDistanceM(tailM - pool[0]);
            double perM = 1 / distanceM;
            double byOwn = (1 + (tailM - pool[0]) * perM) / 2;
            double byOwnTwice = BACKWATER_ROUNDING_M * BACKWATER_ROUNDING_M / 2 * perM * perM * perM;
            slopes[BELOW] = -(1 - byOwn) * pool[1];
            bends[BELOW * COUNT + BELOW] = -byOwnTwice * pool[1] * pool[1] - (1 - byOwn) * pool[2];
            bends[BELOW * COUNT + TURBINE] = byOwnTwice * tailSlope * pool[1];
            bends[BELOW * COUNT + SPILL] = ofSpill * bends[BELOW * COUNT + TURBINE];
            tailM = (tailM + pool[0] + distanceM) / 2;
            tailBend = byOwnTwice * tailSlope * tailSlope + byOwn * tailBend;
            tailSlope *= byOwn;
        }
        slopes[TURBINE] = -tailSlope;
        slopes[SPILL] = -ofSpill * tailSlope;
        bends[TURBINE * COUNT + TURBINE] = -tailBend;
        bends[SPILL * COUNT + TURBINE] = -ofSpill * tailBend;
        bends[SPILL * COUNT + SPILL] = -ofSpill * tailBend;

        if (plant.headLossByFlow != null) {
            plant.headLossByFlow.evaluate(m3sPerHm3 * turbineHm3, curve, 0);
            headM -= curve[0];
            slopes[TURBINE] -= m3sPerHm3 * curve[1];
            bends[TURBINE * COUNT + TURBINE] -= m3sPerHm3 * m3sPerHm3 * curve[2];
        }
        return headM - tailM;
    }
}
