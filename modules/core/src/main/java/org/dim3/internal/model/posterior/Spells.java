package org.dim3.internal.model.posterior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.network.Slots;

/** Cuts each node's time into spells with one home, and holds a sparse membership for each. */
final class Spells {
    /** The most communities in one membership. */
    static final int WIDTH = 6;
    /** The most snapshots in a spell, so that a membership can drift. */
    private static final int LONGEST = 10;

    final int[] ofSlot;
    /** A spell's slots run from its first up to the next spell's. */
    final int[] first;
    /** A spell's entries start at its number times {@link #WIDTH}, the home first. The unaligned have none. */
    final int[] labels;

    final float[] weights;
    final byte[] sizes;

    Spells(Votes votes) {
        Slots slots = votes.best.slots;
        ofSlot = new int[slots.size()];
        IntStream.Builder starts = IntStream.builder();
        int count = 0;
        for (int slot = 0, end; slot < ofSlot.length; slot = end) {
            end = slot + 1;
            while (slots.hasNext(end - 1) && home(votes, end) == home(votes, slot)) {
                end++;
            }
            int parts = (end - slot + LONGEST - 1) / LONGEST;
            for (int part = 0; part < parts; part++) {
                int start = slot + (end - slot) * part / parts;
                starts.add(start);
                Arrays.fill(ofSlot, start, slot + (end - slot) * (part + 1) / parts, count++);
            }
        }
        first = starts.add(ofSlot.length).build().toArray();
        labels = new int[count * WIDTH];
        weights = new float[labels.length];
        sizes = new byte[count];
        for (int spell = 0; spell < count; spell++) {
            labels[spell * WIDTH] = home(votes, first[spell]);
            weights[spell * WIDTH] = 1;
            sizes[spell] = (byte) (labels[spell * WIDTH] == Cells.UNALIGNED ? 0 : 1);
        }
    }

    private static int home(Votes votes, int slot) {
        return votes.unaligned.get(slot) ? Cells.UNALIGNED : votes.homes[slot];
    }

    int home(int slot) {
        return labels[ofSlot[slot] * WIDTH];
    }
}
