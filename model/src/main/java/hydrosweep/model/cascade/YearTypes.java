package hydrosweep.model.cascade;

import java.io.Serializable;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names each year, such as dry or wet, by the natural flow at one place in some months. The type is known from the
 * year's start, in place of a seasonal forecast.
 */
public final class YearTypes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String at;
    private final EnumSet<Month> months;
    private final String[] names;
    private final double[] belowHm3;

    private YearTypes(String at, Set<Month> months, List<Map.Entry<String, Double>> rising) {
        this.at = at;
        this.months = EnumSet.copyOf(months);
        names = rising.stream().map(Map.Entry::getKey).toArray(String[]::new);
        belowHm3 = rising.stream().mapToDouble(Map.Entry::getValue).toArray();
    }

    /**
     * A year has the type with the lowest limit that is above its flow.
     *
     * @param at the id of a reservoir or a junction
     * @param belowHm3 different limits, of which one is infinite
     */
    public static YearTypes of(String at, Set<Month> months, Map<String, Double> belowHm3) {
        if (months.isEmpty()
                || !belowHm3.containsValue(Double.POSITIVE_INFINITY)
                || belowHm3.containsValue(Double.NaN)
                || Set.copyOf(belowHm3.values()).size() < belowHm3.size()) {
            throw new IllegalArgumentException(
                    "Types of year need a month, and different limits of which one is infinite: " + belowHm3);
        }
        return new YearTypes(
                at,
                months,
                belowHm3.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .toList());
    }

    public String at() {
        return at;
    }

    public Set<Month> months() {
        return EnumSet.copyOf(months);
    }

    /** The driest first. */
    public List<String> names() {
        return List.of(names);
    }

    /** The type of a year with this natural flow in the {@link #months}. */
    public String typeOf(double naturalHm3) {
        int type = 0;
        while (naturalHm3 >= belowHm3[type]) {
            type++;
        }
        return names[type];
    }

    /** The steps with the type of each of their years, given the natural flow in each step. */
    public Steps typed(Steps steps, double[] naturalHm3) {
        List<Steps> years = new ArrayList<>();
        for (int from = 0; from < steps.count(); from = steps.endOfYear(from)) {
            int until = steps.endOfYear(from);
            double volumeHm3 = 0;
            for (int step = from; step < until; step++) {
                volumeHm3 += months.contains(steps.month(step)) ? naturalHm3[step] : 0;
            }
            years.add(steps.slice(from, until).ofYearType(typeOf(volumeHm3)));
        }
        return Steps.join(years);
    }
}
