package hydrosweep.model.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Outcome;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One reservoir, against a stochastic dynamic program on a grid that knows the true odds. */
class PolicyAgainstDynamicProgramTest {
    private static final int FULL_HM3 = 100;
    private static final double TURBINE_HM3 = 50;
    private static final double MWH_PER_HM3_M = 2.18;
    private static final int YEARS = 200;

    /** By month, then whole hm³: the worth of the storage at the month's end. */
    private final double[][] futureMwh = new double[12][FULL_HM3 + 1];

    private static double energyMwh(double beforeHm3, double inflowHm3, double afterHm3) {
        return MWH_PER_HM3_M
                * Math.min(TURBINE_HM3, beforeHm3 + inflowHm3 - afterHm3)
                * (60 + 0.2 * (beforeHm3 + afterHm3));
    }

    private double worthMwh(int month, double beforeHm3, double inflowHm3, double afterHm3) {
        int below = Math.min(FULL_HM3 - 1, (int) afterHm3);
        double[] future = futureMwh[month];
        return energyMwh(beforeHm3, inflowHm3, afterHm3)
                + future[below]
                + (afterHm3 - below) * (future[below + 1] - future[below]);
    }

    /** Of the grid's points, and the storages at which the turbines stand or are full. */
    private double bestStorageHm3(int month, double beforeHm3, double inflowHm3) {
        double mostHm3 = Math.min(FULL_HM3, beforeHm3 + inflowHm3);
        double leastHm3 = Math.max(0, Math.min(mostHm3, beforeHm3 + inflowHm3 - TURBINE_HM3));
        double best = mostHm3;
        double bestMwh = worthMwh(month, beforeHm3, inflowHm3, best);
        for (double afterHm3 = leastHm3; afterHm3 < mostHm3; afterHm3 = Math.floor(afterHm3 + 1)) {
            double mwh = worthMwh(month, beforeHm3, inflowHm3, afterHm3);
            best = mwh > bestMwh ? afterHm3 : best;
            bestMwh = Math.max(mwh, bestMwh);
        }
        return best;
    }

    private void iterateValues() {
        for (int back = 5 * 12 - 1; back >= 0; back--) {
            int month = back % 12;
            double[] inflowsHm3 = PolicyCase.quantilesHm3(month, 40);
            Arrays.setAll(
                    futureMwh[(month + 11) % 12],
                    before -> Arrays.stream(inflowsHm3)
                            .map(inflow -> worthMwh(month, before, inflow, bestStorageHm3(month, before, inflow)))
                            .average()
                            .orElseThrow());
        }
    }

    private interface Rule {
        double afterHm3(int month, double beforeHm3, double inflowHm3);
    }

    /** With the worth of what is left. */
    private double operatedMwh(Trace trace, Rule rule) {
        double storageHm3 = 50;
        double sum = 0;
        for (InflowYear year : trace.years()) {
            for (int month = 0; month < 12; month++) {
                double afterHm3 = rule.afterHm3(month, storageHm3, year.localHm3()[0][month]);
                sum += energyMwh(storageHm3, year.localHm3()[0][month], afterHm3);
                storageHm3 = afterHm3;
            }
        }
        return sum + leftMwh(storageHm3);
    }

    private double leftMwh(double storageHm3) {
        return worthMwh(11, storageHm3, 0, storageHm3) - futureMwh[11][0];
    }

    @Test
    void thePolicyIsWithinTwoTenthsOfAPercent() {
        iterateValues();
        PolicyCase river = new PolicyCase(PolicyCase.headDam("a"));
        Trace trace = river.firstYears(YEARS);
        double programMwh = operatedMwh(trace, this::bestStorageHm3);

        Policy policy = river.train(Mode.CASCADE);
        List<Outcome> years = river.operate(policy, Mode.CASCADE, trace);

        double policyMwh = PolicyCase.total(years, Outcome::energyMwh)
                + leftMwh(years.get(YEARS - 1).schedule().storageHm3(0, 11));
        assertThat(policyMwh).isCloseTo(programMwh, withinPercentage(0.2));
        assertThat(policy.training().settled()).isTrue();
        assertThat(operatedMwh(trace, (month, before, inflow) -> Math.min(FULL_HM3, before + inflow)))
                .as("keeping the reservoir full")
                .isLessThan(0.99 * programMwh);
    }
}
