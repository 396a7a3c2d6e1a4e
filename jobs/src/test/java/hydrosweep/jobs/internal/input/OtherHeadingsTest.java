package hydrosweep.jobs.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.internal.study.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Units and multipliers in the headings of files that hold no inflows, and what validate says of those files. */
class OtherHeadingsTest {
    private final SmallStudy study;

    OtherHeadingsTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    private void monthly(String heading, double value) {
        study.write(
                "other.csv",
                "month," + heading + "\n"
                        + IntStream.range(0, 24)
                                .mapToObj(at -> YearMonth.of(2001, 1).plusMonths(at) + "," + value + "\n")
                                .collect(Collectors.joining()));
    }

    private String errors(String set) {
        return String.join("\n", study.errors(SmallStudy.TEXT, set));
    }

    private String notes(String set) {
        return String.join("\n", study.read(SmallStudy.TEXT, set).notes());
    }

    @Test
    void aJumpIsNoOtherUnitIfItComesBackWithTheSeasonOrIsConfirmed() {
        for (int years : new int[] {1, 2}) {
            study.write(
                    "other.csv",
                    "month,upper (MWh)\n"
                            + IntStream.range(0, 24)
                                    .mapToObj(at -> YearMonth.of(2001, 1).plusMonths(at)
                                            + (at < 12 * years && at % 12 / 3 == 2 ? ",5000\n" : ",5\n"))
                                    .collect(Collectors.joining()));
            assertThat(study.warnings(SmallStudy.TEXT, "observed_generation={file: other.csv}"))
                    .filteredOn(warning -> warning.contains("times too high"))
                    .hasSize(2 - years);
            assertThat(study.warnings(SmallStudy.TEXT, "observed_generation={file: other.csv, check_unit: false}"))
                    .noneMatch(warning -> warning.contains("times too high"));
        }
    }

    @Test
    void aRoundedTotalAndThatOfASeasonRaiseNoAlarm() {
        String months = ",4".repeat(12);
        String table = "plant,year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Total,Total Apr-Jul,% of avg\n"
                + "upper,2001" + months + ",51,16,104\nupper,2002" + months + ",TOTAL,16,96\n";
        String set = "observed_generation={file: other.csv, unit: GWh}";
        for (int total : new int[] {46, 58}) {
            study.write("other.csv", table.replace("TOTAL", "" + total));
            assertThat(study.warnings(SmallStudy.TEXT, set))
                    .filteredOn(warning -> warning.contains("they disagree"))
                    .hasSize(total == 58 ? 1 : 0);
        }
    }

    @Test
    void generation() {
        String set = "observed_generation={file: other.csv}";
        for (String heading :
                List.of("upper (thousand MWh)", "upper (million kWh)", "upper (thousand megawatthours)")) {
            monthly(heading, 20);
            assertThat(notes(set)).as(heading).contains("240 GWh a year");
        }
        assertThat(errors("observed_generation={file: other.csv, unit: MWh}")).contains("set unit: GWh");
        monthly("upper (MWmed)", 20);
        assertThat(errors("observed_generation={file: other.csv, unit: MWh}")).contains("units of power");
        monthly("upper (GWh/day)", 20);
        assertThat(errors(set)).contains("is a rate");
        monthly("upper (thousands)", 20);
        assertThat(errors("observed_generation={file: other.csv, unit: MWh}"))
                .contains("multiplier that is not understood");
    }

    @Test
    void storage() {
        monthly("upper (million acre-feet)", 0.25);
        assertThat(study.read(SmallStudy.TEXT, "observed_storage=other.csv")
                        .study()
                        .observed()
                        .storagesHm3()
                        .get(0)
                        .value())
                .isBetween(308.3, 308.4);
    }

    @Test
    void prices() {
        String set = "price_per_mwh={file: other.csv}";
        for (String heading : List.of("Price (cents/MWh)", "Price (1000 VND/MWh)", "ct/kWh", "Price (x100)")) {
            monthly(heading, 45);
            assertThat(errors(set)).as(heading).contains("is not a price per MWh");
        }
        monthly("Load", 45);
        assertThat(String.join("\n", study.warnings(SmallStudy.TEXT, set))).contains("headed as something else");
    }

    @Test
    void datedValues() {
        monthly("demand (1000 m3/h)", 3.6);
        assertThat(errors("reservoirs.upper.withdrawal_m3s={file: other.csv}")).contains("set unit: '1000 m3/h'");
        assertThat(notes("reservoirs.upper.withdrawal_m3s={file: other.csv, unit: 1000 m3/h}"))
                .contains("other.csv: dated values", "24 rows", "mean 3.6");
    }

    @Test
    void evaporationMayBeADailyRate() {
        monthly("pan (mm/day)", 3);
        assertThat(errors("reservoirs.upper.evaporation_mm={file: other.csv}")).contains("is in mm/day");
        Scenario base = study.base("reservoirs.upper.evaporation_mm={file: other.csv, unit: mm/day}");
        assertThat(SmallStudy.upper(base).evaporationMm().at(base.calendar().steps(2001), 0))
                .isEqualTo(93);
    }

    @Test
    void rangesOfHoursMayNotOverlap() {
        study.write(
                "other.csv",
                "date,hours,price\n"
                        + LocalDate.of(2001, 1, 1)
                                .datesUntil(LocalDate.of(2002, 1, 1))
                                .map(day -> day + ",00-24,40\n" + day + ",08-20,60\n")
                                .collect(Collectors.joining()));
        assertThat(errors("price_per_mwh={file: other.csv}")).contains("the hours of 2001-01-01 overlap");
    }

    @Test
    void generationMayHaveItsYearAfterItsMonths() {
        study.write(
                "other.csv",
                "Plant"
                        + Arrays.stream(Month.values())
                                .map(month -> ",Netgen " + month)
                                .collect(Collectors.joining()) + ",Total,YEAR\n" + "upper" + ",20".repeat(12)
                        + ",240,2001\nupper" + ",10".repeat(12) + ",120,2002\n");
        assertThat(notes("observed_generation={file: other.csv, unit: GWh}"))
                .contains("months used: 24; 180 GWh a year");
    }

    @Test
    void curves() {
        study.write("curve.csv", "Storage (hm3),Area (1000 ha)\n100,1\n500,2\n");
        assertThat(errors("reservoirs.upper.area_km2={file: curve.csv}")).contains("multiplier 1000");
    }

    @Test
    void aCatchmentBelongsToADepth() {
        assertThat(errors("inflows.unit=mm/day"))
                .contains("upper has its inflow in mm/day, and so needs catchment_km2");
        assertThat(String.join("\n", study.warnings(SmallStudy.TEXT, "reservoirs.upper.catchment_km2=100")))
                .contains("has no effect");
    }
}
