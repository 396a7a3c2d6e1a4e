package hydrosweep.jobs.internal.input;

import static hydrosweep.jobs.internal.input.SmallStudy.NETWORK;
import static hydrosweep.jobs.internal.input.SmallStudy.TEXT;
import static hydrosweep.jobs.internal.input.SmallStudy.upper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.Printed;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Site;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Obligation;
import hydrosweep.model.schedule.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkKeysTest {
    private static final YearCalendar MONTHS = YearCalendar.of(Month.JANUARY, MonthLength.CALENDAR, StepLength.MONTH);
    private static final int JULY = 6;

    private final SmallStudy study;

    NetworkKeysTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    private static double inJuly(Scenario scenario, Seasonal value, int year, String type, int block) {
        return value.at(
                MONTHS.steps(year).ofYearType(type),
                JULY,
                scenario.operation().options().blocks(),
                block);
    }

    @Test
    void everyElementReachesTheScenario() {
        Scenario scenario = study.network(
                "junctions.gorge={travel_time_h: 5, withdrawal_cfs: 100, return_to: lower, return_share: 30%, or_inflow: yes}",
                "links.canal={min_m3s: 1, travel_time_h: 7}",
                "links.pump={lift_ft: 400, price_per_mwh: 12}",
                "groups.both.min_mw=3",
                "operation.priorities=[withdrawal, Link-Min]",
                "ensemble={realizations: 2, first_year: 2040}");
        Junction gorge = scenario.cascade().junctions().get(0);
        Link canal = scenario.cascade().links().get(0);
        Link pump = scenario.cascade().links().get(1);
        Group both = scenario.cascade().groups().get(0);
        Options options = scenario.operation().options();

        assertThat(gorge)
                .extracting(Junction::travelTimeH, Junction::returnTo, Junction::returnShare, Junction::orInflow)
                .containsExactly(5.0, "lower", 0.3, true);
        assertThat(gorge.withdrawalM3s().max()).isCloseTo(2.8317, within(1e-4));
        assertThat(canal)
                .extracting(Link::to, Link::isPump, Link::minM3s, Link::travelTimeH)
                .containsExactly(null, false, Seasonal.constant(1), 7.0);
        assertThat(pump.liftM().orElseThrow()).isCloseTo(121.92, within(1e-9));
        assertThat(Objects.requireNonNull(pump.pricePerMwh()).perMwh()).isEqualTo(Seasonal.constant(12));
        assertThat(List.of(both.minMw().max(), both.maxMw().max())).containsExactly(3.0, 70.0);
        assertThat(options.blocks().share(MONTHS.steps(2001), 0, 1)).isEqualTo(0.75);
        assertThat(Objects.requireNonNull(options.yearTypes()).typeOf(92)).isEqualTo("wet");
        assertThat(options.priorities()).startsWith(Obligation.WITHDRAWAL, Obligation.LINK_MIN, Obligation.SPILL_MAX);
        assertThat(Objects.requireNonNull(scenario.ensemble()).firstYear()).isEqualTo(2040);
    }

    @Test
    void aPlantsNumbersMayBeCurvesInAnyUnit() {
        study.write("losses.csv", "flow,loss\n0,0\n30,1\n70,5\n");
        Reservoir upper = upper(study.network(
                "reservoirs.upper.efficiency={of: head, table: [[200, 0.8], [350, 0.9]], x_unit: ft}",
                "reservoirs.upper.turbine_max_cfs={of: head, polynomial: [1000, 10], x_unit: m}",
                "reservoirs.upper.head_loss_m={file: losses.csv}"));

        assertThat(Objects.requireNonNull(upper.efficiencyByHead()).at(83.82)).isCloseTo(0.85, within(1e-9));
        assertThat(upper.efficiencyByFlow()).isNull();
        assertThat(upper.turbineMaxM3s().max()).isCloseTo(56.634, within(1e-3));
        assertThat(Objects.requireNonNull(upper.headLossMByFlow()).at(30)).isEqualTo(1);
        assertThat(upper.headLossM()).isZero();
    }

    @Test
    void formsNestAndConvertTheirUnits() {
        Scenario scenario = study.network(
                "reservoirs.upper.min_release_m3s={by_year: {2010: 2, 2020: {by_year_type: {dry: 4, default: {default: 6, jul: {by_block: {peak: 12, night: 8}}}}}}}",
                "reservoirs.upper.level_min_m={by_year_type: {dry: 210, wet: 230}}");
        Seasonal owed = upper(scenario).minReleaseM3s();

        assertThat(inJuly(scenario, owed, 2001, "wet", 0)).isEqualTo(2);
        assertThat(inJuly(scenario, owed, 2015, "dry", 0)).isEqualTo(3);
        assertThat(inJuly(scenario, owed, 2015, "wet", 0)).isEqualTo(7);
        assertThat(inJuly(scenario, owed, 2050, "wet", 1)).isEqualTo(8);
        assertThat(inJuly(scenario, upper(scenario).storageMinHm3(), 2001, "wet", 0))
                .isEqualTo(300);
    }

    @Test
    void aPathChangesOnePartAndLeavesTheOthers() {
        Scenario scenario = study.network(
                "reservoirs.upper.capacity_mw={by_year: {2020: 40, 2040: 40}}",
                "reservoirs.upper.capacity_mw.by_year.2030=60",
                "reservoirs.upper.capacity_mw.jan=50",
                "junctions.*.min_release_m3s.by_block.peak=9",
                "reservoirs.upper.spill_max_m3s.by_year_type.dry=1",
                "blocks.peak.share=0.1",
                "links.canal=null");
        Reservoir upper = upper(scenario);
        Seasonal owed = scenario.cascade().junctions().get(0).minReleaseM3s();

        assertThat(inJuly(scenario, upper.capacityMw(), 2025, "dry", 0)).isEqualTo(50);
        assertThat(upper.capacityMw().at(MONTHS.steps(2030), 0)).isEqualTo(50);
        assertThat(List.of(inJuly(scenario, owed, 2001, "dry", 0), inJuly(scenario, owed, 2001, "dry", 1)))
                .containsExactly(9.0, 2.0);
        assertThat(inJuly(scenario, upper.spillMaxM3s(), 2001, "wet", 0)).isInfinite();
        assertThat(scenario.operation().options().blocks().sharesButLast()).containsExactly(Seasonal.constant(0.1));
        assertThat(scenario.cascade().links()).extracting(Link::id).containsExactly("pump");
        assertThat(study.base("links.out={id: out, from: lower, max_m3s: 1}")
                        .cascade()
                        .links())
                .hasSize(1);
    }

    @Test
    void aScenarioWithOtherBlocksChecksTheReservoirsAgain() {
        assertThat(study.errors(
                        NETWORK,
                        "reservoirs.upper.must_run_m3s={by_block: {peak: 1, night: 0}}",
                        "scenarios=[{name: flat, set: {blocks: null}}]"))
                .singleElement()
                .asString()
                .contains("in scenario flat", "must_run_m3s.by_block needs blocks");
    }

    @Test
    void theFileOfReservoirsMayHoldTheRestOfTheNetwork() {
        String dams = TEXT.substring(TEXT.indexOf("reservoirs:"), TEXT.indexOf("inflows:"));
        study.write("plain.yaml", dams);
        study.write("network.yaml", dams + "links: [{id: out, from: lower, max_m3s: 1}]\n");
        String text = TEXT.replace(dams, "reservoirs: network.yaml\n");

        List<Scenario> scenarios = study.read(
                        text, "links.out.max_m3s=3", "scenarios=[{name: plain, set: {reservoirs: plain.yaml}}]")
                .study()
                .scenarios();

        assertThat(scenarios.get(0).cascade().links()).extracting(Link::maxM3s).containsExactly(Seasonal.constant(3));
        assertThat(scenarios.get(1).cascade().links()).isEmpty();
        assertThat(study.errors(text + "links: []\n"))
                .singleElement()
                .asString()
                .contains("links is in network.yaml too");
    }

    @Test
    void aJunctionIsASiteOnlyIfItHasAnInflow() {
        assertThat(study.network().cascade().sites()).extracting(Site::id).containsExactly("upper", "lower");
        assertThat(study.network("junctions.gorge.inflow_columns={lower: 0.5}")
                        .cascade()
                        .sites())
                .hasSize(3);

        study.write(
                "inflows.csv",
                SmallStudy.flows().replace("lower\n", "lower,Gorge\n").replace(",5\n", ",70,60\n"));
        Scenario total = study.network("inflows.kind=total");
        double[][] localHm3 = total.inflows().record().years().get(0).localHm3();

        assertThat(total.cascade().sites()).extracting(Site::id).containsExactly("upper", "gorge", "lower");
        assertThat(Arrays.stream(localHm3).mapToDouble(site -> site[0] / 2.6784).toArray())
                .containsExactly(new double[] {31, 29, 10}, within(1e-9));
        assertThat(study.network("junctions.gorge.inflow_columns=[]").cascade().sites())
                .hasSize(2);
    }

    @Test
    void aColumnThatNothingReadsIsPointedOutAtAJunctionWithoutInflow() {
        study.write(
                "inflows.csv",
                SmallStudy.flows().replace("lower\n", "lower,Intake (m3/s)\n").replace(",5\n", ",5,1\n"));

        assertThat(study.warnings(NETWORK))
                .singleElement()
                .asString()
                .contains("junctions.gorge has no inflow", "'Intake (m3/s)'", "inflow_columns");
        assertThat(study.warnings(NETWORK, "junctions.gorge.inflow_columns=[]")).isEmpty();
        assertThat(study.warnings(NETWORK, "reservoirs.lower.inflow_columns=[lower, Intake]"))
                .isEmpty();
    }

    @Test
    void validateDescribesTheNetworkAndGenerateWritesItsSites() throws IOException {
        Path file = study.write("network.yaml", NETWORK);
        Path drawn = file.resolveSibling("drawn.csv");

        // January's flow is 31 m3/s in 2001 and grows by 1 a year; 92 hm3 are 34.3 m3/s.
        assertThat(Printed.by("validate", file).out().replaceAll(" +", " "))
                .contains(
                        "gorge lower no inflow 42.0",
                        "canal gorge out of the river 0 6",
                        "pump lower upper 0 20 0.87 74 to 108",
                        "both upper, lower 0 70",
                        "peak 6",
                        "dry: 4 of the record's 12 years",
                        "is valid.");
        Printed.by(
                "generate",
                file,
                "--out",
                drawn,
                "--set",
                "ensemble.realizations=1",
                "--set",
                "junctions.gorge.inflow_columns=lower");
        assertThat(Files.readAllLines(drawn).get(0)).endsWith("upper_hm3,gorge_hm3,lower_hm3");
    }

    @Test
    void validateShowsWithdrawalsAvailabilityAndWhichPricesApply() {
        StringBuilder prices = new StringBuilder("time,price\n");
        for (LocalDate day = LocalDate.of(2030, 1, 1); day.getYear() == 2030; day = day.plusDays(1)) {
            for (int hour = 0; hour < 24; hour++) {
                prices.append(day.atTime(hour, 0) + (hour < 18 ? ",20\n" : ",80\n"));
            }
        }
        study.write("prices.csv", prices.toString());
        String text = NETWORK
                + "price_per_mwh: {file: prices.csv}\nensemble: {realizations: 1, years: 4, first_year: 2029}\n";
        Printed printed = Printed.by(
                "validate",
                study.write("network.yaml", text),
                "--set=junctions.gorge.withdrawal_m3s={default: 0, jul: 7}",
                "--set=reservoirs.upper.availability={by_year: {2029: 0, 2030: 1}}");

        assertThat(printed.err()).doesNotContain("availability");
        assertThat(printed.out().replaceAll(" +", " "))
                .contains(
                        " 2 0 to 7\n",
                        "upper: 0% in the record, 75% in the ensemble's years",
                        "peak 6 80 80",
                        "night 18 20 20",
                        "prices.csv",
                        "takes the prices of the year that it stands for (2029 to 2032)");
        assertThat(study.read(text, "blocks=null").notes())
                .anyMatch(note -> note.contains("not those of the year that it stands for (2029 to 2032)"));
    }
}
