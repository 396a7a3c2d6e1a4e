package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.Traits;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.schedule.Mode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whose policy it is: a scenario, by its index in the study, in a mode. */
public record PolicyKey(int scenario, Mode mode) implements Serializable {
    private static final Pattern NAME = Pattern.compile("part-s(\\d{5})-(cascade|single)-[0-9a-f]+\\.\\w+");

    /** All that a study needs. */
    public static List<PolicyKey> of(Study study) {
        List<PolicyKey> keys = new ArrayList<>();
        for (int index = 0; index < study.scenarios().size(); index++) {
            Scenario scenario = study.scenarios().get(index);
            for (Mode mode : Traits.hasPolicy(scenario) ? scenario.operation().modes() : List.<Mode>of()) {
                keys.add(new PolicyKey(index, mode));
            }
        }
        return keys;
    }

    /** The policy that a file belongs to. */
    static Optional<PolicyKey> ofFile(String name) {
        Matcher match = NAME.matcher(name);
        return match.matches()
                ? Optional.of(new PolicyKey(
                        Integer.parseInt(match.group(1)),
                        Mode.valueOf(match.group(2).toUpperCase(Locale.ROOT))))
                : Optional.empty();
    }

    /** What tells apart the names of several attempts, with its dash. */
    static String attemptOf(String name) {
        return name.substring(name.lastIndexOf('-'), name.lastIndexOf('.'));
    }

    String fileName(String attempt, String extension) {
        return String.format(Locale.ROOT, "part-s%05d-%s%s.%s", scenario, Table.label(mode), attempt, extension);
    }
}
