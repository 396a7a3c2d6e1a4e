package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * An ensemble that stays in its file. Whoever asks for a realization reads the block of realizations that it is in,
 * and keeps that block until it asks for another.
 */
final class StreamedEnsemble implements SuppliedEnsemble {
    private static final long serialVersionUID = 1L;
    private static final long FEWEST_VALUES_OF_A_BLOCK = 1 << 15;
    private static final long MOST_VALUES_OF_A_BLOCK = 1 << 21;
    private static final ThreadLocal<Block> LAST_BLOCK = new ThreadLocal<>();

    /**
     * A realization, as it was found.
     *
     * @param checksum the sum of the {@link #hash} of all its values
     */
    record Member(
            String label, long firstPosition, long lastPosition, long rows, int firstYear, int years, long checksum)
            implements Serializable {}

    private record Block(StreamedEnsemble owner, int first, List<InflowRecord> realizations) {}

    private final Location file;
    private final EnsembleRows.RowSource source;
    private final int labelColumn;
    private final EnsembleTimeline timeline;
    private final EnsembleColumns columns;
    private final Member[] members;
    private final Seasonal appliedScale;

    /** The column of a scale that differs between years, and so is undone row by row; or −1. */
    private final int undoneScaleColumn;

    private final int years;
    private final long valuesOfOne;
    private final int blockSize;

    /** {@code grouped} tells whether each realization's rows are together. */
    StreamedEnsemble(
            Location file,
            EnsembleRows.RowSource source,
            int labelColumn,
            EnsembleTimeline timeline,
            EnsembleColumns columns,
            List<Member> members,
            boolean grouped,
            Seasonal appliedScale,
            int undoneScaleColumn) {
        this.file = file;
        this.source = source;
        this.labelColumn = labelColumn;
        this.timeline = timeline;
        this.columns = columns;
        this.members = members.toArray(Member[]::new);
        this.appliedScale = appliedScale;
        this.undoneScaleColumn = undoneScaleColumn;
        years = members.stream().mapToInt(Member::years).min().orElseThrow();
        int width = columns.weights().length;
        valuesOfOne = members.get(0).rows() * width;
        // The dearer it is to reach a realization, the more are read at once.
        long values = grouped && isInOrder() ? source.rowsPerSeek() * width / 2 : MOST_VALUES_OF_A_BLOCK;
        values = Math.max(FEWEST_VALUES_OF_A_BLOCK, Math.min(MOST_VALUES_OF_A_BLOCK, values));
        blockSize = (int) Math.max(1, values / valuesOfOne);
    }

    private boolean isInOrder() {
        for (int index = 1; index < members.length; index++) {
            if (members[index].firstPosition() < members[index - 1].firstPosition()) {
                return false;
            }
        }
        return true;
    }

    static long hash(int tick, int place, double value) {
        return new SplitMix64(((long) tick << 32 | place) ^ Double.doubleToLongBits(value) * 0x9E3779B97F4A7C15L)
                .nextLong();
    }

    /** A small ensemble is read whole, so that executors need no access to its file. */
    SuppliedEnsemble heldIfSmall() throws IOException {
        return valuesOfOne * members.length > MOST_VALUES_OF_A_BLOCK ? this : held();
    }

    SuppliedEnsemble held() throws IOException {
        return new HeldEnsemble(read(0, members.length), appliedScale);
    }

    @Override
    public int realizations() {
        return members.length;
    }

    @Override
    public int years() {
        return years;
    }

    @Override
    public Seasonal appliedScale() {
        return appliedScale;
    }

    @Override
    public InflowRecord realization(int number) {
        int first = (number - 1) / blockSize * blockSize;
        Block block = LAST_BLOCK.get();
        if (block == null || !block.owner().equals(this) || block.first() != first) {
            LAST_BLOCK.remove();
            try {
                block = new Block(this, first, read(first, Math.min(members.length, first + blockSize)));
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "Cannot read the ensemble " + file + ". On a cluster, every executor must reach a file of"
                                + " this size under that name: put it on HDFS or a shared disk",
                        e);
            }
            LAST_BLOCK.set(block);
        }
        return block.realizations().get(number - 1 - first);
    }

    private List<InflowRecord> read(int from, int until) throws IOException {
        Map<String, Filling> byLabel = new HashMap<>();
        List<Filling> fillings = new ArrayList<>();
        long first = Long.MAX_VALUE;
        long last = 0;
        for (int index = from; index < until; index++) {
            Filling filling = new Filling(members[index]);
            fillings.add(filling);
            byLabel.put(members[index].label(), filling);
            first = Math.min(first, members[index].firstPosition());
            last = Math.max(last, members[index].lastPosition());
        }
        try (EnsembleRows row = source.open(first)) {
            while (row.next() && row.position() <= last) {
                Filling filling = byLabel.get(row.text(labelColumn));
                if (filling != null) {
                    filling.add(row);
                }
            }
        }
        return fillings.stream().map(Filling::finish).toList();
    }

    /** A realization whose rows are coming in, in any order. */
    private final class Filling {
        private final Member member;
        private final int firstTick;
        private final int ticks;
        private final int width = columns.columns().length;
        private final double[] values;
        private long checksum;

        Filling(Member member) {
            this.member = member;
            firstTick = timeline.firstTick(member.firstYear());
            ticks = timeline.firstTick(member.firstYear() + years) - firstTick;
            values = new double[Math.multiplyExact(ticks, width)];
        }

        void add(EnsembleRows row) {
            int tick = timeline.tick(row);
            double scale = undoneScaleColumn < 0 ? 1 : row.number(undoneScaleColumn);
            for (int place = 0; place < width; place++) {
                double value = columns.value(row, place);
                checksum += hash(tick, place, value);
                if (tick >= firstTick && tick < firstTick + ticks) {
                    values[(tick - firstTick) * width + place] = scale == 0 ? value : value / scale;
                }
            }
        }

        InflowRecord finish() {
            if (checksum != member.checksum()) {
                throw new InputException(file, 0, "has changed since the study was read; run it again");
            }
            List<InflowYear> trace = new ArrayList<>(years);
            for (int year = member.firstYear(); year < member.firstYear() + years; year++) {
                Steps steps = timeline.steps(year);
                int from = (timeline.firstTick(year) - firstTick) * width;
                trace.add(new InflowYear(timeline.calendarYear(year), steps, columns.localHm3(values, from, steps)));
            }
            return new InflowRecord(timeline.calendar, trace);
        }
    }
}
