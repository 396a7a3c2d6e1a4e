package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.GroupKeys.TypedGroup;
import hydrosweep.jobs.internal.input.sections.LinkKeys.TypedLink;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.operate.rules.DamRule;
import hydrosweep.model.internal.operate.rules.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a scenario.
 *
 * @param reservoirs in the cascade's order; as listed when there is no cascade
 * @param cascade null when the ids or the connections are faulty
 */
public record TypedNetwork(
        List<TypedReservoir> reservoirs,
        List<TypedJunction> junctions,
        List<TypedLink> links,
        List<TypedGroup> groups,
        @Nullable Cascade cascade) {

    /** Joins the elements, if every id that they and the types of year name is sound. */
    public static TypedNetwork joined(
            List<TypedReservoir> reservoirs,
            List<TypedJunction> junctions,
            List<TypedLink> links,
            List<TypedGroup> groups,
            Settings study) {
        TypedNetwork listed = new TypedNetwork(reservoirs, junctions, links, groups, null);
        if (!new Connections(listed, study).hold()) {
            return listed;
        }
        Cascade cascade = Cascade.of(
                reservoirs.stream().map(TypedReservoir::reservoir).toList(),
                junctions.stream().map(TypedJunction::point).toList(),
                links.stream().map(TypedLink::link).toList(),
                groups.stream().map(TypedGroup::group).toList());
        List<TypedReservoir> sourcesFirst = new ArrayList<>(reservoirs);
        sourcesFirst.sort(Comparator.comparingInt(typed -> cascade.indexOf(typed.id())));
        return new TypedNetwork(sourcesFirst, junctions, links, groups, cascade);
    }

    public Rules rules() {
        Map<String, DamRule> dams = new HashMap<>();
        Map<String, Seasonal> targetsM3s = new HashMap<>();
        reservoirs.forEach(typed -> dams.put(typed.id(), typed.rule()));
        links.forEach(typed -> Optional.ofNullable(typed.targetM3s())
                .ifPresent(m3s -> targetsM3s.put(typed.link().id(), m3s)));
        return Rules.of(dams, targetsM3s);
    }

    /** Where each rule was typed. */
    public Stream<Value> placesOfRules() {
        return Stream.concat(
                reservoirs.stream()
                        .flatMap(typed -> Stream.of(ReservoirKeys.GUIDE, ReservoirKeys.TARGET_RELEASE)
                                .filter(typed.keys()::has)
                                .map(typed.keys()::placeOf)),
                links.stream()
                        .filter(typed -> typed.targetM3s() != null)
                        .map(typed -> typed.keys().placeOf(LinkKeys.TARGET)));
    }

    /** The reservoirs and junctions that have an id; of two with the same, the first. */
    public Map<String, TypedPoint> points() {
        Map<String, TypedPoint> byId = new LinkedHashMap<>();
        Stream.<TypedPoint>concat(reservoirs.stream(), junctions.stream())
                .filter(typed -> !typed.id().isEmpty())
                .forEach(typed -> byId.putIfAbsent(typed.id(), typed));
        return byId;
    }

    /** The points that have an inflow, in the order of the cascade's sites if there is one. */
    public List<TypedPoint> sites() {
        Map<String, TypedPoint> points = points();
        return cascade == null
                ? points.values().stream()
                        .filter(typed -> !(typed.point() instanceof Junction junction) || junction.hasInflow())
                        .toList()
                : cascade.sites().stream()
                        .map(site -> Objects.requireNonNull(points.get(site.id())))
                        .toList();
    }
}
