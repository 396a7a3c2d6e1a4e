package hydrosweep.jobs.internal.input.ensemble;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.FileSignatures;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.TextDecoder;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV file whose first line, comments aside, holds the headings. It is read with one character to a byte, so that a
 * row's position is its offset in the file.
 *
 * @param linesAbove the number of lines before the first row
 */
record EnsembleCsv(
        EnsembleRows.SharedFile file,
        char separator,
        char decimal,
        List<String> headings,
        List<String> titles,
        long start,
        int linesAbove,
        boolean gzip)
        implements EnsembleRows.RowSource {
    /** The first rows settle the decimal mark; a row may not be longer than this either. */
    static final int HEAD_BYTES = 1 << 20;

    private static final String BYTE_ORDER_MARK = "\357\273\277";

    private static final Pattern ONE_GROUP = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

    static EnsembleCsv of(Location file, byte[] firstBytes) throws IOException {
        boolean gzip = FileSignatures.isGzip(firstBytes);
        String head = new String(gzip ? unpackedHead(file) : firstBytes, ISO_8859_1);
        List<String> titles = new ArrayList<>();
        int start = head.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
        String line = "";
        int lines = 0;
        for (; line.isBlank() || line.startsWith("#"); lines++) {
            int end = head.indexOf('\n', start);
            if (end < 0 || head.indexOf(0) >= 0) {
                throw new EnsembleRows.NotPlain("it is neither Parquet nor lines of UTF-8 text");
            }
            if (!line.isBlank()) {
                titles.add(new String(line.getBytes(ISO_8859_1), StandardCharsets.UTF_8));
            }
            line = head.substring(start, end).strip();
            start = end + 1;
        }
        String header =
                TextDecoder.decode(file, line.getBytes(ISO_8859_1), null).text();
        char separator = Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(
                        mark -> header.chars().filter(c -> c == mark).count()))
                .orElseThrow();
        char decimal = separator != ',' && head.indexOf(',', start) >= 0 ? ',' : '.';
        if (decimal == ',' && head.indexOf('.', start) >= 0) {
            throw new EnsembleRows.NotPlain("its rows hold both points and commas");
        }
        if (separator != ','
                && mayMarkThousands(head.substring(start, head.lastIndexOf('\n') + 1), separator, decimal)) {
            throw new EnsembleRows.NotPlain("its '" + decimal + "' may mark thousands");
        }
        try (CSVParser parser = CSVParser.parse(header, format(separator))) {
            List<String> headings = parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(heading -> heading.replaceFirst("^'(?=[=+@-])", ""))
                    .toList();
            return new EnsembleCsv(
                    EnsembleRows.SharedFile.of(file), separator, decimal, headings, titles, start, lines, gzip);
        } catch (UncheckedIOException badQuotes) {
            throw new EnsembleRows.NotPlain("its first line is no row of headings");
        }
    }

    private static byte[] unpackedHead(Location file) throws IOException {
        try (InputStream in = new GZIPInputStream(file.open())) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    /** True of 987 and 1,234 in one column, if no number such as 12,5 shows the mark to be decimal. */
    private static boolean mayMarkThousands(String rows, char separator, char mark) {
        BitSet marked = new BitSet();
        BitSet whole = new BitSet();
        for (String line : rows.lines().toList()) {
            String[] cells = line.replace("\"", "").split(String.valueOf(separator), -1);
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column].strip();
                if (cell.indexOf(mark) < 0) {
                    whole.set(column, whole.get(column) || Numbers.isNumber(cell));
                } else if (ONE_GROUP.matcher(cell).matches()) {
                    marked.set(column);
                } else if (!Double.isNaN(Numbers.parse(cell, mark))) {
                    return false;
                }
            }
        }
        return marked.intersects(whole) || (separator == '\t' && mark == ',' && !marked.isEmpty());
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setCommentMarker('#')
                .setTrim(true)
                .get();
    }

    @Override
    public long rowsPerSeek() {
        // A packed file is unpacked from its start.
        return gzip ? Integer.MAX_VALUE : 1;
    }

    @Override
    public EnsembleRows open(long position) throws IOException {
        InputStream stream = file.reachable().open();
        try {
            InputStream plain = gzip ? new GZIPInputStream(stream, 1 << 16) : stream;
            plain.skipNBytes(position);
            return new Rows(plain, position);
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    private final class Rows implements EnsembleRows {
        private final CSVParser parser;
        private final Iterator<CSVRecord> records;
        private final long offset;
        private String[] cells = {};
        private long position;
        private long bytesSinceRow;

        Rows(InputStream stream, long offset) throws IOException {
            this.offset = offset;
            // A quote that is never closed would otherwise pull the rest of the file into one cell.
            InputStream guarded = new FilterInputStream(stream) {
                @Override
                public int read(byte[] bytes, int from, int length) throws IOException {
                    int count = super.read(bytes, from, length);
                    bytesSinceRow += count;
                    if (bytesSinceRow > HEAD_BYTES) {
                        throw new IOException("a row does not end");
                    }
                    return count;
                }
            };
            parser = CSVParser.parse(new InputStreamReader(guarded, ISO_8859_1), format(separator));
            records = parser.iterator();
        }

        @Override
        public boolean next() {
            long lastLine = parser.getCurrentLineNumber();
            try {
                while (records.hasNext()) {
                    CSVRecord record = records.next();
                    bytesSinceRow = 0;
                    cells = record.values();
                    position = offset + record.getCharacterPosition();
                    if (cells[0].isEmpty() && record.stream().allMatch(String::isEmpty)) {
                        continue;
                    }
                    if (cells.length != headings.size()) {
                        throw fault("has " + cells.length + " cells, but there are " + headings.size() + " headings");
                    }
                    return true;
                }
                return false;
            } catch (UncheckedIOException e) {
                throw faultAt(lastLine + 1, "cannot be read from here on; check its quotes (" + e.getMessage() + ")");
            }
        }

        @Override
        public long position() {
            return position;
        }

        @Override
        public String text(int column) {
            return cells[column];
        }

        @Override
        public double number(int column) {
            // Without thousands separators: 1.234 after rows of decimal commas must not pass for 1234.
            String cell = cells[column];
            double value = cell.indexOf(decimal == '.' ? ',' : '.') >= 0 ? Double.NaN : Numbers.parse(cell, decimal);
            if (Double.isNaN(value)
                    && Numbers.isNumber(new String(cell.getBytes(ISO_8859_1), StandardCharsets.UTF_8))) {
                throw new EnsembleRows.NotPlain("not all its numbers are plain digits with one decimal mark");
            }
            return value;
        }

        @Override
        public InputException fault(String message) {
            return faultAt(parser.getCurrentLineNumber(), message);
        }

        private InputException faultAt(long line, String message) {
            return new InputException(
                    file.named(), offset == start ? (int) Math.min(Integer.MAX_VALUE, linesAbove + line) : 0, message);
        }

        @Override
        public void close() throws IOException {
            parser.close();
        }
    }
}
