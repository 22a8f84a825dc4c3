package org.dim3.internal.model.dynamic;

/** Puts a toy through every state that its lifetimes allow: all labels, and all ways to have drawn them. */
final class AllPaths {
    private final Toy toy;

    AllPaths(Toy toy) {
        this.toy = toy;
    }

    void forEach(Runnable visit) {
        fill(0, visit);
    }

    private void fill(int slot, Runnable visit) {
        Paths paths = toy.paths;
        if (slot == paths.labels.length) {
            toy.prior.reset(paths);
            visit.run();
            return;
        }
        for (int label = 0; label <= paths.cells.communities(); label++) {
            toy.move(slot, label);
            if (paths.slots.hasPrevious(slot) && paths.labels[slot - 1] == label) {
                paths.redrawn[slot] = false;
                fill(slot + 1, visit);
            }
            paths.redrawn[slot] = true;
            fill(slot + 1, visit);
        }
    }
}
