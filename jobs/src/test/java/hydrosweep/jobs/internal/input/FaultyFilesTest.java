package hydrosweep.jobs.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.input.checks.MeanFlows;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small synthetic studies, each with a fault that was first met in a public file. */
class FaultyFilesTest {
    /** Of the monthly flows that most of them have. */
    private static final double MEAN_M3S = 25.23;

    private static final double MAY_HM3 = 214.272;

    private static LoadedStudy read(String folder, String... sets) {
        return StudyReader.read(
                Location.of(Path.of("src/test/resources/faulty-files", folder, "study.yaml")), List.of(sets));
    }

    private static void assertRefused(String folder, String... words) {
        assertThatThrownBy(() -> read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    private static void assertMean(double m3s, LoadedStudy loaded) {
        assertThat(new MeanFlows(loaded.study().base()).localM3s("dam")).isCloseTo(m3s, within(0.005));
    }

    private static double mayHm3(LoadedStudy loaded) {
        return loaded.study().base().inflows().record().years().get(0).localHm3()[0][4];
    }

    private static String notes(LoadedStudy loaded) {
        return String.join("\n", loaded.notes());
    }

    @Test
    void aHeadingOfTwoWordsDoesNotShiftTheMonths() {
        LoadedStudy loaded = read("01-matrix-months-shifted");
        assertThat(new MeanFlows(loaded.study().base()).totalHm3PerYear("dam")).isEqualTo(302);
        assertThat(notes(loaded)).contains("'TOTAL' agrees with the sum of its months in 4 of 4");
    }

    @Test
    void aRepeatedNegativeValueIsACode() {
        assertRefused("02-repeated-gap-code", "missing_values: [-100]");
        assertThat(new MeanFlows(read("02-repeated-gap-code", "inflows={missing_values: [-100], gaps: interpolate}")
                                .study()
                                .base())
                        .localM3s("dam"))
                .isCloseTo(9.5, within(0.05));
    }

    @Test
    void readingsAreAveragedByTime() {
        assertMean(15, read("03-uneven-readings"));
        assertMean(20, read("21-readings-seconds-apart"));
    }

    @Test
    void aMultiplierInACurvesHeadingIsUnderstood() {
        assertRefused("04-multiplier-in-heading", "x_unit: maf");
        LoadedStudy loaded = read(
                "04-multiplier-in-heading",
                "reservoirs.dam.level_ft={file: survey.csv, x_column: Storage, y_column: Level, x_unit: maf}");
        Reservoir dam = loaded.study().base().cascade().reservoir(0);
        assertThat(dam.storageMaxHm3().max() - dam.storageMinHm3().min()).isCloseTo(123.3, within(0.05));
        assertThat(notes(loaded))
                .contains("survey.csv: a curve", "4 points", "(0.01 to 0.11 maf)", "(1000 to 1120 ft)");
    }

    @Test
    void aUnitInAnotherSpellingIsChecked() {
        assertRefused("05-unit-spelling-unchecked", "ls-1", "unit: l/s");
        assertThat(mayHm3(read("05-unit-spelling-unchecked", "inflows.unit=l/s")))
                .isCloseTo(MAY_HM3 / 1000, within(1e-9));
    }

    @Test
    void rangesOfHoursAreTimes() {
        LoadedStudy loaded = read("06-hour-ranges");
        assertThat(notes(loaded)).contains("mean 43;");
        Scenario base = loaded.study().base();
        Steps year = base.calendar().steps(2021);
        double revenue = IntStream.range(0, year.count())
                .mapToDouble(step -> base.operation().options().prices().perMwh(year, step)
                        * 0.9
                        * 9.81e-3
                        * 20
                        * 100
                        * year.seconds(step)
                        / 3600)
                .sum();
        assertThat(revenue).isCloseTo(6_651_415, within(1.0));
    }

    @Test
    void theMonthIsNotItsPlaceInTheWaterYear() {
        assertThat(mayHm3(read("07-water-year-month-index"))).isCloseTo(MAY_HM3, within(1e-9));
    }

    @Test
    void stampsThatMayEndTheirPeriodsAreAskedAbout() {
        assertRefused("08-period-end-stamps", "dates_mark: end");
        assertThat(mayHm3(read("08-period-end-stamps", "inflows.dates_mark=end")))
                .isCloseTo(MAY_HM3, within(1e-9));
    }

    @Test
    void rowsMayLackUnusedLastCells() {
        assertMean(MEAN_M3S, read("09-short-rows"));
    }

    @Test
    void realizationsMayBeColumns() {
        Ensemble ensemble = read("10-ensemble-layout").study().base().ensemble();
        assertThat(List.of(ensemble.realizations(), ensemble.years())).containsExactly(3, 2);
        assertThat(ensemble.supplied().realization(3).years().get(1).localHm3()[0][4])
                .isCloseTo(MAY_HM3 * 82 / 80, within(1e-9));
    }

    @Test
    void aModelsYearHasNoLeapDay() {
        Ensemble ensemble = read("11-model-calendars").study().base().ensemble();
        assertThat(List.of(ensemble.realizations(), ensemble.years())).containsExactly(2, 1);
        assertThat(ensemble.supplied()
                        .realization(1)
                        .at(StepLength.MONTH)
                        .years()
                        .get(0)
                        .localHm3()[0][1])
                .isCloseTo(12 * 29 * 0.0864, within(1e-9));
    }

    @Test
    void generationMayBeMonthly() {
        Study study = read("12-monthly-generation").study();
        assertThat(study.observed().wholeYears(study.base().calendar()))
                .extracting(year -> year.energyMwh())
                .containsExactly(114_000.0, 114_000.0);
        assertThat(notes(read("23-monthly-generation-misread"))).contains("months used: 36; 39 GWh a year");
    }

    @Test
    void valuesWithoutDatesCountFromAFirstDate() {
        assertRefused("13-values-without-dates", "first_date");
        assertMean(MEAN_M3S, read("13-values-without-dates", "inflows.first_date=2021-01-01"));
    }

    @Test
    void oddDatesTakeAPattern() {
        assertRefused("14-odd-date-parts", "date_pattern");
        assertMean(MEAN_M3S, read("14-odd-date-parts", "inflows.date_pattern=Myy d"));
    }

    @Test
    void aStretchInAnotherUnitIsNamed() {
        assertThat(read("15-scale-break-unnoticed").warnings())
                .singleElement()
                .asString()
                .contains("2022-03 to 2022-07", "thousand times too low");
    }

    @Test
    void aPriceFileIsShown() {
        assertThat(notes(read("16-price-file-not-shown")))
                .contains("prices.csv", "column 'price', daily prices, 2021-01-01 to 2021-12-31, mean 45");
    }

    @Test
    void yearsWithRowsButNoFlowsAreNamed() {
        assertThat(read("17-blank-years-dropped").warnings())
                .singleElement()
                .asString()
                .contains("rows but no flows", "2020-2022");
    }

    @Test
    void aStorageInCubicMetresIsDoubted() {
        assertThat(read("19-storage-in-m3").warnings())
                .singleElement()
                .asString()
                .contains("Check the unit")
                .doesNotContain("continuous");
    }

    @Test
    void aMatrixMayNumberItsSitesFirst() {
        assertMean(MEAN_M3S, read("20-site-first-matrix"));
    }

    @Test
    void gaugesMayFollowOneAnother() {
        assertRefused("22-spliced-gauges", "inflow_combine: first");
        assertMean(MEAN_M3S, read("22-spliced-gauges", "reservoirs.dam.inflow_combine=first"));
    }
}
