package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Path;
import java.util.Arrays;

/** The flows that one point has granted so far. They only rise, so what is granted first is served first. */
final class Claims {
    /** Stands for the water, to find what the claims would be if nothing were short. */
    static final double PLENTY = Double.POSITIVE_INFINITY;

    double withdrawalHm3;

    /** A release in whichever blocks. */
    double stepReleaseHm3;

    /** Whether a claim was cut for want of water. */
    boolean isShort;

    /** By block: all that leaves by the paths. */
    final double[] outflowHm3;

    private final Pondage pondage;
    private final int blocks;
    private final int release;

    /** By way, then block. */
    private final double[] hm3;

    Claims(Present present, Pondage pondage) {
        this.pondage = pondage;
        blocks = present.blocks;
        release = present.release;
        outflowHm3 = new double[blocks];
        hm3 = new double[(release + 1) * blocks];
    }

    void clear() {
        withdrawalHm3 = 0;
        stepReleaseHm3 = 0;
        isShort = false;
        Arrays.fill(outflowHm3, 0);
        Arrays.fill(hm3, 0);
    }

    double onHm3(int way, int block) {
        return hm3[way * blocks + block];
    }

    /** Through the turbines and the spillway together. */
    double releaseHm3(int block) {
        return Math.max(onHm3(release, block), onHm3(Path.TURBINE, block) + onHm3(Path.SPILL, block));
    }

    /** What the claims come to, were there no pondage to keep within. */
    double sumHm3() {
        double releaseHm3 = 0;
        for (int block = 0; block < blocks; block++) {
            releaseHm3 += releaseHm3(block);
        }
        return withdrawalHm3 + linksHm3() + Math.max(releaseHm3, stepReleaseHm3);
    }

    /** The least water that serves them all. */
    double neededHm3() {
        return blocks == 1 ? sumHm3() : Math.max(sumHm3(), withdrawalHm3 + pondage.leastOutflowHm3(outflowHm3));
    }

    double linksHm3() {
        double sumHm3 = 0;
        for (int at = Path.FIRST_LINK * blocks; at < release * blocks; at++) {
            sumHm3 += hm3[at];
        }
        return sumHm3;
    }

    /** Raises the claim on a way as far towards a volume as the water goes. So do the two methods below. */
    void raise(int way, int block, double wantedHm3, double waterHm3) {
        double heldHm3 = way == release ? releaseHm3(block) : onHm3(way, block);
        double spareHm3 = PLENTY;
        if (waterHm3 < PLENTY) {
            spareHm3 = pondage.mostHm3(block, waterHm3 - withdrawalHm3, outflowHm3) - outflowHm3[block];
            spareHm3 = Math.max(0, isLink(way) ? Math.min(spareHm3, waterHm3 - sumHm3()) : spareHm3);
        }
        double releaseHm3 = releaseHm3(block);
        if (way < Path.FIRST_LINK) {
            // A release that is claimed already may take either path.
            spareHm3 += releaseHm3 - onHm3(Path.TURBINE, block) - onHm3(Path.SPILL, block);
        }
        double grantedHm3 = granted(onHm3(way, block), wantedHm3, heldHm3 + spareHm3);
        hm3[way * blocks + block] = grantedHm3;
        outflowHm3[block] += isLink(way) ? grantedHm3 - heldHm3 : releaseHm3(block) - releaseHm3;
    }

    void raiseWithdrawal(double wantedHm3, double waterHm3) {
        withdrawalHm3 = granted(withdrawalHm3, wantedHm3, withdrawalHm3 + waterHm3 - neededHm3());
    }

    void raiseStepRelease(double wantedHm3, double waterHm3) {
        stepReleaseHm3 = granted(stepReleaseHm3, wantedHm3, waterHm3 - withdrawalHm3 - linksHm3());
    }

    private double granted(double heldHm3, double wantedHm3, double mostHm3) {
        isShort |= wantedHm3 > mostHm3;
        return Math.max(heldHm3, Math.min(wantedHm3, mostHm3));
    }

    private boolean isLink(int way) {
        return way >= Path.FIRST_LINK && way < release;
    }
}
