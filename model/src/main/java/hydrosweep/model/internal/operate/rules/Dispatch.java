package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.internal.physics.Outlets;
import hydrosweep.model.internal.physics.Path;
import java.util.Arrays;

/**
 * Shares a point's outflow among its blocks and paths. Beyond the claims, it goes to the turbines, in the dearest hours
 * first; then to the links that take a surplus; and the rest is spilled evenly.
 */
final class Dispatch {
    private final Present present;
    private final Turbines turbines;
    private final LinkRules links;
    private final Pondage pondage;

    /** By block. */
    private final double[] dealtHm3;

    /** The release with full turbines. */
    private final double[] fullHm3;

    private final double[] levelHm3;
    private final int[] dearestFirst;

    Dispatch(Present present, Turbines turbines, LinkRules links, Pondage pondage) {
        this.present = present;
        this.turbines = turbines;
        this.links = links;
        this.pondage = pondage;
        dealtHm3 = new double[present.blocks];
        fullHm3 = new double[present.blocks];
        levelHm3 = new double[present.blocks];
        dearestFirst = new int[present.blocks];
    }

    /** The greatest outflow that spills no more than is claimed, given the storage at the step's end. */
    double usefulHm3(int point, double afterHm3, Claims claims) {
        double usefulHm3 = 0;
        for (int block = 0; block < present.blocks; block++) {
            usefulHm3 += fullHm3(point, block, afterHm3, claims) + onLinksHm3(point, block, claims);
        }
        return usefulHm3;
    }

    private double fullHm3(int point, int block, double afterHm3, Claims claims) {
        double bypassHm3 = claims.onHm3(Path.SPILL, block);
        double turbineHm3 = turbines.besideHm3(point, block, afterHm3, Double.POSITIVE_INFINITY, bypassHm3);
        return Math.max(claims.releaseHm3(block), turbineHm3 + bypassHm3);
    }

    /** With all the surplus that they take. */
    private double onLinksHm3(int point, int block, Claims claims) {
        double sumHm3 = 0;
        for (int path = Path.FIRST_LINK; path < present.system.paths[point].length; path++) {
            sumHm3 += Math.max(claims.onHm3(path, block), links.surplusHm3(point, path, block));
        }
        return sumHm3;
    }

    /** Writes the flows into the plan. */
    void deal(int point, double afterHm3, double outflowHm3, Claims claims) {
        if (present.blocks == 1 && present.system.paths[point].length == Path.FIRST_LINK) {
            release(point, 0, afterHm3, outflowHm3, claims);
            return;
        }
        Arrays.setAll(fullHm3, block -> fullHm3(point, block, afterHm3, claims));
        dealToBlocks(point, outflowHm3, claims);
        double spareHm3 = outflowHm3 + claims.withdrawalHm3 - claims.sumHm3();
        for (int block = 0; block < present.blocks; block++) {
            double releaseHm3 = dealtHm3[block] - claims.outflowHm3[block] + claims.releaseHm3(block);
            double mostSpillHm3 = present.limits[point].blocks[block].mostSpillHm3;
            double mostReleaseHm3 =
                    Math.max(fullHm3[block], fullHm3[block] - claims.onHm3(Path.SPILL, block) + mostSpillHm3);
            int cell = present.cell(point, block);
            Path[] paths = present.system.paths[point];
            for (int path = Path.FIRST_LINK; path < paths.length; path++) {
                double claimedHm3 = claims.onHm3(path, block);
                double takenHm3 = Math.min(
                        Math.min(spareHm3, releaseHm3 - fullHm3[block]),
                        links.surplusHm3(point, path, block) - claimedHm3);
                // Any link but a pump relieves a spillway that would pass its limit.
                double reliefHm3 = paths[path].isPump()
                        ? 0
                        : Math.min(
                                releaseHm3 - mostReleaseHm3,
                                present.link(point, path, block).mostHm3() - claimedHm3);
                takenHm3 = Math.max(0, Math.max(takenHm3, reliefHm3));
                present.plan.flowHm3[path][cell] = claimedHm3 + takenHm3;
                releaseHm3 -= takenHm3;
                spareHm3 -= takenHm3;
            }
            release(point, block, afterHm3, releaseHm3, claims);
        }
    }

