package hydrosweep.model.internal.curve;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A piecewise polynomial on the whole real line. */
public final class Piecewise implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int BISECTIONS = 60;

    /** Most curves have at most four coefficients, and the solver evaluates them often enough to spare the loops. */
    private static final int CUBIC = 4;

    /** A piece in {@link #packed} has its end, its origin and four coefficients. */
    private static final int STRIDE = 2 + CUBIC;

    private static final int CELLS_PER_BREAK = 16;

    /** Piece k ends at breaks[k]; the last piece has no end. */
    private final double[] breaks;

    private final double[] origins;
    /** For each piece, the coefficients of powers of (x − origin), lowest first. */
    private final double[][] coefficients;

    /** The span of the breaks is cut into equal cells, each with the place of the first piece in it, so that a search is short. */
    private final int[] firstPieces;

    private final double cellsPerUnit;
    private final double firstBreak;

    /** The pieces in one array. Their coefficients count only if none has more than four. */
    private final double[] packed;

    private final boolean isCubic;

    Piecewise(double[] breaks, double[] origins, double[][] coefficients) {
        this.breaks = breaks;
        this.origins = origins;
        this.coefficients = coefficients;
        isCubic = Arrays.stream(coefficients).allMatch(c -> c.length <= CUBIC);
        packed = new double[STRIDE * coefficients.length];
        for (int piece = 0; piece < coefficients.length; piece++) {
            // Nothing is at or above NaN, so the last piece has no end.
            packed[STRIDE * piece] = piece < breaks.length ? breaks[piece] : Double.NaN;
            packed[STRIDE * piece + 1] = origins[piece];
            System.arraycopy(
                    coefficients[piece], 0, packed, STRIDE * piece + 2, Math.min(CUBIC, coefficients[piece].length));
        }
        firstBreak = breaks.length == 0 ? 0 : breaks[0];
        firstPieces = new int[Math.max(1, CELLS_PER_BREAK * breaks.length)];
        cellsPerUnit = breaks.length < 2 ? 0 : (firstPieces.length - 1) / (breaks[breaks.length - 1] - breaks[0]);
        for (int cell = 1, piece = 0; cell < firstPieces.length; cell++) {
            while (piece < breaks.length && cellOf(breaks[piece]) < cell) {
                piece++;
            }
            firstPieces[cell] = STRIDE * piece;
        }
    }

    /** One polynomial in (x − origin). */
    public static Piecewise polynomial(double origin, double... coefficients) {
        return new Piecewise(new double[0], new double[] {origin}, new double[][] {coefficients.clone()});
    }

    private int cellOf(double x) {
        return Math.max(0, Math.min(firstPieces.length - 1, (int) ((x - firstBreak) * cellsPerUnit)));
    }

    private int placeAt(double x) {
        int place = firstPieces.length == 1 ? 0 : firstPieces[cellOf(x)];
        while (x >= packed[place]) {
            place += STRIDE;
        }
        return place;
    }

    private int pieceAt(double x) {
        return placeAt(x) / STRIDE;
    }

    public double at(double x) {
        int place = placeAt(x);
        double[] c = packed;
        double offset = x - c[place + 1];
        return isCubic
                ? ((c[place + 5] * offset + c[place + 4]) * offset + c[place + 3]) * offset + c[place + 2]
                : horner(coefficients[place / STRIDE], offset);
    }

    /** Writes the value, the slope and the second derivative at x, from an index on. */
    public void evaluate(double x, double[] into, int at) {
        int place = placeAt(x);
        double[] c = packed;
        double offset = x - c[place + 1];
        if (!isCubic) {
            evaluate(coefficients[place / STRIDE], offset, into, at);
            return;
        }
        double third = c[place + 5] * offset;
        double second = c[place + 4];
        double first = c[place + 3];
        double halfBend = second + 3 * third;
        into[at] = ((third + second) * offset + first) * offset + c[place + 2];
        into[at + 1] = first + (second + halfBend) * offset;
        into[at + 2] = 2 * halfBend;
    }

    private static void evaluate(double[] c, double offset, double[] into, int at) {
        double value = c[c.length - 1];
        double slope = 0;
        double halfBend = 0;
        for (int power = c.length - 2; power >= 0; power--) {
            halfBend = halfBend * offset + slope;
            slope = slope * offset + value;
            value = value * offset + c[power];
        }
        into[at] = value;
        into[at + 1] = slope;
        into[at + 2] = 2 * halfBend;
    }

    public Piecewise derivative() {
        return new Piecewise(
                breaks,
                origins,
                Arrays.stream(coefficients).map(Piecewise::differentiate).toArray(double[][]::new));
    }

    /** This curve plus the line intercept + slope · x. */
    public Piecewise plusLine(double intercept, double slope) {
        double[][] sums = new double[coefficients.length][];
        for (int piece = 0; piece < sums.length; piece++) {
            sums[piece] = Arrays.copyOf(coefficients[piece], Math.max(coefficients[piece].length, 2));
            sums[piece][0] += intercept + slope * origins[piece];
            sums[piece][1] += slope;
        }
        return new Piecewise(breaks, origins, sums);
    }

    public boolean isConstant() {
        for (double[] c : coefficients) {
            if (c[0] != coefficients[0][0] || Arrays.stream(c).skip(1).anyMatch(term -> term != 0)) {
                return false;
            }
        }
        return true;
    }

    /** The least value on [from, to]. */
    public double minOn(double from, double to) {
        return candidateValues(from, to).min().orElseThrow();
    }

    /** The greatest value on [from, to]. */
    public double maxOn(double from, double to) {
        return candidateValues(from, to).max().orElseThrow();
    }

    /** The x in [from, to] at which a rising curve reaches y, or the nearer end. */
    public double inverse(double y, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 2 * BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (at(middle) < y) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return at(from) >= y ? from : high;
    }

    /** The values at each piece's ends and turning points within [from, to]. */
    private DoubleStream candidateValues(double from, double to) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int piece = pieceAt(from); piece <= pieceAt(to); piece++) {
            double low = (piece == 0 ? from : Math.max(from, breaks[piece - 1])) - origins[piece];
            double high = (piece == breaks.length ? to : Math.min(to, breaks[piece])) - origins[piece];
            for (double x : monotoneStretches(coefficients[piece], low, high)) {
                values.add(horner(coefficients[piece], x));
            }
        }
        return values.build();
    }

    /** Points from low to high between which the polynomial only rises or only falls. */
    private static double[] monotoneStretches(double[] c, double low, double high) {
        if (c.length <= 2) {
            return new double[] {low, high};
        }
        double[] slope = differentiate(c);
        double[] stretches = monotoneStretches(slope, low, high);
        DoubleStream.Builder points = DoubleStream.builder().add(low);
        for (int i = 1; i < stretches.length; i++) {
            double left = stretches[i - 1];
            double right = stretches[i];
            boolean risesAtLeft = horner(slope, left) > 0;
            if (risesAtLeft != (horner(slope, right) > 0)) {
                for (int step = 0; step < BISECTIONS; step++) {
                    double middle = (left + right) / 2;
                    if ((horner(slope, middle) > 0) == risesAtLeft) {
                        left = middle;
                    } else {
                        right = middle;
                    }
                }
                points.add(left);
            }
        }
        return points.add(high).build().toArray();
    }

    private static double[] differentiate(double[] c) {
        double[] slope = new double[Math.max(1, c.length - 1)];
        for (int power = 1; power < c.length; power++) {
            slope[power - 1] = power * c[power];
        }
        return slope;
    }

    private static double horner(double[] c, double x) {

        double value = c[c.length - 1];
        for (int power = c.length - 2; power >= 0; power--) {
            value = value * x + c[power];
        }
        return value;
    }
}
