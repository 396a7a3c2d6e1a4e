package hydrosweep.jobs.internal.sweep;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.store.Chunk;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.study.Operation.Horizon;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many years of each chunk are solved. */
public final class SweepProgress extends StageProgress {
    private final Study study;
    private final List<Chunk> chunks;

    public SweepProgress(Study study, List<Chunk> chunks) {
        super(
                new Words("Solved", "year", "years"),
                chunks.stream()
                        .mapToLong(chunk -> StudyWork.years(study, chunk))
                        .toArray());
        this.study = study;
        this.chunks = chunks;
    }

    /** A trace whose years are solved together. */
    @Override
    Optional<String> longWork() {
        return IntStream.range(0, sizes.length)
                .mapToObj(this::longHorizonOf)
                .flatMap(Optional::stream)
                .findFirst()
                .map(trace -> "solving " + trace);
    }

    private Optional<String> longHorizonOf(int chunk) {
        long passed = reached.get(chunk);
        if (passed == NOT_STARTED || passed == sizes[chunk]) {
            return Optional.empty();
        }
        for (TraceRange range : StudyWork.traces(study, chunks.get(chunk))) {
            if (passed < range.years()) {
                Scenario scenario = study.scenarios().get(range.scenario());
                Horizon horizon = scenario.operation().horizon();
                if (horizon == Horizon.YEAR || range.source() == Source.AVERAGE) {
                    break;
                }
                long realization = range.firstRealization() + passed / range.yearsEach();
                return Optional.of((realization == 0 ? "the record" : "realization " + realization) + " of "
                        + scenario.name() + " (" + Table.label(range.mode()) + ", " + Table.label(horizon) + ")");
            }
            passed -= range.years();
        }
        return Optional.empty();
    }
}
