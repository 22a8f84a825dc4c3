package org.dim3.internal.model.posterior;

import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** Restates one chain's labels in those of the best chain. */
final class Translation {
    private final Paths own;
    private final Paths best;
    /** For each cell of the chain, the best chain's community that holds most of it. */
    private final int[] likest;
    /** For each cell of the best chain, this chain's community that holds most of it. */
    private final int[] hosts;
    /** For each of the chain's communities, the one that it is matched to for life, or 0. */
    private final int[] matches;

    Translation(Paths own, Paths best) {
        this.own = own;
        this.best = best;
        likest = heaviest(own, best);
        hosts = heaviest(best, own);
        matches = Labels.match(
                own.labels.length,
                slot -> own.labels[slot],
                own.cells.communities() + 1,
                slot -> own.labels[slot] == Cells.UNALIGNED ? Cells.UNALIGNED : best.labels[slot]);
    }

    private static int[] heaviest(Paths rows, Paths columns) {
        Buckets members = new Buckets(rows.labels.length, rows.cells.size(), rows::cell);
        Row row = new Row(columns.cells.communities() + 1);
        int[] found = new int[rows.cells.size()];
        for (int cell = 0; cell < found.length; cell++) {
            for (int place = members.first(cell); place < members.first(cell + 1); place++) {
                int label = columns.labels[members.item(place)];
                row.add(label, label == Cells.UNALIGNED ? 0 : 1);
            }
            found[cell] = Math.max(0, row.heaviest());
            row.clear();
        }
        return found;
    }

    /**
     * Rewrites a draw in place. A slot gets the best chain's community that its group resembles, with a minus sign if the
     * two are not the same community: this chain has split it, merged it, or continued it differently.
     */
    void apply(int[] draw) {
        for (int slot = 0; slot < draw.length; slot++) {
            int label = draw[slot];
            if (label != Cells.UNALIGNED) {
                int snapshot = own.slots.snapshot(slot);
                boolean atHome = best.labels[slot] != Cells.UNALIGNED && hosts[best.cell(slot)] == label;
                int vote = atHome ? best.labels[slot] : likest[own.cells.of(label, snapshot)];
                if (vote == Cells.UNALIGNED && best.cells.isAlive(matches[label], snapshot)) {
                    vote = matches[label];
                }
                draw[slot] = matches[label] == vote ? vote : -vote;
            }
        }
    }
}
