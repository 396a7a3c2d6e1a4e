package hydrosweep.jobs.internal.input;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.internal.study.Study;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked study, and what it was made from.
 *
 * @param resolved the study file with {@code --set} applied, the reservoirs in place and the defaults filled in; made
 *     of maps, lists, strings, booleans, longs and finite doubles
 * @param inputs every file that was read, the study file first; of an earlier run, its manifest
 * @param policyFiles those that were read from earlier runs, whose manifests vouch for them
 * @param notes how the data files were understood, with every gap that was filled
 */
public record LoadedStudy(
        Study study,
        Map<String, Object> resolved,
        List<InputFile> inputs,
        List<Location> policyFiles,
        List<String> warnings,
        List<String> notes) {

    /**
     * A file that the study depends on.
     *
     * @param name its path from the study's folder, or its URI, which stays the same wherever the command is run
     * @param valuesSha256 of a YAML file without its comments and layout, or of the policies taken from a run; else null
     */
    public record InputFile(
            String name,
            Location location,
            String sha256,
            @Nullable String valuesSha256) {}
}
