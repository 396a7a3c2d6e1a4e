package hydrosweep.model;

import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.SmallDams.steps;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Joins {@link SmallDams} with junctions, links and groups, for cases that can be worked by hand. */
public final class SmallNetwork {
    private final List<Reservoir> dams;
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<String, double[]> inflowHm3 = new HashMap<>();
    private Options options = Options.defaults();

    private SmallNetwork(List<Reservoir> dams) {
        this.dams = dams;
    }

    public static SmallNetwork network(ReservoirBuilder... dams) {
        return new SmallNetwork(Stream.of(dams).map(ReservoirBuilder::build).toList());
    }

    /** It carries up to this volume in a month. */
    public static Link.Builder link(String id, String from, String to, double mostHm3) {
        return Link.builder(id, from, flowOf(mostHm3)).to(to);
    }

    /** It uses 2.725 × 100 m / 0.8 = 340.625 MWh for each hm³. */
    public static Link.Builder pump(String from, String to, double mostHm3) {
        return link("pump", from, to, mostHm3).pumpEfficiency(0.8).liftM(100);
    }

    /** The blocks peak and night, each of half the hours. */
    public static Options halves() {
        return Options.defaults().withBlocks(Blocks.of(List.of("peak", "night"), List.of(constant(0.5))));
    }

    public static Seasonal byHalf(Seasonal peak, Seasonal night) {
        return Seasonal.byBlock(Map.of("peak", peak, "night", night));
    }

    /** Revenue, at a price for each of the {@link #halves}. */
    public static Options tariff(double peak, double night) {
        return halves().withObjective(Objective.REVENUE)
                .withPrices(Prices.seasonal(byHalf(constant(peak), constant(night))));
    }

    /** Each miss as "element OBLIGATION step: amount", to three decimals and in any order. */
    public static void assertMisses(Outcome outcome, String... expected) {
        assertThat(outcome.failure()).isEmpty();
        assertThat(outcome.shortfalls())
                .map(miss -> miss.element() + " " + miss.obligation() + " " + miss.step() + ": "
                        + Math.round(1e3 * (miss.missingHm3() + miss.missingMwh())) / 1e3)
                .containsExactlyInAnyOrder(expected);
    }

    public SmallNetwork with(Junction.Builder junction) {
        junctions.add(junction.build());
        return this;
    }

    public SmallNetwork with(Link.Builder link) {
        links.add(link.build());
        return this;
    }

    public SmallNetwork with(Group group) {
        groups.add(group);
        return this;
    }

    public SmallNetwork with(Options value) {
        options = value;
        return this;
    }

    /** The longest series sets the number of months. A site without one gets no water. */
    public SmallNetwork inflow(String id, double... volumesHm3) {
        inflowHm3.put(id, volumesHm3);
        return this;
    }

    public Cascade cascade() {
        return Cascade.of(dams, junctions, links, groups);
    }

    public Options options() {
        return options;
    }

    /** By site. */
    public double[][] localHm3() {
        int count = inflowHm3.values().stream()
                .mapToInt(series -> series.length)
                .max()
                .orElse(1);
        return cascade().sites().stream()
                .map(site -> inflowHm3.getOrDefault(site.id(), new double[count]))
                .toArray(double[][]::new);
    }

    public Outcome solve() {
        return solve(Mode.CASCADE, steps(localHm3()[0].length));
    }

    public Outcome solve(Mode mode, Steps steps) {
        Map<String, double[]> byId = new HashMap<>(inflowHm3);
        dams.forEach(dam -> byId.putIfAbsent(dam.id(), new double[steps.count()]));
        return Optimiser.of(cascade(), options).optimise(mode, steps, byId);
    }
}
