package hydrosweep.jobs.internal.statistics;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableReader;
import hydrosweep.jobs.internal.schema.Element;
import hydrosweep.jobs.internal.schema.ElementKind;
import hydrosweep.jobs.internal.schema.Metric;
import hydrosweep.jobs.internal.sketch.YearKeys;
import hydrosweep.jobs.internal.store.Segment;
import hydrosweep.model.schedule.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Some stored columns of one series, as arrays in the order of realization and year. A failed year has NaN. */
final class Years {

    private static final String SOLVED = Table.label(Status.SOLVED);
    private static final String SHORTFALL = Table.label(Status.SHORTFALL);

    private final List<Metric> metrics;
    private final ElementKind kind;
    private final int[] places;
    private final long[] keys;
    private final Status[] statuses;
    /** By place, then by metric, then by year. */
    private final double[][][] values;

    private long failed;

    /**
     * Reads metrics of a series' segments, which are in order.
     *
     * @param elements all of one kind
     */
    Years(List<Segment> segments, List<Metric> metrics, List<Element> elements) throws IOException {
        this.metrics = metrics;
        kind = elements.get(0).kind();
        places = elements.stream().mapToInt(Element::index).toArray();
        int count = Math.toIntExact(segments.stream().mapToLong(Segment::years).sum());
        keys = new long[count];
        statuses = new Status[count];
        values = new double[places.length][metrics.size()][count];
        int first = 0;
        for (Segment segment : segments) {
            read(segment, first);
            first += segment.years();
        }
    }

    private void read(Segment segment, int first) throws IOException {
        boolean cascade = kind == ElementKind.CASCADE;
        List<String> columns = metrics.stream().map(Metric::column).toList();
        List<String> ofYears = new ArrayList<>(cascade ? columns : List.of());
        int key = ofYears.size();
        ofYears.addAll(List.of("realization", "year", "status"));
        try (TableReader row = segment.openYears(ElementKind.CASCADE, ofYears)) {
            for (int year = first; year < first + segment.years(); year++) {
                segment.advance(row);
                // The average year's null becomes year 0.
                keys[year] = YearKeys.key(row.integer(key), row.integer(key + 1));
                String status = row.text(key + 2);
                statuses[year] = status.equals(SOLVED)
                        ? Status.SOLVED
                        : status.equals(SHORTFALL) ? Status.SHORTFALL : Status.FAILED;
                failed += statuses[year] == Status.FAILED ? 1 : 0;
                if (cascade) {
                    take(row, 0, year);
                }
            }
        }
        if (!cascade) {
            readElements(segment, first, columns);
        }
    }

    private void readElements(Segment segment, int first, List<String> columns) throws IOException {
        int[] positions = IntStream.range(0, segment.rowsPerYear(kind))
                .map(index -> ArrayUtils.indexOf(places, index))
                .toArray();
        try (TableReader row = segment.openYears(kind, columns)) {
            for (int year = first; year < first + segment.years(); year++) {
                for (int position : positions) {
                    segment.advance(row);
                    if (position >= 0) {
                        take(row, position, year);
                    }
                }
            }
        }
    }

    private void take(TableReader row, int position, int year) {
        for (int metric = 0; metric < metrics.size(); metric++) {
            values[position][metric][year] = statuses[year] == Status.FAILED ? Double.NaN : row.number(metric);
        }
    }

    int count() {
        return keys.length;
    }

    /** See {@link YearKeys}. Not a copy. */
    long[] keys() {
        return keys;
    }

    Status status(int year) {
        return statuses[year];
    }

    long failed() {
        return failed;
    }

    /** A metric at the place with this position among those read. Not a copy. */
    double[] values(int position, Metric metric) {
        return values[position][metrics.indexOf(metric)];
    }
}
