package hydrosweep.jobs.internal.report.workbook;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A worksheet under a frozen header, written row by row. Numbers and dates are real ones; text is never a formula. */
final class Sheet implements Closeable {
    /** Below the header. */
    static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;

    private static final int ROWS_IN_MEMORY = 5000;
    private static final int MOST_CHARACTERS = 32_767;

    /**
     * A column's heading and looks.
     *
     * @param width in characters
     * @param format a spreadsheet's number format, or null for its general one
     */
    record Heading(String text, int width, @Nullable String format) {
        static Heading text(String text, int width) {
            return new Heading(text, width, null);
        }

        static Heading number(String text, String format) {
            return new Heading(text, 14, format);
        }
    }

    private final Book book;
    private final Worksheet sheet;
    private final List<Heading> headings;
    private int rows;

    /**
     * The header has room for as many lines as its longest heading needs.
     *
     * @param frozenColumns those that stay in view beside a long row
     */
    Sheet(Book book, String name, List<Heading> headings, int frozenColumns) {
        this.headings = headings;
        this.book = book;
        sheet = book.newSheet(name);
        int lines = 1;
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            sheet.value(0, column, heading.text());
            sheet.width(column, Math.min(Worksheet.MAX_COL_WIDTH, heading.width()));
            lines = Math.max(lines, 1 + heading.text().length() / (heading.width() - 3));
        }
        sheet.range(0, 0, 0, headings.size() - 1)
                .style()
                .bold()
                .fillColor("E3ECF3")
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        sheet.rowHeight(0, 16.0 * lines);
        sheet.freezePane(frozenColumns, 1);
    }

    /** Null and NaN leave a cell empty. */
    void add(@Nullable Object... cells) throws IOException {
        addAs(null, cells);
    }

    /** @param format for this row's numbers; null for those of their columns */
    void addAs(@Nullable String format, @Nullable Object[] cells) throws IOException {
        if (++rows > MOST_ROWS) {
            throw new InputException(
                    "The sheet " + sheet.getName() + " would have more than the " + Wording.counted(MOST_ROWS, "row")
                            + " that a sheet holds. Export single tables to .csv with --table");
        }
        for (int column = 0; column < cells.length; column++) {
            Object cell = cells[column];
            if (cell != null && !(cell instanceof Double number && number.isNaN())) {
                put(column, cell, format);
            }
        }
        if (rows % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    private void put(int column, Object cell, @Nullable String format) {
        Heading heading = headings.get(column);
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(rows, column, number);
        } else if (cell instanceof LocalDate date && date.getYear() > 1900) {
            // Spreadsheets have no earlier dates, and disagree about 1900.
            sheet.value(rows, column, date);
            sheet.style(rows, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof Boolean flag) {
            sheet.value(rows, column, flag);
        } else {
            String text = cell.toString();
            sheet.value(
                    rows,
                    column,
                    text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS - 1) + "…" : text);
            if (text.length() > heading.width() && column == headings.size() - 1) {
                sheet.style(rows, column).wrapText(true).set();
            }
        }
        if (heading.format() != null) {
            sheet.style(rows, column)
                    .format(format == null ? heading.format() : format)
                    .set();
        }
    }

    @Override
    public void close() throws IOException {
        sheet.setAutoFilter(0, 0, rows, headings.size() - 1);
        book.finish(sheet, rows, headings.size() - 1);
    }
}
