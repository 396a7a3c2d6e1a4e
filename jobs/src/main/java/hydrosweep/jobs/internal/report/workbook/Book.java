package hydrosweep.jobs.internal.report.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A workbook whose sheets state their true size. The library streams its rows, and so says that every sheet is A1,
 * which readers that stream too believe. The workbook is therefore written to a scratch file first, and then copied.
 */
final class Book {
    private static final String ONE_CELL = "<dimension ref=\"A1\"/>";
    private static final int HEAD_BYTES = 2048;

    interface Content {
        void addTo(Book book) throws IOException;
    }

    private final Workbook workbook;
    private final List<Worksheet> sheets = new ArrayList<>();

    /** By the name of a sheet's part. */
    private final Map<String, String> ranges = new HashMap<>();

    private Book(Workbook workbook) {
        this.workbook = workbook;
    }

    static void write(OutputStream out, Content content) throws IOException {
        Path scratch = Files.createTempFile("hydrosweep-", ".xlsx");
        try {
            Book book;
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(scratch));
                    Workbook workbook = new Workbook(file, "Hydrosweep", null)) {
                workbook.setCompressionLevel(Deflater.BEST_SPEED);
                book = new Book(workbook);
                content.addTo(book);
            }
            book.copy(scratch, out);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    Worksheet newSheet(String name) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheets.add(sheet);
        return sheet;
    }

    /** The last row and column count from 0. */
    void finish(Worksheet sheet, int lastRow, int lastColumn) throws IOException {
        ranges.put(
                "xl/worksheets/sheet" + (sheets.indexOf(sheet) + 1) + ".xml",
                sheet.range(0, 0, lastRow, lastColumn).toString());
        sheet.finish();
    }

    private void copy(Path scratch, OutputStream out) throws IOException {
        ZipOutputStream copy = new ZipOutputStream(new BufferedOutputStream(out));
        try (ZipFile zip = new ZipFile(scratch.toFile())) {
            for (ZipEntry part : zip.stream().toList()) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    String range = ranges.get(part.getName());
                    if (range != null) {
                        // This encoding gives back every byte, even of a letter that is cut in two.
                        copy.write(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                                .replace(ONE_CELL, ONE_CELL.replace("A1", range))
                                .getBytes(StandardCharsets.ISO_8859_1));
                    }
                    in.transferTo(copy);
                }
            }
        }
        copy.finish();
        copy.flush();
    }
}
