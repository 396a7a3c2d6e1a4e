package hydrosweep.jobs.internal.tabular.grid;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Limits;
import hydrosweep.jobs.internal.io.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells from a file's first bytes that it is packed, or of a kind that holds no table. */
public final class FileSignatures {
    private static final int SNIFFED_BYTES = 200;
    private static final String CONVERT = "; convert it with the script beside the launcher: to_csv.py FILE flows.csv";

    private record Foreign(Pattern start, String refusal) {
        Foreign(String start, String refusal) {
            this(Pattern.compile(start), refusal);
        }
    }

    private static final String TEXT = "(?:\357\273\277)?\\s*";
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("CDF[\1\2\5]", "is a NetCDF file, not a table" + CONVERT),
            new Foreign("\211HDF\r\n", "is a NetCDF-4 or HDF5 file, not a table" + CONVERT),
            new Foreign(
                    "ZDSS",
                    "is a HEC-DSS file, not a table; tabulate its series in HEC-DSSVue, and export them with their headings as text or .xlsx"),
            new Foreign(
                    TEXT + "(?:\\{\\s*[\"}]|\\[\\s*(?:[\\[{\\]]|(?:\"[^\"]*\"|[-\\d.]+|null)\\s*,))",
                    "is JSON, not a table" + CONVERT),
            new Foreign(
                    TEXT + "(?i:<\\?xml|<!doctype|<html)",
                    "is XML or a web page, not a table; download the data as CSV"),
            new Foreign("\320\317\21\340", "is an old .xls workbook, or has a password; save it as .xlsx or CSV"),
            new Foreign(
                    "BZh\\d1AY|\3757zXZ|\\(\265/\375|7z\274\257", "is compressed, but not with gzip; unpack it first"));

    private FileSignatures() {}

    public static boolean isGzip(byte[] bytes) {
        return start(bytes).startsWith("\37\213");
    }

    /** As a workbook is. */
    public static boolean isZip(byte[] bytes) {
        return start(bytes).startsWith("PK\3\4");
    }

    /** Throws an {@link InputException} that names the kind, and the way to a table. */
    public static void refuseForeign(Location file, byte[] bytes) {
        for (Foreign kind : FOREIGN) {
            if (kind.start().matcher(start(bytes)).lookingAt()) {
                throw new InputException(file, 0, kind.refusal());
            }
        }
    }

    /** The bytes themselves, unless they are packed with gzip. */
    static byte[] unpacked(Location file, byte[] bytes) {
        if (!isGzip(bytes)) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            // Counted first, so that a file that unpacks without end takes no memory.
            long length = 0;
            for (long more = 1; more > 0 && length <= Limits.TABLE_BYTES; length += more) {
                more = in.skip(1 << 20);
            }
            if (length > Limits.TABLE_BYTES) {
                throw Grid.tooLarge(file);
            }
            byte[] plain = new byte[(int) length];
            try (InputStream again = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                again.readNBytes(plain, 0, plain.length);
            }
            return plain;
        } catch (IOException e) {
            throw new InputException(file, 0, "is a damaged gzip file; fetch or pack it again");
        }
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(SNIFFED_BYTES, bytes.length), StandardCharsets.ISO_8859_1);
    }
}
