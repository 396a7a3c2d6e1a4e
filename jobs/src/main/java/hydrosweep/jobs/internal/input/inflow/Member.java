package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a table that is one realization of an ensemble.
 *
 * @param rowsByName for a series that its rows name; else it has all the member's
 * @param columnByName empty if the series are found as a record's are
 */
@SuppressWarnings("ArrayRecordComponent")
record Member(String label, int[] rows, Map<String, int[]> rowsByName, Map<String, Integer> columnByName) {
    /** Null to leave the search to the reader of records. */
    @Nullable
    Cells cells(String name, DatedTable table) {
        Integer column = columnByName.get(name);
        return column == null
                ? null
                : Cells.ofColumn(
                        table.body().grid(),
                        "column " + table.body().headings().name(column),
                        rowsByName.getOrDefault(name, rows),
                        column);
    }
}
