package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.ReservoirStep;

/**
 * How the outflow of the point at hand may be shared among the blocks:
 *
 * <pre>|block's outflow − share · outflow − uneven arrivals| ≤ pondage</pre>
 */
final class Pondage {
    /** By block: by how much what arrives passes the block's share. */
    final double[] unevenHm3;

    private final double[] shares;
    private double pondageHm3;

    Pondage(int blocks) {
        unevenHm3 = new double[blocks];
        shares = new double[blocks];
    }

    void moveTo(ReservoirStep limits) {
        pondageHm3 = limits.pondageHm3();
        for (int block = 0; block < shares.length; block++) {
            shares[block] = limits.blocks[block].share;
        }
    }

    /** A block's outflow if nothing is moved. */
    double passedOnHm3(int block, double outflowHm3) {
        return shares[block] * outflowHm3 + unevenHm3[block];
    }

    double leastHm3(int block, double outflowHm3) {
        return passedOnHm3(block, outflowHm3) - pondageHm3;
    }

    double mostHm3(int block, double outflowHm3) {
        return shares[block] == 0 ? 0 : passedOnHm3(block, outflowHm3) + pondageHm3;
    }

    /** The most that a block can get of an outflow, while the others keep what they claim. */
    double mostHm3(int block, double outflowHm3, double[] claimedHm3) {
        if (shares.length == 1) {
            return outflowHm3;
        }
        double leftHm3 = outflowHm3;
        for (int other = 0; other < shares.length; other++) {
            leftHm3 -= other == block ? 0 : Math.max(claimedHm3[other], leastHm3(other, outflowHm3));
        }
        return Math.min(leftHm3, mostHm3(block, outflowHm3));
    }

    /** The least outflow of which each block can get what it claims. */
    double leastOutflowHm3(double[] claimedHm3) {
        if (shares.length == 1) {
            return claimedHm3[0];
        }
        double outflowHm3 = 0;
        for (int block = 0; block < shares.length; block++) {
            outflowHm3 += shares[block] == 0
                    ? 0
                    : Math.max(0, claimedHm3[block] - mostHm3(block, outflowHm3)) / shares[block];
        }
        // Newton's method is exact here after a round for each block: the excess is convex, with a corner for each.
        for (int round = 0; round < shares.length; round++) {
            double excessHm3 = -outflowHm3;
            double slope = 0;
            for (int block = 0; block < shares.length; block++) {
                double leastHm3 = leastHm3(block, outflowHm3);
                excessHm3 += Math.max(claimedHm3[block], leastHm3);
                slope += claimedHm3[block] > leastHm3 ? shares[block] : 0;
            }
            outflowHm3 += excessHm3 > 0 && slope > 0 ? excessHm3 / slope : 0;
        }
        return outflowHm3;
    }
}
