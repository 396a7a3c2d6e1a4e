package hydrosweep.model;

import static hydrosweep.model.Dice.monthly;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.ReservoirBuilder;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.schedule.HeadAt;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A seeded, invented river of dams alone, and years from bone dry to flooded. */
public final class RandomRiver implements InventedRiver {
    public final List<ReservoirBuilder> dams = new ArrayList<>();
    public final Steps steps;
    public final Options options;
    private final long seed;
    private final double unit;
    private final double[] localHm3;

    public RandomRiver(long seed, int mostDams) {
        this(seed, 1, mostDams, 1);
    }

    /** The same seed with another unit gives the same river, with every volume and flow that many times as large. */
    public RandomRiver(long seed, int fewestDams, int mostDams, double unit) {
        this.seed = seed;
        this.unit = unit;
        Dice dice = new Dice(seed);
        RandomDams randomDams = new RandomDams(dice, unit);
        int count = Math.max(fewestDams, (int) dice.logUniform(fewestDams, mostDams + 1));
        steps = YearCalendar.of(Month.of(1 + dice.below(12)), MonthLength.CALENDAR, StepLength.MONTH)
                .steps(2000 + dice.below(4));
        Options chosen = Options.defaults().withHeadAt(dice.chance(0.7) ? HeadAt.MEAN : HeadAt.END);
        if (dice.chance(0.3)) {
            chosen = chosen.withObjective(Objective.REVENUE)
                    .withPrices(Prices.seasonal(
                            monthly(() -> dice.chance(0.04) ? -dice.below(2) * 5 : dice.uniform(30, 100))));
        }
        options = chosen;
        localHm3 = new double[count];
        double[] totalHm3 = new double[count];
        double riverHm3 = dice.logUniform(1, 3000);
        double demanding = dice.chance(0.4) ? 0 : dice.uniform(0.05, 0.4);
        for (int index = 0; index < count; index++) {
            localHm3[index] = totalHm3[index] > 0 && dice.chance(0.15) ? 0 : riverHm3 * dice.logUniform(0.02, 1);
            totalHm3[index] += localHm3[index];
            ReservoirBuilder dam = randomDams
                    .dam("dam" + index, totalHm3[index], 100, demanding)
                    .builder();
            if (index < count - 1 && dice.chance(0.97)) {
                int below = dice.chance(0.6) ? index + 1 : index + 1 + dice.below(count - index - 1);
                totalHm3[below] += totalHm3[index];
                dam.downstream("dam" + below);
            }
            dams.add(dam);
        }
    }

    public List<Reservoir> reservoirs() {
        return dams.stream().map(ReservoirBuilder::build).toList();
    }

    @Override
    public Cascade cascade() {
        return Cascade.of(reservoirs());
    }

    @Override
    public Steps steps() {
        return steps;
    }

    @Override
    public Map<String, double[]> inflowsHm3(int year) {
        List<String> ids =
                IntStream.range(0, dams.size()).mapToObj(index -> "dam" + index).toList();
        return Weather.inflowsHm3(
                seed,
                year,
                steps.count(),
                ids,
                Arrays.stream(localHm3).map(volume -> unit * volume).toArray());
    }
}
