package hydrosweep.jobs.internal.input.checks;

import static hydrosweep.jobs.internal.input.keys.Figures.rounded;

import hydrosweep.jobs.internal.input.inflow.InflowRequest.FlowKind;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.InflowKeys;
import hydrosweep.jobs.internal.input.sections.InflowKeys.TypedInflows;
import hydrosweep.jobs.internal.input.sections.InflowSource;
import hydrosweep.jobs.internal.input.sections.LinkKeys;
import hydrosweep.jobs.internal.input.sections.PointKeys;
import hydrosweep.jobs.internal.input.sections.ReservoirKeys;
import hydrosweep.jobs.internal.input.sections.TypedJunction;
import hydrosweep.jobs.internal.input.sections.TypedNetwork;
import hydrosweep.jobs.internal.input.sections.TypedPoint;
import hydrosweep.jobs.internal.input.sections.TypedReservoir;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.units.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds inflows that are unlikely for the reservoirs that they feed. */
public final class InflowChecks {
    // Real plants take from a fifth to ten times their mean flow. Taking cfs for m³/s is a factor of 35.
    private static final double MOST_FLOW_PER_TURBINE = 8;
    private static final double LEAST_FLOW_PER_TURBINE = 1.0 / 40;
    private static final double MOST_MONTHS = 0.7;
    /** The deepest lakes hold some ten years of their river between their limits. */
    private static final double MOST_YEARS_STORED = 25;
    /** A hundred square metres. */
    private static final double LEAST_SURFACE_KM2 = 1e-4;

    /** The flows that the river must supply. */
    private static final List<Key<Seasonal>> OWED_FLOWS =
            List.of(PointKeys.MIN_RELEASE, ReservoirKeys.SPILL_MIN, PointKeys.WITHDRAWAL, ReservoirKeys.MUST_RUN);

    private final TypedNetwork network;
    private final Scenario scenario;
    private final List<Site> sites;
    private final Settings keys;
    private final TypedInflows typed;
    private final MeanFlows flows;

    public InflowChecks(TypedNetwork network, Scenario scenario, TypedInflows typed) {
        this.network = network;
        this.scenario = scenario;
        this.sites = scenario.cascade().sites();
        this.keys = typed.keys();
        this.typed = typed;
        this.flows = new MeanFlows(scenario);
    }

    public void check() {
        if (typed.request().kind() == FlowKind.TOTAL) {
            totalsThatShrink();
        } else {
            localsThatAreTotals();
        }
        List<String> misfits = new ArrayList<>();
        for (TypedReservoir dam : network.reservoirs()) {
            String id = dam.id();
            double turbinesM3s = dam.reservoir().turbineMaxM3s().max();
            boolean tooMuch = !flows.isBypassed(id) && flows.totalM3s(id) / turbinesM3s > MOST_FLOW_PER_TURBINE;
            double meanM3s = tooMuch ? flows.totalM3s(id) : flows.mostM3s(id);
            if (turbinesM3s > 0 && (tooMuch || meanM3s / turbinesM3s < LEAST_FLOW_PER_TURBINE)) {
                misfits.add(id + " (mean flow " + rounded(meanM3s) + " m3/s, " + rounded(meanM3s / turbinesM3s)
                        + " times its turbines' " + rounded(turbinesM3s) + ")");
            } else if (!storageInOtherUnit(dam) && scenario.operation().horizon() == Horizon.YEAR && !flows.isFed(id)) {
                carryOver(dam);
            }
        }
        for (TypedJunction junction : network.junctions()) {
            if (!junction.point().hasInflow() && !flows.hasFeeder(junction.id())) {
                junction.keys()
                        .whole()
                        .warning(
                                "is always dry: it has no inflow, and nothing flows into it. Give it inflow_columns, or name it as the downstream of another point");
            }
        }
        for (InflowSite site : typed.request().sites()) {
            Ensemble ensemble = scenario.ensemble();
            if (site.catchmentKm2() != null
                    && !site.unit().isDepth()
                    && (ensemble == null || ensemble.supplied() == null)) {
                Objects.requireNonNull(network.points().get(site.id()))
                        .keys()
                        .placeOf(InflowSource.CATCHMENT)
                        .reportingTo(keys.problems())
                        .warning("has no effect, as the inflow is in " + site.unit()
                                + " and no depth. To scale a gauge, give it a weight in inflow_columns");
            }
        }
        for (TypedPoint point : network.points().values()) {
            if (!point.point().orInflow()) {
                OWED_FLOWS.forEach(key -> owesMoreThanArrives(point.keys(), key, point.id()));
            }
        }
        network.links()
                .forEach(link -> owesMoreThanArrives(
                        link.keys(), LinkKeys.MIN, link.link().from()));
        if (!misfits.isEmpty()) {
            keys.placeOf(InflowKeys.UNIT)
                    .warning("gives flows that do not fit the turbines at " + String.join(", ", misfits)
                            + ". Check the units of both, and that each dam has the right column");
        }
    }

