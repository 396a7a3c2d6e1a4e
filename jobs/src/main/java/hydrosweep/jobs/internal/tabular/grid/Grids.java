package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.ParquetFolder;
import hydrosweep.jobs.internal.parquet.ParquetSignature;
import hydrosweep.jobs.internal.parquet.PartFile;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Opens a table by what its bytes are, whatever its name ends in. A folder is one of Parquet files. */
public final class Grids {
    private Grids() {}

    /** The test tells which sheet of a workbook is meant when the study names none. */
    public static Grid read(TableFile file, InputFiles files, Predicate<Grid> isWanted) {
        Location location = file.location();
        List<PartFile> parts = partsIfFolder(location);
        Grid grid = parts.isEmpty() ? readFile(file, files, isWanted) : ParquetGrids.read(location, parts, files);
        if (grid.rowCount() == 0) {
            throw grid.refusal(0, "is empty");
        }
        return grid;
    }

    private static List<PartFile> partsIfFolder(Location location) {
        try {
            return location.isFolder() ? ParquetFolder.parts(location) : List.of();
        } catch (IOException e) {
            throw location.unreadable(e);
        }
    }

    private static Grid readFile(TableFile file, InputFiles files, Predicate<Grid> isWanted) {
        Location location = file.location();
        byte[] bytes = FileSignatures.unpacked(location, files.read(location, Limits.TABLE_BYTES));
        FileSignatures.refuseForeign(location, bytes);
        if (FileSignatures.isZip(bytes)) {
            return Workbooks.read(location, bytes, file.options().sheet(), isWanted);
        }
        return ParquetSignature.starts(bytes)
                ? ParquetGrids.read(location, bytes)
                : TextGrids.read(location, bytes, file.options());
    }

    /** The rows that may hold data: those that are no comments, within the lines that the study allows. */
    public static int[] candidateRows(Grid grid, TableOptions options) {
        int first = Math.max(
                Objects.requireNonNullElse(options.firstLine(), 0),
                Objects.requireNonNullElse(options.headerLine(), 0) + 1);
        int last = Objects.requireNonNullElse(options.lastLine(), Integer.MAX_VALUE);
        return IntStream.range(0, grid.rowCount())
                .filter(row -> grid.line(row) >= first && grid.line(row) <= last && !grid.isComment(row))
                .toArray();
    }

    /** All of a few rows; of many, the first hundreds and an even spread of the rest. */
    public static int[] sample(int[] rows) {
        int head = 400;
        // An odd stride does not keep step with the months.
        int stride = Math.max(1, rows.length / head) | 1;
        return IntStream.range(0, rows.length)
                .filter(index -> index < head || index % stride == 0)
                .map(index -> rows[index])
                .toArray();
    }
}
