package hydrosweep.jobs.internal.input;

import static hydrosweep.jobs.internal.input.SmallStudy.NETWORK;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkProblemsTest {
    /** A third dam on a river of its own, whose pool lies above the upper dam's tailwater and below its pool. */
    private static final String SIDE =
            "reservoirs.side={id: side, storage_min_hm3: 1, storage_max_hm3: 9, level_m: 180, tailwater_m: 150, turbine_max_m3s: 9, inflow_columns: lower}";

    private final SmallStudy study;

    NetworkProblemsTest(@TempDir Path folder) {
        study = new SmallStudy(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            junctions.gorge.downstream=lowr | junctions.gorge.downstream is 'lowr', which is no reservoir's or junction's id
            links.pump.from=lowr | Did you mean lower?
            links.canal.id=gorge | links.gorge has the id of a junction
            links.canal.to=gorge | where the link starts
            links.pump.pump_efficiency=null | makes a loop without a pump: lower -> upper -> gorge -> lower
            reservoirs.lower.turbine_to=gorge | turbine_to makes a loop without a pump: lower -> gorge -> lower
            groups.both.reservoirs=[upper, gorge] | 'gorge', which is no reservoir's id
            groups.both.reservoirs=[upper, upper] | names upper a second time
            groups.both.min_mw={by_block: {peak: 80, night: 0}} | is 80 MW in jan (block peak), above the maximum 70 MW
            links.canal.min_m3s={by_year: {2001: 0, 2030: {default: 1, jul: 7}}} | is 7 m3/s in jul of the year 2030, above the maximum 6 m3/s
            reservoirs.upper.storage_min_hm3={by_year_type: {dry: 100, wet: 600}} | (year type wet), above the maximum 500 hm3
            links.pump.max_m3s=.inf | a pump needs one
            links.pump.pump_efficiency=0 | is 0; give a share
            links.pump.from=gorge | lacks lift_m
            links.canal.lift_m=5 | lacks pump_efficiency
            links.pump.lift_m=-5 | would make energy from nothing
            links.pump={from: upper, to: lower} | its lift is below 0 when upper is at 240 m and lower at 132 m
            links.pump.lift_m=70 | it uses 219.3 MWh to lift 1 hm3, which gives 245.3 MWh on its way back to lower
            reservoirs.upper.tailwater_m=100 | would make energy from nothing: with the pools full
            reservoirs.lower.backwater=true | no reservoir lies below
            reservoirs.upper.backwater=perhaps | must be true or false
            reservoirs.upper.return_to=lower | lacks return_share
            junctions.gorge.return_share=0.2 | lacks return_to
            junctions.gorge={return_to: lower, return_share: 1.2} | a share from 0 to 1
            junctions.gorge.travel_time_h=86400 | in hours, and at most 8640
            blocks=[{id: a, share: 0.6}, {id: b, share: {default: 0.4, may: 0.5}}, {id: c}] | blocks.b.share brings the blocks' shares to 1.1 in may
            blocks.night.share=0.5 | shares to 0.75. They must make 1
            blocks.peak.share=null | blocks.peak lacks share
            blocks.peak.share={by_block: {peak: 1}} | has no meaning
            reservoirs.upper.storage_max_hm3={by_block: {default: 500}} | has no meaning
            inflows.scale={by_block: {default: 1}} | has no meaning
            links.canal.max_m3s={by_block: {peak: 1}} | has no value for night; add each, or a default
            links.canal.max_m3s={by_block: {peak: 1, nihgt: 2}} | is none of the blocks. Did you mean night?
            links.canal.max_m3s={by_year_type: {dry: 1}} | has no value for wet
            links.canal.max_m3s={dry: 1} | Write {by_year_type: {dry: ...}}
            links.canal.max_m3s={by_year: {2001-2005: 1}} | is no year
            links.canal.max_m3s={by_year: {2001: 1}, jul: 2} | has other keys beside by_year
            links.canal.max_m3s.by_year.2030=1 | which has no keys; set it as a whole
            year_types.at=gauge | year_types.at is 'gauge'
            year_types.below_hm3={dry: 92, wet: 200} | give the last type the limit .inf
            year_types.below_hm3={wet: .inf, dry: 92} | List the driest type first
            reservoirs.upper.storage_left={by_year: {2001: 1, 2100: 0}} | reaches 0
            reservoirs.upper.efficiency={table: [[70, 0.8], [100, 0.9]]} | lacks of, what its x values are: head or flow
            reservoirs.upper.efficiency={of: head, table: [[70, 80], [100, 90]]} | Write 90% as 0.9
            reservoirs.upper.efficiency={of: flow, polynomial: [0.9, 0, -0.001]} | efficiency falls to -3.312
            reservoirs.upper.turbine_max_m3s={of: flow, polynomial: [60]} | must be one of head
            reservoirs.upper.head_loss_m={polynomial: [0, -0.01]} | head_loss_m falls to -0.649 m
            operation.modes=[single] | no dam alone can decide the flow of the link canal
            operation.priorities=[storage] | must be one of spill_max, min_release
            operation.priorities=[must_run, must_run] | a second time
            """)
    void aFaultIsOneErrorThatNamesIt(String set, String words) {
        assertThat(study.errors(NETWORK, set)).singleElement().asString().contains(words);
    }

    @Test
    void waterDoesNotRunUphill() {
        assertThat(study.errors(NETWORK, SIDE, "links.canal={from: lower, to: side}"))
                .singleElement()
                .asString()
                .contains(
                        "links.canal lifts water without a pump: lower is at 136 m at most, and side at 180 m at least");
        assertThat(study.errors(
                        NETWORK,
                        SIDE,
                        "junctions.a={id: a}",
                        "junctions.b={id: b, downstream: side}",
                        "reservoirs.lower.downstream=a",
                        "links.canal={from: a, to: b}"))
                .singleElement()
                .asString()
                .contains("a is at 136 m at most, and b at 180 m at least");
        assertThat(study.errors(NETWORK, SIDE, "reservoirs.lower.turbine_to=side"))
                .singleElement()
                .asString()
                .contains("turbine_to lifts water without a pump");
    }

    @Test
    void whatOnlyATailwaterContradictsIsAWarning() {
        assertThat(study.warnings(NETWORK, SIDE, "links.canal.to=side"))
                .singleElement()
                .asString()
                .contains("gorge lies below a tailwater of 140 m");
        assertThat(study.warnings(
                        NETWORK, SIDE, "reservoirs.upper.turbine_to=side", "reservoirs.side.turbine_max_m3s=60"))
                .singleElement()
                .asString()
                .contains("head is counted twice");
        assertThat(study.warnings(NETWORK, SIDE, "links.canal.to=side", "reservoirs.upper.turbine_to=lower"))
                .isEmpty();
    }

    @Test
    void aRoundTripMayPassSeveralPumps() {
        String up = "links.up={id: up, from: side, to: upper, max_m3s: 5, pump_efficiency: 0.9, lift_m: %d}";

        assertThat(study.errors(NETWORK, SIDE, "links.pump.to=side", up.formatted(60)))
                .isEmpty();
        assertThat(study.errors(NETWORK, SIDE, "links.pump.to=side", up.formatted(20)))
                .hasSize(2)
                .allMatch(error -> error.contains("energy from nothing"));
    }

    @Test
    void revenueNeedsAPriceForEachPump() {
        assertThat(study.errors(NETWORK, "operation.objective=revenue", "reservoirs.*.price_per_mwh=50"))
                .singleElement()
                .asString()
                .contains("no price for pump");
    }

    @Test
    void onlyWaterThatCannotArriveIsMissed() {
        String fed = "links.canal={from: upper, to: side, max_m3s: 300}";
        String large = "reservoirs.side={turbine_max_m3s: 300, min_release_m3s: 30}";

        assertThat(study.warnings(NETWORK, SIDE, large)).hasSize(2);
        assertThat(study.warnings(NETWORK, SIDE, large, fed)).isEmpty();
        assertThat(study.warnings(NETWORK, "reservoirs.lower.turbine_max_m3s=2"))
                .isEmpty();
        assertThat(study.warnings(
                        NETWORK, "links=null", "junctions.gorge.min_release_m3s={by_year_type: {dry: 5, wet: 60}}"))
                .isEmpty();
        assertThat(study.warnings(NETWORK, "links=null", "junctions.gorge={min_release_m3s: 60, or_inflow: true}"))
                .isEmpty();
        assertThat(study.warnings(NETWORK, "links=null", "junctions.gorge.min_release_m3s=60"))
                .singleElement()
                .asString()
                .contains("more than the mean flow there, 42");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.canal.min_m3s={by_year: {2030: 1}} | names one year
            year_types.below_hm3={dry: 34, wet: .inf} | makes no year of the record dry
            reservoirs.upper.availability={by_year: {2009: 0, 2010: 1}} | availability is 0.25
            groups.both={max_mw: null, min_mw: 500} | that its plants can make
            reservoirs.lower={withdrawal_m3s: 1, return_to: upper, return_share: 0.5} | lifts water at no cost
            reservoirs.upper.efficiency={of: flow, table: [[30, 0.5], [40, 0.8], [65, 0.9]]} | Extend the table to 0 m3/s
            reservoirs.upper={must_run_m3s: 5, availability: {by_year: {2004: 0, 2005: 1}}} | in jan of the year 2004, above the turbines in service
            """)
    void whatIsOnlyUnlikelyIsAWarning(String set, String words) {
        assertThat(study.warnings(NETWORK, set)).singleElement().asString().contains(words);
    }

    @Test
    void aJunctionThatNothingFeedsIsPointedOut() {
        String spring = "junctions.spring={id: spring, downstream: gorge}";
        assertThat(study.warnings(NETWORK, spring))
                .singleElement()
                .asString()
                .contains("junctions.spring is always dry");
        assertThat(study.warnings(NETWORK, spring, "links.canal.to=spring", "links.canal.from=upper"))
                .isEmpty();
    }
}
