package org.dim3.internal.model.dynamic;

import org.dim3.internal.model.network.Slots;

/** Each node's label at each of its snapshots, and the lifetimes that those labels must keep to. */
public final class Paths {
    public final Slots slots;
    public final Cells cells;
    public final int[] labels;
    /** Whether the slot drew its label afresh. A fresh draw can give the label that the node already had. */
    final boolean[] redrawn;

    /** Takes over the labels and numbers them anew. A slot counts as redrawn only where its label changes. */
    public Paths(Slots slots, int snapshots, int[] labels) {
        Labels.compact(labels);
        this.slots = slots;
        this.labels = labels;
        cells = new Cells(slots, snapshots, labels);
        redrawn = new boolean[labels.length];
        for (int slot = 0; slot < labels.length; slot++) {
            redrawn[slot] = !slots.hasPrevious(slot) || labels[slot] != labels[slot - 1];
        }
    }

    /** Other labels for the same slots. Fresh draws that changed nothing here are still fresh draws there. */
    Paths with(int[] others) {
        Paths next = new Paths(slots, cells.snapshots(), others);
        for (int slot = 1; slot < labels.length; slot++) {
            next.redrawn[slot] |= redrawn[slot] && labels[slot] == labels[slot - 1];
        }
        return next;
    }

    /** The copy's lifetimes are as short as its labels allow. */
    public Paths copy() {
        return with(labels.clone());
    }

    public int cell(int slot) {
        return cells.of(labels[slot], slots.snapshot(slot));
    }
}
