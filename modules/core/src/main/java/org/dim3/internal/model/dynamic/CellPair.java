package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** Two communities in one snapshot, and the ties from the one to the other. Undirected ties count both ways. */
final class CellPair {
    /** Fewer ties than this could never pay for a rate of their own. */
    private static final double FEWEST_TIES = 2;

    final int from;
    final int to;
    double ties;
    /** Their own rate, if they have one. */
    double rate;
    /** Its logarithm over the product of their openness, and its excess over that product. */
    double logRatio;

    double excess;

    private CellPair(int from, int to, double ties) {
        this.from = from;
        this.to = to;
        this.ties = ties;
    }

    int other(int cell) {
        return cell == from ? to : from;
    }

    static List<CellPair> tied(TieData data, Paths paths) {
        Cells cells = paths.cells;
        Neighbours neighbours = data.neighbours;
        Buckets members = new Buckets(paths.labels.length, cells.size(), paths::cell);
        Row row = new Row(cells.communities() + 1);
        List<CellPair> pairs = new ArrayList<>();
        for (int cell = cells.firstOfCommunities(); cell < cells.size(); cell++) {
            for (int place = members.first(cell); place < members.first(cell + 1); place++) {
                int slot = members.item(place);
                int end = data.directed ? neighbours.firstIncoming(slot) : neighbours.first(slot + 1);
                for (int entry = neighbours.first(slot); entry < end; entry++) {
                    row.add(paths.labels[neighbours.other(entry)], data.worths[entry]);
                }
            }
            int own = cells.label(cell);
            for (int at = 0; at < row.size; at++) {
                int label = row.keys[at];
                if (row.sums[label] >= FEWEST_TIES && label != own && label > (data.directed ? 0 : own)) {
                    pairs.add(new CellPair(cell, cells.of(label, cells.snapshot(cell)), row.sums[label]));
                }
            }
            row.clear();
        }
        return pairs;
    }
}
