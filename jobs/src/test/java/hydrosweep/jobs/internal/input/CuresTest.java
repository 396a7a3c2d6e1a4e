package hydrosweep.jobs.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.InflowRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A doubtful file is read rightly or refused. A refusal names a key that cures it, and every key that it offers leads to
 * the right flows, unless it is the untrue answer to a question.
 */
class CuresTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final int MOST_CURES = 4;
    private static final String STUDY = """
            reservoirs:
              - {id: dam, storage_min_hm3: 10, storage_max_hm3: 100, level_m: 120, tailwater_m: 50, turbine_max_m3s: 50}
            inflows: {file: flows.txt, unit: m3/s}
            """;
    /** A key with a value that can be copied. Only a file that lies is cured by check_unit. */
    private static final Pattern OFFER = Pattern.compile(
            "(?<=set |or |with |its |as )(?!check_unit)(\\w+_\\w+|unit|layout|where|decimal|separator): ('[^']*'|\\[[^]]*]|\\{[^}]*}|[\\w/-]+)");

    private final SmallStudy study;

    CuresTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    static Set<String> kinds() {
        return DoubtfulForms.KINDS.keySet();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aDoubtfulFileIsReadRightlyOrRefusedWithItsCure(String kind) {
        int seeds = (kind.equals("unit") ? 40 : kind.equals("uneven readings") ? 6 : 16) * ROUNDS;
        for (int seed = 0; seed < seeds; seed++) {
            DoubtfulForms form = new DoubtfulForms(seed);
            String text = DoubtfulForms.KINDS.get(kind).apply(form);
            study.write("flows.txt", text);
            follow(form, form.keys, "seed " + seed + ":\n" + text.substring(0, Math.min(300, text.length())) + "\n");
        }
    }

    private void follow(DoubtfulForms form, Map<String, String> keys, String story) {
        String[] sets = keys.entrySet().stream()
                .map(key -> key.getKey() + "=" + key.getValue())
                .toArray(String[]::new);
        String errors = String.join("\n", study.errors(STUDY, sets));
        String told = story + keys + "\n" + errors + "\n";
        if (errors.isEmpty()) {
            assertRight(form, study.read(STUDY, sets), told);
            return;
        }
        Map<String, String> named = new TreeMap<>();
        List<Map<String, String>> cures = new ArrayList<>();
        form.answers.forEach((key, answer) -> {
            if (!answer.isEmpty()
                    && Pattern.compile("\\b" + key + "\\b").matcher(errors).find()
                    && !answer.equals(keys.get(path(key)))) {
                named.put(path(key), answer);
                assertThat(errors.contains(key + ": " + answer)
                                || !errors.contains(key + ": ")
                                || key.matches("layout|gaps"))
                        .as("%soffers the true %s", told, key)
                        .isTrue();
            }
        });
        if (!named.isEmpty()) {
            cures.add(named);
        }
        OFFER.matcher(errors)
                .results()
                .filter(offer -> !form.answers.containsKey(offer.group(1)))
                .map(offer -> Map.of(path(offer.group(1)), offer.group(2)))
                .distinct()
                .forEach(cures::add);
        assertThat(form.damaged || (!cures.isEmpty() && keys.size() < form.keys.size() + MOST_CURES))
                .as("%snames a cure", told)
                .isTrue();
        for (Map<String, String> cure : cures) {
            Map<String, String> cured = new TreeMap<>(keys);
            cured.putAll(cure);
            assertThat(cured).as("%soffers something new", told).isNotEqualTo(keys);
            follow(form, cured, told);
        }
    }

    private static String path(String key) {
        return (key.startsWith("inflow_") || key.equals("catchment_km2") ? "reservoirs.dam." : "inflows.") + key;
    }

    private static void assertRight(DoubtfulForms form, LoadedStudy loaded, String told) {
        if (!form.warning.isEmpty()) {
            assertThat(String.join("\n", loaded.warnings())).as(told).contains(form.warning);
            return;
        }
        InflowRecord record = loaded.study().base().inflows().record().at(StepLength.MONTH);
        assertThat(record.yearNames()).as(told).containsExactly(2020, 2021);
        assertThat(record.years().stream()
                        .flatMapToDouble(year -> IntStream.range(0, 12)
                                .mapToDouble(month -> year.localHm3()[0][month]
                                        * 1e6
                                        / year.steps().seconds(month)))
                        .toArray())
                .as(told)
                .containsExactly(form.flowsM3s, within(1e-9));
    }
}
