package hydrosweep.jobs.internal.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How far each task of a stage is. A task counts by its furthest attempt, so that nothing retried counts twice. */
public class StageProgress {
    static final long NOT_STARTED = -1;

    final Words words;
    final long[] sizes;
    final AtomicLongArray reached;

    /** Such as {@code Solved}, {@code year} and {@code years}. */
    record Words(String done, String one, String many) {}

    StageProgress(Words words, long[] sizes) {
        this.words = words;
        this.sizes = sizes;
        reached = new AtomicLongArray(
                Arrays.stream(sizes).map(size -> NOT_STARTED).toArray());
    }

    /** Of tasks that train a policy each. */
    public static StageProgress ofTraining(int tasks) {
        return new StageProgress(
                new Words("Trained", "policy", "policies"),
                LongStream.generate(() -> 1).limit(tasks).toArray());
    }

    /** An attempt at a task has come this far; 0 says that it has started. Reports may come in any order. */
    public void reached(int task, long done) {
        reached.accumulateAndGet(task, done, Math::max);
    }

    public void finished(int task) {
        reached(task, sizes[task]);
    }

    public long total() {
        return Arrays.stream(sizes).sum();
    }

    public long solved() {
        return IntStream.range(0, sizes.length)
                .mapToLong(task -> Math.max(0, reached.get(task)))
                .sum();
    }

    /** Names work under way that keeps the count still until it ends. */
    Optional<String> longWork() {
        return solved() < total() ? Optional.of("training") : Optional.empty();
    }
}
