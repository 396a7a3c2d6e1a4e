package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Joins gauges that followed one another into one series. */
public final class Splices {
    private Splices() {}

    /**
     * Each month or day from the first of the series that has it, times that series' weight.
     *
     * @param weights by series, in order of preference; all from one file
     */
    public static DatedSeries join(Map<DatedSeries, Double> weights, boolean checkUnit, Problems problems) {
        List<DatedSeries> parts = List.copyOf(weights.keySet());
        DatedSeries main = parts.get(0);
        if (parts.stream().anyMatch(part -> part.isMonthly() != main.isMonthly())) {
            throw new InputException(
                    main.file(), 0, "a monthly gauge cannot be spliced with a daily one; bring both to the same step");
        }
        DatedSeries earliest = Collections.min(parts, Comparator.comparing(DatedSeries::first));
        LocalDate end =
                Collections.max(parts, Comparator.comparing(DatedSeries::end)).end();
        Slots slots = new Slots(earliest.first(), earliest.index(end));
        List<String> shares = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Map<Integer, String> codesByLine = new HashMap<>();
        weights.forEach((part, weight) -> {
            int taken = 0;
            int offset = earliest.index(part.first());
            for (int index = 0; index < part.index(part.end()); index++) {
                if (Double.isNaN(slots.values[offset + index])) {
                    slots.values[offset + index] = weight * part.value(index);
                    slots.lines[offset + index] = part.line(index);
                    taken += Double.isNaN(part.value(index)) ? 0 : 1;
                }
            }
            shares.add(Words.count(taken, main.isMonthly() ? "month" : "day") + " from "
                    + (weight == 1 ? "" : Words.plain(weight) + " x ") + part.label());
            notes.addAll(part.source().notes());
            codesByLine.putAll(part.source().codesByLine());
        });
        notes.add(0, String.join(", ", shares));
        DatedSeries.Listed from = Collections.min(
                        parts, Comparator.comparing(part -> part.listed().first()))
                .listed();
        DatedSeries.Listed to = Collections.max(
                        parts, Comparator.comparing(part -> part.listed().end()))
                .listed();
        String label = parts.stream().map(DatedSeries::label).collect(Collectors.joining(" or else "));
        DatedSeries joined = new DatedSeries(
                new DatedSeries.Source(
                        main.file(),
                        label,
                        new DatedSeries.Listed(from.first(), to.end(), from.firstLine(), to.lastLine()),
                        codesByLine,
                        List.copyOf(notes)),
                main.step(),
                slots);
        if (checkUnit) {
            ScaleBreaks.warn(joined, problems);
        }
        return joined;
    }
}
