package hydrosweep.model.internal.physics;

/**
 * A reservoir's level in one step.
 *
 * @param surveyedPerHm3 1 / the share of the volume that sediment has left
 */
record Level(Plant plant, double surveyedPerHm3) {
    double atM(double beforeHm3, double afterHm3) {
        return plant.level.at(surveyedPerHm3 * plant.headStorageHm3(beforeHm3, afterHm3));
    }

    /** Writes the level and its two derivatives by the storage that gives the head. */
    void evaluate(double beforeHm3, double afterHm3, double[] into, int at) {
        plant.level.evaluate(surveyedPerHm3 * plant.headStorageHm3(beforeHm3, afterHm3), into, at);
        into[at + 1] *= surveyedPerHm3;
        into[at + 2] *= surveyedPerHm3 * surveyedPerHm3;
    }
}
