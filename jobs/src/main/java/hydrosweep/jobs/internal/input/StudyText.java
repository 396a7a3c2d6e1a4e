package hydrosweep.jobs.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import hydrosweep.jobs.internal.input.files.DataFiles;
import hydrosweep.jobs.internal.input.keys.KeySet;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.ValueKinds;
import hydrosweep.jobs.internal.input.sections.StudyKeys;
import hydrosweep.jobs.internal.input.yaml.Place;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.input.yaml.YamlNode.Mapping;
import hydrosweep.jobs.internal.input.yaml.YamlText;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.TextDecoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A study as typed: its file, with the file of its reservoirs in place, and with edits made. */
final class StudyText {
    private static final String RESERVOIRS = StudyKeys.RESERVOIRS.name();
    private static final KeySet RESERVOIR_FILE = new KeySet("reservoir-file");

    static {
        StudyKeys.NETWORK.forEach(RESERVOIR_FILE::add);
    }

    private final DataFiles files;
    private final Map<Location, Map<String, YamlNode>> listsByFile = new HashMap<>();
    private final Map<Location, String> valueDigests = new HashMap<>();

    StudyText(DataFiles files) {
        this.files = files;
    }

    /** Throws an {@link InputException} if the file is not a map in YAML. */
    Mapping load(Location file, Problems problems) {
        if (parse(file, problems) instanceof Mapping study) {
            return study;
        }
        throw new InputException(
                file, 0, "is not a study: YAML with the keys reservoirs and inflows. The init command writes one");
    }

    /** An edit that leads nowhere adds a problem, and is left out. */
    Mapping edited(Mapping study, List<Edit> edits, Problems problems) {
        Mapping result = study;
        for (Edit edit : edits) {
            try {
                boolean anew = edit.path().equals(RESERVOIRS) && !(edit.value() instanceof Mapping);
                boolean intoList = !anew && RESERVOIR_FILE.kindOf(edit.head()) != null;
                result = anew ? withoutFilesLists(result) : intoList ? withReservoirs(result, problems) : result;
                if (!intoList || !(result.entries().get(RESERVOIRS) instanceof YamlNode.Scalar)) {
                    result = edit.applyTo(result);
                }
            } catch (InputException e) {
                problems.addAll(e);
            }
        }
        return withReservoirs(result, problems);
    }

    /** The links and the rest that came with a file of reservoirs go with it. */
    private Mapping withoutFilesLists(Mapping study) {
        Map<String, YamlNode> entries = new LinkedHashMap<>(study.entries());
        entries.entrySet()
                .removeIf(list -> !list.getKey().equals(RESERVOIRS)
                        && listsByFile.containsKey(list.getValue().place().file()));
        return new Mapping(study.place(), entries, false);
    }

    private Mapping withReservoirs(Mapping study, Problems problems) {
        if (!(study.entries().get(RESERVOIRS) instanceof YamlNode.Scalar name) || name.isEmpty()) {
            return study;
        }
        Location file = ValueKinds.existingFile(new Value(name, RESERVOIRS, problems));
        Map<String, YamlNode> lists =
                file == null ? null : listsByFile.computeIfAbsent(file, unread -> lists(unread, problems));
        if (lists == null) {
            return study;
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>(study.entries());
        lists.forEach((key, list) -> {
            YamlNode own = entries.put(key, list);
            if (own != null && !own.isEmpty() && !key.equals(RESERVOIRS)) {
                new Value(own, key, problems).error("is in " + name.text() + " too; keep them in one of the two files");
            }
        });
        return new Mapping(study.place(), entries, false);
    }

    private @Nullable Map<String, YamlNode> lists(Location file, Problems problems) {
        try {
            YamlNode root = parse(file, problems);
            if (root instanceof YamlNode.Sequence) {
                return Map.of(RESERVOIRS, root);
            }
            Settings keys = new Settings(RESERVOIR_FILE, new Value(root, "", problems).section(), files);
            Value list = keys.has(StudyKeys.RESERVOIRS) ? keys.placeOf(StudyKeys.RESERVOIRS) : null;
            keys.finish();
            if (list != null && list.node() instanceof YamlNode.Scalar) {
                list.refuse("the list of dams itself");
                return null;
            }
            Map<String, YamlNode> lists = new LinkedHashMap<>();
            StudyKeys.NETWORK.stream()
                    .filter(keys::has)
                    .forEach(key -> lists.put(key.name(), keys.placeOf(key).node()));
            return list == null ? null : lists;
        } catch (InputException e) {
            problems.addAll(e);
            return null;
        }
    }

    private YamlNode parse(Location file, Problems problems) {
        String text = TextDecoder.decode(file, files.contents().read(file, Limits.STUDY_BYTES), null)
                .text();
        YamlNode root = YamlText.parse(text, new Place(file, 1, file.toString()), problems);
        valueDigests.put(file, InputFiles.sha256(root.text().getBytes(UTF_8)));
        return root;
    }

    /** The digest of a file's values; null if it was not read as YAML. */
    @Nullable
    String valuesSha256(Location file) {
        return valueDigests.get(file);
    }
}
