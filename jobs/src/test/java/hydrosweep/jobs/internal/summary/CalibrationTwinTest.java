package hydrosweep.jobs.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonParser;
import hydrosweep.jobs.Printed;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.schema.BackcastTables;
import hydrosweep.jobs.internal.schema.BackcastTables.By;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibrated;
import hydrosweep.jobs.internal.schema.BackcastTables.Calibration;
import hydrosweep.jobs.internal.schema.BackcastTables.Covered;
import hydrosweep.jobs.internal.schema.BackcastTables.Fit;
import hydrosweep.jobs.internal.schema.BackcastTables.MonthPair;
import hydrosweep.jobs.internal.schema.BackcastTables.Rung;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.schema.Period;
import hydrosweep.jobs.internal.schema.SeriesKey;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.schedule.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A run against meters that are made from known efficiencies and seeded noise. No plant has storage and every head is
 * 100 m, so a month's energy follows from its flow. The weir has no meter. Years come in pairs with opposite noise, so that this one fit is exact; MeterFactorsTest tries many on independent noise.
 */
class CalibrationTwinTest {
    private static final int FIRST_YEAR = 1901;
    private static final int YEARS = 120;
    /** What 1 m³/s makes in a month of 720 hours, at an efficiency of 1. */
    private static final double MWH = 9.81 * 100 / 1000 * 720;

    private static final SeriesKey RECORD = new SeriesKey("base", Mode.CASCADE, Source.HISTORICAL);
    private static final String STUDY = """
            reservoirs:
              - {id: dam, downstream: mill, storage_min_hm3: 1, storage_max_hm3: 1, level_m: 400, tailwater_m: 300,
                 turbine_max_m3s: 100, losses: 0.05}
              - {id: mill, downstream: weir, storage_min_hm3: 1, storage_max_hm3: 1, level_m: 300, tailwater_m: 200,
                 turbine_max_m3s: 100}
              - {id: weir, storage_min_hm3: 1, storage_max_hm3: 1, level_m: 200, tailwater_m: 100, turbine_max_m3s: 100}
            inflows: {file: flows.csv, unit: m3/s}
            calendar: {year_starts: oct, month_length: 30-days}
            output: {schedules: none}
            observed_generation: {file: made.csv, unit: MWh, calibrate: [1901, 2000]}
            observed_storage: {file: held.csv, unit: hm3}
            scenarios:
              - {name: foreseen, set: {operation.horizon: continuous}}
              - {name: replay, set: {operation.horizon: rules, reservoirs.dam.target_release_m3s: {file: flows.csv, column: dam}}}
              - {name: drier, set: {inflows.scale: 0.8}}
              - {name: drier-blind, set: {inflows.scale: 0.8, operation.horizon: rolling, operation.lookahead: 1}}
            """;

    @TempDir
    static Path folder;

    private static final Random RANDOM = new Random(1);
    private static final double[] FLOWS_M3S = RANDOM.doubles(YEARS / 2, 30, 50)
            .flatMap(flow -> DoubleStream.of(flow, flow))
            .toArray();
    private static RunFolder run;
    private static Summary summary;

    /** A year's errors at the dam and the mill, which go together. */
    private static double[] noise() {
        double common = 0.06 * RANDOM.nextGaussian();
        return new double[] {common + 0.03 * RANDOM.nextGaussian(), common + 0.03 * RANDOM.nextGaussian()};
    }

    private static double[] meteredMwh(double flowM3s, double[] noise) {
        return new double[] {
            12 * MWH * flowM3s * 0.8 * 0.95 * (1 + noise[0]), 12 * MWH * flowM3s * 0.99 * (1 + noise[1])
        };
    }

    @BeforeAll
    static void runTheTwin() throws IOException {
        StringBuilder flows = new StringBuilder("month,dam,mill,weir\n");
        StringBuilder made = new StringBuilder("month,dam,mill\n");
        double[] noise = {};
        for (int year = 0; year < YEARS; year++) {
            noise = year % 2 == 0 ? noise() : new double[] {-noise[0], -noise[1]};
            double[] mwh = meteredMwh(FLOWS_M3S[year], noise);
            for (int index = 0; index < 12; index++) {
                YearMonth month = YearMonth.of(FIRST_YEAR + year - 1, 10).plusMonths(index);
                flows.append(month + "," + FLOWS_M3S[year] + ",0,0\n");
                made.append(
                        month + "," + mwh[0] / 12 + "," + (year == YEARS - 1 && index > 8 ? "" : mwh[1] / 12) + "\n");
            }
        }
        Files.writeString(folder.resolve("flows.csv"), flows);
        Files.writeString(folder.resolve("made.csv"), made);
        Files.writeString(folder.resolve("held.csv"), "month,dam\n1950-08,0.98\n1950-09,0.96\n");
        Printed printed = Printed.by(
                "run", Files.writeString(folder.resolve("study.yaml"), STUDY), "--out", folder.resolve("run"));
        assertThat(printed.code()).as(printed.err()).isZero();
        run = RunFolder.open(Location.of(folder.resolve("run")));
        summary = Summary.read(run);
    }

    private static Calibration calibration(String plant) {
        return summary.calibrations().stream()
                .filter(row -> row.series().equals(RECORD) && plant.equals(row.reservoir()))
                .findFirst()
                .orElseThrow();
    }

    private static Calibrated calibrated(String scenario, @Nullable String plant) {
        return summary.calibrated().stream()
                .filter(row -> row.series().scenario().equals(scenario) && Objects.equals(plant, row.reservoir()))
                .findFirst()
                .orElseThrow();
    }

    private static String said(Topic topic) {
        return RunStatisticsTest.said(summary, topic);
    }

