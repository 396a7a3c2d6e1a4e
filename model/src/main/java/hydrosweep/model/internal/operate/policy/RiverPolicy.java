package hydrosweep.model.internal.operate.policy;

import hydrosweep.model.internal.physics.RiverSystem;

/**
 * The policy of a part of a system that is operated together: a river, or one dam alone.
 *
 * @param inflowWeights by reservoir of the whole system: what a hm³ of its local inflow counts for in the wetness
 * @param values by month from January, then wetness class: of the water left at the month's end
 */
@SuppressWarnings("ArrayRecordComponent")
record RiverPolicy(RiverSystem river, Stores stores, double[] inflowWeights, Wetness wetness, FutureValue[][] values) {}
