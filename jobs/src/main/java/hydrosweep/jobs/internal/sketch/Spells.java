package hydrosweep.jobs.internal.sketch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The spells below a target in a sequence of years or steps, which may have breaks and may arrive in pieces. */
public final class Spells {
    private final Tally deficits = Tally.above(0);
    private long periods;
    private long below;
    /** The periods below the target whose next period is known, and those of them that it ends. */
    private long followed;

    private long recovered;
    private long longest;
    /** The lengths of the spells that open and close the sequence. */
    private long leading;

    private long trailing;

    /** Solver tolerance must not turn a target that is just met into a failure. */
    private static final double TOLERANCE = 1e-6;

    /** Adds the next period, which either directly follows the last or comes after a break. */
    public void add(double value, double target, boolean follows) {
        // A target of 0 asks for nothing, even of a cascade that pumps more than it makes.
        boolean fails = target > 0 && value < target * (1 - TOLERANCE);
        long length = fails ? 1 : 0;
        join(1, length, length, follows);
        if (fails) {
            below++;
            deficits.add(1 - value / target);
        }
    }

    private void join(long nextPeriods, long nextLeading, long nextTrailing, boolean follows) {
        if (nextPeriods == 0) {
            return;
        }
        long carried = follows ? trailing : 0;
        if (carried > 0) {
            followed++;
            recovered += nextLeading == 0 ? 1 : 0;
        }
        longest = Math.max(longest, carried + nextLeading);
        if (leading == periods && (follows || periods == 0)) {
            leading += nextLeading;
        }
        trailing = nextTrailing == nextPeriods ? carried + nextTrailing : nextTrailing;
        periods += nextPeriods;
    }

    /** The share of periods that meet the target. */
    public double reliability() {
        return 1 - (double) below / (double) periods;
    }

    /** The chance that a period below the target is followed by one that meets it. */
    public double resilience() {
        return (double) recovered / (double) followed;
    }

    /** The mean deficit of the periods below the target, as a share of it. */
    public double vulnerability() {
        return deficits.ranking().mean();
    }

    public double longest() {
        return periods == 0 ? Double.NaN : (double) longest;
    }

    void write(DataOutput out) throws IOException {
        for (long value : new long[] {periods, leading, trailing, below, followed, recovered, longest}) {
            out.writeLong(value);
        }
        deficits.write(out);
    }

    /** Appends what the next piece of the sequence wrote. */
    void merge(DataInput in, boolean follows) throws IOException {
        join(in.readLong(), in.readLong(), in.readLong(), follows);
        below += in.readLong();
        followed += in.readLong();
        recovered += in.readLong();
        longest = Math.max(longest, in.readLong());
        deficits.merge(in);
    }
}
