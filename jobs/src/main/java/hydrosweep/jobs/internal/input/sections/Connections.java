package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.keys.Key;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.sections.LinkKeys.TypedLink;
import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.model.cascade.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds ids that are shared or name nothing, and water that would run in a circle. */
final class Connections {
    private final TypedNetwork network;
    private final Settings study;
    private final Map<String, TypedPoint> points;

    /** By id, the points to which water runs from it by gravity. */
    private final Map<String, List<String>> below = new HashMap<>();

    private boolean sound = true;

    Connections(TypedNetwork network, Settings study) {
        this.network = network;
        this.study = study;
        points = network.points();
    }

    /** Whether the elements make a cascade. If not, there is an error, from here or from their readers. */
    boolean hold() {
        sound = !network.reservoirs().isEmpty()
                && network.groups().stream()
                        .noneMatch(typed -> typed.group().reservoirs().isEmpty());
        ownIds();
        points.values().forEach(this::river);
        for (TypedPoint typed : points.values()) {
            known(typed.keys(), PointKeys.RETURN_TO, "");
            if (typed instanceof TypedReservoir && known(typed.keys(), ReservoirKeys.TURBINE_TO, "")) {
                byGravity(typed.id(), typed.keys(), ReservoirKeys.TURBINE_TO, "Turbines discharge downhill");
            }
        }
        network.links().forEach(this::link);
        Settings types = study.find(StudyKeys.YEAR_TYPES);
        if (types != null) {
            known(types, YearTypeKeys.AT, "");
        }
        return sound;
    }

    private void ownIds() {
        Map<String, String> nounById = new HashMap<>();
        network.reservoirs().forEach(typed -> claim(typed.id(), "reservoir", typed.keys(), nounById));
        network.junctions().forEach(typed -> claim(typed.id(), "junction", typed.keys(), nounById));
        network.links().forEach(typed -> claim(typed.link().id(), "link", typed.keys(), nounById));
        network.groups().forEach(typed -> claim(typed.group().id(), "group", typed.keys(), nounById));
    }

    /** An id that comes twice in one list was reported with that list. */
    private void claim(String id, String noun, Settings keys, Map<String, String> nounById) {
        String other = nounById.putIfAbsent(id, noun);
        sound &= other == null && !id.isEmpty();
        if (other != null && !other.equals(noun) && !id.isEmpty()) {
            refuse(
                    keys.whole(),
                    "has the id of a " + other + "; reservoirs, junctions, links and groups each need their own");
        }
    }

    /** Whether the key names a point. It is no fault for it to be absent. */
    private boolean known(Settings keys, Key<String> key, String hint) {
        String id = keys.find(key);
        if (id == null || points.containsKey(id)) {
            return id != null;
        }
        sound = false;
        if (!id.isEmpty()) {
            refuse(
                    keys.placeOf(key),
                    "is " + Spelling.quoted(id) + ", which is no reservoir's "
                            + (network.junctions().isEmpty() ? "" : "or junction's ") + "id" + hint + ". "
                            + Spelling.advice(id, points.keySet()));
        }
        return false;
    }

    private void river(TypedPoint typed) {
        if (!known(typed.keys(), PointKeys.DOWNSTREAM, " (the last dam of a river has no downstream)")) {
            return;
        }
        List<String> loop =
                connect(typed.id(), Objects.requireNonNull(typed.point().downstream()));
        if (!loop.isEmpty()) {
            Collections.rotate(loop, -loop.indexOf(Collections.min(loop)));
            refuse(
                    Objects.requireNonNull(points.get(loop.get(0))).keys().placeOf(PointKeys.DOWNSTREAM),
                    "makes a loop of dams: " + shown(loop) + ". The last dam of a river has no downstream");
        }
    }

    private void link(TypedLink typed) {
        Link link = typed.link();
        boolean starts = known(typed.keys(), LinkKeys.FROM, "");
        boolean ends = known(typed.keys(), LinkKeys.TO, " (a link that leaves the river has no to)");
        sound &= starts;
        if (starts && link.from().equals(link.to())) {
            refuse(
                    typed.keys().placeOf(LinkKeys.TO),
                    "is " + link.to() + ", where the link starts; name the point that it leads to");
        } else if (starts && ends && !link.isPump()) {
            byGravity(
                    link.from(),
                    typed.keys(),
                    LinkKeys.TO,
                    "Give a link of the loop a pump_efficiency, or turn it round");
        }
    }

    private void byGravity(String from, Settings keys, Key<String> to, String cure) {
        List<String> loop = connect(from, Objects.requireNonNull(keys.find(to)));
        if (!loop.isEmpty()) {
            refuse(keys.placeOf(to), "makes a loop without a pump: " + shown(loop) + ". " + cure);
        }
    }

    /** Adds a way down, unless it would close a loop, whose points it then gives. */
    private List<String> connect(String from, String to) {
        List<String> loop = new ArrayList<>(List.of(from));
        if (reaches(to, from, loop, new HashSet<>())) {
            return loop;
        }
        below.computeIfAbsent(from, id -> new ArrayList<>()).add(to);
        return List.of();
    }

    private boolean reaches(String at, String goal, List<String> way, Set<String> seen) {
        if (at.equals(goal)) {
            return true;
        }
        way.add(at);
        for (String next : seen.add(at) ? below.getOrDefault(at, List.of()) : List.<String>of()) {
            if (reaches(next, goal, way, seen)) {
                return true;
            }
        }
        way.remove(way.size() - 1);
        return false;
    }

    private static String shown(List<String> loop) {
        return String.join(" -> ", loop) + " -> " + loop.get(0);
    }

    /** A reservoir's keys may be those of an earlier scenario. */
    private void refuse(Value place, String predicate) {
        sound = false;
        place.reportingTo(study.problems()).error(predicate);
    }
}
