package hydrosweep.model;

import static hydrosweep.model.Dice.monthly;

import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;

/** Draws dams that suit the flow of their river. */
final class RandomDams {
    static final double HM3_PER_M3S = 2.63;

    /** A dam with the figures that it was drawn from. */
    record Dam(
            ReservoirBuilder builder,
            double leastHm3,
            double mostHm3,
            double meanM3s,
            double turbineM3s,
            double headM) {}

    private final Dice dice;
    private final double unit;

    RandomDams(Dice dice, double unit) {
        this.dice = dice;
        this.unit = unit;
    }

    /** The more demanding, up to 0.4, the more obligations it has. */
    Dam dam(String id, double monthlyHm3, double tailM, double demanding) {
        double sizeHm3 = dice.chance(0.15) ? dice.logUniform(1, 30_000) : monthlyHm3 * dice.logUniform(0.05, 30);
        double most = unit * Math.max(1, Math.min(30_000, sizeHm3));
        boolean runOfRiver = dice.chance(0.2);
        double least = runOfRiver ? most : most * (dice.chance(0.1) ? 0 : dice.uniform(0.1, 0.8));
        double meanM3s = unit * monthlyHm3 / HM3_PER_M3S;
        double turbineM3s = meanM3s * dice.uniform(0.7, 3);
        double headM = dice.logUniform(10, 300);
        ReservoirBuilder dam = Reservoir.builder(id)
                .storageMinHm3(
                        dice.chance(demanding)
                                ? monthly(() -> least + (most - least) * dice.sometimes(0.4))
                                : Seasonal.constant(least))
                .storageMaxHm3(
                        dice.chance(0.2)
                                ? monthly(() -> most - (most - least) * dice.sometimes(0.3))
                                : Seasonal.constant(most))
                .levelM(
                        runOfRiver || dice.chance(0.05)
                                ? Curve.constant(tailM + headM)
                                : dice.rising(least, most, tailM + headM, headM * dice.uniform(0.02, 0.6)))
                .tailwaterM(
                        dice.chance(0.5)
                                ? Curve.constant(tailM)
                                : dice.rising(0, 4 * turbineM3s, tailM + headM / 12, headM / 12))
                .turbineMaxM3s(Seasonal.constant(turbineM3s))
                .efficiency(dice.uniform(0.8, 0.93))
                .headLossM(headM * dice.sometimes(0.02));
        if (dice.chance(0.6)) {
            dam.storageStartHm3(least + (most - least) * dice.uniform(0.4, 0.7));
        }
        if (dice.chance(0.5)) {
            dam.capacityMw(Seasonal.constant(9.81e-3 * 0.87 * turbineM3s * headM * dice.uniform(0.6, 1.05)));
        }
        if (dice.chance(0.15)) {
            dam.availability(monthly(() -> dice.chance(0.1) ? 0 : 1 - dice.sometimes(0.5)));
        }
        if (dice.chance(0.4)) {
            double areaKm2 = most / dice.uniform(10, 60);
            dam.areaKm2(
                            runOfRiver || dice.chance(0.3)
                                    ? Curve.constant(areaKm2)
                                    : dice.rising(least, most, areaKm2, 0.6 * areaKm2))
                    .evaporationMm(monthly(() -> dice.uniform(-20, 150)));
        }
        return new Dam(withObligations(dam, meanM3s, demanding), least, most, meanM3s, turbineM3s, headM);
    }

    private ReservoirBuilder withObligations(ReservoirBuilder dam, double meanM3s, double demanding) {
        if (dice.chance(2 * demanding)) {
            dam.minReleaseM3s(Seasonal.constant(meanM3s * dice.uniform(0.05, 0.6)));
        }
        if (dice.chance(demanding)) {
            dam.withdrawalM3s(monthly(() -> meanM3s * dice.sometimes(0.4)));
        }
        if (dice.chance(demanding / 2)) {
            dam.mustRunM3s(Seasonal.constant(meanM3s * dice.uniform(0.05, 0.3)));
        }
        if (dice.chance(demanding / 2)) {
            dam.spillMinM3s(Seasonal.constant(meanM3s * dice.uniform(0.02, 0.1)));
        } else if (dice.chance(demanding / 2)) {
            dam.spillMaxM3s(monthly(() -> dice.chance(0.3) ? Double.POSITIVE_INFINITY : meanM3s * dice.sometimes(2)));
        }
        return dam;
    }
}
