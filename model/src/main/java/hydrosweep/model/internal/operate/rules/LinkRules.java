package hydrosweep.model.internal.operate.rules;

import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.physics.Path;
import hydrosweep.model.internal.physics.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the links are to carry beyond what they owe. One with a target carries that. Any other carries water where it is
 * worth more at the far end, and as far as the plant there can use it: a pump runs, and a tunnel or canal takes what its
 * source would otherwise spill.
 */
final class LinkRules {
    /** Of a link's flow: a smaller waste is not worth another sweep. */
    private static final double TOLERANCE = 1e-9;

    private final Present present;
    private final Aims aims;
    private final int[] wayDown;

    /** Pumps first, as they are the first to be cut back. */
    private final List<Ruled> links = new ArrayList<>();

    /** By path, then cell: what may draw on the storage, and what may only take a surplus. */
    private final double[][] targetHm3;

    private final double[][] surplusHm3;
    private int cutsLeft;

    private record Ruled(
            int from,
            int path,
            int to,
            boolean isPump,
            @Nullable Seasonal targetM3s) {}

    LinkRules(Present present, Aims aims, Rules rules) {
        this.present = present;
        this.aims = aims;
        wayDown = present.system.valuedWayDown();
        targetHm3 = Plan.zeros(present.system.pathCount, present.points * present.blocks);
        surplusHm3 = Plan.zeros(present.system.pathCount, present.points * present.blocks);
        for (int from = 0; from < present.points; from++) {
            Path[] paths = present.system.paths[from];
            for (int path = Path.FIRST_LINK; path < paths.length; path++) {
                Link link = Objects.requireNonNull(paths[path].link());
                links.add(new Ruled(
                        from,
                        path,
                        paths[path].to(),
                        link.isPump(),
                        rules.linkTargetsM3s().get(link.id())));
            }
        }
        links.sort(Comparator.comparing(link -> !link.isPump()));
    }

    double targetHm3(int point, int path, int block) {
        return targetHm3[path][present.cell(point, block)];
    }

    double surplusHm3(int point, int path, int block) {
        return surplusHm3[path][present.cell(point, block)];
    }

    void reset() {
        cutsLeft = links.size() * (present.blocks + 8);
        for (Ruled link : links) {
            for (int block = 0; block < present.blocks; block++) {
                int cell = present.cell(link.from(), block);
                double mostHm3 = present.link(link.from(), link.path(), block).mostHm3();
                Seasonal targetM3s = link.targetM3s();
                if (targetM3s != null) {
                    targetHm3[link.path()][cell] = Math.min(mostHm3, aims.volumeHm3(targetM3s, link.from(), block));
                } else {
                    limitsHm3(link)[cell] = link.to() >= 0 && pays(link, block) ? mostHm3 : 0;
                }
            }
        }
    }

    private double[] limitsHm3(Ruled link) {
        return (link.isPump() ? targetHm3 : surplusHm3)[link.path()];
    }

    private boolean pays(Ruled link, int block) {
        if (!link.isPump()) {
            return worthPerHm3(link.to(), block) >= worthPerHm3(present.system.downstream[link.from()], block);
        }
        return IntStream.range(0, present.blocks).anyMatch(used -> pays(link, block, used));
    }

    /** Whether it pays to pump in one block what is turbined in another. */
    private boolean pays(Ruled pump, int pumped, int used) {
        return present.limits[pump.to()].blocks[used].share > 0
                && worthPerHm3(pump.to(), used) - worthPerHm3(pump.from(), used) > costPerHm3(pump, pumped);
    }

    private double costPerHm3(Ruled pump, int block) {
        return present.link(pump.from(), pump.path(), block).tariff().weightPerMwh()
                * present.pumpingMwh(pump.from(), pump.path(), 1, present.beforeHm3);
    }

    /** What a hm³ would add to the objective on its way down from a point, at the heads of the step's start. */
    private double worthPerHm3(int point, int block) {
        double worth = 0;
        for (int at = point; at >= 0; at = wayDown[at]) {
            worth += present.limits[at].blocks[block].weightPerMwh
                    * present.horizon.mwhPerStoredHm3(0, at, present.beforeHm3);
        }
        return worth;
    }

    /** Cuts back the first link whose water is wasted at its far end. Returns whether there was one. */
    boolean cutBack(Claims[] claims) {
        for (Ruled link : links) {
            int to = link.to();
            if (cutsLeft > 0
                    && link.targetM3s() == null
                    && to >= 0
                    && present.system.plants[to].hasTurbines
                    && present.plan.storageHm3[to] >= aims.guideHm3(to)
                    && (link.isPump() ? cutPump(link, claims[to]) : cutTunnel(link, claims[to]))) {
                cutsLeft--;
                return true;
            }
        }
        return false;
    }

    private boolean cutTunnel(Ruled link, Claims there) {
        boolean cut = false;
        for (int block = 0; block < present.blocks; block++) {
            cut |= cut(link, block, spilledHm3(link.to(), block, there));
        }
        return cut;
    }

    /** In its dearest block, by all that is spilled or turbined in hours that do not pay for that block. */
    private boolean cutPump(Ruled pump, Claims there) {
        int dearest = -1;
        for (int block = 0; block < present.blocks; block++) {
            if (freeHm3(pump, block) > 0 && (dearest < 0 || costPerHm3(pump, block) > costPerHm3(pump, dearest))) {
                dearest = block;
            }
        }
        double wastedHm3 = 0;
        for (int block = 0; block < present.blocks && dearest >= 0; block++) {
            wastedHm3 += pays(pump, dearest, block)
                    ? spilledHm3(pump.to(), block, there)
                    : present.flowHm3(pump.to(), present.release, block) - there.releaseHm3(block);
        }
        return dearest >= 0 && cut(pump, dearest, wastedHm3);
    }

    /** Beyond what is claimed. */
    private double spilledHm3(int point, int block, Claims claims) {
        return Math.min(
                present.flowHm3(point, Path.SPILL, block) - claims.onHm3(Path.SPILL, block),
                present.flowHm3(point, present.release, block) - claims.releaseHm3(block));
    }

    /** What a link carries by its rule, and not because it owes it. */
    private double freeHm3(Ruled link, int block) {
        return carriedHm3(link, block)
                - present.link(link.from(), link.path(), block).leastHm3();
    }

    private double carriedHm3(Ruled link, int block) {
        return Math.min(
                limitsHm3(link)[present.cell(link.from(), block)], present.flowHm3(link.from(), link.path(), block));
    }

    private boolean cut(Ruled link, int block, double wastedHm3) {
        double carriedHm3 = carriedHm3(link, block);
        if (freeHm3(link, block) <= 0 || wastedHm3 <= TOLERANCE * carriedHm3) {
            return false;
        }
        limitsHm3(link)[present.cell(link.from(), block)] = Math.max(0, carriedHm3 - wastedHm3);
        return true;
    }
}
