package hydrosweep.model.internal.nlp;

import java.util.Arrays;

/**
 * The factorisation L · D · Lᵀ of a sparse symmetric matrix, in a fixed order and without pivoting. This object is the
 * analysis of the pattern alone. The numbers stand in the caller's arrays, in slots: the diagonal by unknown, and then
 * the entries below it, column by column in the order of elimination.
 *
 * <p>Most columns have only a few entries, and a loop over so few costs more than its arithmetic. So columns that do
 * not depend on each other form a batch, and each loop runs over a whole batch.
 */
final class SparseLdl {
    /** Up to this length a column has its updates in a list. A longer one looks for the slots that it updates. */
    static final int LISTED_LENGTH = 12;

    /** In a factorisation of up to so many multiply-adds the lists stay in the cache, and pay for longer columns too. */
    private static final int SMALL_FACTORISATION = 100_000;

    private static final int LISTED_IF_SMALL = 32;

    /** From this length on, a listed column has its updates in squares. */
    private static final int SQUARED_LENGTH = 6;

    /** Of one factorisation. */
    long multiplyAdds;

    private final int diagonalLength;
    private final int[] order;
    private final int[] positions;

    /** By position in the order: the slot of the column's first entry. */
    private final int[] firstSlots;

    /** By slot: the entry's unknowns. */
    private final int[] rows;

    private final int[] columns;

    /** By batch: the position, and the update, after its last. */
    private final IntList batchEnds = new IntList();

    private final IntList updateEnds = new IntList();

    /** By update: the entry at a target loses the product of two entries of a column. */
    private final IntList targets = new IntList();

    private final IntList uppers = new IntList();
    private final IntList lowers = new IntList();

    /** Four updates that share their loads, from two pairs of entries: the upper, the lower, and the four targets. */
    private final IntList squares = new IntList();

    private final IntList squareEnds = new IntList();

    /** Scratch, as long as the longest column. */
    private final double[] sums;

