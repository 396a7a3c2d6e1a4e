package hydrosweep.model.internal.nlp;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Orders the unknowns of a sparse symmetric system so that its factor stays sparse. The neighbours of each become
 * neighbours of each other, and those that add about the fewest such pairs go next (multiple minimum degree, with
 * Rothberg and Eisenstat's approximate fill as the score).
 */
final class MinimumDegree {
    private static final int NONE = -1;
    private static final int SCORES_PER_NEIGHBOUR = 3;

    /** By unknown. Once it is eliminated, the rows of its column in the factor. */
    private final IntList[] neighbours;

    /** An unknown with very many neighbours goes last, so that its list need not be kept up. */
    private final boolean[] dense;

    private final boolean[] waiting;
    private final boolean[] eliminated;

    /** The unknowns that may go next, in a doubly linked list for each score. */
    private final int[] firstOfScore;

    private final int[] next;
    private final int[] previous;
    private final int[] listedScore;
    private int leastScore;

    /** By unknown: how many of its neighbours are known to be neighbours of each other. */
    private final int[] linked;

    private final int[] marks;
    private int mark;
    private final IntList order = new IntList();

    private MinimumDegree(IntList[] neighbours, boolean[] zeroDiagonal) {
        this.neighbours = neighbours;
        int count = neighbours.length;
        dense = new boolean[count];
        waiting = zeroDiagonal.clone();
        firstOfScore = new int[count + 1];
        eliminated = new boolean[count];
        next = new int[count];
        previous = new int[count];
        listedScore = new int[count];
        marks = new int[count];
        linked = new int[count];
        Arrays.fill(firstOfScore, NONE);
        Arrays.fill(listedScore, NONE);
    }

    /**
     * Returns the order, and turns each unknown's neighbours into the rows of its column in the factor.
     *
     * @param zeroDiagonal the unknowns that have no pivot until one of their neighbours is eliminated
     */
    static int[] order(int[] unknowns, IntList[] neighbours, boolean[] zeroDiagonal) {
        return new MinimumDegree(neighbours, zeroDiagonal).eliminateAll(unknowns);
    }

    private int[] eliminateAll(int[] unknowns) {
        double denseAbove = 10 * Math.sqrt(unknowns.length);
        for (int i = unknowns.length - 1; i >= 0; i--) {
            int unknown = unknowns[i];
            dense[unknown] = neighbours[unknown].size > denseAbove;
            if (!dense[unknown] && (!waiting[unknown] || neighbours[unknown].size == 0)) {
                list(unknown);
            }
        }
        IntList touched = new IntList();
        for (; leastScore < firstOfScore.length; touched.size = 0) {
            // A round takes unknowns that are not neighbours, whose arithmetic the processor can then overlap.
            int score = leastScore++;
            while (firstOfScore[score] != NONE) {
                eliminate(firstOfScore[score], touched);
            }
            for (int i = touched.size - 1; i >= 0; i--) {
                if (listedScore[touched.items[i]] == NONE && !eliminated[touched.items[i]]) {
                    list(touched.items[i]);
                }
            }
        }
        eliminateAsClique(unknowns);
        return order.toArray();
    }

    private void eliminate(int pivot, IntList touched) {
        unlist(pivot);
        order.add(pivot);
        eliminated[pivot] = true;
        IntList clique = neighbours[pivot];
        for (int i = 0; i < clique.size; i++) {
            int member = clique.items[i];
            if (!dense[member]) {
                unlist(member);
                join(member, pivot, clique);
                touched.add(member);
                linked[member] = clique.size - 1;
            }
        }
        if (clique.size > SparseLdl.LISTED_LENGTH) {
            eliminateAlike(clique);
        }
    }

    /** Members with no neighbour outside the clique cause no fill, and going next makes their columns a supernode. */
    private void eliminateAlike(IntList clique) {
        IntList members = new IntList();
        IntPredicate alike = member -> !dense[member] && neighbours[member].size == clique.size - 1;
        Arrays.stream(clique.items, 0, clique.size).filter(alike).forEach(members::add);
        int count = members.size;
        Arrays.stream(clique.items, 0, clique.size).filter(alike.negate()).forEach(members::add);
        eliminateInTurn(members, count);
        for (int i = count; count > 0 && i < members.size; i++) {
            IntList own = neighbours[members.items[i]];
            int kept = 0;
            for (int j = 0; j < own.size; j++) {
                own.items[kept] = own.items[j];
                kept += eliminated[own.items[j]] ? 0 : 1;
            }
            own.size = kept;
            linked[members.items[i]] = members.size - count - 1;
        }
    }
    /** The first members of a clique, each with all later members as its rows. */
    private void eliminateInTurn(IntList members, int count) {
        for (int i = 0; i < count; i++) {
            int member = members.items[i];
            order.add(member);
            eliminated[member] = true;
            neighbours[member].size = 0;
            for (int later = i + 1; later < members.size; later++) {
                neighbours[member].add(members.items[later]);
            }
        }
    }

    /** Replaces the pivot among a member's neighbours by the rest of the clique. */
    private void join(int member, int pivot, IntList clique) {
        IntList own = neighbours[member];
        marks[member] = ++mark;
        int kept = 0;
        for (int i = 0; i < own.size; i++) {
            int neighbour = own.items[i];
            marks[neighbour] = mark;
            own.items[kept] = neighbour;
            kept += neighbour == pivot ? 0 : 1;
        }
        own.size = kept;
        for (int i = 0; i < clique.size; i++) {
            if (marks[clique.items[i]] != mark) {
                own.add(clique.items[i]);
            }
        }
    }

    /** What is left is dense, or had only dense neighbours to wait for. */
    private void eliminateAsClique(int[] unknowns) {
        IntList rest = new IntList();
        Arrays.stream(unknowns)
                .filter(each -> !eliminated[each] && !waiting[each])
                .forEach(rest::add);
        Arrays.stream(unknowns)
                .filter(each -> !eliminated[each] && waiting[each])
                .forEach(rest::add);
        eliminateInTurn(rest, rest.size);
    }

    private void list(int unknown) {
        double all = neighbours[unknown].size;
        double known = Math.min(all, linked[unknown]);
        int score = (int) Math.min(
                firstOfScore.length - 1, SCORES_PER_NEIGHBOUR * Math.sqrt(all * (all - 1) - known * (known - 1)));
        next[unknown] = firstOfScore[score];
        previous[unknown] = NONE;
        if (next[unknown] != NONE) {
            previous[next[unknown]] = unknown;
        }
        firstOfScore[score] = unknown;
        listedScore[unknown] = score;
        leastScore = Math.min(leastScore, score);
    }

    private void unlist(int unknown) {
        if (listedScore[unknown] == NONE) {
            return;
        }
        if (previous[unknown] == NONE) {
            firstOfScore[listedScore[unknown]] = next[unknown];
        } else {
            next[previous[unknown]] = next[unknown];
        }
        if (next[unknown] != NONE) {
            previous[next[unknown]] = previous[unknown];
        }
        listedScore[unknown] = NONE;
    }
}
