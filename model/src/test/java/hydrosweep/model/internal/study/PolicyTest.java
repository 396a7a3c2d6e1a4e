package hydrosweep.model.internal.study;

import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.flowOf;
import static hydrosweep.model.internal.study.PolicyCase.headDam;
import static hydrosweep.model.internal.study.PolicyCase.shortfalls;
import static hydrosweep.model.internal.study.PolicyCase.total;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hydrosweep.model.Rivers;
import hydrosweep.model.SmallDams;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.internal.inflow.GeneratorKind;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a trained policy does. */
class PolicyTest {
    private static final Cascade TWO_DAMS = Cascade.of(
            List.of(headDam("a").downstream("b").build(), headDam("b").build()));
    private static final PolicyCase PAIR =
            new PolicyCase(TWO_DAMS, Options.defaults(), StepLength.MONTH, PolicySettings.USUAL);
    private static final Map<Mode, Policy> OF_PAIR =
            Map.of(Mode.CASCADE, PAIR.train(Mode.CASCADE), Mode.SINGLE, PAIR.train(Mode.SINGLE));

    private static PolicyCase alone(ReservoirBuilder dam, Options options, StepLength step, double caution) {
        return new PolicyCase(
                Cascade.of(List.of(dam.build())), options, step, new PolicySettings(caution, null, Map.of()));
    }

    @ParameterizedTest
    @CsvSource({"CASCADE, MONTH, 4", "SINGLE, MONTH, 7", "CASCADE, WEEK, 15"})
    void laterInflowsChangeNoEarlierDecision(Mode mode, StepLength step, int known) {
        PolicyCase river = new PolicyCase(TWO_DAMS, Options.defaults(), step, PolicySettings.USUAL);
        Trace trace = river.firstYears(3);
        List<InflowYear> years = trace.years();
        Trace changed = new Trace(
                Source.HISTORICAL,
                0,
                List.of(
                        years.get(0),
                        years.get(1).scaled(at -> at < known ? 1 : 3),
                        years.get(2).scaled(at -> 0)));

        List<Outcome> usual = river.operate(OF_PAIR.get(mode), mode, trace);
        List<Outcome> other = river.operate(OF_PAIR.get(mode), mode, changed);

        int steps = years.get(0).steps().count();
        assertThat(Rivers.decisions(other.get(0), 2, steps)).isEqualTo(Rivers.decisions(usual.get(0), 2, steps));
        assertThat(Rivers.decisions(other.get(1), 2, known)).isEqualTo(Rivers.decisions(usual.get(1), 2, known));
        assertThat(Rivers.decisions(other.get(1), 2, known + 1))
                .isNotEqualTo(Rivers.decisions(usual.get(1), 2, known + 1));
    }

    @Test
    void trainingAgainGivesTheSameDigitsAndTheOrderOfTermsDoesNotMatter() {
        Policy again = PAIR.train(Mode.CASCADE);
        List<Policy.Term> shuffled = new ArrayList<>(again.terms());
        Collections.shuffle(shuffled, new Random(1));
        Function<Policy, List<Object>> result = policy -> Rivers.fingerprint(
                PAIR.operate(policy, Mode.CASCADE, PAIR.firstYears(2)).get(1), 2);

        assertThat(again).isEqualTo(OF_PAIR.get(Mode.CASCADE));
        assertThat(result.apply(new Policy(shuffled, again.training()))).isEqualTo(result.apply(again));
    }

    @Test
    void noRealizationIsTheTrainingTrace() {
        Scenario base = PAIR.scenario;
        Traces traces = Traces.of(new Scenario(
                "base",
                "base",
                List.of(),
                base.cascade(),
                base.calendar(),
                base.inflows(),
                base.operation(),
                new Ensemble(
                        50, 1, GeneratorKind.PAR, base.operation().options().seed()),
                base.targets()));
        double trainedOnHm3 = traces.drawForTraining(base.operation().options().seed(), 1)
                .get(0)
                .totalHm3();

        assertThat(IntStream.rangeClosed(1, 50)
                        .mapToObj(number ->
                                traces.synthetic(number).years().get(0).totalHm3()))
                .doesNotContain(trainedOnHm3);
    }

    @Test
    void damsThatWorkTogetherMakeMore() {
        ToDoubleFunction<Mode> energyMwh = mode -> total(
                PAIR.operate(OF_PAIR.get(mode), mode, PAIR.firstYears(100)),
                year -> year.energyMwh() + year.storageChangeMwh());

        assertThat(energyMwh.applyAsDouble(Mode.CASCADE) / energyMwh.applyAsDouble(Mode.SINGLE))
                .isBetween(1.0001, 1.03);
    }

