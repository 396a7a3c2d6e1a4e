package hydrosweep.model.schedule;

import hydrosweep.model.cascade.Blocks;

/**
 * Where the water goes in each block of each step, and what happens at junctions and links. Reservoirs, junctions and
 * links go by their indices in the cascade, and steps and blocks from 0. Only Hydrosweep implements this; methods may be
 * added.
 */
public interface Flows {
    Blocks blocks();

    /** A block may have no hours in a step, and then has no flow. */
    double hours(int step, int block);

    double turbineHm3(int reservoir, int step, int block);

    double spillHm3(int reservoir, int step, int block);

    /** The net head. */
    double headM(int reservoir, int step, int block);

    double energyMwh(int reservoir, int step, int block);

    /** What goes on down the river from a junction. */
    double riverHm3(int junction, int step, int block);

    double junctionInflowHm3(int junction, int step);

    double junctionWithdrawalHm3(int junction, int step);

    /** Negative inflow that found no water. */
    double junctionUnmetLossHm3(int junction, int step);

    double junctionWaterValuePerHm3(int junction, int step);

    double linkHm3(int link, int step, int block);

    /** NaN unless the link is a pump. */
    double liftM(int link, int step);

    /** What a pump uses; 0 for another link. */
    double pumpingMwh(int link, int step, int block);
}
