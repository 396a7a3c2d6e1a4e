package hydrosweep.model;

import hydrosweep.model.RandomDams.Dam;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import java.util.Map;

/** Gives a dam plant curves, sediment, pondage and values that vary, each by chance. */
final class RandomPlants {
    private final Dice dice;
    private final RandomValues values;
    private final double curved;

    RandomPlants(Dice dice, RandomValues values) {
        this.dice = dice;
        this.values = values;
        curved = dice.chance(0.4) ? 0 : dice.uniform(0.1, 0.6);
    }

    void equip(Dam dam, double demanding) {
        addCurves(dam);
        varyPool(dam, demanding);
        varyPlant(dam);
        varyObligations(dam, demanding);
    }

    private void addCurves(Dam dam) {
        double headM = dam.headM();
        double topM3s = dam.turbineM3s();
        if (dice.chance(curved)) {
            dam.builder().efficiencyByFlow(efficiency(topM3s));
        } else if (dice.chance(curved)) {
            dam.builder().efficiencyByHead(efficiency(headM));
        }
        if (dice.chance(curved)) {
            double stallM = dice.chance(0.2) ? headM * dice.uniform(0.2, 0.6) : 0;
            dam.builder()
                    .turbineMaxM3sByHead(Curve.interpolated(
                            new double[] {stallM, 0.7 * headM, 0.9 * headM, 1.2 * headM},
                            new double[] {0, topM3s * dice.uniform(0.7, 0.9), topM3s, topM3s * dice.uniform(0.8, 1.1)
                            }));
        }
        if (dice.chance(curved)) {
            dam.builder()
                    .headLossMByFlow(Curve.polynomial(0, 0, headM * dice.uniform(0.005, 0.06) / (topM3s * topM3s)));
        }
    }

    /** A hill below the design value: a parabola, or a table that is flat beyond its ends. */
    private Curve efficiency(double design) {
        double best = dice.uniform(0.85, 0.94);
        double at = design * dice.uniform(0.65, 1);
        if (dice.chance(0.5)) {
            double bend = dice.uniform(0.02, 0.12) / (design * design);
            return Curve.polynomial(best - bend * at * at, 2 * bend * at, -bend);
        }
        double low = best - dice.uniform(0.03, 0.25);
        double high = best - dice.uniform(0, 0.05);
        return Curve.interpolated(
                new double[] {0, 0.2 * design, at, 1.3 * design, 2 * design},
                new double[] {low, low, best, high, high});
    }

    private void varyPool(Dam dam, double demanding) {
        double activeHm3 = dam.mostHm3() - dam.leastHm3();
        ReservoirBuilder builder = dam.builder();
        if (values.varies() && dice.chance(2 * demanding)) {
            builder.storageMinHm3(values.ofStep(dam.leastHm3(), dam.leastHm3() + 0.4 * activeHm3));
        }
        if (values.varies() && dice.chance(0.5)) {
            builder.storageMaxHm3(values.ofStep(dam.mostHm3() - 0.3 * activeHm3, dam.mostHm3()));
        }
        if (values.varies() && dice.chance(0.5)) {
            builder.storageLeft(
                    dice.chance(0.2)
                            ? Seasonal.constant(dice.uniform(0.5, 1))
                            : Seasonal.byYear(
                                    Map.of(2000, Seasonal.constant(1), 2010, Seasonal.constant(dice.uniform(0.5, 1)))));
        }
        if (values.varies() && dice.chance(0.5)) {
            builder.evaporationMm(values.ofStep(-20, 150));
        }
        if (values.blocks.count() > 1 && dice.chance(0.5)) {
            double dailyHm3 = dam.meanM3s() * RandomDams.HM3_PER_M3S / 30;
            builder.pondageHm3(dice.chance(0.3) ? Seasonal.constant(0) : values.ofStep(0, 0.4 * dailyHm3));
        }
    }

    private void varyPlant(Dam dam) {
        if (values.varies()) {
            dam.builder().turbineMaxM3s(values.rate(dice.chance(0.2) ? 0 : 0.5 * dam.turbineM3s(), dam.turbineM3s()));
        }
        if (values.varies() && dice.chance(0.5)) {
            dam.builder().capacityMw(values.rate(0.5 * topMw(dam), topMw(dam)));
        }
        if (values.varies() && dice.chance(0.5)) {
            dam.builder().availability(values.rate(dice.chance(0.3) ? 0 : 0.6, 1));
        }
        if (dice.chance(0.05)) {
            dam.builder().pricePerMwh(values.prices());
        }
    }

    private void varyObligations(Dam dam, double demanding) {
        ReservoirBuilder builder = dam.builder();
        if (values.varies() && dice.chance(2 * demanding)) {
            builder.minReleaseM3s(values.rate(0, 0.6 * dam.meanM3s()));
        }
        if (values.varies() && dice.chance(demanding)) {
            builder.mustRunM3s(values.rate(0, 0.3 * dam.meanM3s()));
        }
        if (values.varies() && dice.chance(demanding)) {
            if (dice.chance(0.5)) {
                builder.spillMinM3s(values.rate(0, 0.1 * dam.meanM3s()))
                        .spillMaxM3s(Seasonal.constant(Double.POSITIVE_INFINITY));
            } else {
                builder.spillMaxM3s(values.rate(0.1 * dam.meanM3s(), 2 * dam.meanM3s()));
            }
        }
        builder.orInflow(dice.chance(0.2));
    }

    static double topMw(Dam dam) {
        return 9.81e-3 * 0.87 * dam.turbineM3s() * dam.headM();
    }
}
