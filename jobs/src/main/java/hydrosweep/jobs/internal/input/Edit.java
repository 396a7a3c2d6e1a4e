package hydrosweep.jobs.internal.input;

import hydrosweep.jobs.internal.input.keys.ElementList;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.LayoutKeys;
import hydrosweep.jobs.internal.input.keys.Measure;
import hydrosweep.jobs.internal.input.keys.Seasonals;
import hydrosweep.jobs.internal.input.keys.ValueKind;
import hydrosweep.jobs.internal.input.sections.InflowSource;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.yaml.Place;
import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.input.yaml.YamlNode.Mapping;
import hydrosweep.jobs.internal.input.yaml.YamlNode.Scalar;
import hydrosweep.jobs.internal.input.yaml.YamlNode.Sequence;
import hydrosweep.jobs.internal.input.yaml.YamlText;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A new value for one path of a study, from {@code --set}, a scenario or the grid. It changes what was typed, so the
 * result is checked like any study, and a path that names nothing becomes an unknown key.
 */
record Edit(String path, YamlNode value) {
    /** Reads {@code PATH=VALUE}. The value is YAML if it starts like a list, a map or quoted text. */
    static Edit parse(String option, Location study, Problems problems) {
        Place place = new Place(study, 0, "--set " + Spelling.shortened(option));
        int equals = option.indexOf('=');
        if (equals < 1) {
            throw new InputException(List.of(place.problem("must be PATH=VALUE, such as ensemble.realizations=500")));
        }
        String text = option.substring(equals + 1).strip();
        return new Edit(
                option.substring(0, equals).strip(),
                text.matches("(?s)[\\[{\"'].*")
                        ? YamlText.parse(text, place, problems)
                        : new Scalar(place, text, false));
    }

    /** The first key of the path. */
    String head() {
        return firstKey(path);
    }

    /**
     * The study with the change made. What is not on the path is shared.
     *
     * @throws InputException if the path leads nowhere
     */
    Mapping applyTo(Mapping study) {
        if (path.split("\\.", -1).length > Limits.YAML_NESTING || path.matches("|\\..*|.*\\.")) {
            throw refusal("it must be keys joined by dots, such as reservoirs.upper.capacity_mw");
        }
        return inMap(study, "", path);
    }

    /** What a node becomes. {@code done} leads to it, and {@code rest} from it to the value. */
    private YamlNode replace(@Nullable YamlNode node, String done, String rest) {
        ValueKind<?> kind = StudyKeys.KEYS.kindOf(done);
        if (rest.isEmpty()) {
            boolean holdsKeys = kind instanceof KeySet || (kind instanceof ElementList && node instanceof Sequence);
            return holdsKeys && node != null ? merge(node, done) : value;
        }
        if (kind instanceof ElementList elements && node instanceof Sequence list) {
            return inElements(list, elements.noun(), done, rest);
        }
        if (kind instanceof ElementList elements && (node == null || node.isEmpty())) {
            return inElements(new Sequence(value.place(), List.of()), elements.noun(), done, rest);
        }
        if (!(kind instanceof KeySet) && node != null && !node.isEmpty() && becomesDefault(node, rest)) {
            Mapping others = new Mapping(value.place(), Map.of(Seasonals.DEFAULT, node), false);
            String first = firstKey(rest);
            return inMap(
                    Seasonals.key(first) != null ? others : new Mapping(value.place(), Map.of(first, others), false),
                    done,
                    rest);
        }
        if (node instanceof Mapping mapping) {
            return inMap(mapping, done, rest);
        }
        if (node == null || node.isEmpty()) {
            return inMap(new Mapping(value.place(), Map.of(), true), done, rest);
        }

        throw refusal(done + " is " + Spelling.quoted(node.text()) + ", which has no keys; set it as a whole");
    }