    /** The turbines take all they can, and the rest spills. */
    private void release(int point, int block, double afterHm3, double releaseHm3, Claims claims) {
        int cell = present.cell(point, block);
        double turbineHm3 =
                turbines.ofReleaseHm3(point, block, afterHm3, releaseHm3 - claims.onHm3(Path.SPILL, block), releaseHm3);
        double spillHm3 = releaseHm3 - turbineHm3;
        present.plan.turbineHm3[cell] = turbineHm3;
        present.plan.spillHm3[cell] = spillHm3 > 1e-11 * (releaseHm3 + afterHm3) ? spillHm3 : 0;
    }

    private void dealToBlocks(int point, double outflowHm3, Claims claims) {
        Outlets[] blocks = present.limits[point].blocks;
        double leftHm3 = outflowHm3;
        for (int block = 0; block < blocks.length; block++) {
            dealtHm3[block] = Math.max(claims.outflowHm3[block], pondage.leastHm3(block, outflowHm3));
            leftHm3 -= dealtHm3[block];
        }
        sortByPrice(blocks);
        for (int block : dearestFirst) {
            double fullyHm3 = claims.outflowHm3[block] - claims.releaseHm3(block) + fullHm3[block];
            double moreHm3 = Math.max(
                    0, Math.min(leftHm3, Math.min(fullyHm3, pondage.mostHm3(block, outflowHm3)) - dealtHm3[block]));
            dealtHm3[block] += moreHm3;
            leftHm3 -= moreHm3;
        }
        Arrays.setAll(levelHm3, block -> fullHm3[block] + onLinksHm3(point, block, claims));
        leftHm3 = spread(blocks, leftHm3, outflowHm3);
        Arrays.setAll(
                levelHm3, block -> levelHm3[block] + blocks[block].mostSpillHm3 - claims.onHm3(Path.SPILL, block));
        leftHm3 = spread(blocks, leftHm3, outflowHm3);
        Arrays.fill(levelHm3, Double.POSITIVE_INFINITY);
        spread(blocks, leftHm3, outflowHm3);
    }

    /** Blocks of one price, or of none, stay in their order. */
    private void sortByPrice(Outlets[] blocks) {
        for (int block = 0; block < blocks.length; block++) {
            int place = block;
            for (; place > 0 && blocks[block].pricePerMwh > blocks[dearestFirst[place - 1]].pricePerMwh; place--) {
                dearestFirst[place] = dearestFirst[place - 1];
            }
            dearestFirst[place] = block;
        }
    }

    /** Deals a volume evenly over the hours, up to each block's level and within the pondage. Returns what is left. */
    private double spread(Outlets[] blocks, double volumeHm3, double outflowHm3) {
        double leftHm3 = volumeHm3;
        for (int round = 0; round < blocks.length && leftHm3 > 0; round++) {
            double openShare = 0;
            for (int block = 0; block < blocks.length; block++) {
                levelHm3[block] = Math.min(levelHm3[block], pondage.mostHm3(block, outflowHm3));
                openShare += dealtHm3[block] < levelHm3[block] ? blocks[block].share : 0;
            }
            double evenHm3 = leftHm3 / openShare;
            for (int block = 0; block < blocks.length; block++) {
                if (dealtHm3[block] < levelHm3[block]) {
                    double raisedHm3 = Math.min(levelHm3[block], dealtHm3[block] + blocks[block].share * evenHm3);
                    leftHm3 -= raisedHm3 - dealtHm3[block];
                    dealtHm3[block] = raisedHm3;
                }
            }
        }
        return leftHm3;
    }
}
