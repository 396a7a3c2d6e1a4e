package hydrosweep.jobs.internal.report.page;

import com.google.gson.stream.JsonWriter;
import hydrosweep.jobs.internal.schema.Interval;
import hydrosweep.jobs.internal.schema.Uncertain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of the page's data, with its columns named once. An undefined number is null. */
final class PageTable {
    private static final int DIGITS = 8;

    private final List<String> columns;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    PageTable(String... columns) {
        this(List.of(columns));
    }

    PageTable(List<String> columns) {
        this.columns = columns;
    }

    /** Cells are text, numbers, flags, or lists of those. */
    void add(@Nullable Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + columns);
        }
        rows.add(cells);
    }

    /** The cell of a figure with its interval. */
    static List<Double> ranged(double value, Interval interval) {
        return List.of(value, interval.low(), interval.high());
    }

    static List<Double> ranged(Uncertain figure) {
        return ranged(figure.value(), figure.wider());
    }

    int size() {
        return rows.size();
    }

    void write(JsonWriter json) throws IOException {
        json.beginObject().name("columns");
        write(json, columns);
        json.name("rows").beginArray();
        for (@Nullable Object[] row : rows) {
            write(json, Arrays.asList(row));
        }
        json.endArray().endObject();
    }

    private static void write(JsonWriter json, @Nullable Object cell) throws IOException {
        if (cell == null) {
            json.nullValue();
        } else if (cell instanceof Double number) {
            json.jsonValue(NumberLists.rounded(number, DIGITS));
        } else if (cell instanceof Number whole) {
            json.value(whole.longValue());
        } else if (cell instanceof Boolean flag) {
            json.value(flag);
        } else if (cell instanceof List<?> items) {
            json.beginArray();
            for (Object item : items) {
                write(json, item);
            }
            json.endArray();
        } else {
            json.value(cell.toString());
        }
    }
}
