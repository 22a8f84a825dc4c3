package org.dim3.internal.model.sparse;

/**
 * Each slot's membership, as {@link #TOTAL} equal shares dealt among the labels: the paper's N, with M held at a
 * constant. A slot's atoms are its labels with at least one share, in ascending order.
 */
final class Shares {
    static final int TOTAL = 10;
    static final double ONE = 1.0 / TOTAL;
    private static final int COUNT_BITS = 5;
    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** The label of a slot with one atom, or minus the number of atoms. It is small enough to stay in the cache. */
    private final short[] heads;

    private final char[] atoms;

    Shares(int slots) {
        heads = new short[slots + 1];
        atoms = new char[Math.multiplyExact(slots + 1, TOTAL)];
    }

    /** A slot that belongs to no node, for proposals. */
    int spare() {
        return heads.length - 1;
    }

    /** The slot's only label, or a negative number if it has several. */
    int pure(int slot) {
        return heads[slot];
    }

    int atoms(int slot) {
        return heads[slot] >= 0 ? 1 : -heads[slot];
    }

    int label(int slot, int atom) {
        return heads[slot] >= 0 ? heads[slot] : atoms[slot * TOTAL + atom] >>> COUNT_BITS;
    }

    int count(int slot, int atom) {
        return heads[slot] >= 0 ? TOTAL : atoms[slot * TOTAL + atom] & COUNT_MASK;
    }

    int countOf(int slot, int label) {
        int head = heads[slot];
        if (head >= 0) {
            return head == label ? TOTAL : 0;
        }
        for (int index = slot * TOTAL; index < slot * TOTAL - head; index++) {
            if (atoms[index] >>> COUNT_BITS == label) {
                return atoms[index] & COUNT_MASK;
            }
        }
        return 0;
    }

    boolean same(int one, int other) {
        boolean same = heads[one] == heads[other];
        for (int atom = 0; same && atom < -heads[one]; atom++) {
            same = atoms[one * TOTAL + atom] == atoms[other * TOTAL + atom];
        }
        return same;
    }

    void copy(int from, int to) {
        heads[to] = heads[from];
        for (int atom = 0; atom < -heads[from]; atom++) {
            atoms[to * TOTAL + atom] = atoms[from * TOTAL + atom];
        }
    }

    /** The label of share number {@code share}, from 0. */
    int labelOfShare(int slot, int share) {
        int atom = 0;
        for (int left = share - count(slot, 0); left >= 0; left -= count(slot, atom)) {
            atom++;
        }
        return label(slot, atom);
    }

    /** The mean of the values under the slot's membership. */
    double mean(int slot, double[] values) {
        int head = heads[slot];
        if (head >= 0) {
            return values[head];
        }
        double sum = 0;
        for (int index = slot * TOTAL; index < slot * TOTAL - head; index++) {
            sum += values[atoms[index] >>> COUNT_BITS] * (atoms[index] & COUNT_MASK);
        }
        return sum * ONE;
    }

    void setPure(int slot, int label) {
        heads[slot] = (short) label;
    }

    void transfer(int slot, int from, int to, int amount) {
        int received = countOf(slot, to) + amount;
        int size = 0;
        for (int atom = 0; atom < atoms(slot); atom++) {
            int label = label(slot, atom);
            int count = count(slot, atom) - (label == from ? amount : 0);
            if (label != to && count > 0) {
                atoms[slot * TOTAL + size++] = (char) (label << COUNT_BITS | count);
            }
        }
        char added = (char) (to << COUNT_BITS | received);
        int place = slot * TOTAL + size++;
        for (; place > slot * TOTAL && atoms[place - 1] > added; place--) {
            atoms[place] = atoms[place - 1];
        }
        atoms[place] = added;
        heads[slot] = (short) (size == 1 ? to : -size);
    }
}
