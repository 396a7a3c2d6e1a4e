package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.YearCalendar;
import java.io.Serializable;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the plants really made and held. Energy comes by year or by month, never both.
 *
 * @param yearlyEnergy in the years of the base scenario
 * @param storagesHm3 at the ends of months, as surveyed
 * @param calibration null unless the study asks for one
 */
public record Observations(
        List<YearEnergy> yearlyEnergy,
        List<Reading> monthlyEnergyMwh,
        List<Reading> storagesHm3,
        @Nullable CalibrationYears calibration)
        implements Serializable {

    public static final Observations NONE = new Observations(List.of(), List.of(), List.of(), null);

    /** What a plant made in a year. */
    public record YearEnergy(String reservoirId, int year, double energyMwh) implements Serializable {}

    /** A reservoir's value for a month. */
    public record Reading(String reservoirId, YearMonth month, double value) implements Serializable {
        public int year(YearCalendar calendar) {
            return calendar.yearOf(month.atDay(1));
        }
    }

    /** The years that the factors are fitted on, both ends included. */
    public record CalibrationYears(int first, int last) implements Serializable {
        public boolean contains(int year) {
            return year >= first && year <= last;
        }
    }

    public boolean isEmpty() {
        return yearlyEnergy.isEmpty() && monthlyEnergyMwh.isEmpty() && storagesHm3.isEmpty();
    }

    /** The years as given, or those of a calendar that have all their months. */
    public List<YearEnergy> wholeYears(YearCalendar calendar) {
        Map<Map.Entry<String, Integer>, List<Reading>> byYear = monthlyEnergyMwh.stream()
                .collect(Collectors.groupingBy(
                        month -> Map.entry(month.reservoirId(), month.year(calendar)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<YearEnergy> years = new ArrayList<>(yearlyEnergy);
        byYear.forEach((year, months) -> {
            if (months.size() == Month.values().length) {
                years.add(new YearEnergy(
                        year.getKey(),
                        year.getValue(),
                        months.stream().mapToDouble(Reading::value).sum()));
            }
        });
        return years;
    }
}
