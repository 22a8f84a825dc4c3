package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import org.dim3.internal.model.network.Slots;

/**
 * The lifetimes of the labels. A cell is one label in one snapshot of its life, so tables grow with the lifetimes and
 * not with labels times snapshots. The label {@link #UNALIGNED} is always alive, and its cells come first.
 */
public final class Cells {
    /** The label of a node that is in no community. */
    public static final int UNALIGNED = 0;

    private final int[] births;
    private final int[] ends;
    private final int[] offsets;
    private final int[] labels;
    private final int[] alive;

    /** A label lives from the first snapshot in which a slot has it to the last. */
    public Cells(Slots slots, int snapshots, int[] labelOf) {
        int bound = Labels.bound(labelOf);
        births = new int[bound];
        ends = new int[bound];
        Arrays.fill(births, 1, bound, snapshots);
        ends[UNALIGNED] = snapshots;
        for (int slot = 0; slot < labelOf.length; slot++) {
            births[labelOf[slot]] = Math.min(births[labelOf[slot]], slots.snapshot(slot));
            ends[labelOf[slot]] = Math.max(ends[labelOf[slot]], slots.snapshot(slot) + 1);
        }
        offsets = new int[bound];
        int size = 0;
        for (int label = 0; label < bound; label++) {
            offsets[label] = size - births[label];
            size += Math.max(0, ends[label] - births[label]);
        }
        labels = new int[size];
        alive = new int[snapshots];
        for (int label = 0; label < bound; label++) {
            for (int snapshot = births[label]; snapshot < ends[label]; snapshot++) {
                labels[of(label, snapshot)] = label;
                alive[snapshot] += label == UNALIGNED ? 0 : 1;
            }
        }
    }

    public int size() {
        return labels.length;
    }

    public int snapshots() {
        return alive.length;
    }

    /** Communities have the labels from 1 to this number. */
    public int communities() {
        return births.length - 1;
    }

    public int communitiesIn(int snapshot) {
        return alive[snapshot];
    }

    /** The most communities that any snapshot has. */
    public int widest() {
        return Arrays.stream(alive).max().orElse(0);
    }

    public int birth(int label) {
        return births[label];
    }

    /** The first snapshot after the label's life. */
    public int end(int label) {
        return ends[label];
    }

    public boolean isAlive(int label, int snapshot) {
        return snapshot >= births[label] && snapshot < ends[label];
    }

    /** The label must be alive then. */
    public int of(int label, int snapshot) {
        return offsets[label] + snapshot;
    }

    public int label(int cell) {
        return labels[cell];
    }

    public int snapshot(int cell) {
        return cell - offsets[labels[cell]];
    }

    /** The cells from this one on belong to communities. */
    public int firstOfCommunities() {
        return alive.length;
    }
}
