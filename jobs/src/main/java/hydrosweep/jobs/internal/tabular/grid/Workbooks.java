package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an .xlsx workbook. A date becomes ISO text, and a formula the result that was saved with it. */
final class Workbooks {
    private static final LocalDate SERIAL_ZERO_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_SERIAL = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dyh]|mmm");

    private final Location file;
    private final LocalDate serialZero;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private Workbooks(Location file, boolean date1904) {
        this.file = file;
        this.serialZero = date1904 ? SERIAL_ZERO_1904 : DateText.SERIAL_ZERO;
    }

    static Grid read(Location file, byte[] bytes, @Nullable String sheet, Predicate<Grid> isWanted) {
        try {
            requireSmallWorkbook(file, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Workbooks reader = new Workbooks(file, book.isDate1904());
                List<Sheet> sheets = book.getSheets().toList();
                return sheet == null ? reader.only(sheets, isWanted) : reader.grid(reader.named(sheets, sheet));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, 0, "is a damaged workbook; open it in a spreadsheet and save it again");
        }
    }

    /** Trusts a declared size only to refuse: what really unpacks is counted. */
    private static void requireSmallWorkbook(Location file, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new InputException(
                        file, 0, "is an archive but no .xlsx workbook; unpack it, or save it as .xlsx or CSV");
            }
            long room = Limits.TABLE_BYTES;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    boolean fits = entry.getSize() <= room;
                    for (int count = 0; fits && count >= 0; count = in.read(buffer)) {
                        room -= count;
                        fits = room >= 0;
                    }
                    if (!fits) {
                        throw new InputException(
                                file, 0, "unpacks to more than the limit of " + Limits.megabytes(Limits.TABLE_BYTES));
                    }
                }
            }
        }
    }

    private Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().equals(name))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> Words.fold(sheet.getName()).equals(Words.fold(name)))
                        .findFirst())
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        file, 0, "has no sheet " + Words.quote(name) + "; its sheets are " + names(sheets)));
    }

    private Grid only(List<Sheet> sheets, Predicate<Grid> isWanted) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (visible.size() == 1) {
            return grid(visible.get(0));
        }
        List<Sheet> wanted = new ArrayList<>();
        Grid found = null;
        for (Sheet sheet : visible) {
            Grid grid = grid(sheet);
            if (grid.rowCount() > 0 && isWanted.test(grid)) {
                wanted.add(sheet);
                found = grid;
            }
        }
        if (found == null || wanted.size() > 1) {
            throw new InputException(
                    file,
                    0,
                    "has the sheets " + names(found == null ? sheets : wanted) + "; choose one with the key sheet");
        }
        return found;
    }

    private static String names(List<Sheet> sheets) {
        return Words.quoteAll(sheets.stream().map(Sheet::getName).toList());
    }

    private Grid grid(Sheet sheet) throws IOException {
        Grid grid = new Grid(file, Grid.Origin.PLACED, '\0', "workbook, sheet " + Words.quote(sheet.getName()));
        grid.countSerialsFrom(serialZero);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                for (Cell cell : row) {
                    add(grid, cell);
                }
                grid.endRow(row.getRowNum());
            });
        }
        return grid;
    }

    private void add(Grid grid, @Nullable Cell cell) {
        if (cell == null) {
            grid.add("");
        } else if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            if (!isDate(cell) || Math.abs(value) > LAST_SERIAL) {
                grid.addNumber(value == (long) value ? Long.toString((long) value) : Double.toString(value));
            } else {
                LocalDateTime time = DateText.ofSerial(value, serialZero);
                // A second off the minute is what filling a column down leaves.
                long seconds = Math.round(value * DateText.SECONDS_PER_DAY) - 60 * Math.round(value * 24 * 60);
                time = Math.abs(seconds) > 1 ? time.plusSeconds(seconds) : time;
                grid.add(value >= 0 && value < 1 ? time.toLocalTime().toString() : DateText.iso(time));
            }
        } else {
            grid.add(cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#N/A") : cell.getText());
        }
    }

    private boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return dateFormats.computeIfAbsent(
                    format,
                    text -> DATE_CODES
                            .matcher(LITERALS.matcher(text).replaceAll(""))
                            .find());
        }
        // The date formats that are built in, and so not spelt out in the workbook.
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }
}