    @Test
    void theKnownEfficienciesComeBack() {
        assertThat(calibration("dam").impliedEfficiency()).isCloseTo(0.8, within(1e-6));
        assertThat(calibration("mill").impliedEfficiency()).isCloseTo(0.99, within(1e-6));
        assertThat(calibration("dam").impliedEfficiency())
                .isCloseTo(0.9 * calibration("dam").factor(), within(1e-6));
        assertThat(calibration("dam").checkYears()).isEqualTo(20);
        assertThat(calibration("dam").calibratedError())
                .isLessThan(calibration("dam").plainError());
        assertThat(said(Topic.CALIBRATION))
                .contains("No real plant", "implies at mill (", "take weir as modelled")
                .doesNotContain("dam (");
    }

    @Test
    void theCalibratedP90IsExceededInNineFreshYearsOfTen() {
        int count = 24_000;
        double atDamMwh = calibrated("base", "dam").p90Mwh();
        double ofWholeMwh = calibrated("base", null).p90Mwh();
        double atDam = 0;
        double ofWhole = 0;
        for (int year = 0; year < count; year++) {
            double flowM3s = FLOWS_M3S[year % YEARS];
            double[] mwh = meteredMwh(flowM3s, noise());
            atDam += mwh[0] > atDamMwh ? 1 : 0;
            ofWhole += mwh[0] + mwh[1] + 12 * MWH * flowM3s * 0.9 > ofWholeMwh ? 1 : 0;
        }

        assertThat(atDam / count).isBetween(0.88, 0.92);
        assertThat(ofWhole / count).isBetween(0.88, 0.92);
    }

    @Test
    void aTwinIsFittedAndAWhatIfKeepsItsEffect() {
        assertThat(calibrated("foreseen", null).fittedOn()).isEqualTo("foreseen");
        assertThat(calibrated("drier", null).fittedOn()).isEqualTo("base");
        assertThat(calibrated("drier", null).meanMwh())
                .isCloseTo(0.8 * calibrated("base", null).meanMwh(), withinPercentage(1e-4));
        assertThat(calibrated("drier-blind", null).meanMwh()).isNaN();
        assertThat(said(Topic.CALIBRATION)).contains("drier takes those of base", "none for drier-blind");
    }

    @Test
    void monthsAreComparedThoughNoScheduleIsKept() throws IOException {
        MonthPair september = run.rows(
                        BackcastTables.MONTHS,
                        row -> row.year() == 1950
                                && row.month() == Period.SEP
                                && row.reservoir().equals("dam"))
                .get(0);
        List<Fit> whole = summary.fits().stream()
                .filter(fit -> fit.series().equals(RECORD) && fit.reservoir() == null)
                .toList();

        assertThat(run.rows("schedules")).isEmpty();
        assertThat(september.modelledMwh()).isCloseTo(FLOWS_M3S[49] * MWH * 0.9 * 0.95, within(0.01));
        assertThat(whole).extracting(Fit::plants).containsExactly("dam, mill", "dam, mill", "dam", "dam");
        assertThat(whole)
                .extracting(Fit::covered)
                .containsExactly(
                        new Covered(119, 1, 1901, 2019),
                        new Covered(1437, 3, 1901, 2020),
                        new Covered(1, 0, 1950, 1950),
                        new Covered(2, 0, 1950, 1950));
        assertThat(whole.get(3).bias()).isCloseTo(0.03, within(1e-6));
        assertThat(said(Topic.POOR_FIT)).contains("at dam, its energy is", "above the meter", "horizon: rules");
    }

    @Test
    void theLadderHoldsTheTwinsAndEndsInTheCalibratedFigure() {
        List<Rung> ladder = summary.ladder();
        double meanMwh = 12 * MWH * Arrays.stream(FLOWS_M3S).average().orElseThrow() * 0.9 * 2.95;

        assertThat(ladder)
                .extracting(Ladder::label)
                .containsExactly("Perfect foresight", "Each year foreseen", "Calibrated");
        assertThat(ladder.get(1).meanMwh()).isCloseTo(meanMwh, withinPercentage(1e-4));
        assertThat(ladder.get(2).p90Mwh())
                .isEqualTo(calibrated(ladder.get(2).series().scenario(), null).p90Mwh());
        assertThat(SummaryText.of(summary, true))
                .contains("The ladder", "Quote scenario foreseen", "Calibrated net GWh");
        assertThat(said(Topic.FORESIGHT))
                .contains("Do not quote the calibrated", "no real plant")
                .doesNotContain("For a loan");
        assertThat(JsonParser.parseString(SummaryJson.of(summary))
                        .getAsJsonObject()
                        .getAsJsonArray("ladder"))
                .hasSize(3);
    }

    @Test
    void aFitThatIsRightOnlyOnAverageIsFaulted() {
        BiFunction<Double, Double, Optional<String>> faults =
                (modelledStd, correlation) -> FitFindings.ofEnergy(new Fit(
                        RECORD,
                        Horizon.YEAR,
                        "dam",
                        "dam",
                        Metric.ENERGY_MWH,
                        By.YEAR,
                        new Covered(12, 0, 2001, 2012),
                        1000,
                        1020,
                        100,
                        modelledStd,
                        20,
                        80,
                        0.02,
                        0.08,
                        correlation));

        assertThat(faults.apply(110.0, 0.75)).isEmpty();
        assertThat(faults.apply(170.0, 0.95).orElseThrow()).contains("varies by 170 MWh", "meter's 100 MWh");
        assertThat(faults.apply(90.0, 0.6).orElseThrow()).contains("correlation of only 0.60");
    }
}