    private void owesMoreThanArrives(Settings own, Key<Seasonal> key, String at) {
        Seasonal owed = own.has(key) ? own.find(key) : null;
        if (owed == null) {
            return;
        }
        double meanM3s = leastYearlyMean(own, owed);
        if (meanM3s > Math.max(0, flows.mostM3s(at))) {
            own.placeOf(key)
                    .reportingTo(keys.problems())
                    .warning("asks for " + (owed.varies() ? "at least " : "") + rounded(meanM3s)
                            + " m3/s on average, more than the mean flow there, " + rounded(flows.mostM3s(at))
                            + " m3/s. Expect shortfalls, or check the value and its unit");
        }
    }

    /** Of the year, type and block that ask least: a wet year or a peak may well ask for more than the mean flow. */
    private static double leastYearlyMean(Settings own, Seasonal owed) {
        return Collections.min(Occasion.of(own, List.of(owed))
                .collect(Collectors.groupingBy(
                        when -> List.of(when.steps(), when.block()), Collectors.averagingDouble(when -> when.of(owed))))
                .values());
    }

    /** True after a warning. A pool that is filled from elsewhere is measured by its turbines. */
    private boolean storageInOtherUnit(TypedReservoir dam) {
        Reservoir reservoir = dam.reservoir();
        double lowHm3 = reservoir.storageMinHm3().min();
        double highHm3 = reservoir.storageMaxHm3().max();
        double flowM3s = flows.isFed(dam.id()) ? reservoir.turbineMaxM3s().max() : flows.totalM3s(dam.id());
        double years = (highHm3 - lowHm3) / Units.volumeHm3(flowM3s, 3600 * Units.HOURS_PER_YEAR);
        double depthM = reservoir.levelM().at(highHm3) - reservoir.levelM().at(lowHm3);
        String fault = years > MOST_YEARS_STORED && Double.isFinite(years)
                ? "holds " + rounded(years) + " years of mean flow"
                : highHm3 - lowHm3 < LEAST_SURFACE_KM2 * depthM
                        ? "holds only " + rounded((highHm3 - lowHm3) * Units.M3_PER_HM3) + " m3 in " + rounded(depthM)
                                + " m of depth"
                        : null;
        if (fault != null) {
            dam.keys()
                    .placeOf(ReservoirKeys.STORAGE_MAX)
                    .reportingTo(keys.problems())
                    .warning(
                            fault
                                    + ". Check the unit of its storages and curves: a hm3 is a million m3, and a key may end in _m3 or _af");
        }
        return fault != null;
    }

    private void carryOver(TypedReservoir dam) {
        Reservoir reservoir = dam.reservoir();
        double activeHm3 =
                reservoir.storageMaxHm3().max() - reservoir.storageMinHm3().min();
        double years = activeHm3 / flows.totalHm3PerYear(dam.id());
        if (years > 1 && Double.isFinite(years)) {
            dam.keys()
                    .placeOf(ReservoirKeys.STORAGE_MAX)
                    .reportingTo(keys.problems())
                    .warning("holds " + rounded(years) + " years of mean flow, but each year is solved alone from"
                            + " the same start. Set operation.horizon to continuous to carry water over");
        }
    }

    private int[] justAbove(int index) {
        return IntStream.range(0, index)
                .filter(other -> sites.get(other).downstream() == index)
                .toArray();
    }

    private void totalsThatShrink() {
        for (int index = 0; index < sites.size(); index++) {
            String id = sites.get(index).id();
            double aboveM3s = flows.totalM3s(id) - flows.localM3s(id);
            if (justAbove(index).length > 0 && flows.totalM3s(id) < 0.98 * aboveM3s) {
                keys.placeOf(InflowKeys.KIND)
                        .warning("is total, but the mean flow at " + id + ", " + rounded(flows.totalM3s(id))
                                + " m3/s, is less than the " + rounded(aboveM3s)
                                + " m3/s from above it. Are the flows local, or two columns swapped?");
            }
        }
    }

    /** Total flows grow down the river in nearly every month. Local ones seldom do so at every reservoir, but for one below a pool that is filled from elsewhere. */
    private void localsThatAreTotals() {
        int[] fed = IntStream.range(0, sites.size())
                .filter(index -> Arrays.stream(justAbove(index))
                        .anyMatch(above -> !flows.isFed(sites.get(above).id())))
                .toArray();
        if (fed.length == 0) {
            return;
        }
        InflowRecord record = typed.inflows().record();
        for (int index : fed) {
            if (!holdsWhatIsAbove(record, index)) {
                return;
            }
        }
        keys.placeOf(InflowKeys.KIND)
                .warning("is local, but each dam's flow is mostly as large as that of the dams just above it, as"
                        + " total flows are. If the file's flows include the water from upstream, set kind to total:"
                        + " otherwise that water is counted twice");
    }

    private boolean holdsWhatIsAbove(InflowRecord record, int index) {
        int[] above = justAbove(index);
        int steps = 0;
        int holding = 0;
        for (InflowYear year : record.years()) {
            for (int step = 0; step < year.steps().count(); step++) {
                double aboveHm3 = 0;
                for (int other : above) {
                    aboveHm3 += year.localHm3()[other][step];
                }
                steps += aboveHm3 > 0 ? 1 : 0;
                holding += aboveHm3 > 0 && year.localHm3()[index][step] >= 0.95 * aboveHm3 ? 1 : 0;
            }
        }
        return holding > MOST_MONTHS * steps;
    }
}
