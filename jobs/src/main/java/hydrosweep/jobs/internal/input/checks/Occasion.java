package hydrosweep.jobs.internal.input.checks;

import hydrosweep.jobs.internal.input.keys.Figures;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.keys.Timing;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A step and a block at which values are compared. */
record Occasion(Steps steps, int step, Blocks blocks, int block, boolean yearMatters) {
    private static final int ANY_YEAR = 2001;
    private static final YearCalendar MONTHS = YearCalendar.of(Month.JANUARY, MonthLength.CALENDAR, StepLength.MONTH);
    private static final Steps ANY_MONTHS = MONTHS.steps(ANY_YEAR);

    /** All at which the values may differ. Between the years named they run straight, and so cannot cross anew. */
    static Stream<Occasion> of(Settings keys, List<Seasonal> values) {
        Timing timing = keys.timing();
        List<String> types =
                values.stream().allMatch(value -> value.yearTypeNames().isEmpty())
                        ? List.of()
                        : Objects.requireNonNull(timing.yearTypes());
        Blocks blocks = values.stream().allMatch(value -> value.blockNames().isEmpty())
                ? Blocks.none()
                : named(Objects.requireNonNull(timing.blocks()));
        List<Integer> dated = values.stream().anyMatch(Seasonal::changesWithYear)
                ? keys.files().values().years()
                : List.of();
        Set<Integer> years = new TreeSet<>(dated);
        values.forEach(value -> years.addAll(value.years()));
        Stream<Steps> each = years.isEmpty()
                ? Stream.of(ANY_MONTHS)
                : years.stream().map((dated.isEmpty() ? MONTHS : timing.calendar())::steps);
        return each.flatMap(year ->
                        types.isEmpty() ? Stream.of(year) : types.stream().map(year::ofYearType))
                .flatMap(year -> IntStream.range(0, year.count() * blocks.count())
                        .mapToObj(at -> new Occasion(
                                year, at / blocks.count(), blocks, at % blocks.count(), !years.isEmpty())));
    }

    /** Their shares do not matter to a value by block. */
    private static Blocks named(List<String> ids) {
        return Blocks.of(ids, Collections.nCopies(ids.size() - 1, Seasonal.constant(0)));
    }

    double of(Seasonal value) {
        return value.at(steps, step, blocks, block);
    }

    /** Such as " in jul of the year 2030 (year type dry, block peak)". */
    String shown() {
        String details = Stream.of(
                        steps.yearType(step) == null ? "" : "year type " + steps.yearType(step),
                        blocks.id(block) == null ? "" : "block " + blocks.id(block))
                .filter(detail -> !detail.isEmpty())
                .collect(Collectors.joining(", "));
        return " in " + Figures.month(steps.month(step)) + (yearMatters ? " of the year " + steps.year(step) : "")
                + (details.isEmpty() ? "" : " (" + details + ")");
    }
}
