package org.dim3.internal.model.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/**
 * Proposes which group continues which. It leaves each snapshot's division as it is, and gives a group the label that
 * most of its members had before, or a new one. In a split or a merge the larger side keeps the label.
 */
final class Lineage {
    /** Two groups are one community if what they share is over this geometric mean of their sizes. */
    private static final double SHARED = 0.5;

    private final Slots slots;
    private final int[] groups;
    private final int[] linked;
    /** By node, its last label before the one that it has now. A community can come back after a break. */
    private final int[] former;

    private final int[] places;
    private final Row overlap;
    private final int[] carried;
    private final int[] lastUsed;
    private int labelCount;

    private Lineage(Slots slots, int nodes, int[] groups, int cells) {
        this.slots = slots;
        this.groups = groups;
        linked = new int[groups.length];
        former = new int[nodes];
        places = new int[Labels.bound(groups)];
        labelCount = places.length;
        overlap = new Row(labelCount + cells + 1);
        carried = new int[labelCount + cells + 1];
        lastUsed = new int[carried.length];
    }

    /** In the snapshots that are kept, the groups are taken to be labels already. */
    static int[] link(Slots slots, int snapshots, int[] groups, IntPredicate kept) {
        int nodes = slots.node(groups.length - 1) + 1;
        Lineage lineage = new Lineage(slots, nodes, groups, new Cells(slots, snapshots, groups).size());
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            lineage.link(snapshot, kept.test(snapshot));
        }
        return lineage.linked;
    }

    private void link(int snapshot, boolean kept) {
        int present = slots.countIn(snapshot);
        int count = 1;
        for (int rank = 0; rank < present; rank++) {
            int slot = slots.in(snapshot, rank);
            if (groups[slot] != Cells.UNALIGNED && places[groups[slot]] == 0) {
                places[groups[slot]] = count++;
            }
            carried[previous(slot)]++;
            carried[revivable(slot, snapshot)]++;
        }
        Buckets members = new Buckets(present, count, rank -> places[groups[slots.in(snapshot, rank)]]);
        int[] labels = kept ? new int[0] : match(snapshot, members, count);
        for (int rank = 0; rank < present; rank++) {
            int slot = slots.in(snapshot, rank);
            linked[slot] = kept ? groups[slot] : labels[places[groups[slot]]];
            carried[previous(slot)] = 0;
            carried[former[slots.node(slot)]] = 0;
            if (previous(slot) != linked[slot] && previous(slot) != Cells.UNALIGNED) {
                former[slots.node(slot)] = previous(slot);
            }
        }
        for (int rank = 0; rank < present; rank++) {
            int slot = slots.in(snapshot, rank);
            places[groups[slot]] = 0;
            lastUsed[linked[slot]] = snapshot;
        }
    }

    private int previous(int slot) {
        return slots.hasPrevious(slot) ? linked[slot - 1] : Cells.UNALIGNED;
    }

    private int revivable(int slot, int snapshot) {
        int label = former[slots.node(slot)];
        return lastUsed[label] + 1 < snapshot && label != previous(slot) ? label : Cells.UNALIGNED;
    }

    private int[] match(int snapshot, Buckets members, int count) {
        List<int[]> claims = new ArrayList<>();
        for (int group = 1; group < count; group++) {
            int known = 0;
            for (int place = members.first(group); place < members.first(group + 1); place++) {
                int slot = slots.in(snapshot, members.item(place));
                known += previous(slot) == Cells.UNALIGNED && revivable(slot, snapshot) == Cells.UNALIGNED ? 0 : 1;
                overlap.add(previous(slot), 1);
                overlap.add(revivable(slot, snapshot), 1);
            }
            for (int at = 0; at < overlap.size; at++) {
                int label = overlap.keys[at];
                double shared = overlap.sums[label];
                if (label != Cells.UNALIGNED && shared > SHARED * Math.sqrt((double) known * carried[label])) {
                    claims.add(new int[] {(int) shared, group, label});
                }
            }
            overlap.clear();
        }
        claims.sort(Comparator.comparingInt(claim -> -claim[0]));
        int[] labels = new int[count];
        for (int[] claim : claims) {
            if (labels[claim[1]] == 0 && carried[claim[2]] > 0) {
                labels[claim[1]] = claim[2];
                carried[claim[2]] = 0;
            }
        }
        for (int group = 1; group < count; group++) {
            labels[group] = labels[group] > 0 ? labels[group] : ++labelCount;
        }
        return labels;
    }
}
