package hydrosweep.jobs.internal.input;

import static hydrosweep.jobs.internal.input.SmallStudy.NETWORK;
import static hydrosweep.jobs.internal.input.SmallStudy.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.operate.rules.DamRule;
import hydrosweep.model.internal.operate.rules.Rules;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.TraceSolver;
import hydrosweep.model.internal.study.Traces;
import hydrosweep.model.schedule.Mode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleKeysTest {
    private static final String RULES = "operation.horizon=rules";

    private final SmallStudy study;

    /** Monthly rows rise by 10 from 110 in January 2001, and daily ones by 0.5 from 100.5. */
    RuleKeysTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
        write("months.csv", 24, row -> YearMonth.of(2001, 1).plusMonths(row) + "," + (110 + 10 * row));
        write("long.csv", 36, row -> YearMonth.of(2001, 1).plusMonths(row) + ",20");
        write("firsts.csv", 24, row -> LocalDate.of(2001, 1, 1).plusMonths(row) + "," + (110 + 10 * row));
        write("lasts.csv", 24, row -> YearMonth.of(2001, 1).plusMonths(row).atEndOfMonth() + "," + (110 + 10 * row));
        write("year.csv", 12, row -> YearMonth.of(1990, 1).plusMonths(row) + "," + (110 + 31 * row));
        write("days.csv", 730, row -> LocalDate.of(2001, 1, 1).plusDays(row) + "," + (100.5 + 0.5 * row));
        write("weeks.csv", 104, row -> LocalDate.of(2001, 1, 7).plusWeeks(row) + "," + (103.5 + 3.5 * row));
        study.write(
                "curve.csv",
                Arrays.stream(Month.values())
                        .map(month -> month + ",2" + (10 + month.getValue()) + "\n")
                        .collect(Collectors.joining("", "Month,level (m)\n", "")));
    }

    private void write(String name, int rows, IntFunction<String> row) {
        study.write(
                name, IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", "date,storage\n", "\n")));
    }

    private static DamRule upper(Scenario scenario) {
        return Objects.requireNonNull(scenario.operation().rules().dams().get("upper"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage_hm3={file: days.csv}                    | month | 2001 | 1  | 129.5
            storage_hm3={file: days.csv}                    | week  | 2001 | 1  | 107
            storage_hm3={file: days.csv}                    | day   | 2001 | 1  | 101
            storage_hm3={file: days.csv}                    | month | 2009 | 1  | 220.75
            storage_hm3={file: weeks.csv, dates_mark: end}  | month | 2001 | 1  | 129.5
            storage_hm3={file: months.csv}                  | month | 2002 | 1  | 240
            storage_hm3={file: months.csv}                  | day   | 2001 | 44 | 115
            storage_hm3={file: lasts.csv}                   | month | 2001 | 1  | 120
            storage_hm3={file: firsts.csv}                  | month | 2001 | 1  | 120
            storage_hm3={file: firsts.csv, dates_mark: end} | month | 2001 | 1  | 130
            storage_hm3={file: year.csv}                    | day   | 2005 | 0  | 440
            storage_hm3={file: year.csv}                    | week  | 2005 | 0  | 374
            storage_af=200000                               | month | 2001 | 0  | 246.69637
            level_m={default: 230, jan: 210}                | day   | 2001 | 44 | 200
            level_m={by_year: {2000: 210, 2002: 230}}       | month | 2001 | 5  | 200
            storage_hm3={file: curve.csv, check_unit: no}   | day   | 2001 | 44 | 211.5
            """)
    void aGuideHoldsAtTheStepsEnd(String set, String length, int year, int step, double expectedHm3) {
        Scenario scenario = study.base(RULES, "calendar.step=" + length, "reservoirs.upper.guide_" + set);

        assertThat(upper(scenario).guideByStepHm3(scenario.calendar().steps(year))[step])
                .isCloseTo(expectedHm3, within(1e-5));
    }

    @Test
    void targetsTakeEveryFormAndOnlyTheirHorizonHasThem() {
        Scenario scenario = study.network(
                RULES,
                "reservoirs.upper.target_release_cfs={of: storage, x_unit: hm3, table: [[100, 0], [500, 1000]]}",
                "reservoirs.lower.target_release_m3s.jul=7",
                "links.pump.target_m3s={by_block: {night: 20, peak: 0}}");
        Rules rules = scenario.operation().rules();

        assertThat(Objects.requireNonNull(upper(scenario).targetM3sByStorage()).at(300))
                .isCloseTo(14.158, within(1e-3));
        assertThat(rules.dams().get("lower").targetM3s())
                .isEqualTo(Seasonal.byMonth(0, 0, 0, 0, 0, 0, 7, 0, 0, 0, 0, 0));
        assertThat(rules.linkTargetsM3s()).containsOnlyKeys("pump");
        assertThat(study.base("reservoirs.upper.target_release_m3s=5")
                        .operation()
                        .rules())
                .isEqualTo(Rules.NONE);
    }

    @Test
    void aRuleByYearFollowsTheYearsThatAnEnsembleStandsFor() {
        Scenario scenario = study.base(
                RULES,
                "ensemble={realizations: 1, years: 2, first_year: 2040, generator: bootstrap}",
                "reservoirs.upper.guide_storage_hm3={by_year: {2040: 450, 2041: 420}}");
        Traces traces = Traces.of(scenario);

        assertThat(new TraceSolver(scenario, traces::forecast).solve(Mode.CASCADE, traces.synthetic(1)))
                .map(year -> year.outcome().schedule().storageHm3(0, 11))
                .containsExactly(450.0, 420.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reservoirs.upper.guide_storage_hm3={by_block: {default: 200}}     | belongs to a whole step
            reservoirs.upper.guide_storage_hm3={by_year_type: {drier: 200}}   | is none of the year_types
            reservoirs.upper.guide_storage_hm3={file: curve.csv}              | is in m
            reservoirs.upper.guide_level_m={file: curve.csv, column: depth}   | depth
            reservoirs.upper.target_release_m3s={table: [[100, 0], [500, 9]]} | lacks of, what its x values are: storage
            reservoirs.upper.target_release_m3s=-1                            | -1
            links.pump.target_m3s={by_block: {nite: 3}}                       | is none of the blocks
            operation.objective=firm                                          | cannot know in advance
            """)
    void faultsAreNamed(String set, String words) {
        assertThat(study.errors(NETWORK, RULES, set)).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reservoirs.upper.guide_storage_hm3={default: 400, may: 600}           | is 600 hm3 in may, above the maximum 500 hm3
            reservoirs.upper.guide_storage_hm3=40                                 | is 40 hm3, below the minimum 100 hm3
            reservoirs.upper.guide_storage_hm3={file: months.csv}                 | set storage_start_hm3 to the storage on 2001-01-01
            reservoirs.upper={storage_start_hm3: 100, guide_storage_hm3: {file: firsts.csv}} | set dates_mark: end
            reservoirs.upper={storage_min_hm3: 500, target_release_m3s: 9}        | passes on what it gets
            reservoirs.upper={turbine_max_m3s: 0, guide_storage_hm3: 300}         | has no turbines
            reservoirs.upper.target_release_m3s={file: long.csv}                  | runs from 2001 to 2003, so 9 of the record
            operation.firm_power_mw=10                                            | a miss is only reported
            operation.horizon=continuous                                          | no scenario has operation.horizon: rules
            reservoirs.lower.guide_storage_hm3=null                               | no reservoir has a guide
            """)
    void likelySlipsAreWarnedOf(String set, String words) {
        assertThat(study.warnings(TEXT, RULES, "reservoirs.lower.guide_storage_hm3=50", set))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void rulesThatOneScenarioFollowsAreNoSlip() {
        String text = TEXT + "scenarios: [{name: ruled, set: {operation.horizon: rules}}]\n";

        assertThat(study.warnings(
                        text,
                        "reservoirs.upper.guide_storage_hm3={file: lasts.csv}",
                        "reservoirs.upper.storage_start_hm3=100"))
                .isEmpty();
    }
}