    @Test
    void aPolicyOfOtherDamsOrAnotherObjectiveDoesNotFit() {
        Policy policy = OF_PAIR.get(Mode.CASCADE);
        Options forRevenue =
                Options.defaults().withObjective(Objective.REVENUE).withPrices(Prices.seasonal(Seasonal.constant(1)));

        assertThat(Policies.misfit(policy, PAIR.scenario, Mode.CASCADE)).isEmpty();
        assertThat(Policies.misfit(policy, PAIR.scenario, Mode.SINGLE)).isPresent();
        assertThat(Policies.misfit(policy, new PolicyCase(headDam("b")).scenario, Mode.CASCADE))
                .hasValueSatisfying(why -> assertThat(why).contains(" for a "));
        assertThat(Policies.misfit(
                        policy,
                        new PolicyCase(TWO_DAMS, forRevenue, StepLength.MONTH, PolicySettings.USUAL).scenario,
                        Mode.CASCADE))
                .hasValueSatisfying(why -> assertThat(why).contains("trained for energy"));
    }

    /** Where no water is ever spilled and the head is constant, each hm³ makes the same whenever it is used. */
    @Test
    void waterThatIsNeverSpilledIsWorthItsEnergy() {
        PolicyCase river = new PolicyCase(dam("a").turbineMaxM3s(flowOf(1000)));

        assertThat(Policies.waterValues(river.train(Mode.CASCADE), river.scenario, Mode.CASCADE))
                .hasSize(12 * Policy.WETNESS_CLASSES * 11)
                .allSatisfy(value -> assertThat(value.perHm3()).isCloseTo(SmallDams.MWH_PER_HM3, withinPercentage(1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cautionBuysReliabilityWithEnergy(boolean owesPower) {
        ReservoirBuilder dam = headDam("a").turbineMaxM3s(flowOf(35)).minReleaseM3s(flowOf(owesPower ? 0 : 20));
        Options options = Options.defaults().withFirmPowerMw(owesPower ? 4.7 : 0);
        options = options.withObjective(Objective.REVENUE)
                .withPrices(Prices.seasonal(Seasonal.byMonth(50, 50, 50, 50, 50, 50, 90, 90, 50, 50, 50, 50)));

        List<Outcome> bold = alone(dam, options, StepLength.MONTH, 0.2).operate(200);
        List<Outcome> careful = alone(dam, options, StepLength.MONTH, 10).operate(200);

        assertThat(shortfalls(careful)).isLessThan(shortfalls(bold) / 3);
        assertThat(total(careful, Outcome::objective)).isLessThan(total(bold, Outcome::objective));
    }

    /** The policy is trained for one year's prices, and must neither hoard at lower ones nor empty the lake at higher. */
    @Test
    void theLevelOfPricesChangesNoDecision() {
        DoubleFunction<PolicyCase> at = price -> alone(
                headDam("a"),
                Options.defaults()
                        .withObjective(Objective.REVENUE)
                        .withPrices(Prices.seasonal(Seasonal.constant(price))),
                StepLength.MONTH,
                1);
        Policy policy = at.apply(40).train(Mode.CASCADE);

        double[] energyMwh = DoubleStream.of(40, 10, 120)
                .mapToObj(at)
                .mapToDouble(
                        river -> total(river.operate(policy, Mode.CASCADE, river.firstYears(5)), Outcome::energyMwh))
                .toArray();

        assertThat(energyMwh).containsOnly(new double[] {energyMwh[0]}, within(1e-6 * energyMwh[0]));
    }

    @Test
    void aFloodControlLimitIsApproachedThroughTheTurbines() {
        ReservoirBuilder dam = headDam("a")
                .turbineMaxM3s(flowOf(200))
                .storageMaxHm3(Seasonal.byMonth(100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 40, 100));

        assertThat(total(alone(dam, Options.defaults(), StepLength.DAY, 1).operate(3), Outcome::spillHm3))
                .isLessThan(1);
    }

    @Test
    void waterIsSentInTimeForAFlowThatIsOwedDaysAway() {
        Cascade cascade = Cascade.of(
                List.of(headDam("a").downstream("town").travelTimeH(72).build()),
                List.of(Junction.builder("town").minReleaseM3s(flowOf(3)).build()),
                List.of(),
                List.of());

        assertThat(shortfalls(
                        new PolicyCase(cascade, Options.defaults(), StepLength.DAY, PolicySettings.USUAL).operate(3)))
                .isZero();
    }
}
