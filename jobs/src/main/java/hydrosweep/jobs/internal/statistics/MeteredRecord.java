package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.sketch.RecordMonths;
import hydrosweep.jobs.internal.statistics.Pairs.Pair;
import hydrosweep.jobs.internal.store.Segment;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.study.Observations.Reading;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.time.Month;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A scenario's record beside the observations. Each map has the observed reservoirs, in the cascade's order. */
final class MeteredRecord {
    private final Study study;
    private final Scenario scenario;
    private final RecordMonths months;

    private interface Modelled {
        double in(int reservoir, YearMonth month);
    }

    /** The record is one trace, and so one segment. */
    MeteredRecord(Study study, Segment record) throws IOException {
        this.study = study;
        scenario = study.scenarios().get(record.scenario());
        months = RecordMonths.fromBytes(scenario, record.months());
    }

    Map<String, Pairs> energyByYear() {
        YearCalendar calendar = scenario.calendar();
        boolean otherYears = !study.observed().yearlyEnergy().isEmpty()
                && calendar.firstMonth() != study.base().calendar().firstMonth();
        return byReservoir(
                study.observed().wholeYears(calendar),
                YearEnergy::reservoirId,
                (year, reservoir) -> new Pair(
                        year.year(),
                        year.year(),
                        year.energyMwh(),
                        otherYears ? Double.NaN : months.energyMwh(reservoir, year.year())));
    }

    Map<String, Pairs> energyByMonth() {
        return byMonth(study.observed().monthlyEnergyMwh(), months::energyMwh);
    }

    Map<String, Pairs> storageByMonth() {
        return byMonth(study.observed().storagesHm3(), months::storageHm3);
    }

    /** At the years' ends. */
    Map<String, Pairs> storageByYear() {
        return byMonth(
                study.observed().storagesHm3().stream()
                        .filter(reading -> reading.month().getMonth()
                                == scenario.calendar().lastMonth())
                        .toList(),
                months::storageHm3);
    }

    /** A plant's modelled efficiency over some years: their energy, over that of their water. */
    double efficiency(String id, Pairs years) {
        int reservoir = scenario.cascade().indexOf(id);
        return years.known().mapToDouble(Pair::modelled).sum()
                / years.known()
                        .mapToDouble(year -> year.modelled() / months.efficiency(reservoir, year.year()))
                        .sum();
    }

    /** Of a pair by month. */
    static Month monthOf(Pair pair) {
        return Month.JANUARY.plus(pair.period());
    }

    private Map<String, Pairs> byMonth(List<Reading> readings, Modelled modelled) {
        return byReservoir(
                readings,
                Reading::reservoirId,
                (reading, reservoir) -> new Pair(
                        reading.month().getYear() * 12 + reading.month().getMonthValue() - 1,
                        reading.year(scenario.calendar()),
                        reading.value(),
                        modelled.in(reservoir, reading.month())));
    }

    private <T> Map<String, Pairs> byReservoir(
            List<T> readings, Function<T, String> id, BiFunction<T, Integer, Pair> paired) {
        Map<String, List<T>> byId = readings.stream().collect(Collectors.groupingBy(id));
        Map<String, Pairs> pairs = new LinkedHashMap<>();
        for (Element reservoir : Element.of(scenario.cascade(), ElementKind.RESERVOIR)) {
            List<T> own = byId.get(reservoir.id());
            if (own != null) {
                pairs.put(
                        id.apply(own.get(0)),
                        new Pairs(own.stream()
                                .map(reading -> paired.apply(reading, reservoir.index()))
                                .toList()));
            }
        }
        return pairs;
    }
}