    /**
     * Analyses a pattern.
     *
     * @param neighbours by unknown, the others with which it shares an entry; it is used up
     * @param zeroDiagonal the unknowns that have no pivot until one of their neighbours is eliminated
     */
    SparseLdl(int[] unknowns, IntList[] neighbours, boolean[] zeroDiagonal) {
        diagonalLength = neighbours.length;
        order = MinimumDegree.order(unknowns, neighbours, zeroDiagonal);
        positions = new int[diagonalLength];
        firstSlots = new int[order.length + 1];
        firstSlots[0] = diagonalLength;
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
            firstSlots[position + 1] = Math.addExact(firstSlots[position], neighbours[order[position]].size);
        }
        rows = new int[slotCount()];
        columns = new int[slotCount()];
        for (int position = 0; position < order.length; position++) {
            layOut(position, neighbours[order[position]]);
        }
        formBatches();
        sums = new double
                [Arrays.stream(neighbours).mapToInt(column -> column.size).max().orElse(0)];
    }

    private void layOut(int position, IntList columnRows) {
        int first = firstSlots[position];
        int end = firstSlots[position + 1];
        for (int slot = first; slot < end; slot++) {
            rows[slot] = positions[columnRows.items[slot - first]];
        }
        multiplyAdds += (long) columnRows.size * (columnRows.size + 1) / 2;
        Arrays.sort(rows, first, end);
        for (int slot = first; slot < end; slot++) {
            rows[slot] = order[rows[slot]];
            columns[slot] = order[position];
        }
    }

    private void formBatches() {
        int firstUpdated = order.length;
        for (int position = 0; position < order.length; position++) {
            int first = firstSlots[position];
            int end = firstSlots[position + 1];
            if (!isLong(position)) {
                listUpdates(first, end);
            }
            firstUpdated = first == end ? firstUpdated : Math.min(firstUpdated, positions[rows[first]]);
            if (position + 1 == firstUpdated || isLong(position) || isLong(position + 1)) {
                batchEnds.add(position + 1);
                updateEnds.add(targets.size);
                squareEnds.add(squares.size);
                firstUpdated = order.length;
            }
        }
    }

    private void listUpdates(int first, int end) {
        for (int upper = first; upper + 1 < end; upper += 2) {
            listUpdate(upper, upper + 1);
            int lower = upper + 2;
            for (; lower + 1 < end && end - first >= SQUARED_LENGTH; lower += 2) {
                squares.add(upper);
                squares.add(lower);
                for (int corner = 0; corner < 4; corner++) {
                    squares.add(slot(rows[upper + corner / 2], rows[lower + corner % 2]));
                }
            }
            for (; lower < end; lower++) {
                listUpdate(upper, lower);
                listUpdate(upper + 1, lower);
            }
        }
    }

    private void listUpdate(int upper, int lower) {
        targets.add(slot(rows[upper], rows[lower]));
        uppers.add(upper);
        lowers.add(lower);
    }

    private boolean isLong(int position) {
        int listed = multiplyAdds <= SMALL_FACTORISATION ? LISTED_IF_SMALL : LISTED_LENGTH;
        return firstSlots[position + 1] - firstSlots[position] > listed;
    }

    int slotCount() {
        return firstSlots[order.length];
    }

    /** Where the entry of two unknowns stands. It must be in the pattern. */
    int slot(int one, int other) {
        if (one == other) {
            return one;
        }
        int column = Math.min(positions[one], positions[other]);
        int row = Math.max(positions[one], positions[other]);
        int low = firstSlots[column];
        int high = firstSlots[column + 1] - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (positions[rows[middle]] < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Writes L and the inverse of D, and uses up the matrix. In the same pass it does {@link #substituteForward}.
     *
     * @return the number of negative pivots, which is that of negative eigenvalues; −1 if a pivot is 0 or not finite
     */
    int factor(double[] matrix, double[] factors, double[] vector) {
        int negative = 0;
        int position = 0;
        int update = 0;
        int square = 0;
        int supernode = 0;
        int[] target = targets.items;
        int[] upper = uppers.items;
        int[] lower = lowers.items;
        for (int batch = 0; batch < batchEnds.size; batch++) {
            int first = firstSlots[position];
            for (int end = batchEnds.items[batch]; position < end; position++) {
                double pivot = matrix[order[position]];
                if (!(Math.abs(pivot) > 0)) {
                    return -1;
                }
                negative += (int) (Double.doubleToRawLongBits(pivot) >>> (Long.SIZE - 1));
                factors[order[position]] = 1 / pivot;
            }
            for (int slot = first, end = firstSlots[position]; slot < end; slot++) {
                int row = rows[slot];
                int column = columns[slot];
                double entry = matrix[slot];
                double multiplier = entry * factors[column];
                factors[slot] = multiplier;
                matrix[row] -= multiplier * entry;
                vector[row] -= multiplier * vector[column];
            }
            for (int end = updateEnds.items[batch]; update < end; update++) {
                matrix[target[update]] -= factors[upper[update]] * matrix[lower[update]];
            }
            if (square < squareEnds.items[batch]) {
                updateSquares(matrix, factors, square, squareEnds.items[batch]);
                square = squareEnds.items[batch];
            }
            if (isLong(position - 1)) {
                supernode = updateFromSupernode(matrix, factors, supernode, position);
            } else {
                supernode = position;
            }
        }
        return negative;
    }

    private void updateSquares(double[] matrix, double[] factors, int from, int until) {
        int[] items = squares.items;
        for (int i = from; i < until; i += 6) {
            double upper = factors[items[i]];
            double nextUpper = factors[items[i] + 1];
            double lower = matrix[items[i + 1]];
            double nextLower = matrix[items[i + 1] + 1];
            matrix[items[i + 2]] -= upper * lower;
            matrix[items[i + 3]] -= upper * nextLower;
            matrix[items[i + 4]] -= nextUpper * lower;
            matrix[items[i + 5]] -= nextUpper * nextLower;
        }
    }

    /**
     * A supernode is a run of long columns, each with the rows of the one before but the first. They update a column
     * together: the next one of the run, or at its end all that remain.
     *
     * @return the position at which the next column's supernode begins
     */
    private int updateFromSupernode(double[] matrix, double[] factors, int from, int until) {
        int first = firstSlots[until - 1];
        int length = firstSlots[until] - first;
        boolean goesOn =
                rows[first] == order[until] && firstSlots[until + 1] - firstSlots[until] == length - 1 && isLong(until);
        for (int upper = 0; upper < (goesOn ? 1 : length - 1); upper++) {
            int below = length - upper - 1;
            sumProducts(matrix, factors, from, until, below);
            // The rows below an entry are all in that entry's own column, and in the same order.
            int target = firstSlots[positions[rows[first + upper]]];
            for (int i = 0, lower = first + upper + 1; i < below; i++, lower++) {
                while (rows[target] != rows[lower]) {
                    target++;
                }
                matrix[target++] -= sums[i];
            }
        }
        return goesOn ? from : until;
    }

    /** Over some columns: the last entries of each, times the multiplier just above them. Four columns share a loop. */
    private void sumProducts(double[] matrix, double[] factors, int from, int until, int count) {
        double[] sum = sums;
        Arrays.fill(sum, 0, count, 0);
        int position = from;
        for (; position + 4 <= until; position += 4) {
            int a = firstSlots[position + 1] - count;
            int b = firstSlots[position + 2] - count;
            int c = firstSlots[position + 3] - count;
            int d = firstSlots[position + 4] - count;
            double byA = factors[a - 1];
            double byB = factors[b - 1];
            double byC = factors[c - 1];
            double byD = factors[d - 1];
            for (int i = 0; i < count; i++) {
                sum[i] += (byA * matrix[a + i] + byB * matrix[b + i]) + (byC * matrix[c + i] + byD * matrix[d + i]);
            }
        }
        for (; position < until; position++) {
            int a = firstSlots[position + 1] - count;
            double byA = factors[a - 1];
            for (int i = 0; i < count; i++) {
                sum[i] += byA * matrix[a + i];
            }
        }
    }

    /** The first half of a solve, on a right side by unknown. */
    void substituteForward(double[] factors, double[] vector) {
        for (int slot = diagonalLength, end = slotCount(); slot < end; slot++) {
            vector[rows[slot]] -= factors[slot] * vector[columns[slot]];
        }
    }

    /** The second half, which leaves the solution in the vector. */
    void substituteBack(double[] factors, double[] vector) {
        for (int unknown = 0; unknown < diagonalLength; unknown++) {
            vector[unknown] *= factors[unknown];
        }
        for (int slot = slotCount() - 1; slot >= diagonalLength; slot--) {
            vector[columns[slot]] -= factors[slot] * vector[rows[slot]];
        }
    }
}
