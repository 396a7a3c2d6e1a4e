package hydrosweep.model.internal.audit;

import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.units.Units;
import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.HeadAt;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import hydrosweep.model.schedule.Shortfall;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One year's figures, read alike at dams and junctions, and the faults found in them. */
final class AuditedYear {
    final Paths paths;
    final Options options;
    final Steps steps;
    final int stepCount;
    final int blocks;
    final Schedule schedule;
    final Flows flows;

    /** Its place in the horizon. */
    final int firstStep;

    final List<String> faults = new ArrayList<>();

    private final Outcome outcome;
    private final double[][] localHm3;

    /** By step, then block: the volume of 1 m³/s. */
    private final double[] hm3PerM3s;

    /** By point, step and block. They are read once, since most checks need them. */
    private final double[] turbineHm3;

    private final double[] spillHm3;

    /** By dam: before the first step, then after each. */
    private final double[] storageHm3;

    AuditedYear(Paths paths, Options options, InflowYear year, Outcome outcome, int firstStep, WorkArrays work) {
        this.paths = paths;
        this.options = options;
        this.outcome = outcome;
        this.firstStep = firstStep;
        steps = year.steps();
        stepCount = steps.count();
        blocks = options.blocks().count();
        schedule = outcome.schedule();
        flows = outcome.flows();
        localHm3 = year.localHm3();
        hm3PerM3s = work.zeros(stepCount * blocks);
        for (int block = 0; block < blocks; block++) {
            for (int step = 0; step < stepCount; step++) {
                hm3PerM3s[step * blocks + block] = Units.volumeHm3(share(step, block), steps.seconds(step));
            }
        }
        turbineHm3 = work.zeros(paths.points.length * stepCount * blocks);
        spillHm3 = work.zeros(turbineHm3.length);
        storageHm3 = work.zeros(paths.dams * (stepCount + 1));
        for (int dam = 0; dam < paths.dams; dam++) {
            readDam(dam);
        }
        for (int point = paths.dams; point < paths.points.length; point++) {
            for (int step = 0; step < stepCount; step++) {
                for (int block = 0; block < blocks; block++) {
                    spillHm3[index(point, step, block)] = flows.riverHm3(point - paths.dams, step, block);
                }
            }
        }
    }

    private void readDam(int dam) {
        storageHm3[dam * (stepCount + 1)] = schedule.startStorageHm3(dam);
        for (int step = 0; step < stepCount; step++) {
            storageHm3[dam * (stepCount + 1) + step + 1] = schedule.storageHm3(dam, step);
            if (blocks == 1) {
                turbineHm3[index(dam, step, 0)] = schedule.turbineHm3(dam, step);
                spillHm3[index(dam, step, 0)] = schedule.spillHm3(dam, step);
                continue;
            }
            for (int block = 0; block < blocks; block++) {
                turbineHm3[index(dam, step, block)] = flows.turbineHm3(dam, step, block);
                spillHm3[index(dam, step, block)] = flows.spillHm3(dam, step, block);
            }
        }
    }

    private int index(int point, int step, int block) {
        return (point * stepCount + step) * blocks + block;
    }

    double share(int step, int block) {
        return blocks == 1 ? 1 : options.blocks().share(steps, step, block);
    }

    double hours(int step, int block) {
        return share(step, block) * steps.hours(step);
    }

    double hm3PerM3s(int step, int block) {
        return hm3PerM3s[step * blocks + block];
    }

    double value(Seasonal value, int step, int block) {
        return value.min() == value.max() ? value.min() : value.at(steps, step, options.blocks(), block);
    }

    double value(Seasonal ofWholeStep, int step) {
        return value(ofWholeStep, step, 0);
    }

    /** What a rate of flow carries in a block; nothing in one without hours, even at an infinite rate. */
    double volumeHm3(Seasonal flowM3s, int step, int block) {
        double unitHm3 = hm3PerM3s(step, block);
        return unitHm3 == 0 ? 0 : value(flowM3s, step, block) * unitHm3;
    }

    double localHm3(int point, int step) {
        return paths.site[point] < 0 ? 0 : localHm3[paths.site[point]][step];
    }

    /** All local inflows at and above a point on its river. */
    double naturalHm3(int point, int step) {
        double naturalHm3 = localHm3(point, step);
        for (int above = 0; above < paths.points.length; above++) {
            naturalHm3 += paths.downstream[above] == point ? naturalHm3(above, step) : 0;
        }
        return naturalHm3;
    }

    double turbineHm3(int point, int step, int block) {
        return turbineHm3[index(point, step, block)];
    }

    /** At a junction, the river. */
    double spillHm3(int point, int step, int block) {
        return spillHm3[index(point, step, block)];
    }

    /** What goes to the point downstream. */
    double riverHm3(int point, int step, int block) {
        return spillHm3(point, step, block) + (paths.turbineTo[point] < 0 ? turbineHm3(point, step, block) : 0);
    }

    double headM(int dam, int step, int block) {
        return blocks == 1 ? schedule.headM(dam, step) : flows.headM(dam, step, block);
    }

    double energyMwh(int dam, int step, int block) {
        return blocks == 1 ? schedule.energyMwh(dam, step) : flows.energyMwh(dam, step, block);
    }

    double withdrawalHm3(int point, int step) {
        return point < paths.dams
                ? schedule.withdrawalHm3(point, step)
                : flows.junctionWithdrawalHm3(point - paths.dams, step);
    }

    double unmetLossHm3(int point, int step) {
        return point < paths.dams
                ? schedule.unmetLossHm3(point, step)
                : flows.junctionUnmetLossHm3(point - paths.dams, step);
    }

    double beforeHm3(int dam, int step) {
        return storageHm3[dam * (stepCount + 1) + step];
    }

    double afterHm3(int dam, int step) {
        return beforeHm3(dam, step + 1);
    }

    /** A storage as the curves know it, without sediment. */
    double surveyedHm3(int dam, int step, double storageHm3) {
        double left = value(paths.points[dam].storageLeft(), step);
        return left == 1 ? storageHm3 : storageHm3 / left;
    }

    /** The level that gives a step's heads. */
    double levelM(int dam, int step) {
        Reservoir reservoir = paths.points[dam];
        double afterHm3 = afterHm3(dam, step);
        double storageHm3 = options.headAt() == HeadAt.END ? afterHm3 : (beforeHm3(dam, step) + afterHm3) / 2;
        return reservoir.levelM().at(surveyedHm3(dam, step, storageHm3));
    }

    /** A miss above the slack must be listed at its size. The element is null for the whole cascade. */
    void requireListed(@Nullable String element, int step, Obligation obligation, double missing, double slack) {
        if (!(missing <= slack)) {
            findListed(element, step, obligation, missing, slack);
        }
    }

    private void findListed(@Nullable String element, int step, Obligation obligation, double missing, double slack) {
        for (Shortfall listed : outcome.shortfalls()) {
            String owner = listed.reservoir() < 0 ? listed.element() : paths.points[listed.reservoir()].id();
            if (listed.obligation() == obligation && listed.step() == step && Objects.equals(owner, element)) {
                double error = listed.missingHm3() + listed.missingMwh() - missing;
                require(element, step, Math.abs(error) <= slack, "a listed shortfall");
                return;
            }
        }
        addFault(element, step, "the obligation " + obligation);
    }

    void require(@Nullable String element, int step, boolean holds, String rule) {
        if (!holds) {
            addFault(element, step, rule);
        }
    }

    private void addFault(@Nullable String element, int step, String rule) {
        faults.add((element == null ? "cascade" : element) + ", step " + (step + 1) + ": " + rule);
    }
}
