package hydrosweep.jobs.internal.input.sections;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import hydrosweep.jobs.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StudySchemaTest {
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final String PRINTED = Printed.by("schema").out();
    private static final Schema SCHEMA = VALIDATOR.getSchema(PRINTED);
    private static final String STUDY = """
            reservoirs:
              - id: upper
                storage_min_hm3: 130
                storage_max_hm3: 700
                level_m: {table: [[119, 870], [767, 915]]}
                tailwater_m: 742
                turbine_max_m3s: 62
                efficiency: 0.9
            inflows: {file: inflows.csv, unit: m3/s, gaps: refuse}
            ensemble: {realizations: 10}
            """;

    private static List<String> faults(String yaml) {
        // Editors take .inf for a number. JSON has none such, so the validator is given a very large one.
        Object plain = new Yaml().load(yaml.replaceAll("\\.inf\\b", "1.0e+300"));
        JsonNode tree = JsonMapper.shared().valueToTree(plain);
        return SCHEMA.validate(tree).stream().map(Object::toString).toList();
    }

    private static List<String> faultsWith(String typed, String instead) {
        assertThat(STUDY).contains(typed);
        return faults(STUDY.replace(typed, instead));
    }

    @Test
    void theSchemaIsItselfValid() {
        Schema draft = VALIDATOR.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));

        assertThat(draft.validate(PRINTED, InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../conf", "../sample-data", "src/main/resources/hydrosweep/init", "src/test/released"})
    void everyStudyOfTheProjectFitsIt(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            List<Path> studies =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();

            assertThat(studies)
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(faults(Files.readString(file))).isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            turbine_max_m3s: 62  | turbine_max_cfs: 2 200
            turbine_max_m3s: 62  | turbine_max_m3s: {default: 62, April: 30}
            storage_min_hm3: 130 | level_min_ft: 2860
            efficiency: 0.9      | efficiency: 90%
            efficiency: 0.9      | efficiency: null
            efficiency: 0.9      | spill_max_m3s: .inf
            efficiency: 0.9      | efficiency: {of: head, polynomial: [0.9]}
            turbine_max_m3s: 62  | turbine_max_m3s: {by_year: {2030: {jul: {by_block: {peak: 9}}, default: 1}}}
            turbine_max_m3s: 62  | turbine_max_m3s: {file: a.csv, column: b, unit: cfs}
            gaps: refuse         | gaps: Skip_Year
            """)
    void itAllowsOtherWaysToTypeAValue(String typed, String instead) {
        assertThat(faultsWith(typed, instead)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            efficiency: 0.9     | efficency: 0.9               | efficency
            ensemble:           | ensembel:                    | ensembel
            {table:             | {tabel:                      | tabel
            turbine_max_m3s: 62 | turbine_max_m3s: {jly: 62}   | jly
            turbine_max_m3s: 62 | turbine_max_m3s: lots        | /reservoirs/0/turbine_max_m3s
            turbine_max_m3s: 62 | turbine_max_m3s: [62]        | /reservoirs/0/turbine_max_m3s
            turbine_max_m3s: 62 | turbine_max_m3s: -1          | /reservoirs/0/turbine_max_m3s
            turbine_max_m3s: 62 | name: Upper                  | turbine_max_m3s
            efficiency: 0.9     | efficiency: 90               | /reservoirs/0/efficiency
            turbine_max_m3s: 62 | turbine_max_m3s: {by_year: {soon: 1}}   | soon
            turbine_max_m3s: 62 | turbine_max_m3s: {by_block: {peak: -1}} | /reservoirs/0/turbine_max_m3s
            realizations: 10    | realizations: 2.5            | /ensemble/realizations
            gaps: refuse        | gaps: fill                   | /inflows/gaps
            inflows: {          | # {                          | inflows
            """)
    void itRefusesAMisspeltKeyAWrongValueAndAMissingKey(String typed, String instead, String named) {
        assertThat(faultsWith(typed, instead)).anyMatch(fault -> fault.contains(named));
    }
}
