package hydrosweep.jobs.internal.sweep;

import hydrosweep.jobs.internal.store.Chunk;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.internal.inflow.Trace;
import hydrosweep.model.internal.study.Study;
import hydrosweep.model.internal.study.TraceSolver;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * With few years and many starts, whole traces cannot keep the cores busy. A stage of its own then scores the starts,
 * numbered by trace, year and start, and each chunk takes up only the best start of each of its years.
 */
public final class SpreadStarts implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LEAST_STARTS = 8;
    private static final int MOST_SCORES = 2_000_000;

    public static final SpreadStarts NONE = new SpreadStarts(List.of(), new double[0]);

    /** One trace's place among the numbered starts. */
    private record Span(int scenario, Source source, int realization, int years, int starts, int first)
            implements Serializable {
        int until() {
            return first + years * starts;
        }
    }

    private final List<Span> spans;
    private final double[] scores;

    private SpreadStarts(List<Span> spans, double[] scores) {
        this.spans = spans;
        this.scores = scores;
    }

    /** The starts that are worth spreading, still without their scores. */
    public static SpreadStarts plan(Study study, List<Chunk> chunks) {
        return new SpreadStarts(spans(study, chunks), new double[0]);
    }

    public int count() {
        return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).until();
    }

    /** Takes the scores of all starts, in consecutive parts. */
    public SpreadStarts withScores(List<double[]> parts) {
        return new SpreadStarts(
                spans, parts.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    /** The scores of a trace's starts in cascade mode, by year; empty if they were not spread. */
    Optional<double[][]> scoresOf(int scenario, Source source, int realization) {
        return spans.stream()
                .filter(span ->
                        span.scenario() == scenario && span.source() == source && span.realization() == realization)
                .findFirst()
                .map(span -> IntStream.range(0, span.years())
                        .map(year -> span.first() + year * span.starts())
                        .mapToObj(from -> Arrays.copyOfRange(scores, from, from + span.starts()))
                        .toArray(double[][]::new));
    }

    private static List<Span> spans(Study study, List<Chunk> chunks) {
        List<Span> spans = new ArrayList<>();
        long next = 0;
        for (Chunk chunk : chunks) {
            for (TraceRange range : StudyWork.traces(study, chunk)) {
                int starts = TraceSolver.separableStarts(study.scenarios().get(range.scenario()), range.mode());
                if (starts < LEAST_STARTS) {
                    continue;
                }
                if (next + range.years() * starts > MOST_SCORES) {
                    return spans;
                }
                for (int each = range.firstRealization(); each <= range.lastRealization(); each++) {
                    spans.add(new Span(range.scenario(), range.source(), each, range.yearsEach(), starts, (int) next));
                    next += (long) range.yearsEach() * starts;
                }
            }
        }
        return spans;
    }

    /** The scores of the starts from {@code from} up to, but without, {@code until}. */
    public double[] score(SweepInputs inputs, int from, int until) throws IOException {
        double[] part = new double[until - from];
        for (Span span : spans) {
            int at = Math.max(from, span.first());
            int end = Math.min(until, span.until());
            if (at >= end) {
                continue;
            }
            TraceSolver solver = inputs.newSolver(span.scenario());
            Trace trace = inputs.trace(span.scenario(), span.source(), span.realization());
            while (at < end) {
                int year = (at - span.first()) / span.starts();
                int start = (at - span.first()) % span.starts();
                int count = Math.min(end - at, span.starts() - start);
                System.arraycopy(solver.scoreStarts(trace, year, start, start + count), 0, part, at - from, count);
                at += count;
            }
        }
        return part;
    }
}
