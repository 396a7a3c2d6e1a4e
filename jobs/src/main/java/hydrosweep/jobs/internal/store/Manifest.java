package hydrosweep.jobs.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.ToNumberPolicy;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.schema.Published;
import hydrosweep.jobs.internal.schema.PublishedNames;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run's {@code manifest.json}: what was asked, with which program, and how it went.
 *
 * @param state {@code finished} only while the folder's tables are whole and are the ones described here
 * @param runId kept when a run is resumed or extended
 * @param study the resolved study, with every default filled in
 * @param inputs the study file first
 * @param notes how the input files were understood, and which gaps were filled
 * @param files all that the run has put in its folder, and so may remove; null in format 1
 */
public record Manifest(
        @Published("product") String product,
        @Published("format") int format,
        @Published("state") String state,
        @Published("run_id") String runId,
        @Published("name") String name,
        @Published("product_version") String productVersion,
        @Published("solver_version") String solverVersion,
        @Published("execution") Execution execution,
        @Published("warnings") List<String> warnings,
        @Published("notes") List<String> notes,
        @Published("inputs") List<Input> inputs,
        @Published("sets") List<String> sets,
        @Published("scenarios") List<Draws> scenarios,
        @Published("study") Map<String, Object> study,
        @Published("files") @Nullable List<StoredFile> files)
        implements Serializable {
    public static final String FILE = "manifest.json";
    public static final String PRODUCT = "hydrosweep";
    public static final int FORMAT = 2;

    public static final String RUNNING = "running";
    public static final String PUBLISHING = "publishing";
    public static final String FINISHED = "finished";

    private static final List<String> PARTS = List.of(
            "state",
            "run_id",
            "name",
            "product_version",
            "solver_version",
            "execution",
            "warnings",
            "notes",
            "inputs",
            "sets",
            "scenarios",
            "study");

    static final Gson JSON = PublishedNames.json()
            .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
            .create();

    /**
     * A file that the study read, by the name that the study gives it.
     *
     * @param valuesSha256 of a YAML file without its comments and layout, or of the policies taken from a run;
     *     null for any other, and in format 1
     */
    public record Input(
            @Published("name") String name,
            @Published("location") String location,
            @Published("sha256") String sha256,
            @Published("values_sha256") @Nullable String valuesSha256)
            implements Serializable {
        public boolean saysTheSameAs(Input other) {
            return sha256.equals(other.sha256) || (valuesSha256 != null && valuesSha256.equals(other.valuesSha256));
        }
    }

    /**
     * A scenario's seeds, and how many realizations it has: 0 for the record alone.
     *
     * @param trainsForMiddleYear whether its policy depends on which years are solved
     */
    public record Draws(
            @Published("name") String name,
            @Published("realizations") int realizations,
            @Published("ensemble_seed") @Nullable Long ensembleSeed,
            @Published("solver_seed") long solverSeed,
            @Published("trains_for_middle_year") boolean trainsForMiddleYear)
            implements Serializable {}

    /**
     * The last command that worked on the run.
     *
     * @param counts all years of the run, by status
     * @param yearsSolved by this command
     * @param yearsReused found already stored
     * @param timingsS seconds, by phase
     * @param policiesTrained by this command
     */
    public record Execution(
            @Published("started") String started,
            @Published("finished") @Nullable String finished,
            @Published("spark_version") String sparkVersion,
            @Published("java_version") String javaVersion,
            @Published("master") String master,
            @Published("counts") Map<String, Long> counts,
            @Published("years_solved") long yearsSolved,
            @Published("years_reused") long yearsReused,
            @Published("timings_s") Map<String, Double> timingsS,
            @Published("policies_trained") long policiesTrained)
            implements Serializable {}

    public boolean isFinished() {
        return state.equals(FINISHED);
    }

    public Manifest withState(String value) {
        return with(value, runId, execution, warnings, files);
    }

    public Manifest withRunId(String value) {
        return with(state, value, execution, warnings, files);
    }

    public Manifest withOutcome(Execution outcome, List<String> allWarnings) {
        return with(state, runId, outcome, allWarnings, files);
    }

    Manifest withFiles(Collection<StoredFile> value) {
        return with(state, runId, execution, warnings, List.copyOf(value));
    }

    /** The inputs by name, without the study file, whose values are in {@link #study}. */
    public Map<String, Input> namedFiles() {
        Map<String, Input> byName = new LinkedHashMap<>();
        inputs.stream().skip(1).forEach(input -> byName.put(input.name(), input));
        return byName;
    }

    byte[] toBytes() {
        return (JSON.toJson(this) + "\n").getBytes(UTF_8);
    }

    private Manifest with(
            String newState,
            String newId,
            Execution newExecution,
            List<String> newWarnings,
            @Nullable List<StoredFile> newFiles) {
        return new Manifest(
                product,
                format,
                newState,
                newId,
                name,
                productVersion,
                solverVersion,
                newExecution,
                newWarnings,
                notes,
                inputs,
                sets,
                scenarios,
                study,
                newFiles);
    }

    /** The manifest in a file; null if there is no such file, or it is damaged or not Hydrosweep's. */
    static @Nullable Manifest read(Location file) throws IOException {
        byte[] content = FileOperations.readIfPresent(file);
        if (content == null) {
            return null;
        }
        try {
            JsonObject json = JSON.fromJson(new String(content, UTF_8), JsonObject.class);
            if (json == null || !new JsonPrimitive(PRODUCT).equals(json.get("product"))) {
                return null;
            }
            int format = json.get("format").getAsInt();
            if (format > FORMAT) {
                throw new InputException(
                        file,
                        0,
                        "has format " + format + ", from a newer Hydrosweep; this one reads formats up to " + FORMAT);
            }
            boolean whole = PARTS.stream()
                    .allMatch(part -> json.has(part) && !json.get(part).isJsonNull());
            return whole && (format == 1 || json.get("files").isJsonArray())
                    ? JSON.fromJson(json, Manifest.class)
                    : null;
        } catch (InputException newer) {
            throw newer;
        } catch (RuntimeException misshapen) {
            return null;
        }
    }
}
