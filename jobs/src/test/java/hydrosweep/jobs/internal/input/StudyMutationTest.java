package hydrosweep.jobs.internal.input;

import static hydrosweep.jobs.internal.input.SmallStudy.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.internal.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyMutationTest {
    private final SmallStudy study;

    StudyMutationTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    private static final String RICH = TEXT.replace("    turbine_max_m3s: 64.9\n", """
                turbine_max_m3s: {default: 64.9, sep: 30}
                level_start_m: 235
                area_acres: {table: [[1e5, 2000], [2e5, 3000], [4e5, 5000]], x_unit: af, fit: 2}
                evaporation_in: 3
                inflow_columns: {upper: 0.9, lower: 0.1}
            """) + """
            price_per_mwh: &price {default: 60, jul: 90}
            operation: {modes: [cascade], objective: revenue, horizon: rolling, lookahead: 6, firm_power_mw: 9}
            ensemble: {realizations: 5, years: 10, generator: par}
            targets: {energy_mwh: 1e5, power_mw: 10}
            scenarios:
              - {name: other, set: {inflows.years: [2003, average], reservoirs.lower.price_per_mwh: *price}}
            grid:
              - inflows.scale.jul: [0.8, 0.9]
                reservoirs.*.capacity_mw: [40, 50]
            """;
    private static final String RICH_NETWORK = SmallStudy.NETWORK.replace("    turbine_max_m3s: 64.9\n", """
                turbine_max_m3s: {of: head, table: [[60, 50], [100, 64.9]]}
                efficiency: {of: flow, polynomial: [0.93, 0, -1e-5]}
                head_loss_m: {polynomial: [0, 0, 0.001]}
                turbine_to: lower
                backwater: true
                storage_left: {by_year: {2001: 1, 2050: 0.8}}
                must_run_m3s: {by_year_type: {dry: 1, wet: {by_block: {peak: 9, default: 2}}}}
                withdrawal_m3s: {file: inflows.csv, column: lower, unit: cfs}
                return_to: gorge
                return_share: 0.3
            """) + """
            operation: {priorities: [withdrawal, link_min]}
            scenarios:
              - {name: other, set: {links.pump.lift_m: 120, blocks.peak.share.jul: 0.1, inflows.scale.by_year_type.dry: 0.9}}
            """;
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\t",
            ":",
            ": ",
            "- ",
            ",",
            ".",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            "\"",
            "'",
            "\"\\U",
            "#",
            "&a ",
            "*price",
            "<<",
            "? ",
            "|",
            "!!set ",
            "%",
            "\0",
            "\u2028",
            "İ",
            "~",
            "null",
            "0",
            "-1",
            "1e14",
            "1e-300",
            "1e999",
            ".inf",
            ".nan",
            "99999999999999999999",
            "upper",
            "lower",
            "default",
            "file",
            "inflows.csv",
            "study.yaml",
            "reservoirs",
            "table",
            "[[1, 2]]",
            "{file: inflows.csv}",
            "{a: {b: c}}");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(120)
    void aDamagedStudyIsReadOrRefusedAndNothingElse(boolean network) {
        String sound = network ? RICH_NETWORK : RICH;
        assertThat(study.errors(sound)).isEmpty();
        Random random = new Random(Long.getLong("mutation.seed", 1));
        int rounds = Integer.getInteger("mutation.rounds", network ? 200 : 600);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            String text = sound;
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                text = mutated(text, random);
            }
            try {
                study.read(text);
            } catch (InputException expected) {
                assertThat(expected.problems()).as(text).isNotEmpty();
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(refused).isBetween(rounds / 2, rounds * 49 / 50);
    }

    /** Most changes replace a whole word, so that the text stays YAML and reaches the checks. */
    private static String mutated(String text, Random random) {
        List<MatchResult> words = Pattern.compile(
                        random.nextInt(4) == 0 ? "(?s)." : "[\\w./]+|\\{[^{}]*}|\\[[^\\[\\]]*]")
                .matcher(text)
                .results()
                .toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        String piece = random.nextInt(4) == 0
                ? words.get(random.nextInt(words.size())).group()
                : PIECES.get(random.nextInt(PIECES.size()));
        return text.substring(0, word.start()) + piece + text.substring(word.end());
    }
}
