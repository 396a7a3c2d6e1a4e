package hydrosweep.jobs.internal.parquet;

import hydrosweep.jobs.internal.io.HadoopFiles;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files of a table as Spark, Hive and Arrow write one: in a folder, or in folders named COLUMN=VALUE. */
public final class ParquetFolder {
    private static final Pattern PART = Pattern.compile("[^._].*\\.(parquet|parq|pq)");
    /** Hive and Trino give their files no ending. */
    private static final Pattern BARE = Pattern.compile("[^._][^.]*");

    private static final Pattern PARTITION = Pattern.compile("[^.=][^=]*=.*");
    private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

    /** So that month=2 comes before month=10. */
    private static final Comparator<String> BY_VALUE = Comparator.<String, BigInteger>comparing(
                    name -> name.matches("[^=]*=\\d+") ? new BigInteger(name.split("=", 2)[1]) : BigInteger.ZERO)
            .thenComparing(Comparator.naturalOrder());

    private record Entry(String name, boolean isFolder) {}

    private ParquetFolder() {}

    /**
     * The parts, in the order of their partitions and names.
     *
     * @throws InputException if there are none, or the files alone do not say which rows the table has
     */
    public static List<PartFile> parts(Location folder) throws IOException {
        refuseLoggedTable(folder);
        List<PartFile> parts = new ArrayList<>();
        collect(folder, Map.of(), parts);
        if (parts.isEmpty()) {
            throw new InputException(
                    folder,
                    0,
                    "is a folder with no .parquet file in it, or in folders named COLUMN=VALUE; name a file");
        }
        return parts;
    }

    private static void collect(Location folder, Map<String, String> partition, List<PartFile> parts)
            throws IOException {
        for (Entry entry : entries(folder)) {
            String name = entry.name();
            if (entry.isFolder() && name.equals("_temporary") && !isKnownToBeWhole(folder)) {
                throw new InputException(
                        folder,
                        0,
                        "holds _temporary and no _SUCCESS, so Spark is still writing it or was stopped; write it again,"
                                + " or remove _temporary if the table is whole");
            }
            if (!entry.isFolder()
                    && (PART.matcher(name).matches()
                            || (BARE.matcher(name).matches() && startsAsParquet(folder.child(name))))) {
                parts.add(new PartFile(folder.child(name), partition));
            } else if (entry.isFolder() && PARTITION.matcher(name).matches()) {
                String[] pair = name.split("=", 2);
                Map<String, String> deeper = new LinkedHashMap<>(partition);
                String value = pair[1].equals(NULL_PARTITION) ? "" : unescaped(pair[1]);
                if (deeper.put(unescaped(pair[0]), value) != null) {
                    throw new InputException(folder.child(name), 0, "is a partition within itself; remove it");
                }
                collect(folder.child(name), deeper, parts);
            }
        }
    }

    private static boolean startsAsParquet(Location file) throws IOException {
        try (InputStream in = file.open()) {
            return ParquetSignature.starts(in.readNBytes(ParquetSignature.BYTES));
        }
    }

    /** Some stores go on listing a folder that has been emptied. A labelled one was written by this call. */
    private static boolean isKnownToBeWhole(Location folder) throws IOException {
        return folder.isLabelled() || folder.child("_SUCCESS").exists();
    }

    /** These formats keep deleted and replaced rows in their files. The folder may be one partition of such a table. */
    private static void refuseLoggedTable(Location folder) throws IOException {
        Location root = folder;
        while (PARTITION.matcher(ownName(root)).matches()) {
            root = parent(root);
        }
        String format;
        if (root.child("_delta_log").exists()) {
            format = "a Delta";
        } else if (root.child(".hoodie").exists()) {
            format = "a Hudi";
        } else if (isIceberg(root) || (ownName(root).equals("data") && isIceberg(parent(root)))) {
            format = "an Iceberg";
        } else {
            return;
        }
        throw new InputException(
                folder,
                0,
                "holds files of " + format + " table, which keep deleted and replaced rows. Read the table with Spark"
                        + " and pass it as a Dataset or DataFrame (see docs/library.md), or write it as plain Parquet");
    }

    private static boolean isIceberg(Location table) throws IOException {
        Location metadata = table.child("metadata");
        return metadata.isFolder()
                && entries(metadata).stream().anyMatch(entry -> entry.name().contains(".metadata.json"));
    }

    private static String ownName(Location folder) {
        return folder.isLocal()
                ? Location.of(folder.localPath().toAbsolutePath().normalize()).name()
                : HadoopFiles.path(folder).getName();
    }

    private static Location parent(Location folder) {
        return folder.isLocal()
                ? Location.of(folder.localPath().toAbsolutePath().resolve("..").normalize())
                : folder.sibling(".");
    }

    /** Writers spell a colon, a slash and the like as %3A; a plus is itself. */
    private static String unescaped(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static List<Entry> entries(Location folder) throws IOException {
        Comparator<Entry> order = Comparator.comparing(Entry::name, BY_VALUE);
        if (!folder.isLocal()) {
            return Arrays.stream(HadoopFiles.fileSystem(folder).listStatus(HadoopFiles.path(folder)))
                    .map(entry -> new Entry(entry.getPath().getName(), entry.isDirectory()))
                    .sorted(order)
                    .toList();
        }
        try (Stream<Path> paths = Files.list(folder.localPath())) {
            return paths.map(path -> new Entry(Location.of(path).name(), Files.isDirectory(path)))
                    .sorted(order)
                    .toList();
        }
    }
}
