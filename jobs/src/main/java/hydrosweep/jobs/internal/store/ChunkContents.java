package hydrosweep.jobs.internal.store;

import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Published;
import hydrosweep.model.internal.inflow.Source;
import hydrosweep.model.schedule.Mode;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a chunk's commit marker says.
 *
 * @param files its tallies, and its file in each table that it has rows in
 * @param counts years by status
 * @param failures the first few failed years
 */
public record ChunkContents(
        @Published("run_id") String runId,
        @Published("files") List<StoredFile> files,
        @Published("parts") List<Part> parts,
        @Published("counts") Map<String, Long> counts,
        @Published("failures") List<FailedYear> failures)
        implements Serializable {
    /** Where the years of one scenario, mode and source lie in the chunk's files. Its months follow its tallies. */
    public record Part(
            @Published("scenario") int scenario,
            @Published("mode") Mode mode,
            @Published("source") Source source,
            @Published("first_realization") int firstRealization,
            @Published("years") int years,
            @Published("rows") Map<ElementKind, Rows> rows,
            @Published("tallies_offset") long talliesOffset,
            @Published("tallies_length") int talliesLength,
            @Published("months_length") int monthsLength)
            implements Serializable {}

    /** A part's rows in the table of one kind's years. */
    public record Rows(
            @Published("first") long first,
            @Published("per_year") int perYear) implements Serializable {}

    /** The key of a year that failed. */
    public record FailedYear(
            @Published("scenario") int scenario,
            @Published("mode") Mode mode,
            @Published("source") Source source,
            @Published("realization") int realization,
            @Published("year") int year)
            implements Serializable {}

    public long years() {
        return parts.stream().mapToLong(Part::years).sum();
    }
}
