package hydrosweep.jobs.internal.summary;

import hydrosweep.jobs.internal.schema.DerivedTables.Comparison;
import hydrosweep.jobs.internal.schema.Figure;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Objective;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;

/** Says what knowing the inflows in advance is worth, from scenarios that differ in nothing but their horizon. */
final class Foresight {
    private static final int MOST_SENTENCES = 3;

    private Foresight() {}

    static boolean isRolling(Scenario scenario) {
        return scenario.operation().horizon() == Horizon.ROLLING;
    }

    static List<String> of(Results results) {
        List<Scenario> scenarios = results.study().scenarios();
        List<Scenario> withForesight = scenarios.stream()
                .filter(scenario -> !isRolling(scenario))
                .sorted(Comparator.comparing(scenario -> scenario.operation().horizon() != Horizon.CONTINUOUS))
                .toList();
        List<String> sentences = new ArrayList<>();
        for (Scenario rolling : scenarios) {
            if (isRolling(rolling) && sentences.size() < MOST_SENTENCES) {
                withForesight.stream()
                        .filter(perfect -> sameButForHorizon(perfect, rolling))
                        .findFirst()
                        .flatMap(perfect -> sentence(results, perfect, rolling))
                        .ifPresent(sentences::add);
            }
        }
        Scenario base = results.study().base();
        if (sentences.isEmpty() && !isRolling(base)) {
            sentences.add("Each figure is an optimum with "
                    + (base.operation().horizon() == Horizon.YEAR ? "the year's inflow" : "all inflows")
                    + " known, so an operator gets less on average. To see how much, add a scenario that changes only"
                    + " operation.horizon, to rolling.");
        }
        return sentences;
    }

    private static Optional<String> sentence(Results results, Scenario perfect, Scenario rolling) {
        Optional<SeriesKey> lead = results.lead(rolling);
        if (lead.isEmpty()) {
            return Optional.empty();
        }
        SeriesKey forecast = lead.get();
        SeriesKey foreseen = new SeriesKey(perfect.name(), forecast.mode(), forecast.source());
        double excessMwh = withStorageMwh(results, foreseen) - withStorageMwh(results, forecast);
        if (Double.isNaN(excessMwh)) {
            return Optional.empty();
        }
        double share = Comparison.share(excessMwh, withStorageMwh(results, forecast));
        String sentence = "Perfect foresight (" + perfect.name()
                + ") " + (excessMwh < 0 ? "understates" : "overstates") + " the energy of operation without it ("
                + rolling.name() + ") by " + Wording.percent(Math.abs(share)) + ", or "
                + Wording.energy(Math.abs(excessMwh)) + " a year, allowing for the water left in store.";
        if (excessMwh < 0 && perfect.operation().horizon() == Horizon.YEAR) {
            sentence += " A one-year horizon cannot carry water over; compare with continuous.";
        }
        Objective objective = rolling.operation().options().objective();
        if (objective != Objective.ENERGY) {
            double reference = objectiveValue(results, forecast, objective);
            double gain = Comparison.share(objectiveValue(results, foreseen, objective) - reference, reference);
            sentence += " It changes " + (objective == Objective.REVENUE ? "revenue" : "firm power") + " by "
                    + Wording.change(gain)
                    + (objective == Objective.REVENUE ? ", with that water sold at the mean price." : ".");
        }
        long failed = results.failedYears(foreseen) + results.failedYears(forecast);
        return Optional.of(
                failed == 0 ? sentence : sentence + " It leaves out " + Wording.counted(failed, "failed year") + ".");
    }

    /** Mean energy after pumping, with the worth of what the reservoirs gained or lost. */
    private static double withStorageMwh(Results results, SeriesKey series) {
        return results.meanAfterPumpingMwh(series) + results.mean(series, null, Metric.STORAGE_CHANGE_MWH);
    }

    /** Firm power, or revenue with the stored energy sold at the mean price. */
    private static double objectiveValue(Results results, SeriesKey series, Objective objective) {
        return objective == Objective.FIRM
                ? results.risk(series, Metric.POWER_MW, Figure.FIRM)
                : results.mean(series, null, Metric.REVENUE)
                        * (1
                                + results.mean(series, null, Metric.STORAGE_CHANGE_MWH)
                                        / results.mean(series, null, Metric.ENERGY_MWH));
    }

    private static boolean sameButForHorizon(Scenario one, Scenario other) {
        return one.calendar().equals(other.calendar())
                && one.inflows().scale().equals(other.inflows().scale())
                && one.inflows().years().equals(other.inflows().years())
                && Objects.equals(one.ensemble(), other.ensemble())
                && alike(one.operation().options(), other.operation().options())
                && alike(one.cascade(), other.cascade())
                && sameFlows(
                        one.inflows().record().years(), other.inflows().record().years());
    }

    /** Curves and prices define no equality, but equal ones are serialised alike. */
    private static boolean alike(Serializable one, Serializable other) {
        return Arrays.equals(SerializationUtils.serialize(one), SerializationUtils.serialize(other));
    }

    private static boolean sameFlows(List<InflowYear> one, List<InflowYear> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(year -> Arrays.deepEquals(
                                one.get(year).localHm3(), other.get(year).localHm3()));
    }
}
