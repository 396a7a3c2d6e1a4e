package hydrosweep.jobs.internal.input;

import static hydrosweep.jobs.internal.input.SmallStudy.TEXT;
import static hydrosweep.jobs.internal.input.SmallStudy.upper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.input.LoadedStudy.InputFile;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.GeneratorKind;
import hydrosweep.model.internal.study.Ensemble;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.HeadAt;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import java.nio.file.Path;
import java.time.Month;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyKeysTest {
    private final SmallStudy study;

    StudyKeysTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    @Test
    void absentKeysTakeTheirDefaults() {
        Scenario base = study.base("calendar=null");

        assertThat(base.calendar().firstMonth()).isEqualTo(Month.OCTOBER);
        assertThat(base.calendar().monthLength()).isEqualTo(MonthLength.CALENDAR);
        assertThat(base.inflows().years()).hasSize(11).startsWith(2002);
        assertThat(base.inflows().picked()).isFalse();
        assertThat(base.operation().modes()).containsExactly(Mode.CASCADE);
        assertThat(base.operation().options().headAt()).isEqualTo(HeadAt.MEAN);
        assertThat(base.operation().options().starts()).isEmpty();
        assertThat(base.ensemble()).isNull();
        assertThat(upper(base).efficiency()).isEqualTo(0.9);
        assertThat(upper(base).storageEndHm3(Month.SEPTEMBER)).isEqualTo(500);
        assertThat(study.base("ensemble.realizations=3").ensemble())
                .isEqualTo(new Ensemble(3, 12, GeneratorKind.PAR, 1));
    }

    @Test
    void everySettingReachesTheScenario() {
        Scenario base = study.read(TEXT + """
                operation: {objective: revenue, head_at: end, horizon: rolling, forecast: persistence, firm_power_mw: 20}
                solver: {starts: 7, seed: 9007199254740993}
                ensemble: {realizations: 1e3, years: 25, generator: kirsch, seed: 4}
                price_per_mwh: {default: 60, jul: -5}
                targets: {energy_mwh: 300000, power_mw: {default: 10, jan: 30}}
                """, "calendar.step=week").study().base();

        assertThat(base.calendar().stepLength()).isEqualTo(StepLength.WEEK);
        assertThat(base.operation().horizon()).isEqualTo(Horizon.ROLLING);
        assertThat(base.operation().forecast()).isEqualTo(ForecastKind.PERSISTENCE);
        assertThat(base.operation().lookaheadSteps()).isEqualTo(52);
        assertThat(base.operation().options().objective()).isEqualTo(Objective.REVENUE);
        assertThat(base.operation().options().firmPowerMw()).isEqualTo(20);
        assertThat(base.operation().options().starts()).hasValue(7);
        assertThat(base.operation().options().seed()).isEqualTo(9_007_199_254_740_993L);
        assertThat(base.ensemble()).isEqualTo(new Ensemble(1000, 25, GeneratorKind.KIRSCH, 4));
        assertThat(Objects.requireNonNull(base.operation().options().prices())
                        .perMwh(base.calendar().steps(2001), 27))
                .isEqualTo(-5);
        assertThat(base.targets().annualEnergyMwh()).isEqualTo(300_000);
        assertThat(Objects.requireNonNull(base.targets().powerMw()).in(Month.JANUARY))
                .isEqualTo(30);
    }

    @Test
    void usUnitsBecomeMetric() {
        Reservoir dam = upper(study.base("""
                reservoirs.upper={storage_min_af: 100000, storage_max_m3: 5e8, turbine_max_cfs: 2000, head_loss_ft: 10,
                  level_ft: {polynomial: [700, 0.0002], x_unit: acre-ft}, area_acres: 2500, evaporation_in: 2,
                  tailwater_ft: {table: [[0, 450], [2000, 460]], x_unit: cfs}}"""));

        assertThat(dam.storageMinHm3().min()).isCloseTo(123.348184, within(1e-6));
        assertThat(dam.storageMaxHm3().max()).isCloseTo(500, within(1e-9));
        assertThat(dam.turbineMaxM3s().max()).isCloseTo(56.633693, within(1e-6));
        assertThat(dam.headLossM()).isCloseTo(3.048, within(1e-12));
        assertThat(dam.levelM().at(123.348184)).isCloseTo(720 * 0.3048, within(1e-6));
        assertThat(dam.tailwaterM().at(56.633693 / 2)).isCloseTo(455 * 0.3048, within(1e-6));
        assertThat(dam.areaKm2().at(0)).isCloseTo(10.117141, within(1e-6));
        assertThat(dam.evaporationMm().max()).isCloseTo(50.8, within(1e-12));
    }

    @Test
    void levelsStandForStorages() {
        Scenario base = study.base(
                "reservoirs.upper.level_max_m={default: 240, apr: 230}",
                "reservoirs.upper.level_min_m=210",
                "reservoirs.lower.level_min_m=133",
                "reservoirs.lower.level_start_m=135");
        Reservoir lower = base.cascade().reservoir(1);

        assertThat(upper(base).storageMinHm3()).isEqualTo(Seasonal.constant(100));
        assertThat(upper(base).storageMaxHm3().in(Month.APRIL)).isEqualTo(300);
        assertThat(upper(base).storageMaxHm3().in(Month.MAY)).isEqualTo(500);
        assertThat(lower.storageMinHm3().min()).isCloseTo(30, within(1e-9));
        assertThat(lower.storageStartHm3(Month.DECEMBER)).isCloseTo(50, within(1e-9));
    }

    @Test
    void aLevelIsFoundOnTheRisingSideOfAPolynomial() {
        // 130 + 0.2 s − 0.001 s² is 137.5 at s = 50 and again at s = 150.
        Scenario base = study.base(
                "reservoirs.lower.level_m.polynomial=[130, 0.2, -0.001]", "reservoirs.lower.level_max_m=137.5");

        assertThat(base.cascade().reservoir(1).storageMaxHm3().max()).isCloseTo(50, within(1e-9));
    }

    @Test
    void yearsArePickedByNameAndByWater() {
        Scenario base = study.base("inflows.years=[wettest, 2004-2005, average, driest]", "inflows.period=2002-2010");

        assertThat(base.inflows().years()).containsExactly(2002, 2004, 2005, 2010);
        assertThat(base.inflows().averageYear()).isTrue();
        assertThat(base.inflows().picked()).isTrue();
        assertThat(study.base("inflows.years=all,average").inflows().picked()).isFalse();
    }

    @Test
    void pathsStartFromTheFileThatNamesThem() {
        study.write("dams/curve.csv", "level,volume\n240,500\n230,300\n210,100\n");
        String dams = TEXT.substring(TEXT.indexOf("reservoirs:"), TEXT.indexOf("inflows:"));
        study.write(
                "dams/all.yaml",
                dams.replaceFirst("\\{table.*", "{file: curve.csv, x_column: volume, y_column: level}"));

        LoadedStudy loaded =
                study.read(TEXT.replace(dams, "reservoirs: dams/all.yaml\n"), "reservoirs.upper.losses=2%");

        assertThat(upper(loaded.study().base()).levelM().at(300)).isEqualTo(230);
        assertThat(upper(loaded.study().base()).losses()).isEqualTo(0.02);
        assertThat(loaded.inputs())
                .extracting(InputFile::name)
                .containsExactly("study.yaml", "dams/all.yaml", "dams/curve.csv", "inflows.csv");
    }

    @Test
    void aDamTakesAWeightedSumOrAFileOfItsOwn() {
        String months = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> "01." + month + ".2001;2,5\n")
                .collect(Collectors.joining());
        study.write("gauge.txt", "date;flow\n" + months);

        Scenario base = study.base(
                "reservoirs.upper.inflow_columns={upper: 0.5, lower: 2}",
                "reservoirs.lower.inflow_file={file: gauge.txt, unit: hm3, date_order: dmy}");

        double[][] firstYear = base.inflows().record().years().get(0).localHm3();
        assertThat(firstYear[0][0]).isCloseTo((0.5 * 31 + 2 * 5) * 31 * 0.0864, within(1e-9));
        assertThat(firstYear[1][0]).isEqualTo(2.5);
    }

    @Test
    void observedYearsWithDaysMissingAreLeftOut() {
        study.write(
                "made.csv",
                "plant,year,gwh,days_covered\nupper,2003,250.5,365\nupper,2004,100,200\nlower,2003,90,365\n");

        LoadedStudy loaded = study.read(TEXT + "observed_generation: made.csv\n");

        assertThat(loaded.study().observed().yearlyEnergy())
                .containsExactlyInAnyOrder(
                        new YearEnergy("upper", 2003, 250_500), new YearEnergy("lower", 2003, 90_000));
        assertThat(loaded.warnings()).singleElement().asString().contains("1 of 3 plant-years with days missing");
    }

    @Test
    void theResolvedStudyHasTheEditsAndTheDefaults() {
        Map<String, Object> resolved =
                study.read(TEXT, "ensemble.realizations=5e2").resolved();

        assertThat(resolved.get("ensemble"))
                .isEqualTo(Map.of("realizations", 500L, "years", 12L, "generator", "par", "seed", 1L));
        assertThat(resolved.get("calendar"))
                .isEqualTo(Map.of("year_starts", "jan", "month_length", "calendar", "step", "month"));
        assertThat(resolved.get("reservoirs").toString()).contains("turbine_max_m3s=64.9", "efficiency=0.9");
    }

    @Test
    void wrongLayoutKeysAreAllNamed() {
        assertThat(study.errors(
                        TEXT, "inflows={decimal: x, encoding: no such, where: 1, time_zone: Atlantis, layout: []}"))
                .extracting(error -> error.replaceFirst(".*: inflows\\.(\\w+) .*", "$1"))
                .containsExactlyInAnyOrder("decimal", "encoding", "where", "time_zone", "layout");
    }

    @Test
    void aStudyAndTheLibraryHaveTheSameDefaults() {
        Reservoir read = upper(study.base());
        Reservoir built = Reservoir.builder("upper")
                .downstream("lower")
                .storageMinHm3(read.storageMinHm3())
                .storageMaxHm3(read.storageMaxHm3())
                .levelM(read.levelM())
                .tailwaterM(read.tailwaterM())
                .turbineMaxM3s(read.turbineMaxM3s())
                .build();

        assertThat(read)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(built);
    }
}
