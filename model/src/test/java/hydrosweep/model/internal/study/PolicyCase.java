package hydrosweep.model.internal.study;

import static hydrosweep.model.SmallDams.dam;
import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A small river whose months are independent and lognormal, run by a policy. */
final class PolicyCase {
    static final double SPREAD = 0.4;

    /** By month from January. */
    static final double[] MEDIAN_HM3 = {10, 15, 30, 55, 60, 35, 18, 10, 8, 8, 10, 10};

    private static final int RECORD_YEARS = 200;

    final Scenario scenario;
    final Traces traces;

    /** Its head rises from 60 m when empty to 100 m when full. */
    static ReservoirBuilder headDam(String id) {
        return dam(id).levelM(Curve.polynomial(160, 0.4));
    }

    PolicyCase(ReservoirBuilder dam) {
        this(Cascade.of(List.of(dam.build())), Options.defaults(), StepLength.MONTH, PolicySettings.USUAL);
    }

    PolicyCase(Cascade cascade, Options options, StepLength step, PolicySettings settings) {
        YearCalendar months = YearCalendar.of(Month.JANUARY, MonthLength.THIRTY_DAYS, StepLength.MONTH);
        Random random = new Random(1);
        List<InflowYear> years = new ArrayList<>();
        for (int year = 1801; year <= 1800 + RECORD_YEARS; year++) {
            double[][] localHm3 = new double[cascade.sites().size()][12];
            Arrays.setAll(localHm3[0], month -> MEDIAN_HM3[month] * Math.exp(SPREAD * random.nextGaussian()));
            years.add(new InflowYear(year, months.steps(year), localHm3));
        }
        InflowRecord record = new InflowRecord(months, years);
        scenario = new Scenario(
                "base",
                "base",
                List.of(),
                cascade,
                months.withStepLength(step),
                new Inflows(record, Seasonal.constant(1), false, record.yearNames(), false),
                new Operation(
                        List.of(Mode.CASCADE), options, Operation.Horizon.POLICY, ForecastKind.AVERAGE, 12, settings),
                null,
                new Targets(null, null));
        traces = Traces.of(scenario);
    }

    /** Equally likely inflows of a month. */
    static double[] quantilesHm3(int month, int count) {
        NormalDistribution normal = new NormalDistribution(0, SPREAD);
        return IntStream.range(0, count)
                .mapToDouble(
                        rank -> MEDIAN_HM3[month] * Math.exp(normal.inverseCumulativeProbability((rank + 0.5) / count)))
                .toArray();
    }

    Policy train(Mode mode) {
        return Policies.of(scenario, traces, mode, () -> {});
    }

    Trace firstYears(int count) {
        return new Trace(Source.HISTORICAL, 0, traces.historical().years().subList(0, count));
    }

    List<Outcome> operate(Policy policy, Mode mode, Trace trace) {
        List<Outcome> years = new TraceSolver(scenario, traces::forecast, unused -> policy)
                .solve(mode, trace).stream().map(SolvedYear::outcome).toList();
        assertThat(years).noneMatch(year -> year.status() == Status.FAILED);
        return years;
    }

    List<Outcome> operate(int years) {
        return operate(train(Mode.CASCADE), Mode.CASCADE, firstYears(years));
    }

    static double total(List<Outcome> years, ToDoubleFunction<Outcome> of) {
        return years.stream().mapToDouble(of).sum();
    }

    static long shortfalls(List<Outcome> years) {
        return years.stream().filter(year -> year.status() == Status.SHORTFALL).count();
    }
}
