package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.BackcastTables.Basis;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Objective;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Says which rung of the ladder answers which question, or how to get one that a run lacks. */
final class WhatToQuote {
    private static final String ADD_POLICY = "add a scenario that changes only operation.horizon, to policy.";

    private WhatToQuote() {}

    static Optional<String> of(Results results, List<Rung> ladder) {
        Scenario base = results.study().base();
        if (ladder.isEmpty()) {
            return withoutLadder(base);
        }
        if (ladder.stream().noneMatch(rung -> rung.series().scenario().equals(base.name()))) {
            return Optional.of("The ladder compares ways of running a what-if, and has no figure to quote for base."
                    + withoutLadder(base).map(advice -> " " + advice).orElse(""));
        }
        return Optional.of(String.join(" ", sentences(results, ladder)));
    }

    private static Optional<String> withoutLadder(Scenario base) {
        Horizon horizon = base.operation().horizon();
        return horizon.isStepByStep()
                ? Optional.empty()
                : Optional.of("Each figure of base is an optimum with "
                        + (horizon == Horizon.YEAR ? "the year's inflow" : "all inflows")
                        + " known, which no operator has. "
                        + (seeksFirmPower(base)
                                ? "To see how often one would miss a firm power, owe it as operation.firm_power_mw, with operation.objective: energy and operation.horizon: policy."
                                : "To see what one could make, " + ADD_POLICY));
    }

    /** No policy can. */
    private static boolean seeksFirmPower(Scenario scenario) {
        return scenario.operation().options().objective() == Objective.FIRM;
    }

    private static List<String> sentences(Results results, List<Rung> ladder) {
        List<String> sentences = new ArrayList<>();
        Set<Horizon> horizons = EnumSet.noneOf(Horizon.class);
        Rung last = ladder.get(ladder.size() - 1);
        if (last.basis() == Basis.CALIBRATED) {
            String figures =
                    "the calibrated figures of scenario " + last.series().scenario();
            sentences.add(CalibrationFindings.doubt(results, last.series())
                    .map(why -> "Do not quote " + figures + ": " + why + ".")
                    .orElse("For a loan or a budget, quote " + figures + "."));
        }
        for (Rung rung : ladder) {
            if (rung.basis() == Basis.MODELLED && Traits.replaysHistory(results.scenario(rung.series()))) {
                sentences.add(
                        "Scenario " + rung.series().scenario() + " replays history, and holds for no other years.");
            } else if (rung.basis() == Basis.MODELLED && horizons.add(rung.horizon())) {
                long others = ladder.stream()
                                .filter(other -> other.horizon() == rung.horizon() && other.basis() == Basis.MODELLED)
                                .count()
                        - 1;
                sentences.add(use(
                        rung.horizon(),
                        "scenario " + rung.series().scenario()
                                + (others == 0
                                        ? ""
                                        : " (or the " + Wording.counted(others, "other scenario")
                                                + " of its horizon)")));
            }
        }
        if (!horizons.contains(Horizon.POLICY)
                && !seeksFirmPower(results.study().base())) {
            sentences.add("For what good operation can make without foresight, " + ADD_POLICY);
        }
        if (last.basis() != Basis.CALIBRATED) {
            sentences.add("No rung is calibrated; for what the meter would read, see observed_generation.calibrate.");
        }
        if (last.series().source() != Source.SYNTHETIC && results.study().base().ensemble() != null) {
            sentences.add("The ladder is on the record, as its scenarios do not share an ensemble.");
        }
        return sentences;
    }

    private static String use(Horizon horizon, String name) {
        return switch (horizon) {
            case CONTINUOUS -> "Quote " + name + " only as a ceiling of the mean: it knows all inflows in advance.";
            case YEAR ->
                "Quote " + name + " only to compare designs: it knows each year's inflow, but cannot carry water over.";
            case POLICY -> "Quote " + name + " for what good operation can make without foresight.";
            case ROLLING -> "Quote " + name + " for an operator who trusts one forecast, and keeps no margin.";
            case RULES -> "Quote " + name + " for what the given rules make.";
        };
    }
}
