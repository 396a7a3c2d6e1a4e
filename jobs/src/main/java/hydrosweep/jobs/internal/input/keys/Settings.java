package hydrosweep.jobs.internal.input.keys;

import hydrosweep.jobs.internal.input.files.DataFiles;
import hydrosweep.jobs.internal.input.keys.Key.WhenAbsent;
import hydrosweep.jobs.internal.input.yaml.Section;
import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One map of a study, read by its declared keys. Each value is read once, when it is first asked for. */
public final class Settings {
    private final List<Key<?>> known;
    private final Section section;
    private final DataFiles files;
    private final Timing timing;
    private final IdentityHashMap<Key<?>, @Nullable Object> values;
    private final Map<String, String> alsoRequired = new HashMap<>();

    public Settings(KeySet keys, Section section, DataFiles files) {
        this(keys.keys(), section, files, Timing.PLAIN, new IdentityHashMap<>());
    }

    private Settings(
            List<Key<?>> known,
            Section section,
            DataFiles files,
            Timing timing,
            IdentityHashMap<Key<?>, @Nullable Object> values) {
        this.known = new ArrayList<>(known);
        this.section = section;
        this.files = files;
        this.timing = timing;
        this.values = values;
    }

    /** The same map, whose keys that are still unread may go by these types of year and blocks. */
    public Settings with(Timing other) {
        return new Settings(known, section, files, other, values);
    }

    /** A map under this one. */
    Settings open(KeySet keys, Section inner) {
        return new Settings(keys.keys(), inner, files, timing, new IdentityHashMap<>());
    }

    public Timing timing() {
        return timing;
    }

    public DataFiles files() {
        return files;
    }

    /** The map itself, for a problem that belongs to no one key. */
    public Value whole() {
        return section.whole();
    }

    public Problems problems() {
        return whole().problems();
    }

    /** The key's value or default; null if it has neither, or is faulty and its kind has no stand-in. */
    @SuppressWarnings("unchecked") // Only the key's own kind has put a value there.
    public <T> @Nullable T find(Key<T> key) {
        if (!values.containsKey(key)) {
            Given given = givenOrDefault(key);
            values.put(key, given == null ? null : key.kind().read(given));
        }
        return (T) values.get(key);
    }

    /** The value of a key that has a default, and whose kind has a stand-in. */
    public <T> T get(Key<T> key) {
        return Objects.requireNonNull(find(key), key.name());
    }

    private @Nullable Given givenOrDefault(Key<?> key) {
        if (key.absence().effect() == WhenAbsent.RECORDED_DEFAULT) {
            record(key, key.absence().text());
        }
        List<Given> typed = typed(key);
        typed.stream()
                .skip(1)
                .forEach(twin -> twin.value()
                        .error("says the same as " + typed.get(0).value().path()
                                + "; keep one. A scenario removes the other by setting it to null"));
        if (!typed.isEmpty() || !key.absence().hasValue()) {
            return typed.isEmpty() ? null : typed.get(0);
        }
        return new Given(
                asIfTyped(key, key.absence().text()), key.names().get(0).unit(), key, this);
    }

    private List<Given> typed(Key<?> key) {
        List<Given> typed = new ArrayList<>();
        for (Key.KeyName name : key.names()) {
            Value value = section.optional(name.text());
            if (value != null) {
                typed.add(new Given(value, name.unit(), key, this));
            }
        }
        return typed;
    }

    private Value asIfTyped(Key<?> key, String text) {
        return section.child(key.name(), new YamlNode.Scalar(whole().node().place(), text, false));
    }

    /** Gives an absent key a value, which the manifest will have. */
    public void record(Key<?> key, Object typed) {
        if (!has(key)) {
            section.entries().put(key.name(), asIfTyped(key, typed.toString()));
        }
    }

    public boolean has(Key<?> key) {
        return !typed(key).isEmpty();
    }

    /** The key's value, or the map under the key's name if it is absent, as the place of a problem. */
    public Value placeOf(Key<?> key) {
        List<Given> typed = typed(key);
        return typed.isEmpty()
                ? section.child(key.name(), whole().node())
                : typed.get(0).value();
    }

    /** A quantity of the model, in the unit that the key was typed in. */
    public String show(Key<?> key, double metric) {
        Measure.Unit usual = key.names().get(0).unit();
        return typed(key).stream()
                .map(Given::unit)
                .findFirst()
                .filter(usual::measuresTheSameAs)
                .orElse(usual)
                .show(metric);
    }

    /** Makes an optional key required, for the form that this map has. */
    public void require(Key<?> key, String meaning) {
        alsoRequired.put(key.name(), meaning);
    }

    /** Makes keys unknown, for the form that this map has. */
    public void exclude(List<? extends Key<?>> keys) {
        known.removeAll(keys);
    }

    /** Reports unknown and missing keys. A misspelt key is one problem, not both. */
    public void finish() {
        Set<String> names = new LinkedHashSet<>();
        known.forEach(key -> key.names().forEach(name -> names.add(name.text())));
        Set<String> suggested = new HashSet<>();
        section.entries().forEach((name, value) -> {
            if (!names.contains(name)) {
                suggested.addAll(Spelling.nearest(name, names));
                value.error("is an unknown key. "
                        + (name.contains(":") ? "Put a space after the colon." : Spelling.advice(name, names)));
            }
        });
        boolean isMap =
                whole().node() instanceof YamlNode.Mapping || whole().node().isEmpty();
        for (Key<?> key : known) {
            String meaning =
                    key.absence().effect() == WhenAbsent.ERROR ? key.absence().text() : alsoRequired.get(key.name());
            if (isMap && meaning != null && !has(key) && !suggested.contains(key.name())) {
                whole().error("lacks " + key.name() + ", " + meaning);
            }
        }
    }
}
