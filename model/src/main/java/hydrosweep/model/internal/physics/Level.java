package hydrosweep.model.internal.physics;

/** A reservoir's level in one step. Its blocks, the plant above and the pumps all ask at the same storage. */
final class Level {
    final Plant plant;

    /** 1 / the share of the volume that sediment has left. */
    final double surveyedPerHm3;

    Level(Plant plant, double surveyedPerHm3) {
        this.plant = plant;
        this.surveyedPerHm3 = surveyedPerHm3;
    }

    double atM(double storageHm3) {
        return plant.level.at(surveyedPerHm3 * storageHm3);
    }

    /** The level and its two derivatives by the storage, in the plant's scratch. */
    double[] evaluate(double storageHm3) {
        HeadDerivatives last = plant.scratch;
        if (storageHm3 != last.storageHm3 || surveyedPerHm3 != last.surveyedPerHm3) {
            last.storageHm3 = storageHm3;
            last.surveyedPerHm3 = surveyedPerHm3;
            plant.level.evaluate(surveyedPerHm3 * storageHm3, last.level, 0);
            last.level[1] *= surveyedPerHm3;
            last.level[2] *= surveyedPerHm3 * surveyedPerHm3;
        }
        return last.level;
    }
}
