package hydrosweep.model.schedule;

/**
 * What happens at each reservoir, by its index in the cascade, in each step, from 0. Any other index throws
 * IndexOutOfBoundsException. Only Hydrosweep implements this; methods may be added.
 */
public interface Schedule {
    /** The local inflow, without releases from above. */
    double inflowHm3(int reservoir, int step);

    double turbineHm3(int reservoir, int step);

    double spillHm3(int reservoir, int step);

    double withdrawalHm3(int reservoir, int step);

    double evaporationHm3(int reservoir, int step);

    /** Evaporation or negative inflow that found no water. */
    double unmetLossHm3(int reservoir, int step);

    /** The storage before the first step. */
    double startStorageHm3(int reservoir);

    /** The storage at the step's end. */
    double storageHm3(int reservoir, int step);

    /** The level at the step's end. */
    double levelM(int reservoir, int step);

    /** With blocks, their mean by turbined volume, or by hours if the turbines stand. */
    double headM(int reservoir, int step);

    double energyMwh(int reservoir, int step);

    /** See {@link Outcome#pumpingMwh(int)}. */
    double pumpingMwh(int reservoir, int step);

    /** Price × (energy − pumping), block by block; NaN where a price is missing. */
    double revenue(int reservoir, int step);

    /**
     * What the storage above the lowest would make at the step's end, in this plant and all below it. Each has the head halfway between its lowest storage and its present one.
     */
    double storedEnergyMwh(int reservoir, int step);

    /** What the step's spill would have made in the turbines, at the step's head; 0 at a dam without any. */
    double spilledEnergyMwh(int reservoir, int step);

    /** What one more hm³ of inflow here would add to the objective, in MWh or money. */
    double waterValuePerHm3(int reservoir, int step);

    /** Whether the turbines take all that they can, in any block. */
    boolean atTurbineMax(int reservoir, int step);

    /** Whether the generators make all that they can, in any block. */
    boolean atCapacity(int reservoir, int step);
}