    /** Whether the path sets one month, type or block of a value that does not go by them, and so keeps it for the others. */
    private static boolean becomesDefault(YamlNode node, String rest) {
        String first = firstKey(rest);
        Set<String> keys = node instanceof Mapping map ? map.entries().keySet() : Set.of();
        if (node instanceof Sequence) {
            return false;
        }
        if (first.equals(Seasonals.BY_BLOCK) || first.equals(Seasonals.BY_YEAR_TYPE)) {
            return !keys.contains(first);
        }
        return Seasonals.key(first) != null
                && (node instanceof Scalar || Seasonals.FORMS.stream().anyMatch(keys::contains));
    }

    private static String firstKey(String path) {
        return path.split("\\.", -1)[0];
    }

    /** A map given for a whole section changes the keys that it names, and leaves the others. */
    private YamlNode merge(YamlNode section, String done) {
        if (!(value instanceof Mapping changes)) {
            return value;
        }
        YamlNode merged = section;
        for (Map.Entry<String, YamlNode> change : changes.entries().entrySet()) {
            merged = new Edit(path + "." + change.getKey(), change.getValue()).replace(merged, done, change.getKey());
        }
        return merged;
    }

    private Mapping inMap(Mapping mapping, String done, String rest) {
        boolean ownNames =
                Stream.of(InflowSource.COLUMNS, LayoutKeys.WHERE).anyMatch(key -> done.endsWith("." + key.name()));
        String typed = ownNames ? rest : firstKey(rest);
        String below = after(typed, rest);
        Map<String, YamlNode> entries = new LinkedHashMap<>(mapping.entries());
        if (!ownNames && below.isEmpty()) {
            entries.keySet().removeIf(key -> !key.equals(typed) && meaning(key).equals(meaning(typed)));
        }
        entries.put(typed, replace(entries.get(typed), done.isEmpty() ? typed : done + "." + typed, below));
        return new Mapping(mapping.place(), entries, mapping.implied());
    }

    /** Equal for keys that say one thing: apr and April, a flow in m3s and in cfs, a storage limit and its level. */
    private static String meaning(String key) {
        String stem = Objects.requireNonNullElse(Seasonals.key(key), Measure.stem(key));
        if (stem.equals("polynomial") || stem.equals("table")) {
            return "file";
        }
        return stem.equals(key) && Seasonals.key(key) == null ? key : "=" + stem.replaceFirst("^level_", "storage_");
    }

    private YamlNode inElements(Sequence list, String noun, String listPath, String rest) {
        List<String> ids = list.items().stream().map(ElementList::idOf).toList();
        String id = longestPrefix(ids, rest).orElse(firstKey(rest));
        String below = after(id, rest);
        List<YamlNode> entries = new ArrayList<>();
        for (YamlNode entry : list.items()) {
            String done = listPath + "." + ElementList.idOf(entry);
            if (!id.equals("*") && !id.equals(ElementList.idOf(entry))) {
                entries.add(entry);
            } else if (!below.isEmpty()) {
                entries.add(replace(entry, done, below));
            } else if (!value.isEmpty()) {
                entries.add(merge(entry, done));
            }
        }
        if (ids.isEmpty() && !ElementList.idOf(value).equals(rest)) {
            throw refusal("the study has no " + noun + "s. To add one, set " + listPath + ".ID={id: ID, ...}");
        }
        if (!id.equals("*") && !ids.contains(id)) {
            if (!ElementList.idOf(value).equals(rest)) {
                throw refusal("no " + noun + " has the id " + Spelling.quoted(id) + ". " + Spelling.advice(id, ids));
            }
            entries.add(value);
        }
        return new Sequence(list.place(), entries);
    }

    /** An id may have dots of its own. */
    private static Optional<String> longestPrefix(Collection<String> ids, String rest) {
        return ids.stream()
                .filter(id -> (rest + ".").startsWith(id + "."))
                .max(Comparator.comparingInt(String::length));
    }

    private static String after(String key, String rest) {
        return rest.substring(Math.min(rest.length(), key.length() + 1));
    }

    private InputException refusal(String reason) {
        return new InputException(
                List.of(value.place().problem("the path " + Spelling.quoted(path) + " names nothing: " + reason)));
    }
}
