package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.parquet.Column;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.summary.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Conditions of the form COLUMN=VALUE. A row must have one of the values given for each column. */
final class RowFilter {
    private static final int MOST_VALUES_REMEMBERED = 100;

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final List<Condition> conditions = new ArrayList<>();

    RowFilter(List<String> typed, List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        for (String condition : typed) {
            int equals = condition.indexOf('=');
            if (equals < 0) {
                throw new InputException(
                        "--where is " + Spelling.quoted(condition) + "; write COLUMN=VALUE, such as mode=cascade");
            }
            String name = condition.substring(0, equals);
            if (!names.contains(name)) {
                throw new InputException("--where names " + Spelling.quoted(name)
                        + ", which is no column of this table. " + Spelling.advice(name, names));
            }
            values.computeIfAbsent(name, unused -> new ArrayList<>()).add(condition.substring(equals + 1));
        }
        values.forEach((name, wanted) -> conditions.add(new Condition(name, wanted)));
    }

    /** Those that the conditions name. */
    List<String> columns() {
        return List.copyOf(values.keySet());
    }

    /** For a reader that has the named columns. */
    Predicate<TableReader> on(TableReader reader) {
        int[] indices = conditions.stream()
                .mapToInt(condition -> reader.indexOf(condition.column))
                .toArray();
        return row -> {
            boolean passes = true;
            for (int index = 0; index < indices.length; index++) {
                passes &= conditions.get(index).test(row.value(indices[index]));
            }
            return passes;
        };
    }

    /** Once every row is tested: refuses a value that no row has, since it is likely mistyped. */
    void checkAllSeen() {
        for (Condition condition : conditions) {
            for (String value : condition.wanted) {
                if (!condition.matched.contains(value)) {
                    throw new InputException("No row has " + condition.column + " " + Spelling.quoted(value) + ". "
                            + Spelling.advice(value, condition.seen));
                }
            }
        }
    }

    private static final class Condition {
        private final String column;
        private final List<String> wanted;
        private final Set<String> matched = new HashSet<>();
        private final Set<String> seen = new LinkedHashSet<>();

        Condition(String column, List<String> wanted) {
            this.column = column;
            this.wanted = wanted;
        }

        /** A cell is compared as the CSV spells it, so nothing after the sign stands for null. */
        boolean test(@Nullable Object cell) {
            String text = cell instanceof Double number ? Wording.plain(number) : Objects.toString(cell, "");
            if (seen.size() < MOST_VALUES_REMEMBERED && !text.isEmpty()) {
                seen.add(text);
            }
            boolean passes = false;
            for (String value : wanted) {
                if (value.equals(text) || (cell instanceof Double && value.equals(cell.toString()))) {
                    matched.add(value);
                    passes = true;
                }
            }
            return passes;
        }
    }
}
