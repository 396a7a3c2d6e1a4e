package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.tabular.grid.LowestValues;
import hydrosweep.jobs.internal.tabular.series.ScaleBreaks;
import hydrosweep.jobs.internal.tabular.series.StampEdges;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches a streamed ensemble for what only the reader of records can judge. */
final class EnsembleDoubts {
    private final EnsembleColumns columns;
    private final LowestValues[] lowest;
    private final double[] previous;
    private @Nullable String doubt;

    EnsembleDoubts(EnsembleRows.RowSource source, EnsembleColumns columns, EnsembleTimeline timeline) {
        this.columns = columns;
        lowest = Stream.generate(LowestValues::new)
                .limit(columns.columns().length)
                .toArray(LowestValues[]::new);
        previous = new double[lowest.length];
        doubt = Stream.concat(
                        source.titles().stream()
                                .filter(title -> StampEdges.speaksOfEnds(title)
                                        || (!HeadingUnits.ofWater(title).isEmpty()
                                                && UnitCheck.fault(title, "unit", columns.unit(), timeline.step())
                                                        != null)),
                        source.headings().stream()
                                .filter(heading -> Vocabulary.isUnit(heading) || Vocabulary.isParameter(heading)))
                .map(text -> Words.quote(text) + " may give its values another meaning")
                .findFirst()
                .orElse(null);
    }

    /** The place is among the columns that are read. */
    void add(int place, double value) {
        lowest[place].add(value);
        if (doubt == null && ScaleBreaks.isJump(previous[place], value)) {
            doubt = heading(place) + " jumps from " + Words.plain(previous[place]) + " to " + Words.plain(value)
                    + ", as if to another unit";
        }
        previous[place] = value;
    }

    /** The gravest; null without one. */
    @Nullable
    String doubt() {
        return IntStream.range(0, lowest.length)
                .filter(place -> !lowest[place].repeatedCodes().isEmpty())
                .mapToObj(place -> heading(place) + " repeats "
                        + Words.plain(lowest[place].repeatedCodes().get(0)) + ", which may be a code for a gap")
                .findFirst()
                .orElse(doubt);
    }

    private String heading(int place) {
        return "column " + Words.quote(columns.headings().get(columns.columns()[place]));
    }
}
